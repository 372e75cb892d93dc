//! What a reader is told of each kind of error and each named mistake.

use super::{spanned, typewalk, with_input};

/// Each case is a title, a program, and options.
fn transcript(more: &[&str], cases: &[(&str, &str, &str)]) -> String {
    let told = |&(title, program, options): &(&str, &str, &str)| {
        let arguments = ["infer", "-e", program]
            .into_iter()
            .chain(options.split_whitespace())
            .chain(more.iter().copied());
        let done = typewalk(&arguments.collect::<Vec<_>>());
        assert_eq!(done.status, 1, "{title}: {}{}", done.stdout, done.stderr);
        format!("# {title}\n\n{}\n", done.stdout)
    };
    cases.iter().map(told).collect()
}

const OCAML: &str = "--syntax ocaml";

#[test]
fn each_kind() {
    let told = transcript(
        &["--why"],
        &[
            ("syntax", "let f x = (x + 1", OCAML),
            ("unbound", "let area r = pi *. r *. r", OCAML),
            ("declaration", "let same (x, x) = true", OCAML),
            ("unsupported", "module rec M : S = N", OCAML),
            (
                "mismatch",
                "let f x =\n  let y = x + 1 in\n  match x with\n  | [] -> y\n  | _ :: _ -> 0",
                OCAML,
            ),
            ("mismatch in the notes' language", "fun(x) pair(succ(x), car(x)) end", "--syntax notes"),
            ("mismatch across definitions", "let double n = n * 2\nlet shout s = double s ^ \"!\"", OCAML),
            (
                "mismatch deep in a type",
                "let table = [(1, \"a\", (2.5, [true]), 'c')]\nlet more = (2, \"b\", (0.5, [0]), 'd') :: table",
                OCAML,
            ),
            ("mismatch between patterns", "let f x = match x with 0 -> 1 | [] -> 2", OCAML),
            ("not a function", "let n = 3\nlet m = n 4", OCAML),
            ("a constructor's arity", "type t = Pair of int * int\nlet p = Pair 1", OCAML),
            ("a missing field", "type t = { x : int; y : int }\nlet p = { x = 1 }", OCAML),
            ("rigid", "let f : 'a. 'a -> 'a = fun x -> x + 1", OCAML),
            ("escape", "type key = Key of 'a\nlet f (Key x) = x", "--syntax ocaml --system existentials"),
            (
                "a hidden type",
                "type key = Key of 'a\nlet f (Key x) = x + 1",
                "--syntax ocaml --system existentials",
            ),
            ("mismatch under overloading", "less 1 true", "--syntax ocaml --system overloading"),
            ("unsatisfied", "less true false", "--syntax ocaml --system overloading"),
            ("occurs", "λx. x x", "--syntax lambda"),
            ("occurs in a list", "let rec wrap n = if n = 0 then [] else [wrap (n - 1)]", OCAML),
        ],
    );
    insta::assert_snapshot!(told);
    let past_limit = typewalk(&["infer", "--format", "json", "-e", &"(".repeat(5000)]).json();
    insta::assert_snapshot!("limit", past_limit["error"]["message"].as_str().unwrap());
}

#[test]
fn each_named_mistake() {
    let told = transcript(
        &[],
        &[
            ("missing rec", "let length l = match l with [] -> 0 | _ :: t -> 1 + length t", OCAML),
            (
                "missing rec, with an earlier name",
                "let max l = match l with [x] -> x + 0 | _ :: t -> max t",
                OCAML,
            ),
            ("missing argument", "let add x y = x + y\nlet f a b = 2 * add a", OCAML),
            ("missing ()", "let answer () = 42\nlet n = answer + 1", OCAML),
            ("extra argument", "let square x = x * x\nlet n = square 2 3", OCAML),
            ("swapped arguments", "List.map [1; 2] succ", OCAML),
            ("a tuple for curried arguments", "let add x y = x + y\nlet n = add (1, 2)", OCAML),
            ("curried arguments for a tuple", "let add (x, y) = x + y\nlet n = add 1 2", OCAML),
            ("+ for +.", "let mean a b = (sqrt a + sqrt b) / 2", OCAML),
            ("an integer for a float", "let half x = x /. 2", OCAML),
            (":: for @", "[1; 2] :: [3]", OCAML),
            (
                ":: at the end",
                "let rec reverse l = match l with [] -> [] | h :: t -> reverse t :: (h + 0)",
                OCAML,
            ),
            (", for ;", "List.fold_left ( + ) 0 [1, 2, 3]", OCAML),
            ("missing parentheses around a call", "print_int List.length [1]", OCAML),
            (
                "missing parentheses around an operation",
                "let rec down n = if n = 0 then [] else n :: down n - 1",
                OCAML,
            ),
            ("missing parentheses around a negative number", "abs -1", OCAML),
            ("a parenthesis that closes late", "let f l = List.append (List.rev l l)", OCAML),
            ("if without else", "let sign n = if n < 0 then -1", OCAML),
            ("a misspelt name", "let count l = List.lenght l", OCAML),
            ("a misspelt constructor", "type shape = Circle | Square\nlet s = Sqare", OCAML),
            ("a parameter at two types", "fun f -> (f 1, f true)", OCAML),
            ("a parameter that could be defined", "(λf. (f 1, f true)) (λx. x)", "--syntax lambda"),
            (
                "the value restriction",
                "let copy = List.map (fun x -> x)\nlet a = copy [1]\nlet b = copy [true]",
                OCAML,
            ),
            ("the value restriction on a reference", "let r = ref [] in r := [1]; r := [true]", OCAML),
            ("a missing ;;", "let bump x = x + 1\nprint_int (bump 2)", OCAML),
            ("a wrong annotation", "let seen : string ref list = ref []", OCAML),
            ("a missing constructor", "let half n = if n < 0 then None else n / 2", OCAML),
            (
                "a missing and",
                "let rec even n = n = 0 || odd (n - 1)\nlet odd n = n > 0 && even (n - 1)",
                OCAML,
            ),
            ("another system", "let id x = x in (id 1, id true)", "--syntax ocaml --system simple"),
        ],
    );
    insta::assert_snapshot!(told);
}

#[test]
fn warnings_leave_a_program_accepted() {
    let program = "let f = function Some _ -> 1 | Some 0 -> 2\nlet g () = Printf.printf \"%d %d\" 1; 0";
    let done = typewalk(&["infer", "--syntax", "ocaml", "-e", program]);
    assert_eq!(done.status, 0);
    insta::assert_snapshot!(done.stdout);
    let answer = typewalk(&["infer", "--format", "json", "-e", program]).json();
    let kinds: Vec<_> = answer["warnings"].as_array().unwrap().iter().map(|it| &it["kind"]).collect();
    assert_eq!(kinds, ["non-exhaustive", "unreachable", "partial-application"]);
}

#[test]
fn a_failed_definition_leaves_no_trace_in_later_ones() {
    let program =
        "let r = ref []\nlet bad = (r := [1]; 1 + true)\nlet a = bad 1 + 1, bad ^ \"\"\nlet b = r := ['c']";
    for algorithm in ["constraints", "wand", "w", "j"] {
        let text = typewalk(&["infer", "--algorithm", algorithm, "-e", program]).stdout;
        assert!(text.starts_with("r : char list ref\na : int * string\nb : unit\n"), "{algorithm}: {text}");
        assert_eq!(text.matches("error:").count(), 1, "{algorithm}: {text}");
    }
}

#[test]
fn large_programs_still_get_an_answer() {
    let chain: String = (1..3000).map(|n| format!("let f{n} x = f{} x + 1\n", n - 1)).collect();
    let long_history = format!("let f0 x = x + 1\n{chain}let n = f2999 true");
    let long_phrase = format!("[{}true]", "1; ".repeat(100_000));
    for source in [long_history, long_phrase] {
        let answer =
            with_input(&["infer", "--format", "json", "--syntax", "ocaml", "-"], source.as_bytes()).json();
        let places = |field: &str| answer["error"][field].as_array().unwrap().clone();
        for field in ["blame", "slice"] {
            assert!(places(field).iter().any(|span| spanned(&source, span) == "true"), "{field}");
        }
    }
}

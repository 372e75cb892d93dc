//! The system `subtyping`: what a reader sees of it, and its properties.

mod properties;
mod terms;

use typewalk_core::{Algorithm, Answer, Options, System, Trace, infer, run};

fn options() -> Options {
    let mut options = crate::options("ocaml", Algorithm::Constraints);
    options.system = System::Subtyping;
    options
}

fn shown(answer: &Answer) -> String {
    assert_eq!(answer.checked, answer.ok, "{answer:?}");
    let bindings = answer.bindings.iter().map(|binding| format!("{} : {}", binding.name, binding.ty));
    let error = answer.error.iter().map(|error| format!("{:?}: {}", error.kind, error.message));
    bindings.chain(answer.ty.clone()).chain(error).map(|line| format!("  {line}\n")).collect()
}

fn answers(programs: &[&str]) -> String {
    programs.iter().map(|source| format!("{source}\n{}\n", shown(&infer(source, &options())))).collect()
}

#[test]
fn schemes_are_short() {
    let programs = [
        "fun f x -> f (f x)",
        "fun x -> x x",
        "fun x y -> if true then x else y",
        "fun x -> (x + 1, not x)",
        "if true then 1 else true",
        "[1; 2.0]",
        "fun p v d -> if p v then v else d",
        "fun r -> if r.x > 0 then r else { x = 0; y = r.y }",
        "if true then { x = 1; y = 2 } else { x = 2.0; z = 3 }",
        "fun r -> { r with x = r.x + 1 }",
        "let rec eat x = eat",
        "let rec from n = { head = n; tail = fun () -> from (n + 1) }",
        "let rec map f = function [] -> [] | h :: t -> f h :: map f t",
        "let rec append l m = match l with [] -> m | h :: t -> h :: append t m",
        "let rec fold f a = function [] -> a | h :: t -> fold f (f a h) t",
        "let rec length l = match l with [] -> 0 | _ :: t -> 1 + length t",
        "let rec fact n = if n = 0 then 1 else n * fact (n - 1)",
        "let rec sort = function [] -> [] | h :: t -> let (a, b) = List.partition (( > ) h) t in sort a @ h :: sort b",
        "let bump r = r := !r + 1",
        "let swap a i j = let t = a.(i) in a.(i) <- a.(j); a.(j) <- t",
        "fun f -> let g x = f x in (g 1, g 2.0)",
        "fun f -> (fun x -> f (fun v -> x x v)) (fun x -> f (fun v -> x x v))",
        "let r = ref 0 let () = r := !r + 1",
        "let r = ref [] let add x = r := x :: !r",
    ];
    insta::assert_snapshot!(answers(&programs));
}

#[test]
fn errors_name_the_two_ends() {
    let programs = [
        "(fun x -> x + 1) 2.0",
        "(if true then { x = 1; y = 2 } else { x = 2; z = 3 }).y",
        "let either = if true then 1 else true in either + 1",
        "let both x = (x + 1, not x) in both 1",
        "let r : int ref = ref 1 in (fun (s : float ref) -> s := 0.5) r",
        "let n = 3 let m = n 4",
        "let f : 'a. 'a -> 'a = fun x -> 1",
    ];
    insta::assert_snapshot!(answers(&programs));
}

#[test]
fn traces_show_closure_and_simplification() {
    let told = |source: &str| {
        let trace = Trace::new(source, &options());
        let steps = (1..=trace.steps()).filter_map(|step| trace.summary(step));
        let steps: String =
            steps.map(|it| format!("  {}, {}: {}\n", it.phase.name(), it.rule, it.text)).collect();
        format!("{source}\n{steps}\n")
    };
    let programs = ["let twice f x = f (f x)", "fun f -> let g x = f x in g", "{ x = 1.5; y = () }.x + 1"];
    insta::assert_snapshot!(programs.map(told).concat());
}

#[test]
fn runs_take_integers_for_floats_and_wider_records() {
    for (source, value) in [
        ("(fun r -> r.x +. 0.5) { x = 1; y = true }", "1.5"),
        ("sqrt 4", "2."),
        ("(1 = 1.0, 2 < 1.5, [1; 2.5] < [1.0; 3])", "(true, false, true)"),
        ("(1 = true, { x = 1 } = { x = 1; y = 2 })", "(false, false)"),
        ("match 2 with 2.0 -> \"two\" | _ -> \"other\"", "\"two\""),
        ("Printf.sprintf \"%.1f\" 3", "\"3.0\""),
        ("({ { x = 1; y = 2 } with x = 3 }).y", "2"),
    ] {
        assert_eq!(run(source, &options()).value.as_deref(), Some(value), "{source}");
    }
}

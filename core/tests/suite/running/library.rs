//! Each function of the library agrees with OCaml's, on arguments that are drawn by their types.

use super::agreement::compare;
use super::evaluate;
use crate::agreement::setting;
use crate::types::Type;
use fastrand::Rng;
use typewalk_core::ErrorKind;

/// Their results differ by design, are left open by OCaml's manual, or are written another way; or they
/// would disturb the oracle.
const APART: &str = "Random. Printf. Sys.argv Sys.executable_name exit close_ set_binary_mode_ prerr_ \
                     Array.create_float Array.make_float Bytes.create String.create Bytes.extend \
                     Float.classify_float Float.cbrt Format. Atomic. Complex. Printexc. Sys.interactive \
                     Hashtbl.stats ListLabels.sort_uniq Int32.of_float Int64.of_float Int64.shift_right_logical";

fn samples(ty: &str) -> &'static [&'static str] {
    match ty {
        "int" => &["0", "0", "1", "1", "2", "2", "3", "5", "-1", "-7", "62"],
        "float" => &["0.", "-0.", "1.", "-2.5", "0.5", "3.75", "1e20", "1e-310", "infinity", "nan"],
        "int32" => &["0l", "1l", "-1l", "7l", "-9l", "Int32.max_int", "Int32.min_int"],
        "int64" => &["0L", "1L", "-1L", "7L", "-9L", "Int64.max_int", "Int64.min_int"],
        "bool" => &["true", "false"],
        "char" => &["'a'", "'b'", "'Z'", "' '", "'\\n'", "'\\''"],
        "unit" => &["()"],
        "exn" => &["Not_found", "Failure \"f\"", "Exit"],
        "out_channel" => &["stdout"],
        _ => &[
            r#""""#,
            r#""a""#,
            r#""banana""#,
            r#"" Ab a\n""#,
            r#""true""#,
            r#""-12""#,
            r#""0x1_F""#,
            r#""1.5e3""#,
            r#""q\"\\\001""#,
            r#""$a ${b}$(c(d)) \\$""#,
        ],
    }
}

/// Type variables stand for `int`.
fn sample(ty: &Type, traces: bool, random: &mut Rng) -> String {
    let text = match (ty, ty.split()) {
        (Type::Var(_), _) => random.i32(0..4).to_string(),
        (_, ("->", _)) => function(ty, traces, random),
        (_, (name, arguments)) => {
            let (length, is_first) = (random.usize(0..4), random.bool());
            let mut part = |index: usize| sample(&arguments[index], traces, random);
            let list = |element: &mut dyn FnMut() -> String| {
                format!("[{}]", (0..length).map(|_| element()).collect::<Vec<_>>().join("; "))
            };
            match name {
                "*" => format!("{}, {}", part(0), part(1)),
                "list" => list(&mut || part(0)),
                "array" => format!("Array.of_list {}", list(&mut || part(0))),
                "Seq.t" => format!("List.to_seq {}", list(&mut || part(0))),
                "Queue.t" | "Stack.t" => {
                    format!("{}of_seq (List.to_seq {})", name.trim_end_matches('t'), list(&mut || part(0)))
                }
                "Hashtbl.t" => format!(
                    "let t = Hashtbl.create 1 in Hashtbl.add_seq t (List.to_seq {}); t",
                    list(&mut || format!("{}, {}", part(0), part(1)))
                ),
                "option" if length == 0 => "None".to_owned(),
                "option" => format!("Some {}", part(0)),
                "result" if is_first => format!("Ok {}", part(0)),
                "result" => format!("Error {}", part(1)),
                "Either.t" if is_first => format!("Either.left {}", part(0)),
                "Either.t" => format!("Either.right {}", part(1)),
                "ref" => format!("ref {}", part(0)),
                "lazy_t" if is_first => format!("lazy {}", part(0)),
                "lazy_t" => format!("lazy (print_string \"forced\"; {})", part(0)),
                _ => {
                    let text = random.choice(samples(name)).unwrap();
                    match name {
                        "bytes" => format!("Bytes.of_string {text}"),
                        "Buffer.t" => format!("Buffer.of_seq (String.to_seq {text})"),
                        _ => text.to_string(),
                    }
                }
            }
        }
    };
    format!("({text})")
}

fn uncurried(mut ty: &Type) -> (Vec<&Type>, &Type) {
    let mut parameters = Vec::new();
    while let ("->", [from, to]) = ty.split() {
        parameters.push(from);
        ty = to;
    }
    (parameters, ty)
}

/// A function whose result depends on its arguments, and that prints a sign of them.
fn function(ty: &Type, traces: bool, random: &mut Rng) -> String {
    if !traces {
        return "fun a b -> compare (a / 2) (b / 2)".to_owned();
    }
    let (parameters, result) = uncurried(ty);
    let names: Vec<_> = (0..parameters.len()).map(|index| format!("x{index}")).collect();
    let results: Vec<_> = (0..3).map(|_| sample(result, traces, random)).collect();
    format!(
        "fun {} -> let h = Hashtbl.hash ({}) in Printf.printf \"%d \" h; [|{}|].(h mod 3)",
        names.join(" "),
        names.join(", "),
        results.join("; ")
    )
}

/// An expression that shows what a value of an abstract type holds.
fn shown(name: &str, ty: &Type) -> String {
    match ty.split().0 {
        "Seq.t" => format!(
            "let n = ref 0 and l = ref [] in (try Seq.iter (fun x -> l := x :: !l; incr n; if !n > 9 then raise Exit) {name} with Exit -> ()); !l"
        ),
        "Buffer.t" => format!("Buffer.contents {name}"),
        container @ ("Queue.t" | "Stack.t" | "Hashtbl.t") => {
            let module = container.trim_end_matches('t');
            format!("{module}length {name}, List.of_seq ({module}to_seq {name})")
        }
        _ => name.to_owned(),
    }
}

/// A program whose value is the result of a call, with the arguments as the call leaves them.
fn call(name: &str, ty: &Type, random: &mut Rng) -> String {
    let (parameters, result) = uncurried(ty);
    // Sorting algorithms differ in what they compare.
    let traces = !name.contains("sort");
    let (mut definitions, mut arguments, mut after) = (String::new(), String::new(), String::new());
    for (index, &parameter) in parameters.iter().enumerate() {
        let (label, parameter) = match parameter.split() {
            (label, [ty]) if label.ends_with(':') => (format!("~{label}"), ty),
            _ => (String::new(), parameter),
        };
        definitions += &format!("let a{index} = {} in ", sample(parameter, traces, random));
        arguments += &format!(" {label}a{index}");
        after += &format!(", ({})", shown(&format!("a{index}"), parameter));
    }
    if ["Array.sort", "List.sort_uniq"].contains(&name) {
        // These two need not keep the order of elements that tie.
        definitions += "let a0 = Fun.flip compare in ";
    }
    let result = shown("r", result);
    format!(
        "{definitions}\nlet r = try let r = {name}{arguments} in Ok ({result}) with e -> Error e in\nr{after}"
    )
}

#[test]
fn each_function_agrees_with_ocamls() {
    let mut random = Rng::with_seed(setting("TYPEWALK_SEED", 0));
    let mut sources = Vec::new();
    for (name, ty) in crate::library::values() {
        let is_refused = || {
            evaluate("ocaml", &format!("{name} ()"))
                .error
                .is_some_and(|error| error.kind == ErrorKind::Unsupported)
        };
        if APART.split(' ').any(|start| name.starts_with(start)) || name.contains("unsafe") || is_refused() {
            continue;
        }
        sources.extend((0..setting("TYPEWALK_CALLS", 4)).map(|_| call(name, &ty, &mut random)));
    }
    sources.dedup();
    assert_eq!(sources.len(), compare(sources));
}

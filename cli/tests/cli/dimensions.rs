//! What a reader is told in the system `dimensions`.

use crate::typewalk;
use std::collections::BTreeSet;
use std::fmt::Write;

#[test]
fn each_kind_of_step() {
    const OWN: [&str; 9] = [
        "Cancel",
        "Solve dimension",
        "Reduce powers",
        "Move out",
        "Name dimension",
        "Change of basis",
        "Dimensions differ",
        "No whole root",
        "Rigid",
    ];
    let (mut told, mut seen) = (String::new(), BTreeSet::new());
    for program in [
        "1.0<kg m> +. 1.0<m kg>",
        "fun x -> x +. x *. x",
        "fun (x : float<'u^2>) (y : float<'v^3>) -> x +. y",
        "fun x -> let f (y : float<_ _>) = (x = [y]) in f",
        "fun x -> let f y = x +. y *. y in f",
        "fun (x : float<'u/s>) -> x",
        "kg +. s",
        "sqrt m",
        "let f : 'u. float<'u> -> float<'u> = fun x -> x *. x",
    ] {
        let trace = typewalk(&["trace", "--system", "dimensions", "--format", "json", "-e", program]).json();
        writeln!(told, "\n# {program}").unwrap();
        for step in trace["steps"].as_array().unwrap() {
            let [phase, rule, text] = ["phase", "rule", "text"].map(|field| step[field].as_str().unwrap());
            seen.extend(OWN.into_iter().filter(|&own| own == rule));
            if OWN.contains(&rule) || phase == "generalize" {
                writeln!(told, "{phase}, {rule}: {text}").unwrap();
            }
        }
    }
    assert_eq!(seen, BTreeSet::from(OWN));
    insta::assert_snapshot!(told);
}

#[test]
fn each_kind_of_error() {
    let told = [
        "let speed = 100.0<m> /. 9.58<s>\nlet energy = 0.5 *. 80.0<kg> *. speed +. 3.0<J>",
        "sqrt 2.0<m>",
        "let f : 'u. float<'u> -> float<'u> = fun x -> x *. x",
        "fun (x : 'a) (y : float<'a>) -> x",
        "fun (x : float<m, s>) -> x",
        "1.0<furlong>",
        "1.0<'u>",
        "3<m>",
        "1.0<m^0.5>",
        "1.0<m^1000000000000000000> *. m",
    ]
    .map(|program| typewalk(&["infer", "--system", "dimensions", "-e", program]).stdout);
    insta::assert_snapshot!(told.join("\n"));
}

#[test]
fn text_has_a_physicists_spelling_and_json_a_keyboards_and_both_can_be_read_back() {
    let infer = |format, program: &str| {
        typewalk(&["infer", "--system", "dimensions", "--format", format, "-e", program])
    };
    assert!(infer("text", "1.0<N>").stdout.contains("float<kg·m/s²>"));
    for ty in ["float<kg·m/s²>", "float<kg*m/s^2>"] {
        assert_eq!(infer("json", &format!("(1.0<N> : {ty})")).json()["type"], "float<kg*m/s^2>");
    }
}

#[test]
fn latex_raises_the_powers() {
    let latex = typewalk(&["export", "--system", "dimensions", "--to", "ebproof", "-e", "1.0<m^20>"]).stdout;
    assert!(latex.contains(r"m\textsuperscript{2}\textsuperscript{0}"), "{latex}");
}

use super::Trace;
use crate::explain::plain;
use crate::view::FrameRequest;
use crate::{Algorithm, Options};

/// Each with the system that it needs.
const BEYOND: &[(&str, &str)] = &[
    ("hm", "let rec f : 'a. 'a -> int = fun x -> f (x, x) let g y = (y : 'b list as 'c)"),
    ("mycroft", "fun z -> let rec f x = f 1; z in f"),
    ("recursive", "let f x = x x in f f"),
    ("existentials", "type t = K of 'a * ('a -> int) let f (K (v, g)) = g v"),
    ("records", "let f r s = if r.a then r else (s.b; s) in f { a = true; b = 1 }"),
    ("overloading", "fun x -> let g y = less y x in g 'c'"),
];

const PROGRAMS: &[&str] = &[
    "let f = fun(x) cons(x,nil) end in pair(f(0),f(true)) end",
    "fun(x) fun(y) x((car(y))(x)) end end",
    "cons(succ(x),car(x))",
    "fun(g) let f = fun(x) g in pair(f(3))(f(true))",
    "val assoc : 'a -> ('a * 'b) list -> 'b;; λx. λl1. λl2. let assocx = assoc x in (assocx l1, assocx l2)",
    "let r = ref [] let rec map f = function [] as l -> l | h :: t -> f h :: map f t let () = r := map succ [1]",
    "let f x = x x let g (a, b) = match f a with Some (c : 'a) when c > b -> c | _ -> b",
];

/// What a reader sees of a step. The timeline is left out, since it shows later steps too.
fn seen(trace: &Trace, step: u32) -> String {
    let frame = trace.frame(FrameRequest { step, ..Default::default() });
    let rule = frame
        .rule
        .into_iter()
        .flat_map(|rule| rule.premises.into_iter().chain([rule.conclusion, rule.condition]));
    let mut lines: Vec<String> = rule.chain([frame.narration]).map(|line| plain(&line)).collect();
    for row in [frame.work, frame.environment, frame.substitution].into_iter().flat_map(|panel| panel.rows) {
        lines.push(format!("{:?} {} {} {}", row.mark, row.indent, plain(&row.content), plain(&row.note)));
    }
    lines.join("\n")
}

#[test]
fn the_state_at_a_step_is_that_of_a_run_that_recorded_no_further() {
    let plain = PROGRAMS
        .iter()
        .flat_map(|source| Algorithm::ALL.iter().map(move |&algorithm| ("hm", algorithm, *source)));
    let beyond = BEYOND.iter().map(|&(system, source)| (system, Algorithm::Constraints, source));
    for (system, algorithm, source) in plain.chain(beyond) {
        let mut options = Options { algorithm, ..Default::default() };
        options.set("system", system).unwrap();
        let whole = Trace::new(source, &options);
        assert!(whole.steps() > 5, "{source}");
        for step in 1..=whole.steps() {
            let stopped = Trace::keeping(source, &options, step as usize);
            assert_eq!(stopped.steps(), step);
            assert_eq!(stopped.answer(), whole.answer());
            assert_eq!(seen(&stopped, step), seen(&whole, step), "{algorithm:?}, step {step}: {source}");
        }
    }
}

#[test]
fn dimensions_too_are_shown_as_they_were_at_a_step() {
    let source =
        "let r = ref 0.0 let g x = let f a b = (x = [a *. a *. b *. b *. b /. !r]) in f let () = r := m";
    let options = Options { system: crate::System::Dimensions, ..Default::default() };
    let whole = Trace::new(source, &options);
    assert!(whole.answer().checked);
    for step in 1..=whole.steps() {
        assert_eq!(
            seen(&Trace::keeping(source, &options, step as usize), step),
            seen(&whole, step),
            "{step}"
        );
    }
}

#[test]
fn w_does_not_show_a_recursive_name_s_type_before_it_is_found() {
    let options = Options { algorithm: Algorithm::W, ..Default::default() };
    let first = seen(&Trace::new("let rec f x = f x + 1", &options), 1);
    assert!(first.contains("`f` : 't1") && !first.contains("int"), "{first}");
}

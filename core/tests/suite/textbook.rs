//! `by-hand` on the worked examples of Clarkson's *OCaml Programming*, and the calls of `m`.

use crate::options;
use typewalk_core::view::worksheet::plain;
use typewalk_core::view::{FrameRequest, Panel};
use typewalk_core::{Algorithm, Options, Trace};

const WORKED: &str = "fun f -> fun x -> f (( + ) x 1)";

fn by_hand(source: &str) -> Trace {
    let mut options = Options::default();
    options.set("preset", "cs3110").unwrap();
    Trace::new(source, &options)
}

fn lines(panel: &Panel) -> Vec<String> {
    let text = |row: &typewalk_core::view::Row| "  ".repeat(row.indent as usize) + &plain(&row.content);
    panel.rows.iter().map(|row| text(row).replace('`', "")).collect()
}

fn working(trace: &Trace, step: u32) -> Vec<String> {
    lines(&trace.frame(FrameRequest { step, ..Default::default() }).work)
}

fn rules(trace: &Trace) -> Vec<String> {
    (1..=trace.steps()).map(|step| trace.summary(step).unwrap().rule).collect()
}

#[test]
fn each_worked_example_has_the_book_s_judgement() {
    let examples = [
        ("if true then 1 else 0", "'a ⊣ bool = bool, 'a = int"),
        ("fun x -> if x then 1 else 0", "'a -> 'b ⊣ 'a = bool, 'b = int"),
        ("( + ) 1", "'a ⊣ int -> int -> int = int -> 'a"),
        (WORKED, "'a -> 'b -> 'e ⊣ 'a = 'd -> 'e, 'c = int -> 'd, int -> int -> int = 'b -> 'c"),
        ("let x = 42 in x", "int ⊣ {}"),
        (
            "let id = fun x -> x in let a = id 0 in id true",
            "'e ⊣ 'b -> 'b = int -> 'c, 'd -> 'd = bool -> 'e",
        ),
    ];
    for (source, outputs) in examples {
        let trace = by_hand(source);
        assert_eq!(working(&trace, trace.steps())[0], format!("⊢ {source} : {outputs}"));
    }
}

#[test]
fn the_long_example_takes_nine_judgements_and_seven_rewrites() {
    let trace = by_hand(WORKED);
    let judgements = "Assume Var Var Var App Const App App Fun Fun";
    let rewrites = "Eliminate Eliminate Decompose Eliminate Decompose Delete Eliminate";
    assert_eq!(rules(&trace).join(" "), format!("{judgements} {rewrites} Result"));
    let constraints =
        trace.constraints().unwrap().into_iter().map(|it| format!("{} = {}", it.left, it.right));
    assert_eq!(
        Vec::from_iter(constraints),
        ["int -> int -> int = 'b -> 'c", "'c = int -> 'd", "'a = 'd -> 'e"]
    );
    assert_eq!(working(&trace, 18)[9], "'a -> 'b -> 'e becomes (int -> 'e) -> int -> 'e");
}

#[test]
fn the_preset_has_the_book_s_operators_and_symbols() {
    let trace = by_hand("fun f -> fun x -> f (x + 1)");
    assert_eq!(trace.constraints(), by_hand(WORKED).constraints());
    assert!(working(&trace, 18)[5].contains("⊢ ( + ) x : 'c ⊣"), "{:?}", working(&trace, 18));
    let unifier = "{('d -> 'e) / 'a}; {(int -> 'd) / 'c}; {int / 'b}; {int / 'd}";
    assert!(trace.summary(18).unwrap().text.contains(unifier), "{:?}", trace.summary(18));
    assert_eq!(by_hand("( <= )").answer().ty.as_deref(), Some("int -> int -> bool"));
    assert!(working(&by_hand("let id = fun x -> x in id"), 99)[3].contains("id : 'a . 'a -> 'a ⊢"));
}

#[test]
fn a_let_solves_its_own_equations_and_no_others() {
    let trace = by_hand("fun f -> (f 1, let y = not true in y)");
    let first = rules(&trace).iter().position(|rule| rule == "Decompose").unwrap() as u32 + 1;
    let equations = working(&trace, first).into_iter().filter(|line| !line.contains('⊢'));
    assert_eq!(Vec::from_iter(equations), ["bool -> bool = bool -> 'c", "  bool = bool", "  bool = 'c"]);
}

#[test]
fn types_that_share_their_parts_are_unified_in_few_steps() {
    let pairs: String = (0..30).map(|n| format!("let x{} = (x{n}, x{n}) in ", n + 1)).collect();
    let trace = by_hand(&format!("let f x0 = {pairs} x30 in f 1 = f 2"));
    assert!(trace.answer().checked && trace.steps() < 1000, "{}", trace.steps());
}

#[test]
fn m_passes_the_expected_type_down() {
    let trace = Trace::new("not 1", &options("ocaml", Algorithm::M));
    let calls = [
        "M(Γ, not 1, 't1)",
        "  M(Γ, not, 't2 -> 't1) = ['t2 ↦ bool, 't1 ↦ bool]",
        "  M(Γ, 1, bool)",
        "    unify int = bool",
    ];
    assert_eq!(working(&trace, trace.steps()), calls);
}

#[test]
fn the_coarse_grain_takes_fewer_moves_over_the_same_steps() {
    let source = "let rec map f l = match l with [] -> [] | h :: t -> f h :: map f t";
    for &algorithm in Algorithm::ALL {
        let mut options = options("ocaml", algorithm);
        let fine = Trace::new(source, &options);
        options.set("grain", "coarse").unwrap();
        let coarse = Trace::new(source, &options);
        assert!((0..=fine.steps() + 1).all(|step| fine.summary(step) == coarse.summary(step)));
        let moves = |step| coarse.frame(FrameRequest { step, ..Default::default() }).timeline.moves;
        let next = |&step: &u32| (step < fine.steps()).then(|| moves(step).next);
        let stops = Vec::from_iter(std::iter::successors(Some(0), next));
        assert!(stops.windows(2).all(|pair| moves(pair[1]).previous == pair[0]), "{algorithm:?}");
        assert!(stops.len() < fine.steps() as usize, "{algorithm:?}: {stops:?}");
    }
}

#[test]
fn a_move_over_a_subterm_ends_where_that_does() {
    let source = "(not (not true), 0)";
    for &algorithm in Algorithm::ALL {
        let trace = Trace::new(source, &options("ocaml", algorithm));
        let text = |step| trace.summary(step).map(|it| &source[it.span.start as usize..it.span.end as usize]);
        let over = |step| trace.frame(FrameRequest { step, ..Default::default() }).timeline.moves.over;
        // By hand, the pair's judgement begins together with that of its first part.
        let (from, after) = match algorithm {
            Algorithm::ByHand => (1, "not (not true)"),
            _ => ((1..).find(|&step| text(step) == Some("not (not true)")).unwrap() - 1, "0"),
        };
        assert_eq!(text(over(from) + 1), Some(after), "{algorithm:?}");
    }
}

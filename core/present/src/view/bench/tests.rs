use super::*;
use crate::catalog::equation_sets;
use crate::explain::plain;
use proptest::prelude::*;

fn bench(source: &str) -> Bench {
    Bench::new(source, Units::Utf8)
}

fn frame_at(bench: &Bench, step: u32) -> Frame {
    bench.frame(FrameRequest { step, ..FrameRequest::default() })
}

fn rules(source: &str) -> Vec<String> {
    let bench = bench(source);
    (1..=bench.steps()).map(|step| frame_at(&bench, step).title).collect()
}

fn unifier(source: &str) -> String {
    let overview = bench(source).overview();
    assert_eq!(overview.problems, []);
    overview.definitions[0].results.iter().map(|line| plain(&line.ty)).collect::<Vec<_>>().join(", ")
}

#[test]
fn finds_the_unifier_in_the_notation_of_the_equations() {
    for (source, expected) in [
        ("α → β = Int → list(α)", "α ↦ Int, β ↦ list(Int)"),
        ("'a -> 'b = int -> 'a list", "'a ↦ int, 'b ↦ int list"),
        ("'a = 'b list\nint = 'b", "'a ↦ int list, 'b ↦ int"),
        ("f(X, a) = f(g(Y), Y)", "X ↦ g(a), Y ↦ a"),
        ("a -> b = int -> c", "a ↦ Int, b ↦ c"),
        ("α₁ × T1 = Nat × α₁; β = β,\r\n\n(* a remark *)", "α1 ↦ Nat, T1 ↦ Nat"),
        ("List a = List b", "a ↦ b"),
        ("a -> b = Int -> List c", "a ↦ Int, b ↦ list(c)"),
        ("{⟦f⟧ ≐ ?a → [?a], ?a ≟ (1, sum)}", "⟦f⟧ ↦ 1 × sum → list(1 × sum), ?a ↦ 1 × sum"),
        ("int = Int", "the identity"),
    ] {
        assert_eq!(unifier(source), expected, "{source}");
    }
}

#[test]
fn takes_one_rule_a_step() {
    assert_eq!(rules("Int → β = α → β"), ["Decompose", "Orient", "Eliminate", "Delete", "Solved"]);
    assert_eq!(rules("α = β\nβ = list(α)"), ["Eliminate", "Occurs"]);
    assert_eq!(rules("Int = Bool\nα = β"), ["Clash"]);
    assert!(rules(" \n").is_empty());
}

#[test]
fn an_error_names_its_cause_and_its_place() {
    for (source, words, place) in [
        ("α = Int\nα = Bool", "Int = Bool has no solution", "α = Bool"),
        ("α = β\nα → β", "Expected `=`", ""),
        ("α = β\nα = (β", "line 2", ""),
        ("α = β\nf(α) = f(α, β)", "takes 1 argument where it is first used, but here it has 2", "f(α, β)"),
        ("α = list", "`list` takes 1 argument, but here it has 0", "list"),
        ("α = β γ", "missing", "γ"),
        ("{α = β", "Expected `}`", ""),
        ("α = ∀X. X", "first-order", "∀"),
        ("α = _", "a name", "_"),
        (&"α = β\n".repeat(10_000), "limit of 50 kB", ""),
        (&format!("α = {}", "(".repeat(9_000)), "limit", "("),
    ] {
        let problem = bench(source).overview().problems.remove(0);
        let message = plain(&problem.message);
        assert!(message.contains(words) && !message.contains("program"), "{message}");
        assert_eq!(&source[problem.blame[0].start as usize..problem.blame[0].end as usize], place);
    }
}

#[test]
fn each_name_is_listed_and_can_be_switched() {
    let listed = |source: &str| {
        let groups = bench(source).overview().names.into_iter();
        let line = |group: NameGroup| group.names.iter().fold(group.title, |all, it| all + " " + &it.name);
        groups.map(line).collect::<Vec<_>>().join("; ")
    };
    let switched = |source: &str, name: &str| {
        let mut names = bench(source).overview().names.into_iter().flat_map(|group| group.names);
        let fix = names.find(|it| it.name == name).unwrap().switch.unwrap();
        let mut text = source.to_string();
        for edit in fix.edits.iter().rev() {
            text.replace_range(edit.range.start as usize..edit.range.end as usize, &edit.text);
        }
        text
    };
    let source = "f(α, a) = f(Nat, int) % a remark\n";
    assert_eq!(listed(source), "Variables α; Constants a Nat int; Constructors f");
    assert_eq!(listed("List α = List Int"), "Variables α; Constants Int; Constructors List");
    let once = switched(source, "a");
    assert_eq!(unifier(&once), "α ↦ Nat, a ↦ Int");
    let twice = switched(&once, "α");
    assert_eq!(listed(&twice), "Variables a; Constants α Nat int; Constructors f");
    assert_eq!(switched(&switched(&twice, "a"), "α"), source);
}

#[test]
fn an_exponential_unifier_takes_few_steps() {
    let chain = |name| (1..=60).map(move |n| format!("{name}{n} = {name}{0} × {name}{0}\n", n - 1));
    let bench = bench(&(chain('X').chain(chain('Y')).collect::<String>() + "X60 = Y60"));
    assert!(bench.steps() < 300);
    assert_eq!(frame_at(&bench, u32::MAX).title, "Solved");
}

#[test]
fn every_example_ends_as_the_menu_says() {
    for preset in equation_sets() {
        let bench = bench(preset.source);
        assert_eq!(frame_at(&bench, u32::MAX).title, preset.remark, "{}", preset.title);
    }
}

fn any_type() -> impl Strategy<Value = String> {
    let leaf = prop::sample::select(&["'a", "'b", "'c", "'d", "int"][..]).prop_map(String::from);
    leaf.prop_recursive(2, 6, 2, |part| {
        prop_oneof![
            part.clone().prop_map(|ty| format!("{ty} list")),
            (part.clone(), part).prop_map(|(from, to)| format!("({from} -> {to})")),
        ]
    })
}

proptest! {
    /// J unifies by other code, and its answer goes through the checker.
    #[test]
    fn agrees_with_inference(equations in prop::collection::vec((any_type(), any_type()), 1..4)) {
        let written = |each: fn(&(String, String)) -> String| equations.iter().map(each).collect::<String>();
        let bench = bench(&written(|(left, right)| format!("{left} = {right}\n")));
        let program = format!("[{}]", written(|(left, right)| format!("ignore (fun (x : {left}) -> (x : {right}));")));
        let options = Options { algorithm: crate::Algorithm::J, ..Options::default() };
        let is_solved = bench.overview().answer.ok;
        prop_assert_eq!(is_solved, crate::infer(&program, &options).ok);
        let frames: Vec<_> = (0..=bench.steps()).map(|step| frame_at(&bench, step)).collect();
        for row in frames[frames.len() - 1].environment.rows.iter().filter(|_| is_solved) {
            let line = plain(&row.content);
            prop_assert!(line.contains('…') || line.split_once(" = ").is_some_and(|(left, right)| left == right));
        }
    }
}

use super::{ErrorKind, prove};
use proptest::prelude::*;

#[test]
fn terms_are_those_that_a_person_would_write() {
    for (formula, term) in [
        ("'a -> 'a", "λa. a"),
        ("A ⇒ B ⇒ A", "λa. λ_. a"),
        ("(A ⇒ B ⇒ C) ⇒ (A ⇒ B) ⇒ A ⇒ C", "λf. λg. λa. f a (g a)"),
        ("A ∧ B ⇒ B ∧ A", "λ(a, b). (b, a)"),
        ("'a * 'b * 'c -> 'c", "λ(_, _, c). c"),
        ("(A -> B * C * D) -> A -> C", "λf. λa. let (_, part, _) = f a in part"),
        ("(A ∧ B ⇒ C) ⇒ A ⇒ B ⇒ C", "λf. λa. λb. f (a, b)"),
        ("(A ⇒ B ∧ C) ⇒ A ⇒ C", "λf. λa. snd (f a)"),
        ("A ∨ B ⇒ B ∨ A", "λs. decide s (λa. right a) (λb. left b)"),
        ("A ∨ B ⇒ C ⇒ A ∨ C", "λ_. λc. right c"),
        ("(A ∨ B ⇒ C) ⇒ (C ⇒ D) ⇒ A ∨ B ⇒ D", "λf. λg. λs. g (f s)"),
        ("¬¬(A ∨ ¬A)", "λk. k (right (λa. k (left a)))"),
        ("¬¬¬A ⇒ ¬A", "λk. λa. k (λn. n a)"),
        ("A ⇒ ¬A ⇒ B", "λa. λk. absurd (k a)"),
        ("A ⇔ A", "((λa. a), (λa. a))"),
        ("(⊤ ⇒ A) ⇒ A", "λf. f ()"),
        ("B ∨ (A ⇒ A)", "right (λa. a)"),
    ] {
        assert_eq!(prove(formula).unwrap().term.as_deref(), Some(term), "{formula}");
    }
}

#[test]
fn classical_laws_have_no_term() {
    for formula in ["((A ⇒ B) ⇒ A) ⇒ A", "A ∨ ¬A", "¬¬A ⇒ A", "¬(A ∧ B) ⇒ ¬A ∨ ¬B", "(A ⇒ B) ∨ (B ⇒ A)"]
    {
        let proof = prove(formula).unwrap();
        assert_eq!((proof.term, proof.classical), (None, true), "{formula}");
    }
}

#[test]
fn a_false_formula_gets_a_row_of_its_truth_table() {
    let explanation = prove("(A ⇒ B) ⇒ B ⇒ A").unwrap().explanation();
    assert!(explanation.ends_with("it is false when A is false and B is true."), "{explanation}");
}

#[test]
fn the_pages_examples_end_as_they_are_labelled() {
    for preset in typewalk_core::catalog::formulas() {
        assert_eq!(super::report(preset.source).title, preset.remark, "{}", preset.source);
    }
}

#[test]
fn every_notation_gives_the_same_type() {
    for formula in [
        "A ∧ ¬B ⇒ C ∨ ⊤",
        "A /\\ ~B => C \\/ true",
        "A x ~B -> C v T",
        "A & (B -> F) -> C V T",
        "(a, b -> Void) -> Either c ()",
        "a and not b implies c or True",
        "∀α β. α × (β → ⊥) → γ + Unit",
        "'a * ('b -> empty) -> ('c, unit) sum",
        "\u{FEFF}’a * (’b -> false) ->\r\n sum(’c, 1)",
    ] {
        assert_eq!(prove(formula).unwrap().ty, "'a * ('b -> empty) -> ('c, unit) sum", "{formula}");
    }
}

#[test]
fn different_names_stay_different_variables() {
    assert_eq!(prove("A -> a -> α -> 'a").unwrap().ty, "'a -> 'a2 -> 'a3 -> 'a4");
    for name in "In mod Val lazy private land nonrec constraint 命题 A' x_1 fn exists".split(' ') {
        assert_eq!(prove(&format!("{name} -> {name}")).map(|proof| proof.term.is_some()), Ok(true));
    }
}

#[test]
fn a_letter_is_a_symbol_only_where_it_can_hardly_be_a_variable() {
    for (text, formula) in [
        ("F -> T", "⊥ ⇒ ⊤"),
        ("F -> G", "F ⇒ G"),
        ("S -> T", "S ⇒ T"),
        ("∀T. T -> F", "¬T"),
        ("v v x x v", "v ∨ (x ∧ v)"),
        ("Either x v", "x ∨ v"),
    ] {
        assert_eq!(prove(text).unwrap().formula, formula, "{text}");
    }
}

#[test]
fn a_syntax_error_names_its_place_and_cause() {
    for (formula, place, cause) in [
        ("", "", "no formula"),
        ("A ->", "", "ends where a variable"),
        ("A B", "B", "a connective"),
        ("(A -> B", "(", "never closed"),
        ("A)", ")", "closes no bracket"),
        ("A = B", "=", "no part of a formula"),
        ("'a list -> 'a", "list", "type of data"),
        ("sum(A) -> A", "(A)", "two sides"),
        ("A ⇔ B ⇔ C", "⇔", "brackets"),
        ("(∀A. A) -> B", "∀", "propositional"),
    ] {
        let error = prove(formula).unwrap_err();
        assert_eq!((error.kind, &formula[error.span]), (ErrorKind::Syntax, place));
        assert!(error.message.contains(cause), "{formula}: {}", error.message);
    }
}

fn joined(count: usize, separator: &str, part: impl Fn(usize) -> String) -> String {
    (0..count).map(part).collect::<Vec<_>>().join(separator)
}

#[test]
fn large_formulas_get_an_answer_or_a_limit() {
    let idle_sums = joined(60, " -> ", |i| format!("A{i} + B{i}"));
    assert!(prove(&format!("{idle_sums} -> C -> C + D")).unwrap().term.is_some());
    assert!(prove(&format!("{idle_sums} -> C + ~C")).unwrap().classical);
    let chain = joined(100, " * ", |i| format!("(A{i} -> A{})", i + 1));
    assert!(prove(&format!("{chain} -> A0 -> A100")).unwrap().term.is_some());

    let doubling = joined(60, " * ", |i| format!("(A{i} -> A{i} -> A{})", i + 1));
    let pigeons =
        joined(12, " * ", |pigeon| format!("({})", joined(11, " + ", |hole| format!("P{pigeon}h{hole}"))));
    let sharing = joined(11, " * ", |hole| {
        joined(11, " * ", |one| {
            joined(11 - one, " * ", |gap| format!("~(P{one}h{hole}*P{}h{hole})", one + gap + 1))
        })
    });
    for formula in [
        format!("{doubling} -> A0 -> A60"),
        format!("~({pigeons} * {sharing})"),
        "(".repeat(5000),
        "~".repeat(5000) + "A",
        "A -> ".repeat(3000) + "A",
        "(A <=> ".repeat(40) + "A" + &")".repeat(40),
        "A ".repeat(1_000_000),
    ] {
        assert_eq!(prove(&formula).unwrap_err().kind, ErrorKind::Limit);
    }
}

#[derive(Clone, Debug)]
enum Sample {
    Atom(usize),
    False,
    Joined(Box<Sample>, char, Box<Sample>),
}

/// For each world of a Kripke frame, the set of those at or after it. The first is classical logic.
const FRAMES: [&[u8]; 5] = [&[1], &[3, 2], &[7, 6, 4], &[7, 2, 4], &[15, 2, 4, 8]];

impl Sample {
    fn text(&self) -> String {
        match self {
            Sample::Atom(atom) => ["A", "B", "C"][*atom].into(),
            Sample::False => "⊥".into(),
            Sample::Joined(left, sign, right) => format!("({} {sign} {})", left.text(), right.text()),
        }
    }

    /// The worlds that force it.
    fn worlds(&self, frame: &[u8], atoms: [u8; 3]) -> u8 {
        let Sample::Joined(left, sign, right) = self else {
            return if let Sample::Atom(atom) = self { atoms[*atom] } else { 0 };
        };
        let (left, right) = (left.worlds(frame, atoms), right.worlds(frame, atoms));
        match sign {
            '∧' => left & right,
            '∨' => left | right,
            _ => interior(frame, !left | right),
        }
    }

    fn is_valid_in(&self, frame: &[u8]) -> bool {
        let upsets: Vec<u8> = (0..=frame[0]).filter(|&set| interior(frame, set) == set).collect();
        let holds = |atoms| self.worlds(frame, atoms) == frame[0];
        upsets.iter().all(|&a| upsets.iter().all(|&b| upsets.iter().all(|&c| holds([a, b, c]))))
    }
}

/// The worlds whose whole future is in the set.
fn interior(frame: &[u8], set: u8) -> u8 {
    frame.iter().enumerate().filter(|(_, later)| *later & !set == 0).map(|(world, _)| 1 << world).sum()
}

fn samples(depth: u32) -> impl Strategy<Value = Sample> {
    let leaves = prop_oneof![6 => (0..3usize).prop_map(Sample::Atom), 1 => Just(Sample::False)];
    leaves.prop_recursive(depth, 1 << depth, 2, |part| {
        (part.clone(), proptest::sample::select(&['⇒', '⇒', '⇒', '∧', '∨'][..]), part)
            .prop_map(|(left, sign, right)| Sample::Joined(left.into(), sign, right.into()))
    })
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(2000))]

    /// So small a formula, if it has a countermodel, has one in these frames.
    #[test]
    fn provable_means_valid_in_kripke_models(premise in samples(2), conclusion in samples(2)) {
        let sample = Sample::Joined(premise.into(), '⇒', conclusion.into());
        let is_valid = FRAMES.iter().all(|frame| sample.is_valid_in(frame));
        prop_assert_eq!(prove(&sample.text()).unwrap().term.is_some(), is_valid);
    }

    #[test]
    fn glivenko_and_truth_tables_agree(sample in samples(6)) {
        let proof = prove(&sample.text()).unwrap();
        prop_assert_eq!(proof.classical, sample.is_valid_in(FRAMES[0]));
        prop_assert_eq!(prove(&format!("¬¬{}", sample.text())).unwrap().term.is_some(), proof.classical);
        let value = |name: &str| u8::from(proof.counterexample.contains(&(name.into(), true)));
        prop_assert_eq!(sample.worlds(FRAMES[0], ["A", "B", "C"].map(value)) == 1, proof.classical);
        prop_assert_eq!(&prove(&proof.formula).unwrap(), &proof);
        prop_assert_eq!(prove(&proof.ty).unwrap().ty, proof.ty);
    }
}

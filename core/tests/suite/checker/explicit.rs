use super::inferred;
use typewalk_check::{CheckErrorKind, TypeRef, check};
use typewalk_core::{Break, Generalize, Options, Syntax, System};
use typewalk_engine::program::Program;

type Proof = typewalk_check::explicit::Proof<TypeRef>;

fn explicit() -> Options {
    Options { syntax: Syntax::Lambda, system: System::Explicit, ..Options::default() }
}

/// What the checker says once the last judgement on the term `victim` is corrupted, and about which term.
/// `corrupt` can ask for the last judgement on any term.
fn corrupted(
    source: &str,
    victim: &str,
    corrupt: impl Fn(&mut Proof, &dyn Fn(&str) -> Proof),
) -> (CheckErrorKind, String) {
    let Program { kernel, inference, .. } = inferred(source, &explicit());
    let mut derivation = inference.derivation();
    assert_eq!(check(&kernel, inference.rules, &derivation), Ok(()));
    let judgements = derivation.proofs.judgements.clone();
    let find = |text: &str| {
        judgements.iter().rfind(|(_, it)| kernel.nodes[it.node].span.of(source) == text).unwrap()
    };
    corrupt(&mut derivation.proofs.judgements[find(victim).0], &|text| find(text).1.clone());
    let objection = check(&kernel, inference.rules, &derivation).unwrap_err();
    (objection.flaw, kernel.nodes[objection.node].span.of(source).into())
}

#[test]
fn a_wrong_substitution_is_refused() {
    let source = "let i = ΛX. λ(x : X). x in let f = i [int] in not";
    let found = corrupted(source, "i [int]", |proof, on| proof.ty = on("not").ty);
    assert_eq!(found, (CheckErrorKind::Rule, "i [int]".into()));
}

#[test]
fn a_conjunction_needs_both_premises() {
    let source = "(λx. x : (int → int) ∧ (bool → bool))";
    assert_eq!(
        corrupted(source, "λx. x", |proof, _| proof.premises.truncate(1)),
        (CheckErrorKind::Rule, "λx. x".into())
    );
}

#[test]
fn a_conjunct_must_be_one_of_the_functions() {
    let source = "val f : (int → int) ∧ (unit → unit);; (f 1, not)";
    let found = corrupted(source, "f 1", |proof, on| proof.instance = vec![Some(on("not").ty)]);
    assert_eq!(found, (CheckErrorKind::Rule, "f 1".into()));
}

#[test]
fn a_variable_of_the_environment_cannot_be_quantified() {
    let found = corrupted("ΛX. λ(x : X). ΛY. x", "ΛY. x", |proof, on| proof.general = vec![on("x").ty]);
    assert_eq!(found, (CheckErrorKind::NotFresh, "ΛY. x".into()));
}

#[test]
fn a_package_cannot_be_opened_at_its_witness() {
    let source = "use p = (abs [int] 0 : ∃A. A) in true";
    let witness = |on: &dyn Fn(&str) -> Proof| -> Option<TypeRef> { Some(on("0").ty) };
    assert_eq!(
        corrupted(source, source, |proof, on| proof.instance[0] = witness(on)),
        (CheckErrorKind::NotFresh, source.into())
    );
}

#[test]
fn a_premise_on_another_term_is_refused() {
    let found = corrupted("((1, 2), (3, 4))", "(1, 2)", |proof, on| proof.premises = on("(3, 4)").premises);
    assert_eq!(found, (CheckErrorKind::MissingPremise, "(1, 2)".into()));
}

#[test]
fn a_broken_rule_is_noticed_and_lets_a_program_go_wrong() {
    let escape = "type t = ∃A. A × (A → int);; let unwrap (p : t) = use q = p in q;;
        snd (unwrap (abs [int] (0, λn. n + 1))) (fst (unwrap (abs [bool] (true, λ_. 0))))";
    let reference = "let r = ΛX. ref ([] : X list) in r [int] := [1]; not (List.hd !(r [bool]))";
    let conjunction = "let r : int list ref ∧ bool list ref = ref [] in
        (r : int list ref) := [1]; not (List.hd !(r : bool list ref))";
    let unrestricted = Options { generalize: Generalize::Always, ..explicit() };
    for (source, options, flaw) in [
        (escape, Options { broken: Break::EscapeCheck, ..explicit() }, CheckErrorKind::NotFresh),
        (reference, unrestricted, CheckErrorKind::NotAValue),
        (conjunction, unrestricted, CheckErrorKind::NotAValue),
    ] {
        assert!(!typewalk_core::infer(source, &explicit()).ok, "{source}");
        let check = Program::checked(inferred(source, &options)).check;
        assert_eq!(check.and_then(Result::err).map(|objection| objection.flaw), Some(flaw), "{source}");
        let error = typewalk_core::run(source, &options).answer.error;
        assert_eq!(error.map(|error| error.kind), Some(typewalk_core::ErrorKind::Stuck), "{source}");
    }
}

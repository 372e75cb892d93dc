use super::*;
use crate::explain::plain;

fn rule_of(system: System, conclusion: &str) -> String {
    let mut rules = rulebook(system).unwrap().into_iter().flat_map(|section| section.rules);
    let rule = rules.find(|rule| plain(&rule.conclusion).contains(conclusion)).unwrap();
    let premises: Vec<_> = rule.premises.iter().map(plain).collect();
    format!("{} / {}", premises.join("; "), plain(&rule.conclusion))
}

#[test]
fn every_system_has_rules_of_its_own() {
    for &system in System::ALL {
        assert!(systems::OWN_RULES.iter().any(|(owner, _)| *owner == system), "{}", system.name());
        assert!(rulebook(system).unwrap().iter().all(|section| !section.rules.is_empty()));
    }
}

#[test]
fn a_rule_is_the_engines_under_that_system() {
    assert!(rule_of(System::Hm, "`let x =").contains("gen(Γ, σ)"));
    assert!(!rule_of(System::Simple, "`let x =").contains("gen"));
    assert_eq!(
        rule_of(System::Hm, "`cons("),
        "Γ ⊢ `e₁` : τ; Γ ⊢ `e₂` : list(τ) / Γ ⊢ `cons(e₁, e₂)` : list(τ)"
    );
    assert_eq!(rule_of(System::Records, "`e.l`"), "Γ ⊢ `e` : τ₁; τ₁ :: ⟨l : τ₂⟩ / Γ ⊢ `e.l` : τ₂");
}

#[test]
fn a_specimen_that_the_system_cannot_read_is_an_error() {
    assert!(Book { system: System::Hm }.rules(&["e.l"]).is_err());
}

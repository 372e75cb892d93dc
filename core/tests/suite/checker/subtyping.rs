use super::corrupted;
use typewalk_check::subtyping::Certificate;
use typewalk_check::{CheckErrorKind, Derivation, Type};
use typewalk_kernel::TypeId;

const SUBTYPING: &[(&str, &str)] = &[("system", "subtyping"), ("syntax", "ocaml")];

fn certificate(derivation: &mut Derivation) -> &mut Certificate {
    derivation.subtyping.as_mut().unwrap()
}

#[test]
fn a_closure_that_lacks_any_one_constraint_is_refused() {
    let source = "fun f -> let g x = f x in (g { x = 1; y = 2 }).z +. 1";
    let count = std::cell::Cell::new(1);
    for nth in (0..).take_while(|&nth| nth < count.get()) {
        corrupted(source, SUBTYPING, |_, derivation| {
            let facts = &mut certificate(derivation).facts;
            count.set(facts.len());
            let fact = *facts.keys().nth(nth).unwrap();
            facts.remove(&fact);
        });
    }
    assert!(count.get() > 10);
}

#[test]
fn a_float_for_an_integer_is_refused() {
    let (flaw, _) = corrupted("(fun x -> x +. 0.5) 2", SUBTYPING, |_, derivation| {
        for ty in typewalk_kernel::arena::ids(typewalk_check::TypeRef(0)..derivation.types.next_id()) {
            if let Type::Apply(head @ (TypeId::INT | TypeId::FLOAT), _) = &mut derivation.types[ty] {
                *head = if *head == TypeId::INT { TypeId::FLOAT } else { TypeId::INT };
            }
        }
    });
    assert_eq!(flaw, CheckErrorKind::Constraint);
}

#[test]
fn a_scheme_without_its_constraint_is_refused() {
    let (flaw, _) = corrupted("let twice f x = f (f x)", SUBTYPING, |parts, derivation| {
        let scheme = derivation.schemes[parts.binder("twice")].as_mut().unwrap();
        let Type::Apply(TypeId::GIVEN, arguments) = &derivation.types[scheme.body] else { panic!() };
        scheme.body = arguments[0];
    });
    assert_eq!(flaw, CheckErrorKind::LessGeneral);
}

#[test]
fn a_parameter_that_claims_to_be_of_an_inner_definition_is_refused() {
    corrupted("fun x -> let f = x in 0", SUBTYPING, |parts, derivation| {
        let x = derivation.schemes[parts.binder("x")].as_ref().unwrap().body;
        certificate(derivation).levels[x] += 1;
    });
}

#[test]
fn a_polymorphic_reference_is_refused() {
    let mut options = typewalk_core::Options::default();
    SUBTYPING
        .iter()
        .chain(&[("generalize", "always")])
        .for_each(|(name, value)| options.set(name, value).unwrap());
    let answer = typewalk_core::infer("let r = ref [] in r := [1]; not (List.hd !r)", &options);
    assert_eq!((answer.ok, answer.checked), (true, false));
}

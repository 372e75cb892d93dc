//! The checker refuses derivations that are corrupted on purpose.

mod explicit;
mod subtyping;

use typewalk_check::{CheckErrorKind, Derivation, Type, TypeRef, check};
use typewalk_core::{Algorithm, Options};
use typewalk_engine::infer::Budget;
use typewalk_engine::program::Program;
use typewalk_kernel::arena::Few;
use typewalk_kernel::limits::WORK;
use typewalk_kernel::{BinderId, Kernel, NodeId, TypeId};

fn inferred(source: &str, options: &Options) -> Program {
    Program::unchecked(source, options, Budget { steps: 0, work: WORK }).1.unwrap()
}

/// What the checker says of a program's derivation, which it accepts as it is, once that is corrupted.
pub fn corrupted(
    source: &str,
    settings: &[(&str, &str)],
    corrupt: impl Fn(&Parts, &mut Derivation),
) -> (CheckErrorKind, String) {
    let mut options = Options::default();
    settings.iter().for_each(|(option, value)| options.set(option, value).unwrap());
    let Program { kernel, inference, .. } = inferred(source, &options);
    let mut derivation = inference.derivation();
    assert_eq!(check(&kernel, inference.rules, &derivation), Ok(()));
    corrupt(&Parts { source, kernel: &kernel }, &mut derivation);
    let objection = check(&kernel, inference.rules, &derivation).unwrap_err();
    (objection.flaw, kernel.nodes[objection.node].span.of(source).into())
}

pub struct Parts<'p> {
    source: &'p str,
    kernel: &'p Kernel,
}

impl Parts<'_> {
    /// The last subterm with this text.
    fn node(&self, text: &str) -> NodeId {
        self.kernel.nodes.iter().rfind(|(_, node)| node.span.of(self.source) == text).unwrap().0
    }

    pub fn binder(&self, name: &str) -> BinderId {
        self.kernel.binders.iter().find(|(_, binder)| binder.name == name).unwrap().0
    }
}

fn type_of(derivation: &Derivation, node: NodeId) -> TypeRef {
    derivation.judgements[node].as_ref().unwrap().ty
}

#[test]
fn a_wrong_instance_is_refused() {
    for algorithm in Algorithm::ALL {
        let found = corrupted(
            "let id = fun x -> x in id 1",
            &[("algorithm", algorithm.name())],
            |parts, derivation| {
                let int = type_of(derivation, parts.node("1"));
                let bool = derivation.types.add(Type::Apply(TypeId::BOOL, Few::from_slice(&[])));
                let wrong = derivation.types.add(Type::Apply(TypeId::ARROW, Few::from_slice(&[int, bool])));
                derivation.judgements[parts.node("id")].as_mut().unwrap().ty = wrong;
            },
        );
        assert_eq!(found, (CheckErrorKind::Instance, "id".into()));
    }
}

/// Each program has a type. Then one subterm is given the type of another.
#[test]
fn a_row_that_lacks_its_kind_is_refused() {
    for (source, victim, donor, flaw) in [
        ("(`A, `B)", "`A", "`B", CheckErrorKind::Rule),
        ("let f o = o#m let g o = o#n;; (g, f)", "f", "g", CheckErrorKind::Instance),
        ("let f `A = 1 let g (`A | `B) = 1;; (g, f)", "f", "g", CheckErrorKind::Instance),
        ("let a = `A let b (x : [< `A | `B ]) = x;; (a, fun y -> b y)", "a", "y", CheckErrorKind::Instance),
    ] {
        let found = corrupted(source, &[("syntax", "ocaml")], |parts, derivation| {
            let wrong = type_of(derivation, parts.node(donor));
            derivation.judgements[parts.node(victim)].as_mut().unwrap().ty = wrong;
        });
        assert_eq!(found, (flaw, victim.into()), "{source}");
    }
}

#[test]
fn quantifying_a_variable_of_the_environment_is_refused() {
    let (flaw, place) = corrupted("fun x -> let f = x in f", &[], |parts, derivation| {
        let scheme = derivation.schemes[parts.binder("f")].as_mut().unwrap();
        scheme.quantified.push(scheme.body);
    });
    assert!(matches!(flaw, CheckErrorKind::SideCondition(_)));
    assert_eq!(place, "let f = x in f");
}

#[test]
fn quantifying_against_the_value_restriction_is_refused() {
    let (flaw, _) = corrupted("let f = (fun g -> g) (fun x -> x) in 0", &[], |parts, derivation| {
        let variable = type_of(derivation, parts.node("x"));
        derivation.schemes[parts.binder("f")].as_mut().unwrap().quantified.push(variable);
    });
    assert!(matches!(flaw, CheckErrorKind::Restriction(_)));
}

#[test]
fn a_dropped_premise_is_refused() {
    let found = corrupted("if true then 1 else 2", &[], |parts, derivation| {
        derivation.judgements[parts.node("2")] = None
    });
    assert_eq!(found, (CheckErrorKind::MissingPremise, "2".into()));
    let found = corrupted("let unused = 1 in 2", &[], |parts, derivation| {
        derivation.judgements[parts.node("1")] = None
    });
    assert_eq!(found, (CheckErrorKind::MissingPremise, "1".into()));
}

#[test]
fn a_changed_type_is_refused_at_every_subterm() {
    let source =
        "let rec map f = function [] -> [] | h :: t when true -> f h :: map f t in (map succ [1], \"s\")";
    let count = inferred(source, &Options::default()).kernel.nodes.len();
    for node in (0..count as u32).map(NodeId) {
        corrupted(source, &[], |_, derivation| {
            let float = derivation.types.add(Type::Apply(TypeId::FLOAT, Few::from_slice(&[])));
            derivation.judgements[node].as_mut().unwrap().ty = float;
        });
    }
}

#[test]
fn a_rigid_variable_that_is_not_a_variable_is_refused() {
    let (flaw, _) = corrupted("∀X. λ(x : X). 0", &[], |parts, derivation| {
        let rigid = derivation.schemes[parts.binder("X")].as_ref().unwrap().body;
        derivation.types[rigid] = Type::Apply(TypeId::INT, Few::from_slice(&[]));
    });
    assert_eq!(flaw, CheckErrorKind::LessGeneral);
}

#[test]
fn recursion_at_a_more_general_scheme_than_was_found_is_refused() {
    let (flaw, _) = corrupted("let rec f x = f 1 + x", &[("system", "mycroft")], |parts, derivation| {
        let inner = parts.kernel.definitions.iter().find_map(|(_, it)| it.bindings[0].inner).unwrap();
        let anything = derivation.types.add(Type::Variable);
        derivation.schemes[inner] =
            Some(typewalk_check::Scheme { quantified: vec![anything], body: anything });
    });
    assert_eq!(flaw, CheckErrorKind::LessGeneral);
}

#[test]
fn a_constraint_that_a_scheme_has_lost_is_refused() {
    for (system, source) in [("records", "let f r = r.x in 0"), ("overloading", "let f x = less x x in 0")] {
        let (flaw, _) = corrupted(source, &[("system", system)], |parts, derivation| {
            let scheme = derivation.schemes[parts.binder("f")].as_mut().unwrap();
            let Type::Apply(TypeId::GIVEN, constrained) = &derivation.types[scheme.body] else {
                panic!("{source}")
            };
            scheme.body = constrained[0];
        });
        assert_eq!(flaw, CheckErrorKind::Constraint);
        let (flaw, _) = corrupted(source, &[("system", system)], |_, derivation| derivation.splits.clear());
        assert_eq!(flaw, CheckErrorKind::Constraint);
    }
}

#[test]
fn a_rigid_variable_that_a_constraint_restricts_is_refused() {
    // Each is accepted with `'b` for `'a`. Making the two one gives the derivation of an unsound solver.
    for (system, source, stand_in) in [
        ("records", "fun r -> let g : 'a. 'a -> int = fun y -> ignore r.x; 0 in 0", "r.x"),
        ("records", "let g : 'a. 'a -> _ -> int = fun y r -> ignore r.x; 0 in 0", "r.x"),
        (
            "overloading",
            "fun u z -> let g : 'a. 'a -> bool = fun y -> less z (failwith \"\") in 0",
            "failwith \"\"",
        ),
    ] {
        let rule = if system == "overloading" { ("forall-intro", "jones") } else { ("system", system) };
        let (flaw, _) = corrupted(source, &[("system", system), rule], |parts, derivation| {
            let rigid = derivation.schemes[parts.binder("'a")].as_ref().unwrap().body;
            let replaced = type_of(derivation, parts.node(stand_in));
            let replace = |ty| if ty == replaced { rigid } else { ty };
            for (ty, content) in derivation.types.clone().iter() {
                if let Type::Apply(head, parts) = content {
                    derivation.types[ty] = Type::Apply(*head, parts.iter().copied().map(replace).collect());
                }
            }
            derivation.judgements[parts.node(stand_in)].as_mut().unwrap().ty = rigid;
        });
        assert_eq!(flaw, CheckErrorKind::LessGeneral, "{source}");
    }
}

#[test]
fn a_wrong_dimension_is_refused() {
    // `m → m` is no instance of `α → α²`, and `m → unit` is none of `α² → unit`.
    let source = "let square x = mul x x in let half y = ignore (sqrt y) in (square m, half (mul m m))";
    for (name, [from, to]) in [("square", ["m", "m"]), ("half", ["m", "half (mul m m)"])] {
        let found = corrupted(source, &[("system", "dimensions")], |parts, derivation| {
            let sides = [from, to].map(|text| type_of(derivation, parts.node(text)));
            let wrong = derivation.types.add(Type::Apply(TypeId::ARROW, Few::from_slice(&sides)));
            derivation.judgements[parts.node(name)].as_mut().unwrap().ty = wrong;
        });
        assert_eq!(found, (CheckErrorKind::Instance, name.into()));
    }
    let found = corrupted("(m *. s, m /. s)", &[("system", "dimensions")], |parts, derivation| {
        let quotient = type_of(derivation, parts.node("m /. s"));
        derivation.judgements[parts.node("m *. s")].as_mut().unwrap().ty = quotient;
    });
    assert_eq!(found, (CheckErrorKind::Rule, "m *. s".into()));
}

//! What is printed means one thing, and can be written back.

use crate::domains::term;
use crate::{seeds, under};
use fastrand::Rng;
use typewalk_core::view::overview;
use typewalk_core::{Options, infer};

/// The type of the last phrase, as the page shows it.
fn shown(source: &str, options: &Options) -> Option<String> {
    let overview = overview(source, options);
    assert_eq!(overview.answer.ok, overview.answer.checked, "{source}");
    let typed = overview.definitions.last()?.results.last().filter(|_| overview.answer.ok)?;
    Some(typed.ty.iter().map(|fragment| &*fragment.text).collect())
}

#[test]
fn a_printed_type_is_an_annotation_of_its_term() {
    let systems = [
        ("hm", "overloading", "[#]", "list("),
        ("recursive", "overloading", "x y", "μ"),
        ("records", "records", "", " ⇒ "),
        ("overloading", "overloading", "", " ⇒ "),
        ("subtyping", "records", "", " ≤ "),
        ("dimensions", "overloading", "x *. y /. 2.0<m>", "Float<"),
    ];
    for (system, forms, less, feature) in systems {
        let mut featured = 0;
        for seed in seeds(150) {
            let body =
                term(&mut Rng::with_seed(seed), forms, &["v0".into(), "v1".into()], 1 + seed as u32 % 4);
            let less = format!("(fun x y -> {})", less.replace('#', "x; y"));
            let body = if system == "overloading" { body } else { body.replace("less", &less) };
            for (syntax, notation) in [("lambda", "textbook"), ("lambda", "ocaml"), ("ocaml", "ocaml")] {
                let options = under(system, &[("syntax", syntax), ("notation", notation)]);
                let source = format!("fun v0 v1 -> {body}");
                let Some(ty) = shown(&source, &options).filter(|ty| !ty.contains("{with ")) else { continue };
                featured += usize::from(ty.contains(feature));
                let annotated = format!("(({source}) : {ty})");
                let again = shown(&annotated, &options);
                // Under subtyping, one scheme can be written in many ways.
                assert!(
                    again.is_some_and(|again| again == ty || system == "subtyping"),
                    "{system}: {annotated}"
                );
            }
        }
        assert!(featured > 3, "{system}: {featured}");
    }
}

#[test]
fn a_type_whose_name_was_taken_is_numbered() {
    let ty = |source| shown(source, &under("hm", &[])).unwrap();
    assert_eq!(ty("type 'a list = Nil;; ([1], Nil)"), "int list/2 * 'a list");
    assert_eq!(ty("type t = A type t = B type t = C;; (A, B, C)"), "t/3 * t/2 * t");
    assert_eq!(ty("type t = A type t = int;; A"), "t/2");
    let answer = infer("type t = A let a = A type t = B let wrong = [a; B]", &under("hm", &[]));
    assert_eq!(answer.bindings[0].ty, "t");
    assert!(answer.error.unwrap().message.contains("t/2"));
}

#[test]
fn a_message_has_no_unknown_of_the_steps() {
    for system in ["records", "overloading", "subtyping"] {
        let forms = if system == "overloading" { system } else { "records" };
        let sources = seeds(200).map(|seed| term(&mut Rng::with_seed(seed), forms, &[], 2 + seed as u32 % 4));
        let errors: Vec<_> = sources.filter_map(|source| infer(&source, &under(system, &[])).error).collect();
        assert!(errors.len() > 50);
        for message in errors.iter().map(|error| &error.message) {
            assert!(!message.split("'t").skip(1).any(|it| it.starts_with(char::is_numeric)), "{message}");
        }
    }
}

#[test]
fn a_message_says_which_pattern_opened_a_type() {
    let source = "type key = Key of 'a * ('a -> int) let f (Key (v, _)) (Key (_, g)) = g v";
    let message = infer(source, &under("existentials", &[])).error.unwrap().message;
    assert!(message.contains("κ₁, the type that `Key (v, _)` hides"), "{message}");
    assert!(message.contains("κ₂, the type that `Key (_, g)` hides"), "{message}");
}

#[test]
fn another_syntax_with_another_answer_is_mentioned() {
    let notices = |source, syntax| overview(source, &under("hm", &[("syntax", syntax)])).notices.concat();
    let shadowing = "let n = 5 in let n = pred(n) in n";
    assert!(notices(shadowing, "auto").contains("In the ocaml syntax a let cannot refer to itself"));
    assert!(
        notices("let n = true in let n = n in n", "auto").contains("In the ocaml syntax it has type Bool")
    );
    assert_eq!(notices(shadowing, "notes") + &notices("let n = 5 in succ(n)", "auto"), "");
}

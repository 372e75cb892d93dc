//! Modules, labels and the rarer forms of the core, against OCaml: verdicts, types and runs.

use crate::limits::{assert_limit, infer};
use crate::ocaml::{interfaces, toplevel::sessions};
use crate::{on_large_stack, options};
use std::collections::{BTreeMap, BTreeSet};
use typewalk_core::limits::{MODULE_DEPTH, MODULE_WORK};
use typewalk_core::view::FrameRequest;
use typewalk_core::{Algorithm, Answer, ErrorKind, Options, Trace, run};

/// One may start with `(* refused *)`, or with `(* unsupported *)` if only Typewalk refuses it.
fn programs() -> Vec<String> {
    [include_str!("../programs/modules.ml"), include_str!("../programs/labels.ml")]
        .join("\n")
        .replace('\r', "")
        .split("\n\n")
        .map(str::to_owned)
        .collect()
}

fn accepted() -> Vec<String> {
    programs().into_iter().filter(|source| !source.starts_with("(*")).collect()
}

fn ocaml() -> Options {
    options("ocaml", Algorithm::Constraints)
}

/// The program, and then a demand that each of its top-level names has the scheme that we found.
fn with_our_types(source: &str, answer: &Answer) -> String {
    let own = answer.bindings.iter().filter(|binding| binding.name.chars().all(|it| it.is_alphanumeric()));
    let last: BTreeMap<_, _> = own.map(|binding| (&binding.name, &binding.ty)).collect();
    let demands = last.iter().map(|(name, ty)| {
        let words = ty.split([' ', '(', ')', ',']).filter(|word| word.starts_with('\''));
        let variables = Vec::from_iter(words.collect::<BTreeSet<_>>()).join(" ");
        format!("\nlet {name} : {variables} 'unused. {ty} = {name}")
    });
    source.to_owned() + &demands.collect::<String>()
}

#[test]
fn verdicts_are_ocamls() {
    let sources = programs();
    for (source, theirs) in sources.iter().zip(interfaces(&sources, &[])) {
        assert_eq!(theirs.is_err(), source.starts_with("(* refused *)"), "{source}\n{theirs:?}");
        let answer = infer(source, &ocaml());
        let is_unsupported = answer.error.as_ref().is_some_and(|error| error.kind == ErrorKind::Unsupported);
        assert_eq!(is_unsupported, source.starts_with("(* unsupported *)"), "{source}\n{answer:?}");
        assert_eq!(answer.checked, !source.starts_with("(*"), "{source}\n{answer:?}");
    }
}

#[test]
fn ocaml_confirms_our_types() {
    let sources = Vec::from_iter(accepted().iter().map(|it| with_our_types(it, &infer(it, &ocaml()))));
    for (source, theirs) in sources.iter().zip(interfaces(&sources, &[])) {
        assert!(theirs.is_ok(), "{source}\n{theirs:?}");
    }
}

#[test]
fn runs_print_what_ocaml_prints() {
    let sources = accepted();
    for (source, theirs) in sources.iter().zip(sessions(&sources)) {
        let ours = on_large_stack(|| run(source, &ocaml()));
        assert_eq!((ours.answer.error, ours.output), (None, theirs.output), "{source}");
    }
}

#[test]
fn each_algorithm_gives_the_same_types_or_names_one_that_can() {
    for source in programs() {
        let expected = infer(&source, &ocaml());
        for &algorithm in Algorithm::ALL {
            let answer = infer(&source, &options("ocaml", algorithm));
            if answer.error.as_ref().is_none_or(|error| !error.message.contains("algorithm `constraints`")) {
                assert_eq!(
                    (answer.ok, answer.bindings),
                    (expected.ok, expected.bindings.clone()),
                    "{source}"
                );
            }
        }
    }
}

#[test]
fn every_step_can_be_shown_and_no_mark_of_a_flat_name_is() {
    let is_mark = |character| ('\u{FE00}'..='\u{FE0F}').contains(&character);
    on_large_stack(|| {
        for source in programs() {
            let trace = Trace::new(&source, &ocaml());
            let mut shown = vec![serde_json::to_string(&trace.overview()).unwrap()];
            for step in (0..=trace.steps()).step_by(1 + trace.steps() as usize / 60) {
                shown.push(
                    serde_json::to_string(&trace.frame(FrameRequest { step, ..Default::default() })).unwrap(),
                );
            }
            assert_eq!(shown.iter().find(|text| text.contains(is_mark)), None, "{source}");
        }
    });
}

#[test]
fn a_value_is_listed_and_printed_by_its_path() {
    let source = "module M = struct type t = A of int module N = struct let x = A 1 end end\n\
                  module S = Set.Make (Int);; (M.N.x, S.empty)";
    let done = run(source, &ocaml());
    assert_eq!((&*done.answer.bindings[0].name, &*done.answer.bindings[0].ty), ("M.N.x", "M.t"));
    assert_eq!(done.value.as_deref(), Some("(M.A 1, <abstr>)"));
}

#[test]
fn a_mismatch_names_the_value_and_both_types() {
    let source = "module M : sig val same : 'a -> 'a end = struct let same x = x + 0 end";
    let error = infer(source, &ocaml()).error.unwrap();
    let message = "`M.same` has type int -> int, but the signature asks for 'a -> 'a. The value is less general than that.";
    assert_eq!((error.kind, &*error.message), (ErrorKind::Mismatch, message));
    let places = error.blame.iter().map(|it| &source[it.start as usize..it.end as usize]);
    assert_eq!(Vec::from_iter(places), ["same", "val same : 'a -> 'a"]);
}

#[test]
fn using_an_abstract_type_as_what_it_is_names_the_signature() {
    let source = "module type S = sig type t val zero : t end\n\
module M : S = struct type t = int let zero = 0 end let one = M.zero + 1";
    let message = infer(source, &ocaml()).error.unwrap().message;
    assert!(message.ends_with("The signature `S` on line 2 hides what M.t is."), "{message}");
}

#[test]
fn each_algorithm_matches_a_polymorphic_value() {
    let source =
        |value| format!("module M : sig val f : 'a -> 'b -> 'a list end = struct let f = {value} end");
    for &algorithm in Algorithm::ALL {
        assert!(infer(&source("fun x _ -> [x]"), &options("ocaml", algorithm)).checked);
        for value in ["fun x y -> [x; y]", "fun x _ -> [x + 1]", "let r = ref [] in fun x _ -> r := [x]; !r"]
        {
            let error = infer(&source(value), &options("ocaml", algorithm)).error.unwrap();
            assert!(error.message.ends_with("less general than that."), "{}", error.message);
        }
    }
}

#[test]
fn unknown_modules_make_one_error_and_leave_the_other_types() {
    let source = "open OUnit2 let double x = 2 * x let board = Board.empty let size = List.length board\n\
                  type t = A of Board.t | B let b = B let a x = A x let test = \"t\" >:: assert_equal ~printer:Fun.id";
    let answer = infer(source, &ocaml());
    assert_eq!(Vec::from_iter(answer.bindings.iter().map(|it| &*it.name)), ["double", "b"]);
    let [error] = &answer.errors[..] else { panic!("{answer:?}") };
    assert_eq!((answer.ok, error.kind), (false, ErrorKind::Unsupported));
    assert!(error.message.starts_with("Typewalk has no module `OUnit2` and no module `Board`."), "{error:?}");
    let kinds = |source| Vec::from_iter(infer(source, &ocaml()).errors.iter().map(|it| it.kind));
    assert_eq!(kinds("let a = Board.empty let b = 1 + true"), [ErrorKind::Unsupported, ErrorKind::Mismatch]);
    assert_eq!(kinds("let a = List.lenght"), [ErrorKind::Unbound]);
}

#[test]
fn a_directive_is_skipped_with_a_warning() {
    let answer = infer("#require \"str\";;\nlet x = 1\n#use \"a.ml\"\nlet y = x", &ocaml());
    assert_eq!((answer.checked, answer.bindings.len(), answer.warnings.len()), (true, 2, 2));
    assert_eq!(infer("#use \"a.ml\";; let y = x", &ocaml()).error.unwrap().kind, ErrorKind::Unsupported);
}

#[test]
fn a_prelude_may_have_modules() {
    let mut options = ocaml();
    let prelude = "module Bag : sig type 'a t val one : 'a -> 'a t val size : ?from:int -> 'a t -> int end =\n\
                   struct type 'a t = 'a list let one x = [x] let size ?(from = 0) l = from + List.length l end\n\
                   module Twice (X : sig val n : int end) = struct type t = T let n = 2 * X.n let t = T end\n\
                   module Four = Twice (struct let n = 2 end) let five = Bag.size (Bag.one ()) ~from:Four.n";
    options.set("prelude", prelude).unwrap();
    let done =
        run("module Ten = Twice (struct let n = five end);; (Ten.n, Four.t, Bag.size (Bag.one 1))", &options);
    assert_eq!(done.answer.ty.as_deref(), Some("int * Four.t * int"), "{done:?}");
    assert_eq!(done.value.as_deref(), Some("(10, Four.T, 1)"));
    assert!(!infer("List.length (Bag.one 1)", &options).ok);
}

#[test]
fn a_mistake_inside_a_structure_gets_its_fix() {
    for (wrong, written) in [
        ("let rec len l = match l with [] -> 0 | _ :: t -> 1 +. len t", "+"),
        ("let size = 1 let twice = 2 * sise", "size"),
        ("let f n = if n = 0 then 1 else f (n - 1)", "rec"),
    ] {
        let error = infer(&format!("module M = struct {wrong} let last = 0 end"), &ocaml()).error.unwrap();
        assert_eq!(error.fixes.first().map(|fix| fix.edits[0].text.trim()), Some(written), "{wrong}");
    }
}

#[test]
fn depth_and_work_have_limits() {
    let nested = |depth| format!("{} let x = 1 {}", "module M = struct ".repeat(depth), "end ".repeat(depth));
    assert!(infer(&nested(MODULE_DEPTH as usize), &ocaml()).checked);
    assert_limit(&nested(MODULE_DEPTH as usize + 1), &ocaml(), &MODULE_DEPTH.to_string());
    let doubling = (1..40)
        .map(|n| format!("module F{n} () = struct module A = F{0} () module B = F{0} () end\n", n - 1));
    let doubling = format!("module F0 () = struct end\n{}", doubling.collect::<String>());
    assert_limit(&doubling, &ocaml(), &MODULE_WORK.to_string());
    let wide = (1..2000).map(|n| format!("module M{n} = struct let x = M{}.x + 1 end\n", n - 1));
    assert!(
        infer(&format!("module M0 = struct let x = 0 end\n{}", wide.collect::<String>()), &ocaml()).checked
    );
    assert_limit(&format!("module M = F{}", " (X)".repeat(10_000)), &ocaml(), "limit");
}

#[test]
fn a_printed_program_is_read_back() {
    use typewalk_syntax::{Dialect, parse, print};
    for source in accepted() {
        let printed = print(&parse(&source, Dialect::Ocaml).unwrap(), Dialect::Ocaml).unwrap();
        assert_eq!(print(&parse(&printed, Dialect::Ocaml).unwrap(), Dialect::Ocaml).as_ref(), Some(&printed));
        assert_eq!(infer(&printed, &ocaml()).bindings, infer(&source, &ocaml()).bindings, "{printed}");
    }
}

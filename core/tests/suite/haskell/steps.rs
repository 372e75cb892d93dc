//! Steps, transcripts, and the preset without classes.

use super::{infer, written};
use crate::{on_large_stack, options};
use typewalk_core::view::FrameRequest;
use typewalk_core::{Algorithm, ErrorKind, Options, Trace};

#[test]
fn each_part_of_inference_with_classes_is_a_step() {
    let source = "n = 5\nsame :: Ord a => [a] -> Bool\nsame x = x == x\nf x = x < x || x == x";
    let trace = Trace::new(source, &options("haskell", Algorithm::Constraints));
    let titles: Vec<_> = (1..=trace.steps()).map(|step| trace.summary(step).unwrap().rule).collect();
    let wanted =
        "Group,Constraint,Instance,Superclass,Split,Given,Signature,Monomorphism restriction,Default";
    assert_eq!(wanted.split(',').find(|title| !titles.iter().any(|it| it == title)), None);
}

#[test]
fn every_step_has_its_sentence_and_its_frame() {
    on_large_stack(|| {
        for line in include_str!("../../programs/haskell/written.jsonl").lines() {
            let case: serde_json::Value = serde_json::from_str(line).unwrap();
            let source = case["source"].as_str().unwrap();
            let trace = Trace::new(source, &options("haskell", Algorithm::Constraints));
            assert_eq!(*trace.answer(), infer(source));
            for step in 1..=trace.steps() {
                assert!(
                    trace.summary(step).is_some_and(|it| it.text.ends_with(['.', '?'])),
                    "{source} {step}"
                );
                assert_eq!(trace.frame(FrameRequest { step, ..Default::default() }).step, step);
            }
        }
    });
}

#[test]
fn a_transcript_a_bare_expression_and_an_assumption_have_types() {
    let answer = infer(
        "GHCi, version 9\nghci> let x = 3\nghci> :t x\nx :: Num a => a\nghci> x = 'a'\n*Main> [x]\n\"a\"",
    );
    assert_eq!((&*answer.bindings[0].written, answer.written.as_deref()), ("Num a => a", Some("[Char]")));
    assert_eq!(
        written(&infer("ghci> :{\nghci| f 0 = 1\nghci| f n = n\nghci| :}"), "f"),
        "(Eq a, Num a) => a -> a"
    );
    assert_eq!(infer("f x = [x]\nghci> f 'a'\n\"a\"").written.as_deref(), Some("[Char]"));
    let answer = infer("map :: a -> [a]\nmap (map 1)");
    assert!(answer.checked && answer.written.as_deref() == Some("Num a => [[a]]"));
}

#[test]
fn without_classes_every_algorithm_gives_the_type() {
    let source = "size [] = 0\nsize (_:xs) = 1 + size xs\nswap :: (a, b) -> (b, a)\nswap (x, y) = (y, x)\n\
        total xs = go xs\n  where go l | null l = 0\n             | otherwise = foldr (+) 0 [x * 2 | x <- l]\n\
        both = (swap (1, 'a'), swap (True, 2))";
    let too_general =
        ["f :: a -> b\nf x = x", "f :: a -> a\nf x = x + 1", "f x = y\n  where y :: a\n        y = x"];
    for &algorithm in Algorithm::ALL {
        let mut options = Options::default();
        options.set("preset", "haskell-simple").unwrap();
        options.algorithm = algorithm;
        let trace = Trace::new(source, &options);
        let types = ["size", "total", "both"].map(|name| written(trace.answer(), name));
        assert_eq!(types, ["[a] -> Int", "[Int] -> Int", "((Char, Int), (Int, Bool))"], "{algorithm:?}");
        assert!(trace.answer().checked && trace.overview().algorithm == algorithm, "{algorithm:?}");
        assert!((1..=trace.steps()).all(|step| trace.summary(step).is_some()));
        for source in too_general {
            let kind = typewalk_core::infer(source, &options).error.map(|error| error.kind);
            assert_eq!(kind, Some(ErrorKind::Rigid), "{algorithm:?} {source}");
        }
    }
}

#[test]
fn with_classes_a_teaching_algorithm_gives_way_and_says_so() {
    let overview = |source| Trace::new(source, &options("haskell", Algorithm::W)).overview();
    assert_eq!(overview("twice f x = f (f x)").algorithm, Algorithm::W);
    let overview = overview("double x = x + x");
    assert!(overview.algorithm == Algorithm::Constraints && overview.notices[0].contains("haskell-simple"));
}

#[test]
fn the_checker_wants_each_constraint_to_follow() {
    use typewalk_engine::infer::Budget;
    use typewalk_engine::program::Program;
    let flaw = |source, spoil: &dyn Fn(&mut typewalk_kernel::Kernel)| {
        let budget = Budget { steps: 0, work: typewalk_core::limits::WORK };
        let mut program =
            Program::unchecked(source, &options("haskell", Algorithm::Constraints), budget).1.unwrap();
        assert_eq!(
            typewalk_check::check(&program.kernel, program.inference.rules, &program.inference.derivation()),
            Ok(())
        );
        spoil(&mut program.kernel);
        Program::checked(program).objection().map(|objection| objection.flaw)
    };
    let unmet = Some(typewalk_check::CheckErrorKind::Constraint);
    assert_eq!(flaw("f x = x < x || x == x", &|kernel| kernel.classes.superclasses.clear()), unmet);
    assert_eq!(flaw("f x = fmap not [x]", &|kernel| kernel.instance_index = Default::default()), unmet);
    let drop_context = |kernel: &mut typewalk_kernel::Kernel| {
        for group in kernel.classes.groups.values_mut() {
            if let typewalk_kernel::BindingGroup::Signed(signature) = group {
                signature.context.clear();
            }
        }
    };
    assert_eq!(flaw("f :: Eq a => a -> Bool\nf x = x == x", &drop_context), unmet);
}

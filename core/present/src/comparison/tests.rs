use super::*;
use crate::catalog::comparisons;
use crate::explain::plain;

/// The settings are those of an address: the second side's start with `right-`.
fn compared(source: &str, settings: &[(&str, &str)]) -> Comparison {
    let mut sides = [Options::default(); 2];
    for (option, value) in settings {
        let right = option.strip_prefix("right-");
        sides[usize::from(right.is_some())].set(right.unwrap_or(option), value).unwrap();
    }
    compare(source, sides)
}

#[test]
fn every_example_shows_what_the_menu_says() {
    for preset in comparisons() {
        let summary = plain(&compared(preset.source, &preset.settings).summary);
        let words = match preset.remark {
            "same type" => "find the same type",
            "different types" => "but the first gives",
            "different places" => "at different places",
            _ => "the program, and the second",
        };
        assert!(summary.contains(words), "{}: {summary}", preset.title);
    }
}

#[test]
fn says_where_a_side_first_fails() {
    let source = "let id = fun x -> x\nlet a = id 1\nlet b = id true\nlet c = id 'c'";
    let [hm, simple] = &compared(source, &[("right-system", "simple")]).sides[..] else { panic!() };
    assert_eq!((hm.standing, hm.failing_step), (Standing::Accepts, None));
    assert!(plain(&simple.failure).ends_with("in line 3"), "{}", plain(&simple.failure));
    let trace = Trace::new(source, &Options { system: crate::System::Simple, ..Options::default() });
    assert_eq!(trace.summary(simple.failing_step.unwrap()).unwrap().phase, Phase::Fail);
    assert!(simple.effort.starts_with(&format!("{} steps: ", trace.steps())));
}

#[test]
fn says_that_m_stops_earlier_than_w() {
    let summary = |source| plain(&compared(source, &[("algorithm", "w"), ("right-algorithm", "m")]).summary);
    let told = "M stops earlier: it has begun 2 calls and finished 0, where W has begun 5 and finished 4.";
    assert!(summary("1 (succ 2)").ends_with(told), "{}", summary("1 (succ 2)"));
    assert!(!summary("succ 1").contains("earlier"));
}

#[test]
fn no_verdict_is_not_a_refusal() {
    let summary = |source, settings| plain(&compared(source, settings).summary);
    let unsupported = [("system", "mycroft"), ("algorithm", "w")];
    assert_eq!(summary("1", &unsupported), "Only the second reaches a verdict.");
    assert_eq!(summary("fun x ->", &[("algorithm", "w")]), "Neither reaches a verdict.");
    assert_eq!(summary("", &[("algorithm", "w")]), "There is nothing to compare yet.");
}

#[test]
fn says_when_classes_replace_an_algorithm() {
    let summary = |source| plain(&compared(source, &[("algorithm", "w"), ("right-algorithm", "j")]).summary);
    assert!(summary("double x = x + x").contains("both sides show that algorithm"));
    assert!(!summary("twice f x = f (f x)").contains("both sides"));
}

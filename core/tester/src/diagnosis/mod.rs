//! Names the likely bug from all the answers, and not from one program. First it looks for known bugs that give
//! the same answers. Failing that, it goes by what the programs with wrong answers have in common.

mod models;

use crate::bugs::{BUGS, Bug, Family, Quirk, Quirks};
use crate::generate::Case;
use crate::reference::{Inference, Stop, infer};
use crate::reply::{Outcome, Reply};
use crate::term::{Form, Level};
use models::{Fit, best_fit, styles};

/// The likeness at which a bug is named with its place, and that at which only its family is.
const SAME: f64 = 0.97;
const ALIKE: f64 = 0.8;
const NEARLY_ALL: f64 = 0.9;

type Construct = (&'static str, fn(Form) -> bool);

/// The narrowest first.
const CONSTRUCTS: [Construct; 12] = [
    ("`match`", |form| matches!(form, Form::Match(..))),
    ("`fst` or `snd`", |form| matches!(form, Form::First | Form::Second)),
    ("`::`", |form| form == Form::Cons),
    ("`[]`", |form| form == Form::Nil),
    ("a pair", |form| form == Form::Pair),
    ("`let rec`", |form| matches!(form, Form::LetRec(_))),
    ("`<=`", |form| form == Form::AtMost),
    ("`*`", |form| form == Form::Multiply),
    ("`+`", |form| form == Form::Add),
    ("`if`", |form| form == Form::If),
    ("`let`", |form| matches!(form, Form::Let(_) | Form::LetRec(_))),
    ("an application", |form| form == Form::App),
];

pub struct Observation {
    pub case: Case,
    pub reply: Reply,
}

impl Observation {
    pub fn is_right(&self) -> bool {
        self.reply.is_right(&self.case)
    }

    fn is_circular(&self) -> bool {
        self.case.answer == Err(Stop::Circular)
    }

    /// Whether a wrong answer lacks some of what the program demands, and does not just demand more.
    fn is_lax(&self) -> bool {
        match (&self.reply.outcome, &self.case.answer) {
            (Outcome::Type(own), Ok(right)) => !own.is_instance_of(right),
            (_, answer) => answer.is_err(),
        }
    }
}

pub struct Diagnosis {
    /// For scripts.
    pub bug: &'static str,
    pub likely: String,
    /// The reference inferencer with these goes wrong on the smallest program as the student's seems to.
    pub(crate) model: Quirks,
}

pub fn diagnose(seen: &[Observation], smallest: &Observation, level: Level) -> Diagnosis {
    let plain = |bug, likely| Diagnosis { bug, likely, model: Quirks::NONE };
    let is_constant =
        seen.len() > 10 && seen.iter().all(|other| other.reply.outcome == smallest.reply.outcome);
    let failure = failure(&smallest.reply).map(|likely| plain(smallest.reply.kind(), likely));
    // A cycle that is let through can end in any of those, which is then only a symptom.
    let is_symptom = smallest.is_circular()
        && smallest.reply.suggests_cycle()
        && share(seen, |it| !it.is_circular(), |it| it.reply.is_answer()) >= 0.7;
    let failure = match failure {
        Some(failure) if !is_symptom => return failure,
        failure => failure,
    };
    if !is_constant && let Some(found) = (Evidence { seen, smallest, level }).known_bug() {
        return found;
    }
    let within = CONSTRUCTS
        .iter()
        .find(|(_, is_it)| share(seen, |it| !it.is_right(), |it| it.case.term.has(*is_it)) == 1.0);
    let within = within.map(|(name, _)| format!(" Every wrong answer is to a program with {name}."));
    let likely = match &smallest.reply.outcome {
        Outcome::Exception => {
            let likely = "A crash: it ends with an uncaught exception, and this program has a type.";
            return plain("crash", format!("{likely}{}", within.unwrap_or_default()));
        }
        Outcome::Refusal if is_constant => {
            "It refuses every program. Check that the command starts, reads the \
             program from standard input, and exits with status 0."
                .into()
        }
        Outcome::Type(_) if is_constant => "It gives the same type to every program. Check that it \
                                            reads the program from standard input."
            .into(),
        Outcome::Refusal => format!(
            "It refuses a program that has a type. Check the parser \
             and the rule for each construct in it.{}",
            within.unwrap_or_default()
        ),
        _ => format!(
            "No known bug gives these answers. Compare your rule for each \
             construct of this program with the steps.{}",
            within.unwrap_or_default()
        ),
    };
    failure.unwrap_or(plain("unknown", likely))
}

fn failure(reply: &Reply) -> Option<String> {
    Some(match &reply.outcome {
        Outcome::Crash(cause) => format!("A crash: {cause}. To refuse a program, exit with status 1."),
        Outcome::Hang => "A hang: it gave no answer within the time limit. It may loop, or wait for more \
                          input than the one line. If it is only slow to start, raise --timeout."
            .into(),
        Outcome::Flood => "A flood of output: it printed far too much. It should print one type.".into(),
        Outcome::Unreadable(cause) => format!(
            "An unreadable type. {cause} Print only the type on standard output, and all else \
             on standard error. To refuse a program, exit with status 1."
        ),
        _ => return None,
    })
}

/// Of the observations that are `among`, those that are `wanted`; or 0 if there are none.
fn share(
    seen: &[Observation],
    among: impl Fn(&Observation) -> bool,
    wanted: impl Fn(&Observation) -> bool,
) -> f64 {
    let all: Vec<_> = seen.iter().filter(|it| among(it)).collect();
    all.iter().filter(|it| wanted(it)).count() as f64 / all.len().max(1) as f64
}

struct Evidence<'e> {
    seen: &'e [Observation],
    smallest: &'e Observation,
    level: Level,
}

impl Evidence<'_> {
    fn known_bug(&self) -> Option<Diagnosis> {
        if self.smallest.is_circular()
            && self.of_failures(|it| it.case.answer.is_ok()) == 0.0
            && self.of_failures(Observation::is_circular) > 0.5
        {
            return Some(self.family(Family::Occurs));
        }
        let fit = best_fit(self.seen, self.level);
        match self.culprit(&fit) {
            Some(bug) if fit.likeness >= SAME => {
                let likely = format!("{}: {}.", bug.family.title(), bug.advice);
                Some(Diagnosis { bug: bug.family.name(), likely, model: fit.quirks() })
            }
            Some(bug) if fit.likeness >= ALIKE => {
                let mut diagnosis = self.family(widened(bug.family));
                if bug.advice != bug.family.advice() {
                    diagnosis.likely += &format!(" The closest known bug: {}.", bug.advice);
                }
                Some(diagnosis)
            }
            _ => self.by_symptoms().map(|family| self.family(family)),
        }
    }

    /// The one that the smallest program shows.
    fn culprit(&self, fit: &Fit) -> Option<&'static Bug> {
        let case = &self.smallest.case;
        let alone = fit.bugs.iter().find(|bug| case.exposes(fit.style.with(bug.quirk)));
        alone.or(fit.bugs.first().filter(|_| case.exposes(fit.quirks()))).copied()
    }

    fn by_symptoms(&self) -> Option<Family> {
        let facts = |it: &Observation| {
            let mut inference = Inference::new(Quirks::NONE);
            let _ = inference.run(&it.case.term);
            (inference.has_held_back, inference.has_instantiated)
        };
        let is_lax = self.of_failures(Observation::is_lax) >= 0.7;
        // Pairs and lists may be typed through polymorphic constants, which the same bug then reaches.
        let lacks_polymorphism = || {
            let is_polymorphic = |it: &Observation| facts(it).1 || it.case.level == Level::Data;
            let needs_it = |it: &Observation| it.case.exposes(Quirks::of(Quirk::Monomorphic));
            is_polymorphic(self.smallest)
                && self.of_failures(is_polymorphic) >= NEARLY_ALL
                && share(self.seen, needs_it, |it| !it.is_right()) >= ALIKE
        };
        let (holds_back, instantiates) = facts(self.smallest);
        if holds_back
            && is_lax
            && self.of_failures(|it| facts(it).0) >= NEARLY_ALL
            && self.model(Family::Generalization).is_some()
        {
            Some(Family::Generalization)
        } else if (instantiates && self.of_failures(|it| facts(it).1) >= 0.75)
            || (!is_lax && lacks_polymorphism())
        {
            Some(Family::Instantiation)
        } else {
            self.model(Family::Substitution).filter(|_| is_lax).map(|_| Family::Substitution)
        }
    }

    fn of_failures(&self, wanted: impl Fn(&Observation) -> bool) -> f64 {
        share(self.seen, |it| !it.is_right(), wanted)
    }

    fn family(&self, family: Family) -> Diagnosis {
        let likely = format!("{}: {}.", family.title(), family.advice());
        Diagnosis { bug: family.name(), likely, model: self.model(family).unwrap_or_default() }
    }

    /// A bug of the family that shows in the smallest program: if possible, with the student's own answer.
    fn model(&self, family: Family) -> Option<Quirks> {
        let Observation { case, reply } = self.smallest;
        let bugs = BUGS.iter().filter(|bug| widened(bug.family) == family);
        let models = bugs.flat_map(|bug| styles(self.level).into_iter().map(|style| style.with(bug.quirk)));
        let showing = models.filter(|&quirks| case.exposes(quirks));
        showing.min_by_key(|&quirks| !reply.agrees_with(infer(&case.term, quirks).as_ref().ok()))
    }
}

/// These two are told apart only where the answers are the same.
fn widened(family: Family) -> Family {
    if matches!(family, Family::Unapplied | Family::Composition) { Family::Substitution } else { family }
}

//! Finds the bugs with which the reference inferencer answers most like the student's.

use super::Observation;
use crate::bugs::{BUGS, Bug, Quirk, Quirks};
use crate::generate::differs;
use crate::reference::{Stop, infer};
use crate::term::Level;

const MOST_BUGS: usize = 3;
/// What one more bug must add to the likeness.
const LEAST_GAIN: f64 = 0.02;
/// The credit for a program on which both are wrong, but not alike.
const BOTH_WRONG: f64 = 0.4;

pub struct Fit {
    /// The quirks that are no bugs.
    pub style: Quirks,
    /// The one that explains most is the first.
    pub bugs: Vec<&'static Bug>,
    /// From 0 to 1, over the programs on which either is wrong.
    pub likeness: f64,
}

impl Fit {
    pub fn quirks(&self) -> Quirks {
        self.bugs.iter().fold(self.style, |quirks, bug| quirks.with(bug.quirk))
    }
}

pub fn styles(level: Level) -> Vec<Quirks> {
    let mut styles = vec![Quirks::NONE];
    let monomorphic = (level == Level::Simple).then_some(Quirk::Monomorphic);
    for quirk in
        [Quirk::AppliesAtEnd, Quirk::BindsRight, Quirk::CallsConstants].into_iter().chain(monomorphic)
    {
        styles.extend(styles.clone().iter().map(|style| style.with(quirk)));
    }
    styles
}

/// Adds the bug that helps most, for as long as one helps.
pub fn best_fit(seen: &[Observation], level: Level) -> Fit {
    // Without the occurs check any wrong answer fits, so it would hide another bug that lets some cycles through.
    let misses_cycles = super::share(seen, Observation::is_circular, |seen| !seen.is_right()) >= 0.8;
    let bugs = BUGS.iter().filter(|bug| misses_cycles || bug.quirk != Quirk::NoOccursCheck);
    let mut best = Fit { style: Quirks::NONE, bugs: Vec::new(), likeness: 0.0 };
    while best.bugs.len() < MOST_BUGS && best.likeness + LEAST_GAIN < 1.0 {
        let (earlier, needed) = (best.bugs.clone(), best.likeness + LEAST_GAIN);
        for bug in bugs.clone() {
            for style in styles(level) {
                let mut fit = Fit { style, bugs: [&earlier[..], &[bug]].concat(), likeness: 0.0 };
                fit.likeness = likeness(seen, fit.quirks(), needed.max(best.likeness));
                if fit.likeness > needed.max(best.likeness) {
                    best = fit;
                }
            }
        }
        if best.bugs.len() == earlier.len() {
            break;
        }
    }
    best
}

/// Gives up, with 0, once it cannot be over `to_beat`.
fn likeness(seen: &[Observation], quirks: Quirks, to_beat: f64) -> f64 {
    let wrong = seen.iter().filter(|seen| !seen.is_right()).count() as f64;
    let (mut credit, mut count) = (wrong, wrong);
    for observation @ Observation { case, reply } in seen {
        let answer = infer(&case.term, quirks);
        let is_astray = answer == Err(Stop::Astray);
        match (observation.is_right(), differs(&answer, &case.answer)) {
            (true, false) => {}
            (true, true) => count += 1.0,
            (false, false) => credit -= 1.0,
            (false, true) if is_astray || reply.agrees_with(answer.as_ref().ok()) => {}
            (false, true) => credit -= 1.0 - BOTH_WRONG,
        }
        if credit / count <= to_beat {
            return 0.0;
        }
    }
    credit / count
}

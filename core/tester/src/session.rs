//! One test, from the first program to the report.

use crate::diagnosis::{Diagnosis, Observation, diagnose};
use crate::generate::Case;
use crate::link::Link;
use crate::reference::Stop;
use crate::reply::{Outcome, Reply, Run};
use crate::shrink::smaller;
use crate::term::Level;
use std::collections::HashMap;

/// Each hang costs the time limit, and a stack that overflows can cost as much.
const MOST_HANGS: usize = 4;
/// How many failures are shrunk, and how many runs that may take in all.
const SHRUNK: usize = 3;
const MOST_SHRINKING_RUNS: usize = 200;

pub struct Report {
    /// How many programs were run, with those for shrinking.
    pub tried: usize,
    /// Of the test's own programs: for each level that has any, those with a type and those with none.
    pub levels: Vec<(Level, [Tally; 2])>,
    /// How many of them were not run, after too many hangs or crashes. They count as wrong.
    pub skipped: usize,
    pub smallest: Option<Counterexample>,
}

#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub right: usize,
    pub count: usize,
}

pub struct Counterexample {
    pub case: Case,
    pub reply: Reply,
    pub diagnosis: Diagnosis,
    pub link: Link,
}

#[derive(Clone, Copy)]
pub enum Progress {
    Testing { done: usize, wrong: usize },
    Shrinking,
}

/// Runs the inferencer on a source.
type Runner<'r, Error> = &'r mut dyn FnMut(&str, Progress) -> Result<Run, Error>;

pub fn test<Error>(mut cases: Vec<Case>, level: Level, run: Runner<Error>) -> Result<Report, Error> {
    let mut session = Session { run, seen: Vec::new(), index: HashMap::new(), hangs: 0, lost_in_cycles: 0 };
    cases.sort_by_key(Case::weight);
    let (mut tallies, mut failures) = ([[Tally::default(); 2]; Level::ALL.len()], Vec::new());
    for (done, case) in cases.iter().enumerate() {
        let asked = session.ask(case, Progress::Testing { done, wrong: failures.len() })?;
        let is_right = asked.is_some_and(|at| session.seen[at].is_right());
        let tally = &mut tallies[case.level as usize][usize::from(case.answer.is_err())];
        (tally.right, tally.count) = (tally.right + usize::from(is_right), tally.count + 1);
        failures.extend(asked.filter(|_| !is_right));
    }
    let tested = session.seen.len();
    for &failure in failures.iter().take(SHRUNK) {
        session.shrink(failure, level, tested + MOST_SHRINKING_RUNS)?;
    }
    let wrong = session.seen.iter().filter(|seen| !seen.is_right());
    let smallest = wrong.min_by_key(|seen| seen.case.weight()).map(|smallest| {
        let diagnosis = diagnose(&session.seen, smallest, level);
        let link = Link::new(&smallest.case, diagnosis.model);
        Counterexample { case: smallest.case.clone(), reply: smallest.reply.clone(), diagnosis, link }
    });
    let levels =
        Level::ALL.into_iter().zip(tallies).filter(|(_, [typed, refused])| typed.count + refused.count > 0);
    Ok(Report {
        tried: session.seen.len(),
        levels: levels.collect(),
        skipped: cases.len() - tested,
        smallest,
    })
}

struct Session<'r, Error> {
    run: Runner<'r, Error>,
    seen: Vec<Observation>,
    index: HashMap<String, usize>,
    hangs: usize,
    /// Hangs, crashes and floods on programs whose type would be circular. These end only the asking of such
    /// programs, since the answers to the others are what shows that the occurs check is the cause.
    lost_in_cycles: usize,
}

impl<Error> Session<'_, Error> {
    /// The place of its observation, or none if it is not run.
    fn ask(&mut self, case: &Case, progress: Progress) -> Result<Option<usize>, Error> {
        let is_circular = case.answer == Err(Stop::Circular);
        let is_given_up = self.hangs >= MOST_HANGS || (is_circular && self.lost_in_cycles >= MOST_HANGS);
        if is_given_up || self.index.contains_key(&case.source) {
            return Ok(self.index.get(&case.source).copied());
        }
        let reply = Reply::of((self.run)(&case.source, progress)?);
        match reply.outcome {
            Outcome::Hang | Outcome::Crash(_) | Outcome::Flood if is_circular => self.lost_in_cycles += 1,
            Outcome::Hang => self.hangs += 1,
            _ => {}
        }
        self.index.insert(case.source.clone(), self.seen.len());
        self.seen.push(Observation { case: case.clone(), reply });
        Ok(Some(self.seen.len() - 1))
    }

    fn shrink(&mut self, failure: usize, level: Level, most_runs: usize) -> Result<(), Error> {
        for case in smaller(&self.seen[failure].case, level) {
            if self.seen.len() >= most_runs {
                break;
            }
            if let Some(at) = self.ask(&case, Progress::Shrinking)?.filter(|&at| !self.seen[at].is_right()) {
                return self.shrink(at, level, most_runs);
            }
        }
        Ok(())
    }
}

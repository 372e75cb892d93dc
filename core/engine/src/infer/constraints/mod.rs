//! Pottier's inference by constraints: first a formula, linear in the size of the program, then a solver.
//!
//! The formula is kept as its lines in reading order, which is also the order of solving.

mod generate;
mod rounds;
mod solve;

use crate::domain::Domain;
use crate::kernel::DefinitionId;
use crate::state::{Run, Stop};

pub fn infer(run: &mut Run, domain: &mut dyn Domain, phrase: DefinitionId) -> Result<(), Stop> {
    let (first, is_recorded) = (run.log.formula.next_id(), run.is_recording());
    let result = generate::phrase(run, phrase).map_err(Stop::from).and_then(|()| {
        let lines = first..run.log.formula.next_id();
        solve::solve(run, domain, lines)?;
        domain.finish(run, phrase)
    });
    if !is_recorded {
        run.log.formula.truncate(first);
        run.log.rounds.split_off(&first);
    }
    result
}

//! Pottier's inference by constraints: first a formula, linear in the size of the program, then a solver.
//!
//! The formula is kept as its lines in reading order, which is also the order of solving.

mod generate;
mod solve;

use super::run::{Run, Stop};
use crate::kernel::DefinitionId;

pub fn infer(run: &mut Run, phrase: DefinitionId) -> Result<(), Stop> {
    let (first, is_recorded) = (run.log.formula.next_id(), run.is_recording());
    let result = generate::phrase(run, phrase).map_err(Stop::from).and_then(|()| solve::solve(run, first));
    if !is_recorded {
        run.log.formula.truncate(first);
    }
    result
}

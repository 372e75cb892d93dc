//! Inference: six algorithms, run over a program one top-level phrase at a time.

mod arrangement;
mod by_hand;
mod calls;
mod constraints;
mod disambiguation;
mod equations;
pub mod explicit;
mod j;
mod m;
mod retype;
mod robinson;
mod signatures;
mod w;
mod wand;

pub use crate::state::{Clash, Cut, Run, Scheme, SolveError, Split, Typing, Violation};
pub use disambiguation::disambiguate;
pub use retype::Retyper;
pub use wand::expanded_use;

use crate::domain::{self, Domain};
use crate::kernel::{DefinitionId, Kernel, LoweringError, Phrase, Rules};
use crate::limits::WORK;
use crate::log::{CallId, EquationId, ItemId, Log};
use crate::types::{Graph, Label, Level, Moment, Ty};
use crate::{Algorithm, ErrorKind};

/// All that inference found.
pub struct Inference {
    pub rules: Rules,
    pub algorithm: Algorithm,
    pub graph: Graph,
    pub typing: Typing,
    pub log: Log,
    /// One for each phrase, up to the one that ran into a limit.
    pub outcomes: Vec<Outcome>,
}

/// How many steps may be recorded, and how much work may be done.
#[derive(Clone, Copy)]
pub struct Budget {
    pub steps: usize,
    pub work: u64,
}

pub struct Outcome {
    pub failure: Option<PhraseError>,
    /// What the phrase added to the graph and the log lies between these.
    pub start: Position,
    pub end: Position,
}

#[derive(Clone, Copy)]
pub struct Position {
    pub steps: Moment,
    pub ty: Ty,
    pub equation: EquationId,
    pub call: CallId,
    pub item: ItemId,
}

pub enum PhraseError {
    Lowering(LoweringError),
    Solve(SolveError),
}

impl PhraseError {
    pub fn kind(&self) -> ErrorKind {
        match self {
            PhraseError::Lowering(fault) => fault.kind,
            PhraseError::Solve(SolveError::Limit(_)) => ErrorKind::Limit,
            PhraseError::Solve(SolveError::Violation(refusal)) => refusal.kind(),
            PhraseError::Solve(SolveError::Clash(clash)) if clash.occurs => ErrorKind::Occurs,
            PhraseError::Solve(SolveError::Clash(_)) => ErrorKind::Mismatch,
        }
    }
}

impl Inference {
    /// With `max_steps` of 0, nothing is recorded.
    pub fn run(kernel: &Kernel, rules: Rules, algorithm: Algorithm, max_steps: usize) -> Inference {
        Inference::within(kernel, rules, algorithm, Budget { steps: max_steps, work: WORK })
    }

    pub fn within(kernel: &Kernel, rules: Rules, algorithm: Algorithm, budget: Budget) -> Inference {
        let mut run = Run::new(kernel, rules, budget.steps);
        run.graph.set_work_left(budget.work);
        run.graph.expect(kernel.nodes.len());
        run.log.expect(kernel.nodes.len().min(budget.steps / 5));
        let mut domain = domain::of(kernel, rules.system);
        let mut outcomes = Vec::with_capacity(kernel.phrases.len());
        for phrase in &kernel.phrases {
            let start = position(&run);
            open_phrase(&mut run, algorithm, phrase);
            run.graph.set_checkpoint();
            let failure = infer_phrase(&mut run, &mut *domain, algorithm, phrase).err();
            let is_limit = matches!(failure, Some(PhraseError::Solve(SolveError::Limit(_))));
            if let Some(definition) = phrase.definition.filter(|_| failure.is_some()) {
                run.roll_back();
                domain.abandon(&mut run);
                run.give_up_on(definition);
            }
            outcomes.push(Outcome { failure, start, end: position(&run) });
            if is_limit {
                break;
            }
        }
        let Run { graph, bounds, mut typing, log, .. } = run;
        typing.facts = bounds.facts;
        Inference { rules, algorithm, graph, typing, log, outcomes }
    }

    pub fn is_ok(&self) -> bool {
        self.outcomes.iter().all(|outcome| outcome.failure.is_none())
    }
}

fn position(run: &Run) -> Position {
    let log = &run.log;
    Position {
        steps: log.steps.len() as Moment,
        ty: run.graph.next(),
        equation: log.equations.next_id(),
        call: log.calls.next_id(),
        item: log.formula.next_id(),
    }
}

fn open_phrase(run: &mut Run, algorithm: Algorithm, phrase: &Phrase) {
    run.start_phrase();
    if let Some(definition) = phrase.definition {
        (run.algorithm, run.phrase) = (algorithm, definition);
        let origin = run.kernel.definitions[definition].bindings[0].value;
        for &binder in &phrase.assumes {
            let label = if algorithm == Algorithm::Wand { Label::Name(binder, 0) } else { Label::Fresh };
            let ty = run.graph.variable(label, origin, Level::TOP);
            run.assign(binder, ty);
            run.typing.open.push(binder);
        }
    }
}

fn infer_phrase(
    run: &mut Run,
    domain: &mut dyn Domain,
    algorithm: Algorithm,
    phrase: &Phrase,
) -> Result<(), PhraseError> {
    match (&phrase.fault, phrase.definition) {
        (Some(fault), _) => Err(PhraseError::Lowering(fault.clone())),
        (None, Some(definition)) => {
            infer_definition(run, domain, algorithm, definition).map_err(PhraseError::Solve)
        }
        (None, None) => Ok(()),
    }
}

fn infer_definition(
    run: &mut Run,
    domain: &mut dyn Domain,
    algorithm: Algorithm,
    definition: DefinitionId,
) -> Result<(), SolveError> {
    match algorithm {
        _ if run.rules.features().is_explicit => explicit::infer(run, definition),
        Algorithm::Wand => wand::infer(run, domain, definition),
        Algorithm::W => w::infer(run, domain, definition),
        Algorithm::J => j::infer(run, domain, definition),
        Algorithm::ByHand => by_hand::infer(run, domain, definition),
        Algorithm::M => m::infer(run, domain, definition),
        _ => constraints::infer(run, domain, definition),
    }?;
    domain.finish(run, definition)?;
    if !run.kernel.classes.groups.is_empty() {
        signatures::check(run, definition)?;
    }
    if algorithm != Algorithm::Constraints && run.kernel.signature_checks.contains_key(&definition) {
        signatures::check_value(run, definition)?;
    }
    run.conclude(definition)
}

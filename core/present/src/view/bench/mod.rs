//! The unification bench: the reader's own equations, solved by the unifier of the algorithm `wand`.
//!
//! The steps are that unifier's rewrites and, if none fails, one more that states the result.

mod names;
#[cfg(test)]
mod tests;

use super::model::{DefinitionView, Frame, FrameRequest, Mark, Overview, Panel, PhaseRun, Problem, Row};
use super::model::{NameGroup, Rich, Timeline, Typed};
use super::panel::Window;
use super::worksheet::Heading;
use super::{Offsets, answer, frame, overview_of};
use crate::analysis::{Analysis, Program};
use crate::explain::{Namings, Scene, Told, joined, math, rich};
use crate::infer::{Inference, PhraseError, SolveError};
use crate::kernel::equations;
use crate::kernel::{Kernel, LoweringError, Rules, Span};
use crate::limits::STEPS;
use crate::log::EquationId;
use crate::types::Ty;
use crate::{ErrorKind, Notation, Options, Phase, Units};

/// The result lists at most this many of the unifier's variables.
const MOST_LISTED: usize = 100;

pub struct Bench {
    analysis: Analysis,
    namings: Namings,
    names: Vec<NameGroup>,
}

impl Bench {
    pub fn new(source: &str, units: Units) -> Bench {
        let mut analysis = Analysis::new("", &Options::default(), 0);
        (analysis.source, analysis.offsets) = (source.into(), Offsets::new(source, units));
        let mut names = Vec::new();
        analysis.program = equations::read(source).and_then(|read| {
            names = names::groups(source, &analysis.offsets, &read);
            analysis.options.notation = if read.has_quotes() { Notation::Ocaml } else { Notation::Textbook };
            solve(equations::lower(&read)?, &analysis.options)
        });
        Bench { namings: Namings::new(&analysis), analysis, names }
    }

    fn scene(&self, step: u32) -> Option<Scene<'_>> {
        Scene::new(&self.analysis, &self.namings, 0, step).filter(|scene| !scene.kernel.nodes.is_empty())
    }

    pub fn steps(&self) -> u32 {
        self.scene(0).map_or(0, |scene| scene.log().steps.len() as u32 + u32::from(scene.inference.is_ok()))
    }

    /// The overview has only one definition.
    pub fn definition_at(&self, _step: u32) -> u32 {
        0
    }

    pub fn heading(&self, step: u32) -> Option<Heading> {
        self.scene(step)?.heading()
    }

    /// Its one definition has a result for each variable that the unifier maps.
    pub fn overview(&self) -> Overview {
        if self.analysis.program.is_err() {
            return overview_of(&self.analysis, answer(&self.analysis));
        }
        let (steps, notation) = (self.steps(), self.analysis.options.notation);
        let mut overview = Overview { steps, notation, ..super::overview("", &Options::default()) };
        let Some(end) = self.scene(steps) else { return overview };
        overview.names.clone_from(&self.names);
        if let Some(failure) = &end.outcome().failure {
            let Told { text, span, .. } = end.narrate();
            overview.answer.ok = false;
            overview.problems.push(Problem {
                kind: failure.kind(),
                title: "No unifier".into(),
                message: text,
                blame: span.map(|span| self.analysis.offsets.range(span)).into_iter().collect(),
                slice: Vec::new(),
                step: Some(steps),
                story: Vec::new(),
                hints: Vec::new(),
            });
            return overview;
        }
        let solved = solved(end);
        if let more @ 1.. = solved.len().saturating_sub(MOST_LISTED) {
            overview.notices.push(format!("The last step shows {more} more variables."));
        }
        let mut lines: Vec<Rich> = solved.iter().take(MOST_LISTED).map(|&ty| mapping(end, ty)).collect();
        lines.extend(solved.is_empty().then(|| rich!["the identity"]));
        overview.definitions.push(DefinitionView {
            results: lines.into_iter().map(|ty| Typed { name: None, ty }).collect(),
            title: "Most general unifier".into(),
            range: Default::default(),
            first_step: Some(1),
            failed: false,
        });
        overview
    }

    /// In the environment's place stand the given equations, under the substitution so far.
    pub fn frame(&self, request: FrameRequest) -> Frame {
        let (step, steps) = (request.step.min(self.steps()), self.steps());
        let blank = frame(None, request);
        let Some(scene) = self.scene(step) else {
            let empty = || Panel { empty: blank.work.empty.clone(), ..blank.work.clone() };
            let titled = |title: &str| Panel { title: title.into(), ..empty() };
            let narration =
                rich!["There is nothing to step through yet. Type an equation, or pick an example."];
            return Frame {
                narration,
                work: titled("Equations"),
                environment: titled(GIVEN),
                ..blank.clone()
            };
        };
        let told = match scene.step() {
            Some(_) => scene.narrate(),
            None if step == 0 => unruled("Start", rich![START]),
            None => unruled("Solved", conclusion(scene)),
        };
        let last_phase = scene.phase(steps).unwrap_or(Phase::Unify);
        let runs = [(Phase::Unify, 1, steps - 1), (last_phase, steps, steps)];
        let runs = if last_phase == Phase::Unify { &[(Phase::Unify, 1, steps)] } else { &runs[..] };
        let runs = runs.iter().filter(|(_, first, last)| first <= last);
        Frame {
            step,
            phase: scene.phase(step),
            range: told.span.map(|span| self.analysis.offsets.range(span)),
            title: told.title,
            narration: told.text,
            rule: told.rule,
            work: Panel { empty: "No equation is left.".into(), ..scene.equations_panel(request.work_from) },
            environment: given_panel(scene, request.environment_from),
            substitution: scene.substitution_panel(request.substitution_from),
            timeline: Timeline {
                last: steps,
                runs: runs.map(|&(phase, first, last)| PhaseRun { phase, first, last }).collect(),
                next_phase: steps,
                ..blank.timeline
            },
        }
    }
}

const GIVEN: &str = "As given, substituted";

const START: &str = "A unifier is a substitution that makes the two sides of every equation the same. Each step \
                     rewrites the first equation by one of Martelli and Montanari’s rules, until none is left \
                     or one cannot hold.";

fn solve(kernel: Kernel, options: &Options) -> Result<Program, LoweringError> {
    let inference = Inference::of_equations(&kernel, Rules::new(&kernel, options), STEPS);
    let is_limit = matches!(inference.outcomes[0].failure, Some(PhraseError::Solve(SolveError::Limit(_))));
    if is_limit || inference.log.cut_short || kernel.types.overflowed {
        let message = "These equations take more work than the limit allows. Try fewer, or smaller ones.";
        return Err(LoweringError { kind: ErrorKind::Limit, message: message.into(), span: Span::default() });
    }
    Ok(Program { kernel, inference, check: None })
}

fn unruled(title: &str, text: Rich) -> Told {
    Told { title: title.into(), text, rule: None, span: None }
}

fn unknowns(scene: Scene) -> impl Iterator<Item = Ty> {
    scene.graph().variables_among(scene.outcome().start.ty..scene.outcome().end.ty)
}

/// The unknowns that the unifier maps, in the order that they were written.
fn solved(end: Scene) -> Vec<Ty> {
    unknowns(end).filter(|&ty| end.graph().resolve(ty) != ty).collect()
}

fn mapping(end: Scene, unknown: Ty) -> Rich {
    rich![end.own(unknown), math(" ↦ "), end.ty(unknown)]
}

fn conclusion(end: Scene) -> Rich {
    let mappings = joined(solved(end).into_iter().map(|ty| mapping(end, ty)), ", ");
    if mappings.is_empty() {
        return rich![
            "No equation is left, and no variable had to change: the most general unifier is the identity."
        ];
    }
    let free = joined(unknowns(end).filter(|&ty| end.graph().resolve(ty) == ty).map(|ty| end.own(ty)), ", ");
    let others = match free.is_empty() {
        true => rich!["It leaves no variable free, so the equations have no other solution."],
        false => rich!["Every other unifier is an instance of it, with some type put for ", free, "."],
    };
    rich!["No equation is left. The most general unifier is ", math("{"), mappings, math("}"), ". ", others]
}

fn given_panel(scene: Scene, from: Option<u32>) -> Panel {
    let given: Vec<_> = scene.kernel.nodes.iter().map(|(node, _)| node).collect();
    // The unifier finishes each equation before it starts on the next.
    let next = scene.log().steps.get(scene.moment as usize).map(|step| step.node);
    let failed = scene.step().filter(|step| step.event.is_failure()).map(|step| step.node);
    let focus = failed.or(next).map_or(given.len(), |node| node.0 as usize);
    Window { title: GIVEN, empty: "", from, focus }.over(&given, |index, &node| {
        let mark = match index {
            _ if failed == Some(node) => Mark::Failed,
            _ if index < focus => Mark::Done,
            _ => Mark::Plain,
        };
        Row::new(scene.equation(EquationId(node.0)), mark).from(&scene, node, 0)
    })
}

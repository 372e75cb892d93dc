//! All that does not depend on the step: the answer, the definitions and the problems.

use super::model::{CheckProblem, DefinitionView, Overview, Problem, Typed};
use super::other_reading::other_reading;
use super::results::Results;
use super::syntax_in_use::syntax_in_use;
use crate::analysis::{Analysis, Program};
use crate::diagnose::outline::Outline;
use crate::diagnose::warnings::lints;
use crate::explain::{Namings, Scene, code, math, plain, problems, rich, shortened, warning, warnings};
use crate::limits::{EXPLAINED_ERRORS, STEPS};
use crate::types::Graph;
use crate::types::with_ascii_dimensions;
use crate::{Answer, Binding, Edit, Error, Fix, Options, Warning};
use std::iter::zip;

/// The overview of a run that records no steps.
pub fn overview(source: &str, options: &Options) -> Overview {
    let analysis = Analysis::new(source, options, 0);
    overview_of(&analysis, answer(&analysis))
}

/// The answer, if the program is accepted. No time goes into explaining a refusal.
pub fn accepted(source: &str, options: &Options) -> Option<Answer> {
    let analysis = Analysis::new(source, options, 0);
    analysis.program.as_ref().is_ok_and(|program| program.inference.is_ok()).then(|| answer(&analysis))
}

pub fn answer(analysis: &Analysis) -> Answer {
    let errors: Vec<_> = problems(analysis, &Namings::new(analysis)).map(Error::from).collect();
    let ok = errors.is_empty();
    let mut answer = Answer {
        ok,
        syntax: analysis.options.syntax,
        ty: None,
        written: None,
        bindings: Vec::new(),
        assumptions: Vec::new(),
        checked: false,
        error: errors.first().cloned(),
        errors,
        warnings: Vec::new(),
    };
    if let Ok(Program { kernel, inference, check }) = &analysis.program {
        for (span, lint) in lints(kernel, inference) {
            let (kind, message) = warning(&lint);
            answer.warnings.push(Warning { kind, message, span: analysis.offsets.range(span) });
        }
        answer.checked = *check == Some(Ok(()));
        let (plain, written) = (analysis.expanded_results(), analysis.results(kernel.language().notation));
        let binding = |name: &String, ty: &str, written: &String| Binding {
            name: name.clone(),
            ty: with_ascii_dimensions(ty),
            written: written.clone(),
        };
        let last = |results: &Results| {
            let (_, ty) = results.phrases.last()?.first().filter(|(name, _)| ok && name.is_none())?;
            Some(ty.clone())
        };
        answer.ty = last(&plain).map(|ty| with_ascii_dimensions(&ty));
        answer.written = last(&written);
        answer.bindings = zip(plain.phrases.iter().flatten(), written.phrases.iter().flatten())
            .filter_map(|((name, ty), (_, written))| Some(binding(name.as_ref()?, ty, written)))
            .collect();
        answer.assumptions = zip(&plain.assumptions, &written.assumptions)
            .map(|((name, ty), (_, written))| binding(name, ty, written))
            .collect();
    }
    answer
}

impl From<Problem> for Error {
    fn from(Problem { kind, message, blame, slice, hints, .. }: Problem) -> Error {
        let fixes = hints.into_iter().filter_map(|hint| {
            let fix = hint.fix.filter(|fix| !fix.edits.is_empty())?;
            let edits =
                fix.edits.into_iter().map(|edit| Edit { span: edit.range, text: edit.text }).collect();
            Some(Fix { message: plain(if hint.text.is_empty() { &fix.label } else { &hint.text }), edits })
        });
        Error { kind, message: plain(&message), blame, slice, fixes: fixes.collect() }
    }
}

pub fn overview_of(analysis: &Analysis, answer: Answer) -> Overview {
    let Options { algorithm, notation, .. } = analysis.options;
    let mut overview = Overview {
        in_use: syntax_in_use(analysis, &answer),
        answer,
        algorithm,
        notation,
        steps: 0,
        definitions: Vec::new(),
        assumptions: Vec::new(),
        problems: problems(analysis, &Namings::new(analysis)).collect(),
        warnings: Vec::new(),
        objection: objection(analysis),
        notices: Vec::new(),
        names: Vec::new(),
    };
    let Ok(program) = &analysis.program else { return overview };
    let results = analysis.results(notation);
    overview.steps = program.inference.log.steps.len() as u32;
    overview.assumptions =
        results.assumptions.iter().map(|(name, ty)| rich![code(name), math(" : "), math(ty)]).collect();
    overview.definitions = definitions(analysis, program, &results);
    overview.warnings.extend(warnings(&program.kernel, program.inference.rules));
    if program.check.is_some_and(|verdict| verdict.is_err()) && program.objection().is_none() {
        overview
            .notices
            .push("The derivation is too large for the checker, so the answer is not checked.".into());
    }
    overview.notices.extend(analysis.replaced.map(|asked| {
        format!(
            "The algorithm {} does not cover classes, so these are the steps of constraints. \
             The preset haskell-simple (“Haskell, without classes”) takes every algorithm.",
            asked.name()
        )
    }));
    overview.notices.extend(other_reading(analysis, program));
    if program.inference.log.cut_short {
        overview
            .notices
            .push(format!("Only the first {STEPS} steps are kept. The answer is that of the whole program."));
    }
    if let more @ 1.. = program.failures().count().saturating_sub(EXPLAINED_ERRORS) {
        overview
            .notices
            .push(format!("Only the first {EXPLAINED_ERRORS} errors are explained; there are {more} more."));
    }
    overview
}

fn objection(analysis: &Analysis) -> Option<CheckProblem> {
    let program = analysis.program.as_ref().ok()?;
    let (kernel, objection) = (&program.kernel, program.objection()?);
    let (span, namings) = (kernel.nodes[objection.node].span, Namings::new(analysis));
    let phrase = Outline { kernel, source: &analysis.source }.phrase_of(objection.node);
    let message = Scene::new(analysis, &namings, phrase, Graph::END)?.objection(objection);
    Some(CheckProblem { message, range: analysis.offsets.range(span) })
}

fn definitions(
    analysis: &Analysis,
    Program { kernel, inference, .. }: &Program,
    results: &Results,
) -> Vec<DefinitionView> {
    let phrases = kernel.phrases.iter().zip(&inference.outcomes).zip(&results.phrases);
    let views = phrases.filter_map(|((phrase, outcome), results)| {
        let names =
            kernel.definitions[phrase.definition?].binders().map(|binder| &*kernel.binders[binder].name);
        let names = names.filter(|name| !name.is_empty()).collect::<Vec<_>>().join(", ");
        Some(DefinitionView {
            results: results
                .iter()
                .map(|(name, ty)| Typed { name: name.clone(), ty: vec![math(ty)] })
                .collect(),
            title: shortened(if names.is_empty() { phrase.span.of(&analysis.source) } else { &names }),
            range: analysis.offsets.range(phrase.span),
            first_step: (outcome.start.steps < outcome.end.steps).then_some(outcome.start.steps + 1),
            failed: outcome.failure.is_some(),
        })
    });
    views.collect()
}

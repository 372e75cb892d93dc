//! Everything that one step shows.

use super::model::{Frame, FrameRequest, Mark, Panel, Row, Timeline};
use super::panel::Window;
use crate::Algorithm;
use crate::explain::{Scene, Told, math, rich};

/// There is no scene if the program has no steps.
pub fn frame(scene: Option<Scene>, request: FrameRequest) -> Frame {
    let Some(scene) = scene else { return blank() };
    let Told { title, text, rule, span } = scene.narrate();
    Frame {
        step: request.step,
        phase: scene.phase(request.step),
        range: span.map(|span| scene.analysis.offsets.range(span)),
        title,
        narration: text,
        rule,
        work: match scene.inference.algorithm {
            _ if scene.is_coarse() && request.step > 0 && !scene.is_by_hand() => {
                scene.moves_panel(request.work_from)
            }
            _ if scene.is_explicit() => scene.calls_panel(request.work_from),
            _ if request.step == 0 => task(&scene),
            Algorithm::Wand if scene.is_expanding() => scene.expansion_panel(request.work_from),
            Algorithm::Wand => scene.equations_panel(request.work_from),
            Algorithm::W | Algorithm::J | Algorithm::M => scene.calls_panel(request.work_from),
            Algorithm::ByHand => scene.by_hand_panel(request.work_from),
            _ => scene.formula_panel(request.work_from),
        },
        environment: scene.environment_panel(request.environment_from),
        substitution: scene.substitution_panel(request.substitution_from),
        timeline: scene.timeline(),
    }
}

/// What a step says, without the panels and the timeline, whose cost grows with the definition.
pub fn brief_frame(scene: Scene) -> Frame {
    let Told { title, text, rule, span } = scene.narrate();
    let (step, range) = (scene.moment, span.map(|span| scene.analysis.offsets.range(span)));
    Frame { step, phase: scene.phase(step), range, title, narration: text, rule, ..blank() }
}

/// What the algorithm is about to work out.
fn task(scene: &Scene) -> Panel {
    let values = scene.kernel.phrases[scene.phrase]
        .definition
        .iter()
        .flat_map(|&id| &scene.kernel.definitions[id].bindings);
    let values: Vec<_> = values.map(|binding| binding.value).collect();
    let (title, before, after) = match scene.inference.algorithm {
        Algorithm::Wand => ("Equations", "⟦", "⟧ = ?"),
        Algorithm::W => ("Calls", "W(Γ, ", ") = ?"),
        Algorithm::J => ("Calls", "J(Γ, ", ") = ?"),
        Algorithm::ByHand => ("Judgements", "⊢ ", " : ?"),
        Algorithm::M => ("Calls", "M(Γ, ", ", ?)"),
        _ => ("Constraint", "⟦", " : ?⟧"),
    };
    Window { title, empty: "", from: None, focus: 0 }.over(&values, |_, &value| Row {
        note: rich!["the type to find"],
        ..Row::new(rich![math(before), scene.term(value), math(after)], Mark::Plain).from(scene, value, 0)
    })
}

fn blank() -> Frame {
    let panel = |title| Window { title, empty: "Nothing to show.", from: None, focus: 0 }.blank();
    Frame {
        step: 0,
        phase: None,
        range: None,
        title: "No steps".into(),
        narration: rich!["There is nothing to step through yet. Type a program, or pick an example."],
        rule: None,
        work: panel("Working"),
        environment: panel("Environment"),
        substitution: panel("Substitution"),
        timeline: Timeline {
            definition: 0,
            first: 0,
            last: 0,
            runs: Vec::new(),
            previous_phase: 0,
            next_phase: 0,
            moves: Default::default(),
        },
    }
}

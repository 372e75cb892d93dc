//! A live block: its element, and what stands for that on paper and without JavaScript.

use super::{escaped, form, rich, unless_empty, with_code};
use crate::lesson::Lesson;
use crate::live::{Kind, Live, Outcome};
use crate::translation::{Version, versions};
use typewalk_core::export::ExportFormat;
use typewalk_core::view::figure::{FigureKind, FigureRequest};
use typewalk_core::view::{Overview, Typed};
use typewalk_core::{Run, Syntax, Trace, catalog};
use typewalk_tutor::Paper;
use typewalk_tutor::logic::Proof;
use typewalk_tutor::paper::Line;

pub fn write(lesson: &Lesson, index: usize, progress_key: &str, translates: bool) -> String {
    let live = &lesson.blocks[index];
    let mut title = live.block.value("title").unwrap_or_default().to_owned();
    let mut attributes: Vec<(&str, String)> = Vec::new();
    if matches!(live.kind, Kind::Program | Kind::Exercise) {
        attributes.extend(live.settings.attributes().into_iter().map(|(name, value)| (name, value.into())));
    }
    attributes.extend(live.block.value("views").map(|views| ("views", views.into())));
    attributes.extend(live.is_readonly.then(|| ("readonly", String::new())));
    attributes.extend((live.step > 0).then(|| ("step", live.step.to_string())));
    let (tag, text) = match live.kind {
        Kind::Program => ("type-walk", &live.block.body),
        Kind::Equations => ("unify-bench", &live.block.body),
        Kind::Formula => ("proof-search", &live.block.body),
        Kind::Exercise => {
            let number = lesson.blocks[..=index].iter().filter(|live| live.kind == Kind::Exercise).count();
            title = format!("Exercise {number}{}{title}", if title.is_empty() { "" } else { " · " });
            attributes.push(("progress", format!("{progress_key}/{}", live.id().unwrap_or_default())));
            ("type-exercise", &live.text)
        }
    };
    attributes.extend((!title.is_empty()).then(|| ("title", title.replace('`', ""))));
    let attributes: String =
        attributes.iter().map(|(name, value)| format!(r#" {name}="{}""#, escaped(value))).collect();
    format!(
        "<div class=\"block\" id=\"{}\">{}<{tag} class=\"live\"{attributes}>{}</{tag}>\n\
         <div class=\"paper\">{}{}</div></div>\n",
        escaped(&live.anchor),
        translates.then(|| languages(live)).flatten().unwrap_or_default(),
        escaped(text),
        unless_empty("p", "caption", &with_code(&title)),
        paper(live),
    )
}

/// Each option holds its version of the block.
fn languages(live: &Live) -> Option<String> {
    let (own, others) = versions(live)?;
    let menu = catalog::menus().into_iter().find(|menu| menu.option == "syntax")?;
    let label = |syntax: Syntax| {
        escaped(
            menu.choices
                .iter()
                .find(|choice| choice.value == syntax.name())
                .map_or("", |choice| choice.label),
        )
    };
    let options = others.iter().map(|Version { syntax, algorithm, text, step }| {
        let (value, text) = (syntax.name(), escaped(text));
        let preset = algorithm
            .map_or(String::new(), |it| format!(r#" data-preset="haskell-simple" data-algorithm="{it}""#));
        format!(
            r#"<option value="{value}" data-text="{text}" data-step="{step}"{preset}>{}</option>"#,
            label(*syntax)
        )
    });
    Some(format!(
        r#"<label class="language">Language <select><option value="">{}</option>{}</select></label>"#,
        label(own),
        options.collect::<String>()
    ))
}

fn paper(live: &Live) -> String {
    let result = live.overview().map(|overview| result(&overview)).unwrap_or_default();
    let outcome = match &live.outcome {
        Outcome::Exercise(paper) => return exercise(paper),
        Outcome::Program(trace, run) => {
            result
                + &run.as_deref().map(ending).unwrap_or_default()
                + &figure(live, trace).unwrap_or_default()
        }
        Outcome::Formula(proof) => verdict(proof),
        Outcome::Equations(_) | Outcome::Flawed => result,
    };
    let steps = live.pointed.iter().filter(|&(&step, _)| step > 0).map(|(step, frame)| {
        format!("<li><b>Step {step}, {}.</b> {}</li>", escaped(&frame.title), rich(&frame.narration))
    });
    let steps = unless_empty("ul", "steps", &steps.collect::<String>());
    code(&live.block.body) + &unless_empty("div", "outcome", &outcome) + &steps
}

pub(super) fn code(text: &str) -> String {
    if text.is_empty() { String::new() } else { format!("<pre><code>{}</code></pre>", escaped(text)) }
}

fn line(label: &str, html: &str) -> String {
    format!("<p><b>{}.</b> {html}</p>", escaped(label))
}

fn result(overview: &Overview) -> String {
    let assumptions = overview.assumptions.iter().map(|assumption| line("Assuming", &rich(assumption)));
    let types = overview.definitions.iter().filter(|definition| !definition.failed).map(|definition| {
        let typing = |Typed { name, ty }: &Typed| match name {
            Some(name) => format!("<p><code>{}</code> : {}</p>", escaped(name), rich(ty)),
            None => line("Type", &rich(ty)),
        };
        // Only the bench's result is of no part of the text.
        if definition.range == Default::default() {
            let mappings: Vec<_> = definition.results.iter().map(|typed| rich(&typed.ty)).collect();
            return line(&definition.title, &mappings.join(",&emsp;"));
        }
        definition.results.iter().map(typing).collect()
    });
    let problems = overview.problems.iter().map(|problem| line(&problem.title, &rich(&problem.message)));
    let warnings = overview.warnings.iter().map(|warning| line("Warning", &escaped(warning)));
    let problems = unless_empty("div", "refusal", &problems.collect::<String>());
    assumptions.chain(types).chain([problems]).chain(warnings).collect()
}

fn ending(run: &Run) -> String {
    match (&run.answer.error, &run.value) {
        (Some(error), _) => unless_empty("div", "refusal", &line("Its run fails", &escaped(&error.message))),
        (None, Some(value)) => line("Value", &format!("<code>{}</code>", escaped(value))),
        (None, None) => String::new(),
    }
}

/// The first of the block's views, if it is a drawing.
fn figure(live: &Live, trace: &Trace) -> Option<String> {
    let kind = match live.views().next()? {
        "derivation" => FigureKind::Derivation,
        "graph" => FigureKind::Graph,
        "syntax" => FigureKind::Syntax,
        _ => return None,
    };
    let (step, folded, unfolded) = (if live.step > 0 { live.step } else { u32::MAX }, Vec::new(), Vec::new());
    let request = FigureRequest { kind, step, folded, unfolded, centre: None, result_only: false };
    Some(trace.export(ExportFormat::Svg, &request)?.text)
}

fn verdict(proof: &Proof) -> String {
    match &proof.term {
        Some(term) => line(proof.title(), &format!("<code>{}</code>", escaped(term))),
        None => line(proof.title(), &escaped(&proof.explanation())),
    }
}

fn exercise(paper: &Paper) -> String {
    let folded = |label: &str, text: &str| match text {
        "" => String::new(),
        _ => format!("<details><summary>{label}</summary>{}</details>", paragraphs(text)),
    };
    let hints = (1..).zip(&paper.hints).map(|(number, hint)| folded(&format!("Hint {number}"), hint));
    let task = format!(r#"<div class="task">{}</div>"#, paragraphs(&paper.prompt));
    let lines = paper.form.iter().filter(|line| !matches!(line, Line::Room { .. }));
    task + &form::write(lines) + &hints.collect::<String>() + &folded("Solution", &paper.solution)
}

fn paragraphs(text: &str) -> String {
    text.split("\n\n").map(|paragraph| format!("<p>{}</p>", with_code(paragraph))).collect()
}

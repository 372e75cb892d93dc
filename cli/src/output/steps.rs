//! The steps in text: what each does, its rule, and the rows that it changed.

use super::{excerpt, plain, visible};
use crate::input::Source;
use std::io::{self, Write};
use typewalk_core::Trace;
use typewalk_core::limits::DETAILED_STEPS;
use typewalk_core::view::{Frame, FrameRequest, Mark, Overview, Panel, RuleView};

const INDENT: &str = "    ";
const LONGEST_BAR: usize = 100;

pub fn write(out: &mut dyn Write, trace: &Trace, overview: &Overview, source: &Source) -> io::Result<()> {
    let mut definition = None;
    for step in 1..=trace.steps() {
        let (brief, index) = (trace.brief_frame(step), trace.definition_at(step) as usize);
        let is_first = definition.replace(index) != Some(index);
        if is_first && overview.definitions.len() > 1 {
            writeln!(out, "== {} ==\n", visible(&overview.definitions[index].title))?;
        }
        if is_first && brief.is_some() {
            writeln!(
                out,
                "note: past {DETAILED_STEPS} steps in one definition, the rows that they change are left out\n"
            )?;
        }
        let frame = brief.unwrap_or_else(|| trace.frame(FrameRequest { step, ..FrameRequest::default() }));
        write_step(out, &frame, &source.text)?;
    }
    Ok(())
}

/// The whole working of each definition, as its last frame has it at the coarse grain.
pub fn write_working(out: &mut dyn Write, trace: &Trace, overview: &Overview) -> io::Result<()> {
    for definition in &overview.definitions {
        let Some(first) = definition.first_step else { continue };
        if overview.definitions.len() > 1 {
            writeln!(out, "== {} ==\n", visible(&definition.title))?;
        }
        let step = trace.frame(FrameRequest { step: first, ..FrameRequest::default() }).timeline.last;
        let (mut written, mut total) = (0, 1);
        while written < total {
            let work =
                trace.frame(FrameRequest { step, work_from: Some(written), ..FrameRequest::default() }).work;
            for row in &work.rows[(written - work.first) as usize..] {
                writeln!(out, "{}{}", "  ".repeat(row.indent as usize), plain(&row.content))?;
            }
            (written, total) = (work.first + work.rows.len() as u32, work.total);
        }
        writeln!(out)?;
    }
    Ok(())
}

fn write_step(out: &mut dyn Write, frame: &Frame, text: &str) -> io::Result<()> {
    let phase = frame.phase.map_or("start", |phase| phase.name());
    write!(out, "{}. {phase}: {}", frame.step, visible(&frame.title))?;
    if let Some(range) = frame.range {
        write!(
            out,
            ", at `{}`",
            excerpt(text.get(range.start as usize..range.end as usize).unwrap_or_default())
        )?;
    }
    writeln!(out, "\n{INDENT}{}", plain(&frame.narration))?;
    if let Some(rule) = &frame.rule {
        write_rule(out, rule)?;
    }
    for panel in [&frame.work, &frame.environment, &frame.substitution] {
        write_changes(out, panel)?;
    }
    writeln!(out)
}

fn write_rule(out: &mut dyn Write, rule: &RuleView) -> io::Result<()> {
    let premises: Vec<_> = rule.premises.iter().map(plain).collect();
    let conclusion = plain(&rule.conclusion);
    let width = premises.iter().chain([&conclusion]).map(|line| line.chars().count()).fold(0, usize::max);
    let bar =
        format!("{} {}  {}", "─".repeat(width.min(LONGEST_BAR)), visible(&rule.name), plain(&rule.condition));
    for line in premises.iter().chain([&bar, &conclusion]) {
        writeln!(out, "{INDENT}{INDENT}{}", line.trim_end())?;
    }
    Ok(())
}

fn write_changes(out: &mut dyn Write, panel: &Panel) -> io::Result<()> {
    let sign = |mark| match mark {
        Mark::Current => Some('>'),
        Mark::New => Some('+'),
        Mark::Changed => Some('~'),
        Mark::Failed => Some('!'),
        Mark::Plain | Mark::Done => None,
    };
    let changed: Vec<_> = panel.rows.iter().filter_map(|row| Some((sign(row.mark)?, row))).collect();
    let Some(least_indent) = changed.iter().map(|(_, row)| row.indent).min() else { return Ok(()) };
    writeln!(out, "{INDENT}{}:", visible(&panel.title))?;
    for (sign, row) in changed {
        let indent = "  ".repeat((row.indent - least_indent) as usize);
        writeln!(out, "{INDENT}  {sign} {indent}{}", plain(&row.content))?;
    }
    Ok(())
}

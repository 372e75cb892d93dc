//! A test's result as text, as JSON, and as Gradescope's results.json.

use crate::output::counted;
use serde::Serialize;
use serde_json::{Value, json};
use typewalk_tester::{Counterexample, Level, Report, Tally};

/// `site` is the playground's address.
pub fn text(report: &Report, level: Level, site: &str) -> Vec<String> {
    let Tally { right, count } = total(report);
    let (programs, level) = (counted(count, "program"), level.name());
    let Some(Counterexample { case, reply, diagnosis, link }) = &report.smallest else {
        return vec![format!("Right on {programs} of the level `{level}`, with no wrong answer.")];
    };
    let skipped = match report.skipped {
        0 => String::new(),
        skipped => format!(" After repeated hangs or crashes, {skipped} were not run."),
    };
    let refusal = || "a refusal".to_owned();
    let printed = if reply.got().as_ref() == Some(&reply.printed) { "" } else { &reply.printed };
    let rows = [
        ("program", &*case.source),
        ("expected", &case.ty().unwrap_or_else(|| refusal() + ", since it has no type")),
        ("got", &reply.got().unwrap_or_else(refusal)),
        ("stdout", printed),
        ("stderr", &reply.complaint),
    ];
    let rows =
        rows.iter().filter(|(_, text)| !text.is_empty()).map(|(label, text)| format!("  {label:<10}{text}"));
    let heading =
        format!("Right on {right} of {programs} of the level `{level}`.{skipped} The smallest failure:");
    let ending = [
        String::new(),
        format!("Likely cause. {}", diagnosis.likely),
        String::new(),
        format!("See step {} of Algorithm W. {}", link.step, link.text),
        format!("{site}{}", link.fragment),
    ];
    [heading, String::new()].into_iter().chain(rows).chain(ending).collect()
}

#[derive(Serialize)]
pub struct Summary<'r> {
    ok: bool,
    tried: usize,
    count: usize,
    right: usize,
    skipped: usize,
    smallest: Option<Smallest<'r>>,
}

#[derive(Serialize)]
struct Smallest<'r> {
    source: &'r str,
    expected: Option<String>,
    got: Option<String>,
    likely: &'r str,
    bug: &'r str,
    outcome: &'r str,
    stdout: &'r str,
    stderr: &'r str,
    step: u32,
    link: String,
}

pub fn summary<'r>(report: &'r Report, site: &str) -> Summary<'r> {
    let smallest = report.smallest.as_ref().map(|Counterexample { case, reply, diagnosis, link }| Smallest {
        source: &case.source,
        expected: case.ty(),
        got: reply.got(),
        likely: &diagnosis.likely,
        bug: diagnosis.bug,
        outcome: reply.kind(),
        stdout: &reply.printed,
        stderr: &reply.complaint,
        step: link.step,
        link: format!("{site}{}", link.fragment),
    });
    let Tally { right, count } = total(report);
    Summary { ok: smallest.is_none(), tried: report.tried, count, right, skipped: report.skipped, smallest }
}

/// The levels share the points equally. The shares of right types and of right refusals are multiplied, so
/// that refusing everything earns nothing.
pub fn gradescope(report: &Report, output: &str, points: f64) -> Value {
    let share = |Tally { right, count }| if count == 0 { 1.0 } else { right as f64 / count as f64 };
    // Down, so that only an inferencer with no wrong answer has all the points.
    let rounded = |share: f64| if share == 1.0 { points } else { (share * points * 100.0).floor() / 100.0 };
    let parts = report.levels.len() as f64;
    let shares = report.levels.iter().map(|&(_, [typed, refused])| share(typed) * share(refused));
    let tests = report.levels.iter().zip(shares.clone()).map(|((level, [typed, refused]), share)| {
        json!({
            "name": format!("Level {}", level.name()),
            "score": rounded(share) / parts,
            "max_score": points / parts,
            "status": if share == 1.0 { "passed" } else { "failed" },
            "output": format!(
                "Right types: {} of {}. Right refusals: {} of {}.",
                typed.right, typed.count, refused.right, refused.count
            ),
        })
    });
    let tests: Vec<_> = tests.collect();
    json!({"score": rounded(shares.sum::<f64>() / parts), "output": output, "output_format": "text", "tests": tests})
}

/// For a test that did not come to its end.
pub fn gradescope_failure(output: &str) -> Value {
    json!({"score": 0, "output": output, "output_format": "text"})
}

fn total(report: &Report) -> Tally {
    let tallies = report.levels.iter().flat_map(|(_, tallies)| tallies);
    Tally { right: tallies.clone().map(|it| it.right).sum(), count: tallies.map(|it| it.count).sum() }
}

//! `auto` takes a text for Standard ML only if no earlier syntax reads it rightly.

use super::Program;
use crate::infer::Budget;
use crate::kernel::{
    Features, Given, Language, Preset, Resemblance, Syntax, load_counting, reach, resemblance_to_sml,
};
use crate::limits::WORK;
use crate::results::Results;
use crate::{Algorithm, Options};

/// The syntax in use if it reads the text, Standard ML if it is detected, or else the option as it is.
pub fn syntax_of(source: &str, options: &Options) -> Syntax {
    let is_open = options.syntax == Syntax::Auto
        && Features::of(options.system).is_plain
        && (options.prelude, options.preset) == ("", Preset::None);
    let resemblance = if is_open { resemblance_to_sml(source) } else { Resemblance::None };
    // The playground's syntax in use keeps what it reads. Among the earlier syntaxes, loading sees to that.
    let is_contested = resemblance != Resemblance::None || Language::named(options.preferred).needs_signs;
    if options.syntax == Syntax::Auto
        && options.preferred != Syntax::Auto
        && is_contested
        && options.prelude.is_empty()
    {
        let reading = load_counting(&Given::default(), source, options.preferred, options.system, None);
        if matches!(reading, Ok((_, 0))) {
            return options.preferred;
        }
    }
    if resemblance != Resemblance::None && is_sml(source, options, resemblance) {
        Syntax::Sml
    } else {
        options.syntax
    }
}

fn is_sml(source: &str, options: &Options, resemblance: Resemblance) -> bool {
    let read = |syntax| load_counting(&Given::default(), source, syntax, options.system, None);
    let is_strong = resemblance == Resemblance::Strong;
    match (read(Syntax::Sml), read(Syntax::Auto)) {
        (Ok(_), Err(_)) => true,
        (Err(_), Ok((_, unknown))) => is_strong && unknown > 0,
        (Err((_, ours)), Err((_, theirs))) => is_strong || reach(&ours) > reach(&theirs),
        (Ok((_, ours)), Ok((kernel, theirs))) if ours == 0 && theirs == 0 => {
            let [ours, theirs] =
                [Syntax::Sml, kernel.dialect.into()].map(|syntax| answer(source, options, syntax));
            ours != theirs
        }
        (Ok((_, ours)), Ok((_, theirs))) => ours < theirs || is_strong && theirs > 0,
    }
}

/// The types of the phrases that have one, and whether any of them has an equality variable.
fn answer(source: &str, options: &Options, syntax: Syntax) -> Option<(Results, bool)> {
    let options = Options { syntax, algorithm: Algorithm::Constraints, ..*options };
    let Program { kernel, inference, .. } =
        Program::unchecked(source, &options, Budget { steps: 0, work: WORK }).1.ok()?;
    let written = Results::new(&kernel, &inference, kernel.language().notation);
    let has_equality = written.phrases.iter().flatten().any(|(_, ty)| ty.contains("''"));
    Some((Results::expanded(&kernel, &inference), has_equality))
}

//! The rules of each system, for its Rules page. Only the build reads this, so it adds nothing to the engine.
//!
//! A construct's rule is the one that the engine shows for a specimen of it, made from the construct's row.
//! Only the rules that are about no one construct are written out.

mod constructs;
mod library;
mod systems;
#[cfg(test)]
mod tests;

pub use library::{Library, libraries};

use crate::analysis::Analysis;
use crate::explain::{Namings, Scene, code, math, rich};
use crate::view::{Rich, RuleView};
use crate::{Notation, Options, Syntax, System};

pub struct Section {
    pub title: &'static str,
    pub text: Rich,
    pub rules: Vec<RuleView>,
}

/// What sets the system apart comes straight after the core.
pub fn rulebook(system: System) -> Result<Vec<Section>, String> {
    let book = Book { system };
    let own = systems::OWN_RULES.iter().filter(|(owner, _)| *owner == system);
    let own = own.map(|(_, sections)| sections(book)).collect::<Result<Vec<_>, _>>()?;
    let mut sections = constructs::sections(book)?;
    sections.splice(1..1, own.into_iter().flatten());
    Ok(sections)
}

type Sections = Result<Vec<Section>, String>;

/// Asks the engine for rules, under one system.
#[derive(Clone, Copy)]
struct Book {
    system: System,
}

impl Book {
    /// The rules of some terms of the `lambda` syntax, whose free variables stand for any term.
    fn rules(self, specimens: &[&str]) -> Result<Vec<RuleView>, String> {
        specimens.iter().map(|specimen| self.rule(Syntax::Lambda, specimen)).collect()
    }

    /// A specimen may set the term that it is about between « and », with what it needs around that.
    fn rule(self, syntax: Syntax, specimen: &str) -> Result<RuleView, String> {
        let source = specimen.replace(['«', '»'], "");
        let start = specimen.find('«').unwrap_or(0);
        let end = specimen.find('»').map_or(source.len(), |end| end - '«'.len_utf8());
        let options =
            Options { syntax, system: self.system, notation: Notation::Textbook, ..Options::default() };
        let analysis = Analysis::new(&source, &options, 0);
        let complain = |cause: &str| format!("the specimen {specimen} under {}: {cause}", self.system.name());
        let kernel = &analysis.program.as_ref().map_err(|fault| complain(&fault.message))?.kernel;
        if let Some(fault) = kernel.phrases.iter().find_map(|phrase| phrase.fault.as_ref()) {
            return Err(complain(&fault.message));
        }
        let is_whole = |span: crate::kernel::Span| (span.start as usize..span.end as usize) == (start..end);
        let node = kernel.nodes.iter().rev().find(|(_, node)| is_whole(node.span));
        let namings = Namings::new(&analysis);
        let found = Scene::new(&analysis, &namings, 0, 0).zip(node);
        found
            .map(|(scene, (node, _))| scene.schematic_rule(node))
            .ok_or_else(|| complain("it is not a subterm"))
    }
}

/// Its text is prose, with `code` in backticks.
fn section(title: &'static str, text: &str, rules: impl IntoIterator<Item = RuleView>) -> Section {
    Section { title, text: rich![text], rules: rules.into_iter().collect() }
}

/// A rule as `premise & premise ⟹ conclusion | condition`, with terms in backticks.
fn written(name: &str, rule: &str) -> RuleView {
    let line = |text: &str| -> Rich {
        let pieces = text.trim().split('`').enumerate().filter(|(_, piece)| !piece.is_empty());
        pieces.map(|(index, piece)| if index % 2 == 0 { math(piece) } else { code(piece) }).collect()
    };
    let (rule, condition) = rule.split_once(" | ").unwrap_or((rule, ""));
    let (premises, conclusion) = rule.split_once('⟹').unwrap_or(("", rule));
    RuleView {
        name: name.into(),
        premises: premises.split(" & ").map(line).filter(|premise| !premise.is_empty()).collect(),
        conclusion: line(conclusion),
        condition: line(condition),
    }
}

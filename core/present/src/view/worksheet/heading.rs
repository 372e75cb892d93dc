//! A step in a few words, which a quiz can offer as a choice.

use crate::explain::{Scene, code, rich};
use crate::log::{Event, Rewrite};
use crate::view::Rich;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Heading {
    pub title: String,
    /// The equation that is rewritten, or else the subterm.
    pub about: Rich,
    /// Whether it is one of the six rules of first-order unification.
    pub is_rewrite: bool,
}

impl Scene<'_> {
    pub fn heading(&self) -> Option<Heading> {
        use Rewrite::{Clash, Decompose, Delete, Eliminate, Occurs, Orient};
        let (step, told) = (self.step()?, self.narrate());
        let (about, is_rewrite) = match step.event {
            Event::Rewrite(equation, rewrite) => (
                self.before().equation(equation),
                matches!(rewrite, Delete | Decompose | Orient | Eliminate | Clash | Occurs),
            ),
            _ if told.span == Some(self.kernel.nodes[step.node].span) => (rich![self.term(step.node)], false),
            _ => (rich![code(self.quote(told.span?))], false),
        };
        Some(Heading { title: told.title, about, is_rewrite })
    }
}

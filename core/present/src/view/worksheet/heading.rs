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
    /// Whether the equation has a type on its left, and a variable on its right.
    pub is_reversed: bool,
    pub has_occurs_check: bool,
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
        let is_reversed = matches!(step.event, Event::Rewrite(equation, _) if {
            let (sides, graph) = (self.log().equations[equation], self.graph());
            let is_variable = |side| graph.is_variable(graph.resolve_at(side, self.before().moment));
            !is_variable(sides.left) && is_variable(sides.right)
        });
        // Going into a subterm and coming out of it go by one rule.
        let was_entered = || {
            let mut earlier = self.log().steps[..self.moment as usize - 1].iter().rev();
            let last = earlier.find(|it| {
                it.node == step.node && matches!(it.event, Event::Enter { .. } | Event::Leave { .. })
            });
            last.is_some_and(|it| matches!(it.event, Event::Enter { .. }))
        };
        let title = match step.event {
            Event::Enter { .. } => format!("Enter {}", told.title),
            Event::Leave { .. } if was_entered() => format!("Leave {}", told.title),
            _ => told.title,
        };
        Some(Heading { title, about, is_rewrite, is_reversed, has_occurs_check: !self.graph().allows_cycles })
    }
}

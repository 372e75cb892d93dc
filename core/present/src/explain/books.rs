//! The symbols of the preset `cs3110`, beside the usual ones.

use super::scene::{Scene, quantifier};
use crate::Preset;
use crate::kernel::rich::{joined, math, rich};
use crate::kernel::{Form, NodeId};
use crate::model::Rich;
use crate::types::Ty;

impl Scene<'_> {
    fn is_cs3110(&self) -> bool {
        self.analysis.options.preset == Preset::Cs3110
    }

    /// Whether a substitution is `{t / 'x}; {u / 'y}`, in which a later part applies to the earlier ones.
    pub fn composes_in_sequence(&self) -> bool {
        self.is_cs3110() && self.is_by_hand()
    }

    /// `'x ↦ t`, or `{t / 'x}`.
    pub fn maps_to(&self, variable: Ty, ty: Ty) -> Rich {
        let parts = self.graph().arguments(self.graph().resolve_at(ty, self.moment));
        match self.composes_in_sequence() {
            false => rich![self.own(variable), math(" ↦ "), self.ty(ty)],
            true if parts.len() < 2 => {
                rich![math("{"), self.ty(ty), math(" / "), self.own(variable), math("}")]
            }
            true => rich![math("{("), self.ty(ty), math(") / "), self.own(variable), math("}")],
        }
    }

    /// All that the phrase has eliminated so far.
    pub(super) fn sequence(&self) -> Rich {
        let entries = (self.outcome().start.steps + 1..=self.moment).filter_map(|moment| {
            self.eliminated_at(moment).map(|variable| self.at(moment).maps_to(variable, variable))
        });
        joined(entries, "; ")
    }

    /// `∀'a 'b. `, or `'a 'b . `.
    pub(super) fn for_all(&self, variables: impl Iterator<Item = Rich>) -> Rich {
        if !self.is_cs3110() {
            return quantifier("∀", variables);
        }
        let variables = joined(variables, " ");
        if variables.is_empty() { variables } else { rich![variables, math(" . ")] }
    }

    /// `( + )` and `( + ) x` as parts of `x + 1`, where they have no text of their own.
    pub fn prefix_form(&self, node: NodeId) -> Option<String> {
        let nodes = &self.kernel.nodes;
        match nodes[node].form {
            _ if !self.is_cs3110() && !self.is_by_hand() => None,
            Form::Var(binder) => Some(self.name(binder)).filter(|name| name.starts_with("( ")),
            Form::App(function, argument) if nodes[argument].span.end <= nodes[function].span.start => {
                let (operator, operand) = (self.prefix_form(function)?, self.quotation(argument));
                Some(if operand.contains(' ') {
                    format!("{operator} ({operand})")
                } else {
                    format!("{operator} {operand}")
                })
            }
            _ => None,
        }
    }
}

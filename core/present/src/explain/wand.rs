//! The steps of Wand's algorithm, before unification.

use super::narration::Told;
use super::scene::Scene;
use crate::arena::ids;
use crate::infer::expanded_use;
use crate::kernel::rich::{agreeing, listed, rich};
use crate::kernel::{DefinitionId, Form, NodeId};
use crate::log::EquationId;
use crate::model::Rich;
use crate::types::Ty;
use std::ops::Range;
use typewalk_syntax::sorting::sorted_set;

/// A sentence explains at most this many equations.
const MOST_EXPLAINED: usize = 3;

impl Scene<'_> {
    pub(super) fn tell_expansion(&self, id: DefinitionId) -> Told {
        let definition = &self.kernel.definitions[id];
        let scope = definition.nodes.end..definition.owner.unwrap_or(definition.nodes.end);
        let uses = ids(scope).filter(|&node| {
            expanded_use(self.kernel, self.inference.rules, node).is_some_and(|(of, _)| of == id)
        });
        let names: Vec<_> = uses
            .filter_map(|node| {
                if let Form::Var(binder) = self.kernel.nodes[node].form { Some(binder) } else { None }
            })
            .collect();
        let distinct = listed(sorted_set(names.iter()).into_iter().map(|&name| rich![self.binder(name)]));
        let uses =
            if names.len() == 1 { "the one use".into() } else { format!("each of the {} uses", names.len()) };
        let text = rich![
            "Equations give a name only one type. So that ",
            distinct,
            " can be polymorphic, ",
            uses,
            " is replaced by a copy of the definition, which will get unknowns of its own. \
             The original stays, so that it is checked too.",
        ];
        Told::new("Expand", text).about(definition.span)
    }

    pub(super) fn tell_top_equations(&self, id: DefinitionId, equations: Range<EquationId>) -> Told {
        let text = rich!["This definition gives ", self.explained(equations)];
        Told::new(self.definition_rule_name(id), text).about(self.kernel.definitions[id].span)
    }

    pub(super) fn tell_equations(&self, node: NodeId, ty: Ty, equations: Range<EquationId>) -> Told {
        let term = self.term(node);
        let text = match &self.kernel.nodes[node].form {
            _ if equations.is_empty() => {
                rich![term, " can have any type, so there is no equation for ", self.ty(ty), "."]
            }
            Form::Var(_) if self.is_expanded(node) => {
                let all = listed(ids(equations).rev().map(|equation| self.equation(equation)));
                rich![
                    "This use of ",
                    term,
                    " stands for its own copy of the definition, which gives ",
                    all,
                    "."
                ]
            }
            Form::Var(binder) => {
                let has_variables =
                    self.graph().variables_at(self.log().equations[equations.start].right, self.moment);
                let is_fresh = has_variables.iter().any(|&variable| variable > ty);
                let fresh = is_fresh.then_some(", with fresh variables for the quantified ones");
                rich![
                    "It is known that ",
                    self.typed_name(*binder),
                    ". So ",
                    self.equation(equations.start),
                    fresh,
                    "."
                ]
            }
            _ => rich![term, " gives ", self.explained(equations)],
        };
        Told::by(self.schematic_rule(node), text)
    }

    pub(super) fn explained(&self, equations: Range<EquationId>) -> Rich {
        let count = ids(equations.clone()).count();
        let mut text = Rich::new();
        for (index, id) in ids(equations).take(MOST_EXPLAINED).enumerate() {
            let joint = (index > 0).then_some(if index + 1 == count { "; and " } else { "; " });
            text = rich![
                text,
                joint,
                self.equation(id),
                ", because ",
                self.why(self.log().equations[id].reason)
            ];
        }
        let more = count.saturating_sub(MOST_EXPLAINED);
        rich![
            text,
            (more > 0).then(|| format!("; and {more} more {}", agreeing(more, "equation", "equations"))),
            "."
        ]
    }
}

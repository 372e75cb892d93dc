//! The bidirectional rules, filled in with their subterms.

use crate::explain::rules::rule;
use crate::explain::scene::Scene;
use crate::infer::explicit::{Goal, Way};
use crate::kernel::rich::{math, rich};
use crate::kernel::{Construct, DefinitionKind, Form, NodeId, TypeTermId};
use crate::model::{Rich, RuleView};
use crate::types::Ty;

impl Scene<'_> {
    /// What stands between a term and its type in a judgement.
    pub fn direction(&self, node: NodeId) -> &'static str {
        match self.log().is_checked.get(&node) {
            Some(true) => " ⇐ ",
            Some(false) => " ⇒ ",
            None => " : ",
        }
    }

    /// A type in brackets, as it was written.
    pub(super) fn bracketed_type(&self, shape: TypeTermId) -> Rich {
        self.shape(shape, &|_| "_".into())
    }

    fn sequent(&self, extension: &str, node: NodeId, direction: &str, ty: Rich) -> Rich {
        rich![math(format!("Γ{extension} ⊢ ")), self.term(node), math(direction), ty]
    }

    pub(super) fn planned_rule(&self, node: NodeId, Goal { expected, way }: Goal) -> RuleView {
        let checks = |extension, ty| self.sequent(extension, node, " ⇐ ", ty);
        match (way, expected) {
            (Way::Intersection, Some(ty)) => {
                let sides = self.graph().arguments(self.graph().resolve_at(ty, self.moment));
                rule(
                    "Both",
                    sides.iter().map(|&side| checks("", self.ty(side))),
                    checks("", self.ty(ty)),
                    Rich::new(),
                )
            }
            (Way::General, _) => {
                let [body, whole] = ["τ", "∀X. τ"].map(|ty| rich![math(ty)]);
                rule("For all", [checks(", X", body)], checks("", whole), rich![math("X"), " is new"])
            }
            _ => self.schematic_rule(node),
        }
    }

    /// The rule of a construct that only this system has.
    pub fn explicit_rule(&self, node: NodeId) -> Option<RuleView> {
        let judge = |extension: &str, node, ty: &str| {
            self.sequent(extension, node, self.direction(node), rich![math(ty)])
        };
        let with = |shape| rich![math("τ[X ↦ "), self.bracketed_type(shape), math("]")];
        let parts = self.kernel.children(node);
        let (premises, conclusion, condition) = match (&self.kernel.nodes[node].form, self.construct(node)) {
            (_, Some(&Construct::TypeFunction(binder))) => {
                let name = self.name(binder);
                let body = judge(&format!(", {name}"), parts[0], "τ");
                (vec![body], judge("", node, &format!("∀{name}. τ")), rich![math(name), " is new"])
            }
            (_, Some(&Construct::TypeApplication(argument))) => (
                vec![judge("", parts[0], "∀X. τ")],
                self.sequent("", node, " ⇒ ", with(argument)),
                Rich::new(),
            ),
            (_, Some(&Construct::Pack(witness))) => (
                vec![self.sequent("", parts[0], " ⇐ ", with(witness))],
                judge("", node, "∃X. τ"),
                Rich::new(),
            ),
            (Form::Let(id, _), _) if self.kernel.definitions[*id].kind == DefinitionKind::Use => {
                let body = judge(&format!(", X, {} : σ", self.quotation(parts[1])), parts[2], "τ");
                let condition = rich![math("X"), " is new, and not in ", math("τ")];
                (vec![judge("", parts[0], "∃X. σ"), body], judge("", node, "τ"), condition)
            }
            _ => return None,
        };
        Some(rule(&self.rule_name(node), premises, conclusion, condition))
    }

    pub(super) fn switch_rule(&self, node: NodeId, actual: Ty, expected: Ty) -> RuleView {
        let premises = [
            self.sequent("", node, " ⇒ ", self.ty(actual)),
            rich![self.ty(actual), math(" ≤ "), self.ty(expected)],
        ];
        let name = format!("{}, then compare", self.rule_name(node));
        rule(&name, premises, self.sequent("", node, " ⇐ ", self.ty(expected)), Rich::new())
    }

    pub(super) fn conjunct_rule(&self, node: NodeId, whole: Ty, chosen: Ty) -> RuleView {
        let [premise, conclusion] = [whole, chosen].map(|ty| self.sequent("", node, " ⇒ ", self.ty(ty)));
        rule("Conjunct", [premise], conclusion, Rich::new())
    }
}

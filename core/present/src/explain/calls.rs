//! The steps of W and J.

use super::narration::Told;
use super::rules::rule;
use super::scene::Scene;
use crate::Algorithm;
use crate::kernel::rich::{agreeing, code, joined, listed, math, rich};
use crate::kernel::{BinderId, DefinitionId, DefinitionKind, Form, NodeId, Origin, Place};
use crate::log::{CallId, EquationId, SubstitutionId};
use crate::model::Rich;
use crate::types::Ty;
use std::ops::Range;

impl Scene<'_> {
    fn is_w(&self) -> bool {
        self.inference.algorithm == Algorithm::W
    }

    /// `[α ↦ Int, β ↦ Bool]`
    pub fn substitution(&self, id: Option<SubstitutionId>) -> Rich {
        let Some(substitution) = id.map(|id| &self.log().substitutions[id]) else { return rich![math("id")] };
        let then = self.at(substitution.made_at);
        let entries = substitution
            .entries
            .iter()
            .map(|&(variable, ty)| rich![self.own(variable), math(" ↦ "), then.ty(ty)]);
        rich![math("["), joined(entries, ", "), math("]")]
    }

    fn names(&self, binders: &[BinderId]) -> Rich {
        listed(binders.iter().map(|&binder| self.typed_name(binder)))
    }

    fn fresh_variables(&self, fresh: Range<Ty>) -> Option<Rich> {
        let count = self.graph().variables_among(fresh.clone()).count();
        let names = listed(self.graph().variables_among(fresh).map(|variable| self.own(variable)));
        (count > 0).then(|| rich!["the fresh ", agreeing(count, "variable ", "variables "), names])
    }

    pub(super) fn tell_entry(&self, node: NodeId, fresh: Range<Ty>) -> Told {
        let text = match &self.kernel.nodes[node].form {
            Form::Fun { arms, .. } if arms[0].binders.is_empty() => {
                rich![self.term(node), " is a function. Infer the type of its pattern, and then of its body."]
            }
            Form::Fun { arms, .. } => rich![
                "Nothing is known yet about what this function takes. Assume ",
                self.names(&arms[0].binders),
                " with ",
                self.fresh_variables(fresh),
                (!self.is_w()).then(|| self.non_generic(arms[0].binders.len())),
                ", and go into the body.",
            ],
            Form::App(function, argument) => {
                rich![
                    "To type this application, infer first the function ",
                    self.term(*function),
                    ", then the argument ",
                    self.term(*argument),
                    "."
                ]
            }
            Form::Let(definition, _) => self.plan(*definition),
            Form::Exists(binders, _) => {
                rich!["`∃` names unknown types: ", self.names(binders), ". Go into its body."]
            }
            _ => rich!["To type ", self.term(node), ", infer each of its parts, and make it fit the rule."],
        };
        Told::by(self.schematic_rule(node), text)
    }

    fn non_generic(&self, count: usize) -> Rich {
        rich![", which ", agreeing(count, "is", "are"), " non-generic there"]
    }

    fn plan(&self, id: DefinitionId) -> Rich {
        let definition = &self.kernel.definitions[id];
        let value = self.term(definition.bindings[0].value);
        match definition.kind {
            DefinitionKind::Match { .. } => {
                rich!["Infer the matched value ", value, ", then the patterns, and then the arms."]
            }
            DefinitionKind::Counter => rich!["Infer the bounds of the loop, and then its body."],
            DefinitionKind::Alias => {
                rich!["The name after `as` gets the type of ", value, " rebuilt as a value."]
            }
            _ if self.inference.rules.generalizes(definition) => {
                rich![
                    "Infer the definition first. Its type can then be generalised, before the body uses it."
                ]
            }
            _ => rich![
                "Infer the definition first, and then the body. In this system a name has only one type."
            ],
        }
    }

    pub(super) fn tell_introduction(&self, binders: &[BinderId]) -> Told {
        let names = self.names(binders);
        let text = match self.kernel.binders[binders[0]].origin {
            Origin::TypeVariable if self.kernel.types.sorts.is_some() => rich![
                "A type variable that the program writes is rigid: the definition must have its type whatever ",
                listed(binders.iter().map(|&it| rich![self.binder(it)])),
                " may be."
            ],
            Origin::TypeVariable => {
                rich!["The variables of annotations stand for unknown types: ", names, "."]
            }
            Origin::Defined(id, _) if self.kernel.definitions[id].recursive => {
                rich![
                    "The definition is recursive, so assume ",
                    names,
                    " while inferring it. All the recursive uses share that one type."
                ]
            }
            Origin::Defined(id, index)
                if self.kernel.sole_name(&self.kernel.definitions[id].bindings[index as usize]).is_some() =>
            {
                rich!["Add ", names, " to the environment."]
            }
            _ => rich!["Give each name in the pattern a fresh variable: ", names, "."],
        };
        let spans = binders.iter().map(|&binder| self.kernel.binders[binder].span);
        Told { span: spans.reduce(|one, other| one.to(other)), ..Told::new("Assume", text) }
    }

    pub(super) fn tell_return(&self, id: CallId, fresh: Range<Ty>) -> Told {
        let call = self.log().calls[id];
        let (term, ty) = (self.term(call.node), call.result.map(|ty| self.ty(ty)));
        let text = match (&self.kernel.nodes[call.node].form, self.fresh_variables(fresh)) {
            (Form::Var(binder), Some(fresh)) => {
                let (bound, action) = if self.is_w() {
                    ("quantified", "Replace")
                } else {
                    ("generic", "Copy the type, replacing")
                };
                rich![
                    "The environment has ",
                    self.typed_name(*binder),
                    ". ",
                    action,
                    " what is ",
                    bound,
                    " by ",
                    fresh,
                    ": this use has type ",
                    ty,
                    "."
                ]
            }
            (Form::Var(binder), None) => {
                rich!["The environment has ", self.typed_name(*binder), ", so that is the type of this use."]
            }
            (Form::Fun { .. }, _) => rich![
                "The function goes from its parameter's type to its body's: ",
                term,
                " has type ",
                ty,
                "."
            ],
            (Form::App(function, _), _) => {
                rich![term, " has the type that ", self.term(*function), " returns, ", ty, "."]
            }
            (Form::Let(definition, _), _) if self.is_match(*definition) => {
                rich!["The ", code(self.word("match")), " has the type of its arms, ", ty, "."]
            }
            (Form::Let(..) | Form::Exists(..), _) => rich![term, " has the type of its body, ", ty, "."],
            (_, fresh) => rich![term, " has type ", ty, fresh.map(|fresh| rich![", with ", fresh]), "."],
        };
        let returned = call
            .substitution
            .map(|id| rich![" The call returns it with the substitution ", self.substitution(Some(id)), "."]);
        Told::by(self.concluded_rule(call.node), rich![text, returned])
    }

    pub(super) fn tell_requirement(&self, id: EquationId) -> Told {
        let equation = self.log().equations[id];
        let node = equation.reason.node;
        let result = self
            .graph()
            .arguments(equation.right)
            .last()
            .filter(|_| matches!(self.kernel.nodes[node].place, Place::Function(_)));
        let text = rich![
            self.term(node),
            " has type ",
            self.ty(equation.left),
            ". It must also have type ",
            self.ty(equation.right),
            ", because ",
            self.why(equation.reason),
            result.map(|&result| rich!["; the fresh variable ", self.own(result), " is the result"]),
            ". Unify the two.",
        ];
        let premise = rich![math("Γ ⊢ "), self.term(node), math(" : "), self.ty(equation.left)];
        let told = Told::by(rule("Unify", [premise], self.equation(id), self.why(equation.reason)), text);
        match self.kernel.nodes[node].place {
            Place::Function(application) => told.about(self.kernel.nodes[application].span),
            _ => told,
        }
    }

    pub(super) fn tell_composition(
        &self,
        newer: SubstitutionId,
        older: SubstitutionId,
        result: SubstitutionId,
    ) -> Told {
        let [newer, older, result] = [newer, older, result].map(|id| self.substitution(Some(id)));
        let text = rich![
            "This call already had ",
            older.clone(),
            ", and has now learnt ",
            newer.clone(),
            ". Apply the new substitution to the old one, and keep both: ",
            result.clone(),
            ".",
        ];
        let premises = [rich![math("S₁ = "), older], rich![math("S₂ = "), newer]];
        Told::by(rule("Compose", premises, rich![math("S₂ ∘ S₁ = "), result], Rich::new()), text)
    }
}

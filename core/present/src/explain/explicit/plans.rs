//! What a judgement sets out to do.

use crate::explain::scene::Scene;
use crate::infer::explicit::{Goal, Way};
use crate::kernel::rich::rich;
use crate::kernel::{BinderId, Construct, DefinitionId, DefinitionKind, Form, NodeId, TypeId};
use crate::model::Rich;

impl Scene<'_> {
    pub(super) fn plan_for(&self, node: NodeId, Goal { expected, way }: Goal) -> Rich {
        let (term, wanted) = (self.term(node), expected.map(|ty| self.ty(ty)));
        let aim = match wanted {
            Some(wanted) => rich!["Check ", term, " against ", wanted, ". "],
            None => rich!["Synthesise a type for ", term, ". "],
        };
        let guides = |head| expected.is_some_and(|ty| self.head(ty) == Some(head));
        let plan = match (&self.kernel.nodes[node].form, self.construct(node)) {
            _ if way == Way::Intersection => {
                rich!["The one term must have both types, so it is checked twice."]
            }
            _ if way == Way::General => {
                rich!["It has no `Λ`, but it must work for every type: check it with a new type variable."]
            }
            (Form::Fun { arms, .. }, _) => {
                let names = &arms[0].binders;
                let is_unknown = |&name: &BinderId| {
                    self.scheme_of(name).is_some_and(|it| {
                        self.graph().is_flexible(self.graph().resolve_at(it.body, self.moment))
                    })
                };
                let source = match () {
                    () if names.is_empty() => rich!["Its parameter names nothing"],
                    () if guides(TypeId::ARROW)
                        && self.construct(arms[0].pattern) != Some(&Construct::Annotation) =>
                    {
                        rich!["The left of the arrow gives ", self.typed_names(names)]
                    }
                    () if names.iter().any(is_unknown) => {
                        rich![
                            "No annotation helps, so assume ",
                            self.typed_names(names),
                            " for the uses to settle"
                        ]
                    }
                    () => rich!["The annotation gives ", self.typed_names(names)],
                };
                let then = if guides(TypeId::ARROW) {
                    "; check the body against the right of the arrow."
                } else {
                    "; go on to the body."
                };
                rich![source, then]
            }
            (Form::App(function, argument), _) => rich![
                "First synthesise the type of ",
                self.term(*function),
                ", which says what to check ",
                self.term(*argument),
                " against."
            ],
            (Form::Let(definition, _), _) => self.plan_for_definition(*definition),
            (Form::Exists(binders, _), _) => {
                rich!["`∃` names unknown types: ", self.typed_names(binders), "."]
            }
            (_, Some(&Construct::TypeFunction(binder))) => rich![
                "In its body ",
                self.binder(binder),
                " is a type of which nothing is known",
                guides(TypeId::FORALL).then_some(", and stands for the variable of the ∀"),
                "."
            ],
            (Form::Primitive(_, operands), Some(Construct::TypeApplication(_))) => {
                rich!["First synthesise the type of ", self.term(operands[0]), ", which must be a ∀."]
            }
            (_, Some(&Construct::Pack(witness))) => rich![
                "The package hides ",
                self.bracketed_type(witness),
                ": put that for the variable of the ∃, and check the contents."
            ],
            (_, Some(Construct::Annotation)) => rich!["The annotation says what to check the term against."],
            _ => rich!["A part whose type the rule settles is checked, and any other synthesises its own."],
        };
        rich![aim, plan]
    }

    fn plan_for_definition(&self, id: DefinitionId) -> Rich {
        let definition = &self.kernel.definitions[id];
        let value = self.term(definition.bindings[0].value);
        match definition.kind {
            DefinitionKind::Use => {
                rich!["First synthesise the type of the package ", value, ", which must be an ∃."]
            }
            DefinitionKind::Match { .. } => {
                rich!["The type of ", value, " gives those of the patterns' names."]
            }
            _ if definition.recursive => {
                rich!["It is recursive, so the annotations must give its names their types."]
            }
            _ => rich!["The definition comes first. A name gets just its type: nothing is generalised."],
        }
    }
}

//! The steps of the constraint engine, other than unification and generalisation.

use super::narration::Told;
use super::rules::rule;
use super::scene::{Scene, quantifier};
use crate::arena::ids;
use crate::kernel::rich::{agreeing, joined, keyword, listed, math, rich};
use crate::kernel::{BinderId, Construct, DefinitionId, DefinitionKind, Form, NodeId, Origin};
use crate::log::{ItemId, Part};
use crate::model::Rich;
use crate::types::Ty;
use std::ops::Range;

/// The rule of an unfolding shows at most this many parts.
const MOST_PARTS: usize = 9;

impl Scene<'_> {
    /// A line of the constraint, as it was generated.
    pub fn part(&self, id: ItemId) -> Rich {
        let item = &self.log().formula[id];
        let own = |variables: &[Ty]| joined(variables.iter().map(|&variable| self.own(variable)), " ");
        match &item.part {
            Part::Goal(ty) => rich![math("⟦"), self.term(item.node), math(" : "), self.ty(*ty), math("⟧")],
            Part::Equal(left, right) => self.atom(item.node, *left, *right),
            Part::Holds(constraint) => self.ty(*constraint),
            Part::Instance { binder, ty, .. } => rich![self.binder(*binder), math(" ⪯ "), self.ty(*ty)],
            Part::Exists(variables) => rich![math("∃"), own(variables), math(".")],
            Part::Def(binders) => {
                rich![keyword("def "), self.monotypes(binders.iter().copied()), keyword(" in")]
            }
            Part::Open { hidden, .. } => {
                let names =
                    hidden.iter().map(|&head| rich![math(&self.kernel.types.constructors[head].name)]);
                rich![math("∀"), joined(names, " "), math(".")]
            }
            Part::Let { definition, variables, .. } => self.let_opening(*definition, own(variables)),
            Part::In { definition, .. } => {
                let schemes = self.kernel.definitions[*definition]
                    .binders()
                    .filter_map(|binder| self.scheme_of(binder));
                let types = joined(schemes.map(|scheme| self.ty(scheme.body)), ", ");
                let is_local = self.kernel.definitions[*definition].owner.is_some();
                rich![
                    math(if types.is_empty() { "]" } else { "]. " }),
                    types,
                    is_local.then(|| keyword(" in"))
                ]
            }
        }
    }

    /// `let x : ∀ᾱ[`
    pub fn let_opening(&self, definition: DefinitionId, variables: Rich) -> Rich {
        let names = joined(
            self.kernel.definitions[definition].binders().map(|binder| rich![self.binder(binder)]),
            ", ",
        );
        let names = if names.is_empty() { rich![math("_")] } else { names };
        rich![
            keyword("let "),
            names,
            math(" : "),
            (!variables.is_empty()).then(|| math("∀")),
            variables,
            math("[")
        ]
    }

    fn monotypes(&self, binders: impl Iterator<Item = BinderId>) -> Rich {
        let typed = |binder| match self.kernel.binders[binder].origin {
            Origin::Inner { .. } => self.typed_name(binder),
            _ => rich![
                self.binder(binder),
                math(" : "),
                self.scheme_of(binder).map(|scheme| self.ty(scheme.body))
            ],
        };
        joined(binders.map(typed), ", ")
    }

    /// The lines from `first` on that this step wrote.
    fn lines_written(&self, first: ItemId) -> impl Iterator<Item = ItemId> {
        let formula = &self.log().formula;
        // Nothing follows the body of a `let`, which may be most of the program.
        let last = self.step().and_then(|step| match &self.kernel.nodes[step.node].form {
            Form::Let(_, bodies) => bodies.last().copied(),
            _ => None,
        });
        let is_within = move |&id: &ItemId| {
            formula[id].made_at >= self.moment && Some(formula[ItemId(id.0 - 1)].node) != last
        };
        ids(first..self.outcome().end.item)
            .take_while(is_within)
            .filter(|&id| formula[id].made_at == self.moment)
    }

    /// Those on one line.
    fn written(&self, first: ItemId) -> Rich {
        let (formula, lines) = (&self.log().formula, self.lines_written(first));
        let mut text = Rich::new();
        let mut after_binder = true;
        for (index, id) in lines.take(MOST_PARTS + 1).enumerate() {
            let part = &formula[id].part;
            let joint = match part {
                _ if index == 0 => "",
                Part::In { .. } => "",
                _ if text.last().is_some_and(|last| last.text.ends_with('[')) => "",
                _ if after_binder => " ",
                _ => " ∧ ",
            };
            text =
                rich![text, math(joint), if index < MOST_PARTS { self.part(id) } else { rich![math("…")] }];
            after_binder =
                !matches!(part, Part::Goal(_) | Part::Equal(..) | Part::Holds(_) | Part::Instance { .. });
        }
        text
    }

    fn type_of(&self, node: NodeId) -> Option<Rich> {
        self.node_type(node).map(|ty| self.ty(ty))
    }

    pub(super) fn tell_beginning(&self, id: DefinitionId) -> Told {
        let definition = &self.kernel.definitions[id];
        let value = definition.bindings[0].value;
        let goal = rich![math("⟦"), self.term(value), math(" : "), self.type_of(value), math("⟧")];
        let text = match definition.kind {
            DefinitionKind::Expression => rich![
                "Call the expression's type ",
                self.type_of(value),
                ". The goal ",
                goal,
                " stands for the constraint under which it has that type; the next steps spell it out.",
            ],
            _ => rich![
                "Call the type of the defined value ",
                self.type_of(value),
                ". The goal ",
                goal,
                " stands for the constraint under which it has that type.",
                self.rigidity(id),
                self.recursion(id),
            ],
        };
        Told::new("Goal", text).about(definition.span)
    }

    pub(super) fn tell_unfolding(&self, node: NodeId, goal: ItemId) -> Told {
        let (term, ty) = (self.term(node), self.type_of(node));
        let text = match &self.kernel.nodes[node].form {
            &Form::Var(binder) if self.is_nameless(binder) => rich![
                term,
                " has type ",
                ty.clone(),
                " if that is an instance of the type or scheme of ",
                self.binder(binder),
                ". This is written ",
                self.binder(binder),
                math(" ⪯ "),
                ty,
                ".",
            ],
            Form::Var(_) => rich![
                "The name ",
                term.clone(),
                " has type ",
                ty.clone(),
                " if that is an instance of its type or scheme. This is written ",
                term,
                math(" ⪯ "),
                ty,
                ".",
            ],
            Form::Bound(_) => rich!["The name ", term, " has the type of what it matches, ", ty, "."],
            Form::Fun { arms, .. } => rich![
                "A function has type ",
                ty,
                if self.inference.rules.subsumes() { " if that is above" } else { " if that is" },
                " an arrow from some ",
                self.type_of(arms[0].pattern),
                " to some ",
                self.type_of(arms[0].body),
                ", and ",
                agreeing(arms.len(), "its body has", "its arms have"),
                " the second when ",
                if arms.len() == 1 {
                    rich![self.term(arms[0].pattern), " has"]
                } else {
                    rich!["its patterns have"]
                },
                " the first.",
                self.opening(&arms.iter().flat_map(|arm| arm.opens.iter().copied()).collect::<Vec<_>>()),
            ],
            Form::App(function, argument) => rich![
                "The application has type ",
                ty,
                " if the argument ",
                self.term(*argument),
                " has some type ",
                self.type_of(*argument),
                ", and ",
                self.term(*function),
                " has type ",
                self.type_of(*function),
                ".",
            ],
            Form::Let(definition, _) => rich![
                self.unfolded_let(*definition, ty),
                self.rigidity(*definition),
                self.opening(&self.kernel.definitions[*definition].opens)
            ],
            Form::Exists(..) => {
                rich!["`∃` in the program becomes ∃ in the constraint, around the goal for its body."]
            }
            Form::Primitive(signature, operands) => {
                let signature = &self.kernel.primitives[*signature];
                let next = ids(ItemId(goal.0 + 1)..self.outcome().end.item).take(2);
                let is_own = |&id: &ItemId| {
                    self.log().formula[id].node == node
                        && matches!(self.log().formula[id].part, Part::Equal(..))
                };
                let own = next.into_iter().find(is_own).map(|id| self.part(id));
                let parts = operands.iter().zip(&signature.operands);
                let parts = parts.map(|(&operand, shape)| {
                    rich![
                        self.term(operand),
                        shape.map_or(" has some type ", |_| " has type "),
                        self.type_of(operand)
                    ]
                });
                let required = self
                    .lines_written(ItemId(goal.0 + 1))
                    .filter(|&id| matches!(self.log().formula[id].part, Part::Holds(_)))
                    .take(signature.requires.len())
                    .map(|id| self.part(id));
                match listed(own.into_iter().chain(parts).chain(required)) {
                    needs if needs.is_empty() && signature.construct == Construct::Wildcard => {
                        rich!["`_` matches a value of any type, so nothing is required."]
                    }
                    needs if needs.is_empty() => rich![term, " can have any type, so nothing is required."],
                    needs if self.kernel.closes_row(node) => rich![
                        term,
                        " has type ",
                        ty,
                        " if ",
                        needs,
                        ". No pattern takes any other tag, so the type may have at most those of the patterns."
                    ],
                    needs => rich![term, " has type ", ty, " if ", needs, "."],
                }
            }
        };
        let written = self.written(ItemId(goal.0 + 1));
        let meaning = if written.is_empty() { rich![math("true")] } else { written };
        Told::by(rule(&self.rule_name(node), [self.part(goal)], meaning, Rich::new()), text)
    }

    fn unfolded_let(&self, id: DefinitionId, ty: Option<Rich>) -> Rich {
        let definition = &self.kernel.definitions[id];
        let value = definition.bindings[0].value;
        match definition.kind {
            DefinitionKind::Match { .. } => rich![
                "The matched value ",
                self.term(value),
                " and all the patterns have some one type, ",
                self.type_of(value),
                ". Every arm has type ",
                ty,
                ".",
            ],
            DefinitionKind::Forall => rich![
                "The term under `∀` gets a scheme, as a `let` would, and ",
                ty,
                " must be an instance of it."
            ],
            DefinitionKind::Unpack => rich![
                self.term(value),
                " is not a name followed by immutable fields, so it is opened for this one access alone."
            ],
            DefinitionKind::InstanceVariables => rich![
                "Each `val` of the object has some one type, which `def` gives to its name in the methods."
            ],
            DefinitionKind::This => rich![
                "Inside its methods the object has a name, with the object's own type ",
                self.type_of(value),
                "."
            ],
            DefinitionKind::Counter => {
                rich!["The counter has the type of the bounds, and is in scope in the loop's body."]
            }
            _ if self.inference.rules.generalizes(definition) => rich![
                "The definition's constraint goes inside a scheme: it has every type ",
                self.type_of(value),
                " that satisfies what is in the brackets. The body has type ",
                ty,
                ".",
                self.recursion(id),
            ],
            _ => rich![
                "The definition has some one type ",
                self.type_of(value),
                ", which `def` gives to its name. The body has type ",
                ty,
                "."
            ],
        }
    }

    /// Whether it is a term that the kernel binds as a `let` would, such as that under `∀`.
    fn is_nameless(&self, binder: BinderId) -> bool {
        self.kernel.binders[binder].name.is_empty()
    }

    pub(super) fn tell_lookup(&self, id: ItemId) -> Told {
        let item = &self.log().formula[id];
        let Part::Instance { binder, ty, .. } = item.part else { return Told::new("Lookup", Rich::new()) };
        let posed = item.equation.filter(|&equation| self.log().equations[equation].made_at == self.moment);
        let (conclusion, comment) = match posed {
            Some(equation) => {
                (self.equation(equation), ", with nothing quantified. Its only instance is itself, so ")
            }
            None => (
                rich![self.scheme(binder), math(" ⪯ "), self.ty(ty)],
                match self.is_nameless(binder) {
                    true => ". Put that scheme in place of the term: ",
                    false => ". Put that scheme in place of the name: ",
                },
            ),
        };
        let text = rich!["In scope is ", self.typed_name(binder), comment, conclusion.clone(), "."];
        Told::by(rule("Lookup", [self.part(id)], conclusion, self.typed_name(binder)), text)
    }

    pub(super) fn tell_instantiation(&self, id: ItemId, fresh: Range<Ty>) -> Told {
        let item = &self.log().formula[id];
        let Part::Instance { binder, ty, .. } = item.part else {
            return Told::new("Instantiate", Rich::new());
        };
        let variables = || self.graph().variables_among(fresh.clone()).map(|variable| self.own(variable));
        let equations = &self.log().equations;
        let first = equations.partition_point(|equation| equation.made_at < self.moment);
        let posed = item.equation.into_iter().flat_map(|last| ids(first..last).chain([last]));
        let equation =
            joined(self.newly_pending().chain(posed.map(|equation| self.equation(equation))), " ∧ ");
        let text = rich![
            "This use of ",
            self.binder(binder),
            " takes its own instance of the scheme, with the fresh ",
            agreeing(variables().take(2).count(), "variable ", "variables "),
            listed(variables()),
            ": ",
            equation.clone(),
            ".",
        ];
        let premise = rich![self.scheme(binder), math(" ⪯ "), self.ty(ty)];
        Told::by(
            rule("Instantiate", [premise], rich![quantifier("∃", variables()), equation], Rich::new()),
            text,
        )
    }

    pub(super) fn tell_simplification(&self, id: DefinitionId) -> Told {
        let definition = &self.kernel.definitions[id];
        let types = self.monotypes(definition.binders());
        let text = rich![
            "The equations in the brackets are solved. The variables that they fixed have been replaced, so they and the \
             equations can be dropped from the scheme. That leaves ",
            types.clone(),
            ".",
        ];
        let solved = definition.binders().filter_map(|binder| self.scheme_of(binder));
        let solved = solved.filter(|scheme| self.graph().resolve_at(scheme.body, self.moment) != scheme.body);
        let premises = solved.map(|scheme| rich![self.own(scheme.body), math(" = "), self.ty(scheme.body)]);
        Told::by(rule("Simplify", premises, types, Rich::new()), text).about(definition.span)
    }
}

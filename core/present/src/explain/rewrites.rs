//! The steps of unification.

use super::narration::Told;
use super::rules::rule;
use super::scene::Scene;
use crate::Algorithm;
use crate::arena::ids;
use crate::infer::{PhraseError, SolveError, Violation};
use crate::kernel::TypeId;
use crate::kernel::rich::{agreeing, joined, listed, math, rich};
use crate::log::{Equation, EquationId, Event, Rewrite, Role};
use crate::model::Rich;
use crate::types::{Abbreviations, Moment, Ty, View};

impl Scene<'_> {
    pub(super) fn tell_rewrite(&self, id: EquationId, rewrite: Rewrite) -> Told {
        let (before, graph) = (self.before(), self.graph());
        let equation = self.log().equations[id];
        let [left, right] = [equation.left, equation.right].map(|side| graph.written_at(side, before.moment));
        let results = || self.rewritten_to(id).map(|part| self.equation(part));
        let (name, text, conclusion, condition) = match rewrite {
            Rewrite::Group(rewrite) => return self.tell_group_rewrite(id, rewrite),
            Rewrite::Close(closing) => return self.tell_closing(id, closing),
            Rewrite::Rows => return self.tell_rows(id, [left, right]),
            Rewrite::Clash if graph.are_rows(left, right) => {
                let difference = before.rows_differ([left, right], equation.reason.node);
                let text = rich![
                    before.equation(id),
                    " has no solution: ",
                    difference.map(|it| self.row_difference(it)),
                    ". ",
                    self.provenance(id)
                ];
                ("Clash", text, rich![math("false")], Rich::new())
            }
            Rewrite::Delete => {
                let is_same = before.ty_with(left, Abbreviations::Expanded)
                    == before.ty_with(right, Abbreviations::Expanded);
                let why =
                    if is_same { " has the same type on both sides" } else { " has been taken apart before" };
                (
                    "Delete",
                    rich![before.equation(id), why, ". It says nothing new, so it is dropped."],
                    rich![math("true")],
                    Rich::new(),
                )
            }
            Rewrite::Decompose => {
                let text = rich![
                    "Both sides of ",
                    before.equation(id),
                    " are ",
                    self.kind_of(left, true),
                    ", so their parts must be equal: ",
                    listed(results()),
                    ".",
                ];
                ("Decompose", text, joined(results(), " ∧ "), Rich::new())
            }
            Rewrite::Orient => {
                let text = rich![
                    before.equation(id),
                    " has its variable on the right. Turn it round, so that ",
                    self.own(right),
                    " can be eliminated."
                ];
                ("Orient", text, joined(results(), " ∧ "), Rich::new())
            }
            Rewrite::Eliminate => {
                let is_left = graph.is_variable(left) && graph.resolve_at(left, self.moment) != left;
                let (variable, ty) = if is_left { (left, right) } else { (right, left) };
                let condition = rich![self.own(variable), " does not occur in ", before.ty(ty)];
                let conclusion = before.maps_to(variable, ty);
                (
                    "Eliminate",
                    self.elimination(id, variable, ty),
                    conclusion,
                    if graph.arguments(ty).is_empty()
                        || graph.allows_cycles
                        || graph.has_rows && graph.variables_at(ty, before.moment).contains(&variable)
                    {
                        Rich::new()
                    } else {
                        condition
                    },
                )
            }
            Rewrite::Clash => {
                let text = rich![
                    before.equation(id),
                    " has no solution: ",
                    self.kind_of(left, false),
                    " is never ",
                    self.kind_of(right, false),
                    ". ",
                    self.secrecy([left, right]),
                    self.provenance(id),
                ];
                ("Clash", text, rich![math("false")], Rich::new())
            }
            Rewrite::Rigid | Rewrite::Distinct | Rewrite::Escape => {
                let why = match self.outcome().failure {
                    Some(PhraseError::Solve(SolveError::Violation(Violation::Prefix {
                        fixed,
                        other,
                        ..
                    }))) => Some(before.under_prefix(rewrite, fixed, other)),
                    _ => None,
                };
                let name = match rewrite {
                    Rewrite::Rigid => "Rigid",
                    Rewrite::Distinct => "Two rigid",
                    _ => "Escape",
                };
                (
                    name,
                    rich![before.equation(id), " has no solution. ", why, " ", self.provenance(id)],
                    rich![math("false")],
                    Rich::new(),
                )
            }
            Rewrite::Occurs => {
                let (variable, ty) = if graph.is_variable(left) { (left, right) } else { (right, left) };
                let text = rich![
                    before.equation(id),
                    " has no solution: ",
                    self.own(variable),
                    " occurs inside the other side, and no finite type is a part of itself. ",
                    self.provenance(id),
                ];
                (
                    "Occurs",
                    text,
                    rich![math("false")],
                    rich![self.own(variable), " occurs in ", before.ty(ty)],
                )
            }
        };
        Told::by(
            rule(name, [before.equation(id)], conclusion, condition),
            rich![self.pruning(&equation), before.unfolding([left, right]), text],
        )
    }

    /// Says what the abbreviations stand for that a step must look into.
    pub(super) fn unfolding(&self, sides: [Ty; 2]) -> Option<Rich> {
        let is_needed = !sides.iter().any(|&side| self.graph().is_variable(side))
            && self.ty(sides[0]) != self.ty(sides[1]);
        let named = sides.into_iter().filter(|&side| is_needed && self.graph().abbreviation(side).is_some());
        let told =
            listed(named.map(|side| {
                rich![self.ty(side), " stands for ", self.ty_with(side, Abbreviations::Unfolded)]
            }));
        (!told.is_empty()).then(|| rich!["Unfold: ", told, ". "])
    }

    /// The variable that a step eliminated, if it did.
    pub fn eliminated_at(&self, moment: Moment) -> Option<Ty> {
        let Event::Rewrite(id, Rewrite::Eliminate) = self.at(moment).step()?.event else { return None };
        let (graph, equation) = (self.graph(), &self.log().equations[id]);
        let sides = [equation.left, equation.right].map(|side| graph.resolve_at(side, moment - 1));
        sides.into_iter().find(|&side| graph.is_variable(side) && graph.resolve_at(side, moment) != side)
    }

    /// The equations that this step made from one.
    pub fn rewritten_to(&self, id: EquationId) -> impl Iterator<Item = EquationId> {
        let equations = &self.log().equations;
        let first = equations.partition_point(|equation| equation.made_at < self.moment);
        let moment = self.moment;
        let made = ids(first..equations.next_id()).take_while(move |&part| equations[part].made_at == moment);
        made.filter(move |&part| equations[part].parent == Some(id))
    }

    /// J says which links it follows before it compares two types.
    fn pruning(&self, equation: &Equation) -> Option<Rich> {
        let before = self.before();
        let is_linked = |&side: &Ty| {
            side >= self.outcome().start.ty
                && self.graph().is_variable(side)
                && self.graph().resolve_at(side, before.moment) != side
        };
        let linked = [equation.left, equation.right].into_iter().filter(is_linked);
        let pruned = listed(linked.map(|side| rich!["from ", self.own(side), " to ", before.ty(side)]));
        (self.inference.algorithm == Algorithm::J && !pruned.is_empty())
            .then(|| rich!["Pruning follows the links ", pruned, ". "])
    }

    fn elimination(&self, id: EquationId, variable: Ty, ty: Ty) -> Rich {
        let before = self.before();
        let (name, image) = (|| self.own(variable), || before.ty(ty));
        let action = match self.inference.algorithm {
            Algorithm::J => rich![
                name(),
                " has no link yet, so link it to ",
                image(),
                ". Every type that contains it changes with it."
            ],
            Algorithm::W => rich![
                "Add ",
                name(),
                math(" ↦ "),
                image(),
                " to the unifier, and apply it to what is left to unify."
            ],
            _ => rich![
                before.equation(id),
                " says what ",
                name(),
                " is. Replace it by ",
                image(),
                " everywhere."
            ],
        };
        let is_cyclic = (self.graph().allows_cycles || self.graph().has_rows)
            && self.graph().variables_at(ty, before.moment).contains(&variable);
        let cycle = is_cyclic.then(|| {
            rich![
                if self.graph().allows_cycles {
                    " There is no occurs check"
                } else {
                    " The occurs check does not look inside an object or a variant"
                },
                ", so it becomes the recursive type ",
                self.at(self.moment).ty(variable),
                "."
            ]
        });
        rich![action, cycle, self.lowering(variable, ty)]
    }

    /// Binding an outer variable pulls inner ones out with it.
    fn lowering(&self, variable: Ty, ty: Ty) -> Option<Rich> {
        let graph = self.graph();
        let is_lowered =
            |&inner: &Ty| graph.level_at(inner, self.moment) < graph.level_at(inner, self.moment - 1);
        let lowered: Vec<Ty> = graph.variables_at(ty, self.moment).into_iter().filter(is_lowered).collect();
        let (names, count) = (listed(lowered.iter().map(|&inner| self.own(inner))), lowered.len());
        match self.inference.algorithm {
            _ if lowered.is_empty() => None,
            Algorithm::J => Some(rich![
                " Since ",
                self.own(variable),
                " is non-generic, ",
                names,
                agreeing(count, " is", " are"),
                " now non-generic too."
            ]),
            Algorithm::Constraints => Some(rich![
                " Since ",
                self.own(variable),
                " is bound further out, ",
                names,
                agreeing(count, " moves", " move"),
                " out too, and cannot be generalised here.",
            ]),
            _ => None,
        }
    }

    /// Says what the hidden types among some are.
    pub(super) fn secrecy(&self, types: [Ty; 2]) -> Option<Rich> {
        let heads = types.into_iter().filter_map(|ty| {
            if let View::Apply(head, _) = self.graph().view(ty) { Some(head) } else { None }
        });
        let hidden: Vec<_> =
            heads.filter(|&head| self.kernel.types.constructors[head].hidden.is_some()).collect();
        let names = listed(hidden.iter().map(|&head| self.hidden_type(head)));
        (!hidden.is_empty())
            .then(|| rich![names, agreeing(hidden.len(), " is", " are each"), " equal to no other type. "])
            .or_else(|| self.sealing(types))
    }

    pub(super) fn provenance(&self, id: EquationId) -> Rich {
        let mut reason = self.log().equations[id].reason;
        if self.inference.algorithm == Algorithm::Constraints {
            reason.role = Role::Fits;
        }
        rich!["The equation arose because ", self.why(reason), "."]
    }

    /// "a function type", or in the plural "function types".
    pub(super) fn kind_of(&self, ty: Ty, plural: bool) -> Rich {
        let View::Apply(head, arguments) = self.graph().view(ty) else { return self.own(ty) };
        let noun = match (head, arguments.len()) {
            _ if self.kernel.types.constructors[head].hidden.is_some() && !plural => return self.ty(ty),
            _ if self.graph().is_application(ty) => rich!["type application"],
            (TypeId::LIST, 1) => rich![math("list"), " type"],
            (_, 0) => return self.ty_with(ty, Abbreviations::Unfolded),
            (TypeId::FLOAT, _) => rich!["float"],
            (TypeId::OBJECT, _) => rich!["object type"],
            (TypeId::AT_LEAST | TypeId::AT_MOST, _) => rich!["polymorphic variant type"],
            (TypeId::ARROW, _) => rich!["function type"],
            _ if self.kernel.types.label_of(head).is_some() => rich!["labelled function type"],
            (TypeId::TUPLE, 2) => rich!["pair type"],
            (TypeId::TUPLE, count) => rich![format!("{count}-tuple type")],
            _ => rich![math(self.printer(self.graph(), self.moment).head_name(head)), " type"],
        };
        let article = if noun[0].text.starts_with(['a', 'e', 'i', 'o']) { "an " } else { "a " };
        rich![(!plural).then_some(article), noun, plural.then_some("s")]
    }
}

//! Subtyping: the steps of closure, and why it can fail.

use crate::domain::subtyping::{Closing, Direction, Inconsistency, Misfit, direction};
use crate::explain::narration::Told;
use crate::explain::rules::rule;
use crate::explain::scene::Scene;
use crate::infer::{PhraseError, SolveError, Violation};
use crate::kernel::rich::{agreeing, code, joined, listed, math, rich};
use crate::kernel::{NodeId, TypeId};
use crate::log::EquationId;
use crate::model::Rich;
use crate::types::{Ty, View};

impl Scene<'_> {
    pub fn below(&self, lower: Ty, upper: Ty) -> Rich {
        rich![self.ty(lower), math(" ≤ "), self.ty(upper)]
    }

    /// An atom of the formula, as the generator wrote it for a term.
    pub fn atom(&self, node: NodeId, actual: Ty, expected: Ty) -> Rich {
        let is_own = self.inference.typing.nodes[node].is_some_and(|(ty, _)| ty == expected);
        match self.inference.rules.subsumes().then(|| direction(self.kernel, node, is_own)) {
            Some(Direction::Up) => self.below(actual, expected),
            Some(Direction::Down) => self.below(expected, actual),
            Some(Direction::Invariant) | None => self.equal(actual, expected),
        }
    }

    fn head_of(&self, ty: Ty) -> Option<TypeId> {
        if let View::Apply(head, _) = self.graph().view(ty) { Some(head) } else { None }
    }

    pub(in crate::explain) fn tell_closing(&self, id: EquationId, closing: Closing) -> Told {
        let equation = self.log().equations[id];
        let [lower, upper] =
            [equation.left, equation.right].map(|it| self.graph().resolve_at(it, self.moment));
        let this = || self.equation(id);
        let results = || self.rewritten_to(id).map(|result| self.equation(result));
        let (mut premises, mut conclusion) = (vec![this()], joined(results(), " ∧ "));
        let (name, text) = match closing {
            Closing::Axiom => ("Axiom", rich![this(), " holds, since ", self.axiom(lower, upper), "."]),
            Closing::Known => ("Known", rich![this(), " is in the closure already, so it is dropped."]),
            Closing::Upper | Closing::Lower => {
                let is_upper = closing == Closing::Upper;
                let (variable, bound) = if is_upper { (lower, upper) } else { (upper, lower) };
                let [this_side, other] = if is_upper { ["an upper", "lower"] } else { ["a lower", "upper"] };
                let count = self.rewritten_to(id).take(2).count();
                premises.extend(self.rewritten_to(id).map(|it| self.log().equations[it]).map(|met| {
                    match is_upper {
                        true => self.below(met.left, variable),
                        false => self.below(variable, met.right),
                    }
                }));
                let kept =
                    rich![self.ty(bound), format!(" is kept as {this_side} bound of "), self.own(variable)];
                if count == 0 {
                    conclusion = this();
                    ("Bound", rich![kept, format!(", which has no {other} bound to compare it with.")])
                } else {
                    let meets = format!(
                        ". With its {other} {}, transitivity gives ",
                        agreeing(count, "bound", "bounds")
                    );
                    ("Transitivity", rich![kept, meets, listed(results()), "."])
                }
            }
            Closing::Decompose => {
                let needs = if conclusion.is_empty() { rich!["nothing more"] } else { listed(results()) };
                ("Decompose", rich![self.variance_of(lower, upper), " So ", this(), " needs ", needs, "."])
            }
            Closing::Extrude => ("Extrude", self.extrusion(id, lower, upper)),
            Closing::Inconsistent => {
                conclusion = rich![math("false")];
                let why = match self.outcome().failure {
                    Some(PhraseError::Solve(SolveError::Violation(Violation::Inconsistent(it)))) => {
                        Some(self.inconsistency(it))
                    }
                    _ => None,
                };
                ("Inconsistent", rich!["The closure has ", this(), ", which is false. ", why])
            }
        };
        let conclusion = if conclusion.is_empty() { rich![math("true")] } else { conclusion };
        Told::by(rule(name, premises, conclusion, Rich::new()), text)
    }

    fn axiom(&self, lower: Ty, upper: Ty) -> &'static str {
        match (self.head_of(lower), self.head_of(upper)) {
            (one, other) if one == other => "every type is a subtype of itself",
            (Some(TypeId::BOTTOM), _) => "⊥ is below every type",
            (_, Some(TypeId::TOP)) => "⊤ is above every type",
            _ => "an integer may be used as a float",
        }
    }

    fn variance_of(&self, lower: Ty, upper: Ty) -> Rich {
        let is_weak = |head, position| self.kernel.types.variance(head, position).is_weak();
        match self.head_of(lower) {
            Some(TypeId::ARROW) => rich![
                "A function can stand for another if it takes all that the other takes, and gives no more: \
                 the arguments change sides."
            ],
            Some(TypeId::RECORD) => {
                rich!["A record can stand for one with fewer fields, if those are in order."]
            }
            Some(TypeId::UPDATE) => rich!["An update leaves it to the old record to have the other fields."],
            Some(head) if (0..self.graph().arguments(upper).len()).any(|it| is_weak(head, it)) => rich![
                "These are ",
                self.kind_of(lower, true),
                ". What can be written into a value goes the other way, and what can also be read goes both ways."
            ],
            _ => rich!["These are ", self.kind_of(lower, true), ", which are in order if their parts are."],
        }
    }

    fn extrusion(&self, id: EquationId, lower: Ty, upper: Ty) -> Rich {
        let (variable, inner) = if self.graph().is_flexible(lower) { (lower, upper) } else { (upper, lower) };
        let between = self.rewritten_to(id).next().map(|it| self.ty(self.log().equations[it].right));
        let why = match self.graph().is_variable(inner) {
            true => rich![", and out there ", self.ty(inner), " could be any type. So "],
            false => rich![", so its bounds may not mention the variables of ", self.ty(inner), ". Instead "],
        };
        let results = listed(self.rewritten_to(id).map(|result| self.equation(result)));
        rich![
            self.own(variable),
            " is bound outside this `let`",
            why,
            between,
            " goes in between: ",
            results,
            "."
        ]
    }

    /// A type's outermost constructor, in words.
    fn in_words(&self, ty: Ty) -> Rich {
        let labels = self.graph().arguments(ty).chunks(2).filter_map(|field| self.head_of(field[0]));
        let labels = labels.map(|label| rich![code(&self.kernel.types.constructors[label].name)]);
        let fields = agreeing(self.graph().arguments(ty).len() / 2, "the field ", "the fields ");
        match self.head_of(ty) {
            Some(TypeId::RECORD | TypeId::UPDATE) => rich!["a record with ", fields, listed(labels)],
            Some(TypeId::ARROW) => rich!["a function"],
            _ if self.graph().arguments(ty).is_empty() => rich!["a value of type ", self.kind_of(ty, false)],
            _ => rich!["a value of ", self.kind_of(ty, false)],
        }
    }

    pub(in crate::explain) fn inconsistency(&self, inconsistency: Inconsistency) -> Rich {
        let Inconsistency { lower, upper, source, sink, misfit, .. } = inconsistency;
        let (given, needed) = (|| self.in_words(lower), || self.in_words(upper));
        let flow = match source == sink {
            true => rich!["At ", self.term(sink), ", ", given(), " arrives where ", needed(), " is needed"],
            false => rich![
                "From ",
                self.term(source),
                " comes ",
                given(),
                ", which reaches ",
                self.term(sink),
                ", where ",
                needed(),
                " is needed"
            ],
        };
        let why = match (misfit, self.head_of(lower), self.head_of(upper)) {
            (Misfit::Field(label), ..) => {
                rich![" It has no field ", code(&self.kernel.types.constructors[label].name), "."]
            }
            (_, Some(TypeId::FLOAT), Some(TypeId::INT)) => {
                rich![" An integer may be used as a float, but not a float as an integer."]
            }
            (_, Some(TypeId::TOP), _) => {
                rich![" That is the join of unrelated types, and says nothing of the value."]
            }
            (_, _, Some(TypeId::BOTTOM)) => {
                rich![" There is none: ⊥ stands for demands that cannot all be met."]
            }
            (_, None, _) | (_, _, None) => {
                rich![" A rigid variable stands for any type, so it is related to no other."]
            }
            _ => Rich::new(),
        };
        rich![flow, ", because ", self.where_it_stands(sink), ".", why]
    }
}

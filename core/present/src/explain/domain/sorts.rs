//! Standard ML's equality types, overloaded operators and flexible records.

use crate::Algorithm;
use crate::domain::Unsatisfied;
use crate::explain::narration::Told;
use crate::explain::rules::rule;
use crate::explain::scene::Scene;
use crate::kernel::rich::{code, joined, listed, math, rich};
use crate::kernel::{BinderId, Equality, NodeId, Origin, TypeId};
use crate::log::{Event, Sorting};
use crate::model::Rich;
use crate::types::{Label, Ty, View};
use typewalk_syntax::on_demand::needs_full_engine;

#[derive(Clone, Copy, PartialEq)]
enum Sort<'s> {
    Equality,
    Number,
    Ordered,
    Field(&'s str),
}

impl Sort<'_> {
    /// Words that can follow "must be".
    fn description(self) -> Rich {
        match self {
            Sort::Equality => rich!["an equality type"],
            Sort::Number => rich![math("int"), " or ", math("real")],
            Sort::Ordered => {
                rich![math("int"), ", ", math("real"), ", ", math("char"), " or ", math("string")]
            }
            Sort::Field(label) if label.starts_with(|it: char| it.is_ascii_digit()) => {
                rich!["a tuple with a part ", code(label)]
            }
            Sort::Field(label) => rich!["a record with a field ", code(label)],
        }
    }
}

impl<'s> Scene<'s> {
    /// What a constraint asks, and of which type.
    fn sort(&self, constraint: Ty) -> (Sort<'s>, Ty) {
        let types = &self.kernel.types;
        let (View::Apply(head, &[subject, ..]), Some(sorts)) = (self.graph().view(constraint), types.sorts)
        else {
            return (Sort::Equality, constraint);
        };
        let known =
            [(sorts.equality, Sort::Equality), (sorts.number, Sort::Number), (sorts.ordered, Sort::Ordered)];
        (
            known
                .into_iter()
                .find(|it| it.0 == head)
                .map_or(Sort::Field(&types.constructors[head].name), |it| it.1),
            subject,
        )
    }

    fn demand_of(&self, constraint: Ty) -> Rich {
        let (sort, subject) = self.sort(constraint);
        rich![self.ty(subject), " must be ", sort.description()]
    }

    /// What a step of a teaching algorithm asks besides its equations.
    pub(in crate::explain) fn sorts_asked(&self, event: &Event) -> Option<Rich> {
        let is_told = matches!(event, Event::Domain(_)) || self.inference.algorithm == Algorithm::Constraints;
        self.kernel.types.sorts.filter(|_| !is_told)?;
        let each = self.pending_since(self.moment).take(4).map(|it| {
            rich![
                self.demand_of(it.constraint),
                " (written ",
                self.ty(it.constraint),
                ") for ",
                self.term(it.node)
            ]
        });
        let all = listed(each);
        (!all.is_empty())
            .then(|| rich![" Also, ", all, ". That is checked once the definition's equations are solved."])
    }

    pub(super) fn tell_sorting(&self, node: NodeId, sorting: Sorting) -> Told {
        needs_full_engine();
        let before = self.before();
        let (name, constraint, conclusion, text) = match sorting {
            Sorting::Wait(constraint) => {
                let text = rich![
                    "For ",
                    self.term(node),
                    ", ",
                    self.demand_of(constraint),
                    ". That type is not known yet, so ",
                    self.ty(constraint),
                    " waits."
                ];
                return Told::new("Require", text);
            }
            Sorting::Defer(constraint) => {
                let text = rich![
                    self.demand_of(constraint),
                    ", and is still not known. A later definition before the next `;` uses this one, and may settle it."
                ];
                return Told::new("Leave open", text);
            }
            Sorting::Freeze(name, variable) => {
                let text = rich![
                    "The value restriction kept ",
                    before.ty(variable),
                    " from being quantified, and nothing before the next `;` settles it. ",
                    "It becomes a new type, equal to no other: ",
                    self.typed_name(name),
                    "."
                ];
                return Told::new("Dummy type", text);
            }
            Sorting::Mark(constraint) => {
                let subject = self.sort(constraint).1;
                let text = rich![
                    "For ",
                    self.term(node),
                    ", ",
                    before.demand_of(constraint),
                    ". So it becomes the equality variable ",
                    self.ty(subject),
                    ", which stands only for types that `=` can compare."
                ];
                ("Equality variable", constraint, self.ty(subject), text)
            }
            Sorting::Default(constraint) => {
                let subject = self.sort(constraint).1;
                let definitions = self.kernel.phrases[self.phrase]
                    .definition
                    .iter()
                    .map(|&id| &self.kernel.definitions[id]);
                let names = definitions
                    .flat_map(|it| it.binders())
                    .filter(|&it| !self.kernel.binders[it].name.is_empty());
                let names = listed(names.take(4).map(|name| self.typed_name(name)));
                let text = rich![
                    "For ",
                    self.term(node),
                    ", ",
                    before.demand_of(constraint),
                    ", and nothing says which. The default is ",
                    math("int"),
                    ".",
                    (!names.is_empty()).then(|| rich![" So ", names, "."])
                ];
                ("Default", constraint, rich![before.ty(subject), math(" = int")], text)
            }
            Sorting::Reduce(constraint) => {
                let ((sort, subject), rest) = (self.sort(constraint), joined(self.newly_pending(), " ∧ "));
                let verdict = match rest.is_empty() {
                    true => rich![", and it is ", self.ty(subject), "."],
                    false => rich![
                        ". ",
                        self.ty(subject),
                        " is one if its variables are, so they become equality variables."
                    ],
                };
                let text = rich!["For ", self.term(node), ", the type must be ", sort.description(), verdict];
                let name = if sort == Sort::Equality { "Equality type" } else { "Overloading" };
                (name, constraint, if rest.is_empty() { rich![math("true")] } else { rest }, text)
            }
        };
        Told::by(rule(name, [before.ty(constraint)], conclusion, Rich::new()), text)
    }

    /// Why a constraint keeps its variables out of a scheme.
    pub(in crate::explain) fn sort_holding(&self, constraint: Ty) -> Rich {
        match self.sort(constraint).0 {
            Sort::Field(_) => rich![self.ty(constraint), ", since a record's fields must all be known"],
            _ => rich![self.ty(constraint), ", since an overloaded operator gets one type only"],
        }
    }

    pub(super) fn unsorted(&self, node: NodeId, constraint: Ty, why: Unsatisfied) -> Rich {
        needs_full_engine();
        let (sort, subject) = self.sort(constraint);
        let needs = rich![self.term(node), " needs ", sort.description()];
        match why {
            Unsatisfied::Flexible => rich![
                needs,
                ", but nothing says which others it has. Standard ML must know them all. \
                 Add an annotation, or use a pattern that lists them all."
            ],
            Unsatisfied::Inexpressible => {
                let algorithm = self.inference.algorithm.name();
                rich![
                    format!("The algorithm `{algorithm}` cannot keep a type of "),
                    self.term(node),
                    " fixed, as Standard ML does here. Use the algorithm `constraints`, `j`, `m` or `by-hand`."
                ]
            }
            Unsatisfied::Sort(part) if sort == Sort::Equality => {
                rich![needs, ", but it gets ", self.ty(subject), ". ", self.without_equality(part)]
            }
            _ => rich![
                needs,
                ", but it gets ",
                self.ty(subject),
                ".",
                self.is_written_variable(subject)
                    .then_some(" A type variable that the program writes stands for any type.")
            ],
        }
    }

    fn is_written_variable(&self, ty: Ty) -> bool {
        let label = self.variable(self.graph().resolve_at(ty, self.moment)).map(|variable| variable.label);
        matches!(label, Some(Label::Rigid(binder)) if self.kernel.binders[binder].origin == Origin::TypeVariable)
    }

    fn without_equality(&self, part: Ty) -> Rich {
        let constructors = &self.kernel.types.constructors;
        match self.graph().view(part) {
            View::Apply(TypeId::ARROW, _) => rich!["Functions cannot be compared."],
            View::Apply(TypeId::FLOAT, _) => rich![
                "Reals cannot be compared with `=`, since they are rounded. Use \
                 `Real.==`, or test whether their difference is small."
            ],
            View::Apply(TypeId::EXN, _) => rich!["Exceptions cannot be compared. Use a pattern."],
            View::Apply(head, _)
                if !constructors[head].variants.is_empty()
                    && constructors[head].equality == Equality::Never =>
            {
                rich![
                    "The type ",
                    math(&constructors[head].name),
                    " has no equality: a constructor of it holds a type that has none, such as a \
                     function or a real; or it is an `abstype`. Use a pattern."
                ]
            }
            View::Apply(head, _) => rich![
                "The type ",
                math(&constructors[head].name),
                " is abstract, and no signature says that it is an `eqtype`."
            ],
            View::Variable(_) if self.is_written_variable(part) => {
                rich![
                    self.own(part),
                    " stands for any type. Write ",
                    code(format!("'{}", self.own(part)[0].text)),
                    " for one that has equality."
                ]
            }
            View::Variable(_) => rich![self.own(part), " is a dummy type, which has no equality."],
        }
    }

    /// What to say of a rigid variable that stands for a dummy type.
    pub(in crate::explain) fn dummy(&self, fixed: Ty) -> Option<Rich> {
        let name: BinderId = match self.variable(fixed)?.label {
            Label::Rigid(name) if !self.is_written_variable(fixed) => name,
            _ => return None,
        };
        Some(rich![
            self.own(fixed),
            " is a dummy type: by the value restriction, ",
            self.binder(name),
            " is not polymorphic, and nothing settled its type before the `;`"
        ])
    }
}

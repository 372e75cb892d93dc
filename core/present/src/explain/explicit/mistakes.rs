//! Why the bidirectional checker refuses a term, and what to write where.

use crate::explain::scene::Scene;
use crate::infer::explicit::{Difference, ExplicitError, Lack};
use crate::kernel::rich::{code, plain, rich};
use crate::kernel::{Construct, Form, NodeId, Origin, Place, TypeId};
use crate::model::Rich;
use crate::types::{Label, Ty};

impl Scene<'_> {
    pub fn mistake(&self, node: NodeId, mistake: ExplicitError) -> Rich {
        let term = self.term(node);
        match mistake {
            ExplicitError::Differs { actual, expected, difference, pass } => rich![
                self.difference(node, actual, expected, difference),
                pass.map(|(whole, side)| rich![
                    " Here ",
                    self.term(whole),
                    " is checked against ",
                    self.ty(side),
                    ", one side of a ∧."
                ]),
            ],
            ExplicitError::Misused { ty, head } => {
                rich![term, " has type ", self.ty(ty), ", ", self.misuse(node, ty, head)]
            }
            ExplicitError::Leaks { ty, hidden } => rich![
                term,
                " has type ",
                self.ty(ty),
                ", but it is the result of the `use` that opens ",
                self.own(hidden),
                ". That hidden type means nothing outside the `use`. Finish with it inside, or hide it again with `abs`."
            ],
            ExplicitError::NoConjunct { function, whole } => rich![
                self.term(function),
                " has type ",
                self.ty(whole),
                ", and none of those types allows ",
                term,
                " here."
            ],
            ExplicitError::NoPackage { expected } => rich![
                term,
                " is a package, so its type must be an ∃; but it must have type ",
                self.ty(expected),
                ", because ",
                self.reason_for(node),
                "."
            ],
            ExplicitError::NotAValue => rich![
                term,
                " stands under a `Λ`, but is not a value. It is evaluated once for all types, so a reference that it made \
                 could be written at one type and read at another. Make it a function, as in `ΛX. λ(). …`."
            ],
            ExplicitError::NeedsAnnotation(Lack::Parameter) => rich![
                "Nothing settles the type of the parameter ",
                term,
                ". Write it as ",
                self.annotated(node, "T"),
                ", or annotate the whole function. For it to take any type, put `ΛT.` before the function."
            ],
            ExplicitError::NeedsAnnotation(Lack::Package) => rich![
                "A package does not say which parts of its type are hidden. Annotate it: ",
                self.annotated(node, "∃X. …"),
                ".",
                self.quotation(node)
                    .starts_with("abs (")
                    .then_some(" The absolute value of a number is `Int.abs`."),
            ],
            ExplicitError::NeedsAnnotation(Lack::Quantifier(head)) => {
                let (usage, ty) = if head == TypeId::FORALL {
                    ("applied to a type", "∀X. …")
                } else {
                    ("opened", "∃X. …")
                };
                let place = match self.kernel.nodes[node].form {
                    Form::Var(binder) if self.kernel.binders[binder].origin == Origin::Assumed => {
                        rich!["Declare it first: ", code(format!("val {} : {ty};;", self.name(binder)))]
                    }
                    Form::Var(_) => rich!["Annotate it where it is bound: ", self.annotated(node, ty)],
                    _ => rich!["Annotate it: ", self.annotated(node, ty)],
                };
                rich![
                    term,
                    " is ",
                    usage,
                    ", but its own type is not known here, and a quantifier is never guessed. ",
                    place,
                    "."
                ]
            }
        }
    }

    fn annotated(&self, node: NodeId, ty: &str) -> Rich {
        rich![code(format!("({} : {ty})", self.quotation(node)))]
    }

    fn misuse(&self, node: NodeId, ty: Ty, head: TypeId) -> Rich {
        match (head, self.head(ty)) {
            (TypeId::ARROW | TypeId::EXISTS, Some(TypeId::FORALL)) => {
                rich![
                    "so it needs a type argument first: ",
                    code(format!("{} [T]", self.operand_text(node))),
                    "."
                ]
            }
            (_, Some(TypeId::EXISTS)) => rich!["so it is a package. Open it first, with `use x = … in …`."],
            (TypeId::ARROW, _) => rich!["which is not that of a function, so it cannot be applied."],
            (TypeId::FORALL, _) => rich![
                "which is not a ∀, so it takes no type argument. Only `Λ` makes a term polymorphic; `let` does not."
            ],
            _ => rich!["which is not an ∃, so `use` has nothing to open."],
        }
    }

    fn operand_text(&self, node: NodeId) -> String {
        match (&self.kernel.nodes[node].form, self.construct(node)) {
            (Form::Var(_) | Form::App(..), _)
            | (_, Some(Construct::TypeApplication(_) | Construct::Annotation)) => self.quotation(node),
            _ => format!("({})", self.quotation(node)),
        }
    }

    fn reason_for(&self, node: NodeId) -> Rich {
        match self.kernel.parent(node).and_then(|parent| self.construct(parent)) {
            Some(Construct::TypeFunction(_)) => rich!["it is the body of a `Λ` that is checked against a ∀"],
            Some(&Construct::Pack(witness)) => {
                rich!["it is the contents of a package that hides ", self.bracketed_type(witness)]
            }
            _ => self.demand(node),
        }
    }

    fn difference(&self, node: NodeId, actual: Ty, expected: Ty, difference: Difference) -> Rich {
        let (term, [has, needs]) = (self.term(node), [actual, expected].map(|ty| self.ty(ty)));
        let is_pattern = self.outline().is_pattern(node);
        let detail = match difference {
            Difference::Cycle(unknown, ty) => rich![
                " That would make ",
                self.ty(unknown),
                " equal to ",
                self.ty(ty),
                ", but no type is a part of itself. ",
                "A parameter that is applied to itself needs an annotation with ∀ or ∧."
            ],
            Difference::Escape(unknown, variable) => rich![
                " But ",
                self.ty(unknown),
                " belongs outside the `Λ` or `use` that binds ",
                self.own(variable),
                ", so it cannot mention it.",
                self.recursion_advice(unknown),
            ],
            Difference::Parts(left, right) => {
                let [one, other] = [left, right].map(|ty| self.ty(ty));
                let is_whole = (plain(&one), plain(&other)) == (plain(&has), plain(&needs));
                let parts = (!is_whole)
                    .then(|| rich![" They differ where one has ", one, " and the other ", other, "."]);
                rich![parts, self.advice(node, left, right, is_whole && !is_pattern)]
            }
        };
        match is_pattern {
            true => rich![
                "The pattern ",
                term,
                " matches values of type ",
                has,
                ", but it is given one of type ",
                needs,
                ".",
                detail
            ],
            false => rich![
                term,
                " has type ",
                has,
                ", but it must have type ",
                needs,
                ", because ",
                self.reason_for(node),
                ".",
                detail
            ],
        }
    }

    /// An unknown that was made for the result of a recursive function is one that an annotation would settle.
    fn recursion_advice(&self, unknown: Ty) -> Option<&'static str> {
        let mut outwards = std::iter::successors(Some(self.variable(unknown)?.origin), |&node| {
            match self.kernel.nodes[node].place {
                Place::Body(outer) | Place::Parameter(outer) => {
                    Some(outer).filter(|&it| matches!(self.kernel.nodes[it].form, Form::Fun { .. }))
                }
                Place::Operand(outer, _) => {
                    Some(outer).filter(|&it| matches!(self.construct(it), Some(Construct::TypeFunction(_))))
                }
                _ => None,
            }
        });
        let is_recursive = outwards.any(|node| matches!(self.kernel.nodes[node].place, Place::Value(id, _) if self.kernel.definitions[id].recursive));
        is_recursive.then_some(" Give the recursive name its whole type: `let rec f : ∀X. … = ΛX. …`.")
    }

    fn advice(&self, node: NodeId, actual: Ty, expected: Ty, is_whole: bool) -> Option<Rich> {
        let is_fixed = |&ty: &Ty| self.variable(ty).is_some_and(|it| matches!(it.label, Label::Rigid(_)));
        Some(match (self.head(actual), self.head(expected)) {
            (Some(TypeId::FORALL), _) if is_whole => {
                rich![" Give it a type argument: ", code(format!("{} [T]", self.operand_text(node))), "."]
            }
            (_, Some(TypeId::FORALL)) if is_whole => rich![" Only `Λ` makes a term polymorphic."],
            (Some(TypeId::EXISTS), _) if is_whole => rich![" Open the package first, with `use`."],
            (_, Some(TypeId::EXISTS)) if is_whole => rich![" Make a package of it, with `abs [T] …`."],
            _ => {
                let fixed = [actual, expected].into_iter().find(is_fixed)?;
                rich![" Nothing may be assumed of the type ", self.own(fixed), ": it equals only itself."]
            }
        })
    }
}

//! Haskell's classes: their steps, their errors in a beginner's words, and the constructs that use them.

use crate::explain::narration::Told;
use crate::explain::rules::rule;
use crate::explain::scene::Scene;
use crate::kernel::rich::{agreeing, code, joined, listed, math, rich};
use crate::kernel::{BinderId, Construct, DefinitionId, DefinitionKind, Form, NodeId, Place, Sugar, TypeId};
use crate::log::ClassStep;
use crate::model::Rich;
use crate::types::{Ty, View};
use typewalk_syntax::on_demand::needs_full_engine;

/// A sentence names at most this many of the definitions that a group uses.
const MOST_USES: usize = 8;

impl Scene<'_> {
    fn all(&self, constraints: &[Ty]) -> Rich {
        listed(constraints.iter().map(|&constraint| self.ty(constraint)))
    }

    fn names_of(&self, id: DefinitionId) -> Rich {
        listed(self.kernel.definitions[id].binders().map(|binder| rich![self.binder(binder)]))
    }

    fn class_name(&self, constraint: Ty) -> (&str, Ty) {
        match self.graph().view(constraint) {
            View::Apply(class, &[ty]) => (&self.kernel.types.constructors[class].name, ty),
            _ => ("", constraint),
        }
    }

    pub(super) fn tell_class_step(&self, step: &ClassStep) -> Told {
        needs_full_engine();
        let node = self.step().map_or(NodeId(0), |step| step.node);
        let span = |id: DefinitionId| self.kernel.definitions[id].span;
        match *step {
            ClassStep::Sort(id) => Told::new("Group", self.sorting(id)).about(span(id)),
            ClassStep::Arise(constraint) => {
                let subject = match self.construct(node) {
                    Some(Construct::Literal) => {
                        rich!["The number ", self.term(node), " can have many types, but it"]
                    }
                    _ => self.user(node),
                };
                let text = rich![
                    subject,
                    " needs ",
                    self.ty(constraint),
                    ". The constraint waits until more is known."
                ];
                Told::new("Constraint", text)
            }
            ClassStep::Superclass(constraint, from) => {
                let text = rich![
                    self.ty(constraint),
                    " follows from ",
                    self.ty(from),
                    self.by_superclass(constraint, from),
                    ". So it is dropped."
                ];
                let both = rich![self.ty(constraint), math(" ∧ "), self.ty(from)];
                Told::by(rule("Superclass", [both], self.ty(from), Rich::new()), text)
            }
            ClassStep::Given(constraint, from) => {
                let text = rich![
                    "The signature gives ",
                    self.ty(from),
                    ". So ",
                    self.ty(constraint),
                    ", which ",
                    self.user(node),
                    " needs, holds",
                    self.by_superclass(constraint, from),
                    ".",
                ];
                Told::by(rule("Given", [self.ty(constraint)], rich![math("true")], self.ty(from)), text)
            }
            ClassStep::Signature(id) => {
                let rigid = &self.kernel.definitions[id].rigid;
                let variables = listed(rigid.iter().map(|&variable| rich![self.binder(variable)]));
                let rest = (!rigid.is_empty()).then(|| {
                    rich![" Nothing was assumed of the rigid ", variables, " but what the signature gives."]
                });
                let text = rich![self.names_of(id), " has the type that its signature says.", rest];
                Told::new("Signature", text).about(span(id))
            }
            ClassStep::Restrict(id, ref held) => {
                let text = rich![
                    "This definition has no parameters and no signature, so the monomorphism restriction keeps ",
                    self.all(held),
                    " out of its scheme. What ",
                    agreeing(held.len(), "that constrains", "those constrain"),
                    " is not quantified: it will be one type, which the uses decide, or else defaulting.",
                ];
                Told::new("Monomorphism restriction", text).about(span(id))
            }
            ClassStep::Default(variable, ref constraints) => {
                let posed = self.posed().unwrap_or_default();
                let text = rich![
                    "Nothing is left to decide ",
                    self.own(variable),
                    ", which must satisfy ",
                    self.all(constraints),
                    ". It is a type of numbers, so Haskell takes the first of ",
                    math("Integer"),
                    " and ",
                    math("Double"),
                    " that will do: ",
                    posed.clone(),
                    ".",
                ];
                let premise = joined(constraints.iter().map(|&constraint| self.ty(constraint)), " ∧ ");
                Told::by(rule("Default", [premise], posed, Rich::new()), text)
            }
        }
    }

    fn by_superclass(&self, constraint: Ty, from: Ty) -> Option<Rich> {
        let (class, below) = (self.class_name(constraint).0, self.class_name(from).0);
        (class != below).then(|| rich![", since ", math(class), " is a superclass of ", math(below)])
    }

    fn sorting(&self, id: DefinitionId) -> Rich {
        let (kernel, definition) = (self.kernel, &self.kernel.definitions[id]);
        let mut used: Vec<BinderId> = Vec::new();
        for node in crate::arena::ids(definition.nodes.clone()) {
            if let Form::Var(binder) = kernel.nodes[node].form
                && let crate::kernel::Origin::Defined(other, _) = kernel.binders[binder].origin
                && other != id
                && kernel.definitions[other].owner.is_none()
                && used.len() < MOST_USES
                && !used.contains(&binder)
            {
                used.push(binder);
            }
        }
        let count = definition.bindings.len();
        let group = match kernel.classes.signature(id) {
            Some(_) => " has a signature, so it is checked alone, and any definition may use it.",
            None if count > 1 => " use each other, so they are inferred together.",
            None => " is a group by itself.",
        };
        let after = (!used.is_empty()).then(|| {
            let names = listed(used.iter().map(|&binder| rich![self.binder(binder)]));
            rich![" The group comes after ", names, ", which it uses."]
        });
        let names =
            Some(self.names_of(id)).filter(|names| !names.is_empty()).unwrap_or(rich!["This pattern"]);
        rich!["The definitions are sorted into groups, by which uses which. ", names, group, after]
    }

    /// What it is that needs a constraint.
    fn user(&self, node: NodeId) -> Rich {
        match self.construct(node) {
            Some(Construct::Operator(name)) => rich![code(name.trim_start_matches('~'))],
            Some(Construct::Sugar(Sugar::Bind | Sugar::Then)) => rich!["`do`"],
            _ => rich![self.term(node)],
        }
    }

    /// "No instance for Num Bool", as what needs it, what asks for that type, and why that cannot be.
    pub(super) fn not_in_class(&self, node: NodeId, constraint: Ty, cause: NodeId) -> Rich {
        needs_full_engine();
        let (class, ty) = self.class_name(constraint);
        let resolved = self.graph().resolve_at(ty, self.moment);
        let head = if let View::Apply(head, _) = self.graph().view(resolved) { head } else { TypeId::UNIT };
        let is_number = self.construct(node) == Some(&Construct::Literal) && class != "Eq";
        let is_function = head == TypeId::ARROW && self.graph().arguments(resolved).len() == 2;
        let needs = match (is_number, class) {
            (true, "Fractional") => rich![self.term(node), " is a fractional number"],
            (true, _) => rich![self.term(node), " is a number"],
            _ => rich![self.user(node), " needs ", meaning(class)],
        };
        let place = match cause == node {
            true if is_number => {
                rich![
                    ", but it must have type ",
                    self.ty(ty),
                    ", because ",
                    self.demand(node),
                    self.other_operand(node)
                ]
            }
            true => rich![", but here that type is ", self.ty(ty)],
            false if is_number => rich![", but ", self.mention(cause), " makes its type ", self.ty(ty)],
            false => rich![", but ", self.mention(cause), " makes that type ", self.ty(ty)],
        };
        let advice = match (class, head) {
            _ if is_function && is_number && self.other_operand(node).is_none() => {
                " A number cannot be applied: is an operator missing, or a pair of parentheses?"
            }
            _ if is_function => " Is an argument missing?",
            ("Fractional", TypeId::INT) => {
                " Divide whole numbers with `div`, or convert them with `fromIntegral`."
            }
            ("Floating" | "RealFrac", TypeId::INT) => " `fromIntegral` converts a whole number.",
            ("Integral", TypeId::FLOAT) => " `round` and `floor` give a whole number.",
            ("Num", TypeId::LIST) if !is_number => " To join lists, use `++`.",
            _ => "",
        };
        rich![needs, place, ". There is no instance ", self.ty(constraint), ".", advice]
    }

    pub(super) fn not_given(&self, node: NodeId, constraint: Ty, id: DefinitionId) -> Rich {
        needs_full_engine();
        let is_method = self.kernel.definitions[id].bindings[0].inner.is_none()
            && self.kernel.definitions[id].owner.is_none();
        let source = if is_method {
            rich!["the declaration around ", self.names_of(id)]
        } else {
            rich!["the signature of ", self.names_of(id)]
        };
        let (class, ty) = self.class_name(constraint);
        rich![
            self.user(node),
            " needs ",
            self.ty(constraint),
            ", but ",
            source,
            " does not give that. It promises to work for every type ",
            self.ty(ty),
            ", and only some are in the class ",
            math(class),
            ".",
        ]
    }

    pub(super) fn ambiguous(&self, node: NodeId, constraints: Ty) -> Rich {
        needs_full_engine();
        let is_held = !self.kernel.phrases[self.phrase].definition.is_some_and(|id| {
            let inside = |&ty: &Ty| self.graph().variables_at(ty, self.moment);
            let variables = inside(&constraints);
            let mut names =
                self.kernel.definitions[id].binders().chain(self.inference.typing.open.iter().copied());
            !names.any(|it| {
                self.scheme_of(it).is_some_and(|it| inside(&it.body).iter().any(|it| variables.contains(it)))
            })
        });
        let advice = match is_held {
            true => {
                "A definition with no parameters may have only one such type, by the monomorphism restriction. \
                     Give it a signature, or a parameter."
            }
            false => "Say which type is meant, with an annotation such as `:: Int`.",
        };
        rich![
            "The type is ambiguous. ",
            self.user(node),
            " needs some type with ",
            self.all(self.graph().arguments(constraints)),
            ", and nothing in the program decides which. ",
            advice,
        ]
    }

    pub(in crate::explain) fn less_general(&self, id: DefinitionId, variable: BinderId) -> Rich {
        let ty = self.scheme_of(variable).map(|scheme| self.graph().resolve_at(scheme.body, self.moment));
        let needs = match ty.filter(|&ty| !self.graph().is_variable(ty)) {
            Some(ty) => self.ty(ty),
            None => rich!["the same as another type"],
        };
        rich![
            "The signature of ",
            self.names_of(id),
            " is too general. It promises that ",
            self.binder(variable),
            " can be any type, but the definition works only if it is ",
            needs,
            ".",
        ]
    }

    /// Why what stands under an annotation has its type.
    pub(in crate::explain) fn signature_role(&self, annotation: NodeId, node: NodeId) -> Rich {
        match self.kernel.nodes[annotation].place {
            Place::Value(id, _)
                if self.kernel.definitions[id].kind == DefinitionKind::Let
                    && self.kernel.classes.signature(id).is_some() =>
            {
                rich!["the signature of ", self.names_of(id), " says so"]
            }
            Place::Value(..) if self.kernel.nodes[annotation].span == self.kernel.nodes[node].span => {
                rich!["`main` must be an action"]
            }
            _ => rich!["the annotation on ", self.term(node), " says so"],
        }
    }

    /// For an operand of an operator, a remark on the other one.
    fn other_operand(&self, node: NodeId) -> Option<Rich> {
        let Place::Operand(parent, index) = self.kernel.nodes[node].place else { return None };
        let (Construct::Operator(_), &[left, right]) = self.outline().primitive(parent)? else { return None };
        let other = if index == 0 { right } else { left };
        let [own, theirs] =
            [node, other].map(|it| self.node_type(it).map(|ty| self.graph().resolve_at(ty, self.moment)));
        (own == theirs && index == 1)
            .then(|| rich![", and ", self.mention(other), " on its left has that type"])
    }

    /// Why an operand of one of Haskell's constructs has its type.
    pub(in crate::explain) fn sugar_role(&self, sugar: Sugar, index: usize, node: NodeId) -> Rich {
        match (sugar, index) {
            (Sugar::Equations, _) => rich!["all the equations of a function have the same type"],
            (Sugar::Guards, _) => rich!["every guard gives the same type"],
            (Sugar::Section, 0) => rich![self.term(node), " is the operator of a section"],
            (Sugar::Section, _) => rich![self.term(node), " is the right operand of a section"],
            (Sugar::Range, _) => rich![self.term(node), " is a bound of a range"],
            (Sugar::Comprehension, _) => rich!["that gives the elements of a comprehension"],
            (Sugar::Generator, _) => rich!["a comprehension draws from ", self.term(node)],
            (Sugar::Bind, 0) => {
                rich![self.term(node), " stands after `<-`, so it must be an action of its `do` block"]
            }
            (Sugar::Then, 0) => {
                rich![self.term(node), " is a statement, so it must be an action of its `do` block"]
            }
            (Sugar::Bind | Sugar::Then, _) => {
                rich!["all the statements of a `do` block are actions of one kind"]
            }
        }
    }
}

/// The types that are in a class.
fn meaning(class: &str) -> Rich {
    rich![match class {
        "Num" | "Real" => "a type of numbers",
        "Integral" => "a type of whole numbers",
        "Fractional" | "Floating" | "RealFrac" => "a type of fractional numbers",
        "Eq" => "a type whose values can be tested for equality",
        "Ord" => "a type whose values can be ordered",
        "Show" => "a type whose values can be shown",
        "Read" => "a type whose values can be read",
        "Enum" => "a type whose values can be counted through",
        "Foldable" | "Traversable" => "a container, such as a list",
        "Monad" => "a monad, such as `IO` or `Maybe`",
        "MonadFail" => "a monad in which a pattern can fail",
        _ => return rich!["a type of the class ", math(class)],
    }]
}

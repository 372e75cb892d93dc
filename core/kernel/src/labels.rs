//! Labelled and optional arguments. A label is named `x` or `?x`, and an argument with none has the empty one.
//!
//! Each label has an arrow of its own, which unifies with no other. A primitive turns a plain function into a
//! labelled one, and another turns it back for one call, with its parameters in the order of that call. So the
//! algorithms and the checker know nothing of labels.
//!
//! Which argument goes to which parameter depends on what is known of the function when the call is reached.
//! Like an [ambiguity](crate::Ambiguity), that is settled on a draft.

use crate::type_term::TypeConstructor;
use crate::{Span, TypeId, Types, Variance, Word};
use rustc_hash::FxHashMap;
use typewalk_syntax::tree::{Expr, ExprKind};

/// What a call gives a parameter. A number is the position of an argument.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Passing {
    Argument(usize),
    /// The argument `~x:e` of an optional parameter, which gets `Some e`.
    Wrapped(usize),
    /// Nothing, so that an optional parameter gets `None`.
    Default,
    /// Nothing yet: it is a parameter of the call's result.
    Omitted,
}

/// How the arguments of a call meet the parameters of its function.
#[derive(Clone, Default)]
pub struct Arrangement {
    /// The function's first parameters, each with its label.
    pub parameters: Vec<(Word, Passing)>,
    pub arguments: usize,
    /// An argument that no parameter takes.
    pub stray: Option<Stray>,
}

#[derive(Clone)]
pub struct Stray {
    pub argument: usize,
    /// The labels that the function has.
    pub labels: Vec<Word>,
    /// Whether its type comes only from other calls, so that their order is binding.
    pub is_ordered: bool,
}

/// A plain call of a plain function has none.
#[derive(Clone, Default)]
pub struct Arrangements {
    pub calls: FxHashMap<Span, Arrangement>,
    /// Of each function with labels that is passed as one without: as for a call with one plain argument.
    pub coercions: FxHashMap<Span, Arrangement>,
}

impl Arrangement {
    pub fn is_plain(&self) -> bool {
        self.stray.is_none() && self.parameters.iter().all(|(label, _)| label.is_empty())
    }
}

impl Arrangements {
    pub fn is_empty(&self) -> bool {
        self.calls.is_empty() && self.coercions.is_empty()
    }

    /// Adds those of a text that stands at `offset` in this one.
    pub fn include(&mut self, other: Arrangements, offset: u32) {
        let shifted =
            |(span, it): (Span, _)| (Span { start: span.start + offset, end: span.end + offset }, it);
        self.calls.extend(other.calls.into_iter().map(shifted));
        self.coercions.extend(other.coercions.into_iter().map(shifted));
    }
}

/// The function of a call, and its applications from the first argument on. `(f x) y` is two calls.
pub fn spine(call: &Expr) -> (&Expr, Vec<(&Expr, Span)>) {
    let (mut function, mut arguments) = (call, Vec::new());
    while let ExprKind::Apply(inner, argument) = &function.kind
        && function.span.start == call.span.start
    {
        arguments.push((&**argument, function.span));
        function = inner;
    }
    arguments.reverse();
    (function, arguments)
}

pub fn is_optional(label: &str) -> bool {
    label.starts_with('?')
}

/// A label as a parameter has it: `~x` or `?x`.
pub fn with_sign(label: &str) -> String {
    [if is_optional(label) { "" } else { "~" }, label].concat()
}

impl Types {
    /// The label of an arrow. That of `?x:τ -> σ` has the arguments τ and σ.
    pub fn label_of(&self, head: TypeId) -> Option<&str> {
        if head == TypeId::ARROW { Some("") } else { self.constructors[head].label.as_deref() }
    }

    /// The arrow with a label that the program uses.
    pub fn arrow_with(&self, label: &str) -> TypeId {
        self.labelled_arrows.get(label).copied().unwrap_or(TypeId::ARROW)
    }

    pub fn has_labels(&self) -> bool {
        !self.labelled_arrows.is_empty()
    }

    pub(crate) fn add_arrow(&mut self, label: &Word) -> TypeId {
        if !label.is_empty() && !self.labelled_arrows.contains_key(label) {
            let head = self.constructors.add(TypeConstructor {
                name: format!("{label}:"),
                variance: vec![Variance::Contravariant, Variance::Covariant],
                label: Some(label.clone()),
                ..Default::default()
            });
            self.labelled_arrows.insert(label.clone(), head);
        }
        self.arrow_with(label)
    }
}

//! The few forms that every syntax is lowered to.
//!
//! Names are resolved, and patterns are terms: `x :: rest` is the same primitive in a pattern as in
//! an expression. Only a run of `let` can be deep, so a walk may recurse if it loops along that.

mod abbreviations;
mod ambiguity;
pub mod arena;
mod classes;
mod compatibility;
mod detect;
mod effort;
pub mod equations;
mod error_kind;
mod features;
mod flat_name;
mod instances;
pub mod labels;
mod language;
pub mod limits;
mod lower;
mod offsets;
mod options;
mod policy;
pub mod prelude;
mod presets;
mod primitive;
pub mod resolve;
pub mod rich;
mod semantics;
pub mod shorten;
mod sorts;
mod type_term;
mod type_term_walks;
mod units;

pub use ambiguity::{Ambiguity, Disambiguation};
pub use classes::{BindingGroup, Classes, Signature, Sugar};
pub use compatibility::compatible;
pub use detect::{load, load_after, load_counting, parse_for, reach};
pub use error_kind::ErrorKind;
pub use features::Features;
pub use instances::{Argument, InstanceIndex};
pub use language::{LANGUAGES, Language, Recursion};
pub use lower::haskell_prelude;
pub use offsets::{Offsets, Range};
pub use options::{
    Algorithm, Break, ForallIntro, Generalize, Grain, Notation, OptionError, Options, Preset, Syntax, System,
    Units,
};
pub use policy::{Policy, Rules};
pub use primitive::{Construct, Primitive, PrimitiveId};
pub use semantics::Semantics;
pub use sorts::is_equality_variable;
pub use type_term::{Equality, Predicate, Sorts, TypeId, TypeTerm, TypeTermId, Types, Variance};
pub use typewalk_syntax::tree::{Span, Word};
pub use typewalk_syntax::{Resemblance, resemblance_to_sml};
pub use typewalk_syntax::{on_demand, sorting};
pub use units::product_of_powers;

use arena::Arena;
use rustc_hash::{FxHashMap, FxHashSet};
use typewalk_syntax::Dialect;
use typewalk_syntax::tree::PatternKind;

id!(NodeId);
id!(BinderId);
id!(DefinitionId);

#[derive(Clone)]
pub struct Kernel {
    pub dialect: Dialect,
    pub phrases: Vec<Phrase>,
    pub nodes: Arena<NodeId, Node>,
    pub binders: Arena<BinderId, Binder>,
    pub definitions: Arena<DefinitionId, Definition>,
    pub primitives: Arena<PrimitiveId, Primitive>,
    pub types: Types,
    pub instances: Vec<Instance>,
    pub instance_index: InstanceIndex,
    pub classes: Classes,
    /// Whether the program mentions a type whose values can change.
    pub uses_references: bool,
    /// Whether the type of some subterm is written with an abbreviation.
    pub uses_abbreviations: bool,
    /// The first annotation that only the constraint engine can handle.
    pub needs_constraints: Option<Span>,
    /// The first polymorphic variant or object.
    pub first_row: Option<Span>,
    /// Where the type of each annotation is written, in the order of the nodes.
    pub annotations: Vec<(NodeId, Span)>,
    /// The constant or range that each such pattern tests for, likewise.
    pub constants: Vec<(NodeId, PatternKind)>,
    /// The text of each top-level module, none of whose phrases can be read without the rest.
    pub modules: Vec<Span>,
    /// The definitions that check a value against a signature, each with the name of that value.
    pub signature_checks: FxHashMap<DefinitionId, Word>,
    /// In Standard ML, the last use of each name before the `;` that follows its definition.
    pub last_uses: FxHashMap<BinderId, NodeId>,
    /// The functions that are defined by several clauses, with the number of their parameters.
    pub clausal: FxHashMap<NodeId, usize>,
    /// Empty, unless the kernel is a draft.
    pub ambiguities: FxHashMap<NodeId, Ambiguity>,
    /// Whether the program mentions the type `format4`.
    pub needs_format4: bool,
    /// The label of each argument that has one.
    pub argument_labels: FxHashMap<NodeId, Word>,
    /// Those that it was lowered with.
    pub arrangements: labels::Arrangements,
    /// The top level's directives, which are skipped.
    pub directives: Vec<Span>,
    /// The phrases that fail only because they need a module that an earlier error names.
    pub dependents: FxHashSet<usize>,
}

/// A class holds of some types, if its premises do.
#[derive(Clone)]
pub struct Instance {
    pub premises: Vec<TypeTermId>,
    pub conclusion: TypeTermId,
}

/// The declarations that come before a program. They have no place in its text.
#[derive(Default)]
pub struct Given {
    pub preset: Preset,
    /// The syntax to try first.
    pub preferred: Syntax,
    pub declarations: Vec<typewalk_syntax::tree::Phrase>,
    /// The values that their modules define, in order, each with its path and its type.
    pub members: Vec<(Word, typewalk_syntax::tree::TypeExpr)>,
}

/// A top-level item.
#[derive(Clone)]
pub struct Phrase {
    pub span: Span,
    /// Absent from a declaration, which has nothing to infer.
    pub definition: Option<DefinitionId>,
    /// The free variables that it is the first to use.
    pub assumes: Vec<BinderId>,
    /// The first thing that lowering found wrong in it.
    pub fault: Option<LoweringError>,
}

/// A mistake that is found before inference. The message has `code` in backticks.
#[derive(Clone, Debug)]
pub struct LoweringError {
    pub kind: ErrorKind,
    pub message: String,
    pub span: Span,
}

#[derive(Clone)]
pub struct Node {
    pub form: Form,
    pub span: Span,
    pub place: Place,
    /// The innermost name in scope; [`Binder::outer`] leads to the rest.
    pub scope: Option<BinderId>,
    /// Whether it is a value, in the sense of the value restriction.
    pub is_value: bool,
}

#[derive(Clone)]
pub enum Form {
    Var(BinderId),
    /// A variable in a pattern.
    Bound(BinderId),
    /// `implicit` if its text has no keyword, as for the `x` of `let f x = …`.
    Fun {
        arms: Vec<Arm>,
        implicit: bool,
    },
    App(NodeId, NodeId),
    /// A `let` has one body. A `match` defines the names of all its patterns, and has a body for each.
    Let(DefinitionId, Vec<NodeId>),
    Primitive(PrimitiveId, Vec<NodeId>),
    /// Brings type variables into scope.
    Exists(Vec<BinderId>, NodeId),
}

#[derive(Clone)]
pub struct Arm {
    pub binders: Vec<BinderId>,
    pub pattern: NodeId,
    pub body: NodeId,
    /// The hidden types whose scope it is.
    pub opens: Vec<TypeId>,
}

/// Where a node stands, which is why its type is constrained.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Function(NodeId),
    Argument(NodeId),
    Parameter(NodeId),
    Body(NodeId),
    Operand(NodeId, u32),
    /// The number is that of the binding.
    Pattern(DefinitionId, u32),
    Value(DefinitionId, u32),
    /// Not yet part of anything.
    Loose,
}

#[derive(Clone)]
pub struct Binder {
    /// Empty if the program cannot mention it.
    pub name: Word,
    pub span: Span,
    pub origin: Origin,
    pub outer: Option<BinderId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Parameter,
    /// The number is that of the binding.
    Defined(DefinitionId, u32),
    /// A free variable: it has one type throughout the program.
    Assumed,
    /// Its scheme is given, by a prelude or by `val`.
    Declared {
        scheme: TypeTermId,
        prelude: bool,
    },
    /// A name as its own definition sees it, when it is polymorphic there: by an annotation, which gives
    /// the scheme, or by Mycroft's iteration.
    Inner {
        scheme: Option<TypeTermId>,
    },
    /// The `'a` of an annotation.
    TypeVariable,
}

#[derive(Clone)]
pub struct Definition {
    pub kind: DefinitionKind,
    pub recursive: bool,
    pub bindings: Vec<Binding>,
    /// The annotation variables whose scope it is. As in OCaml, a named one belongs to its whole phrase.
    pub type_variables: Vec<BinderId>,
    /// Those that it must be polymorphic in.
    pub rigid: Vec<BinderId>,
    /// The hidden types whose scope is the definition with its body.
    pub opens: Vec<TypeId>,
    pub span: Span,
    /// The nodes of its patterns and values.
    pub nodes: std::ops::Range<NodeId>,
    /// The `Let` that it belongs to; absent at the top level.
    pub owner: Option<NodeId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum DefinitionKind {
    Let,
    /// OCaml generalises what is matched. `monomorphic` if there is plainly nothing to generalise.
    Match {
        monomorphic: bool,
    },
    /// The counter of a `for` loop.
    Counter,
    /// The `val`s of an object.
    InstanceVariables,
    /// The name that an object has for itself.
    This,
    /// The `x` of `p as x`, when the pattern rebuilt as a value has a more general type than it matched.
    Alias,
    /// A top-level expression. Like the next two, it has one nameless binder and no pattern.
    Expression,
    /// `∀X. e`, which is an instance of the scheme of `e`.
    Forall,
    /// A record that is opened for one access.
    Unpack,
    /// `use p = e`. Its rigid variable, if it has one, names the hidden type.
    Use,
}

#[derive(Clone)]
pub struct Binding {
    pub binders: Vec<BinderId>,
    pub patterns: Vec<NodeId>,
    pub value: NodeId,
    pub span: Span,
    /// The [`Origin::Inner`] twin of its name, if there is one.
    pub inner: Option<BinderId>,
}

impl Binding {
    fn new(binders: Vec<BinderId>, patterns: Vec<NodeId>, value: NodeId, span: Span) -> Binding {
        Binding { binders, patterns, value, span, inner: None }
    }
}

impl Binder {
    /// Its scheme, if that is written and not inferred.
    pub fn declared(&self) -> Option<TypeTermId> {
        match self.origin {
            Origin::Declared { scheme, .. } | Origin::Inner { scheme: Some(scheme) } => Some(scheme),
            _ => None,
        }
    }
}

impl Definition {
    pub fn inner_binders(&self) -> impl Iterator<Item = BinderId> + '_ {
        self.bindings.iter().filter_map(|binding| binding.inner)
    }

    pub fn binders(&self) -> impl Iterator<Item = BinderId> + '_ {
        self.bindings.iter().flat_map(|binding| binding.binders.iter().copied())
    }
}

impl Kernel {
    pub fn language(&self) -> &'static Language {
        Language::of(self.dialect)
    }

    /// Whether a kernel that was lowered with no [`Disambiguation`] needs one.
    pub fn is_draft(&self) -> bool {
        !self.ambiguities.is_empty() || self.types.has_labels() || self.needs_format4
    }

    /// For an algorithm that has no rigid variables: those of a signature become ordinary ones, which must then
    /// be left unsolved.
    pub fn loosen_signature_checks(&mut self) {
        for &id in self.signature_checks.keys() {
            let Definition { type_variables, rigid, .. } = &mut self.definitions[id];
            type_variables.extend(&*rigid);
        }
    }

    /// The name that stands for the whole of a binding's value, if its pattern is no more than that.
    pub fn sole_name(&self, binding: &Binding) -> Option<BinderId> {
        match binding.patterns[..] {
            [] => binding.binders.first().copied(),
            [pattern] => match self.nodes[pattern].form {
                Form::Bound(binder) => Some(binder),
                _ => None,
            },
            _ => None,
        }
    }

    /// The nodes directly under one, in the order that inference visits them.
    pub fn children(&self, node: NodeId) -> Vec<NodeId> {
        match &self.nodes[node].form {
            Form::Var(_) | Form::Bound(_) => Vec::new(),
            Form::Fun { arms, .. } => arms.iter().flat_map(|arm| [arm.pattern, arm.body]).collect(),
            Form::App(function, argument) => vec![*function, *argument],
            Form::Let(definition, bodies) => self.parts(*definition).chain(bodies.iter().copied()).collect(),
            Form::Primitive(_, operands) => operands.clone(),
            Form::Exists(_, body) => vec![*body],
        }
    }

    /// A definition's values and patterns.
    pub fn parts(&self, definition: DefinitionId) -> impl Iterator<Item = NodeId> + '_ {
        let bindings = self.definitions[definition].bindings.iter();
        bindings.flat_map(|binding| std::iter::once(binding.value).chain(binding.patterns.iter().copied()))
    }

    pub fn parent(&self, node: NodeId) -> Option<NodeId> {
        match self.nodes[node].place {
            Place::Function(parent)
            | Place::Argument(parent)
            | Place::Parameter(parent)
            | Place::Body(parent)
            | Place::Operand(parent, _) => Some(parent),
            Place::Pattern(definition, _) | Place::Value(definition, _) => self.definitions[definition].owner,
            Place::Loose => None,
        }
    }

    /// Whether a node is the pattern that says which tags a `match` allows.
    pub fn closes_row(&self, node: NodeId) -> bool {
        matches!(self.nodes[node].form, Form::Primitive(id, _) if matches!(self.primitives[id].construct, Construct::Tag { closes: true, .. }))
    }

    pub fn last_definition(&self) -> Option<DefinitionId> {
        self.phrases.iter().rev().find_map(|phrase| phrase.definition)
    }

    /// Whether a node is a pattern, or a part of one.
    pub fn is_pattern(&self, mut node: NodeId) -> bool {
        while let Place::Operand(parent, _) = self.nodes[node].place {
            node = parent;
        }
        matches!(self.nodes[node].place, Place::Pattern(..) | Place::Parameter(_))
    }

    /// The names in a scope, the innermost first. Shadowed ones are included.
    pub fn scope(&self, innermost: Option<BinderId>) -> impl Iterator<Item = BinderId> + '_ {
        std::iter::successors(innermost, |&binder| self.binders[binder].outer)
    }

    /// Whether a use of a name lies within the name's own recursive definition.
    pub fn is_recursive_use(&self, node: NodeId, binder: BinderId) -> bool {
        let Origin::Defined(definition, _) = self.binders[binder].origin else { return false };
        let definition = &self.definitions[definition];
        definition.recursive && definition.nodes.contains(&node)
    }
}

//! Types as they are written: in declarations, annotations and the table of primitives.
//!
//! Type terms never change, those that are written alike have equal ids, and abbreviations are expanded. Their depth
//! is bounded, so a walk may recurse; it must remember what it has seen, since type terms share.

use super::units::BASE_UNITS;
use super::{BinderId, Span, Word};
use crate::arena::{Arena, id};
use crate::flat_name::bare;
use crate::limits::{DECLARED_TYPE_DEPTH, DECLARED_TYPE_NODES};
use crate::sorting::SharedSort;
use rustc_hash::{FxHashMap, FxHashSet};

id!(
    /// A type constructor.
    TypeId
);
id!(TypeTermId);

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum TypeTerm {
    /// A variable that each use instantiates afresh.
    Parameter(u32),
    /// An annotation's variable.
    Named(BinderId),
    Apply(TypeId, Box<[TypeTermId]>),
    /// A type that contains itself wherever its body has a `Recur` of the same number.
    Mu(u32, TypeTermId),
    Recur(u32),
    /// Stands for a type that was reported as wrong, and fits anything.
    Unknown,
}

/// How a type uses a parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Variance {
    Unused,
    Covariant,
    Contravariant,
    Invariant,
    /// Of an abstract type, which may use it in any way.
    Unknown,
}

impl Variance {
    /// Whether the relaxed value restriction holds back what stands in such a position.
    pub fn is_weak(self) -> bool {
        matches!(self, Variance::Contravariant | Variance::Invariant | Variance::Unknown)
    }

    /// Of a parameter that is used in both ways.
    pub(super) fn and(self, other: Variance) -> Variance {
        match (self, other) {
            (Variance::Unused, only) | (only, Variance::Unused) => only,
            _ if self == other => self,
            (Variance::Invariant, _) | (_, Variance::Invariant) => Variance::Invariant,
            (Variance::Unknown, _) | (_, Variance::Unknown) => Variance::Unknown,
            _ => Variance::Invariant,
        }
    }

    /// Of an `inner` position within this one.
    pub(super) fn within(self, inner: Variance) -> Variance {
        match (self, inner) {
            (Variance::Invariant, _) | (_, Variance::Covariant) => self,
            (Variance::Contravariant, Variance::Contravariant) => Variance::Covariant,
            (Variance::Unknown, _) if inner != Variance::Unused => self,
            _ => inner,
        }
    }
}

/// When the types that a constructor makes admit equality, in Standard ML.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Equality {
    #[default]
    IfArgumentsDo,
    /// As for references, which are compared by where they are.
    Always,
    Never,
}

/// The predicates of Standard ML's library.
#[derive(Clone, Copy)]
pub struct Sorts {
    pub equality: TypeId,
    /// Of `+` and its like.
    pub number: TypeId,
    /// Of `<` and its like.
    pub ordered: TypeId,
}

impl Sorts {
    pub fn is_overloading(self, predicate: TypeId) -> bool {
        predicate == self.number || predicate == self.ordered
    }

    /// Whether an overloaded operator takes a type.
    pub fn takes(self, predicate: TypeId, head: TypeId) -> bool {
        matches!(head, TypeId::INT | TypeId::FLOAT)
            || predicate == self.ordered && matches!(head, TypeId::CHAR | TypeId::STRING)
    }
}

/// A constructor of constraints, not of types.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Predicate {
    Class,
    /// Its first argument is a record, whose field of the constructor's name has the second as its type.
    Field,
}

#[derive(Clone, Default)]
pub struct TypeConstructor {
    pub name: String,
    /// One for each parameter. Empty for tuples, which have any number of covariant ones.
    pub variance: Vec<Variance>,
    /// Whether its values can be updated in place.
    pub mutable: bool,
    /// For a hidden type, the constructor or path that hides it.
    pub hidden: Option<String>,
    /// The text that opens it, unless that is the path.
    pub opened_at: Option<Span>,
    /// For an abstract type of a structure, the signature that hides what it is.
    pub sealed_by: Option<Span>,
    /// How often its name had been declared again, counting this declaration.
    pub generation: usize,
    /// For a record that has no declaration, its labels in alphabetical order.
    pub labels: Option<Vec<String>>,
    pub predicate: Option<Predicate>,
    pub equality: Equality,
    /// Whether it is a tag, whose name has its backquote, or a method, whose name has a `#`.
    pub is_row_label: bool,
    /// For a declared variant, its constructors, with how many arguments each takes.
    pub variants: Vec<(Word, usize)>,
    /// For a declared record, its labels.
    pub fields: Vec<Word>,
    /// For an arrow with a label, that label.
    pub label: Option<Word>,
}

/// A constructor or a field of a declared type.
#[derive(Clone, Copy)]
pub struct Member {
    /// That type, applied to its parameters.
    pub owner: TypeTermId,
    /// Several arguments of a constructor are one tuple.
    pub content: Option<TypeTermId>,
}

/// The type constructors that the languages' own constructs need, in the order of [`BUILT_IN`].
impl TypeId {
    pub const ARROW: Self = Self(0);
    pub const TUPLE: Self = Self(1);
    pub const INT: Self = Self(2);
    pub const BOOL: Self = Self(3);
    pub const FLOAT: Self = Self(4);
    pub const CHAR: Self = Self(5);
    pub const STRING: Self = Self(6);
    pub const UNIT: Self = Self(7);
    pub const EXN: Self = Self(8);
    pub const LIST: Self = Self(9);
    pub const ARRAY: Self = Self(10);
    pub const LAZY: Self = Self(11);
    pub const FORMAT: Self = Self(12);
    pub const SUM: Self = Self(13);
    /// `C ⇒ τ`: its arguments are τ, and then the constraints.
    pub const GIVEN: Self = Self(14);
    pub const TOP: Self = Self(18);
    pub const BOTTOM: Self = Self(19);
    /// The constraint that its first argument is a subtype of its second.
    pub const BELOW: Self = Self(20);
    /// A record under subtyping, where joins and meets make new sets of labels. Its arguments are a label and
    /// a type for each field, in alphabetical order.
    pub const RECORD: Self = Self(21);
    /// What `with` adds to a record: these fields, and every other at the type ⊥.
    pub const UPDATE: Self = Self(22);
    /// Dimensions: `1`, `·`, `/`, and the first of the base units. They follow [`BUILT_IN`].
    pub const ONE: Self = Self(BUILT_IN.len() as u32);
    pub const TIMES: Self = Self(Self::ONE.0 + 1);
    pub const PER: Self = Self(Self::ONE.0 + 2);
    pub const KILOGRAM: Self = Self(Self::ONE.0 + 3);
    /// The arguments of a quantifier are its variable and its body.
    pub const FORALL: Self = Self(15);
    pub const EXISTS: Self = Self(16);
    pub const BOTH: Self = Self(17);

    /// A row is an object's type or a polymorphic variant's. Its first argument is its row variable, or `EXACT`. The
    /// others are its fields in alphabetical order, each a label applied to its type, if it has one.
    pub const OBJECT: Self = Self(Self::ONE.0 - 5);
    /// `[> … ]`
    pub const AT_LEAST: Self = Self(Self::ONE.0 - 4);
    /// `[< … ]`, and `[ … ]`.
    pub const AT_MOST: Self = Self(Self::ONE.0 - 3);
    /// Stands around a tag that a variant may have or lack.
    pub const MAYBE: Self = Self(Self::ONE.0 - 2);
    pub const EXACT: Self = Self(Self::ONE.0 - 1);

    pub fn is_row(self) -> bool {
        (Self::OBJECT..=Self::AT_MOST).contains(&self)
    }

    pub fn is_quantifier(self) -> bool {
        matches!(self, Self::FORALL | Self::EXISTS)
    }
}

const BUILT_IN: &[(&str, &[Variance])] = {
    use Variance::{Contravariant, Covariant, Invariant, Unused};
    &[
        ("->", &[Contravariant, Covariant]),
        ("*", &[]),
        ("int", &[]),
        ("bool", &[]),
        ("float", &[]),
        ("char", &[]),
        ("string", &[]),
        ("unit", &[]),
        ("exn", &[]),
        ("list", &[Covariant]),
        ("array", &[Invariant]),
        ("lazy_t", &[Covariant]),
        ("format", &[Invariant; 3]),
        ("sum", &[Covariant, Covariant]),
        ("=>", &[]),
        ("∀", &[Unused, Covariant]),
        ("∃", &[Unused, Covariant]),
        ("∧", &[Covariant, Covariant]),
        ("⊤", &[]),
        ("⊥", &[]),
        ("≤", &[]),
        ("{…}", &[]),
        ("{with …}", &[]),
        // These five stay last.
        ("object", &[]),
        ("at least", &[]),
        ("at most", &[]),
        ("maybe", &[]),
        ("exactly", &[]),
    ]
};

#[derive(Clone, Default)]
struct Measures {
    depth: u32,
    /// One more than the highest parameter.
    parameters: u32,
    ground: bool,
    mutable: bool,
    unknown: bool,
    /// The `Recur`s that have no `Mu` around them.
    loose: Vec<u32>,
}

#[derive(Clone, Default)]
pub struct Types {
    pub constructors: Arena<TypeId, TypeConstructor>,
    pub(super) abbreviations: super::abbreviations::Abbreviations,
    type_terms: Arena<TypeTermId, (TypeTerm, Measures)>,
    ids: FxHashMap<TypeTerm, TypeTermId>,
    /// Set when a type term was too large to keep, and became `Unknown`.
    pub overflowed: bool,
    pub(super) effort: super::effort::Effort,
    /// In a language where a type's head may be a variable: the constructor that applies one to an argument.
    pub application: Option<TypeId>,
    /// Whether `float` has a dimension as its argument.
    pub has_dimensions: bool,
    /// Whether types are written as Pierce does: `Nat` for `int`, and an annotation's `X` with no binder.
    pub has_nat: bool,
    /// Only Standard ML has them.
    pub sorts: Option<Sorts>,
    /// Whether a format has a fourth argument, so that its `%a` and its function may differ in their results.
    pub has_format4: bool,
    /// The type of what an optional parameter gets.
    pub option: Option<TypeId>,
    pub(super) labelled_arrows: FxHashMap<Word, TypeId>,
    /// The parameters of declared types that are dimensions.
    pub(super) dimension_parameters: FxHashSet<(TypeId, usize)>,
    members: FxHashMap<(TypeId, Word), Member>,
    /// For each name of a type, the offsets in the text at which it is declared again.
    pub(super) redeclarations: FxHashMap<Word, Vec<u32>>,
}

impl Types {
    pub(super) fn new() -> Self {
        let mut constructors = Arena::default();
        for &(name, variance) in BUILT_IN {
            let mutable = constructors.next_id() == TypeId::ARRAY;
            constructors.add(TypeConstructor {
                name: name.into(),
                variance: variance.to_vec(),
                mutable,
                ..Default::default()
            });
        }
        for name in ["1", "·", "/"].into_iter().chain(BASE_UNITS) {
            constructors.add(TypeConstructor { name: name.into(), ..Default::default() });
        }
        Types { constructors, ..Types::default() }
    }

    pub fn type_term(&self, id: TypeTermId) -> &TypeTerm {
        &self.type_terms[id].0
    }

    pub fn member(&self, head: TypeId, name: &str) -> Option<Member> {
        self.members.get(&(head, bare(name))).copied()
    }

    pub(super) fn add_member(&mut self, name: &Word, member: Member) {
        if let &TypeTerm::Apply(head, _) = self.type_term(member.owner) {
            self.members.insert((head, bare(name)), member);
        }
    }

    /// How many later declarations have taken a type's name, before an offset in the text.
    pub fn times_shadowed(&self, head: TypeId, offset: u32) -> usize {
        let constructor = &self.constructors[head];
        let is_named = constructor.predicate.is_none() && !head.is_dimension();
        let offsets = self.redeclarations.get(&*constructor.name).filter(|_| is_named);
        offsets.map_or(0, |all| all.partition_point(|&at| at < offset).saturating_sub(constructor.generation))
    }

    pub fn find(&self, type_term: &TypeTerm) -> Option<TypeTermId> {
        self.ids.get(type_term).copied()
    }

    pub fn type_term_count(&self) -> usize {
        self.type_terms.len()
    }

    /// How many parameters an instance of the type term needs.
    pub fn parameters(&self, id: TypeTermId) -> u32 {
        self.type_terms[id].1.parameters
    }

    /// Whether a part of it was reported as wrong.
    pub(super) fn mentions_unknown(&self, id: TypeTermId) -> bool {
        self.type_terms[id].1.unknown
    }

    pub(super) fn depth(&self, id: TypeTermId) -> u32 {
        self.type_terms[id].1.depth
    }

    pub fn is_ground(&self, id: TypeTermId) -> bool {
        self.type_terms[id].1.ground
    }

    /// Whether it means the same wherever it stands: it has no `Recur` without its `Mu`.
    pub fn is_closed(&self, id: TypeTermId) -> bool {
        self.type_terms[id].1.loose.is_empty()
    }

    pub(super) fn mentions_mutable(&self, id: TypeTermId) -> bool {
        self.type_terms[id].1.mutable
    }

    pub fn variance(&self, head: TypeId, position: usize) -> Variance {
        self.constructors[head].variance.get(position).copied().unwrap_or(Variance::Covariant)
    }

    pub fn as_arrow(&self, id: TypeTermId) -> Option<(TypeTermId, TypeTermId)> {
        match self.type_term(id) {
            TypeTerm::Apply(TypeId::ARROW, sides) if sides.len() == 2 => Some((sides[0], sides[1])),
            _ => None,
        }
    }

    pub(super) fn intern(&mut self, type_term: TypeTerm) -> TypeTermId {
        if let Some(&id) = self.ids.get(&type_term) {
            return id;
        }
        // A variable head that has become a constructor takes the argument itself.
        if let TypeTerm::Apply(head, parts) = &type_term
            && Some(*head) == self.application
            && let TypeTerm::Apply(constructor, first) = self.type_term(parts[0])
            && constructor != head
        {
            return self.intern(TypeTerm::Apply(*constructor, [first, &parts[1..]].concat().into()));
        }
        let mut measures = Measures::default();
        match &type_term {
            TypeTerm::Parameter(index) => measures.parameters = index + 1,
            TypeTerm::Named(_) => {}
            TypeTerm::Unknown => measures.unknown = true,
            TypeTerm::Recur(name) => measures.loose.push(*name),
            TypeTerm::Mu(name, body) => {
                measures = self.type_terms[*body].1.clone();
                measures.depth += 1;
                measures.loose.retain(|loose| loose != name);
            }
            TypeTerm::Apply(head, arguments) => {
                measures.ground = true;
                measures.mutable = self.constructors[*head].mutable;
                for &argument in arguments {
                    let inner = &self.type_terms[argument].1;
                    measures.loose.extend(&inner.loose);
                    measures.depth = measures.depth.max(inner.depth + 1);
                    measures.parameters = measures.parameters.max(inner.parameters);
                    measures.ground &= inner.ground;
                    measures.mutable |= inner.mutable;
                    measures.unknown |= inner.unknown;
                }
                measures.loose.shared_sort();
                measures.loose.dedup();
                if measures.depth > DECLARED_TYPE_DEPTH || self.type_terms.len() > DECLARED_TYPE_NODES {
                    self.overflowed = true;
                    return self.intern(TypeTerm::Unknown);
                }
            }
        }
        let id = self.type_terms.add((type_term.clone(), measures));
        self.ids.insert(type_term, id);
        self.note_expansion(id);
        id
    }

    /// Another id that reads as the same type term.
    pub(super) fn duplicate(&mut self, id: TypeTermId) -> TypeTermId {
        self.type_terms.add(self.type_terms[id].clone())
    }

    pub(super) fn parameter(&mut self, index: u32) -> TypeTermId {
        self.intern(TypeTerm::Parameter(index))
    }

    pub(super) fn apply(&mut self, head: TypeId, arguments: &[TypeTermId]) -> TypeTermId {
        if self.has_dimensions && head == TypeId::FLOAT && arguments.is_empty() {
            let one = self.constant(TypeId::ONE);
            return self.apply(head, &[one]);
        }
        self.intern(TypeTerm::Apply(head, arguments.into()))
    }

    pub(super) fn constant(&mut self, head: TypeId) -> TypeTermId {
        self.apply(head, &[])
    }

    pub(super) fn arrow(&mut self, from: TypeTermId, to: TypeTermId) -> TypeTermId {
        self.apply(TypeId::ARROW, &[from, to])
    }
}

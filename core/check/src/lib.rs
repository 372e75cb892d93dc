//! Typing derivations, and the checker that verifies them against the declarative rules.
//!
//! A derivation is plain data with types of its own. The checker sees only that and the kernel: it shares
//! no code with the solvers, so a fault in one of them cannot vouch for itself.

mod check;
mod entailment;
mod environment;
mod equality;
pub mod explicit;
mod matching;
mod schemes;
pub mod subtyping;

pub use check::check;

use crate::arena::Few;
use crate::arena::{Arena, id};
use crate::kernel::{BinderId, DefinitionId, NodeId, TypeId};
use rustc_hash::FxHashMap;
use typewalk_kernel::{self as kernel, arena, limits};
use typewalk_kernel::{ForallIntro, Generalize};

id!(TypeRef);

#[derive(Clone)]
pub struct Derivation {
    /// May have cycles.
    pub types: Arena<TypeRef, Type>,
    /// One for each subterm.
    pub judgements: Arena<NodeId, Option<Judgement>>,
    /// The entry of each name in the environments that have it.
    pub schemes: Arena<BinderId, Option<Scheme>>,
    /// For a use of a name whose scheme has constraints, the instance `C ⇒ τ`.
    pub instances: FxHashMap<NodeId, TypeRef>,
    pub splits: FxHashMap<DefinitionId, Split>,
    /// Where a type's head may be a variable: each constructor without its last argument.
    pub partials: FxHashMap<TypeRef, TypeRef>,
    /// The C of the final judgement, C, Γ ⊢ e : τ.
    pub assumed: Vec<TypeRef>,
    /// Standard ML's equality variables.
    pub equality: rustc_hash::FxHashSet<TypeRef>,
    pub subtyping: Option<subtyping::Certificate>,
    /// In the system `explicit`, these stand in place of the judgements.
    pub proofs: explicit::Proofs<TypeRef>,
}

/// The constraints that a definition trades into its schemes.
#[derive(Clone)]
pub struct Split<T = TypeRef> {
    /// As a tuple.
    pub traded: T,
    /// Their variables that are quantified.
    pub variables: Vec<T>,
    /// The copy of them that stays outside.
    pub projection: Option<T>,
}

#[derive(Clone)]
pub enum Type {
    Variable,
    Apply(TypeId, Few<TypeRef>),
}

/// Γ ⊢ e : τ. The term is its place in the derivation, its premises are the judgements on the term's parts,
/// and Γ follows from the judgements below it.
#[derive(Clone)]
pub struct Judgement {
    pub ty: TypeRef,
}

#[derive(Clone)]
pub struct Scheme {
    pub quantified: Vec<TypeRef>,
    pub body: TypeRef,
}

/// The first judgement that does not follow from its premises.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CheckError {
    pub node: NodeId,
    pub flaw: CheckErrorKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CheckErrorKind {
    MissingPremise,
    /// The types do not fit the construct's rule.
    Rule,
    /// The type is no instance of the name's scheme.
    Instance,
    /// The name's scheme quantifies something that the environment has.
    SideCondition(BinderId),
    /// It quantifies something that the value restriction holds back.
    Restriction(BinderId),
    /// The definition is less polymorphic than it was declared, or assumed, to be.
    LessGeneral,
    /// A constraint does not follow from those that are assumed.
    Constraint,
    /// A hidden type gets out of the scope in which it was opened.
    Escape(TypeId),
    /// The variable of a `Λ` or a `use` occurs outside it.
    NotFresh,
    /// A term that is not a value is given many types.
    NotAValue,
    /// Not a flaw in the derivation: checking it would take too long.
    TooLarge,
}

fn at(node: NodeId) -> impl Fn(CheckErrorKind) -> CheckError {
    move |flaw| CheckError { node, flaw }
}

fn require(holds: bool, flaw: CheckErrorKind) -> Result<(), CheckErrorKind> {
    if holds { Ok(()) } else { Err(flaw) }
}

//! Primitives. Each has a signature: what it is called, what its operands must be, and what it gives.

use super::type_term::{TypeId, TypeTermId, Types};
use super::{BinderId, NodeId, Word};
use crate::arena::id;

id!(PrimitiveId);

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Primitive {
    pub construct: Construct,
    /// The type that each operand must have, or `None` where any will do.
    pub operands: Vec<Option<TypeTermId>>,
    pub result: TypeTermId,
    /// The domain's constraints on its parameters.
    pub requires: Vec<TypeTermId>,
    /// An annotation's `t as 'a`: each variable, and the type that it must be.
    pub aliases: Vec<(BinderId, TypeTermId)>,
}

/// What the student wrote.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Construct {
    Literal,
    /// A string that `printf` reads.
    Format,
    /// One of the notes' operations. It `builds` if it only puts values together.
    Builtin {
        name: Word,
        builds: bool,
    },
    Operator(Word),
    Constructor(Word),
    If,
    /// `if` without `else`.
    IfThen,
    Tuple,
    List,
    Array,
    Sequence,
    /// With `updates`, the first operand is the record that `with` copies. `mutable` if a given field is.
    Record {
        labels: Vec<Word>,
        updates: bool,
        mutable: bool,
    },
    Field(Word),
    SetField(Word),
    /// Of a polymorphic variant. The first pattern of a `match` that allows no other tags `closes` the type.
    Tag {
        name: Word,
        closes: bool,
    },
    /// The operands are its methods.
    Object(Vec<Word>),
    Send(Word),
    /// `x <- e`, inside an object.
    SetVariable,
    Index,
    SetIndex,
    While,
    /// The bounds of a `for` loop, which give the type of its counter.
    Bounds,
    /// The body of a `for` loop, whose value is dropped.
    Repeat,
    Assert,
    Lazy,
    /// The operands are the body, and the handlers as a function.
    Try,
    /// The operands are the condition, and the body of the arm.
    Guard,
    Annotation,
    /// Gives a function's parameter a label. The operands are any default, and the function.
    Labelled(Word),
    /// A function with labels, as a plain one that takes the arguments of one call in their order.
    Arranged,
    /// `ΛX. e`
    TypeFunction(BinderId),
    /// `e [T]`
    TypeApplication(TypeTermId),
    /// `abs [T] e`
    Pack(TypeTermId),
    Wildcard,
    Or,
    Alias,
    /// The pattern `exception p`.
    Raised,
    Sugar(crate::Sugar),
    /// Stands for something that was reported as wrong, and fits anything.
    Hole,
}

impl Construct {
    /// Whether it only says something about types, so that its value is that of its operand.
    pub fn is_erased(&self) -> bool {
        matches!(self, Self::Annotation | Self::TypeFunction(_) | Self::TypeApplication(_) | Self::Pack(_))
    }

    /// OCaml's rule for which constructs are values, given which of their operands are.
    pub(super) fn is_value(&self, operands: &[NodeId], is_value: impl Fn(NodeId) -> bool) -> bool {
        let all = |operands: &[NodeId]| operands.iter().all(|&operand| is_value(operand));
        match self {
            Construct::If | Construct::IfThen => all(&operands[1..]),
            Construct::Sequence | Construct::Labelled(_) => {
                operands.last().is_none_or(|&last| is_value(last))
            }
            Construct::Array => operands.is_empty(),
            Construct::Builtin { builds, .. } => *builds && all(operands),
            Construct::Record { mutable, .. } => !mutable && all(operands),
            Construct::Operator(_)
            | Construct::SetField(_)
            | Construct::Send(_)
            | Construct::SetVariable
            | Construct::Index
            | Construct::SetIndex
            | Construct::While
            | Construct::Bounds
            | Construct::Repeat
            | Construct::Try
            | Construct::Raised => false,
            Construct::Hole | Construct::Object(_) => true,
            _ => all(operands),
        }
    }
}

impl Primitive {
    pub(super) fn new(construct: Construct, operands: &[TypeTermId], result: TypeTermId) -> Primitive {
        Primitive {
            construct,
            operands: operands.iter().copied().map(Some).collect(),
            result,
            requires: Vec::new(),
            aliases: Vec::new(),
        }
    }

    /// How many parameters an instance of the signature needs.
    pub fn parameters(&self, types: &Types) -> usize {
        self.type_terms().fold(0, |most, type_term| most.max(types.parameters(type_term))) as usize
    }

    /// Whether its result, if an operand has that too, is handed on as it is: as by `if`, and not by `!`.
    pub fn hands_on(&self) -> bool {
        use Construct::{Alias, Guard, If, Or, Sequence, Try, Wildcard};
        matches!(self.construct, If | Guard | Sequence | Try | Or | Alias | Wildcard)
    }

    pub(super) fn type_terms(&self) -> impl Iterator<Item = TypeTermId> {
        self.operands
            .iter()
            .flatten()
            .copied()
            .chain([self.result])
            .chain(self.aliases.iter().map(|&(_, type_term)| type_term))
    }

    /// The signature of a construct whose type depends on nothing but how many operands it has.
    pub(super) fn fixed(types: &mut Types, construct: Construct, count: usize) -> Primitive {
        let any = types.parameter(0);
        let [int, bool, unit] = [TypeId::INT, TypeId::BOOL, TypeId::UNIT].map(|head| types.constant(head));
        let all = |type_term| vec![Some(type_term); count];
        let (operands, result) = match construct {
            Construct::If => (vec![Some(bool), Some(any), Some(any)], any),
            Construct::IfThen => (vec![Some(bool), Some(unit)], unit),
            Construct::Guard => (vec![Some(bool), Some(any)], any),
            Construct::Or | Construct::Alias | Construct::Wildcard => (all(any), any),
            Construct::List => (all(any), types.apply(TypeId::LIST, &[any])),
            Construct::Array => (all(any), types.apply(TypeId::ARRAY, &[any])),
            Construct::Lazy => (all(any), types.apply(TypeId::LAZY, &[any])),
            Construct::Bounds => (all(int), int),
            Construct::Raised => (all(types.constant(TypeId::EXN)), any),
            // `assert false` has no operand, and never returns.
            Construct::Assert => (all(bool), if count == 0 { any } else { unit }),
            Construct::While => (vec![Some(bool), None], unit),
            Construct::Repeat => (vec![None], unit),
            Construct::Sequence => ((1..=count).map(|nth| (nth == count).then_some(any)).collect(), any),
            Construct::Tuple => {
                let parts: Vec<_> = (0..count).map(|index| types.parameter(index as u32)).collect();
                (parts.iter().copied().map(Some).collect(), types.apply(TypeId::TUPLE, &parts))
            }
            Construct::Try => {
                let exception = types.constant(TypeId::EXN);
                (vec![Some(any), Some(types.arrow(exception, any))], any)
            }
            _ => (vec![None; count], any),
        };
        Primitive { operands, ..Primitive::new(construct, &[], result) }
    }

    /// The signature of a function whose first `count` arguments are operands, if its type has that many.
    pub(super) fn uncurried(
        types: &Types,
        construct: Construct,
        scheme: TypeTermId,
        count: usize,
    ) -> Option<Primitive> {
        let mut signature = Primitive::new(construct, &[], scheme);
        for _ in 0..count {
            let (operand, result) = types.as_arrow(signature.result)?;
            signature.operands.push(Some(operand));
            signature.result = result;
        }
        Some(signature)
    }
}

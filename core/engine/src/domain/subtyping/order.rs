//! The order on types, one constructor deep.

use crate::kernel::{Form, Kernel, NodeId, TypeId, Types, Variance};
use crate::log::subtyping::Misfit;
use crate::types::{Graph, Ty, View};
use rustc_hash::FxHashMap;

/// What two constructors need of their arguments.
pub struct Part {
    pub lower: Ty,
    pub upper: Ty,
    /// Whether `lower` is a part of the upper type.
    pub is_flipped: bool,
}

/// How an atom's own type stands to the type that is expected.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Up,
    /// A pattern takes a value in, where an expression gives one out.
    Down,
    /// The `t as 'a` of an annotation.
    Invariant,
}

/// `is_own` if the atom is about the node's own type.
pub fn direction(kernel: &Kernel, node: NodeId, is_own: bool) -> Direction {
    match kernel.nodes[node].form {
        Form::Primitive(signature, _) if !is_own && !kernel.primitives[signature].aliases.is_empty() => {
            Direction::Invariant
        }
        _ if kernel.is_pattern(node) => Direction::Down,
        _ => Direction::Up,
    }
}

/// `None` if an argument is invariant; or else whether it is covariant.
pub fn sign(types: &Types, head: TypeId, position: usize) -> Option<bool> {
    match types.variance(head, position) {
        Variance::Covariant | Variance::Unused => Some(true),
        Variance::Contravariant => Some(false),
        Variance::Invariant | Variance::Unknown => None,
    }
}

pub fn head(graph: &Graph, ty: Ty) -> Option<TypeId> {
    if let View::Apply(head, _) = graph.view(ty) { Some(head) } else { None }
}

/// ⊤ or ⊥.
pub fn extreme(graph: &mut Graph, is_top: bool) -> Ty {
    graph.apply(if is_top { TypeId::TOP } else { TypeId::BOTTOM }, &[])
}

/// The two sides of a constraint.
pub fn sides(graph: &Graph, constraint: Ty) -> (Ty, Ty) {
    (graph.arguments(constraint)[0], graph.arguments(constraint)[1])
}

/// Each field of a record: its label, the label's node, and its type.
pub fn fields(graph: &Graph, record: Ty) -> impl Iterator<Item = (TypeId, Ty, Ty)> {
    graph.arguments(record).chunks(2).filter_map(|field| Some((head(graph, field[0])?, field[0], field[1])))
}

/// Whether `lower ≤ upper` holds with nothing left to show.
pub fn is_trivial(graph: &Graph, lower: Ty, upper: Ty) -> bool {
    match (head(graph, lower), head(graph, upper)) {
        (Some(TypeId::BOTTOM), _) | (_, Some(TypeId::TOP)) | (Some(TypeId::INT), Some(TypeId::FLOAT)) => true,
        (Some(one), Some(other)) if one == other && graph.arguments(upper).is_empty() => true,
        _ => lower == upper,
    }
}

/// For two types that are not flexible variables, and not trivially in order.
pub fn parts(graph: &Graph, types: &Types, lower: Ty, upper: Ty) -> Result<Vec<Part>, Misfit> {
    let mut parts = Vec::new();
    match (head(graph, lower), head(graph, upper)) {
        (Some(below @ (TypeId::RECORD | TypeId::UPDATE)), Some(TypeId::RECORD)) => {
            let given: FxHashMap<_, _> = fields(graph, lower).map(|(label, _, ty)| (label, ty)).collect();
            for (label, _, upper) in fields(graph, upper) {
                match given.get(&label) {
                    Some(&lower) => parts.push(Part { lower, upper, is_flipped: false }),
                    None if below == TypeId::UPDATE => {}
                    None => return Err(Misfit::Field(label)),
                }
            }
        }
        (Some(head), _) if graph.same_head(lower, upper) => {
            for (position, (&one, &other)) in
                graph.arguments(lower).iter().zip(graph.arguments(upper)).enumerate()
            {
                let sign = sign(types, head, position);
                parts.extend((sign != Some(false)).then_some(Part {
                    lower: one,
                    upper: other,
                    is_flipped: false,
                }));
                parts.extend((sign != Some(true)).then_some(Part {
                    lower: other,
                    upper: one,
                    is_flipped: true,
                }));
            }
        }
        _ => return Err(Misfit::Heads),
    }
    Ok(parts)
}

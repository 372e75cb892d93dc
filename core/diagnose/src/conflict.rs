//! Where two types differ.

use crate::kernel::TypeId;
use crate::types::{Graph, Ty, View};
use std::collections::VecDeque;

/// A walk looks at no more nodes than this, so that huge and cyclic types do no harm.
const LONGEST_WALK: usize = 200;

/// A type constructor, and how many arguments it has.
pub type Head = (TypeId, usize);

/// The outermost place at which two types have different constructors.
#[derive(Clone)]
pub struct Conflict {
    /// The arguments to descend into.
    pub path: Vec<usize>,
    pub parts: [Ty; 2],
    pub heads: [Head; 2],
}

impl Conflict {
    pub fn between(graph: &Graph, one: Ty, other: Ty) -> Option<Conflict> {
        let mut pending = VecDeque::from([(one, other, Vec::new())]);
        for _ in 0..LONGEST_WALK {
            let (one, other, path) = pending.pop_front()?;
            let parts = [one, other].map(|ty| graph.written_at(ty, Graph::END));
            let Some(heads) = head(graph, one).zip(head(graph, other)) else { continue };
            // Dimensions that look different may be equal, so only solving can tell.
            if parts.iter().any(|&part| graph.is_dimension(part)) {
                continue;
            }
            // Likewise for rows.
            if graph.are_rows(parts[0], parts[1]) {
                continue;
            }
            // A variable head may become any constructor that has an argument.
            if heads.0 != heads.1
                && parts.iter().any(|&part| graph.is_application(part))
                && heads.0.1.min(heads.1.1) > 0
            {
                continue;
            }
            if heads.0 != heads.1 {
                return Some(Conflict { path, parts, heads: heads.into() });
            }
            let pairs = graph.arguments(parts[0]).iter().zip(graph.arguments(parts[1])).enumerate();
            let inner = pairs.filter(|(_, (one, other))| graph.resolve(**one) != graph.resolve(**other));
            pending.extend(
                inner
                    .take(LONGEST_WALK)
                    .map(|(at, (&one, &other))| (one, other, [&path[..], &[at]].concat())),
            );
        }
        None
    }
}

/// None for a variable.
pub fn head(graph: &Graph, ty: Ty) -> Option<Head> {
    match graph.view(graph.resolve(ty)) {
        View::Apply(head, arguments) => Some((head, arguments.len())),
        View::Variable(_) => None,
    }
}

/// The constructor at the end of a path, if the type reaches that far.
pub fn head_at(graph: &Graph, ty: Ty, path: &[usize]) -> Option<Head> {
    let part = path.iter().try_fold(ty, |ty, &at| graph.arguments(graph.resolve(ty)).get(at).copied())?;
    head(graph, part)
}

/// The first parts of a type, as a tree.
pub fn parts(graph: &Graph, ty: Ty) -> impl Iterator<Item = Ty> {
    let mut pending = vec![ty];
    let walk = std::iter::from_fn(move || {
        let next = graph.resolve(pending.pop()?);
        pending.extend(graph.arguments(next).iter().take(LONGEST_WALK).rev());
        Some(next)
    });
    walk.take(LONGEST_WALK)
}

/// A function type's results after 0, 1, 2, … arguments.
pub fn results(graph: &Graph, ty: Ty) -> impl Iterator<Item = Ty> {
    let result = move |&ty: &Ty| match graph.view(ty) {
        View::Apply(TypeId::ARROW, &[_, result]) => Some(graph.resolve(result)),
        _ => None,
    };
    std::iter::successors(Some(graph.resolve(ty)), result).take(LONGEST_WALK)
}

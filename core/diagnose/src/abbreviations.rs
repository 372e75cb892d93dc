//! The student's own names for types. Inference expands them, so they are found again by their shape.

use super::outline::Outline;
use crate::kernel::{Form, NodeId, Shape, ShapeId, Types};
use crate::types::{Graph, Ty, View};

/// So many joins, abbreviations and parts of a type are looked at.
const MOST: usize = 80;

pub struct Abbreviations<'p> {
    types: &'p Types,
    names: Vec<(&'p str, ShapeId)>,
}

impl<'p> Abbreviations<'p> {
    /// Those that an annotation, a field or a constructor in the slice brings in. Any other would be a
    /// coincidence, as would a name for a plain `int`.
    pub fn in_slice(outline: Outline<'p>, joins: &[NodeId]) -> Self {
        let (kernel, types) = (outline.kernel, &outline.kernel.types);
        let mut written = Vec::new();
        for node in joins.iter().rev().take(MOST).flat_map(|&it| [Some(it), kernel.parent(it)]).flatten() {
            let Form::Primitive(row, _) = outline.form(node) else { continue };
            let row = &kernel.rows[*row];
            let mut pending: Vec<_> =
                row.operands.iter().flatten().take(MOST).copied().chain([row.result]).collect();
            for _ in 0..MOST {
                let Some(shape) = pending.pop() else { break };
                if let Shape::Apply(_, arguments) = types.shape(shape) {
                    written.extend((!arguments.is_empty() && types.is_ground(shape)).then_some(shape));
                    pending.extend(arguments.iter().take(MOST));
                }
            }
        }
        let end = joins.last().map_or(0, |&last| outline.span(last).start);
        let declared = types.abbreviations.iter().rev().filter(|(name, _)| name.span.start < end).take(MOST);
        let names = declared.filter(|(_, shape)| written.contains(shape));
        Abbreviations { types, names: names.map(|(name, shape)| (&*name.text, *shape)).collect() }
    }

    /// None if several would do.
    pub fn name(&self, graph: &Graph, ty: Ty) -> Option<&'p str> {
        let mut fitting = self.names.iter().filter(|(_, shape)| self.is(graph, ty, *shape, &mut { MOST }));
        fitting.next().filter(|_| fitting.next().is_none()).map(|&(name, _)| name)
    }

    fn is(&self, graph: &Graph, ty: Ty, shape: ShapeId, steps: &mut usize) -> bool {
        let (View::Apply(head, parts), Shape::Apply(written, shapes), 1..) =
            (graph.view(graph.resolve(ty)), self.types.shape(shape), *steps)
        else {
            return false;
        };
        *steps -= 1;
        head == *written
            && parts.len() == shapes.len()
            && parts.iter().zip(shapes).all(|(&part, &shape)| self.is(graph, part, shape, steps))
    }
}

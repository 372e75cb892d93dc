//! The student's own names for types. Inference expands them, so they are found again by their structure.

use super::outline::Outline;
use crate::kernel::{Form, NodeId, TypeTerm, TypeTermId, Types};
use crate::types::{Graph, Ty, View};

/// So many joins, abbreviations and parts of a type are looked at.
const MOST: usize = 80;

pub struct Abbreviations<'p> {
    types: &'p Types,
    names: Vec<(&'p str, TypeTermId)>,
}

impl<'p> Abbreviations<'p> {
    /// Those that an annotation, a field or a constructor in the slice brings in. Any other would be a
    /// coincidence, as would a name for a plain `int`.
    pub fn in_slice(outline: Outline<'p>, joins: &[NodeId]) -> Self {
        let (kernel, types) = (outline.kernel, &outline.kernel.types);
        let mut written = Vec::new();
        for node in joins.iter().rev().take(MOST).flat_map(|&it| [Some(it), kernel.parent(it)]).flatten() {
            let Form::Primitive(signature, _) = outline.form(node) else { continue };
            let signature = &kernel.primitives[*signature];
            let mut pending: Vec<_> =
                signature.operands.iter().flatten().take(MOST).copied().chain([signature.result]).collect();
            for _ in 0..MOST {
                let Some(type_term) = pending.pop() else { break };
                if let TypeTerm::Apply(_, arguments) = types.type_term(type_term) {
                    written
                        .extend((!arguments.is_empty() && types.is_ground(type_term)).then_some(type_term));
                    pending.extend(arguments.iter().take(MOST));
                }
            }
        }
        let end = joins.last().map_or(0, |&last| outline.span(last).start);
        let declared = types.abbreviations.iter().rev().filter(|(name, _)| name.span.start < end).take(MOST);
        let names = declared.filter(|(_, type_term)| written.contains(type_term));
        Abbreviations { types, names: names.map(|(name, type_term)| (&*name.text, *type_term)).collect() }
    }

    /// None if several would do.
    pub fn name(&self, graph: &Graph, ty: Ty) -> Option<&'p str> {
        let mut fitting =
            self.names.iter().filter(|(_, type_term)| self.is(graph, ty, *type_term, &mut { MOST }));
        fitting.next().filter(|_| fitting.next().is_none()).map(|&(name, _)| name)
    }

    fn is(&self, graph: &Graph, ty: Ty, type_term: TypeTermId, steps: &mut usize) -> bool {
        let (View::Apply(head, parts), TypeTerm::Apply(written, type_terms), 1..) =
            (graph.view(graph.resolve(ty)), self.types.type_term(type_term), *steps)
        else {
            return false;
        };
        *steps -= 1;
        head == *written
            && parts.len() == type_terms.len()
            && parts.iter().zip(type_terms).all(|(&part, &type_term)| self.is(graph, part, type_term, steps))
    }
}

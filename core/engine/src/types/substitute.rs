//! Applying a substitution as W does: it builds new types, and reads no link.

use super::graph::{Graph, Ty, View};
use super::visits::Walk;
use crate::limits::Limit;

impl Graph {
    /// Replaces each of `types` by its image. What they shared, their images share.
    pub fn substitute<'t>(
        &mut self,
        entries: &[(Ty, Ty)],
        types: impl IntoIterator<Item = &'t mut Ty>,
    ) -> Result<(), Limit> {
        self.with_walk(|graph, walk| {
            for &(variable, image) in entries {
                walk.set_image(variable, image);
            }
            types.into_iter().try_for_each(|ty| graph.substituted(walk, *ty).map(|image| *ty = image))
        })
    }

    fn substituted(&mut self, walk: &mut Walk, ty: Ty) -> Result<Ty, Limit> {
        walk.pending.push((ty, false));
        while let Some((next, arguments_done)) = walk.pending.pop() {
            self.spend(1)?;
            match self.view(next) {
                View::Apply(head, arguments) if arguments_done => {
                    walk.results.clear();
                    for &argument in arguments {
                        walk.results.push(walk.known_image(argument).unwrap_or(argument));
                    }
                    let image =
                        if walk.results == arguments { next } else { self.apply(head, &walk.results) };
                    walk.set_image(next, image);
                }
                View::Apply(_, arguments) if !arguments.is_empty() && walk.known_image(next).is_none() => {
                    walk.pending.push((next, true));
                    for &argument in arguments {
                        walk.pending.push((argument, false));
                    }
                }
                _ => {}
            }
        }
        Ok(walk.known_image(ty).unwrap_or(ty))
    }
}

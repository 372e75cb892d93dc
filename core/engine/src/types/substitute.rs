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

    /// The image of a written node, whose arguments' images are the walk's results.
    fn respelt(&mut self, written: Ty, real: Ty, walk: &Walk) -> Ty {
        if !self.spells() {
            return real;
        }
        let image = self.occurrence(real);
        (0..).zip(&walk.results).for_each(|(index, &argument)| self.respell_argument(image, index, argument));
        if let Some((name, arguments)) = self.abbreviation(written) {
            self.abbreviate(
                image,
                name,
                arguments.iter().map(|&it| walk.known_image(it).unwrap_or(it)).collect(),
            );
        }
        image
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
                    let image = match self.real(next) {
                        _ if walk.results == arguments => next,
                        real if real == next => self.apply(head, &walk.results),
                        real => self.respelt(next, walk.known_image(real).unwrap_or(real), walk),
                    };
                    walk.set_image(next, image);
                }
                View::Apply(_, arguments) if !arguments.is_empty() && walk.known_image(next).is_none() => {
                    walk.pending.push((next, true));
                    walk.pending.extend(Some((self.real(next), false)).filter(|&(real, _)| real != next));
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

//! A constructor or a field of one module may be written with no path where the type is known, though its name
//! means another, or nothing. So such a name is ambiguous too.

use super::Lowering;
use crate::flat_name::bare;
use crate::{TypeId, Word};
use typewalk_syntax::tree::Name;

/// Whether it has no module before it in the text.
fn is_unqualified(name: &Name) -> bool {
    (name.span.end - name.span.start) as usize == bare(&name.text).len()
}

impl Lowering<'_> {
    /// Notes a member that the program declares.
    pub(super) fn note_member(&mut self, flat: &Word) {
        let own = bare(flat);
        if own != *flat && !self.declared.prelude_types.is_empty() {
            let (first, is_shared) = self.declared.in_modules.entry(own).or_insert((flat.clone(), false));
            *is_shared |= first != flat;
        }
    }

    /// Whether a draft's name may be that of a member of another module. `is_declared` if it means something.
    #[inline]
    pub(super) fn has_namesakes(&self, name: &Name, is_declared: bool) -> bool {
        if self.disambiguation.is_some()
            || is_declared && self.declared.in_modules.is_empty()
            || !is_unqualified(name)
        {
            return false;
        }
        let own = bare(&name.text);
        if !is_declared {
            return self.owner_of(&[name]).is_some();
        }
        self.declared.in_modules.get(&own).is_some_and(|(first, is_shared)| {
            *is_shared
                || *first != name.text
                || self.declared.constructors.contains_key(&own)
                || self.declared.labels.contains_key(&own)
        })
    }

    /// The latest type that has members of all these names.
    fn owner_of(&self, names: &[&Name]) -> Option<TypeId> {
        let types = &self.kernel.types;
        let all = (TypeId::KILOGRAM.0..types.constructors.next_id().0)
            .rev()
            .map(TypeId)
            .take_while(|_| self.affords(1));
        all.into_iter().find(|&head| names.iter().all(|name| types.member(head, &name.text).is_some()))
    }

    /// A name as the flat name of that member of a type.
    pub(super) fn member_of(&self, head: TypeId, name: &Name) -> Option<Name> {
        let (declared, own) = (&self.kernel.types.constructors[head], bare(&name.text));
        let mut members = declared.variants.iter().map(|(flat, _)| flat).chain(&declared.fields);
        let flat =
            members.find(|flat| !self.affords(1) || bare(flat) == own).filter(|_| is_unqualified(name))?;
        Some(Name { text: flat.clone(), span: name.span })
    }

    /// Some labels as those of the type that they belong to, if no record has them as they stand. A draft takes any
    /// type that will do.
    pub(super) fn respelt(&self, labels: &[&Name]) -> Option<Vec<Name>> {
        let first = labels.first()?;
        let head = match self.disambiguation {
            Some(_) => self.reading(first.span).filter(|_| self.chosen_record(labels).is_none())?,
            None if self.has_namesakes(first, !self.records_with(labels).is_empty())
                && !self
                    .candidate(labels, false)
                    .is_some_and(|it| labels.iter().all(|label| it.field(&label.text).is_some())) =>
            {
                self.owner_of(labels)?
            }
            None => return None,
        };
        labels.iter().map(|label| self.member_of(head, label)).collect()
    }
}

//! When the type of an object or a variant is an instance of an open one. The open one is a variable with a kind:
//! the fields that an instance must have, and for `[<`, the only ones that it may have.

use super::Matcher;
use crate::TypeRef;
use crate::kernel::{TypeId, TypeTerm, TypeTermId};
use rustc_hash::FxHashMap;

/// A label, whether the row surely has it, and its type.
type Field<T> = (TypeId, bool, Option<T>);

impl Matcher<'_> {
    /// The first argument of a row, which is its variable if it has one.
    pub fn row_variable(&self, ty: TypeRef) -> Option<TypeRef> {
        self.applied(ty).filter(|(head, _)| head.is_row())?.1.first().copied()
    }

    fn fields(&self, row: TypeRef) -> Option<Vec<Field<TypeRef>>> {
        let field = |&field: &TypeRef| match self.applied(field)? {
            (TypeId::MAYBE, &[inner]) => {
                self.applied(inner).map(|(label, ty)| (label, false, ty.first().copied()))
            }
            (label, ty) => Some((label, true, ty.first().copied())),
        };
        self.applied(row)?.1.get(1..)?.iter().map(field).collect()
    }

    /// If `special` has the kind of the row `general`, the types of their common fields.
    pub(super) fn row_instance(&self, general: TypeRef, special: TypeRef) -> Option<Vec<(TypeRef, TypeRef)>> {
        self.has_kind(self.applied(general)?.0, self.fields(general)?, special, false)
    }

    /// Likewise for a written row.
    pub(super) fn written_row_instance(
        &self,
        head: TypeId,
        fields: &[TypeTermId],
        special: TypeRef,
    ) -> Option<Vec<(TypeTermId, TypeRef)>> {
        let applied = |id| {
            if let TypeTerm::Apply(head, parts) = self.type_terms.type_term(id) {
                Some((*head, parts.first().copied()))
            } else {
                None
            }
        };
        let field = |&field: &TypeTermId| match applied(field)? {
            (TypeId::MAYBE, inner) => applied(inner?).map(|(label, ty)| (label, false, ty)),
            (label, ty) => Some((label, true, ty)),
        };
        self.has_kind(
            head,
            fields.iter().map(field).collect::<Option<_>>()?,
            special,
            self.is_closing_pattern,
        )
    }

    /// A `match` may leave out a tag that the value is known to have. It is then only not exhaustive.
    fn has_kind<T>(
        &self,
        head: TypeId,
        kind: Vec<Field<T>>,
        ty: TypeRef,
        may_leave_out: bool,
    ) -> Option<Vec<(T, TypeRef)>> {
        let own = self.applied(ty)?.0;
        let is_same_sort = own == head || (head, own) == (TypeId::AT_LEAST, TypeId::AT_MOST);
        let fields = self.fields(ty).filter(|_| is_same_sort)?;
        let mut others: FxHashMap<_, _> =
            fields.into_iter().map(|(label, is_sure, ty)| (label, (is_sure, ty))).collect();
        let mut pairs = Vec::new();
        for (label, is_needed, wanted) in kind {
            match others.remove(&label) {
                Some((is_sure, found)) if (is_sure || !is_needed) && wanted.is_some() == found.is_some() => {
                    pairs.extend(wanted.zip(found))
                }
                None if !is_needed && own == TypeId::AT_MOST => {}
                _ => return None,
            }
        }
        (head != TypeId::AT_MOST || others.values().all(|&(is_sure, _)| is_sure && may_leave_out))
            .then_some(pairs)
    }
}

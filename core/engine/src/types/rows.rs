//! The types of objects and polymorphic variants, laid out as [`TypeId::OBJECT`] says.
//!
//! As in OCaml, a row variable belongs to one row, and stands for all that is still open in it. Unifying two rows
//! links both to one that has what either knows. No variable in a row is deeper than the row's own.

use super::graph::{Graph, Moment, Ty, View};
use crate::kernel::{TypeId, Types};
use rustc_hash::FxHashSet;
use std::cmp::Ordering;

#[derive(Clone, Copy)]
pub struct Field {
    pub label: TypeId,
    pub argument: Option<Ty>,
    /// If not, it is a tag that the type may yet have or lack.
    pub is_required: bool,
}

pub struct Row {
    pub head: TypeId,
    /// Absent if the row is exact.
    pub variable: Option<Ty>,
    /// In alphabetical order.
    pub fields: Vec<Field>,
}

/// Why two rows have no common instance.
#[derive(Clone, Copy)]
pub enum Difference {
    /// One side, 0 or 1, does not allow what the other has.
    Lacks(usize, TypeId),
    /// On one side the tag has an argument, and on the other none.
    Argument(usize, TypeId),
    NoCommonTag,
}

/// All that two rows know, and the arguments that must then be equal.
pub struct Union {
    pub head: TypeId,
    pub is_exact: bool,
    pub fields: Vec<Field>,
    pub pairs: Vec<(Ty, Ty)>,
}

impl Graph {
    pub fn is_row(&self, ty: Ty) -> bool {
        matches!(self.view(ty), View::Apply(head, _) if head.is_row())
    }

    /// Whether both nodes are objects, or both variants.
    pub fn are_rows(&self, left: Ty, right: Ty) -> bool {
        let is_object = |ty| matches!(self.view(ty), View::Apply(TypeId::OBJECT, _));
        self.is_row(left) && self.is_row(right) && is_object(left) == is_object(right)
    }

    /// The variable of a node that is a row, and was not made exact.
    pub fn row_variable(&self, ty: Ty) -> Option<Ty> {
        self.is_row(ty).then(|| self.arguments(ty)[0]).filter(|&first| self.is_variable(first))
    }

    /// The row that this very node is.
    pub fn row(&self, ty: Ty, moment: Moment) -> Option<Row> {
        let View::Apply(head, [_, fields @ ..]) = self.view(ty) else { return None };
        let field = |&node: &Ty| {
            let (is_required, node) = match self.view(node) {
                View::Apply(TypeId::MAYBE, &[inner]) => (false, inner),
                _ => (true, node),
            };
            let View::Apply(label, argument) = self.view(self.written_at(node, moment)) else { return None };
            Some(Field { label, argument: argument.first().copied(), is_required })
        };
        head.is_row().then(|| Row {
            head,
            variable: self.row_variable(ty),
            fields: fields.iter().filter_map(field).collect(),
        })
    }

    pub fn new_row(&mut self, head: TypeId, variable: Option<Ty>, fields: &[Field]) -> Ty {
        let mut arguments = vec![variable.unwrap_or_else(|| self.apply(TypeId::EXACT, &[]))];
        for field in fields {
            let node = self.apply(field.label, field.argument.as_slice());
            arguments.push(if field.is_required { node } else { self.apply(TypeId::MAYBE, &[node]) });
        }
        self.apply(head, &arguments)
    }

    /// A type may contain itself, if the way there leads through a row.
    pub(super) fn occurs_outside_rows(&mut self, variable: Ty, ty: Ty) -> Result<bool, crate::limits::Limit> {
        let (mut pending, mut seen) = (vec![ty], FxHashSet::default());
        while let Some(next) = pending.pop().map(|next| self.find(next)) {
            self.spend(1)?;
            if next == variable {
                return Ok(true);
            }
            if !self.is_row(next) && seen.insert(next) {
                pending.extend(self.arguments(next));
            }
        }
        Ok(false)
    }
}

impl Row {
    /// Whether it lists all that it may have.
    pub fn is_closed(&self) -> bool {
        self.head == TypeId::AT_MOST || self.variable.is_none()
    }

    /// `is_pattern` if this row is the tags that a `match` handles. As in OCaml, a value that is already known to
    /// have others may still be matched, with a warning; but each tag that is handled must be possible.
    pub fn union(&self, other: &Row, types: &Types, is_pattern: bool) -> Result<Union, Difference> {
        let is_lenient = is_pattern && other.fields.iter().all(|field| field.is_required);
        let (mut ours, mut theirs) = (self.fields.iter().peekable(), other.fields.iter().peekable());
        let (mut fields, mut pairs) = (Vec::new(), Vec::new());
        loop {
            let name = |field: &Field| &types.constructors[field.label].name;
            let order = match (ours.peek(), theirs.peek()) {
                (None, None) => break,
                (Some(one), Some(another)) => name(one).cmp(name(another)),
                (Some(_), None) => Ordering::Less,
                (None, Some(_)) => Ordering::Greater,
            };
            match (ours.next_if(|_| order.is_le()), theirs.next_if(|_| order.is_ge())) {
                (Some(one), Some(another)) if one.argument.is_some() != another.argument.is_some() => {
                    return Err(Difference::Argument(usize::from(another.argument.is_some()), one.label));
                }
                (Some(&one), Some(another)) => {
                    pairs.extend(one.argument.zip(another.argument));
                    fields.push(Field { is_required: one.is_required || another.is_required, ..one });
                }
                (Some(&only), _) if !other.is_closed() => fields.push(only),
                (_, Some(&only)) if !self.is_closed() || is_lenient => fields.push(only),
                (Some(only), _) if only.is_required || is_lenient => {
                    return Err(Difference::Lacks(1, only.label));
                }
                (_, Some(only)) if only.is_required => return Err(Difference::Lacks(0, only.label)),
                _ => {}
            }
        }
        let is_closed = self.is_closed() || other.is_closed();
        let head = if is_closed && self.head != TypeId::OBJECT { TypeId::AT_MOST } else { self.head };
        if head == TypeId::AT_MOST && fields.is_empty() {
            return Err(Difference::NoCommonTag);
        }
        Ok(Union { head, is_exact: is_closed && fields.iter().all(|field| field.is_required), fields, pairs })
    }
}

impl Union {
    /// Whether one of its two rows knew all this already.
    pub fn is(&self, row: &Row) -> bool {
        let outline = |field: &Field| (field.label, field.is_required);
        (self.head, self.is_exact) == (row.head, row.variable.is_none())
            && self.fields.iter().map(outline).eq(row.fields.iter().map(outline))
    }
}

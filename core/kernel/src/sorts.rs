//! What the layers share about the equality types and the records of Standard ML.

use crate::{TypeId, Types};

/// Whether a type variable is written `''a`.
pub fn is_equality_variable(name: &str) -> bool {
    name.starts_with("''")
}

impl Types {
    /// Where a label is among the arguments of a record, or of a tuple with so many parts.
    pub fn field_position(&self, record: TypeId, parts: usize, label: &str) -> Option<usize> {
        match record {
            TypeId::TUPLE => label.parse::<usize>().ok()?.checked_sub(1).filter(|&position| position < parts),
            _ => self.constructors[record].labels.as_ref()?.iter().position(|known| known == label),
        }
    }
}

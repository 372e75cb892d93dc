//! Terms whose meaning depends on their type: a constructor or a field that several types declare, and
//! a string that may be a `printf` format.
//!
//! A kernel that has any is a draft. It serves only to choose [`Readings`], and with those the program
//! is lowered again, so that the algorithms and the checker never meet an ambiguity.

use super::{Row, TypeId};
use rustc_hash::FxHashMap;

/// For the offset of each ambiguous name or string, the type that it belongs to.
/// One that is missing gets the latest declaration.
pub type Readings = FxHashMap<u32, TypeId>;

#[derive(Clone)]
pub struct Ambiguity {
    pub offset: u32,
    /// The node's row under each reading. The last holds if nothing is known of its type.
    pub rows: Vec<(TypeId, Row)>,
}

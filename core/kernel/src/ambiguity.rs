//! Terms whose meaning depends on their type: a constructor or a field that several types declare, and
//! a string that may be a `printf` format.
//!
//! A kernel that has any is a draft. It serves only to choose [`Disambiguation`], and with those the program
//! is lowered again, so that the algorithms and the checker never meet an ambiguity.

use super::{Construct, Primitive, TypeId, Types};
use crate::labels::Arrangements;
use rustc_hash::FxHashMap;

/// The number of a flat phrase, and an offset in the text. A functor's text makes phrases at each application.
pub type Site = (u32, u32);

#[derive(Default)]
pub struct Disambiguation {
    /// The type that each ambiguous name or string belongs to. One that is missing gets the latest declaration.
    pub readings: FxHashMap<Site, TypeId>,
    pub arrangements: Arrangements,
    pub has_format4: bool,
}

#[derive(Clone)]
pub struct Ambiguity {
    pub site: Site,
    /// The node's signature for each of the latest declarations. The last holds if nothing is known of its type.
    pub primitives: Vec<(TypeId, Primitive)>,
}

impl Ambiguity {
    /// The node's signature if it belongs to the type `head`. An older reading than those listed is worked out here.
    pub fn signature_under(&self, types: &Types, head: TypeId) -> Option<Primitive> {
        if let Some((_, signature)) = self.primitives.iter().rfind(|(reading, _)| *reading == head) {
            return Some(signature.clone());
        }
        let (_, latest) = self.primitives.last()?;
        let member = |name| types.member(head, name);
        let (operands, result) = match &latest.construct {
            Construct::Constructor(name) => {
                (vec![member(name)?.content; latest.operands.len()], member(name)?.owner)
            }
            Construct::Field(label) => (vec![Some(member(label)?.owner)], member(label)?.content?),
            Construct::SetField(label) => {
                (vec![Some(member(label)?.owner), member(label)?.content], latest.result)
            }
            Construct::Record { labels, updates, .. } => {
                let record = member(labels.first()?)?.owner;
                let fields = labels.iter().map(|label| Some(member(label)?.content));
                (
                    updates.then_some(Some(Some(record))).into_iter().chain(fields).collect::<Option<_>>()?,
                    record,
                )
            }
            _ => return None,
        };
        Some(Primitive { operands, ..Primitive::new(latest.construct.clone(), &[], result) })
    }
}

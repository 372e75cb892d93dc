//! Finds the instances that might give a constraint, without a look at the others.

use crate::{TypeId, TypeTerm, TypeTermId, Types};
use rustc_hash::FxHashMap;

/// What is known of an argument of a constraint.
#[derive(Clone, Copy)]
pub enum Argument {
    /// A variable that may become anything.
    Unknown,
    /// A variable that stays as it is.
    Fixed,
    Applied(TypeId),
}

/// For a class, a position and a constructor, the numbers of the instances that have it there. With no constructor,
/// those that have a variable there; with no position, all.
#[derive(Clone, Default)]
pub struct InstanceIndex(FxHashMap<(TypeId, Option<usize>, Option<TypeId>), Vec<usize>>);

impl InstanceIndex {
    pub(crate) fn add(&mut self, types: &Types, conclusion: TypeTermId, number: usize) {
        let TypeTerm::Apply(class, arguments) = types.type_term(conclusion) else { return };
        self.0.entry((*class, None, None)).or_default().push(number);
        for (position, &argument) in arguments.iter().enumerate() {
            let head =
                if let TypeTerm::Apply(head, _) = types.type_term(argument) { Some(*head) } else { None };
            self.0.entry((*class, Some(position), head)).or_default().push(number);
        }
    }

    /// The instances that agree with the argument that rules out the most.
    pub fn candidates(&self, class: TypeId, arguments: &[Argument]) -> impl Iterator<Item = usize> + use<'_> {
        let list = |position, head| self.0.get(&(class, position, head)).map_or(&[][..], Vec::as_slice);
        let lists = arguments.iter().enumerate().map(|(at, argument)| match *argument {
            Argument::Unknown => [list(None, None), &[]],
            Argument::Fixed => [list(Some(at), None), &[]],
            Argument::Applied(head) => [list(Some(at), Some(head)), list(Some(at), None)],
        });
        let [these, those] = lists.min_by_key(|[these, those]| these.len() + those.len()).unwrap_or_default();
        these.iter().chain(those).copied()
    }
}

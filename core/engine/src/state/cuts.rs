//! Subterms that are cut off from where they stand, while an error is looked into.

use super::Run;
use crate::arena::Arena;
use crate::kernel::NodeId;
use crate::types::Ty;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cut {
    Joined,
    /// It is inferred, but need not suit its place.
    Loose,
    /// It is not looked into, and suits any place.
    Hole,
}

pub struct Cuts {
    /// Whether the error is between two types, so that the constraints of classes are beside the point.
    pub(crate) ignores_classes: bool,
    pub(crate) cuts: Arena<NodeId, Cut>,
    /// For each subterm that is cut off, the type that its place wants.
    pub(crate) wanted: Arena<NodeId, Option<Ty>>,
}

impl Run<'_> {
    /// The type to infer a subterm against, given what its place wants. None if it is a hole.
    pub(crate) fn join(&mut self, node: NodeId, wanted: Ty) -> Option<Ty> {
        let Some(Cuts { cuts, wanted: noted, .. }) = &mut self.cuts else { return Some(wanted) };
        let cut = cuts[node];
        if cut == Cut::Joined {
            return Some(wanted);
        }
        noted[node] = Some(wanted);
        let own = self.fresh(node);
        self.note(node, own);
        (cut == Cut::Loose).then_some(own)
    }
}

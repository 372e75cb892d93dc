//! Types whose head is a variable, such as `m a`.
//!
//! Such a type is a node `apply(m, a)`. A constructor may have fewer arguments than it takes, so `m` may
//! become `Either e`; the node then means `Either e a`, and is linked to that when it is next looked at.

use super::graph::{Graph, Moment, Ty, View};
use crate::kernel::TypeId;

impl Graph {
    pub fn is_application(&self, ty: Ty) -> bool {
        matches!(self.view(ty), View::Apply(head, _) if Some(head) == self.application)
    }

    /// What is applied, through any number of such nodes, and its arguments.
    pub fn spine(&self, function: Ty, argument: Ty, moment: Moment) -> (Ty, Vec<Ty>) {
        let (mut function, mut arguments) = (self.resolve_at(function, moment), vec![argument]);
        while self.is_application(function) {
            arguments.push(self.arguments(function)[1]);
            function = self.resolve_at(self.arguments(function)[0], moment);
        }
        arguments.reverse();
        (function, arguments)
    }

    /// The constructor and all its arguments, if these are those of an application whose head is solved.
    pub fn saturated(&self, head: TypeId, arguments: &[Ty], moment: Moment) -> Option<(TypeId, Vec<Ty>)> {
        let &[function, argument] = arguments else { return None };
        let (function, rest) =
            (Some(head) == self.application).then(|| self.spine(function, argument, moment))?;
        let View::Apply(constructor, first) = self.view(function) else { return None };
        Some((constructor, [first, &rest].concat()))
    }

    /// Like [`Self::find`], and gives an application whose head is solved as its constructor.
    pub fn find_saturated(&mut self, ty: Ty) -> Ty {
        let ty = self.find(ty);
        let View::Apply(head, arguments) = self.view(ty) else { return ty };
        let Some((head, arguments)) = self.saturated(head, arguments, Self::END) else { return ty };
        let whole = self.apply(head, &arguments);
        self.link(ty, whole);
        whole
    }

    /// If one side has a variable head and the other a constructor: each without its last argument, and
    /// those arguments.
    pub fn unapplied(&mut self, left: Ty, right: Ty) -> Option<[(Ty, Ty); 2]> {
        if self.is_application(left) == self.is_application(right) {
            return None;
        }
        let mut split = |ty| {
            let View::Apply(head, [first @ .., last]) = self.view(ty) else { return None };
            let (first, last) = (first.to_vec(), *last);
            Some((if self.is_application(ty) { first[0] } else { self.apply(head, &first) }, last))
        };
        let (left, right) = (split(left)?, split(right)?);
        Some([(left.0, right.0), (left.1, right.1)])
    }
}

//! Unifying two rows. They are linked before their fields are compared, which ends the comparison on a cycle.

use super::Run;
use crate::kernel::NodeId;
use crate::kernel::sorting::SharedSort;
use crate::limits::Limit;
use crate::log::Rewrite;
use crate::types::{Bound, Graph, Label, Ty};

/// The equations between the fields that both have; or else the failure, and the parts that it is about.
pub type Joined = Result<Vec<(Ty, Ty)>, (Rewrite, (Ty, Ty))>;

impl Run<'_> {
    /// `roots` are what the `sides` of an equation lead to. `node` is the subterm that posed it.
    pub(super) fn join_rows(
        &mut self,
        sides: (Ty, Ty),
        roots: (Ty, Ty),
        node: NodeId,
        is_pattern: bool,
    ) -> Result<Joined, Limit> {
        let graph = &mut self.graph;
        let written = [sides.0, sides.1].map(|side| graph.written_at(side, Graph::END));
        let [Some(left), Some(right)] = written.map(|side| graph.row(side, Graph::END)) else {
            return Ok(Err((Rewrite::Clash, roots)));
        };
        graph.spend(left.fields.len() + right.fields.len())?;
        let Ok(union) = left.union(&right, &self.kernel.types, is_pattern) else {
            return Ok(Err((Rewrite::Clash, roots)));
        };

        // A row that is exact, or whose variable is rigid, cannot change. Otherwise the older variable stays.
        let mut rows = [(roots.0, written[0], left), (roots.1, written[1], right)];
        rows.shared_sort_by_key(|(_, _, row)| row.variable.map(|it| (graph.is_flexible(it), it)));
        let [(first, spelling, kept), (second, _, other)] = rows;
        let rigid = |variable: Option<Ty>| variable.filter(|&it| !graph.is_flexible(it));
        let target = match (rigid(kept.variable), rigid(other.variable)) {
            (_, Some(fixed)) if kept.variable != other.variable => {
                return Ok(Err((Rewrite::Rigid, (fixed, first))));
            }
            (Some(fixed), _) if !union.is(&kept) => return Ok(Err((Rewrite::Rigid, (fixed, second)))),
            _ if union.is(&kept) => first,
            _ => graph.new_row(union.head, kept.variable.filter(|_| !union.is_exact), &union.fields),
        };
        if other.variable.is_none_or(|it| !graph.is_flexible(it)) {
            graph.merge(first, second);
            return Ok(Ok(union.pairs));
        }
        for root in [first, second].into_iter().filter(|&root| root != target) {
            graph.link(root, target);
            graph.respell(root, if target == first { spelling } else { target });
        }
        // Whatever could reach either row can now reach all the fields.
        for variable in [other.variable, kept.variable.filter(|_| target != first)].into_iter().flatten() {
            let is_kept = graph.row_variable(target) == Some(variable);
            let variable =
                if is_kept { graph.variable(Label::Knot, node, graph.level(variable)) } else { variable };
            if let Bound::Escape(fixed) = graph.bind(variable, target)? {
                return Ok(Err((Rewrite::Escape, (fixed, variable))));
            }
        }
        Ok(Ok(union.pairs))
    }
}

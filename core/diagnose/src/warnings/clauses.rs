//! The clauses of a function are one match, on all its parameters together.

use super::patterns::{self, Constructor, Pattern};
use super::usefulness::{GaveUp, Search};
use super::{Lint, Linter};
use crate::kernel::{Arm, Form, NodeId, Place, Span};
use crate::limits::MATCH_WORK;

impl Linter<'_> {
    /// Whether a function stands for a later parameter of a clause.
    pub(super) fn is_within_clause(&self, mut node: NodeId) -> bool {
        let nodes = &self.kernel.nodes;
        while let (Form::Fun { implicit: true, .. }, Place::Body(outer)) =
            (&nodes[node].form, nodes[node].place)
        {
            node = outer;
        }
        self.kernel.clausal.contains_key(&node)
    }

    pub(super) fn clauses(&mut self, function: NodeId, arms: &[Arm]) {
        let allowed = self.work.min(MATCH_WORK[0]);
        let mut search = Search { types: &self.kernel.types, inference: self.inference, work: allowed };
        let found = self.examine_clauses(&mut search, function, arms);
        self.work -= allowed - search.work;
        self.found.extend(found.unwrap_or_default());
    }

    fn examine_clauses(
        &self,
        search: &mut Search,
        function: NodeId,
        arms: &[Arm],
    ) -> Result<Vec<(Span, Lint)>, GaveUp> {
        let (kernel, mut rows) = (self.kernel, Vec::new());
        for arm in arms {
            let next = |arm: &&Arm| {
                if let Form::Fun { arms, .. } = &kernel.nodes[arm.body].form { arms.first() } else { None }
            };
            let (mut span, mut parts) = (self.span(arm.pattern), Vec::new());
            for Arm { pattern, .. } in std::iter::successors(Some(arm), next).take(kernel.clausal[&function])
            {
                let [matched, _] = patterns::sides(kernel, *pattern, search)?;
                span = span.to(self.span(*pattern));
                parts.extend(matched);
            }
            rows.push((span, Pattern::Apply(Constructor::Parameters, parts)));
        }
        let (mut matrix, mut found) = (Vec::new(), Vec::new());
        for (span, row) in &rows {
            found.extend(search.witness(&matrix, row)?.is_none().then_some((*span, Lint::Unreachable)));
            matrix.push(vec![row]);
        }
        if let Some(missed) = search.witness(&matrix, &Pattern::Any)? {
            let lint = Lint::NonExhaustive {
                example: missed.text(&kernel.types),
                has_guard: false,
                is_lone_pattern: false,
            };
            found.insert(0, (self.span(function), lint));
        }
        Ok(found)
    }
}

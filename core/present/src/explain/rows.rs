//! Unifying the types of objects and polymorphic variants, in words.

use super::narration::Told;
use super::rules::rule;
use super::scene::Scene;
use crate::kernel::rich::{code, joined, listed, math, rich};
use crate::kernel::{NodeId, TypeId};
use crate::log::EquationId;
use crate::model::Rich;
use crate::types::{Difference, Row, Ty};

impl Scene<'_> {
    pub(super) fn tell_rows(&self, id: EquationId, sides: [Ty; 2]) -> Told {
        let (before, graph) = (self.before(), self.graph());
        let results = || self.rewritten_to(id).map(|part| self.equation(part));
        let union = graph.row(graph.resolve_at(sides[0], self.moment), self.moment);
        let rows = sides.map(|side| graph.row(side, before.moment));
        let is_object = union.as_ref().is_some_and(|row| row.head == TypeId::OBJECT);
        let is_kept = |label| union.iter().flat_map(|row| &row.fields).any(|field| field.label == label);
        let labels = rows.iter().flatten().flat_map(|row| &row.fields).map(|field| field.label);
        let dropped = listed(labels.filter(|&label| !is_kept(label)).map(|label| self.row_label(label)));
        let common = listed(results());
        let text = rich![
            before.unfolding(sides),
            "Both sides of ",
            before.equation(id),
            if is_object {
                " are object types. They become one, with the methods of both: "
            } else {
                " are variant types. They become one, with each tag that either needs, and none that either forbids: "
            },
            self.ty(sides[0]),
            ".",
            (!dropped.is_empty()).then(|| rich![" That rules out ", dropped, "."]),
            (!common.is_empty()).then(|| rich![
                if is_object { " A method" } else { " A tag" },
                " has one type, so ",
                common,
                "."
            ]),
        ];
        let conclusion =
            if results().next().is_some() { joined(results(), " ∧ ") } else { rich![math("true")] };
        Told::by(
            rule("Rows", [before.equation(id)], conclusion, rich!["both become ", self.ty(sides[0])]),
            text,
        )
    }

    fn row_label(&self, label: TypeId) -> Rich {
        let name = &self.kernel.types.constructors[label].name;
        rich![code(super::shortened(name.trim_start_matches('#')))]
    }

    /// If two types are rows that differ, how. `node` is the subterm whose own type is the first.
    pub(super) fn rows_differ(&self, sides: [Ty; 2], node: NodeId) -> Option<Difference> {
        let graph = self.graph();
        let sides = sides.map(|side| graph.resolve_at(side, self.moment));
        let [left, right]: [Option<Row>; 2] = sides.map(|side| graph.row(side, self.moment));
        let left = left.filter(|_| graph.are_rows(sides[0], sides[1]))?;
        left.union(&right?, &self.kernel.types, self.kernel.closes_row(node)).err()
    }

    /// A clause, about the first and the second of two types.
    pub(super) fn row_difference(&self, difference: Difference) -> Rich {
        let side = |side: usize| ["the first", "the second"][side];
        match difference {
            Difference::Lacks(at, label) if self.kernel.types.constructors[label].name.starts_with('#') => {
                rich![side(at), " has no method ", self.row_label(label)]
            }
            Difference::Lacks(at, label) => {
                rich![side(at), " does not allow the tag ", self.row_label(label)]
            }
            Difference::Argument(at, label) => {
                rich![
                    "the tag ",
                    self.row_label(label),
                    " has an argument in ",
                    side(at),
                    ", and none in ",
                    side(1 - at)
                ]
            }
            Difference::NoCommonTag => rich!["they have no tag in common"],
        }
    }
}

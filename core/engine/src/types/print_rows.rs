//! How the types of objects and polymorphic variants are written.

use super::graph::{Graph, Ty};
use super::print::{Printer, Task, Tightness};
use crate::kernel::TypeId;
use rustc_hash::{FxHashMap, FxHashSet};

/// A step shows so many fields of a row.
const MOST_FIELDS: usize = 40;

impl Printer<'_> {
    /// The rows that need `as`: those that contain themselves, and the open ones that stand twice or whose
    /// variable is `shown`. In a step it always is, since steps speak of it.
    pub(super) fn aliased_rows(
        &self,
        ty: Ty,
        shown: &dyn Fn(Ty) -> bool,
        mut edges_left: usize,
    ) -> FxHashSet<Ty> {
        let (graph, reading, mut aliased) = (self.graph, self.reading(), FxHashSet::default());
        let is_row = |node| matches!(reading.view(node), super::View::Apply(head, _) if head.is_row());
        // How often each node was left. A second visit shows all that stands twice, so a third is not needed.
        let (mut left, mut on_path) = (FxHashMap::<Ty, u8>::default(), FxHashSet::default());
        let mut pending = vec![(ty, false)];
        while let Some((next, is_leaving)) = pending.pop() {
            let next = reading.node(next);
            // An open row goes by its variable, which all its spellings share.
            let variable = graph.row_variable(next);
            let name = variable.unwrap_or(next);
            let times = left.entry(name).or_default();
            if is_leaving {
                *times = times.saturating_add(1);
                on_path.remove(&name);
                continue;
            }
            if variable.is_some_and(|it| self.moment != Graph::END || shown(it)) {
                aliased.insert(name);
            }
            if on_path.contains(&name) || variable.is_some() && *times > 0 {
                aliased.insert(name);
            } else if *times < 2
                && let Some(fewer) = edges_left.checked_sub(reading.arguments(next).len())
            {
                edges_left = fewer;
                // Every cycle passes through a row, unless the occurs check is off.
                if is_row(next) {
                    on_path.insert(name);
                } else if graph.allows_cycles {
                    *times += 1;
                }
                pending.push((next, true));
                pending.extend(
                    reading
                        .arguments(next)
                        .iter()
                        .skip(usize::from(is_row(next)))
                        .rev()
                        .map(|&argument| (argument, false)),
                );
            }
        }
        aliased
    }

    pub(super) fn lay_out_row(&self, ty: Ty, is_whole: bool, tasks: &mut Vec<Task>) {
        let Some(row) = self.graph.row(ty, self.moment) else { return };
        let (open, between, sign, close) = match row.head {
            TypeId::OBJECT => ("< ", "; ", " : ", " >"),
            _ if row.variable.is_none() => ("[ ", " | ", " of ", " ]"),
            TypeId::AT_MOST => ("[< ", " | ", " of ", " ]"),
            _ if row.fields.iter().all(|field| field.is_required) => ("[> ", " | ", " of ", " ]"),
            _ => ("[? ", " | ", " of ", " ]"),
        };
        let shown =
            &row.fields[..if is_whole { row.fields.len() } else { row.fields.len().min(MOST_FIELDS) }];
        tasks.push(Task::Text(open));
        for (index, field) in shown.iter().enumerate() {
            tasks.extend((index > 0).then_some(Task::Text(between)));
            tasks.push(Task::RowLabel(field.label));
            tasks.extend(
                field
                    .argument
                    .into_iter()
                    .flat_map(|it| [Task::Text(sign), Task::Type(it, Tightness::Alias)]),
            );
        }
        if shown.len() < row.fields.len() {
            tasks.extend([Task::Text(between), Task::Text("…")]);
        }
        if row.head == TypeId::OBJECT && row.variable.is_some() {
            tasks.push(Task::Text(if shown.is_empty() { ".." } else { "; .." }));
        } else if row.fields.iter().any(|field| !field.is_required) {
            for (index, field) in shown.iter().filter(|field| field.is_required).enumerate() {
                tasks.extend([Task::Text(if index == 0 { " > " } else { " " }), Task::RowLabel(field.label)]);
            }
        }
        tasks.push(Task::Text(close));
    }
}

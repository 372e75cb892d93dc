//! The program's text while its `let`s are being expanded.

use super::model::{Fragment, Mark, Panel, Rich, Row};
use super::panel::Window;
use crate::arena::ids;
use crate::explain::{Append, Scene, code};
use crate::infer::expanded_use;
use crate::kernel::Recursion;
use crate::kernel::{DefinitionId, DefinitionKind, NodeId, Place, Span};
use crate::log::Event;
use crate::types::subscript;
use typewalk_syntax::sorting::SharedSort;

/// The expanded text can be exponentially long; this many bytes of it are shown.
const LONGEST_TEXT: usize = 6000;

enum Piece {
    /// Source text, in which uses are still to be replaced.
    Source(Span),
    Text(String),
}

impl Scene<'_> {
    pub(super) fn is_expanding(&self) -> bool {
        self.step().is_some_and(|step| matches!(step.event, Event::Expand(_)))
    }

    pub(super) fn expansion_panel(&self, from: Option<u32>) -> Panel {
        let mut lines = vec![Rich::new()];
        for fragment in self.expanded_text() {
            for (index, text) in fragment.text.split('\n').enumerate() {
                lines.extend((index > 0).then(Rich::new));
                let piece = Fragment { text: text.trim_end_matches('\r').into(), ..fragment.clone() };
                lines.last_mut().into_iter().for_each(|line| piece.clone().append_to(line));
            }
        }
        let focus = lines.iter().position(|line| line.iter().any(|fragment| fragment.changed)).unwrap_or(0);
        Window { title: "Expanded program", empty: "", from, focus }
            .over(&lines, |_, line| Row::new(line.clone(), Mark::Plain))
    }

    fn expanded_text(&self) -> Rich {
        let (Some(&Event::Expand(latest)), Some(phrase)) =
            (self.step().map(|step| &step.event), self.kernel.phrases[self.phrase].definition)
        else {
            return Rich::new();
        };
        let nodes = ids(self.kernel.definitions[phrase].nodes.clone());
        let mut uses: Vec<_> = nodes
            .filter_map(|node| Some((node, expanded_use(self.kernel, self.inference.rules, node)?)))
            .collect();
        // Copies have their final numbers only when every definition is expanded.
        let is_last = uses.iter().all(|(_, (definition, _))| *definition <= latest);
        uses.retain(|(node, (definition, _))| *definition <= latest && self.is_written(*node));
        uses.shared_sort_by_key(|&(node, _)| self.kernel.nodes[node].span);

        let (mut text, mut length, mut copies) = (Rich::new(), 0, 0);
        let mut pending = vec![(Piece::Source(self.kernel.phrases[self.phrase].span), false)];
        while let Some((piece, changed)) = pending.pop() {
            let written = match piece {
                _ if length > LONGEST_TEXT => {
                    code(" …").append_to(&mut text);
                    break;
                }
                Piece::Text(text) => text,
                Piece::Source(span) => {
                    let next =
                        uses.partition_point(|&(node, _)| self.kernel.nodes[node].span.start < span.start);
                    let mut end = span.end;
                    if let Some(&(node, (definition, index))) =
                        uses.get(next).filter(|(node, _)| span.contains(self.kernel.nodes[*node].span))
                    {
                        let name = self.kernel.nodes[node].span;
                        (end, copies) = (name.start, copies + 1);
                        pending.push((Piece::Source(Span { start: name.end, ..span }), changed));
                        let copy = self.copy(node, definition, index, is_last.then_some(copies));
                        pending.extend(
                            copy.into_iter().rev().map(|piece| (piece, changed || definition == latest)),
                        );
                    }
                    Span { end, ..span }.of(&self.analysis.source).chars().take(LONGEST_TEXT).collect()
                }
            };
            length += written.len() + 1;
            Fragment { changed, ..code(written) }.append_to(&mut text);
        }
        text
    }

    /// Whether a use is in the text, and not one that the meaning of an `as` pattern supplies.
    fn is_written(&self, node: NodeId) -> bool {
        let mut around = std::iter::successors(Some(node), |&node| {
            self.kernel.parent(node).filter(|&parent| self.construct(parent).is_some())
        });
        !around.any(|node| {
            matches!(self.kernel.nodes[node].place, Place::Value(id, _) if self.kernel.definitions[id].kind == DefinitionKind::Alias)
        })
    }

    /// `(let f = … in f)₁`
    fn copy(&self, node: NodeId, id: DefinitionId, index: usize, number: Option<u32>) -> Vec<Piece> {
        let definition = &self.kernel.definitions[id];
        let name = self.kernel.nodes[node].span;
        let is_marked = definition.recursive && self.kernel.language().recursion != Recursion::Implicit;
        let mut pieces = vec![Piece::Text(if is_marked { "(let rec " } else { "(let " }.into())];
        let bindings =
            if definition.recursive { &definition.bindings } else { &definition.bindings[index..=index] };
        for (index, binding) in bindings.iter().enumerate() {
            pieces.extend((index > 0).then(|| Piece::Text(" and ".into())));
            if definition.kind == DefinitionKind::Let {
                pieces.push(Piece::Source(binding.span));
            } else {
                let patterns = binding.patterns.iter().map(|&pattern| self.kernel.nodes[pattern].span);
                let pattern =
                    patterns.take_while(|pattern| pattern.start < name.start).last().unwrap_or(name);
                let head = format!("{} = ", pattern.of(&self.analysis.source));
                pieces.extend([Piece::Text(head), Piece::Source(self.kernel.nodes[binding.value].span)]);
            }
        }
        let number = number.map(subscript).unwrap_or_default();
        pieces.push(Piece::Text(format!(" in {}){number}", name.of(&self.analysis.source))));
        pieces
    }
}

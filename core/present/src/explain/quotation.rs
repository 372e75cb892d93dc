//! Quoting the program: on one line, and with `…` for what does not fit.

use super::scene::Scene;
use crate::kernel::labels::with_sign;
use crate::kernel::shorten::{LONGEST_QUOTATION, fitted, shortened, squeezed};
use crate::kernel::{Construct, Form, NodeId, Span};
use typewalk_syntax::sorting::SharedSort;

/// A term with more parts than this loses its middle, and not some of its parts.
const MOST_PARTS: usize = 8;

impl Scene<'_> {
    /// A subterm's text. A parameter of a definition is shown as a `fun`.
    pub fn quotation(&self, node: NodeId) -> String {
        if let Some(prefix) = self.prefix_form(node) {
            return prefix;
        }
        let mut parameters = Vec::new();
        let mut body = node;
        loop {
            let labelled = match (self.construct(body), &self.kernel.nodes[body].form) {
                (Some(Construct::Labelled(label)), Form::Primitive(_, operands)) => {
                    operands.split_last().map(|it| (label, it))
                }
                _ => None,
            };
            body = labelled.map_or(body, |(_, (&function, _))| function);
            let Form::Fun { arms, implicit: true } = &self.kernel.nodes[body].form else { break };
            if self.kernel.parent(body).is_some_and(|parent| self.construct(parent) == Some(&Construct::Try))
            {
                break;
            }
            let pattern = self.quote(self.kernel.nodes[arms[0].pattern].span);
            let is_bare = pattern.contains(' ') && !pattern.starts_with(['(', '[', '{']);
            let pattern = if is_bare { format!("({pattern})") } else { pattern };
            parameters.push(match labelled {
                Some((label, (_, &[default]))) if label[1..] == pattern => {
                    format!("?({pattern} = {})", self.quotation(default))
                }
                Some((label, (_, &[default]))) => {
                    format!("{label}:({pattern} = {})", self.quotation(default))
                }
                Some((label, _)) if label.trim_start_matches('?') == pattern => with_sign(label),
                Some((label, _)) => format!("{}:{pattern}", with_sign(label)),
                None => pattern,
            });
            body = arms[0].body;
        }
        let span = self.kernel.nodes[body].span;
        if parameters.is_empty() {
            return fitted(span.of(&self.analysis.source))
                .or_else(|| self.without_parts(body))
                .unwrap_or_else(|| self.quote(span));
        }
        // Standard ML's `fn` takes one parameter.
        let between = if self.word("fun") == "fn" { " => fn " } else { " " };
        let gap = if self.word("fun") == "\\" { "" } else { " " };
        let head = format!("{}{gap}{} {}", self.word("fun"), parameters.join(between), self.word("->"));
        let whole = fitted(span.of(&self.analysis.source)).and_then(|body| fitted(&format!("{head} {body}")));
        whole.unwrap_or_else(|| shortened(&format!("{head} …")))
    }

    pub fn quote(&self, span: Span) -> String {
        shortened(span.of(&self.analysis.source))
    }

    /// A term with `…` for as few of its parts as will make it fit, the longest first.
    fn without_parts(&self, node: NodeId) -> Option<String> {
        let (whole, source) = (self.kernel.nodes[node].span, &self.analysis.source);
        if matches!(&self.kernel.nodes[node].form, Form::Primitive(_, operands) if operands.len() > MOST_PARTS)
        {
            return None;
        }
        let mut parts: Vec<Span> =
            self.droppable(node).into_iter().map(|part| self.written_span(part)).collect();
        parts.shared_sort_by_key(|part| std::cmp::Reverse(part.end - part.start));
        (1..=parts.len().min(MOST_PARTS)).find_map(|count| {
            let mut dropped = parts[..count].to_vec();
            dropped.shared_sort();
            let (mut text, mut start) = (String::new(), whole.start);
            for part in dropped {
                let kept =
                    Some(Span { start, end: part.start }).filter(|_| start <= part.start && part != whole)?;
                text.extend(squeezed(kept.of(source).chars()).take(LONGEST_QUOTATION).chain(['…']));
                start = part.end;
            }
            text.extend(squeezed(Span { start, ..whole }.of(source).chars()).take(LONGEST_QUOTATION));
            fitted(&text)
        })
    }

    /// The parts of a term. A call is known by the name at its head, so its parts are all its arguments.
    fn droppable(&self, node: NodeId) -> Vec<NodeId> {
        let (mut head, mut arguments) = (node, Vec::new());
        while let Form::App(function, argument) = self.kernel.nodes[head].form {
            head = function;
            arguments.push(argument);
        }
        match self.kernel.nodes[head].form {
            Form::Var(_) => arguments,
            _ => self.kernel.children(node),
        }
    }

    /// Without the parameters that a definition writes before its `=`.
    fn written_span(&self, mut node: NodeId) -> Span {
        while let Form::Fun { arms, implicit: true } = &self.kernel.nodes[node].form
            && let [arm] = &arms[..]
        {
            node = arm.body;
        }
        self.kernel.nodes[node].span
    }
}

//! Notes the ambiguous terms of a draft, and follows the readings chosen for them.

use super::Lowering;
use super::declarations::{Constructor, Record};
use super::format::format_type;
use super::records::Selection;
use crate::effort::KEPT;
use crate::limits::NAMESAKES;
use crate::{Ambiguity, Construct, NodeId, Primitive, Span, TypeId, TypeTerm, TypeTermId};
use std::rc::Rc;
use typewalk_syntax::tree::Name;

/// The strings of a program, in case a format reaches `printf` other than as its direct argument.
#[derive(Default)]
pub struct Strings {
    literals: Vec<(NodeId, Box<[u8]>)>,
    /// Uses of a function that takes a format, and of the type, less the formats that were found as arguments.
    pub missing_formats: isize,
}

impl Lowering<'_> {
    fn head(&self, type_term: TypeTermId) -> Option<TypeId> {
        match self.kernel.types.type_term(type_term) {
            TypeTerm::Apply(head, _) => Some(*head),
            _ => None,
        }
    }

    fn reading(&self, span: Span) -> Option<TypeId> {
        self.disambiguation?.get(&span.start).copied()
    }

    /// The declarations of a name that a draft has to choose among: none, or several.
    fn rivals<'d, T>(&self, declarations: &'d [T]) -> &'d [T] {
        match declarations.len() {
            _ if self.language.semantics.shares_constructor_names => &[],
            count @ 2.. if self.disambiguation.is_none() && !self.kernel.types.effort.is_spent() => {
                &declarations[count.saturating_sub(NAMESAKES)..]
            }
            _ => &[],
        }
    }

    fn note_ambiguity(&mut self, node: NodeId, span: Span, primitives: Vec<(TypeId, Primitive)>) {
        if !primitives.is_empty() {
            self.kernel.ambiguities.insert(node, Ambiguity { offset: span.start, primitives });
        }
    }

    fn belonging_to<'d, T>(&self, head: TypeId, all: &'d [T], owner: fn(&T) -> TypeTermId) -> Option<&'d T> {
        let position = all.iter().rposition(|each| self.head(owner(each)) == Some(head));
        all.get(position?).filter(|_| self.affords((all.len() - position.unwrap_or(0)) / NAMESAKES))
    }

    /// The constructor that was chosen for a name, or else the latest.
    pub(super) fn chosen_constructor(&self, name: &Name) -> Option<&Rc<Constructor>> {
        let (all, reading) = (self.constructors_named(name), self.reading(name.span));
        reading.and_then(|head| self.belonging_to(head, all, |each| each.result)).or(all.last())
    }

    pub(super) fn is_ambiguous_constructor(&self, name: &Name) -> bool {
        !self.rivals(self.constructors_named(name)).is_empty()
    }

    /// Its argument is not spread, since the number that it takes depends on the reading.
    pub(super) fn ambiguous_constructor(&mut self, name: &Name, argument: Vec<NodeId>, span: Span) -> NodeId {
        let construct = Construct::Constructor(name.text.clone());
        let mut primitives = Vec::new();
        for rival in self.rivals(self.constructors_named(name)).to_vec() {
            if !self.affords(KEPT + rival.arguments.len()) {
                break;
            }
            let operand = match rival.arguments[..] {
                [] => None,
                [only] => Some(only),
                _ => Some(self.kernel.types.apply(TypeId::TUPLE, &rival.arguments)),
            };
            let operands = vec![operand; argument.len()];
            let signature = Primitive { operands, ..Primitive::new(construct.clone(), &[], rival.result) };
            primitives.extend(self.head(rival.result).map(|head| (head, signature)));
        }
        let node = self.fixed(construct, argument, span);
        self.note_ambiguity(node, name.span, primitives);
        node
    }

    pub(super) fn chosen_record(&self, labels: &[&Name]) -> Option<Rc<Record>> {
        let reading = self.reading(labels.first()?.span)?;
        self.belonging_to(reading, self.records_with(labels), |record| record.type_term).cloned()
    }

    pub(super) fn is_ambiguous_record(&self, labels: &[&Name]) -> bool {
        !self.rivals(self.records_with(labels)).is_empty()
    }

    /// Lowers a term that has the labels of `selection`. `signature` gives its signature for any record type.
    pub(super) fn with_labels(
        &mut self,
        (labels, selection): (&[&Name], &Selection),
        signature: impl Fn(&mut Self, &Selection) -> Primitive,
        operands: Vec<NodeId>,
        span: Span,
    ) -> NodeId {
        let own = signature(self, selection);
        let node = self.primitive(own, operands, span);
        let mut rivals = self.rivals(self.records_with(labels)).to_vec();
        rivals.sort_by_key(|rival| Rc::ptr_eq(rival, &selection.record));
        let mut primitives = Vec::new();
        for record in rivals {
            if !self.affords(KEPT + labels.len()) {
                break;
            }
            let fields: Option<Vec<_>> = labels.iter().map(|label| record.field(&label.text)).collect();
            if let Some((head, fields)) = self.head(record.type_term).zip(fields) {
                primitives.push((head, signature(self, &Selection { record, fields })));
            }
        }
        self.note_ambiguity(node, labels[0].span, primitives);
        node
    }

    pub(super) fn string(&mut self, text: &[u8], span: Span) -> NodeId {
        if self.reading(span) == Some(TypeId::FORMAT) {
            return self.format(text, span);
        }
        let signature = Primitive::new(Construct::Literal, &[], self.kernel.types.constant(TypeId::STRING));
        let node = self.primitive(signature, Vec::new(), span);
        self.strings.literals.push((node, text.into()));
        node
    }

    pub(super) fn note_ambiguous_strings(&mut self) {
        if self.disambiguation.is_some() || self.strings.missing_formats <= 0 {
            return;
        }
        let string = self.kernel.types.constant(TypeId::STRING);
        for (node, text) in std::mem::take(&mut self.strings.literals) {
            let types = &mut self.kernel.types;
            let format = format_type(types, &text).unwrap_or_else(|_| types.parameter(0));
            let primitives = [(TypeId::FORMAT, format), (TypeId::STRING, string)];
            let primitives = primitives.map(|(head, ty)| (head, Primitive::new(Construct::Literal, &[], ty)));
            self.note_ambiguity(node, self.kernel.nodes[node].span, primitives.into());
        }
    }
}

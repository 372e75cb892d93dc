//! Notes the ambiguous terms of a draft, and follows the readings chosen for them.

use super::Lowering;
use super::declarations::{Constructor, Record};
use super::records::Selection;
use crate::ambiguity::Site;
use crate::effort::KEPT;
use crate::limits::NAMESAKES;
use crate::sorting::SharedSort;
use crate::{Ambiguity, Construct, NodeId, Primitive, Span, TypeId, TypeTerm, TypeTermId};
use std::rc::Rc;
use typewalk_syntax::tree::Name;

/// The reading of a name that is not in scope, if nothing is known of its type. No member belongs to it.
const OUT_OF_SCOPE: TypeId = TypeId::TOP;

/// The strings of a program, in case a format reaches `printf` other than as its direct argument.
#[derive(Default)]
pub struct Strings {
    literals: Vec<(NodeId, Site, Box<[u8]>)>,
    /// Uses of a function that takes a format, and of the type, less the formats that were found as arguments.
    pub missing_formats: isize,
}

impl Lowering<'_> {
    pub(super) fn head(&self, type_term: TypeTermId) -> Option<TypeId> {
        match self.kernel.types.type_term(type_term) {
            TypeTerm::Apply(head, _) => Some(*head),
            _ => None,
        }
    }

    pub(super) fn reading(&self, span: Span) -> Option<TypeId> {
        self.disambiguation?.readings.get(&(self.flats, span.start)).copied()
    }

    /// The declarations of a name that a draft has to choose among: those in scope, unless it has no choice.
    fn rivals<'d, T>(&self, name: &Name, declarations: &'d [T]) -> Option<&'d [T]> {
        let count = declarations.len();
        let has_choice = self.disambiguation.is_none()
            && !self.language.semantics.shares_constructor_names
            && (count > 1 || self.has_namesakes(name, count > 0));
        (has_choice && !self.kernel.types.effort.is_spent())
            .then(|| &declarations[count.saturating_sub(NAMESAKES)..])
    }

    fn note_ambiguity(&mut self, node: NodeId, site: Site, primitives: Vec<(TypeId, Primitive)>) {
        if !primitives.is_empty() {
            self.kernel.ambiguities.insert(node, Ambiguity { site, primitives });
        }
    }

    fn belonging_to<'d, T>(&self, head: TypeId, all: &'d [T], owner: fn(&T) -> TypeTermId) -> Option<&'d T> {
        let position = all.iter().rposition(|each| self.head(owner(each)) == Some(head));
        all.get(position?).filter(|_| self.affords((all.len() - position.unwrap_or(0)) / NAMESAKES))
    }

    /// The constructor that was chosen for a name, or else the latest.
    pub(super) fn chosen_constructor(&self, name: &Name) -> Option<&Rc<Constructor>> {
        let (all, reading) = (self.constructors_named(name), self.reading(name.span));
        let elsewhere = |head| {
            self.belonging_to(head, self.constructors_named(&self.member_of(head, name)?), |it| it.result)
        };
        reading
            .and_then(|head| self.belonging_to(head, all, |each| each.result).or_else(|| elsewhere(head)))
            .or(all.last())
    }

    pub(super) fn is_ambiguous_constructor(&self, name: &Name) -> bool {
        self.rivals(name, self.constructors_named(name)).is_some()
    }

    /// Its argument is not spread, since the number that it takes depends on the reading.
    pub(super) fn ambiguous_constructor(&mut self, name: &Name, argument: Vec<NodeId>, span: Span) -> NodeId {
        let construct = Construct::Constructor(name.text.clone());
        let mut primitives = Vec::new();
        for rival in self.rivals(name, self.constructors_named(name)).unwrap_or_default().to_vec() {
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
        if primitives.is_empty() {
            primitives.push((
                OUT_OF_SCOPE,
                Primitive::fixed(&mut self.kernel.types, construct.clone(), argument.len()),
            ));
        }
        let node = self.fixed(construct, argument, span);
        self.note_ambiguity(node, (self.flats, name.span.start), primitives);
        node
    }

    pub(super) fn chosen_record(&self, labels: &[&Name]) -> Option<Rc<Record>> {
        let reading = self.reading(labels.first()?.span)?;
        self.belonging_to(reading, self.records_with(labels), |record| record.type_term).cloned()
    }

    pub(super) fn is_ambiguous_record(&self, labels: &[&Name]) -> bool {
        self.rivals(labels[0], self.records_with(labels)).is_some()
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
        let Some(mut rivals) = self.rivals(labels[0], self.records_with(labels)).map(<[_]>::to_vec) else {
            return node;
        };
        rivals.shared_sort_by_key(|rival| Rc::ptr_eq(rival, &selection.record));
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
        if primitives.is_empty() {
            primitives.push((OUT_OF_SCOPE, signature(self, selection)));
        }
        self.note_ambiguity(node, (self.flats, labels[0].span.start), primitives);
        node
    }

    pub(super) fn string(&mut self, text: &[u8], span: Span) -> NodeId {
        if self.reading(span) == Some(TypeId::FORMAT) {
            return self.format(text, span);
        }
        let signature = Primitive::new(Construct::Literal, &[], self.kernel.types.constant(TypeId::STRING));
        let node = self.primitive(signature, Vec::new(), span);
        self.strings.literals.push((node, (self.flats, span.start), text.into()));
        node
    }

    pub(super) fn note_ambiguous_strings(&mut self) {
        if self.disambiguation.is_some() || self.strings.missing_formats <= 0 {
            return;
        }
        let string = self.kernel.types.constant(TypeId::STRING);
        for (node, site, text) in std::mem::take(&mut self.strings.literals) {
            let format = self.format_type(&text).unwrap_or_else(|_| self.kernel.types.parameter(0));
            let primitives = [(TypeId::FORMAT, format), (TypeId::STRING, string)];
            let primitives = primitives.map(|(head, ty)| (head, Primitive::new(Construct::Literal, &[], ty)));
            self.note_ambiguity(node, site, primitives.into());
        }
    }
}

//! Records: construction, copying, fields, and patterns.

use super::Lowering;
use super::declarations::{Field, Record};
use super::structural::Use;
use crate::ErrorKind;
use crate::{Construct, NodeId, Primitive, Span, TypeId};
use rustc_hash::FxHashSet;
use std::rc::Rc;
use typewalk_syntax::tree::{Expr, Name};

/// Of the fields that a record lacks, an error names this many.
const MOST_NAMED: usize = 30;

/// A record type, and those of its fields that were written, in the order written.
pub struct Selection {
    pub record: Rc<Record>,
    pub fields: Vec<Field>,
}

impl Record {
    pub fn field(&self, label: &str) -> Option<Field> {
        self.positions.get(label).map(|&position| self.fields[position].clone())
    }
}

impl Selection {
    fn construct(&self, updates: bool) -> Construct {
        let labels = self.fields.iter().map(|field| field.label.clone()).collect();
        Construct::Record { labels, updates, mutable: self.fields.iter().any(|field| field.mutable) }
    }

    pub fn signature(&self) -> Primitive {
        let operands: Vec<_> = self.fields.iter().map(|field| field.type_term).collect();
        Primitive::new(self.construct(false), &operands, self.record.type_term)
    }
}

impl Lowering<'_> {
    /// The record types that have the first of the labels, the latest last.
    pub(super) fn records_with(&self, labels: &[&Name]) -> &[Rc<Record>] {
        labels.first().and_then(|label| self.declared.labels.get(&*label.text)).map_or(&[], Vec::as_slice)
    }

    /// As in OCaml: the type that is known, or the latest type that has all the labels, and if `complete`, no others.
    pub(super) fn candidate(&self, labels: &[&Name], complete: bool) -> Option<Rc<Record>> {
        if let Some(chosen) = self.chosen_record(labels) {
            return Some(chosen);
        }
        let candidates = self.records_with(labels);
        let mut fitting = candidates
            .iter()
            .rev()
            .take_while(|_| self.affords(labels.len()))
            .filter(|record| labels.iter().all(|label| record.positions.contains_key(&label.text)))
            .peekable();
        let latest = fitting.peek().copied();
        let exact = fitting.find(|record| !complete || record.fields.len() == labels.len());
        exact.or(latest).or(candidates.last()).filter(|_| self.affords(1)).cloned()
    }

    pub(super) fn select(&mut self, labels: &[&Name], complete: bool) -> Option<Selection> {
        let respelt = self.respelt(labels);
        let respelt = respelt.as_ref().map(Vec::from_iter);
        let labels = respelt.as_deref().unwrap_or(labels);
        if let Some(label) = labels.iter().find(|label| !self.declared.labels.contains_key(&*label.text)) {
            self.report_unknown("record field", &label.text, label.span);
            return None;
        }
        let record = self.candidate(labels, complete)?;
        let mut seen = FxHashSet::default();
        let mut fields = Vec::new();
        for label in labels {
            let text = &label.text;
            let Some(field) = record.field(text) else {
                let (first, name) = (&labels[0].text, &record.name);
                let message =
                    format!("`{first}` is a field of the type `{name}`, which has no field `{text}`.");
                self.report(ErrorKind::Mismatch, label.span, message);
                return None;
            };
            if !seen.insert(text) {
                self.report(
                    ErrorKind::Declaration,
                    label.span,
                    format!("The field `{text}` is given twice."),
                );
                return None;
            }
            fields.push(field);
        }
        Some(Selection { record, fields })
    }

    pub(super) fn record(&mut self, base: Option<&Expr>, fields: &[(Name, Expr)], span: Span) -> NodeId {
        let labels: Vec<_> = fields.iter().map(|(label, _)| label).collect();
        let is_structural = self.is_structural(&labels);
        let selection = if is_structural { None } else { self.select(&labels, base.is_none()) };
        let parts = base.into_iter().chain(fields.iter().map(|(_, value)| value));
        if let Some(selection) = selection.as_ref().filter(|it| self.is_polymorphic(it)) {
            let signature =
                if base.is_some() { self.update_signature(selection) } else { selection.signature() };
            self.require_fields(selection, base.is_none(), span);
            return self.storing(selection, signature, &Vec::from_iter(parts), span);
        }
        let operands = self.expressions(parts);
        if is_structural {
            return self.structural(
                if base.is_some() { Use::Update } else { Use::Build },
                &labels,
                operands,
                span,
            );
        }
        let Some(selection) = selection.filter(|it| self.affords(it.record.fields.len())) else {
            return self.hole(operands, span);
        };
        if base.is_some() {
            return self.access(selection, true, operands, span, |lowering, selection, operands| {
                lowering.with_labels((&labels, selection), Self::update_signature, operands, span)
            });
        }
        self.require_fields(&selection, true, span);
        self.with_labels((&labels, &selection), |_, each| each.signature(), operands, span)
    }

    fn require_fields(&mut self, selection: &Selection, complete: bool, span: Span) {
        let mut missing: Vec<_> =
            kept(selection).take(MOST_NAMED).map(|field| format!("`{}`", field.label)).collect();
        if let more @ 1.. = selection.record.fields.len() - selection.fields.len() - missing.len() {
            missing.push(format!("and {more} more"));
        }
        if complete && !missing.is_empty() {
            let message =
                format!("A record of type `{}` also needs {}.", selection.record.name, missing.join(", "));
            self.report(ErrorKind::Mismatch, span, message);
        }
    }

    /// `with` may change a type parameter that none of the kept fields mentions.
    pub(super) fn update_signature(&mut self, selection: &Selection) -> Primitive {
        let Record { type_term, fields, .. } = &*selection.record;
        if !self.affords(fields.len() + self.kernel.types.parameters(*type_term) as usize) {
            return Primitive::new(Construct::Hole, &[], *type_term);
        }
        let types = &mut self.kernel.types;
        let fixed = types.parameters_in(kept(selection).map(|field| field.type_term));
        let count = types.parameters(selection.record.type_term);
        // A hidden type may depend on every parameter.
        let keeps_hidden = self.features.has_existentials && fixed.iter().any(|&index| index >= count);
        let unused = selection
            .record
            .fields
            .iter()
            .map(|field| types.parameters(field.type_term))
            .fold(count, u32::max);
        let before = (0..count).map(|index| {
            types.parameter(if keeps_hidden || fixed.contains(&index) { index } else { unused + index })
        });
        let before: Vec<_> = before.collect();
        let mut signature = selection.signature();
        signature.construct = selection.construct(true);
        signature.operands.insert(0, Some(types.substitute(selection.record.type_term, &before)));
        signature
    }

    pub(super) fn field(&mut self, record: &Expr, label: &Name, value: Option<&Expr>, span: Span) -> NodeId {
        let assigned = value
            .filter(|_| self.declared.has_polymorphic_fields)
            .and_then(|value| Some((value, self.select(&[label], false)?)));
        if let Some((value, selection)) =
            assigned.filter(|(_, it)| self.is_polymorphic(it) && it.fields[0].mutable)
        {
            let operands = [selection.record.type_term, selection.fields[0].type_term];
            let signature = Primitive::new(
                Construct::SetField(label.text.clone()),
                &operands,
                self.kernel.types.constant(TypeId::UNIT),
            );
            return self.storing(&selection, signature, &[record, value], span);
        }
        let operands = self.expressions([record].into_iter().chain(value));
        if self.is_structural(&[label]) {
            if value.is_none() {
                return self.structural(Use::Read, &[label], operands, span);
            }
            let message = "Only a declared `mutable` field can be assigned to. Use \
                           `with`, or keep a reference in the field.";
            self.report(ErrorKind::Mismatch, span, message.into());
        }
        let Some(selection) = self.select(&[label], false) else { return self.hole(operands, span) };
        let text = &label.text;
        if value.is_some() && !selection.fields[0].mutable {
            let message =
                format!("The field `{text}` cannot be assigned to, since it is not declared `mutable`.");
            self.report(ErrorKind::Mismatch, span, message);
        }
        let unit = self.kernel.types.constant(TypeId::UNIT);
        let signature = |_: &mut Self, Selection { record, fields }: &Selection| match value {
            None => Primitive::new(Construct::Field(text.clone()), &[record.type_term], fields[0].type_term),
            Some(_) => Primitive::new(
                Construct::SetField(text.clone()),
                &[record.type_term, fields[0].type_term],
                unit,
            ),
        };
        self.access(selection, false, operands, span, |lowering, selection, operands| {
            lowering.with_labels((&[label], selection), signature, operands, span)
        })
    }
}

/// The fields that were not written.
pub fn kept(selection: &Selection) -> impl Iterator<Item = &Field> {
    let written: FxHashSet<_> = selection.fields.iter().map(|field| &field.label).collect();
    selection.record.fields.iter().filter(move |field| !written.contains(&field.label))
}

//! Records that need no declaration. Each set of labels is a type constructor, whose arguments are the
//! fields' types in the labels' alphabetical order. A label that some declaration has keeps its meaning.

use super::Lowering;
use super::type_expressions::Variables;
use crate::ErrorKind;
use crate::sorting::SharedSort;
use crate::type_term::TypeConstructor;
use crate::{Construct, NodeId, Predicate, Primitive, Span, TypeId, TypeTerm, TypeTermId, Word};
use rustc_hash::FxHashMap;
use typewalk_syntax::tree::{Name, TypeExpr};

#[derive(Default)]
pub struct Structures {
    records: FxHashMap<Vec<Word>, TypeId>,
    fields: FxHashMap<Word, TypeId>,
}

/// What a term does with the fields that it names.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Use {
    Build,
    Match,
    Read,
    Update,
}

impl Lowering<'_> {
    fn has_structural_records(&self) -> bool {
        self.features.has_structural_records() || self.has_sorts()
    }

    pub(super) fn is_structural(&self, labels: &[&Name]) -> bool {
        self.has_structural_records()
            && labels.iter().any(|label| !self.declared.labels.contains_key(&*label.text))
    }

    /// The operands are the record, unless it is built or matched, and then the fields, unless one is read.
    pub(super) fn structural(
        &mut self,
        usage: Use,
        labels: &[&Name],
        operands: Vec<NodeId>,
        span: Span,
    ) -> NodeId {
        let fields: Vec<_> =
            (1..=labels.len() as u32).map(|index| self.kernel.types.parameter(index)).collect();
        let exact = self.record_type_term(labels, &fields);
        let names = labels.iter().map(|label| label.text.clone()).collect();
        let construct = Construct::Record { labels: names, updates: usage == Use::Update, mutable: false };
        let record = self.kernel.types.parameter(0);
        let subsumes = self.features.has_subtyping;
        let mut signature = match usage {
            Use::Match if subsumes => Primitive::new(construct, &fields, exact),
            Use::Read if subsumes => {
                Primitive::new(Construct::Field(labels[0].text.clone()), &[exact], fields[0])
            }
            Use::Build => Primitive::new(construct, &fields, exact),
            Use::Match => Primitive::new(construct, &fields, record),
            Use::Read => Primitive::new(Construct::Field(labels[0].text.clone()), &[record], fields[0]),
            Use::Update => Primitive::new(construct, &[&[record], &fields[..]].concat(), record),
        };
        for (label, &field) in labels.iter().zip(&fields).filter(|_| usage != Use::Build && !subsumes) {
            let head = self.field_predicate(&label.text);
            signature.requires.push(self.kernel.types.apply(head, &[record, field]));
        }
        if subsumes && usage == Use::Update {
            signature.requires = self.update_bounds(record, exact);
        }
        self.primitive(signature, operands, span)
    }

    /// Under subtyping, an updated record has the fields already, and is above their new types too.
    fn update_bounds(&mut self, record: TypeTermId, given: TypeTermId) -> Vec<TypeTermId> {
        let types = &mut self.kernel.types;
        let TypeTerm::Apply(_, fields) = types.type_term(given).clone() else { return Vec::new() };
        let top = types.constant(TypeId::TOP);
        let present: Vec<_> = fields.chunks(2).flat_map(|field| [field[0], top]).collect();
        let (present, update) = (types.apply(TypeId::RECORD, &present), types.apply(TypeId::UPDATE, &fields));
        vec![types.apply(TypeId::BELOW, &[record, present]), types.apply(TypeId::BELOW, &[update, record])]
    }

    pub(super) fn record_type(
        &mut self,
        fields: &[(Name, TypeExpr)],
        span: Span,
        variables: &mut Variables,
    ) -> TypeTermId {
        if !self.has_structural_records() {
            let message = "A record type without a declaration needs the system `records` or `subtyping`.";
            self.report(ErrorKind::Unsupported, span, message.into());
            return self.kernel.types.intern(TypeTerm::Unknown);
        }
        let type_terms: Vec<_> = fields.iter().map(|(_, ty)| self.type_term(ty, variables)).collect();
        self.record_type_term(&fields.iter().map(|(label, _)| label).collect::<Vec<_>>(), &type_terms)
    }

    pub(super) fn record_type_term(&mut self, labels: &[&Name], type_terms: &[TypeTermId]) -> TypeTermId {
        let mut fields: Vec<_> = labels.iter().zip(type_terms).collect();
        fields.shared_sort_by_key(|(label, _)| &label.text);
        if let Some(twice) =
            fields.windows(2).find(|pair| pair[0].0.text == pair[1].0.text).map(|pair| pair[1].0)
        {
            self.report(
                ErrorKind::Declaration,
                twice.span,
                format!("The field `{}` is given twice.", twice.text),
            );
        }
        let (labels, type_terms): (Vec<Word>, Vec<TypeTermId>) =
            fields.into_iter().map(|(label, type_term)| (label.text.clone(), type_term)).unzip();
        if self.features.has_subtyping {
            let mut arguments = Vec::new();
            for (label, type_term) in labels.into_iter().zip(type_terms) {
                let label = self.field_predicate(&label);
                arguments.extend([self.kernel.types.constant(label), type_term]);
            }
            return self.kernel.types.apply(TypeId::RECORD, &arguments);
        }
        let types = &mut self.kernel.types;
        let head = *self.structures.records.entry(labels).or_insert_with_key(|labels| {
            let labels: Vec<String> = labels.iter().map(Word::to_string).collect();
            let name = format!("{{{}}}", labels.join(", "));
            types.constructors.add(TypeConstructor { name, labels: Some(labels), ..Default::default() })
        });
        types.apply(head, &type_terms)
    }

    /// `α :: ⟨label : β⟩`
    pub(super) fn field_predicate(&mut self, label: &str) -> TypeId {
        let constructor = || TypeConstructor {
            name: label.into(),
            predicate: Some(Predicate::Field),
            ..Default::default()
        };
        *self
            .structures
            .fields
            .entry(label.into())
            .or_insert_with(|| self.kernel.types.constructors.add(constructor()))
    }
}

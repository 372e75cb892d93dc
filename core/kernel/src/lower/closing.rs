//! Which tags the patterns of one `match` allow. OCaml closes a variant type just where some other tag would
//! escape all the patterns: see Garrigue, *Typing deep pattern-matching in presence of polymorphic variants* (2004).

use super::Lowering;
use super::rows::Field;
use crate::{Construct, Form, Kernel, NodeId, Primitive, TypeId, TypeTerm, TypeTermId, Word};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeMap;
use typewalk_syntax::tree::{Literal, PatternKind};

/// The search recurses once for each part of a value that it looks at. Past that, a type stays open.
const DEEPEST: usize = 250;

/// A pattern, or with a number, the rest of a list pattern. None is a wildcard.
type Cell = Option<(NodeId, usize)>;

/// The patterns of an arm that are still to be looked at, the next one last.
#[derive(Clone)]
struct Row {
    cells: Vec<Cell>,
    /// Whether it has tested for something that not every value has.
    is_partial: bool,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Head {
    name: Word,
    arity: usize,
}

/// The first column of a matrix, taken apart.
#[derive(Default)]
struct Split {
    /// For each constructor, the rows that test for it.
    tested: BTreeMap<Head, Vec<Row>>,
    /// The rows that start with a wildcard.
    default: Vec<Row>,
    /// How many constructors the type has.
    count: usize,
    /// If they are tags, their place.
    place: Option<usize>,
}

struct Closing<'k> {
    kernel: &'k Kernel,
    /// The parts of the matched value that have one type are one place. These are the tags at each.
    tags: Vec<BTreeMap<Word, Vec<NodeId>>>,
    places: FxHashMap<(usize, Word, usize), usize>,
    place_of: FxHashMap<NodeId, usize>,
    closed: FxHashSet<usize>,
    /// The places for which an annotation gives a type, each with that.
    declared: Vec<(usize, TypeTermId)>,
    /// Whether a pattern has more than tags and tuples. OCaml may then read a `let` as a `match`.
    has_declared_parts: bool,
}

impl Lowering<'_> {
    /// Where a type is closed, its first tag says which there are, and the others add nothing.
    /// A `let` closes its pattern before it meets the value, which then may have no other tag.
    pub(super) fn close_rows(&mut self, patterns: &[NodeId], is_let: bool) {
        let mut closing = Closing {
            kernel: &self.kernel,
            tags: vec![BTreeMap::new()],
            places: FxHashMap::default(),
            place_of: FxHashMap::default(),
            closed: FxHashSet::default(),
            declared: Vec::new(),
            has_declared_parts: false,
        };
        patterns.iter().for_each(|&pattern| closing.collect(pattern, 0));
        if !closing.place_of.is_empty() {
            closing.press(
                patterns.iter().map(|&it| Row { cells: vec![Some((it, 0))], is_partial: false }).collect(),
                0,
            );
        }
        closing.spare_exact_types();
        let Closing { tags, closed, has_declared_parts, .. } = closing;
        let is_strict = is_let && !has_declared_parts;
        for (_, tags) in tags.iter().enumerate().filter(|(place, _)| closed.contains(place)) {
            let first = tags.values().flatten().min().copied();
            for (name, &node) in
                tags.iter().flat_map(|(name, nodes)| nodes.iter().map(move |node| (name, node)))
            {
                let signature = match Some(node) == first {
                    true => self.closing_tag(name, tags, is_strict),
                    false => self.open_tag(name, self.has_argument(node), false),
                };
                let id = self.signature_id(signature);
                if let Form::Primitive(signature, _) = &mut self.kernel.nodes[node].form {
                    *signature = id;
                }
            }
        }
    }

    fn has_argument(&self, tag: NodeId) -> bool {
        matches!(&self.kernel.nodes[tag].form, Form::Primitive(_, operands) if !operands.is_empty())
    }

    /// ``τ → [< `A of τ | … ]``
    fn closing_tag(&mut self, own: &Word, tags: &BTreeMap<Word, Vec<NodeId>>, is_strict: bool) -> Primitive {
        let (mut fields, mut operand, mut count) = (Vec::new(), None, 0);
        for (name, nodes) in tags {
            let argument = self.has_argument(nodes[0]).then(|| self.kernel.types.parameter(count));
            count += u32::from(argument.is_some());
            operand = operand.or(argument.filter(|_| name == own));
            fields.push(Field { label: self.row_label(name), argument, is_required: false });
        }
        let variable = self.kernel.types.parameter(count);
        let row = self.row(TypeId::AT_MOST, Some(variable), fields);
        Primitive::new(Construct::Tag { name: own.clone(), closes: !is_strict }, operand.as_slice(), row)
    }
}

impl Closing<'_> {
    fn collect(&mut self, node: NodeId, place: usize) {
        let (kernel, types) = (self.kernel, &self.kernel.types);
        let Form::Primitive(signature, operands) = &kernel.nodes[node].form else { return };
        let signature = &kernel.primitives[*signature];
        if let Construct::Tag { name, .. } = &signature.construct {
            self.place_of.insert(node, place);
            self.tags[place].entry(name.clone()).or_default().push(node);
        }
        self.has_declared_parts |= matches!(
            signature.construct,
            Construct::Constructor(_) | Construct::List | Construct::Record { .. } | Construct::Annotation
        );
        if signature.construct == Construct::Annotation {
            self.declared.push((place, signature.result));
        }
        for (index, &operand) in operands.iter().enumerate() {
            let ty = signature.operands.get(index).copied().flatten();
            let (name, index) = match (&signature.construct, ty.map(|ty| types.type_term(ty))) {
                _ if ty == Some(signature.result) => {
                    self.collect(operand, place);
                    continue;
                }
                (Construct::Tag { name, .. }, _) => (name.clone(), 0),
                (Construct::Raised, _) => ("exception".into(), 0),
                (_, Some(&TypeTerm::Parameter(parameter))) => (Word::default(), parameter as usize),
                (Construct::Record { labels, .. }, _) => (labels[index].clone(), 0),
                (Construct::Constructor(name), _) => (name.clone(), index),
                _ => ("_".into(), index),
            };
            let inner = *self.places.entry((place, name, index)).or_insert_with(|| {
                self.tags.push(BTreeMap::new());
                self.tags.len() - 1
            });
            self.collect(operand, inner);
        }
    }

    /// A type that lists its tags exactly is left as it is, wherever among the patterns it is written.
    fn spare_exact_types(&mut self) {
        let types = &self.kernel.types;
        while let Some((place, ty)) = self.declared.pop().filter(|_| !self.closed.is_empty()) {
            let (head, parts) = match types.type_term(ty) {
                TypeTerm::Apply(head, parts) if types.effort.allows(1 + parts.len()) => (head, parts),
                TypeTerm::Mu(_, body) => {
                    self.declared.push((place, *body));
                    continue;
                }
                _ => continue,
            };
            let mut inward = |name: &Word, index, part| {
                self.declared
                    .extend(self.places.get(&(place, name.clone(), index)).map(|&inner| (inner, part)));
            };
            if !head.is_row() {
                parts.iter().enumerate().for_each(|(index, &part)| inward(&Word::default(), index, part));
                continue;
            }
            for &field in &parts[1..] {
                if let TypeTerm::Apply(label, argument) = types.type_term(field) {
                    argument
                        .iter()
                        .for_each(|&part| inward(&types.constructors[*label].name.as_str().into(), 0, part));
                }
            }
            if matches!(types.type_term(parts[0]), TypeTerm::Apply(TypeId::EXACT, _)) {
                self.closed.remove(&place);
            }
        }
    }

    /// Closes each place that must be, for the rows to match every value.
    fn press(&mut self, rows: Vec<Row>, depth: usize) {
        let Some(split) = self.split(rows, depth) else { return };
        if split.tested.is_empty() {
            return self.press(split.default, depth + 1);
        }
        if let Some(place) = split.place
            && !self.is_exhaustive(split.default.clone(), depth + 1)
        {
            self.closed.insert(place);
        }
        let is_partial = split.tested.len() < split.count;
        for (head, mut rows) in split.tested {
            rows.iter_mut().for_each(|row| row.is_partial |= is_partial);
            self.press(self.specialized(&head, rows, &split.default), depth + 1);
        }
    }

    /// Whether the rows would match every value, if all their variant types were closed.
    fn is_exhaustive(&self, rows: Vec<Row>, depth: usize) -> bool {
        if rows.iter().all(|row| row.cells.is_empty()) {
            return rows.iter().any(|row| !row.is_partial);
        }
        let Some(Split { tested, default, count, .. }) = self.split(rows, depth) else { return true };
        if tested.is_empty() || tested.len() < count {
            return self.is_exhaustive(default, depth + 1);
        }
        tested
            .into_iter()
            .all(|(head, rows)| self.is_exhaustive(self.specialized(&head, rows, &default), depth + 1))
    }

    fn specialized(&self, head: &Head, mut rows: Vec<Row>, default: &[Row]) -> Vec<Row> {
        for row in
            default.iter().take_while(|row| self.kernel.types.effort.allows(1 + row.cells.len() + head.arity))
        {
            rows.push(Row { cells: [&row.cells[..], &vec![None; head.arity]].concat(), ..*row });
        }
        rows
    }

    /// None if there is no column, or the search has gone far enough.
    fn split(&self, mut rows: Vec<Row>, depth: usize) -> Option<Split> {
        let (kernel, mut split) = (self.kernel, Split::default());
        while let Some(mut row) = rows.pop() {
            let first = row
                .cells
                .pop()
                .filter(|_| depth < DEEPEST && kernel.types.effort.allows(1 + row.cells.len()))?;
            let Some((node, skipped, Form::Primitive(signature, operands))) =
                first.map(|(node, skipped)| (node, skipped, &kernel.nodes[node].form))
            else {
                split.default.push(row);
                continue;
            };
            let signature = &kernel.primitives[*signature];
            let mut parts: Vec<Cell> = operands.iter().map(|&it| Some((it, 0))).collect();
            let owner = if let TypeTerm::Apply(head, _) = kernel.types.type_term(signature.result) {
                *head
            } else {
                TypeId::TOP
            };
            let declared = &kernel.types.constructors[owner];
            let (name, count) = match &signature.construct {
                Construct::Raised => continue,
                Construct::Wildcard | Construct::Hole => {
                    split.default.push(row);
                    continue;
                }
                Construct::Or | Construct::Alias | Construct::Annotation => {
                    parts.truncate(if signature.construct == Construct::Or { parts.len() } else { 1 });
                    rows.extend(
                        parts
                            .into_iter()
                            .map(|part| Row { cells: [&row.cells[..], &[part]].concat(), ..row }),
                    );
                    continue;
                }
                Construct::Tag { name, .. } => {
                    split.place = Some(self.place_of[&node]);
                    (name.clone(), self.tags[self.place_of[&node]].len())
                }
                Construct::List => {
                    parts = parts
                        .get(skipped)
                        .map_or(Vec::new(), |&first| vec![first, Some((node, skipped + 1))]);
                    ((if parts.is_empty() { "[]" } else { "::" }).into(), 2)
                }
                Construct::Constructor(name) if owner == TypeId::LIST => (name.clone(), 2),
                Construct::Constructor(name) if owner != TypeId::EXN => {
                    (name.clone(), declared.variants.len())
                }
                Construct::Constructor(name) => (name.clone(), usize::MAX),
                Construct::Record { labels, .. } => {
                    parts = declared
                        .fields
                        .iter()
                        .map(|field| parts[labels.iter().position(|it| it == field)?])
                        .collect();
                    (Word::default(), 1)
                }
                Construct::Tuple | Construct::Lazy => (Word::default(), 1),
                Construct::Array => (Word::default(), usize::MAX),
                _ => self.constant(node),
            };
            let head = Head { name, arity: parts.len() };
            row.cells.extend(parts.into_iter().rev());
            split.tested.entry(head).or_default().push(row);
            split.count = count;
        }
        Some(split).filter(|split| !split.tested.is_empty() || !split.default.is_empty())
    }

    /// A name for a constant, and how many its type has. One row of a type with many is like any other.
    fn constant(&self, node: NodeId) -> (Word, usize) {
        let constants = &self.kernel.constants;
        match constants.binary_search_by_key(&node, |it| it.0).map(|at| &constants[at].1) {
            Ok(PatternKind::Literal(Literal::Unit)) => (Word::default(), 1),
            Ok(PatternKind::Literal(Literal::Bool(truth))) => (truth.to_string().into(), 2),
            _ => (Word::default(), usize::MAX),
        }
    }
}

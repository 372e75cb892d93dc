//! Written dimensions: `9.81<m/s^2>`, `float<'u>`, and the declared types that have them as parameters.

use super::Lowering;
use super::declarations::NamedType;
use super::type_expressions::Variables;
use crate::ErrorKind;
use crate::units::si_unit;
use crate::{Construct, NodeId, Primitive, Span, TypeId, TypeTerm, TypeTermId, Word, product_of_powers};
use rustc_hash::{FxHashMap, FxHashSet};
use typewalk_syntax::tree::{Name, TypeBody, TypeDeclaration, TypeExpr, TypeKind};

/// For each type of a group, which of its parameters are dimensions.
type Positions<'t> = FxHashMap<&'t Word, Vec<bool>>;

impl Lowering<'_> {
    /// Only zero is the same number in every unit, so only zero may leave its dimension open.
    pub(super) fn quantity(&mut self, number: f64, unit: &[(Name, i64)], span: Span) -> NodeId {
        if let Some((name, _)) = unit.iter().find(|(name, _)| number != 0.0 && self.is_variable(name)) {
            let message = "Only `0.0` can have any dimension. Give this number a unit such as `<m>`, or multiply \
                           by a quantity that has the dimension.";
            self.report(ErrorKind::Declaration, name.span, message.into());
        }
        let dimension = self.dimension(unit, &mut Variables::Annotation(0));
        let ty = self.kernel.types.apply(TypeId::FLOAT, &[dimension]);
        self.primitive(Primitive::new(Construct::Literal, &[], ty), Vec::new(), span)
    }

    pub(super) fn zero(&mut self, span: Span) -> NodeId {
        let any = self.kernel.types.parameter(0);
        let ty = self.kernel.types.apply(TypeId::FLOAT, &[any]);
        self.primitive(Primitive::new(Construct::Literal, &[], ty), Vec::new(), span)
    }

    pub(super) fn dimension(&mut self, factors: &[(Name, i64)], variables: &mut Variables) -> TypeTermId {
        let powers = factors.iter().map(|(name, exponent)| {
            let base = match self.is_variable(name) {
                true => self.dimension_variable(&name.text, name.span, variables),
                false => self.unit(name),
            };
            (base, *exponent)
        });
        let powers: Vec<_> = powers.collect();
        self.product(powers)
    }

    pub(super) fn product(&mut self, powers: Vec<(TypeTermId, i64)>) -> TypeTermId {
        product_of_powers(powers, |head, parts| self.kernel.types.apply(head, parts))
    }

    /// A variable has a quote or a Greek letter, or is bound by a `∀` or an `∃`.
    fn is_variable(&self, name: &Name) -> bool {
        let is_bound = self.names.bound_type_variables.iter().any(|(bound, _)| *bound == name.text);
        is_bound || name.text == "_" || self.needs_no_binder(&name.text)
    }

    fn dimension_variable(&mut self, name: &str, span: Span, variables: &mut Variables) -> TypeTermId {
        self.note_sort(name, true, span);
        self.type_variable(name, span, variables)
    }

    pub(super) fn si_unit(&mut self, name: &str) -> Option<TypeTermId> {
        let powers =
            si_unit(name)?.into_iter().map(|(unit, power)| (self.kernel.types.constant(unit), power));
        let powers = powers.collect();
        Some(self.product(powers))
    }

    fn unit(&mut self, name: &Name) -> TypeTermId {
        let declared = self.declared.types.get(&name.text).map(|named| named.body);
        let unit =
            self.si_unit(&name.text).or(declared.filter(|type_term| self.declared.units.contains(type_term)));
        unit.unwrap_or_else(|| {
            let message = format!(
                "There is no unit `{}`. The base units are `kg`, `m`, `s`, `A`, `K`, `mol` and `cd`, and a line \
                 such as `type foot` declares another.",
                name.text
            );
            self.unknown(ErrorKind::Unbound, name.span, message)
        })
    }

    /// Within a top-level phrase, a variable is a type or a dimension, never both.
    pub(super) fn note_sort(&mut self, name: &str, is_dimension: bool, span: Span) {
        if self.kernel.types.has_dimensions
            && name != "_"
            && *self.names.is_dimension.entry(name.into()).or_insert(is_dimension) != is_dimension
        {
            let message =
                format!("`{name}` stands for both a type and a dimension here. Rename one of the two.");
            self.report(ErrorKind::Declaration, span, message);
        }
    }

    /// Which parameters of a type are dimensions.
    pub(super) fn dimension_positions(&self, named: NamedType) -> Vec<bool> {
        let types = &self.kernel.types;
        let (mut positions, mut seen) = (vec![false; named.arity], FxHashSet::default());
        let mut pending =
            Vec::from_iter((types.has_dimensions && named.arity > 0).then_some((named.body, false)));
        while let Some((type_term, is_dimension)) = pending.pop() {
            match types.type_term(type_term) {
                _ if !seen.insert((type_term, is_dimension)) => {}
                TypeTerm::Parameter(index) => positions[*index as usize] |= is_dimension,
                TypeTerm::Apply(head, parts) => pending.extend(
                    parts
                        .iter()
                        .enumerate()
                        .map(|(at, &part)| (part, is_dimension || types.takes_dimension(*head, at))),
                ),
                _ => {}
            }
        }
        positions
    }

    /// A named type that is given dimensions, or takes some. None for any other.
    pub(super) fn measured_type(
        &mut self,
        name: &Name,
        written: &[TypeExpr],
        span: Span,
        variables: &mut Variables,
    ) -> Option<TypeTermId> {
        let named = *self.declared.types.get(&name.text).filter(|_| self.kernel.types.has_dimensions)?;
        let given = written.iter().filter(|part| matches!(part.kind, TypeKind::Dimension(_))).count();
        let mut positions = self.dimension_positions(named);
        let mut body = named.body;
        if given > 0 && named.arity == 0 && body == self.kernel.types.constant(TypeId::FLOAT) {
            let any = self.kernel.types.parameter(0);
            (body, positions) = (self.kernel.types.apply(TypeId::FLOAT, &[any]), vec![true]);
        }
        let wanted = positions.iter().filter(|&&is_dimension| is_dimension).count();
        if given == 0 && (wanted == 0 || written.len() != positions.len()) {
            return None;
        }
        if given > 0 && (given, written.len()) != (wanted, positions.len()) {
            let counted = |count: usize, noun| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
            let list = |all: usize, dimensions: usize| {
                format!("{} and {}", counted(all - dimensions, "type"), counted(dimensions, "dimension"))
            };
            let (wanted, given) = (list(positions.len(), wanted), list(written.len(), given));
            let message = format!("The type `{}` takes {wanted}, but here it has {given}.", name.text);
            return Some(self.unknown(ErrorKind::Declaration, span, message));
        }
        let (before, after) = written.split_at(written.len() - given);
        let (mut before, mut after) = (before.iter(), after.iter());
        let mut parts = Vec::new();
        for is_dimension in positions {
            let part = if is_dimension && given > 0 { after.next() } else { before.next() }?;
            parts.push(if is_dimension {
                self.as_dimension(part, variables)
            } else {
                self.type_term(part, variables)
            });
        }
        Some(self.kernel.types.substitute(body, &parts))
    }

    /// `'u vec` and `m vec` mean `vec<'u>` and `vec<m>`.
    fn as_dimension(&mut self, written: &TypeExpr, variables: &mut Variables) -> TypeTermId {
        match &written.kind {
            TypeKind::Dimension(factors) => self.dimension(factors, variables),
            TypeKind::Var(name) => self.dimension_variable(name, written.span, variables),
            TypeKind::Any => self.type_variable("_", written.span, variables),
            TypeKind::Apply(name, parts) if parts.is_empty() => self.unit(name),
            _ => {
                self.unknown(ErrorKind::Declaration, written.span, "A dimension must stand here, not a type.")
            }
        }
    }

    /// An abstract type with no parameters can serve as a unit. A parameter is a dimension if its declaration
    /// uses it as one, perhaps by way of another type of the group. `heads` has those that are new types.
    pub(super) fn declare_dimensions(
        &mut self,
        (recursive, group): (bool, &[TypeDeclaration]),
        heads: &[(&TypeDeclaration, TypeId, TypeTermId)],
    ) {
        if !self.kernel.types.has_dimensions {
            return;
        }
        let mut found: Positions = group.iter().map(|it| (&it.name.text, Vec::new())).collect();
        let (outside, mut has_changed) = (Positions::default(), true);
        while std::mem::take(&mut has_changed) && self.affords(1) {
            for declaration in group {
                let positions =
                    self.used_as_dimensions(declaration, if recursive { &found } else { &outside });
                let known = found.entry(&declaration.name.text).or_default();
                known.resize(known.len().max(positions.len()), false);
                for (known, _) in known.iter_mut().zip(positions).filter(|&(_, is_dimension)| is_dimension) {
                    has_changed |= !std::mem::replace(known, true);
                }
            }
        }
        for &(declaration, head, type_term) in heads {
            if declaration.body == TypeBody::Abstract && declaration.parameters.is_empty() {
                self.declared.units.insert(type_term);
            }
            for (position, parameter) in declaration.parameters.iter().enumerate() {
                let is_dimension = found[&declaration.name.text].get(position) == Some(&true);
                self.note_sort(&parameter.name.text, is_dimension, parameter.name.span);
                self.kernel.types.dimension_parameters.extend(is_dimension.then_some((head, position)));
            }
        }
    }

    fn used_as_dimensions(&self, declaration: &TypeDeclaration, group: &Positions) -> Vec<bool> {
        let mut pending: Vec<&TypeExpr> = match &declaration.body {
            TypeBody::Variant(constructors) => constructors.iter().flat_map(|it| &it.arguments).collect(),
            TypeBody::Record(fields) => fields.iter().map(|field| &field.ty).collect(),
            TypeBody::Isomorphic(ty) | TypeBody::Abbreviation(ty) => vec![ty],
            TypeBody::Abstract | TypeBody::Private(_) | TypeBody::Reexport(..) => Vec::new(),
        };
        let mut dimensions = FxHashSet::default();
        while let Some(ty) = pending.pop().filter(|_| self.affords(1)) {
            match &ty.kind {
                TypeKind::Dimension(factors) => dimensions.extend(factors.iter().map(|(name, _)| &name.text)),
                TypeKind::Arrow(from, to) => pending.extend([&**from, &**to]),
                TypeKind::Tuple(parts) => pending.extend(parts),
                TypeKind::Alias(body, _) => pending.push(body),
                TypeKind::Apply(name, parts) => {
                    let earlier =
                        || self.declared.types.get(&name.text).map(|&it| self.dimension_positions(it));
                    let positions = group.get(&name.text).cloned().or_else(earlier).unwrap_or_default();
                    let is_prefix =
                        !matches!(parts.last(), Some(TypeExpr { kind: TypeKind::Dimension(_), .. }));
                    for (at, part) in parts.iter().enumerate() {
                        match &part.kind {
                            TypeKind::Var(name) if is_prefix && positions.get(at) == Some(&true) => {
                                dimensions.insert(name);
                            }
                            _ => pending.push(part),
                        }
                    }
                }
                _ => {}
            }
        }
        declaration.parameters.iter().map(|parameter| dimensions.contains(&parameter.name.text)).collect()
    }
}

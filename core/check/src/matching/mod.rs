//! Comparing types. Nothing is solved here: a type either is an instance of another or is not.

mod dimensions;
mod rows;

use super::{CheckErrorKind, Derivation, Scheme, Type, TypeRef};
use crate::arena::{Arena, Few};
use crate::kernel::{TypeId, TypeTerm, TypeTermId, Types};
use dimensions::Vector;
use rustc_hash::FxHashMap;

/// Visits to type nodes that one check may make.
const BUDGET: u64 = 40_000_000;
/// A written type of this many parts is compared as a tree.
const SMALL_SHAPE: u64 = 64;

/// The types that the parameters of a row or a declared scheme stand for.
pub type Parameters = FxHashMap<u32, TypeRef>;

pub struct Matcher<'d> {
    pub derivation: &'d Derivation,
    pub type_terms: &'d Types,
    /// Types that were found equal lead to one another. That makes comparison linear, and ends it on cycles.
    same_as: Arena<TypeRef, Option<TypeRef>>,
    pub vectors: FxHashMap<TypeRef, Vector>,
    /// The written dimensions that the comparison in hand has come across, and what each must give.
    dimensions: Vec<(TypeTermId, TypeRef)>,
    spent: u64,
    /// The pairs that `equal` has yet to compare, and what `instance` knows of the scheme's nodes.
    pending: Vec<(TypeRef, TypeRef)>,
    pub images: Images,
    /// Whether the written type in hand lists the tags that a `match` handles.
    pub is_closing_pattern: bool,
    /// The work from which the written type in hand is large, so that its parts are worth remembering.
    remember_from: u64,
    /// While a comparison may fail without ending the check, what `same_as` had before.
    undo: Option<Vec<(TypeRef, Option<TypeRef>)>>,
}

/// The image of each node of one scheme. Its tables serve every scheme in turn.
pub struct Images {
    of: Arena<TypeRef, Option<TypeRef>>,
    is_quantified: Arena<TypeRef, bool>,
    touched: Vec<TypeRef>,
    pending: Vec<(TypeRef, TypeRef)>,
}

impl Images {
    fn new(types: usize) -> Images {
        let (of, is_quantified) = (Arena::filled(types, None), Arena::filled(types, false));
        Images { of, is_quantified, touched: Vec::new(), pending: Vec::new() }
    }

    /// Of a quantified variable, what it must be, if that is known. Nothing for any other.
    pub fn of_variable(&self, variable: TypeRef) -> Option<Option<TypeRef>> {
        self.is_quantified[variable].then(|| self.of[variable])
    }

    fn start(&mut self, scheme: &Scheme, ty: TypeRef) {
        while let Some(node) = self.touched.pop() {
            (self.of[node], self.is_quantified[node]) = (None, false);
        }
        self.touched.extend(&scheme.quantified);
        scheme.quantified.iter().for_each(|&variable| self.is_quantified[variable] = true);
        self.pending.clear();
        self.pending.push((scheme.body, ty));
    }
}

impl<'d> Matcher<'d> {
    pub fn new(derivation: &'d Derivation, type_terms: &'d Types) -> Self {
        Matcher {
            derivation,
            type_terms,
            same_as: Arena::filled(derivation.types.len(), None),
            vectors: FxHashMap::default(),
            dimensions: Vec::new(),
            spent: 0,
            pending: Vec::new(),
            images: Images::new(derivation.types.len()),
            remember_from: 0,
            is_closing_pattern: false,
            undo: None,
        }
    }

    pub fn spend(&mut self, work: usize) -> Result<(), CheckErrorKind> {
        self.spent += work as u64;
        if self.spent > BUDGET { Err(CheckErrorKind::TooLarge) } else { Ok(()) }
    }

    #[inline]
    pub fn applied(&self, ty: TypeRef) -> Option<(TypeId, &'d [TypeRef])> {
        match &self.derivation.types[ty] {
            Type::Variable => None,
            Type::Apply(head, arguments) => Some((*head, arguments)),
        }
    }

    /// The corresponding arguments of two types that have the same constructor.
    fn aligned(
        &self,
        left: TypeRef,
        right: TypeRef,
    ) -> Option<impl Iterator<Item = (TypeRef, TypeRef)> + use<'d>> {
        let ((one, these), (other, those)) = (self.applied(left)?, self.applied(right)?);
        (one == other && these.len() == those.len()).then(|| these.iter().copied().zip(those.iter().copied()))
    }

    /// What a constructor of `head` must have as arguments, to give `ty`.
    fn arguments_for(&self, head: TypeId, ty: TypeRef) -> Option<Few<TypeRef>> {
        let (own, arguments) = self.applied(ty)?;
        if own == head {
            return Some(arguments.into());
        }
        let partial =
            *self.derivation.partials.get(&ty).filter(|_| Some(head) == self.type_terms.application)?;
        let (last, first) = arguments.split_last()?;
        (self.applied(partial)? == (own, first)).then(|| [partial, *last].into())
    }

    /// Whether a type's head is a variable.
    fn is_application(&self, ty: TypeRef) -> bool {
        self.applied(ty).is_some_and(|(head, _)| Some(head) == self.type_terms.application)
    }

    fn representative(&mut self, ty: TypeRef) -> TypeRef {
        let end = std::iter::successors(Some(ty), |&ty| self.same_as[ty]).last().unwrap_or(ty);
        let mut next = ty;
        while next != end {
            next = self.identify(next, end).unwrap_or(end);
        }
        end
    }

    fn identify(&mut self, ty: TypeRef, with: TypeRef) -> Option<TypeRef> {
        let before = self.same_as[ty].replace(with);
        self.undo.iter_mut().for_each(|undo| undo.push((ty, before)));
        before
    }

    /// Makes a comparison that is allowed to fail.
    pub fn trying(
        &mut self,
        compare: impl FnOnce(&mut Self) -> Result<bool, CheckErrorKind>,
    ) -> Result<bool, CheckErrorKind> {
        self.undo = Some(Vec::new());
        let agrees = compare(self);
        for (ty, before) in self.undo.take().into_iter().flatten().rev().filter(|_| agrees != Ok(true)) {
            self.same_as[ty] = before;
        }
        agrees
    }

    /// Outside [`Self::trying`], a `false` ends the check, so what was assumed on the way to it does no harm.
    pub fn equal(&mut self, left: TypeRef, right: TypeRef) -> bool {
        if left == right {
            return true;
        }
        self.pending.clear();
        self.pending.push((left, right));
        while let Some((left, right)) = self.pending.pop() {
            let (left, right) = (self.representative(left), self.representative(right));
            if self.is_dimension(left) || self.is_dimension(right) {
                if !self.same_dimension(left, right) {
                    return false;
                }
            } else if left != right {
                let Some(arguments) = self.aligned(left, right) else { return false };
                self.identify(left, right);
                self.pending.extend(arguments);
            }
        }
        true
    }

    /// What a scheme's variables must be for it to give `ty`, if it can.
    pub fn instance(&mut self, scheme: &Scheme, ty: TypeRef) -> Result<Option<Vec<TypeRef>>, CheckErrorKind> {
        let fits = self.is_instance(scheme, ty)?;
        Ok(fits.then(|| scheme.quantified.iter().filter_map(|&variable| self.images.of[variable]).collect()))
    }

    pub fn is_instance(&mut self, scheme: &Scheme, ty: TypeRef) -> Result<bool, CheckErrorKind> {
        if scheme.quantified.is_empty() {
            return Ok(self.equal(scheme.body, ty));
        }
        self.images.start(scheme, ty);
        let mut dimensions = Vec::new();
        while let Some((general, special)) = self.images.pending.pop() {
            self.spend(1)?;
            // Each node of the scheme has one image, so a second sighting need only be compared with the first.
            let agrees = match self.images.of[general] {
                Some(earlier) => self.equal(earlier, special),
                None if self.images.is_quantified[general] && self.applied(general).is_none() => true,
                None if self.is_dimension(general) || self.is_dimension(special) => {
                    dimensions.push((general, special));
                    true
                }
                None if self.applied(general).is_none() => general == special,
                None if self.is_application(general) => {
                    let parts = self
                        .applied(general)
                        .and_then(|(head, own)| Some((own, self.arguments_for(head, special)?)));
                    parts
                        .map(|(own, theirs)| self.images.pending.extend(own.iter().copied().zip(theirs)))
                        .is_some()
                }
                None if self.row_variable(general).is_some_and(|it| self.images.is_quantified[it]) => {
                    let variable = self.row_variable(general).unwrap_or(general);
                    let image = self.row_variable(special);
                    let is_its_own = std::mem::replace(&mut self.images.of[variable], image).is_none();
                    let pairs = self.row_instance(general, special).filter(|_| is_its_own);
                    pairs.map(|pairs| self.images.pending.extend(pairs)).is_some()
                }
                None => self
                    .aligned(general, special)
                    .map(|arguments| self.images.pending.extend(arguments))
                    .is_some(),
            };
            if !agrees {
                return Ok(false);
            }
            self.images.of[general].get_or_insert(special);
            self.images.touched.push(general);
        }
        Ok(dimensions.is_empty() || self.dimensions_match(&dimensions)?)
    }

    /// Whether a written type gives `ty`, extending the choice of its parameters.
    pub fn type_term(
        &mut self,
        type_term: TypeTermId,
        ty: TypeRef,
        parameters: &mut Parameters,
    ) -> Result<bool, CheckErrorKind> {
        self.all_type_terms(&[(type_term, ty)], parameters)
    }

    /// Likewise for several at once. A parameter that occurs only inside products stays unchosen.
    pub fn all_type_terms(
        &mut self,
        needs: &[(TypeTermId, TypeRef)],
        parameters: &mut Parameters,
    ) -> Result<bool, CheckErrorKind> {
        self.dimensions.clear();
        for &(type_term, ty) in needs {
            self.remember_from = self.spent + SMALL_SHAPE;
            if !self.type_term_within(
                type_term,
                ty,
                parameters,
                &mut FxHashMap::default(),
                &mut Vec::new(),
            )? {
                return Ok(false);
            }
        }
        if self.dimensions.is_empty() {
            return Ok(true);
        }
        let dimensions = std::mem::take(&mut self.dimensions);
        self.written_dimensions_match(&dimensions, parameters)
    }

    /// `loops` has the type of each enclosing `Mu`.
    fn type_term_within(
        &mut self,
        type_term: TypeTermId,
        ty: TypeRef,
        parameters: &mut Parameters,
        images: &mut FxHashMap<TypeTermId, TypeRef>,
        loops: &mut Vec<(u32, TypeRef)>,
    ) -> Result<bool, CheckErrorKind> {
        self.spend(1)?;
        Ok(match self.type_terms.type_term(type_term) {
            TypeTerm::Parameter(index) => self.equal(*parameters.entry(*index).or_insert(ty), ty),
            TypeTerm::Named(binder) => {
                self.derivation.schemes[*binder].as_ref().is_some_and(|named| self.equal(named.body, ty))
            }
            TypeTerm::Unknown => false,
            TypeTerm::Recur(name) => loops
                .iter()
                .rfind(|(bound, _)| bound == name)
                .is_some_and(|&(_, whole)| self.equal(whole, ty)),
            TypeTerm::Mu(name, body) => {
                loops.push((*name, ty));
                let agrees = self.type_term_within(*body, ty, parameters, images, loops)?;
                loops.pop();
                agrees
            }
            TypeTerm::Apply(head, _) if head.is_dimension() || self.is_dimension(ty) => {
                self.dimensions.push((type_term, ty));
                true
            }
            TypeTerm::Apply(head, parts) if Some(*head) == self.type_terms.application => {
                let Some(&[function, argument]) = self.arguments_for(*head, ty).as_deref() else {
                    return Ok(false);
                };
                self.type_term_within(parts[0], function, parameters, images, loops)?
                    && self.type_term_within(parts[1], argument, parameters, images, loops)?
            }
            TypeTerm::Apply(head, parts) if head.is_row() && self.type_terms.parameters(parts[0]) > 0 => {
                let index = self.type_terms.parameters(parts[0]) - 1;
                if let Some(&earlier) = parameters.get(&index) {
                    return Ok(self.equal(earlier, ty));
                }
                parameters.insert(index, ty);
                self.spend(self.applied(ty).map_or(0, |(_, fields)| fields.len()))?;
                let Some(pairs) = self.written_row_instance(*head, &parts[1..], ty) else { return Ok(false) };
                for (part, argument) in pairs {
                    if !self.type_term_within(part, argument, parameters, images, loops)? {
                        return Ok(false);
                    }
                }
                true
            }
            TypeTerm::Apply(head, parts) => {
                let Some((_, arguments)) =
                    self.applied(ty).filter(|(other, all)| other == head && all.len() == parts.len())
                else {
                    return Ok(false);
                };
                if let Some(&earlier) = images.get(&type_term) {
                    return Ok(self.equal(earlier, ty));
                }
                for (&part, &argument) in parts.iter().zip(arguments) {
                    if !self.type_term_within(part, argument, parameters, images, loops)? {
                        return Ok(false);
                    }
                }
                if self.spent > self.remember_from
                    && !parts.is_empty()
                    && self.type_terms.is_closed(type_term)
                {
                    images.insert(type_term, ty);
                }
                true
            }
        })
    }
}

//! Whether a simplified scheme is justified: whatever its variables are, within its constraints, the
//! definition's own variables can be chosen so that their bounds hold and its type is below the scheme's.
//!
//! The choice is the least one. So it is enough to follow the scheme's inputs up through the bounds and its
//! outputs down, and to show from the scheme's constraints that they are in order wherever they meet.

use super::Claim;
use super::QUANTIFIED;
use super::closure::Closure;
use super::rules::Checker;
use crate::kernel::{BinderId, Definition, Policy, TypeId};
use crate::matching::Parameters;
use crate::require;
use crate::{CheckErrorKind, TypeRef};
use rustc_hash::{FxHashMap, FxHashSet};

/// How far inside two types a proof of their order may go.
const DEEPEST_PROOF: usize = 100;

impl Checker<'_> {
    pub fn generalization(&mut self, definition: &Definition, outer: u32) -> Result<(), CheckErrorKind> {
        let (mut held, mut has_free) = (Vec::new(), false);
        for binding in &definition.bindings {
            if self.rules.policy(self.kernel, definition, binding) == Policy::Free {
                has_free = true;
                binding.binders.iter().try_for_each(|&binder| self.subsumes(&[binder], outer, QUANTIFIED))?;
            } else {
                held.extend(&binding.binders);
            }
        }
        for &binder in held.iter().filter(|_| definition.recursive && has_free) {
            require(
                self.closure.outside(self.inner_type(binder)?, outer).is_some(),
                CheckErrorKind::Restriction(binder),
            )?;
        }
        self.subsumes(&held, outer, outer).map_err(|flaw| {
            if flaw == CheckErrorKind::TooLarge { flaw } else { CheckErrorKind::Restriction(held[0]) }
        })?;
        self.promises(definition, outer)
    }

    /// A definition that assumed a scheme for itself must have it, for rigid variables that are its own.
    fn promises(&mut self, definition: &Definition, outer: u32) -> Result<(), CheckErrorKind> {
        let rigid: Result<FxHashSet<_>, _> = definition.rigid.iter().map(|&it| self.inner_type(it)).collect();
        let rigid = rigid?;
        let is_own =
            |&ty: &TypeRef| self.closure.certificate.rigid.contains(&ty) && self.closure.level(ty) > outer;
        require(
            rigid.len() == definition.rigid.len() && rigid.iter().all(is_own),
            CheckErrorKind::LessGeneral,
        )?;
        for binding in &definition.bindings {
            let Some(type_term) = binding.inner.and_then(|inner| self.kernel.binders[inner].declared())
            else {
                continue;
            };
            let (own, mut parameters) = (self.types_of(binding.value)?.0, Parameters::default());
            require(
                self.closure.matcher.type_term(type_term, own, &mut parameters)?,
                CheckErrorKind::LessGeneral,
            )?;
            let mut unused = rigid.clone();
            require(parameters.values().all(|image| unused.remove(image)), CheckErrorKind::LessGeneral)?;
            // They may not be reached from the scheme's other variables, nor in what is not a value be weak.
            let named =
                self.kernel.types.named_in(type_term).into_iter().map(|it| Ok((self.inner_type(it)?, true)));
            let mut pending = named.collect::<Result<Vec<_>, _>>()?;
            if self.rules.policy(self.kernel, definition, binding) != Policy::Free {
                pending.push((own, false));
            }
            let mut seen = FxHashSet::default();
            while let Some((ty, is_barred)) = pending.pop() {
                self.closure.matcher.spend(1)?;
                require(!(is_barred && rigid.contains(&ty)), CheckErrorKind::LessGeneral)?;
                match self.closure.matcher.applied(ty) {
                    _ if self.closure.level(ty) <= outer || !seen.insert((ty, is_barred)) => {}
                    Some((head, arguments)) => {
                        let is_weak = |position| self.kernel.types.variance(head, position).is_weak();
                        pending.extend(
                            arguments.iter().enumerate().map(|(at, &it)| (it, is_barred || is_weak(at))),
                        );
                    }
                    None => pending.extend(
                        [true, false]
                            .iter()
                            .flat_map(|&it| self.closure.bounds(ty, it))
                            .map(|&it| (it, true)),
                    ),
                }
            }
        }
        Ok(())
    }

    /// Verifies the schemes of some names, for one choice of their definition's variables, which are those
    /// deeper than `outer`. The schemes' own variables are at `level`.
    pub fn subsumes(&mut self, binders: &[BinderId], outer: u32, level: u32) -> Result<(), CheckErrorKind> {
        let (mut claims, mut goals, mut assumed) = (Vec::new(), Vec::new(), Vec::new());
        for &binder in binders {
            let (scheme, evidence) = (self.scheme(binder)?, &self.closure.certificate.evidence);
            let simplified = evidence.simplified.get(&binder).ok_or(CheckErrorKind::MissingPremise)?;
            let (image, constraints) = self.unpack(scheme.body)?;
            let is_plain = constraints.is_empty() && scheme.quantified.is_empty();
            require(level == QUANTIFIED || is_plain, CheckErrorKind::Restriction(binder))?;
            require(
                scheme.quantified.iter().all(|&it| self.closure.level(it) == QUANTIFIED),
                CheckErrorKind::SideCondition(binder),
            )?;
            require(
                simplified.kept.iter().all(|&(lower, upper)| self.closure.has(lower, upper)),
                CheckErrorKind::Constraint,
            )?;
            let images = simplified.claims.iter().map(|claim| claim.image).chain([scheme.body]);
            require(
                self.closure.lacks_own(images.collect(), outer, level)?,
                CheckErrorKind::SideCondition(binder),
            )?;
            assumed.extend(constraints.into_iter().chain(simplified.kept.iter().copied()));
            claims.extend(&simplified.claims);
            goals.push(Claim { is_positive: true, original: simplified.inner, image });
        }
        let mut proof =
            Proof { closure: &mut self.closure, outer, edges: FxHashMap::default(), open: Vec::new() };
        for (lower, upper) in assumed {
            proof.edges.entry((lower, true)).or_default().push(upper);
            proof.edges.entry((upper, false)).or_default().push(lower);
        }
        proof.follow(&claims, goals)
    }
}

impl Closure<'_> {
    /// A type from outside that a variable is equal to.
    fn outside(&self, variable: TypeRef, outer: u32) -> Option<TypeRef> {
        let lower = self.bounds(variable, true).iter().copied();
        lower.filter(|&ty| self.level(ty) <= outer && self.has(variable, ty)).min()
    }

    /// Whether all the variables of some types are outside the definition, or at `level`.
    fn lacks_own(
        &mut self,
        mut pending: Vec<TypeRef>,
        outer: u32,
        level: u32,
    ) -> Result<bool, CheckErrorKind> {
        let mut seen = FxHashSet::default();
        while let Some(ty) = pending.pop() {
            self.matcher.spend(1)?;
            match self.matcher.applied(ty) {
                _ if self.level(ty) <= outer || !seen.insert(ty) => {}
                Some((_, arguments)) => pending.extend(arguments),
                None if self.level(ty) == level => {}
                None => return Ok(false),
            }
        }
        Ok(true)
    }
}

struct Proof<'c, 'd> {
    closure: &'c mut Closure<'d>,
    outer: u32,
    /// For a type and `true`, what the scheme's constraints put above it; with `false`, below it.
    edges: FxHashMap<(TypeRef, bool), Vec<TypeRef>>,
    /// The pairs of constructors whose proofs are under way.
    open: Vec<(TypeRef, TypeRef)>,
}

/// The lower side first.
fn ordered(is_positive: bool, original: TypeRef, image: TypeRef) -> (TypeRef, TypeRef) {
    if is_positive { (original, image) } else { (image, original) }
}

impl Proof<'_, '_> {
    fn follow(
        &mut self,
        claims: &[Claim<TypeRef>],
        mut goals: Vec<Claim<TypeRef>>,
    ) -> Result<(), CheckErrorKind> {
        // For a constructor, the images that are claimed for it; for a variable, those that have reached it.
        let mut images: FxHashMap<(TypeRef, bool), Vec<TypeRef>> = FxHashMap::default();
        for &Claim { is_positive, original, image } in claims {
            images.entry((original, is_positive)).or_default().push(image);
            let (lower, upper) = ordered(is_positive, original, image);
            self.closure.spend_on_premises(lower, upper)?;
            for (lower, upper, is_flipped) in
                self.closure.premises(lower, upper).ok_or(CheckErrorKind::LessGeneral)?
            {
                let is_positive = is_positive != is_flipped;
                let (original, image) = ordered(is_positive, lower, upper);
                goals.push(Claim { is_positive, original, image });
            }
        }
        let mut seen = FxHashSet::default();
        while let Some(Claim { is_positive, original, image }) = goals.pop() {
            self.closure.matcher.spend(1)?;
            let original = self
                .closure
                .outside(original, self.outer)
                .filter(|_| self.is_own(original))
                .unwrap_or(original);
            if !seen.insert((is_positive, original, image)) || self.is_extreme(image, is_positive) {
                continue;
            }
            if self.is_own(original) && self.closure.head(original).is_none() {
                for &other in images.get(&(original, !is_positive)).into_iter().flatten() {
                    require(self.holds(ordered(is_positive, other, image))?, CheckErrorKind::LessGeneral)?;
                }
                images.entry((original, is_positive)).or_default().push(image);
                let bounds = self.closure.bounds(original, is_positive).iter();
                goals.extend(bounds.map(|&original| Claim { is_positive, original, image }));
            } else {
                let claimed = images.get(&(original, is_positive)).into_iter().flatten().copied();
                let mut is_shown = false;
                for between in claimed.chain((!self.is_own(original)).then_some(original)) {
                    is_shown = is_shown || self.holds(ordered(is_positive, between, image))?;
                }
                require(is_shown, CheckErrorKind::LessGeneral)?;
            }
        }
        Ok(())
    }

    fn is_own(&self, ty: TypeRef) -> bool {
        self.closure.level(ty) > self.outer
    }

    /// Whether the scheme's constraints make a type ⊤, or if not `is_top`, ⊥.
    fn is_extreme(&self, ty: TypeRef, is_top: bool) -> bool {
        let extreme = if is_top { TypeId::TOP } else { TypeId::BOTTOM };
        self.chain(ty, !is_top).into_iter().any(|other| self.closure.head(other) == Some(extreme))
    }

    fn chain(&self, ty: TypeRef, upwards: bool) -> Vec<TypeRef> {
        let (mut pending, mut seen) = (vec![ty], FxHashSet::default());
        let visit = || {
            let next = std::iter::from_fn(|| pending.pop()).find(|&next| seen.insert(next))?;
            pending.extend(self.edges.get(&(next, upwards)).into_iter().flatten());
            Some(next)
        };
        std::iter::from_fn(visit).collect()
    }

    /// Whether the scheme's constraints and the closure give `lower ≤ upper`.
    fn holds(&mut self, (lower, upper): (TypeRef, TypeRef)) -> Result<bool, CheckErrorKind> {
        if self.closure.has(lower, upper) {
            return Ok(true);
        }
        let (above, below) = (self.chain(lower, true), self.chain(upper, false));
        self.closure.matcher.spend(above.len() * below.len())?;
        let pairs = || above.iter().flat_map(|&lower| below.iter().map(move |&upper| (lower, upper)));
        if pairs().any(|pair| self.closure.has(pair.0, pair.1) || self.open.contains(&pair)) {
            return Ok(true);
        }
        for pair in pairs() {
            self.closure.spend_on_premises(pair.0, pair.1)?;
            let Some(premises) = self.closure.premises(pair.0, pair.1) else { continue };
            require(self.open.len() < DEEPEST_PROOF, CheckErrorKind::TooLarge)?;
            self.open.push(pair);
            let mut holds = true;
            for (lower, upper, _) in premises {
                holds = holds && self.holds((lower, upper))?;
            }
            self.open.pop();
            if holds {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

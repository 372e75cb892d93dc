//! Verifies a derivation of the system `explicit` against the declarative rules, which have no directions
//! and no unknowns. It has its own types, substitution and subtyping, and trusts nothing in the derivation.

mod proofs;
mod reading;
mod rules;
mod types;

pub use proofs::{Proof, ProofId, Proofs};

use super::{CheckError, CheckErrorKind, Derivation, TypeRef};
use crate::Generalize;
use crate::kernel::{BinderId, Kernel, NodeId, Rules, TypeTermId};
use crate::{at, require};
use reading::Written;
use rustc_hash::FxHashMap;
use types::{Formula, Formulas};

pub(crate) fn check(kernel: &Kernel, rules: Rules, derivation: &Derivation) -> Result<(), CheckError> {
    let mut verifier = Verifier {
        kernel,
        derivation,
        proofs: &derivation.proofs,
        is_restricted: rules.generalize != Generalize::Always,
        all: Formulas::new(&kernel.types),
        read: FxHashMap::default(),
        named: FxHashMap::default(),
        entries: Vec::new(),
        mentions: FxHashMap::default(),
    };
    let definitions = kernel.phrases.iter().filter_map(|phrase| Some((phrase, phrase.definition?)));
    for (nth, (phrase, id)) in definitions.enumerate() {
        let definition = &kernel.definitions[id];
        let here = at(definition.bindings[0].value);
        for &binder in phrase.assumes.iter().chain(&definition.type_variables) {
            verifier.answer(binder).and_then(|ty| verifier.assume(binder, ty)).map_err(&here)?;
        }
        let premises =
            derivation.proofs.phrases.get(nth).ok_or(CheckErrorKind::MissingPremise).map_err(&here)?;
        verifier.are_about(premises, kernel.parts(id)).map_err(&here)?;
        verifier.definition(definition, premises)?;
        for binder in definition.binders() {
            let answer = verifier.answer(binder).map_err(&here)?;
            require(verifier.named.get(&binder) == Some(&answer), CheckErrorKind::Rule).map_err(&here)?;
        }
    }
    Ok(())
}

struct Verifier<'v> {
    kernel: &'v Kernel,
    derivation: &'v Derivation,
    proofs: &'v Proofs<TypeRef>,
    /// Whether only a value may be given many types.
    is_restricted: bool,
    all: Formulas<'v>,
    read: FxHashMap<TypeRef, Formula>,
    /// Γ: the type of each name, and what each type variable stands for.
    named: FxHashMap<BinderId, Formula>,
    /// Its entries in order, each with its free variables; and how many entries mention each variable.
    entries: Vec<(BinderId, Vec<Formula>)>,
    mentions: FxHashMap<Formula, u32>,
}

impl Verifier<'_> {
    fn inferred(&mut self, ty: TypeRef) -> Result<Formula, CheckErrorKind> {
        self.all.inferred(&self.derivation.types, ty, &mut self.read)
    }

    fn written(
        &mut self,
        type_term: TypeTermId,
        parameters: &[Option<Formula>],
    ) -> Result<Formula, CheckErrorKind> {
        let (type_terms, named) = (&self.kernel.types, &self.named);
        Written { type_terms, parameters, named, done: FxHashMap::default() }.read(&mut self.all, type_term)
    }

    /// The type that the answer gives a name.
    fn answer(&mut self, binder: BinderId) -> Result<Formula, CheckErrorKind> {
        self.inferred(self.derivation.schemes[binder].as_ref().ok_or(CheckErrorKind::MissingPremise)?.body)
    }

    /// A name is assumed twice by the sides of a `|` pattern, which must agree.
    fn assume(&mut self, binder: BinderId, ty: Formula) -> Result<(), CheckErrorKind> {
        if let Some(earlier) = self.named.insert(binder, ty) {
            return require(earlier == ty, CheckErrorKind::Rule);
        }
        let free = self.all.free_in(ty)?;
        free.iter().for_each(|&variable| *self.mentions.entry(variable).or_default() += 1);
        self.entries.push((binder, free));
        Ok(())
    }

    /// Keeps the first so many entries of Γ.
    fn forget(&mut self, kept: usize) {
        for (binder, free) in self.entries.drain(kept..) {
            self.named.remove(&binder);
            free.iter().for_each(|&variable| *self.mentions.entry(variable).or_default() -= 1);
        }
    }

    /// Whether a type is a variable that Γ does not mention.
    fn is_new(&self, ty: Formula) -> bool {
        self.all.is_variable(ty) && self.mentions.get(&ty).is_none_or(|&count| count == 0)
    }

    fn are_about(
        &self,
        premises: &[ProofId],
        nodes: impl IntoIterator<Item = NodeId>,
    ) -> Result<(), CheckErrorKind> {
        let subjects = premises.iter().map(|&premise| self.proofs.judgements[premise].node);
        require(subjects.eq(nodes), CheckErrorKind::MissingPremise)
    }

    fn subsume(&mut self, lesser: Formula, greater: Formula) -> Result<(), CheckErrorKind> {
        require(self.all.is_subtype(lesser, greater)?, CheckErrorKind::Rule)
    }
}

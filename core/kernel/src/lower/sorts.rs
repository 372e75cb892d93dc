//! Which of Standard ML's types admit equality, and which its overloaded operators take.

use super::Lowering;
use super::declarations::Constructor;
use crate::resolve::EqualityClaim;
use crate::type_term::TypeConstructor;
use crate::{
    Equality, ErrorKind, Instance, Predicate, Sorts, TypeId, TypeTerm, TypeTermId, Variance,
    is_equality_variable,
};
use rustc_hash::FxHashSet;
use std::rc::Rc;
use typewalk_syntax::tree::Name;

/// The abstract types of the Basis that admit equality.
const COMPARED: [(&str, Equality); 3] =
    [("ref", Equality::Always), ("Array2.array", Equality::Always), ("vector", Equality::IfArgumentsDo)];

impl Lowering<'_> {
    pub(super) fn has_sorts(&self) -> bool {
        self.kernel.types.sorts.is_some()
    }

    pub(super) fn declared_head(&self, name: &str) -> Option<TypeId> {
        match self.kernel.types.type_term(self.declared.types.get(name)?.body) {
            TypeTerm::Apply(head, _) => Some(*head),
            _ => None,
        }
    }

    /// Adds to the Basis what its text cannot say.
    pub(super) fn declare_sorts(&mut self) {
        let abstracts = self
            .kernel
            .types
            .constructors
            .iter()
            .filter(|(head, it)| *head > TypeId::KILOGRAM && it.variants.is_empty());
        let never = abstracts.map(|(head, _)| head).chain([TypeId::ARROW, TypeId::FLOAT, TypeId::EXN]);
        let compared =
            COMPARED.iter().filter_map(|&(name, equality)| Some((self.declared_head(name)?, equality)));
        let all: Vec<_> = never
            .map(|head| (head, Equality::Never))
            .chain(compared)
            .chain([(TypeId::ARRAY, Equality::Always)])
            .collect();
        all.into_iter().for_each(|(head, equality)| self.kernel.types.constructors[head].equality = equality);
        self.kernel.types.sorts = Some(Sorts {
            equality: self.class("Eq", &[]),
            number: self.class("Num", &[TypeId::INT, TypeId::FLOAT]),
            ordered: self.class("Ord", &[TypeId::INT, TypeId::FLOAT, TypeId::CHAR, TypeId::STRING]),
        });
        let (arguments, result) = (vec![self.kernel.types.parameter(0)], self.declared.types["ref"].body);
        self.declared
            .constructors
            .insert("ref".into(), vec![Rc::new(Constructor { arguments, result, requires: Vec::new() })]);
        self.declared.types.retain(|name, _| !matches!(&**name, "float" | "lazy_t" | "format"));
    }

    fn class(&mut self, name: &str, members: &[TypeId]) -> TypeId {
        let kernel = &mut self.kernel;
        let class =
            TypeConstructor { name: name.into(), predicate: Some(Predicate::Class), ..Default::default() };
        let class = kernel.types.constructors.add(class);
        for &member in members {
            let member = kernel.types.constant(member);
            let conclusion = kernel.types.apply(class, &[member]);
            kernel.instance_index.add(&kernel.types, conclusion, kernel.instances.len());
            kernel.instances.push(Instance { premises: Vec::new(), conclusion });
        }
        class
    }

    /// What the names of a scheme's parameters ask of them. The Basis has three names of its own.
    pub(super) fn sorts_of<'n>(&mut self, names: impl Iterator<Item = &'n str>) -> Vec<TypeTermId> {
        let types = &mut self.kernel.types;
        let Some(sorts) = types.sorts else { return Vec::new() };
        let each = (0..).zip(names).filter_map(|(index, name)| {
            let class = match name {
                "'sort_num" => sorts.number,
                "'sort_ord" => sorts.ordered,
                _ if name == "'sort_eq" || is_equality_variable(name) => sorts.equality,
                _ => return None,
            };
            let parameter = types.parameter(index);
            Some(types.apply(class, &[parameter]))
        });
        each.collect()
    }

    /// `C ⇒ τ`, if the names of the parameters of τ ask for anything.
    pub(super) fn sorted(&mut self, scheme: TypeTermId, names: &[String]) -> TypeTermId {
        match self.sorts_of(names.iter().map(String::as_str)) {
            constraints if constraints.is_empty() => scheme,
            constraints => self.kernel.types.apply(TypeId::GIVEN, &[vec![scheme], constraints].concat()),
        }
    }

    /// Whether a type admits equality, if its parameters do.
    fn admits_equality(&self, type_term: TypeTermId) -> bool {
        let (types, mut pending, mut seen) = (&self.kernel.types, vec![type_term], FxHashSet::default());
        while let Some(next) = pending.pop().filter(|_| self.affords(1)) {
            if let (TypeTerm::Apply(head, parts), true) = (types.type_term(next), seen.insert(next)) {
                match types.constructors[*head].equality {
                    Equality::Never => return false,
                    Equality::IfArgumentsDo => pending.extend(parts),
                    Equality::Always => {}
                }
            }
        }
        true
    }

    /// New datatypes admit equality unless a constructor holds something that does not. An abstract type does not.
    pub(super) fn settle_equality(&mut self, group: &[(TypeId, Vec<(TypeTermId, Variance)>)]) {
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) && self.affords(group.len()) {
            for (head, parts) in group {
                let constructor = &self.kernel.types.constructors[*head];
                if constructor.equality != Equality::Never
                    && (constructor.variants.is_empty()
                        || !parts.iter().all(|&(part, _)| self.admits_equality(part)))
                {
                    (self.kernel.types.constructors[*head].equality, has_changed) = (Equality::Never, true);
                }
            }
        }
    }

    pub(super) fn claim_equality(&mut self, name: &Name, claim: EqualityClaim) {
        let Some(head) = self.declared_head(&name.text) else { return };
        let is_admitted = self.admits_equality(self.declared.types[&name.text].body);
        let constructor = &mut self.kernel.types.constructors[head];
        match claim {
            EqualityClaim::Granted => constructor.equality = Equality::IfArgumentsDo,
            EqualityClaim::Withdrawn if !constructor.variants.is_empty() => {
                constructor.equality = Equality::Never
            }
            EqualityClaim::Asked if !is_admitted => {
                let message = format!(
                    "The signature says that `{}` is an `eqtype`, but it does not admit equality.",
                    name.text
                );
                self.report(ErrorKind::Declaration, name.span, message);
            }
            _ => {}
        }
    }
}

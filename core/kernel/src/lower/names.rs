//! Scopes, and what a name in an expression refers to.

use super::Lowering;
use crate::ErrorKind;
use crate::prelude::{Prelude, without_stdlib};
use crate::resolve::{is_missing, own_name, shown};
use crate::sorting::SharedSort;
use crate::{Binder, BinderId, Origin, Span, TypeTermId, Word};
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Default)]
pub struct Names {
    pub scope: Option<BinderId>,
    /// Each name that was ever in scope has a slot, which holds its innermost binder.
    slots: FxHashMap<Word, usize>,
    visible: Vec<Option<BinderId>>,
    /// For each binder in scope, the innermost last: its slot, and what it hides there.
    hidden: Vec<(usize, Option<BinderId>)>,
    /// The binders whose flat name is not the one that is shown.
    flat_names: FxHashMap<BinderId, Word>,
    from_prelude: FxHashMap<&'static str, BinderId>,
    assumed: FxHashMap<Word, BinderId>,
    pub newly_assumed: Vec<BinderId>,
    pub unknown: FxHashSet<Word>,
    /// The annotation variables of the phrase in hand.
    pub phrase_type_variables: FxHashMap<Word, BinderId>,
    /// Those that an enclosing `∃` or `∀` binds, the innermost last.
    pub bound_type_variables: Vec<(Word, BinderId)>,
    /// The `t as 'a` of the annotation in hand.
    pub aliases: Vec<(BinderId, TypeTermId)>,
    /// Those of the declaration or `val` in hand, where `'a` just stands for `t`.
    pub abbreviations: Vec<(Word, TypeTermId)>,
    /// Whether each variable of the phrase in hand is a dimension, or a type.
    pub is_dimension: FxHashMap<Word, bool>,
    /// How many recursive types have been written.
    pub loops: u32,
}

fn module_of(name: &str) -> Option<&str> {
    let (module, _) = without_stdlib(name).split_once('.')?;
    module.starts_with(|first: char| first.is_ascii_uppercase()).then_some(module)
}

impl Lowering<'_> {
    /// Makes a binder that is not yet in scope.
    pub(super) fn binder(&mut self, name: &str, span: Span, origin: Origin) -> BinderId {
        let shown = shown(name);
        if shown.len() < name.len() {
            self.names.flat_names.insert(self.kernel.binders.next_id(), name.into());
        }
        self.kernel.binders.add(Binder { name: shown.as_ref().into(), span, origin, outer: None })
    }

    pub(super) fn enter(&mut self, binders: &[BinderId]) {
        for &id in binders {
            let binder = &mut self.kernel.binders[id];
            binder.outer = self.names.scope.replace(id);
            let Names { slots, visible, hidden, flat_names, .. } = &mut self.names;
            let name = flat_names.get(&id).unwrap_or(&binder.name);
            let slot = slots.get(name).copied().unwrap_or_else(|| {
                slots.insert(name.clone(), visible.len());
                visible.push(None);
                visible.len() - 1
            });
            hidden.push((slot, visible[slot].replace(id)));
        }
    }

    /// Goes back out to an enclosing scope.
    pub(super) fn leave(&mut self, scope: Option<BinderId>) {
        while let Some(id) = self.names.scope.filter(|_| self.names.scope != scope)
            && let Some((slot, hidden)) = self.names.hidden.pop()
        {
            self.names.visible[slot] = hidden;
            self.names.scope = self.kernel.binders[id].outer;
        }
    }

    /// The binder of a name that the program or the prelude defines.
    pub(super) fn known(&mut self, name: &str) -> Option<BinderId> {
        if let Some(binder) = self.names.slots.get(name).and_then(|&slot| self.names.visible[slot]) {
            return Some(binder);
        }
        let measured = self.kernel.types.has_dimensions.then(Prelude::of_dimensions);
        let mut preludes = measured.into_iter().chain([self.prelude]);
        let (&name, &ty) = preludes.find_map(|prelude| prelude.values.get_key_value(without_stdlib(name)))?;
        if let Some(&binder) = self.names.from_prelude.get(name) {
            return Some(binder);
        }
        let scheme = self.prelude_scheme(ty);
        let binder = self.binder(name, Span::default(), Origin::Declared { scheme, prelude: true });
        self.names.from_prelude.insert(name, binder);
        Some(binder)
    }

    /// The binder of any name, assuming it where the syntax allows that.
    pub(super) fn resolve(&mut self, name: &str, span: Span) -> Option<BinderId> {
        if let Some(binder) = self.known(name) {
            return Some(binder);
        }
        if !self.language.assumes_free_names || module_of(name).is_some() {
            self.report_unknown("name", name, span);
            return None;
        }
        self.names.unknown.insert(name.into());
        if !self.names.assumed.contains_key(name) {
            let binder = self.binder(name, span, Origin::Assumed);
            self.names.assumed.insert(name.into(), binder);
            self.names.newly_assumed.push(binder);
        }
        self.names.assumed.get(name).copied()
    }

    pub(super) fn report_unknown(&mut self, what: &str, name: &str, span: Span) {
        self.names.unknown.insert(name.into());
        let (plain, module) = (without_stdlib(name), module_of(name).filter(|_| !is_missing(name)));
        if self.fault.as_ref().is_some_and(|fault| !fault.message.is_empty())
            || !self.affords(self.prelude.values.len() / 64)
        {
            return;
        }
        match module {
            Some(module) if !self.prelude.has_module(module) => {
                return self.needs_unknown(format!("module `{module}`"), span);
            }
            _ if self.prelude.lacks(plain) => return self.needs_unknown(format!("`{plain}`"), span),
            _ if self.may_be_unknown(&format!("`{}`", shown(name)), span) => return,
            None if name == "use" && self.has_sorts() => {
                let message = "Typewalk does not support `use`, since it reads one text. Paste the other file in its place.";
                return self.report(ErrorKind::Unsupported, span, message.into());
            }
            _ => {}
        }
        let own = own_name(name);
        let message = match name[..name.len() - own.len()].trim_end_matches('.') {
            "" => format!("The {what} `{name}` is not defined."),
            module => format!("The module `{module}` has no {what} `{own}`."),
        };
        self.report(ErrorKind::Unbound, span, message);
    }

    pub(super) fn take_type_variables(&mut self) -> Vec<BinderId> {
        let mut binders: Vec<_> =
            self.names.phrase_type_variables.drain().map(|(_, binder)| binder).collect();
        binders.shared_sort();
        binders
    }
}

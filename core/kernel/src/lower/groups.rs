//! `let … and …`, recursive or not.

use super::Lowering;
use super::annotations::Promise;
use super::definitions::Open;
use super::patterns::Bindings;
use crate::ErrorKind;
use crate::Recursion;
use crate::arena::ids;
use crate::{BinderId, Binding, DefinitionId, DefinitionKind, Form, Origin, Span};
use rustc_hash::FxHashSet;
use typewalk_syntax::tree::{self, ExprKind, Group, Pattern, PatternKind};

impl Lowering<'_> {
    /// Lowers `let … and …`, and brings its names into scope. Its aliases follow it in `open`.
    pub(super) fn group(&mut self, group: &Group, open: &mut Open) -> DefinitionId {
        let outer = self.names.scope;
        let id = self.start_definition(DefinitionKind::Let, group.span);
        let outer_variables = self.names.bound_type_variables.len();
        if !group.scopes.is_empty() {
            self.open_scopes(id, group);
        }
        let mut aliases = (!group.recursive).then(Vec::new);
        let mut heads = Vec::new();
        for (index, binding) in (0..).zip(&group.bindings) {
            let mut bound = Bindings::new(Origin::Defined(id, index));
            bound.aliases = aliases;
            let pattern = self.whole_pattern(&binding.pattern, &mut bound);
            aliases = bound.aliases;
            self.kernel.definitions[id].opens.extend(bound.opens);
            heads.push((pattern, bound.binders));
        }
        let binders: Vec<_> = heads.iter().flat_map(|(_, binders)| binders.iter().copied()).collect();
        self.check_heads(group, &binders);
        self.kernel.definitions[id].recursive = group.recursive;
        // The value restriction would hold back new variables in every round, so only functions are iterated.
        let is_iterated = self.features.has_polymorphic_recursion
            && group.recursive
            && group.bindings.iter().all(is_function);
        let insides: Vec<_> =
            group.bindings.iter().map(|binding| self.inside(id, is_iterated, binding)).collect();
        for ((_, binders), (_, inner)) in heads.iter().zip(&insides).filter(|_| group.recursive) {
            self.enter(inner.as_ref().map_or(binders, std::slice::from_ref));
        }
        for ((binding, (pattern, binders)), (promise, inner)) in group.bindings.iter().zip(heads).zip(insides)
        {
            let value = match promise {
                Some(promise) => self.keep_promise(promise, &binding.value),
                None => self.function(&binding.parameters, binding.annotation.as_ref(), &binding.value, None),
            };
            self.add_binding(
                id,
                Binding { binders, patterns: vec![pattern], value, span: binding.span, inner },
            );
        }
        self.leave(outer);
        self.names.bound_type_variables.truncate(outer_variables);
        self.enter(&binders);
        match self.language.recursion {
            _ if !group.recursive => {}
            // The steps speak of recursion only where there is some.
            Recursion::Implicit => self.drop_idle_recursion(id),
            Recursion::Unchecked | Recursion::Grouped => {}
            Recursion::Guarded => self.check_recursion(id),
        }
        open.push((id, outer));
        self.define_aliases(aliases, open);
        id
    }

    /// A binding's scheme annotation, and its name's twin if it is polymorphic within its own definition.
    fn inside<'t>(
        &mut self,
        id: DefinitionId,
        is_iterated: bool,
        binding: &'t tree::Binding,
    ) -> (Option<Promise<'t>>, Option<BinderId>) {
        let promise = self.promise(id, binding);
        let origin = Origin::Inner { scheme: promise.as_ref().map(|promise| promise.scheme) };
        let name = sole_name(&binding.pattern).filter(|_| is_iterated || promise.is_some());
        (promise, name.map(|(name, span)| self.binder(name, span, origin)))
    }

    fn drop_idle_recursion(&mut self, id: DefinitionId) {
        let definition = &mut self.kernel.definitions[id];
        let binders: Vec<_> = definition.binders().chain(definition.inner_binders()).collect();
        let mut nodes = ids(definition.nodes.clone());
        if !nodes.any(
            |node| matches!(self.kernel.nodes[node].form, Form::Var(binder) if binders.contains(&binder)),
        ) {
            definition.recursive = false;
            definition.bindings.iter_mut().for_each(|binding| binding.inner = None);
        }
    }

    fn check_heads(&mut self, group: &Group, binders: &[BinderId]) {
        let mut seen = FxHashSet::default();
        let mut named = binders
            .iter()
            .map(|&binder| &self.kernel.binders[binder])
            .filter(|binder| binders.len() > 1 && !binder.name.is_empty());
        if let Some(binder) = named.find(|binder| !seen.insert(&binder.name)) {
            let place = self.language.semantics.word("this `let`");
            let (span, message) = (binder.span, format!("`{}` is defined twice in {place}.", binder.name));
            self.report(ErrorKind::Declaration, span, message);
        }
        if let Some(binding) =
            group.bindings.iter().find(|binding| group.recursive && sole_name(&binding.pattern).is_none())
        {
            let message = "`let rec` can define only names, not patterns.".into();
            self.report(ErrorKind::Declaration, binding.pattern.span, message);
        }
    }
}

fn sole_name(pattern: &Pattern) -> Option<(&str, Span)> {
    match &pattern.kind {
        PatternKind::Var(name) => Some((name, pattern.span)),
        PatternKind::Alias(inner, name) if inner.kind == PatternKind::Wildcard => {
            Some((&name.text, pattern.span))
        }
        PatternKind::Annotated(inner, _) => sole_name(inner),
        _ => None,
    }
}

fn is_function(binding: &tree::Binding) -> bool {
    let mut value = &binding.value;
    while let ExprKind::Annotated(inner, _) = &value.kind {
        value = inner;
    }
    !binding.parameters.is_empty() || matches!(value.kind, ExprKind::Fun(..) | ExprKind::Function(_))
}

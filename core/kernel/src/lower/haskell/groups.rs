//! The declarations of one block, sorted into groups: those that use each other are inferred together, after
//! all that they use. A name with a signature may be used anywhere, so it ties nothing together.

use super::super::definitions::Open;
use super::Haskell;
use super::dependencies::{FreeNames, components, pattern_variables};
use super::patterns::Bound;
use crate::{
    BinderId, Binding, BindingGroup, Construct, DefinitionId, DefinitionKind, ErrorKind, Form, NodeId,
    Origin, Primitive, Signature, Span, Sugar, TypeTerm, TypeTermId,
};
use rustc_hash::FxHashMap;
use typewalk_syntax::haskell::tree::{Declaration, Equation, Expr, Scheme};
use typewalk_syntax::tree::Name;

/// The equations of one name, or one binding of a pattern.
pub struct Function<'t> {
    pub equations: Vec<&'t Equation>,
    pub span: Span,
}

/// A scheme that a definition must have, with the names of its parameters.
pub struct Promise {
    scheme: TypeTermId,
    pub variables: Vec<Name>,
    span: Span,
}

/// A name's signature, and the binder that its uses refer to. A wrong signature promises nothing.
struct Signed<'t> {
    written: &'t Scheme,
    promise: Option<Promise>,
    binder: BinderId,
}

impl Promise {
    pub fn new(scheme: TypeTermId, variables: &[&Name], span: Span) -> Promise {
        Promise { scheme, variables: variables.iter().map(|&name| name.clone()).collect(), span }
    }
}

impl<'t> Function<'t> {
    pub fn all(declarations: &'t [Declaration]) -> Vec<Function<'t>> {
        let (mut functions, mut last): (Vec<Function>, _) = (Vec::new(), None);
        for declaration in declarations {
            let Declaration::Equation(equation) = declaration else {
                last = None;
                continue;
            };
            let name = equation.name.as_ref().map(|name| &name.text);
            match functions.last_mut().filter(|_| name.is_some() && name == last) {
                Some(function) => {
                    function.equations.push(equation);
                    function.span = function.span.to(equation.span);
                }
                None => functions.push(Function { equations: vec![equation], span: equation.span }),
            }
            last = name;
        }
        functions
    }

    fn name(&self) -> Option<&'t Name> {
        self.equations[0].name.as_ref()
    }

    fn names(&self) -> Vec<(&'t str, Span)> {
        let mut names = Vec::from_iter(self.name().map(|name| (&*name.text, name.span)));
        if names.is_empty() {
            pattern_variables(&self.equations[0].patterns[0], &mut |name, at| names.push((name, at.span)));
        }
        names
    }
}

impl<'t> Haskell<'t> {
    /// Brings a block's names into scope. A local block leaves its definitions `open`; those of the top level
    /// become phrases.
    pub(super) fn block(&mut self, declarations: &'t [Declaration], mut open: Option<&mut Open>) {
        let (functions, is_top) = (Function::all(declarations), open.is_none());
        let mut owners = FxHashMap::default();
        for (index, function) in functions.iter().enumerate() {
            for (name, span) in function.names() {
                if *owners.entry(name).or_insert(index) != index {
                    let message =
                        format!("`{name}` is defined twice. A function's equations must stand together.");
                    self.ill_formed(span, message);
                }
            }
            if is_top {
                self.end_phrase(function.span, None);
            }
        }
        let signatures =
            self.signatures(declarations, &|name| owners.get(name).map(|&it| &functions[it]), is_top);
        let is_inferred =
            |function: &Function| function.name().is_none_or(|it| !signatures.contains_key(&*it.text));
        let uses = functions.iter().map(|function| {
            let mut free = FreeNames::default();
            function.equations.iter().for_each(|equation| free.equation(equation));
            let used = free.found.into_iter().filter_map(|name| owners.get(self.own_name(name)).copied());
            used.filter(|&other| is_inferred(&functions[other])).collect()
        });
        let uses: Vec<Vec<usize>> = uses.collect();
        // A name that is inferred gets its binder, and so its fixity, with its group.
        let known = |this: &Self, name: &str| match signatures.get(name) {
            Some(signed) if owners.get(name).is_none_or(|&it| !is_inferred(&functions[it])) => {
                Some(signed.binder)
            }
            _ => this.top[0].get(name).copied().filter(|_| is_top && !owners.contains_key(name)),
        };
        let fixities = self.declare_fixities(declarations, &known);
        if let Some((name, _)) = fixities.iter().find(|(name, _)| !owners.contains_key(&*name.text)) {
            self.ill_formed(name.span, format!("`{}` has a fixity, but no definition beside it.", name.text));
            if is_top {
                self.end_phrase(name.span, None);
            }
        }
        for group in components(&uses) {
            let (first, outer) = (&functions[group[0]], self.base.names.scope);
            let id = match first.name().and_then(|name| Some((name, signatures.get(&*name.text)?))) {
                Some((name, Signed { written, promise: Some(promise), binder })) => {
                    let id = self.signed_function(first, &name.text, Some(*binder), promise);
                    let kernel = &mut self.base.kernel;
                    kernel
                        .classes
                        .written
                        .insert(kernel.definitions[id].bindings[0].binders[0], written.to_string());
                    id
                }
                Some(_) => continue,
                None => {
                    let members: Vec<_> = group.iter().map(|&index| &functions[index]).collect();
                    let is_recursive = group.len() > 1 || uses[group[0]].contains(&group[0]);
                    let named = &mut |this: &mut Self, name: &Name, binder| {
                        let fixity = fixities.iter().find(|(it, _)| it.text == name.text);
                        this.fixities.extend(fixity.map(|&(_, fixity)| (binder, fixity)));
                        if is_top {
                            this.define_top(name, binder);
                        }
                    };
                    self.inferred_group(&members, (is_recursive, is_top), &signatures, named)
                }
            };
            match &mut open {
                Some(open) => open.push((id, outer)),
                None => self.end_phrase(self.base.kernel.definitions[id].span, Some(id)),
            }
        }
    }

    /// Gives the fixities of the names that `known` has no binder for.
    pub(super) fn declare_fixities(
        &mut self,
        declarations: &'t [Declaration],
        known: &dyn Fn(&Self, &str) -> Option<BinderId>,
    ) -> Vec<(&'t Name, typewalk_syntax::haskell::tree::Fixity)> {
        let mut left = Vec::new();
        for declaration in declarations {
            let Declaration::Fixity(fixity, names) = declaration else { continue };
            for name in names {
                match known(self, &name.text) {
                    Some(binder) => drop(self.fixities.insert(binder, *fixity)),
                    None => left.push((name, *fixity)),
                }
            }
        }
        left
    }

    fn signatures<'f>(
        &mut self,
        declarations: &'t [Declaration],
        definition: &dyn Fn(&str) -> Option<&'f Function<'t>>,
        is_top: bool,
    ) -> FxHashMap<&'t str, Signed<'t>>
    where
        't: 'f,
    {
        let mut signatures = FxHashMap::default();
        for declaration in declarations {
            let Declaration::Signature(names, written) = declaration else { continue };
            let (scheme, variables) = self.scheme_in(None, written);
            let is_wrong = self.base.fault.is_some();
            let scheme = if is_wrong { self.base.kernel.types.parameter(0) } else { scheme };
            for name in names {
                let (text, function) = (&name.text, definition(&name.text));
                let origin = match function {
                    Some(_) => Origin::Inner { scheme: Some(scheme) },
                    None => Origin::Declared { scheme, prelude: false },
                };
                if function.is_none() && (!is_top || self.module.name.is_some()) {
                    self.ill_formed(
                        name.span,
                        format!("`{text}` has a signature, but no definition beside it."),
                    );
                }
                let binder = self.base.binder(text, name.span, origin);
                self.name_variables(binder, &variables);
                let promise = (!is_wrong).then(|| Promise::new(scheme, &variables, written.span));
                if signatures.insert(&**text, Signed { written, promise, binder }).is_some() {
                    self.ill_formed(name.span, format!("`{text}` has two signatures."));
                }
                if function.is_none_or(|function| function.name().is_some()) {
                    self.base.enter(&[binder]);
                    if is_top {
                        self.define_top(name, binder);
                    }
                }
                if is_top && self.is_main(text) && !is_wrong && !self.may_be_action(scheme) {
                    let message =
                        "`main` is what the program runs, so its type must be an action, such as `IO ()`.";
                    self.report(ErrorKind::Mismatch, written.span, message.into());
                }
            }
            if is_top {
                self.end_phrase(names[0].span.to(written.span), None);
            }
        }
        signatures
    }

    fn is_main(&self, name: &str) -> bool {
        name == "main"
            && !self.module.is_session
            && self.module.name.as_ref().is_none_or(|it| it.text == "Main")
    }

    fn may_be_action(&self, scheme: TypeTermId) -> bool {
        let types = &self.base.kernel.types;
        let TypeTerm::Apply(head, _) = *types.type_term(self.split(scheme).0) else { return true };
        head == self.head_of(self.type_names[1]["IO"]) || Some(head) == types.application
    }

    fn inferred_group(
        &mut self,
        functions: &[&Function<'t>],
        (is_recursive, is_top): (bool, bool),
        signatures: &FxHashMap<&'t str, Signed<'t>>,
        named: &mut dyn FnMut(&mut Self, &Name, BinderId),
    ) -> DefinitionId {
        let span = functions.iter().fold(functions[0].span, |span, function| span.to(function.span));
        let id = self.base.start_definition(DefinitionKind::Let, span);
        self.base.kernel.definitions[id].recursive = is_recursive;
        let mut heads = Vec::new();
        for (index, function) in (0..).zip(functions) {
            let mut bound = Bound::new(Origin::Defined(id, index));
            for (name, span) in function.names() {
                let Some(promise) = signatures.get(name).and_then(|it| it.promise.as_ref()) else { continue };
                if !promise.variables.is_empty() {
                    let message =
                        "Typewalk does not support a polymorphic signature for a variable of a pattern.";
                    self.report(ErrorKind::Unsupported, span, message.into());
                }
                bound.annotations.push((name, promise.scheme));
            }
            let pattern = match function.name() {
                Some(name) => self.bind(&name.text, name.span, &mut bound),
                None => self.pattern(&function.equations[0].patterns[0], &mut bound),
            };
            for &binder in &bound.binders {
                let own = &self.base.kernel.binders[binder];
                named(self, &Name { text: own.name.clone(), span: own.span }, binder);
            }
            heads.push((pattern, bound.binders));
        }
        let binders: Vec<_> = heads.iter().flat_map(|(_, binders)| binders.iter().copied()).collect();
        let (before, after) = binders.split_at(if is_recursive { binders.len() } else { 0 });
        self.base.enter(before);
        for (function, (pattern, binders)) in functions.iter().zip(heads) {
            let mut value = self.function(function);
            if is_top && function.name().is_some_and(|name| self.is_main(&name.text)) {
                let (io, result) = (self.head_of(self.type_names[1]["IO"]), self.parameters(0..1));
                let action = self.base.kernel.types.apply(io, &result);
                value = self.annotation(value, action);
            }
            self.base.add_binding(id, Binding::new(binders, vec![pattern], value, function.span));
        }
        self.base.enter(after);
        let has_parameters = |it: &&Function| it.name().is_some() && !it.equations[0].patterns.is_empty();
        let is_free = self.module.is_session || functions.iter().all(has_parameters);
        let group = if is_free { BindingGroup::Inferred } else { BindingGroup::Restricted };
        self.base.kernel.classes.groups.insert(id, group);
        id
    }

    pub(super) fn annotation(&mut self, node: NodeId, ty: TypeTermId) -> NodeId {
        let span = self.base.kernel.nodes[node].span;
        self.base.primitive(Primitive::new(Construct::Annotation, &[ty], ty), vec![node], span)
    }

    fn function(&mut self, function: &Function<'t>) -> NodeId {
        let (first, mut equations) = (function.equations[0], Vec::new());
        let Some(Name { text, .. }) = &first.name else { return self.body(&first.body) };
        for equation in &function.equations {
            let (count, usual) = (equation.patterns.len(), first.patterns.len());
            if count != usual {
                let (count, usual) = (super::super::arguments(count), super::super::arguments(usual));
                let message = format!(
                    "This equation gives `{text}` {count}, but the first gives it {usual}. All must have the same \
                     number. A constructor with its fields needs parentheses, as in `(Just x)`."
                );
                self.ill_formed(equation.span, message);
            } else if count == 0 && !equations.is_empty() {
                self.ill_formed(
                    equation.span,
                    format!("`{text}` is defined twice. A name's value cannot change."),
                );
            }
            equations.push(self.lambda(&equation.patterns, None, &mut |this| this.body(&equation.body)));
        }
        self.alternatives(Sugar::Equations, equations, function.span)
    }

    /// A method's binder has no `name`, since nothing refers to it.
    pub(super) fn signed_function(
        &mut self,
        function: &Function<'t>,
        name: &str,
        inner: Option<BinderId>,
        promise: &Promise,
    ) -> DefinitionId {
        let id = self.base.start_definition(DefinitionKind::Let, function.span);
        let span = function.name().map_or(function.span, |name| name.span);
        let binder = self.base.binder(name, span, Origin::Defined(id, 0));
        let pattern = self.base.add(Form::Bound(binder), span);
        let value = self.function(function);
        let value = self.keep(id, promise, value);
        self.base.kernel.nodes[value].span = function.span;
        self.base.add_binding(
            id,
            Binding { inner, ..Binding::new(vec![binder], vec![pattern], value, function.span) },
        );
        id
    }

    /// Makes a definition's value have the promised type, with the promise's variables rigid.
    fn keep(&mut self, id: DefinitionId, promise: &Promise, value: NodeId) -> NodeId {
        let variables = self.base.type_binders(&promise.variables);
        let types = &mut self.base.kernel.types;
        let named: Vec<_> =
            variables.iter().map(|&variable| types.intern(TypeTerm::Named(variable))).collect();
        let scheme = types.substitute(promise.scheme, &named);
        let (ty, context) = self.split(scheme);
        let definition = &mut self.base.kernel.definitions[id];
        // The teaching algorithms have no rigid variables, and are asked afterwards if these stayed apart.
        if self.is_simple && definition.kind == DefinitionKind::Let {
            definition.type_variables.clone_from(&variables);
        } else if !variables.is_empty() {
            definition.rigid.clone_from(&variables);
            self.uses_classes(promise.span);
        }
        let signature = Signature { variables, context, span: promise.span };
        self.base.kernel.classes.groups.insert(id, BindingGroup::Signed(signature));
        self.annotation(value, ty)
    }

    /// `e :: σ` is `let v :: σ; v = e in v`.
    pub(super) fn annotated(&mut self, value: &'t Expr, written: &'t Scheme, span: Span) -> NodeId {
        let (scheme, variables) = self.scheme_in(None, written);
        let id = (!variables.is_empty()).then(|| self.base.start_definition(DefinitionKind::Forall, span));
        let value = self.expression(value);
        let annotated = match id {
            Some(id) => self.keep(id, &Promise::new(scheme, &variables, written.span), value),
            None => self.annotation(value, scheme),
        };
        self.base.kernel.nodes[annotated].span = span;
        let Some(id) = id else { return annotated };
        let binder = self.base.binder("", span, Origin::Defined(id, 0));
        self.base.add_binding(id, Binding::new(vec![binder], Vec::new(), annotated, span));
        let instance = self.base.add(Form::Var(binder), span);
        self.base.add(Form::Let(id, vec![instance]), span)
    }

    pub(super) fn top_expressions(&mut self, declarations: &'t [Declaration]) {
        for declaration in declarations {
            let Declaration::Expression(expression) = declaration else { continue };
            let span = expression.span;
            let id = self.base.start_definition(DefinitionKind::Expression, span);
            let binders = vec![self.base.binder("", span, Origin::Defined(id, 0))];
            let value = self.expression(expression);
            self.base.add_binding(id, Binding::new(binders, Vec::new(), value, span));
            self.end_phrase(span, Some(id));
        }
    }
}

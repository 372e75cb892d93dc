//! Structures, `open`, `include` and functors.

use super::scope::{Closure, Meaning, Module, ModuleId, Space};
use super::signatures::Reading;
use super::{Flat, Purpose, Resolver};
use crate::flat_name::Path;
use crate::limits::{MODULE_DEPTH, MODULE_WORK};
use crate::{ErrorKind, Span};
use std::mem::{replace, take};
use typewalk_syntax::tree::{
    Binding, Expr, ExprKind, FunctorParameter, Group, Literal, ModuleExpr, ModuleItem, ModuleKind,
    ModuleTypeKind, Name, Pattern, PatternKind, Phrase, PhraseKind,
};

impl Resolver {
    pub(super) fn module_item(&mut self, item: &mut ModuleItem) {
        match item {
            ModuleItem::Module(name, module) => {
                let module = self.module(module, &self.path.child(&name.text));
                self.claim(Space::Module, name);
                self.add_item((Space::Module, name.text.clone()), Meaning::Module(module));
            }
            ModuleItem::Signature(name, ty) => self.define_signature(name, ty),
            ModuleItem::Scoping(scoping) => self.scoping(scoping),
            // Its names are in scope already.
            ModuleItem::Open(ModuleExpr { kind: ModuleKind::Path(name), .. })
                if name.text == "Stdlib" && self.find(Space::Module, "Stdlib").is_err() => {}
            ModuleItem::Open(module) | ModuleItem::Include(module) => {
                let (span, path) =
                    (module.span, if self.path.is_top() { self.path.child("_") } else { self.path.clone() });
                let module = self.module(module, &path);
                self.open(module, matches!(item, ModuleItem::Include(_)), span);
            }
        }
    }

    /// Brings a module's items into scope, and if `is_included`, into the structure in hand.
    pub(super) fn open(&mut self, module: ModuleId, is_included: bool, span: Span) {
        match &*self.modules[module].clone() {
            Module::Structure(_, items) if !self.is_spent() => {
                self.work += items.len() / 2;
                for (key, meaning) in items {
                    if is_included && key.0 != Space::Constructor && self.own.contains(key) {
                        self.repeated(key.0, &Name { text: key.1.clone(), span });
                    }
                    self.bind(key.clone(), meaning.clone(), is_included);
                }
            }
            Module::Structure(..) | Module::Unknown => {}
            _ => self.report(
                ErrorKind::Declaration,
                span,
                "This is a functor. Apply it to a module first.".into(),
            ),
        }
    }

    /// `let open …` or `let module …`. Its definitions become a `let`. If it declares anything, lowering gets all its
    /// phrases from [`Resolver::take_local`]; for a run, and in Standard ML, the declarations go before the phrase.
    pub(super) fn local_module(&mut self, expression: &mut Expr) {
        let ExprKind::Within(mut item, mut body) =
            replace(&mut expression.kind, ExprKind::Literal(Literal::Unit))
        else {
            return;
        };
        let outer = (take(&mut self.flat), take(&mut self.path), replace(&mut self.is_local, true));
        self.module_item(&mut item);
        let mut inner = take(&mut self.flat);
        (self.flat, self.path, self.is_local) = outer;
        if !self.is_local {
            self.flat.append(&mut self.lifted);
        }
        for flat in &mut inner {
            if let Flat::Phrase(Phrase { kind, span }) = flat
                && let PhraseKind::Expr(value) = kind
            {
                let value = replace(value, Expr { kind: ExprKind::Literal(Literal::Unit), span: *span });
                let pattern = Pattern { kind: PatternKind::Wildcard, span: *span };
                let binding =
                    Binding { pattern, parameters: Vec::new(), annotation: None, value, span: *span };
                *kind = PhraseKind::Let(Group {
                    recursive: false,
                    bindings: vec![binding],
                    scopes: Vec::new(),
                    span: *span,
                });
            }
        }
        let lifted = self.flat.len();
        self.expression(&mut body);
        let later = self.flat.split_off(lifted);
        let is_definition =
            |flat: &Flat| matches!(flat, Flat::Phrase(Phrase { kind: PhraseKind::Let(_), .. }));
        if self.purpose == Purpose::Typing && !self.shares_names() && !inner.iter().all(is_definition) {
            let (text, span) =
                (self.locals.len().to_string().into(), Span { end: body.span.start, ..expression.span });
            *item = ModuleItem::Open(ModuleExpr { kind: ModuleKind::Path(Name { text, span }), span });
            self.locals.push(inner);
            self.flat.extend(later);
            expression.kind = ExprKind::Within(item, body);
            return;
        }
        let (mut groups, datatypes) = (Vec::new(), self.local_datatypes(&inner));
        for flat in inner {
            match flat {
                Flat::Phrase(Phrase { kind: PhraseKind::Let(group), .. })
                | Flat::MatchValue(_, Phrase { kind: PhraseKind::Let(group), .. }) => groups.push(group),
                declaration => self.flat.push(declaration),
            }
        }
        self.flat.extend(later);
        super::sml::confine(datatypes, &mut groups);
        let span = expression.span;
        *expression = match groups.is_empty() {
            // Even so, a `let` is no value there.
            true if self.language.semantics.has_syntactic_values => {
                Expr { kind: ExprKind::Sequence(vec![*body]), span }
            }
            true => *body,
            false => Expr { kind: ExprKind::Let(groups, body), span },
        };
    }

    /// Runs `resolve` one level deeper, within the limits. What it brings into scope stays inside.
    pub(super) fn nested(&mut self, resolve: impl FnOnce(&mut Self) -> ModuleId) -> ModuleId {
        self.work += if self.depth < MODULE_DEPTH { 1 } else { MODULE_WORK };
        if self.is_spent() {
            return self.add_module(Module::Unknown);
        }
        let outer = self.scope.len();
        self.depth += 1;
        let module = resolve(self);
        self.depth -= 1;
        self.scope.truncate(outer);
        module
    }

    /// The structure of the items that `fill` adds.
    pub(super) fn structure(&mut self, path: &Path, fill: impl FnOnce(&mut Self)) -> ModuleId {
        let outer = (replace(&mut self.path, path.marked(&mut self.marks)), take(&mut self.items));
        let own = take(&mut self.own);
        fill(self);
        self.own = own;
        let structure =
            Module::Structure(replace(&mut self.path, outer.0), replace(&mut self.items, outer.1));
        self.add_module(structure)
    }

    /// `path` is where any new names go.
    fn module(&mut self, module: &mut ModuleExpr, path: &Path) -> ModuleId {
        let span = module.span;
        self.nested(|resolver| match &mut module.kind {
            ModuleKind::Path(name) => resolver.named(Space::Module, name),
            ModuleKind::Structure(phrases) => resolver
                .structure(path, |resolver| take(phrases).into_iter().for_each(|it| resolver.phrase(it))),
            ModuleKind::Sealed(inner, ty) => {
                let inner = resolver.module(inner, path);
                let view = resolver.signature(ty, Reading::Match(inner), path);
                if resolver.purpose == Purpose::Typing { resolver.seal(ty, path) } else { view }
            }
            ModuleKind::Transparent(inner, ty) => {
                let inner = resolver.module(inner, path);
                resolver.signature(ty, Reading::Argument(inner), path)
            }
            ModuleKind::Functor(parameter, body) => {
                let tree = ModuleExpr { kind: ModuleKind::Functor(parameter.clone(), body.clone()), span };
                let captured = resolver.check_once(|resolver| {
                    resolver.assume(parameter);
                    resolver.module(body, path);
                });
                resolver.add_module(Module::Functor(Closure {
                    tree,
                    captured,
                    is_library: resolver.library_use.is_some(),
                }))
            }
            ModuleKind::Apply(functor, argument) => {
                let functor = resolver.module(functor, path);
                let parameter =
                    parameter_of(&resolver.modules[functor]).map_or("_", |(name, _)| shown_name(name));
                let at = path.child(parameter);
                let argument = argument.as_mut().map(|argument| resolver.argument(argument, &at));
                match argument
                    .filter(|&argument| resolver.is_local && resolver.has_global_types(functor, argument))
                {
                    Some(_) => resolver.apply_outside(functor, argument, path, span),
                    None => resolver.apply(functor, argument, path, span),
                }
            }
        })
    }

    /// What is left of a structure under a signature.
    fn seal(&mut self, ty: &typewalk_syntax::tree::ModuleType, path: &Path) -> ModuleId {
        let module = self.signature(ty, Reading::Abstract, path);
        if let (Module::Structure(_, items), None) = (&*self.modules[module].clone(), self.library_use) {
            for meaning in items.values() {
                if let Meaning::Type(flat, _) = meaning {
                    self.emit(Flat::Seal(Name { text: flat.clone(), span: ty.span }));
                }
            }
        }
        module
    }

    /// As in OCaml, the types of `Set.Make (Int)` are known outside a `let module`, since both modules are. Only a
    /// functor with a signature for its result can be applied out there, as that defines no value.
    fn has_global_types(&self, functor: ModuleId, argument: ModuleId) -> bool {
        let is_sealed = matches!(&*self.modules[functor], Module::Functor(Closure { tree, .. })
            if matches!(&tree.kind, ModuleKind::Functor(_, body) if matches!(body.kind, ModuleKind::Sealed(..))));
        let is_global = |module| !self.local_modules.contains(&module) || self.is_from_library(module);
        self.purpose == Purpose::Typing && is_sealed && is_global(functor) && is_global(argument)
    }

    fn apply_outside(
        &mut self,
        functor: ModuleId,
        argument: Option<ModuleId>,
        path: &Path,
        span: Span,
    ) -> ModuleId {
        let inside = take(&mut self.flat);
        self.is_local = false;
        let result = self.apply(functor, argument, path, span);
        self.is_local = true;
        self.lifted.append(&mut replace(&mut self.flat, inside));
        result
    }

    /// A structure that is written in place has no name, and so neither have its abbreviations.
    fn argument(&mut self, argument: &mut ModuleExpr, path: &Path) -> ModuleId {
        let module = self.module(argument, path);
        if let (ModuleKind::Structure(_), Module::Structure(own, items)) =
            (&argument.kind, &*self.modules[module].clone())
        {
            for ((_, name), meaning) in items {
                if let Meaning::Type(flat, _) = meaning
                    && *flat == own.name(name)
                {
                    self.emit(Flat::Unname(Name {
                        text: flat.clone(),
                        span: self.library_use.unwrap_or(argument.span),
                    }));
                }
            }
        }
        module
    }

    /// Resolves the text of a closure where it stands, so that its mistakes are found even if it is never used.
    pub(super) fn check_once(&mut self, resolve: impl FnOnce(&mut Self)) -> super::Items {
        let was_rehearsal = self.is_rehearsal;
        self.is_rehearsal |= self.is_replay || self.purpose == Purpose::Running;
        let captured = self.capture(resolve);
        self.is_rehearsal = was_rehearsal;
        captured
    }

    /// Brings a functor's parameter into scope, with nothing known of it but its signature.
    pub(super) fn assume(&mut self, parameter: &FunctorParameter) -> Option<ModuleId> {
        let (name, ty) = parameter.as_deref()?;
        let module = self.signature(ty, Reading::Abstract, &Path::default().child(shown_name(name)));
        self.enter_parameter(name, module);
        Some(module)
    }

    /// A parameter with no name is opened.
    fn enter_parameter(&mut self, name: &Name, module: ModuleId) {
        match name.text.is_empty() {
            true => self.open(module, false, name.span),
            false => self.bind((Space::Module, name.text.clone()), Meaning::Module(module), false),
        }
    }

    pub(super) fn apply(
        &mut self,
        functor: ModuleId,
        argument: Option<ModuleId>,
        path: &Path,
        span: Span,
    ) -> ModuleId {
        let mut path = path.clone();
        if let Some(&earlier) = argument.and_then(|argument| self.applications.get(&(functor, argument))) {
            match &*self.modules[earlier] {
                _ if self.purpose == Purpose::Typing => return earlier,
                Module::Structure(first, _) => path = path.with_types_of(first),
                _ => {}
            }
        }
        let result = self.nested(|resolver| match &*resolver.modules[functor].clone() {
            Module::Functor(closure) => resolver.within(closure, span, |resolver, tree| {
                let ModuleKind::Functor(parameter, body) = &tree.kind else {
                    unreachable!("it is a functor")
                };
                resolver.pass(parameter, argument, span);
                match &body.kind {
                    // The signature says all that can be known of the result.
                    ModuleKind::Sealed(_, ty) if resolver.purpose == Purpose::Typing => {
                        resolver.seal(ty, &path)
                    }
                    _ => resolver.module(&mut body.clone(), &path),
                }
            }),
            Module::Signature(closure) => resolver.within(closure, span, |resolver, tree| {
                let ModuleTypeKind::Functor(parameter, result) = &tree.kind else {
                    unreachable!("it is a functor")
                };
                resolver.pass(parameter, argument, span);
                resolver.signature(result, Reading::Abstract, &path)
            }),
            Module::Structure(..) => {
                resolver.wrong(span, "This module is not a functor, so it takes no argument.".into())
            }
            Module::Unknown => functor,
        });
        let is_shared = !self.language.semantics.has_generative_functors;
        if let Some(argument) = argument.filter(|_| is_shared && !self.is_rehearsal && !self.is_local) {
            self.applications.entry((functor, argument)).or_insert(result);
        }
        result
    }

    /// Brings a functor's parameter into scope, with the argument's types and the signature's values.
    fn pass(&mut self, parameter: &FunctorParameter, argument: Option<ModuleId>, span: Span) {
        let Some((name, ty)) = parameter.as_deref() else {
            if argument.is_some() {
                self.wrong(span, "This functor takes `()`, and no module.".into());
            }
            return;
        };
        let argument =
            argument.unwrap_or_else(|| self.structure(&Path::default().child(shown_name(name)), |_| {}));
        let module =
            self.signature(ty, Reading::Argument(argument), &Path::default().child(shown_name(name)));
        self.enter_parameter(name, module);
    }

    /// The module or the signature that a path names.
    pub(super) fn named(&mut self, space: Space, name: &Name) -> ModuleId {
        let (text, what) = (&name.text, if space == Space::Module { "module" } else { "signature" });
        let (kind, message) = match self.find(space, text) {
            Ok(Meaning::Module(module)) => return module,
            Err(Some(module)) if matches!(*self.modules[module], Module::Unknown) => return module,
            Err(Some(module)) if !self.is_from_library(module) && !self.has_unknown_module => {
                (ErrorKind::Unbound, format!("There is no {what} `{text}`."))
            }
            _ if space == Space::Signature && !text.contains('.') && !self.has_unknown_module => {
                (ErrorKind::Unbound, format!("The signature `{text}` is not defined."))
            }
            _ => {
                self.has_unknown_module = true;
                self.emit(Flat::UnknownModule(Name {
                    text: text.clone(),
                    span: self.library_use.unwrap_or(name.span),
                }));
                return self.add_module(Module::Unknown);
            }
        };
        self.report(kind, name.span, message);
        self.add_module(Module::Unknown)
    }

    pub(super) fn wrong(&mut self, span: Span, message: String) -> ModuleId {
        self.report(ErrorKind::Declaration, span, message);
        self.add_module(Module::Unknown)
    }
}

fn shown_name(parameter: &Name) -> &str {
    if parameter.text.is_empty() { "Arg" } else { &parameter.text }
}

fn parameter_of(module: &Module) -> Option<&(Name, typewalk_syntax::tree::ModuleType)> {
    match module {
        Module::Functor(Closure {
            tree: ModuleExpr { kind: ModuleKind::Functor(parameter, _), .. }, ..
        }) => parameter.as_deref(),
        _ => None,
    }
}

//! From Haskell to the kernel.
//!
//! A module's declarations may come in any order, so it is lowered whole: its types and classes, then its
//! instances' heads, then its values in groups, each after those that it uses, and last its methods.

mod data;
mod dependencies;
mod expressions;
mod groups;
mod instances;
mod kinds;
mod library;
mod operators;
mod patterns;
mod scope;
mod statements;
mod types;

pub use library::haskell_prelude;

use super::Lowering;
use crate::arena::{Arena, ids};
use crate::limits::{DECLARATION_WORK, DECLARED_TYPE_DEPTH};
use crate::on_demand::needs_full_engine;
use crate::type_term::TypeConstructor;
use crate::{
    BinderId, BindingGroup, DefinitionId, ErrorKind, Features, Form, Given, Kernel, LoweringError, NodeId,
    Phrase, Preset, Span, System, TypeId, Word,
};
use data::Constructor;
use kinds::Kinds;
use library::Library;
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;
use types::NamedType;
use typewalk_syntax::Dialect;
use typewalk_syntax::haskell::parse;
use typewalk_syntax::haskell::tree::{Declaration, Fixity, Module};
use typewalk_syntax::limits::TREE_DEPTH;

struct Haskell<'t> {
    base: Lowering<'t>,
    module: &'t Module,
    library: &'static Library,
    /// Under the preset `haskell-simple`.
    is_simple: bool,
    /// Whether the declaration in hand is the library's, and so sees only the library's types.
    in_library: bool,
    kinds: Kinds,
    named_types: Vec<NamedType<'t>>,
    /// The module's types and classes, then the library's.
    type_names: [FxHashMap<Word, usize>; 2],
    /// The module's top-level values, then the library's constructors and selectors.
    top: [FxHashMap<Word, BinderId>; 2],
    from_library: FxHashMap<usize, BinderId>,
    fixities: FxHashMap<BinderId, Fixity>,
    constructors: FxHashMap<BinderId, Rc<Constructor>>,
    /// For each selector, the constructors that have its field.
    selectors: FxHashMap<BinderId, Vec<Rc<Constructor>>>,
    /// For a class, and a type's head with its number of arguments.
    instances: FxHashMap<(TypeId, TypeId, usize), usize>,
}

/// The kernel of a Haskell text, and how many of its names are unknown.
pub fn read_haskell(given: &Given, source: &str, system: System) -> Result<(Kernel, usize), LoweringError> {
    needs_full_engine();
    let module = parse(source).map_err(LoweringError::from)?;
    let refuse =
        |message: String| Err(LoweringError { kind: ErrorKind::Unsupported, message, span: Span::default() });
    let Features { is_plain, has_classes, .. } = Features::of(system);
    if !is_plain && !has_classes {
        let name = system.name();
        return refuse(format!("The system `{name}` does not cover Haskell. Use the system `hm`."));
    }
    if !given.declarations.is_empty() {
        return refuse(
            "Haskell takes no prelude. Put signatures with no body in the program instead.".into(),
        );
    }
    let mut haskell = Haskell {
        base: Lowering::new(Dialect::Haskell, System::Hm, None, source.len()),
        module: &module,
        library: Library::get(),
        is_simple: given.preset == Preset::HaskellSimple,
        in_library: true,
        kinds: Kinds::new(),
        named_types: Vec::new(),
        type_names: Default::default(),
        top: Default::default(),
        from_library: FxHashMap::default(),
        fixities: FxHashMap::default(),
        constructors: FxHashMap::default(),
        selectors: FxHashMap::default(),
        instances: FxHashMap::default(),
    };
    haskell.check_imports()?;
    haskell.declare_library();
    haskell.lower_module();
    haskell.check_limits()?;
    let (mut kernel, unknown) = haskell.base.finish();
    kernel.classes.last_restricted = last_restricted(&kernel);
    Ok((kernel, unknown))
}

impl<'t> Haskell<'t> {
    fn declare_library(&mut self) {
        let types = &mut self.base.kernel.types;
        let application = TypeConstructor { name: "apply".into(), ..Default::default() };
        types.application = Some(types.constructors.add(application));
        self.declare_types(&self.library.declarations);
        self.declare_structural_instances();
        self.declare_instances(&self.library.declarations);
        self.base.kernel.classes.defaults = ["Integer", "Double"].map(|name| self.library_type(name)).into();
        self.in_library = false;
    }

    fn lower_module(&mut self) {
        let declarations: Vec<_> = self.module.declarations.iter().collect();
        self.declare_types(&declarations);
        let instances = self.declare_instances(&declarations);
        for input in self.inputs() {
            self.block(input, None);
            if self.module.is_session {
                self.top_expressions(input);
            }
        }
        self.define_methods(&declarations, &instances);
        self.check_exports();
        if !self.module.is_session {
            self.top_expressions(&self.module.declarations);
        }
    }

    /// The stretches in which declarations see each other: the whole of a module, or each input of a session.
    fn inputs(&self) -> Vec<&'t [Declaration]> {
        let name = |declaration: &'t Declaration| match declaration {
            Declaration::Signature(names, _) => names.first().map(|name| &name.text),
            Declaration::Equation(equation) => equation.name.as_ref().map(|name| &name.text),
            _ => None,
        };
        let repeats = |it: &Declaration| matches!(it, Declaration::Equation(it) if it.patterns.is_empty());
        let all = &self.module.declarations;
        let (mut inputs, mut start) = (Vec::new(), 0);
        for next in (1..all.len()).filter(|_| self.module.is_session) {
            let is_same = name(&all[next]).is_some() && name(&all[next]) == name(&all[next - 1]);
            if !is_same || repeats(&all[next - 1]) {
                inputs.push(&all[std::mem::replace(&mut start, next)..next]);
            }
        }
        inputs.push(&all[start..]);
        inputs
    }

    fn report(&mut self, kind: ErrorKind, span: Span, message: String) {
        self.base.report(kind, span, message);
    }

    fn ill_formed(&mut self, span: Span, message: String) {
        self.report(ErrorKind::Declaration, span, message);
    }

    fn needs_extension(&mut self, span: Span, what: &str, extension: &str) {
        let message =
            format!("{what} That needs the extension `{extension}`, which Typewalk does not support.");
        self.report(ErrorKind::Unsupported, span, message);
    }

    /// Notes a part of the program that the teaching algorithms do not cover.
    fn uses_classes(&mut self, span: Span) {
        self.base.kernel.classes.are_used = true;
        self.base.kernel.needs_constraints.get_or_insert(span);
    }

    /// Ends a top-level item. One with no definition is kept only if something is wrong with it.
    fn end_phrase(&mut self, span: Span, definition: Option<DefinitionId>) {
        let fault = self.base.fault.take();
        if definition.is_some() || fault.is_some() {
            self.base.kernel.phrases.push(Phrase { span, definition, assumes: Vec::new(), fault });
        }
    }

    /// Chains of operators and runs of statements are flat in the tree, but deep in the kernel.
    fn check_limits(&self) -> Result<(), LoweringError> {
        let kernel = &self.base.kernel;
        let limit = |message, span| Err(LoweringError { kind: ErrorKind::Limit, message, span });
        if kernel.types.overflowed || kernel.types.effort.is_spent() || self.kinds.is_spent() {
            let message = format!(
                "This program's declarations pass a limit: {DECLARED_TYPE_DEPTH} levels in a type with its \
                 synonyms expanded, or {DECLARATION_WORK} visits to their parts."
            );
            return limit(message, Span::default());
        }
        let mut heights: Arena<NodeId, usize> = Arena::filled(kernel.nodes.len(), 0);
        for (id, node) in kernel.nodes.iter() {
            // A walk loops along a run of `let`.
            let is_run = |child| matches!(&node.form, Form::Let(_, bodies) if bodies[..] == [child]);
            let parts = kernel.children(id).into_iter();
            heights[id] = parts.map(|child| heights[child] + usize::from(!is_run(child))).max().unwrap_or(0);
            if heights[id] > TREE_DEPTH {
                let message = format!(
                    "This is past the limit of {TREE_DEPTH} levels, where each operator, argument, parameter \
                     and statement adds one or two. Give some of its parts names."
                );
                return limit(message, node.span);
            }
        }
        Ok(())
    }
}

fn last_restricted(kernel: &Kernel) -> Option<DefinitionId> {
    let (mut unsettled, mut last) = (FxHashSet::default(), None);
    for id in kernel.phrases.iter().filter_map(|phrase| phrase.definition) {
        let (definition, Some(group)) = (&kernel.definitions[id], kernel.classes.groups.get(&id)) else {
            continue;
        };
        let is_unsettled = |node| matches!(kernel.nodes[node].form, Form::Var(it) if unsettled.contains(&it));
        if matches!(group, BindingGroup::Restricted) || ids(definition.nodes.clone()).any(is_unsettled) {
            unsettled.extend(definition.binders());
            last = Some(id);
        }
    }
    last
}

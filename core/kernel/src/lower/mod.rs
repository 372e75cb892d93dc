//! From the syntax tree to the kernel. After a mistake it puts a hole in its place, and goes on.

mod alias;
mod ambiguities;
mod annotations;
mod calls;
mod classes;
mod closing;
mod declarations;
mod definitions;
mod dimensions;
mod explicit;
mod expressions;
mod format;
mod given;
mod groups;
mod haskell;
mod hidden;
mod labels;
mod local_modules;
mod names;
mod namesakes;
mod patterns;
mod polymorphic_fields;
mod records;
mod recursion;
mod restrictions;
mod rows;
mod signatures;
mod sml;
mod sorts;
mod structural;
mod type_expressions;
mod unknown_modules;

pub use haskell::{haskell_prelude, read_haskell};

use super::prelude::Prelude;
use super::{
    BinderId, Construct, DefinitionId, Disambiguation, Form, Kernel, Language, LoweringError, Node, NodeId,
    Origin, Phrase, Place, Primitive, PrimitiveId, Span, Types,
};
use crate::arena::Arena;
use crate::limits::{DECLARATION_WORK, DECLARED_TYPE_DEPTH, DECLARED_TYPE_NODES};
use crate::resolve::{Flat, Purpose, Resolver, shown};
use crate::{ErrorKind, Features, System};
use ambiguities::Strings;
use declarations::Declared;
use definitions::Open;
use hidden::Hidden;
use names::Names;
use rustc_hash::FxHashMap;
use structural::Structures;
use typewalk_syntax::Dialect;
use typewalk_syntax::tree::{self, PhraseKind};

/// It takes a phrase at a time, and keeps nothing of the tree.
pub struct Lowering<'r> {
    kernel: Kernel,
    system: System,
    features: Features,
    hidden: Hidden,
    structures: Structures,
    rows: rows::Rows,
    language: &'static Language,
    prelude: &'static Prelude,
    resolver: Resolver,
    /// Lent to each phrase in turn, so that none allocates.
    flat: Vec<Flat>,
    names: Names,
    declared: Declared,
    signature_ids: FxHashMap<Primitive, PrimitiveId>,
    /// Those of [`Primitive::fixed`], by their number of operands.
    fixed_primitives: FxHashMap<(Construct, usize), PrimitiveId>,
    /// The first mistake in the phrase in hand.
    fault: Option<LoweringError>,
    /// Absent while the kernel is a draft.
    disambiguation: Option<&'r Disambiguation>,
    strings: Strings,
    /// The first binder since the last `;` of Standard ML's top level.
    unit: BinderId,
    restrictions: restrictions::Restrictions,
    unknown_modules: unknown_modules::UnknownModules,
    /// How many flat phrases there have been.
    flats: u32,
}

impl<'r> Lowering<'r> {
    /// `length` is that of the text.
    pub fn new(
        dialect: Dialect,
        system: System,
        disambiguation: Option<&'r Disambiguation>,
        length: usize,
    ) -> Self {
        let kernel = Kernel {
            dialect,
            phrases: Vec::new(),
            nodes: Arena::with_room(length / 3),
            binders: Arena::with_room(length / 12),
            definitions: Arena::with_room(length / 64),
            primitives: Arena::default(),
            types: Types::new(),
            instances: Vec::new(),
            instance_index: Default::default(),
            classes: Default::default(),
            uses_references: false,
            uses_abbreviations: false,
            needs_constraints: None,
            first_row: None,
            annotations: Vec::new(),
            constants: Vec::new(),
            modules: Vec::new(),
            signature_checks: FxHashMap::default(),
            last_uses: FxHashMap::default(),
            clausal: FxHashMap::default(),
            ambiguities: FxHashMap::default(),
            needs_format4: false,
            argument_labels: FxHashMap::default(),
            arrangements: disambiguation.map(|it| it.arrangements.clone()).unwrap_or_default(),
            directives: Vec::new(),
            dependents: Default::default(),
        };
        let mut lowering = Lowering {
            kernel,
            system,
            features: Features::of(system),
            hidden: Hidden::default(),
            structures: Structures::default(),
            rows: rows::Rows::default(),
            language: Language::of(dialect),
            prelude: Language::of(dialect).prelude(),
            resolver: Resolver::new(Language::of(dialect), Purpose::Typing),
            flat: Vec::new(),
            names: Names::default(),
            declared: Declared::default(),
            signature_ids: FxHashMap::default(),
            fixed_primitives: FxHashMap::default(),
            fault: None,
            disambiguation,
            strings: Strings::default(),
            unit: BinderId(0),
            restrictions: Default::default(),
            unknown_modules: Default::default(),
            flats: 0,
        };
        lowering.kernel.types.has_dimensions = lowering.features.has_dimensions;
        lowering.kernel.types.has_format4 = disambiguation.is_some_and(|it| it.has_format4);
        lowering.declare_prelude();
        lowering
    }

    /// After an error, the text has no kernel in this syntax.
    pub fn add_phrase(&mut self, phrase: tree::Phrase) -> Result<(), LoweringError> {
        if let PhraseKind::Module(item) = &phrase.kind {
            match **item {
                tree::ModuleItem::Scoping(tree::Scoping::EndOfUnit) => {
                    self.unit = self.kernel.binders.next_id()
                }
                _ => self.kernel.modules.push(phrase.span),
            }
        }
        let mut flat = std::mem::take(&mut self.flat);
        self.resolver.resolve(phrase, &mut flat)?;
        let added = flat.drain(..).try_for_each(|each| self.add_flat(each));
        self.flat = flat;
        added
    }

    fn add_flat(&mut self, flat: Flat) -> Result<(), LoweringError> {
        let span = flat.span();
        let (mut open, first) = (Open::new(), self.kernel.nodes.next_id());
        self.names.is_dimension.clear();
        self.flats += 1;
        let definition = self.flat(flat, &mut open);
        self.check_restrictions(first);
        if std::mem::take(&mut self.kernel.types.overflowed) {
            let message = format!(
                "With its abbreviations expanded, a type here is past the limit for written types: \
                 {DECLARED_TYPE_DEPTH} levels deep, or {DECLARED_TYPE_NODES} parts in all."
            );
            return Err(LoweringError { kind: ErrorKind::Limit, message, span });
        }
        if self.kernel.types.effort.is_spent() {
            let message = format!(
                "Looking into this program's declarations passes the limit of {DECLARATION_WORK} visits to their \
                 parts. It has very large types that it uses very often, or very many that share a name."
            );
            return Err(LoweringError { kind: ErrorKind::Limit, message, span });
        }
        let fault = self.fault.take();
        if let Some(fault) = fault.as_ref().filter(|fault| fault.kind == ErrorKind::Syntax) {
            return Err(fault.clone());
        }
        let assumes = std::mem::take(&mut self.names.newly_assumed);
        let index = self.kernel.phrases.len();
        self.kernel.phrases.push(Phrase { span, definition, assumes, fault });
        // An alias that is more general than what it matched is a phrase of its own.
        for &(alias, _) in open.iter().skip(1) {
            self.kernel.definitions[alias].nodes.start = first;
            let span = self.kernel.definitions[alias].span;
            self.kernel.phrases.push(Phrase {
                span,
                definition: Some(alias),
                assumes: Vec::new(),
                fault: None,
            });
        }
        self.settle_dependence(index);
        Ok(())
    }

    /// The kernel, and how many of the program's names are unknown in this syntax.
    pub fn finish(mut self) -> (Kernel, usize) {
        self.note_ambiguous_strings();
        self.write_unknown_modules();
        (self.kernel, self.names.unknown.len())
    }

    fn flat(&mut self, flat: Flat, open: &mut Open) -> Option<DefinitionId> {
        match flat {
            Flat::Phrase(phrase) => return self.phrase(&phrase, open),
            Flat::MatchValue(name, phrase) => {
                // The teaching algorithms have their own way to check this one.
                let needs_constraints = self.kernel.needs_constraints;
                let definition = self.phrase(&phrase, open)?;
                self.kernel.needs_constraints = needs_constraints;
                self.kernel.signature_checks.insert(definition, name);
                return Some(definition);
            }
            Flat::MatchType(declaration) => self.match_type(&declaration, false),
            Flat::Reexport(declaration) => self.match_type(&declaration, true),
            Flat::SameType(name, other) => self.require_same_type(&name, &other),
            Flat::UnknownModule(name) => self.unknown_module(&name.text, name.span),
            Flat::Defines(_) => {}
            Flat::Unname(name) => self.unname(&name.text),
            Flat::Seal(name) => self.seal(&name),
            Flat::MatchException(exception) => self.match_exception(&exception),
            Flat::Equality(name, claim) => self.claim_equality(&name, claim),
            Flat::LoweringError(fault) => drop(self.fault.get_or_insert(fault)),
        }
        None
    }

    fn phrase(&mut self, phrase: &tree::Phrase, open: &mut Open) -> Option<DefinitionId> {
        let definition = match &phrase.kind {
            PhraseKind::Let(group) => self.group(group, open),
            PhraseKind::Expr(expression) => self.top_expression(expression),
            PhraseKind::Module(_) => unreachable!("the resolver takes modules out"),
            PhraseKind::Types { recursive, declarations } => {
                self.declare_types(*recursive, declarations);
                return None;
            }
            PhraseKind::Directive(text) => {
                self.directive(text, phrase.span);
                return None;
            }
            PhraseKind::Exception(constructor) => {
                self.declare_exception(constructor);
                return None;
            }
            PhraseKind::Class(class) => {
                self.declare_class(class, phrase.span);
                return None;
            }
            PhraseKind::Instance(premises, conclusion) => {
                self.declare_instance(premises, conclusion, phrase.span);
                return None;
            }
            PhraseKind::Val(name, ty) => {
                let scheme = self.scheme(ty);
                let binder = self.binder(&name.text, name.span, Origin::Declared { scheme, prelude: false });
                self.enter(&[binder]);
                return None;
            }
        };
        let variables = self.take_type_variables();
        self.kernel.definitions[definition].type_variables.extend(variables);
        Some(definition)
    }

    /// See [`super::effort::Effort::allows`].
    fn affords(&self, work: usize) -> bool {
        self.kernel.types.effort.allows(work)
    }

    fn report(&mut self, kind: ErrorKind, span: Span, message: String) {
        self.fault.get_or_insert(LoweringError { kind, message: shown(&message).into(), span });
    }

    /// Adds a node whose children are already there.
    fn add(&mut self, form: Form, span: Span) -> NodeId {
        let id = self.kernel.nodes.next_id();
        let is_value = self.is_value(&form);
        if self.kernel.first_row.is_some()
            && let Form::Fun { arms, .. } = &form
        {
            self.close_rows(&arms.iter().map(|arm| arm.pattern).collect::<Vec<_>>(), false);
        }
        let Kernel { nodes, definitions, .. } = &mut self.kernel;
        let mut place = |child: NodeId, place| nodes[child].place = place;
        match &form {
            Form::Var(_) | Form::Bound(_) => {}
            Form::Fun { arms, .. } => arms.iter().for_each(|arm| {
                place(arm.pattern, Place::Parameter(id));
                place(arm.body, Place::Body(id));
            }),
            Form::App(function, argument) => {
                place(*function, Place::Function(id));
                place(*argument, Place::Argument(id));
            }
            Form::Let(definition, bodies) => {
                definitions[*definition].owner = Some(id);
                bodies.iter().for_each(|&body| place(body, Place::Body(id)));
            }
            Form::Primitive(_, operands) => {
                (0..).zip(operands).for_each(|(index, &operand)| place(operand, Place::Operand(id, index)));
            }
            Form::Exists(_, body) => place(*body, Place::Body(id)),
        }
        nodes.add(Node { form, span, place: Place::Loose, scope: self.names.scope, is_value })
    }

    fn is_value(&self, form: &Form) -> bool {
        let is_value = |node: NodeId| self.kernel.nodes[node].is_value;
        match form {
            Form::Var(_) | Form::Bound(_) | Form::Fun { .. } => true,
            _ if self.language.semantics.has_syntactic_values && !self.may_be_syntactic_value(form) => false,
            Form::App(function, argument) => self.is_raise(*function) && is_value(*argument),
            Form::Let(definition, bodies) => {
                self.kernel.parts(*definition).chain(bodies.iter().copied()).all(is_value)
            }
            Form::Primitive(signature, operands) => {
                self.kernel.primitives[*signature].construct.is_value(operands, is_value)
            }
            Form::Exists(_, body) => is_value(*body),
        }
    }

    fn is_raise(&self, node: NodeId) -> bool {
        self.prelude_name(node).is_some_and(|name| matches!(name, "raise" | "raise_notrace"))
    }

    /// The name of the prelude's value that a node is.
    fn prelude_name(&self, node: NodeId) -> Option<&str> {
        let Form::Var(binder) = self.kernel.nodes[node].form else { return None };
        let binder = &self.kernel.binders[binder];
        matches!(binder.origin, Origin::Declared { prelude: true, .. }).then_some(&binder.name)
    }

    fn signature_id(&mut self, signature: Primitive) -> PrimitiveId {
        *self.signature_ids.entry(signature).or_insert_with_key(|signature| {
            let Kernel { types, primitives, uses_references, uses_abbreviations, .. } = &mut self.kernel;
            *uses_abbreviations |=
                signature.type_terms().any(|type_term| types.expanded(type_term) != type_term);
            *uses_references |= signature.type_terms().any(|type_term| types.mentions_mutable(type_term));
            primitives.add(signature.clone())
        })
    }

    fn primitive(&mut self, signature: Primitive, operands: Vec<NodeId>, span: Span) -> NodeId {
        self.note_dependence(None, signature.type_terms(), span);
        let id = self.signature_id(signature);
        self.add(Form::Primitive(id, operands), span)
    }

    fn fixed(&mut self, construct: Construct, operands: Vec<NodeId>, span: Span) -> NodeId {
        let key = (construct, operands.len());
        let id = self.fixed_primitives.get(&key).copied().unwrap_or_else(|| {
            let signature = Primitive::fixed(&mut self.kernel.types, key.0.clone(), operands.len());
            let id = self.signature_id(signature);
            self.fixed_primitives.insert(key, id);
            id
        });
        self.add(Form::Primitive(id, operands), span)
    }

    fn hole(&mut self, operands: Vec<NodeId>, span: Span) -> NodeId {
        self.fixed(Construct::Hole, operands, span)
    }

    fn variable(&mut self, binder: BinderId, span: Span) -> NodeId {
        self.note_dependence(Some(binder), self.kernel.binders[binder].declared().into_iter(), span);
        if let Origin::Declared { scheme, .. } = self.kernel.binders[binder].origin {
            self.kernel.uses_references |= self.kernel.types.mentions_mutable(scheme);
            self.kernel.uses_abbreviations |= self.kernel.types.expanded(scheme) != scheme;
            self.strings.missing_formats += isize::from(self.format_position(scheme).is_some());
        }
        if self.has_sorts() && binder >= self.unit {
            self.kernel.last_uses.insert(binder, self.kernel.nodes.next_id());
        }
        self.add(Form::Var(binder), span)
    }
}

/// "1 argument", "2 arguments".
fn arguments(count: usize) -> String {
    match count {
        0 => "no argument".into(),
        1 => "1 argument".into(),
        _ => format!("{count} arguments"),
    }
}

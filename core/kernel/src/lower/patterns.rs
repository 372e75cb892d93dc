//! Patterns, as terms whose variables are `Bound`.

use super::Lowering;
use super::alias::Alias;
use super::structural::Use;
use crate::ErrorKind;
use crate::sorting::SharedSort;
use crate::{BinderId, Construct, Form, NodeId, Origin, Primitive, Span, TypeId, Word};
use rustc_hash::FxHashMap;
use typewalk_syntax::tree::{Literal, Name, Pattern, PatternKind};

/// What a pattern binds.
pub struct Bindings {
    pub origin: Origin,
    pub binders: Vec<BinderId>,
    pub opens: Vec<TypeId>,
    /// Aliases to define after the pattern. `None` where there is no place for that.
    pub aliases: Option<Vec<Alias>>,
    /// The names bound so far, in this alternative.
    names: Vec<Word>,
    /// Whether each name is in `names`, and its binder, which the alternatives of an or-pattern share.
    pub by_name: FxHashMap<Word, (bool, BinderId)>,
    pub in_alternative: bool,
    /// Whether `exception` may stand here.
    pub may_catch: bool,
}

impl Bindings {
    pub fn new(origin: Origin) -> Self {
        Bindings {
            origin,
            binders: Vec::new(),
            opens: Vec::new(),
            aliases: Some(Vec::new()),
            names: Vec::new(),
            by_name: FxHashMap::default(),
            in_alternative: false,
            may_catch: false,
        }
    }

    pub fn alias(&mut self, binder: BinderId) -> Option<&mut Alias> {
        // Each is added as soon as its binder is made, so they are in order.
        let aliases = self.aliases.as_mut()?;
        aliases.binary_search_by_key(&binder, |alias| alias.binder).ok().map(|index| &mut aliases[index])
    }
}

impl Lowering<'_> {
    /// A pattern that is part of no other. Most are one name, which nothing can repeat.
    pub(super) fn whole_pattern(&mut self, pattern: &Pattern, bound: &mut Bindings) -> NodeId {
        let PatternKind::Var(name) = &pattern.kind else { return self.pattern(pattern, bound) };
        let binder = self.binder(name, pattern.span, bound.origin);
        bound.binders.push(binder);
        self.add(Form::Bound(binder), pattern.span)
    }

    pub(super) fn pattern(&mut self, pattern: &Pattern, bound: &mut Bindings) -> NodeId {
        let span = pattern.span;
        let may_catch = std::mem::take(&mut bound.may_catch);
        match &pattern.kind {
            PatternKind::Wildcard => self.fixed(Construct::Wildcard, Vec::new(), span),
            PatternKind::Var(name) => self.bind(name, span, bound),
            PatternKind::Labelled(..) | PatternKind::Types(_) => {
                self.report(
                    ErrorKind::Syntax,
                    span,
                    "Only a function's parameter can be written like this.".into(),
                );
                self.hole(Vec::new(), span)
            }
            PatternKind::Quantity(number, unit) => self.quantity(*number, unit, span),
            PatternKind::Literal(literal) => self.constant(literal, pattern),
            PatternKind::Range(from, _) => self.constant(&Literal::Char(*from), pattern),
            PatternKind::Construct(name, argument) if super::rows::is_tag(name) => {
                let operands = self.patterns(argument.as_deref(), bound);
                self.tag(name, operands, span)
            }
            PatternKind::Construct(name, argument) if self.is_ambiguous_constructor(name) => {
                let argument = self.patterns(argument.as_deref(), bound);
                self.ambiguous_constructor(name, argument, span)
            }
            PatternKind::Construct(name, argument) => {
                let signature = self
                    .constructor(name)
                    .map(|signature| self.opened_signature(signature, (&name.text, span), &mut bound.opens));
                let spreads = !self.language.semantics.shares_constructor_names;
                let arity =
                    signature.as_ref().filter(|_| spreads).map_or(1, |signature| signature.operands.len());
                let operands = self.patterns(constructor_arguments(argument.as_deref(), arity), bound);
                self.construct(name, signature, operands, span)
            }
            PatternKind::Cons(head, tail) => {
                let operands = self.patterns([&**head, tail], bound);
                let signature = self.cons();
                self.primitive(signature, operands, span)
            }
            PatternKind::Tuple(parts) => self.compound_pattern(Construct::Tuple, parts, span, bound),
            PatternKind::List(parts) => self.compound_pattern(Construct::List, parts, span, bound),
            PatternKind::Array(parts) => self.compound_pattern(Construct::Array, parts, span, bound),
            PatternKind::Lazy(inner) => self.compound_pattern(Construct::Lazy, [&**inner], span, bound),
            PatternKind::Record(fields) if self.has_sorts() => self.record_pattern(fields, span, bound),
            PatternKind::Record(fields) => {
                let labels: Vec<_> = fields.iter().map(|(label, _)| label).collect();
                let is_structural = self.is_structural(&labels);
                let selection = if is_structural { None } else { self.select(&labels, false) };
                if let Some(selection) = selection.as_ref().filter(|it| self.is_polymorphic(it)) {
                    return self.polymorphic_pattern(selection, fields, span, bound);
                }
                let operands = self.patterns(fields.iter().map(|(_, pattern)| pattern), bound);
                match selection {
                    None if is_structural => self.structural(Use::Match, &labels, operands, span),
                    Some(selection)
                        if self.hides(
                            selection.record.type_term,
                            selection.fields.iter().map(|field| field.type_term),
                        ) =>
                    {
                        let signature = self.opened_signature(
                            pattern_signature(selection.signature()),
                            (&selection.record.name, span),
                            &mut bound.opens,
                        );
                        self.primitive(signature, operands, span)
                    }
                    Some(selection) => self.with_labels(
                        (&labels, &selection),
                        |_, each| pattern_signature(each.signature()),
                        operands,
                        span,
                    ),
                    None => self.hole(operands, span),
                }
            }
            PatternKind::Or(alternatives) => {
                let operands = self.alternatives(alternatives, bound, |lowering, alternative, bound| {
                    bound.may_catch = may_catch;
                    lowering.pattern(alternative, bound)
                });
                self.fixed(Construct::Or, operands, span)
            }
            PatternKind::Alias(inner, name) => self.alias(inner, name, span, bound),
            PatternKind::Annotated(inner, ty) => {
                bound.may_catch = may_catch;
                let inner = self.pattern(inner, bound);
                self.annotate(inner, ty, span)
            }
            PatternKind::Exception(inner) => {
                if !may_catch {
                    let message = "An `exception` pattern can only be the whole of an arm of `match`.".into();
                    self.report(ErrorKind::Declaration, span, message);
                }
                self.compound_pattern(Construct::Raised, [&**inner], span, bound)
            }
        }
    }

    fn constant(&mut self, literal: &Literal, pattern: &Pattern) -> NodeId {
        let node = self.literal(literal, pattern.span);
        self.kernel.constants.push((node, pattern.kind.clone()));
        node
    }

    fn patterns<'t>(
        &mut self,
        parts: impl IntoIterator<Item = &'t Pattern>,
        bound: &mut Bindings,
    ) -> Vec<NodeId> {
        parts.into_iter().map(|part| self.pattern(part, bound)).collect()
    }

    fn compound_pattern<'t>(
        &mut self,
        construct: Construct,
        parts: impl IntoIterator<Item = &'t Pattern>,
        span: Span,
        bound: &mut Bindings,
    ) -> NodeId {
        let operands = self.patterns(parts, bound);
        let node = self.fixed(construct, operands, span);
        // Matching against an array does not make one.
        self.kernel.nodes[node].is_value |= self.is_array(node);
        node
    }

    fn is_array(&self, node: NodeId) -> bool {
        matches!(self.kernel.nodes[node].form, Form::Primitive(signature, _) if self.kernel.primitives[signature].construct == Construct::Array)
    }

    pub(super) fn bind(&mut self, name: &str, span: Span, bound: &mut Bindings) -> NodeId {
        let (binder, is_new) = self.claim(name, span, bound);
        if is_new {
            bound.binders.push(binder);
        } else if bound.alias(binder).is_some() {
            return self.plain_side(binder, span, bound);
        }
        self.add(Form::Bound(binder), span)
    }

    /// The binder for a name in a pattern, and whether it is new.
    pub(super) fn claim(&mut self, name: &str, span: Span, bound: &mut Bindings) -> (BinderId, bool) {
        let earlier = bound.by_name.get(name).copied();
        if let Some((true, _)) = earlier {
            let message = format!(
                "`{name}` is bound twice in this pattern. A pattern cannot test that two parts are equal: \
                 give them different names, and compare them with `{}`.",
                self.language.semantics.word("when")
            );
            self.report(ErrorKind::Declaration, span, message);
        }
        let binder = earlier.map_or_else(|| self.binder(name, span, bound.origin), |(_, binder)| binder);
        bound.by_name.insert(name.into(), (true, binder));
        bound.names.push(name.into());
        (binder, earlier.is_none())
    }

    /// Lowers each alternative of an or-pattern. All must bind the same names.
    pub(super) fn alternatives<T>(
        &mut self,
        alternatives: &[Pattern],
        bound: &mut Bindings,
        mut lower: impl FnMut(&mut Self, &Pattern, &mut Bindings) -> T,
    ) -> Vec<T> {
        let start = bound.names.len();
        let was_in_alternative = std::mem::replace(&mut bound.in_alternative, true);
        let mut first: Option<Vec<Word>> = None;
        let mut lowered = Vec::new();
        for alternative in alternatives {
            for name in bound.names.drain(start..) {
                bound.by_name.entry(name).and_modify(|(taken, _)| *taken = false);
            }
            lowered.push(lower(self, alternative, bound));
            let mut names = bound.names[start..].to_vec();
            names.shared_sort();
            let first = first.get_or_insert_with(|| names.clone());
            let lacks = |names: &[Word], name: &Word| names.binary_search(name).is_err();
            if let Some(name) =
                names.iter().chain(first.iter()).find(|name| lacks(first, name) || lacks(&names, name))
            {
                let message =
                    format!("`{name}` must be bound on every side of this `|` pattern, or on none.");
                self.report(ErrorKind::Declaration, alternatives[0].span.to(alternative.span), message);
            }
        }
        bound.in_alternative = was_in_alternative;
        lowered
    }

    /// `p as x`, where `x` has the type that was matched.
    pub(super) fn plain_alias(
        &mut self,
        inner: &Pattern,
        name: &Name,
        span: Span,
        bound: &mut Bindings,
    ) -> NodeId {
        let operands = vec![self.pattern(inner, bound), self.bind(&name.text, name.span, bound)];
        self.fixed(Construct::Alias, operands, span)
    }
}

/// Matching against a mutable field does not make one.
pub fn pattern_signature(mut signature: Primitive) -> Primitive {
    if let Construct::Record { mutable, .. } = &mut signature.construct {
        *mutable = false;
    }
    signature
}

/// The patterns for a constructor's arguments. A lone `_` stands for however many there are.
pub fn constructor_arguments(argument: Option<&Pattern>, arity: usize) -> Vec<&Pattern> {
    match argument {
        Some(Pattern { kind: PatternKind::Tuple(parts), .. }) if arity > 1 => parts.iter().collect(),
        Some(wildcard @ Pattern { kind: PatternKind::Wildcard, .. }) => vec![wildcard; arity],
        _ => argument.into_iter().collect(),
    }
}

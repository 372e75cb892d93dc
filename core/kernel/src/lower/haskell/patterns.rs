//! Patterns, which the parser gives as expressions.

use super::Haskell;
use super::data::Constructor;
use crate::{BinderId, Construct, ErrorKind, Form, NodeId, Origin, Primitive, Span, TypeTermId};
use rustc_hash::FxHashSet;
use std::rc::Rc;
use typewalk_syntax::haskell::tree::{Expr, ExprKind, Literal, is_constructor, qualified};
use typewalk_syntax::tree::Name;

/// What some patterns bind.
pub struct Bound<'t> {
    origin: Origin,
    pub binders: Vec<BinderId>,
    names: FxHashSet<&'t str>,
    /// The types that signatures give to its variables.
    pub annotations: Vec<(&'t str, TypeTermId)>,
    /// Whether some value fails to match.
    pub can_fail: bool,
}

impl Bound<'_> {
    pub fn new(origin: Origin) -> Self {
        Bound {
            origin,
            binders: Vec::new(),
            names: FxHashSet::default(),
            annotations: Vec::new(),
            can_fail: false,
        }
    }
}

impl<'t> Haskell<'t> {
    pub(super) fn bind(&mut self, name: &'t str, span: Span, bound: &mut Bound<'t>) -> NodeId {
        if !bound.names.insert(name) {
            let message = format!(
                "`{name}` is bound twice. A pattern cannot test that two values are equal: give them different \
                 names, and compare them in a guard."
            );
            self.ill_formed(span, message);
        }
        let binder = self.base.binder(name, span, bound.origin);
        bound.binders.push(binder);
        let node = self.base.add(Form::Bound(binder), span);
        bound
            .annotations
            .iter()
            .find(|(it, _)| *it == name)
            .map_or(node, |&(_, ty)| self.annotation(node, ty))
    }

    fn patterns(&mut self, parts: &'t [Expr], bound: &mut Bound<'t>) -> Vec<NodeId> {
        parts.iter().map(|part| self.pattern(part, bound)).collect()
    }

    pub(super) fn pattern(&mut self, pattern: &'t Expr, bound: &mut Bound<'t>) -> NodeId {
        let span = pattern.span;
        match &pattern.kind {
            ExprKind::Wildcard => self.base.fixed(Construct::Wildcard, Vec::new(), span),
            ExprKind::Name(name) if is_constructor(name) => {
                let binder = self.value(name, span);
                self.constructed(binder, Vec::new(), span, bound)
            }
            ExprKind::Name(name) if qualified(name).0.is_empty() => self.bind(name, span, bound),
            ExprKind::Literal(literal) => {
                bound.can_fail = true;
                let name = match literal {
                    Literal::Integer => "integerPattern",
                    Literal::Fractional => "fractionalPattern",
                    _ => return self.expression(pattern),
                };
                self.construct(Construct::Literal, name, Vec::new(), span)
            }
            ExprKind::Parenthesized(inner) => self.pattern(inner, bound),
            ExprKind::Lazy(inner) => {
                let (can_fail, node) = (bound.can_fail, self.pattern(inner, bound));
                bound.can_fail = can_fail;
                node
            }
            ExprKind::As(name, inner) => {
                let operands = vec![self.bind(&name.text, name.span, bound), self.pattern(inner, bound)];
                self.base.fixed(Construct::Alias, operands, span)
            }
            ExprKind::Tuple(parts) => {
                let operands = self.patterns(parts, bound);
                self.tuple(operands, span)
            }
            ExprKind::List(parts) => {
                bound.can_fail = true;
                let operands = self.patterns(parts, bound);
                self.base.fixed(Construct::List, operands, span)
            }
            ExprKind::Chain(links) => self.chain(links, Some(bound)).0,
            ExprKind::Apply(head, arguments) => match &head.kind {
                ExprKind::Name(name) if is_constructor(name) => {
                    let (binder, operands) = (self.value(name, head.span), self.patterns(arguments, bound));
                    self.constructed(binder, operands, span, bound)
                }
                _ => self.no_pattern(
                    span,
                    "Only a constructor can have arguments in a pattern. If this line \
                    defines a function, put parentheses round each of its patterns, as in `f (x:xs)`.",
                ),
            },
            ExprKind::Record(head, fields) => self.record(head, fields, span, Some(bound)),
            ExprKind::Annotated(..) => {
                self.needs_extension(span, "This pattern has a type.", "ScopedTypeVariables");
                self.base.hole(Vec::new(), span)
            }
            _ => self.no_pattern(
                span,
                "This is not a pattern. A pattern is made of names, constructors and literals.",
            ),
        }
    }

    pub(super) fn no_pattern(&mut self, span: Span, message: &str) -> NodeId {
        self.report(ErrorKind::Syntax, span, message.into());
        self.base.hole(Vec::new(), span)
    }

    pub(super) fn constructed(
        &mut self,
        binder: Option<BinderId>,
        operands: Vec<NodeId>,
        span: Span,
        bound: &mut Bound,
    ) -> NodeId {
        let Some(constructor) = binder.and_then(|binder| self.constructors.get(&binder)).cloned() else {
            return self.base.hole(operands, span);
        };
        let Constructor { name, fields, result, is_alone } = &*constructor;
        bound.can_fail |= !is_alone;
        if fields.len() != operands.len() {
            let (takes, given) = (super::super::arguments(fields.len()), operands.len());
            let advice = if given == 0 { " Put parentheses round it and its arguments." } else { "" };
            let message =
                format!("The constructor `{name}` takes {takes}, but this pattern gives it {given}.{advice}");
            self.report(ErrorKind::Mismatch, span, message);
            return self.base.hole(operands, span);
        }
        let construct = if name.starts_with(':') { Construct::Operator } else { Construct::Constructor };
        let types: Vec<_> = fields.iter().map(|field| field.ty).collect();
        self.base.primitive(Primitive::new(construct(name.clone()), &types, *result), operands, span)
    }

    /// `C { … }` as a pattern or an expression, or the update `e { … }`.
    pub(super) fn record(
        &mut self,
        head: &'t Expr,
        fields: &'t [(Name, Expr)],
        span: Span,
        mut bound: Option<&mut Bound<'t>>,
    ) -> NodeId {
        self.require_distinct(fields.iter().map(|(label, _)| label), "The field");
        let selectors: Vec<_> = fields.iter().map(|(label, _)| self.selector(label)).collect();
        let (mut operands, mut candidates) = (Vec::new(), Vec::new());
        match &head.kind {
            ExprKind::Name(name) if is_constructor(name) => {
                candidates
                    .extend(self.value(name, head.span).and_then(|it| self.constructors.get(&it)).cloned());
            }
            _ if bound.is_some() => {
                return self.no_pattern(span, "A record pattern starts with its constructor.");
            }
            _ => {
                operands.push(self.expression(head));
                candidates.extend(
                    selectors
                        .first()
                        .and_then(|it| self.selectors.get(it.as_ref()?))
                        .into_iter()
                        .flatten()
                        .cloned(),
                );
            }
        }
        let updates = !operands.is_empty();
        for (_, value) in fields {
            operands.push(match &mut bound {
                Some(bound) => self.pattern(value, bound),
                None => self.expression(value),
            });
        }
        self.base.affords(candidates.iter().map(|it| it.fields.len() * (1 + fields.len())).sum());
        let type_of = |constructor: &Constructor, selector: &Option<BinderId>| {
            constructor
                .fields
                .iter()
                .find(|it| it.selector.is_some() && it.selector == *selector)
                .map(|it| it.ty)
        };
        candidates.retain(|constructor| selectors.iter().all(|it| type_of(constructor, it).is_some()));
        let Some(constructor) = candidates.first().cloned() else {
            let which = if updates { "No constructor has" } else { "This constructor does not have" };
            self.report(ErrorKind::Mismatch, span, format!("{which} all the fields that are named here."));
            return self.base.hole(operands, span);
        };
        let types: Vec<_> = selectors.iter().filter_map(|selector| type_of(&constructor, selector)).collect();
        let labels = fields.iter().map(|(label, _)| label.text.clone()).collect();
        let mut signature =
            Primitive::new(Construct::Record { labels, updates, mutable: false }, &types, constructor.result);
        match bound {
            Some(bound) => bound.can_fail |= !constructor.is_alone,
            None if updates => {
                signature.operands.insert(0, Some(self.before_update(&candidates, &selectors)))
            }
            None if constructor.fields.iter().any(|it| it.is_strict && !selectors.contains(&it.selector)) => {
                self.ill_formed(
                    span,
                    format!("`{}` has a strict field that is not given here.", constructor.name),
                );
            }
            None => {}
        }
        self.base.primitive(signature, operands, span)
    }

    /// A label is a top-level name, whatever local ones there are.
    fn selector(&mut self, label: &Name) -> Option<BinderId> {
        let binder = self.top[0].get(&label.text).copied().or_else(|| self.value(&label.text, label.span))?;
        if !self.selectors.contains_key(&binder) {
            self.ill_formed(label.span, format!("`{}` is not a field of a record.", label.text));
        }
        Some(binder)
    }

    /// The type of a record before an update, which may change the parameters that only its fields have.
    fn before_update(
        &mut self,
        constructors: &[Rc<Constructor>],
        updated: &[Option<BinderId>],
    ) -> TypeTermId {
        let (types, result) = (&mut self.base.kernel.types, constructors[0].result);
        let kept = constructors.iter().flat_map(|it| &it.fields).filter(|it| !updated.contains(&it.selector));
        let (fixed, count) = (types.parameters_in(kept.map(|field| field.ty)), types.parameters(result));
        let images: Vec<_> =
            (0..count).map(|it| types.parameter(if fixed.contains(&it) { it } else { count + it })).collect();
        types.substitute(result, &images)
    }
}

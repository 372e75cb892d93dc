//! Chains of operators, grouped by their fixities, and sections.

use super::Haskell;
use super::patterns::Bound;
use crate::{BinderId, Construct, ErrorKind, Form, NodeId, Origin, Span, Sugar};
use typewalk_syntax::haskell::tree::{Associativity, Expr, ExprKind, Fixity, Link, is_constructor};
use typewalk_syntax::tree::Name;

#[derive(Clone, Copy)]
pub struct Operator<'t> {
    /// Absent from a prefix `-`.
    name: Option<&'t str>,
    span: Span,
    binder: Option<BinderId>,
    fixity: Fixity,
}

/// A subterm, and its text with any parentheses.
type Operand = (NodeId, Span);

/// Whether the first of two operators takes the operand between them, if their fixities say.
fn goes_first(left: Operator, right: Operator) -> Option<bool> {
    let (is_minus, left, right) = (right.name.is_none(), left.fixity, right.fixity);
    match (left.associativity, right.associativity) {
        _ if is_minus => (left.precedence < right.precedence).then_some(false),
        _ if left.precedence != right.precedence => Some(left.precedence > right.precedence),
        (Associativity::Left, Associativity::Left) => Some(true),
        (Associativity::Right, Associativity::Right) => Some(false),
        _ => None,
    }
}

impl<'t> Haskell<'t> {
    fn operator(&mut self, Name { text, span }: &'t Name) -> Operator<'t> {
        let binder = self.value(text, *span);
        let fixity = binder.and_then(|binder| self.fixities.get(&binder).copied());
        let fixity = fixity.unwrap_or(Fixity { precedence: 9, associativity: Associativity::Left });
        Operator { name: Some(text), span: *span, binder, fixity }
    }

    fn needs_parentheses(&mut self, left: Operator, right: Operator) {
        let (first, second) = (left.name.unwrap_or("-"), right.name.unwrap_or("-"));
        let message = match right.name {
            None => format!("After `{first}`, a negative number needs parentheses, as in `(-1)`."),
            Some(_) => format!("`{first}` and `{second}` cannot follow each other without parentheses."),
        };
        self.report(ErrorKind::Syntax, left.span.to(right.span), message);
    }

    /// Gives the outermost operator too. With `bound`, the chain is a pattern.
    pub(super) fn chain(
        &mut self,
        links: &'t [Link],
        mut bound: Option<&mut Bound<'t>>,
    ) -> (NodeId, Option<Operator<'t>>) {
        let (mut operands, mut operators): (Vec<Operand>, Vec<Operator>) = (Vec::new(), Vec::new());
        for link in links {
            let next = match link {
                Link::Operand(operand) => {
                    let node = match &mut bound {
                        Some(bound) => self.pattern(operand, bound),
                        None => self.expression(operand),
                    };
                    operands.push((node, operand.span));
                    continue;
                }
                Link::Operator(name) => self.operator(name),
                Link::Minus(span) => {
                    let fixity = Fixity { precedence: 6, associativity: Associativity::Left };
                    Operator { name: None, span: *span, binder: None, fixity }
                }
            };
            while let Some(&last) = operators.last() {
                match goes_first(last, next) {
                    Some(true) => self.operate(last, &mut operands, bound.as_deref_mut()),
                    Some(false) => break,
                    None => {
                        self.needs_parentheses(last, next);
                        break;
                    }
                }
                operators.pop();
            }
            operators.push(next);
        }
        for &operator in operators.iter().rev() {
            self.operate(operator, &mut operands, bound.as_deref_mut());
        }
        (operands[0].0, operators.first().copied())
    }

    /// Replaces the last operands by an operator's result.
    fn operate(&mut self, operator: Operator, operands: &mut Vec<Operand>, bound: Option<&mut Bound<'t>>) {
        let taken = operands.split_off(operands.len() - if operator.name.is_some() { 2 } else { 1 });
        let span = taken.iter().fold(operator.span, |span, &(_, other)| span.to(other));
        let nodes: Vec<_> = taken.iter().map(|&(node, _)| node).collect();
        let kernel = &self.base.kernel;
        let is_literal = matches!(kernel.nodes[nodes[0]].form, Form::Primitive(it, _) if kernel.primitives[it].construct == Construct::Literal);
        let in_library = operator.binder.and_then(|binder| match kernel.binders[binder].origin {
            Origin::Declared { scheme, prelude: true } => Some(scheme),
            _ => None,
        });
        let node = match (operator.name, bound) {
            (None, None) => self.construct(Construct::Operator("~-".into()), "negate", nodes, span),
            (None, Some(_)) if is_literal => {
                self.base.kernel.nodes[nodes[0]].span = span;
                nodes[0]
            }
            (Some(name), Some(bound)) if is_constructor(name) => {
                self.constructed(operator.binder, nodes, span, bound)
            }
            (_, Some(_)) => {
                self.no_pattern(span, "A pattern cannot compute: its only operators are constructors.")
            }
            (Some(name), None) => {
                match in_library
                    .and_then(|scheme| self.signature(Construct::Operator(name.into()), scheme, 2, span))
                {
                    Some(signature) => self.base.primitive(signature, nodes, span),
                    None => {
                        let function = self.variable(operator.binder, operator.span);
                        let partial =
                            self.base.add(Form::App(function, nodes[0]), taken[0].1.to(operator.span));
                        self.base.add(Form::App(partial, nodes[1]), span)
                    }
                }
            }
        };
        operands.push((node, span));
    }

    /// `(operand name)` if `is_left`, or else `(name operand)`.
    pub(super) fn section(&mut self, name: &'t Name, operand: &'t Expr, is_left: bool, span: Span) -> NodeId {
        let operator = self.operator(name);
        let function = self.variable(operator.binder, operator.span);
        let (operand, inner) = match &operand.kind {
            ExprKind::Chain(links) => self.chain(links, None),
            _ => (self.expression(operand), None),
        };
        if let Some((left, right)) =
            inner.map(|inner| if is_left { (inner, operator) } else { (operator, inner) })
            && goes_first(left, right) != Some(is_left)
        {
            self.needs_parentheses(left, right);
        }
        match is_left {
            true => self.base.add(Form::App(function, operand), span),
            false => {
                self.construct(Construct::Sugar(Sugar::Section), "section", vec![function, operand], span)
            }
        }
    }
}

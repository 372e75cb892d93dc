//! The `notes` and `cardelli` syntaxes.

use pretty::{DocAllocator, docs};

use super::{Doc, INDENT, Printer};
use crate::Dialect;
use crate::lex::Kind;
use crate::tree::*;

impl<'a> Printer<'a> {
    pub(super) fn paper(self, phrases: &'a [Phrase]) -> Option<Doc<'a>> {
        match phrases {
            [] => Some(self.arena.nil()),
            [Phrase { kind: PhraseKind::Expr(expr), .. }] => self.term(expr),
            _ => None,
        }
    }

    fn is_notes(self) -> bool {
        self.dialect == Dialect::Notes
    }

    fn term(self, expr: &'a Expr) -> Option<Doc<'a>> {
        let arena = self.arena;
        let closer = |word| self.is_notes().then(|| arena.line().append(word));
        let call = |callee: Doc<'a>, arguments| callee.append(self.bracket("(", arguments, ")"));
        Some(match &expr.kind {
            ExprKind::Var(name) => self.name(name, &[Kind::Lower])?,
            ExprKind::Literal(value @ (Literal::Int(0..) | Literal::Huge(_) | Literal::Bool(_))) => {
                self.literal(value)?
            }
            ExprKind::Apply(callee, argument) => call(self.leading(callee)?, self.term(argument)?),
            ExprKind::Call(name, arguments) if self.is_notes() => {
                let arguments = self.joined(arguments.iter().map(|argument| self.term(argument)), ",")?;
                call(self.name(&name.text, &[Kind::Lower])?, arguments)
            }
            ExprKind::Infix(operator, left, right) if self.is_notes() && operator.text == ":=" => {
                self.hang(self.leading(left)?.append(" :="), self.term(right)?)
            }
            ExprKind::Fun(parameters, body) if parameters.len() == 1 => {
                let head = self.bound(&parameters[0].pattern)?.enclose("fun(", ")");
                docs![arena, head, arena.line().append(self.term(body)?).nest(INDENT), closer("end")].group()
            }
            ExprKind::If(condition, then, Some(otherwise)) => {
                let then = self.hang(self.term(condition)?.enclose("if ", " then"), self.term(then)?);
                let otherwise = self.text("else ").append(self.term(otherwise)?);
                docs![arena, then, arena.line(), otherwise, closer("fi")].group()
            }
            ExprKind::Let(groups, body) => {
                // A `let` here would join the run.
                let body = self.parenthesise_if(matches!(body.kind, ExprKind::Let(..)), self.term(body)?);
                let lines = groups.iter().map(|group| self.declaration(group)).chain([Some(body)]);
                let closers = arena.concat(groups.iter().filter_map(|_| closer("end")));
                self.joined(lines, " in")?.append(closers).group()
            }
            _ => return None,
        })
    }

    /// A term with more to its right.
    fn leading(self, expr: &'a Expr) -> Option<Doc<'a>> {
        let is_open = match expr.kind {
            ExprKind::Infix(..) => true,
            ExprKind::Fun(..) | ExprKind::If(..) | ExprKind::Let(..) => !self.is_notes(),
            _ => false,
        };
        Some(self.parenthesise_if(is_open, self.term(expr)?))
    }

    fn bound(self, pattern: &'a Pattern) -> Option<Doc<'a>> {
        match &pattern.kind {
            PatternKind::Var(name) => self.name(name, &[Kind::Lower]),
            PatternKind::Wildcard => Some(self.text("_")),
            _ => None,
        }
    }

    fn declaration(self, group: &'a Group) -> Option<Doc<'a>> {
        let (opener, closer) = match (self.is_notes(), group.recursive, group.bindings.len()) {
            (true, true, 1) | (false, false, 1) => ("let ", ""),
            (false, true, 1) => ("let rec ", ""),
            (false, true, _) => ("let rec (", ")"),
            _ => return None,
        };
        let bindings = group.bindings.iter().map(|binding| {
            let is_plain = binding.parameters.is_empty() && binding.annotation.is_none();
            is_plain
                .then_some(self.hang(self.bound(&binding.pattern)?.append(" ="), self.term(&binding.value)?))
        });
        Some(self.joined(bindings, " then")?.enclose(opener, closer).group())
    }
}

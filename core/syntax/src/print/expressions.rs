//! The expressions of the `ocaml` and `lambda` syntaxes.

use pretty::{DocAllocator, docs};

use super::patterns::PatternLevel;
use super::{Doc, INDENT, Printer, is_negative};
use crate::Dialect;
use crate::grammar::{Grouping, precedence};
use crate::lex::Kind;
use crate::tree::*;

/// From the loosest to the tightest. Tuples always have their parentheses.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Sequence,
    Infix(u8),
    Signed,
    /// Applications, and the forms that start with a keyword.
    Applied,
    Suffixed,
    Atom,
}

const NO_SEQUENCE: Level = Level::Infix(0);

/// What comes next, which a form that is open on its right might take for its own. From the safest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Next {
    Closer,
    Bar,
    Semicolon,
    Else,
    Operator,
}

impl<'a> Printer<'a> {
    /// An expression that a closing bracket or a keyword follows.
    pub(super) fn enclosed(self, expr: &'a Expr) -> Option<Doc<'a>> {
        self.expr(expr, Level::Sequence, Next::Closer)
    }

    fn argument(self, expr: &'a Expr) -> Option<Doc<'a>> {
        // With explicit types, `f [x]` would apply `f` to a type.
        let may_mislead = self.dialect == Dialect::Lambda
            && matches!(&expr.kind, ExprKind::List(items) if items.len() == 1);
        Some(self.parenthesise_if(may_mislead, self.expr(expr, Level::Suffixed, Next::Operator)?))
    }

    fn expr(self, expr: &'a Expr, at_least: Level, next: Next) -> Option<Doc<'a>> {
        let (level, last_safe) = self.shape(expr)?;
        if level < at_least || next > last_safe {
            return Some(self.bracket("(", self.bare(expr, Next::Closer)?, ")"));
        }
        self.bare(expr, next)
    }

    /// How tightly an expression holds together, and the riskiest thing that may follow it.
    fn shape(self, expr: &Expr) -> Option<(Level, Next)> {
        use ExprKind::*;
        let level = match &expr.kind {
            Match(..) | Try(..) | Function(_) => return Some((Level::Applied, Next::Closer)),
            Let(..) | Within(..) | Fun(..) | Exists(..) | Forall(..) | TypeFun(..) | Use(..) => {
                return Some((Level::Applied, Next::Bar));
            }
            If(_, _, None) => return Some((Level::Applied, Next::Semicolon)),
            If(..) | SetField(..) | SetVariable(..) | Index { value: Some(_), .. } => {
                return Some((Level::Applied, Next::Else));
            }
            Clauses(_) => return None,
            Sequence(_) => Level::Sequence,
            Infix(operator, ..) => Level::Infix(precedence(self.kind_of(&operator.text)?)?.0),
            Literal(value) if is_negative(value) => Level::Signed,
            Prefix(operator, operand) if sign(operator, operand).is_some() => Level::Signed,
            Apply(..) | Construct(_, Some(_)) | Assert(_) | Lazy(_) | While(..) | For { .. } => {
                Level::Applied
            }
            TypeApply(..) | Pack(..) => Level::Applied,
            Send(..) | Field(..) | Index { .. } => Level::Suffixed,
            _ => Level::Atom,
        };
        Some((level, Next::Operator))
    }

    fn bare(self, expr: &'a Expr, next: Next) -> Option<Doc<'a>> {
        use ExprKind::*;
        let arena = self.arena;
        let assign = |place: Doc<'a>, value| {
            Some(self.hang(place.append(" <-"), self.expr(value, NO_SEQUENCE, next)?))
        };
        let quantified = |sign, variables, body| {
            let head = self.text(sign).append(self.binder(variables)?);
            (self.dialect == Dialect::Lambda)
                .then_some(self.hang(head, self.expr(body, Level::Sequence, next)?))
        };
        Some(match &expr.kind {
            Var(name) => self.ending_in(name, self.value_name(name)?),
            Literal(value) => self.literal(value)?,
            Construct(name, None) => self.constructor(&name.text)?,
            Construct(name, Some(inner)) => self.hang(self.constructor(&name.text)?, self.argument(inner)?),
            Assert(inner) => self.hang(self.text("assert"), self.argument(inner)?),
            Lazy(inner) => self.hang(self.text("lazy"), self.argument(inner)?),
            Apply(function, argument) => self.hang(self.head(function)?, self.argument(argument)?),
            Labelled(label, value) => self.argument_label(label).append(self.argument(value)?),
            Call(..) | Quantity(..) => return None,
            Infix(operator, left, right) => self.infix(operator, left, right, next)?,
            Prefix(operator, operand) => self.prefix(operator, operand, next)?,
            Fun(parameters, body) => {
                self.hang(self.abstraction(parameters)?, self.expr(body, Level::Sequence, next)?)
            }
            Function(arms) => self.arms(self.text("function"), arms)?,
            Match(subject, arms) => {
                self.arms(docs![arena, "match ", self.enclosed(subject)?, " with"], arms)?
            }
            Try(subject, arms) => self.arms(docs![arena, "try ", self.enclosed(subject)?, " with"], arms)?,
            Clauses(_) => return None,
            Within(item, body) => self.hang(
                docs![arena, "let ", self.module_item(item)?, " in"],
                self.expr(body, Level::Sequence, next)?,
            ),
            Let(groups, body) => self.let_run(groups, body, next)?,
            If(condition, then, otherwise) => {
                self.conditional(condition, then, otherwise.as_deref(), next)?.group()
            }
            Tuple(items) => {
                let items = items.iter().map(|item| self.expr(item, Level::Infix(2), Next::Operator));
                self.bracket("(", self.joined(items, ",")?, ")")
            }
            List(items) => self.bracket("[", self.elements(items, Next::Semicolon)?, "]"),
            Array(items) => self.bracket("[|", self.elements(items, Next::Semicolon)?, "|]"),
            Sequence(steps) => self.elements(steps, next)?.group(),
            Record { base, fields } => self.record(base.as_deref(), fields)?,
            Field(record, label) => self.ending_in(&label.text, self.field(record, label)?),
            SetField(record, label, value) => assign(self.field(record, label)?, value)?,
            Index { of, target, index, value } => {
                let (opener, closer) = if *of == Indexed::Array { (".(", ")") } else { (".[", "]") };
                let place = self.target(target)?.append(self.bracket(opener, self.enclosed(index)?, closer));
                match value {
                    Some(value) => assign(place, value)?,
                    None => place,
                }
            }
            Object(object) => self.object(object)?,
            Send(object, method) => docs![arena, self.target(object)?, "#", self.label(&method.text)?],
            SetVariable(name, value) => assign(self.label(&name.text)?, value)?,
            While(test, body) => self.repeat(docs![arena, "while ", self.enclosed(test)?], body)?,
            For { counter, from, upward, to, body } => {
                let counter = self.pattern(counter, PatternLevel::Simple)?;
                let direction = if *upward { " to " } else { " downto " };
                self.repeat(
                    docs![arena, "for ", counter, " = ", self.enclosed(from)?, direction, self.enclosed(to)?],
                    body,
                )?
            }
            Annotated(inner, ty) => self.annotated(self.enclosed(inner)?, ty)?,
            Exists(variables, body) => quantified("∃", variables, body)?,
            Forall(variables, body) => quantified("∀", variables, body)?,
            TypeFun(variables, body) => quantified("Λ", variables, body)?,
            TypeApply(function, ty) => self.hang(self.head(function)?, self.type_argument(ty)?),
            Pack(ty, contents) => self.package(ty, contents)?,
            Use(hidden, binding, body) => {
                self.hang(self.opening(hidden.as_ref(), binding)?, self.expr(body, Level::Sequence, next)?)
            }
        })
    }

    /// The function of an application. A bare constructor would take the argument as its own.
    fn head(self, function: &'a Expr) -> Option<Doc<'a>> {
        match function.kind {
            ExprKind::Apply(..) | ExprKind::TypeApply(..) => self.bare(function, Next::Operator),
            ExprKind::Construct(_, None) => Some(self.argument(function)?.parens()),
            _ => self.argument(function),
        }
    }

    /// What stands before a dot, which would join a number or a capital.
    fn target(self, target: &'a Expr) -> Option<Doc<'a>> {
        match target.kind {
            ExprKind::Literal(_) | ExprKind::Construct(..) | ExprKind::Prefix(..) => {
                Some(self.enclosed(target)?.parens())
            }
            _ => self.argument(target),
        }
    }

    fn field(self, record: &'a Expr, label: &'a Name) -> Option<Doc<'a>> {
        Some(docs![self.arena, self.target(record)?, ".", self.label(&label.text)?])
    }

    fn infix(self, operator: &'a Name, left: &'a Expr, right: &'a Expr, next: Next) -> Option<Doc<'a>> {
        let (level, grouping) = precedence(self.kind_of(&operator.text)?)?;
        let side = |favoured| Level::Infix(level + u8::from(grouping != favoured));
        let left = self.expr(left, side(Grouping::Left), Next::Operator)?;
        let right = self.expr(right, side(Grouping::Right), next)?;
        Some(docs![self.arena, left, " ", &*operator.text, self.arena.softline().nest(INDENT), right])
    }

    fn prefix(self, operator: &'a Name, operand: &'a Expr, next: Next) -> Option<Doc<'a>> {
        let gap = (!matches!(operand.kind, ExprKind::Var(_))).then_some(" ");
        Some(match sign(operator, operand) {
            Some(sign) => docs![self.arena, sign, gap, self.expr(operand, Level::Signed, next)?],
            None => docs![
                self.arena,
                self.name(&operator.text, &[Kind::Prefix])?,
                gap,
                self.expr(operand, Level::Atom, next)?
            ],
        })
    }

    fn abstraction(self, parameters: &'a [Parameter]) -> Option<Doc<'a>> {
        let dot_may_follow = |parameter: &Parameter| {
            !matches!(parameter.pattern.kind, PatternKind::Literal(_) | PatternKind::Construct(..))
        };
        Some(if self.dialect == Dialect::Lambda && parameters.iter().all(dot_may_follow) {
            self.parameters(parameters)?.enclose("λ", ".")
        } else {
            self.parameters(parameters)?.enclose("fun ", " ->")
        })
    }

    fn arms(self, head: Doc<'a>, arms: &'a [Arm]) -> Option<Doc<'a>> {
        let mut doc = head;
        for (index, arm) in arms.iter().enumerate() {
            let mut case = self.text("| ").append(self.pattern(&arm.pattern, PatternLevel::Alias)?);
            if let Some(guard) = &arm.guard {
                case = docs![
                    self.arena,
                    case,
                    " when ",
                    self.expr(&guard.condition, NO_SEQUENCE, Next::Operator)?
                ];
            }
            let next = if index + 1 == arms.len() { Next::Closer } else { Next::Bar };
            let body = self.expr(&arm.body, Level::Sequence, next)?;
            doc = docs![self.arena, doc, self.arena.line(), self.hang(case.append(" ->"), body)];
        }
        Some(doc.group())
    }

    fn let_run(self, groups: &'a [Group], body: &'a Expr, next: Next) -> Option<Doc<'a>> {
        // A `let` here would join the run.
        let level = if matches!(body.kind, ExprKind::Let(..)) { Level::Atom } else { Level::Sequence };
        let lines = groups.iter().map(|group| self.group(group)).chain([self.expr(body, level, next)]);
        Some(self.joined(lines, " in")?.group())
    }

    fn conditional(
        self,
        condition: &'a Expr,
        then: &'a Expr,
        otherwise: Option<&'a Expr>,
        next: Next,
    ) -> Option<Doc<'a>> {
        let head = docs![self.arena, "if ", self.enclosed(condition)?, " then"];
        let Some(otherwise) = otherwise else {
            return Some(self.hang(head, self.expr(then, NO_SEQUENCE, next)?));
        };
        let rest = self.expr(otherwise, NO_SEQUENCE, next)?;
        let rest = match otherwise.kind {
            ExprKind::If(..) => self.text("else ").append(rest),
            _ => self.hang(self.text("else"), rest),
        };
        Some(docs![
            self.arena,
            self.hang(head, self.expr(then, NO_SEQUENCE, Next::Else)?),
            self.arena.line(),
            rest
        ])
    }

    fn elements(self, items: &'a [Expr], after_last: Next) -> Option<Doc<'a>> {
        let next = |index| if index + 1 == items.len() { after_last } else { Next::Semicolon };
        self.joined(
            items.iter().enumerate().map(|(index, item)| self.expr(item, NO_SEQUENCE, next(index))),
            ";",
        )
    }

    fn record(self, base: Option<&'a Expr>, fields: &'a [(Name, Expr)]) -> Option<Doc<'a>> {
        let fields =
            fields.iter().map(|(label, value)| {
                Some(self.hang(
                    self.label(&label.text)?.append(" ="),
                    self.expr(value, NO_SEQUENCE, Next::Semicolon)?,
                ))
            });
        let fields = self.joined(fields, ";")?;
        let inside = match base {
            Some(base) => self.hang(self.argument(base)?.append(" with"), fields),
            None => fields,
        };
        Some(self.bracket("{ ", inside, " }"))
    }

    fn repeat(self, head: Doc<'a>, body: &'a Expr) -> Option<Doc<'a>> {
        let body = self.arena.line().append(self.enclosed(body)?).nest(INDENT);
        Some(docs![self.arena, head, " do", body, self.arena.line(), "done"].group())
    }
}

/// The `-` that spells `~-`, except before a literal, which it would become part of.
fn sign<'a>(operator: &'a Name, operand: &Expr) -> Option<&'a str> {
    let sign = operator.text.strip_prefix('~').filter(|sign| matches!(*sign, "-" | "-." | "+" | "+."));
    sign.filter(|_| !matches!(operand.kind, ExprKind::Literal(_)))
}

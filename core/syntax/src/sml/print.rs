//! Small programs as Standard ML: the forms that lessons translate. Any other gives `None`.

use super::lex::{Kind, tokens};
use super::parser::basic_fixity;
use crate::on_demand::needs_full_engine;
use crate::tree::*;

/// How tightly an expression holds together. The infix operators lie between the first two.
const OPEN: u8 = 0;
const APPLIED: u8 = 20;
const ATOM: u8 = 21;

const LONGEST_LINE: usize = 50;

pub fn program(program: &Program) -> Option<String> {
    needs_full_engine();
    let mut lines: Vec<String> = Vec::new();
    for phrase in &program.phrases {
        let line = match &phrase.kind {
            PhraseKind::Let(definition) => group(definition)?,
            PhraseKind::Expr(value) => {
                lines
                    .last_mut()
                    .filter(|last| !last.ends_with(';'))
                    .into_iter()
                    .for_each(|last| last.push(';'));
                expression(value, OPEN)? + ";"
            }
            _ => return None,
        };
        lines.push(line);
    }
    Some(lines.join("\n").trim_end_matches(';').into())
}

fn name(text: &str) -> Option<String> {
    let is_name =
        matches!(&tokens(text).ok()?[..], [only, _] if only.kind == Kind::Name && only.text == text);
    let is_plain =
        is_name && !text.contains('*') && !matches!(text, "true" | "false" | "nil" | "List.nil" | "it");
    (is_plain && basic_fixity(text).is_none()).then(|| text.into())
}

fn listed<T>(parts: &[T], separator: &str, part: impl Fn(&T) -> Option<String>) -> Option<String> {
    Some(parts.iter().map(part).collect::<Option<Vec<_>>>()?.join(separator))
}

fn literal(literal: &Literal) -> Option<String> {
    let is_plain = |byte: &u8| (b' '..=b'~').contains(byte) && !b"\"\\".contains(byte);
    Some(match literal {
        Literal::Int(number) => number.to_string().replace('-', "~"),
        Literal::Bool(truth) => truth.to_string(),
        Literal::Unit => "()".into(),
        Literal::String(bytes) if bytes.iter().all(is_plain) => {
            format!("\"{}\"", String::from_utf8_lossy(bytes))
        }
        _ => return None,
    })
}

fn pattern(whole: &Pattern) -> Option<String> {
    match &whole.kind {
        PatternKind::Var(text) if text != "ref" => name(text),
        PatternKind::Wildcard => Some("_".into()),
        PatternKind::Literal(Literal::Unit) => Some("()".into()),
        PatternKind::Tuple(parts) => Some(format!("({})", listed(parts, ", ", pattern)?)),
        _ => None,
    }
}

fn function(parameters: &[Parameter], body: &Expr) -> Option<String> {
    Some(
        listed(parameters, "", |it| Some(format!("fn {} => ", pattern(&it.pattern)?)))?
            + &expression(body, OPEN)?,
    )
}

/// `fun` is always recursive, so any other function is a `val`.
fn group(Group { recursive, bindings, .. }: &Group) -> Option<String> {
    let each = listed(bindings, " and ", |binding| {
        let defined = pattern(&binding.pattern).filter(|_| binding.annotation.is_none())?;
        let (parameters, body) = match (&binding.parameters[..], &binding.value.kind) {
            _ if !recursive => {
                return Some(format!("{defined} = {}", function(&binding.parameters, &binding.value)?));
            }
            _ if !matches!(binding.pattern.kind, PatternKind::Var(_)) => return None,
            ([], ExprKind::Fun(parameters, body)) => (&parameters[..], &**body),
            ([], _) => return None,
            (parameters, _) => (parameters, &binding.value),
        };
        Some(format!(
            "{defined} {} = {}",
            listed(parameters, " ", |it| pattern(&it.pattern))?,
            expression(body, OPEN)?
        ))
    })?;
    Some(format!("{} {each}", if *recursive { "fun" } else { "val" }))
}

fn expression(whole: &Expr, at_least: u8) -> Option<String> {
    let open = |part: &Expr| expression(part, OPEN);
    let (level, text) = match &whole.kind {
        ExprKind::Var(text) => (ATOM, name(text)?),
        ExprKind::Literal(value) => (ATOM, literal(value)?),
        ExprKind::Tuple(parts) => (ATOM, format!("({})", listed(parts, ", ", open)?)),
        ExprKind::Sequence(parts) => (ATOM, format!("({})", listed(parts, "; ", open)?)),
        ExprKind::List(parts) => (ATOM, format!("[{}]", listed(parts, ", ", open)?)),
        ExprKind::Let(groups, body) => {
            let (definitions, body) = (listed(groups, "\n    ", group)?, open(body)?);
            let gap =
                if definitions.len() + body.len() > LONGEST_LINE || groups.len() > 1 { "\n" } else { " " };
            (ATOM, format!("let {definitions}{gap}in {body} end"))
        }
        ExprKind::Apply(callee, argument) => {
            let (callee, argument) = (expression(callee, APPLIED)?, expression(argument, ATOM)?);
            let is_close = callee == "!" && argument.starts_with(char::is_alphabetic);
            (APPLIED, [callee, argument].join(if is_close { "" } else { " " }))
        }
        ExprKind::Prefix(keyword, raised) if keyword.text == "raise" => {
            (OPEN, format!("raise {}", open(raised)?))
        }
        ExprKind::Infix(operator, left, right) => {
            let fixity = basic_fixity(&operator.text)?;
            let (level, to_right) = (OPEN + 1 + fixity.precedence, u8::from(fixity.is_right));
            (
                level,
                format!(
                    "{} {} {}",
                    expression(left, level + to_right)?,
                    operator.text,
                    expression(right, level + 1 - to_right)?
                ),
            )
        }
        ExprKind::Fun(parameters, body) => (OPEN, function(parameters, body)?),
        ExprKind::If(test, yes, Some(no)) => {
            (OPEN, format!("if {} then {} else {}", open(test)?, open(yes)?, open(no)?))
        }
        _ => return None,
    };
    Some(if level < at_least { format!("({text})") } else { text })
}

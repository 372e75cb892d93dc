//! Writes the small languages' forms in Haskell.

use typewalk_syntax::tree::{
    Expr, ExprKind, Group, Literal, Parameter, Pattern, PatternKind, PhraseKind, Program,
};

/// How tightly a place binds.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Place {
    Anywhere,
    Operand,
    Argument,
}

pub fn print(program: &Program) -> Option<String> {
    let phrases = program.phrases.iter().map(|phrase| match &phrase.kind {
        PhraseKind::Let(group) => Some(equations(group)?.join("\n")),
        PhraseKind::Expr(expr) => expression(expr, Place::Anywhere),
        _ => None,
    });
    Some(phrases.collect::<Option<Vec<_>>>()?.join("\n"))
}

fn equations(group: &Group) -> Option<Vec<String>> {
    let equations = group.bindings.iter().map(|binding| {
        let head = [pattern(&binding.pattern)?, parameters(&binding.parameters)?].join(" ");
        let value = expression(&binding.value, Place::Anywhere).filter(|_| binding.annotation.is_none())?;
        Some(format!("{} = {value}", head.trim_end()))
    });
    equations.collect()
}

fn parameters(all: &[Parameter]) -> Option<String> {
    Some(all.iter().map(|parameter| pattern(&parameter.pattern)).collect::<Option<Vec<_>>>()?.join(" "))
}

fn pattern(pattern: &Pattern) -> Option<String> {
    match &pattern.kind {
        PatternKind::Var(name) => Some(name.to_string()),
        PatternKind::Wildcard => Some("_".into()),
        _ => None,
    }
}

fn expression(expr: &Expr, place: Place) -> Option<String> {
    let anywhere = |expr| expression(expr, Place::Anywhere);
    let listed = |parts: &[Expr]| {
        Some(parts.iter().map(|it| expression(it, Place::Anywhere)).collect::<Option<Vec<_>>>()?.join(", "))
    };
    let (own, text) = match &expr.kind {
        ExprKind::Var(name) => (Place::Argument, name.to_string()),
        ExprKind::Literal(Literal::Int(number @ 0..)) => (Place::Argument, number.to_string()),
        ExprKind::Literal(Literal::Bool(truth)) => {
            (Place::Argument, if *truth { "True" } else { "False" }.into())
        }
        ExprKind::Tuple(parts) => (Place::Argument, format!("({})", listed(parts)?)),
        ExprKind::List(parts) => (Place::Argument, format!("[{}]", listed(parts)?)),
        ExprKind::Apply(function, argument) => {
            let [function, argument] =
                [expression(function, Place::Operand)?, expression(argument, Place::Argument)?];
            (Place::Operand, format!("{function} {argument}"))
        }
        ExprKind::Infix(operator, left, right) => {
            let [left, right] = [expression(left, Place::Operand)?, expression(right, Place::Operand)?];
            (Place::Anywhere, format!("{left} {} {right}", operator.text.replace("::", ":")))
        }
        ExprKind::Fun(all, body) => {
            (Place::Anywhere, format!("\\{} -> {}", parameters(all)?, anywhere(body)?))
        }
        ExprKind::If(condition, then, Some(otherwise)) => {
            let parts = [anywhere(condition)?, anywhere(then)?, anywhere(otherwise)?];
            (Place::Anywhere, format!("if {} then {} else {}", parts[0], parts[1], parts[2]))
        }
        ExprKind::Let(groups, body) => {
            let lets = groups.iter().map(|group| Some(format!("let {} in ", equations(group)?.join("; "))));
            (Place::Anywhere, lets.collect::<Option<String>>()? + &anywhere(body)?)
        }
        _ => return None,
    };
    Some(if own < place { format!("({text})") } else { text })
}

//! Writes a program of one language in another. It knows no types: the caller checks the result.

use super::vocabulary::{HOLES, Operation, expression, operations};
use typewalk_kernel::{Language, Recursion, System, parse_for};
use typewalk_syntax::tree::{Expr, ExprKind, Group, Pattern, PatternKind, Phrase, PhraseKind, Program, Word};

pub struct Translator {
    pub from: &'static Language,
    pub to: &'static Language,
    system: System,
    /// Those that both languages have.
    operations: Vec<(Operation, Operation)>,
}

impl Translator {
    pub fn new(from: &'static Language, to: &'static Language, system: System) -> Translator {
        let both = operations(from).into_iter().zip(operations(to)).filter_map(|(from, to)| from.zip(to));
        Translator { from, to, system, operations: both.collect() }
    }

    pub fn program(&self, text: &str) -> Option<String> {
        self.print(parse_for(text, self.from.dialect, self.system).ok()?)
    }

    /// A piece of code in a sentence: an expression, or the bare name of an operation.
    pub fn quotation(&self, text: &str) -> Option<String> {
        let is_named = |it: &&(Operation, Operation)| it.0.text.split(['(', ' ']).next() == Some(text);
        if let Some((_, operation)) = self.operations.iter().filter(|_| !HOLES.contains(&text)).find(is_named)
        {
            let words = operation.text.split_inclusive(|it: char| !it.is_alphanumeric());
            let hole = |word: &str| HOLES.contains(&word.trim_end_matches(|it: char| !it.is_alphanumeric()));
            let blank: String =
                words.map(|it| if hole(it) { format!("_{}", &it[1..]) } else { it.into() }).collect();
            let name = blank.split(['(', ' ']).next().filter(|name| name.starts_with(char::is_alphabetic));
            let name = name.unwrap_or(&blank);
            return Some(if self.to.is_equational() { name.replace("::", ":") } else { name.into() });
        }
        let expr = expression(text, self.from)?;
        let program = Program { phrases: vec![Phrase { span: expr.span, kind: PhraseKind::Expr(expr) }] };
        Some(self.print(program)?.split_whitespace().collect::<Vec<_>>().join(" "))
    }

    fn print(&self, mut program: Program) -> Option<String> {
        let mut bound = Vec::new();
        for expr in roots(&mut program) {
            visit(expr, &mut |expr| bound.extend(binders(expr).into_iter().map(|name| name.clone())));
        }
        for phrase in &mut program.phrases {
            if let PhraseKind::Let(group) = &mut phrase.kind {
                bound.extend(group.bindings.iter().filter_map(|binding| name(&binding.pattern)));
            }
        }
        let mut is_faithful = true;
        for expr in roots(&mut program) {
            self.rewrite(expr, &bound, &mut is_faithful);
            visit(expr, &mut |expr| match &mut expr.kind {
                ExprKind::Var(name) => self.respell(name),
                _ => binders(expr).into_iter().for_each(|name| self.respell(name)),
            });
        }
        if self.to.is_equational() {
            return super::haskell::print(&program).filter(|_| is_faithful);
        }
        let printed = typewalk_syntax::print(&program, self.to.dialect).or_else(|| {
            roots(&mut program).into_iter().for_each(|expr| visit(expr, &mut curry));
            typewalk_syntax::print(&program, self.to.dialect)
        });
        printed.filter(|_| is_faithful)
    }

    /// A name that the program binds anywhere is no operation.
    fn rewrite(&self, expr: &mut Expr, bound: &[Word], is_faithful: &mut bool) {
        for (from, to) in &self.operations {
            let mut operands = Vec::new();
            if is_instance(&mut expr.clone(), &mut from.tree.clone(), bound, &mut operands) {
                operands.iter_mut().for_each(|(_, operand)| self.rewrite(operand, bound, is_faithful));
                *expr = to.tree.clone();
                *is_faithful &= fill(expr, &operands, bound);
                return;
            }
        }
        if let ExprKind::Let(groups, _) = &mut expr.kind {
            for group in groups {
                let is_self_named = names_itself(group);
                if self.from.recursion == Recursion::Implicit {
                    group.recursive = is_self_named;
                }
                if matches!(self.to.recursion, Recursion::Implicit | Recursion::Grouped) {
                    *is_faithful &= group.recursive || !is_self_named;
                    group.recursive = true;
                }
            }
        }
        parts(expr).into_iter().for_each(|part| self.rewrite(part, bound, is_faithful));
    }

    /// `Double` and `done` are names in one language, and not in another.
    fn respell(&self, name: &mut Word) {
        let is_name =
            |text: &String| matches!(expression(text, self.to).map(|it| it.kind), Some(ExprKind::Var(_)));
        if name.chars().all(char::is_alphanumeric)
            && let Some(spelling) =
                [name.to_string(), name.to_lowercase(), format!("{name}1")].into_iter().find(is_name)
        {
            *name = spelling.as_str().into();
        }
    }
}

fn roots(program: &mut Program) -> Vec<&mut Expr> {
    let mut all = Vec::new();
    for phrase in &mut program.phrases {
        match &mut phrase.kind {
            PhraseKind::Expr(expr) => all.push(expr),
            PhraseKind::Let(group) => all.extend(group.bindings.iter_mut().map(|it| &mut it.value)),
            _ => {}
        }
    }
    all
}

/// Of the forms that small programs have. Any other is left as it is.
fn parts(expr: &mut Expr) -> Vec<&mut Expr> {
    use ExprKind::*;
    match &mut expr.kind {
        Fun(_, part) | Prefix(_, part) | Annotated(part, _) | Construct(_, Some(part)) => vec![part],
        Apply(one, other) | Infix(_, one, other) | If(one, other, None) => vec![one, other],
        If(condition, then, Some(otherwise)) => vec![condition, then, otherwise],
        Call(_, all) | Tuple(all) | List(all) | Sequence(all) => all.iter_mut().collect(),
        Let(groups, body) => {
            let values = groups.iter_mut().flat_map(|group| &mut group.bindings).map(|it| &mut it.value);
            values.chain([&mut **body]).collect()
        }
        _ => Vec::new(),
    }
}

fn visit(expr: &mut Expr, action: &mut dyn FnMut(&mut Expr)) {
    action(expr);
    parts(expr).into_iter().for_each(|part| visit(part, action));
}

fn name(pattern: &Pattern) -> Option<Word> {
    if let PatternKind::Var(name) = &pattern.kind { Some(name.clone()) } else { None }
}

fn binders(expr: &mut Expr) -> Vec<&mut Word> {
    let patterns: Vec<_> = match &mut expr.kind {
        ExprKind::Fun(parameters, _) => parameters.iter_mut().map(|it| &mut it.pattern).collect(),
        ExprKind::Let(groups, _) => {
            let bindings = groups.iter_mut().flat_map(|group| &mut group.bindings);
            bindings
                .flat_map(|it| it.parameters.iter_mut().map(|it| &mut it.pattern).chain([&mut it.pattern]))
                .collect()
        }
        _ => Vec::new(),
    };
    let names = patterns.into_iter().filter_map(|pattern| match &mut pattern.kind {
        PatternKind::Var(name) => Some(name),
        _ => None,
    });
    names.collect()
}

fn names_itself(group: &mut Group) -> bool {
    fn mentions(expr: &mut Expr, names: &[Word]) -> bool {
        match &expr.kind {
            ExprKind::Var(name) => names.contains(name),
            ExprKind::Fun(parameters, _)
                if names
                    .iter()
                    .all(|it| parameters.iter().any(|hides| name(&hides.pattern).as_ref() == Some(it))) =>
            {
                false
            }
            _ => parts(expr).into_iter().any(|part| mentions(part, names)),
        }
    }
    let names: Vec<_> = group.bindings.iter().filter_map(|binding| name(&binding.pattern)).collect();
    group.bindings.iter_mut().any(|binding| mentions(&mut binding.value, &names))
}

fn is_instance(
    expr: &mut Expr,
    template: &mut Expr,
    bound: &[Word],
    operands: &mut Vec<(Word, Expr)>,
) -> bool {
    use ExprKind::*;
    let has_head = match (&template.kind, &expr.kind) {
        (Var(hole), _) if HOLES.contains(&&**hole) => {
            operands.push((hole.clone(), expr.clone()));
            return true;
        }
        (Var(one), Var(other)) => one == other && !bound.contains(one),
        (Literal(one), Literal(other)) => one == other,
        (Call(one, _), Call(other, _))
        | (Infix(one, ..), Infix(other, ..))
        | (Prefix(one, _), Prefix(other, _)) => one.text == other.text,
        (Apply(..), Apply(..)) | (Tuple(_), Tuple(_)) | (List(_), List(_)) => true,
        _ => false,
    };
    let (these, those) = (parts(expr), parts(template));
    has_head
        && these.len() == those.len()
        && these.into_iter().zip(those).all(|(part, template)| is_instance(part, template, bound, operands))
}

/// False if the program hides a name of the template.
fn fill(template: &mut Expr, operands: &[(Word, Expr)], bound: &[Word]) -> bool {
    let ExprKind::Var(name) = &template.kind else {
        return parts(template).into_iter().all(|part| fill(part, operands, bound));
    };
    let Some((_, operand)) = operands.iter().find(|(hole, _)| hole == name) else {
        return !bound.contains(name);
    };
    *template = operand.clone();
    true
}

/// For a language whose functions have one parameter, and whose definitions have none.
fn curry(expr: &mut Expr) {
    let wrap = |body: &mut Expr, parameters| {
        *body = Expr { span: body.span, kind: ExprKind::Fun(parameters, Box::new(body.clone())) };
    };
    match &mut expr.kind {
        ExprKind::Fun(parameters, body) if parameters.len() > 1 => wrap(body, parameters.split_off(1)),
        ExprKind::Let(groups, _) => {
            let bindings = groups.iter_mut().flat_map(|group| &mut group.bindings);
            for binding in bindings.filter(|it| !it.parameters.is_empty() && it.annotation.is_none()) {
                wrap(&mut binding.value, std::mem::take(&mut binding.parameters));
            }
        }
        _ => {}
    }
}

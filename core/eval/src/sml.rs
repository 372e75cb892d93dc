//! A resolved Standard ML program, rewritten so that OCaml's rules give it its meaning: operands are worked out
//! from left to right, clauses are one match, and a failed match raises `Match` or `Bind`.

use crate::compile::LIBRARY;
use crate::kernel::Language;
use rustc_hash::FxHashMap;
use std::mem::{replace, take};
use typewalk_syntax::on_demand::needs_full_engine;
use typewalk_syntax::tree::*;

/// The operators that have a curried twin in the library, which spares building a pair.
const CURRIED: [(&str, &str); 14] = [
    ("+", "Basis.add"),
    ("-", "Basis.subtract"),
    ("*", "Basis.multiply"),
    ("div", "Basis.divide"),
    ("mod", "Basis.modulo"),
    ("/", "/."),
    ("=", "Basis.equal"),
    ("<", "<"),
    ("<=", "<="),
    (">", ">"),
    (">=", ">="),
    ("^", "^"),
    ("@", "@"),
    (":=", ":="),
];

/// Whether each constructor so far takes an argument.
#[derive(Default)]
struct Translator(FxHashMap<Word, bool>);

pub fn translate(program: &mut Program, language: &Language) {
    needs_full_engine();
    let mut translator = Translator::default();
    language.prelude().declarations.iter().for_each(|phrase| translator.declare(phrase));
    for phrase in &mut program.phrases {
        translator.declare(phrase);
        match &mut phrase.kind {
            PhraseKind::Let(group) => translator.group(group),
            PhraseKind::Expr(expression) => translator.expression(expression),
            _ => {}
        }
    }
}

/// A name that no program can write.
fn temporary(number: usize) -> Word {
    format!("operand {number}").into()
}

fn variable(number: usize, span: Span) -> Expr {
    Expr { kind: ExprKind::Var(temporary(number)), span }
}

fn binder(number: usize, span: Span) -> Pattern {
    Pattern { kind: PatternKind::Var(temporary(number)), span }
}

fn function(count: usize, body: ExprKind, span: Span) -> ExprKind {
    let parameters = (0..count).map(|number| Parameter { pattern: binder(number, span), span });
    ExprKind::Fun(parameters.collect(), Box::new(Expr { kind: body, span }))
}

fn arm(pattern: Pattern, body: Expr) -> Arm {
    Arm { span: pattern.span.to(body.span), pattern, guard: None, body }
}

/// `_ => raise exception`
fn failure(exception: &str, span: Span) -> Arm {
    let exception = Expr {
        kind: ExprKind::Construct(Name { text: ["Stdlib.", exception].concat().into(), span }, None),
        span,
    };
    let kind = ExprKind::Prefix(Name { text: [LIBRARY, "raise"].concat().into(), span }, Box::new(exception));
    arm(Pattern { kind: PatternKind::Wildcard, span }, Expr { kind, span })
}

fn always_matches(pattern: &Pattern) -> bool {
    match &pattern.kind {
        PatternKind::Var(_) | PatternKind::Wildcard | PatternKind::Literal(Literal::Unit) => true,
        PatternKind::Tuple(parts) => parts.iter().all(always_matches),
        PatternKind::Annotated(inner, _) => always_matches(inner),
        _ => false,
    }
}

fn moved(expression: &mut Expr) -> Expr {
    replace(expression, Expr { kind: ExprKind::Literal(Literal::Unit), span: expression.span })
}

/// The evaluator's references are records with the label `contents`, so a program's own gets a mark.
fn rename(label: &mut Name) {
    if label.text == "contents" {
        label.text = "contents\u{FE00}".into();
    }
}

fn pattern(whole: &mut Pattern) {
    match &mut whole.kind {
        PatternKind::Construct(name, Some(inner)) if name.text == "ref" => {
            pattern(inner);
            whole.kind = PatternKind::Record(vec![(
                Name { text: "contents".into(), span: name.span },
                (**inner).clone(),
            )]);
        }
        PatternKind::Construct(_, Some(inner))
        | PatternKind::Alias(inner, _)
        | PatternKind::Annotated(inner, _) => pattern(inner),
        PatternKind::Cons(head, tail) => [head, tail].into_iter().for_each(|part| pattern(part)),
        PatternKind::Tuple(parts) | PatternKind::List(parts) => parts.iter_mut().for_each(pattern),
        PatternKind::Record(fields) => {
            fields.retain(|(label, _)| label.text != ELLIPSIS);
            for (label, part) in fields {
                rename(label);
                pattern(part);
            }
        }
        _ => {}
    }
}

impl Translator {
    fn declare(&mut self, phrase: &Phrase) {
        let mut add = |it: &ConstructorDeclaration| {
            self.0.insert(it.name.text.clone(), !it.arguments.is_empty());
        };
        match &phrase.kind {
            PhraseKind::Exception(exception) => add(exception),
            PhraseKind::Types { declarations, .. } => {
                for declaration in declarations {
                    if let TypeBody::Variant(all) = &declaration.body {
                        all.iter().for_each(&mut add);
                    }
                }
            }
            _ => {}
        }
    }

    fn group(&mut self, group: &mut Group) {
        for binding in &mut group.bindings {
            let span = binding.span;
            if !binding.parameters.is_empty() {
                let clause = Binding {
                    parameters: take(&mut binding.parameters),
                    value: moved(&mut binding.value),
                    ..binding.clone()
                };
                binding.value = Expr { kind: ExprKind::Clauses(vec![clause]), span };
            }
            self.expression(&mut binding.value);
            pattern(&mut binding.pattern);
            if !always_matches(&binding.pattern) {
                let whole =
                    PatternKind::Alias(Box::new(binding.pattern.clone()), Name { text: temporary(0), span });
                let arms = vec![
                    arm(Pattern { kind: whole, span }, variable(0, span)),
                    failure("Bind", binding.pattern.span),
                ];
                binding.value =
                    Expr { kind: ExprKind::Match(Box::new(moved(&mut binding.value)), arms), span };
            }
        }
    }

    fn arms(&mut self, arms: &mut [Arm]) {
        for arm in arms {
            pattern(&mut arm.pattern);
            self.expression(&mut arm.body);
        }
    }

    fn expression(&mut self, expression: &mut Expr) {
        let span = expression.span;
        self.simplify(expression);
        let operands: Vec<&mut Expr> = match &mut expression.kind {
            ExprKind::Apply(first, second) | ExprKind::Infix(_, first, second) => vec![first, second],
            ExprKind::Tuple(parts) | ExprKind::List(parts) => parts.iter_mut().collect(),
            ExprKind::Record { fields, .. } => {
                fields.iter_mut().map(|(label, value)| (rename(label), value).1).collect()
            }
            other => return self.parts(other, span),
        };
        // All but the last of those that do anything are named first.
        let mut active = Vec::new();
        for operand in operands {
            self.expression(operand);
            if !matches!(
                operand.kind,
                ExprKind::Var(_) | ExprKind::Literal(_) | ExprKind::Fun(..) | ExprKind::Function(_)
            ) {
                active.push(operand);
            }
        }
        active.pop();
        let mut groups = Vec::new();
        for (number, operand) in active.into_iter().enumerate() {
            let value = replace(operand, variable(number, operand.span));
            let binding = Binding {
                pattern: binder(number, span),
                parameters: Vec::new(),
                annotation: None,
                value,
                span,
            };
            groups.push(Group { recursive: false, bindings: vec![binding], scopes: Vec::new(), span });
        }
        if !groups.is_empty() {
            expression.kind = ExprKind::Let(groups, Box::new(moved(expression)));
        }
    }

    /// The parts of a construct whose order is its own affair.
    fn parts(&mut self, kind: &mut ExprKind, span: Span) {
        match kind {
            ExprKind::Fun(parameters, body) => {
                parameters.iter_mut().for_each(|parameter| pattern(&mut parameter.pattern));
                self.expression(body);
            }
            ExprKind::Function(arms) => {
                self.arms(arms);
                arms.push(failure("Match", span));
            }
            ExprKind::Match(subject, arms) => {
                self.expression(subject);
                self.arms(arms);
                arms.push(failure("Match", span));
            }
            ExprKind::Try(body, arms) => {
                self.expression(body);
                self.arms(arms);
            }
            ExprKind::Let(groups, body) => {
                groups.iter_mut().for_each(|group| self.group(group));
                self.expression(body);
            }
            ExprKind::If(test, yes, no) => {
                [test, yes].into_iter().chain(no).for_each(|part| self.expression(part))
            }
            ExprKind::While(test, body) => [test, body].into_iter().for_each(|part| self.expression(part)),
            ExprKind::Sequence(parts) => parts.iter_mut().for_each(|part| self.expression(part)),
            ExprKind::Field(inner, label) => {
                rename(label);
                self.expression(inner);
            }
            ExprKind::Construct(_, Some(inner))
            | ExprKind::Prefix(_, inner)
            | ExprKind::Annotated(inner, _)
            | ExprKind::Forall(_, inner) => self.expression(inner),
            _ => {}
        }
    }

    /// Replaces a construct that the evaluator does not have. Its parts are still to be translated.
    fn simplify(&self, expression: &mut Expr) {
        let span = expression.span;
        let truth = |truth| Box::new(Expr { kind: ExprKind::Literal(Literal::Bool(truth)), span });
        expression.kind = match moved(expression).kind {
            ExprKind::Clauses(clauses) => by_cases(clauses, span),
            ExprKind::Fun(mut parameters, body) if !always_matches(&parameters[0].pattern) => {
                ExprKind::Function(vec![arm(parameters.remove(0).pattern, *body)])
            }
            ExprKind::Var(name) => match selected_label(&name) {
                Some(label) => function(
                    1,
                    ExprKind::Field(Box::new(variable(0, span)), Name { text: label.into(), span }),
                    span,
                ),
                None => ExprKind::Var(name),
            },
            ExprKind::Construct(name, None) if self.0.get(&name.text) == Some(&true) => {
                function(1, ExprKind::Construct(name, Some(Box::new(variable(0, span)))), span)
            }
            ExprKind::Prefix(name, operand) => {
                ExprKind::Prefix(Name { text: [LIBRARY, &name.text].concat().into(), ..name }, operand)
            }
            ExprKind::Infix(name, left, right) => {
                match (&*name.text, CURRIED.iter().find(|it| name.text == it.0)) {
                    ("::", _) => ExprKind::Infix(name, left, right),
                    ("andalso", _) => ExprKind::If(left, right, Some(truth(false))),
                    ("orelse", _) => ExprKind::If(left, truth(true), Some(right)),
                    (_, Some((_, twin))) => {
                        ExprKind::Infix(Name { text: [LIBRARY, twin].concat().into(), ..name }, left, right)
                    }
                    _ => {
                        let pair = Expr { kind: ExprKind::Tuple(vec![*left, *right]), span };
                        ExprKind::Apply(
                            Box::new(Expr { kind: ExprKind::Var(name.text), span: name.span }),
                            Box::new(pair),
                        )
                    }
                }
            }
            other => other,
        };
    }
}

/// A function that takes all its arguments, and then tries its clauses in turn.
fn by_cases(mut clauses: Vec<Binding>, span: Span) -> ExprKind {
    let count = clauses[0].parameters.len();
    if clauses.len() == 1 && clauses[0].parameters.iter().all(|it| always_matches(&it.pattern)) {
        let Binding { parameters, value, .. } = clauses.remove(0);
        return ExprKind::Fun(parameters, Box::new(value));
    }
    let arms = clauses.into_iter().map(|Binding { parameters, value, span, .. }| {
        let mut patterns: Vec<_> = parameters.into_iter().map(|parameter| parameter.pattern).collect();
        arm(
            if count == 1 {
                patterns.remove(0)
            } else {
                Pattern { kind: PatternKind::Tuple(patterns), span }
            },
            value,
        )
    });
    if count == 1 {
        return ExprKind::Function(arms.collect());
    }
    let arguments =
        Expr { kind: ExprKind::Tuple((0..count).map(|number| variable(number, span)).collect()), span };
    function(count, ExprKind::Match(Box::new(arguments), arms.collect()), span)
}

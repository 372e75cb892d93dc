//! Which definitions use which, and the order that this puts them in.

use crate::sorting::SharedSort;
use rustc_hash::FxHashMap;
use typewalk_syntax::haskell::tree::{
    Body, Declaration, Equation, Expr, ExprKind, Link, Statement, is_constructor,
};
use typewalk_syntax::tree::Name;

/// Tarjan's strongly connected components, each after those that it leads to.
pub fn components(edges: &[Vec<usize>]) -> Vec<Vec<usize>> {
    const DONE: usize = usize::MAX;
    // A node's number is its height on `stack`, and 0 until it is visited.
    let (mut lowest, mut stack, mut found) = (vec![0; edges.len()], Vec::new(), Vec::new());
    let mut calls: Vec<_> = (0..edges.len()).rev().map(|root| (root, 0, 0)).collect();
    while let Some((node, edge, mut height)) = calls.pop() {
        if edge > 0 {
            lowest[node] = lowest[node].min(lowest[edges[node][edge - 1]]);
        } else if lowest[node] == 0 {
            stack.push(node);
            (height, lowest[node]) = (stack.len(), stack.len());
        } else {
            continue;
        }
        if let Some(&next) = edges[node].get(edge) {
            calls.extend([(node, edge + 1, height), (next, 0, 0)]);
        } else if lowest[node] == height {
            let mut component = stack.split_off(height - 1);
            component.iter().for_each(|&member| lowest[member] = DONE);
            component.shared_sort();
            found.push(component);
        }
    }
    found
}

/// Calls `visit` on each variable of a pattern.
pub fn pattern_variables<'t>(pattern: &'t Expr, visit: &mut dyn FnMut(&'t str, &'t Expr)) {
    match &pattern.kind {
        ExprKind::Name(name) if !is_constructor(name) => visit(name, pattern),
        ExprKind::As(name, _) => visit(&name.text, pattern),
        _ => {}
    }
    parts(pattern, &mut |part| pattern_variables(part, visit));
}

/// The parts of an expression that binds no name.
fn parts<'t>(expression: &'t Expr, visit: &mut dyn FnMut(&'t Expr)) {
    use ExprKind::*;
    match &expression.kind {
        Apply(head, arguments) => [&**head].into_iter().chain(arguments).for_each(visit),
        Chain(links) => links.iter().for_each(|link| {
            if let Link::Operand(operand) = link {
                visit(operand);
            }
        }),
        Parenthesized(part) | LeftSection(part, _) | RightSection(_, part) | Annotated(part, _) => {
            visit(part)
        }
        As(_, part) | Lazy(part) => visit(part),
        If(all) | Tuple(all) | List(all) | Range(all) => all.iter().for_each(visit),
        Record(base, fields) => [&**base].into_iter().chain(fields.iter().map(|(_, it)| it)).for_each(visit),
        _ => {}
    }
}

/// Gathers the names that equations use and do not bind.
#[derive(Default)]
pub struct FreeNames<'t> {
    pub found: Vec<&'t str>,
    bound: Vec<&'t str>,
    counts: FxHashMap<&'t str, usize>,
}

impl<'t> FreeNames<'t> {
    pub fn equation(&mut self, equation: &'t Equation) {
        self.alternative(if equation.name.is_some() { &equation.patterns } else { &[] }, &equation.body);
    }

    fn scoped(&mut self, walk: &mut dyn FnMut(&mut Self)) {
        let outer = self.bound.len();
        walk(self);
        for name in self.bound.split_off(outer) {
            self.counts.entry(name).and_modify(|count| *count -= 1);
        }
    }

    fn bind(&mut self, name: &'t str) {
        self.bound.push(name);
        *self.counts.entry(name).or_default() += 1;
    }

    fn bind_all(&mut self, patterns: &'t [Expr]) {
        patterns.iter().for_each(|pattern| pattern_variables(pattern, &mut |name, _| self.bind(name)));
    }

    fn name(&mut self, name: &'t str) {
        if self.counts.get(name).is_none_or(|&count| count == 0) {
            self.found.push(name);
        }
    }

    fn alternative(&mut self, patterns: &'t [Expr], body: &'t Body) {
        self.scoped(&mut |this| {
            this.bind_all(patterns);
            this.declarations(&body.declarations);
            body.results.iter().for_each(|result| this.statements(&result.guards, &result.value));
        });
    }

    fn declarations(&mut self, declarations: &'t [Declaration]) {
        let equations = declarations
            .iter()
            .filter_map(|it| if let Declaration::Equation(it) = it { Some(it) } else { None });
        for equation in equations.clone() {
            match &equation.name {
                Some(name) => self.bind(&name.text),
                None => self.bind_all(&equation.patterns),
            }
        }
        equations.for_each(|equation| self.equation(equation));
    }

    fn statements(&mut self, statements: &'t [Statement], last: &'t Expr) {
        self.scoped(&mut |this| {
            for statement in statements {
                match statement {
                    Statement::Bind(pattern, value) => {
                        this.expression(value);
                        this.bind_all(std::slice::from_ref(pattern));
                    }
                    Statement::Let(declarations, _) => this.declarations(declarations),
                    Statement::Expression(value) => this.expression(value),
                }
            }
            this.expression(last);
        });
    }

    fn expression(&mut self, expression: &'t Expr) {
        match &expression.kind {
            ExprKind::Name(name) => self.name(name),
            ExprKind::LeftSection(_, name) | ExprKind::RightSection(name, _) => self.name(&name.text),
            ExprKind::Chain(links) => links.iter().for_each(|link| {
                if let Link::Operator(Name { text, .. }) = link {
                    self.name(text);
                }
            }),
            ExprKind::Lambda(patterns, body) => self.scoped(&mut |this| {
                this.bind_all(patterns);
                this.expression(body);
            }),
            ExprKind::Let(declarations, body) => self.scoped(&mut |this| {
                this.declarations(declarations);
                this.expression(body);
            }),
            ExprKind::Case(matched, alternatives) => {
                self.expression(matched);
                for (pattern, body) in alternatives {
                    self.alternative(std::slice::from_ref(pattern), body);
                }
            }
            ExprKind::Do(statements, last) | ExprKind::Comprehension(last, statements) => {
                self.statements(statements, last);
            }
            _ => {}
        }
        parts(expression, &mut |part| self.expression(part));
    }
}

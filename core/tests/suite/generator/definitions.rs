//! `let` and its bindings. Each method leaves the names that it binds in scope.

use super::scope::{Generator, Value};
use super::{Level, Node, Part, Parts, Sort, joined};
use crate::types::Type;

impl Generator {
    pub fn top_level_definition(&mut self) -> Node {
        let depth = self.random.u32(1..=4);
        let definition = self.definition(depth, true);
        self.nameable.clear();
        definition
    }

    /// `let … = …`, without `in`.
    pub fn definition(&mut self, depth: u32, is_top: bool) -> Node {
        let count = self.pick(&[1, 1, 1, 1, 1, 2]);
        let (keyword, bindings) = if self.chance(20) {
            ("let rec ", self.recursive_bindings(count, depth, is_top))
        } else {
            ("let ", self.several(count..=count, |this| this.scoped(|this| this.binding(depth, is_top))))
        };
        let (nodes, values): (Vec<_>, Vec<_>) = bindings.into_iter().unzip();
        self.values.extend(values.into_iter().flatten());
        node!(Other, Atom; keyword, joined(nodes, Level::Sequence, " and "))
    }

    fn new_variables(&mut self, is_top: bool) -> Vec<String> {
        let variables = self.several(0..=2, |this| this.fresh("'a"));
        self.variables.extend(variables.clone());
        if is_top {
            self.nameable.extend(variables.clone());
        }
        variables
    }

    fn binding(&mut self, depth: u32, is_top: bool) -> (Node, Vec<Value>) {
        let kind = self.random.u32(..10);
        if kind < 4 {
            let quantified = self.new_variables(is_top);
            let (value, arity) = self.function_to_define(quantified);
            return (self.function_binding(&value, arity, depth), vec![value]);
        }
        // At the top, the variables of an expansive definition become weak.
        let variables = if kind < 8 || is_top { self.new_variables(is_top) } else { Vec::new() };
        let ty = self.any_type(2);
        let (value, quantified) = match kind {
            4..7 => (self.nonexpansive(&ty, depth), variables),
            7 => (
                self.expression(&ty, depth),
                variables.into_iter().filter(|v| is_covariant(v, &ty)).collect(),
            ),
            _ => (self.expression(&ty, depth), Vec::new()),
        };
        let outer = self.values.len();
        let pattern = if self.chance(25) {
            self.pattern(&ty, 2)
        } else if self.chance(15) {
            node!(Other, Atom; self.bind(&ty), " : ", self.annotation(&ty))
        } else {
            node!(Pattern, Atom; self.bind(&ty))
        };
        let values =
            self.values.drain(outer..).map(|value| Value { quantified: quantified.clone(), ..value });
        (node!(Other, Atom; pattern, " = ", value), values.collect())
    }

    fn recursive_bindings(&mut self, count: usize, depth: u32, is_top: bool) -> Vec<(Node, Vec<Value>)> {
        self.scoped(|this| {
            let quantified = this.new_variables(is_top);
            let functions = this.several(count..=count, |this| this.function_to_define(quantified.clone()));
            this.values.extend(functions.iter().map(|(value, _)| Value::monomorphic(&value.name, &value.ty)));
            let define = |(value, arity)| (this.function_binding(&value, arity, depth), vec![value]);
            functions.into_iter().map(define).collect()
        })
    }

    /// A name and a type, and how many parameters it has.
    fn function_to_define(&mut self, quantified: Vec<String>) -> (Value, usize) {
        let mut parameters = self.several(1..=2, |this| this.any_type(2));
        if let Some(variable) = quantified.first().filter(|_| self.chance(70)) {
            parameters.insert(0, Type::Var(variable.clone()));
        }
        let arity = parameters.len();
        let ty = parameters.into_iter().rfold(self.any_type(2), |to, from| Type::arrow(from, to));
        let mut name = self.fresh("g");
        if arity == 2 && self.chance(15) {
            let suffix: String =
                name[1..].bytes().map(|digit| b"!%&*+-/<=>"[(digit - b'0') as usize] as char).collect();
            name = format!(
                "( {}?{suffix} )",
                self.pick(&["+", "*", "**", "@", "^", "<", "|", "&", "$", "%", "-"])
            );
        }
        (Value { name, quantified, ty }, arity)
    }

    fn function_binding(&mut self, function: &Value, arity: usize, depth: u32) -> Node {
        self.scoped(|this| {
            let (mut head, mut result) = (vec![node!(Other, Atom; &function.name)], &function.ty);
            let written = if this.chance(25) { arity - 1 } else { arity };
            for _ in 0..written {
                head.push(this.parameter(&result.split().1[0]));
                result = &result.split().1[1];
            }
            let body = if written < arity {
                this.construction(result, depth + 1)
            } else {
                this.expression(result, depth)
            };
            let head = joined(head, Level::Atom, " ");
            if this.chance(12) {
                node!(Other, Atom; head, " : ", this.annotation(result), " = ", body)
            } else {
                node!(Other, Atom; head, " = ", body)
            }
        })
    }

    /// An expression that the value restriction lets a `let` generalise.
    pub fn nonexpansive(&mut self, goal: &Type, depth: u32) -> Node {
        let inner = depth.saturating_sub(1);
        let part = |this: &mut Self, ty: &Type| this.nonexpansive(ty, inner);
        match self.random.u32(..if depth == 0 { 1 } else { 16 }) {
            1 => {
                node!(Sequence; self.expression(&Type::base("unit"), inner).at(Level::Assign), "; ", part(self, goal))
            }
            2 => self.conditional(goal, inner, part),
            3 => self.scoped(|this| {
                let ty = this.any_type(1);
                let value = part(this, &ty);
                node!(Negate; "let ", this.bind(&ty), " = ", value, " in ", part(this, goal))
            }),
            _ => match (goal.split(), self.data_type(goal)) {
                (("->", _), _) => self.construction(goal, depth),
                (("array", _), _) => node!(Atom; "[||]"),
                (("lazy_t", [inside]), _) => node!(Apply; "lazy ", part(self, inside).at(Level::Dot)),
                (_, Some(data)) if data.members.iter().any(|member| member.mutable) => {
                    node!(Apply; "raise Exit")
                }
                (("Hashtbl.t" | "Queue.t", _), _) => node!(Apply; "assert false"),
                _ => self.data(goal, depth, part).unwrap_or_else(|| {
                    self.variable(goal).unwrap_or_else(|| node!(Apply; "raise Not_found"))
                }),
            },
        }
    }
}

/// Errs on the side of no.
fn is_covariant(variable: &String, ty: &Type) -> bool {
    match ty.split() {
        ("list" | "option" | "result" | "*" | "lazy_t", parts) => {
            parts.iter().all(|part| is_covariant(variable, part))
        }
        ("->", [from, to]) => !from.variables().contains(variable) && is_covariant(variable, to),
        (_, parts) => parts.iter().all(|part| !part.variables().contains(variable)),
    }
}

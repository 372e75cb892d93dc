//! Uses of the program's own names and of the library: variables, calls, operators and formats.

use super::scope::{Generator, Value};
use super::{Level, Node, Part, Parts, Sort, joined};
use crate::types::{Substitution, Type};
use std::sync::LazyLock;

/// The library's values that do no input or output, over the types that the generator can build.
static LIBRARY: LazyLock<Vec<Value>> = LazyLock::new(|| {
    let known =
        "-> * int bool float char string unit exn list option result array ref lazy_t Hashtbl.t Queue.t";
    let modules = "List Array String Char Option Result Hashtbl Fun Lazy Queue";
    let functions = "fst snd not ref incr ignore min max compare succ abs sqrt raise failwith float_of_int \
                     int_of_float string_of_int";
    let is_in = |list: &str, word: &str| list.split(' ').any(|listed| listed == word);
    let is_wanted = |name: &str| match name.split_once('.') {
        _ if name.starts_with('(') => true,
        Some((module, _)) => {
            is_in(modules, module)
                && !is_in("Hashtbl.create Hashtbl.rebuild", name)
                && !name.contains("unsafe")
        }
        None => is_in(functions, name),
    };
    let value = |(name, ty): (&str, Type)| {
        let is_known = |part: &&Type| matches!(part, Type::Var(_)) || is_in(known, part.split().0);
        let usable = is_wanted(name) && ty.parts().iter().all(is_known);
        usable.then(|| Value { name: name.to_owned(), quantified: ty.variables(), ty })
    };
    crate::library::values().filter_map(value).collect()
});

/// A way to reach the goal: the value, applied to arguments of these types.
struct Call<'a> {
    value: &'a Value,
    parameters: Vec<&'a Type>,
    instance: Substitution,
    /// The result is a bare variable, so it fits every goal.
    fits_all: bool,
}

fn calls<'a>(value: &'a Value, goal: &Type) -> Vec<Call<'a>> {
    let (mut found, mut parameters, mut result) = (Vec::new(), Vec::new(), &value.ty);
    loop {
        let mut instance = Substitution::new();
        if result.matches(goal, &value.quantified, &mut instance) {
            let fits_all = matches!(result, Type::Var(name) if value.quantified.contains(name));
            found.push(Call { value, parameters: parameters.clone(), instance, fits_all });
        }
        let ("->", [from, to]) = result.split() else { return found };
        parameters.push(from);
        result = to;
    }
}

/// An infix operator's level, and those that its left and right operands need.
fn fixity(operator: &str) -> Option<[Level; 3]> {
    use Level::*;
    Some(match operator {
        ":=" => [Assign, Or, Assign],
        "||" | "or" => [Or, And, Or],
        "&&" | "&" => [And, Compare, And],
        _ if operator.starts_with("**") || ["lsl", "lsr", "asr"].contains(&operator) => {
            [Power, Negate, Power]
        }
        _ if operator.starts_with(['*', '/', '%', 'm', 'l']) => [Multiply, Multiply, Power],
        _ if operator.starts_with(['+', '-']) => [Add, Add, Multiply],
        _ if operator.starts_with(['@', '^']) => [Append, Cons, Append],
        _ if operator.starts_with(['=', '<', '>', '|', '&', '$']) || operator == "!=" => {
            [Compare, Compare, Append]
        }
        _ => return None,
    })
}

impl Generator {
    pub fn variable(&mut self, goal: &Type) -> Option<Node> {
        let mut visible = self.visible();
        visible.retain(|value| value.ty.matches(goal, &value.quantified, &mut Substitution::new()));
        self.random.choice(visible).map(|value| node!(Atom; value.name))
    }

    pub fn own_call(&mut self, goal: &Type, depth: u32) -> Option<Node> {
        let visible = self.visible();
        let found =
            visible.iter().flat_map(|value| calls(value, goal)).filter(|call| !call.parameters.is_empty());
        match self.random.choice(found.collect::<Vec<_>>()) {
            Some(call) => Some(self.call(call, depth)),
            None => self.library_call(goal, depth).filter(|_| self.chance(50)),
        }
    }

    pub fn library_call(&mut self, goal: &Type, depth: u32) -> Option<Node> {
        let (start, fits_all) = (self.pick(&["(", "(", "List.", ""]), self.chance(20));
        let values = LIBRARY.iter().filter(|value| value.name.starts_with(start));
        let found = values.flat_map(|value| calls(value, goal)).filter(|call| call.fits_all == fits_all);
        let call = self.random.choice(found.collect::<Vec<_>>())?;
        Some(self.call(call, depth))
    }

    /// A use of the value that fixes its type variables.
    pub fn any_use(&mut self, value: &Value) -> Node {
        let instance = value.ty.substitute(&self.complete(&value.quantified, Substitution::new(), 0));
        match instance.split() {
            ("->", [from, _]) => node!(Apply; &value.name, " ", self.expression(from, 1).at(Level::Dot)),
            _ => node!(Atom; "(", &value.name, " : ", self.annotation(&instance), ")"),
        }
    }

    fn call(&mut self, call: Call, depth: u32) -> Node {
        let instance = self.complete(&call.value.quantified, call.instance, 1);
        let mut arguments: Vec<_> =
            call.parameters.iter().map(|ty| self.expression(&ty.substitute(&instance), depth)).collect();
        let name = call.value.name.as_str();
        let operator = name.strip_prefix("( ").and_then(|rest| rest.strip_suffix(" )")).unwrap_or_default();
        match (operator, fixity(operator), arguments.len()) {
            (_, _, 0) => node!(Atom; name),
            ("~-" | "~-.", _, 1) => node!(Negate; &operator[1..], " ", arguments.remove(0).at(Level::Negate)),
            (_, Some([level, left, right]), 2) if self.chance(90) => {
                let (left, right) = (arguments.remove(0).at(left), arguments.remove(0).at(right));
                Node { level, ..node!(Atom; left, format!(" {operator} "), right) }
            }
            _ => node!(Apply; node!(Atom; name).at(Level::Dot), " ", joined(arguments, Level::Dot, " ")),
        }
    }

    pub fn formatting(&mut self, goal: &Type, depth: u32) -> Option<Node> {
        let function = match goal.split().0 {
            "string" => "Printf.sprintf",
            "unit" => "Printf.printf",
            _ => return None,
        };
        let (mut format, mut arguments) = (String::new(), Vec::new());
        for _ in 0..self.random.u32(..4) {
            let (conversion, types) = self.pick(&[
                ("%d", "int"),
                ("%-5i", "int"),
                ("%04x", "int"),
                ("%s", "string"),
                ("%S", "string"),
                ("%c", "char"),
                ("%b", "bool"),
                ("%.2f", "float"),
                ("%g", "float"),
                ("%*d", "int int"),
                ("100%% ", ""),
                ("\\n%!", ""),
            ]);
            format.push_str(conversion);
            arguments.extend(types.split_whitespace().map(|ty| self.expression(&Type::base(ty), depth)));
        }
        Some(node!(Apply; format!("{function} \"{format}\" "), joined(arguments, Level::Dot, " ")))
    }
}

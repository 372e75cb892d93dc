//! Types as GHC writes them; and in any notation, a type whose head is a variable.

use super::graph::{Graph, Ty, View};
use super::print::{Printer, Task, Tightness};
use crate::Notation;
use crate::kernel::{Predicate, TypeId, Types};
use rustc_hash::FxHashMap;

impl Printer<'_> {
    /// Adds the tasks of a constructor, unless it is written as in the other notations.
    pub(super) fn lay_out_haskell(
        &self,
        head: TypeId,
        arguments: &[Ty],
        place: Tightness,
        tasks: &mut Vec<Task>,
    ) -> bool {
        if let Some((head, arguments)) = self.graph.saturated(head, arguments, self.moment) {
            self.lay_out(head, &arguments, false, place, tasks);
            return true;
        }
        let (constructor, is_haskell) = (&self.types.constructors[head], self.notation == Notation::Haskell);
        let listed = |tasks: &mut Vec<Task>, parts: &[Ty]| {
            for (index, &part) in parts.iter().enumerate() {
                tasks.extend([
                    Task::Text(if index == 0 { "(" } else { ", " }),
                    Task::Type(part, Tightness::Loose),
                ]);
            }
            tasks.push(Task::Text(")"));
        };
        let (function, arguments) = match (head, arguments) {
            (_, &[function, argument]) if Some(head) == self.types.application => {
                let (function, arguments) = self.graph.spine(function, argument, self.moment);
                (Task::Type(function, Tightness::Atom), arguments)
            }
            (TypeId::ARROW, [] | [_]) => (Task::Text("(->)"), arguments.to_vec()),
            (TypeId::TUPLE, [] | [_]) if self.types.application.is_some() => {
                (Task::Text("(,)"), arguments.to_vec())
            }
            _ if !is_haskell => return false,
            (TypeId::GIVEN, [ty, context @ ..]) => {
                // In a group, a constraint that is about another name's type alone takes its default.
                let own = self.graph.variables_at(*ty, self.moment);
                let is_own =
                    |&it: &Ty| self.graph.variables_at(it, self.moment).iter().all(|it| own.contains(it));
                let is_final = self.moment == Graph::END && self.types.application.is_some();
                let context: Vec<_> = context.iter().copied().filter(|it| !is_final || is_own(it)).collect();
                match &context[..] {
                    [] => {}
                    [only] => tasks.push(Task::Type(*only, Tightness::Loose)),
                    _ => listed(tasks, &context),
                }
                tasks.extend([
                    Task::Text(if context.is_empty() { "" } else { " => " }),
                    Task::Type(*ty, place),
                ]);
                return true;
            }
            (TypeId::ARROW, &[from, to]) => {
                let [open, close] =
                    if place > Tightness::Loose { ["(", ")"] } else { ["", ""] }.map(Task::Text);
                let [from, to] = [Task::Type(from, Tightness::Sum), Task::Type(to, Tightness::Loose)];
                tasks.extend([open, from, Task::Text(" -> "), to, close]);
                return true;
            }
            (TypeId::TUPLE, _) => {
                listed(tasks, arguments);
                return true;
            }
            (TypeId::LIST, &[element]) => {
                tasks.extend([Task::Text("["), Task::Type(element, Tightness::Loose), Task::Text("]")]);
                return true;
            }
            _ if constructor.labels.is_some() || constructor.predicate == Some(Predicate::Field) => {
                return false;
            }
            _ if head > TypeId::GIVEN && head < TypeId::KILOGRAM => return false,
            _ => (Task::Head(head), arguments.to_vec()),
        };
        let [open, close] =
            if place == Tightness::Atom && !arguments.is_empty() { ["(", ")"] } else { ["", ""] };
        tasks.push(Task::Text(open));
        let first = tasks.len();
        tasks.push(function);
        for argument in arguments {
            tasks.extend([Task::Text(" "), Task::Type(argument, Tightness::Atom)]);
        }
        if self.notation.is_ml() {
            tasks[first..].rotate_left(2);
            let last = tasks.len() - 2;
            tasks.swap(last, last + 1);
        }
        tasks.push(Task::Text(close));
        true
    }
}

/// GHC's name for a built-in type.
pub(super) fn haskell_name(head: TypeId) -> Option<&'static str> {
    match head {
        TypeId::FLOAT => Some("Double"),
        TypeId::UNIT => Some("()"),
        TypeId::LIST => Some("[]"),
        _ => None,
    }
}

/// The usual letters for a type's variables that stand for constructors: `m` for a monad, `t` for a container.
pub fn constructor_variables(graph: &Graph, types: &Types, ty: Ty) -> FxHashMap<Ty, String> {
    let (mut names, mut counts) = (FxHashMap::default(), FxHashMap::default());
    for &constraint in graph.unconstrained(ty).1 {
        let View::Apply(class, &[argument]) = graph.view(constraint) else { continue };
        let letter = match &*types.constructors[class].name {
            "Monad" | "MonadFail" | "MonadPlus" => 'm',
            "Foldable" | "Traversable" => 't',
            "Functor" | "Applicative" | "Alternative" => 'f',
            _ => continue,
        };
        names.entry(graph.resolve(argument)).or_insert_with(|| {
            let count = *counts.entry(letter).and_modify(|count| *count += 1).or_insert(0);
            if count == 0 { letter.into() } else { format!("{letter}{count}") }
        });
    }
    names
}

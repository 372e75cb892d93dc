//! Structures, signatures and functors. Each method leaves in scope the values that can be reached afterwards.

use super::scope::{Generator, Value};
use super::{Level, Node, Part, Parts, Sort, joined};
use crate::types::Type;

impl Generator {
    pub fn module(&mut self) -> Node {
        let (name, outer) = (self.fresh("M"), self.values.len());
        let body = joined(self.several(1..=3, Self::top_level_definition), Level::Sequence, "\n  ");
        let own = self.values.split_off(outer);
        let is_last = |index: usize| own[index + 1..].iter().all(|later| later.name != own[index].name);
        let mut items: Vec<_> =
            (0..own.len()).filter(|&index| is_last(index)).map(|index| own[index].clone()).collect();
        let module = match self.random.u32(..5) {
            0 => {
                // A signature cannot name a weak variable.
                items.retain(|item| {
                    item.ty.variables().iter().all(|it| item.quantified.contains(it)) && self.chance(85)
                });
                let specifications: String =
                    items.iter().map(|it| format!(" val {} : {}", it.name, it.ty)).collect();
                node!(Other, Atom; format!("module {name} : sig{specifications} end = struct\n  "), body, "\nend")
            }
            1 => {
                let (functor, ty) = (self.fresh("F"), self.any_type(1));
                let head = format!("module {functor} (X : sig type t val v : t end) = struct\n  ");
                let applied = format!(
                    "\n  let given = X.v\nend\nmodule {name} = {functor} (struct type t = {ty} let v : t = "
                );
                let value = self.expression(&ty, 1);
                items.push(Value::monomorphic("given", &ty));
                node!(Other, Atom; head, body, applied, value, " end)")
            }
            2 => {
                node!(Other, Atom; format!("module {name} = struct module In = struct\n  "), body, "\nend include In end")
            }
            _ => node!(Other, Atom; format!("module {name} = struct\n  "), body, "\nend"),
        };
        if self.chance(30) {
            self.values.extend(items);
            return node!(Other, Atom; module.parts_only(), format!("\nopen {name}"));
        }
        items.retain(|item| !item.name.starts_with('('));
        self.values
            .extend(items.into_iter().map(|item| Value { name: format!("{name}.{}", item.name), ..item }));
        module
    }

    /// A type that a signature hides, with the ways into it and out of it.
    pub fn abstract_module(&mut self) -> Node {
        let (name, hidden) = (self.fresh("A"), self.any_type(1));
        let sealed = Type::base(&format!("{name}.t"));
        self.values
            .push(Value::monomorphic(&format!("{name}.make"), &Type::arrow(hidden.clone(), sealed.clone())));
        self.values.push(Value::monomorphic(&format!("{name}.get"), &Type::arrow(sealed, hidden.clone())));
        node!(Other, Atom; format!(
            "module {name} : sig type t val make : ({hidden}) -> t val get : t -> {hidden} end =\n  \
            struct type t = {hidden} let make x = x let get x = x end"
        ))
    }
}

//! What the generator has in scope, and its random choices of names and types.

use super::{Level, Node, Part, Parts, Sort};
use crate::types::{Substitution, Type};
use fastrand::Rng;
use std::collections::BTreeSet;
use std::ops::RangeInclusive;

#[derive(Clone)]
pub struct Value {
    pub name: String,
    pub quantified: Vec<String>,
    pub ty: Type,
}

impl Value {
    pub fn monomorphic(name: &str, ty: &Type) -> Value {
        Value { name: name.to_owned(), quantified: Vec::new(), ty: ty.clone() }
    }
}

/// A constructor with its arguments, or a field with its one type.
#[derive(Clone)]
pub struct Member {
    pub name: String,
    pub types: Vec<Type>,
    pub mutable: bool,
}

impl Member {
    pub fn new(name: &str, types: impl Into<Vec<Type>>) -> Member {
        Member { name: name.to_owned(), types: types.into(), mutable: false }
    }
}

/// A variant or a record. A variant's first constructor is not recursive.
#[derive(Clone)]
pub struct DataType {
    pub head: Type,
    pub is_record: bool,
    pub members: Vec<Member>,
}

pub struct Generator {
    pub random: Rng,
    pub values: Vec<Value>,
    /// The type variables of the definitions that are being built.
    pub variables: Vec<String>,
    /// Those that an annotation may name, which would stop a local definition from generalising them.
    pub nameable: Vec<String>,
    pub data_types: Vec<DataType>,
    /// Each one's head and its expansion. All other types here are free of abbreviations.
    pub abbreviations: Vec<(Type, Type)>,
    pub punned: BTreeSet<String>,
    /// Whether different types reuse the names of constructors and fields.
    pub shares_names: bool,
    pub has_modules: bool,
    /// Whether it writes polymorphic variants.
    pub has_tags: bool,
    names: u32,
}

impl Generator {
    pub fn new(seed: u64) -> Generator {
        Generator {
            random: Rng::with_seed(seed),
            values: Vec::new(),
            variables: Vec::new(),
            nameable: Vec::new(),
            data_types: super::declarations::predefined(),
            abbreviations: Vec::new(),
            punned: BTreeSet::new(),
            shares_names: false,
            has_modules: false,
            has_tags: false,
            names: 0,
        }
    }

    pub fn chance(&mut self, percent: u32) -> bool {
        self.random.u32(..100) < percent
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.random.usize(..items.len())].clone()
    }

    pub fn several<T>(
        &mut self,
        count: RangeInclusive<usize>,
        mut make: impl FnMut(&mut Self) -> T,
    ) -> Vec<T> {
        (0..self.random.usize(count)).map(|_| make(self)).collect()
    }

    pub fn fresh(&mut self, stem: &str) -> String {
        self.names += 1;
        format!("{stem}{}", self.names)
    }

    /// A name for the constructor or field at this place in its type.
    pub fn member_name(&mut self, stem: &str, index: usize) -> String {
        let fresh = self.fresh(stem);
        if self.shares_names && self.chance(50) { format!("{stem}_{index}") } else { fresh }
    }

    /// Whatever `build` brings into scope leaves it afterwards.
    pub fn scoped<T>(&mut self, build: impl FnOnce(&mut Self) -> T) -> T {
        let (values, variables) = (self.values.len(), self.variables.len());
        let built = build(self);
        self.values.truncate(values);
        self.variables.truncate(variables);
        built
    }

    /// The values that no later one shadows.
    pub fn visible(&self) -> Vec<Value> {
        let shadowed =
            |index: usize| self.values[index + 1..].iter().any(|v| v.name == self.values[index].name);
        (0..self.values.len())
            .filter(|&index| !shadowed(index))
            .map(|index| self.values[index].clone())
            .collect()
    }

    /// The declaration of a variant or record type, at these arguments.
    pub fn data_type(&self, ty: &Type) -> Option<DataType> {
        self.data_types.iter().find_map(|declared| {
            let mut arguments = Substitution::new();
            declared.head.matches(ty, &declared.head.variables(), &mut arguments).then(|| {
                let mut instance = declared.clone();
                for ty in instance.members.iter_mut().flat_map(|member| &mut member.types) {
                    *ty = ty.substitute(&arguments);
                }
                instance
            })
        })
    }

    pub fn any_type(&mut self, depth: u32) -> Type {
        if depth == 0 || self.chance(25) {
            if !self.variables.is_empty() && self.chance(60) {
                return Type::Var(self.pick(&self.variables.clone()));
            }
            return Type::base(
                self.pick(&["int", "int", "int", "bool", "bool", "string", "float", "char", "unit"]),
            );
        }
        let declared =
            self.data_types[super::declarations::PREDEFINED..].iter().map(|data| data.head.clone());
        let own: Vec<_> = declared.chain(self.abbreviations.iter().map(|(_, body)| body.clone())).collect();
        let shape = match self.random.u32(..20) {
            0..7 if !own.is_empty() => self.pick(&own),
            0..14 => Type::parse(self.pick(&[
                "'a list",
                "'a list",
                "'a -> 'b",
                "'a -> 'b",
                "'a * 'b",
                "'a option",
            ])),
            14..18 => {
                Type::parse(self.pick(&["'a ref", "'a ref", "'a array", "'a * 'b * 'c", "'a -> 'b -> 'c"]))
            }
            _ => Type::parse(self.pick(&[
                "('a, 'b) result",
                "'a lazy_t",
                "('a, 'b) Hashtbl.t",
                "'a Queue.t",
                "exn",
            ])),
        };
        shape.substitute(&self.complete(&shape.variables(), Substitution::new(), depth - 1))
    }

    /// Gives a type to each of the variables that has none yet.
    pub fn complete(&mut self, variables: &[String], mut known: Substitution, depth: u32) -> Substitution {
        for variable in variables {
            known.entry(variable.clone()).or_insert_with(|| self.any_type(depth));
        }
        known
    }

    /// Often the type of a variable in scope, so that variables get used.
    pub fn handy_type(&mut self) -> Type {
        let handy =
            self.values.iter().filter(|value| value.quantified.is_empty()).map(|value| value.ty.clone());
        let handy: Vec<_> = handy.collect();
        if !handy.is_empty() && self.chance(55) { self.pick(&handy) } else { self.any_type(2) }
    }

    /// The type as a programmer might write it, with abbreviations.
    pub fn abbreviated(&mut self, ty: &Type) -> Type {
        let Type::App(name, arguments) = ty else { return ty.clone() };
        for (head, body) in self.abbreviations.clone() {
            let mut found = Substitution::new();
            if body.matches(ty, &head.variables(), &mut found) && self.chance(70) {
                for unused in head.variables() {
                    found.entry(unused).or_insert_with(|| Type::base("unit"));
                }
                return head.substitute(&found);
            }
        }
        Type::App(name.clone(), arguments.iter().map(|argument| self.abbreviated(argument)).collect())
    }

    pub fn annotation(&mut self, ty: &Type) -> Node {
        let hidden = ty.variables().into_iter().filter(|name| !self.nameable.contains(name));
        let wildcards = hidden.map(|name| (name, Type::base("_"))).collect();
        node!(Type, Atom; self.abbreviated(ty).substitute(&wildcards).to_string())
    }
}

//! Random programs of the system `explicit`, built to have a type, and now and then sabotaged.

use std::fmt;

#[derive(Clone, PartialEq)]
enum Type {
    Int,
    Bool,
    Variable(u32),
    Arrow(Box<Type>, Box<Type>),
    Pair(Box<Type>, Box<Type>),
    /// `∀X. X → t`, so that every variable in scope has a value.
    Forall(u32, Box<Type>),
    /// `∃X. X × t`, likewise.
    Exists(u32, Box<Type>),
    /// `(t → t) ∧ (u → u)`
    Intersection(Box<Type>, Box<Type>),
}

use Type::*;

impl fmt::Display for Type {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Int => write!(out, "int"),
            Bool => write!(out, "bool"),
            Variable(x) => write!(out, "X{x}"),
            Arrow(from, to) => write!(out, "({from} → {to})"),
            Pair(left, right) => write!(out, "({left} × {right})"),
            Forall(x, body) => write!(out, "(∀X{x}. X{x} → {body})"),
            Exists(x, body) => write!(out, "(∃X{x}. X{x} × {body})"),
            Intersection(left, right) => write!(out, "(({left} → {left}) ∧ ({right} → {right}))"),
        }
    }
}

impl Type {
    /// The free variables of `image` are named apart from every bound one.
    fn with(&self, variable: u32, image: &Type) -> Type {
        let part = |part: &Type| Box::new(part.with(variable, image));
        match self {
            Variable(x) if *x == variable => image.clone(),
            Forall(x, body) if *x != variable => Forall(*x, part(body)),
            Exists(x, body) if *x != variable => Exists(*x, part(body)),
            Arrow(from, to) => Arrow(part(from), part(to)),
            Pair(left, right) => Pair(part(left), part(right)),
            Intersection(left, right) => Intersection(part(left), part(right)),
            _ => self.clone(),
        }
    }
}

/// Written quantifiers share a few names, so they often shadow each other.
const BOUND_NAMES: u32 = 2;

pub struct Generator {
    random: fastrand::Rng,
    names: Vec<Type>,
    variables: Vec<u32>,
    /// One term in so many has the wrong type; 0 for none.
    sabotage: u32,
}

impl Generator {
    pub fn program(seed: u64, sabotage: u32) -> String {
        let random = fastrand::Rng::with_seed(seed);
        Generator { random, names: Vec::new(), variables: Vec::new(), sabotage }.term(&Int, 7)
    }

    fn ty(&mut self, depth: u32) -> Type {
        let part = |this: &mut Self| Box::new(this.ty(depth - 1));
        match self.random.u32(if depth == 0 { 0..4 } else { 2..11 }) {
            0 => Int,
            1 => Bool,
            2 | 3 => self.random.choice(&self.variables).map_or(Int, |&x| Variable(x)),
            4 | 5 => Arrow(part(self), part(self)),
            6 => Pair(part(self), part(self)),
            7 => Intersection(part(self), part(self)),
            quantifier => {
                let x = self.random.u32(..BOUND_NAMES);
                self.variables.push(x);
                let body = part(self);
                self.variables.pop();
                if quantifier == 8 { Exists(x, body) } else { Forall(x, body) }
            }
        }
    }

    /// A term in whose scope is one more name, which comes first.
    fn under(&mut self, bound: Type, ty: &Type, depth: u32) -> (String, String) {
        let name = format!("x{}", self.names.len());
        self.names.push(bound);
        let body = self.term(ty, depth);
        self.names.pop();
        (name, body)
    }

    fn new_variable(&mut self) -> Type {
        self.variables.push(BOUND_NAMES + self.variables.len() as u32);
        Variable(self.variables[self.variables.len() - 1])
    }

    fn term(&mut self, ty: &Type, depth: u32) -> String {
        let mut fitting: Vec<_> = (0..self.names.len()).filter(|&at| self.names[at] == *ty).collect();
        if self.sabotage > 0 && self.random.u32(..self.sabotage) == 0 {
            return match self.random.choice(0..self.names.len()) {
                Some(any) => format!("x{any}"),
                None => "true".into(),
            };
        }
        let less = depth.saturating_sub(1);
        match self.random.u32(..6) {
            0..4 if depth > 0 && !self.names.is_empty() => self.elimination(ty, less),
            0..5 if depth > 0 => {
                let defined = self.ty(2);
                let value = self.term(&defined, depth / 2);
                let (name, body) = self.under(defined.clone(), ty, less);
                format!("(let {name} : {defined} = {value} in {body})")
            }
            choice if !fitting.is_empty() && (choice > 0 && choice < 5 || matches!(ty, Variable(_))) => {
                self.random.shuffle(&mut fitting[..]);
                format!("x{}", fitting[0])
            }
            _ => self.introduction(ty, depth / 2),
        }
    }

    fn introduction(&mut self, ty: &Type, depth: u32) -> String {
        match ty {
            Int if depth > 0 => format!("({} + 1)", self.term(&Int, depth)),
            Int => "1".into(),
            Bool => "true".into(),
            Variable(_) => unreachable!("every variable in scope has a value"),
            Pair(left, right) => format!("({}, {})", self.term(left, depth), self.term(right, depth)),
            Intersection(..) => "(λy. y)".into(),
            Arrow(from, to) => match (self.under((**from).clone(), to, depth), self.random.bool()) {
                ((name, body), true) => format!("(λ({name} : {from}). {body})"),
                ((name, body), false) => format!("(λ{name}. {body})"),
            },
            Forall(x, body) => {
                let variable = self.new_variable();
                let (name, body) = self.under(variable.clone(), &body.with(*x, &variable), depth);
                self.variables.pop();
                format!("(Λ{variable}. λ{name}. {body})")
            }
            Exists(x, body) => {
                let hidden = self.ty(1);
                let (first, second) = (self.term(&hidden, depth), self.term(&body.with(*x, &hidden), depth));
                format!("(abs [{hidden}] ({first}, {second}))")
            }
        }
    }

    /// Uses one of the latest names, and goes on to a term of type `ty`.
    fn elimination(&mut self, ty: &Type, depth: u32) -> String {
        let at = self.random.usize(self.names.len().saturating_sub(2)..self.names.len());
        let (value, defined) = match self.names[at].clone() {
            Int => (format!("x{at} > 0"), Bool),
            Bool => (format!("if x{at} then 1 else 0"), Int),
            Variable(_) => return self.term(ty, depth),
            Arrow(from, to) => (format!("x{at} {}", self.term(&from, depth / 2)), *to),
            Pair(left, _) if self.random.bool() => (format!("fst x{at}"), *left),
            Pair(_, right) => (format!("snd x{at}"), *right),
            Intersection(left, right) => {
                let chosen = if self.random.bool() { *left } else { *right };
                (format!("(x{at} {} : {chosen})", self.term(&chosen, depth / 2)), chosen)
            }
            Forall(x, body) => {
                let argument = self.ty(1);
                (format!("x{at} [{argument}] {}", self.term(&argument, depth / 2)), body.with(x, &argument))
            }
            Exists(x, contents) => {
                let (hidden, first) = (self.new_variable(), self.names.len());
                self.names.push(hidden.clone());
                let (second, body) = self.under(contents.with(x, &hidden), ty, depth);
                self.names.pop();
                self.variables.pop();
                return format!("(use [{hidden}] (x{first}, {second}) = x{at} in {body})");
            }
        };
        let (name, body) = self.under(defined, ty, depth);
        format!("(let {name} = {value} in {body})")
    }
}

//! Types in OCaml notation, read and compared without any of Typewalk's own code.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

/// Arrows and tuples are applications of `->` and `*`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Type {
    Var(String),
    App(String, Vec<Type>),
}

pub type Substitution = BTreeMap<String, Type>;

impl Type {
    pub fn app(name: &str, arguments: impl Into<Vec<Type>>) -> Type {
        Type::App(name.to_owned(), arguments.into())
    }

    pub fn base(name: &str) -> Type {
        Type::app(name, [])
    }

    pub fn arrow(from: Type, to: Type) -> Type {
        Type::app("->", [from, to])
    }

    /// Writes out the sharing that `as` expresses.
    pub fn parse(text: &str) -> Type {
        let (ty, aliases) = Type::with_aliases(text);
        let whole = aliases.iter().fold(ty.clone(), |ty, _| ty.substitute(&aliases));
        let is_cyclic = whole.variables().iter().any(|name| aliases.contains_key(name));
        if is_cyclic && text.contains('`') { ty.unrolled(&aliases, 8) } else { whole }
    }

    /// The top of a type that contains itself, which does not depend on where its `as` stands.
    fn unrolled(&self, aliases: &Substitution, depth: u32) -> Type {
        match self.unfolded(aliases) {
            _ if depth == 0 => Type::base("…"),
            Type::App(name, parts) => {
                Type::App(name.clone(), parts.iter().map(|it| it.unrolled(aliases, depth - 1)).collect())
            }
            variable => variable.clone(),
        }
    }

    fn with_aliases(text: &str) -> (Type, Substitution) {
        let mut parser = Parser { rest: text, aliases: Substitution::new() };
        let ty = parser.aliased();
        assert!(parser.peek().is_empty(), "not a type: {text}");
        (ty, parser.aliases)
    }

    fn unfolded<'t>(&'t self, aliases: &'t Substitution) -> &'t Type {
        aliases.get(self.split().0).map_or(self, |named| named.unfolded(aliases))
    }

    /// The constructor and its arguments; a variable is its own head.
    pub fn split(&self) -> (&str, &[Type]) {
        match self {
            Type::Var(name) => (name, &[]),
            Type::App(name, arguments) => (name, arguments),
        }
    }

    /// The type and all its parts, from left to right.
    pub fn parts(&self) -> Vec<&Type> {
        std::iter::once(self).chain(self.split().1.iter().flat_map(Type::parts)).collect()
    }

    /// In order of first appearance.
    pub fn variables(&self) -> Vec<String> {
        let mut found = Vec::new();
        for part in self.parts() {
            match part {
                Type::Var(name) if !found.contains(name) => found.push(name.clone()),
                _ => {}
            }
        }
        found
    }

    pub fn substitute(&self, substitution: &Substitution) -> Type {
        match self {
            Type::Var(name) => substitution.get(name).unwrap_or(self).clone(),
            Type::App(name, arguments) => {
                Type::App(name.clone(), arguments.iter().map(|ty| ty.substitute(substitution)).collect())
            }
        }
    }

    /// Extends `found`, over the `flexible` variables, so that it turns this type into `goal`.
    pub fn matches(&self, goal: &Type, flexible: &[String], found: &mut Substitution) -> bool {
        match (self, goal) {
            (Type::Var(name), _) if flexible.contains(name) => {
                found.entry(name.clone()).or_insert_with(|| goal.clone()) == goal
            }
            (Type::App(name, ours), Type::App(other, theirs)) => {
                name == other
                    && ours.len() == theirs.len()
                    && ours.iter().zip(theirs).all(|(ours, theirs)| ours.matches(theirs, flexible, found))
            }
            _ => self == goal,
        }
    }

    /// The same for types that differ only in their variables' names. Weak variables stay weak.
    pub fn canonical(&self) -> Type {
        let rename = |(index, name): (usize, String)| {
            let mark = if name.starts_with("'_") { "'_" } else { "'" };
            (name, Type::Var(format!("{mark}v{index}")))
        };
        self.substitute(&self.variables().into_iter().enumerate().map(rename).collect())
    }

    /// The text of the type as an operand of `*` or of a constructor.
    pub fn operand(&self) -> String {
        if matches!(self.split().0, "->" | "*") { format!("({self})") } else { self.to_string() }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let joined =
            |types: &[Type], between| types.iter().map(Type::operand).collect::<Vec<_>>().join(between);
        match self.split() {
            ("->", [from, to]) if from.split().0 == "->" => write!(out, "({from}) -> {to}"),
            ("->", [from, to]) => write!(out, "{from} -> {to}"),
            ("*", parts) => write!(out, "{}", joined(parts, " * ")),
            (label, [ty]) if label.ends_with(':') => write!(out, "{label}{}", ty.operand()),
            (name, []) => write!(out, "{name}"),
            (name, [argument]) => write!(out, "{} {name}", argument.operand()),
            (name, arguments) => write!(out, "({}) {name}", joined(arguments, ", ")),
        }
    }
}

struct Parser<'a> {
    rest: &'a str,
    aliases: Substitution,
}

impl<'a> Parser<'a> {
    fn peek(&self) -> &'a str {
        let rest = self.rest.trim_start();
        let word = rest.find(|c: char| !c.is_alphanumeric() && !"_'.".contains(c)).unwrap_or(rest.len());
        let symbol = if rest.starts_with("->") { 2 } else { rest.chars().next().map_or(0, char::len_utf8) };
        &rest[..word.max(symbol)]
    }

    fn next(&mut self) -> &'a str {
        let token = self.peek();
        self.rest = &self.rest.trim_start()[token.len()..];
        token
    }

    fn accept(&mut self, token: &str) -> bool {
        self.peek() == token && self.next() == token
    }

    fn aliased(&mut self) -> Type {
        let mut ty = self.arrow();
        while self.accept("as") {
            let name = self.next().to_owned();
            if let Type::App(head, parts) = &mut ty
                && head.starts_with('[')
                && name.starts_with("'_")
            {
                parts[0] = Type::Var(format!("{name}_row"));
            }
            self.aliases.insert(name, ty.clone());
        }
        ty
    }

    /// A labelled parameter is an application of `label:`.
    fn arrow(&mut self) -> Type {
        let is_name = |text: &&str| text.chars().all(|it| it.is_alphanumeric() || "?_'".contains(it));
        let label = self.rest.trim_start().split_once(':').map(|(label, _)| label).filter(is_name);
        self.rest = label.map_or(self.rest, |label| &self.rest.trim_start()[label.len() + 1..]);
        let mut parts = self.separated("*", Self::applied);
        let from = if parts.len() == 1 { parts.remove(0) } else { Type::app("*", parts) };
        let from = label.into_iter().fold(from, |from, label| Type::app(&format!("{label}:"), [from]));
        if self.accept("->") { Type::arrow(from, self.arrow()) } else { from }
    }

    /// After the `[` of a polymorphic variant. Its tags make its head, and an open one has a variable first.
    fn tags(&mut self, is_weak: bool) -> Type {
        let (mut head, mut parts) = ("[".to_owned(), Vec::new());
        if matches!(self.peek(), "<" | ">") {
            parts.push(Type::Var(format!("'{}row{}", if is_weak { "_" } else { "" }, self.rest.len())));
        }
        while !self.accept("]") {
            assert!(!self.peek().is_empty(), "expected `]`");
            head.push_str(self.next());
            if self.accept("of") {
                head.push(':');
                parts.extend(self.separated("&", Self::aliased));
            }
        }
        Type::App(head + "]", parts)
    }

    fn applied(&mut self) -> Type {
        let mut arguments = Vec::new();
        let is_weak = self.rest.trim_start().starts_with("_[") && self.accept("_");
        if self.accept("[") {
            arguments.push(self.tags(is_weak));
        } else if self.accept("(") {
            arguments = self.separated(",", Self::aliased);
            assert!(self.accept(")"), "expected `)` before `{}`", self.rest);
        } else if self.peek().starts_with('\'') {
            arguments.push(Type::Var(self.next().to_owned()));
        }
        while self.peek().starts_with(|c: char| c.is_alphabetic() || c == '_') && self.peek() != "as" {
            arguments = vec![Type::app(self.next(), arguments)];
        }
        assert_eq!(arguments.len(), 1, "expected a type before `{}`", self.rest);
        arguments.remove(0)
    }

    fn separated(&mut self, separator: &str, item: fn(&mut Self) -> Type) -> Vec<Type> {
        let mut items = vec![item(self)];
        while self.accept(separator) {
            items.push(item(self));
        }
        items
    }
}

/// Whether two types unfold to the same tree, finite or not, but for their variables' names.
pub fn same_type(left: &str, right: &str) -> bool {
    // A type with dimensions has one canonical text.
    if left.contains('<') || right.contains('<') {
        return left == right;
    }
    let ((left, these), (right, those)) = (Type::with_aliases(left), Type::with_aliases(right));
    let (mut forth, mut back, mut seen) = (BTreeMap::new(), BTreeMap::new(), BTreeSet::new());
    let mut pending = vec![(&left, &right)];
    while let Some((left, right)) = pending.pop() {
        let (left, right) = (left.unfolded(&these), right.unfolded(&those));
        let agrees = match (left, right) {
            _ if !seen.insert((std::ptr::from_ref(left), std::ptr::from_ref(right))) => true,
            (Type::Var(ours), Type::Var(theirs)) => {
                ours.starts_with("'_") == theirs.starts_with("'_")
                    && *forth.entry(ours).or_insert(theirs) == theirs
                    && *back.entry(theirs).or_insert(ours) == ours
            }
            (Type::App(name, ours), Type::App(other, theirs)) => {
                pending.extend(ours.iter().zip(theirs));
                name == other && ours.len() == theirs.len()
            }
            _ => false,
        };
        if !agrees {
            return false;
        }
    }
    true
}

#[test]
fn types_are_compared_up_to_renaming_and_sharing() {
    assert!(same_type("'a -> 'b -> 'a", "'x -> ('a -> 'x)"));
    assert!(same_type("(('a * 'a as 'b) * 'b) list", "(('c * 'c) * ('c * 'c)) list"));
    assert!(same_type("'_weak1 ref", "'_weak7 ref"));
    assert!(!same_type("'a -> 'b -> 'a", "'a -> 'b -> 'b"));
    assert!(!same_type("'a -> 'b", "'a -> 'a"));
    assert!(same_type("'a list as 'a", "('b list list as 'b) list"));
    assert!(!same_type("'a list as 'a", "'a option list as 'a"));
    assert!(!same_type("'_weak1 list", "'a list"));
    assert!(!same_type("int * int * int", "(int * int) * int"));
}

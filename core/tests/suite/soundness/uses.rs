//! Takes a type system at its word: uses a name in a way that its inferred type allows, and that
//! gets stuck if the value is not of that type.

use crate::types::{Substitution, Type};
use fastrand::Rng;

const DEPTH: u32 = 4;

pub struct Uses<'a> {
    pub random: &'a mut Rng,
    /// The names in scope, with their types.
    pub typed: &'a [(String, Type)],
}

impl Uses<'_> {
    /// An expression that exercises a name at some instance of its type.
    pub fn exercise(&mut self, name: &str, ty: &Type) -> String {
        let mut choose =
            |variable| (variable, Type::base(self.random.choice(["int", "bool", "string"]).unwrap()));
        let instance: Substitution = ty.variables().into_iter().map(&mut choose).collect();
        self.consume(name, &ty.substitute(&instance), DEPTH)
    }

    fn consume(&mut self, value: &str, ty: &Type, depth: u32) -> String {
        let name = format!("v{depth}");
        let inner = |uses: &mut Self, index: usize| uses.consume(&name, &ty.split().1[index], depth - 1);
        let text = match ty.split() {
            ("int", _) => format!("ignore (succ {value})"),
            ("key", _) => format!("match {value} with Key (v, f) -> ignore (succ (f v))"),
            ("box", _) => format!("let z = {value} in ignore (succ (z.use (z.next z.it)))"),
            ("store", _) => format!("let {{ state; read }} = {value} in ignore (succ (read state))"),
            ("bool", _) => format!("ignore (not {value})"),
            ("string", _) => format!("ignore (String.length {value})"),
            _ if depth == 0 => format!("ignore {value}"),
            ("->", [from, _]) => {
                format!("let {name} = {value} {} in {}", self.produce(from, depth), inner(self, 1))
            }
            ("*", [_, _]) => {
                format!(
                    "(let {name}, _ = {value} in {}); let _, {name} = {value} in {}",
                    inner(self, 0),
                    inner(self, 1)
                )
            }
            ("list", _) => format!("List.iter (fun {name} -> {}) {value}", inner(self, 0)),
            ("option", _) => format!("Option.iter (fun {name} -> {}) {value}", inner(self, 0)),
            ("lazy_t", _) => format!("let {name} = Lazy.force {value} in {}", inner(self, 0)),
            ("sink", [from]) => format!("let Sink f = {value} in f {}", self.produce(from, depth)),
            (container @ ("ref" | "cell" | "array"), [contents]) => {
                let field = if container == "array" {
                    "(0)"
                } else if container == "ref" {
                    "contents"
                } else {
                    "cell"
                };
                let (read, new) = (inner(self, 0), self.produce(contents, depth));
                format!("(let {name} = {value}.{field} in {read}); {value}.{field} <- {new}")
            }
            _ => format!("ignore {value}"),
        };
        format!("({text})")
    }

    fn produce(&mut self, ty: &Type, depth: u32) -> String {
        if let Some(known) = self.known(ty, depth).filter(|_| depth > 0 && self.random.bool()) {
            return known;
        }
        let part =
            |uses: &mut Self, index: usize| uses.produce(&ty.split().1[index], depth.saturating_sub(1));
        let text = match ty.split() {
            ("int", _) => "1".to_owned(),
            ("bool", _) => "true".to_owned(),
            ("string", _) => "\"s\"".to_owned(),
            ("unit", _) => "()".to_owned(),
            ("key", _) if self.random.bool() => "Key (1, succ)".to_owned(),
            ("key", _) => "Key (\"s\", String.length)".to_owned(),
            ("box", _) if self.random.bool() => "{ it = 1; use = succ; next = pred }".to_owned(),
            ("box", _) => "{ it = \"s\"; use = String.length; next = String.trim }".to_owned(),
            ("->", [from, _]) => {
                format!("fun p -> {}; {}", self.consume("p", from, depth / 2), part(self, 1))
            }
            ("*", [_, _]) => format!("{}, {}", part(self, 0), part(self, 1)),
            ("list", _) => format!("[{}]", part(self, 0)),
            ("option", _) => format!("Some {}", part(self, 0)),
            ("ref", _) => format!("ref {}", part(self, 0)),
            ("cell", _) => format!("{{ cell = {} }}", part(self, 0)),
            _ => return self.known(ty, depth).unwrap_or("(raise Exit)".to_owned()),
        };
        format!("({text})")
    }

    /// A value of the type, by way of a name in scope. Nothing else can give one of a hidden type.
    fn known(&mut self, wanted: &Type, depth: u32) -> Option<String> {
        let mut ways = Vec::new();
        for (name, ty) in self.typed {
            let (parameter, result) = match ty.split() {
                ("->", [from, to]) if depth > 0 && ty != wanted => (Some(from), to),
                _ => (None, ty),
            };
            let parts = if let ("*", [first, second]) = result.split() {
                vec![("fst", first), ("snd", second)]
            } else {
                vec![]
            };
            let found = parts.into_iter().chain([("", result)]).filter(|(_, part)| *part == wanted);
            ways.extend(found.map(|(projection, _)| (projection, name, parameter)));
        }
        let (projection, name, parameter) = self.random.choice(ways)?;
        let argument = parameter.map(|parameter| self.produce(parameter, depth - 1)).unwrap_or_default();
        Some(format!("({projection} ({name} {argument}))"))
    }
}

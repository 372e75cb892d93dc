//! The names of a program with their types, in a form that OCaml's answer and ours can share.

use crate::types::{Substitution, Type};
use std::collections::BTreeMap;
use std::fmt;
use std::sync::LazyLock;

static LIBRARY_ABBREVIATIONS: LazyLock<Vec<(Type, Type)>> =
    LazyLock::new(|| crate::library::declarations().iter().filter_map(|it| abbreviation(it)).collect());

/// The last binding of each name. Abbreviations are expanded, and variables have canonical names.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Signature(BTreeMap<String, Type>);

impl Signature {
    /// The name under which a final expression appears.
    pub const FINAL: &str = "final_expression";

    pub fn of(answer: &typewalk_core::Answer) -> Signature {
        let bindings = answer.bindings.iter().map(|binding| (binding.name.as_str(), &binding.ty));
        // OCaml lists the values of a module apart.
        let all = bindings
            .filter(|(name, _)| !name.starts_with(char::is_uppercase))
            .chain(answer.ty.iter().map(|ty| (Self::FINAL, ty)));
        Signature::new(all.map(|(name, ty)| (name, Type::parse(ty))))
    }

    /// Reads the output of `ocamlc -i`.
    pub fn parse(interface: &str) -> Signature {
        let items = interface.replace("\n ", " ");
        let own = items.lines().filter_map(abbreviation);
        let abbreviations: Vec<_> = LIBRARY_ABBREVIATIONS.iter().cloned().chain(own).collect();
        let values = items.lines().filter_map(|item| item.strip_prefix("val ")?.split_once(" : "));
        Signature::new(values.map(|(name, ty)| (name, expand(&Type::parse(ty), &abbreviations))))
    }

    pub fn of_name(&self, name: &str) -> Option<&Type> {
        self.0.get(name)
    }

    fn new<'a>(bindings: impl Iterator<Item = (&'a str, Type)>) -> Signature {
        let mut types: BTreeMap<_, _> =
            bindings.map(|(name, ty)| (name.trim_matches(['(', ' ', ')']).to_owned(), ty)).collect();
        // A final expression has no weak variables.
        if let Some(ty) = types.get_mut(Self::FINAL) {
            let strong = |name: String| (name.clone(), Type::Var(name.replace("'_", "'weak_")));
            *ty = ty.substitute(&ty.variables().into_iter().map(strong).collect());
        }
        Signature(types.into_iter().map(|(name, ty)| (name, ty.canonical())).collect())
    }
}

impl fmt::Display for Signature {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|(name, ty)| writeln!(out, "  {name} : {ty}"))
    }
}

/// The two sides of `type 'a t = …`, unless it declares a variant or a record.
fn abbreviation(item: &str) -> Option<(Type, Type)> {
    let declaration = ["type nonrec ", "type ", "and "].iter().find_map(|start| item.strip_prefix(start))?;
    let (head, body) = declaration.split_once(" = ")?;
    let first = body.split_whitespace().next()?;
    let is_constructor = first.rsplit('.').next()?.starts_with(char::is_uppercase);
    (!is_constructor && (!first.starts_with(['{', '[', '|']) || body.contains('`')))
        .then(|| (Type::parse(head), Type::parse(body)))
}

fn expand(ty: &Type, abbreviations: &[(Type, Type)]) -> Type {
    for (head, body) in abbreviations {
        let mut arguments = Substitution::new();
        if head.matches(ty, &head.variables(), &mut arguments) {
            return expand(&body.substitute(&arguments), abbreviations);
        }
    }
    match ty {
        Type::Var(_) => ty.clone(),
        Type::App(name, arguments) => {
            Type::App(name.clone(), arguments.iter().map(|ty| expand(ty, abbreviations)).collect())
        }
    }
}

#[test]
fn abbreviations_are_expanded_and_data_types_are_not() {
    let read =
        Signature::parse("type 'a p = 'a * u\nand u = A | B\nval ( +! ) :\n  '_weak3 p Lazy.t -> 'b\n");
    assert_eq!(read.to_string(), "  +! : ('_v0 * u) lazy_t -> 'v1\n");
}

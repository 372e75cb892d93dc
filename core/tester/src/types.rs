//! Types and substitutions, as a first inferencer has them.

use std::fmt;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Head {
    Int,
    Bool,
    List,
    Tuple,
    Arrow,
    /// A quantified variable that was never instantiated. It equals only itself.
    Rigid(u32),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Type {
    Var(u32),
    Con(Head, Rc<[Type]>),
}

/// It is applied once, so it must be idempotent to be right.
pub type Substitution = Vec<(u32, Type)>;

pub fn con<const COUNT: usize>(head: Head, parts: [Type; COUNT]) -> Type {
    Type::Con(head, parts.into())
}

pub fn position<T: PartialEq>(met: &mut Vec<T>, item: T) -> u32 {
    met.iter().position(|other| *other == item).unwrap_or_else(|| {
        met.push(item);
        met.len() - 1
    }) as u32
}

impl Type {
    pub fn map(&self, replace: &mut dyn FnMut(u32) -> Option<Type>) -> Type {
        match self {
            Type::Var(variable) => replace(*variable).unwrap_or(Type::Var(*variable)),
            Type::Con(_, parts) if parts.is_empty() => self.clone(),
            Type::Con(head, parts) => Type::Con(*head, parts.iter().map(|part| part.map(replace)).collect()),
        }
    }

    pub fn apply(&self, substitution: &[(u32, Type)]) -> Type {
        match substitution {
            [] => self.clone(),
            _ => self.map(&mut |variable| lookup(substitution, variable).cloned()),
        }
    }

    pub fn has(&self, variable: u32) -> bool {
        match self {
            Type::Var(other) => *other == variable,
            Type::Con(_, parts) => parts.iter().any(|part| part.has(variable)),
        }
    }

    pub fn size(&self) -> usize {
        match self {
            Type::Var(_) => 1,
            Type::Con(_, parts) => 1 + parts.iter().map(Type::size).sum::<usize>(),
        }
    }

    pub fn variables(&self) -> Vec<u32> {
        let mut met = Vec::new();
        self.numbered(&mut met);
        met
    }

    /// Two types that differ only in the names of their variables have the same one.
    pub fn canonical(&self) -> Type {
        self.numbered(&mut Vec::new())
    }

    fn numbered(&self, met: &mut Vec<u32>) -> Type {
        match self {
            Type::Var(variable) => Type::Var(position(met, *variable)),
            Type::Con(Head::Rigid(variable), _) => Type::Var(position(met, !variable)),
            Type::Con(head, parts) => Type::Con(*head, parts.iter().map(|part| part.numbered(met)).collect()),
        }
    }

    pub fn is_instance_of(&self, general: &Type) -> bool {
        fn fits(instance: &Type, general: &Type, found: &mut Substitution) -> bool {
            match (general, instance) {
                (Type::Var(variable), _) => {
                    lookup(found, *variable).map(|ty| ty == instance).unwrap_or_else(|| {
                        found.push((*variable, instance.clone()));
                        true
                    })
                }
                (Type::Con(one, these), Type::Con(other, those))
                    if one == other && these.len() == those.len() =>
                {
                    these.iter().zip(those.iter()).all(|(this, that)| fits(that, this, found))
                }
                _ => false,
            }
        }
        fits(self, general, &mut Vec::new())
    }

    fn written(&self, needed: u8) -> String {
        let (tightness, text) = match self {
            Type::Var(number) | Type::Con(Head::Rigid(number), _) => {
                let round = if *number < 26 { String::new() } else { (number / 26).to_string() };
                (2, format!("'{}{round}", char::from(b'a' + (number % 26) as u8)))
            }
            Type::Con(Head::Int, _) => (2, "int".into()),
            Type::Con(Head::Bool, _) => (2, "bool".into()),
            Type::Con(Head::List, parts) => (2, format!("{} list", parts[0].written(2))),
            Type::Con(Head::Tuple, parts) => {
                (1, parts.iter().map(|part| part.written(2)).collect::<Vec<_>>().join(" * "))
            }
            Type::Con(Head::Arrow, parts) => {
                (0, format!("{} -> {}", parts[0].written(1), parts[1].written(0)))
            }
        };
        if tightness < needed { format!("({text})") } else { text }
    }
}

pub fn lookup(substitution: &[(u32, Type)], variable: u32) -> Option<&Type> {
    substitution.iter().find(|(bound, _)| *bound == variable).map(|(_, ty)| ty)
}

/// In OCaml's notation.
impl fmt::Display for Type {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.written(0))
    }
}

//! Γ: which names are in scope, and which variables and hidden types their types mention.

use super::matching::Matcher;
use super::{Flaw, TypeRef};
use crate::arena::Arena;
use crate::kernel::{BinderId, Kernel, TypeId};
use rustc_hash::FxHashSet;

/// What a type has that an environment can hold back.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mention {
    Variable(TypeRef),
    Hidden(TypeId),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Presence {
    Absent,
    /// With nothing quantified, whatever its scheme will be.
    Monomorphic,
    Polymorphic,
}

pub struct Environment {
    pub presence: Arena<BinderId, Presence>,
    /// The names in scope, the innermost last, each with where its mentions start.
    names: Vec<(BinderId, usize)>,
    mentions: Vec<Mention>,
    /// How many names in scope mention each.
    variables: Arena<TypeRef, u32>,
    hidden: Arena<TypeId, u32>,
    /// The last walk that came to each type.
    seen: Arena<TypeRef, u32>,
    walks: u32,
}

impl Environment {
    pub fn new(kernel: &Kernel, type_count: usize) -> Environment {
        Environment {
            presence: Arena::filled(kernel.binders.len(), Presence::Absent),
            names: Vec::new(),
            mentions: Vec::new(),
            variables: Arena::filled(type_count, 0),
            hidden: Arena::filled(kernel.types.constructors.len(), 0),
            seen: Arena::filled(type_count, 0),
            walks: 0,
        }
    }

    pub fn depth(&self) -> usize {
        self.names.len()
    }

    pub fn has(&self, mention: Mention) -> bool {
        match mention {
            Mention::Variable(variable) => self.variables[variable] > 0,
            Mention::Hidden(head) => self.hidden[head] > 0,
        }
    }

    /// Adds a name whose type mentions all that `types` do, except for `quantified`.
    pub fn enter(
        &mut self,
        matcher: &mut Matcher,
        (binder, presence): (BinderId, Presence),
        types: Vec<TypeRef>,
        quantified: &[TypeRef],
    ) -> Result<(), Flaw> {
        self.names.push((binder, self.mentions.len()));
        self.presence[binder] = presence;
        let quantified: FxHashSet<_> = quantified.iter().collect();
        for mention in self.mentions_of(matcher, types)? {
            if !matches!(mention, Mention::Variable(variable) if quantified.contains(&variable)) {
                *self.count(mention) += 1;
                self.mentions.push(mention);
            }
        }
        Ok(())
    }

    pub fn leave(&mut self, depth: usize) {
        for (binder, first) in self.names.split_off(depth).into_iter().rev() {
            self.presence[binder] = Presence::Absent;
            self.mentions.split_off(first).into_iter().for_each(|mention| *self.count(mention) -= 1);
        }
    }

    fn count(&mut self, mention: Mention) -> &mut u32 {
        match mention {
            Mention::Variable(variable) => &mut self.variables[variable],
            Mention::Hidden(head) => &mut self.hidden[head],
        }
    }

    pub fn mentions_of(
        &mut self,
        matcher: &mut Matcher,
        mut pending: Vec<TypeRef>,
    ) -> Result<Vec<Mention>, Flaw> {
        self.walks += 1;
        let mut mentions = Vec::new();
        while let Some(ty) = pending.pop() {
            if std::mem::replace(&mut self.seen[ty], self.walks) == self.walks {
                continue;
            }
            matcher.spend(1)?;
            match matcher.applied(ty) {
                None => mentions.push(Mention::Variable(ty)),
                Some((head, arguments)) => {
                    mentions.extend(
                        matcher.shapes.constructors[head].hidden.is_some().then_some(Mention::Hidden(head)),
                    );
                    pending.extend(arguments);
                }
            }
        }
        Ok(mentions)
    }
}

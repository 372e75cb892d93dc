//! Γ: which names are in scope, and which variables and hidden types their types mention.

use super::matching::Matcher;
use super::{CheckErrorKind, TypeRef};
use crate::arena::Arena;
use crate::kernel::{BinderId, Kernel, TypeId};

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
    pending: Vec<TypeRef>,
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
            pending: Vec::new(),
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
        types: &[TypeRef],
        quantified: &[TypeRef],
    ) -> Result<(), CheckErrorKind> {
        let first = self.mentions.len();
        self.names.push((binder, first));
        self.presence[binder] = presence;
        self.walks += 1;
        for &variable in quantified.iter().filter(|&&variable| matcher.applied(variable).is_none()) {
            self.seen[variable] = self.walks;
        }
        self.add_unseen_mentions(matcher, types)?;
        (first..self.mentions.len()).for_each(|index| *self.count(self.mentions[index]) += 1);
        Ok(())
    }

    pub fn leave(&mut self, depth: usize) {
        while self.names.len() > depth
            && let Some((binder, first)) = self.names.pop()
        {
            self.presence[binder] = Presence::Absent;
            (first..self.mentions.len()).for_each(|index| *self.count(self.mentions[index]) -= 1);
            self.mentions.truncate(first);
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
        types: &[TypeRef],
    ) -> Result<Vec<Mention>, CheckErrorKind> {
        let first = self.mentions.len();
        self.walks += 1;
        self.add_unseen_mentions(matcher, types)?;
        Ok(self.mentions.split_off(first))
    }

    fn add_unseen_mentions(
        &mut self,
        matcher: &mut Matcher,
        types: &[TypeRef],
    ) -> Result<(), CheckErrorKind> {
        self.pending.extend(types);
        while let Some(ty) = self.pending.pop() {
            if std::mem::replace(&mut self.seen[ty], self.walks) == self.walks {
                continue;
            }
            matcher.spend(1)?;
            match matcher.applied(ty) {
                None => self.mentions.push(Mention::Variable(ty)),
                Some((head, arguments)) => {
                    if matcher.type_terms.constructors[head].hidden.is_some() {
                        self.mentions.push(Mention::Hidden(head));
                    }
                    matcher.spend(arguments.len() / 4)?;
                    self.pending.extend(arguments);
                }
            }
        }
        Ok(())
    }
}

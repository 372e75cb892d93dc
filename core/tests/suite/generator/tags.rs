//! Polymorphic variants. A declared one is built and matched as any variant is, so most types come out open.
//!
//! OCaml gives a tag a conjunctive type where two closed types meet. Typewalk has none, so only a match
//! on tags with no arguments is left to close its own type.

use super::expressions::constructed;
use super::scope::{DataType, Generator, Member};
use super::{Level, Node, Part, Parts, Sort, joined};
use crate::types::Type;

impl DataType {
    pub fn has_tags(&self) -> bool {
        self.members[0].name.starts_with('`')
    }
}

impl Generator {
    /// Different types share their constant tags.
    pub fn tags_declaration(&mut self) -> Node {
        let mut members = Vec::new();
        for index in 0..self.random.usize(1..=3) {
            members.push(match self.chance(55) {
                true => Member::new(&format!("`K{index}"), []),
                false => Member::new(&self.fresh("`W"), [self.any_type(1)]),
            });
        }
        let text =
            |tag: &Member| tag.types.iter().fold(tag.name.clone(), |name, ty| format!("{name} of {ty}"));
        let (head, tags) =
            (Type::base(&self.fresh("v")), members.iter().map(text).collect::<Vec<_>>().join(" | "));
        let declaration = node!(Other, Atom; format!("type {head} = [ {tags} ]"));
        self.data_types.push(DataType { head, is_record: false, members });
        declaration
    }

    /// A match with no annotation, whose patterns say what the type is.
    pub fn tag_matching(&mut self, goal: &Type, depth: u32) -> Option<Node> {
        let declared: Vec<_> = self.data_types.iter().filter(|it| it.has_tags()).cloned().collect();
        let mut declared = self.random.choice(declared)?;
        let is_closed = declared.members.iter().all(|tag| tag.types.is_empty()) && self.chance(75);
        self.random.shuffle(&mut declared.members);
        if !is_closed {
            declared.members.truncate(self.random.usize(1..=declared.members.len()));
        }
        let scrutinee = self.expression(&declared.head, depth.min(1));
        let arm = |tag: &Member| {
            self.scoped(|this| {
                let arguments = tag.types.iter().map(|ty| node!(Pattern, Atom; this.bind(ty))).collect();
                let pattern = constructed(&tag.name, arguments).with_sort(Sort::Pattern);
                node!(Other, Atom; pattern, " -> ", this.expression(goal, depth))
            })
        };
        let arms = joined(declared.members.iter().map(arm).collect(), Level::Sequence, " | ");
        Some(match is_closed {
            true => node!(Negate; "match ", scrutinee, " with ", arms),
            false => {
                node!(Atom; "(match ", scrutinee, " with ", arms, " | _ -> ", self.expression(goal, depth), ")")
            }
        })
    }
}

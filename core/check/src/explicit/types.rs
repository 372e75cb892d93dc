//! The checker's own types. Bound variables are numbered, and equal types have equal ids, so two types
//! that differ only in their names are the same.

use crate::CheckErrorKind;
use crate::arena::{Arena, id};
use crate::kernel::{TypeId, Types, Variance};
use rustc_hash::{FxHashMap, FxHashSet};

/// Visits to type nodes that one check may make, and how deep they may go.
const BUDGET: u64 = 40_000_000;
const DEEPEST: u32 = 1_000;

id!(Formula);

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Node {
    Free(u32),
    /// Counts the quantifiers between it and its own.
    Bound(u32),
    /// A quantifier has one argument, its body.
    Apply(TypeId, Box<[Formula]>),
}

#[derive(Clone, Copy, Default)]
struct Variables {
    has_free: bool,
    /// How many quantifiers around it its bound variables reach.
    reach: u32,
}

pub struct Formulas<'t> {
    declared: &'t Types,
    nodes: Arena<Formula, (Node, Variables)>,
    ids: FxHashMap<Node, Formula>,
    subtypes: FxHashMap<(Formula, Formula), bool>,
    spent: u64,
    depth: u32,
}

/// What becomes of a part that stands under so many quantifiers, if that is plain without going into it.
type Change<'c> = &'c dyn Fn(&mut Formulas, Formula, u32) -> Option<Formula>;

impl<'t> Formulas<'t> {
    pub fn new(declared: &'t Types) -> Self {
        let (nodes, ids, subtypes) = Default::default();
        Formulas { declared, nodes, ids, subtypes, spent: 0, depth: 0 }
    }

    pub fn make(&mut self, node: Node) -> Formula {
        let variables = match &node {
            Node::Free(_) => Variables { has_free: true, reach: 0 },
            Node::Bound(index) => Variables { has_free: false, reach: index + 1 },
            Node::Apply(head, parts) => {
                let parts = || parts.iter().map(|&part| self.nodes[part].1);
                let reach = parts().map(|part| part.reach).max().unwrap_or(0);
                let reach = reach.saturating_sub(head.is_quantifier().into());
                Variables { has_free: parts().any(|part| part.has_free), reach }
            }
        };
        *self.ids.entry(node).or_insert_with_key(|node| self.nodes.add((node.clone(), variables)))
    }

    pub fn is_variable(&self, ty: Formula) -> bool {
        matches!(self.nodes[ty].0, Node::Free(_))
    }

    /// The arguments of a type that must have the given constructor.
    pub fn parts(&self, ty: Formula, head: TypeId) -> Result<&[Formula], CheckErrorKind> {
        match &self.nodes[ty].0 {
            Node::Apply(found, parts) if *found == head => Ok(parts),
            _ => Err(CheckErrorKind::Rule),
        }
    }

    fn spend(&mut self) -> Result<(), CheckErrorKind> {
        self.spent += 1;
        if self.spent > BUDGET || self.depth > DEEPEST { Err(CheckErrorKind::TooLarge) } else { Ok(()) }
    }

    /// One level of a recursive walk.
    pub fn deeper<T>(
        &mut self,
        walk: impl FnOnce(&mut Self) -> Result<T, CheckErrorKind>,
    ) -> Result<T, CheckErrorKind> {
        self.spend()?;
        self.depth += 1;
        let result = walk(self);
        self.depth -= 1;
        result
    }

    pub fn quantify(
        &mut self,
        quantifier: TypeId,
        variable: Formula,
        body: Formula,
    ) -> Result<Formula, CheckErrorKind> {
        let change = |all: &mut Formulas, part, depth| match part == variable {
            true => Some(all.make(Node::Bound(depth))),
            false => (!all.nodes[part].1.has_free).then_some(part),
        };
        let body = self.rewrite(body, 0, &change, &mut FxHashMap::default())?;
        Ok(self.make(Node::Apply(quantifier, [body].into())))
    }

    /// The body of a quantified type, with `argument` for its variable.
    pub fn instantiate(
        &mut self,
        quantifier: TypeId,
        ty: Formula,
        argument: Formula,
    ) -> Result<Formula, CheckErrorKind> {
        let change = |all: &mut Formulas, part, depth| match &all.nodes[part] {
            (Node::Bound(index), _) if *index == depth => Some(argument),
            (_, Variables { reach, .. }) => (*reach <= depth).then_some(part),
        };
        self.rewrite(self.parts(ty, quantifier)?[0], 0, &change, &mut FxHashMap::default())
    }

    fn rewrite(
        &mut self,
        ty: Formula,
        depth: u32,
        change: Change,
        done: &mut FxHashMap<(Formula, u32), Formula>,
    ) -> Result<Formula, CheckErrorKind> {
        if let Some(image) = done.get(&(ty, depth)).copied().or_else(|| change(self, ty, depth)) {
            return Ok(image);
        }
        let Node::Apply(head, mut parts) = self.nodes[ty].0.clone() else { return Ok(ty) };
        for part in &mut parts {
            *part =
                self.deeper(|all| all.rewrite(*part, depth + u32::from(head.is_quantifier()), change, done))?;
        }
        Ok(*done.entry((ty, depth)).or_insert(self.make(Node::Apply(head, parts))))
    }

    pub fn free_in(&mut self, ty: Formula) -> Result<Vec<Formula>, CheckErrorKind> {
        let (mut found, mut seen, mut pending) = (Vec::new(), FxHashSet::default(), vec![ty]);
        while let Some(next) = pending.pop() {
            self.spend()?;
            match &self.nodes[next] {
                (_, variables) if !variables.has_free || !seen.insert(next) => {}
                (Node::Apply(_, parts), _) => pending.extend(parts),
                _ => found.push(next),
            }
        }
        Ok(found)
    }

    pub fn is_subtype(&mut self, lesser: Formula, greater: Formula) -> Result<bool, CheckErrorKind> {
        if let Some(known) =
            (lesser == greater).then_some(true).or(self.subtypes.get(&(lesser, greater)).copied())
        {
            return Ok(known);
        }
        let holds = self.deeper(|all| all.decide(lesser, greater))?;
        self.subtypes.insert((lesser, greater), holds);
        Ok(holds)
    }

    fn decide(&mut self, lesser: Formula, greater: Formula) -> Result<bool, CheckErrorKind> {
        Ok(match (self.nodes[lesser].0.clone(), self.nodes[greater].0.clone()) {
            (_, Node::Apply(TypeId::BOTH, sides)) => {
                self.is_subtype(lesser, sides[0])? && self.is_subtype(lesser, sides[1])?
            }
            (Node::Apply(TypeId::BOTH, sides), _) => {
                self.is_subtype(sides[0], greater)? || self.is_subtype(sides[1], greater)?
            }
            (Node::Apply(head, these), Node::Apply(other, those))
                if head == other && these.len() == those.len() =>
            {
                for (position, (&this, &that)) in these.iter().zip(&those).enumerate() {
                    let variance = self.declared.variance(head, position + usize::from(head.is_quantifier()));
                    if variance != Variance::Contravariant && !self.is_subtype(this, that)?
                        || variance != Variance::Covariant && !self.is_subtype(that, this)?
                    {
                        return Ok(false);
                    }
                }
                true
            }
            _ => false,
        })
    }
}

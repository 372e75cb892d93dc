//! The type graph.
//!
//! A node's own content never changes. Solving links a node to another, once, and stamps the link with the
//! step that made it; the graph at step `k` is the graph without later links. Links never form a cycle,
//! though a type may lead back to itself through a constructor if cycles are allowed.
//!
//! A variable's level is the depth of the outermost `let` whose environment can reach it. A constructor's
//! level is at least that of every variable under it, which lets a walk skip what cannot concern it.

use crate::arena::{Arena, id};
use crate::kernel::{BinderId, NodeId, TypeId};
use crate::limits::{Limit, TYPE_NODES, WORK};
use rustc_hash::FxHashMap;

id!(
    /// A node of the graph. Older nodes have lower numbers.
    Ty
);

/// A step number: the state after that many steps.
pub type Moment = u32;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Level(pub u32);

impl Level {
    /// Of a type with no variables.
    pub const GROUND: Level = Level(0);
    /// Outside every definition.
    pub const TOP: Level = Level(1);
    /// Of a quantified variable, and of the constructors above it.
    pub const GENERIC: Level = Level(u32::MAX);

    pub fn deeper(self) -> Level {
        Level(self.0 + 1)
    }
}

#[derive(Clone, Copy)]
pub struct TypeVariable {
    pub label: Label,
    /// The subterm that it was made for.
    pub origin: NodeId,
    pub made_at: Moment,
    /// Counts the variables of its phrase, those with a `Label::Fresh` apart from the others.
    pub ordinal: u32,
}

#[derive(Clone, Copy)]
pub enum Label {
    /// α, β, …
    Fresh,
    /// It may not be solved for, and keeps the name that the program gives it.
    Rigid(BinderId),
    /// ⟦e⟧ for the origin, in the given copy of an expanded definition; 0 is the original.
    Term(u32),
    /// ⟦x⟧, likewise.
    Name(BinderId, u32),
}

/// What a node is in itself.
#[derive(Clone, Copy)]
pub enum View<'g> {
    Variable(&'g TypeVariable),
    Apply(TypeId, &'g [Ty]),
}

#[derive(Clone, Copy)]
enum Content {
    Variable(u32),
    Apply { head: TypeId, first: u32, count: u32 },
}

#[derive(Clone, Copy)]
struct Cell {
    content: Content,
    /// Some later node on the chain of links, or the node itself.
    shortcut: Ty,
    level: Level,
    mark: u32,
}

#[derive(Default)]
pub struct Graph {
    cells: Arena<Ty, Cell>,
    arguments: Vec<Ty>,
    variables: Vec<TypeVariable>,
    ordinals: [u32; 2],
    mark: u32,
    work: u64,
    /// The number of the step being taken, while steps are recorded.
    pub now: Option<Moment>,
    /// Whether the occurs check is off.
    pub allows_cycles: bool,
    /// For a hidden type, the level outside which it may not be known.
    pub scopes: FxHashMap<TypeId, Level>,
    /// Indexed like `cells`, as far as links have been recorded.
    links: Vec<Option<(Ty, Moment)>>,
    /// For a variable, each level that it had and the step that ended it.
    past_levels: FxHashMap<Ty, Vec<(Level, Moment)>>,
}

impl Graph {
    /// The moment after all steps, recorded or not.
    pub const END: Moment = Moment::MAX;

    /// Counts work against the limit.
    pub fn spend(&mut self, work: usize) -> Result<(), Limit> {
        self.work += work as u64;
        match () {
            () if self.cells.len() > TYPE_NODES => Err(Limit::TypeNodes),
            () if self.work > WORK => Err(Limit::Work),
            () => Ok(()),
        }
    }

    /// The node that will be made next.
    pub fn next(&self) -> Ty {
        self.cells.next_id()
    }

    pub fn restart_names(&mut self) {
        self.ordinals = [0; 2];
    }

    pub fn variable(&mut self, label: Label, origin: NodeId, level: Level) -> Ty {
        let counter = &mut self.ordinals[usize::from(matches!(label, Label::Fresh))];
        let ordinal = std::mem::replace(counter, *counter + 1);
        self.variables.push(TypeVariable { label, origin, made_at: self.now.unwrap_or(Self::END), ordinal });
        self.add(Content::Variable(self.variables.len() as u32 - 1), level)
    }

    pub fn apply(&mut self, head: TypeId, arguments: &[Ty]) -> Ty {
        let level = arguments.iter().map(|&argument| self.level(self.resolve(argument))).max();
        let content =
            Content::Apply { head, first: self.arguments.len() as u32, count: arguments.len() as u32 };
        self.arguments.extend(arguments);
        self.work += arguments.len() as u64;
        self.add(content, level.unwrap_or(Level::GROUND).max(self.scope(head)))
    }

    pub fn arrow(&mut self, from: Ty, to: Ty) -> Ty {
        self.apply(TypeId::ARROW, &[from, to])
    }

    fn add(&mut self, content: Content, level: Level) -> Ty {
        self.cells.add(Cell { content, shortcut: self.next(), level, mark: 0 })
    }

    /// The node itself, whatever it is linked to.
    pub fn view(&self, ty: Ty) -> View<'_> {
        match self.cells[ty].content {
            Content::Variable(index) => View::Variable(&self.variables[index as usize]),
            Content::Apply { head, first, count } => {
                View::Apply(head, &self.arguments[first as usize..][..count as usize])
            }
        }
    }

    pub fn is_variable(&self, ty: Ty) -> bool {
        matches!(self.cells[ty].content, Content::Variable(_))
    }

    /// Whether it is a variable that may be solved for.
    pub fn is_flexible(&self, ty: Ty) -> bool {
        matches!(self.view(ty), View::Variable(variable) if !matches!(variable.label, Label::Rigid(_)))
    }

    fn scope(&self, head: TypeId) -> Level {
        self.scopes.get(&head).copied().unwrap_or(Level::GROUND)
    }

    /// The level below which a node cannot be taken: that of a rigid variable, or the scope of a hidden type.
    pub(super) fn floor(&self, ty: Ty) -> Level {
        match self.view(ty) {
            View::Variable(TypeVariable { label: Label::Rigid(_), .. }) => self.level(ty),
            View::Variable(_) => Level::GROUND,
            View::Apply(head, _) => self.scope(head),
        }
    }

    pub fn arguments(&self, ty: Ty) -> &[Ty] {
        match self.view(ty) {
            View::Variable(_) => &[],
            View::Apply(_, arguments) => arguments,
        }
    }

    /// Whether two constructors can be decomposed.
    pub fn same_head(&self, left: Ty, right: Ty) -> bool {
        match (self.view(left), self.view(right)) {
            (View::Apply(one, these), View::Apply(other, those)) => {
                one == other && these.len() == those.len()
            }
            _ => false,
        }
    }

    /// The end of a node's chain of links.
    pub fn resolve(&self, mut ty: Ty) -> Ty {
        while self.cells[ty].shortcut != ty {
            ty = self.cells[ty].shortcut;
        }
        ty
    }

    /// Like [`Self::resolve`], and makes the next search short.
    pub fn find(&mut self, mut ty: Ty) -> Ty {
        let end = self.resolve(ty);
        while ty != end {
            ty = std::mem::replace(&mut self.cells[ty].shortcut, end);
        }
        end
    }

    /// Makes `from`, which has no link, stand for `to`. The caller has ruled out a cycle.
    pub fn link(&mut self, from: Ty, to: Ty) {
        self.cells[from].shortcut = to;
        if let Some(now) = self.now {
            if self.links.len() <= from.0 as usize {
                self.links.resize(self.cells.len(), None);
            }
            self.links[from.0 as usize] = Some((to, now));
        }
    }

    /// A node's link as it was made, with the step that made it, if that was recorded.
    pub fn link_of(&self, ty: Ty) -> Option<(Ty, Moment)> {
        self.links.get(ty.0 as usize).copied().flatten()
    }

    /// The end of a node's chain of links, as it was at a step.
    pub fn resolve_at(&self, mut ty: Ty, moment: Moment) -> Ty {
        if moment == Self::END {
            return self.resolve(ty);
        }
        while let Some((to, _)) = self.link_of(ty).filter(|&(_, made_at)| made_at <= moment) {
            ty = to;
        }
        ty
    }

    pub fn level(&self, ty: Ty) -> Level {
        self.cells[ty].level
    }

    pub fn level_at(&self, variable: Ty, moment: Moment) -> Level {
        let past = self.past_levels.get(&variable).into_iter().flatten();
        past.into_iter().find(|&&(_, ended)| ended > moment).map_or(self.level(variable), |&(level, _)| level)
    }

    pub(super) fn set_level(&mut self, ty: Ty, level: Level) {
        let before = std::mem::replace(&mut self.cells[ty].level, level);
        if before != level
            && matches!(self.view(ty), View::Variable(variable) if variable.made_at != Self::END)
        {
            self.past_levels.entry(ty).or_default().push((before, self.now.unwrap_or(Self::END)));
        }
    }

    /// Starts a walk: no node is marked after this.
    pub(super) fn clear_marks(&mut self) {
        self.mark += 1;
    }

    /// Marks a node, and says whether it was unmarked.
    pub(super) fn first_visit(&mut self, ty: Ty) -> bool {
        std::mem::replace(&mut self.cells[ty].mark, self.mark) != self.mark
    }
}

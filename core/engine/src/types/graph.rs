//! The type graph.
//!
//! A node's own content never changes. Solving links a node to another, once, and stamps the link with the
//! step that made it; the graph at step `k` is the graph without later links. Links never form a cycle,
//! though a type may lead back to itself through a constructor if cycles are allowed.
//! Only a failed phrase's links from older nodes are ever taken back.
//!
//! A variable's level is the depth of the outermost `let` whose environment can reach it. A constructor's
//! level is at least that of every variable under it, which lets a walk skip what cannot concern it.

use super::visits::Walk;
use crate::arena::{Arena, id};
use crate::kernel::{BinderId, NodeId, TypeId};
use crate::limits::{Limit, TYPE_NODES, WORK};
use rustc_hash::FxHashMap;
use std::ops::Range;

id!(
    /// A node of the graph. Older nodes have lower numbers.
    Ty
);

/// A graph of this many nodes may well be on its way to the limit.
const LARGE: usize = 1 << 20;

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
    /// One more than the index of its latest past level, or 0 if it has none.
    past_levels: u32,
}

#[derive(Clone, Copy)]
pub enum Label {
    /// α, β, …
    Fresh,
    /// It may not be solved for, and keeps the name that the program gives it.
    Rigid(BinderId),
    /// An unknown of the reader's own equations, under its own name.
    Written(BinderId),
    /// ⟦e⟧ for the origin, in the given copy of an expanded definition; 0 is the original.
    Term(u32),
    /// ⟦x⟧, likewise.
    Name(BinderId, u32),
    /// It ties the knot of a recursive type, and is linked to that type at once. It is no unknown.
    Knot,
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
}

struct PastLevel {
    level: Level,
    ended_at: Moment,
    /// As [`TypeVariable::past_levels`] was before.
    earlier: u32,
}

/// The checkpoint and the length of the trail when it began.
pub struct Trial {
    outer: u32,
    trail: usize,
}

#[derive(Default)]
pub struct Graph {
    cells: Arena<Ty, Cell>,
    arguments: Vec<Ty>,
    variables: Vec<TypeVariable>,
    ordinals: [u32; 2],
    pub(super) spare_walk: Option<Box<Walk>>,
    /// Absent unless the program uses abbreviations.
    pub(super) spellings: Option<Box<super::spelling::Spellings>>,
    work: u64,
    /// The number of the step being taken, while steps are recorded.
    pub now: Option<Moment>,
    /// Whether the occurs check is off.
    pub allows_cycles: bool,
    /// The constructor that applies a variable, in a language that has one.
    pub application: Option<TypeId>,
    /// Whether there may be rows, through which a type can contain itself in spite of that check.
    pub has_rows: bool,
    /// For a hidden type, the level outside which it may not be known.
    pub scopes: FxHashMap<TypeId, Level>,
    /// Indexed like `cells`, as far as links have been recorded.
    links: Vec<Option<(Ty, Moment)>>,
    /// The levels that recorded variables had, the oldest first.
    past_levels: Vec<PastLevel>,
    /// How many nodes there were at the checkpoint, and what each was before a change since.
    checkpoint: u32,
    trail: Vec<(Ty, Cell)>,
    /// The links that were taken back, each with the steps in which it held.
    past_links: FxHashMap<Ty, Vec<(Ty, Range<Moment>)>>,
}

// The page's engine is built for size, and would otherwise make a call of each access to a node.
impl Graph {
    /// The moment after all steps, recorded or not.
    pub const END: Moment = Moment::MAX;

    /// Counts work against the limit.
    #[inline]
    pub fn spend(&mut self, work: usize) -> Result<(), Limit> {
        self.work += work as u64;
        match () {
            () if self.cells.len() > TYPE_NODES => Err(Limit::TypeNodes),
            () if self.work > WORK => Err(Limit::Work),
            () => Ok(()),
        }
    }

    /// Going past a wide node's arguments is work, even if none of them is visited.
    #[inline]
    pub(super) fn count_arguments(&mut self, ty: Ty) {
        self.work += self.arguments(ty).len() as u64 / 4;
    }

    pub fn work_left(&self) -> u64 {
        WORK.saturating_sub(self.work)
    }

    pub fn set_work_left(&mut self, left: u64) {
        self.work = WORK.saturating_sub(left);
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
        self.variables.push(TypeVariable {
            label,
            origin,
            made_at: self.now.unwrap_or(Self::END),
            ordinal,
            past_levels: 0,
        });
        self.add(Content::Variable(self.variables.len() as u32 - 1), level)
    }

    pub fn apply(&mut self, head: TypeId, arguments: &[Ty]) -> Ty {
        if self.application.is_some()
            && let Some((head, arguments)) = self.saturated(head, arguments, Self::END)
        {
            return self.apply(head, &arguments);
        }
        let content =
            Content::Apply { head, first: self.arguments.len() as u32, count: arguments.len() as u32 };
        let mut level = self.scope(head);
        for &argument in arguments {
            level = level.max(self.level(self.resolve(argument)));
            self.arguments.push(argument);
        }
        self.work += arguments.len() as u64;
        self.add(content, level)
    }

    /// A second node like a constructor's, which has been linked to it at every step.
    pub(super) fn twin(&mut self, real: Ty) -> Ty {
        let Content::Apply { head, first, count } = self.cells[real].content else { return real };
        let content = Content::Apply { head, first: self.arguments.len() as u32, count };
        self.arguments.extend_from_within(first as usize..(first + count) as usize);
        let twin = self.add(content, self.level(real));
        self.cells[twin].shortcut = real;
        if self.now.is_some() {
            self.links.resize(self.cells.len(), None);
            self.links[twin.0 as usize] = Some((real, 0));
        }
        twin
    }

    /// Gives a new written node another spelling of one of its arguments.
    pub fn respell_argument(&mut self, written: Ty, index: usize, argument: Ty) {
        if let Content::Apply { first, .. } = self.cells[written].content {
            self.arguments[first as usize + index] = argument;
        }
    }

    pub fn arrow(&mut self, from: Ty, to: Ty) -> Ty {
        self.apply(TypeId::ARROW, &[from, to])
    }

    #[inline]
    fn add(&mut self, content: Content, level: Level) -> Ty {
        if self.cells.len() == LARGE {
            self.make_room_for_the_limit();
        }
        self.cells.add(Cell { content, shortcut: self.next(), level })
    }

    /// Makes room for the nodes that so many subterms usually need.
    pub fn expect(&mut self, subterms: usize) {
        self.cells.reserve(3 * subterms);
        self.arguments.reserve_exact(3 * subterms);
        self.variables.reserve_exact(2 * subterms);
        self.spare_walk = Some(Box::new(Walk::with_room(3 * subterms)));
        self.links.reserve_exact(if self.now.is_some() { 3 * subterms } else { 0 });
    }

    /// WebAssembly never gives back the copies that a vector outgrows, while untouched room costs nothing.
    #[cold]
    fn make_room_for_the_limit(&mut self) {
        self.cells.reserve(TYPE_NODES);
        self.arguments.reserve_exact(2 * TYPE_NODES);
    }

    /// The node itself, whatever it is linked to.
    #[inline]
    pub fn view(&self, ty: Ty) -> View<'_> {
        match self.cells[ty].content {
            Content::Variable(index) => View::Variable(&self.variables[index as usize]),
            Content::Apply { head, .. } => View::Apply(head, self.arguments(ty)),
        }
    }

    #[inline]
    pub fn is_variable(&self, ty: Ty) -> bool {
        matches!(self.cells[ty].content, Content::Variable(_))
    }

    /// Whether it is a variable that may be solved for.
    #[inline]
    pub fn is_flexible(&self, ty: Ty) -> bool {
        matches!(self.view(ty), View::Variable(variable) if !matches!(variable.label, Label::Rigid(_)))
    }

    #[inline]
    fn scope(&self, head: TypeId) -> Level {
        if self.scopes.is_empty() {
            Level::GROUND
        } else {
            self.scopes.get(&head).copied().unwrap_or(Level::GROUND)
        }
    }

    /// The level below which a node cannot be taken: that of a rigid variable, or the scope of a hidden type.
    #[inline]
    pub(super) fn floor(&self, ty: Ty) -> Level {
        match self.view(ty) {
            View::Variable(TypeVariable { label: Label::Rigid(_), .. }) => self.level(ty),
            View::Variable(_) => Level::GROUND,
            View::Apply(head, _) => self.scope(head),
        }
    }

    #[inline]
    pub fn arguments(&self, ty: Ty) -> &[Ty] {
        match self.cells[ty].content {
            Content::Variable(_) => &[],
            Content::Apply { first, count, .. } => &self.arguments[first as usize..(first + count) as usize],
        }
    }

    /// Whether two constructors can be decomposed.
    pub fn same_head(&self, left: Ty, right: Ty) -> bool {
        match (self.cells[left].content, self.cells[right].content) {
            (Content::Apply { head, count, .. }, Content::Apply { head: other, count: others, .. }) => {
                head == other && count == others
            }
            _ => false,
        }
    }

    /// Whether two nodes are one, or one constructor over the very same arguments.
    pub fn is_plainly_equal(&self, left: Ty, right: Ty) -> bool {
        let pairs = || self.arguments(left).iter().zip(self.arguments(right));
        left == right
            || self.same_head(left, right)
                && pairs().all(|(&one, &other)| self.resolve(one) == self.resolve(other))
    }

    /// The end of a node's chain of links.
    #[inline]
    pub fn resolve(&self, mut ty: Ty) -> Ty {
        while self.cells[ty].shortcut != ty {
            ty = self.cells[ty].shortcut;
        }
        ty
    }

    /// Like [`Self::resolve`], and makes the next search short.
    #[inline]
    pub fn find(&mut self, ty: Ty) -> Ty {
        let next = self.cells[ty].shortcut;
        if self.cells[next].shortcut == next { next } else { self.shorten(ty) }
    }

    fn shorten(&mut self, mut ty: Ty) -> Ty {
        let end = self.resolve(ty);
        while ty != end {
            ty = std::mem::replace(&mut self.change(ty).shortcut, end);
        }
        end
    }

    /// Makes `from`, which has no link, stand for `to`. The caller has ruled out a cycle.
    pub fn link(&mut self, from: Ty, to: Ty) {
        self.change(from).shortcut = to;
        self.show_as(from, to);
        if self.spellings.is_some() && self.is_variable(from) {
            self.link_spelling(from, to);
        }
    }

    /// Makes `from` read as `to` from this step on, though not to inference, nor at [`Self::END`].
    pub fn show_as(&mut self, from: Ty, to: Ty) {
        if let Some(now) = self.now {
            if self.links.len() <= from.0 as usize {
                self.links.resize(self.cells.len(), None);
            }
            self.links[from.0 as usize] = Some((to, now));
        }
    }

    /// A node's link at a step, with the step that made it, if that was recorded.
    pub fn link_at(&self, ty: Ty, moment: Moment) -> Option<(Ty, Moment)> {
        self.links.get(ty.0 as usize)?.filter(|&(_, made_at)| made_at <= moment).or_else(|| {
            let (to, held) = self.past_links.get(&ty)?.iter().find(|(_, held)| held.contains(&moment))?;
            Some((*to, held.start))
        })
    }

    #[inline]
    fn change(&mut self, ty: Ty) -> &mut Cell {
        if ty.0 < self.checkpoint {
            self.trail.push((ty, self.cells[ty]));
        }
        &mut self.cells[ty]
    }

    pub fn set_checkpoint(&mut self) {
        self.checkpoint = self.next().0;
        self.trail.clear();
    }

    pub fn first_since_checkpoint(&self) -> Ty {
        Ty(self.checkpoint)
    }

    pub fn has_changed_older_variable(&self) -> bool {
        self.trail.iter().any(|&(ty, cell)| self.is_variable(ty) && cell.shortcut == ty)
    }

    /// Puts the nodes from before the checkpoint back as they were, and returns the first of the others.
    pub fn roll_back(&mut self) -> Ty {
        self.undo(0);
        Ty(self.checkpoint)
    }

    /// Starts changes that may be taken back. Trials nest.
    pub fn begin_trial(&mut self) -> Trial {
        let checkpoint = self.next().0;
        Trial { outer: std::mem::replace(&mut self.checkpoint, checkpoint), trail: self.trail.len() }
    }

    pub fn end_trial(&mut self, Trial { outer, trail }: Trial, is_kept: bool) {
        if !is_kept {
            self.undo(trail);
        }
        self.checkpoint = outer;
        let changes = self.trail.split_off(trail);
        self.trail.extend(changes.into_iter().filter(|(ty, _)| ty.0 < outer));
    }

    /// Takes back the changes after the first so many.
    fn undo(&mut self, kept: usize) {
        for (ty, cell) in self.trail.drain(kept..).rev() {
            self.cells[ty] = cell;
            let link = self.links.get_mut(ty.0 as usize).filter(|_| cell.shortcut == ty);
            if let Some((to, made_at)) = link.and_then(Option::take) {
                self.past_links.entry(ty).or_default().push((to, made_at..self.now.unwrap_or(Self::END)));
            }
        }
    }

    /// A later node on the chain of links as it was at a step, if there is one.
    pub(super) fn next_at(&self, ty: Ty, moment: Moment) -> Option<Ty> {
        match moment {
            Self::END => Some(self.cells[ty].shortcut).filter(|&next| next != ty),
            _ => self.link_at(ty, moment).map(|(to, _)| to),
        }
    }

    /// The end of a node's chain of links, as it was at a step.
    pub fn resolve_at(&self, mut ty: Ty, moment: Moment) -> Ty {
        if moment == Self::END {
            return self.resolve(ty);
        }
        while let Some((to, _)) = self.link_at(ty, moment) {
            ty = to;
        }
        ty
    }

    #[inline]
    pub fn level(&self, ty: Ty) -> Level {
        self.cells[ty].level
    }

    pub fn level_at(&self, variable: Ty, moment: Moment) -> Level {
        let View::Variable(&TypeVariable { past_levels: latest, .. }) = self.view(variable) else {
            return self.level(variable);
        };
        let past = |count: u32| self.past_levels.get((count as usize).checked_sub(1)?);
        let later =
            std::iter::successors(past(latest), |it| past(it.earlier)).filter(|it| it.ended_at > moment);
        later.last().map_or(self.level(variable), |it| it.level)
    }

    pub(super) fn set_level(&mut self, ty: Ty, level: Level) {
        let before = std::mem::replace(&mut self.change(ty).level, level);
        if let Content::Variable(index) = self.cells[ty].content
            && let variable = &mut self.variables[index as usize]
            && before != level
            && variable.made_at != Self::END
        {
            let earlier = std::mem::replace(&mut variable.past_levels, self.past_levels.len() as u32 + 1);
            self.past_levels.push(PastLevel {
                level: before,
                ended_at: self.now.unwrap_or(Self::END),
                earlier,
            });
        }
    }
}

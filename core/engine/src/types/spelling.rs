//! How each occurrence of a type is spelt, so that abbreviations keep their names.
//!
//! Inference works on expanded types, where one node may serve every `int`. In a program that uses
//! abbreviations, each occurrence also gets a *written* node. That has the same constructor, written nodes as
//! its arguments, and perhaps a name. It is linked to the real node from the start, so no step depends on it.
//!
//! Written nodes have links and levels of their own, which follow OCaml's. A variable takes the spelling of
//! what it is solved by; a plain type takes the name of an abbreviation that it meets; and each use of a
//! `let`-bound name has a copy, so that no use respells another. A spelling is always a true one, so any of
//! this may be left undone, and past a fixed amount of work it is.

use super::graph::{Graph, Level, Moment, Ty, View};
use crate::kernel::TypeId;
use rustc_hash::FxHashMap;

/// The most nodes that one operation makes or compares.
pub const LARGEST_SPELLING: usize = 2_000;
/// The most in a whole program.
const SPELLING_WORK: usize = 1_000_000;
/// The level of a node that no variable leads to.
const UNATTACHED: Level = Level(Level::GENERIC.0 - 1);

#[derive(Clone, Copy)]
struct Entry {
    link: Option<(Ty, Moment)>,
    /// Some later node on the chain of such links.
    shortcut: Option<Ty>,
    level: Level,
    /// Of a written node, the node that it spells.
    real: Option<Ty>,
}

const BLANK: Entry = Entry { link: None, shortcut: None, level: UNATTACHED, real: None };

#[derive(Default)]
pub struct Spellings {
    entries: Vec<Entry>,
    names: FxHashMap<Ty, (TypeId, Vec<Ty>)>,
    work: usize,
    /// Whether a name goes to the types that it is made equal to. In Poly/ML it does not.
    spreads: bool,
}

impl Graph {
    pub fn keep_spellings(&mut self, spreads: bool) {
        self.spellings.get_or_insert_default().spreads = spreads;
    }

    /// Whether spellings are kept, and there is work left for them.
    #[inline(always)]
    pub fn spells(&self) -> bool {
        self.spellings.as_ref().is_some_and(|spellings| spellings.work < SPELLING_WORK)
    }

    fn entry(&self, ty: Ty) -> Entry {
        self.spellings.as_ref().and_then(|it| it.entries.get(ty.0 as usize)).copied().unwrap_or(BLANK)
    }

    fn entry_mut(&mut self, ty: Ty) -> &mut Entry {
        let Spellings { entries, .. } = &mut **self.spellings.get_or_insert_default();
        entries.resize(entries.len().max(ty.0 as usize + 1), BLANK);
        &mut entries[ty.0 as usize]
    }

    fn count_spelling(&mut self) {
        self.spellings.get_or_insert_default().work += 1;
    }

    /// The abbreviation that this very node is written as, with its arguments.
    pub fn abbreviation(&self, ty: Ty) -> Option<(TypeId, &[Ty])> {
        let (name, arguments) = self.spellings.as_ref()?.names.get(&ty)?;
        Some((*name, arguments))
    }

    pub fn abbreviate(&mut self, ty: Ty, name: TypeId, arguments: Vec<Ty>) {
        self.spellings.get_or_insert_default().names.insert(ty, (name, arguments));
    }

    /// A new occurrence of a constructor node. Its arguments are that node's, until they are respelt.
    pub fn occurrence(&mut self, real: Ty) -> Ty {
        let written = self.twin(real);
        self.entry_mut(written).real = Some(real);
        self.count_spelling();
        written
    }

    /// The node that a written one spells. Any other spells itself.
    pub fn real(&self, ty: Ty) -> Ty {
        self.entry(ty).real.unwrap_or(ty)
    }

    pub(super) fn link_spelling(&mut self, from: Ty, to: Ty) {
        let now = self.now.unwrap_or(Self::END);
        let entry = self.entry_mut(from);
        (entry.link, entry.shortcut) = (Some((to, now)), Some(to));
    }

    /// Gives the link that a row has just got another spelling.
    pub fn respell(&mut self, row: Ty, to: Ty) {
        if self.spellings.is_some() {
            self.link_spelling(row, to);
        }
    }

    /// The next node on the way to a type's spelling at a step.
    fn next_spelling(&self, ty: Ty, moment: Moment) -> Option<Ty> {
        // An open row is solved as a variable is, and its written nodes go with it.
        let is_unknown = self.is_variable(ty) || self.row_variable(ty).is_some();
        let ty = if is_unknown { self.real(ty) } else { ty };
        let entry = self.entry(ty);
        let own = match moment {
            Self::END => entry.shortcut,
            _ => entry.link.filter(|&(_, made_at)| made_at <= moment).map(|(to, _)| to),
        };
        // A variable's link may have been taken back.
        if is_unknown { self.next_at(ty, moment).map(|next| own.unwrap_or(next)) } else { own }
    }

    /// Like [`Self::resolve_at`], but it gives the occurrence that a reader should see.
    pub fn written_at(&self, mut ty: Ty, moment: Moment) -> Ty {
        if self.spellings.is_none() {
            return self.resolve_at(ty, moment);
        }
        while let Some(next) = self.next_spelling(ty, moment) {
            ty = next;
        }
        ty
    }

    /// Likewise for now, and makes the next search short.
    fn written(&mut self, mut ty: Ty) -> Ty {
        let end = self.written_at(ty, Self::END);
        while let Some(next) = self.next_spelling(ty, Self::END) {
            if ty >= self.first_since_checkpoint() {
                self.entry_mut(ty).shortcut = Some(end);
            }
            ty = next;
        }
        end
    }

    /// Of the sides of an equation, one has just been solved by the other, and takes its spelling.
    #[inline(always)]
    pub fn spell_solved(&mut self, sides: (Ty, Ty), roots: (Ty, Ty)) {
        if self.spells() {
            let is_left = self.is_variable(roots.0) && self.resolve(roots.0) != roots.0;
            let (variable, ty) = if is_left { (roots.0, sides.1) } else { (roots.1, sides.0) };
            self.link_spelling(variable, ty);
            self.relevel(ty, self.level(variable), self.level(variable));
        }
    }

    /// The argument of `root`, which `ty` leads to, as `ty` spells it.
    #[inline(always)]
    pub fn written_argument(&mut self, ty: Ty, root: Ty, index: usize) -> Ty {
        let real = self.arguments(root)[index];
        if self.spells() { self.respelt_argument(ty, real, index) } else { real }
    }

    fn respelt_argument(&mut self, ty: Ty, real: Ty, index: usize) -> Ty {
        let written = [self.written(ty), ty].map(|it| self.arguments(it).get(index).copied());
        written.into_iter().flatten().find(|&it| self.resolve(it) == self.resolve(real)).unwrap_or(real)
    }

    /// Gives `level` to the occurrences in a type that are deeper than `outer`, and not generic.
    pub(super) fn relevel(&mut self, ty: Ty, outer: Level, level: Level) {
        let mut pending = vec![ty];
        while let Some(next) = pending.pop().filter(|_| self.spells()) {
            let next = self.written(next);
            if !self.is_variable(next)
                && outer < self.entry(next).level
                && self.entry(next).level < Level::GENERIC
            {
                self.count_spelling();
                self.entry_mut(next).level = level;
                pending.extend(self.arguments(next));
            }
        }
    }

    /// The nodes from `first` on keep their spelling for good.
    pub fn fix_spellings_from(&mut self, first: Ty) {
        crate::arena::ids(first..self.next()).for_each(|ty| self.entry_mut(ty).level = Level::GENERIC);
    }

    /// Likewise the parts of a type that no variable leads to, as when a pattern gives them to a name.
    pub fn fix_unattached_spellings(&mut self, ty: Ty) {
        self.relevel(ty, Level(UNATTACHED.0 - 1), Level::GENERIC);
    }

    /// Two types have been made equal. Where one has a name and the other none, both now have it.
    pub fn spread_names(&mut self, sides: (Ty, Ty)) {
        if !self.spells() || self.spellings.as_ref().is_some_and(|it| !it.spreads) {
            return;
        }
        let (mut pending, mut seen) = (vec![sides], rustc_hash::FxHashSet::default());
        for _ in 0..LARGEST_SPELLING {
            let Some((left, right)) = pending.pop() else { return };
            let (left, right) = (self.written(left), self.written(right));
            if left == right
                || !self.same_head(left, right)
                || self.is_dimension(left)
                || !seen.insert((left, right))
            {
                continue;
            }
            self.count_spelling();
            let is_named = |ty| self.abbreviation(ty).is_some();
            let is_open = |ty| {
                ty >= self.first_since_checkpoint()
                    && self.row_variable(ty).is_none()
                    && self.entry(ty).level != Level::GENERIC
            };
            let gives_way =
                |&(from, to): &(Ty, Ty)| !is_named(from) && is_open(from) && (is_named(to) || is_open(to));
            if let Some((from, to)) = [(left, right), (right, left)].into_iter().find(gives_way) {
                self.link_spelling(from, to);
                if self.entry(to).level != Level::GENERIC {
                    self.entry_mut(to).level = self.entry(to).level.min(self.entry(from).level);
                }
            }
            pending.extend(self.arguments(left).iter().copied().zip(self.arguments(right).iter().copied()));
        }
    }

    /// `copy` is a copy of `original`, or the type itself. This gives it the original's spelling.
    #[inline(always)]
    pub fn spelt_like(&mut self, copy: Ty, original: Ty) -> Ty {
        if self.spells() { self.copy_spelling(copy, original).unwrap_or(copy) } else { copy }
    }

    fn copy_spelling(&mut self, copy: Ty, original: Ty) -> Option<Ty> {
        let (mut images, mut made) = (FxHashMap::default(), Vec::new());
        let root = self.image(copy, original, &mut images, &mut made);
        for index in 0..LARGEST_SPELLING {
            let Some(&(written, image)) = made.get(index) else { break };
            // The constraints of `C ⇒ τ` are the domain's own.
            let count = self.arguments(image).len();
            let count = if matches!(self.view(image), View::Apply(TypeId::GIVEN, _)) { 1 } else { count };
            for at in 0..count {
                let (copy, original) = (self.arguments(image)[at], self.arguments(written)[at]);
                let argument = self.image(copy, original, &mut images, &mut made);
                self.respell_argument(image, at, argument);
            }
        }
        for &(written, image) in made.iter().take(LARGEST_SPELLING) {
            if let Some((name, arguments)) = self.abbreviation(written) {
                let copied = |&it: &Ty| images.get(&self.written_at(it, Self::END)).copied().unwrap_or(it);
                self.abbreviate(image, name, arguments.iter().map(copied).collect());
            }
        }
        (made.len() <= LARGEST_SPELLING).then_some(root)
    }

    /// One node of such a copy. If it is new, it goes into `made`, to be given its arguments.
    fn image(
        &mut self,
        copy: Ty,
        original: Ty,
        images: &mut FxHashMap<Ty, Ty>,
        made: &mut Vec<(Ty, Ty)>,
    ) -> Ty {
        let (written, real) = (self.written(original), self.resolve(copy));
        if self.resolve(original) == real && self.entry(written).level != Level::GENERIC {
            return if self.resolve(written) == real { written } else { original };
        }
        if let Some(&image) = images.get(&written).filter(|&&image| self.resolve(image) == real) {
            return image;
        }
        let is_spelt = self.same_head(written, real) && !self.is_dimension(real);
        let image = if is_spelt { self.occurrence(real) } else { copy };
        made.extend(is_spelt.then_some((written, image)));
        images.insert(written, image);
        image
    }
}

/// A way to read types: as they were at a step, and with or without the names of abbreviations.
#[derive(Clone, Copy)]
pub(super) struct Reading<'g> {
    pub graph: &'g Graph,
    pub moment: Moment,
    pub keeps_names: bool,
}

impl<'g> Reading<'g> {
    pub fn node(self, ty: Ty) -> Ty {
        if self.keeps_names {
            self.graph.written_at(ty, self.moment)
        } else {
            self.graph.resolve_at(ty, self.moment)
        }
    }

    /// An abbreviation reads as a constructor.
    pub fn view(self, node: Ty) -> View<'g> {
        match self.graph.abbreviation(node).filter(|_| self.keeps_names) {
            Some((name, arguments)) => View::Apply(name, arguments),
            None => self.graph.view(node),
        }
    }

    pub fn arguments(self, node: Ty) -> &'g [Ty] {
        if let View::Apply(_, arguments) = self.view(node) { arguments } else { &[] }
    }
}

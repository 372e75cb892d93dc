//! Types as text, in either notation, as they were at a step.

use super::cycles::Cycles;
use super::graph::{Graph, Moment, Ty, View};
use super::names::Canonical;
use super::print_haskell::haskell_name;
use super::spelling::Reading;
use crate::Notation;
use crate::kernel::{TypeId, Types};
use rustc_hash::FxHashSet;

/// A type with more nodes than this, as a tree, is printed with its sharing.
const LARGEST_TREE: u64 = 10_000;
/// A shared part is named only if it has at least this many nodes.
const SMALLEST_SHARED: u64 = 6;

pub enum Piece<'p> {
    Text(&'p str),
    /// A variable, or a part that `as` or `μ` names.
    Name(Ty),
    /// What follows, up to the matching `Unlinked`, was reached through a link that this very step made.
    Linked,
    Unlinked,
}

#[derive(Clone, Copy)]
pub enum Size {
    /// All of it; a very large type with `as`.
    Whole,
    /// About this many nodes, then `…`.
    Within(u32),
    /// Likewise, and in time that does not grow with the type: the loops of a large one are unrolled.
    Start(u32),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Abbreviations {
    Kept,
    /// The outermost one gives way to what it stands for.
    Unfolded,
    Expanded,
}

#[derive(Clone, Copy)]
pub struct Printer<'p> {
    pub abbreviations: Abbreviations,
    pub graph: &'p Graph,
    pub types: &'p Types,
    pub notation: Notation,
    pub moment: Moment,
    pub size: Size,
    /// The place in the program that it speaks from. A type whose name a later one has taken by then is `t/2`.
    pub offset: u32,
}

/// How tightly a place binds, from anywhere to the argument of a postfix constructor.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Tightness {
    /// The whole type, or that of a field: a row's `as` needs no parentheses there.
    Alias,
    Loose,
    Intersection,
    Sum,
    Product,
    Atom,
}

pub(super) enum Task {
    Type(Ty, Tightness),
    Dimension(Ty),
    Text(&'static str),
    Head(TypeId),
    /// The label of a record's field, by its position.
    Label(TypeId, usize),
    RowLabel(TypeId),
    Name(Ty),
    Unlinked,
    /// The scope of a `μ` ends.
    Forget(Ty),
}

impl Printer<'_> {
    pub fn print(&self, ty: Ty, emit: &mut dyn FnMut(Piece)) {
        self.print_showing(ty, &|_| false, &mut drop, emit);
    }

    /// The row variables that are `shown` get an `as`. Each row with one is announced before its fields.
    fn print_showing(
        &self,
        ty: Ty,
        shown: &dyn Fn(Ty) -> bool,
        announce: &mut dyn FnMut(Ty),
        emit: &mut dyn FnMut(Piece),
    ) {
        // The parts that `as` or `μ` has named so far.
        let (mut named, reading) = (FxHashSet::default(), self.reading());
        let mut unfolds = self.abbreviations == Abbreviations::Unfolded;
        let most_edges = if let Size::Start(budget) = self.size { 2 * budget as usize } else { usize::MAX };
        let cycles = Cycles::of(reading, ty, most_edges);
        let (mut shared, mut budget) = match self.size {
            Size::Whole => (self.shared_parts(ty), u32::MAX),
            Size::Within(budget) | Size::Start(budget) => (FxHashSet::default(), budget),
        };
        // A `μ` names a type only inside itself, so a type that needs its sharing is written with `as`.
        let uses_mu = !self.notation.is_ml() && shared.is_empty() && !self.graph.has_rows;
        if self.graph.has_rows {
            shared.extend(self.aliased_rows(ty, shown, most_edges));
            // A field is no type, so it can have no name.
            shared.retain(|&it| !matches!(self.graph.view(it), View::Apply(head, _) if self.types.constructors[head].is_row_label));
        }
        if !cycles.heads.is_empty() {
            shared = shared
                .into_iter()
                .map(|part| cycles.representative(part))
                .chain(cycles.heads.iter().copied())
                .collect();
            budget = if uses_mu { budget.min(LARGEST_TREE as u32) } else { budget };
        }
        let mut met = Canonical::default();
        let (root, mut tasks) = (ty, Vec::with_capacity(32));
        tasks.push(Task::Type(ty, Tightness::Alias));
        while let Some(task) = tasks.pop() {
            let (written, mut place) = match task {
                Task::Dimension(dimension) => {
                    self.print_dimension(dimension, &mut met, emit);
                    continue;
                }
                Task::Type(..) if budget == 0 => {
                    emit(Piece::Text("…"));
                    continue;
                }
                Task::Type(ty, place) => (ty, place),
                Task::Forget(ty) => {
                    named.remove(&ty);
                    continue;
                }
                other => {
                    self.emit_plain(other, emit);
                    continue;
                }
            };
            budget -= 1;
            let ty = cycles.representative(reading.node(written));
            let name = self.graph.row_variable(ty).unwrap_or(ty);
            if self.is_just_linked(written) {
                emit(Piece::Linked);
                tasks.push(Task::Unlinked);
            }
            match if std::mem::take(&mut unfolds) { self.graph.view(ty) } else { reading.view(ty) } {
                View::Apply(head, _) if head.is_dimension() => tasks.push(Task::Dimension(ty)),
                View::Apply(head, arguments) if !named.contains(&name) => {
                    if shared.contains(&ty) || shared.contains(&name) {
                        named.insert(name);
                        let is_bare = uses_mu && written == root
                            || head.is_row() && place == Tightness::Alias && self.moment == Graph::END;
                        if head.is_row() {
                            announce(name);
                        }
                        let brackets = if is_bare { ["", ""] } else { ["(", ")"] };
                        emit(Piece::Text(brackets[0]));
                        tasks.push(Task::Text(brackets[1]));
                        if uses_mu {
                            [Piece::Text("μ"), Piece::Name(ty), Piece::Text(". ")]
                                .into_iter()
                                .for_each(&mut *emit);
                            tasks.push(Task::Forget(ty));
                        } else {
                            tasks.extend([Task::Name(name), Task::Text(" as ")]);
                        }
                        place = Tightness::Loose;
                    }
                    let first = tasks.len();
                    // Past the budget, one `…` stands for all the remaining parts of a wide tuple.
                    let shown = arguments.len().min((budget as usize).max(2));
                    match self.types.has_dimensions && self.is_measured(head, arguments.len()) {
                        _ if head.is_row() => {
                            self.lay_out_row(ty, matches!(self.size, Size::Whole), &mut tasks)
                        }
                        true => self.lay_out_measured(head, arguments, place, &mut tasks),
                        false => self.lay_out(
                            head,
                            &arguments[..shown],
                            shown < arguments.len(),
                            place,
                            &mut tasks,
                        ),
                    }
                    tasks[first..].reverse();
                }
                _ => emit(Piece::Name(name)),
            }
        }
    }

    /// The text of a type, with each variable named by `name`.
    pub fn text(&self, ty: Ty, name: &mut dyn FnMut(Ty) -> String) -> String {
        self.text_showing(ty, &|_| false, name)
    }

    /// Likewise, and the row variables that are `shown` are named even where they stand once.
    pub fn text_showing(
        &self,
        ty: Ty,
        shown: &dyn Fn(Ty) -> bool,
        name: &mut dyn FnMut(Ty) -> String,
    ) -> String {
        let (mut text, name) = (String::with_capacity(64), std::cell::RefCell::new(name));
        let name = |variable| name.borrow_mut()(variable);
        self.print_showing(ty, shown, &mut |row| drop(name(row)), &mut |piece| match piece {
            Piece::Text(piece) => text.push_str(piece),
            Piece::Name(variable) => text.push_str(&name(variable)),
            Piece::Linked | Piece::Unlinked => {}
        });
        text
    }

    pub(super) fn reading(&self) -> Reading<'_> {
        Reading {
            graph: self.graph,
            moment: self.moment,
            keeps_names: self.abbreviations != Abbreviations::Expanded,
        }
    }

    fn emit_plain(&self, task: Task, emit: &mut dyn FnMut(Piece)) {
        match task {
            Task::Text(text) => emit(Piece::Text(text)),
            Task::Head(head) => emit(Piece::Text(&self.head_name(head))),
            Task::Label(head, index) => self.types.constructors[head]
                .labels
                .iter()
                .for_each(|labels| emit(Piece::Text(&labels[index]))),
            Task::RowLabel(label) => {
                emit(Piece::Text(self.types.constructors[label].name.trim_start_matches('#')))
            }
            Task::Name(ty) => emit(Piece::Name(ty)),
            Task::Unlinked => emit(Piece::Unlinked),
            Task::Type(..) | Task::Dimension(_) | Task::Forget(_) => {}
        }
    }

    fn is_just_linked(&self, ty: Ty) -> bool {
        if self.moment == Graph::END || self.moment == 0 {
            return false;
        }
        let before = self.graph.resolve_at(ty, self.moment - 1);
        self.graph.is_variable(before) && before != self.graph.resolve_at(before, self.moment)
    }

    fn shared_parts(&self, ty: Ty) -> FxHashSet<Ty> {
        if self.reading().is_small(ty, &mut 100) {
            return FxHashSet::default();
        }
        let census = self.reading().census(ty);
        if census[&self.reading().node(ty)].0 <= LARGEST_TREE {
            return FxHashSet::default();
        }
        let shared = census.into_iter().filter(|&(_, (size, edges))| edges > 1 && size >= SMALLEST_SHARED);
        shared.map(|(ty, _)| ty).collect()
    }

    /// Adds the tasks of one constructor, in reading order.
    pub(super) fn lay_out(
        &self,
        head: TypeId,
        arguments: &[Ty],
        cut: bool,
        place: Tightness,
        tasks: &mut Vec<Task>,
    ) {
        let ocaml = self.notation.is_ml();
        let separated = |tasks: &mut Vec<Task>, separator, tightness: &dyn Fn(usize) -> Tightness| {
            for (index, &argument) in arguments.iter().enumerate() {
                tasks.extend((index > 0).then_some(Task::Text(separator)));
                tasks.push(Task::Type(argument, tightness(index)));
            }
            tasks.extend([Task::Text(separator), Task::Text("…")].into_iter().filter(|_| cut));
        };
        if !cut && self.lay_out_haskell(head, arguments, place, tasks) {
            return;
        }
        if !cut && self.lay_out_structure(head, arguments, place, tasks) {
            return;
        }
        let infix = match head {
            TypeId::ARROW => Some((
                if ocaml { " -> " } else { " → " },
                Tightness::Loose,
                [Tightness::Sum, Tightness::Loose],
            )),
            TypeId::TUPLE => {
                Some((if ocaml { " * " } else { " × " }, Tightness::Product, [Tightness::Atom; 2]))
            }
            TypeId::BOTH => Some((
                if ocaml { " & " } else { " ∧ " },
                Tightness::Intersection,
                [Tightness::Sum, Tightness::Intersection],
            )),
            TypeId::FORALL | TypeId::EXISTS => Some((". ", Tightness::Loose, [Tightness::Loose; 2])),
            TypeId::SUM if !ocaml => Some((" + ", Tightness::Sum, [Tightness::Product; 2])),
            _ => None,
        };
        match (infix, arguments) {
            (Some((symbol, own, sides)), _) => {
                tasks.extend((place > own).then_some(Task::Text("(")));
                tasks.extend(head.is_quantifier().then_some(Task::Head(head)));
                separated(tasks, symbol, &|index| sides[index.min(1)]);
                tasks.extend((place > own).then_some(Task::Text(")")));
            }
            (None, []) => tasks.push(Task::Head(head)),
            (None, &[argument]) if ocaml => {
                tasks.extend([Task::Type(argument, Tightness::Atom), Task::Text(" "), Task::Head(head)]);
            }
            (None, _) => {
                tasks.extend((!ocaml).then_some(Task::Head(head)));
                tasks.push(Task::Text("("));
                separated(tasks, ", ", &|_| Tightness::Loose);
                tasks.push(Task::Text(")"));
                tasks.extend([Task::Text(" "), Task::Head(head)].into_iter().filter(|_| ocaml));
            }
        }
    }

    pub fn head_name(&self, head: TypeId) -> String {
        let name = &self.types.constructors[head].name;
        let name = match head {
            TypeId::FORALL if self.notation.is_ml() => "forall ".into(),
            TypeId::EXISTS if self.notation.is_ml() => "exists ".into(),
            TypeId::FLOAT if self.notation == Notation::Sml => "real".into(),
            _ if self.notation.is_ml() => name.clone(),
            _ if self.notation == Notation::Haskell && haskell_name(head).is_some() => {
                haskell_name(head).unwrap_or_default().into()
            }
            TypeId::INT if self.types.has_nat => "Nat".into(),
            _ if (TypeId::INT..=TypeId::EXN).contains(&head) => name[..1].to_uppercase() + &name[1..],
            _ => name.clone(),
        };
        match self.types.times_shadowed(head, self.offset) {
            0 => name,
            times => format!("{name}/{}", times + 1),
        }
    }
}

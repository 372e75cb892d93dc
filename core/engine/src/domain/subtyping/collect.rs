//! Reads off what the bounds say of some types, and nothing else.
//!
//! A type in a positive place is an output, and only what flows into it matters; a negative one is an input,
//! and only where it flows matters. So each place becomes a state: a set of types, joined or met. Its
//! constructors are merged into one, whose arguments are states again. Under an invariant constructor
//! a variable is both input and output, and keeps a state of its own.

use super::bounds::Bounds;
use super::order::{fields, head, sign};
use crate::kernel::sorting::SharedSort;
use crate::kernel::{TypeId, Types};
use crate::limits::Limit;
use crate::state::Run;
use crate::types::{Graph, Level, Ty};
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Key {
    /// Whether it is positive; `None` if it is exactly its one member.
    pub sign: Option<bool>,
    pub members: Vec<Ty>,
}

#[derive(Clone, Copy)]
pub enum Target {
    /// A type with none of the definition's variables.
    Outer(Ty),
    State(usize),
}

pub enum Limitation {
    Outer(Ty),
    /// With the constructors that it was merged from.
    Merged(TypeId, Vec<Target>, Vec<Ty>),
}

pub struct State {
    pub key: Key,
    /// Each with whether it is a lower bound.
    pub bounds: Vec<(bool, Limitation)>,
    /// The variables that it flows to, then those that it is made of.
    pub variables: [Vec<Ty>; 2],
}

pub struct Collected {
    pub roots: Vec<Target>,
    pub states: Vec<State>,
    /// Invariant arguments that one input is asked to have, and that are not known to be equal.
    pub rivals: Vec<(Ty, Ty)>,
}

/// Each root comes with whether it is positive. The variables deeper than `outer` are the definition's own.
/// If `is_sparse`, a variable that has a state of its own is related to the nearest such variables only.
pub fn collect(
    run: &mut Run,
    roots: &[(Ty, bool)],
    outer: Level,
    is_sparse: bool,
) -> Result<Collected, Limit> {
    let mut collector = Collector {
        graph: &mut run.graph,
        types: &run.kernel.types,
        bounds: &run.bounds,
        outer,
        is_sparse,
        ids: FxHashMap::default(),
        states: Vec::new(),
        rivals: Vec::new(),
    };
    let roots =
        roots.iter().map(|&(ty, is_positive)| collector.target(Some(is_positive), vec![ty])).collect();
    let mut next = 0;
    while let Some(State { key: Key { sign, members }, .. }) = collector.states.get(next) {
        let (sign, members) = (*sign, members.clone());
        // A state takes about a kilobyte, so very many at once must run out of work before they run out of memory.
        collector.graph.spend(next / 1_000)?;
        match (sign, head(collector.graph, members[0])) {
            (None, Some(head)) => collector.copy(next, head, members[0])?,
            (None, None) => {
                [false, true].into_iter().try_for_each(|it| collector.expand(next, it, &members))?
            }
            (Some(is_positive), _) => collector.expand(next, is_positive, &members)?,
        }
        next += 1;
    }
    Ok(Collected { roots, states: collector.states, rivals: collector.rivals })
}

struct Collector<'r> {
    graph: &'r mut Graph,
    types: &'r Types,
    bounds: &'r Bounds,
    outer: Level,
    is_sparse: bool,
    ids: FxHashMap<Key, usize>,
    states: Vec<State>,
    rivals: Vec<(Ty, Ty)>,
}

impl Collector<'_> {
    fn plain(&self, ty: Ty) -> Ty {
        let ty = self.graph.resolve(ty);
        if self.is_own(ty) { self.bounds.fixed(self.graph, ty, self.outer) } else { ty }
    }

    fn is_own(&self, ty: Ty) -> bool {
        self.graph.level(ty) > self.outer
    }

    fn target(&mut self, sign: Option<bool>, mut members: Vec<Ty>) -> Target {
        members.iter_mut().for_each(|member| *member = self.plain(*member));
        members.shared_sort();
        members.dedup();
        match members[..] {
            [only] if !self.is_own(only) => Target::Outer(only),
            _ => Target::State(*self.ids.entry(Key { sign, members }).or_insert_with_key(|key| {
                self.states.push(State {
                    key: key.clone(),
                    bounds: Vec::new(),
                    variables: Default::default(),
                });
                self.states.len() - 1
            })),
        }
    }

    fn copy(&mut self, state: usize, head: TypeId, ty: Ty) -> Result<(), Limit> {
        let arguments = self.graph.arguments(ty).to_vec();
        self.graph.spend(1 + arguments.len())?;
        let arguments = arguments.into_iter().map(|argument| self.target(None, vec![argument])).collect();
        self.states[state].bounds.push((true, Limitation::Merged(head, arguments, vec![ty])));
        Ok(())
    }

    /// Gives a state its lower bounds if `is_positive`, or else its upper ones.
    fn expand(&mut self, state: usize, is_positive: bool, members: &[Ty]) -> Result<(), Limit> {
        let (mut variables, mut constructed, mut bounds) = (Vec::new(), Vec::new(), Vec::new());
        let (mut pending, mut seen): (Vec<Ty>, _) =
            (members.iter().rev().copied().collect(), FxHashSet::default());
        let stops_early = self.is_sparse && self.states[state].key.sign.is_none();
        let (neutral, absorbing) =
            if is_positive { (TypeId::BOTTOM, TypeId::TOP) } else { (TypeId::TOP, TypeId::BOTTOM) };
        while let Some(next) = pending.pop() {
            // A large set takes longer for each member, since it is moved as it grows.
            self.graph.spend(if seen.len() < 1_000 { 2 } else { 10 })?;
            let next = self.plain(next);
            match head(self.graph, next) {
                _ if !seen.insert(next) => {}
                Some(head) => constructed.extend((head != neutral).then_some((head, next))),
                None if self.is_own(next) => {
                    variables.push(next);
                    let has_state = || self.ids.contains_key(&Key { sign: None, members: vec![next] });
                    if stops_early && next != members[0] && has_state() {
                        continue;
                    }
                    pending.extend(self.bounds.of(next, is_positive).iter().rev().map(|bound| bound.ty));
                }
                None => bounds.push(Limitation::Outer(next)),
            }
        }
        let family = |&(head, ty): &(TypeId, Ty)| match head {
            TypeId::INT | TypeId::FLOAT => (TypeId::INT, 0),
            TypeId::RECORD | TypeId::UPDATE => (TypeId::RECORD, 0),
            _ => (head, self.graph.arguments(ty).len()),
        };
        if constructed.iter().any(|it| it.0 == absorbing || family(it) != family(&constructed[0])) {
            (variables, bounds) = (Vec::new(), vec![Limitation::Merged(absorbing, Vec::new(), Vec::new())]);
        } else if !constructed.is_empty() {
            bounds.extend(self.merge(is_positive, &constructed)?);
        }
        self.states[state].bounds.extend(bounds.into_iter().map(|bound| (is_positive, bound)));
        self.states[state].variables[usize::from(is_positive)] = variables;
        Ok(())
    }

    /// Joins or meets constructors of one family.
    fn merge(&mut self, is_positive: bool, constructed: &[(TypeId, Ty)]) -> Result<Vec<Limitation>, Limit> {
        let (head, first) = constructed[0];
        self.graph.spend(constructed.iter().map(|&(_, ty)| self.graph.arguments(ty).len()).sum())?;
        Ok(match head {
            _ if constructed.len() == 1 && !self.is_own(first) => vec![Limitation::Outer(first)],
            TypeId::RECORD | TypeId::UPDATE => vec![self.merge_records(is_positive, constructed)],
            _ if self.graph.arguments(first).is_empty() => {
                let winner = if is_positive { TypeId::FLOAT } else { TypeId::INT };
                vec![Limitation::Outer(constructed.iter().find(|it| it.0 == winner).map_or(first, |it| it.1))]
            }
            _ => self
                .alike(is_positive, constructed)
                .into_iter()
                .map(|it| self.merge_alike(is_positive, head, it))
                .collect(),
        })
    }

    /// Groups constructors that have the same invariant arguments. Only those can be merged.
    fn alike(&mut self, is_positive: bool, constructed: &[(TypeId, Ty)]) -> Vec<Vec<Ty>> {
        let (mut groups, mut ids): (Vec<(Vec<Ty>, Vec<Ty>)>, _) = (Vec::new(), FxHashMap::default());
        for &(head, ty) in constructed {
            let arguments = self.graph.arguments(ty).iter().enumerate();
            let invariant = arguments.filter(|&(position, _)| sign(self.types, head, position).is_none());
            let invariant: Vec<Ty> = invariant.map(|(_, &argument)| self.plain(argument)).collect();
            let is_equal = |(&one, &other): (&Ty, &Ty)| {
                one == other || self.bounds.has(one, other) && self.bounds.has(other, one)
            };
            // Two equal variables have the same bounds, so either may stand for both.
            let is_same = |pair: (&Ty, &Ty)| {
                let kinds = [*pair.0, *pair.1].map(|ty| self.is_own(ty).then(|| self.graph.is_variable(ty)));
                pair.0 == pair.1 || is_equal(pair) && matches!(kinds, [None, None] | [Some(true), Some(true)])
            };
            let like_first = groups.first().filter(|(first, _)| first.iter().zip(&invariant).all(is_same));
            let id =
                if like_first.is_some() { 0 } else { *ids.entry(invariant.clone()).or_insert(groups.len()) };
            if id == groups.len() {
                let first = groups.first().filter(|_| !is_positive).into_iter().flat_map(|(first, _)| first);
                self.rivals
                    .extend(first.zip(&invariant).filter(|&pair| !is_equal(pair)).map(|(&a, &b)| (a, b)));
                groups.push((invariant, Vec::new()));
            }
            groups[id].1.push(ty);
        }
        groups.into_iter().map(|(_, group)| group).collect()
    }

    fn merge_alike(&mut self, is_positive: bool, head: TypeId, group: Vec<Ty>) -> Limitation {
        let arguments = (0..self.graph.arguments(group[0]).len()).map(|position| {
            let sign = sign(self.types, head, position).map(|is_covariant| is_covariant == is_positive);
            let merged = if sign.is_some() { &group[..] } else { &group[..1] };
            self.target(sign, merged.iter().map(|&ty| self.graph.arguments(ty)[position]).collect())
        });
        Limitation::Merged(head, arguments.collect(), group)
    }

    /// A join has the fields that all the records have, and a meet those that any has.
    fn merge_records(&mut self, is_positive: bool, records: &[(TypeId, Ty)]) -> Limitation {
        let whole = records.iter().filter(|&&(head, _)| head == TypeId::RECORD).count();
        let mut labels: FxHashMap<TypeId, (Ty, usize, Vec<Ty>)> = FxHashMap::default();
        for &(head, record) in records {
            for (label, node, ty) in fields(self.graph, record) {
                let (_, count, types) = labels.entry(label).or_insert((node, 0, Vec::new()));
                *count += usize::from(head == TypeId::RECORD);
                types.push(ty);
            }
        }
        let mut labels: Vec<_> =
            labels.into_iter().filter(|(_, field)| !is_positive || field.1 == whole).collect();
        labels.shared_sort_by_key(|&(label, _)| &self.types.constructors[label].name);
        let fields = labels
            .into_iter()
            .flat_map(|(_, (label, _, types))| [Target::Outer(label), self.target(Some(is_positive), types)]);
        let head = if whole == 0 { TypeId::UPDATE } else { TypeId::RECORD };
        Limitation::Merged(head, fields.collect(), records.iter().map(|&(_, record)| record).collect())
    }
}

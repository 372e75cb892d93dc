//! Makes a constrained type short. Each rule keeps the set of types that it stands for.

use super::Tidying;
use super::entail::Entailment;
use super::order::{extreme, is_trivial, parts, sign};
use crate::kernel::TypeId;
use crate::limits::Limit;
use crate::state::Run;
use crate::types::{Graph, Ty, View};
use rustc_hash::{FxHashMap, FxHashSet};

/// The rules that compare constraints, or variables, two by two are skipped above these numbers.
const MOST_CONSTRAINTS: usize = 300;
const MOST_VARIABLES: usize = 60;

/// Types under constraints. Its own nodes are those from `first` on.
pub struct Draft {
    /// Each with whether it is positive.
    pub roots: Vec<(Ty, bool)>,
    pub constraints: Vec<(Ty, Ty)>,
    pub variables: Vec<Ty>,
    pub first: Ty,
}

/// Where a variable stands. Each pair has the negative case first.
#[derive(Default)]
struct Uses {
    /// Other than as a whole side of a constraint.
    occurs: [bool; 2],
    /// The constraints that are its upper, and its lower, bounds.
    bounds: [Vec<usize>; 2],
}

impl Uses {
    /// If it may as well be as small as its lower bounds allow, those. Likewise as large, for the upper ones.
    fn deciding(&self, lower: bool) -> Option<&[usize]> {
        (!self.occurs[usize::from(!lower)]).then(|| &self.bounds[usize::from(lower)][..])
    }
}

/// `C ⇒ τ`, or τ alone if there are no constraints.
pub fn constrained(graph: &mut Graph, ty: Ty, constraints: &[(Ty, Ty)]) -> Ty {
    let mut arguments = vec![ty];
    arguments.extend(constraints.iter().map(|&(lower, upper)| graph.apply(TypeId::BELOW, &[lower, upper])));
    if constraints.is_empty() { graph.resolve(ty) } else { graph.apply(TypeId::GIVEN, &arguments) }
}

impl Draft {
    /// Applies the first rule that does something, wherever it can. Gives the rule, and what it was about.
    pub fn tidy_once(&mut self, run: &mut Run) -> Result<Option<(Tidying, Vec<Ty>)>, Limit> {
        let uses = self.uses(run)?;
        let mut done = (Tidying::Replace, self.replace(&mut run.graph, &uses));
        if done.1.is_empty() && self.constraints.len() <= MOST_CONSTRAINTS {
            done = (Tidying::Merge, self.merge_equals(run)?);
            if done.1.is_empty() {
                done = (Tidying::Drop, self.drop_implied(run)?);
            }
            if done.1.is_empty() && self.variables.len() <= MOST_VARIABLES {
                done = (Tidying::Merge, self.merge_twins(run, &uses)?);
            }
        }
        self.normalize(run)?;
        Ok((!done.1.is_empty()).then_some(done))
    }

    /// Follows links, takes constructors apart, and drops what is trivial or said twice.
    pub fn normalize(&mut self, run: &mut Run) -> Result<(), Limit> {
        let graph = &mut run.graph;
        self.variables.retain(|&variable| graph.find(variable) == variable);
        let (mut pending, mut seen) = (std::mem::take(&mut self.constraints), FxHashSet::default());
        pending.reverse();
        while let Some((lower, upper)) = pending.pop() {
            graph.spend(1)?;
            let (lower, upper) = (graph.find(lower), graph.find(upper));
            if !is_trivial(graph, lower, upper) && seen.insert((lower, upper)) {
                match parts(graph, &run.kernel.types, lower, upper) {
                    Ok(parts) => pending.extend(parts.iter().rev().map(|part| (part.lower, part.upper))),
                    Err(_) => self.constraints.push((lower, upper)),
                }
            }
        }
        Ok(())
    }

    fn uses(&self, run: &mut Run) -> Result<FxHashMap<Ty, Uses>, Limit> {
        let mut uses: FxHashMap<Ty, Uses> = self.variables.iter().map(|&it| (it, Uses::default())).collect();
        let (mut pending, mut seen) = (self.roots.clone(), FxHashSet::default());
        for (index, &(lower, upper)) in self.constraints.iter().enumerate() {
            for (side, is_left) in [(lower, true), (upper, false)] {
                match uses.get_mut(&side) {
                    Some(uses) => uses.bounds[usize::from(!is_left)].push(index),
                    None => pending.push((side, is_left)),
                }
            }
        }
        while let Some((next, is_positive)) = pending.pop() {
            run.graph.spend(1)?;
            let next = run.graph.find(next);
            match run.graph.view(next) {
                _ if next < self.first || !seen.insert((next, is_positive)) => {}
                View::Variable(_) => uses.entry(next).or_default().occurs[usize::from(is_positive)] = true,
                View::Apply(head, arguments) => {
                    for (position, &argument) in arguments.iter().enumerate() {
                        match sign(&run.kernel.types, head, position) {
                            Some(is_covariant) => pending.push((argument, is_covariant == is_positive)),
                            None => pending.extend([(argument, true), (argument, false)]),
                        }
                    }
                }
            }
        }
        Ok(uses)
    }

    fn bound(&self, index: usize, lower: bool) -> Ty {
        if lower { self.constraints[index].0 } else { self.constraints[index].1 }
    }

    /// An output with one lower bound becomes that bound, and with none, ⊥. Dually for an input.
    fn replace(&self, graph: &mut Graph, uses: &FxHashMap<Ty, Uses>) -> Vec<Ty> {
        let (mut replaced, mut is_spent) = (Vec::new(), vec![false; self.constraints.len()]);
        // The younger give way, so that the names which stay are the early ones.
        for &variable in self.variables.iter().rev() {
            let image =
                [true, false].into_iter().find_map(|lower| match *uses[&variable].deciding(lower)? {
                    [] => Some(extreme(graph, !lower)),
                    [only] if !std::mem::replace(&mut is_spent[only], true) => Some(self.bound(only, lower)),
                    _ => None,
                });
            if let Some(image) = image.filter(|&image| graph.find(image) != variable) {
                graph.link(variable, image);
                replaced.push(variable);
            }
        }
        replaced.reverse();
        replaced
    }

    fn drop_implied(&mut self, run: &mut Run) -> Result<Vec<Ty>, Limit> {
        let mut entailment = Entailment::new(&run.kernel.types, &self.constraints);
        let mut dropped = Vec::new();
        for (index, &(lower, upper)) in self.constraints.iter().enumerate().rev() {
            entailment.is_usable[index] = false;
            match entailment.holds(&mut run.graph, lower, upper)? {
                true => dropped.push(run.graph.apply(TypeId::BELOW, &[lower, upper])),
                false => entailment.is_usable[index] = true,
            }
        }
        let mut is_kept = entailment.is_usable.into_iter();
        self.constraints.retain(|_| is_kept.next() == Some(true));
        dropped.reverse();
        Ok(dropped)
    }

    /// A variable that is both below and above a type is that type.
    fn merge_equals(&self, run: &mut Run) -> Result<Vec<Ty>, Limit> {
        let (graph, mut merged) = (&mut run.graph, Vec::new());
        let mut entailment = Entailment::new(&run.kernel.types, &self.constraints);
        for &(lower, upper) in &self.constraints {
            let sides = [graph.find(lower), graph.find(upper)];
            let own = sides.into_iter().filter(|&side| side >= self.first && graph.is_variable(side)).max();
            if let Some(variable) = own.filter(|_| sides[0] != sides[1])
                && entailment.holds(graph, upper, lower)?
            {
                graph.link(variable, sides[usize::from(variable == sides[0])]);
                merged.push(variable);
            }
        }
        Ok(merged)
    }

    /// Two outputs with the same lower bounds are one, and so are two inputs with the same upper bounds.
    fn merge_twins(&self, run: &mut Run, uses: &FxHashMap<Ty, Uses>) -> Result<Vec<Ty>, Limit> {
        let mut entailment = Entailment::new(&run.kernel.types, &self.constraints);
        for (nth, &later) in self.variables.iter().enumerate() {
            for (&earlier, lower) in self.variables[..nth].iter().flat_map(|it| [(it, true), (it, false)]) {
                let Some((these, those)) = uses[&earlier].deciding(lower).zip(uses[&later].deciding(lower))
                else {
                    continue;
                };
                let mut are_twins = true;
                for (&index, other) in these
                    .iter()
                    .zip([later].repeat(these.len()))
                    .chain(those.iter().zip([earlier].repeat(those.len())))
                {
                    let pair = if lower {
                        (self.bound(index, true), other)
                    } else {
                        (other, self.bound(index, false))
                    };
                    are_twins = are_twins && entailment.holds(&mut run.graph, pair.0, pair.1)?;
                }
                if are_twins {
                    run.graph.link(later, earlier);
                    return Ok(vec![later]);
                }
            }
        }
        Ok(Vec::new())
    }
}

//! Unifiers of small systems, against a search through all small solutions.

use super::Dimensions;
use crate::domain::{Atom, Domain};
use crate::kernel::{self, NodeId, Rules, TypeId};
use crate::kernel::{Options, Syntax, System};
use crate::log::{Reason, Role};
use crate::state::Run;
use crate::types::{Factor, Graph, Label, Level, Ty};

const UNKNOWNS: usize = 3;

/// The exponents of the unknowns, then that of the metre, in a product that must be 1.
type Equation = [i64; UNKNOWNS + 1];

/// Each unknown's value: its exponent of the metre, and of each variable that is left.
struct Unifier {
    offset: [i64; UNKNOWNS],
    directions: Vec<[i64; UNKNOWNS]>,
}

fn unify(system: &[Equation], levels: [u32; UNKNOWNS]) -> Option<Unifier> {
    let options = Options { system: System::Dimensions, ..Options::default() };
    let kernel = kernel::load("1", Syntax::Ocaml, options.system, None).ok().unwrap();
    let mut run = Run::new(&kernel, Rules::new(&kernel, &options), 0);
    let unknowns = levels.map(|level| run.graph.variable(Label::Fresh, NodeId(0), Level(level)));
    let metre = run.graph.apply(TypeId(TypeId::KILOGRAM.0 + 1), &[]);
    for equation in system {
        let factors = unknowns.iter().chain([&metre]).zip(equation);
        let actual = run.graph.product(factors.map(|(&base, &exponent)| Factor { base, exponent }));
        let (expected, reason) = (run.graph.product([]), Reason { node: NodeId(0), role: Role::Own });
        Dimensions.relate(&mut run, Atom { actual, expected, reason, equation: None }).ok()?;
    }
    let mut columns = std::collections::BTreeMap::<Ty, [i64; UNKNOWNS]>::new();
    for (index, &unknown) in unknowns.iter().enumerate() {
        for Factor { base, exponent } in run.graph.dimension_at(&[(unknown, 1)], Graph::END).unwrap().factors
        {
            assert!(run.graph.level(base) <= Level(levels[index]), "{system:?} leaves a variable too deep");
            columns.entry(base).or_default()[index] = exponent;
        }
    }
    Some(Unifier {
        offset: columns.remove(&metre).unwrap_or_default(),
        directions: columns.into_values().collect(),
    })
}

/// Whether these powers of some unit, which is the metre or not, satisfy the system.
fn solves(system: &[Equation], powers: [i64; UNKNOWNS], is_metre: bool) -> bool {
    system.iter().all(|equation| {
        let sum: i64 = equation.iter().zip(powers).map(|(exponent, power)| exponent * power).sum();
        sum + equation[UNKNOWNS] * i64::from(is_metre) == 0
    })
}

/// Whether `point` is a sum of whole multiples of the directions, by Euclid's algorithm on each coordinate.
fn spans(mut directions: Vec<[i64; UNKNOWNS]>, mut point: [i64; UNKNOWNS]) -> bool {
    let less = |from: [i64; UNKNOWNS], by: [i64; UNKNOWNS], axis: usize| {
        std::array::from_fn(|at| from[at] - from[axis] / by[axis] * by[at])
    };
    for axis in 0..UNKNOWNS {
        let mut leader = [0; UNKNOWNS];
        for direction in &mut directions {
            while direction[axis] != 0 {
                (leader, *direction) = (*direction, less(leader, *direction, axis));
            }
        }
        if leader[axis] != 0 {
            point = less(point, leader, axis);
        }
    }
    point == [0; UNKNOWNS]
}

#[test]
fn unifiers_are_right_and_most_general() {
    let range = || -6..=6;
    let points: Vec<_> =
        range().flat_map(|a| range().flat_map(move |b| range().map(move |c| [a, b, c]))).collect();
    let (mut random, mut verdicts) = (fastrand::Rng::with_seed(1), [0, 0]);
    for _ in 0..1500 {
        let system: Vec<Equation> =
            (0..random.usize(1..=2)).map(|_| std::array::from_fn(|_| random.i64(-6..=6))).collect();
        let unifier = unify(&system, std::array::from_fn(|_| random.u32(1..=3)));
        let mut solutions = points.iter().filter(|&&point| solves(&system, point, true));
        verdicts[usize::from(unifier.is_some())] += 1;
        let Some(Unifier { offset, directions }) = unifier else {
            assert_eq!(solutions.next(), None, "{system:?} is refused");
            continue;
        };
        assert!(solves(&system, offset, true), "{system:?}");
        assert!(directions.iter().all(|&direction| solves(&system, direction, false)), "{system:?}");
        let from_offset = solutions.map(|point| std::array::from_fn(|at| point[at] - offset[at]));
        for point in from_offset.chain(points.iter().copied().filter(|&point| solves(&system, point, false)))
        {
            assert!(spans(directions.clone(), point), "{system:?} loses {point:?}");
        }
    }
    assert!(verdicts.iter().all(|&count| count > 200), "{verdicts:?}");
}

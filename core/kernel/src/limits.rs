//! The bounds on work. They are counts, not times, so they are the same on every machine.

pub use typewalk_syntax::limits::{EXPONENT, SOURCE_BYTES};

/// The text of the unification bench.
pub const BENCH_BYTES: usize = 50_000;
/// The longest text whose answer is compared with those of the other syntaxes that read it.
pub const COMPARED_BYTES: usize = 10_000;
/// The text of the option `prelude`.
pub const PRELUDE_BYTES: usize = 50_000;
/// Nodes in the type graph.
pub const TYPE_NODES: usize = 6_000_000;
/// Visits to type nodes and subterms.
pub const WORK: u64 = 60_000_000;
/// Steps kept in a trace. Past it, inference goes on unrecorded.
pub const STEPS: usize = 1_000_000;
/// The text of an answer's types. Those that come after it are cut short.
pub const ANSWER_BYTES: usize = 4_000_000;
/// Under subtyping, a name that is linked to more constraints shows only those on its own weak variables.
pub const SHOWN_BOUNDS: usize = 30;
/// The text of a trace has the rows that each step changes, unless its definition has more steps.
pub const DETAILED_STEPS: u32 = 2_000;
/// Equations that let-expansion may produce for one definition.
pub const EQUATIONS: usize = 1_500_000;
/// The depth of a written type, once its abbreviations are expanded.
pub const DECLARED_TYPE_DEPTH: u32 = 700;
/// The distinct parts of all written types, likewise.
pub const DECLARED_TYPE_NODES: usize = 500_000;
/// Visits to the parts of declarations, while a program's names are resolved.
pub const DECLARATION_WORK: usize = 10_000_000;
/// Modules and signatures inside one another, or functors that apply one another.
pub const MODULE_DEPTH: u32 = 100;
/// The names and subterms that come of writing out functors, signatures and `open`.
pub const MODULE_WORK: usize = 1_000_000;
/// Of the types that share a constructor or a field, the latest so many get their rows in advance.
pub const NAMESAKES: usize = 32;
/// Instructions in a run. A primitive counts one more for each part of the data that it handles.
pub const RUN_STEPS: u64 = 100_000_000;
/// Calls that wait for their result, in a run.
pub const RUN_CALLS: usize = 1_000_000;
/// The data that a run can still reach.
pub const RUN_BYTES: usize = 128_000_000;
/// What a run prints.
pub const RUN_OUTPUT_BYTES: usize = 1_000_000;
/// Work spent on explaining the first error, and each later one.
pub const DIAGNOSIS_WORK: [u64; 2] = [2_000_000, 300_000];
/// The part of that which may go on trying out the places to blame.
pub const TRIAL_WORK: u64 = 100_000;
/// Failed definitions that are explained.
pub const EXPLAINED_ERRORS: usize = 20;
/// Work spent on the warnings for one match, and for all.
pub const MATCH_WORK: [usize; 2] = [1_000_000, 20_000_000];
/// Subterms among which an error's cause is sought. Definitions further back are taken on trust.
pub const RETYPED_NODES: usize = 1_000;

/// The rounds of Mycroft's iteration: this many, and one for each name that the definition binds…
pub const SPARE_ROUNDS: u32 = 8;
/// …up to this many.
pub const MOST_ROUNDS: u32 = 200;

/// Instances of a class that are applied one within another.
pub const INSTANCE_DEPTH: u32 = 128;
/// Judgements of the system `explicit` that are in progress at once.
pub const CHECK_DEPTH: u32 = 700;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    TypeNodes,
    Work,
    Equations,
    Exponent,
    Depth,
}

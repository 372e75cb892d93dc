//! The tests that use the core from outside. They share one binary, since linking is slow.

mod abbreviations;
mod agreement;
mod cases;
mod causes;
mod checker;
mod dimensions;
mod domains;
mod explicit;
mod generator;
mod growth;
mod haskell;
mod layers;
mod layout;
mod library;
mod limits;
mod modules;
mod ocaml;
mod prelude;
mod printed;
mod rows;
mod running;
mod sml;
mod soundness;
mod stepping;
mod stories;
mod subtyping;
mod textbook;
mod types;
mod unfinished;
mod warnings;
mod wide;

use typewalk_core::{Algorithm, Options};

/// The core's limits on nesting assume more stack than a test's thread has.
fn on_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    std::thread::scope(|scope| {
        let worker = std::thread::Builder::new().stack_size(64 << 20).spawn_scoped(scope, work).unwrap();
        worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

fn options(syntax: &str, algorithm: Algorithm) -> Options {
    let mut options = Options::default();
    options.set("syntax", syntax).unwrap();
    options.algorithm = algorithm;
    options
}

/// A system, in the `ocaml` syntax unless the settings name another.
fn under(system: &str, settings: &[(&str, &str)]) -> Options {
    let mut options = options("ocaml", Algorithm::default());
    [("system", system)]
        .iter()
        .chain(settings)
        .for_each(|(option, value)| options.set(option, value).unwrap());
    options
}

fn seeds(count: u64) -> impl Iterator<Item = u64> {
    let first = agreement::setting("TYPEWALK_SEED", 0);
    (0..count).map(move |index| first.wrapping_add(index))
}

//! What the page offers and says before any program has run. The build writes it out as TypeScript,
//! so that the page can speak while the engine loads, or if it fails to. Not a stable interface.

mod beyond;
mod combinations;
mod examples;
mod haskell;
mod menus;
mod pages;
pub mod rulebook;
mod sharing;
mod sml;
mod start;
mod subtyping;
mod unsound;
mod wording;

pub use combinations::combinations;
pub use examples::{Example, ExampleGroup, Outcome, TWO_USES, advanced_examples, examples};
pub use menus::{Choice, Menu, file_extensions, menus};
pub use pages::{PAGE_WORDING, Preset, SPOKEN, comparisons, equation_sets, formulas};
pub use sharing::{LINK_WORDING, SHARE_WORDING};
pub use start::{HASKELL_SYMBOLS, START_WORDING, SYMBOLS};
pub use wording::{KEYWORDS, WORDING};

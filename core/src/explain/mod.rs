//! Every sentence about a step or an error.

mod calls;
mod constraints;
mod domain;
mod explicit;
mod extensions;
mod generalization;
mod naming;
mod narration;
mod objection;
mod problem;
mod reasons;
mod rewrites;
mod rich;
mod roles;
mod rules;
mod scene;
mod story;
mod wand;

pub use naming::{Namings, shortened};
pub use narration::Told;
pub use objection::warnings;
pub use problem::problems;
pub(crate) use rich::rich;
pub use rich::{Append, code, joined, keyword, math, plain};
pub use scene::Scene;

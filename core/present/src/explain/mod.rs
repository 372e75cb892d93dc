//! Every sentence about a step or an error.

mod books;
mod by_hand;
mod calls;
mod constraints;
mod domain;
mod explicit;
mod extensions;
mod generalization;
mod m;
mod naming;
mod narration;
mod objection;
mod problem;
mod quotation;
mod reasons;
mod rewrites;
mod roles;
mod rows;
mod rules;
mod scene;
mod signatures;
mod slips;
mod story;
mod wand;

pub use crate::kernel::rich::{Append, agreeing, code, joined, keyword, listed, math, plain, rich};
pub use crate::kernel::shorten::shortened;
pub use naming::Namings;
pub use narration::Told;
pub use objection::warnings;
pub use problem::problems;
pub use rules::rule;
pub use scene::{Scene, quantifier};
pub use slips::warning;

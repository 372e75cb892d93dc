//! What the page shows, as plain data. It serves Typewalk's own page and command line, and is not
//! a stable interface.

pub mod bench;
mod by_hand;
mod calls;
mod environment;
mod equations;
mod expansion;
pub mod figure;
mod formula;
mod frame;
mod hover;
pub mod layout;
mod moves;
mod other_reading;
mod overview;
mod panel;
mod syntax_in_use;
mod timeline;
pub mod worksheet;

pub(crate) use crate::kernel::Offsets;
use crate::model;
pub use crate::model::*;
pub(crate) use frame::{brief_frame, frame};
pub(crate) use hover::hover;
pub use overview::{accepted, overview};
pub(crate) use overview::{answer, overview_of};
use typewalk_engine::results;

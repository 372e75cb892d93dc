//! What the page shows, as plain data. It serves Typewalk's own page and command line, and is not
//! a stable interface.

mod model;

pub use model::*;

//! Homework: from a sheet and a roster to each student's copy, and from what they hand in to marks. Text and
//! bytes in, text out: the caller does the I/O. Not a stable interface; the formats, which
//! docs/instructors/homework.md gives, are.
#![doc(hidden)]

mod archive;
mod hand_in;
mod marks;
mod names;
mod print;
mod roster;
mod sheet;
mod table;
mod wording;

pub use archive::LARGEST_ZIP;
pub use marks::{Marker, Marks};
pub use print::{FOLDERS, Format, Printer, WIDGET_FOLDER, as_lesson};
pub use roster::{Roster, Student};
pub use sheet::Sheet;
pub use wording::WORDING;

/// Sheets to start from.
pub const SAMPLES: [&str; 3] = [
    include_str!("../sheets/types.md"),
    include_str!("../sheets/unification.md"),
    include_str!("../sheets/polymorphism.md"),
];

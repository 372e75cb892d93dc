//! What `typewalk test` needs of the machine: a student's process, and the report.

pub mod process;
pub mod report;

//! Inference. It gives data, and no sentences.

mod certificate;
pub mod domain;
pub mod infer;
pub mod log;
pub mod program;
pub mod results;
mod state;
pub mod types;

use typewalk_kernel::{self as kernel, arena, limits};
use typewalk_kernel::{Algorithm, Break, ErrorKind, ForallIntro, Generalize, Notation, Options, System};

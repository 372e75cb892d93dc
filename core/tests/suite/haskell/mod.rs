//! Haskell.

mod agreement;
mod limits;
mod mistakes;
mod steps;

use typewalk_core::{Algorithm, Answer};

fn infer(source: &str) -> Answer {
    crate::on_large_stack(|| typewalk_core::infer(source, &crate::options("haskell", Algorithm::Constraints)))
}

fn written(answer: &Answer, name: &str) -> String {
    let binding = answer.bindings.iter().rfind(|binding| binding.name == name);
    binding.map_or_else(|| format!("{:?}", answer.error), |binding| binding.written.clone())
}

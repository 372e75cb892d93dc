//! The engine as the page sees it: one reply to each request. Only `worker` knows of the browser.

mod exercises;
pub mod protocol;
mod steps;
pub mod teach;
mod walks;
#[cfg(target_arch = "wasm32")]
pub mod worker;

pub use walks::Walks;

//! The evaluator's boundary with JavaScript. It is a module of its own, so that only a reader who
//! runs a program downloads it.
#![cfg(target_arch = "wasm32")]

use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use typewalk_core::{Options, Units, view};
use wasm_bindgen::prelude::*;

/// The transcript of a run, or `null` if the program is refused.
#[wasm_bindgen]
pub fn run(source: &str, settings: JsValue) -> Result<JsValue, JsValue> {
    console_error_panic_hook::set_once();
    let mut options = Options::default();
    options.units = Units::Utf16;
    for (option, value) in serde_wasm_bindgen::from_value::<Vec<(String, String)>>(settings)? {
        options.set(&option, &value).map_err(JsError::from)?;
    }
    Ok(view::transcript(source, &options).1.serialize(&Serializer::json_compatible())?)
}

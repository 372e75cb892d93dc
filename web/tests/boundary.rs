//! The messages as JavaScript sees them, in a real worker.
#![cfg(target_arch = "wasm32")]

use js_sys::{JSON, Reflect};
use typewalk_web::{Walks, worker::respond};
use wasm_bindgen::JsValue;
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};

wasm_bindgen_test_configure!(run_in_dedicated_worker);

fn open(source: &str) -> JsValue {
    let request =
        format!(r#"{{"walk":1,"query":{{"open":{{"source":"{source}","settings":[],"step":null}}}}}}"#);
    let reply = respond(&mut Walks::default(), JSON::parse(&request).unwrap()).unwrap();
    JSON::parse(&reply.as_string().unwrap()).unwrap()
}

fn field(value: &JsValue, path: &str) -> JsValue {
    path.split('.').fold(value.clone(), |value, key| Reflect::get(&value, &key.into()).unwrap())
}

#[wasm_bindgen_test]
fn a_reply_is_plain_data() {
    let reply = open("fun x -> x + 1");
    assert_eq!(field(&reply, "kind"), "opened");
    assert_eq!(field(&reply, "overview.answer.type"), "int -> int");
    assert_eq!(field(&reply, "kept"), JsValue::NULL);
}

#[wasm_bindgen_test]
fn ranges_count_utf16_units() {
    let reply = open("(* 😀 *) let a = List.nope");
    assert_eq!(field(&reply, "overview.answer.error.blame.0.start"), 17);
    assert_eq!(field(&reply, "overview.answer.error.blame.0.end"), 26);
}

#[wasm_bindgen_test]
fn deep_nesting_is_refused_before_the_stack_runs_out() {
    let reply = open(&format!("{}1{}", "(".repeat(100_000), ")".repeat(100_000)));
    assert_eq!(field(&reply, "overview.answer.error.kind"), "limit");
}

#[wasm_bindgen_test]
fn a_malformed_request_is_an_exception() {
    assert!(respond(&mut Walks::default(), JsValue::from(3)).is_err());
}

//! The boundary with JavaScript, and the worker's message loop.

use crate::Walks;
use crate::protocol::Reply;
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

/// Answers the page's messages from now on. An exception or a trap reaches the page as the worker's
/// `error` event, and the page replaces the worker.
#[wasm_bindgen]
pub fn serve() -> Result<(), JsValue> {
    console_error_panic_hook::set_once();
    let mut walks = Walks::default();
    let listener =
        Closure::<dyn FnMut(MessageEvent) -> Result<(), JsValue>>::new(move |event: MessageEvent| {
            scope().post_message(&respond(&mut walks, event.data())?)
        });
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
    scope().post_message(&to_js(&Reply::Ready)?)
}

pub fn respond(walks: &mut Walks, request: JsValue) -> Result<JsValue, JsValue> {
    to_js(&walks.answer(serde_wasm_bindgen::from_value(request)?))
}

fn to_js(reply: &Reply) -> Result<JsValue, JsValue> {
    Ok(reply.serialize(&Serializer::json_compatible())?)
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

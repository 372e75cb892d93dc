//! The boundary with JavaScript, and the worker's message loop.

use crate::Walks;
use crate::protocol::Reply;
use talc::wasm::{WasmDynamicTalc, new_wasm_dynamic_allocator};
use typewalk_core::on_demand::NeedsFullEngine;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

/// It is faster than the default, and smaller.
#[global_allocator]
static ALLOCATOR: WasmDynamicTalc = new_wasm_dynamic_allocator();

/// Answers the page's messages from now on. An exception or a trap reaches the page as the worker's
/// `error` event, and the page replaces the worker.
#[wasm_bindgen]
pub fn serve() -> Result<(), JsValue> {
    std::panic::set_hook(Box::new(|panic| {
        let needs_more = panic.payload().is::<NeedsFullEngine>();
        if !needs_more || to_js(&Reply::NeedsFullEngine).and_then(|it| scope().post_message(&it)).is_err() {
            console_error_panic_hook::hook(panic);
        }
    }));
    // It lasts as long as the worker, so no code is needed to drop it.
    let walks: &mut Walks = Box::leak(Box::default());
    let listener =
        Closure::<dyn FnMut(MessageEvent) -> Result<(), JsValue>>::new(move |event: MessageEvent| {
            scope().post_message(&respond(walks, event.data())?)
        });
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
    scope().post_message(&to_js(&Reply::Ready)?)
}

pub fn respond(walks: &mut Walks, request: JsValue) -> Result<JsValue, JsValue> {
    to_js(&walks.answer(serde_wasm_bindgen::from_value(request)?))
}

/// As JSON: one string is made, posted and parsed several times as fast as its objects would be built and cloned.
fn to_js(reply: &Reply) -> Result<JsValue, JsValue> {
    Ok(serde_json::to_string(reply).map_err(|error| error.to_string())?.into())
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

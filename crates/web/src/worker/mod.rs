//! All work on languages happens in a worker, so the page cannot freeze, and anything can be cancelled.

mod client;

pub use client::{Client, Event};

use cflab_core::link::Link;
use cflab_views::export::{self, Export, File};
use cflab_views::frame::Frame;
use cflab_views::views::{self, Cache, Context, Problem, Readout};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Request {
    pub link: Link,
    /// What the pointer or the focus is on.
    pub point: Option<String>,
    /// A file is wanted instead of a frame.
    pub export: Option<Export>,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Reply {
    Ready,
    /// How the texts were read, if any has changed. It comes first, as the frame may take long.
    Read(Vec<Readout>),
    Frame(Box<Result<Frame, Problem>>),
    File(Result<File, Problem>),
}

/// Messages cross as bytes: that takes far less time, and less code, than building JavaScript objects.
fn packed(message: &impl Serialize) -> JsValue {
    js_sys::Uint8Array::from(&postcard::to_allocvec(message).unwrap_throw()[..]).into()
}

fn unpacked<Message: serde::de::DeserializeOwned>(event: &MessageEvent) -> Option<Message> {
    postcard::from_bytes(&event.data().dyn_ref::<js_sys::Uint8Array>()?.to_vec()).ok()
}

/// The worker's side.
pub fn serve() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let post = {
        let scope = scope.clone();
        move |reply: &Reply| scope.post_message(&packed(reply)).unwrap_throw()
    };
    post(&Reply::Ready);
    let cache = Cache::default();
    let on_message = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
        let request: Request = unpacked(&event).unwrap_throw();
        let context = Context::new(&request.link, request.point.as_deref(), &cache);
        let readouts = views::new_readouts(&context);
        if !readouts.is_empty() {
            post(&Reply::Read(readouts));
        }
        post(&match request.export {
            Some(wanted) => Reply::File(export::file(&context, wanted)),
            None => Reply::Frame(Box::new(views::frame(&context))),
        });
    });
    scope.set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
}

//! The window's side of the worker: one request at a time, the newest wins, and a slow stale one is stopped.

use super::{Reply, Request};
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, MessageEvent, Url, Worker};
use yew::Callback;

/// After this long the page says that it is working, and a newer input replaces the worker.
const PATIENCE_MS: u32 = 250;

/// Starts the module that the window has compiled already. It is a blob, so that it also runs from `file://`.
/// The single-file page has the bindings as a script of its own, which goes in front and defines `initialise`.
const BOOTSTRAP: &str = "onmessage = ({ data: [script, module] }) =>
    (script ? import(script).then((bindings) => bindings.default) : Promise.resolve(initialise))
    .then((start) => start({ module_or_path: module }))
    .catch((error) => setTimeout(() => { throw error; }));";

pub enum Event {
    Reply(Reply),
    Slow,
    Crashed,
}

struct Running {
    worker: Worker,
    is_ready: bool,
    _listeners: [EventListener; 2],
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

pub struct Client {
    notify: Callback<Event>,
    running: Option<Running>,
    current: Option<(Request, Timeout)>,
    waiting: Option<Request>,
    is_slow: bool,
}

impl Client {
    pub fn new(notify: Callback<Event>) -> Client {
        Client { notify, running: None, current: None, waiting: None, is_slow: false }
    }

    pub fn is_slow(&self) -> bool {
        self.is_slow
    }

    pub fn is_busy(&self) -> bool {
        self.current.is_some() || self.waiting.is_some()
    }

    /// What the worker is answering.
    pub fn current(&self) -> Option<&Request> {
        self.current.as_ref().map(|(request, _)| request)
    }

    pub fn ask(&mut self, request: Request) {
        self.waiting = Some(request);
        self.advance();
    }

    pub fn stop(&mut self) {
        (self.running, self.current, self.waiting, self.is_slow) = (None, None, None, false);
    }

    /// To be called with each event, once the page has taken what it needs from it.
    pub fn handle(&mut self, event: &Event) {
        match event {
            Event::Reply(Reply::Ready) => self.running.iter_mut().for_each(|running| running.is_ready = true),
            Event::Reply(Reply::Read(_)) => {}
            Event::Reply(_) => (self.current, self.is_slow) = (None, false),
            Event::Slow => self.is_slow = true,
            Event::Crashed => return self.stop(),
        }
        self.advance();
    }

    fn advance(&mut self) {
        let Some(next) = &self.waiting else { return };
        // Another step of the same input needs the very work that is under way.
        let is_stale = |current: &Request| !cflab_views::state::is_same_trace(&current.link, &next.link);
        if self.is_slow && self.current().is_some_and(is_stale) {
            (self.running, self.current, self.is_slow) = (None, None, false);
        }
        if self.running.is_none() {
            self.running = self.spawn().ok();
        }
        let Some(running) = &self.running else { return self.notify.emit(Event::Crashed) };
        if let Some(request) = self.waiting.take_if(|_| running.is_ready && self.current.is_none()) {
            running.worker.post_message(&super::packed(&request)).unwrap_throw();
            let notify = self.notify.clone();
            self.current = Some((request, Timeout::new(PATIENCE_MS, move || notify.emit(Event::Slow))));
        }
    }

    fn spawn(&self) -> Result<Running, JsValue> {
        let page = gloo::utils::document();
        let href = page
            .query_selector("link[rel=modulepreload]")?
            .map(|link| link.unchecked_into::<web_sys::HtmlLinkElement>().href());
        let source =
            page.get_element_by_id("bindings").and_then(|script| script.text_content()).unwrap_or_default() + BOOTSTRAP;
        let options = BlobPropertyBag::new();
        options.set_type("text/javascript");
        let blob = Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&source.into()), &options)?;
        let worker = Worker::new(&Url::create_object_url_with_blob(&blob)?)?;
        worker.post_message(&js_sys::Array::of2(&href.into(), &wasm_bindgen::module()))?;
        let (on_reply, on_error) = (self.notify.clone(), self.notify.clone());
        let listeners = [
            EventListener::new(&worker, "message", move |event| {
                let reply = super::unpacked(event.unchecked_ref::<MessageEvent>());
                on_reply.emit(reply.map_or(Event::Crashed, Event::Reply));
            }),
            EventListener::new(&worker, "error", move |_| on_error.emit(Event::Crashed)),
        ];
        Ok(Running { worker, is_ready: false, _listeners: listeners })
    }
}

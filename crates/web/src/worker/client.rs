//! The window's side of the worker: one request at a time, the newest frame wins, and a slow stale
//! one is stopped.

use super::protocol::{Job, Reply, Request, packed, unpacked};
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use std::cell::Cell;
use std::collections::VecDeque;
use std::mem::discriminant;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Worker};
use yew::Callback;

/// After this long the page says that it is working, and a newer input replaces the worker.
const PATIENCE_MS: u32 = 250;

#[wasm_bindgen]
extern "C" {
    /// See `www/workers.js`.
    #[wasm_bindgen(catch, js_name = takeWorker)]
    fn take_worker() -> Result<Worker, JsValue>;
}

pub enum Event {
    Reply(Reply),
    Slow,
    Crashed,
    /// The browser would not start one.
    NoWorker,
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
    current: Option<(Rc<Request>, Timeout)>,
    waiting: VecDeque<Request>,
    is_slow: bool,
}

impl Client {
    pub fn new(notify: Callback<Event>) -> Client {
        Client { notify, running: None, current: None, waiting: VecDeque::new(), is_slow: false }
    }

    pub fn is_slow(&self) -> bool {
        self.is_slow && self.is_busy()
    }

    pub fn is_idle(&self) -> bool {
        self.current.is_none() && self.waiting.is_empty()
    }

    /// Whether the user waits for anything.
    pub fn is_busy(&self) -> bool {
        let current = self.current.iter().map(|(request, _)| &**request);
        current.chain(&self.waiting).any(|request| !request.job.is_background())
    }

    pub fn ask(&mut self, request: Request) {
        // Errands and exports must all be done, but only the newest frame, and the newest text of
        // a lesson, is of any use.
        self.waiting.retain(|earlier| !earlier.job.is_background());
        if matches!(request.job, Job::Frame(_) | Job::ReadLesson(_)) {
            self.waiting.retain(|earlier| discriminant(&earlier.job) != discriminant(&request.job));
        }
        self.waiting.push_back(request);
        self.advance();
    }

    pub fn stop(&mut self) {
        (self.running, self.current, self.is_slow) = (None, None, false);
        self.waiting.clear();
    }

    /// To be called with each event. Returns the request that it is about.
    pub fn handle(&mut self, event: &Event) -> Option<Rc<Request>> {
        let request = self.current.as_ref().map(|(request, _)| Rc::clone(request));
        match event {
            Event::Reply(Reply::Ready) => {
                self.running.iter_mut().for_each(|running| running.is_ready = true)
            }
            Event::Reply(Reply::Read(_)) => {}
            Event::Reply(_) => (self.current, self.is_slow) = (None, false),
            Event::Slow => self.is_slow = true,
            Event::Crashed | Event::NoWorker => self.stop(),
        }
        self.advance();
        request
    }

    /// Whether the worker is busy with an input that the user has left, or is about to.
    fn is_stale(&self) -> bool {
        let Some((current, _)) = &self.current else { return false };
        // Another step of the same input needs the very work that is under way.
        let supersedes = |next: &Request| {
            !matches!(next.job, Job::Frame(_) | Job::Export(_))
                || !next.place.is_same_trace(&current.place)
        };
        !matches!(current.job, Job::Errand(_) | Job::ReadLesson(_) | Job::Print { .. })
            && self.waiting.iter().any(supersedes)
    }

    fn advance(&mut self) {
        if self.waiting.is_empty() {
            return;
        }
        if self.is_slow && self.is_stale() {
            (self.running, self.current, self.is_slow) = (None, None, false);
        }
        if self.running.is_none() {
            self.running = self.spawn().ok();
        }
        let Some(running) = &self.running else {
            self.stop();
            return self.notify.emit(Event::NoWorker);
        };
        if running.is_ready
            && self.current.is_none()
            && let Some(request) = self.waiting.pop_front()
        {
            running.worker.post_message(&packed(&request)).unwrap_throw();
            let notify = self.notify.clone();
            self.current = Some((
                Rc::new(request),
                Timeout::new(PATIENCE_MS, move || notify.emit(Event::Slow)),
            ));
        }
    }

    fn spawn(&self) -> Result<Running, JsValue> {
        let worker = take_worker()?;
        // The worker runs the module that the window has compiled already.
        worker.post_message(&wasm_bindgen::module())?;
        let (on_reply, on_error) = (self.notify.clone(), self.notify.clone());
        let has_spoken = Rc::new(Cell::new(false));
        let has_started = has_spoken.clone();
        let listeners = [
            EventListener::new(&worker, "message", move |event| {
                has_spoken.set(true);
                let reply = unpacked(event.unchecked_ref::<MessageEvent>());
                on_reply.emit(reply.map_or(Event::Crashed, Event::Reply));
            }),
            EventListener::new(&worker, "error", move |_| {
                on_error.emit(if has_started.get() { Event::Crashed } else { Event::NoWorker })
            }),
        ];
        Ok(Running { worker, is_ready: false, _listeners: listeners })
    }
}

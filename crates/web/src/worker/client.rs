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
    /// The current request has outlasted [`PATIENCE_MS`].
    Slow,
    Crashed,
    /// The browser would not start one.
    NoWorker,
}

/// A worker, which ends when this is dropped.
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

/// The request that the worker is busy with.
struct Current {
    request: Rc<Request>,
    /// Sends [`Event::Slow`], unless it is dropped in time. `None` while the worker starts up:
    /// that time must not count, or on a slow device each key would end the worker again.
    patience: Option<Timeout>,
}

pub struct Client {
    notify: Callback<Event>,
    running: Option<Running>,
    current: Option<Current>,
    waiting: VecDeque<Request>,
    is_slow: bool,
}

impl Client {
    pub fn new(notify: Callback<Event>) -> Client {
        Client { notify, running: None, current: None, waiting: VecDeque::new(), is_slow: false }
    }

    /// Whether the user waits for a worker that is slow to answer.
    pub fn is_slow(&self) -> bool {
        self.is_slow && self.is_busy()
    }

    pub fn is_idle(&self) -> bool {
        self.current.is_none() && self.waiting.is_empty()
    }

    /// Whether the user waits for anything.
    pub fn is_busy(&self) -> bool {
        let is_awaited = |request: &Request| !request.job.is_background();
        self.current.as_ref().is_some_and(|current| is_awaited(&current.request))
            || self.waiting.iter().any(is_awaited)
    }

    pub fn ask(&mut self, request: Request) {
        self.waiting.retain(|earlier| !earlier.job.is_background());
        // Errands and exports must all be done, but only the newest frame, and the newest text of
        // a lesson, is of any use.
        if matches!(request.job, Job::Frame(_) | Job::ReadLesson(_)) {
            let kind = discriminant(&request.job);
            self.waiting.retain(|earlier| discriminant(&earlier.job) != kind);
        }
        self.waiting.push_back(request);
        self.advance();
    }

    /// Ends the worker, and forgets all requests.
    pub fn stop(&mut self) {
        self.end_worker();
        self.waiting.clear();
    }

    /// To be called with each event. Returns the request that it is about.
    pub fn handle(&mut self, event: &Event) -> Option<Rc<Request>> {
        let request = self.current.as_ref().map(|current| Rc::clone(&current.request));
        match event {
            Event::Reply(Reply::Ready) => {
                if let Some(running) = &mut self.running {
                    running.is_ready = true;
                }
                self.start_patience();
            }
            // The job's own reply is still to come.
            Event::Reply(Reply::Read(_) | Reply::MarksSoFar(_)) => {}
            Event::Reply(_) => self.forget_current(),
            Event::Slow => self.is_slow = true,
            Event::Crashed | Event::NoWorker => self.stop(),
        }
        self.advance();
        request
    }

    fn end_worker(&mut self) {
        self.running = None;
        self.forget_current();
    }

    fn forget_current(&mut self) {
        self.current = None;
        self.is_slow = false;
    }

    /// Whether the worker is busy with an input that the user has left, or is about to.
    fn is_stale(&self) -> bool {
        let Some(Current { request, .. }) = &self.current else { return false };
        let must_be_finished =
            matches!(request.job, Job::Errand(_) | Job::ReadLesson(_) | Job::Print { .. });
        // Another step of the same input needs the very work that is under way.
        let needs_same_work = |next: &Request| {
            matches!(next.job, Job::Frame(_) | Job::Export(_))
                && next.place.is_same_trace(&request.place)
        };
        !must_be_finished && !self.waiting.iter().all(needs_same_work)
    }

    /// Sees to it that a worker runs, and hands it the next request if it is free.
    fn advance(&mut self) {
        if self.waiting.is_empty() {
            return;
        }
        if self.is_slow && self.is_stale() {
            self.end_worker();
        }
        if self.running.is_none() {
            self.running = self.spawn().ok();
        }
        let Some(running) = &self.running else {
            self.stop();
            self.notify.emit(Event::NoWorker);
            return;
        };
        // A worker that is still starting keeps the request, and begins on it while the window draws.
        if self.current.is_none()
            && let Some(request) = self.waiting.pop_front()
        {
            running.worker.post_message(&packed(&request)).unwrap_throw();
            self.current = Some(Current { request: Rc::new(request), patience: None });
            self.start_patience();
        }
    }

    /// Starts the timer of the current request, if the worker is ready for it.
    fn start_patience(&mut self) {
        let is_ready = self.running.as_ref().is_some_and(|running| running.is_ready);
        if is_ready && let Some(current) = &mut self.current {
            let notify = self.notify.clone();
            current.patience = Some(Timeout::new(PATIENCE_MS, move || notify.emit(Event::Slow)));
        }
    }

    fn spawn(&self) -> Result<Running, JsValue> {
        let worker = take_worker()?;
        // The worker runs the module that the window has compiled already.
        worker.post_message(&wasm_bindgen::module())?;

        // An error before the first message means that the worker never started.
        let has_spoken = Rc::new(Cell::new(false));
        let on_message = {
            let notify = self.notify.clone();
            let has_spoken = Rc::clone(&has_spoken);
            EventListener::new(&worker, "message", move |event| {
                has_spoken.set(true);
                let reply = unpacked(event.unchecked_ref::<MessageEvent>());
                notify.emit(reply.map_or(Event::Crashed, Event::Reply));
            })
        };
        let notify = self.notify.clone();
        let on_error = EventListener::new(&worker, "error", move |_| {
            notify.emit(if has_spoken.get() { Event::Crashed } else { Event::NoWorker });
        });
        Ok(Running { worker, is_ready: false, _listeners: [on_message, on_error] })
    }
}

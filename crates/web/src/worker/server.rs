//! The worker's side: it answers each request in turn.

use super::marking::ClassMarker;
use super::protocol::{Job, Reply, Request, packed, unpacked};
use cflab_lessons::slides::still::Still;
use cflab_lessons::{Lesson, paper};
use cflab_views::cache::Cache;
use cflab_views::export;
use cflab_views::session::errand;
use cflab_views::session::reading_note::Reader;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(reply: &Reply) {
    scope().post_message(&packed(reply)).unwrap_throw();
}

/// What the worker keeps from one request to the next.
#[derive(Default)]
struct Memory {
    cache: Cache,
    reader: Reader,
    class_marker: ClassMarker,
}

/// Does the job and returns its reply. Notes on how the texts were read, and the first marks of a
/// class, are posted ahead of it.
fn answer(Request { place, job }: Request, memory: &mut Memory) -> Reply {
    let Memory { cache, reader, class_marker } = memory;
    match job {
        Job::Frame(target) => {
            let reading_notes = reader.new_notes(&place, cache);
            if !reading_notes.is_empty() {
                post(&Reply::Read(reading_notes));
            }
            Reply::Frame(place.frame(target, cache).map(Rc::new))
        }
        Job::Ahead => Reply::Frame(place.frame(None, cache).map(Rc::new)),
        Job::Export(wanted) => Reply::File(export::file(&place, cache, wanted)),
        Job::Errand(action) => Reply::Errand(errand::run(action, &place, cache)),
        Job::Still => Reply::Still(Still::of(&place, cache)),
        Job::ReadLesson(text) => Reply::Lesson(Lesson::read(&text)),
        Job::Print { text, has_solutions } => {
            let file = paper::file(&Lesson::read(&text), has_solutions, cache);
            Reply::File(Ok(file))
        }
        Job::Mark { text, submissions } => {
            let post_so_far = |marks| post(&Reply::MarksSoFar(marks));
            Reply::Marks(class_marker.mark(&text, &submissions, post_so_far))
        }
    }
}

/// Begins to listen for requests, and tells the window so.
pub fn serve() {
    let mut memory = Memory::default();
    let on_message = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        let request = unpacked(&event).unwrap_throw();
        post(&answer(request, &mut memory));
    });
    scope().set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
    post(&Reply::Ready);
}

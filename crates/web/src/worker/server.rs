//! The worker's side: it answers each request in turn.

use super::protocol::{Job, Marks, Reply, Request, packed, unpacked};
use cflab_lessons::hand_ins::Submission;
use cflab_lessons::marks::marker::{Marker, SheetError};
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

fn marks(sheet: &str, submissions: &[Submission]) -> Result<Marks, SheetError> {
    let mut marker = Marker::new(&Lesson::read(sheet))?;
    for submission in submissions {
        marker.add(submission);
    }
    let report = marker.report();
    Ok(Marks { html: report.html(), by_problem: report.marks_csv(), totals: report.totals_csv() })
}

/// Does the job and returns its reply. Notes on how the texts were read are posted ahead of it.
fn answer(Request { place, job }: Request, reader: &mut Reader, cache: &Cache) -> Reply {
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
        Job::Mark { text, submissions } => Reply::Marks(marks(&text, &submissions)),
    }
}

/// Begins to listen for requests, and tells the window so.
pub fn serve() {
    let cache = Cache::default();
    let mut reader = Reader::default();
    let on_message = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        let request = unpacked(&event).unwrap_throw();
        post(&answer(request, &mut reader, &cache));
    });
    scope().set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
    post(&Reply::Ready);
}

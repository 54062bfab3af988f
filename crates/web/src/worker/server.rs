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
    submissions.iter().for_each(|submission| marker.add(submission));
    let report = marker.finish();
    Ok(Marks { html: report.html(), by_problem: report.marks_csv(), totals: report.totals_csv() })
}

pub fn serve() {
    let (cache, mut reader) = (Cache::default(), Reader::default());
    let on_message = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        let Request { place, job } = unpacked(&event).unwrap_throw();
        match job {
            Job::Frame(target) => {
                let reading_notes = reader.new_notes(&place, &cache);
                if !reading_notes.is_empty() {
                    post(&Reply::Read(reading_notes));
                }
                post(&Reply::Frame(place.frame(target, &cache).map(Rc::new)));
            }
            Job::Ahead => post(&Reply::Frame(place.frame(None, &cache).map(Rc::new))),
            Job::Export(wanted) => post(&Reply::File(export::file(&place, &cache, wanted))),
            Job::Errand(action) => post(&Reply::Errand(errand::run(action, &place, &cache))),
            Job::Still => post(&Reply::Still(Still::of(&place, &cache))),
            Job::ReadLesson(text) => post(&Reply::Lesson(Lesson::read(&text))),
            Job::Print { text, has_solutions } => {
                post(&Reply::File(Ok(paper::file(&Lesson::read(&text), has_solutions, &cache))))
            }
            Job::Mark { text, submissions } => post(&Reply::Marks(marks(&text, &submissions))),
        }
    });
    scope().set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
    post(&Reply::Ready);
}

//! The student's name and work on the problems of a lesson, and where they are kept.

use super::document::stored_text;
use crate::browser::storage::{self, DraftKind, Local, now};
use crate::parts::lessons::Begun;
use cflab_lessons::keeping::{self, BegunSheet, Millis, Notebook, Winner};
use cflab_lessons::link::{LessonLink, tidy_name};
use cflab_lessons::work::{Work, Works};
use cflab_lessons::{Lesson, Scene};
use std::rc::Rc;

pub struct Answers {
    pub student: String,
    pub notebook: Notebook,
    /// The work of a hand-in that is open. It may be somebody else's, so it lives in the address
    /// and is not stored unasked.
    copy: Option<Works>,
    /// It is read only for the list of lessons.
    pub begun: Rc<Begun>,
    is_list: bool,
    /// As this tab last saw them stored.
    stored_student: String,
    cleared_at: Option<Millis>,
    has_asked_to_persist: bool,
}

impl Answers {
    /// `draft` is the id of the user's draft, if the lesson is its text.
    pub fn open(link: &LessonLink, lesson: &Lesson, draft: Option<&str>) -> Answers {
        let has_foreign_work = !link.works.is_empty() && link.unsaved.is_empty();
        let is_copy = !link.student.is_empty() || has_foreign_work;
        let mut notebook = Notebook::default();
        if is_copy {
            // Looking at a hand-in stores nothing.
            notebook.revise(&Local, lesson, None);
        } else {
            notebook = Notebook::open(&mut Local, lesson, draft);
            notebook.restore(&mut Local, &link.works, &link.unsaved);
        }
        let stored_student = keeping::student(&Local);
        let mut answers = Answers {
            student: if is_copy { link.student.clone() } else { stored_student.clone() },
            notebook,
            copy: is_copy.then(|| link.works.clone()),
            begun: Rc::default(),
            is_list: link.text.is_none() && draft.is_none(),
            stored_student,
            cleared_at: keeping::cleared_at(&Local),
            has_asked_to_persist: false,
        };
        answers.read_list();
        answers
    }

    /// Whether a hand-in is open. Its sheet is the student's, which must not be marked against.
    pub fn is_copy(&self) -> bool {
        self.copy.is_some()
    }

    /// Whether this browser answers some question otherwise than the hand-in that is open.
    pub fn disagrees_with_copy(&self) -> bool {
        self.copy.as_ref().is_some_and(|copy| self.notebook.disagrees_with(copy))
    }

    /// Whether the answers that this browser has to the sheet may be those of somebody else than
    /// the student whose hand-in is open.
    pub fn may_be_of_another_student(&self) -> bool {
        let Some(copy) = &self.copy else { return false };
        if self.student.is_empty() || self.notebook.works().is_empty() {
            return false;
        }
        match tidy_name(&self.stored_student).as_str() {
            "" => self.notebook.goes_beyond(copy),
            name => name != self.student,
        }
    }

    pub fn stored_student(&self) -> &str {
        self.stored_student.trim()
    }

    pub fn works(&self) -> &Works {
        self.copy.as_ref().unwrap_or(self.notebook.works())
    }

    pub fn are_unsaved(&self) -> bool {
        !self.notebook.unsaved().is_empty()
    }

    /// A link with what the address must hold, as the storage does not.
    pub fn in_address(&self) -> LessonLink {
        let mut link = LessonLink { unsaved: self.notebook.unsaved(), ..LessonLink::default() };
        if self.is_copy() {
            link.student = self.student.clone();
        }
        if self.is_copy() || self.are_unsaved() {
            link.works = self.works().clone();
        }
        link
    }

    /// The author has changed the text.
    pub fn revise(&mut self, lesson: &Lesson, draft: Option<&str>) {
        self.notebook.revise(&Local, lesson, draft);
    }

    /// Takes up what other tabs have stored.
    pub fn follow(&mut self) {
        let cleared_at = keeping::cleared_at(&Local);
        if cleared_at > self.cleared_at {
            self.cleared_at = cleared_at;
            self.copy = None;
            self.student.clear();
            self.stored_student.clear();
        }
        // A name that could not be stored stays until another tab stores one.
        let stored_student = keeping::student(&Local);
        if stored_student != self.stored_student && !self.is_copy() {
            self.student = stored_student.clone();
        }
        self.stored_student = stored_student;
        self.notebook.follow(&mut Local);
        self.read_list();
    }

    fn read_list(&mut self) {
        if !self.is_list {
            return;
        }
        // What an author has tried on an earlier text is found in their lesson as it is now.
        let is_earlier_text = |sheet: &BegunSheet| {
            let draft = sheet.draft.as_ref().and_then(|id| storage::draft(DraftKind::Lesson, id));
            let text = draft.as_ref().and_then(|draft| stored_text(&draft.link));
            text.is_some_and(|text| text.trim() != sheet.text.trim())
        };
        let mut sheets = keeping::begun_sheets(&Local);
        sheets.retain(|sheet| !is_earlier_text(sheet));
        let can_be_cleared = keeping::has_anything_to_clear(&Local);
        self.begun = Rc::new(Begun { sheets, can_be_cleared });
    }

    /// The student has changed their work on the scene with this number.
    pub fn record(&mut self, number: usize, before: Option<&Work>, after: Option<&Work>) {
        match (&mut self.copy, after) {
            (Some(copy), Some(work)) => _ = copy.insert(number, work.clone()),
            (Some(copy), None) => _ = copy.remove(&number),
            (None, _) => {
                self.notebook.record(&mut Local, number, before, after, now());
                self.ask_to_persist();
            }
        }
    }

    /// Firefox asks the user, who understands why only once there is something to keep.
    fn ask_to_persist(&mut self) {
        if !std::mem::replace(&mut self.has_asked_to_persist, true) {
            storage::ask_to_persist();
        }
    }

    pub fn rename(&mut self, student: String) {
        if !self.is_copy() && keeping::save_student(&mut Local, &student).is_ok() {
            self.stored_student = student.clone();
        }
        self.student = student;
    }

    pub fn accept_offer(&mut self) {
        self.notebook.accept_offer(&mut Local, now());
    }

    pub fn decline_offer(&mut self) {
        self.notebook.decline_offer(&mut Local, now());
    }

    /// Makes the hand-in that is open the user's own work.
    pub fn adopt(&mut self, winner: Winner) {
        let Some(copy) = self.copy.take() else { return };
        self.notebook.adopt(&mut Local, &copy, winner, now());
        self.ask_to_persist();
        if self.student.is_empty() {
            self.student = self.stored_student.clone();
        } else {
            self.rename(self.student.clone());
        }
    }

    /// As [`Answers::adopt`], but what this browser had for the sheet with this text is deleted.
    pub fn adopt_alone(&mut self, text: &str) {
        self.remove_sheet(text);
        self.adopt(Winner::Change);
    }

    pub fn remove_sheet(&mut self, text: &str) {
        keeping::remove_sheet(&mut Local, text, now());
    }

    pub fn clear_all(&mut self) {
        keeping::clear_all(&mut Local, now());
        // A storage that is switched off cannot tell this tab.
        self.notebook.forget_unsaved();
        self.copy = None;
        self.student.clear();
    }

    /// The sheet with the name, and the work on the problems that have points.
    pub fn hand_in(&self, lesson: &Lesson) -> LessonLink {
        let mut works = self.works().clone();
        works.retain(|&number, _| lesson.scenes.get(number).is_some_and(Scene::has_points));
        LessonLink { student: tidy_name(&self.student), works, ..LessonLink::of(&lesson.text) }
    }
}

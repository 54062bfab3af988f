//! Ways in: the address, a link, a tab and files. Each leads to the workbench or to a lesson.

use super::model::{App, RefusedLink};
use crate::browser::files::{Opened, OpenedLesson};
use crate::browser::{address, crash, page};
use crate::lesson_page::{LessonPage, link_to_file};
use crate::message::Message;
use crate::recorder::Unwritten;
use crate::shell::Offer;
use crate::stage::Origin;
use cflab_core::link::Link;
use cflab_lessons::hand_ins::Submission;
use cflab_lessons::link::LessonLink;
use cflab_lessons::scheme::{LESSON, scheme_of};
use cflab_views::inputs::action::{Action, Errand};
use cflab_views::inputs::route::Route;

impl App {
    /// As [`App::follow_address`], unless that very address has crashed the page before.
    pub(super) fn open_first_address(&mut self) {
        match self.read_address() {
            Ok(link) if crash::came_before() => {
                let reason = "CFLab crashed on this page last time, so it has not opened it again.";
                self.refuse(RefusedLink { reason: reason.to_owned(), remains: Some(link) });
            }
            Ok(link) => self.open(&link, Unwritten::ADDRESS),
            Err(refused) => self.refuse(refused),
        }
    }

    /// Opens what the address says, after it has been changed from outside.
    pub(super) fn follow_address(&mut self) {
        // The address has moved on, but the draft must not lose the last keys.
        if self.recorder.take().is_some_and(|change| change.alters_draft) {
            self.save_draft();
        }
        match self.read_address() {
            Ok(link) => self.open(&link, Unwritten::ADDRESS),
            Err(refused) => self.refuse(refused),
        }
    }

    fn read_address(&mut self) -> Result<Link, RefusedLink> {
        let fragment = address::fragment();
        if fragment.is_empty() {
            return Ok(self.workbench.choose_first_link());
        }
        let scheme = scheme_of(&fragment);
        scheme.parse(&fragment).map_err(|error| RefusedLink {
            reason: error.to_string(),
            remains: scheme.salvage(&fragment),
        })
    }

    fn refuse(&mut self, refused: RefusedLink) {
        self.leave_lesson();
        self.refused_link = Some(refused);
    }

    /// `change` says how the address takes it: as a new entry of the history, or in place.
    pub(super) fn open(&mut self, link: &Link, change: Unwritten) {
        if link.route() == LESSON {
            return match LessonLink::read(link) {
                Ok(lesson_link) => self.open_lesson(lesson_link, change),
                Err(error) => self.refuse(RefusedLink { reason: error.to_string(), remains: None }),
            };
        }
        self.leave_page();
        self.workbench.open(link, &mut self.stage, &mut self.shell);
        self.record(change);
        self.work_off();
    }

    pub(super) fn open_lesson(&mut self, mut link: LessonLink, mut change: Unwritten) {
        self.leave_page();
        self.take_up_unsaved_answers(&mut link);
        self.workbench.park(&self.stage);
        self.workbench.withdraw_course_offer();
        let lesson = LessonPage::open(link, &mut self.stage, &self.shell.send);
        change.alters_draft |= lesson.is_edited() || lesson.has_unsaved_text();
        self.lesson = Some(lesson);
        self.work_off();
        self.record(change);
    }

    /// Adds to a link without answers those that this tab could not store when it left that sheet.
    fn take_up_unsaved_answers(&mut self, link: &mut LessonLink) {
        let position = self.left_unsaved.iter().position(|left| left.text == link.text);
        let Some(position) = position else { return };
        // It may ask the student to come back here.
        self.shell.dismiss_notice();
        if link.works.is_empty() && link.student.is_empty() {
            let LessonLink { works, unsaved, .. } = self.left_unsaved.remove(position);
            link.works = works;
            link.unsaved = unsaved;
        }
    }

    /// Holds on to the address of a sheet whose answers are not stored, and offers the way back.
    fn keep_unsaved_answers(&mut self, link: LessonLink) {
        let back = Offer { label: "Back to the sheet", message: Message::Open(link.link()) };
        let warning = "This browser could not store your latest answers. Before you close or \
                       reload this tab, save a copy under “Hand in”.";
        self.shell.notify_offering(warning.to_owned(), back);
        self.left_unsaved.retain(|left| left.text != link.text);
        self.left_unsaved.push(link);
    }

    /// Writes down what is on the page, and takes it away, before something else is opened.
    fn leave_page(&mut self) {
        self.flush();
        // An address that the browser has just refused is not tried again.
        self.recorder.take();
        self.shell.dismiss_notice();
        self.leave_lesson();
        self.refused_link = None;
    }

    /// Returns to the user's own work, if a lesson is open.
    fn leave_lesson(&mut self) {
        if self.lesson.is_some() {
            self.flush();
            if let Some(lesson) = self.lesson.take()
                && lesson.has_unsaved_answers()
            {
                self.keep_unsaved_answers(lesson.address(self.stage.place()));
            }
            self.workbench.unpark(&mut self.stage);
            page::scroll_to_top();
        }
    }

    /// The tab of a view was clicked.
    pub(super) fn go(&mut self, route: Route) {
        if self.refused_link.is_some() {
            return self.open(&Link::new(route.key()), Unwritten::MILESTONE);
        }
        if self.lesson.is_some() {
            self.leave_lesson();
            self.record(Unwritten::MILESTONE);
        }
        self.act(Action::go(route), Origin::User);
    }

    /// Files may be hand-ins, a lesson, a link to one, or else a grammar or automaton.
    pub(super) fn import(&mut self, opened: &Opened) {
        let mut submissions = opened.submissions.clone();
        let links: Vec<&String> =
            opened.submissions.iter().flat_map(|file| &file.fragments).collect();
        let has_hand_ins = links.iter().any(|fragment| may_be_hand_in(fragment));
        if self.lesson.as_mut().is_some_and(|lesson| lesson.takes_for_marking(has_hand_ins)) {
            self.mark(submissions);
        } else if let Some(OpenedLesson { text, file_number }) = &opened.lesson {
            // It becomes one of the user's lessons, so that scenes can be added to it.
            self.open_lesson(link_to_file(text), Unwritten::MILESTONE);
            self.record(Unwritten::DRAFT);
            if has_hand_ins {
                submissions.remove(*file_number);
                self.mark(submissions);
            }
        } else if let [fragment] = links[..] {
            match scheme_of(fragment).parse(fragment) {
                Ok(link) => self.open(&link, Unwritten::MILESTONE),
                Err(error) => self.shell.notify(error),
            }
        } else if !links.is_empty() {
            self.shell.notify(
                "To mark these, open your own copy of the sheet first, and drop them on that.",
            );
        } else {
            match &opened.first {
                Some(Ok(bytes)) => self.open_in_editor(bytes.clone()),
                Some(Err(error)) => self.shell.notify(error),
                None => {}
            }
        }
    }

    fn open_in_editor(&mut self, file: Vec<u8>) {
        if self.lesson.is_some() {
            self.go(Route::HOME);
        }
        self.act(Action::default().after(Errand::OpenFile(file)), Origin::File);
    }

    fn mark(&mut self, submissions: Vec<Submission>) {
        // The entry that Back returns to must be up to date.
        self.flush();
        let Some(lesson) = &mut self.lesson else { return };
        if let Some(change) = lesson.mark(submissions, &mut self.stage) {
            self.record(change);
        }
    }
}

/// A hand-in has a name. A damaged link counts as one, so that the marker is told of it.
fn may_be_hand_in(fragment: &str) -> bool {
    match LessonLink::parse(fragment) {
        Ok(link) => !link.student.is_empty(),
        Err(_) => true,
    }
}

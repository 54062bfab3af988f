//! Carries out actions in the order in which they come, and records what they change.

use super::model::{App, Origin, Pending, Toast, Unwritten};
use super::visit::lesson_draft;
use crate::browser::address::{self, Written};
use crate::browser::storage::{self, DraftSlot};
use crate::message::Message;
use crate::worker::{Job, Request};
use cflab_core::link::Link;
use cflab_views::inputs::action::Action;
use gloo::timers::callback::Timeout;

/// After this long, an address that the browser has refused is tried again.
const RETRY_MS: u32 = 1_500;

impl App {
    /// At once, unless it or an action before it waits for the worker.
    pub(super) fn act(&mut self, action: Action, origin: Origin) {
        // Of a drag, only where the pointer is now matters.
        if origin == Origin::Drag {
            self.pending.retain(|pending| pending.origin != Origin::Drag || pending.is_with_worker);
        }
        self.pending.push_back(Pending { action, origin, is_with_worker: false });
        self.work_off();
    }

    fn work_off(&mut self) {
        while let Some(next) = self.pending.pop_front() {
            if next.action.errand.is_none() {
                self.apply(&next.action, next.origin);
                continue;
            }
            if !next.is_with_worker {
                self.ask(Job::Errand(next.action.clone()));
            }
            self.pending.push_front(Pending { is_with_worker: true, ..next });
            return;
        }
    }

    /// `outcome` is the worker's answer to `request`.
    pub(super) fn finish_errand(
        &mut self,
        request: &Request,
        outcome: &Result<Action, cflab_views::session::error::ActionError>,
    ) {
        // Opening another link drops all that was pending.
        let Job::Errand(asked) = &request.job else { return };
        if self.pending.front().is_none_or(|pending| pending.action != *asked) {
            return;
        }
        let Some(pending) = self.pending.pop_front() else { return };
        match outcome {
            // Typing does not wait. The errand is run again, so that it does not overwrite those
            // keys.
            _ if request.place.texts != self.place().texts => {
                self.pending.push_front(Pending { is_with_worker: false, ..pending });
            }
            Ok(action) => self.apply(action, pending.origin),
            Err(message) => self.notify(message.to_string()),
        }
        self.work_off();
    }

    pub(super) fn apply(&mut self, action: &Action, origin: Origin) {
        // The entry that Back returns to must be up to date.
        if action.leaves_view() || action.notice.is_some() {
            self.flush();
        }
        let outcome = if origin == Origin::Drag {
            self.state.amend(action)
        } else {
            self.state.apply(action)
        };
        let effect = match outcome {
            Ok(effect) => effect,
            Err(message) => return self.notify(message.to_string()),
        };
        if let Some(notice) = &action.notice {
            // Whatever replaces the user's text begins a draft of its own, and leaves the old one
            // be.
            (self.draft, self.shows_verdict) = (DraftSlot::default(), false);
            self.announce(notice, action.is_notice_lasting, ("Undo", Message::Act(Action::undo())));
        } else if origin != Origin::Link && (action.undoes() || effect.alters_text) {
            self.toast = None;
        }
        storage::remember(&effect.preferences);
        if origin == Origin::File {
            self.refused_link = None;
        }
        let is_own_work = match origin {
            Origin::User | Origin::Drag => !action.leaves_view() && !action.undoes(),
            Origin::File => true,
            Origin::Link | Origin::Lesson => false,
        };
        self.target = None;
        if effect.alters_trace {
            self.is_frame_fresh = false;
            self.nearby.clear();
        }
        if self.visit.is_some() {
            self.follow_scene(origin);
        } else {
            if effect.alters_shelf {
                storage::save_shelf(self.state.shelf());
            }
            let alters_draft = (effect.alters_text || effect.alters_answers) && is_own_work;
            self.record(Unwritten { is_milestone: effect.is_milestone, alters_draft });
        }
        self.ask_for_frame();
    }

    pub(super) fn announce(
        &mut self,
        notice: &str,
        is_lasting: bool,
        offer: (&'static str, Message),
    ) {
        if self.is_presenting() && !is_lasting {
            return;
        }
        let send = self.send.clone();
        let time_to_read = 6_000 + 40 * notice.len() as u32;
        let timer = if is_lasting {
            None
        } else {
            Some(Timeout::new(time_to_read, move || send.emit(Message::Notify(None))))
        };
        self.toast = Some(Toast { text: notice.to_owned(), offer: Some(offer), _timer: timer });
    }

    /// Writes the address and the draft, at once if that is cheap.
    pub(super) fn record(&mut self, news: Unwritten) {
        let earlier = self.unwritten.take().map(|(unwritten, _)| unwritten).unwrap_or_default();
        let unwritten = Unwritten {
            is_milestone: news.is_milestone || earlier.is_milestone,
            alters_draft: news.alters_draft || earlier.alters_draft,
        };
        let send = self.send.clone();
        let link = self.link();
        let is_cheap = self.address.may_write_now(&link);
        let pause = match (is_cheap, address::is_large(&link)) {
            (true, _) => 0,
            (false, false) => 250,
            (false, true) => 800,
        };
        self.unwritten = Some((unwritten, Timeout::new(pause, move || send.emit(Message::Flush))));
        // A mere step is drawn first.
        if unwritten.is_milestone || is_cheap && unwritten.alters_draft {
            self.flush();
        }
    }

    pub(super) fn flush(&mut self) {
        let Some((unwritten, _)) = self.unwritten.take() else { return };
        // First, as the address of a lesson names its draft.
        let is_saved = !unwritten.alters_draft || self.save_draft();
        let written = self.address.write(&self.link(), unwritten.is_milestone);
        if written == Written::Refused {
            let send = self.send.clone();
            let retry = Timeout::new(RETRY_MS, move || send.emit(Message::Flush));
            self.unwritten = Some((Unwritten { alters_draft: false, ..unwritten }, retry));
        }
        if !is_saved {
            self.warn_of_storage(written != Written::TooLong);
        }
    }

    fn link(&self) -> Link {
        self.visit
            .as_ref()
            .map_or_else(|| self.place().link(), |visit| visit.address(self.place()).link())
    }

    /// Returns false if storage is full or denied.
    pub(super) fn save_draft(&mut self) -> bool {
        let Some(visit) = &mut self.visit else { return self.draft.save(self.state.place()) };
        self.written = Some(visit.lesson.text.clone());
        visit.draft.save_link(&lesson_draft(&visit.lesson.text))
    }

    pub(super) fn warn_of_storage(&mut self, is_in_address: bool) {
        if !self.has_warned_of_storage {
            self.has_warned_of_storage = true;
            let rescue = if is_in_address {
                "The address holds your work: bookmark it."
            } else {
                "It is too long for a link too, so export it to keep it."
            };
            self.notify(format!(
                "The browser's storage is full or switched off, so no draft is kept. {rescue}"
            ));
        }
    }
}

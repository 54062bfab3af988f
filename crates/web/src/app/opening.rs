//! Ways in: the address, a draft, and typing.

use super::model::{App, Origin, Unwritten};
use crate::browser::files::Opened;
use crate::browser::storage::{self, DraftKind, DraftSlot};
use crate::browser::{address, crash};
use cflab_core::link::{LESSON, Link};
use cflab_core::notation::is_jflap;
use cflab_lessons::link::LessonLink;
use cflab_lessons::scheme::scheme_of;
use cflab_views::inputs::action::{Action, Errand};
use cflab_views::inputs::route::Route;
use cflab_views::inputs::texts::TextKey;
use cflab_views::session::place::Place;
use cflab_views::session::state::State;

impl App {
    pub(super) fn navigate(&mut self, is_first: bool) {
        // The address has moved on, but the draft must not lose the last keys.
        if self.unwritten.take().is_some_and(|(unwritten, _)| unwritten.alters_draft) {
            self.save_draft();
        }
        let fragment = address::fragment();
        let link = if fragment.is_empty() {
            let latest_draft = storage::drafts(DraftKind::Place).into_iter().next();
            self.offers_course = latest_draft.is_none() && !storage::was_offered();
            latest_draft.map_or(Link::new(Route::HOME.key()), |draft| draft.link)
        } else {
            match scheme_of(&fragment).parse(&fragment) {
                Ok(link) => link,
                Err(error) => {
                    return self.refuse(error.to_string(), scheme_of(&fragment).salvage(&fragment));
                }
            }
        };
        if is_first && crash::came_before() {
            let message = "CFLab crashed on this page last time, so it has not opened it again.";
            self.refuse(message.to_owned(), Some(link));
        } else {
            self.open(&link, false);
        }
    }

    /// `remains` can be opened anyway.
    pub(super) fn refuse(&mut self, message: String, remains: Option<Link>) {
        self.leave_lesson();
        self.refused_link = Some((message, remains));
    }

    pub(super) fn open(&mut self, link: &Link, is_milestone: bool) {
        if link.route() == LESSON {
            return match LessonLink::read(link) {
                Ok(lesson) => self.open_lesson(lesson, is_milestone),
                Err(message) => self.refuse(message, None),
            };
        }
        let (place, unknown_values) = Place::read(&with_preferences(link));
        self.flush();
        self.unwritten = None;
        self.leave_lesson();
        let (mut state, first_action) = State::open(place);
        let mut shelf = self.state.shelf().clone();
        if self.draft.is_begun() {
            shelf.keep_texts(self.place(), state.place());
        }
        state.inherit(shelf);
        storage::save_shelf(state.shelf());
        self.state = state;
        self.pending.clear();
        self.nearby.clear();
        self.draft = DraftSlot::for_place(self.place());
        (self.refused_link, self.toast, self.target, self.shows_verdict) =
            (None, None, None, false);
        if !unknown_values.is_empty() {
            let messages: Vec<String> = unknown_values.iter().map(ToString::to_string).collect();
            self.notify(format!("{} The default is shown instead.", messages.join(" ")));
        }
        // Nothing of the last input may stand in for this one if it turns out to be broken.
        (self.frame_route, self.is_frame_fresh) = (None, false);
        self.record(Unwritten { is_milestone, alters_draft: false });
        match first_action {
            Some(action) => self.act(action, Origin::Link),
            None => self.ask_for_frame(),
        }
    }

    pub(super) fn go(&mut self, route: Route) {
        if self.refused_link.is_some() {
            return self.open(&Link::new(route.key()), true);
        }
        if self.leave_lesson() {
            self.record(Unwritten { is_milestone: true, alters_draft: false });
        }
        self.act(Action::go(route), Origin::User);
    }

    pub(super) fn import(&mut self, opened: &Opened) {
        if self.import_lesson(opened) {
            return;
        }
        match &opened.first {
            Some(Ok(bytes)) => {
                if self.visit.is_some() {
                    self.go(Route::HOME);
                }
                self.act(Action::default().after(Errand::OpenFile(bytes.clone())), Origin::File);
            }
            Some(Err(message)) => self.notify(message.to_string()),
            None => {}
        }
    }

    /// It waits for nothing, as the editor shows the text already.
    pub(super) fn typed(&mut self, key: TextKey, text: String) {
        let mut opening = None;
        if is_jflap(&text) && self.visit.is_none() {
            let before = self.place().texts.text(key).to_owned();
            opening = Some(Action::default().after(Errand::OpenTyped { key, before }));
        }
        self.apply(&self.state.typing(key, text), Origin::User);
        // A class should guess first.
        self.shows_verdict = !self.is_presenting();
        if let Some(opening) = opening {
            self.act(opening, Origin::File);
        }
    }
}

/// A link with texts looks the same for everyone who opens it. Any other takes the options that the
/// user prefers.
fn with_preferences(link: &Link) -> Link {
    let mut completed = link.clone();
    if TextKey::ALL.iter().all(|key| link.get(key.key()).is_none()) {
        for (key, value) in storage::preferences().keys() {
            completed.set(key, link.get(key).unwrap_or(value));
        }
    }
    completed
}

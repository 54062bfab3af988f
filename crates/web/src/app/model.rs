//! What the app holds.

use super::nearby::Nearby;
use super::playback::Playback;
use super::visit::Visit;
use crate::browser::address::Address;
use crate::browser::crash;
use crate::browser::storage::{self, DraftSlot};
use crate::message::{Dialog, MenuId, Message};
use crate::parts::editor::Reading;
use crate::screen::{Medium, Screen};
use crate::worker::{Client, Job, Request};
use cflab_core::link::Link;
use cflab_views::frame::Frame;
use cflab_views::frame::interaction::Target;
use cflab_views::frame::refusal::Refusal;
use cflab_views::inputs::action::Action;
use cflab_views::inputs::route::Route;
use cflab_views::inputs::texts::TextKey;
use cflab_views::session::place::Place;
use cflab_views::session::state::State;
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use std::collections::{BTreeMap, VecDeque};
use std::rc::Rc;
use yew::Callback;

pub struct Toast {
    pub text: String,
    /// A button beside it.
    pub offer: Option<(&'static str, Message)>,
    /// Without one, it stays until it is dismissed.
    pub _timer: Option<Timeout>,
}

/// Where an action comes from. That decides what Undo and the draft make of it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    User,
    /// A drag that goes on. One Undo takes back all of it.
    Drag,
    /// A file, whose text is the user's own work even if it opens another view.
    File,
    /// The link that is being opened, and has no texts without it.
    Link,
    /// The lesson says how its scene is shown.
    Lesson,
}

/// An action that has an errand, or came after one that has.
pub struct Pending {
    pub action: Action,
    pub origin: Origin,
    pub is_with_worker: bool,
}

/// What the address and the draft still lack.
#[derive(Clone, Copy, Default)]
pub struct Unwritten {
    /// The Back button should return to before it.
    pub is_milestone: bool,
    pub alters_draft: bool,
}

pub struct App {
    pub(super) send: Callback<Message>,
    pub(super) state: State,
    /// While a lesson is open, `state` is that of its live scene.
    pub(super) visit: Option<Visit>,
    /// The lesson that “Add to lesson” appends to, for where the browser stores nothing.
    pub(super) written: Option<String>,
    pub(super) offers_course: bool,
    pub(super) pending: VecDeque<Pending>,
    /// Shown in place of everything while the address cannot be trusted, with what can be opened
    /// anyway.
    pub(super) refused_link: Option<(String, Option<Link>)>,
    pub(super) client: Client,
    /// The last good frame, and the view it is of.
    pub(super) frame: Rc<Frame>,
    pub(super) frame_route: Option<Route>,
    /// What the frame on the screen was asked for.
    pub(super) frame_request: Option<Rc<Request>>,
    pub(super) nearby: Nearby,
    pub(super) screen: Screen,
    pub(super) is_narrow: bool,
    pub(super) is_blank: bool,
    /// Presses of Next that are still to be carried out.
    pub(super) waiting_keys: u32,
    /// The frame is of the present trace, so its number of steps can be relied on.
    pub(super) is_frame_fresh: bool,
    pub(super) refusal: Option<Refusal>,
    pub(super) readings: BTreeMap<TextKey, Reading>,
    pub(super) target: Option<Target>,
    pub(super) playback: Playback,
    pub(super) address: Address,
    pub(super) draft: DraftSlot,
    /// With the timer that will write it.
    pub(super) unwritten: Option<(Unwritten, Timeout)>,
    pub(super) has_warned_of_storage: bool,
    pub(super) open_menu: Option<MenuId>,
    pub(super) dialog: Option<Dialog>,
    pub(super) toast: Option<Toast>,
    pub(super) is_input_open: bool,
    pub(super) shows_verdict: bool,
    /// The selector of what gets the focus once it is drawn.
    pub(super) focus_wanted: Option<&'static str>,
    _listeners: Vec<EventListener>,
}

/// As in `styles/narrow.css`.
pub fn is_narrow() -> bool {
    gloo::utils::window()
        .match_media("(max-width: 980px)")
        .ok()
        .flatten()
        .is_some_and(|query| query.matches())
}

impl App {
    pub(super) fn new(send: Callback<Message>, listeners: Vec<EventListener>) -> App {
        let (mut state, _) = State::open(Place::new(Route::HOME));
        state.inherit(storage::shelf());
        App {
            state,
            visit: None,
            written: None,
            offers_course: false,
            pending: VecDeque::new(),
            refused_link: None,
            client: Client::new(send.reform(|event| Message::Worker(Rc::new(event)))),
            frame: Rc::default(),
            frame_route: None,
            frame_request: None,
            nearby: Nearby::default(),
            screen: Screen::default(),
            is_narrow: is_narrow(),
            is_blank: false,
            waiting_keys: 0,
            is_frame_fresh: false,
            refusal: None,
            readings: BTreeMap::new(),
            target: None,
            playback: Playback::default(),
            address: Address::default(),
            draft: DraftSlot::default(),
            unwritten: None,
            has_warned_of_storage: false,
            open_menu: None,
            dialog: None,
            toast: None,
            is_input_open: false,
            shows_verdict: false,
            focus_wanted: None,
            _listeners: listeners,
            send,
        }
    }

    pub(super) fn place(&self) -> &Place {
        self.state.place()
    }

    pub(super) fn is_presenting(&self) -> bool {
        self.visit.as_ref().map_or(self.place().settings.is_presenting, |visit| visit.is_presenting)
    }

    /// False in a lesson without a live scene.
    pub(super) fn has_stage(&self) -> bool {
        self.visit.as_ref().is_none_or(|visit| visit.live.is_some())
    }

    pub(super) fn ask(&mut self, job: Job) {
        crash::note_texts(&self.place().texts);
        self.client.ask(Request { place: self.place().clone(), job });
    }

    pub(super) fn ask_for_frame(&mut self) {
        let lacks_texts =
            self.pending.front().is_some_and(|pending| pending.origin == Origin::Link);
        // A reply that is still to come would replace a frame that is shown at once.
        let is_ready = self.target.is_none() && !self.client.is_busy();
        match self.nearby.get(self.place()).filter(|_| is_ready) {
            Some((request, frame)) => self.show(&Ok(frame), &request),
            None if lacks_texts || !self.has_stage() => {}
            None => self.ask(Job::Frame(self.target)),
        }
    }

    pub(super) fn medium(&self) -> Medium {
        // On a phone, a scene in a page is laid out like a view, as it can grow.
        if self.place().settings.is_bare() || self.visit.is_some() && !self.is_narrow {
            Medium::Bare
        } else if self.is_narrow {
            Medium::Phone
        } else {
            Medium::Page
        }
    }

    /// It stays until it is dismissed.
    pub(super) fn notify(&mut self, text: String) {
        self.toast = Some(Toast { text, offer: None, _timer: None });
    }
}

//! What the stage holds, and how it is handed from one place to the next.

use super::nearby::Nearby;
use super::playback::Playback;
use crate::browser::{crash, page};
use crate::message::Message;
use crate::parts::editor::Reading;
use crate::screen::{Medium, Screen};
use crate::worker::{Client, Job, Request};
use cflab_views::frame::Frame;
use cflab_views::frame::interaction::Target;
use cflab_views::frame::refusal::Refusal;
use cflab_views::inputs::action::Action;
use cflab_views::inputs::route::Route;
use cflab_views::inputs::settings::StepRange;
use cflab_views::inputs::texts::TextKey;
use cflab_views::session::place::Place;
use cflab_views::session::state::State;
use std::collections::{BTreeMap, VecDeque};
use std::rc::Rc;
use yew::Callback;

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

/// Whose place is on the stage.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Workbench,
    /// The live scene of a lesson. It may keep the keys to some of its steps.
    Scene(Option<StepRange>),
    /// A lesson is open, and none of its scenes is live.
    Vacant,
}

/// An action that waits for its turn.
pub struct Pending {
    pub action: Action,
    pub origin: Origin,
    /// The worker is running its errand.
    pub is_with_worker: bool,
}

/// What is on the screen. It lags behind the place while the worker makes the next frame.
#[derive(Default)]
pub struct Shown {
    /// The last good frame.
    pub frame: Rc<Frame>,
    /// The view that it is of.
    pub route: Option<Route>,
    /// What it was made for.
    pub request: Option<Rc<Request>>,
    /// It is of the present trace, so its number of steps can be relied on.
    pub is_fresh: bool,
    /// Why there is no newer frame.
    pub refusal: Option<Refusal>,
}

/// What the user has pointed at, unfolded or revealed. No link holds it.
#[derive(Default)]
pub struct Attention {
    pub target: Option<Target>,
    /// The editors are unfolded, on a phone or in Present.
    pub is_input_open: bool,
    /// The verdict is shown before the trace has come to it.
    pub shows_verdict: bool,
    /// The selector of what gets the focus once it is drawn.
    pub focus_wanted: Option<&'static str>,
}

pub struct Stage {
    pub role: Role,
    pub(super) state: State,
    pub(super) pending: VecDeque<Pending>,
    pub client: Client,
    pub(super) shown: Shown,
    pub(super) nearby: Nearby,
    /// How each text was read, for the notes under its editor.
    pub(super) readings: BTreeMap<TextKey, Rc<Reading>>,
    pub attention: Attention,
    pub playback: Playback,
    pub screen: Screen,
    pub(super) is_narrow: bool,
}

impl Stage {
    pub fn new(state: State, send: &Callback<Message>) -> Stage {
        Stage {
            role: Role::Workbench,
            state,
            pending: VecDeque::new(),
            client: Client::new(send.reform(|event| Message::Worker(Rc::new(event)))),
            shown: Shown::default(),
            nearby: Nearby::default(),
            readings: BTreeMap::new(),
            attention: Attention::default(),
            playback: Playback::new(send.clone()),
            screen: Screen::default(),
            is_narrow: page::is_narrow(),
        }
    }

    pub fn state(&self) -> &State {
        &self.state
    }

    pub fn place(&self) -> &Place {
        self.state.place()
    }

    pub fn frame(&self) -> &Frame {
        &self.shown.frame
    }

    /// Whether a refusal stands in for the frame.
    pub fn is_refused(&self) -> bool {
        self.shown.refusal.is_some()
    }

    /// Whether nothing has come from the worker since the stage was empty.
    pub fn awaits_first_frame(&self) -> bool {
        self.shown.route.is_none() && self.shown.request.is_none()
    }

    pub fn is_frame_fresh(&self) -> bool {
        self.shown.is_fresh
    }

    pub fn is_vacant(&self) -> bool {
        self.role == Role::Vacant
    }

    pub(super) fn is_in_lesson(&self) -> bool {
        self.role != Role::Workbench
    }

    pub fn is_narrow(&self) -> bool {
        self.is_narrow
    }

    pub(super) fn medium(&self) -> Medium {
        // On a phone, a scene in a page is laid out like a view, as it can grow.
        if self.place().settings.is_presented_or_embedded()
            || (self.is_in_lesson() && !self.is_narrow)
        {
            Medium::Bare
        } else if self.is_narrow {
            Medium::Phone
        } else {
            Medium::Page
        }
    }

    /// Gives the worker a job, along with the present place.
    pub fn ask(&mut self, job: Job) {
        crash::note_texts(&self.place().texts);
        self.client.ask(Request { place: self.place().clone(), job });
    }

    /// Shows another state of the workbench. The two are what [`State::open`] returns.
    pub fn open(&mut self, state: State, first_action: Option<Action>) {
        self.state = state;
        self.pending.clear();
        self.nearby.clear();
        self.attention.target = None;
        self.attention.shows_verdict = false;
        // Nothing of the last input may stand in for this one if it turns out to be broken.
        self.shown.route = None;
        self.shown.is_fresh = false;
        match first_action {
            Some(action) => self.enqueue(action, Origin::Link),
            None => self.ask_for_frame(),
        }
    }

    /// Shows the place of a scene. Its first frame is asked for with the next action.
    pub fn open_scene(&mut self, place: Place) {
        self.vacate();
        let (state, first_action) = State::open(place);
        self.state = state;
        self.role = Role::Scene(None);
        if let Some(action) = first_action {
            self.enqueue(action, Origin::Link);
        }
    }

    /// Ends a lesson's use of the stage.
    pub fn return_to_workbench(&mut self, state: State) {
        self.vacate();
        self.state = state;
        self.role = Role::Workbench;
    }

    /// Takes everything off, as nothing of one scene may stand in for the next.
    pub fn vacate(&mut self) {
        self.role = Role::Vacant;
        self.pending.clear();
        self.nearby.clear();
        self.playback.pause();
        self.screen.motion.stop();
        self.shown = Shown::default();
        self.attention = Attention::default();
    }

    /// To be called when the window or a font has changed.
    pub fn follow_resize(&mut self) {
        self.is_narrow = page::is_narrow();
        self.screen.motion.stop();
        self.screen.forget_sizes();
    }

    /// Shows or hides the editors in Present.
    pub fn toggle_editors(&mut self) {
        let is_opened = !self.attention.is_input_open && !self.is_vacant();
        self.attention.is_input_open = is_opened;
        self.screen.forget_sizes();
        page::drop_focus();
        // The word is what a class asks about, so its field is preferred.
        self.attention.focus_wanted =
            if is_opened { Some("aside input, aside:not(:has(input)) textarea") } else { None };
    }
}

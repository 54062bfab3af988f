//! The user's own work in the views: opening it, and keeping its draft.

use crate::browser::storage::{self, DraftKind, DraftSlot};
use crate::recorder::Unwritten;
use crate::shell::Shell;
use crate::stage::{Origin, Stage};
use cflab_core::link::Link;
use cflab_views::inputs::action::Action;
use cflab_views::inputs::route::Route;
use cflab_views::inputs::texts::TextKey;
use cflab_views::session::place::Place;
use cflab_views::session::state::{Effect, State};

#[derive(Default)]
pub struct Workbench {
    draft: DraftSlot,
    /// The user's state waits here while a lesson has the stage.
    parked: Option<State>,
    /// A first visit is offered the course.
    pub offers_course: bool,
}

impl Workbench {
    /// What the first state of a tab is, until a link is opened.
    pub fn initial_state() -> State {
        let (mut state, _) = State::open(Place::new(Route::HOME));
        state.inherit(storage::shelf());
        state
    }

    /// What an address without a link opens: the latest draft, or else the first example.
    pub fn choose_first_link(&mut self) -> Link {
        let latest_draft = storage::drafts(DraftKind::Place).into_iter().next();
        self.offers_course = latest_draft.is_none() && !storage::was_offered();
        latest_draft.map_or(Link::new(Route::HOME.key()), |draft| draft.link)
    }

    /// The course is not offered again.
    pub fn withdraw_course_offer(&mut self) {
        if self.offers_course {
            self.offers_course = false;
            storage::note_offered();
        }
    }

    /// Puts the link's place on the stage. Texts of the user's that it replaces go on the shelf.
    pub fn open(&mut self, link: &Link, stage: &mut Stage, shell: &mut Shell) {
        let (place, unknown_values) = Place::read(&with_preferences(link));
        let (mut state, first_action) = State::open(place);
        let mut shelf = stage.state().shelf().clone();
        if self.draft.is_begun() {
            shelf.keep_texts(stage.place(), state.place());
        }
        state.inherit(shelf);
        storage::save_shelf(state.shelf());
        self.draft = DraftSlot::for_place(state.place());
        stage.open(state, first_action);
        if !unknown_values.is_empty() {
            let messages: Vec<String> = unknown_values.iter().map(ToString::to_string).collect();
            shell.notify(format!("{} The default is shown instead.", messages.join(" ")));
        }
    }

    /// Gives the stage up to a lesson.
    pub fn park(&mut self, stage: &Stage) {
        self.parked = Some(stage.state().clone());
    }

    /// Takes the stage back.
    pub fn unpark(&mut self, stage: &mut Stage) {
        if let Some(state) = self.parked.take() {
            stage.return_to_workbench(state);
        }
    }

    /// To be called after each action. Returns what must be written of it.
    pub fn follow(
        &mut self,
        action: &Action,
        origin: Origin,
        effect: &Effect,
        state: &State,
    ) -> Unwritten {
        // Whatever replaces the user's text begins a draft of its own, and leaves the old one be.
        if action.notice.is_some() {
            self.draft = DraftSlot::default();
        }
        if effect.alters_shelf {
            storage::save_shelf(state.shelf());
        }
        let is_users_work = match origin {
            Origin::User | Origin::Drag => !action.leaves_view() && !action.undoes(),
            Origin::File => true,
            Origin::Link | Origin::Lesson => false,
        };
        let alters_draft = is_users_work && (effect.alters_text || effect.alters_answers);
        Unwritten { is_milestone: effect.is_milestone, alters_draft }
    }

    /// Returns false if storage is full or denied.
    pub fn save_draft(&mut self, place: &Place) -> bool {
        self.draft.save(place)
    }
}

/// A link with texts looks the same for everyone who opens it. Any other takes the options that the
/// user prefers.
fn with_preferences(link: &Link) -> Link {
    let mut completed = link.clone();
    let has_texts = TextKey::ALL.iter().any(|key| link.get(key.key()).is_some());
    if !has_texts {
        for (key, preferred) in storage::preferences().keys() {
            completed.set(key, link.get(key).unwrap_or(preferred));
        }
    }
    completed
}

//! What a place holds, and when two places are alike.

use super::views::Views;
use crate::inputs::options::{Entry, OptionSet, Scope, in_scopes};
use crate::inputs::route::Route;
use crate::inputs::settings::Settings;
use crate::inputs::texts::{Input, TextKey, Texts};
use crate::views::interface::View;
use serde::{Deserialize, Serialize};

/// Where the user is: the view that is open, and all that they have typed and chosen.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Place {
    pub(super) route: Route,
    pub texts: Texts,
    pub settings: Settings,
    pub(super) views: Views,
    /// The step comes from a link of format 1, which counts this view's steps differently, and is
    /// still to be renumbered.
    pub(crate) has_step_of_old_link: bool,
}

impl Place {
    /// A view with its default options and no texts.
    pub fn new(route: Route) -> Place {
        Place {
            route,
            texts: Texts::default(),
            settings: Settings::default(),
            views: Views::default(),
            has_step_of_old_link: false,
        }
    }

    pub fn route(&self) -> Route {
        self.route
    }

    /// The view that is open.
    pub fn view(&self) -> &dyn View {
        self.views.get(self.route)
    }

    pub fn view_mut(&mut self) -> &mut dyn View {
        self.views.get_mut(self.route)
    }

    pub fn view_of(&self, route: Route) -> &dyn View {
        self.views.get(route)
    }

    /// Every option, shared or of any view.
    pub fn entries(&self) -> Vec<Entry> {
        let mut entries = self.settings.entries();
        for &route in Route::ALL {
            entries.extend(self.views.get(route).entries());
        }
        entries
    }

    /// The editors of the view.
    pub fn inputs(&self) -> Vec<Input> {
        self.view().inputs(&self.settings, &self.texts)
    }

    pub(crate) fn has_editor(&self, key: TextKey) -> bool {
        self.inputs().iter().any(|input| input.key == key)
    }

    /// Whether the view shows this text, in an editor or otherwise.
    pub fn needs(&self, key: TextKey) -> bool {
        self.has_editor(key) || self.view().fixed_texts().contains(&key)
    }

    /// Whether it asks for answers that can be marked.
    pub fn is_problem(&self) -> bool {
        self.view().is_exercise() || (self.settings.is_practice && self.view().has_practice())
    }

    /// Whether both work on the same inputs in the same way, whatever is answered or selected. In
    /// an exercise, the text in the editor is the answer, and so may differ.
    pub fn is_same_task(&self, other: &Place) -> bool {
        let is_answer = |key: TextKey| {
            self.view().is_exercise() && (self.has_editor(key) || key == TextKey::LastRight)
        };
        self.route == other.route
            && TextKey::ALL.iter().all(|&key| is_answer(key) || self.has_same_text(other, key))
            && self.has_same_options(other, Scope::OF_TASK)
    }

    /// Whether both show the same sequence of steps, though perhaps at different steps of it.
    pub fn is_same_trace(&self, other: &Place) -> bool {
        self.route == other.route
            && self.texts == other.texts
            && self.has_same_options(other, Scope::OF_TRACE)
    }

    pub(crate) fn has_same_text(&self, other: &Place, key: TextKey) -> bool {
        self.texts.get(key) == other.texts.get(key)
    }

    fn has_same_options(&self, other: &Place, scopes: &[Scope]) -> bool {
        in_scopes(self.entries(), scopes) == in_scopes(other.entries(), scopes)
    }

    /// The options of the open view that have one of these scopes.
    pub(crate) fn view_options(&self, scopes: &[Scope]) -> Vec<Entry> {
        in_scopes(self.view().entries(), scopes)
    }
}

//! How a place, the page's whole state, is changed.

use super::model::Place;
use crate::inputs::action::{Change, Packed};
use crate::inputs::options::{Expected, OptionSet, Scope};
use crate::inputs::route::Route;
use crate::inputs::settings::{Setting, Settings};

impl Place {
    /// Fails if a typed value cannot be read.
    pub fn change(&mut self, change: &Change) -> Result<(), Expected> {
        let replaces_step =
            matches!(change, Change::Go(_) | Change::Forget(_) | Change::Setting(Setting::Step(_)));
        if replaces_step {
            self.has_step_of_old_link = false;
        }
        match change {
            Change::Go(route) => self.go(*route),
            Change::Forget(scope) => self.forget(*scope),
            Change::Text(key, text) => self.texts.set(*key, text),
            Change::RemoveText(key) => self.texts.remove(*key),
            Change::Setting(setting) => self.settings.assign(setting.clone()),
            Change::Option(option) => self.assign(option, None)?,
            Change::TypedOption(option, text) => self.assign(option, Some(text))?,
            Change::Answer(question, text) => self.settings.answers.set(*question, text),
            Change::Unsent(field, text) => self.settings.unsent.set(field, text.as_deref()),
            // These are left to the `State`, as only that knows the earlier places.
            Change::Undo | Change::Resume(_) => {}
        }
        Ok(())
    }

    /// Returns to `work`, a place that the user left earlier: takes over its view, inputs and
    /// options. How the page is displayed stays as it is.
    pub(crate) fn resume(&mut self, work: &Place) {
        self.go(work.route);
        let Settings { first, is_presenting, is_embedded, empty_word, .. } = self.settings;
        self.settings =
            Settings { is_presenting, is_embedded, empty_word, ..work.settings.clone() };
        // `first` says which text Compare and the constructions start from. No view with practice
        // uses it, so it goes on naming the text that was edited last.
        if work.settings.is_practice {
            self.settings.first = first;
        }
        self.views.copy_options(work.route, &work.views);
        for (key, text) in work.texts.iter() {
            if work.needs(key) {
                self.texts.set(key, text);
            }
        }
    }

    /// The same place, neither presented nor embedded.
    pub fn in_full_page(mut self) -> Place {
        self.settings.is_presenting = false;
        self.settings.is_embedded = false;
        self
    }

    /// Opens another view, and resets the options that last only until a view is left.
    fn go(&mut self, route: Route) {
        self.forget(Scope::Visit);
        self.route = route;
    }

    /// Resets every option whose scope (how long it lasts) is `longest` or shorter.
    fn forget(&mut self, longest: Scope) {
        self.settings.forget(longest);
        for &route in Route::ALL {
            self.views.get_mut(route).forget(longest);
        }
    }

    /// Sets an option of any view: to its packed value, or to what the user has `typed` for it.
    fn assign(&mut self, option: &Packed, typed: Option<&str>) -> Result<(), Expected> {
        let view = self.views.get_mut(option.route);
        view.assign_packed(&option.bytes, typed)?;
        // A late click on the picture of a view that has just been left may set an option of that
        // view. Its short-lived options share keys like `show` with the open view, so they must
        // stay out of the link.
        if option.route != self.route {
            view.forget(Scope::Visit);
        }
        Ok(())
    }
}

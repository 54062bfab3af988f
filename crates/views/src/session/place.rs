//! The page's whole state, typed. A link is parsed into it once, and written from it.

use crate::cache::Cache;
use crate::frame::interaction::Target;
use crate::frame::marks::{self, Credit, Tally};
use crate::frame::number_keys;
use crate::frame::refusal::Outcome;
use crate::frame::typeset::abridged;
use crate::frame::{Frame, Item, Menu};
use crate::inputs::action::{Action, Change, Packed};
use crate::inputs::list::with_every_view;
use crate::inputs::options::{Choice, Entry, Expected, OptionSet, Scope, Value};
use crate::inputs::route::Route;
use crate::inputs::settings::{EmptySign, Setting, Settings, Step};
use crate::inputs::texts::{Input, TextKey, Texts};
use crate::views::common::givens;
use crate::views::interface::Context;
use crate::views::interface::View;
use cflab_core::link::Link;
use cflab_core::text::Text;
use serde::{Deserialize, Serialize};
use strum::VariantArray;

macro_rules! declare_views {
    ($($name:ident, $folder:ident, $key:literal;)*) => {
        /// The options of every view, as those of a view that is left wait for the user's return.
        #[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
        struct Views {
            $($folder: crate::views::$folder::Options,)*
        }

        impl Views {
            fn get(&self, route: Route) -> &dyn View {
                match route {
                    $(Route::$name => &self.$folder,)*
                }
            }

            fn take(&mut self, other: &Views, route: Route) {
                match route {
                    $(Route::$name => self.$folder = other.$folder.clone(),)*
                }
            }

            fn get_mut(&mut self, route: Route) -> &mut dyn View {
                match route {
                    $(Route::$name => &mut self.$folder,)*
                }
            }
        }
    };
}

with_every_view!(declare_views);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Place {
    route: Route,
    pub texts: Texts,
    pub settings: Settings,
    views: Views,
    /// The step is still the one of a link that was written before the view had its present steps.
    pub(crate) has_released_step: bool,
}

/// The key and value by which a link says that it counts the present steps.
pub const NEW_STEPS: (&str, &str) = ("steps", "2");

/// A value in a link that its key does not take.
#[derive(Clone, Debug, PartialEq)]
pub struct UnknownValue {
    key: &'static str,
    value: String,
    expected: Expected,
}

impl std::fmt::Display for UnknownValue {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        const MOST_CITED: usize = 40;
        let cited = abridged(&self.value, MOST_CITED);
        write!(
            out,
            "This link has “{}={cited}”, but {} takes {}.",
            self.key, self.key, self.expected.0
        )
    }
}

impl Place {
    /// A view with its default options and no texts.
    pub fn new(route: Route) -> Place {
        let (texts, settings, views) = Default::default();
        Place { route, texts, settings, views, has_released_step: false }
    }

    /// Unknown keys are ignored. An option whose value is unknown gets its default, and is
    /// reported.
    pub fn read(link: &Link) -> (Place, Vec<UnknownValue>) {
        let mut place = Place::new(Route::from_key(link.route()).unwrap_or(Route::HOME));
        for &key in TextKey::ALL {
            if let Some(text) = link.get(key.key()) {
                place.texts.set(key, text);
            }
        }
        let mut unknown = read_options(&mut place.settings, link, Scope::Viewpoint);
        for &route in Route::ALL {
            // A key like `show` is the current view's alone.
            let shortest = if route == place.route { Scope::Viewpoint } else { Scope::Problem };
            unknown.extend(read_options(place.views.get_mut(route), link, shortest));
        }
        place.has_released_step = place.has_new_step() && link.get(NEW_STEPS.0).is_none();
        (place, unknown)
    }

    pub fn link(&self) -> Link {
        let mut link = Link::new(self.route.key());
        for (key, text) in self.texts.iter() {
            link.set(key.key(), text);
        }
        // Even step 0 is written, as the key that people most often change by hand.
        link.set("step", &self.settings.step.write());
        if self.has_new_step() && !self.has_released_step {
            link.set(NEW_STEPS.0, NEW_STEPS.1);
        }
        for entry in self.entries() {
            if let Some(value) = entry.value {
                link.set(entry.key, &value);
            }
        }
        link
    }

    fn has_new_step(&self) -> bool {
        self.view().has_new_steps()
            && !self.settings.is_practice
            && self.settings.step != Step::At(0)
    }

    /// Every option, shared or of any view.
    pub fn entries(&self) -> Vec<Entry> {
        let mut entries = self.settings.entries();
        for &route in Route::ALL {
            entries.extend(self.views.get(route).entries());
        }
        entries
    }

    pub fn route(&self) -> Route {
        self.route
    }

    pub fn view(&self) -> &dyn View {
        self.views.get(self.route)
    }

    pub fn view_mut(&mut self) -> &mut dyn View {
        self.views.get_mut(self.route)
    }

    pub fn view_of(&self, route: Route) -> &dyn View {
        self.views.get(route)
    }

    pub fn inputs(&self) -> Vec<Input> {
        self.view().inputs(&self.settings, &self.texts)
    }

    pub(crate) fn shows(&self, key: TextKey) -> bool {
        self.inputs().iter().any(|input| input.key == key)
    }

    /// Whether it asks for answers that can be marked.
    pub fn is_problem(&self) -> bool {
        self.view().is_exercise() || self.settings.is_practice && self.view().has_practice()
    }

    /// Whether both work on the same inputs in the same way, whatever is answered or selected.
    pub fn is_same_task(&self, other: &Place) -> bool {
        let lasting = |place: &Place| {
            let mut entries = place.entries();
            entries.retain(|entry| matches!(entry.scope, Scope::Visit | Scope::Problem));
            entries
        };
        let is_answer = |key: TextKey| self.view().is_exercise() && self.shows(key);
        let is_same =
            |&key: &TextKey| is_answer(key) || self.texts.get(key) == other.texts.get(key);
        self.route == other.route
            && TextKey::ALL.iter().all(is_same)
            && lasting(self) == lasting(other)
    }

    /// Whether both are steps of one trace.
    pub fn is_same_trace(&self, other: &Place) -> bool {
        let lasting = |place: &Place| {
            let mut entries = place.entries();
            entries.retain(|entry| entry.scope > Scope::Viewpoint);
            entries
        };
        self.route == other.route && self.texts == other.texts && lasting(self) == lasting(other)
    }

    /// Takes over the view, its inputs and its options from `work`. How the page is displayed stays
    /// as it is.
    pub(crate) fn resume(&mut self, work: &Place) {
        self.forget(Scope::Visit);
        self.route = work.route;
        let Settings { first, is_presenting, is_embedded, empty_word, .. } = self.settings;
        self.settings =
            Settings { is_presenting, is_embedded, empty_word, ..work.settings.clone() };
        if work.settings.is_practice {
            self.settings.first = first;
        }
        self.views.take(&work.views, work.route);
        for (key, text) in work.texts.iter().filter(|&(key, _)| work.needs(key)) {
            self.texts.set(key, text);
        }
    }

    pub fn needs(&self, key: TextKey) -> bool {
        self.shows(key) || self.view().fixed_texts().contains(&key)
    }

    /// With only the texts that the view shows: a link must not carry what its sender does not see.
    pub fn for_sharing(&self) -> Place {
        let mut shared = self.clone();
        for &key in TextKey::ALL {
            if !self.needs(key) {
                shared.texts.remove(key);
            }
        }
        for &route in Route::ALL {
            shared.views.get_mut(route).conceal();
        }
        shared.in_full_page()
    }

    /// Neither presented nor embedded.
    pub fn in_full_page(mut self) -> Place {
        (self.settings.is_presenting, self.settings.is_embedded) = (false, false);
        self
    }

    /// Fails if a typed value cannot be read.
    pub fn change(&mut self, change: &Change) -> Result<(), Expected> {
        self.has_released_step &= !matches!(
            change,
            Change::Go(_) | Change::Forget(_) | Change::Setting(Setting::Step(_))
        );
        match change {
            Change::Go(route) => {
                self.forget(Scope::Visit);
                self.route = *route;
            }
            Change::Forget(scope) => self.forget(*scope),
            Change::Text(key, text) => self.texts.set(*key, text),
            Change::RemoveText(key) => self.texts.remove(*key),
            Change::Setting(setting) => self.settings.assign(setting.clone()),
            Change::Option(option) => self.assign(option, None)?,
            Change::TypedOption(option, text) => self.assign(option, Some(text))?,
            Change::Answer(question, text) => self.settings.answers.set(*question, text),
            Change::Unsent(field, text) => self.settings.unsent.set(field, text.as_deref()),
            // Only the state knows what came before.
            Change::Undo | Change::Resume(_) => {}
        }
        Ok(())
    }

    fn assign(&mut self, option: &Packed, typed: Option<&str>) -> Result<(), Expected> {
        let view = self.views.get_mut(option.route);
        view.assign_packed(&option.bytes, typed)?;
        // A click on the frame of a view that has just been left must not put that view's `show`
        // into the link.
        if option.route != self.route {
            view.forget(Scope::Visit);
        }
        Ok(())
    }

    fn forget(&mut self, longest: Scope) {
        self.settings.forget(longest);
        for &route in Route::ALL {
            self.views.get_mut(route).forget(longest);
        }
    }

    pub(crate) fn context<'a>(&'a self, target: Option<Target>, cache: &'a Cache) -> Context<'a> {
        Context { texts: &self.texts, settings: &self.settings, target, cache }
    }

    /// What the page shows here, with the pointer on `target`.
    pub fn frame(&self, target: Option<Target>, cache: &Cache) -> Outcome {
        let cx = self.context(target, cache);
        let mut frame = if self.settings.is_on_sheet {
            self.guarded_frame(&cx)?
        } else {
            self.view().frame(&cx)?
        };
        givens::add(&mut frame, self.view(), &cx);
        frame.tally = Tally::new(&frame.marks, &self.settings.missed);
        if self.settings.is_presenting {
            number_keys::assign(&mut frame);
        }
        frame.menus.push(self.display_menu());
        Ok(frame)
    }

    /// For a problem with points: it gives no answer away unasked.
    fn guarded_frame(&self, cx: &Context) -> Outcome {
        let (mut frame, forfeited) = (self.view().frame(cx)?, &self.settings.forfeited);
        let is_open = |&question: &usize| {
            frame.marks[question].credit != Credit::Right && !forfeited.contains(&question)
        };
        let first_open =
            (0..frame.marks.len()).find(is_open).filter(|_| !self.view().has_free_order());
        let reach = first_open.map(|question| question as u64);
        if let Some(step) = reach.filter(|&step| step < frame.step) {
            let settings = Settings { step: Step::At(step), ..self.settings.clone() };
            frame = self.view().frame(&Context { settings: &settings, ..*cx })?;
        }
        if forfeited.contains(&(frame.step as usize)) {
            frame.sentence.push(" Its answer was shown, so this question gets no points.");
        }
        marks::forfeit(&mut frame.marks, forfeited);
        Ok(Frame { reach, onward: None, ..frame })
    }

    /// The frame once any search has ended.
    pub fn settled_frame(&self, cache: &Cache) -> Outcome {
        loop {
            let frame = self.frame(None, cache)?;
            if frame.search.is_none() {
                return Ok(frame);
            }
        }
    }

    fn display_menu(&self) -> Menu {
        let mut items = vec![Item::heading("The empty word")];
        for &sign in EmptySign::VARIANTS {
            // As a terminal, so that the ε is not itself replaced.
            let label = Text::terminal(sign.label());
            let choose = Action::set(Setting::EmptyWord(sign));
            items.push(Item::new(label, sign == self.settings.empty_word, choose));
        }
        Menu { title: "Display".into(), items }
    }
}

fn read_options(options: &mut dyn OptionSet, link: &Link, shortest: Scope) -> Vec<UnknownValue> {
    let mut unknown = Vec::new();
    for Entry { key, scope, .. } in options.entries() {
        if scope >= shortest
            && let Some(value) = link.get(key)
            && let Err(expected) = options.read(key, value)
        {
            unknown.push(UnknownValue { key, value: value.to_owned(), expected });
        }
    }
    unknown
}

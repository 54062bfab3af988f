//! Makes the frame of a place: all that the page shows at one step. The open view makes most of it,
//! and what all views have in common is added here.

use super::model::Place;
use crate::cache::Cache;
use crate::frame::interaction::Target;
use crate::frame::marks::{self, Credit, Tally};
use crate::frame::number_keys;
use crate::frame::refusal::Outcome;
use crate::frame::{Frame, Item, Menu};
use crate::inputs::action::Action;
use crate::inputs::options::Choice;
use crate::inputs::settings::{EmptySign, Setting, Settings, Step};
use crate::views::common::givens;
use crate::views::interface::Context;
use cflab_core::text::Text;
use strum::VariantArray;

impl Place {
    pub(crate) fn context<'a>(&'a self, target: Option<Target>, cache: &'a Cache) -> Context<'a> {
        Context { texts: &self.texts, settings: &self.settings, target, cache }
    }

    /// What the page shows here, with the pointer on `target`.
    pub fn frame(&self, target: Option<Target>, cache: &Cache) -> Outcome {
        let cx = self.context(target, cache);
        let mut frame = if self.settings.is_on_sheet {
            self.frame_on_sheet(&cx)?
        } else {
            self.view().frame(&cx)?
        };
        // The cards that show the problem's inputs.
        givens::add(&mut frame, self.view(), &cx);
        frame.tally = Tally::new(&frame.marks, &self.settings.missed);
        if self.settings.is_presenting {
            number_keys::assign(&mut frame);
        }
        frame.menus.push(self.display_menu());
        Ok(frame)
    }

    /// The frame once any search that the view runs in the background has ended.
    pub fn settled_frame(&self, cache: &Cache) -> Outcome {
        // The cache keeps a search, and each frame takes it further.
        loop {
            let frame = self.frame(None, cache)?;
            if frame.search.is_none() {
                return Ok(frame);
            }
        }
    }

    /// The view's frame for a problem with points. It does not go past the first open question, and
    /// a question whose answer the student has asked to see gets no points.
    fn frame_on_sheet(&self, cx: &Context) -> Outcome {
        let mut frame = self.view().frame(cx)?;
        let last_allowed = self.last_allowed_step(&frame);
        if let Some(allowed) = last_allowed
            && allowed < frame.step
        {
            let settings = Settings { step: Step::At(allowed), ..self.settings.clone() };
            frame = self.view().frame(&Context { settings: &settings, ..*cx })?;
        }

        let forfeited = &self.settings.forfeited;
        if forfeited.contains(&(frame.step as usize)) {
            frame.sentence.push(" Its answer was shown, so this question gets no points.");
        }
        marks::forfeit(&mut frame.marks, forfeited);
        // Without `onward`, Next does not make a choice for the student.
        Ok(Frame { reach: last_allowed, onward: None, ..frame })
    }

    /// The step of the first question that is neither answered rightly nor given up, as any later
    /// step would show its answer. `None` if all steps are allowed.
    fn last_allowed_step(&self, frame: &Frame) -> Option<u64> {
        if self.view().has_free_order() {
            return None;
        }
        for (question, marked) in frame.marks.iter().enumerate() {
            if marked.credit != Credit::Right && !self.settings.forfeited.contains(&question) {
                return Some(question as u64);
            }
        }
        None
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

//! Makes the frame of a place: all that the page shows at one step. The open view makes most of it,
//! and what all views have in common is added here.

use super::model::Place;
use crate::cache::Cache;
use crate::frame::interaction::Target;
use crate::frame::number_keys;
use crate::frame::refusal::Outcome;
use crate::frame::{Frame, Item, Menu};
use crate::inputs::action::Action;
use crate::inputs::options::Choice;
use crate::inputs::settings::{EmptySign, Setting, Step};
use crate::views::common::givens;
use crate::views::interface::Context;
use cflab_core::text::Text;
use cflab_problems::Tally;
use strum::VariantArray;

/// How far the student has come with a problem.
#[derive(Default)]
struct Progress {
    tally: Tally,
    /// The last step that may be opened, if not all may.
    reach: Option<u64>,
}

impl Place {
    pub(crate) fn context<'a>(&'a self, target: Option<Target>, cache: &'a Cache) -> Context<'a> {
        Context { texts: &self.texts, settings: &self.settings, target, cache }
    }

    /// What the page shows here, with the pointer on `target`.
    pub fn frame(&self, target: Option<Target>, cache: &Cache) -> Outcome {
        let cx = self.context(target, cache);
        let mut frame =
            if self.is_problem() { self.problem_frame(&cx)? } else { self.view().frame(&cx)? };
        // The cards that show the problem's inputs.
        givens::add(&mut frame, self.view(), &cx);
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

    /// The view's frame of a problem, with the tally. If it counts for points, the frame is not
    /// past the first open question.
    fn problem_frame(&self, cx: &Context) -> Outcome {
        let Progress { tally, reach } = self.progress(cx.cache).unwrap_or_default();
        let mut settings = self.settings.clone();
        if let Some(reach) = reach {
            settings.step = Step::At(settings.step.within(reach));
        }
        let mut frame = self.view().frame(&Context { settings: &settings, ..*cx })?;
        if settings.is_on_sheet {
            if settings.forfeited.contains(&(frame.step as usize)) {
                frame.sentence.push(" Its answer was shown, so this question gets no points.");
            }
            // Without `onward`, Next does not make a choice for the student.
            frame.onward = None;
        }
        Ok(Frame { tally, reach, ..frame })
    }

    /// `None` if the problem cannot be posed or marked. The view then says why, and offers ways
    /// out.
    fn progress(&self, cache: &Cache) -> Option<Progress> {
        let problem = self.problem(cache).ok()?;
        let attempt = self.attempt();
        let marks = problem.mark(&attempt).ok()?;
        let reach = problem.reach(&attempt, &marks).map(|question| question as u64);
        Some(Progress { tally: marks.tally, reach })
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

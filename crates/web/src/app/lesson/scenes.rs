//! The live scene, the stills of the others, and the way from slide to slide.

use crate::app::model::{App, Origin, Unwritten};
use crate::app::visit::{Live, Reveal};
use crate::browser::keys::Key;
use crate::screen::{all_within, find, fit_slide};
use crate::worker::{Event, Reply};
use cflab_lessons::link::Mode;
use cflab_lessons::slides::still::Still;
use cflab_lessons::work::Work;
use cflab_views::inputs::action::Action;
use cflab_views::inputs::settings::{Setting, Step};
use cflab_views::session::place::Place;
use cflab_views::session::state::State;
use std::rc::Rc;
use web_sys::{Element, ScrollIntoViewOptions, ScrollLogicalPosition};

impl App {
    /// Nothing of one scene may stand in for the next.
    pub(super) fn clear_stage(&mut self) {
        self.pending.clear();
        self.nearby.clear();
        self.playback.pause();
        self.screen.motion.stop();
        (self.frame, self.frame_route, self.frame_request) = (Rc::default(), None, None);
        (self.refusal, self.target) = (None, None);
        (self.is_frame_fresh, self.shows_verdict, self.is_input_open) = (false, false, false);
    }

    /// Tells a scene how it is shown.
    pub(in crate::app) fn scene_layout(&self) -> Action {
        let is_presenting = self.is_presenting();
        Action::set(Setting::Present(is_presenting))
            .with(Setting::Embed(!is_presenting && !self.is_narrow))
    }

    /// Without a `step`, it opens at its own.
    pub(super) fn open_scene(&mut self, scene: Option<usize>, step: Option<Step>) {
        self.clear_stage();
        let Some(visit) = &mut self.visit else { return };
        visit.live = None;
        let Some(at) = scene else { return };
        let scene = &visit.lesson.scenes[at];
        let place = if visit.keeps_work(scene) { &visit.scenes[at].place } else { &scene.place };
        let first_action;
        (self.state, first_action) = State::open(place.clone());
        visit.live = Some(Live {
            scene: at,
            origin: self.state.place().clone(),
            is_altered: false,
            step: place.settings.step,
        });
        let mut shown = self.scene_layout();
        if let Some(step) = step {
            shown = shown.with(Setting::Step(step));
        }
        if let Some(action) = first_action {
            self.act(action, Origin::Link);
        }
        self.act(shown, Origin::Lesson);
    }

    /// To be called after each action in the live scene.
    pub(in crate::app) fn follow_scene(&mut self, origin: Origin) {
        let (Some(visit), place) = (&mut self.visit, self.state.place()) else { return };
        let Some(live) = &mut visit.live else { return };
        let at = live.scene;
        live.is_altered |= origin != Origin::Link && !live.origin.is_same_task(place);
        if !live.is_altered {
            live.step = place.settings.step;
        }
        match origin {
            Origin::Link => live.origin = place.clone(),
            Origin::Lesson => {}
            _ => {
                visit.slide = visit.slide_of(at);
                let is_kept = visit.keeps_work(&visit.lesson.scenes[at]) && visit.is_as_set();
                if is_kept && !visit.keep_work(at, Work::of(place)) {
                    self.warn_of_storage(true);
                }
            }
        }
        self.record(Unwritten::default());
    }

    /// To be called with each new frame.
    pub(in crate::app) fn follow_tally(&mut self) {
        if let Some(visit) = &mut self.visit
            && let Some(live) = &visit.live
            && self.is_frame_fresh
            && visit.is_as_set()
        {
            visit.scenes[live.scene].tally = self.frame.tally;
        }
    }

    /// Returns whether the page must be drawn again.
    pub(in crate::app) fn take_still(&mut self, event: &Event, place: &Place) -> bool {
        let still = Rc::new(match event {
            Event::Reply(Reply::Still(still)) => still.clone(),
            Event::Crashed => {
                self.ask_for_frame();
                Still::failed("CFLab failed on this input, perhaps for lack of memory.".to_owned())
            }
            _ => return false,
        });
        let scenes = self.visit.iter_mut().flat_map(|visit| &mut visit.scenes);
        for resting in scenes.filter(|resting| resting.place == *place) {
            (resting.still, resting.is_fresh, resting.tally) =
                (Some(still.clone()), true, still.tally);
        }
        true
    }

    pub(super) fn activate(&mut self, scene: usize) {
        let Some(visit) = &mut self.visit else { return };
        visit.slide = visit.slide_of(scene);
        visit.reveal = Some(Reveal::Near(visit.lesson.scenes[scene].line));
        self.open_scene(Some(scene), None);
        // So the keys go to it. An answer box takes the focus itself.
        self.focus_wanted =
            Some(if self.place().view().is_exercise() { ".live textarea" } else { ".live" });
    }

    /// Coming from a later slide, a scene is at its end.
    pub(super) fn go_to_slide(&mut self, slide: usize, is_backwards: bool) {
        let Some(visit) = &mut self.visit else { return };
        visit.slide = slide;
        let scene = visit.slides[slide].scene;
        if visit.is_presenting {
            let step = scene.filter(|_| is_backwards).map(|at| visit.lesson.scenes[at].until);
            self.open_scene(scene, step);
        } else {
            visit.reveal = Some(Reveal::Line(visit.slides[slide].line));
        }
        self.record(Unwritten::default());
    }

    /// In Present, at either end of a scene and on text. Returns whether that is all that the key
    /// does.
    pub(in crate::app) fn turn_slide(&mut self, key: Key) -> bool {
        let Some(visit) = self.visit.as_ref().filter(|visit| visit.is_presenting) else {
            return false;
        };
        let (slide, last_slide, is_text) = (visit.slide, visit.slides.len() - 1, !self.has_stage());
        let is_loading = !is_text && !self.is_frame_fresh && self.client.is_busy();
        let (step, last) = self.position();
        let is_without_steps = is_text || self.refusal.is_some();
        let has_choice = self.frame.onward.is_some()
            && visit.live_scene().is_some_and(|own| own.until == Step::End);
        let next = match key {
            // Only its frame tells whether the scene is over.
            Key::Forward if is_loading || has_choice && self.client.is_busy() => {
                self.waiting_keys += 1;
                return true;
            }
            Key::Forward | Key::NextPhase if is_without_steps || step == last && !has_choice => {
                slide + 1
            }
            Key::Back | Key::PreviousPhase
                if is_without_steps
                    || is_loading
                    || step == self.bounds(step, self.frame.last_step()).0 =>
            {
                slide.saturating_sub(1)
            }
            Key::Play if is_text => slide + 1,
            Key::First if is_text => 0,
            Key::Last if is_text => last_slide,
            _ => return false,
        };
        if next.min(last_slide) != slide {
            self.go_to_slide(next, matches!(key, Key::Back | Key::PreviousPhase));
        }
        true
    }

    /// It begins at the slide that was last looked at, and the page returns to the one that it ends
    /// at.
    pub(in crate::app) fn present_lesson(&mut self, is_presenting: bool) {
        let Some(visit) = &mut self.visit else { return };
        visit.is_presenting = is_presenting;
        let slide = &visit.slides[visit.slide];
        visit.reveal = (!is_presenting).then_some(Reveal::Line(slide.line));
        let scene = slide.scene.filter(|_| is_presenting || visit.mode != Mode::Mark);
        let goes_on = visit.live.as_ref().is_some_and(|live| Some(live.scene) == scene);
        if goes_on && !self.place().is_problem() {
            self.act(self.scene_layout(), Origin::Lesson);
        } else {
            self.open_scene(scene, None);
        }
        self.record(Unwritten::default());
    }

    /// To be called once the page is drawn.
    pub(in crate::app) fn follow_lesson(&mut self) {
        let Some(visit) = &mut self.visit else { return };
        fit_slide();
        let (line, position) = match visit.reveal {
            None => return,
            Some(Reveal::Top) => {
                visit.reveal = None;
                return gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
            }
            Some(Reveal::Line(line)) => (line, ScrollLogicalPosition::Start),
            Some(Reveal::Near(line)) => (line, ScrollLogicalPosition::Nearest),
        };
        let is_reached = |block: &Element| {
            block.get_attribute("data-line").and_then(|own| own.parse().ok()) <= Some(line)
        };
        if let Some(block) = find("article")
            .and_then(|page| all_within(&page, "[data-line]").into_iter().rfind(is_reached))
        {
            let options = ScrollIntoViewOptions::new();
            options.set_block(position);
            block.scroll_into_view_with_scroll_into_view_options(&options);
        }
        // Until its frame has come, a scene on a phone does not have its height.
        if !self.client.is_busy() {
            visit.reveal = None;
        }
    }
}

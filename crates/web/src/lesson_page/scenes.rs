//! The live scene, and the stills of the others.

use super::model::{LessonPage, Live, Reveal};
use crate::stage::{Origin, Role, Stage};
use cflab_lessons::Scene;
use cflab_lessons::link::Mode;
use cflab_lessons::slides::still::Still;
use cflab_lessons::work::Work;
use cflab_views::inputs::action::Action;
use cflab_views::inputs::settings::{Setting, Step};
use cflab_views::session::place::Place;
use std::rc::Rc;

impl LessonPage {
    /// Makes this scene the live one, or none. Without a `step`, it opens at its own.
    pub(super) fn open_scene(
        &mut self,
        number: Option<usize>,
        step: Option<Step>,
        stage: &mut Stage,
    ) {
        let Some(number) = number else {
            return self.close_scene(stage);
        };
        let scene = &self.lesson().scenes[number];
        let place = if self.keeps_work(scene) { &self.resting[number].place } else { &scene.place };
        stage.open_scene(place.clone());
        self.live = Some(Live {
            scene: number,
            as_set: stage.place().clone(),
            is_altered: false,
            step: place.settings.step,
            work: Work::of(stage.place()),
        });
        self.limit_steps(stage);
        let mut opening = self.scene_layout(stage);
        if let Some(step) = step {
            opening = opening.with(Setting::Step(step));
        }
        stage.enqueue(opening, Origin::Lesson);
    }

    pub(super) fn close_scene(&mut self, stage: &mut Stage) {
        self.live = None;
        stage.vacate();
    }

    /// The user has clicked a still.
    pub(super) fn activate(&mut self, number: usize, stage: &mut Stage) {
        self.reveal = Some(Reveal::Near(self.lesson().scenes[number].line));
        self.slide = self.document.slide_of(number);
        self.open_scene(Some(number), None, stage);
        // So the keys go to it. An answer box takes the focus itself.
        let is_exercise = stage.place().view().is_exercise();
        stage.attention.focus_wanted = Some(if is_exercise { ".live textarea" } else { ".live" });
    }

    /// Takes back the changes to the live scene's inputs.
    pub(super) fn restore_scene(&mut self, stage: &mut Stage) {
        if let Some(live) = &self.live {
            self.open_scene(Some(live.scene), Some(live.step), stage);
        }
    }

    /// The action that tells a scene how it is shown.
    pub fn scene_layout(&self, stage: &Stage) -> Action {
        let is_embedded = !self.is_presenting && !stage.is_narrow();
        Action::set(Setting::Present(self.is_presenting)).with(Setting::Embed(is_embedded))
    }

    /// In Present, a problem without points is for the class, so it begins afresh and nothing of it
    /// is kept.
    pub(super) fn keeps_work(&self, scene: &Scene) -> bool {
        scene.place.is_problem() && (scene.has_points() || !self.is_presenting)
    }

    /// Keeps the keys to the steps that the lesson has chosen. A problem has all of its steps, and
    /// so has a scene whose input is changed.
    fn limit_steps(&self, stage: &mut Stage) {
        let Some(live) = &self.live else { return };
        stage.role = if live.is_altered || stage.place().is_problem() {
            Role::Scene(None)
        } else {
            let scene = &self.lesson().scenes[live.scene];
            Role::Scene(Some(scene.steps(live.as_set.settings.step)))
        };
    }

    /// To be called after each action on the stage.
    pub fn follow_action(&mut self, origin: Origin, stage: &mut Stage) {
        let Some(live) = &mut self.live else { return };
        let place = stage.place();
        if origin == Origin::Link {
            live.as_set = place.clone();
        } else if !live.as_set.is_same_task(place) {
            live.is_altered = true;
        }
        if !live.is_altered {
            live.step = place.settings.step;
        }
        let before = std::mem::replace(&mut live.work, Work::of(place));
        let is_by_user = !matches!(origin, Origin::Link | Origin::Lesson);
        if is_by_user {
            let number = live.scene;
            self.slide = self.document.slide_of(number);
            if self.keeps_work(&self.lesson().scenes[number]) && !self.is_scene_altered() {
                self.keep_work(number, before.as_ref(), stage);
            }
        }
        self.limit_steps(stage);
    }

    /// The live scene's points follow the frame on the stage.
    pub fn follow_tally(&mut self, stage: &Stage) {
        if let Some(live) = &self.live
            && !live.is_altered
            && stage.is_frame_fresh()
            && !stage.is_refused()
        {
            self.resting[live.scene].tally = stage.frame().tally;
        }
    }

    /// The place of the first scene whose still is on the page and out of date. Handing in needs
    /// that of the live scene too, whose frame may be late or of a changed input.
    pub fn wanted_still(&self, is_handing_in: bool) -> Option<&Place> {
        if self.is_presenting || self.mode == Mode::Mark {
            return None;
        }
        for (number, resting) in self.resting.iter().enumerate() {
            if !resting.is_fresh && (is_handing_in || !self.is_live(number)) {
                return Some(&resting.place);
            }
        }
        None
    }

    /// `still` is what the worker made of `place`.
    pub fn take_still(&mut self, still: Still, place: &Place) {
        let still = Rc::new(still);
        for resting in &mut self.resting {
            if resting.place == *place {
                resting.still = Some(still.clone());
                resting.is_fresh = true;
                resting.tally = still.tally;
            }
        }
    }
}

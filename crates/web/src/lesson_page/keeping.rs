//! Keeps the scenes on the page equal to the answers that are stored.

use super::answers::Answers;
use super::model::LessonPage;
use crate::recorder::Unwritten;
use crate::stage::Stage;
use cflab_lessons::keeping::has_same_answers;
use cflab_lessons::work::{Work, Works};

impl LessonPage {
    /// Whether only the address holds some of the answers.
    pub fn has_unsaved_answers(&self) -> bool {
        self.answers.are_unsaved()
    }

    /// Stores what the user's last action has changed in the live scene, which had `before`.
    pub(super) fn keep_work(&mut self, number: usize, before: Option<&Work>, stage: &mut Stage) {
        let after = Work::of(stage.place());
        if has_same_answers(before, after.as_ref()) {
            return;
        }
        let earlier = self.answers.works().clone();
        // What the author's link has filled in becomes the student's with their first change.
        let before = if earlier.contains_key(&number) { before } else { None };
        self.answers.record(number, before, after.as_ref());
        self.show_answers(&earlier, stage);
    }

    /// Takes up what other tabs have stored. Returns whether the address is now out of date.
    pub fn follow_storage(&mut self, stage: &mut Stage) -> bool {
        let in_address = self.answers.in_address();
        self.change_answers(stage, |_| {});
        self.answers.in_address() != in_address
    }

    /// Returns what the address now lacks.
    pub(super) fn change_answers(
        &mut self,
        stage: &mut Stage,
        change: impl FnOnce(&mut Answers),
    ) -> Option<Unwritten> {
        let earlier = self.answers.works().clone();
        change(&mut self.answers);
        self.answers.follow();
        self.show_answers(&earlier, stage);
        Some(Unwritten::ADDRESS)
    }

    /// Renews the scenes whose work is no longer as in `earlier`.
    fn show_answers(&mut self, earlier: &Works, stage: &mut Stage) {
        let works = self.answers.works();
        for (number, scene) in self.document.lesson.scenes.iter().enumerate() {
            if works.get(&number) != earlier.get(&number) {
                self.resting[number].place = scene.with_work(works.get(&number));
                self.resting[number].is_fresh = false;
            }
        }
        let Some(live) = &self.live else { return };
        let work = works.get(&live.scene);
        let is_behind = !has_same_answers(work, earlier.get(&live.scene))
            && !has_same_answers(work, live.work.as_ref());
        if is_behind && !live.is_altered && self.keeps_work(&self.lesson().scenes[live.scene]) {
            self.open_scene(Some(live.scene), None, stage);
        }
    }
}

//! The student's name and work on the problems of a lesson, and where they are kept.

use crate::browser::storage;
use cflab_lessons::link::{LessonLink, tidy_name};
use cflab_lessons::work::{Work, Works};
use cflab_lessons::{Lesson, Scene};

pub struct Answers {
    pub student: String,
    pub works: Works,
    /// The work came with the link, or the browser cannot store it.
    pub is_in_address: bool,
    /// The link was a hand-in. Its sheet is the student's copy, which must not be marked against.
    pub is_hand_in: bool,
}

impl Answers {
    /// From the name and the work that a link carries, which may both be empty.
    pub fn new(student: String, works: Works) -> Answers {
        let is_hand_in = !student.is_empty();
        Answers {
            student: if is_hand_in { student } else { storage::student() },
            is_in_address: is_hand_in || !works.is_empty(),
            works,
            is_hand_in,
        }
    }

    /// Takes the stored work on this lesson's problems, unless the address has the work.
    pub fn load(&mut self, lesson: &Lesson) {
        if self.is_in_address {
            return;
        }
        self.works.clear();
        for (number, scene) in lesson.scenes.iter().enumerate() {
            if scene.place.is_problem()
                && let Some(work) = storage::work(scene)
            {
                self.works.insert(number, work);
            }
        }
    }

    /// Replaces the work on the scene with this number. Returns false if the browser could not
    /// store it.
    pub fn keep(&mut self, number: usize, scene: &Scene, work: Option<Work>) -> bool {
        // A hand-in may be somebody else's, and must not replace the answers of whoever looks at
        // it.
        let is_saved = self.is_hand_in || storage::save_work(scene, work.as_ref());
        self.is_in_address |= !is_saved;
        match work {
            Some(work) => self.works.insert(number, work),
            None => self.works.remove(&number),
        };
        is_saved
    }

    pub fn rename(&mut self, student: String) {
        if !self.is_hand_in {
            storage::save_student(&student);
        }
        self.student = student;
    }

    /// The sheet with the name, and the work on the problems that have points.
    pub fn hand_in(&self, lesson: &Lesson) -> LessonLink {
        let mut works = self.works.clone();
        works.retain(|&number, _| lesson.scenes.get(number).is_some_and(Scene::has_points));
        LessonLink { student: tidy_name(&self.student), works, ..LessonLink::of(&lesson.text) }
    }
}

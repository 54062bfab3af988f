//! Tells whether one sheet is a corrected version of another, and which problem became which.

use crate::lesson::Lesson;
use cflab_problems::{Identity, Likeness};

/// What is compared of a sheet.
#[derive(Clone, Debug, Default)]
pub(super) struct Outline {
    pub title: String,
    pub problems: Vec<Posed>,
}

/// A problem at its place in a sheet.
#[derive(Clone, Debug)]
pub(super) struct Posed {
    /// Its index among the scenes.
    pub scene: usize,
    pub has_points: bool,
    identity: Identity,
    heading: String,
    /// The words between the scene before it and itself, which may be where its task is stated.
    passage: String,
}

impl Outline {
    pub fn of(lesson: &Lesson) -> Outline {
        let lines: Vec<&str> = lesson.text.lines().collect();
        let mut problems = Vec::new();
        let mut passage_start = 0;
        for (index, scene) in lesson.scenes.iter().enumerate() {
            let passage = lines.get(passage_start..scene.line.saturating_sub(1));
            passage_start = scene.line;
            if scene.place.is_problem() {
                let words =
                    passage.unwrap_or_default().iter().flat_map(|line| line.split_whitespace());
                problems.push(Posed {
                    scene: index,
                    has_points: scene.has_points(),
                    identity: scene.place.identity(),
                    heading: scene.title.clone(),
                    passage: words.collect::<Vec<&str>>().join(" "),
                });
            }
        }
        Outline { title: lesson.title(), problems }
    }
}

/// A problem of an earlier sheet that may have become one of the present sheet. Both are given by
/// the index of their scene.
pub(super) struct Succession {
    pub earlier: usize,
    pub present: usize,
    /// Its answers may be carried over without asking.
    pub is_evident: bool,
}

struct Pair<'a> {
    earlier: &'a Posed,
    present: &'a Posed,
    likeness: Likeness,
    /// Another problem would have fitted as well.
    is_guess: bool,
}

impl Pair<'_> {
    fn has_same_passage(&self) -> bool {
        self.earlier.passage == self.present.passage
    }
}

/// With `is_same_draft`, it is known that the author has edited the one into the other.
pub(super) fn successions(
    earlier: &Outline,
    present: &Outline,
    is_same_draft: bool,
) -> Vec<Succession> {
    let pairs = pairs(earlier, present);
    let is_version = is_same_draft || is_evident_version(earlier, present, &pairs);
    let mut successions = Vec::new();
    for pair in pairs {
        // A task like “Give a grammar” comes back every week, and ties no two sheets together.
        let has_other_givens = pair.likeness == Likeness::OtherGivens;
        if has_other_givens && !is_version && earlier.title != present.title {
            continue;
        }
        let is_same_problem = match pair.likeness {
            Likeness::Same => true,
            Likeness::Reworded => !pair.is_guess,
            // Only the hidden reference has changed, and nothing that the student reads.
            _ => !pair.is_guess && pair.has_same_passage(),
        };
        successions.push(Succession {
            earlier: pair.earlier.scene,
            present: pair.present.scene,
            is_evident: is_version && is_same_problem,
        });
    }
    successions
}

fn is_evident_version(earlier: &Outline, present: &Outline, pairs: &[Pair]) -> bool {
    let count = earlier.problems.len().max(present.problems.len());
    let unchanged = pairs.iter().filter(|pair| pair.likeness == Likeness::Same).count();
    if earlier.title != present.title {
        return unchanged == count && count > 1;
    }
    let has_same_text = pairs.len() == count && pairs.iter().all(Pair::has_same_passage);
    2 * unchanged > count || (2 * unchanged == count && has_same_text)
}

/// Each problem is in at most one pair. The closest pairs are made first, so that a problem which
/// is only similar cannot take another's partner away.
fn pairs<'a>(earlier: &'a Outline, present: &'a Outline) -> Vec<Pair<'a>> {
    let surroundings: [fn(&Posed, &Posed) -> bool; 3] = [
        |first, second| first.passage == second.passage,
        |first, second| first.heading == second.heading,
        |_, _| true,
    ];
    let mut free_earlier: Vec<&Posed> = earlier.problems.iter().collect();
    let mut free_present: Vec<&Posed> = present.problems.iter().collect();
    let mut pairs = Vec::new();
    for likeness in [Likeness::Same, Likeness::Reworded, Likeness::OtherGivens] {
        for is_in_same_place in surroundings {
            let fits = |first: &Posed, second: &Posed| {
                first.identity.likeness(&second.identity) == likeness
                    && is_in_same_place(first, second)
            };
            let all_earlier = free_earlier.clone();
            let all_present = std::mem::take(&mut free_present);
            for &present in &all_present {
                let Some(position) = free_earlier.iter().position(|old| fits(old, present)) else {
                    free_present.push(present);
                    continue;
                };
                let earlier = free_earlier.remove(position);
                let is_guess = all_earlier.iter().filter(|old| fits(old, present)).count() > 1
                    || all_present.iter().filter(|new| fits(earlier, new)).count() > 1;
                pairs.push(Pair { earlier, present, likeness, is_guess });
            }
        }
    }
    pairs
}

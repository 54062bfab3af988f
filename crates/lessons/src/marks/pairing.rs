//! Finds the teacher's problems in a student's copy of the sheet, which may be an earlier or a
//! later version.
//!
//! Problems are compared by their identities: strings that sum up what is asked. An exercise has up
//! to two, for its task and its reference solution, so it is still found if one was corrected.

use crate::lesson::Lesson;

/// For each of the teacher's problems, the index of the student's scene that poses it.
pub type Pairing = Vec<Option<usize>>;

pub struct Pairer {
    /// The identities of each of the teacher's problems.
    problems: Vec<Vec<String>>,
    /// Most students have the same sheet, so the last one is remembered.
    last_sheet: Option<PairedSheet>,
}

struct PairedSheet {
    text: String,
    pairing: Pairing,
}

/// A problem of the student's sheet.
struct Candidate {
    scene_index: usize,
    identities: Vec<String>,
}

impl Pairer {
    pub fn new(teachers_sheet: &Lesson) -> Pairer {
        let problems = teachers_sheet.problems().map(|(_, scene)| scene.identities()).collect();
        Pairer { problems, last_sheet: None }
    }

    /// `text` is that of the student's sheet.
    pub fn pairing_with(&mut self, text: &str) -> Pairing {
        if let Some(last_sheet) = &self.last_sheet
            && last_sheet.text == text
        {
            return last_sheet.pairing.clone();
        }
        let pairing = self.pair(&Lesson::read(text));
        self.last_sheet = Some(PairedSheet { text: text.to_owned(), pairing: pairing.clone() });
        pairing
    }

    /// Each of the student's problems is taken once. Those that agree in all identities are paired
    /// first, so that a problem which shares only one cannot take their partner away.
    fn pair(&self, students_sheet: &Lesson) -> Pairing {
        let mut candidates = Vec::new();
        for (scene_index, scene) in students_sheet.problems() {
            candidates.push(Candidate { scene_index, identities: scene.identities() });
        }
        let mut pairing = Pairing::new();
        for identities in &self.problems {
            let is_alike = |candidate: &Candidate| candidate.identities == *identities;
            pairing.push(take_first(&mut candidates, is_alike));
        }
        for (identities, scene_index) in self.problems.iter().zip(&mut pairing) {
            let shares_identity = |candidate: &Candidate| {
                candidate.identities.iter().any(|identity| identities.contains(identity))
            };
            if scene_index.is_none() {
                *scene_index = take_first(&mut candidates, shares_identity);
            }
        }
        pairing
    }
}

/// Removes the first candidate that fits, and returns the index of its scene.
fn take_first(candidates: &mut Vec<Candidate>, fits: impl Fn(&Candidate) -> bool) -> Option<usize> {
    let position = candidates.iter().position(fits)?;
    Some(candidates.remove(position).scene_index)
}

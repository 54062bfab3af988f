//! Finds the teacher's problems in a student's copy of the sheet, which may be an earlier or a
//! later version.

use crate::lesson::Lesson;
use cflab_problems::{Identity, Likeness};
use std::rc::Rc;

/// The closest pairs are made first, so that a problem which is only similar cannot take another's
/// partner away.
const CLOSEST_FIRST: [Likeness; 3] = [Likeness::Same, Likeness::Reworded, Likeness::OtherGivens];

/// How a student's sheet goes with the teacher's.
pub struct Pairing {
    /// For each of the teacher's problems, the student's that stands for it.
    pub partners: Vec<Option<Partner>>,
    /// That of the student's sheet, if it is not the teacher's.
    pub other_title: Option<String>,
}

#[derive(Clone, Copy)]
pub struct Partner {
    /// Its index among the scenes of the student's sheet.
    pub scene: usize,
    pub likeness: Likeness,
}

impl Pairing {
    /// Whether the student's sheet is some other one. Tasks like “Give a grammar” come back every
    /// week, so they tie two sheets together only if those have one title.
    pub fn is_foreign(&self) -> bool {
        let ties = |partner: &Partner| {
            partner.likeness != Likeness::OtherGivens || self.other_title.is_none()
        };
        !self.partners.iter().flatten().any(ties)
    }
}

pub struct Pairer {
    title: String,
    /// Of the teacher's problems.
    identities: Vec<Identity>,
    /// Most students have the same sheet, so the last one is remembered by its text.
    last_sheet: Option<(String, Rc<Pairing>)>,
}

impl Pairer {
    pub fn new(teachers_sheet: &Lesson) -> Pairer {
        let identities = teachers_sheet.problems().map(|(_, scene)| scene.place.identity());
        Pairer { title: teachers_sheet.title(), identities: identities.collect(), last_sheet: None }
    }

    pub fn title(&self) -> &str {
        &self.title
    }

    /// `text` is that of the student's sheet.
    pub fn pairing_with(&mut self, text: &str) -> Rc<Pairing> {
        if let Some((last_text, pairing)) = &self.last_sheet
            && last_text == text
        {
            return pairing.clone();
        }
        let pairing = Rc::new(self.pair(&Lesson::read(text)));
        self.last_sheet = Some((text.to_owned(), pairing.clone()));
        pairing
    }

    /// Each of the student's problems is taken once.
    fn pair(&self, students_sheet: &Lesson) -> Pairing {
        let mut unpaired = Vec::new();
        for (index, scene) in students_sheet.problems() {
            unpaired.push((index, scene.place.identity()));
        }
        let mut partners = vec![None; self.identities.len()];
        for likeness in CLOSEST_FIRST {
            for (identity, partner) in self.identities.iter().zip(&mut partners) {
                let fits = |(_, other): &(usize, Identity)| identity.likeness(other) == likeness;
                if partner.is_none()
                    && let Some(position) = unpaired.iter().position(fits)
                {
                    let (scene, _) = unpaired.remove(position);
                    *partner = Some(Partner { scene, likeness });
                }
            }
        }
        let title = students_sheet.title();
        Pairing { partners, other_title: if title == self.title { None } else { Some(title) } }
    }
}

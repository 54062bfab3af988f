//! The poses of all pictures at one moment: where each lies on the screen, and at what scale.

use super::measure::{Pose, Sighting};
use cflab_views::frame::drawing::Home;
use cflab_views::frame::key::{Key, Name, Subject};
use cflab_views::frame::motion::Changes;

pub struct Poses {
    by_subject: Vec<(Subject, Pose)>,
}

impl Poses {
    /// Measures those pictures of the changes that are in the document.
    pub fn measure(changes: &Changes) -> Poses {
        let mut by_subject = Vec::new();
        for &(subject, _) in &changes.pictures {
            if let Some(pose) = Pose::of(subject) {
                by_subject.push((subject, pose));
            }
        }
        Poses { by_subject }
    }

    pub fn of(&self, wanted: Subject) -> Option<Pose> {
        let &(_, pose) = self.by_subject.iter().find(|(subject, _)| *subject == wanted)?;
        Some(pose)
    }

    /// Measures the element with this key. The document must still be as it was when the poses were
    /// measured.
    pub fn sight(&self, key: &Key) -> Option<Sighting> {
        Sighting::of(key, self.of(key.subject)?)
    }

    /// Measures the home of an element in the picture of `subject`: the element that it comes from
    /// or goes to. `None` if the home is only a distance, or is not in the document.
    pub fn sight_home(&self, subject: Subject, home: &Home) -> Option<Sighting> {
        match home {
            Home::Group(group) => self.sight(&subject.key(Name::Group(group.clone()))),
            Home::Elsewhere(key) => self.sight(key),
            Home::Away(_) => None,
        }
    }
}

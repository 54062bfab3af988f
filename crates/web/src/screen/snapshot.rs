//! What the motion needs of the old frame, measured and copied while that is still on the screen.
//!
//! A thing is any part of a picture that has an id. Its home is where it comes from or goes to. A
//! flight is a copy or a marker that travels during the step, and a ghost is such a copy of an
//! element.

use super::ghost::Ghost;
use super::measure::Sighting;
use super::poses::Poses;
use cflab_views::frame::Flight;
use cflab_views::frame::drawing::Point;
use cflab_views::frame::key::{Key, Subject};
use cflab_views::frame::motion::{Changes, Fate, PictureFate};

/// Its three lists run parallel to those of the same names in `changes`.
pub struct Snapshot {
    pub changes: Changes,
    /// The position and scale of each picture.
    pub poses: Poses,
    /// A copy of each picture that leaves.
    pub pictures: Vec<Option<Ghost>>,
    pub things: Vec<OldThing>,
    /// All `None`, unless a step is taken back: only then do the flights belong to the old frame.
    pub flights: Vec<Option<Route>>,
}

impl Snapshot {
    pub fn take(changes: Changes) -> Snapshot {
        let poses = Poses::measure(&changes);
        let picture = |&(subject, fate): &(Subject, PictureFate)| match fate {
            PictureFate::Leaves => copy_of_picture(subject, &poses),
            PictureFate::Stays | PictureFate::Enters => None,
        };
        let thing = |(key, fate): &(Key, Fate)| OldThing::of(key, fate, &poses);
        let flight = |flight| if changes.is_backward { Route::of(flight, &poses) } else { None };

        let pictures = changes.pictures.iter().map(picture).collect();
        let things = changes.things.iter().map(thing).collect();
        let flights = changes.flights.iter().map(flight).collect();
        Snapshot { changes, poses, pictures, things, flights }
    }
}

fn copy_of_picture(subject: Subject, poses: &Poses) -> Option<Ghost> {
    let picture = Sighting::of_picture(subject, poses.of(subject)?)?;
    Ghost::of(&picture)
}

/// What is kept of one thing in a picture.
#[derive(Default)]
pub struct OldThing {
    /// Of a thing that stays, or of the home of one that enters.
    pub centre: Option<Point>,
    /// A copy of a thing that leaves.
    pub ghost: Option<Ghost>,
}

impl OldThing {
    fn of(key: &Key, fate: &Fate, poses: &Poses) -> OldThing {
        match fate {
            Fate::Stays => {
                let centre = poses.sight(key).map(|thing| thing.centre());
                OldThing { centre, ghost: None }
            }
            Fate::Enters(Some(home)) => {
                let centre = poses.sight_home(key.subject, home).map(|home| home.centre());
                OldThing { centre, ghost: None }
            }
            Fate::Leaves(_) => {
                let ghost = poses.sight(key).and_then(|thing| Ghost::of(&thing));
                OldThing { centre: None, ghost }
            }
            Fate::Enters(None) | Fate::Bends { .. } => OldThing::default(),
        }
    }
}

/// The copy that flies, and where it ends.
pub struct Route {
    pub ghost: Ghost,
    pub end: Point,
    pub end_scale: f32,
}

impl Route {
    /// `None` for a token, and if either end of the flight is not in the document.
    pub fn of(flight: &Flight, poses: &Poses) -> Option<Route> {
        let (Flight::Copy { from, to } | Flight::Drop { from, to }) = flight else { return None };
        let ghost = Ghost::of(&poses.sight(from)?)?;
        let goal = poses.sight(to)?;
        ghost.element.set_class_name("ghost flying");
        Some(Route { ghost, end: goal.centre(), end_scale: goal.pose.scale })
    }
}

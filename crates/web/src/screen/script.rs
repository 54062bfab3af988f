//! Works out the animations that lead from the old frame to the new one. It only reads the
//! document.
//!
//! A pose is the position and scale of a picture on the screen. A thing is a part of a picture, and
//! its home is where it comes from or goes to. A ghost is a temporary copy of an element, which
//! shows a thing that is gone or a flight from one thing to another.

use super::animation::{Fade, Waypoint};
use super::ghost::Ghost;
use super::measure::{PaneElements, Pose, Sighting};
use super::poses::Poses;
use super::snapshot::{OldThing, Route, Snapshot};
use cflab_views::frame::Flight;
use cflab_views::frame::drawing::{Home, Point};
use cflab_views::frame::key::{Key, Subject};
use cflab_views::frame::motion::{Fate, PictureFate};
use gloo::utils::document;
use web_sys::Element;

/// A shift of fewer pixels is not worth an animation, nor is a smaller relative change of scale.
const LEAST_SHIFT: f32 = 0.6;
const LEAST_RESCALING: f32 = 0.004;
/// How far a dropped symbol falls, in the picture's own pixels.
const FALL: f32 = 55.0;
/// How far apart copies land that fly to the same thing, in the picture's own pixels.
const SYMBOL_WIDTH: f32 = 17.0;

const APPEAR_LATE: Fade = &[(0.0, 0.0), (0.55, 0.0), (1.0, 1.0)];
const APPEAR_EARLY: Fade = &[(0.0, 0.0), (0.15, 1.0), (1.0, 1.0)];
const VANISH_EARLY: Fade = &[(0.0, 1.0), (0.5, 0.0), (1.0, 0.0)];
const VANISH_LATE: Fade = &[(0.0, 1.0), (0.7, 1.0), (1.0, 0.0)];
const APPEAR_AND_VANISH: Fade = &[(0.0, 0.0), (0.1, 1.0), (0.85, 1.0), (1.0, 0.0)];

/// One animation of an element.
pub enum Cue {
    /// The CSS property passes through the values.
    Glide {
        property: &'static str,
        values: Vec<String>,
    },
    Fade(Fade),
}

/// All animations of one step. Whatever is missing from the document is not animated: the methods
/// that return `Option<()>` give up with `None` in that case.
pub struct Script {
    before: Poses,
    after: Poses,
    /// The step is taken back.
    is_backward: bool,
    pub cues: Vec<(Element, Cue)>,
    /// They are not yet in the document.
    pub ghosts: Vec<Ghost>,
}

impl Script {
    /// The animations from the snapshot of the old frame to what is on the screen.
    pub fn starting_from(snapshot: Snapshot) -> Script {
        let Snapshot { changes, poses, pictures, things, flights } = snapshot;
        let mut script = Script {
            before: poses,
            after: Poses::measure(&changes),
            is_backward: changes.is_backward,
            cues: Vec::new(),
            ghosts: Vec::new(),
        };
        for (&(subject, fate), ghost) in changes.pictures.iter().zip(pictures) {
            script.add_picture(subject, fate, ghost);
        }
        for ((key, fate), old_thing) in changes.things.iter().zip(things) {
            script.add_thing(key, fate, old_thing);
        }
        for (index, old_route) in flights.into_iter().enumerate() {
            let offset = landing_offset(&changes.flights, index);
            script.add_flight(&changes.flights[index], old_route, offset);
        }
        script
    }

    fn add_picture(
        &mut self,
        subject: Subject,
        fate: PictureFate,
        ghost: Option<Ghost>,
    ) -> Option<()> {
        match fate {
            PictureFate::Enters => self.fade(&PaneElements::of(subject)?.content, APPEAR_LATE),
            PictureFate::Leaves => {
                let ghost = ghost?;
                let spot = waypoint_of(&ghost);
                self.add_ghost(ghost, &[spot, spot], VANISH_EARLY);
            }
            PictureFate::Stays => self.glide_picture(subject)?,
        }
        Some(())
    }

    /// Moves a whole picture from its old pose to its new one.
    fn glide_picture(&mut self, subject: Subject) -> Option<()> {
        let old = self.before.of(subject)?;
        let new = self.after.of(subject)?;
        // Where the new picture's corner would be in the old pose.
        let old_top_left = old.on_screen(new.local(new.top_left));
        let shift = old_top_left - new.top_left;
        let rescaling = (old.scale / new.scale - 1.0).abs();
        if shift.length() > LEAST_SHIFT || rescaling > LEAST_RESCALING {
            let start = Waypoint { shift, scale: old.scale };
            let end = Waypoint { shift: Point::default(), scale: new.scale };
            self.travel(&PaneElements::of(subject)?.content, &[start, end]);
        }
        Some(())
    }

    fn add_thing(&mut self, key: &Key, fate: &Fate, old_thing: OldThing) -> Option<()> {
        match fate {
            Fate::Stays => self.come_from(&self.after.sight(key)?, key.subject, old_thing.centre?),
            Fate::Enters(None) => self.fade(&document().get_element_by_id(&key.id())?, APPEAR_LATE),
            Fate::Enters(Some(home)) => self.enter(key, home, old_thing.centre)?,
            Fate::Leaves(home) => self.leave(key.subject, home.as_ref(), old_thing.ghost?),
            Fate::Bends { from, to } => self.bend(key, from, to)?,
        }
        Some(())
    }

    /// Slides a thing from `start`, a point on the old screen, to where it stands. The shift is
    /// taken in the picture's own coordinates, as the picture's motion is animated separately.
    fn come_from(&mut self, thing: &Sighting, subject: Subject, start: Point) {
        let first_pose = self.before.of(subject).unwrap_or(thing.pose);
        let shift = first_pose.local(start) - thing.pose.local(thing.centre());
        if shift.length() > LEAST_SHIFT {
            self.slide_into_place(&thing.element, shift);
        }
    }

    /// Fades a new thing in, and slides it from its home if that is known. `home_centre` is where
    /// the home was seen in the old frame.
    fn enter(&mut self, key: &Key, home: &Home, home_centre: Option<Point>) -> Option<()> {
        let thing = self.after.sight(key)?;
        if let Home::Away(shift) = home {
            self.slide_into_place(&thing.element, *shift);
            self.fade(&thing.element, APPEAR_EARLY);
        } else if let Some(start) = home_centre {
            self.come_from(&thing, key.subject, start);
            self.fade(&thing.element, APPEAR_EARLY);
        } else {
            self.fade(&thing.element, APPEAR_LATE);
        }
        Some(())
    }

    /// Fades out the ghost of a thing that is gone, on the way to its home. Without a home, it only
    /// moves along with its picture.
    fn leave(&mut self, subject: Subject, home: Option<&Home>, mut ghost: Ghost) {
        let start = waypoint_of(&ghost);
        let with_picture = carried(&ghost, self.before.of(subject), self.after.of(subject));
        let at_home = match home {
            Some(Home::Away(offset)) => Some(with_picture.moved_by(*offset)),
            Some(home) => {
                let sighting = self.after.sight_home(subject, home);
                sighting.map(|home| Waypoint { shift: home.centre(), scale: home.pose.scale })
            }
            None => None,
        };
        // It goes to another picture, so it must not be clipped to its own.
        if matches!(home, Some(Home::Elsewhere(_))) {
            ghost.window = None;
        }
        match at_home {
            Some(end) => self.add_ghost(ghost, &[start, end], VANISH_LATE),
            None => self.add_ghost(ghost, &[start, with_picture], VANISH_EARLY),
        }
    }

    /// Morphs a line from one SVG path to another.
    fn bend(&mut self, key: &Key, old_course: &str, new_course: &str) -> Option<()> {
        let group = document().get_element_by_id(&key.id())?;
        let path = group.first_element_child()?;
        let values = [old_course, new_course].map(|course| format!("path(\"{course}\")"));
        self.cues.push((path, Cue::Glide { property: "d", values: values.into() }));
        Some(())
    }

    /// Animates one flight. `old_route` was measured in the old frame, and is used if the step is
    /// taken back. A copy lands `offset` to the right of its goal.
    fn add_flight(&mut self, flight: &Flight, old_route: Option<Route>, offset: f32) -> Option<()> {
        let (from, to) = match flight {
            Flight::Token(subject, points) => return self.add_token(*subject, points),
            Flight::Copy { from, to } | Flight::Drop { from, to } => (from, to),
        };
        let route = if self.is_backward { old_route } else { Route::of(flight, &self.after) };
        let Route { mut ghost, end, end_scale } = route?;

        // The ghost was copied from the later of the two steps, but the flight starts at the
        // earlier one. So its start is carried over to the pose that its picture has there.
        let old = self.before.of(from.subject);
        let new = self.after.of(from.subject);
        let source =
            if self.is_backward { carried(&ghost, old, new) } else { carried(&ghost, new, old) };
        let way = if matches!(flight, Flight::Drop { .. }) {
            let halfway = Waypoint { shift: (source.shift + end) * 0.5, scale: end_scale };
            vec![source, halfway, halfway.moved_by(Point(0.0, FALL))]
        } else {
            let goal = Waypoint { shift: end, scale: end_scale };
            vec![source, goal.moved_by(Point(offset, 0.0))]
        };
        if from.subject != to.subject {
            ghost.window = None;
        }
        self.fly(ghost, way);
        Some(())
    }

    /// Runs a marker through `points`, which are in the picture's own coordinates.
    fn add_token(&mut self, subject: Subject, points: &[Point]) -> Option<()> {
        let pose = self.after.of(subject)?;
        let waypoint = |&point| Waypoint { shift: pose.on_screen(point), scale: pose.scale };
        self.fly(Ghost::token(pose)?, points.iter().map(waypoint).collect());
        Some(())
    }

    /// Moves the ghost along `way`, or along it in reverse if the step is taken back.
    fn fly(&mut self, ghost: Ghost, mut way: Vec<Waypoint>) {
        if self.is_backward {
            way.reverse();
        }
        self.add_ghost(ghost, &way, APPEAR_AND_VANISH);
    }

    fn add_ghost(&mut self, ghost: Ghost, way: &[Waypoint], fade: Fade) {
        self.travel(&ghost.element, way);
        self.fade(&ghost.element, fade);
        self.ghosts.push(ghost);
    }

    /// The element starts `shift` away from where it stands.
    fn slide_into_place(&mut self, element: &Element, shift: Point) {
        let start = Waypoint { shift, scale: 1.0 };
        let end = Waypoint { shift: Point::default(), scale: 1.0 };
        self.travel(element, &[start, end]);
    }

    fn travel(&mut self, element: &Element, way: &[Waypoint]) {
        let values = way.iter().map(Waypoint::transform).collect();
        self.cues.push((element.clone(), Cue::Glide { property: "transform", values }));
    }

    fn fade(&mut self, element: &Element, fade: Fade) {
        self.cues.push((element.clone(), Cue::Fade(fade)));
    }
}

/// Where the ghost's original stood.
fn waypoint_of(ghost: &Ghost) -> Waypoint {
    Waypoint { shift: ghost.centre, scale: ghost.scale }
}

/// Where the ghost gets to if it moves with its picture from one pose to the other. If either pose
/// is unknown, it stays.
fn carried(ghost: &Ghost, from: Option<Pose>, to: Option<Pose>) -> Waypoint {
    let (Some(from), Some(to)) = (from, to) else { return waypoint_of(ghost) };
    Waypoint { shift: to.on_screen(from.local(ghost.centre)), scale: to.scale }
}

/// Copies that fly from one picture to the same thing land side by side, so that they can be read
/// as one body. Returns how far to the right of their middle the flight at `index` lands.
fn landing_offset(flights: &[Flight], index: usize) -> f32 {
    let Flight::Copy { from: source, to: goal } = &flights[index] else { return 0.0 };
    let is_in_body = |flight: &&Flight| match flight {
        Flight::Copy { from, to } => to == goal && from.subject == source.subject,
        _ => false,
    };
    let position = flights[..index].iter().filter(is_in_body).count();
    let body_length = flights.iter().filter(is_in_body).count();
    let middle = (body_length - 1) as f32 / 2.0;
    (position as f32 - middle) * SYMBOL_WIDTH
}

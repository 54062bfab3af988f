//! Plays the changes between two frames. Things are measured before and after the new frame is
//! drawn, and each then moves from where it was to where it is. So the document always holds the
//! new frame, and can be left at any time.

use super::animation::{Animations, transform};
use super::ghost::Ghost;
use super::measure::{PaneElements, Pose, Sighting, find};
use cflab_views::frame::drawing::{Home, Point};
use cflab_views::frame::key::{Key, Name, Subject};
use cflab_views::frame::motion::{Changes, Fate, PictureFate};
use cflab_views::frame::{Flight, Frame};
use gloo::events::EventListener;
use gloo::utils::{document, window};
use web_sys::Element;

/// Steps that follow faster than this come from a held key, and are not animated.
const HELD_MS: f64 = 110.0;
/// A shift of fewer pixels is not worth an animation.
const STILL: f32 = 0.6;
/// How far a dropped symbol falls, in the picture's own pixels.
const FALL: f32 = 55.0;
const SYMBOL_WIDTH: f32 = 17.0;

/// Opacities by the share of the time.
type Fade = &'static [(f32, f32)];
const APPEAR_LATE: Fade = &[(0.0, 0.0), (0.55, 0.0), (1.0, 1.0)];
const APPEAR_EARLY: Fade = &[(0.0, 0.0), (0.15, 1.0), (1.0, 1.0)];
const VANISH_EARLY: Fade = &[(0.0, 1.0), (0.5, 0.0), (1.0, 0.0)];
const VANISH_LATE: Fade = &[(0.0, 1.0), (0.7, 1.0), (1.0, 0.0)];
const PASS: Fade = &[(0.0, 0.0), (0.1, 1.0), (0.85, 1.0), (1.0, 0.0)];

#[derive(Default)]
pub struct Motion {
    prepared: Option<Prepared>,
    running: Animations,
    at_end: Option<EventListener>,
    last_change: f64,
}

/// The screen as it was.
struct Prepared {
    changes: Changes,
    poses: Poses,
    /// For each picture and each thing of the changes.
    pictures: Vec<Option<Ghost>>,
    things: Vec<Earlier>,
    flights: Vec<Option<Route>>,
}

#[derive(Default)]
struct Earlier {
    /// Of the thing, or of its home if it enters.
    centre: Option<Point>,
    ghost: Option<Ghost>,
}

/// The copy that flies, and where it ends.
struct Route {
    ghost: Ghost,
    end: Point,
    end_scale: f32,
}

struct Poses(Vec<(Subject, Pose)>);

impl Poses {
    fn now(changes: &Changes) -> Poses {
        Poses(
            changes
                .pictures
                .iter()
                .filter_map(|&(subject, _)| Some((subject, Pose::of(subject)?)))
                .collect(),
        )
    }

    fn of(&self, subject: Subject) -> Option<Pose> {
        self.0.iter().find(|(own, _)| *own == subject).map(|(_, pose)| *pose)
    }

    fn sight(&self, key: &Key) -> Option<Sighting> {
        Sighting::of(key, self.of(key.subject)?)
    }

    fn sight_home(&self, subject: Subject, home: &Home) -> Option<Sighting> {
        match home {
            Home::Group(key) => self.sight(&subject.key(Name::Group(key.clone()))),
            Home::Elsewhere(key) => self.sight(key),
            Home::Away(_) => None,
        }
    }

    fn route(&self, flight: &Flight) -> Option<Route> {
        let (Flight::Copy { from, to } | Flight::Drop { from, to }) = flight else { return None };
        let (ghost, goal) = (Ghost::of(&self.sight(from)?)?, self.sight(to)?);
        ghost.element.set_class_name("ghost flying");
        Some(Route { ghost, end: goal.centre(), end_scale: goal.pose.scale })
    }
}

fn is_reduced() -> bool {
    window()
        .match_media("(prefers-reduced-motion: reduce)")
        .ok()
        .flatten()
        .is_some_and(|query| query.matches())
}

impl Motion {
    /// Leaves everything where it is going.
    pub fn stop(&mut self) {
        (self.prepared, self.at_end) = (None, None);
        self.running.cancel();
        if let Some(layer) = find("#ghosts") {
            layer.set_text_content(None);
        }
    }

    /// To be called while `before` is still on the screen.
    pub fn prepare(&mut self, before: &Frame, after: &Frame) {
        self.stop();
        let now = js_sys::Date::now();
        let is_held = now - std::mem::replace(&mut self.last_change, now) < HELD_MS;
        if is_held || is_reduced() || find("#dragged").is_some() {
            return;
        }
        let changes = Changes::between(before, after);
        let poses = Poses::now(&changes);
        let picture = |&(subject, fate): &(Subject, PictureFate)| match fate {
            PictureFate::Leaves => Ghost::of(&Sighting::of_picture(subject, poses.of(subject)?)?),
            _ => None,
        };
        let thing = |(key, fate): &(Key, Fate)| match fate {
            Fate::Stays => {
                Earlier { centre: poses.sight(key).map(|own| own.centre()), ghost: None }
            }
            Fate::Enters(Some(home)) => Earlier {
                centre: poses.sight_home(key.subject, home).map(|home| home.centre()),
                ghost: None,
            },
            Fate::Leaves(_) => {
                Earlier { centre: None, ghost: poses.sight(key).and_then(|own| Ghost::of(&own)) }
            }
            Fate::Enters(None) | Fate::Bends { .. } => Earlier::default(),
        };
        let flight = |flight: &Flight| if changes.is_backward { poses.route(flight) } else { None };
        self.prepared = Some(Prepared {
            pictures: changes.pictures.iter().map(picture).collect(),
            things: changes.things.iter().map(thing).collect(),
            flights: changes.flights.iter().map(flight).collect(),
            poses,
            changes,
        });
    }

    /// To be called once the new frame is laid out.
    pub fn play(&mut self) -> Option<()> {
        let Prepared { changes, poses, pictures, things, flights } = self.prepared.take()?;
        let layer: Element = find("#ghosts")?.into();
        let mut script = Script {
            after: Poses::now(&changes),
            before: poses,
            cues: Vec::new(),
            ghosts: Vec::new(),
        };
        for (&(subject, fate), ghost) in changes.pictures.iter().zip(pictures) {
            script.picture(subject, fate, ghost);
        }
        for ((key, fate), earlier) in changes.things.iter().zip(things) {
            script.thing(key, fate, earlier);
        }
        for (at, (flight, earlier)) in changes.flights.iter().zip(flights).enumerate() {
            script.flight(
                flight,
                earlier,
                changes.is_backward,
                landing_offset(&changes.flights, at),
            );
        }
        if script.cues.is_empty() {
            return None;
        }
        // Only now is the document changed, so that all the measuring took one layout.
        for ghost in &script.ghosts {
            ghost.show_in(&layer);
        }
        for (element, cue) in script.cues {
            match cue {
                Cue::Glide(property, values) => self.running.glide(&element, property, values),
                Cue::Fade(stops) => self.running.fade(&element, stops),
            }
        }
        let clock = self.running.clock(&layer);
        self.at_end =
            Some(EventListener::once(clock, "finish", move |_| layer.set_text_content(None)));
        Some(())
    }
}

/// Copies that fly from one picture to the same thing land side by side, so that they can be read
/// as one body.
fn landing_offset(flights: &[Flight], at: usize) -> f32 {
    let Flight::Copy { from, to } = &flights[at] else { return 0.0 };
    let is_companion = |other: &&Flight| matches!(other, Flight::Copy { from: source, to: goal } if goal == to && source.subject == from.subject);
    let (before, all) = (
        flights[..at].iter().filter(is_companion).count(),
        flights.iter().filter(is_companion).count(),
    );
    (before as f32 - (all - 1) as f32 / 2.0) * SYMBOL_WIDTH
}

enum Cue {
    Glide(&'static str, Vec<String>),
    Fade(Fade),
}

/// Works out the animations. It only reads the document.
struct Script {
    before: Poses,
    after: Poses,
    cues: Vec<(Element, Cue)>,
    ghosts: Vec<Ghost>,
}

impl Script {
    fn fade(&mut self, element: &Element, stops: Fade) {
        self.cues.push((element.clone(), Cue::Fade(stops)));
    }

    /// Through these shifts, each with a scale.
    fn travel(&mut self, element: &Element, way: &[(Point, f32)]) {
        let transforms = way.iter().map(|&(shift, scale)| transform(shift, scale)).collect();
        self.cues.push((element.clone(), Cue::Glide("transform", transforms)));
    }

    fn haunt(&mut self, ghost: Ghost, way: &[(Point, f32)], stops: Fade) {
        self.travel(&ghost.element, way);
        self.fade(&ghost.element, stops);
        self.ghosts.push(ghost);
    }

    fn picture(&mut self, subject: Subject, fate: PictureFate, ghost: Option<Ghost>) -> Option<()> {
        match fate {
            PictureFate::Enters => self.fade(&PaneElements::of(subject)?.content, APPEAR_LATE),
            PictureFate::Leaves => {
                let ghost = ghost?;
                let place = (ghost.centre, ghost.scale);
                self.haunt(ghost, &[place, place], VANISH_EARLY);
            }
            PictureFate::Stays => {
                let (old, new) = (self.before.of(subject)?, self.after.of(subject)?);
                let shift = old.on_screen(new.local(new.top_left)) - new.top_left;
                if shift.length() > STILL || (old.scale / new.scale - 1.0).abs() > 0.004 {
                    let content = PaneElements::of(subject)?.content;
                    self.travel(&content, &[(shift, old.scale), (Point::default(), new.scale)]);
                }
            }
        }
        Some(())
    }

    fn thing(&mut self, key: &Key, fate: &Fate, earlier: Earlier) -> Option<()> {
        match fate {
            Fate::Stays => self.come_from(&self.after.sight(key)?, key.subject, earlier.centre?),
            Fate::Enters(None) => self.fade(&document().get_element_by_id(&key.id())?, APPEAR_LATE),
            Fate::Enters(Some(home)) => self.enter(key, home, earlier.centre)?,
            Fate::Leaves(home) => self.leave(key.subject, home.as_ref(), earlier.ghost?),
            Fate::Bends { from, to } => {
                let group = document().get_element_by_id(&key.id())?;
                let courses = [from, to].map(|course| format!("path(\"{course}\")"));
                self.cues.push((group.first_element_child()?, Cue::Glide("d", courses.into())));
            }
        }
        Some(())
    }

    /// `start` is on the screen, where the thing's picture is still in its old pose.
    fn come_from(&mut self, thing: &Sighting, subject: Subject, start: Point) {
        let first_pose = self.before.of(subject).unwrap_or(thing.pose);
        let shift = first_pose.local(start) - thing.pose.local(thing.centre());
        if shift.length() > STILL {
            self.travel(&thing.element, &[(shift, 1.0), (Point::default(), 1.0)]);
        }
    }

    fn enter(&mut self, key: &Key, home: &Home, start: Option<Point>) -> Option<()> {
        let thing = self.after.sight(key)?;
        match (home, start) {
            (Home::Away(way), _) => {
                self.travel(&thing.element, &[(*way, 1.0), (Point::default(), 1.0)])
            }
            (_, Some(start)) => self.come_from(&thing, key.subject, start),
            (_, None) => {
                self.fade(&thing.element, APPEAR_LATE);
                return None;
            }
        }
        self.fade(&thing.element, APPEAR_EARLY);
        Some(())
    }

    fn leave(&mut self, subject: Subject, home: Option<&Home>, mut ghost: Ghost) {
        let start = (ghost.centre, ghost.scale);
        // Without a home, it goes along with its picture.
        let carried = match (self.before.of(subject), self.after.of(subject)) {
            (Some(old), Some(new)) => (new.on_screen(old.local(ghost.centre)), new.scale),
            _ => start,
        };
        let end = match home {
            Some(Home::Away(way)) => Some((carried.0 + *way * carried.1, carried.1)),
            Some(home) => {
                self.after.sight_home(subject, home).map(|home| (home.centre(), home.pose.scale))
            }
            None => None,
        };
        if matches!(home, Some(Home::Elsewhere(_))) {
            ghost.window = None;
        }
        self.haunt(
            ghost,
            &[start, end.unwrap_or(carried)],
            if end.is_some() { VANISH_LATE } else { VANISH_EARLY },
        );
    }

    fn flight(
        &mut self,
        flight: &Flight,
        earlier: Option<Route>,
        is_backward: bool,
        aside: f32,
    ) -> Option<()> {
        let (ghost, mut way) = match flight {
            Flight::Token(subject, points) => {
                let pose = self.after.of(*subject)?;
                let ghost = Ghost {
                    element: Ghost::token()?,
                    centre: pose.origin,
                    scale: pose.scale,
                    window: pose.window,
                };
                (ghost, points.iter().map(|&point| (pose.on_screen(point), pose.scale)).collect())
            }
            Flight::Copy { from, to } | Flight::Drop { from, to } => {
                let Route { mut ghost, end, end_scale } =
                    if is_backward { earlier? } else { self.after.route(flight)? };
                // The source glides too, if its picture does.
                let (old, new) = (self.before.of(from.subject), self.after.of(from.subject));
                let source = match (old, new) {
                    (Some(old), Some(new)) if is_backward => {
                        (new.on_screen(old.local(ghost.centre)), new.scale)
                    }
                    (Some(old), Some(new)) => (old.on_screen(new.local(ghost.centre)), old.scale),
                    _ => (ghost.centre, ghost.scale),
                };
                let mut way = vec![source, (end + Point(aside * end_scale, 0.0), end_scale)];
                if matches!(flight, Flight::Drop { .. }) {
                    let halfway = (source.0 + end) * 0.5;
                    way = vec![
                        source,
                        (halfway, end_scale),
                        (halfway + Point(0.0, FALL * end_scale), end_scale),
                    ];
                }
                if from.subject != to.subject {
                    ghost.window = None;
                }
                (ghost, way)
            }
        };
        if is_backward {
            way.reverse();
        }
        self.haunt(ghost, &way, PASS);
        Some(())
    }
}

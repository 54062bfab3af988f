//! Changes to a lesson's text, for those who do not know its format.

use super::model::Lesson;
use super::scene::{POINTS, Scene, UNTIL};
use crate::markdown::scene_address;
use cflab_views::inputs::links::VIEW_LINKS;
use cflab_views::inputs::options::Scope;
use cflab_views::inputs::texts::TextKey;
use cflab_views::session::place::{NEW_STEPS_KEY, NEW_STEPS_VALUE, Place};

/// What a new lesson begins with.
pub const NEW: &str = "# My lesson\n";

/// What the preview lets the writer set for a scene.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SceneKey {
    From,
    Until,
    Points,
}

impl SceneKey {
    pub fn key(self) -> &'static str {
        match self {
            SceneKey::From => "step",
            SceneKey::Until => UNTIL,
            SceneKey::Points => POINTS,
        }
    }
}

/// `text` with a heading and a link to this state of the page at its end. The link has no host, so
/// the lesson works wherever CFLab is.
pub fn with_scene(text: &str, place: &Place) -> String {
    let place = for_students(place);
    let heading = heading_for(&place, &Lesson::read(text));
    let fragment = VIEW_LINKS.short_fragment(&place.link());
    format!("{}\n\n## {heading}\n\n{fragment}\n", text.trim_end())
}

/// The place as students should meet it: a problem is at its start, and has nothing of the writer's
/// own attempt.
fn for_students(place: &Place) -> Place {
    let mut place = place.clone();
    if let Some(opening) = place.view().opening_for_students(&place.settings, &place.texts) {
        for change in &opening.changes {
            // Only a value that the user has typed can fail to be read, and these have none.
            _ = place.change(change);
        }
    }
    if place.is_problem() {
        place.settings = place.settings.unanswered();
        place.view_mut().forget(Scope::Selection);
    }
    if place.view().is_exercise() {
        place.texts.set(TextKey::Compared, "");
    }
    place.for_sharing()
}

/// The heading of a scene that is added to the end of `lesson`.
fn heading_for(place: &Place, lesson: &Lesson) -> String {
    let view = place.view();
    let subject = view.operation().unwrap_or_else(|| view.title().to_owned());
    let earlier_problems = lesson.scenes.iter().filter(|scene| scene.place.is_problem()).count();
    let number = earlier_problems + 1;
    if view.is_exercise() {
        format!("Problem {number}")
    } else if place.is_problem() {
        format!("Problem {number}: {subject}")
    } else {
        subject
    }
}

/// The lesson's text with this key of a scene's link changed. An empty value takes the key out.
pub fn with_key(lesson: &Lesson, scene: &Scene, key: SceneKey, value: &str) -> String {
    let mut link = scene.link.clone();
    match value.trim() {
        "" => link.remove(key.key()),
        value => link.set(key.key(), value),
    }
    // The writer has chosen the step by the page's numbering. Without this key, the link would be
    // taken for an old one, and its step renumbered.
    if key == SceneKey::From && scene.place.view().steps_differ_from_old_links() {
        link.set(NEW_STEPS_KEY, NEW_STEPS_VALUE);
    }
    let mut lines = Vec::new();
    for (number, line) in (1..).zip(lesson.text.split('\n')) {
        if number == scene.line
            && let Some(address) = scene_address(line)
            && let Some((_site, fragment)) = address.split_once("#/")
        {
            lines.push(line.replace(&format!("#/{fragment}"), &VIEW_LINKS.short_fragment(&link)));
        } else {
            lines.push(line.to_owned());
        }
    }
    lines.join("\n")
}

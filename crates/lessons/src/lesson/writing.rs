//! Changes to a lesson's text, for those who do not know its format.

use super::scene::{POINTS, Scene, UNTIL};
use crate::lesson::Lesson;
use crate::markdown::scene_address;
use cflab_views::inputs::links::VIEW_LINKS;
use cflab_views::inputs::options::Scope;
use cflab_views::inputs::texts::TextKey;
use cflab_views::session::place::{NEW_STEPS, Place};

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

/// As students should meet it: a problem is at its start, and has nothing of the writer's own
/// attempt.
fn as_scene(place: &Place) -> Place {
    let mut place = place.clone();
    let opening =
        place.view().opening_for_students(&place.settings, &place.texts).unwrap_or_default();
    // None of these changes is typed, so none can fail.
    opening.changes.iter().for_each(|change| _ = place.change(change));
    if place.is_problem() {
        place.settings = place.settings.unanswered();
        place.view_mut().forget(Scope::Selection);
    }
    if place.view().is_exercise() {
        place.texts.set(TextKey::Compared, "");
    }
    place.for_sharing()
}

/// `text` with a slide for this place at its end. The link has no host, so the lesson works
/// wherever CFLab is.
pub fn with_scene(text: &str, place: &Place) -> String {
    let scene = as_scene(place);
    let subject = scene.view().operation().unwrap_or_else(|| scene.view().title().to_owned());
    let number =
        1 + Lesson::read(text).scenes.iter().filter(|earlier| earlier.place.is_problem()).count();
    let heading = match (scene.view().is_exercise(), scene.is_problem()) {
        (true, _) => format!("Problem {number}"),
        (false, true) => format!("Problem {number}: {subject}"),
        (false, false) => subject,
    };
    format!("{}\n\n## {heading}\n\n{}\n", text.trim_end(), VIEW_LINKS.short_fragment(&scene.link()))
}

/// The lesson's text with this key of a scene's link changed. An empty value takes the key out.
pub fn with_key(lesson: &Lesson, scene: &Scene, key: SceneKey, value: &str) -> String {
    let mut link = scene.link.clone();
    match value.trim() {
        "" => link.remove(key.key()),
        value => link.set(key.key(), value),
    }
    if key == SceneKey::From && scene.place.view().has_new_steps() {
        link.set(NEW_STEPS.0, NEW_STEPS.1);
    }
    let rewritten = |(number, line): (usize, &str)| match scene_address(line)
        .and_then(|own| own.split_once("#/"))
    {
        Some((_, fragment)) if number == scene.line => {
            line.replace(&format!("#/{fragment}"), &VIEW_LINKS.short_fragment(&link))
        }
        _ => line.to_owned(),
    };
    (1..).zip(lesson.text.split('\n')).map(rewritten).collect::<Vec<String>>().join("\n")
}

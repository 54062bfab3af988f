//! Gives the problems of a sheet their points.

use super::scene::Scene;
use crate::markdown::Doubt;
use cflab_problems::Points;

/// The words that may follow the number in a heading like `Problem 2 (3 points)`.
const UNITS: [&str; 6] = ["point", "points", "pt", "pts", "mark", "marks"];

/// Gives points only in a sheet: a lesson in which some problem states points, or all scenes are
/// problems. A problem then counts one point unless its link or its heading says otherwise.
pub fn give_points(scenes: &mut [Scene], doubts: &mut Vec<Doubt>) {
    let mut stated = Vec::new();
    for scene in scenes.iter() {
        stated.push(stated_points(scene, scenes, doubts));
    }
    let has_points = stated.iter().flatten().any(|&points| points > Points::NONE);
    let has_only_problems = scenes.iter().all(|scene| scene.place.is_problem());
    if !has_points && !has_only_problems {
        return;
    }
    for (scene, points) in scenes.iter_mut().zip(stated) {
        if scene.place.is_problem() {
            scene.points = points.unwrap_or(Points::ONE);
        }
    }
}

/// The points that a problem's link states, or else its heading. Points that are stated but do not
/// count add a warning to `doubts`.
fn stated_points(scene: &Scene, all_scenes: &[Scene], doubts: &mut Vec<Doubt>) -> Option<Points> {
    let mut doubt = |message: &str| {
        doubts.push(Doubt { line: scene.line, message: message.to_owned() });
    };
    if !scene.place.is_problem() {
        if scene.points_in_link.is_some() {
            doubt("This scene asks nothing, so it has no points. Add it from “Try it yourself”.");
        }
        return None;
    }
    let Some(in_heading) = points_in_heading(&scene.title) else { return scene.points_in_link };
    let is_shared = shares_heading(scene, all_scenes);
    match scene.points_in_link {
        Some(in_link) => {
            if !is_shared && in_link != in_heading {
                doubt(&format!(
                    "The link gives {}, and that counts. Its heading says {in_heading}.",
                    in_link.counted()
                ));
            }
            Some(in_link)
        }
        None if is_shared => {
            doubt("Several problems share this heading, so its points count for none of them.");
            None
        }
        None => Some(in_heading),
    }
}

/// Whether another problem stands under a heading with the same words.
fn shares_heading(problem: &Scene, all_scenes: &[Scene]) -> bool {
    all_scenes.iter().any(|scene| {
        scene.title == problem.title && scene.line != problem.line && scene.place.is_problem()
    })
}

/// The first number that one of the [`UNITS`] follows: 3 in `Problem 2 (3 points)`.
fn points_in_heading(heading: &str) -> Option<Points> {
    let words: Vec<&str> =
        heading.split([' ', '(', ')', '[', ']', ':']).filter(|word| !word.is_empty()).collect();
    for (word, next_word) in words.iter().zip(words.iter().skip(1)) {
        let unit = next_word.trim_end_matches(['.', ',']).to_lowercase();
        if UNITS.contains(&unit.as_str())
            && let Some(points) = Points::read(word)
        {
            return Some(points);
        }
    }
    None
}

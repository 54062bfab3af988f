//! Gives the problems of a sheet their points.

use super::scene::{PointsSource, Scene};
use super::stated_points::{self, Stated};
use crate::markdown::{Block, Content, Doubt, plain_text};
use cflab_problems::Points;

/// A heading that states points, with all that stands under it, sub-headings included.
struct Section {
    line: usize,
    level: usize,
    stated: Stated,
    /// Its problems, by their indices among the scenes.
    problems: Vec<usize>,
}

/// Gives points only in a sheet: a lesson in which some problem states points, or all scenes are
/// problems. A problem then counts one point unless its link or a heading says otherwise.
pub fn give_points(blocks: &[Block], scenes: &mut [Scene], doubts: &mut Vec<Doubt>) {
    for scene in scenes.iter_mut() {
        take_points_of_link(scene, doubts);
    }
    for section in sections(blocks, scenes) {
        share_out(&section, scenes, doubts);
    }
    let states_points = scenes.iter().any(Scene::has_points);
    let has_only_problems = scenes.iter().all(|scene| scene.place.is_problem());
    if states_points || has_only_problems {
        give_one_point_to_the_rest(scenes, doubts);
    }
    doubts.sort_by_key(|doubt| doubt.line);
}

fn give_one_point_to_the_rest(scenes: &mut [Scene], doubts: &mut Vec<Doubt>) {
    // Where other headings state points, this one may do so in words that we do not know.
    let headings_state_points =
        scenes.iter().any(|scene| matches!(scene.points_source, PointsSource::Heading { .. }));
    for scene in scenes {
        if !scene.place.is_problem() || scene.points_source != PointsSource::Unstated {
            continue;
        }
        scene.points = Points::ONE;
        if headings_state_points {
            let message = "No points are stated for this problem, so it counts 1. Write them in its \
                           heading, like (3 points).";
            doubts.push(Doubt { line: scene.line, message: message.to_owned() });
        }
    }
}

fn take_points_of_link(scene: &mut Scene, doubts: &mut Vec<Doubt>) {
    let Some(points) = scene.points_in_link else { return };
    if scene.place.is_problem() {
        scene.points = points;
        scene.points_source = PointsSource::Link;
    } else {
        let message =
            "This scene asks nothing, so it has no points. Add it from “Try it yourself”.";
        doubts.push(Doubt { line: scene.line, message: message.to_owned() });
    }
}

/// The sections that have problems. Each comes after those within it.
fn sections(blocks: &[Block], scenes: &[Scene]) -> Vec<Section> {
    let mut open: Vec<Section> = Vec::new();
    let mut closed = Vec::new();
    for block in blocks {
        match &block.content {
            Content::Heading { level, html } => {
                while let Some(ended) = open.pop_if(|section| section.level >= *level) {
                    closed.push(ended);
                }
                if let Some(stated) = stated_points::in_heading(&plain_text(html)) {
                    let problems = Vec::new();
                    open.push(Section { line: block.line, level: *level, stated, problems });
                }
            }
            Content::Scene(index) if scenes[*index].place.is_problem() => {
                for section in &mut open {
                    section.problems.push(*index);
                }
            }
            _ => {}
        }
    }
    closed.extend(open.into_iter().rev());
    closed.retain(|section| !section.problems.is_empty());
    closed
}

/// Gives a heading's points to those of its problems that have none yet.
fn share_out(section: &Section, scenes: &mut [Scene], doubts: &mut Vec<Doubt>) {
    let is_unstated = |&index: &usize| scenes[index].points_source == PointsSource::Unstated;
    let unstated: Vec<usize> = section.problems.iter().copied().filter(is_unstated).collect();
    let given = Points::total(section.problems.iter().map(|&index| scenes[index].points));
    let shares = match &section.stated {
        Stated::Each(points) => vec![*points; unstated.len()],
        Stated::Parts(parts) if parts.len() == unstated.len() && given == Points::NONE => {
            parts.clone()
        }
        Stated::Parts(parts) => {
            let whole = Points::total(parts.iter().copied());
            if given < whole && !unstated.is_empty() {
                whole.less(given).split(unstated.len())
            } else {
                if given != whole {
                    doubts.push(disagreement(section, scenes, whole, given));
                }
                Vec::new()
            }
        }
        Stated::Unclear => {
            if !unstated.is_empty() {
                let message = "The points of this heading cannot be read. Write one number, like \
                               (2.5 points).";
                doubts.push(Doubt { line: section.line, message: message.to_owned() });
            }
            Vec::new()
        }
    };
    for (&index, points) in unstated.iter().zip(shares) {
        scenes[index].points = points;
        scenes[index].points_source = PointsSource::Heading { line: section.line };
    }
}

/// For a heading that says `whole` points, when its problems have been `given` another sum.
fn disagreement(section: &Section, scenes: &[Scene], whole: Points, given: Points) -> Doubt {
    if let [only] = section.problems[..]
        && scenes[only].points_source == PointsSource::Link
    {
        let given = given.counted();
        let message = format!("The link gives {given}, and that counts. Its heading says {whole}.");
        return Doubt { line: scenes[only].line, message };
    }
    let whole = whole.counted();
    let message =
        format!("This heading says {whole}, but those stated under it add up to {given}.");
    Doubt { line: section.line, message }
}

//! `cflab narrate`: the sentence of every step that the page shows for a link.

use crate::arguments::Accept;
use crate::failure::Outcome;
use crate::{address, lesson};
use cflab_lessons::Scene;
use cflab_views::cache::Cache;
use cflab_views::export::transcript::Transcript;
use cflab_views::frame::typeset::plain_line;
use cflab_views::inputs::settings::Step;
use cflab_views::session::state::State;
use std::io::Write;

pub fn run(link: &str, accept: Option<Accept>, out: &mut dyn Write) -> Outcome {
    let cache = Cache::default();
    if let Some(lesson) = lesson::of_address(link)? {
        for scene in &lesson.scenes {
            narrate_scene(scene, &cache, out)?;
        }
        return Ok(());
    }
    let place = address::open(link, accept, &cache)?;
    for sentence in Transcript::new(&place, &cache)?.sentences() {
        writeln!(out, "{}", sentence?)?;
    }
    Ok(())
}

/// Only the steps that the scene goes through are narrated.
fn narrate_scene(scene: &Scene, cache: &Cache, out: &mut dyn Write) -> Outcome {
    let mut place = State::open_now(scene.place.clone())?.place().clone();
    let last_step = place.settled_frame(cache)?.last_step();
    for step in scene.steps(place.settings.step).within(last_step) {
        place.settings.step = Step::At(step);
        let frame = place.settled_frame(cache)?;
        writeln!(out, "{}", plain_line(&frame.sentence, place.settings.writes_lambda()))?;
    }
    Ok(())
}

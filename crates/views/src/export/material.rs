//! What every format is written from.

use crate::cache::Cache;
use crate::export::transcript::Transcript;
use crate::frame::refusal::Refusal;
use crate::frame::{Card, Frame};
use crate::inputs::texts::Input;
use crate::session::place::Place;
use crate::views::common::givens;
use cflab_core::grouped;

/// More steps than this would make a document that nobody reads.
pub const MOST_STEPS: u64 = 400;

pub struct Material {
    pub title: &'static str,
    /// Each input, typeset.
    pub inputs: Vec<Card>,
    /// One step, or all steps from 0 on.
    pub frames: Vec<Frame>,
    pub writes_lambda: bool,
    /// Tells the user how the export differs from what is on the screen, if it does.
    pub note: Option<String>,
}

impl Material {
    pub fn of_step(place: &Place, cache: &Cache) -> Result<Material, Refusal> {
        Ok(Material::new(place, cache, vec![place.settled_frame(cache)?]))
    }

    /// All steps, as they are watched: from practice, it is the solution that is exported. A trace
    /// that is too long is refused, with advice if larger steps would fit. From practice, the
    /// larger steps are taken without asking.
    pub fn of_trace(place: &Place, cache: &Cache) -> Result<Material, Refusal> {
        let mut watched = place.clone();
        watched.settings.is_practice = false;
        let mut transcript = Transcript::new(&watched, cache)?;
        let steps = transcript.last_step();
        // The size of step that makes the trace fit, if the chosen one does not.
        let mut coarser = None;
        while transcript.last_step() > MOST_STEPS {
            let Some(size) = watched.view_mut().coarsen() else {
                return Err(too_long(steps, None));
            };
            coarser = Some(size);
            transcript = Transcript::new(&watched, cache)?;
        }
        // Practice has no menu for the size of a step, so there the choice is made for the user.
        if coarser.is_some() && !place.settings.is_practice {
            return Err(too_long(steps, coarser));
        }
        let frames = transcript.frames().collect::<Result<_, _>>()?;
        let note = coarser.map(|size| format!("To fit {MOST_STEPS} steps, each fills {size}."));
        Ok(Material { note, ..Material::new(place, cache, frames) })
    }

    fn new(place: &Place, cache: &Cache, frames: Vec<Frame>) -> Material {
        let cx = place.context(None, cache);
        // An empty word is ε, but any other empty input is not there.
        let is_given =
            |input: &Input| *input == Input::WORD || !cx.text(input.key).trim().is_empty();
        let inputs =
            place.inputs().into_iter().filter(is_given).map(|input| givens::card(&cx, input));
        let writes_lambda = place.settings.writes_lambda();
        Material {
            title: place.view().title(),
            inputs: inputs.collect(),
            frames,
            writes_lambda,
            note: None,
        }
    }
}

/// `fitting` is a size of step with which the trace would fit.
fn too_long(steps: u64, fitting: Option<&str>) -> Refusal {
    let advice = fitting.map(|size| format!(" Choose {size} as the step.")).unwrap_or_default();
    Refusal::new(format!(
        "Limit reached: an export takes up to {MOST_STEPS} steps, and this trace has {}.{advice}",
        grouped(steps)
    ))
}

//! Exports are made from frames, so whatever a view can show can be exported, a step at a time or all of them.

mod beamer;
mod flatten;
mod handout;
mod latex;
mod latex_text;
mod svg;

#[cfg(test)]
mod tests;

use crate::frame::Frame;
use crate::pictures::machine::Machine;
use crate::routes::{Kind, inputs};
use crate::views::{self, Context, Problem};
use cflab_core::Device;
use cflab_core::notation::{read_device, write_jflap};
use serde::{Deserialize, Serialize};

pub use svg::FONT_MARK;

/// More steps than this would make a document that nobody reads.
const MOST_STEPS: u64 = 400;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Format {
    Svg,
    /// The worker makes an SVG, which the window paints.
    Png,
    Latex,
    Beamer,
    Solution,
    Worksheet,
    Text,
    Jflap,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Export {
    pub format: Format,
    pub is_whole_trace: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct File {
    pub format: Format,
    pub name: String,
    pub content: String,
    /// What the user should know about it.
    pub note: String,
}

/// What all formats are written from.
struct Material {
    title: &'static str,
    /// The label and text of each input.
    inputs: Vec<(&'static str, String)>,
    frames: Vec<Frame>,
    writes_lambda: bool,
}

fn material(cx: &Context, is_whole_trace: bool) -> Result<Material, Problem> {
    let mut frames = vec![views::frame(cx)?];
    let last = frames[0].last_step();
    if is_whole_trace && last > MOST_STEPS {
        let advice = if cx.link.route() == "cyk" { " Choose a cell or a row as the step." } else { "" };
        return Err(Problem::new(format!(
            "Limit reached: an export takes up to {MOST_STEPS} steps, and this trace has {last}.{advice}"
        )));
    } else if is_whole_trace {
        let mut link = cx.link.clone();
        link.remove("try");
        link.remove("top");
        let at = |step: u64| {
            link.set("step", &step.to_string());
            views::frame(&Context::new(&link, None, cx.cache))
        };
        frames = (0..=MOST_STEPS)
            .map(at)
            .enumerate()
            .take_while(|(step, frame)| frame.as_ref().is_ok_and(|frame| frame.step == *step as u64))
            .flat_map(|(_, frame)| frame)
            .collect();
    }
    let title =
        crate::routes::ROUTES.iter().find(|route| route.key == cx.link.route()).map_or("CFLab", |route| route.title);
    let inputs = inputs(cx.link).into_iter().map(|input| (input.label, cx.get(input.key).to_owned())).collect();
    Ok(Material { title, inputs, frames, writes_lambda: cx.get("empty") == "lambda" })
}

/// The view's first grammar or machine. A machine's states keep the places that they have on screen.
fn device(cx: &Context, text: &str) -> Result<Device, Problem> {
    let mut device =
        read_device(text).value.ok_or_else(|| Problem::new("JFLAP takes a grammar or an automaton without errors."))?;
    if let Device::Pda(pda) = &mut device {
        let machine = Some(Machine::new(pda)).filter(Machine::fits_diagram);
        let centres = machine.map(|machine| machine.labelled().layout(cx.cache).centres.clone()).unwrap_or_default();
        pda.states().zip(centres).for_each(|(state, centre)| pda.place(state, (centre.0 as i32, centre.1 as i32)));
    }
    Ok(device)
}

pub fn file(cx: &Context, Export { format, is_whole_trace }: Export) -> Result<File, Problem> {
    let source = inputs(cx.link)
        .into_iter()
        .find(|input| !matches!(input.kind, Kind::Line | Kind::Lines))
        .map(|input| cx.get(input.key));
    let source = || source.ok_or_else(|| Problem::new("This view has no grammar or automaton to save."));
    let material = || material(cx, is_whole_trace);
    let mut note = String::new();
    let (ending, content) = match format {
        Format::Svg => (".svg", svg::document(&material()?)),
        Format::Png => (".png", svg::document(&material()?)),
        Format::Latex => (".tex", latex::article(&material()?)),
        Format::Beamer => ("-slides.tex", beamer::slides(&material()?)),
        Format::Solution => ("-solution.html", handout::document(&material()?, true)),
        Format::Worksheet => ("-worksheet.html", handout::document(&material()?, false)),
        Format::Text => (".txt", format!("{}\n", source()?)),
        Format::Jflap => {
            let file = write_jflap(&device(cx, source()?)?)?;
            note = file.notes.join(" ");
            (".jff", file.xml)
        }
    };
    Ok(File { format, name: format!("{}{ending}", cx.link.route()), content, note })
}

fn escaped(text: &str) -> String {
    let allowed = text.replace(|c: char| c.is_control() && c != '\n' || c == '\u{fffe}' || c == '\u{ffff}', " ");
    allowed.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

//! Exports are made from frames, so whatever a view can show can be exported, a step at a time or
//! all of them.

mod flatten;
pub mod fonts;
pub mod handout;
pub mod html;
mod latex;
mod material;
mod sections;
pub mod spreadsheet;
mod statement;
mod svg;
pub mod transcript;
pub mod xml;

use crate::cache::Cache;
use crate::frame::refusal::Refusal;
use crate::pictures::machine::Machine;
use crate::session::place::Place;
use cflab_core::Device;
use cflab_core::notation::{read_device, write_jflap};
use handout::Handout;
use material::Material;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Format {
    Svg,
    /// Its content is an SVG, which the page then paints as a PNG.
    Png,
    Latex,
    Beamer,
    Solution,
    Worksheet,
    Text,
    Jflap,
}

impl Format {
    /// Whether it is set in the page's own fonts, which [`fonts::embed`] puts into it.
    pub fn has_fonts(self) -> bool {
        matches!(self, Format::Svg | Format::Png | Format::Solution | Format::Worksheet)
    }

    /// What follows the view's name in the name of the file.
    fn ending(self) -> &'static str {
        match self {
            Format::Svg => ".svg",
            Format::Png => ".png",
            Format::Latex => ".tex",
            Format::Beamer => "-slides.tex",
            Format::Solution => "-solution.html",
            Format::Worksheet => "-worksheet.html",
            Format::Text => ".txt",
            Format::Jflap => ".jff",
        }
    }
}

/// What the user asks for.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Export {
    pub format: Format,
    /// Slides, solutions and worksheets are of the whole trace in any case.
    pub is_whole_trace: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct File {
    pub format: Format,
    pub name: String,
    pub content: String,
    /// What the user should know about it.
    pub notes: Vec<String>,
}

/// What is written into a file, and what the user should know about it.
struct Content {
    text: String,
    notes: Vec<String>,
}

impl Content {
    fn written(material: Material, write: fn(&Material) -> String) -> Content {
        Content { text: write(&material), notes: Vec::from_iter(material.note) }
    }

    /// A page to print, headed by the view's title and the `kind` of handout.
    fn printed(place: &Place, kind: &str, handout: Handout) -> Content {
        let title = format!("{}: {kind}", place.view().title());
        let body = format!("<h1>{title}</h1>\n{}", handout.html);
        Content { text: html::document(&title, &body), notes: Vec::from_iter(handout.note) }
    }
}

pub fn file(place: &Place, cache: &Cache, export: Export) -> Result<File, Refusal> {
    let Content { text, notes } = content(place, cache, export)?;
    let name = format!("{}{}", place.route().key(), export.format.ending());
    Ok(File { format: export.format, name, content: text, notes })
}

fn content(place: &Place, cache: &Cache, export: Export) -> Result<Content, Refusal> {
    let chosen_steps = || {
        if export.is_whole_trace {
            Material::of_trace(place, cache)
        } else {
            Material::of_step(place, cache)
        }
    };
    Ok(match export.format {
        Format::Svg | Format::Png => Content::written(chosen_steps()?, svg::document),
        Format::Latex => Content::written(chosen_steps()?, latex::article),
        Format::Beamer => Content::written(Material::of_trace(place, cache)?, latex::slides),
        Format::Solution => {
            Content::printed(place, "worked solution", handout::solution(place, cache)?)
        }
        Format::Worksheet => {
            Content::printed(place, "worksheet", handout::worksheet(place, cache)?)
        }
        Format::Text => Content { text: format!("{}\n", source(place)?), notes: Vec::new() },
        Format::Jflap => {
            let file = write_jflap(&placed_device(source(place)?, cache)?)?;
            Content { text: file.xml, notes: file.notes }
        }
    })
}

/// The text of the view's first grammar or machine.
fn source(place: &Place) -> Result<&str, Refusal> {
    let input = place.inputs().into_iter().find(|input| !input.kind.is_plain());
    let input =
        input.ok_or_else(|| Refusal::new("This view has no grammar or automaton to save."))?;
    Ok(place.texts.text(input.key))
}

/// Reads a grammar or machine. A machine's states get the positions that they have on the screen.
fn placed_device(text: &str, cache: &Cache) -> Result<Device, Refusal> {
    let mut device = read_device(text)
        .value
        .ok_or_else(|| Refusal::new("JFLAP takes a grammar or an automaton without errors."))?;
    if let Device::Pda(pda) = &mut device {
        let machine = Machine::new(pda);
        if machine.fits_diagram() {
            let layout = machine.labelled().layout(cache);
            for (state, centre) in pda.states().zip(&layout.centres) {
                pda.place(state, (centre.x() as i32, centre.y() as i32));
            }
        }
    }
    Ok(device)
}

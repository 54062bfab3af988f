//! The choice of what to export.

use super::examples::{entry, topic};
use crate::message::Message;
use crate::parts::Ui;
use cflab_views::export::{Export, Format};
use yew::prelude::*;

type Offers = &'static [(Format, &'static str, &'static str)];

const STEP: Offers = &[
    (Format::Svg, "SVG", "The picture, sharp at any size."),
    (Format::Png, "PNG", "The picture, for slides and chat."),
    (Format::Latex, "LaTeX", "Editable: array, tabular, forest and TikZ automata."),
];
const TRACE: Offers = &[
    (Format::Solution, "Worked solution", "A page to print, with every sentence."),
    (Format::Worksheet, "Blank worksheet", "The same page, to be filled in."),
    (Format::Beamer, "Beamer slides", "A slide for each step; a CYK table fills as overlays."),
    (Format::Latex, "LaTeX of all steps", "Each sentence, and each phase's picture."),
    (Format::Svg, "SVG of all steps", "One under the other."),
    (Format::Png, "PNG of all steps", "One under the other."),
];
const INPUT: Offers = &[
    (Format::Text, "Text", "As you typed it."),
    (Format::Jflap, "JFLAP", "A .jff file for JFLAP 7."),
];

pub fn choices(ui: &Ui) -> Html {
    let section = |(title, offers, is_whole_trace): (&str, Offers, bool)| {
        topic(
            title,
            offers
                .iter()
                .map(|&(format, name, line)| {
                    entry(name, line, ui.on(Message::Export(Export { format, is_whole_trace })))
                })
                .collect(),
        )
    };
    [
        ("This step", STEP, false),
        ("The whole trace", TRACE, true),
        ("The grammar or automaton", INPUT, false),
    ]
    .into_iter()
    .filter_map(section)
    .collect()
}

//! The choice of what to export.

use super::entries::{entry, topic};
use crate::message::Message;
use crate::parts::Ui;
use cflab_views::export::{Export, Format};
use yew::prelude::*;

struct Offer {
    format: Format,
    name: &'static str,
    description: &'static str,
}

const fn offer(format: Format, name: &'static str, description: &'static str) -> Offer {
    Offer { format, name, description }
}

struct Section {
    title: &'static str,
    is_whole_trace: bool,
    offers: &'static [Offer],
}

const STEP: Section = Section {
    title: "This step",
    is_whole_trace: false,
    offers: &[
        offer(Format::Svg, "SVG", "The picture, sharp at any size."),
        offer(Format::Png, "PNG", "The picture, for slides and chat."),
        offer(Format::Latex, "LaTeX", "Editable: array, tabular, forest and TikZ automata."),
    ],
};
const TRACE: Section = Section {
    title: "The whole trace",
    is_whole_trace: true,
    offers: &[
        offer(Format::Solution, "Worked solution", "A page to print, with every sentence."),
        offer(Format::Worksheet, "Blank worksheet", "The same page, to be filled in."),
        offer(
            Format::Beamer,
            "Beamer slides",
            "A slide for each step; a CYK table fills as overlays.",
        ),
        offer(Format::Latex, "LaTeX of all steps", "Each sentence, and each phase's picture."),
        offer(Format::Svg, "SVG of all steps", "One under the other."),
        offer(Format::Png, "PNG of all steps", "One under the other."),
    ],
};
const INPUT: Section = Section {
    title: "The grammar or automaton",
    is_whole_trace: false,
    offers: &[
        offer(Format::Text, "Text", "As you typed it."),
        offer(Format::Jflap, "JFLAP", "A .jff file for JFLAP 7."),
    ],
};

pub fn choices(ui: &Ui) -> Html {
    [STEP, TRACE, INPUT].iter().filter_map(|section| draw_section(ui, section)).collect()
}

fn draw_section(ui: &Ui, section: &Section) -> Option<Html> {
    let offer_entry = |offer: &Offer| {
        let export = Export { format: offer.format, is_whole_trace: section.is_whole_trace };
        entry(offer.name, offer.description, ui.on(Message::Export(export)))
    };
    topic(section.title, section.offers.iter().map(offer_entry).collect())
}

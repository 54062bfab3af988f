//! Text, set like a textbook. The user's names only ever become text nodes.

use super::Ui;
use cflab_core::text::{Face, Text, Tone};
use cflab_views::frame::{Look, Part};
use cflab_views::typeset::{Level, Run, face_class, runs, tone_class};
use yew::prelude::*;
use yew::virtual_dom::VTag;

/// An element with a class. The `html!` macro would take several times the code at each of its many uses.
pub fn element(tag: &'static str, class: impl Into<AttrValue>, children: impl IntoIterator<Item = Html>) -> Html {
    let mut element = VTag::new(tag);
    element.add_attribute("class", class);
    element.add_children(children);
    element.into()
}

fn run(run: &Run) -> Html {
    match (run.level, run.face) {
        (Level::Base, Face::Prose) => run.text.as_str().into(),
        // A long form breaks between its symbols.
        (Level::Base, Face::Math) if run.text == " " => element("span", "math gap", [" ".into()]),
        (Level::Base, face) => element("span", face_class(face), [run.text.as_str().into()]),
        (Level::Below, face) => element("sub", face_class(face), [run.text.as_str().into()]),
        (Level::Above, face) => element("sup", face_class(face), [run.text.as_str().into()]),
    }
}

impl Ui {
    pub fn text(&self, text: &Text) -> Html {
        let runs = runs(text, self.writes_lambda);
        let stretch = |own: &[Run]| match own[0].tone {
            Tone::Plain => own.iter().map(run).collect(),
            tone => element("span", format!("tone {}", tone_class(tone)), own.iter().map(run)),
        };
        runs.chunk_by(|a, b| a.tone == b.tone).map(stretch).collect()
    }

    pub fn part(&self, part: &Part) -> Html {
        let on = self.listeners(&part.hot);
        let class = match part.look {
            Look::Inline => "inline",
            Look::Link => "link",
            Look::Button => "button",
            Look::Chosen => "button chosen",
        };
        if on.click.is_none() && on.moved.is_none() {
            return element("span", "part", [self.text(&part.text)]);
        }
        html! {
            <@{if on.click.is_some() { "button" } else { "span" }} {class} tabindex="0"
                onclick={on.click} onmousemove={on.moved} onmouseout={on.left} onfocusin={on.focus} onfocusout={on.blur}>
                {self.text(&part.text)}
            </@>
        }
    }
}

//! Text, set like a textbook. The user's names only ever become text nodes.

use super::Ui;
use cflab_core::text::{Face, Text, Tone};
use cflab_views::frame::interaction::Interaction;
use cflab_views::frame::typeset::{Level, Run, face_class, runs, tone_class};
use cflab_views::frame::{Look, Part};
use yew::prelude::*;

fn run(run: &Run) -> Html {
    match (run.level, run.face) {
        (Level::Base, Face::Prose) => run.text.as_str().into(),
        // A long form breaks between its symbols.
        (Level::Base, Face::Math) if run.text == " " => {
            html! { <span class="math gap">{" "}</span> }
        }
        (Level::Base, face) => html! { <span class={face_class(face)}>{run.text.as_str()}</span> },
        (Level::Below, face) => html! { <sub class={face_class(face)}>{run.text.as_str()}</sub> },
        (Level::Above, face) => html! { <sup class={face_class(face)}>{run.text.as_str()}</sup> },
    }
}

/// The letters of a word become one run, as each element costs the browser time.
fn joined(runs: Vec<Run>) -> Vec<Run> {
    let is_letter = |run: &Run| run.face == Face::Terminal && run.level == Level::Base;
    let mut joined: Vec<Run> = Vec::with_capacity(runs.len());
    for run in runs {
        match joined.last_mut() {
            Some(last) if is_letter(last) && is_letter(&run) && last.tone == run.tone => {
                last.text += &run.text
            }
            _ => joined.push(run),
        }
    }
    joined
}

/// Neighbours of one tone share its background.
fn by_tone(runs: &[Run], set: impl Fn(&[Run]) -> Html) -> Html {
    let stretch = |own: &[Run]| match own[0].tone {
        Tone::Plain => set(own),
        tone => html! { <span class={format!("tone {}", tone_class(tone))}>{set(own)}</span> },
    };
    runs.chunk_by(|a, b| a.tone == b.tone).map(stretch).collect()
}

impl Ui {
    pub fn text(&self, text: &Text) -> Html {
        by_tone(&joined(runs(text, self.writes_lambda)), |own| own.iter().map(run).collect())
    }

    /// As `text`. If that would be a single element, its class is returned with its content, for
    /// the parent to take.
    pub fn text_in_face(&self, text: &Text) -> (Option<&'static str>, Html) {
        match &runs(text, self.writes_lambda)[..] {
            [Run { text, face, tone: Tone::Plain, level: Level::Base, .. }] => {
                (Some(face_class(*face)), text.as_str().into())
            }
            _ => (None, self.text(text)),
        }
    }

    /// As `text`, with an element around each symbol to which `id` gives one, by its place.
    pub fn symbols(&self, text: &Text, id: &dyn Fn(usize) -> Option<String>) -> Html {
        let symbol = |own: &[Run]| match own[0].symbol.and_then(id) {
            Some(id) => html! { <span class="symbol" {id}>{for own.iter().map(run)}</span> },
            None => own.iter().map(run).collect(),
        };
        by_tone(&runs(text, self.writes_lambda), |own| {
            own.chunk_by(|a, b| a.symbol == b.symbol).map(symbol).collect()
        })
    }

    pub fn part(&self, part: &Part) -> Html {
        self.part_with_id(part, None)
    }

    pub fn part_with_id(&self, part: &Part, id: Option<String>) -> Html {
        let digit = part
            .digit
            .map(|digit| digit.to_string())
            .filter(|digit| *digit != part.text.to_string());
        let content = match digit {
            Some(digit) => {
                html! { <><kbd aria-hidden="true">{digit}</kbd>{self.text(&part.text)}</> }
            }
            None => self.text(&part.text),
        };
        self.interaction(content, &part.interaction, part.look, id)
    }

    /// Something that may be clicked or pointed at.
    pub fn interaction(
        &self,
        content: Html,
        interaction: &Interaction,
        look: Look,
        id: Option<String>,
    ) -> Html {
        let on = self.listeners(interaction);
        let class = match look {
            Look::Inline => "inline",
            Look::Link => "link",
            Look::Button => "button",
            Look::Chosen => "button chosen",
        };
        if on.click.is_none() && on.moved.is_none() {
            return html! { <span class="part" {id}>{content}</span> };
        }
        html! {
            <@{if on.click.is_some() { "button" } else { "span" }} {class} {id} tabindex="0" onclick={on.click}
                onmousemove={on.moved} onmouseout={on.left} onfocusin={on.focus} onfocusout={on.blur}>
                {content}
            </@>
        }
    }
}

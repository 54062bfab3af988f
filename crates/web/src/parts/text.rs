//! Text, set like a textbook. The user's names only ever become text nodes.

use super::Ui;
use cflab_core::text::{Face, Text, Tone};
use cflab_views::frame::interaction::Interaction;
use cflab_views::frame::typeset::{Level, Run, face_class, runs, tone_class};
use cflab_views::frame::{Look, Part};
use yew::prelude::*;

fn set_run(run: &Run) -> Html {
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

fn set_runs(runs: &[Run]) -> Html {
    runs.iter().map(set_run).collect()
}

/// The letters of a word become one run, as each element costs the browser time.
fn join_letters(runs: Vec<Run>) -> Vec<Run> {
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

/// Neighbours of one tone share its background. `set` draws each stretch of them.
fn set_by_tone(runs: &[Run], set: impl Fn(&[Run]) -> Html) -> Html {
    let set_stretch = |stretch: &[Run]| match stretch[0].tone {
        Tone::Plain => set(stretch),
        tone => html! { <span class={format!("tone {}", tone_class(tone))}>{set(stretch)}</span> },
    };
    runs.chunk_by(|left, right| left.tone == right.tone).map(set_stretch).collect()
}

impl Ui {
    pub fn text(&self, text: &Text) -> Html {
        let runs = join_letters(runs(text, self.writes_lambda));
        set_by_tone(&runs, set_runs)
    }

    /// As `text`. If that would be a single element, its class is returned with its content, for
    /// the parent to take.
    pub fn text_in_face(&self, text: &Text) -> (Option<&'static str>, Html) {
        match &runs(text, self.writes_lambda)[..] {
            [run] if run.tone == Tone::Plain && run.level == Level::Base => {
                (Some(face_class(run.face)), run.text.as_str().into())
            }
            _ => (None, self.text(text)),
        }
    }

    /// As `text`, with an element around each symbol for whose place `id_at` gives an id.
    pub fn symbols(&self, text: &Text, id_at: impl Fn(usize) -> Option<String>) -> Html {
        let set_symbol = |runs: &[Run]| match runs[0].symbol.and_then(&id_at) {
            Some(id) => html! { <span class="symbol" {id}>{for runs.iter().map(set_run)}</span> },
            None => set_runs(runs),
        };
        let set_symbols = |runs: &[Run]| {
            runs.chunk_by(|left, right| left.symbol == right.symbol).map(set_symbol).collect()
        };
        set_by_tone(&runs(text, self.writes_lambda), set_symbols)
    }

    pub fn part(&self, part: &Part) -> Html {
        self.part_with_id(part, None)
    }

    pub fn part_with_id(&self, part: &Part, id: Option<String>) -> Html {
        let text = self.text(&part.text);
        let content = match part.digit.map(|digit| digit.to_string()) {
            // The number key that chooses it is shown, unless the text is that very number.
            Some(digit) if digit != part.text.to_string() => {
                html! { <><kbd aria-hidden="true">{digit}</kbd>{text}</> }
            }
            _ => text,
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
        if interaction.action.is_none() && interaction.target.is_none() {
            return html! { <span class="part" {id}>{content}</span> };
        }
        let tag = if interaction.action.is_some() { "button" } else { "span" };
        let class = match look {
            Look::Inline => "inline",
            Look::Link => "link",
            Look::Button => "button",
            Look::Chosen => "button chosen",
        };
        let listeners = self.listeners(interaction);
        html! {
            <@{tag}
                {class}
                {id}
                tabindex="0"
                onclick={listeners.click}
                onmousemove={listeners.moved}
                onmouseout={listeners.left}
                onfocusin={listeners.focus}
                onfocusout={listeners.blur}
            >
                {content}
            </@>
        }
    }
}

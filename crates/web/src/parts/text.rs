//! Text, set like a textbook. The user's names only ever become text nodes.
//!
//! A text is cut into runs, each with one face (font), one tone (highlight colour) and one level
//! (on the line, subscript or superscript).

use super::Ui;
use cflab_core::text::{Face, Text, Tone};
use cflab_views::frame::interaction::Interaction;
use cflab_views::frame::typeset::{Level, Run, face_class, runs, tone_class};
use cflab_views::frame::{Look, Part};
use yew::prelude::*;

fn run_html(run: &Run) -> Html {
    match (run.level, run.face) {
        (Level::Base, Face::Prose) => run.text.as_str().into(),
        // A long sentential form may break at the gaps between its symbols.
        (Level::Base, Face::Math) if run.text == " " => {
            html! { <span class="math gap">{" "}</span> }
        }
        (Level::Base, face) => html! { <span class={face_class(face)}>{run.text.as_str()}</span> },
        (Level::Below, face) => html! { <sub class={face_class(face)}>{run.text.as_str()}</sub> },
        (Level::Above, face) => html! { <sup class={face_class(face)}>{run.text.as_str()}</sup> },
    }
}

fn runs_html(runs: &[Run]) -> Html {
    runs.iter().map(run_html).collect()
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

/// Neighbouring runs of one tone share one span with its background. `draw` makes the content of
/// each such stretch.
fn html_by_tone(runs: &[Run], draw: impl Fn(&[Run]) -> Html) -> Html {
    let stretch_html = |stretch: &[Run]| match stretch[0].tone {
        Tone::Plain => draw(stretch),
        tone => html! { <span class={format!("tone {}", tone_class(tone))}>{draw(stretch)}</span> },
    };
    runs.chunk_by(|left, right| left.tone == right.tone).map(stretch_html).collect()
}

impl Ui {
    pub fn text(&self, text: &Text) -> Html {
        let runs = join_letters(runs(text, self.writes_lambda));
        html_by_tone(&runs, runs_html)
    }

    /// As [`Ui::text`], but saves an element where the text is one plain run: it then returns the
    /// CSS class of the run's font, for the parent element to take, and the bare text.
    pub fn text_in_face(&self, text: &Text) -> (Option<&'static str>, Html) {
        match &runs(text, self.writes_lambda)[..] {
            [run] if run.tone == Tone::Plain && run.level == Level::Base => {
                (Some(face_class(run.face)), run.text.as_str().into())
            }
            _ => (None, self.text(text)),
        }
    }

    /// As [`Ui::text`], with an element around each symbol, so that it can be animated. `id_at`
    /// gives the element's id for the symbol's index, or `None` for no element.
    pub fn symbols(&self, text: &Text, id_at: impl Fn(usize) -> Option<String>) -> Html {
        let symbol_html = |runs: &[Run]| match runs[0].symbol.and_then(&id_at) {
            Some(id) => html! { <span class="symbol" {id}>{for runs.iter().map(run_html)}</span> },
            None => runs_html(runs),
        };
        let symbols_html = |runs: &[Run]| {
            runs.chunk_by(|left, right| left.symbol == right.symbol).map(symbol_html).collect()
        };
        html_by_tone(&runs(text, self.writes_lambda), symbols_html)
    }

    /// A piece of a line, which may be a button.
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

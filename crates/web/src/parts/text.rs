//! Text, set like a textbook. The user's names only ever become text nodes.

use super::Ui;
use cflab_core::text::{Face, Text, Tone};
use cflab_views::frame::{Look, Part};
use cflab_views::typeset::{Level, Run, face_class, runs, tone_class};
use yew::prelude::*;

fn run(run: &Run) -> Html {
    match (run.level, run.face) {
        (Level::Base, Face::Prose) => run.text.as_str().into(),
        // A long form breaks between its symbols.
        (Level::Base, Face::Math) if run.text == " " => html! { <span class="math gap">{" "}</span> },
        (Level::Base, face) => html! { <span class={face_class(face)}>{run.text.as_str()}</span> },
        (Level::Below, face) => html! { <sub class={face_class(face)}>{run.text.as_str()}</sub> },
        (Level::Above, face) => html! { <sup class={face_class(face)}>{run.text.as_str()}</sup> },
    }
}

impl Ui {
    pub fn text(&self, text: &Text) -> Html {
        let runs = runs(text, self.writes_lambda);
        let stretch = |own: &[Run]| match own[0].tone {
            Tone::Plain => own.iter().map(run).collect(),
            tone => html! { <span class={format!("tone {}", tone_class(tone))}>{for own.iter().map(run)}</span> },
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
            return html! { <span class="part">{self.text(&part.text)}</span> };
        }
        html! {
            <@{if on.click.is_some() { "button" } else { "span" }} {class} tabindex="0"
                onclick={on.click} onmousemove={on.moved} onmouseout={on.left} onfocusin={on.focus} onfocusout={on.blur}>
                {self.text(&part.text)}
            </@>
        }
    }
}

//! Cards, and the lines in them.

use super::Ui;
use super::field::FieldForm;
use cflab_views::frame::{Card, Emphasis, Line};
use yew::prelude::*;

impl Ui {
    pub fn line(&self, line: &Line) -> Html {
        if let Some(field) = &line.field {
            return html! { <FieldForm ui={self.clone()} field={(**field).clone()} /> };
        }
        let class = match line.emphasis {
            Emphasis::Normal => "line",
            Emphasis::Current => "line is-current",
            Emphasis::Aside => "line aside",
            Emphasis::Heading => "line heading",
        };
        html! { <div {class}>{for line.parts.iter().flat_map(|part| [self.part(part), " ".into()])}</div> }
    }

    /// Keyed by place, so that a field keeps its focus when lines come and go after it.
    pub fn lines(&self, lines: &[Line]) -> Html {
        lines.iter().enumerate().map(|(at, line)| html! { <key={at}>{self.line(line)}</> }).collect()
    }

    pub fn cards(&self, cards: &[Card]) -> Html {
        let card = |(at, card): (usize, &Card)| {
            html! {
                <section key={at} class="card">
                    <h2>{self.text(&card.title)}</h2>
                    <div class="card-body follows">{self.lines(&card.lines)}{card.rules.as_ref().map(|rules| self.rules(rules))}</div>
                </section>
            }
        };
        cards.iter().enumerate().map(card).collect()
    }
}

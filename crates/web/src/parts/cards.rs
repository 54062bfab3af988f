//! Cards, and the lines in them.

use super::Ui;
use super::field::FieldForm;
use cflab_views::frame::{Card, Emphasis, Line};
use cflab_views::key::{Name, Subject};
use cflab_views::motion::part_names;
use yew::prelude::*;

impl Ui {
    pub fn line(&self, line: &Line) -> Html {
        self.line_with_ids(line, Vec::new())
    }

    fn line_with_ids(&self, line: &Line, ids: Vec<String>) -> Html {
        if let Some(field) = &line.field {
            return html! { <FieldForm ui={self.clone()} field={(**field).clone()} /> };
        }
        let class = match line.emphasis {
            Emphasis::Normal => "line",
            Emphasis::Current => "line is-current",
            Emphasis::Aside => "line aside",
            Emphasis::Heading => "line heading",
        };
        let mut ids = ids.into_iter();
        let parts = line.parts.iter().flat_map(|part| [self.part_with_id(part, ids.next()), " ".into()]);
        html! { <div {class}>{for parts}</div> }
    }

    /// Keyed by place, so that a field keeps its focus when lines come and go after it.
    pub fn lines(&self, lines: &[Line]) -> Html {
        lines.iter().enumerate().map(|(at, line)| html! { <key={at}>{self.line(line)}</> }).collect()
    }

    pub fn picture_of_lines(&self, lines: &[Line], subject: Subject) -> Html {
        let line = |(line, names): (&Line, Vec<Name>)| {
            self.line_with_ids(line, names.into_iter().map(|name| subject.key(name).id()).collect())
        };
        html! { <div class="lines origin">{for lines.iter().zip(part_names(lines)).map(line)}</div> }
    }

    pub fn cards<'a>(&self, cards: impl IntoIterator<Item = &'a Card>) -> Html {
        let card = |(at, card): (usize, &Card)| {
            html! {
                <section key={at} class="card">
                    <h2>{self.text(&card.title)}</h2>
                    <div class="card-body follows">{self.lines(&card.lines)}{card.rules.as_ref().map(|rules| self.rules(rules, None))}</div>
                </section>
            }
        };
        cards.into_iter().enumerate().map(card).collect()
    }
}

//! Cards, and the lines in them.

use super::Ui;
use super::field::FieldForm;
use cflab_views::frame::key::{Name, Subject};
use cflab_views::frame::motion::part_names;
use cflab_views::frame::{Card, Emphasis, Line, Look, Rules};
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
        let parts =
            line.parts.iter().flat_map(|part| [self.part_with_id(part, ids.next()), " ".into()]);
        html! { <div {class}>{for parts}</div> }
    }

    /// A line is known by its text, so one that only moves in its list is not drawn again. A line
    /// of controls is known by its place among those, so that it keeps the focus when its text
    /// changes.
    fn lines(&self, lines: &[Line]) -> Html {
        let mut names: Vec<String> = Vec::new();
        let keyed = |line: &Line| {
            let is_control =
                line.has_controls() || line.parts.iter().any(|part| part.look == Look::Link);
            let texts = line.parts.iter().filter(|_| !is_control).map(|part| part.text.to_string());
            let name: String = texts.collect();
            let key =
                format!("{} {name}", names.iter().filter(|&earlier| *earlier == name).count());
            names.push(name);
            html! { <LineView {key} ui={self.clone()} line={line.clone()} /> }
        };
        lines.iter().map(keyed).collect()
    }

    pub fn picture_of_lines(&self, lines: &[Line], subject: Option<Subject>) -> Html {
        let line = |(line, names): (&Line, Vec<Name>)| {
            self.line_with_ids(
                line,
                names.into_iter().filter_map(|name| Some(subject?.key(name).id())).collect(),
            )
        };
        html! { <div class="lines origin">{for lines.iter().zip(part_names(lines)).map(line)}</div> }
    }

    pub fn cards<'a>(&self, cards: impl IntoIterator<Item = &'a Card>) -> Html {
        let card = |(at, card): (usize, &Card)| {
            html! {
                <section key={at} class={classes!("card", card.is_prose.then_some("is-prose"))}>
                    <h2>{self.text(&card.title)}</h2>
                    <div class="card-body follows">
                        {self.lines(&card.lines)}
                        {card.rules.clone().map(|rules| html! { <RulesView ui={self.clone()} {rules} /> })}
                    </div>
                </section>
            }
        };
        cards.into_iter().enumerate().map(card).collect()
    }
}

#[derive(Properties, PartialEq)]
struct LineProps {
    ui: Ui,
    line: Line,
}

#[component]
fn LineView(LineProps { ui, line }: &LineProps) -> Html {
    ui.line(line)
}

#[derive(Properties, PartialEq)]
struct RulesProps {
    ui: Ui,
    rules: Rules,
}

#[component]
fn RulesView(RulesProps { ui, rules }: &RulesProps) -> Html {
    ui.rules(rules, None)
}

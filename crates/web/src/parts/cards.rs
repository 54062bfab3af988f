//! Cards, the titled boxes beside the picture, and the lines in them.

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

    /// The parts take the `ids` in turn, for as long as those last.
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
        let mut children = Vec::new();
        for part in &line.parts {
            children.push(self.part_with_id(part, ids.next()));
            children.push(" ".into());
        }
        html! { <div {class}>{for children}</div> }
    }

    /// Draws the lines with keys, by which Yew recognises them from one step to the next. A key is
    /// the line's name, and how many lines before it have that name.
    fn keyed_lines(&self, lines: &[Line]) -> Html {
        let mut names: Vec<String> = Vec::new();
        let mut views = Vec::new();
        for line in lines {
            let name = line_name(line);
            let namesakes = names.iter().filter(|&earlier| *earlier == name).count();
            let key = format!("{namesakes} {name}");
            names.push(name);
            views.push(html! { <LineView {key} ui={self.clone()} line={line.clone()} /> });
        }
        views.into_iter().collect()
    }

    /// Lines as a picture of their own. If `subject` says which picture that is, their parts get
    /// ids, by which they are animated.
    pub fn picture_of_lines(&self, lines: &[Line], subject: Option<Subject>) -> Html {
        let draw = |(line, names): (&Line, Vec<Name>)| {
            let ids = match subject {
                Some(subject) => names.into_iter().map(|name| subject.key(name).id()).collect(),
                None => Vec::new(),
            };
            self.line_with_ids(line, ids)
        };
        let named_lines = lines.iter().zip(part_names(lines));
        html! { <div class="lines origin">{for named_lines.map(draw)}</div> }
    }

    pub fn cards<'a>(&self, cards: impl IntoIterator<Item = &'a Card>) -> Html {
        cards.into_iter().enumerate().map(|(index, card)| self.card(index, card)).collect()
    }

    fn card(&self, index: usize, card: &Card) -> Html {
        let rules_view = |rules: Rules| html! { <RulesView ui={self.clone()} {rules} /> };
        html! {
            <section key={index} class={classes!("card", card.is_prose.then_some("is-prose"))}>
                <h2>{self.text(&card.title)}</h2>
                <div class="card-body follows">
                    {self.keyed_lines(&card.lines)}
                    {card.rules.clone().map(rules_view)}
                </div>
            </section>
        }
    }
}

/// A line is known by its text, so one that only moves in its list is not drawn again. A line of
/// controls has the empty name, so that it keeps the focus when its text changes.
fn line_name(line: &Line) -> String {
    let has_link = line.parts.iter().any(|part| part.look == Look::Link);
    if line.has_controls() || has_link {
        return String::new();
    }
    line.parts.iter().map(|part| part.text.to_string()).collect()
}

#[derive(Properties, PartialEq)]
struct LineProps {
    ui: Ui,
    line: Line,
}

/// A component, so that a step draws only the lines that it changes.
#[component]
fn LineView(LineProps { ui, line }: &LineProps) -> Html {
    ui.line(line)
}

#[derive(Properties, PartialEq)]
struct RulesProps {
    ui: Ui,
    rules: Rules,
}

/// A component, so that rules that stay the same are not drawn again.
#[component]
fn RulesView(RulesProps { ui, rules }: &RulesProps) -> Html {
    ui.rules(rules, None)
}

//! The grammar display.

use super::Ui;
use cflab_core::text::counted;
use cflab_views::frame::key::{Name, Subject};
use cflab_views::frame::{Body, Look, Presence, RuleLine, Rules};
use cflab_views::pictures::layout::width;
use yew::prelude::*;

/// In ems: a longer head does not widen the column of heads, and the column has this much to spare.
const WIDEST_HEAD: f32 = 8.0;
const HEAD_MARGIN: f32 = 0.35;

impl Ui {
    /// Draws a line `A → α | β` for each head. If the rules are a picture of their own, `subject`
    /// says which, and their parts get ids by which they are animated.
    pub fn rules(&self, rules: &Rules, subject: Option<Subject>) -> Html {
        let widest_head = rules.lines.iter().map(|line| width(&line.head)).fold(0.0, f32::max);
        let column_ems = widest_head.min(WIDEST_HEAD) + HEAD_MARGIN;
        // The style sheet takes hundredths of an em.
        let style = format!("--head: {}", (column_ems * 100.0) as i32);
        html! {
            <div class="rules origin" {style}>
                {for rules.lines.iter().map(|line| self.rule_line(line, subject))}
                if rules.left_out > 0 {
                    <div key="" class="line aside">{left_out_note(rules.left_out)}</div>
                }
            </div>
        }
    }

    fn rule_line(&self, line: &RuleLine, subject: Option<Subject>) -> Html {
        let are_all = |presence| line.bodies.iter().all(|body| body.presence == presence);
        let class = classes!(
            "rule",
            are_all(Presence::Coming).then_some("coming"),
            are_all(Presence::Gone).then_some("spent")
        );
        let head = line.head.to_string();
        let head_id = id_in(subject, Name::Head(head.clone()));
        let arrow_id = id_in(subject, Name::Arrow(head.clone()));
        let draw_body = |(index, body)| self.body(body, index, subject);
        html! {
            <div key={head} {class}>
                <span class="head">
                    <span class="name" id={head_id}>{self.text(&line.head)}</span>
                </span>
                <span class="arrow" id={arrow_id}>{" → "}</span>
                <span class="bodies">{for line.bodies.iter().enumerate().map(draw_body)}</span>
            </div>
        }
    }

    /// One right-hand side, with a bar before it unless it is the first of its line.
    fn body(&self, body: &Body, index: usize, subject: Option<Subject>) -> Html {
        let presence = match body.presence {
            Presence::Here | Presence::Arriving => None,
            Presence::Leaving => Some("leaving"),
            Presence::Gone => Some("gone"),
            Presence::Coming => Some("coming"),
        };
        let class = classes!("body", presence, body.is_current.then_some("is-current"));
        let symbol_id = |symbol_index| id_in(subject, Name::Symbol(body.id, symbol_index));
        let symbols = self.symbols(&body.text, symbol_id);
        let body_id = id_in(subject, Name::Body(body.id));
        html! {
            <span key={body.id} {class}>
                if index > 0 {
                    <span class="bar" id={id_in(subject, Name::Bar(body.id))}>{" | "}</span>
                }
                {self.interaction(symbols, &body.interaction, Look::Inline, body_id)}
                if body.presence == Presence::Gone {
                    <span class="unseen">{" (removed)"}</span>
                }
            </span>
        }
    }
}

/// The id of a part. Rules that are not a picture have no subject, and their parts no ids.
fn id_in(subject: Option<Subject>, name: Name) -> Option<String> {
    subject.map(|subject| subject.key(name).id())
}

fn left_out_note(count: usize) -> String {
    counted(count, "more rule is not drawn.", "more rules are not drawn.")
}

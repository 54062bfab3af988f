//! The grammar display.

use super::Ui;
use cflab_core::text::counted;
use cflab_views::frame::key::{Name, Subject};
use cflab_views::frame::{Body, Look, Presence, RuleLine, Rules};
use cflab_views::pictures::layout::width;
use yew::prelude::*;

impl Ui {
    /// With the `subject` of its picture, its parts can move.
    pub fn rules(&self, rules: &Rules, subject: Option<Subject>) -> Html {
        let heads =
            rules.lines.iter().map(|line| width(&line.head)).fold(0.0, f32::max).min(8.0) + 0.35;
        html! {
            <div class="rules origin" style={format!("--head: {}", (heads * 100.0) as i32)}>
                {for rules.lines.iter().map(|line| self.rule_line(line, subject))}
                if rules.left_out > 0 {
                    <div key="" class="line aside">
                        {counted(rules.left_out, "more rule is not drawn.", "more rules are not drawn.")}
                    </div>
                }
            </div>
        }
    }

    fn rule_line(&self, line: &RuleLine, subject: Option<Subject>) -> Html {
        let is = |presence: Presence| line.bodies.iter().all(|body| body.presence == presence);
        let class = classes!(
            "rule",
            is(Presence::Coming).then_some("coming"),
            is(Presence::Gone).then_some("spent")
        );
        let head = line.head.to_string();
        let id = |name: Name| subject.map(|subject| subject.key(name).id());
        html! {
            <div key={head.clone()} {class}>
                <span class="head"><span class="name" id={id(Name::Head(head.clone()))}>{self.text(&line.head)}</span></span>
                <span class="arrow" id={id(Name::Arrow(head))}>{" → "}</span>
                <span class="bodies">
                    {for line.bodies.iter().enumerate().map(|(at, body)| self.body(body, at > 0, subject))}
                </span>
            </div>
        }
    }

    fn body(&self, body: &Body, has_bar: bool, subject: Option<Subject>) -> Html {
        let id = |name: Name| subject.map(|subject| subject.key(name).id());
        let presence = match body.presence {
            Presence::Here | Presence::Arriving => None,
            Presence::Leaving => Some("leaving"),
            Presence::Gone => Some("gone"),
            Presence::Coming => Some("coming"),
        };
        let symbols = self.symbols(&body.text, &|place| id(Name::Symbol(body.id, place)));
        html! {
            <span key={body.id} class={classes!("body", presence, body.is_current.then_some("is-current"))}>
                if has_bar {
                    <span class="bar" id={id(Name::Bar(body.id))}>{" | "}</span>
                }
                {self.interaction(symbols, &body.interaction, Look::Inline, id(Name::Body(body.id)))}
                if body.presence == Presence::Gone {
                    <span class="unseen">{" (removed)"}</span>
                }
            </span>
        }
    }
}

//! The four kinds of picture.

use super::Ui;
use super::canvas::Canvas;
use super::fit::Fit;
use cflab_core::text::{Text, counted};
use cflab_views::frame::{Body, Picture, Presence, Row, RuleLine, Rules, Slot, Table};
use cflab_views::layout::width;
use cflab_views::typeset::tone_class;
use yew::prelude::*;

impl Ui {
    /// `step` restarts the animations.
    pub fn picture(&self, picture: &Picture, step: u64) -> Html {
        let (content, largest) = match picture {
            Picture::Rules(rules) => (self.rules(rules), 2.2),
            Picture::Table(table) => (self.table(table, step), 1.6),
            Picture::Drawing(drawing) => (html! { <Canvas ui={self.clone()} drawing={drawing.clone()} /> }, 1.5),
            Picture::Lines(lines) => (html! { <div class="lines">{self.lines(lines)}</div> }, 1.15),
        };
        html! { <Fit {largest}>{content}</Fit> }
    }

    pub fn rules(&self, rules: &Rules) -> Html {
        let heads = rules.lines.iter().map(|line| width(&line.head)).fold(0.0, f32::max).min(8.0) + 0.35;
        html! {
            <div class="rules" style={format!("--head: {}", (heads * 100.0) as i32)}>
                {for rules.lines.iter().map(|line| self.rule_line(line))}
                if rules.left_out > 0 {
                    <div key="" class="line aside">{counted(rules.left_out, "more rule is not drawn.", "more rules are not drawn.")}</div>
                }
            </div>
        }
    }

    fn rule_line(&self, line: &RuleLine) -> Html {
        let body = |(at, body): (usize, &Body)| {
            let presence = match body.presence {
                Presence::Here => "",
                Presence::Arriving => "arriving",
                Presence::Leaving => "leaving",
                Presence::Gone => "gone",
                Presence::Coming => "coming",
            };
            let part =
                cflab_views::frame::Part { text: body.text.clone(), hot: body.hot.clone(), ..Default::default() };
            html! {
                <span key={body.id} class={classes!("body", presence, body.is_current.then_some("is-current"))}>
                    {(at > 0).then(|| html! { <span class="bar">{" | "}</span> })}
                    {self.part(&part)}
                    {(body.presence == Presence::Gone).then(|| html! { <span class="unseen">{" (removed)"}</span> })}
                </span>
            }
        };
        let is = |presence: Presence| line.bodies.iter().all(|body| body.presence == presence);
        html! {
            <div key={line.head.to_string()} class={classes!("rule", is(Presence::Coming).then_some("coming"), is(Presence::Gone).then_some("spent"))}>
                <span class="head">{self.text(&line.head)}</span>
                <span class="arrow">{" → "}</span>
                <span class="bodies">{for line.bodies.iter().enumerate().map(body)}</span>
            </div>
        }
    }

    fn table(&self, table: &Table, step: u64) -> Html {
        let row = |row: &Row| {
            html! {
                <tr class={row.is_word.then_some("word")}>
                    <th scope="row">{if row.is_word { html! { <span class="unseen">{"word"}</span> } } else { row.header.as_str().into() }}</th>
                    if row.indent > 0.0 {
                        <td class="indent" colspan={(row.indent.ceil() as u32).to_string()} style={format!("--halves: {}", (row.indent * 2.0) as i32)} />
                    }
                    {for row.slots.iter().map(|slot| self.slot(slot, row.is_word, step))}
                </tr>
            }
        };
        let [width, height] = [table.cell_size.0, table.cell_size.1].map(|ems| (ems * 24.0) as i32);
        html! {
            <table class="table" style={format!("--width: {width}px; --height: {height}px")}>
                <caption class="unseen">{&table.caption}</caption>
                <tbody>{for table.rows.iter().map(row)}</tbody>
            </table>
        }
    }

    fn slot(&self, slot: &Slot, is_word: bool, step: u64) -> Html {
        let is_current = !is_word && matches!(tone_class(slot.tone), "accent" | "yes" | "no");
        let class = classes!(
            "slot",
            tone_class(slot.tone),
            slot.entries.is_none().then_some("ahead"),
            is_current.then_some("is-current")
        );
        let count = slot.entries.as_ref().map_or(0, Vec::len);
        let entry =
            |(at, part)| html! { <span class="entry">{self.part(part)}{if at + 1 < count { ", " } else { "" }}</span> };
        let flight = |(at, (text, across, down)): (usize, &(Text, f32, f32))| {
            let style = format!(
                "--across: {}; --down: {}; --side: {}",
                (across * 2.0) as i32,
                *down as i32,
                at as i32 % 2 * 2 - 1
            );
            html! { <span key={format!("{step} {at}")} class="flight" {style} aria-hidden="true">{self.text(text)}</span> }
        };
        let mut children = Vec::from_iter(
            (!slot.label.is_empty()).then(|| html! { <span class="label">{self.text(&slot.label)}{" "}</span> }),
        );
        children
            .push(html! { <span class="entries">{for slot.entries.iter().flatten().enumerate().map(entry)}</span> });
        children.extend(slot.hot.action.as_deref().map(|action| html! { <button class="cover" aria-label="Work on this cell" onclick={self.act(action.clone())} /> }));
        children.push(slot.flights.iter().enumerate().map(flight).collect());
        html! { <@{if is_word { "th" } else { "td" }} class={class}>{for children}</@> }
    }
}

//! A table. Rows and slots are components, so that a step redraws only those that it changes.

use super::Ui;
use crate::message::Message;
use cflab_core::text::{Face, Tone};
use cflab_views::frame::key::{Name, Subject};
use cflab_views::frame::typeset::tone_class;
use cflab_views::frame::{Part, Row, Slot, Table};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// Pictures are set at this font size.
const EM: f32 = 24.0;
/// In ems.
const LOW_ROW: f32 = 2.3;

fn pixels(ems: f32) -> i32 {
    (ems * EM) as i32
}

impl Ui {
    pub fn table(&self, table: &Table, subject: Subject) -> Html {
        let widths: Rc<[i32]> = table.column_widths.iter().copied().map(pixels).collect();
        let is_low = table.cell_size.1 <= LOW_ROW;
        let row = |row: &Rc<Row>| {
            html! { <RowView ui={self.clone()} {subject} row={row.clone()} widths={widths.clone()} {is_low} /> }
        };
        let (rows, send) = (table.rows.clone(), self.send.clone());
        let click = Callback::from(move |event: MouseEvent| {
            if let Some(action) = entry_at(&rows, subject, &event)
                .and_then(|entry| entry.interaction.action.as_deref())
            {
                send.emit(Message::Act(action.clone()));
            }
        });
        let style = format!(
            "--width: {}px; --height: {}px",
            pixels(table.cell_size.0),
            pixels(table.cell_size.1)
        );
        html! {
            <table class={classes!("table", "origin", (!widths.is_empty()).then_some("tight"), is_low.then_some("low"))} {style}
                onclick={click} onmousemove={self.point_at_entry(table, subject)} onmouseleave={self.on(Message::Point(None))}
                onfocusin={self.point_at_entry(table, subject)} onfocusout={self.on(Message::Point(None))}>
                <caption class="unseen">{&table.caption}</caption>
                <tbody>{for table.rows.iter().map(row)}</tbody>
            </table>
        }
    }

    fn point_at_entry<E: AsRef<Event> + 'static>(
        &self,
        table: &Table,
        subject: Subject,
    ) -> Callback<E> {
        let rows = table.rows.clone();
        self.send.reform(move |event: E| {
            Message::Point(
                entry_at(&rows, subject, event.as_ref()).and_then(|entry| entry.interaction.target),
            )
        })
    }
}

/// The table listens for all its entries, as there can be a thousand.
fn entry_at<'a>(rows: &'a [Rc<Row>], subject: Subject, event: &Event) -> Option<&'a Part> {
    let id = event.target()?.dyn_into::<Element>().ok()?.closest(".inline").ok()??.id();
    for slot in rows.iter().flat_map(|row| &row.slots).filter(|slot| id.contains(&slot.name)) {
        let is_it = |entry: &&Part| subject.key(Name::entry(&slot.name, &entry.text)).id() == id;
        if let Some(entry) = slot.entries.iter().flatten().find(is_it) {
            return Some(entry);
        }
    }
    None
}

#[derive(Properties, PartialEq)]
struct RowProps {
    ui: Ui,
    subject: Subject,
    row: Rc<Row>,
    /// Of the columns, if they differ.
    widths: Rc<[i32]>,
    is_low: bool,
}

#[component]
fn RowView(RowProps { ui, subject, row, widths, is_low }: &RowProps) -> Html {
    let first_column = row.indent as usize;
    let slot = |place: usize| {
        let width = widths.get(first_column + place).copied();
        if let Some(text) = bare_text(&row.slots[place]).filter(|_| *is_low && !row.is_word) {
            return html! { <td class="slot plain bare-text" style={width.map(width_style)}>{text}</td> };
        }
        html! { <SlotView ui={ui.clone()} subject={*subject} row={row.clone()} {place} {width} /> }
    };
    let mut indent = format!("--halves: {}", (row.indent * 2.0) as i32);
    if let Some(skipped) =
        widths.get(..first_column).filter(|_| !widths.is_empty() && row.indent.fract() == 0.0)
    {
        indent +=
            &format!("; --width: {}px", skipped.iter().sum::<i32>() as f32 / row.indent.max(1.0));
    }
    html! {
        <tr class={row.is_word.then_some("word")}>
            <th scope="row">
                if row.is_word && row.header.is_empty() { <span class="unseen">{"word"}</span> } else { {ui.text(&row.header)} }
            </th>
            if row.indent > 0.0 {
                <td class="indent" colspan={(row.indent.ceil() as u32).to_string()} style={indent} />
            }
            {for (0..row.slots.len()).map(slot)}
        </tr>
    }
}

/// What an idle cell says, if that is nothing or one sign. Most cells of a large table are such,
/// and each is then drawn as a single element.
fn bare_text(slot: &Slot) -> Option<String> {
    if slot.tone != Tone::Plain || !slot.label.is_empty() || slot.interaction.action.is_some() {
        return None;
    }
    let Some(entries) = &slot.entries else { return Some(String::new()) };
    match (&entries[..], entries.first()?.text.pieces()) {
        ([entry], [sign]) if entry.interaction.action.is_none() && sign.face == Face::Math => {
            Some(sign.text.clone())
        }
        _ => None,
    }
}

fn width_style(width: i32) -> String {
    format!("width: {width}px")
}

#[derive(Properties)]
struct SlotProps {
    ui: Ui,
    subject: Subject,
    row: Rc<Row>,
    place: usize,
    width: Option<i32>,
}

impl SlotProps {
    fn slot(&self) -> &Slot {
        &self.row.slots[self.place]
    }
}

/// The other slots of the row do not count.
impl PartialEq for SlotProps {
    fn eq(&self, other: &SlotProps) -> bool {
        let look = |own: &SlotProps| (own.subject, own.width, own.row.is_word);
        self.slot() == other.slot() && look(self) == look(other) && self.ui == other.ui
    }
}

#[component]
fn SlotView(props: &SlotProps) -> Html {
    let (ui, slot, is_word) = (&props.ui, props.slot(), props.row.is_word);
    let is_current = !is_word && matches!(slot.tone, Tone::Accent | Tone::Yes | Tone::No);
    let class = classes!(
        "slot",
        tone_class(slot.tone),
        slot.entries.is_none().then_some("ahead"),
        is_current.then_some("is-current"),
        slot.interaction.action.as_ref().map(|_| "is-covered"),
    );
    let entries = slot.entries.as_deref().unwrap_or_default();
    let entry = |(place, part): (usize, &Part)| {
        let id = |name: Name| props.subject.key(name).id();
        let (face, content) = ui.text_in_face(&part.text);
        let own = Some(id(Name::entry(&slot.name, &part.text)));
        let entry = html! {
            <>
                if part.interaction.action.is_some() {
                    <button class={classes!("inline", face)} id={own}>{content}</button>
                } else {
                    <span class={classes!("part", face)} id={own}>{content}</span>
                }
                if place + 1 < entries.len() {
                    <span class="comma" id={id(Name::Comma(slot.name.clone(), place))}>{", "}</span>
                }
            </>
        };
        // Where entries wrap, each keeps its comma.
        if props.width.is_some() {
            entry
        } else {
            html! { <span class="entry">{entry}</span> }
        }
    };
    html! {
        <@{if is_word { "th" } else { "td" }} {class} style={props.width.map(width_style)}>
            if !slot.label.is_empty() {
                <span class="label">{ui.text(&slot.label)}{" "}</span>
            }
            <span class="entries">{for entries.iter().enumerate().map(entry)}</span>
            if let Some(action) = slot.interaction.action.as_deref() {
                <button class="cover" aria-label="Work on this cell" onclick={ui.act(action.clone())} />
            }
        </@>
    }
}

//! A table. A slot is one of its cells, and holds entries, like the variables in a cell of CYK.
//! Rows and slots are components, so that a step redraws only those that it changes.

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
/// In a table whose rows are at most this many ems high, simple cells are drawn as bare text.
const LOW_ROW: f32 = 2.3;

fn pixels(ems: f32) -> i32 {
    (ems * EM) as i32
}

impl Ui {
    pub fn table(&self, table: &Table, subject: Subject) -> Html {
        let (cell_width, cell_height) = table.cell_size;
        let widths: Rc<[i32]> = table.column_widths.iter().copied().map(pixels).collect();
        let is_tight = !widths.is_empty();
        let is_low = cell_height <= LOW_ROW;
        let class =
            classes!("table", "origin", is_tight.then_some("tight"), is_low.then_some("low"));
        let style =
            format!("--width: {}px; --height: {}px", pixels(cell_width), pixels(cell_height));
        let row_view = |row: Rc<Row>| {
            html! { <RowView ui={self.clone()} {subject} {row} widths={widths.clone()} {is_low} /> }
        };
        html! {
            <table
                {class}
                {style}
                onclick={self.act_on_entry(table, subject)}
                onmousemove={self.point_at_entry(table, subject)}
                onmouseleave={self.on(Message::Point(None))}
                onfocusin={self.point_at_entry(table, subject)}
                onfocusout={self.on(Message::Point(None))}
            >
                <caption class="unseen">{&table.caption}</caption>
                <tbody>{for table.rows.iter().cloned().map(row_view)}</tbody>
            </table>
        }
    }

    /// A listener that carries out the action of the entry that is clicked.
    fn act_on_entry(&self, table: &Table, subject: Subject) -> Callback<MouseEvent> {
        let rows = table.rows.clone();
        let send = self.send.clone();
        Callback::from(move |event: MouseEvent| {
            if let Some(entry) = entry_at(&rows, subject, &event)
                && let Some(action) = entry.interaction.action.as_deref()
            {
                send.emit(Message::Act(action.clone()));
            }
        })
    }

    /// A listener that tells the app which entry the mouse or the focus is on, if any.
    fn point_at_entry<E: AsRef<Event> + 'static>(
        &self,
        table: &Table,
        subject: Subject,
    ) -> Callback<E> {
        let rows = table.rows.clone();
        self.send.reform(move |event: E| {
            let entry = entry_at(&rows, subject, event.as_ref());
            Message::Point(entry.and_then(|entry| entry.interaction.target))
        })
    }
}

fn entry_id(subject: Subject, slot: &Slot, entry: &Part) -> String {
    subject.key(Name::entry(&slot.name, &entry.text)).id()
}

/// The entry that an event is about. The table listens for all its entries, as there can be a
/// thousand.
fn entry_at<'a>(rows: &'a [Rc<Row>], subject: Subject, event: &Event) -> Option<&'a Part> {
    let target: Element = event.target()?.dyn_into().ok()?;
    let id = target.closest(".inline").ok()??.id();
    for slot in rows.iter().flat_map(|row| &row.slots) {
        // The id of an entry contains the name of its slot, so most slots need no closer look.
        if !id.contains(&slot.name) {
            continue;
        }
        for entry in slot.entries.as_deref().unwrap_or_default() {
            if entry_id(subject, slot, entry) == id {
                return Some(entry);
            }
        }
    }
    None
}

#[derive(Properties, PartialEq)]
struct RowProps {
    ui: Ui,
    subject: Subject,
    row: Rc<Row>,
    /// Of the columns in pixels, or empty if all are equally wide.
    widths: Rc<[i32]>,
    is_low: bool,
}

#[component]
fn RowView(props: &RowProps) -> Html {
    let RowProps { ui, row, widths, .. } = props;
    html! {
        <tr class={row.is_heading.then_some("word")}>
            <th scope="row">
                if row.is_heading && row.header.is_empty() {
                    <span class="unseen">{"word"}</span>
                } else {
                    {ui.text(&row.header)}
                }
            </th>
            if row.indent > 0.0 {
                {indent_cell(row.indent, widths)}
            }
            {for (0..row.slots.len()).map(|index| slot_cell(props, index))}
        </tr>
    }
}

/// An empty cell that is as wide as `indent` columns. That may be a half, like 1.5, so the style
/// sheet is given the number of half columns.
fn indent_cell(indent: f32, widths: &[i32]) -> Html {
    let mut style = format!("--halves: {}", (indent * 2.0) as i32);
    if !widths.is_empty()
        && indent.fract() == 0.0
        && let Some(skipped) = widths.get(..indent as usize)
    {
        let mean_width = skipped.iter().sum::<i32>() as f32 / indent.max(1.0);
        style += &format!("; --width: {mean_width}px");
    }
    let colspan = (indent.ceil() as u32).to_string();
    html! { <td class="indent" {colspan} {style} /> }
}

/// The cell for the row's slot with this index: a bare `<td>` if that will do, or else a component.
fn slot_cell(RowProps { ui, subject, row, widths, is_low }: &RowProps, index: usize) -> Html {
    let column = row.indent as usize + index;
    let width = widths.get(column).copied();
    if *is_low
        && !row.is_heading
        && let Some(text) = bare_text(&row.slots[index])
    {
        let style = width.map(width_style);
        return html! { <td class="slot plain bare-text" {style}>{text}</td> };
    }
    html! { <SlotView ui={ui.clone()} subject={*subject} row={row.clone()} {index} {width} /> }
}

/// The text of a cell that has no highlight, label or action, and holds nothing or one sign like ∅.
/// Most cells of a large table are such, and each is then drawn as a single element.
fn bare_text(slot: &Slot) -> Option<String> {
    let is_idle =
        slot.tone == Tone::Plain && slot.label.is_empty() && slot.interaction.action.is_none();
    if !is_idle {
        return None;
    }
    let Some(entries) = &slot.entries else { return Some(String::new()) };
    let [entry] = &entries[..] else { return None };
    match entry.text.pieces() {
        [sign] if sign.face == Face::Math && entry.interaction.action.is_none() => {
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
    /// Of the slot in its row.
    index: usize,
    /// In pixels, if the columns differ.
    width: Option<i32>,
}

impl SlotProps {
    fn slot(&self) -> &Slot {
        &self.row.slots[self.index]
    }
}

/// The other slots of the row do not count.
impl PartialEq for SlotProps {
    fn eq(&self, other: &SlotProps) -> bool {
        self.slot() == other.slot()
            && self.subject == other.subject
            && self.width == other.width
            && self.row.is_heading == other.row.is_heading
            && self.ui == other.ui
    }
}

#[component]
fn SlotView(props: &SlotProps) -> Html {
    let SlotProps { ui, row, width, .. } = props;
    let slot = props.slot();
    let tag = if row.is_heading { "th" } else { "td" };
    let is_current = !row.is_heading && matches!(slot.tone, Tone::Accent | Tone::Yes | Tone::No);
    let class = classes!(
        "slot",
        tone_class(slot.tone),
        slot.entries.is_none().then_some("ahead"),
        is_current.then_some("is-current"),
        slot.interaction.action.is_some().then_some("is-covered"),
    );
    let entries = slot.entries.as_deref().unwrap_or_default();
    html! {
        <@{tag} {class} style={width.map(width_style)}>
            if !slot.label.is_empty() {
                <span class="label">{ui.text(&slot.label)}{" "}</span>
            }
            <span class="entries">
                {for (0..entries.len()).map(|index| entry_with_comma(props, entries, index))}
            </span>
            if let Some(action) = slot.interaction.action.as_deref() {
                <button
                    class="cover"
                    aria-label="Work on this cell"
                    onclick={ui.act(action.clone())}
                />
            }
        </@>
    }
}

/// The entry at this index among those of the slot, and a comma if another follows.
fn entry_with_comma(props: &SlotProps, entries: &[Part], index: usize) -> Html {
    let slot = props.slot();
    let entry = &entries[index];
    let (face, text) = props.ui.text_in_face(&entry.text);
    let id = entry_id(props.subject, slot, entry);
    let comma_id = || props.subject.key(Name::Comma(slot.name.clone(), index)).id();
    let content = html! {
        <>
            if entry.interaction.action.is_some() {
                <button class={classes!("inline", face)} {id}>{text}</button>
            } else {
                <span class={classes!("part", face)} {id}>{text}</span>
            }
            if index + 1 < entries.len() {
                <span class="comma" id={comma_id()}>{", "}</span>
            }
        </>
    };
    if props.width.is_some() {
        return content;
    }
    // Entries wrap where the columns are equally wide, and each must then keep its comma.
    html! { <span class="entry">{content}</span> }
}

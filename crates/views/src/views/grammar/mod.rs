//! The grammar view.

mod decisions;
mod derive;
mod overview;

use super::context::Choice;
use super::{Context, Outcome};

const SHOWS: &[Choice] = &[
    ("", "at a glance", "symbols, forms and words"),
    ("derive", "derive by hand", "you choose each rule"),
    ("emptiness", "is it empty?", "marking the generating variables"),
    ("finiteness", "is it finite?", "a cycle in the dependency graph"),
];

pub fn frame(cx: &Context) -> Outcome {
    super::with_menus(chosen(cx), vec![cx.menu("Show", "show", SHOWS)])
}

fn chosen(cx: &Context) -> Outcome {
    let grammar = cx.grammar()?;
    let frame = match cx.get("show") {
        "derive" => derive::frame(cx, &grammar)?,
        "emptiness" => decisions::emptiness(cx, &grammar),
        "finiteness" => decisions::finiteness(cx, &grammar),
        _ => overview::frame(cx, &grammar),
    };
    Ok(frame)
}

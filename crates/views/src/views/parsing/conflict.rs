//! A conflict: the input that reaches it, and a tree for each way to go on.

use super::classes;
use super::options::{MethodChoice, Set};
use super::table::TableScene;
use crate::action::Action;
use crate::cache::Kept;
use crate::context::Context;
use crate::frame::{Card, Frame, Line, Look, Pane, Part, Picture};
use crate::key::Subject;
use crate::pictures::tree;
use crate::problem::Outcome;
use cflab_core::parsing::{Classes, Explanation, Method, Trace};
use cflab_core::say;
use cflab_core::text::Tone;

/// For the conflict at this place.
pub fn frame(cx: &Context, trace: &Kept<Trace>, at: usize) -> Outcome {
    let (table, analysis) = (trace.table(), trace.table().analysis());
    let explanation = cx.cache.keep((trace.clone(), at), |(trace, at)| Explanation::new(trace.table(), *at));
    let mut panes = Vec::new();
    for (side, (way, action)) in explanation.ways.iter().zip(explanation.actions).enumerate() {
        let Some(way) = way else { continue };
        let tone = if side == 0 { Tone::Left } else { Tone::Accent };
        let drawing = tree::parse_tree(analysis.grammar(), &way.tree, way.node, |id, node| {
            if id == way.node || way.tree.nodes()[way.node].children.contains(&id) {
                node.tone = tone;
            }
        });
        let pane = Pane::new(Picture::Drawing(drawing)).titled(action.show(analysis).toned(tone));
        panes.push(Pane { subject: Subject::Operand(side), ..pane });
    }
    if panes.len() < 2 {
        let (row, column) = table.conflicts()[at];
        panes.insert(0, TableScene { row: Some(row), column: Some(column), ..TableScene::whole(trace) }.pane());
    }
    let title = say!("Conflict {} of {}", at + 1, table.conflicts().len());
    let mut lines = vec![Line::from(explanation.situation(table))];
    lines.push(Line::aside(say!("The grammar is not {}, so the word is not parsed.", table.method().name())));
    let remedy =
        |label: String, change: Set| Line::aside("").and(Part::new(label, Look::Link, Action::restart().with(change)));
    if let Some(method) = Option::as_ref(&classes::of(cx, &cx.grammar()?)).and_then(Classes::first) {
        lines.push(remedy(format!("{} takes it", method.name()), Set::Method(MethodChoice::of(method))));
    }
    if table.method() == Method::Ll1 {
        lines.push(Line::aside("If the cause is left recursion, or bodies that begin alike, Rewrite can help."));
    }
    let card = Card { is_prose: true, ..Card::new(title, lines) };
    Ok(Frame { sentence: explanation.sentence(table), panes, cards: vec![card], ..Frame::default() })
}

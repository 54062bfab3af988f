//! A conflict: the input that reaches it, and a tree for each way to go on.

use super::classes;
use super::options::{MethodChoice, Set};
use super::table::TableScene;
use crate::cache::Kept;
use crate::frame::drawing::Drawing;
use crate::frame::key::Subject;
use crate::frame::refusal::Outcome;
use crate::frame::{Card, Frame, Line, Look, Pane, Part, Picture};
use crate::inputs::action::Action;
use crate::pictures::tree::{self, Node};
use crate::views::interface::Context;
use cflab_core::grammar::Grammar;
use cflab_core::parsing::{Classes, Explanation, Method, Trace, Way};
use cflab_core::say;
use cflab_core::text::{Text, Tone};
use cflab_core::tree::{NodeId, Order, Tree};

/// In a longer chain of unit rules, as the levels of a language's expressions make, the middle is
/// left out.
const LONGEST_CHAIN: usize = 4;

/// The node that the action makes, and its children, are in colour.
fn way_tree(grammar: &Grammar, way: &Way, tone: Tone) -> Drawing {
    let all = way.tree.nodes();
    let is_lit = |id: NodeId| id == way.node || all[way.node].children.contains(&id);
    if all.len() > tree::MOST_NODES {
        return tree::parse_tree(grammar, &way.tree, way.node, |id, node| {
            node.tone = if is_lit(id) { tone } else { Tone::Plain }
        });
    }
    let only_child = |&id: &NodeId| {
        if let [child] = all[id].children[..] {
            Some(child).filter(|&own| !is_lit(own))
        } else {
            None
        }
    };
    let (mut nodes, mut waiting) = (Vec::new(), vec![(Tree::ROOT, None)]);
    while let Some((id, parent)) = waiting.pop() {
        let label = all[id].symbol.map_or_else(Text::epsilon, |symbol| grammar.show(symbol));
        let is_in_word = all[id].symbol.is_some_and(|symbol| symbol.is_terminal());
        let tone = if is_lit(id) { tone } else { Tone::Plain };
        nodes.push(Node {
            key: id.to_string(),
            parent,
            label,
            tone,
            is_in_word,
            ..Node::default()
        });
        let chain: Vec<NodeId> = std::iter::successors(only_child(&id), only_child).collect();
        if chain.len() > LONGEST_CHAIN {
            let parent = Some(nodes.len() - 1);
            nodes.push(Node {
                key: format!("under {id}"),
                parent,
                label: Text::math("⋮"),
                ..Node::default()
            });
            waiting.push((chain[chain.len() - 1], Some(nodes.len() - 1)));
        } else {
            waiting
                .extend(all[id].children.iter().rev().map(|&child| (child, Some(nodes.len() - 1))));
        }
    }
    let rules =
        way.tree.derivation(Order::Leftmost).into_iter().map(|id| way.tree.show_rule(grammar, id));
    tree::draw(
        &nodes,
        true,
        format!("A parse tree of {}, by {}.", way.word.show(), Text::list(rules, "and")),
    )
}

/// For the conflict at this place.
pub fn frame(cx: &Context, trace: &Kept<Trace>, at: usize) -> Outcome {
    let (table, analysis) = (trace.table(), trace.table().analysis());
    let explanation =
        cx.cache.keep((trace.clone(), at), |(trace, at)| Explanation::new(trace.table(), *at));
    let mut panes = Vec::new();
    for (side, (way, action)) in explanation.ways.iter().zip(explanation.actions).enumerate() {
        let Some(way) = way else { continue };
        let tone = if side == 0 { Tone::Left } else { Tone::Accent };
        let drawing = way_tree(analysis.grammar(), way, tone);
        let pane = Pane::new(Picture::Drawing(drawing)).titled(action.show(analysis).toned(tone));
        panes.push(Pane { subject: Subject::Operand(side), ..pane });
    }
    if panes.len() < 2 {
        let (row, column) = table.conflicts()[at];
        panes.insert(
            0,
            TableScene { row: Some(row), column: Some(column), ..TableScene::whole(trace) }.pane(),
        );
    }
    let title = say!("Conflict {} of {}", at + 1, table.conflicts().len());
    let mut lines = vec![Line::from(explanation.situation(table))];
    lines.push(Line::aside(say!(
        "The grammar is not {}, so the word is not parsed.",
        table.method().name()
    )));
    let remedy = |label: String, change: Set| {
        Line::aside("").and(Part::new(label, Look::Link, Action::restart().with(change)))
    };
    if let Some(method) = Option::as_ref(&classes::of(cx, &cx.grammar()?)).and_then(Classes::first)
    {
        lines.push(remedy(
            format!("{} takes it", method.name()),
            Set::Method(MethodChoice::of(method)),
        ));
    }
    if table.method() == Method::Ll1 {
        lines.push(Line::aside(
            "If the cause is left recursion, or bodies that begin alike, Rewrite can help.",
        ));
    }
    let card = Card { is_prose: true, ..Card::new(title, lines) };
    Ok(Frame {
        sentence: explanation.sentence(table),
        panes,
        cards: vec![card],
        ..Frame::default()
    })
}

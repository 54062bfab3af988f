//! A conflict: the input that reaches it, and a tree for each way to go on.

use super::classes;
use super::options::{MethodChoice, Set};
use super::table::TableScene;
use crate::cache::Kept;
use crate::frame::drawing::Drawing;
use crate::frame::key::Subject;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line, Look, Pane, Part, Picture};
use crate::inputs::action::Action;
use crate::pictures::tree::{self, Node, PreorderId};
use crate::views::interface::Context;
use cflab_core::grammar::Grammar;
use cflab_core::parsing::{Analysis, Explanation, Method, Table, Trace, Way};
use cflab_core::say;
use cflab_core::text::{Text, Tone};
use cflab_core::tree::{NodeId, Order, Tree};

/// In a longer chain of unit rules, as the levels of a language's expressions make, the middle is
/// left out.
const LONGEST_CHAIN: usize = 4;

/// The frame that explains the table's conflict number `place`.
pub fn frame(cx: &Context, trace: &Kept<Trace>, place: usize) -> Outcome {
    let table = trace.table();
    let explanation = cx
        .cache
        .keep((trace.clone(), place), |(trace, place)| Explanation::new(trace.table(), *place));

    let mut panes = way_panes(table.analysis(), &explanation);
    // The table takes the room of a missing tree.
    if panes.len() < 2 {
        let (row, column) = table.conflicts()[place];
        let scene = TableScene { row: Some(row), column: Some(column), ..TableScene::whole(trace) };
        panes.insert(0, scene.pane());
    }

    let title = say!("Conflict {} of {}", place + 1, table.conflicts().len());
    let consequence =
        say!("The grammar is not {}, so the word is not parsed.", table.method().name());
    let mut lines = vec![Line::from(explanation.situation(table)), Line::aside(consequence)];
    lines.extend(remedies(cx, table)?);
    Ok(Frame {
        sentence: explanation.sentence(table),
        panes,
        cards: vec![Card { is_prose: true, ..Card::new(title, lines) }],
        ..Frame::default()
    })
}

/// What the user can try: another method, or another grammar.
fn remedies(cx: &Context, table: &Table) -> Result<Vec<Line>, Refusal> {
    let mut lines = Vec::new();
    if let Some(classes) = &*classes::of(cx, &cx.grammar()?)
        && let Some(method) = classes.first()
    {
        let switch = Action::restart().with(Set::Method(MethodChoice::of(method)));
        let link = Part::new(format!("{} takes it", method.name()), Look::Link, switch);
        lines.push(Line::aside("").and(link));
    }
    if table.method() == Method::Ll1 {
        lines.push(Line::aside(
            "If the cause is left recursion, or bodies that begin alike, Rewrite can help.",
        ));
    }
    Ok(lines)
}

/// A tree for each of the two actions, as far as one was found.
fn way_panes(analysis: &Analysis, explanation: &Explanation) -> Vec<Pane> {
    let mut panes = Vec::new();
    for (side, (way, action)) in explanation.ways.iter().zip(explanation.actions).enumerate() {
        let Some(way) = way else { continue };
        let tone = if side == 0 { Tone::Left } else { Tone::Accent };
        let drawing = WayTree { grammar: analysis.grammar(), way, tone }.draw();
        let pane = Pane::new(Picture::Drawing(drawing)).titled(action.show(analysis).toned(tone));
        panes.push(Pane { subject: Subject::Operand(side), ..pane });
    }
    panes
}

/// The tree that one of the two actions leads to.
struct WayTree<'a> {
    grammar: &'a Grammar,
    way: &'a Way,
    /// Of the node that the action makes, and of its children.
    tone: Tone,
}

impl WayTree<'_> {
    fn draw(&self) -> Drawing {
        let Way { tree, word, .. } = self.way;
        if tree.nodes().len() > tree::MOST_NODES {
            return tree::parse_tree(self.grammar, tree, self.way.node, |id, node| {
                node.tone = self.tone_of(id);
            });
        }
        let derivation = tree.derivation(Order::Leftmost);
        let rules = derivation.into_iter().map(|id| tree.show_rule(self.grammar, id));
        let description =
            format!("A parse tree of {}, by {}.", word.show(), Text::list(rules, "and"));
        tree::draw(&self.shortened_nodes(), tree::Kind::Parse, description)
    }

    fn children(&self, id: NodeId) -> &[NodeId] {
        &self.way.tree.nodes()[id].children
    }

    fn is_lit(&self, id: NodeId) -> bool {
        id == self.way.node || self.children(self.way.node).contains(&id)
    }

    fn tone_of(&self, id: NodeId) -> Tone {
        if self.is_lit(id) { self.tone } else { Tone::Plain }
    }

    /// The chain under `top` in which each node is the only child of the one above, as unit rules
    /// make it. It stops above a lit node, which must not be left out.
    fn chain_under(&self, top: NodeId) -> Vec<NodeId> {
        let mut chain = Vec::new();
        let mut lowest = top;
        while let &[child] = self.children(lowest)
            && !self.is_lit(child)
        {
            chain.push(child);
            lowest = child;
        }
        chain
    }

    /// The nodes in preorder, with dots for the middle of each long chain.
    fn shortened_nodes(&self) -> Vec<Node> {
        let mut nodes = Vec::new();
        // Each node that is still to be drawn, with its parent in the picture.
        let mut waiting = vec![(Tree::ROOT, None)];
        while let Some((id, parent)) = waiting.pop() {
            let drawn = PreorderId(nodes.len());
            nodes.push(self.node(id, parent));
            let chain = self.chain_under(id);
            if chain.len() > LONGEST_CHAIN {
                let dots = PreorderId(nodes.len());
                nodes.push(Node {
                    key: format!("under {id}"),
                    parent: Some(drawn),
                    label: Text::math("⋮"),
                    ..Node::default()
                });
                waiting.push((chain[chain.len() - 1], Some(dots)));
            } else {
                for &child in self.children(id).iter().rev() {
                    waiting.push((child, Some(drawn)));
                }
            }
        }
        nodes
    }

    fn node(&self, id: NodeId, parent: Option<PreorderId>) -> Node {
        let symbol = self.way.tree.nodes()[id].symbol;
        Node {
            key: id.to_string(),
            parent,
            label: symbol.map_or_else(Text::epsilon, |symbol| self.grammar.show(symbol)),
            tone: self.tone_of(id),
            is_in_word: symbol.is_some_and(|symbol| symbol.is_terminal()),
            ..Node::default()
        }
    }
}

//! Derive by hand.

use super::options::{Options, Set};
use super::suggestion::{self, extended};
use crate::frame::drawing::Drawing;
use crate::frame::interaction::Interaction;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line, Pane, Part, Picture, Presence, Verdict};
use crate::inputs::action::Action;
use crate::inputs::settings::Setting;
use crate::inputs::texts::TextKey;
use crate::pictures::tree::Growth;
use crate::views::interface::Context;
use cflab_core::grammar::Grammar;
use cflab_core::say;
use cflab_core::text::{Phase, Text, Tone};
use cflab_core::tree::{HandDerivation, NodeId, Prospect, Replacement};

/// A longer sentential form is cut off.
const MOST_SYMBOLS: usize = 80;
const MOST_OFFERS: usize = 200;

/// Chooses the variable that is to be replaced next.
fn select(node: NodeId) -> Action {
    Action::set(Set::Node(Some(node)))
}

/// Makes these replacements the user's derivation, and goes to its end.
fn derive(replacements: &[Replacement]) -> Action {
    Action::restart().with(Set::replacements(replacements)).at_step(replacements.len())
}

/// Step `k` shows the first `k` of the user's replacements.
pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let grammar = cx.grammar()?;
    let last_step = HandDerivation::new(&grammar, options.replacements()).replacements().len();
    let phases = vec![Phase::new("Your derivation", last_step as u64)];
    let step = cx.step(&phases);
    let derivation = HandDerivation::new(&grammar, options.replacements().take(step));
    let tree = derivation.tree();
    let replaced = derivation.replaced();
    let open = derivation.open_nodes();
    let chosen = match options.node {
        Some(node) if open.contains(&node) => Some(node),
        _ => open.first().copied(),
    };
    let growth = Growth { grammar: &grammar, tree, order: &replaced, done: step, first_step: 0 };
    let target = target_status(cx, &grammar, &derivation)?;

    let mut frame = Frame {
        step: step as u64,
        phases,
        sentence: tree.derivation_sentence(&grammar, None, &replaced),
        panes: vec![Pane::new(Picture::Drawing(draw_tree(cx, &growth, &open, chosen)))],
        strip: Some(Picture::Lines(vec![form_line(&grammar, &derivation, chosen)])),
        side: vec![Card::new("Target", [target.line])],
        ..Frame::default()
    };
    if step == 0 {
        frame.sentence.push(" Choose a rule for it.");
    }
    if target.is_reached {
        frame.verdict = Some(Verdict { accepted: true, is_due: true });
    }
    if let Some((_, earlier)) = derivation.replacements().split_last() {
        frame.tools.push(Part::button("Undo", derive(earlier)));
    }
    if let Some(node) = chosen {
        frame.cards.push(rules_card(&grammar, &derivation, node));
        if step == last_step {
            let suggested = suggestion::next_replacement(cx, &grammar, &derivation, node);
            frame.onward = suggested.map(|next| derive(&extended(&derivation, next)));
        }
    }
    frame.cards.push(growth.card("Derivation"));
    Ok(frame)
}

/// The tree so far, with the `chosen` node lit in place of the one last replaced. A click chooses
/// one of the `open` nodes, which are the variables still to be replaced.
fn draw_tree(cx: &Context, growth: &Growth, open: &[NodeId], chosen: Option<NodeId>) -> Drawing {
    growth.draw(Presence::Coming, cx.settings.top.or(chosen), |id, node| {
        node.is_current = Some(id) == chosen;
        if node.is_current {
            node.tone = Tone::Accent;
        } else if node.tone == Tone::Accent {
            node.tone = Tone::Plain;
        }
        if open.contains(&id) {
            node.interaction = Interaction::click(select(id));
        }
    })
}

/// The sentential form, in which any variable can be chosen.
fn form_line(grammar: &Grammar, derivation: &HandDerivation, chosen: Option<NodeId>) -> Line {
    let nodes = derivation.form();
    let symbols = derivation.tree().symbols(&nodes);
    let mut line = Line::default();
    for (&node, symbol) in nodes.iter().zip(symbols).take(MOST_SYMBOLS) {
        let text = grammar.show(symbol);
        if symbol.is_terminal() {
            line.parts.push(text.into());
        } else {
            line.parts.push(Part::toggle(text, Some(node) == chosen, select(node)));
        }
    }
    if nodes.is_empty() {
        line.parts.push(Text::epsilon().into());
    } else if nodes.len() > MOST_SYMBOLS {
        line.parts.push(Text::math("…").into());
    }
    line
}

/// A button for each rule that can replace the node.
fn rules_card(grammar: &Grammar, derivation: &HandDerivation, node: NodeId) -> Card {
    let variable = grammar.show_form(&derivation.tree().symbols(&[node]));
    let title = say!("Replace {} by", variable);
    let candidates = derivation.options(grammar, node);
    if candidates.is_empty() {
        return Card::new(title, [Line::aside("It has no rule, so this derivation is stuck.")]);
    }
    let offer = |&replacement: &Replacement| {
        let rule = grammar.show_rule(&grammar.rules()[replacement.rule]);
        Part::button(rule, derive(&extended(derivation, replacement)))
    };
    let mut lines = vec![Line::of(candidates.iter().take(MOST_OFFERS).map(offer))];
    lines.extend(Line::rest(MOST_OFFERS, candidates.len()));
    Card::new(title, lines)
}

/// What is said about the target word.
struct TargetStatus {
    line: Line,
    is_reached: bool,
}

/// Whether the target can still be reached. That would be a hint, so it is told only once the user
/// asks or no variable is left.
fn target_status(
    cx: &Context,
    grammar: &Grammar,
    derivation: &HandDerivation,
) -> Result<TargetStatus, Refusal> {
    if cx.text(TextKey::Word).trim().is_empty() {
        let line = Line::aside("Type a target word to get hints.");
        return Ok(TargetStatus { line, is_reached: false });
    }
    let target = cx.word(grammar.terminals())?;
    if cx.settings.hints == 0 && !derivation.open_nodes().is_empty() {
        let question = say!("Can {} still be reached?", target.show());
        let line = Line::of([Part::button(question, Action::set(Setting::Hints(1)))]);
        return Ok(TargetStatus { line, is_reached: false });
    }
    let parser = cx.parser()?;
    let prospect = derivation.prospect(&parser, &target)?;
    Ok(TargetStatus { line: prospect.sentence().into(), is_reached: prospect == Prospect::Reached })
}

//! Derive by hand.

use super::options::{Options, Set};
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

const MOST_SYMBOLS: usize = 80;
const MOST_OFFERS: usize = 200;
/// Next chooses among this many rules.
const MOST_TRIED: usize = 20;

fn select(node: NodeId) -> Action {
    Action::set(Set::Node(Some(node)))
}

fn derive(replacements: &[Replacement]) -> Action {
    Action::restart().with(Set::replacements(replacements)).at_step(replacements.len())
}

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let grammar = cx.grammar()?;
    let whole = HandDerivation::new(&grammar, options.replacements());
    let phases = vec![Phase::new("Your derivation", whole.replacements().len() as u64)];
    let step = cx.step(&phases);
    let derivation = HandDerivation::new(&grammar, options.replacements().take(step));
    let (replaced, open) = (derivation.replaced(), derivation.open_nodes());
    let chosen = options.node.filter(|node| open.contains(node)).or(open.first().copied());

    let growth = Growth {
        grammar: &grammar,
        tree: derivation.tree(),
        order: &replaced,
        done: step,
        first_step: 0,
    };
    let drawing = growth.draw(Presence::Coming, cx.settings.top.or(chosen), |id, node| {
        node.is_current = Some(id) == chosen;
        if node.is_current {
            node.tone = Tone::Accent;
        } else if node.tone == Tone::Accent {
            node.tone = Tone::Plain;
        }
        if open.contains(&id) {
            node.interaction = Interaction::click(select(id));
        }
    });
    let mut cards = Vec::from_iter(chosen.map(|node| rules_card(&grammar, &derivation, node)));
    cards.push(growth.card("Derivation"));
    let mut sentence = derivation.tree().derivation_sentence(&grammar, None, &replaced);
    if step == 0 {
        sentence.push(" Choose a rule for it.");
    }
    let (target, prospect) = target_line(cx, &grammar, &derivation)?;
    let undo = derivation
        .replacements()
        .split_last()
        .map(|(_, earlier)| Part::button("Undo", derive(earlier)));
    let is_last = step == whole.replacements().len();
    let onward =
        chosen.filter(|_| is_last).and_then(|node| suggestion(cx, &grammar, &derivation, node));
    Ok(Frame {
        step: step as u64,
        phases,
        sentence,
        verdict: (prospect == Some(Prospect::Reached))
            .then_some(Verdict { accepted: true, is_due: true }),
        tools: Vec::from_iter(undo),
        panes: vec![Pane::new(Picture::Drawing(drawing))],
        strip: Some(Picture::Lines(vec![form_line(&grammar, &derivation, chosen)])),
        cards,
        side: vec![Card::new("Target", [target])],
        onward,
        ..Frame::default()
    })
}

/// The rule that Next takes: of those that keep the target in reach, or else of all, one with the
/// fewest variables. Until a terminal comes, the rules take turns, so that Next does not go round a
/// cycle for ever.
fn suggestion(
    cx: &Context,
    grammar: &Grammar,
    derivation: &HandDerivation,
    node: NodeId,
) -> Option<Action> {
    let extended = |replacement: Replacement| [derivation.replacements(), &[replacement]].concat();
    let mut options = derivation.options(grammar, node);
    options.truncate(MOST_TRIED);
    let is_barren = |made: &&Replacement| {
        !grammar.rules()[made.rule].body.iter().any(|symbol| symbol.is_terminal())
    };
    let barren: Vec<usize> = derivation
        .replacements()
        .iter()
        .rev()
        .take_while(is_barren)
        .map(|made| made.rule)
        .collect();
    options.sort_by_key(|option| {
        let variables = grammar.rules()[option.rule].variables().count();
        let turns = if variables == 0 {
            0
        } else {
            barren.iter().filter(|&&rule| rule == option.rule).count()
        };
        (turns, variables)
    });
    let (parser, target) = (cx.parser().ok()?, cx.word(grammar.terminals()).ok()?);
    let keeps_target = |option: &&Replacement| {
        let prospect = HandDerivation::new(grammar, extended(**option)).prospect(&parser, &target);
        matches!(prospect, Ok(Prospect::Reached | Prospect::Reachable))
    };
    let fitting =
        if target.len() <= MOST_SYMBOLS { options.iter().find(keeps_target) } else { None };
    fitting.or(options.first()).map(|&option| derive(&extended(option)))
}

/// The sentential form, in which any variable can be chosen.
fn form_line(grammar: &Grammar, derivation: &HandDerivation, chosen: Option<NodeId>) -> Line {
    let nodes = derivation.form();
    let mut line = Line::default();
    for (&node, symbol) in nodes.iter().zip(derivation.tree().symbols(&nodes)).take(MOST_SYMBOLS) {
        line.parts.push(if symbol.is_terminal() {
            grammar.show(symbol).into()
        } else {
            Part::toggle(grammar.show(symbol), Some(node) == chosen, select(node))
        });
    }
    match nodes.len() {
        0 => line.and(Text::epsilon()),
        length if length > MOST_SYMBOLS => line.and(Text::math("…")),
        _ => line,
    }
}

fn rules_card(grammar: &Grammar, derivation: &HandDerivation, node: NodeId) -> Card {
    let title = say!("Replace {} by", grammar.show_form(&derivation.tree().symbols(&[node])));
    let options = derivation.options(grammar, node);
    if options.is_empty() {
        return Card::new(title, [Line::aside("It has no rule, so this derivation is stuck.")]);
    }
    let offer = |&replacement: &Replacement| {
        let extended = [derivation.replacements(), &[replacement]].concat();
        Part::button(grammar.show_rule(&grammar.rules()[replacement.rule]), derive(&extended))
    };
    let mut lines = vec![Line::of(options.iter().take(MOST_OFFERS).map(offer))];
    lines.extend(Line::rest(MOST_OFFERS, options.len()));
    Card::new(title, lines)
}

/// Whether the target can be reached is told at the end, or when the user asks.
fn target_line(
    cx: &Context,
    grammar: &Grammar,
    derivation: &HandDerivation,
) -> Result<(Line, Option<Prospect>), Refusal> {
    if cx.text(TextKey::Word).trim().is_empty() {
        return Ok((Line::aside("Type a target word to get hints."), None));
    }
    let target = cx.word(grammar.terminals())?;
    if cx.settings.hints == 0 && !derivation.open_nodes().is_empty() {
        let ask = Part::button(
            say!("Can {} still be reached?", target.show()),
            Action::set(Setting::Hints(1)),
        );
        return Ok((Line::of([ask]), None));
    }
    let prospect = derivation.prospect(&*cx.parser()?, &target)?;
    Ok((prospect.sentence().into(), Some(prospect)))
}

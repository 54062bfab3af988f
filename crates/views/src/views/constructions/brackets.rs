//! Chomsky–Schützenberger: the bracket grammar, the regular conditions, the homomorphism, and all
//! three on a word.

use super::bracket_tree;
use crate::cache::Kept;
use crate::frame::key::Subject;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line, Pane, Picture, Presence, Verdict};
use crate::inputs::action::Action;
use crate::inputs::settings::FirstOperand;
use crate::pictures::rules;
use crate::views::common::travel;
use crate::views::interface::Context;
use cflab_core::closure::{BracketStep, BracketTrace};
use cflab_core::construction::{PdaToGrammar, pda_to_grammar};
use cflab_core::normal_form::{Normalised, Style};
use cflab_core::say;
use cflab_core::text::{Text, Tone};

/// A longer list is cut off.
const MOST_ITEMS: usize = 24;
/// In a list of more items than this, several share a line.
const MOST_LINES: usize = 8;

/// The first operand as a grammar in Chomsky normal form.
fn normalised_operand(cx: &Context) -> Result<Kept<Normalised>, Refusal> {
    if cx.settings.first != FirstOperand::Pda {
        return cx.normalised();
    }
    let normalised = cx.cache.try_keep(cx.pda()?, |pda| {
        let grammar = pda_to_grammar(pda, PdaToGrammar::ShortNames)?.result().to_grammar()?;
        Normalised::new(&grammar, Style::Compact)
    })?;
    Ok(normalised)
}

pub fn frame(cx: &Context) -> Outcome {
    let normalised = normalised_operand(cx)?;
    let is_converted = cx.settings.first == FirstOperand::Pda || normalised.conversion().is_some();
    let word = cx.word(normalised.grammar().terminals())?;
    let trace = cx.cache.try_keep((normalised, word), |(normalised, word)| {
        BracketTrace::new(normalised.grammar().clone(), word.clone())
    })?;
    let phases = trace.phases();
    let number = cx.step(&phases);
    let step = trace.steps()[number];

    let mut frame = Frame {
        step: number as u64,
        phases,
        sentence: trace.sentence(step),
        verdict: Some(Verdict {
            accepted: trace.tree().is_some(),
            is_due: step == BracketStep::Result,
        }),
        ..pictures(&trace, step)
    };
    if let Some(cited) = trace.cited_condition(step) {
        frame.cards.push(conditions_card(&trace, cited));
    }
    if is_converted {
        frame.banner = Some(Line::aside(
            "The construction starts from Chomsky normal form, so the operand was converted.",
        ));
    }
    Ok(frame)
}

/// A frame with only the step's pictures and animations. A rejected word has no tree, so its steps
/// show the two finished grammars.
fn pictures(trace: &BracketTrace, step: BracketStep) -> Frame {
    let panes = match (step, trace.tree()) {
        (BracketStep::Begin, _) => return two_grammars(trace, 0),
        (BracketStep::Rule(rule), _) => return two_grammars(trace, rule + 1),
        (BracketStep::Condition(condition), _) => condition_panes(trace, condition),
        (BracketStep::Homomorphism, _) => homomorphism_panes(trace),
        (_, Some(tree)) => vec![Pane::new(Picture::Drawing(bracket_tree::draw(trace, tree, step)))],
        (_, None) => return two_grammars(trace, trace.grammar().rules().len()),
    };
    Frame { panes, ..Frame::default() }
}

/// The normal form beside the bracket grammar, once this many rules have their brackets.
fn two_grammars(trace: &BracketTrace, rules_done: usize) -> Frame {
    let current = rules_done.checked_sub(1);
    let given_rules = rules::marked(trace.grammar(), current.as_slice(), Tone::Accent);
    let mut given = Pane::new(Picture::Rules(given_rules)).titled("Normal form");
    given.subject = Subject::Operand(0);

    let bracket_grammar = trace.brackets().bracket_grammar();
    let bracket_rules = rules::of_grammar(bracket_grammar, current, |body, _| {
        if body.id >= rules_done {
            body.presence = Presence::Coming;
        } else if body.is_current {
            body.presence = Presence::Arriving;
            rules::tint(body, Some(Tone::Yes));
        }
    });
    let result = Pane::new(Picture::Rules(bracket_rules)).titled("Bracket grammar");
    Frame {
        flights: travel::flights(std::slice::from_ref(&given), &result),
        panes: vec![given, result],
        ..Frame::default()
    }
}

/// The first items, with a remark under them.
fn list(items: impl ExactSizeIterator<Item = Text>, remark: Line) -> Picture {
    let count = items.len();
    let shown: Vec<Text> = items.take(MOST_ITEMS).collect();
    let items_per_line = shown.len().div_ceil(MOST_LINES).max(1);
    // The separator ends in an em space.
    let line = |items: &[Text]| Line::from(Text::join(items.iter().cloned(), ";\u{2003}"));
    let mut lines: Vec<Line> = shown.chunks(items_per_line).map(line).collect();
    lines.extend(Line::rest(MOST_ITEMS, count));
    lines.push(remark);
    Picture::Lines(lines)
}

fn bracket_grammar_pane(trace: &BracketTrace) -> Pane {
    let rules = rules::plain(trace.brackets().bracket_grammar());
    Pane::new(Picture::Rules(rules)).titled("Bracket grammar")
}

/// For each bracket that the condition governs, those that may follow it.
fn followers_list(trace: &BracketTrace, condition: usize) -> Picture {
    let items = trace.governed_by(condition).into_iter().map(|before| trace.followers(before));
    list(items, Line::aside("Only neighbours matter, so a finite automaton can check this."))
}

/// What the `current` condition allows. The pane has room for the list of any condition, so that it
/// keeps its size from step to step.
fn condition_panes(trace: &BracketTrace, current: usize) -> Vec<Pane> {
    let mut all_lists = Vec::new();
    for &step in trace.steps() {
        if let BracketStep::Condition(condition) = step {
            all_lists.push(followers_list(trace, condition));
        }
    }
    let followers = Pane::new(followers_list(trace, current))
        .titled("What may come next")
        .with_room_for(all_lists);
    // A large grammar would take the room that the card of conditions needs.
    if trace.grammar().rules().len() > MOST_LINES {
        vec![followers]
    } else {
        vec![bracket_grammar_pane(trace), followers]
    }
}

fn homomorphism_panes(trace: &BracketTrace) -> Vec<Pane> {
    let images = list(trace.images().into_iter(), say!("Every other bracket gives ε.").into());
    vec![bracket_grammar_pane(trace), Pane::new(images).titled("The homomorphism")]
}

/// All conditions, with the `cited` one lit. A click goes to the step that states a condition.
fn conditions_card(trace: &BracketTrace, cited: usize) -> Card {
    let mut lines = Vec::new();
    for (condition, number) in trace.conditions().into_iter().zip(1..) {
        let tone = if number == cited { Tone::Accent } else { Tone::Plain };
        let stating_step =
            trace.steps().iter().position(|&step| step == BracketStep::Condition(number));
        let line = Line::clickable(condition.toned(tone), Action::step(stating_step.unwrap_or(0)));
        lines.push(line.current_if(number == cited));
    }
    Card::new("Conditions", lines)
}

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

const MOST_ROWS: usize = 24;
/// More rows share their lines.
const MOST_LINES: usize = 8;

fn normalised(cx: &Context) -> Result<Kept<Normalised>, Refusal> {
    if cx.settings.first != FirstOperand::Pda {
        return cx.normalised();
    }
    Ok(cx.cache.try_keep(cx.pda()?, |pda| {
        let grammar = pda_to_grammar(pda, PdaToGrammar::ShortNames)?.result().to_grammar()?;
        Normalised::new(&grammar, Style::Compact)
    })?)
}

pub fn frame(cx: &Context) -> Outcome {
    let normalised = normalised(cx)?;
    let is_converted = cx.settings.first == FirstOperand::Pda || normalised.conversion().is_some();
    let word = cx.word(normalised.grammar().terminals())?;
    let trace = cx.cache.try_keep((normalised, word), |(normalised, word)| {
        BracketTrace::new(normalised.grammar().clone(), word.clone())
    })?;
    let phases = trace.phases();
    let number = cx.step(&phases);
    let step = trace.steps()[number];
    let pictures = match (step, trace.tree()) {
        (BracketStep::Begin, _) => bracketing(&trace, 0),
        (BracketStep::Rule(rule), _) => bracketing(&trace, rule + 1),
        (BracketStep::Condition(condition), _) => conditions(&trace, condition),
        (BracketStep::Homomorphism, _) => homomorphism(&trace),
        (_, Some(tree)) => Frame {
            panes: vec![Pane::new(Picture::Drawing(bracket_tree::draw(&trace, tree, step)))],
            ..Frame::default()
        },
        (_, None) => bracketing(&trace, trace.grammar().rules().len()),
    };
    Ok(Frame {
        step: number as u64,
        phases,
        sentence: trace.sentence(step),
        cards: Vec::from_iter(
            trace.cited_condition(step).map(|cited| conditions_card(&trace, cited)),
        ),
        banner: is_converted.then(|| {
            Line::aside(
                "The construction starts from Chomsky normal form, so the operand was converted.",
            )
        }),
        verdict: Some(Verdict {
            accepted: trace.tree().is_some(),
            is_due: step == BracketStep::Result,
        }),
        ..pictures
    })
}

fn number_of(trace: &BracketTrace, step: BracketStep) -> usize {
    trace.steps().iter().position(|&own| own == step).unwrap_or(0)
}

/// The two grammars, once this many rules have their brackets.
fn bracketing(trace: &BracketTrace, done: usize) -> Frame {
    let current = done.checked_sub(1);
    let result = rules::of_grammar(trace.brackets().bracket_grammar(), current, |body, _| {
        if body.id >= done {
            body.presence = Presence::Coming;
        } else if body.is_current {
            body.presence = Presence::Arriving;
            rules::tint(body, Some(Tone::Yes));
        }
    });
    let given = rules::marked(trace.grammar(), current.as_slice(), Tone::Accent);
    let given = Pane {
        subject: Subject::Operand(0),
        ..Pane::new(Picture::Rules(given)).titled("Normal form")
    };
    let result = Pane::new(Picture::Rules(result)).titled("Bracket grammar");
    Frame {
        flights: travel::flights(std::slice::from_ref(&given), &result),
        panes: vec![given, result],
        ..Frame::default()
    }
}

/// With a remark under it.
fn list(rows: impl ExactSizeIterator<Item = Text>, remark: Line) -> Picture {
    let (rest, in_a_line) =
        (Line::rest(MOST_ROWS, rows.len()), rows.len().min(MOST_ROWS).div_ceil(MOST_LINES));
    let rows: Vec<Text> = rows.take(MOST_ROWS).collect();
    let line = |rows: &[Text]| Line::from(Text::join(rows.iter().cloned(), ";\u{2003}"));
    let mut lines: Vec<Line> = rows.chunks(in_a_line.max(1)).map(line).collect();
    lines.extend(rest);
    lines.push(remark);
    Picture::Lines(lines)
}

fn beside_grammar(trace: &BracketTrace, list: Pane) -> Frame {
    let grammar = Picture::Rules(rules::plain(trace.brackets().bracket_grammar()));
    Frame { panes: vec![Pane::new(grammar).titled("Bracket grammar"), list], ..Frame::default() }
}

fn conditions(trace: &BracketTrace, condition: usize) -> Frame {
    let followers = |condition: usize| {
        let rows = trace.governed_by(condition).into_iter().map(|before| trace.followers(before));
        list(rows, Line::aside("Only neighbours matter, so a finite automaton can check this."))
    };
    let all = trace.steps().iter().filter_map(|step| match step {
        BracketStep::Condition(condition) => Some(followers(*condition)),
        _ => None,
    });
    let pane =
        Pane::new(followers(condition)).titled("What may come next").with_room_for(all.collect());
    // The card of conditions needs the room of a large grammar.
    if trace.grammar().rules().len() > MOST_LINES {
        return Frame { panes: vec![pane], ..Frame::default() };
    }
    beside_grammar(trace, pane)
}

fn homomorphism(trace: &BracketTrace) -> Frame {
    let images = list(trace.images().into_iter(), say!("Every other bracket gives ε.").into());
    beside_grammar(trace, Pane::new(images).titled("The homomorphism"))
}

/// In sight wherever one is stated or cited.
fn conditions_card(trace: &BracketTrace, cited: usize) -> Card {
    let line = |(condition, number): (Text, usize)| {
        let text = condition.toned(if number == cited { Tone::Accent } else { Tone::Plain });
        Line::clickable(text, Action::step(number_of(trace, BracketStep::Condition(number))))
            .current_if(number == cited)
    };
    Card::new("Conditions", trace.conditions().into_iter().zip(1..).map(line))
}

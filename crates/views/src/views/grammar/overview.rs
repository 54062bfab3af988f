//! A grammar at a glance. Pointing at one of its properties lights up the rules behind it.

use super::options::{Set, Show};
use crate::frame::interaction::{Interaction, Target};
use crate::frame::refusal::Outcome;
use crate::frame::{Card, Frame, Line, Look, Pane, Part, Picture};
use crate::inputs::action::Action;
use crate::inputs::route::Route;
use crate::inputs::texts::TextKey;
use crate::pictures::rules;
use crate::views::interface::Context;
use crate::views::parsing::classes_card;
use cflab_core::grammar::{Finding, Grammar, Survey};
use cflab_core::language::{Level, Listing, Sample};
use cflab_core::notation::Word;
use cflab_core::text::{Text, Tone};
use cflab_core::{grouped, say};

const MOST_LENGTHS: usize = 7;

pub fn frame(cx: &Context, chosen: Option<usize>) -> Outcome {
    let grammar = cx.grammar()?;
    let survey = cx.cache.keep(grammar.clone(), |grammar| Survey::new(grammar));
    let sample = cx.cache.keep(grammar.clone(), |grammar| Sample::new(Listing::new(grammar)));
    let findings: Vec<&Finding> = survey.properties.iter().chain(&survey.forms).collect();
    let current = chosen.filter(|&at| at < findings.len());

    let lit = match cx.target {
        Some(Target::Line(pointed)) if pointed < findings.len() => Some(pointed),
        _ => current,
    };
    let display = match lit {
        Some(at) if at < survey.properties.len() => {
            rules::marked(&grammar, &findings[at].rules, Tone::Accent)
        }
        Some(at) => rules::marked(&grammar, &findings[at].rules, Tone::No),
        None => rules::plain(&grammar),
    };
    let line = |(at, finding): (usize, &&Finding)| {
        let interaction =
            Interaction::click(Action::set(Set::Fact((current != Some(at)).then_some(at))))
                .pointing(Target::Line(at));
        Line::of([Part {
            text: finding.line.clone(),
            interaction,
            look: Look::Inline,
            digit: None,
        }])
        .current_if(current == Some(at))
    };
    let mut properties: Vec<Line> = findings.iter().enumerate().map(line).collect();
    let forms = properties.split_off(survey.properties.len());
    Ok(Frame {
        sentence: current.map_or(&survey.summary, |at| &findings[at].sentence).clone(),
        panes: vec![
            Pane::new(Picture::Rules(display)),
            Pane::new(Picture::Lines(word_lines(&grammar, &sample))).titled("Shortest words"),
        ],
        cards: vec![Card::new("Variables", properties), Card::new("Forms", forms)],
        side: vec![
            symbols_card(&grammar),
            language_card(&survey),
            classes_card(cx, &grammar, &Action::go(Route::Parsing)),
        ],
        ..Frame::default()
    })
}

fn symbols_card(grammar: &Grammar) -> Card {
    let variables = Text::set(grammar.variables().map(|variable| grammar.show(variable)));
    let terminals = Text::set(grammar.terminals().iter().map(Text::terminal));
    Card::new(
        "Symbols",
        [say!("Variables {}", variables).into(), say!("Terminals {}", terminals).into()],
    )
}

fn language_card(survey: &Survey) -> Card {
    let ask = |label: &str, show: Show| {
        Part::new(label, Look::Link, Action::restart().with(Set::Show(show)))
    };
    let questions = Line::aside("Decide:")
        .and(ask("empty?", Show::Emptiness))
        .and(ask("finite?", Show::Finiteness));
    Card::new("Language", [say!("It is {}.", survey.size.name()).into(), questions])
}

fn word_lines(grammar: &Grammar, sample: &Sample) -> Vec<Line> {
    let mut lines = Vec::new();
    for level in sample.inhabited().take(MOST_LENGTHS) {
        let noun = if level.count == 1u8.into() { "word" } else { "words" };
        lines.push(Line::heading(format!(
            "Length {}: {} {noun}",
            level.length,
            grouped(&level.count)
        )));
        lines.push(words_of(grammar, level));
    }
    let skips_a_length =
        sample.inhabited().nth(MOST_LENGTHS).is_none_or(|next| next.length > MOST_LENGTHS);
    lines
        .extend(skips_a_length.then(|| Line::aside(sample.other_lengths(MOST_LENGTHS).sentence())));
    if let Some(limit) = sample.limit() {
        lines.push(Line::aside(limit.to_string()));
    }
    lines
}

/// As many as fit on a line. Each opens its tree.
fn words_of(grammar: &Grammar, level: &Level) -> Line {
    let room: usize = if level.length > 8 || grammar.is_spaced() {
        1
    } else if level.length > 4 {
        2
    } else {
        4
    };
    let link = |names: &Vec<String>| {
        let word = Word::from_names(names, grammar.terminals());
        let open = Action::go(Route::Trees)
            .at_end()
            .with_text(TextKey::Word, word.print(grammar.terminals()));
        Part::new(word.show(), Look::Link, open)
    };
    let line = Line::of(level.words.iter().take(room).map(link));
    if level.count > room.into() { line.and(Text::math("…")) } else { line }
}

//! A grammar at a glance. Pointing at one of its properties lights up the rules behind it.

use super::options::{Set, Show};
use crate::frame::interaction::{Interaction, Target};
use crate::frame::refusal::Outcome;
use crate::frame::{Card, Frame, Line, Look, Pane, Part, Picture, Rules};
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

/// The words of this many lengths are listed.
const MOST_LENGTHS: usize = 7;
/// A line holds four words up to the first length, two up to the second, and else one.
const SHORT_WORD: usize = 4;
const MEDIUM_WORD: usize = 8;

/// A fact is a property of the variables, like being nullable, or a form, like Chomsky's. Facts are
/// numbered together, the properties first. The sentence explains the `chosen` one.
pub fn frame(cx: &Context, chosen: Option<usize>) -> Outcome {
    let grammar = cx.grammar()?;
    let survey = cx.cache.keep(grammar.clone(), |grammar| Survey::new(grammar));
    let sample = cx.cache.keep(grammar.clone(), |grammar| Sample::new(Listing::new(grammar)));
    let facts: Vec<&Finding> = survey.properties.iter().chain(&survey.forms).collect();
    let current = chosen.filter(|&number| number < facts.len());
    let lit = match cx.target {
        Some(Target::Line(pointed)) if pointed < facts.len() => Some(pointed),
        _ => current,
    };
    let rules = match lit {
        Some(number) => rules_behind(&grammar, &survey, number),
        None => rules::plain(&grammar),
    };

    let mut property_lines = Vec::new();
    let mut form_lines = Vec::new();
    for (number, fact) in facts.iter().enumerate() {
        let line = fact_line(fact, number, current);
        if number < survey.properties.len() {
            property_lines.push(line);
        } else {
            form_lines.push(line);
        }
    }
    Ok(Frame {
        sentence: current.map_or(&survey.summary, |number| &facts[number].sentence).clone(),
        panes: vec![
            Pane::new(Picture::Rules(rules)),
            Pane::new(Picture::Lines(word_lines(&grammar, &sample))).titled("Shortest words"),
        ],
        cards: vec![Card::new("Variables", property_lines), Card::new("Forms", form_lines)],
        side: vec![
            symbols_card(&grammar),
            language_card(&survey),
            classes_card(cx, &grammar, &Action::go(Route::Parsing)),
        ],
        ..Frame::default()
    })
}

/// The grammar with the rules lit that bear out a property, or that break a form.
fn rules_behind(grammar: &Grammar, survey: &Survey, fact: usize) -> Rules {
    if let Some(property) = survey.properties.get(fact) {
        return rules::marked(grammar, &property.rules, Tone::Accent);
    }
    let form = &survey.forms[fact - survey.properties.len()];
    rules::marked(grammar, &form.rules, Tone::No)
}

/// A click chooses the fact, and a second click lets go of it.
fn fact_line(fact: &Finding, number: usize, current: Option<usize>) -> Line {
    let is_current = current == Some(number);
    let switch = Action::set(Set::Fact(if is_current { None } else { Some(number) }));
    let interaction = Interaction::click(switch).pointing(Target::Line(number));
    Line::of([Part { interaction, ..Part::from(fact.line.clone()) }]).current_if(is_current)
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

/// The first lengths that have words, each with its count and its first words.
fn word_lines(grammar: &Grammar, sample: &Sample) -> Vec<Line> {
    let mut lines = Vec::new();
    for level in sample.inhabited().take(MOST_LENGTHS) {
        let count = grouped(&level.count);
        let noun = if level.count == 1u8.into() { "word" } else { "words" };
        lines.push(Line::heading(format!("Length {}: {count} {noun}", level.length)));
        lines.push(first_words_line(grammar, level));
    }
    // A remark tells what the unlisted lengths hold. It is not needed if the lengths with words are
    // 0, 1, 2, … up to the first unlisted one, as the list then plainly goes on.
    let first_unlisted = sample.inhabited().nth(MOST_LENGTHS);
    let ends_or_skips = first_unlisted.is_none_or(|level| level.length > MOST_LENGTHS);
    if ends_or_skips {
        lines.push(Line::aside(sample.other_lengths(MOST_LENGTHS).sentence()));
    }
    if let Some(limit) = sample.limit() {
        lines.push(Line::aside(limit.to_string()));
    }
    lines
}

/// As many words as fit on a line. Each opens its tree.
fn first_words_line(grammar: &Grammar, level: &Level) -> Line {
    let most_words: usize = if level.length > MEDIUM_WORD || grammar.is_spaced() {
        1
    } else if level.length > SHORT_WORD {
        2
    } else {
        4
    };
    let line = Line::of(level.words.iter().take(most_words).map(|word| tree_link(grammar, word)));
    if level.count > most_words.into() { line.and(Text::math("…")) } else { line }
}

fn tree_link(grammar: &Grammar, names: &[String]) -> Part {
    let word = Word::from_names(names, grammar.terminals());
    let typed = word.print(grammar.terminals());
    let open = Action::go(Route::Trees).at_end().with_text(TextKey::Word, typed);
    Part::new(word.show(), Look::Link, open)
}

//! The inputs, typeset as they were read. The user can check that, and an audience needs them
//! without the editors.

use crate::frame::{Card, Frame, Given, Line, RuleLine, Rules};
use crate::inputs::texts::{Input, Kind, TextKey};
use crate::pictures::language::{language_card, moves_card};
use crate::pictures::layout::width;
use crate::pictures::rules;
use crate::views::interface::Context;
use crate::views::interface::View;
use cflab_core::notation::Word;
use cflab_core::prose::typeset;
use cflab_core::say;
use cflab_core::text::Text;

/// In ems.
const WIDEST_HEADING: f32 = 22.0;
const GAP: &str = "\u{2003}\u{2002}";
const MOST_LINES: usize = 40;
const LONGEST_LINE: usize = 200;

/// Adds a card for each input that the view does not picture itself. What fits one line goes into
/// the question too.
pub fn add(frame: &mut Frame, view: &dyn View, cx: &Context) {
    let mut headings: Vec<Text> = view.operation().into_iter().map(Text::from).collect();
    let mut cards = Vec::new();
    for input in view.inputs(cx.settings, cx.texts) {
        if view.pictures(input.key, cx) {
            continue;
        }
        let text = cx.text(input.key).trim();
        if let Some(card) = as_read(cx, input) {
            let heading = match (&card.rules, &card.lines[..]) {
                (Some(rules), _) if input.key == TextKey::Grammar => one_line(rules),
                (None, [set]) => Some(say!("{}: {}", name(input), &set.parts[0].text)),
                _ => None,
            };
            let heading = heading.filter(|_| frame.question.is_empty());
            cards.push(Card {
                given: if heading.is_some() { Given::InQuestion } else { Given::AsRead },
                ..card
            });
            headings.extend(heading);
        } else if input.key == TextKey::Word {
            headings.push(say!("{}: {}", name(input), word(cx)));
        } else if text.contains('\n') {
            cards.push(typed_card(input, text));
        } else {
            headings.push(say!("{}: {}", name(input), as_typed(text)));
        }
    }
    frame.givens.splice(..0, cards);
    if frame.question.is_empty() {
        frame.question = if headings.is_empty() {
            view.title().into()
        } else {
            Text::join(headings, Text::math(GAP))
        };
    }
}

/// A card for any input, for where no picture shows it.
pub fn card(cx: &Context, input: Input) -> Card {
    match as_read(cx, input) {
        Some(card) => card,
        None if input.key == TextKey::Word => Card::new(name(input), [word(cx).into()]),
        None if input.key == TextKey::Pumped => {
            Card::new("Word", [typeset(cx.text(input.key)).into()])
        }
        None => typed_card(input, cx.text(input.key).trim()),
    }
}

fn typed_card(input: Input, text: &str) -> Card {
    let mut lines: Vec<Line> =
        text.lines().take(MOST_LINES).map(|line| as_typed(line).into()).collect();
    lines.extend(Line::rest(MOST_LINES, text.lines().count()));
    Card { given: Given::AsTyped, ..Card::new(name(input), lines) }
}

/// A label may go on to say what the editor takes.
fn name(input: Input) -> &'static str {
    input.label.split(':').next().unwrap_or_default()
}

/// A grammar so small that it needs no card.
fn one_line(rules: &Rules) -> Option<Text> {
    let line = |line: &RuleLine| {
        let bodies =
            Text::join(line.bodies.iter().map(|body| body.text.clone()), Text::math(" | "));
        Text::formula("{} → {}", vec![line.head.clone(), bodies])
    };
    let text = Text::join(rules.lines.iter().map(line), Text::math(GAP));
    (width(&text) <= WIDEST_HEADING).then_some(text)
}

fn as_read(cx: &Context, input: Input) -> Option<Card> {
    let card = match input.kind {
        Kind::Grammar => cx.cache.keep(cx.grammar_reading(input.key).value.clone()?, |grammar| {
            Card::of_rules("", rules::plain(grammar))
        }),
        Kind::Pda => cx.cache.keep(cx.pda_reading(input.key).value.clone()?, |pda| moves_card(pda)),
        Kind::Device | Kind::Language => {
            cx.cache.keep(cx.language_reading(cx.text(input.key)).value.clone()?, |language| {
                language_card(language)
            })
        }
        _ => return None,
    };
    Some(Card { title: name(input).into(), ..(*card).clone() })
}

/// Where a word ends and the next symbol begins depends on the alphabet, but its letters do not.
fn word(cx: &Context) -> Text {
    match Word::read(cx.text(TextKey::Word), &Default::default()) {
        Ok(word) if word.is_empty() => Text::epsilon(),
        _ => as_typed(cx.text(TextKey::Word).trim()),
    }
}

fn as_typed(line: &str) -> Text {
    // A piece for each character, as a whole one would be set as a name with a subscript.
    let mut text = Text::default();
    for character in line.chars().take(LONGEST_LINE) {
        text.push(if character == ' ' {
            Text::math(" ")
        } else {
            Text::terminal(&character.to_string())
        });
    }
    if line.chars().count() > LONGEST_LINE {
        text.push(Text::math("…"));
    }
    text
}

//! The givens: cards that show the inputs, typeset as they were read. So the user can check how
//! they were read, and an audience sees them without the editors.

use crate::frame::{Card, Frame, Given, Line, Rules};
use crate::inputs::texts::{Input, Kind, TextKey};
use crate::pictures::language::{language_card, moves_card};
use crate::pictures::layout::width;
use crate::pictures::rules;
use crate::views::interface::{Context, View};
use cflab_core::names::Names;
use cflab_core::notation::Word;
use cflab_core::prose::typeset;
use cflab_core::say;
use cflab_core::text::Text;

/// A grammar that is wider than this in one line, in ems, does not go into the question.
const WIDEST_HEADING: f32 = 22.0;
/// A wide blank between the parts of a question.
const GAP: &str = "\u{2003}\u{2002}";
/// Of a text that is shown as it was typed.
const MOST_LINES: usize = 40;
const LONGEST_LINE: usize = 200;

/// Shows each input that the view does not leave out: as a card, as a part of the frame's one-line
/// question, or as both. A question that the view has set itself is kept.
pub fn add(frame: &mut Frame, view: &dyn View, cx: &Context) {
    // The parts of the question.
    let mut headings: Vec<Text> = view.operation().into_iter().map(Text::from).collect();
    let mut cards = Vec::new();
    for input in view.inputs(cx.settings, cx.texts) {
        if view.is_left_out_of_givens(input.key, cx) {
            continue;
        }
        let text = cx.text(input.key).trim();
        if let Some(card) = as_read(cx, input) {
            // A view that asks its own question leaves no room there for the inputs.
            let heading = if frame.question.is_empty() { heading_of(input, &card) } else { None };
            let given = if heading.is_some() { Given::InQuestion } else { Given::AsRead };
            cards.push(Card { given, ..card });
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

/// A card for any input, even one that [`add`] would only put into the question.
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

/// An input's label up to its colon. The rest of a label only says what may be typed.
fn name(input: Input) -> &'static str {
    input.label.split(':').next().unwrap_or_default()
}

/// What an input's card says, if that fits into the question: a small grammar, or a set.
fn heading_of(input: Input, card: &Card) -> Option<Text> {
    match (&card.rules, &card.lines[..]) {
        (Some(rules), _) if input.key == TextKey::Grammar => in_one_line(rules),
        (None, [set]) => Some(say!("{}: {}", name(input), &set.parts[0].text)),
        _ => None,
    }
}

/// A grammar with its lines side by side. `None` if that is too wide for the question.
fn in_one_line(rules: &Rules) -> Option<Text> {
    let mut lines = Vec::new();
    for line in &rules.lines {
        let bodies = line.bodies.iter().map(|body| body.text.clone());
        let bodies = Text::join(bodies, Text::math(" | "));
        lines.push(Text::formula("{} → {}", vec![line.head.clone(), bodies]));
    }
    let text = Text::join(lines, Text::math(GAP));
    if width(&text) <= WIDEST_HEADING { Some(text) } else { None }
}

/// The card of a grammar, machine or language. `None` for other inputs, and for one with errors.
fn as_read(cx: &Context, input: Input) -> Option<Card> {
    let card = match input.kind {
        Kind::Grammar => {
            let grammar = cx.grammar_reading(input.key).value.clone()?;
            cx.cache.keep(grammar, |grammar| Card::of_rules("", rules::plain(grammar)))
        }
        Kind::Pda => {
            let pda = cx.pda_reading(input.key).value.clone()?;
            cx.cache.keep(pda, |pda| moves_card(pda))
        }
        Kind::Device | Kind::Language => {
            let language = cx.language_reading(cx.text(input.key)).value.clone()?;
            cx.cache.keep(language, |language| language_card(language))
        }
        _ => return None,
    };
    Some(Card { title: name(input).into(), ..Card::clone(&card) })
}

/// The word as it was typed, or ε if it is empty. It is not cut into symbols, as that would take an
/// alphabet.
fn word(cx: &Context) -> Text {
    match Word::read(cx.text(TextKey::Word), &Names::default()) {
        Ok(word) if word.is_empty() => Text::epsilon(),
        _ => as_typed(cx.text(TextKey::Word).trim()),
    }
}

/// A line in the font of terminals, character for character, and cut off if it is very long.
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

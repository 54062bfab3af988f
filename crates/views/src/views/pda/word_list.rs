//! The verdict on each word of a list.

use super::options::{Set, Show};
use crate::frame::refusal::Outcome;
use crate::frame::{Card, Frame, Line, Look, Pane, Part};
use crate::inputs::action::Action;
use crate::inputs::texts::TextKey;
use crate::pictures::machine::Machine;
use crate::views::interface::Context;
use cflab_core::Limit;
use cflab_core::notation::Word;
use cflab_core::pda::{Pda, tally_sentence};
use cflab_core::say;
use cflab_core::text::{Text, Tone};

const MOST_WORDS: usize = 500;

struct Verdicts {
    /// One for each word that was tried.
    lines: Vec<Line>,
    /// How many of them are accepted, as a sentence.
    tally: Text,
}

pub fn frame(cx: &Context) -> Outcome {
    let pda = cx.pda()?;
    let list = cx.text(TextKey::Words);
    let verdicts = cx.cache.keep((pda.clone(), list.to_owned()), |(pda, list)| try_all(pda, list));
    let tally = &verdicts.tally;
    let sentence = match listed_words(list).count() {
        0 => say!("Type words, one on each line, and eps for the empty word."),
        1..=MOST_WORDS => say!("{} Click one to see its run.", tally),
        _ => say!("{} Only the first {} are tried. Click one to see its run.", tally, MOST_WORDS),
    };
    Ok(Frame {
        sentence,
        panes: vec![Pane::new(Machine::new(&pda).picture(cx.cache))],
        cards: vec![Card::new("Verdicts", verdicts.lines.clone())],
        ..Frame::default()
    })
}

fn listed_words(list: &str) -> impl Iterator<Item = &str> {
    list.lines().filter(|line| !line.trim().is_empty())
}

fn try_all(pda: &Pda, list: &str) -> Verdicts {
    let mut lines = Vec::new();
    let mut outcomes = Vec::new();
    for text in listed_words(list).take(MOST_WORDS) {
        match try_word(pda, text) {
            Ok((line, is_accepted)) => {
                lines.push(line);
                outcomes.push(Ok(is_accepted));
            }
            Err(limit) => {
                lines.push(Line::aside(limit.to_string()));
                outcomes.push(Err(limit));
            }
        }
    }
    Verdicts { lines, tally: tally_sentence(&outcomes) }
}

/// The word's line in the list, and whether it is accepted.
fn try_word(pda: &Pda, text: &str) -> Result<(Line, bool), Limit> {
    let word = Word::read(text, pda.inputs())?;
    let is_accepted = pda.accepts(&word)?;
    let mark = if is_accepted {
        say!("✓ accepted").toned(Tone::Yes)
    } else {
        say!("✗ rejected").toned(Tone::No)
    };
    let show_run = Action::restart()
        .with(Set::Show(Show::Run))
        .with_text(TextKey::Word, word.print(pda.inputs()))
        .at_end();
    let line = Line::from(mark).and(Part::new(word.show(), Look::Link, show_run));
    Ok((line, is_accepted))
}

//! Finding a division of a word that pumps.

use super::options::{Cuts, Options};
use super::word::Rows;
use crate::frame::drawing::Drawing;
use crate::frame::marks::Marked;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line, Look, Pane, Part, Picture};
use crate::inputs::action::{Action, Submit};
use crate::inputs::options::Value;
use crate::inputs::texts::TextKey;
use crate::pictures::rules;
use crate::pictures::tree::parse_tree;
use crate::views::common::practice::{self, Hints};
use crate::views::interface::Context;
use cflab_core::practice::{Judgement, division_hints_in, judge_division_in};
use cflab_core::pumping::{Division, Lemma, Letters};
use cflab_core::say;
use cflab_core::text::{Phase, Tone};
use cflab_core::tree::Tree;

const LONGEST_WORD: usize = 30;

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let (grammar, letters) = (cx.grammar()?, options.letters());
    let word = cx.word(grammar.terminals())?;
    if word.len() > LONGEST_WORD {
        return Err(Refusal::new(format!(
            "To practise, type a word of up to {LONGEST_WORD} symbols."
        )));
    }
    let lemma = cx.cache.try_keep((grammar.clone(), word.clone()), |(grammar, word)| {
        Lemma::as_given(grammar, word.clone())
    })?;
    let worked = lemma.division().map_err(|reason| {
        let offer = lemma.word_with_repeat().map(|longer| {
            Part::button(
                say!("Take {}", longer.show()),
                Action::restart().with_text(TextKey::Word, longer.print(grammar.terminals())),
            )
        });
        Refusal::new(reason.conclusion(&word).sentence()).offering(offer)
    })?;
    let within =
        |Cuts(cuts): Cuts| (cuts.is_sorted() && cuts[3] <= word.len()).then_some(Division(cuts));
    let answer = cx.settings.answers.get(0).and_then(|text| within(Cuts::read(text).ok()?));
    let judgement = match answer {
        Some(division) => Some(cx.cache.try_keep(
            (lemma.clone(), division, letters),
            |(lemma, division, letters)| {
                judge_division_in(lemma.parser(), lemma.word(), *division, *letters)
            },
        )?),
        None => None,
    };
    let phases = vec![Phase::new("Division", 1)];
    let step = cx.step(&phases);
    let frame = if step == 0 {
        let division = options.cuts.and_then(within).or(answer).unwrap_or(Division([
            0,
            0,
            word.len(),
            word.len(),
        ]));
        asking(
            cx,
            &lemma,
            division,
            judgement.as_deref().filter(|_| answer == Some(division)),
            letters,
        )
    } else {
        let own = answer.filter(|_| judgement.as_deref().is_some_and(Judgement::is_right));
        let pane = Pane::new(Picture::Drawing(rows(&lemma, own.unwrap_or(worked), true, letters)));
        Frame {
            sentence: practice::score(cx, [judgement.as_deref()].into_iter()),
            panes: vec![pane.titled(if own.is_some() { "Your division" } else { "One answer" })],
            ..Frame::default()
        }
    };
    let marks = vec![Marked::of(judgement.as_deref())];
    Ok(Frame {
        step: step as u64,
        phases,
        marks,
        givens: vec![Card::of_rules("Rules", rules::plain(&grammar))],
        ..frame
    })
}

/// The word, and perhaps under it what i = 0 and i = 2 make of it.
fn rows(lemma: &Lemma, division: Division, is_pumped: bool, letters: Letters) -> Drawing {
    Rows::spelled(lemma.word(), Some(division), letters).draw(if is_pumped { &[0, 2] } else { &[] })
}

fn asking(
    cx: &Context,
    lemma: &Lemma,
    division: Division,
    judgement: Option<&Judgement>,
    letters: Letters,
) -> Frame {
    let mut drawing =
        rows(lemma, division, judgement.is_some_and(|judgement| judgement.is_try), letters);
    Rows::spelled(lemma.word(), Some(division), letters).add_handles(&mut drawing);
    let hints = Hints::new(cx, 0, judgement, division_hints_in(lemma, letters));
    let mut panes = vec![Pane::new(Picture::Drawing(drawing))];
    if let (true, Some(tree), Some(repeat)) =
        (hints.shows_answer, lemma.tree(), lemma.repeats().first())
    {
        panes.push(Pane::new(Picture::Drawing(parse_tree(
            lemma.grammar(),
            tree,
            Tree::ROOT,
            |id, node| {
                if id == repeat.upper || id == repeat.lower {
                    node.tone = Tone::Accent;
                }
            },
        ))));
    }
    let check = Submit::Answer { question: 0, goes_on: false }.action(Cuts(division.0).write());
    let mut lines = vec![
        Line::aside("Drag the four cuts along the word."),
        Line::of([Part::new("Check", Look::Chosen, check)]),
    ];
    lines.extend(practice::onward(0, 1, judgement));
    lines.extend(hints.lines);
    let prompt = say!(
        "Divide {} so that {} is always in the language.",
        lemma.word().show(),
        letters.pumped("i")
    );
    Frame {
        sentence: practice::sentence(None, judgement, prompt),
        is_answer_right: practice::outcome(judgement),
        panes,
        cards: vec![Card::new("Your division", lines)],
        ..Frame::default()
    }
}

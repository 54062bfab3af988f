//! Practice: the student divides a word into `uvwxy` so that pumping keeps it in the language.

use super::options::{Cuts, Options};
use super::word::Rows;
use crate::cache::Kept;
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
use cflab_core::grammar::Grammar;
use cflab_core::practice::{Judgement, division_hints_in, judge_division_in};
use cflab_core::pumping::{Division, Lemma, Letters, NoRepeat};
use cflab_core::say;
use cflab_core::text::{Phase, Tone};
use cflab_core::tree::Tree;

const LONGEST_WORD: usize = 30;
/// The number of the only question, and of its step. The next step gives the score.
const QUESTION: usize = 0;
/// Once a division is checked, it is shown pumped with these `i`.
const SHOWN_EXPONENTS: &[usize] = &[0, 2];

/// The division that the student has had checked.
struct Answer {
    division: Division,
    judgement: Kept<Judgement>,
}

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let grammar = cx.grammar()?;
    let word = cx.word(grammar.terminals())?;
    if word.len() > LONGEST_WORD {
        return Err(Refusal::new(format!(
            "To practise, type a word of up to {LONGEST_WORD} symbols."
        )));
    }
    let lemma = cx.cache.try_keep((grammar.clone(), word), |(grammar, word)| {
        Lemma::as_given(grammar, word.clone())
    })?;
    let solution = lemma.division().map_err(|reason| undividable(&grammar, &lemma, reason))?;
    let answer = answer(cx, &lemma, options.letters())?;

    let phases = vec![Phase::new("Division", 1)];
    let step = cx.step(&phases);
    let frame = if step == QUESTION {
        question_frame(cx, options, &lemma, answer.as_ref())
    } else {
        score_frame(cx, options.letters(), &lemma, answer.as_ref(), solution)
    };
    Ok(Frame {
        step: step as u64,
        phases,
        marks: vec![Marked::of(answer.as_ref().map(|answer| &*answer.judgement))],
        givens: vec![Card::of_rules("Rules", rules::plain(&grammar))],
        ..frame
    })
}

/// Says why the word has no division, and offers one that has.
fn undividable(grammar: &Grammar, lemma: &Lemma, reason: NoRepeat) -> Refusal {
    let refusal = Refusal::new(reason.conclusion(lemma.word()).sentence());
    let Some(longer) = lemma.word_with_repeat() else { return refusal };
    let take = Action::restart().with_text(TextKey::Word, longer.print(grammar.terminals()));
    refusal.offering([Part::button(say!("Take {}", longer.show()), take)])
}

/// The division that was last checked, with its judgement. A stored text that is no division of the
/// word counts as no answer.
fn answer(cx: &Context, lemma: &Kept<Lemma>, letters: Letters) -> Result<Option<Answer>, Refusal> {
    let cuts = cx.settings.answers.get(QUESTION).and_then(|text| Cuts::read(text).ok());
    let Some(division) = cuts.and_then(|cuts| cuts.division(lemma.word().len())) else {
        return Ok(None);
    };
    let key = (lemma.clone(), division, letters);
    let judgement = cx.cache.try_keep(key, |(lemma, division, letters)| {
        judge_division_in(lemma.parser(), lemma.word(), *division, *letters)
    })?;
    Ok(Some(Answer { division, judgement }))
}

fn question_frame(
    cx: &Context,
    options: &Options,
    lemma: &Lemma,
    answer: Option<&Answer>,
) -> Frame {
    let letters = options.letters();
    let length = lemma.word().len();
    let dragged = options.cuts.and_then(|cuts| cuts.division(length));
    let all_in_w = Division([0, 0, length, length]);
    let division = dragged.or(answer.map(|answer| answer.division)).unwrap_or(all_in_w);
    // A mark is shown only while the cuts are where they were checked.
    let judgement = match answer {
        Some(answer) if answer.division == division => Some(&*answer.judgement),
        _ => None,
    };

    let is_tried = judgement.is_some_and(|judgement| judgement.is_try);
    let rows = Rows::spelled(lemma.word(), Some(division), letters);
    let mut drawing = rows.draw(if is_tried { SHOWN_EXPONENTS } else { &[] });
    rows.add_handles(&mut drawing);
    let mut panes = vec![Pane::new(Picture::Drawing(drawing))];
    let hints = Hints::new(cx, QUESTION, judgement, division_hints_in(lemma, letters));
    if hints.shows_answer {
        panes.extend(repeat_pane(lemma));
    }

    let Division(cuts) = division;
    let check = Submit::Answer { question: QUESTION, goes_on: false }.action(Cuts(cuts).write());
    let mut lines = vec![
        Line::aside("Drag the four cuts along the word."),
        Line::of([Part::new("Check", Look::Chosen, check)]),
    ];
    let question_count = 1;
    lines.extend(practice::onward(QUESTION, question_count, judgement));
    lines.extend(hints.lines);
    let prompt = say!(
        "Divide {} so that {} is always in the language.",
        lemma.word().show(),
        letters.pumped("i")
    );
    Frame {
        sentence: practice::sentence(None, judgement, prompt),
        is_answer_right: practice::is_answer_right(judgement),
        panes,
        cards: vec![Card::new("Your division", lines)],
        ..Frame::default()
    }
}

/// The word's tree, with the repeat lit that gives the solution.
fn repeat_pane(lemma: &Lemma) -> Option<Pane> {
    let repeat = lemma.repeats().first()?;
    let drawing = parse_tree(lemma.grammar(), lemma.tree()?, Tree::ROOT, |id, node| {
        if id == repeat.upper || id == repeat.lower {
            node.tone = Tone::Accent;
        }
    });
    Some(Pane::new(Picture::Drawing(drawing)))
}

/// Shows the student's division if it is right, and otherwise the solution.
fn score_frame(
    cx: &Context,
    letters: Letters,
    lemma: &Lemma,
    answer: Option<&Answer>,
    solution: Division,
) -> Frame {
    let (division, title) = match answer {
        Some(answer) if answer.judgement.is_right() => (answer.division, "Your division"),
        _ => (solution, "One answer"),
    };
    let drawing = Rows::spelled(lemma.word(), Some(division), letters).draw(SHOWN_EXPONENTS);
    let judgement = answer.map(|answer| &*answer.judgement);
    Frame {
        sentence: practice::score(cx, [judgement].into_iter()),
        panes: vec![Pane::new(Picture::Drawing(drawing)).titled(title)],
        ..Frame::default()
    }
}

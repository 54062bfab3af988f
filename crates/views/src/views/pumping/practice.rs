//! Practice: the student divides a word into `uvwxy` so that pumping keeps it in the language.

use super::options::Options;
use super::word::Rows;
use crate::cache::Kept;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line, Look, Pane, Part, Picture};
use crate::inputs::action::{Action, Submit};
use crate::inputs::texts::TextKey;
use crate::pictures::rules;
use crate::pictures::tree::parse_tree;
use crate::views::common::quiz::Quiz;
use crate::views::interface::Context;
use cflab_core::grammar::Grammar;
use cflab_core::notation::Word;
use cflab_core::pumping::{Division, Lemma, Letters};
use cflab_core::say;
use cflab_core::text::{Phase, Tone};
use cflab_core::tree::Tree;
use cflab_problems::kinds::{self, DivisionQuestion, typed_division};
use cflab_problems::{Answers, Credit, Posed, Unposable};

/// The number of the only question, and of its step. The next step gives the score.
const QUESTION: usize = 0;
/// Once a division is checked, it is shown pumped with these `i`.
const SHOWN_EXPONENTS: &[usize] = &[0, 2];

pub fn pose(cx: &Context, options: &Options) -> Result<Kept<Posed<kinds::Division>>, Refusal> {
    let grammar = cx.grammar()?;
    let word = cx.word(grammar.terminals())?;
    cx.cache.try_keep((grammar, word, options.letters()), |(grammar, word, letters)| {
        match kinds::Division::new(grammar, word, *letters) {
            Ok(division) => Ok(Posed::new(division)),
            Err(Unposable::NoSolution(reason)) => {
                Err(Refusal::new(reason).offering(dividable_word(grammar, word)))
            }
            Err(error) => Err(error.into()),
        }
    })
}

/// For a word without a division, a button that takes one that has.
fn dividable_word(grammar: &Grammar, word: &Word) -> Option<Part> {
    let longer = Lemma::as_given(grammar, word.clone()).ok()?.word_with_repeat()?;
    let take = Action::restart().with_text(TextKey::Word, longer.print(grammar.terminals()));
    Some(Part::button(say!("Take {}", longer.show()), take))
}

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let posed = pose(cx, options)?;
    let lemma = posed.kind().lemma();
    let checked = posed.questions(&cx.settings.answers)?;
    let phases = vec![Phase::new("Division", 1)];
    let step = cx.step(&phases);
    let frame = if step == QUESTION {
        let length = lemma.word().len();
        let dragged = options.cuts.and_then(|cuts| cuts.division(length));
        let all_in_w = Division([0, 0, length, length]);
        let division = dragged.or(checked.answer).unwrap_or(all_in_w);
        // A mark is shown only while the cuts are where they were checked.
        let is_checked = checked.answer == Some(division);
        let shown = if is_checked { checked } else { posed.questions(&Answers::default())? };
        question_frame(Quiz::new(cx, &*shown), lemma, division, options.letters())
    } else {
        score_frame(cx, posed.kind(), &checked, options.letters())
    };
    Ok(Frame {
        step: step as u64,
        phases,
        givens: vec![Card::of_rules("Rules", rules::plain(&*cx.grammar()?))],
        ..frame
    })
}

fn question_frame(quiz: Quiz, lemma: &Lemma, division: Division, letters: Letters) -> Frame {
    let is_tried = matches!(quiz.mark(QUESTION).credit, Credit::Right | Credit::Wrong);
    let rows = Rows::spelled(lemma.word(), Some(division), letters);
    let mut drawing = rows.draw(if is_tried { SHOWN_EXPONENTS } else { &[] });
    rows.add_handles(&mut drawing);
    let mut panes = vec![Pane::new(Picture::Drawing(drawing))];
    let hints = quiz.hints(QUESTION);
    if hints.shows_answer {
        panes.extend(repeat_pane(lemma));
    }

    let submit = Submit::Answer { question: QUESTION, goes_on: false };
    let mut lines = vec![
        Line::aside("Drag the four cuts along the word."),
        Line::of([Part::new("Check", Look::Chosen, submit.action(typed_division(division)))]),
    ];
    lines.extend(quiz.onward(QUESTION));
    lines.extend(hints.lines);
    Frame {
        sentence: quiz.sentence(QUESTION),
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
    problem: &kinds::Division,
    question: &DivisionQuestion,
    letters: Letters,
) -> Frame {
    let quiz = Quiz::new(cx, question);
    let (division, title) = match question.answer {
        Some(answer) if quiz.is_all_right() => (answer, "Your division"),
        _ => (problem.solution(), "One answer"),
    };
    let rows = Rows::spelled(problem.lemma().word(), Some(division), letters);
    Frame {
        sentence: quiz.score(),
        panes: vec![Pane::new(Picture::Drawing(rows.draw(SHOWN_EXPONENTS))).titled(title)],
        ..Frame::default()
    }
}

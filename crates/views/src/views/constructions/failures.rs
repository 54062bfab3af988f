//! What context-free languages are not closed under.

use crate::frame::drawing::Point;
use crate::frame::refusal::Outcome;
use crate::frame::{Card, Frame, Line, Look, Pane, Part, Picture, Presence};
use crate::inputs::action::Action;
use crate::inputs::route::Route;
use crate::inputs::texts::TextKey;
use crate::pictures::diagram::{Arrow, Diagram, Node};
use crate::views::common::construction::device_picture;
use crate::views::interface::{Context, value_of};
use crate::views::pumping;
use cflab_core::closure::{DeterminismStep, NonClosure, NonClosureStep, THREE_COUNTS};
use cflab_core::language::Language;
use cflab_core::text::{Text, Tone};

/// The sketch has the machine in one row, and its copy in the next.
const SKETCH_COLUMNS: usize = 3;
/// In pixels, between the states of the sketch.
const COLUMN_WIDTH: f32 = 240.0;
const ROW_HEIGHT: f32 = 190.0;

/// A button that opens the pumping game on `language`, with the user as the challenger.
fn pumping_game_line(language: &str) -> Line {
    let open = Action::go(Route::Pumping)
        .with_text(TextKey::Language, language)
        .with(pumping::Set::Show(pumping::Show::Game))
        .with(pumping::Set::Pattern(THREE_COUNTS.to_owned()))
        .with(pumping::Set::N(None))
        .with(pumping::Set::Side(pumping::Side::Challenger))
        .announced("The language is set for the game.");
    Line::of([Part::new("Play the pumping game on it", Look::Chosen, open)])
}

fn language_pane(cx: &Context, language: &Language) -> Pane {
    Pane::new(match language {
        Language::Device(device) => device_picture(cx, device, &[], Tone::Plain),
        Language::Sets(sets) => Picture::Lines(vec![sets.show().into()]),
        _ => Picture::Lines(Vec::new()),
    })
}

pub fn intersection(cx: &Context) -> Outcome {
    let first = cx.first_language()?;
    let second = value_of(&cx.language_reading(cx.text(TextKey::Second)), "The second operand")?;
    let panes = vec![
        language_pane(cx, &first).titled("First"),
        language_pane(cx, &second).titled("Second"),
    ];
    let key = (first, second);
    let argument =
        cx.cache.try_keep(key, |(first, second)| NonClosure::intersection_of(first, second))?;
    Ok(argument_frame(cx, &argument, panes))
}

pub fn complement(cx: &Context) -> Outcome {
    let operand = cx.first_language()?;
    let argument =
        cx.cache.try_keep(operand.clone(), |operand| NonClosure::complement_of(operand))?;
    Ok(argument_frame(cx, &argument, vec![language_pane(cx, &operand)]))
}

/// Beside the operands' `panes`, each step lists the result's words of one more length.
fn argument_frame(cx: &Context, argument: &NonClosure, panes: Vec<Pane>) -> Frame {
    let phases = argument.phases();
    let number = cx.step(&phases);
    let step = argument.step(number);
    let mut lines = Vec::new();
    for (place, level) in argument.levels().into_iter().take(number).enumerate() {
        let line = Line::from(NonClosure::show_level(level));
        lines.push(line.current_if(step == NonClosureStep::Words(place)));
    }
    if step == NonClosureStep::Idea {
        lines.push(Line::aside("They will be listed by length."));
    }
    if step == NonClosureStep::Conclusion {
        lines.extend(argument.absence().map(|absence| Line::aside(absence.sentence())));
        if argument.suggests_three_counts() {
            lines.push(pumping_game_line(THREE_COUNTS));
        }
    }
    Frame {
        step: number as u64,
        phases,
        sentence: argument.sentence(step),
        panes,
        cards: vec![Card::new(argument.title(), lines)],
        ..Frame::default()
    }
}

/// The proof that no deterministic PDA accepts aⁿbⁿ ∪ aⁿb²ⁿ. It has no inputs.
pub fn determinism(cx: &Context) -> Frame {
    let phases = DeterminismStep::phases();
    let number = cx.step(&phases);
    let step = DeterminismStep::ALL[number];
    let mut lines = vec![Line::aside("Each arrow stands for many moves.")];
    if step == DeterminismStep::Contradiction {
        lines.push(pumping_game_line(DeterminismStep::LANGUAGE));
    }
    Frame {
        step: number as u64,
        phases,
        sentence: step.sentence(),
        panes: vec![Pane::new(Picture::Drawing(sketch(step).draw(cx.cache)))],
        cards: vec![Card::new("A sketch", lines)],
        ..Frame::default()
    }
}

/// The machine of the proof. Each state and arrow appears at its step `since`, and is lit at that
/// step. What is there from the first step on is not lit.
fn sketch(step: DeterminismStep) -> Diagram {
    let presence =
        |since: DeterminismStep| if step < since { Presence::Coming } else { Presence::Here };
    let tone = |since: DeterminismStep| {
        if step == since && step != DeterminismStep::Suppose { Tone::Accent } else { Tone::Plain }
    };
    let mut diagram = Diagram::default();
    for (place, state) in DeterminismStep::states().into_iter().enumerate() {
        let column = place % SKETCH_COLUMNS;
        let row = place / SKETCH_COLUMNS;
        diagram.nodes.push(Node {
            name: state.name.to_owned(),
            label: Text::variable(state.name),
            is_accepting: state.is_accepting,
            position: Some(Point(column as f32 * COLUMN_WIDTH, row as f32 * ROW_HEIGHT)),
            presence: presence(state.since),
            tone: tone(state.since),
            ..Node::default()
        });
    }
    for arrow in DeterminismStep::arrows() {
        diagram.arrows.push(Arrow {
            from: arrow.from,
            to: arrow.to,
            label: arrow.reads,
            presence: presence(arrow.since),
            tone: tone(arrow.since),
            ..Arrow::default()
        });
    }
    diagram
}

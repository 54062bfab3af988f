//! A proof for every `n`: the picture of one step, beside the written proof.
//!
//! An argument is an attempt at such a proof. It fails if some division of its word can be pumped.

use super::argument_scene::{Illustration, Scene};
use super::options::{Options, Set, Show};
use super::{first_words, written_proof};
use crate::cache::Kept;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line, Look, Pane, Part, Picture};
use crate::inputs::action::Action;
use crate::inputs::texts::TextKey;
use crate::views::common::practice;
use crate::views::interface::{Context, value_of};
use cflab_core::closure::Regular;
use cflab_core::language::Language;
use cflab_core::pumping::{
    Argument, ArgumentStep, BlockWord, Letters, Obstacle, Restriction, prove,
};
use cflab_core::{say, say_in};

/// The argument on the word that is typed as `pattern`, like `a^n b^n`. If that is blank, the
/// computer finds a word. The outer error is for an input that cannot be read, and the inner for
/// one that allows no argument.
pub fn argument(cx: &Context, pattern: &str) -> Result<Result<Kept<Argument>, Obstacle>, Refusal> {
    let language = cx.language()?;
    let z = read_word(pattern)?;
    let restriction = restriction(cx, &language)?;
    Ok(cx.cache.try_keep((language, z, restriction), |(language, z, restriction)| {
        prove(language, z.as_ref(), restriction.as_deref())
    }))
}

fn read_word(pattern: &str) -> Result<Option<BlockWord>, Refusal> {
    if pattern.trim().is_empty() {
        return Ok(None);
    }
    match BlockWord::read(pattern) {
        Ok(z) => Ok(Some(z)),
        Err(error) => Err(Refusal::new(say!("Your word cannot be read. {}", error))),
    }
}

/// The regular language to intersect with, if the user has typed one.
pub fn restriction(
    cx: &Context,
    language: &Kept<Language>,
) -> Result<Option<Kept<Restriction>>, Refusal> {
    let expression = Restriction::with_raised_pluses(cx.text(TextKey::Within).trim());
    if expression.is_empty() {
        return Ok(None);
    }
    let reading =
        cx.cache.keep((expression.clone(), language.clone()), |(expression, language)| {
            Regular::read(expression, language.alphabet()).map(Kept::new)
        });
    let regular = value_of(&reading, "The regular language")?;
    let restriction = cx.cache.try_keep((regular, expression), |(regular, expression)| {
        Restriction::new(regular, expression)
    })?;
    Ok(Some(restriction))
}

fn game_button(look: Look) -> Part {
    let play = Action::restart().with(Set::Show(Show::Game)).with(Set::Pattern(String::new()));
    Part::new("Play the game", look, play)
}

/// The button that clears the user's word and regular language, so that the computer looks for a
/// word. `None` if both are blank already.
fn find_word_button(cx: &Context) -> Option<Part> {
    let is_blank = |key| cx.text(key).trim().is_empty();
    if is_blank(TextKey::Pumped) && is_blank(TextKey::Within) {
        return None;
    }
    let clear = Action::restart()
        .with_text(TextKey::Pumped, "")
        .with_text(TextKey::Within, "")
        .announced("Your word is set aside.");
    Some(Part::new("Find a word for me", Look::Chosen, clear))
}

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let letters = options.letters();
    let argument = match argument(cx, cx.text(TextKey::Pumped))? {
        Ok(argument) => argument,
        Err(obstacle) => return obstacle_frame(cx, &obstacle, letters),
    };
    let phases = argument.phases();
    let number = cx.step(&phases);
    let step = argument.steps()[number];
    let Illustration { picture, remark } =
        Scene { argument: &argument, letters, step }.illustration(options);

    let mut card = written_proof::card(&argument, step, letters);
    let mut tools = vec![game_button(Look::Button)];
    let mut proof = Vec::new();
    if argument.is_proof() {
        tools.extend(practice::tools(cx));
        let language = cx.language()?;
        proof = written_proof::paragraphs(&argument, &language, letters);
    } else if step == ArgumentStep::Conclusion
        && let Some(button) = find_word_button(cx)
    {
        card.lines.push(Line::of([button]));
    }
    Ok(Frame {
        step: number as u64,
        phases,
        sentence: remark.unwrap_or_else(|| argument.sentence(step, letters)),
        panes: vec![Pane::new(picture)],
        cards: vec![card],
        tools,
        proof,
        ..Frame::default()
    })
}

/// Why there is no argument, and what the user can try instead.
fn obstacle_frame(cx: &Context, obstacle: &Obstacle, letters: Letters) -> Outcome {
    let words =
        first_words::lines(cx, &cx.language()?).unwrap_or_else(|_| vec![first_words::heading()]);
    let sentence = if obstacle.is_illegal_word() {
        obstacle.reason(letters)
    } else {
        obstacle.conclusion(letters).sentence()
    };
    Ok(Frame {
        sentence,
        panes: vec![Pane::new(Picture::Lines(words))],
        cards: vec![Card::new("No proof", advice(cx, obstacle, letters))],
        ..Frame::default()
    })
}

fn advice(cx: &Context, obstacle: &Obstacle, letters: Letters) -> [Line; 2] {
    let another_word_may_help = obstacle.is_illegal_word()
        || matches!(
            obstacle,
            Obstacle::Undecided(_) | Obstacle::NoWord | Obstacle::ThinIntersection
        );
    if another_word_may_help && let Some(button) = find_word_button(cx) {
        return [Line::aside("Change your word, or:"), Line::of([button])];
    }
    let on_game = say_in!(letters, "The game tries every division for one $n$, on any language.");
    [Line::aside(on_game), Line::of([game_button(Look::Chosen)])]
}

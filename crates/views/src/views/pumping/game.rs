//! The pumping game: one round, move by move, and then all its cases.
//!
//! The defender chooses `n`, the challenger a word `z`, the defender a division of it, and the
//! challenger an exponent `i`. The user plays one side and the computer the other.

use super::cases;
use super::options::{Cuts, Options, Set, Show, Side};
use super::turn::{Play, replay_from};
use crate::cache::Kept;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line, Part};
use crate::inputs::action::Action;
use crate::inputs::texts::TextKey;
use crate::views::common::menus;
use crate::views::interface::Context;
use cflab_core::language::Language;
use cflab_core::pumping::{Game, Letters, Round, RoundStep};
use cflab_core::text::{Text, Tone};
use cflab_core::{say, say_in};

/// The constant for as long as a user who defends has not chosen one.
const USUAL_N: usize = 3;

/// One step of a round of the game: a player's move, or a case of the argument that follows.
pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let language = cx.language()?;
    // What the course calls the parts of the word, like uvwxy.
    let letters = options.letters();
    let round = round(cx, options, &language)?;
    let division = round.division(options.cuts.map(|Cuts(cuts)| cuts));
    let steps = round.steps(division);
    let phases = RoundStep::phases_in(&steps, letters);
    let number = cx.step(&phases);
    let step = steps[number];

    let mut frame = match step {
        RoundStep::Case(case) => cases::frame(&round, Some(case), letters),
        RoundStep::Conclusion => cases::frame(&round, None, letters),
        _ => {
            let play = Play { cx, options, language: &language, round: &round };
            let has_next_step = number + 1 < steps.len();
            let go_to_next_step = has_next_step.then(|| Action::step(number + 1));
            play.turn(step, division)?.frame(step, go_to_next_step)
        }
    };
    // The choice of the exponent is the last of the players' moves.
    if step <= RoundStep::Exponent {
        frame.cards.insert(0, quantifiers_card(step, letters));
    }
    // If the user is to choose z and has no legal one, Next plays the computer's.
    if step == RoundStep::Word && round.z().is_err() && options.side == Side::Challenger {
        let computers_z = computers_word(cx, &language, round.n());
        frame.onward =
            computers_z.map(|z| replay_from(RoundStep::Word, options).with(Set::Pattern(z)));
    }
    let choose_side = |side: Side| Action::restart().with(Set::Side(side));
    frame.menus.push(menus::menu("You are", options.side, choose_side));
    if matches!(*language, Language::Sets(_)) {
        let prove = Action::restart().with(Set::Show(Show::Proof));
        frame.tools.push(Part::button(say_in!(letters, "Prove it for every $n$"), prove));
    }
    frame.tools.extend(play_on_grammar_button(cx));
    Ok(Frame { step: number as u64, phases, ..frame })
}

/// The round with the user's choices so far, and the computer's for its side.
fn round(
    cx: &Context,
    options: &Options,
    language: &Kept<Language>,
) -> Result<Kept<Round>, Refusal> {
    let n = match (options.n, options.side) {
        (Some(n), _) => n,
        (None, Side::Defender) => USUAL_N,
        (None, Side::Challenger) => computers_constant(cx, language)?,
    };
    let key = (language.clone(), options.side, n, options.pattern.clone(), options.letters());
    Ok(cx.cache.try_keep(key, |(language, side, n, pattern, letters)| {
        Round::in_letters(language, side.role(), *n, pattern, *letters)
    })?)
}

fn computers_constant(cx: &Context, language: &Kept<Language>) -> Result<usize, Refusal> {
    let n =
        cx.cache.try_keep(language.clone(), |language| Game::new(language).choose_constant())?;
    Ok(*n)
}

/// The z that the computer would take, as it is typed.
fn computers_word(cx: &Context, language: &Kept<Language>, n: usize) -> Option<String> {
    let choice =
        cx.cache.keep((language.clone(), n), |(language, n)| Game::new(language).choose_word(*n));
    let Ok(Some((z, _))) = &*choice else { return None };
    Some(z.print(language.alphabet()))
}

/// The button that makes the user's grammar the language of the game. `None` if they have no
/// grammar, or the game is on it already.
fn play_on_grammar_button(cx: &Context) -> Option<Part> {
    let grammar = cx.text(TextKey::Grammar);
    if grammar.is_empty() || grammar == cx.text(TextKey::Language) {
        return None;
    }
    let play = Action::restart()
        .with_text(TextKey::Language, grammar)
        .with(Set::Pattern(String::new()))
        .announced("The game is now on your grammar.");
    Some(Part::button("Play on my grammar", play))
}

/// The lemma, a quantifier on each line, with the one whose turn it is lit.
fn quantifiers_card(step: RoundStep, letters: Letters) -> Card {
    let mut lines = Vec::new();
    for turn in RoundStep::MOVES {
        let is_current = turn == step;
        if let Some(quantifier) = turn.quantifier_in(letters) {
            let tone = if is_current { Tone::Accent } else { Tone::Plain };
            lines.push(Line::from(quantifier.toned(tone)).current_if(is_current));
        }
    }
    Card::new(say!("If {} is context-free", Text::variable("L")), lines)
}

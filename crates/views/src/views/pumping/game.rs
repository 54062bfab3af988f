//! The pumping game: a picture and the controls for each move.

use super::cases;
use super::options::{Options, Set, Show, Side};
use super::word::Rows;
use crate::cache::Kept;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Field, Frame, Line, Look, Pane, Part, Picture};
use crate::inputs::action::{Action, Packed, Submit};
use crate::inputs::texts::TextKey;
use crate::views::common::menus;
use crate::views::common::words;
use crate::views::interface::Context;
use cflab_core::language::Language;
use cflab_core::notation::Word;
use cflab_core::pumping::{Division, Game, Letters, Round, RoundStep};
use cflab_core::text::{Text, Tone};
use cflab_core::{say, say_in};

/// Until a defender has chosen.
const USUAL_N: usize = 3;
/// A higher n or i can be typed.
const HIGHEST_OFFERED_N: usize = 9;
const HIGHEST_OFFERED_I: usize = 5;

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let (language, letters) = (cx.language()?, options.letters());
    let n = match (options.n, options.side) {
        (Some(n), _) => n,
        (None, Side::Defender) => USUAL_N,
        (None, Side::Challenger) => *cx
            .cache
            .try_keep(language.clone(), |language| Game::new(language).choose_constant())?,
    };
    let round = cx.cache.try_keep(
        (language.clone(), options.side, n, options.pattern.clone(), letters),
        |(language, side, n, pattern, letters)| {
            Round::in_letters(language, side.role(), *n, pattern, *letters)
        },
    )?;
    let division = round.division(options.cuts.map(|cuts| cuts.0));
    let steps = round.steps(division);
    let phases = RoundStep::phases_in(&steps, letters);
    let number = cx.step(&phases);
    let step = steps[number];

    let play = Play { cx, options, language: &language, round: &round };
    let mut frame = match step {
        RoundStep::Case(case) => cases::frame(&round, Some(case), letters),
        RoundStep::Conclusion => cases::frame(&round, None, letters),
        _ => play
            .turn(step, division)?
            .frame(step, steps.get(number + 1).map(|_| Action::step(number + 1))),
    };
    if step <= RoundStep::Exponent {
        frame.cards.insert(0, quantifiers(step, letters));
    }
    if step == RoundStep::Word && round.z().is_err() && options.side == Side::Challenger {
        frame.onward = computers_word(cx, &language, round.n())
            .map(|z| replay_from(RoundStep::Word, options).with(z));
    }
    let choose_side = |side: Side| Action::restart().with(Set::Side(side));
    frame.menus.push(menus::menu("You are", options.side, choose_side));
    if matches!(*language, Language::Sets(_)) {
        frame.tools.push(Part::button(
            say_in!(letters, "Prove it for every $n$"),
            Action::restart().with(Set::Show(Show::Proof)),
        ));
    }
    frame.tools.extend(own_grammar_tool(cx));
    Ok(Frame { step: number as u64, phases, ..frame })
}

/// Plays the z that the computer would take.
fn computers_word(cx: &Context, language: &Kept<Language>, n: usize) -> Option<Set> {
    let chosen =
        cx.cache.keep((language.clone(), n), |(language, n)| Game::new(language).choose_word(*n));
    let (z, _) = chosen.as_ref().ok()?.as_ref()?;
    Some(Set::Pattern(z.print(language.alphabet())))
}

fn own_grammar_tool(cx: &Context) -> Option<Part> {
    let grammar = cx.text(TextKey::Grammar);
    if grammar.is_empty() || grammar == cx.text(TextKey::Language) {
        return None;
    }
    let play =
        Action::restart().with_text(TextKey::Language, grammar).with(Set::Pattern(String::new()));
    Some(Part::button("Play on my grammar", play.announced("The game is now on your grammar.")))
}

/// The lemma, a quantifier on each line, with the one whose turn it is lit.
fn quantifiers(step: RoundStep, letters: Letters) -> Card {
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

/// What is shown for one move.
struct Turn {
    sentence: Text,
    picture: Picture,
    controls: Vec<Line>,
}

impl Turn {
    fn frame(mut self, step: RoundStep, onward: Option<Action>) -> Frame {
        let (title, onward_label) = match step {
            RoundStep::Begin => ("The game", "Begin"),
            RoundStep::Exponent => ("This move", "All cases"),
            _ => ("This move", "Go on"),
        };
        if let Some(onward) = onward {
            self.controls.push(Line::of([Part::new(onward_label, Look::Chosen, onward)]));
        }
        Frame {
            sentence: self.sentence,
            panes: vec![Pane::new(self.picture)],
            cards: vec![Card::new(title, self.controls)],
            ..Frame::default()
        }
    }
}

struct Play<'a> {
    cx: &'a Context<'a>,
    options: &'a Options,
    language: &'a Kept<Language>,
    round: &'a Kept<Round>,
}

/// Starts afresh from this move, whose choice changes all that follows.
fn replay_from(step: RoundStep, options: &Options) -> Action {
    Action::restart()
        .with(Set::N(options.n))
        .at_step(RoundStep::MOVES.partition_point(|&earlier| earlier < step))
}

impl Play<'_> {
    fn defends(&self) -> bool {
        self.options.side == Side::Defender
    }

    fn turn(&self, step: RoundStep, division: Option<Division>) -> Result<Turn, Refusal> {
        match (step, self.round.z(), division) {
            (RoundStep::Begin, ..) => Ok(Turn {
                sentence: self.round.opening_sentence(),
                picture: self.first_words()?,
                controls: Vec::new(),
            }),
            (RoundStep::Constant, ..) => self.constant(),
            (RoundStep::Division, Ok(z), Some(division)) => Ok(self.division(z, division)),
            (RoundStep::Exponent, Ok(z), Some(division)) => self.exponent(z, division),
            _ => self.word(),
        }
    }

    fn first_words(&self) -> Result<Picture, Refusal> {
        let sample = words::sample(self.cx, self.language)?;
        let mut lines = vec![Line::heading("The first words of the language")];
        lines.extend(
            words::line(&sample, self.language.alphabet())
                .parts
                .into_iter()
                .map(|word| Line::of([word])),
        );
        Ok(Picture::Lines(lines))
    }

    fn constant(&self) -> Result<Turn, Refusal> {
        let (replay, letters) =
            (replay_from(RoundStep::Constant, self.options), self.options.letters());
        let offer =
            |n: usize| Part::toggle(n, n == self.round.n(), replay.clone().with(Set::N(Some(n))));
        let label = format!("Another {}, up to {}", letters.constant(), Round::LARGEST_N);
        let field = Field::new(
            &label,
            "",
            "Take",
            Submit::Option(replay.clone(), Packed::new(Set::N(None))),
        );
        let mut controls = vec![Line::of((1..=HIGHEST_OFFERED_N).map(offer)), Line::field(field)];
        if !self.defends() {
            controls.push(Line::aside(say_in!(
                letters,
                "A proof must work for every $n$, so you may try another."
            )));
        }
        Ok(Turn {
            sentence: self.round.constant_sentence(self.options.n.is_some()),
            picture: self.first_words()?,
            controls,
        })
    }

    fn word(&self) -> Result<Turn, Refusal> {
        let mut controls = Vec::new();
        if !self.defends() {
            let submit = Submit::Option(
                replay_from(RoundStep::Word, self.options),
                Packed::new(Set::Pattern(String::new())),
            );
            let (z, n) = (self.options.letters().word(), self.options.letters().constant());
            let field = Field::new(
                &format!("{z}, like aabb or a^{n} b^{n}"),
                &self.options.pattern,
                "Play",
                submit,
            );
            controls.push(Line::field(Field { takes_focus: self.round.z().is_err(), ..field }));
        }
        let picture = match self.round.z() {
            Ok(z) => Picture::Drawing(Rows::new(z, None, self.options.letters()).draw(&[])),
            Err(_) => self.first_words()?,
        };
        Ok(Turn { sentence: self.round.word_sentence(), picture, controls })
    }

    fn division(&self, z: &Word, division: Division) -> Turn {
        let rows = if self.defends() { Rows::spelled } else { Rows::new }(
            z,
            Some(division),
            self.options.letters(),
        );
        let (mut drawing, mut controls) = (rows.draw(&[]), Vec::new());
        if self.defends() {
            rows.add_handles(&mut drawing);
            controls.push(Line::aside("Drag the four cuts along the word."));
        }
        let sentence = self.round.division_sentence(division, self.options.cuts.is_some());
        Turn { sentence, picture: Picture::Drawing(drawing), controls }
    }

    fn exponent(&self, z: &Word, division: Division) -> Result<Turn, Refusal> {
        let chosen = self.options.exponent;
        let key = (self.round.clone(), self.language.clone(), division, chosen);
        let last_move = self.cx.cache.try_keep(key, |(round, language, division, chosen)| {
            round.last_move(language, *division, *chosen)
        })?;
        let drawing = Rows::new(z, Some(division), self.options.letters())
            .draw(last_move.exponent.as_slice());
        let mut controls = Vec::new();
        if !self.defends() {
            let offer = |times: usize| {
                Part::toggle(times, chosen == Some(times), Action::set(Set::Exponent(Some(times))))
            };
            let submit = Submit::Option(Action::default(), Packed::new(Set::Exponent(None)));
            controls.push(Line::of((0..=HIGHEST_OFFERED_I).map(offer)));
            controls.push(Line::field(Field::new("Another i", "", "Pump", submit)));
        }
        Ok(Turn {
            sentence: last_move.sentence.clone(),
            picture: Picture::Drawing(drawing),
            controls,
        })
    }
}

//! The picture and the controls for each move of the pumping game.

use super::first_words;
use super::options::{Options, Set, Side};
use super::word::Rows;
use crate::cache::Kept;
use crate::frame::refusal::Refusal;
use crate::frame::{Card, Field, Frame, Line, Look, Pane, Part, Picture};
use crate::inputs::action::{Action, Packed, Submit};
use crate::views::interface::Context;
use cflab_core::language::Language;
use cflab_core::notation::Word;
use cflab_core::pumping::{Division, Round, RoundStep};
use cflab_core::say_in;
use cflab_core::text::Text;

/// A higher n or i can be typed.
const HIGHEST_OFFERED_N: usize = 9;
const HIGHEST_OFFERED_I: usize = 5;

/// What is shown for one move.
pub struct Turn {
    sentence: Text,
    picture: Picture,
    controls: Vec<Line>,
}

impl Turn {
    /// `onward` goes to the next step, if the game can go on.
    pub fn frame(mut self, step: RoundStep, onward: Option<Action>) -> Frame {
        if let Some(onward) = onward {
            let label = match step {
                RoundStep::Begin => "Begin",
                RoundStep::Exponent => "All cases",
                _ => "Go on",
            };
            self.controls.push(Line::of([Part::new(label, Look::Chosen, onward)]));
        }
        let title = if step == RoundStep::Begin { "The game" } else { "This move" };
        Frame {
            sentence: self.sentence,
            panes: vec![Pane::new(self.picture)],
            cards: vec![Card::new(title, self.controls)],
            ..Frame::default()
        }
    }
}

/// Restarts the game at this move, as a new choice there changes all that follows. The user's cuts
/// and exponent are forgotten, but `n` is kept.
pub fn replay_from(step: RoundStep, options: &Options) -> Action {
    let step_number = RoundStep::MOVES.partition_point(|&earlier| earlier < step);
    Action::restart().with(Set::N(options.n)).at_step(step_number)
}

/// A round as the user is playing it.
pub struct Play<'a> {
    pub cx: &'a Context<'a>,
    pub options: &'a Options,
    pub language: &'a Kept<Language>,
    pub round: &'a Kept<Round>,
}

impl Play<'_> {
    fn user_defends(&self) -> bool {
        self.options.side == Side::Defender
    }

    /// What is shown for this move. As long as there is no legal word with a division, the later
    /// moves show the choice of the word.
    pub fn turn(&self, step: RoundStep, division: Option<Division>) -> Result<Turn, Refusal> {
        match (step, self.round.z(), division) {
            (RoundStep::Begin, ..) => self.opening_turn(),
            (RoundStep::Constant, ..) => self.constant_turn(),
            (RoundStep::Division, Ok(z), Some(division)) => Ok(self.division_turn(z, division)),
            (RoundStep::Exponent, Ok(z), Some(division)) => self.exponent_turn(z, division),
            _ => self.word_turn(),
        }
    }

    fn first_words(&self) -> Result<Picture, Refusal> {
        Ok(Picture::Lines(first_words::lines(self.cx, self.language)?))
    }

    fn opening_turn(&self) -> Result<Turn, Refusal> {
        let sentence = self.round.opening_sentence();
        Ok(Turn { sentence, picture: self.first_words()?, controls: Vec::new() })
    }

    fn constant_turn(&self) -> Result<Turn, Refusal> {
        let letters = self.options.letters();
        let replay = replay_from(RoundStep::Constant, self.options);
        let offer =
            |n: usize| Part::toggle(n, n == self.round.n(), replay.clone().with(Set::N(Some(n))));
        let label = format!("Another {}, up to {}", letters.constant(), Round::LARGEST_N);
        // The `None` only names the option. What is typed becomes its value.
        let submit = Submit::Option(replay.clone(), Packed::new(Set::N(None)));
        let mut controls = vec![
            Line::of((1..=HIGHEST_OFFERED_N).map(offer)),
            Line::field(Field::new(&label, "", "Take", submit)),
        ];
        if !self.user_defends() {
            let note = say_in!(letters, "A proof must work for every $n$, so you may try another.");
            controls.push(Line::aside(note));
        }
        let sentence = self.round.constant_sentence(self.options.n.is_some());
        Ok(Turn { sentence, picture: self.first_words()?, controls })
    }

    fn word_turn(&self) -> Result<Turn, Refusal> {
        let mut controls = Vec::new();
        if !self.user_defends() {
            controls.push(Line::field(self.word_field()));
        }
        let picture = match self.round.z() {
            Ok(z) => Picture::Drawing(Rows::new(z, None, self.options.letters()).draw(&[])),
            Err(_) => self.first_words()?,
        };
        Ok(Turn { sentence: self.round.word_sentence(), picture, controls })
    }

    fn word_field(&self) -> Field {
        let letters = self.options.letters();
        let label = format!("{}, like aabb or a^{n} b^{n}", letters.word(), n = letters.constant());
        let replay = replay_from(RoundStep::Word, self.options);
        let submit = Submit::Option(replay, Packed::new(Set::Pattern(String::new())));
        let field = Field::new(&label, &self.options.pattern, "Play", submit);
        Field { takes_focus: self.round.z().is_err(), ..field }
    }

    fn division_turn(&self, z: &Word, division: Division) -> Turn {
        let letters = self.options.letters();
        let mut controls = Vec::new();
        let drawing = if self.user_defends() {
            controls.push(Line::aside("Drag the four cuts along the word."));
            let rows = Rows::spelled(z, Some(division), letters);
            let mut drawing = rows.draw(&[]);
            rows.add_handles(&mut drawing);
            drawing
        } else {
            Rows::new(z, Some(division), letters).draw(&[])
        };
        let sentence = self.round.division_sentence(division, self.options.cuts.is_some());
        Turn { sentence, picture: Picture::Drawing(drawing), controls }
    }

    fn exponent_turn(&self, z: &Word, division: Division) -> Result<Turn, Refusal> {
        let chosen = self.options.exponent;
        let key = (self.round.clone(), self.language.clone(), division, chosen);
        let last_move = self.cx.cache.try_keep(key, |(round, language, division, chosen)| {
            round.last_move(language, *division, *chosen)
        })?;
        let rows = Rows::new(z, Some(division), self.options.letters());
        let picture = Picture::Drawing(rows.draw(last_move.exponent.as_slice()));
        let mut controls = Vec::new();
        if !self.user_defends() {
            let offer =
                |i: usize| Part::toggle(i, chosen == Some(i), Action::set(Set::Exponent(Some(i))));
            let submit = Submit::Option(Action::default(), Packed::new(Set::Exponent(None)));
            controls.push(Line::of((0..=HIGHEST_OFFERED_I).map(offer)));
            controls.push(Line::field(Field::new("Another i", "", "Pump", submit)));
        }
        Ok(Turn { sentence: last_move.sentence.clone(), picture, controls })
    }
}

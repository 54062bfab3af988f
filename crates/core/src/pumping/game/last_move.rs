//! The move that ends a round: the challenger chooses `i`, and the word is pumped.

use super::player::FIRST_EXPONENT;
use super::{Game, Role, Round, Survival};
use crate::language::Language;
use crate::limit::{Limit, WORD_SYMBOLS};
use crate::pumping::Division;
use crate::standing::{Bound, Conclusion};
use crate::text::{Text, Tone};
use crate::word::Word;
use crate::{say, say_in};

/// An `i` beyond this is one that a player would not come upon by counting up.
const OBVIOUS_EXPONENT: usize = 5;

/// The challenger's `i`, and how it turns out.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[doc(hidden)]
pub struct LastMove {
    /// The `i` to show the word with; `None` while the user has not chosen one that can be played.
    pub exponent: Option<usize>,
    /// Who wins, and how far that is known.
    pub sentence: Text,
}

impl Round {
    /// Pumps a legal division. If the user is the challenger, `chosen` is their `i` so far. If the
    /// user is the defender, the computer chooses.
    pub fn last_move(
        &self,
        language: &Language,
        division: Division,
        chosen: Option<usize>,
    ) -> Result<LastMove, Limit> {
        let Ok(z) = self.z() else {
            return Ok(LastMove { exponent: None, sentence: self.word_sentence() });
        };
        let game = Game::new(language);
        match (self.role(), chosen) {
            (Role::Defender, _) => self.computers_exponent(&game, z, division),
            (Role::Challenger, Some(times)) => self.users_exponent(&game, z, division, times),
            (Role::Challenger, None) => {
                let sentence = say!(
                    "Your move: choose {} so that {} is not in the language.",
                    Text::variable("i"),
                    self.letters.pumped_in_colour("i")
                );
                Ok(LastMove { exponent: None, sentence })
            }
        }
    }

    /// `uv²wx²y = aaabbbcc`.
    fn equation(&self, z: &Word, division: Division, times: usize) -> Text {
        say!("{} = {}", self.letters.pumped_in_colour(times), division.show_pumped(z, times))
    }

    /// The computer plays an `i` that pumps the word out of the language, if it finds one.
    fn computers_exponent(
        &self,
        game: &Game,
        z: &Word,
        division: Division,
    ) -> Result<LastMove, Limit> {
        match game.survival(z, division)? {
            Survival::RefutedBy(times) => {
                let sentence = say!(
                    "The computer takes i = {}: {} is not in the language. {} against this \
                     division.",
                    times,
                    self.equation(z, division, times),
                    say!("The computer wins").toned(Tone::No)
                );
                Ok(LastMove { exponent: Some(times), sentence })
            }
            Survival::UpTo(bound) => {
                let claim = say!("{} every i", say!("You survive").toned(Tone::Yes));
                let caveat = say_in!(
                    self.letters,
                    "That does not make the language context-free: it is one word, for one $n$."
                );
                let conclusion = Conclusion::checked(claim, Bound::Exponent(bound));
                let sentence = conclusion.remarking(caveat).sentence();
                Ok(LastMove { exponent: Some(FIRST_EXPONENT), sentence })
            }
        }
    }

    /// Judges the user's `i = times`.
    fn users_exponent(
        &self,
        game: &Game,
        z: &Word,
        division: Division,
        times: usize,
    ) -> Result<LastMove, Limit> {
        let pumped_length = division.pumped_length(z.len(), times);
        if let Err(limit) = WORD_SYMBOLS.check_size(pumped_length as u64) {
            let sentence = say!("{} Try a smaller i.", limit.to_string());
            return Ok(LastMove { exponent: None, sentence });
        }
        let pumped = self.equation(z, division, times);
        let sentence = if game.survives(z, division, times)? {
            let advice = self.advice(game.survival(z, division)?, times);
            say!("{} is in the language. {}", pumped, advice)
        } else {
            let win = say!("You win").toned(Tone::Yes);
            let caveat = self
                .constant_too_small_sentence()
                .unwrap_or_else(|| say_in!(self.letters, "A proof must win for every $n$."));
            say!("{} is not in the language. {} this round. {}", pumped, win, caveat)
        };
        Ok(LastMove { exponent: Some(times), sentence })
    }

    /// What to try next, after the exponent `tried` has left the word in the language.
    fn advice(&self, survival: Survival, tried: usize) -> Text {
        match survival {
            Survival::RefutedBy(refuting) if refuting > tried.max(OBVIOUS_EXPONENT) => {
                say!("Try a larger i.")
            }
            Survival::RefutedBy(_) => say!("Try another i."),
            Survival::UpTo(bound) => {
                let claim = say!("{} every i", say!("The computer survives").toned(Tone::No));
                Conclusion::checked(claim, Bound::Exponent(bound))
                    .remarking(say_in!(self.letters, "Try another $z$."))
                    .sentence()
            }
        }
    }
}

//! A run in which the user chooses each move.

use super::{Configuration, Pda};
use crate::limit::{Limit, grouped};
use crate::say;
use crate::text::{Text, Tone, counted};
use crate::word::Word;

#[doc(hidden)]
impl Pda {
    /// The beginning of `moves` up to the first that does not exist or does not fit.
    pub fn legal_moves<'a>(&self, moves: &'a [usize], word: &Word) -> &'a [usize] {
        let mut configuration = self.initial_configuration();
        for (made, &number) in moves.iter().enumerate() {
            match self.moves().get(number) {
                Some(transition) if configuration.allows(transition, word) => {
                    configuration.apply(transition)
                }
                _ => return &moves[..made],
            }
        }
        moves
    }

    /// What the last of these legal moves does, or how the run begins if there is none.
    pub fn last_move_sentence(&self, moves: &[usize], word: &Word) -> Text {
        match moves.split_last() {
            Some((&last, before)) => {
                self.move_sentence(&self.configuration_after(before), last, word)
            }
            None => self.opening_sentence(word),
        }
    }

    /// As [`Pda::last_move_sentence`], except that once the run accepts or is stuck, it says so
    /// instead.
    pub fn chosen_run_sentence(&self, moves: &[usize], word: &Word) -> Text {
        let configuration = self.configuration_after(moves);
        if self.accepts_at(&configuration, word) {
            say!(
                "{} So your run accepts {}.",
                self.standing(&configuration, word),
                word.show().toned(Tone::Yes)
            )
        } else if self.options(&configuration, word).is_empty() {
            say!("{} This run is stuck.", self.standing(&configuration, word))
        } else {
            self.last_move_sentence(moves, word)
        }
    }

    /// The answer to “Can it still accept?”. It is exact.
    pub fn prospect_sentence(
        &self,
        configuration: &Configuration,
        word: &Word,
    ) -> Result<Text, Limit> {
        let yes = say!("Yes").toned(Tone::Yes);
        let no = say!("No").toned(Tone::No);
        let answer = match self.completion(configuration, word)? {
            Some(run) if run.is_whole() => {
                say!("{}: in {} at best.", yes, counted(run.moves.len(), "more move", "more moves"))
            }
            Some(run) => say!("{}: in no fewer than {} more moves.", yes, grouped(run.length)),
            None if self.accepts(word)? => {
                say!("{}, not from here. An earlier choice was wrong.", no)
            }
            None => say!("{}. No run accepts this word at all.", no),
        };
        Ok(answer)
    }
}

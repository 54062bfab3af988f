//! What is said of a machine as a whole: its determinism, its δ, and how a list of words fared.

use super::{Clash, Conflict, Pda};
use crate::limit::Limit;
use crate::say;
use crate::standing::Conclusion;
use crate::text::{Text, Tone, counted};

impl Pda {
    /// Whether it is deterministic. Conflicts are counted up to `most`, which must not be 0.
    pub fn determinism(&self, most: usize) -> Conclusion {
        let count = self.conflicts().take(most).count();
        if count == 0 {
            return Conclusion::proved(
                "The automaton is deterministic: no configuration allows two moves",
            );
        }
        let at_least = if count == most { "at least " } else { "" };
        Conclusion::proved(say!(
            "The automaton is not deterministic: {}{} can fit the same configuration",
            at_least,
            counted(count, "pair of moves", "pairs of moves")
        ))
    }

    /// Names the two moves, and says why both can fit.
    pub fn conflict_sentence(&self, conflict: Conflict) -> Text {
        let [first, second] = conflict.moves.map(|number| &self.moves[number]);
        let reason = match conflict.clash {
            Clash::SameCondition => "they read and pop the same",
            Clash::ReadsLess if first.read.is_empty() || second.read.is_empty() => {
                "an ε-move needs no input, so it competes with reading"
            }
            Clash::ReadsLess => "what one reads begins with what the other reads",
            Clash::PopsLess if first.pop.is_empty() || second.pop.is_empty() => {
                "a move that pops nothing fits any stack"
            }
            Clash::PopsLess => "what one pops is the top of what the other pops",
        };
        say!(
            "In {}, both {} and {} can fit: {}.",
            self.show_state(first.from),
            self.show_label(first).toned(Tone::Left),
            self.show_label(second).toned(Tone::Right),
            reason
        )
    }

    /// A line of the transition function, as [`Pda::delta`] gives it, in words. `numbers` are those
    /// of the line's moves.
    #[doc(hidden)]
    pub fn delta_sentence(&self, numbers: &[usize]) -> Text {
        let Some(&first_number) = numbers.first() else { return Text::default() };
        // The moves of one line leave the same state, and read and pop the same.
        let first = &self.moves[first_number];
        let mut outcomes = Vec::new();
        for &number in numbers {
            let to = self.show_state(self.moves[number].to);
            let push = self.show_stack(&self.moves[number].push);
            outcomes.push(say!("go to {} and push {}", to, push));
        }
        say!(
            "In {}, reading {} and popping {}, the automaton may {}.",
            self.show_state(first.from),
            self.show_input(&first.read),
            self.show_stack(&first.pop),
            Text::list(outcomes, "or")
        )
    }
}

/// How a list of words fared. A word that is past a limit counts as neither accepted nor rejected.
#[doc(hidden)]
pub fn tally_sentence(verdicts: &[Result<bool, Limit>]) -> Text {
    let accepted = verdicts.iter().filter(|&verdict| *verdict == Ok(true)).count();
    let undecided = verdicts.iter().filter(|verdict| verdict.is_err()).count();
    let decided_words = counted(verdicts.len() - undecided, "word", "words");
    let mut sentence = say!("The automaton accepts {} of {}.", accepted, decided_words);
    if undecided > 0 {
        let more_are = counted(undecided, "more is", "more are");
        sentence.push(format!(" {more_are} past a limit, and not decided."));
    }
    sentence
}

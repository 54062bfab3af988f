//! What is said of a machine as a whole: its determinism, its δ, its computation tree, and a list
//! of words.

use super::{Branches, Fate, Move, Pda, Verdict};
use crate::limit::Limit;
use crate::say;
use crate::standing::Conclusion;
use crate::text::{Phase, Text, Tone, counted};
use crate::word::Word;

impl Pda {
    /// A phase for each move that reads, named by what it reads. ε-moves count towards the next
    /// one.
    pub fn run_phases(&self, moves: &[usize]) -> Vec<Phase> {
        let read = |number: usize| &self.moves()[number].read;
        let mut phases = Vec::new();
        for stretch in moves.split_inclusive(|&number| !read(number).is_empty()) {
            let name = self.show_input(read(stretch[stretch.len() - 1])).to_string();
            phases.push(Phase::new(name, stretch.len() as u64).within("The run"));
        }
        phases
    }

    /// The phases of a verdict's run, and one step more for the verdict itself.
    pub fn verdict_phases(&self, verdict: &Verdict) -> Vec<Phase> {
        let mut phases = self.run_phases(&verdict.run.moves);
        phases.push(Phase::new("Verdict", 1));
        phases
    }

    /// Whether it is deterministic. Conflicts are counted up to `most`, which must not be 0.
    pub fn determinism(&self, most: usize) -> Conclusion {
        let count = self.conflicts().take(most).count();
        if count == 0 {
            return Conclusion::proved(
                "The automaton is deterministic: no configuration allows two moves",
            );
        }
        Conclusion::proved(say!(
            "The automaton is not deterministic: {}{} can fit the same configuration",
            if count == most { "at least " } else { "" },
            counted(count, "pair of moves", "pairs of moves")
        ))
    }

    /// A line of [`Pda::delta`] in words, from the numbers of its moves.
    pub fn delta_sentence(&self, numbers: &[usize]) -> Text {
        let transitions: Vec<&Move> = numbers.iter().map(|&number| &self.moves()[number]).collect();
        let Some(first) = transitions.first() else { return Text::default() };
        let outcome = |transition: &&Move| {
            say!(
                "go to {} and push {}",
                self.show_state(transition.to),
                self.show_stack(&transition.push)
            )
        };
        say!(
            "In {}, reading {} and popping {}, the automaton may {}.",
            self.show_state(first.from),
            self.show_input(&first.read),
            self.show_stack(&first.pop),
            Text::list(transitions.iter().map(outcome), "or")
        )
    }
}

/// How a list of words fared. A word that is past a limit counts as neither accepted nor rejected.
pub fn tally_sentence(verdicts: &[Result<bool, Limit>]) -> Text {
    let accepted = verdicts.iter().filter(|&verdict| *verdict == Ok(true)).count();
    let undecided = verdicts.iter().filter(|verdict| verdict.is_err()).count();
    let mut sentence = say!(
        "The automaton accepts {} of {}.",
        accepted,
        counted(verdicts.len() - undecided, "word", "words")
    );
    if undecided > 0 {
        sentence.push(format!(
            " {} past a limit, and not decided.",
            counted(undecided, "more is", "more are")
        ));
    }
    sentence
}

impl Branches {
    /// Whether some branch goes on beyond the last level.
    pub fn is_cut(&self) -> bool {
        self.nodes().iter().any(|node| node.fate == Fate::Cut)
    }

    /// How the tree bears out `verdict`, which is exact however little of the tree is drawn.
    pub fn conclusion(&self, verdict: &Verdict, word: &Word) -> Conclusion {
        let shows_acceptance = self.nodes().iter().any(|node| node.fate == Fate::Accepts);
        let word = word.show().toned(if verdict.accepted { Tone::Yes } else { Tone::No });
        Conclusion::proved(if shows_acceptance {
            say!("One accepting branch is enough, so {} is accepted", word)
        } else if verdict.accepted {
            say!("{} is accepted, by a branch that ends beyond this drawing", word)
        } else if self.is_cut() {
            say!("No branch accepts, beyond this drawing either. So {} is rejected", word)
        } else {
            say!("Every branch ends or repeats itself without accepting, so {} is rejected", word)
        })
    }
}

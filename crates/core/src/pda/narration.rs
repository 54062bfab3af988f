//! Sentences about a run: how it begins, what each move does, and how it ends.

use super::summaries::Summaries;
use super::{Acceptance, Configuration, Move, Pda, Verdict};
use crate::grammar::Terminal;
use crate::limit::grouped;
use crate::say;
use crate::text::{Phase, Text, Tone};
use crate::word::Word;

impl Pda {
    /// Describes the configuration in which every run on `word` begins.
    #[doc(hidden)]
    pub fn opening_sentence(&self, word: &Word) -> Text {
        let stack = match self.initial_stack() {
            [] => say!("an empty stack"),
            stack => say!("{} on the stack", self.show_stack(stack)),
        };
        say!(
            "The automaton starts in {}, with {} and {} to read.",
            self.show_state(self.start()).toned(Tone::Accent),
            stack,
            word.show()
        )
    }

    /// What the move with this number does in the configuration `before`.
    pub fn move_sentence(&self, before: &Configuration, number: usize, word: &Word) -> Text {
        let transition = &self.moves[number];
        let mut actions = Vec::new();
        if transition.read.is_empty() {
            actions.push(say!("reads nothing"));
        } else {
            actions.push(say!("reads {}", self.show_input(&transition.read).toned(Tone::Accent)));
        }
        actions.extend(self.stack_actions(transition));
        if transition.to == transition.from {
            actions.push(say!("stays there"));
        } else {
            actions.push(say!("moves to {}", self.show_state(transition.to)));
        }
        let alternatives = match self.options(before, word).len() {
            0 | 1 => say!("No other move fits."),
            count => say!("It is one of {} moves that fit.", count),
        };
        say!(
            "In {} the automaton {}. {}",
            self.show_state(transition.from),
            Text::list(actions, "and"),
            alternatives
        )
    }

    /// What a move does to the stack. Symbols that it pops and puts back are told as staying.
    fn stack_actions(&self, transition: &Move) -> Vec<Text> {
        let Move { pop, push, .. } = transition;
        let popped = self.show_stack(pop).toned(Tone::Accent);
        if !pop.is_empty()
            && let Some(added) = push.strip_suffix(pop.as_slice())
        {
            let action = if added.is_empty() {
                say!("sees {} on the stack", popped)
            } else {
                say!("pushes {} onto {}", self.show_stack(added).toned(Tone::Yes), popped)
            };
            return vec![action];
        }
        let mut actions = Vec::new();
        if !pop.is_empty() {
            actions.push(say!("pops {}", popped));
        }
        if !push.is_empty() {
            actions.push(say!("pushes {}", self.show_stack(push).toned(Tone::Yes)));
        }
        actions
    }

    /// Says where a run stands in this configuration: whether it accepts if the word is read, and
    /// else whether it can go on to read the next symbol, or what holds it up.
    #[doc(hidden)]
    pub fn standing(&self, configuration: &Configuration, word: &Word) -> Text {
        let position = configuration.position;
        if position == word.len() || self.options(configuration, word).is_empty() {
            return self.end_of_run(configuration, word);
        }
        let state = self.show_state(configuration.state);
        // This finds all that can be reached from here. It fails only at a resource limit.
        let Ok(summaries) = Summaries::new(self, word, configuration) else {
            return say!("From {} it can still move.", state);
        };
        if summaries.farthest_position() == position {
            return self.end_of_run(configuration, word);
        }
        let next = word.show_part(position..position + 1);
        say!("From {} it can go on to read the {} at position {}.", state, next, position + 1)
    }

    /// As [`Pda::standing`], for a configuration from which no run reads another symbol.
    fn end_of_run(&self, configuration: &Configuration, word: &Word) -> Text {
        let position = configuration.position;
        if position == word.len() {
            return self.end_of_word(configuration, word);
        }
        let next = word.show_part(position..position + 1).toned(Tone::No);
        let Some(symbol) = word.terminals()[position] else {
            return say!(
                "{}, at position {}, is not an input symbol of this automaton.",
                next,
                position + 1
            );
        };
        if self.options(configuration, word).is_empty() {
            return self.why_no_move_fits(configuration, word, symbol);
        }
        say!(
            "From {} it can still move, but never so as to read the {} at position {}.",
            self.show_state(configuration.state),
            next,
            position + 1
        )
    }

    /// Whether a configuration that has read the whole word accepts, and why.
    fn end_of_word(&self, configuration: &Configuration, word: &Word) -> Text {
        let state = self.show_state(configuration.state);
        let accepts = self.accepts_at(configuration, word);
        match self.acceptance() {
            Acceptance::FinalState if accepts => {
                say!("The word is read and {} is an accepting state.", state)
            }
            Acceptance::FinalState => {
                say!("The word is read, but {} is not an accepting state.", state)
            }
            Acceptance::EmptyStack if accepts => say!("The word is read and the stack is empty."),
            Acceptance::EmptyStack => {
                let stack = self.show_stack(&configuration.stack_from_top());
                say!("The word is read, but the stack still holds {}.", stack)
            }
        }
    }

    /// For a configuration that allows no move, and whose next input is `symbol`.
    fn why_no_move_fits(
        &self,
        configuration: &Configuration,
        word: &Word,
        symbol: Terminal,
    ) -> Text {
        let state = self.show_state(configuration.state);
        let position = configuration.position;
        let next = word.show_part(position..position + 1).toned(Tone::No);
        let reads_symbol = |transition: &&Move| {
            transition.from == configuration.state && transition.read.first() == Some(&symbol)
        };
        let readers: Vec<&Move> = self.moves.iter().filter(reads_symbol).collect();
        if readers.is_empty() {
            return say!("No move from {} reads the {} at position {}.", state, next, position + 1);
        }

        // A move that reads or pops several symbols can fit with the first of each, and fail on a
        // later one.
        let top = configuration.stack.last();
        let fits_top = |reader: &&Move| reader.pop.is_empty() || reader.pop.first() == top;
        if let Some(near_miss) = readers.into_iter().find(fits_top) {
            let obstacle = if configuration.input_fits(near_miss, word) {
                "the stack does not hold what it pops"
            } else {
                "the word does not go on as it demands"
            };
            return say!(
                "In {} no move fits: {} would read the {} at position {}, but {}.",
                state,
                self.show_label(near_miss),
                next,
                position + 1,
                obstacle
            );
        }

        let stack = match top {
            Some(&top) => say!("{} on top of the stack", self.show_stack_symbol(top)),
            None => say!("an empty stack"),
        };
        say!(
            "In {} with {}, no move reads the {} at position {}.",
            state,
            stack,
            next,
            position + 1
        )
    }

    /// Why the word is accepted or rejected. `verdict` is this machine's for `word`.
    pub fn verdict_sentence(&self, verdict: &Verdict, word: &Word) -> Text {
        let shown_word = word.show().toned(if verdict.accepted { Tone::Yes } else { Tone::No });
        if !verdict.run.is_whole() {
            let outcome = if verdict.accepted { "accepted" } else { "rejected" };
            let at_least = if verdict.run.length == u64::MAX { "at least " } else { "" };
            return say!(
                "{} is {}. This run takes {}{} moves, of which the first {} are shown.",
                shown_word,
                outcome,
                at_least,
                grouped(verdict.run.length),
                verdict.run.moves.len()
            );
        }
        let end = self.configuration_after(&verdict.run.moves);
        let ending = self.end_of_run(&end, word);
        if verdict.accepted {
            return say!("{} So {} is accepted.", ending, shown_word);
        }
        if verdict.other_mode_accepts {
            return say!(
                "{} No other run ends better, so {} is rejected, though acceptance by {} would \
                 take it.",
                ending,
                shown_word,
                self.acceptance().other().name()
            );
        }
        let other_runs = if end.position == word.len() {
            "No other run ends better"
        } else {
            "No run reads further"
        };
        say!("{} {}, so {} is rejected.", ending, other_runs, shown_word)
    }

    /// Groups the moves of a run into phases: one for each move that reads, named by what it reads,
    /// with the ε-moves before it. ε-moves at the end form a phase of their own.
    #[doc(hidden)]
    pub fn run_phases(&self, moves: &[usize]) -> Vec<Phase> {
        let reads = |&number: &usize| !self.moves[number].read.is_empty();
        let mut phases = Vec::new();
        for stretch in moves.split_inclusive(reads) {
            let last_move = &self.moves[stretch[stretch.len() - 1]];
            let name = self.show_input(&last_move.read).to_string();
            phases.push(Phase::new(name, stretch.len() as u64).within("The run"));
        }
        phases
    }

    /// The phases of a verdict's run, and one step more for the verdict itself.
    #[doc(hidden)]
    pub fn verdict_phases(&self, verdict: &Verdict) -> Vec<Phase> {
        let mut phases = self.run_phases(&verdict.run.moves);
        phases.push(Phase::new("Verdict", 1));
        phases
    }
}

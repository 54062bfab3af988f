//! What there is to say about a machine and its runs.

use super::summaries::Summaries;
use super::{
    Acceptance, Branches, Clash, Configuration, Conflict, Fate, Move, Pda, StackSymbol, Verdict,
};
use crate::limit::grouped;
use crate::say;
use crate::text::{Text, Tone, counted};
use crate::word::Word;
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};

impl Pda {
    /// `(q, w, α)`.
    pub fn show_configuration(&self, configuration: &Configuration, word: &Word) -> Text {
        let stack: Vec<StackSymbol> = configuration.stack.iter().rev().copied().collect();
        let rest = word.show_part(configuration.position..word.len());
        Text::formula(
            "({}, {}, {})",
            vec![self.show_state(configuration.state), rest, self.show_stack(&stack)],
        )
    }

    /// The convention in force.
    pub fn convention(&self) -> Text {
        let stack = match self.initial_stack() {
            [] => say!("empty"),
            stack => say!("as {}", self.show_stack(stack)),
        };
        say!("Accepts by {}; the stack starts {}.", self.acceptance().name(), stack)
    }

    /// The formal definition: the tuple and its sets, a line each.
    pub fn tuple(&self) -> Vec<Text> {
        let mut parts = vec![
            Text::variable("Q"),
            Text::math("Σ"),
            Text::math("Γ"),
            Text::math("δ"),
            self.show_state(self.start()),
        ];
        parts.extend(
            (!self.initial_stack().is_empty()).then(|| self.show_stack(self.initial_stack())),
        );
        let has_final = self.acceptance() == Acceptance::FinalState;
        parts.push(if has_final { Text::variable("F") } else { Text::math("∅") });
        let line = |name: Text, value: Text| Text::formula("{} = {}", vec![name, value]);
        let mut lines = vec![
            line(Text::variable("M"), Text::formula("({})", vec![Text::join(parts, ", ")])),
            line(Text::variable("Q"), Text::set(self.states().map(|state| self.show_state(state)))),
            line(Text::math("Σ"), Text::set(self.inputs().iter().map(Text::terminal))),
            line(
                Text::math("Γ"),
                Text::set(self.stack_symbols().map(|symbol| self.show_stack_symbol(symbol))),
            ),
        ];
        let accepting = self.header.accepting.iter().map(|&state| self.show_state(state));
        lines.extend(has_final.then(|| line(Text::variable("F"), Text::set(accepting))));
        lines
    }

    /// The transition function as books print it, each line with the numbers of its moves.
    pub fn delta(&self) -> Vec<(Text, Vec<usize>)> {
        let mut groups: IndexMap<_, Vec<usize>, FxBuildHasher> = IndexMap::default();
        for (number, transition) in self.moves.iter().enumerate() {
            groups
                .entry((transition.from, &transition.read, &transition.pop))
                .or_default()
                .push(number);
        }
        let outcome = |transition: &Move| {
            Text::formula(
                "({}, {})",
                vec![self.show_state(transition.to), self.show_stack(&transition.push)],
            )
        };
        let lines = groups.into_iter().map(|((from, read, pop), numbers)| {
            let outcomes = Text::set(numbers.iter().map(|&number| outcome(&self.moves[number])));
            let parts =
                vec![self.show_state(from), self.show_input(read), self.show_stack(pop), outcomes];
            (Text::formula("δ({}, {}, {}) = {}", parts), numbers)
        });
        lines.collect()
    }

    /// Names the two moves, and says why both can fit.
    pub fn conflict_sentence(&self, conflict: Conflict) -> Text {
        let [a, b] = conflict.moves.map(|number| &self.moves[number]);
        let why = match conflict.clash {
            Clash::SameCondition => "they read and pop the same",
            Clash::ReadsLess if a.read.is_empty() || b.read.is_empty() => {
                "an ε-move needs no input, so it competes with reading"
            }
            Clash::ReadsLess => "what one reads begins with what the other reads",
            Clash::PopsLess if a.pop.is_empty() || b.pop.is_empty() => {
                "a move that pops nothing fits any stack"
            }
            Clash::PopsLess => "what one pops is the top of what the other pops",
        };
        let (first, second) =
            (self.show_label(a).toned(Tone::Left), self.show_label(b).toned(Tone::Right));
        say!("In {}, both {} and {} can fit: {}.", self.show_state(a.from), first, second, why)
    }

    /// Describes the configuration in which every run on `word` begins.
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
        let lit = |text: Text| text.toned(Tone::Accent);
        let mut deeds = vec![if transition.read.is_empty() {
            say!("reads nothing")
        } else {
            say!("reads {}", lit(self.show_input(&transition.read)))
        }];
        match transition
            .push
            .strip_suffix(&transition.pop[..])
            .filter(|_| !transition.pop.is_empty())
        {
            Some([]) => {
                deeds.push(say!("sees {} on the stack", lit(self.show_stack(&transition.pop))))
            }
            Some(above) => deeds.push(say!(
                "pushes {} onto {}",
                self.show_stack(above).toned(Tone::Yes),
                lit(self.show_stack(&transition.pop))
            )),
            None => {
                deeds.extend(
                    (!transition.pop.is_empty())
                        .then(|| say!("pops {}", lit(self.show_stack(&transition.pop)))),
                );
                deeds.extend((!transition.push.is_empty()).then(|| {
                    say!("pushes {}", self.show_stack(&transition.push).toned(Tone::Yes))
                }));
            }
        }
        deeds.push(if transition.to == transition.from {
            say!("stays there")
        } else {
            say!("moves to {}", self.show_state(transition.to))
        });
        let others = match self.options(before, word).len() {
            0 | 1 => say!("No other move fits."),
            count => say!("It is one of {} moves that fit.", count),
        };
        say!(
            "In {} the automaton {}. {}",
            self.show_state(transition.from),
            Text::list(deeds, "and"),
            others
        )
    }

    /// Why this configuration accepts, or why it does not and what holds it up.
    pub fn standing(&self, configuration: &Configuration, word: &Word) -> Text {
        let at = configuration.position;
        if at == word.len() || self.options(configuration, word).is_empty() {
            return self.end_of_run(configuration, word);
        }
        let state = self.show_state(configuration.state);
        match Summaries::new(self, word, configuration)
            .map(|summaries| summaries.farthest_position())
        {
            Ok(farthest) if farthest == at => self.end_of_run(configuration, word),
            Ok(_) => {
                say!(
                    "From {} it can go on to read the {} at position {}.",
                    state,
                    word.show_part(at..at + 1),
                    at + 1
                )
            }
            Err(_) => say!("From {} it can still move.", state),
        }
    }

    /// As [`Pda::standing`], for a configuration from which no run reads another symbol.
    fn end_of_run(&self, configuration: &Configuration, word: &Word) -> Text {
        let (state, at) = (self.show_state(configuration.state), configuration.position);
        let stack: Vec<StackSymbol> = configuration.stack.iter().rev().copied().collect();
        let by_state = self.acceptance() == Acceptance::FinalState;
        if at == word.len() {
            return match (self.accepts_at(configuration, word), by_state) {
                (true, true) => say!("The word is read and {} is an accepting state.", state),
                (true, false) => say!("The word is read and the stack is empty."),
                (false, true) => say!("The word is read, but {} is not an accepting state.", state),
                (false, false) => {
                    say!("The word is read, but the stack still holds {}.", self.show_stack(&stack))
                }
            };
        }
        let next = word.show_part(at..at + 1).toned(Tone::No);
        let top = match stack.first() {
            Some(&top) => say!("{} on top of the stack", self.show_stack_symbol(top)),
            None => say!("an empty stack"),
        };
        let Some(symbol) = word.terminals()[at] else {
            return say!(
                "{}, at position {}, is not an input symbol of this automaton.",
                next,
                at + 1
            );
        };
        if !self.options(configuration, word).is_empty() {
            return say!(
                "From {} it can still move, but never so as to read the {} at position {}.",
                state,
                next,
                at + 1
            );
        }
        let readers: Vec<&Move> = self
            .moves
            .iter()
            .filter(|transition| {
                transition.from == configuration.state && transition.read.first() == Some(&symbol)
            })
            .collect();
        let fits_top = |transition: &Move| {
            transition.pop.is_empty() || transition.pop.first() == stack.first()
        };
        // A move that reads or pops several symbols can fit with the first of each, and fail on a
        // later one.
        if let Some(near_miss) = readers.iter().find(|transition| fits_top(transition)) {
            let obstacle = if configuration.input_fits(near_miss, word) {
                "the stack does not hold what it pops"
            } else {
                "the word does not go on as it demands"
            };
            let label = self.show_label(near_miss);
            say!(
                "In {} no move fits: {} would read the {} at position {}, but {}.",
                state,
                label,
                next,
                at + 1,
                obstacle
            )
        } else if readers.is_empty() {
            say!("No move from {} reads the {} at position {}.", state, next, at + 1)
        } else {
            say!("In {} with {}, no move reads the {} at position {}.", state, top, next, at + 1)
        }
    }

    /// Why the word is accepted or rejected. `verdict` is this machine's for `word`.
    pub fn verdict_sentence(&self, verdict: &Verdict, word: &Word) -> Text {
        let shown = word.show().toned(if verdict.accepted { Tone::Yes } else { Tone::No });
        let outcome = if verdict.accepted { "accepted" } else { "rejected" };
        if !verdict.run.is_whole() {
            let at_least = if verdict.run.length == u64::MAX { "at least " } else { "" };
            let (length, kept) = (grouped(verdict.run.length), verdict.run.moves.len());
            return say!(
                "{} is {}. This run takes {}{} moves, of which the first {} are shown.",
                shown,
                outcome,
                at_least,
                length,
                kept
            );
        }
        let end = self.configuration_after(&verdict.run.moves);
        let standing = self.end_of_run(&end, word);
        if verdict.accepted {
            say!("{} So {} is accepted.", standing, shown)
        } else if verdict.other_mode_accepts {
            say!(
                "{} No other run ends better, so {} is rejected, though acceptance by {} would \
                 take it.",
                standing,
                shown,
                self.acceptance().other().name()
            )
        } else {
            let rest = if end.position == word.len() {
                "No other run ends better"
            } else {
                "No run reads further"
            };
            say!("{} {}, so {} is rejected.", standing, rest, shown)
        }
    }
}

impl Branches {
    /// How many nodes a level has, and what becomes of them.
    pub fn level_sentence(&self, level: usize) -> Text {
        let own = || self.nodes().iter().filter(|node| node.level == level);
        let fates = [
            (Fate::Accepts, "accepts", "accept", Tone::Yes),
            (Fate::DeadEnd, "is a dead end", "are dead ends", Tone::No),
            (Fate::Repeated, "was seen before", "were seen before", Tone::Plain),
            (Fate::GoesOn, "goes on", "go on", Tone::Plain),
            (Fate::Cut, "goes on beyond the drawing", "go on beyond the drawing", Tone::Plain),
        ];
        let told = fates.into_iter().filter_map(|(fate, one, many, tone)| {
            let count = own().filter(|node| node.fate == fate).count();
            let text =
                if own().count() == 1 { format!("it {one}") } else { counted(count, one, many) };
            (count > 0).then(|| Text::from(text).toned(tone))
        });
        let (moves, told) = (counted(level, "move", "moves"), Text::list(told, "and"));
        if self.has_each_configuration_once(level) {
            let reached = counted(own().count(), "configuration", "configurations");
            say!("After {}, the automaton can be in {}: {}.", moves, reached, told)
        } else {
            say!(
                "After {}, the tree has {}: {}.",
                moves,
                counted(own().count(), "branch", "branches"),
                told
            )
        }
    }

    /// Two branches can meet on a level, and one that was not followed further may lead to more
    /// than the tree shows.
    fn has_each_configuration_once(&self, level: usize) -> bool {
        let mut above = self.nodes().iter().filter(|node| node.level < level);
        let mut own = self.nodes().iter().filter(|node| node.level == level);
        let mut seen = FxHashSet::default();
        above.all(|node| matches!(node.fate, Fate::GoesOn | Fate::DeadEnd))
            && own.all(|node| seen.insert(&node.configuration))
    }
}

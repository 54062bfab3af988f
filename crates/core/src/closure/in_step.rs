//! A run of a finite automaton beside the derivation of its right-linear grammar.

use crate::grammar::{Form, Grammar, Rule, Variable};
use crate::pda::{Configuration, Move, Pda, State, Verdict};
use crate::say;
use crate::text::{Text, Tone};
use crate::word::Word;

/// A finite automaton and a right-linear grammar, at work on one word.
///
/// One of the two was made from the other, by [`automaton_to_grammar`](super::automaton_to_grammar)
/// or [`grammar_to_automaton`](super::grammar_to_automaton), so a state and its variable have the
/// same number.
///
/// Step `k` makes the `k`-th move of the verdict's run. The step after the last move gives the
/// verdict.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct InStep<'a> {
    /// The right-linear grammar.
    pub grammar: &'a Grammar,
    /// The finite automaton.
    pub automaton: &'a Pda,
    /// The word that both work on.
    pub word: &'a Word,
    /// The automaton's verdict on it.
    pub verdict: &'a Verdict,
}

impl InStep<'_> {
    /// The variable of a state. `None` for the extra accepting state, to which rules like `A → a`
    /// lead.
    fn variable(&self, state: State) -> Option<Variable> {
        self.grammar.variables().nth(state.index())
    }

    /// Whether the rule is the counterpart of the move, as `P → aQ` is of a move from `P` to `Q`
    /// that reads `a`.
    fn does_the_same(&self, rule: &Rule, transition: &Move) -> bool {
        let terminals = rule.body.iter().filter(|symbol| symbol.is_terminal());
        let written = terminals.map(|&terminal| self.grammar.name(terminal));
        Some(rule.head) == self.variable(transition.from)
            && rule.variables().next() == self.variable(transition.to)
            && written.eq(self.automaton.input_names(&transition.read))
    }

    /// The moves that are made once `step` is done.
    pub fn moves(&self, step: usize) -> &[usize] {
        let moves = &self.verdict.run.moves;
        &moves[..step.min(moves.len())]
    }

    fn configuration_after(&self, step: usize) -> Configuration {
        self.automaton.configuration_after(self.moves(step))
    }

    /// Whether `step` gives the verdict.
    pub fn is_over(&self, step: usize) -> bool {
        step > self.verdict.run.moves.len()
    }

    /// The number of the rule that `step` applies; `None` at step 0. At the verdict it is the
    /// ε-rule that removes the last variable, if the word is accepted and a variable is left.
    pub fn rule(&self, step: usize) -> Option<usize> {
        let rules = self.grammar.rules();
        if !self.is_over(step) {
            let &last_move = self.moves(step).last()?;
            let transition = &self.automaton.moves()[last_move];
            return rules.iter().position(|rule| self.does_the_same(rule, transition));
        }
        if !self.verdict.accepted || !self.verdict.run.is_whole() {
            return None;
        }
        let last_variable = self.variable(self.configuration_after(step).state)?;
        rules.iter().position(|rule| rule.head == last_variable && rule.body.is_empty())
    }

    /// The sentential form once `step` is done: what has been read, and the variable of the state.
    pub fn form(&self, step: usize) -> Text {
        let configuration = self.configuration_after(step);
        let read = 0..configuration.position;
        let mut symbols: Vec<Text> =
            read.map(|position| self.word.show_part(position..position + 1)).collect();
        let is_variable_erased = self.is_over(step) && self.rule(step).is_some();
        if !is_variable_erased && let Some(variable) = self.variable(configuration.state) {
            symbols.push(self.grammar.show(variable));
        }
        Text::string(symbols, self.grammar.is_spaced())
    }

    /// What `step` does in both.
    pub fn sentence(&self, step: usize) -> Text {
        if self.is_over(step) {
            return self.automaton.verdict_sentence(self.verdict, self.word);
        }
        let state = self.configuration_after(step).state;
        let state = self.automaton.show_state(state).toned(Tone::Accent);
        let Some((&last_move, rule)) = self.moves(step).last().zip(self.rule(step)) else {
            return say!(
                "The run on {} begins in {}, and the derivation with its variable.",
                self.word.show(),
                state
            );
        };
        say!(
            "The automaton reads {} and goes to {}, as the grammar applies {}.",
            self.automaton.show_input(&self.automaton.moves()[last_move].read),
            state,
            self.grammar.show_rule(&self.grammar.rules()[rule])
        )
    }
}

/// Why `grammar` cannot become a finite automaton rule by rule; `None` if it is right-linear, and
/// so can.
#[doc(hidden)]
pub fn right_linear_objection(grammar: &Grammar) -> Option<Text> {
    let faults = Form::RightLinear.faults(grammar);
    let (_, faulty_rules) = faults.first()?;
    let rule = grammar.show_rule(&grammar.rules()[faulty_rules[0]]).toned(Tone::No);
    Some(say!("This grammar is not right-linear: in {}, a variable stands before the end.", rule))
}

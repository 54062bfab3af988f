//! Compares a student's PDA, move by move, with the one that a construction makes of a grammar.

use crate::construction::GrammarToPda;
use crate::grammar::{Grammar, Rule};
use crate::pda::{Move, Pda};
use crate::say;
use crate::text::{Text, Tone};

/// How many moves of the construction come before those for the rules: one that pushes a marker, or
/// none. The moves for the terminals follow those for the rules.
pub(super) fn opening_moves(shape: GrammarToPda) -> usize {
    if shape == GrammarToPda::OneState { 0 } else { 1 }
}

/// A move without its states, which the student may name and use freely.
#[derive(PartialEq)]
struct Label<'a> {
    read: Vec<&'a str>,
    pop: Vec<&'a str>,
    push: Vec<&'a str>,
}

impl<'a> Label<'a> {
    fn of(pda: &'a Pda, transition: &Move) -> Label<'a> {
        Label {
            read: pda.input_names(&transition.read),
            pop: pda.stack_names(&transition.pop),
            push: pda.stack_names(&transition.push),
        }
    }

    fn all(pda: &'a Pda) -> Vec<Label<'a>> {
        pda.moves.iter().map(|transition| Label::of(pda, transition)).collect()
    }
}

/// Where two machines differ in their labels.
pub(super) struct MoveComparison<'a> {
    expected: &'a Pda,
    written: &'a Pda,
    /// The shape of the expected machine.
    shape: GrammarToPda,
    /// The numbers of the expected moves whose label the student's machine lacks.
    missing: Vec<usize>,
    /// The student's moves whose label the expected machine lacks.
    extra: Vec<&'a Move>,
}

impl<'a> MoveComparison<'a> {
    pub fn new(expected: &'a Pda, shape: GrammarToPda, written: &'a Pda) -> MoveComparison<'a> {
        let expected_labels = Label::all(expected);
        let written_labels = Label::all(written);
        let is_missing = |&number: &usize| !written_labels.contains(&expected_labels[number]);
        let is_extra =
            |transition: &&Move| !expected_labels.contains(&Label::of(written, transition));
        let missing = (0..expected.moves.len()).filter(is_missing).collect();
        let extra = written.moves.iter().filter(is_extra).collect();
        MoveComparison { expected, written, shape, missing, extra }
    }

    /// Whether the student has all the expected labels, and just as many moves.
    pub fn has_same_moves(&self) -> bool {
        self.missing.is_empty() && self.written.moves.len() == self.expected.moves.len()
    }

    /// A sentence on the first move in which the student departs from the construction on
    /// `grammar`. `None` if there is none to name, or if most of the student's moves are different
    /// anyway.
    pub fn slip(&self, grammar: &Grammar) -> Option<Text> {
        let follows_construction = 2 * self.extra.len() <= self.written.moves.len();
        if !follows_construction {
            return None;
        }
        if self.missing.is_empty() {
            let extra = self.written.show_move(self.extra.first()?).toned(Tone::No);
            return Some(say!("{} stands for no rule and no terminal.", extra));
        }
        // The expected moves are those for the rules and then those for the terminals, perhaps
        // between two for the bottom marker. Those two are skipped, as the student's marker may
        // have another name.
        for &number in &self.missing {
            let Some(place) = number.checked_sub(opening_moves(self.shape)) else { continue };
            if let Some(rule) = grammar.rules.get(place) {
                return Some(self.rule_slip(grammar, rule, &self.expected.moves[number]));
            }
            if let Some(terminal) = grammar.terminals().iter().nth(place - grammar.rules.len()) {
                let terminal = Text::terminal(terminal).toned(Tone::No);
                let verb = if self.shape == GrammarToPda::BottomUp { "pushes" } else { "pops" };
                return Some(say!("No move reads {} and just {} it.", terminal, verb));
            }
        }
        None
    }

    /// Says that the student lacks the move `expected`, which stands for `rule`, or has it with the
    /// body reversed.
    fn rule_slip(&self, grammar: &Grammar, rule: &Rule, expected: &Move) -> Text {
        let mut backwards = Label::of(self.expected, expected);
        let verb = if self.shape == GrammarToPda::BottomUp {
            backwards.pop.reverse();
            "pops"
        } else {
            backwards.push.reverse();
            "pushes"
        };
        let rule = grammar.show_rule(rule).toned(Tone::No);
        match self.extra.iter().find(|extra| Label::of(self.written, extra) == backwards) {
            Some(reversed) => say!(
                "{} {} the body of {} in the wrong order: the top is on the left.",
                self.written.show_move(reversed),
                verb,
                rule
            ),
            None => say!("No move stands for {}.", rule),
        }
    }
}

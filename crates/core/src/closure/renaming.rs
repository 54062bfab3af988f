//! Names for the variables of several grammars in one, so that no two of them meet.

use crate::construction::GrammarDraft;
use crate::grammar::{Grammar, Variable};
use crate::names::{primed_until_free, subscripted};
use crate::say;
use crate::text::{Text, Tone};

/// Where the result's start variable comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Start {
    New,
    OfFirstOperand,
}

/// The colour of the operand at this place.
pub(super) fn operand_tone(place: usize) -> Tone {
    if place == 0 { Tone::Left } else { Tone::Right }
}

/// What the choice of names depends on. A `place` is an index into the operands.
pub(super) struct Renaming<'a> {
    pub operands: &'a [Grammar],
    pub start: Start,
    /// Terminals that the result will have beside those of the operands.
    pub new_terminals: &'a [String],
}

impl Renaming<'_> {
    /// A draft with all variables and no rules, and for each operand what its variables are there.
    /// If any name changes, the draft has a step that says so.
    pub fn begin_draft(&self) -> (GrammarDraft, Vec<Vec<Variable>>) {
        let mut draft = GrammarDraft::new(Grammar::new(&self.start_name()));
        let mut variables = Vec::new();
        let mut changes = Vec::new();
        for (place, operand) in self.operands.iter().enumerate() {
            let mut copies = Vec::new();
            for variable in operand.variables() {
                if self.is_leading(place) && variable == operand.start {
                    copies.push(draft.symbols.start);
                    continue;
                }
                let old_name = operand.name(variable);
                let new_name = self.free_name(old_name, place, &draft.symbols);
                if new_name != old_name {
                    let old = operand.show(variable).toned(operand_tone(place));
                    let new = Text::variable(&new_name).toned(operand_tone(place));
                    changes.push(say!("{} becomes {}", old, new));
                }
                copies.push(draft.symbols.intern_variable(&new_name));
            }
            variables.push(copies);
        }
        if !changes.is_empty() {
            let changes = Text::list(changes, "and");
            let sentence = say!("Names must not clash, or derivations could mix. So {}.", changes);
            draft.step("Rename", sentence, Vec::new());
        }
        (draft, variables)
    }

    /// The name of the result's start variable, primed if a terminal has it.
    fn start_name(&self) -> String {
        let first = &self.operands[0];
        let wanted = match self.start {
            Start::New => "S",
            Start::OfFirstOperand => first.name(first.start),
        };
        primed_until_free(wanted, |name| self.is_terminal(name))
    }

    /// Whether the result takes its start variable from this operand. Where a leading operand
    /// shares a name with another, it is the other's variable that is renamed.
    fn is_leading(&self, place: usize) -> bool {
        self.start == Start::OfFirstOperand && place == 0
    }

    /// The name in `result` for a variable of the operand at `place`. A single letter that clashes
    /// gets the operand's number as an index, and primes settle whatever clash is left.
    fn free_name(&self, old_name: &str, place: usize, result: &Grammar) -> String {
        let is_shared = self.operands_with_variable(old_name) > 1;
        let clashes = old_name == result.name(result.start)
            || self.is_terminal(old_name)
            || (is_shared && !self.is_leading(place));
        let wanted = if clashes && old_name.chars().count() == 1 {
            subscripted(old_name, place + 1)
        } else {
            old_name.to_owned()
        };
        let is_taken = |name: &str| {
            // A variable whose turn is still to come should be able to keep its name.
            let is_of_another = name != old_name && self.operands_with_variable(name) > 0;
            result.has_name(name) || self.is_terminal(name) || is_of_another
        };
        primed_until_free(&wanted, is_taken)
    }

    fn is_terminal(&self, name: &str) -> bool {
        self.new_terminals.iter().any(|terminal| terminal == name)
            || self.operands.iter().any(|operand| operand.terminals().contains(name))
    }

    fn operands_with_variable(&self, name: &str) -> usize {
        self.operands.iter().filter(|operand| operand.find_variable(name).is_some()).count()
    }
}

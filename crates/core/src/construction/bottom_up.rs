//! Grammar to PDA from the bottom up: the stack holds the left part of a form of a rightmost
//! derivation.

use super::MachineDraft;
use super::stack_alphabet::StackAlphabet;
use super::step::ONLY_INPUT;
use crate::grammar::Grammar;
use crate::limit::Limit;
use crate::pda::{Move, Pda, StackSymbol, State};
use crate::say;
use crate::text::Tone;

pub(super) const IDEA: &str = "The automaton will guess a rightmost derivation in reverse. Its \
                               stack holds what it has read, with bodies replaced by their heads.";

/// The machine has a move for the marker, one for each rule, one for each terminal, and one that
/// accepts, in that order.
pub(super) fn shift_reduce(grammar: &Grammar) -> Result<MachineDraft, Limit> {
    let mut pda = Pda::new("q_0");
    let stack_alphabet = StackAlphabet::add_to(&mut pda, grammar);
    let mut draft = MachineDraft::new(&pda);

    let state = draft.symbols.intern_state("q");
    let marker = draft.symbols.fresh_stack_symbol("#");
    let added = draft.add(Move::silent(pda.start(), &[], state, &[marker]), Tone::Plain)?;
    draft.step("Start", say!("The automaton first pushes a bottom marker: {}.", added), Vec::new());

    add_reductions(&mut draft, grammar, &stack_alphabet, state)?;
    add_shifts(&mut draft, grammar, &stack_alphabet, state)?;

    let end = draft.symbols.intern_state("q_f");
    draft.symbols.header.accepting.insert(end);
    let exit = Move::silent(state, &[stack_alphabet.of(grammar.start), marker], end, &[]);
    let added = draft.add(exit, Tone::Plain)?;
    let sentence = say!(
        "With only {} above the marker, the automaton may accept: {}.",
        grammar.show(grammar.start),
        added
    );
    draft.step("End", sentence, Vec::new());
    Ok(draft)
}

/// A move for each rule, which replaces its body by its head.
fn add_reductions(
    draft: &mut MachineDraft,
    grammar: &Grammar,
    stack_alphabet: &StackAlphabet,
    state: State,
) -> Result<(), Limit> {
    for (number, rule) in grammar.rules.iter().enumerate() {
        let pop: Vec<StackSymbol> =
            rule.body.iter().rev().map(|&symbol| stack_alphabet.of(symbol)).collect();
        let reduction = Move::silent(state, &pop, state, &[stack_alphabet.of(rule.head)]);
        let added = draft.add(reduction, Tone::Plain)?;
        let shown = grammar.show_rule(rule).toned(Tone::Accent);
        let order = if pop.len() > 1 { ", with its last symbol on top," } else { "" };
        let sentence =
            say!("For {}, the body{} may be replaced by the head: {}.", shown, order, added);
        draft.step("Reduce", sentence, vec![(ONLY_INPUT, number)]);
    }
    Ok(())
}

/// A move for each terminal, which reads it and pushes it.
fn add_shifts(
    draft: &mut MachineDraft,
    grammar: &Grammar,
    stack_alphabet: &StackAlphabet,
    state: State,
) -> Result<(), Limit> {
    for terminal in stack_alphabet.terminals() {
        let push = vec![stack_alphabet.of(terminal)];
        let shift = Move { from: state, read: vec![terminal], pop: Vec::new(), to: state, push };
        let added = draft.add(shift, Tone::Plain)?;
        let shown = grammar.show(terminal).toned(Tone::Accent);
        let sentence = say!("The next symbol {} may be moved onto the stack: {}.", shown, added);
        draft.step("Shift", sentence, Vec::new());
    }
    Ok(())
}

//! Grammar to PDA from the top down: the stack holds what is left of a leftmost derivation.

use super::MachineDraft;
use super::stack_alphabet::StackAlphabet;
use super::step::ONLY_INPUT;
use crate::grammar::Grammar;
use crate::limit::Limit;
use crate::pda::{Acceptance, Move, Pda, StackSymbol, State};
use crate::say;
use crate::text::Tone;

pub(super) const IDEA: &str = "The automaton will guess a leftmost derivation. Its stack holds \
                               the part of the form that is not yet matched.";

/// The machine that accepts by empty stack. Its first moves are those for the rules.
pub(super) fn with_one_state(grammar: &Grammar) -> Result<MachineDraft, Limit> {
    let mut pda = Pda::new("q");
    let stack_alphabet = StackAlphabet::add_to(&mut pda, grammar);
    let mut draft = MachineDraft::new(&pda);

    draft.symbols.header.stack = vec![stack_alphabet.of(grammar.start)];
    draft.symbols.header.acceptance = Acceptance::EmptyStack;
    let sentence = say!(
        "One state is enough. The stack starts with the start variable {}, and the automaton \
         accepts by empty stack.",
        grammar.show(grammar.start).toned(Tone::Accent)
    );
    draft.step("Start", sentence, Vec::new());

    add_expansions(&mut draft, grammar, &stack_alphabet, pda.start())?;
    add_matches(&mut draft, grammar, &stack_alphabet, pda.start())?;
    Ok(draft)
}

/// The machine that accepts by final state. One move comes before those for the rules.
pub(super) fn with_three_states(grammar: &Grammar) -> Result<MachineDraft, Limit> {
    let mut pda = Pda::new("q_0");
    let stack_alphabet = StackAlphabet::add_to(&mut pda, grammar);
    let mut draft = MachineDraft::new(&pda);

    let state = draft.symbols.intern_state("q");
    let marker = draft.symbols.fresh_stack_symbol("#");
    let setup = Move::silent(pda.start(), &[], state, &[stack_alphabet.of(grammar.start), marker]);
    let added = draft.add(setup, Tone::Plain)?;
    let sentence = say!(
        "The automaton first pushes a bottom marker, and the start variable {} on top: {}.",
        grammar.show(grammar.start).toned(Tone::Accent),
        added
    );
    draft.step("Start", sentence, Vec::new());

    add_expansions(&mut draft, grammar, &stack_alphabet, state)?;
    add_matches(&mut draft, grammar, &stack_alphabet, state)?;

    let end = draft.symbols.intern_state("q_f");
    draft.symbols.header.accepting.insert(end);
    let added = draft.add(Move::silent(state, &[marker], end, &[]), Tone::Plain)?;
    let sentence = say!(
        "When the marker shows, the derivation is complete, and the automaton may accept: {}.",
        added
    );
    draft.step("End", sentence, Vec::new());
    Ok(draft)
}

/// A move for each rule, which replaces its head by its body.
fn add_expansions(
    draft: &mut MachineDraft,
    grammar: &Grammar,
    stack_alphabet: &StackAlphabet,
    state: State,
) -> Result<(), Limit> {
    for (number, rule) in grammar.rules.iter().enumerate() {
        let body: Vec<StackSymbol> =
            rule.body.iter().map(|&symbol| stack_alphabet.of(symbol)).collect();
        let expansion = Move::silent(state, &[stack_alphabet.of(rule.head)], state, &body);
        let added = draft.add(expansion, Tone::Plain)?;
        let sentence = say!(
            "For {}, the variable {} on top may be replaced by the body: {}.",
            grammar.show_rule(rule).toned(Tone::Accent),
            grammar.show(rule.head),
            added
        );
        draft.step("Rules", sentence, vec![(ONLY_INPUT, number)]);
    }
    Ok(())
}

/// A move for each terminal, which reads it and pops it.
fn add_matches(
    draft: &mut MachineDraft,
    grammar: &Grammar,
    stack_alphabet: &StackAlphabet,
    state: State,
) -> Result<(), Limit> {
    for terminal in stack_alphabet.terminals() {
        let pop = vec![stack_alphabet.of(terminal)];
        let matching = Move { from: state, read: vec![terminal], pop, to: state, push: Vec::new() };
        let added = draft.add(matching, Tone::Plain)?;
        let shown = grammar.show(terminal).toned(Tone::Accent);
        let sentence =
            say!("A terminal {} on top must match the next input symbol: {}.", shown, added);
        draft.step("Terminals", sentence, Vec::new());
    }
    Ok(())
}

//! A normalised machine with one state, read as a grammar: its stack symbols are the variables.

use super::GrammarDraft;
use super::guesses::popped_symbol;
use super::step::ONLY_INPUT;
use crate::grammar::{Grammar, Rule, Symbol, Variable};
use crate::limit::Limit;
use crate::names::primed_until_free;
use crate::pda::{Pda, StackSymbol};
use crate::say;
use crate::text::Tone;

/// Turns each move like `q, a, Z → q, AB` into a rule `Z → aAB`. Step 1 names the start, and a step
/// for each move follows.
pub(super) fn moves_as_rules(pda: &Pda) -> Result<GrammarDraft, Limit> {
    let bottom = pda.initial_stack()[0];
    let mut symbols = Grammar::new(&variable_name(pda, bottom));
    for name in pda.inputs().iter() {
        symbols.intern_terminal(name);
    }
    let mut variables: Vec<Variable> = Vec::new();
    for symbol in pda.stack_symbols() {
        if symbol == bottom {
            variables.push(symbols.start);
        } else {
            variables.push(symbols.fresh_variable(&variable_name(pda, symbol)));
        }
    }

    let mut draft = GrammarDraft::new(symbols);
    let sentence = say!(
        "With one state, each stack symbol is a variable: it derives what is read until it is \
         gone. {} is the start.",
        draft.symbols.show(draft.symbols.start).toned(Tone::Accent)
    );
    draft.step("Rules", sentence, Vec::new());
    for (number, transition) in pda.moves.iter().enumerate() {
        let head = variables[popped_symbol(transition).index()];
        let read = transition.read.iter().map(|&terminal| Symbol::Terminal(terminal));
        let pushed =
            transition.push.iter().map(|symbol| Symbol::Variable(variables[symbol.index()]));
        let added = draft.add(Rule { head, body: read.chain(pushed).collect() }, Tone::Plain)?;
        let sentence =
            say!("What a move pops derives what it reads, followed by what it pushes: {}.", added);
        draft.step("Rules", sentence, vec![(ONLY_INPUT, number)]);
    }
    conclude(&mut draft);
    Ok(draft)
}

/// The symbol's name, in brackets unless it looks like that of a variable already.
fn variable_name(pda: &Pda, symbol: StackSymbol) -> String {
    let name = pda.stack_symbol_name(symbol);
    let is_bracketed = name.starts_with('[') && name.len() > 1;
    let looks_like_variable = is_bracketed || name.starts_with(char::is_uppercase);
    let wanted = if looks_like_variable { name.to_owned() } else { format!("[{name}]") };
    primed_until_free(&wanted, |name| pda.inputs().contains(name))
}

/// Removes the useless rules from a grammar that was made from a machine, and adds the closing
/// step.
pub(super) fn conclude(draft: &mut GrammarDraft) {
    draft.prune();
    let sentence = if draft.grammar().rules.is_empty() {
        "No rule is left: the automaton accepts no word."
    } else {
        "This grammar generates exactly the words that the automaton accepts."
    };
    draft.step("Result", sentence.into(), Vec::new());
}

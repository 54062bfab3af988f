//! `cflab show`: how a file was read.

use crate::arguments::{Accept, ShowOptions};
use crate::failure::Outcome;
use crate::input;
use crate::spelling::json_name;
use cflab_core::Device;
use cflab_core::grammar::{Grammar, Rule};
use cflab_core::language::Language;
use cflab_core::pda::{Acceptance, Move, Pda, StackSymbol};
use serde_json::{Value, json};
use std::io::Write;

const THIN_SPACE: char = '\u{2009}';

pub fn run(options: &ShowOptions, accept: Option<Accept>, out: &mut dyn Write) -> Outcome {
    match &input::load_language(&options.file, accept)? {
        Language::Device(device) if !options.json => write!(out, "{}", device.print())?,
        Language::Device(Device::Grammar(grammar)) => writeln!(out, "{}", grammar_json(grammar))?,
        Language::Device(Device::Pda(pda)) => writeln!(out, "{}", pda_json(pda))?,
        Language::Sets(sets) => {
            let text = sets.show().to_string().replace(THIN_SPACE, " ");
            if options.json {
                let terminals: Value = sets.alphabet().iter().collect();
                writeln!(out, "{}", json!({ "set": text, "terminals": terminals }))?;
            } else {
                writeln!(out, "{text}")?;
            }
        }
        _ => return Err("This kind of language cannot be shown.".into()),
    }
    Ok(())
}

fn grammar_json(grammar: &Grammar) -> Value {
    let variables: Value =
        grammar.variables().map(|variable| json_name(grammar, variable)).collect();
    let terminals: Value = grammar.terminals().iter().collect();
    let rules: Value = grammar.rules().iter().map(|rule| rule_json(grammar, rule)).collect();
    json!({
        "start": json_name(grammar, grammar.start()),
        "variables": variables,
        "terminals": terminals,
        "rules": rules,
    })
}

fn rule_json(grammar: &Grammar, rule: &Rule) -> Value {
    let body: Value = rule.body.iter().map(|&symbol| json_name(grammar, symbol)).collect();
    json!([json_name(grammar, rule.head), body])
}

fn pda_json(pda: &Pda) -> Value {
    let states: Value = pda.states().map(|state| pda.state_name(state)).collect();
    let accepting = pda.states().filter(|&state| pda.is_accepting(state));
    let final_states: Value = accepting.map(|state| pda.state_name(state)).collect();
    let acceptance = if pda.acceptance() == Acceptance::FinalState { "final" } else { "empty" };
    let moves: Value = pda.moves().iter().map(|transition| move_json(pda, transition)).collect();
    json!({
        "start": pda.state_name(pda.start()),
        "states": states,
        "stack": stack_json(pda, pda.initial_stack()),
        "accept": acceptance,
        "final": final_states,
        "moves": moves,
        "deterministic": pda.conflicts().next().is_none(),
    })
}

fn move_json(pda: &Pda, transition: &Move) -> Value {
    let from = pda.state_name(transition.from);
    let read: Value =
        transition.read.iter().map(|symbol| pda.inputs().name(symbol.index())).collect();
    let pop = stack_json(pda, &transition.pop);
    let to = pda.state_name(transition.to);
    let push = stack_json(pda, &transition.push);
    json!([from, read, pop, to, push])
}

fn stack_json(pda: &Pda, symbols: &[StackSymbol]) -> Value {
    symbols.iter().map(|&symbol| pda.stack_symbol_name(symbol)).collect()
}

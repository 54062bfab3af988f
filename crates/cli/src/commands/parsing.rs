//! `cflab parsing`: the FIRST and FOLLOW sets of a grammar, and the classes that it is in.

use crate::arguments::{Accept, ParsingOptions};
use crate::failure::{Failure, Outcome};
use crate::spelling::json_name;
use crate::{input, progress};
use cflab_core::grammar::Variable;
use cflab_core::parsing::{Analysis, Classes, Method, SetKind, Table};
use serde_json::{Map, Value, json};
use std::io::Write;

/// The sizes of the two LR automata. `None` where one is past a limit.
struct StateCounts {
    lr0: Option<usize>,
    lr1: Option<usize>,
}

pub fn run(options: &ParsingOptions, accept: Option<Accept>, out: &mut dyn Write) -> Outcome {
    let analysis = load_analysis(&options.file, accept)?;
    let classes = Classes::new(&analysis);
    let states = StateCounts {
        lr0: count_states(&analysis, Method::Lr0),
        lr1: count_states(&analysis, Method::Lr1),
    };
    if options.json {
        writeln!(out, "{}", as_json(&analysis, &classes, &states))?;
        Ok(())
    } else {
        write_sets(&analysis, out)?;
        write_classes(&classes, &states, out)
    }
}

/// Analyses the grammar in a file, and warns of what is useless in it.
pub(super) fn load_analysis(path: &str, accept: Option<Accept>) -> Result<Analysis, Failure> {
    let device = input::load_device(path, accept)?;
    let analysis = Analysis::new(&device.to_grammar()?)?;
    if let Some((sentence, _reduced_grammar)) = analysis.useless() {
        progress::warn(&format!("warning: {sentence}"));
    }
    Ok(analysis)
}

/// The number of states of the method's LR automaton. Exceeding a limit gives `None` and only a
/// warning, as the rest of the answer still holds.
fn count_states(analysis: &Analysis, method: Method) -> Option<usize> {
    match Table::new(analysis, method) {
        Ok(table) => Some(table.rows().len()),
        Err(limit) => {
            progress::warn(&format!("warning: {}: {limit}", method.name()));
            None
        }
    }
}

fn write_sets(analysis: &Analysis, out: &mut dyn Write) -> Outcome {
    for kind in [SetKind::First, SetKind::Follow] {
        for variable in analysis.grammar().used_variables() {
            let set = analysis.set(kind, variable);
            let names: Vec<&str> = set.iter().map(|column| analysis.name(column)).collect();
            writeln!(out, "{} = {{{}}}", analysis.set_name(kind, variable), names.join(", "))?;
        }
    }
    Ok(())
}

fn write_classes(classes: &Classes, states: &StateCounts, out: &mut dyn Write) -> Outcome {
    for method in Method::ALL {
        let verdict = match classes.has(method) {
            Ok(true) => "yes",
            Ok(false) => "no",
            Err(_limit) => "unknown",
        };
        let state_count = match method {
            Method::Lr0 => states.lr0,
            Method::Lr1 => states.lr1,
            _ => None,
        };
        write!(out, "{}: {verdict}", method.name())?;
        if let Some(count) = state_count {
            write!(out, ", {count} states")?;
        }
        writeln!(out)?;
    }
    Ok(())
}

fn as_json(analysis: &Analysis, classes: &Classes, states: &StateCounts) -> Value {
    let mut object = json!({
        "first": sets_json(analysis, SetKind::First),
        "follow": sets_json(analysis, SetKind::Follow),
    });
    for method in Method::ALL {
        object[method.key()] = classes.has(method).ok().into();
    }
    object["states"] = json!({ "lr0": states.lr0, "lr1": states.lr1 });
    object
}

fn sets_json(analysis: &Analysis, kind: SetKind) -> Map<String, Value> {
    let grammar = analysis.grammar();
    let mut sets = Map::new();
    for variable in grammar.used_variables() {
        sets.insert(json_name(grammar, variable), json_members(analysis, kind, variable).into());
    }
    sets
}

/// The names of the terminals in a set, sorted. The end marker is the empty name, and ε is left
/// out.
fn json_members(analysis: &Analysis, kind: SetKind, variable: Variable) -> Vec<&str> {
    let mut names = Vec::new();
    for column in analysis.set(kind, variable).iter() {
        if column == analysis.end() {
            names.push("");
        } else if column != analysis.empty() {
            names.push(analysis.name(column));
        }
    }
    names.sort_unstable();
    names
}

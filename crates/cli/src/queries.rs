//! The commands that answer a question about one grammar or machine.

use crate::failure::Outcome;
use crate::progress;
use cflab_core::cyk::{Cell, Grain, Trace};
use cflab_core::grammar::{Grammar, Symbol};
use cflab_core::language::{Language, Listing};
use cflab_core::normal_form::{Normalised, Style};
use cflab_core::notation::{Word, print_grammar};
use cflab_core::pda::{Acceptance, Pda, StackSymbol};
use cflab_core::pumping::{Division, divide};
use cflab_core::tree::{Forest, Parser, Tree};
use cflab_core::{BigUint, Device};
use serde_json::{Value, json};
use std::io::Write;

pub fn show(language: &Language, as_json: bool, out: &mut dyn Write) -> Outcome {
    match language {
        Language::Device(device) if !as_json => write!(out, "{}", device.print())?,
        Language::Device(Device::Grammar(grammar)) => writeln!(out, "{}", grammar_json(grammar))?,
        Language::Device(Device::Pda(pda)) => writeln!(out, "{}", pda_json(pda))?,
        Language::Sets(sets) => {
            let text = sets.show().to_string().replace('\u{2009}', " ");
            let alphabet: Value = sets.alphabet().iter().collect();
            writeln!(
                out,
                "{}",
                if as_json {
                    json!({ "set": text, "terminals": alphabet }).to_string()
                } else {
                    text
                }
            )?;
        }
        _ => return Err("This kind of language cannot be shown.".into()),
    }
    Ok(())
}

/// JSON tells symbols apart by name alone, so a variable named like a terminal goes in angle
/// brackets.
pub fn json_name(grammar: &Grammar, symbol: impl Into<Symbol> + Copy) -> String {
    let name = grammar.name(symbol);
    if !symbol.into().is_terminal() && grammar.terminals().contains(name) {
        format!("<{name}>")
    } else {
        name.to_owned()
    }
}

fn grammar_json(grammar: &Grammar) -> Value {
    let body =
        |body: &[Symbol]| body.iter().map(|&symbol| json_name(grammar, symbol)).collect::<Value>();
    json!({
        "start": json_name(grammar, grammar.start()),
        "variables": grammar.variables().map(|variable| json_name(grammar, variable)).collect::<Value>(),
        "terminals": grammar.terminals().iter().collect::<Value>(),
        "rules": grammar.rules().iter().map(|rule| json!([json_name(grammar, rule.head), body(&rule.body)])).collect::<Value>(),
    })
}

fn pda_json(pda: &Pda) -> Value {
    let stack = |symbols: &[StackSymbol]| {
        symbols.iter().map(|&symbol| pda.stack_symbol_name(symbol)).collect::<Value>()
    };
    let moves = pda.moves().iter().map(|transition| {
        let read: Value =
            transition.read.iter().map(|symbol| pda.inputs().name(symbol.index())).collect();
        json!([
            pda.state_name(transition.from),
            read,
            stack(&transition.pop),
            pda.state_name(transition.to),
            stack(&transition.push)
        ])
    });
    json!({
        "start": pda.state_name(pda.start()),
        "states": pda.states().map(|state| pda.state_name(state)).collect::<Value>(),
        "stack": stack(pda.initial_stack()),
        "accept": if pda.acceptance() == Acceptance::FinalState { "final" } else { "empty" },
        "final": pda.states().filter(|&state| pda.is_accepting(state)).map(|state| pda.state_name(state)).collect::<Value>(),
        "moves": moves.collect::<Value>(),
        "deterministic": pda.conflicts().next().is_none(),
    })
}

fn verdict_line(accepted: bool, word: &Word, device_alphabet: &cflab_core::names::Names) -> String {
    let foreign = word
        .first_foreign()
        .map(|at| format!(" (the symbol “{}” is not in the alphabet)", word.names()[at]));
    let verdict = if accepted { "accept" } else { "reject" };
    format!("{verdict} {}{}", word.print(device_alphabet), foreign.unwrap_or_default())
}

pub fn member(language: &Language, words: &[String], out: &mut dyn Write) -> Outcome {
    let recogniser = language.recogniser();
    for (done, text) in words.iter().enumerate() {
        let word = Word::read(text, language.alphabet())?;
        let accepted = match language {
            Language::Device(Device::Grammar(grammar)) if words.len() == 1 => {
                let mut tell =
                    |done: usize| progress::count(done, word.len(), "symbols, the quickest first");
                Parser::new(grammar).accepts_with_progress(&word, &mut tell)?
            }
            _ => recogniser(&word)?,
        };
        progress::count(done + 1, words.len(), "words");
        writeln!(out, "{}", verdict_line(accepted, &word, language.alphabet()))?;
    }
    Ok(())
}

pub fn cyk(
    device: &Device,
    word: &str,
    as_json: bool,
    narrates: bool,
    out: &mut dyn Write,
) -> Outcome {
    let normalised = Normalised::new(&device.to_grammar()?, Style::default())?;
    let (grammar, is_converted) = (normalised.grammar(), normalised.conversion().is_some());
    let trace = Trace::of(grammar.clone(), Word::read(word, grammar.terminals())?)?;
    let n = trace.word().len();
    let entries = |cell: Cell| {
        trace.table().entries(cell).map(|variable| grammar.name(variable)).collect::<Vec<&str>>()
    };
    let rows = (1..=n).map(|length| {
        (0..=n - length)
            .map(|start| entries(Cell { start, end: start + length }))
            .collect::<Vec<_>>()
    });
    if as_json {
        write!(out, "{{\"accepted\":{},\"converted\":{is_converted},\"rows\":[", trace.accepts())?;
        for (at, row) in rows.enumerate() {
            write!(out, "{}{}", if at > 0 { "," } else { "" }, json!(row))?;
        }
        return Ok(writeln!(out, "]}}")?);
    }
    if is_converted {
        writeln!(out, "Converted to Chomsky normal form:\n{}", print_grammar(grammar))?;
    }
    for number in (0..=trace.last_step(Grain::Split)).take_while(|_| narrates) {
        writeln!(out, "{number}. {}", trace.sentence(trace.step(Grain::Split, number)))?;
    }
    let spell = |cell: &Vec<&str>| if cell.is_empty() { "∅".to_owned() } else { cell.join(",") };
    let widths = rows.clone().flatten().map(|cell| spell(&cell).chars().count());
    let width = widths
        .chain(trace.word().names().iter().map(|name| name.chars().count()))
        .max()
        .unwrap_or(0)
        + 2;
    let line = |cells: Vec<String>| {
        cells.iter().map(|cell| format!("{cell:width$}")).collect::<String>().trim_end().to_owned()
    };
    for (length, row) in rows.enumerate() {
        if length == 0 {
            writeln!(out, "length  {}", line(trace.word().names().to_vec()))?;
        }
        writeln!(out, "{:>6}  {}", length + 1, line(row.iter().map(spell).collect()))?;
    }
    Ok(writeln!(out, "{}", verdict_line(trace.accepts(), trace.word(), grammar.terminals()))?)
}

pub fn words(
    language: &Language,
    max_length: usize,
    as_json: bool,
    out: &mut dyn Write,
) -> Outcome {
    let mut listing = Listing::of(language)?;
    let mut words = Vec::new();
    for length in 0..=max_length {
        progress::count(length, max_length.saturating_add(1), "lengths");
        words.extend(listing.next_level(usize::MAX)?.words);
    }
    if as_json {
        return Ok(writeln!(out, "{}", serde_json::to_string(&words)?)?);
    }
    let alphabet = language.alphabet();
    Ok(words.iter().try_for_each(|names| {
        writeln!(out, "{}", Word::from_names(names, alphabet).print(alphabet))
    })?)
}

pub fn trees(
    device: &Device,
    word: &str,
    as_json: bool,
    listed: usize,
    out: &mut dyn Write,
) -> Outcome {
    let grammar = device.to_grammar()?;
    let parser = Parser::new(&grammar);
    let forest = Forest::new(&parser, &Word::read(word, grammar.terminals())?)?;
    if as_json {
        return Ok(writeln!(out, "{}", json!({ "count": forest.count().to_string() }))?);
    }
    writeln!(out, "{}", forest.count())?;
    for number in 0..listed {
        let Some(tree) = forest.tree(&BigUint::from(number))? else { break };
        writeln!(out, "{}", bracketed(&tree, &grammar))?;
    }
    Ok(())
}

pub fn pump(device: &Device, word: &str, as_json: bool, out: &mut dyn Write) -> Outcome {
    let given = device.to_grammar()?;
    let word = Word::read(word, given.terminals())?;
    let parts = divide(&given, &word)?
        .map(|division| division.parts(word.len()).map(|part| &word.names()[part]));
    match parts {
        Ok([u, v, w, x, y]) if as_json => {
            writeln!(out, "{}", json!({ "u": u, "v": v, "w": w, "x": x, "y": y }))?
        }
        Ok(parts) => {
            for (name, part) in Division::NAMES.iter().zip(parts) {
                writeln!(
                    out,
                    "{name} = {}",
                    Word::from_names(part, given.terminals()).print(given.terminals())
                )?;
            }
        }
        Err(no_repeat) if as_json => {
            let reason = no_repeat.reason();
            writeln!(
                out,
                "{}",
                json!({ "u": null, "v": null, "w": null, "x": null, "y": null, "reason": reason })
            )?;
        }
        Err(no_repeat) => writeln!(out, "no division: {}", no_repeat.reason())?,
    }
    Ok(())
}

/// `[S a [S ε] b]`.
fn bracketed(tree: &Tree, grammar: &Grammar) -> String {
    let mut text = String::new();
    let mut pending = vec![Some(Tree::ROOT)];
    while let Some(next) = pending.pop() {
        let Some(node) = next.map(|node| &tree.nodes()[node]) else {
            text.push(']');
            continue;
        };
        text += if node.children.is_empty() { " " } else { " [" };
        text += node.symbol.map_or("ε", |symbol| grammar.name(symbol));
        pending.extend((!node.children.is_empty()).then_some(None));
        pending.extend(node.children.iter().rev().copied().map(Some));
    }
    text.trim_start().to_owned()
}

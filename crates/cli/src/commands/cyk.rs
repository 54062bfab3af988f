//! `cflab cyk`: the CYK table of a word.
//!
//! The table of a long word is large, so its text is made and written a row at a time.

use crate::arguments::{Accept, CykOptions};
use crate::failure::Outcome;
use crate::input;
use crate::spelling::verdict_line;
use cflab_core::cyk::{Cell, Grain, Trace};
use cflab_core::normal_form::{Normalised, Style};
use cflab_core::notation::{Word, print_grammar};
use serde_json::json;
use std::io::Write;

/// The blanks after the widest cell.
const COLUMN_GAP: usize = 2;

pub fn run(options: &CykOptions, accept: Option<Accept>, out: &mut dyn Write) -> Outcome {
    let device = input::load_device(&options.file, accept)?;
    let normalised = Normalised::new(&device.to_grammar()?, Style::default())?;
    let grammar = normalised.grammar();
    let is_converted = normalised.conversion().is_some();
    let word = Word::read(&options.word, grammar.terminals())?;
    let trace = Trace::of(grammar.clone(), word)?;

    if options.json {
        write!(out, "{{\"accepted\":{},\"converted\":{is_converted},\"rows\":[", trace.accepts())?;
        write_json_rows(&trace, out)?;
        writeln!(out, "]}}")?;
        return Ok(());
    }
    if is_converted {
        writeln!(out, "Converted to Chomsky normal form:\n{}", print_grammar(grammar))?;
    }
    if options.steps {
        for number in 0..=trace.last_step(Grain::Split) {
            let step = trace.step(Grain::Split, number);
            writeln!(out, "{number}. {}", trace.sentence(step))?;
        }
    }
    write_table(&trace, out)?;
    writeln!(out, "{}", verdict_line(trace.accepts(), trace.word(), grammar.terminals()))?;
    Ok(())
}

/// The rows as JSON arrays with commas between them. The caller writes the brackets around them.
fn write_json_rows(trace: &Trace, out: &mut dyn Write) -> Outcome {
    for length in 1..=trace.word().len() {
        if length > 1 {
            write!(out, ",")?;
        }
        write!(out, "{}", json!(row(trace, length)))?;
    }
    Ok(())
}

/// The word, and under it a row for each length. The empty word has no table.
fn write_table(trace: &Trace, out: &mut dyn Write) -> Outcome {
    let symbols = trace.word().names();
    if symbols.is_empty() {
        return Ok(());
    }
    let width = column_width(trace);
    writeln!(out, "length  {}", in_columns(symbols, width))?;
    for length in 1..=symbols.len() {
        writeln!(out, "{length:>6}  {}", in_columns(&row_texts(trace, length), width))?;
    }
    Ok(())
}

/// For each part of the word that has this length, the names of the variables that derive it.
fn row(trace: &Trace, length: usize) -> Vec<Vec<&str>> {
    let mut cells = Vec::new();
    for start in 0..=trace.word().len() - length {
        let variables = trace.table().entries(Cell { start, end: start + length });
        cells.push(variables.map(|variable| trace.grammar().name(variable)).collect());
    }
    cells
}

fn row_texts(trace: &Trace, length: usize) -> Vec<String> {
    row(trace, length).iter().map(|variables| cell_text(variables)).collect()
}

fn cell_text(variables: &[&str]) -> String {
    if variables.is_empty() { "∅".to_owned() } else { variables.join(",") }
}

/// All columns have one width, which fits every symbol of the word and every cell.
fn column_width(trace: &Trace) -> usize {
    let mut widest = widest_of(trace.word().names());
    for length in 1..=trace.word().len() {
        widest = widest.max(widest_of(&row_texts(trace, length)));
    }
    widest + COLUMN_GAP
}

fn widest_of(texts: &[String]) -> usize {
    texts.iter().map(|text| text.chars().count()).max().unwrap_or(0)
}

fn in_columns(texts: &[String], width: usize) -> String {
    let line: String = texts.iter().map(|text| format!("{text:width$}")).collect();
    line.trim_end().to_owned()
}

//! `cflab parse`: parses a word with the table of one method.

use super::parsing::load_analysis;
use crate::arguments::{Accept, ParseOptions};
use crate::failure::Outcome;
use cflab_core::notation::Word;
use cflab_core::parsing::{Explanation, Parse, Table};
use std::io::Write;

pub fn run(options: &ParseOptions, accept: Option<Accept>, out: &mut dyn Write) -> Outcome {
    let analysis = load_analysis(&options.file, accept)?;
    let table = Table::new(&analysis, options.method)?;
    let alphabet = analysis.grammar().terminals();
    let word = Word::read(&options.word, alphabet)?;
    let Some(parse) = Parse::new(&table, &word)? else {
        return Err(conflict_message(&table).into());
    };
    if options.steps {
        for index in 0..parse.moves().len() {
            writeln!(out, "{}. {}", index + 1, parse.sentence(&table, index))?;
        }
    }
    match parse.rejection(&table) {
        None => writeln!(out, "accept {}", word.print(alphabet))?,
        Some(reason) => writeln!(out, "reject {} ({reason})", word.print(alphabet))?,
    }
    Ok(())
}

/// Why a table with conflicts parses nothing, by the example of its first conflict.
fn conflict_message(table: &Table) -> String {
    let first_conflict = Explanation::new(table, 0);
    let situation = first_conflict.situation(table);
    let explanation = first_conflict.sentence(table);
    format!("{} {situation} {explanation}", table.verdict_sentence())
}

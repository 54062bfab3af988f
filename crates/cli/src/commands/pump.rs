//! `cflab pump`: divides a word into u v w x y, as the pumping lemma does.

use crate::arguments::{Accept, PumpOptions};
use crate::failure::Outcome;
use crate::input;
use cflab_core::notation::Word;
use cflab_core::pumping::{Division, NoRepeat, divide};
use serde_json::json;
use std::io::Write;

pub fn run(options: &PumpOptions, accept: Option<Accept>, out: &mut dyn Write) -> Outcome {
    let device = input::load_device(&options.file, accept)?;
    let grammar = device.to_grammar()?;
    let alphabet = grammar.terminals();
    let word = Word::read(&options.word, alphabet)?;
    let division = match divide(&grammar, &word)? {
        Ok(division) => division,
        Err(no_repeat) => return write_no_division(no_repeat, options, out),
    };
    let parts = division.parts(word.len()).map(|range| &word.names()[range]);
    if options.json {
        let [u, v, w, x, y] = parts;
        writeln!(out, "{}", json!({ "u": u, "v": v, "w": w, "x": x, "y": y }))?;
    } else {
        for (name, part) in Division::NAMES.iter().zip(parts) {
            writeln!(out, "{name} = {}", Word::from_names(part, alphabet).print(alphabet))?;
        }
    }
    Ok(())
}

fn write_no_division(no_repeat: NoRepeat, options: &PumpOptions, out: &mut dyn Write) -> Outcome {
    let reason = no_repeat.reason();
    if options.json {
        let line =
            json!({ "u": null, "v": null, "w": null, "x": null, "y": null, "reason": reason });
        writeln!(out, "{line}")?;
    } else {
        writeln!(out, "no division: {reason}")?;
    }
    Ok(())
}

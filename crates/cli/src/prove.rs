//! `cflab prove`: a proof that a language is not context-free.

use crate::arguments::{Accept, ProveOptions};
use crate::failure::Outcome;
use crate::input;
use cflab_core::closure::Regular;
use cflab_core::pumping::{self, BlockWord, Letters, Obstacle, Restriction};
use serde_json::json;
use std::io::Write;

pub fn prove(options: &ProveOptions, accept: Option<Accept>, out: &mut dyn Write) -> Outcome {
    let (language, letters) = (input::language(&options.file, accept)?, Letters::default());
    let z = options
        .word
        .as_deref()
        .map(BlockWord::read)
        .transpose()
        .map_err(|error| format!("--word: {error}"))?;
    let within = match &options.intersect {
        Some(text) => {
            let text = &Restriction::with_raised_pluses(text);
            Some(Restriction::new(
                &input::value("--intersect", Regular::read(text, language.alphabet()))?,
                text,
            )?)
        }
        None => None,
    };
    let (result, word, text) = match pumping::prove(&language, z.as_ref(), within.as_ref()) {
        Ok(argument) => {
            let paragraphs: Vec<String> =
                argument.paragraphs(letters).iter().map(|own| own.text().to_string()).collect();
            let result = if argument.is_proof() { "proved" } else { "survives" };
            (result, Some(argument.z().clone()), paragraphs.join("\n"))
        }
        Err(obstacle) => {
            let tried =
                if let Obstacle::Undecided(tried) = &obstacle { Some(tried.clone()) } else { z };
            ("unknown", tried, obstacle.conclusion(letters).sentence().to_string())
        }
    };
    if options.json {
        let key = if result == "proved" { "proof" } else { "reason" };
        writeln!(
            out,
            "{}",
            json!({ "result": result, "word": word.map(|z| z.print("n")), key: text })
        )?;
    } else {
        writeln!(out, "{result}\n{text}")?;
    }
    Ok(())
}

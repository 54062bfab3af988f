//! `cflab compare`: marks a whole class's files against a reference.

use crate::arguments::{Accept, CompareOptions};
use crate::failure::{Failure, Outcome};
use crate::{input, progress};
use cflab_core::language::{Comparison, Departure, Equality, Language};
use cflab_core::notation::Word;
use cflab_core::search::Search;
use cflab_views::export::spreadsheet;
use serde_json::json;
use std::io::Write;

/// A shortest word in just one of the two.
struct Witness {
    names: Vec<String>,
    printed: String,
    /// `missing` from the file, or `extra` in it.
    kind: &'static str,
}

enum Finding {
    Differs(Witness),
    /// Up to the length that was asked for.
    Agrees,
    /// For this reason.
    Equal(String),
}

fn differing(
    departure: Departure,
    names: Vec<String>,
    reference: &Language,
    other: &Language,
) -> Finding {
    let (kind, owner) = match departure {
        Departure::Missing => ("missing", reference),
        Departure::Extra => ("extra", other),
    };
    let printed = Word::from_names(&names, owner.alphabet()).print(owner.alphabet());
    Finding::Differs(Witness { names, printed, kind })
}

fn find(
    reference: &Language,
    other: &Language,
    options: &CompareOptions,
) -> Result<Finding, Failure> {
    if options.prove
        && let Some(equality) = Equality::decide(other, reference)
    {
        return Ok(match equality.first_witness() {
            Some((departure, witness)) => differing(departure, witness.names()?, reference, other),
            None => Finding::Equal(equality.reason().to_string()),
        });
    }
    let mut search = Search::new(Comparison::new(other, reference)?);
    while search.goes_on(options.max_length) && search.first_witness().is_none() {
        search.advance();
    }
    if let Some(limit) = search.limit() {
        return Err(limit.clone().into());
    }
    Ok(search.first_witness().map_or(Finding::Agrees, |(departure, names)| {
        differing(departure, names.to_vec(), reference, other)
    }))
}

fn write_row(cells: [&str; 4], out: &mut dyn Write) -> Outcome {
    Ok(out.write_all(spreadsheet::csv(&[cells.map(str::to_owned).into()]).as_bytes())?)
}

/// A broken file gets its line like any other. It counts as unusable input only if no file could be
/// compared.
pub fn compare(options: &CompareOptions, accept: Option<Accept>, out: &mut dyn Write) -> Outcome {
    let reference = input::language(&options.reference, accept)?;
    if options.csv {
        write_row(["file", "result", "witness", "message"], out)?;
    }
    let mut failures = Vec::new();
    for (done, path) in options.file.iter().enumerate() {
        progress::count(done, options.file.len(), "files");
        let outcome =
            input::language(path, accept).and_then(|other| find(&reference, &other, options));
        let (result, word, message) = match &outcome {
            Ok(Finding::Differs(witness)) => (witness.kind, &*witness.printed, String::new()),
            Ok(Finding::Equal(reason)) => {
                ("agrees", "", format!("at every length: they are equal. {reason}"))
            }
            Ok(Finding::Agrees) => {
                ("agrees", "", format!("on all words up to length {}", options.max_length))
            }
            Err(failure) => (
                "error",
                "",
                failure.to_string().replace(&format!("{path}: "), "").replace('\n', " "),
            ),
        };
        if options.csv {
            write_row([path, result, word, &message], out)?;
        } else if options.json {
            let mut line = match &outcome {
                Ok(Finding::Differs(witness)) => {
                    json!({ "witness": witness.names, "result": result, "file": path })
                }
                Ok(_) => json!({ "witness": null, "result": result, "file": path }),
                Err(_) => json!({ "error": message, "result": result, "file": path }),
            };
            if options.prove {
                line["proved"] = matches!(outcome, Ok(Finding::Equal(_))).into();
            }
            writeln!(out, "{line}")?;
        } else {
            writeln!(out, "{path}: {result} {word}{message}")?;
        }
        failures.extend(outcome.err().map(|failure| failure.to_string()));
    }
    if failures.len() == options.file.len() { Err(failures.join("\n").into()) } else { Ok(()) }
}

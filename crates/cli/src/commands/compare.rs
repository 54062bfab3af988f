//! `cflab compare`: marks a whole class's files against a reference.

use crate::arguments::{Accept, CompareOptions};
use crate::failure::{Failure, Outcome};
use crate::{input, progress};
use cflab_core::language::{Comparison, Departure, Equality, Language};
use cflab_core::notation::Word;
use cflab_core::search::Search;
use cflab_views::export::spreadsheet;
use serde_json::{Value, json};
use std::io::Write;

/// How a file's language relates to the reference.
enum Finding {
    Differs(Witness),
    /// They agree up to the length that was asked for.
    Agrees,
    /// They are proved equal.
    Equal {
        reason: String,
    },
    /// The file could not be read or compared.
    Failed(Failure),
}

/// A shortest word in just one of the two languages.
struct Witness {
    departure: Departure,
    names: Vec<String>,
    printed: String,
}

/// A broken file gets its line like any other. The command fails only if no file could be compared.
pub fn run(options: &CompareOptions, accept: Option<Accept>, out: &mut dyn Write) -> Outcome {
    let reference = input::load_language(&options.reference, accept)?;
    if options.csv {
        write_csv_row(["file", "result", "witness", "message"], out)?;
    }
    let mut failures = Vec::new();
    for (done, path) in options.file.iter().enumerate() {
        progress::count(done, options.file.len(), "files");
        let finding = input::load_language(path, accept)
            .and_then(|candidate| compare(&reference, &candidate, options))
            .unwrap_or_else(Finding::Failed);
        write_finding(path, &finding, options, out)?;
        if let Finding::Failed(failure) = finding {
            failures.push(failure.to_string());
        }
    }
    if failures.len() == options.file.len() { Err(failures.join("\n").into()) } else { Ok(()) }
}

/// With `--prove`, equality is decided if that can be done. Otherwise the two are compared length
/// by length.
fn compare(
    reference: &Language,
    candidate: &Language,
    options: &CompareOptions,
) -> Result<Finding, Failure> {
    if options.prove
        && let Some(equality) = Equality::decide(candidate, reference)
    {
        let Some((departure, witness)) = equality.first_witness() else {
            return Ok(Finding::Equal { reason: equality.reason().to_string() });
        };
        return Ok(difference(departure, witness.names()?, reference, candidate));
    }
    let mut search = Search::new(Comparison::new(candidate, reference)?);
    while search.goes_on(options.max_length) && search.first_witness().is_none() {
        search.advance();
    }
    if let Some(limit) = search.limit() {
        return Err(limit.clone().into());
    }
    match search.first_witness() {
        Some((departure, names)) => Ok(difference(departure, names.to_vec(), reference, candidate)),
        None => Ok(Finding::Agrees),
    }
}

/// The finding that the two differ in the word with the symbols `names`. It is printed in the
/// alphabet of the language that has it.
fn difference(
    departure: Departure,
    names: Vec<String>,
    reference: &Language,
    candidate: &Language,
) -> Finding {
    let alphabet = match departure {
        Departure::Missing => reference.alphabet(),
        Departure::Extra => candidate.alphabet(),
    };
    let printed = Word::from_names(&names, alphabet).print(alphabet);
    Finding::Differs(Witness { departure, names, printed })
}

impl Finding {
    /// The one word that scripts look for.
    fn result(&self) -> &'static str {
        match self {
            Finding::Differs(Witness { departure: Departure::Missing, .. }) => "missing",
            Finding::Differs(Witness { departure: Departure::Extra, .. }) => "extra",
            Finding::Agrees | Finding::Equal { .. } => "agrees",
            Finding::Failed(_) => "error",
        }
    }

    /// What follows the result, on one line. A difference has its witness instead.
    fn message(&self, path: &str, max_length: usize) -> String {
        match self {
            Finding::Differs(_) => String::new(),
            Finding::Agrees => format!("on all words up to length {max_length}"),
            Finding::Equal { reason } => format!("at every length: they are equal. {reason}"),
            // The line names the file already.
            Finding::Failed(failure) => {
                failure.to_string().replace(&format!("{path}: "), "").replace('\n', " ")
            }
        }
    }
}

fn write_finding(
    path: &str,
    finding: &Finding,
    options: &CompareOptions,
    out: &mut dyn Write,
) -> Outcome {
    let result = finding.result();
    let message = finding.message(path, options.max_length);
    let witness = match finding {
        Finding::Differs(witness) => witness.printed.as_str(),
        _ => "",
    };
    if options.csv {
        write_csv_row([path, result, witness, &message], out)?;
    } else if options.json {
        writeln!(out, "{}", finding_json(path, finding, options))?;
    } else {
        writeln!(out, "{path}: {result} {witness}{message}")?;
    }
    Ok(())
}

fn finding_json(path: &str, finding: &Finding, options: &CompareOptions) -> Value {
    let mut object = match finding {
        Finding::Differs(witness) => json!({ "witness": witness.names }),
        Finding::Agrees | Finding::Equal { .. } => json!({ "witness": null }),
        Finding::Failed(_) => json!({ "error": finding.message(path, options.max_length) }),
    };
    object["result"] = finding.result().into();
    object["file"] = path.into();
    if options.prove {
        object["proved"] = matches!(finding, Finding::Equal { .. }).into();
    }
    object
}

fn write_csv_row(cells: [&str; 4], out: &mut dyn Write) -> Outcome {
    let row = cells.map(str::to_owned).to_vec();
    out.write_all(spreadsheet::csv(&[row]).as_bytes())?;
    Ok(())
}

//! `cflab parsing` and `cflab parse`: the classes that a grammar is in, and a parse by one of them.

use crate::failure::Outcome;
use crate::progress;
use crate::queries::json_name;
use cflab_core::Device;
use cflab_core::grammar::Variable;
use cflab_core::notation::Word;
use cflab_core::parsing::{Analysis, Classes, Explanation, Method, Parse, SetKind, Table};
use serde_json::{Map, Value, json};
use std::io::Write;

fn analyse(device: &Device) -> Result<Analysis, cflab_core::Limit> {
    let analysis = Analysis::new(&device.to_grammar()?)?;
    analysis.useless().inspect(|(sentence, _)| progress::warn(&format!("warning: {sentence}")));
    Ok(analysis)
}

/// The terminals by name, sorted; the end marker is the empty name.
fn members(analysis: &Analysis, kind: SetKind, variable: Variable) -> Vec<&str> {
    let columns = analysis.set(kind, variable).iter().filter(|&column| column != analysis.empty());
    let mut names: Vec<&str> =
        columns.map(|own| if own == analysis.end() { "" } else { analysis.name(own) }).collect();
    names.sort_unstable();
    names
}

pub fn classes(device: &Device, as_json: bool, out: &mut dyn Write) -> Outcome {
    let analysis = analyse(device)?;
    let (grammar, classes) = (analysis.grammar(), Classes::new(&analysis));
    let [lr0, lr1] = [Method::Lr0, Method::Lr1].map(|method| {
        let table = Table::new(&analysis, method)
            .inspect_err(|limit| progress::warn(&format!("warning: {}: {limit}", method.name())));
        table.ok().map(|table| table.rows().len())
    });
    if as_json {
        let sets = |kind: SetKind| -> Map<String, Value> {
            let set = |variable: Variable| {
                (json_name(grammar, variable), members(&analysis, kind, variable).into())
            };
            grammar.used_variables().into_iter().map(set).collect()
        };
        let mut whole = json!({ "first": sets(SetKind::First), "follow": sets(SetKind::Follow) });
        Method::ALL
            .into_iter()
            .for_each(|method| whole[method.key()] = classes.has(method).ok().into());
        whole["states"] = json!({ "lr0": lr0, "lr1": lr1 });
        return Ok(writeln!(out, "{whole}")?);
    }
    for kind in [SetKind::First, SetKind::Follow] {
        for variable in grammar.used_variables() {
            let names: Vec<&str> =
                analysis.set(kind, variable).iter().map(|column| analysis.name(column)).collect();
            writeln!(out, "{} = {{{}}}", analysis.set_name(kind, variable), names.join(", "))?;
        }
    }
    for method in Method::ALL {
        let verdict = classes.has(method).map_or("unknown", |has| if has { "yes" } else { "no" });
        let states = [(Method::Lr0, lr0), (Method::Lr1, lr1)]
            .into_iter()
            .find(|own| own.0 == method)
            .and_then(|own| own.1);
        writeln!(
            out,
            "{}: {verdict}{}",
            method.name(),
            states.map(|count| format!(", {count} states")).unwrap_or_default()
        )?;
    }
    Ok(())
}

pub fn parse(
    device: &Device,
    word: &str,
    method: Method,
    narrates: bool,
    out: &mut dyn Write,
) -> Outcome {
    let analysis = analyse(device)?;
    let (table, alphabet) = (Table::new(&analysis, method)?, analysis.grammar().terminals());
    let word = Word::read(word, alphabet)?;
    let Some(parse) = Parse::new(&table, &word)? else {
        let first = Explanation::new(&table, 0);
        return Err(format!(
            "{} {} {}",
            table.verdict_sentence(),
            first.situation(&table),
            first.sentence(&table)
        )
        .into());
    };
    for number in (0..parse.moves().len()).filter(|_| narrates) {
        writeln!(out, "{}. {}", number + 1, parse.sentence(&table, number))?;
    }
    match parse.rejection(&table) {
        None => writeln!(out, "accept {}", word.print(alphabet))?,
        Some(reason) => writeln!(out, "reject {} ({reason})", word.print(alphabet))?,
    }
    Ok(())
}

//! The commands that print the input in another shape.

use crate::arguments::{ConvertOptions, Target};
use crate::failure::Outcome;
use crate::progress;
use cflab_core::Device;
use cflab_core::construction::{
    Construction, GrammarToPda, PdaToGrammar, grammar_to_pda, pda_to_grammar,
};
use cflab_core::grammar::Grammar;
use cflab_core::normal_form::Conversion;
use cflab_core::notation::{print_grammar, write_jflap};
use cflab_core::text::Text;
use std::io::Write;

pub fn convert(device: &Device, options: &ConvertOptions, out: &mut dyn Write) -> Outcome {
    if options.style.is_some() && !matches!(options.to, Target::Cnf | Target::Gnf)
        || options.passes.is_some() && options.to != Target::Cnf
    {
        return Err("--style goes with --to cnf or gnf, and --passes with --to cnf.".into());
    }
    let shape = match (options.bottom_up, options.three_states) {
        (true, _) => GrammarToPda::BottomUp,
        (_, true) => GrammarToPda::ThreeStates,
        _ => GrammarToPda::OneState,
    };
    let names = if options.short_names { PdaToGrammar::ShortNames } else { PdaToGrammar::Triples };
    match (options.to, device) {
        (Target::Cnf | Target::Gnf, Device::Grammar(grammar)) => normal_form(grammar, options, out),
        (Target::Cnf | Target::Gnf, Device::Pda(pda)) => {
            normal_form(&pda_to_grammar(pda, names)?.result().to_grammar()?, options, out)
        }
        (Target::Pda, Device::Grammar(grammar)) => {
            construction(&grammar_to_pda(grammar, shape)?, options.steps, out)
        }
        (Target::Grammar, Device::Pda(pda)) => {
            construction(&pda_to_grammar(pda, names)?, options.steps, out)
        }
        (Target::Pda | Target::Grammar, _) => Ok(write!(out, "{}", device.print())?),
        (Target::Jff, _) => {
            let file = write_jflap(device)?;
            file.notes
                .iter()
                .for_each(|note| progress::warn(&format!("{}: warning: {note}", options.file)));
            Ok(write!(out, "{}", file.xml)?)
        }
    }
}

/// As a comment, so that the whole output still reads as the result.
fn comment(text: &str, out: &mut dyn Write) -> Outcome {
    Ok(writeln!(
        out,
        "# {}",
        text.replace(|c: char| c.is_control() || c == '\u{2028}' || c == '\u{2029}', " ")
            .replace('\\', "\\\\")
    )?)
}

fn narrate(step: usize, sentence: &Text, out: &mut dyn Write) -> Outcome {
    comment(&format!("{step}. {sentence}"), out)
}

pub fn construction(construction: &Construction, narrates: bool, out: &mut dyn Write) -> Outcome {
    for step in (0..=construction.last_step()).take_while(|_| narrates) {
        narrate(step, &construction.sentence(step), out)?;
    }
    Ok(write!(out, "{}", construction.result().print())?)
}

fn normal_form(grammar: &Grammar, options: &ConvertOptions, out: &mut dyn Write) -> Outcome {
    let mut convention = options.style.unwrap_or_default().convention();
    convention.passes = options.passes.clone().unwrap_or(convention.passes);
    let warn = |warning: &str| progress::warn(&format!("{}: warning: {warning}", options.file));
    let conversion = match options.to {
        Target::Gnf => Conversion::greibach(grammar, &convention)?,
        _ if options.style.is_some() || options.passes.is_some() => {
            Conversion::chomsky(grammar, &convention)
                .map_err(|limit| format!("{limit} Try --style compact."))?
        }
        _ => Conversion::chomsky_or_compact(grammar, &convention)?.0,
    };
    conversion
        .obstacles()
        .iter()
        .for_each(|obstacle| warn(&format!("The result is not in the form. {obstacle}")));
    if conversion.drops_empty_word() {
        warn("This style drops the empty word from the language.");
    }
    for step in (0..=conversion.last_step()).take_while(|_| options.steps) {
        narrate(step, &conversion.sentence(step), out)?;
        let ends_pass = conversion
            .stage_of(step)
            .is_some_and(|stage| stage.steps.end == step + 1 && stage.steps.len() > 1);
        if ends_pass {
            print_grammar(&conversion.grammar_after(step))
                .lines()
                .try_for_each(|line| comment(&format!("    {line}"), out))?;
        }
    }
    Ok(write!(out, "{}", print_grammar(conversion.result()))?)
}

//! `cflab convert`: an equivalent grammar, PDA or JFLAP file.

use crate::arguments::{Accept, ConvertOptions, Target};
use crate::failure::{Failure, Outcome};
use crate::{input, progress};
use cflab_core::Device;
use cflab_core::construction::{
    Construction, GrammarToPda, PdaToGrammar, grammar_to_pda, pda_to_grammar,
};
use cflab_core::grammar::Grammar;
use cflab_core::normal_form::Conversion;
use cflab_core::notation::{print_grammar, write_jflap};
use std::io::Write;

const LINE_SEPARATOR: char = '\u{2028}';
const PARAGRAPH_SEPARATOR: char = '\u{2029}';

pub fn run(options: &ConvertOptions, accept: Option<Accept>, out: &mut dyn Write) -> Outcome {
    let device = input::load_device(&options.file, accept)?;
    let has_stray_style =
        options.style.is_some() && !matches!(options.to, Target::Cnf | Target::Gnf);
    let has_stray_passes = options.passes.is_some() && options.to != Target::Cnf;
    if has_stray_style || has_stray_passes {
        return Err("--style goes with --to cnf or gnf, and --passes with --to cnf.".into());
    }
    match (&device, options.to) {
        (Device::Grammar(grammar), Target::Cnf | Target::Gnf) => {
            write_normal_form(grammar, options, out)?;
        }
        (Device::Pda(pda), Target::Cnf | Target::Gnf) => {
            let construction = pda_to_grammar(pda, variable_names(options))?;
            write_normal_form(&construction.result().to_grammar()?, options, out)?;
        }
        (Device::Grammar(grammar), Target::Pda) => {
            write_construction(&grammar_to_pda(grammar, pda_shape(options))?, options, out)?;
        }
        (Device::Pda(pda), Target::Grammar) => {
            write_construction(&pda_to_grammar(pda, variable_names(options))?, options, out)?;
        }
        // It is of the wanted kind already.
        (_, Target::Pda | Target::Grammar) => write!(out, "{}", device.print())?,
        (_, Target::Jff) => {
            let file = write_jflap(&device)?;
            for note in &file.notes {
                warn(&options.file, note);
            }
            write!(out, "{}", file.xml)?;
        }
    }
    Ok(())
}

fn pda_shape(options: &ConvertOptions) -> GrammarToPda {
    if options.bottom_up {
        GrammarToPda::BottomUp
    } else if options.three_states {
        GrammarToPda::ThreeStates
    } else {
        GrammarToPda::OneState
    }
}

fn variable_names(options: &ConvertOptions) -> PdaToGrammar {
    if options.short_names { PdaToGrammar::ShortNames } else { PdaToGrammar::Triples }
}

fn write_construction(
    construction: &Construction,
    options: &ConvertOptions,
    out: &mut dyn Write,
) -> Outcome {
    if options.steps {
        write_construction_steps(construction, out)?;
    }
    write!(out, "{}", construction.result().print())?;
    Ok(())
}

pub(super) fn write_construction_steps(
    construction: &Construction,
    out: &mut dyn Write,
) -> Outcome {
    for step in 0..=construction.last_step() {
        write_comment(&format!("{step}. {}", construction.sentence(step)), out)?;
    }
    Ok(())
}

fn write_normal_form(grammar: &Grammar, options: &ConvertOptions, out: &mut dyn Write) -> Outcome {
    let conversion = normalise(grammar, options)?;
    for obstacle in conversion.obstacles().iter() {
        warn(&options.file, &format!("The result is not in the form. {obstacle}"));
    }
    if conversion.drops_empty_word() {
        warn(&options.file, "This style drops the empty word from the language.");
    }
    if options.steps {
        write_conversion_steps(&conversion, out)?;
    }
    write!(out, "{}", print_grammar(conversion.result()))?;
    Ok(())
}

/// Converts to the normal form that `--to` names. If the usual conversion to CNF exceeds a limit,
/// the style `compact` is used instead, unless the user has chosen a style or passes.
fn normalise(grammar: &Grammar, options: &ConvertOptions) -> Result<Conversion, Failure> {
    let mut convention = options.style.unwrap_or_default().convention();
    if let Some(passes) = &options.passes {
        convention.passes = passes.clone();
    }
    if options.to == Target::Gnf {
        Ok(Conversion::greibach(grammar, &convention)?)
    } else if options.style.is_some() || options.passes.is_some() {
        Conversion::chomsky(grammar, &convention)
            .map_err(|limit| format!("{limit} Try --style compact.").into())
    } else {
        let (conversion, _is_compact) = Conversion::chomsky_or_compact(grammar, &convention)?;
        Ok(conversion)
    }
}

/// The sentence of each step, and the grammar after each pass of more than one step.
fn write_conversion_steps(conversion: &Conversion, out: &mut dyn Write) -> Outcome {
    for step in 0..=conversion.last_step() {
        write_comment(&format!("{step}. {}", conversion.sentence(step)), out)?;
        if let Some(stage) = conversion.stage_of(step)
            && stage.steps.end == step + 1
            && stage.steps.len() > 1
        {
            for line in print_grammar(&conversion.grammar_after(step)).lines() {
                write_comment(&format!("    {line}"), out)?;
            }
        }
    }
    Ok(())
}

/// Steps are comments, so that the whole output still reads as the result. Nothing in the text may
/// end the comment's line.
fn write_comment(text: &str, out: &mut dyn Write) -> Outcome {
    let may_end_line = |c: char| c.is_control() || c == LINE_SEPARATOR || c == PARAGRAPH_SEPARATOR;
    let one_line = text.replace(may_end_line, " ");
    writeln!(out, "# {}", one_line.replace('\\', "\\\\"))?;
    Ok(())
}

fn warn(path: &str, warning: &str) {
    progress::warn(&format!("{path}: warning: {warning}"));
}

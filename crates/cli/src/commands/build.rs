//! `cflab build`: a grammar or PDA for the result of a closure construction.

use super::convert::write_construction_steps;
use crate::arguments::{Accept, BuildOptions, Operation};
use crate::failure::{Failure, Outcome};
use crate::{input, progress};
use cflab_core::Device;
use cflab_core::closure::{self, Homomorphism, Regular};
use cflab_core::construction::Construction;
use std::io::Write;

pub fn run(options: &BuildOptions, accept: Option<Accept>, out: &mut dyn Write) -> Outcome {
    let construction = construct(&options.operation, accept)?;
    if options.steps {
        write_construction_steps(&construction, out)?;
    }
    write!(out, "{}", construction.result().print())?;
    Ok(())
}

fn construct(operation: &Operation, accept: Option<Accept>) -> Result<Construction, Failure> {
    let load = |path: &str| input::load_device(path, accept);
    let construction = match operation {
        Operation::Union { a, b } => closure::union(&load(a)?, &load(b)?)?,
        Operation::Concat { a, b } => closure::concatenation(&load(a)?, &load(b)?)?,
        Operation::Star { a } => closure::star(&load(a)?)?,
        Operation::Reverse { a } => closure::reversal(&load(a)?)?,
        Operation::Intersect { a, regex } => {
            let operand = load(a)?;
            closure::intersection(&operand, &read_regular(regex, &operand)?)?
        }
        Operation::Quotient { a, regex } => {
            let operand = load(a)?;
            closure::quotient(&operand, &read_regular(regex, &operand)?)?
        }
        Operation::Map { a, map } => {
            let operand = load(a)?;
            let homomorphism = read_homomorphism(map)?;
            warn_of_foreign_symbols(homomorphism.symbols(), &operand);
            closure::image(&operand, &homomorphism)?
        }
        Operation::Unmap { a, map } => closure::preimage(&load(a)?, &read_homomorphism(map)?)?,
        Operation::Substitute { a, languages } => substitute(a, languages, accept)?,
    };
    Ok(construction)
}

/// Each of the `assignments` has the form `TERMINAL=FILE`.
fn substitute(
    operand_path: &str,
    assignments: &[String],
    accept: Option<Accept>,
) -> Result<Construction, Failure> {
    let mut terminals = Vec::new();
    let mut devices = Vec::new();
    for assignment in assignments {
        // The last `=` divides, so that the terminal may be `=` itself.
        let Some((terminal, path)) = assignment.rsplit_once('=') else {
            return Err(format!("“{assignment}” is not of the form TERMINAL=FILE.").into());
        };
        terminals.push(terminal);
        devices.push(input::load_device(path, accept)?);
    }
    let operand = input::load_device(operand_path, accept)?;
    warn_of_foreign_symbols(terminals.iter().copied(), &operand);
    let languages: Vec<(&str, &Device)> = terminals.into_iter().zip(&devices).collect();
    Ok(closure::substitution(&operand, &languages)?)
}

/// `argument` is a regular expression, or `@` and the path of a file.
fn read_regular(argument: &str, operand: &Device) -> Result<Regular, Failure> {
    if let Some(path) = argument.strip_prefix('@')
        && !path.is_empty()
    {
        let text = input::load_text(path)?;
        input::value_of(path, Regular::read(&text, operand.alphabet()))
    } else {
        input::value_of("REGEX", Regular::read(argument, operand.alphabet()))
    }
}

fn read_homomorphism(argument: &str) -> Result<Homomorphism, Failure> {
    input::value_of("MAP", Homomorphism::read(argument))
}

fn warn_of_foreign_symbols<'a>(symbols: impl Iterator<Item = &'a str>, operand: &Device) {
    for symbol in symbols {
        if !operand.alphabet().contains(symbol) {
            progress::warn(&format!("warning: “{symbol}” is not a symbol of the operand."));
        }
    }
}

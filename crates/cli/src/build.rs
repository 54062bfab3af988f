//! `cflab build`: reads the operands of a closure construction.

use crate::arguments::Operation;
use crate::failure::Failure;
use crate::input;
use crate::progress;
use cflab_core::Device;
use cflab_core::closure::{self, Homomorphism, Regular};
use cflab_core::construction::Construction;

fn regular(written: &str, operand: &Device) -> Result<Regular, Failure> {
    match written.strip_prefix('@').filter(|path| !path.is_empty()) {
        Some(path) => input::value(path, Regular::read(&input::text(path)?, operand.alphabet())),
        None => input::value("REGEX", Regular::read(written, operand.alphabet())),
    }
}

fn warn_of_strangers<'a>(symbols: impl Iterator<Item = &'a str>, operand: &Device) {
    symbols.filter(|symbol| !operand.alphabet().contains(symbol)).for_each(|symbol| {
        progress::warn(&format!("warning: “{symbol}” is not a symbol of the operand."))
    });
}

pub fn build(
    operation: &Operation,
    load: impl Fn(&str) -> Result<Device, Failure>,
) -> Result<Construction, Failure> {
    let homomorphism = |written: &str| input::value("MAP", Homomorphism::read(written));
    Ok(match operation {
        Operation::Union { a, b } => closure::union(&load(a)?, &load(b)?),
        Operation::Concat { a, b } => closure::concatenation(&load(a)?, &load(b)?),
        Operation::Star { a } => closure::star(&load(a)?),
        Operation::Reverse { a } => closure::reversal(&load(a)?),
        Operation::Intersect { a, regex } | Operation::Quotient { a, regex } => {
            let operand = load(a)?;
            let construct = if matches!(operation, Operation::Intersect { .. }) {
                closure::intersection
            } else {
                closure::quotient
            };
            construct(&operand, &regular(regex, &operand)?)
        }
        Operation::Map { a, map } => {
            let (operand, homomorphism) = (load(a)?, homomorphism(map)?);
            warn_of_strangers(homomorphism.symbols(), &operand);
            closure::image(&operand, &homomorphism)
        }
        Operation::Unmap { a, map } => closure::preimage(&load(a)?, &homomorphism(map)?),
        Operation::Substitute { a, languages } => {
            let mut loaded = Vec::new();
            for entry in languages {
                let (terminal, path) = entry
                    .rsplit_once('=')
                    .ok_or_else(|| format!("“{entry}” is not of the form TERMINAL=FILE."))?;
                loaded.push((terminal, load(path)?));
            }
            let operand = load(a)?;
            warn_of_strangers(loaded.iter().map(|entry| entry.0), &operand);
            closure::substitution(
                &operand,
                &loaded.iter().map(|(terminal, device)| (*terminal, device)).collect::<Vec<_>>(),
            )
        }
    }?)
}

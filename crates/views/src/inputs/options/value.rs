//! How the value of an option is read from a link and written to one.

use cflab_core::normal_form::{Pass, Style};
use cflab_core::practice::Demand;
use std::num::{IntErrorKind, ParseIntError};
use strum::{EnumMessage, VariantArray};

/// The longest list of passes that a link may ask for.
const MOST_PASSES: usize = 20;
/// Either may stand between the names of a list. `write` uses hyphens.
const NAME_SEPARATORS: [char; 2] = ['-', ','];

/// What a value that cannot be read should have been, to follow the words “It takes”.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{0}")]
pub struct Expected(pub String);

impl Expected {
    pub fn one_of<'a>(keys: impl IntoIterator<Item = &'a str>) -> Expected {
        let keys: Vec<&str> = keys.into_iter().collect();
        Expected(format!("one of {}", keys.join(", ")))
    }
}

/// The type of an option, with its spelling in links. `read` takes whatever `write` gives.
pub trait Value: Sized {
    fn read(text: &str) -> Result<Self, Expected>;
    fn write(&self) -> String;
}

/// An enum that a menu offers. Its variants' names are their keys, and their `strum` messages the
/// menu's words.
pub trait Choice:
    Copy + Default + PartialEq + VariantArray + EnumMessage + Into<&'static str>
{
    fn label(self) -> &'static str {
        self.get_message().unwrap_or_default()
    }

    /// Empty if it has none.
    fn hint(self) -> &'static str {
        // For a variant without a detailed message, `strum` gives the plain one again.
        match self.get_detailed_message() {
            Some(hint) if hint != self.label() => hint,
            _ => "",
        }
    }
}

impl<C: Choice> Value for C {
    fn read(text: &str) -> Result<C, Expected> {
        if text.is_empty() {
            return Ok(C::default());
        }
        let found = C::VARIANTS.iter().copied().find(|&choice| choice.into() == text);
        found.ok_or_else(|| Expected::one_of(C::VARIANTS.iter().map(|&choice| choice.into())))
    }

    fn write(&self) -> String {
        (*self).into().to_owned()
    }
}

impl<T: Value> Value for Option<T> {
    fn read(text: &str) -> Result<Option<T>, Expected> {
        if text.trim().is_empty() { Ok(None) } else { T::read(text).map(Some) }
    }

    fn write(&self) -> String {
        self.as_ref().map(T::write).unwrap_or_default()
    }
}

impl Value for bool {
    /// A key without a value switches it on, as in `&present`.
    fn read(text: &str) -> Result<bool, Expected> {
        match text {
            "" | "1" | "true" | "yes" | "on" => Ok(true),
            "0" | "false" | "no" | "off" => Ok(false),
            _ => Err(Expected("1 or 0".to_owned())),
        }
    }

    fn write(&self) -> String {
        u8::from(*self).to_string()
    }
}

impl Value for u32 {
    fn read(text: &str) -> Result<u32, Expected> {
        text.trim().parse().map_err(|error: ParseIntError| match error.kind() {
            IntErrorKind::PosOverflow => Expected("a smaller number".to_owned()),
            _ => Expected("a whole number".to_owned()),
        })
    }

    fn write(&self) -> String {
        self.to_string()
    }
}

impl Value for usize {
    /// By way of `u32`, so that a link means the same in the page, where `usize` has 32 bits.
    fn read(text: &str) -> Result<usize, Expected> {
        Ok(u32::read(text)? as usize)
    }

    fn write(&self) -> String {
        self.to_string()
    }
}

impl Value for String {
    fn read(text: &str) -> Result<String, Expected> {
        Ok(text.to_owned())
    }

    fn write(&self) -> String {
        self.clone()
    }
}

/// Written like `3-0-7`.
impl Value for Vec<usize> {
    fn read(text: &str) -> Result<Vec<usize>, Expected> {
        let numbers: Result<Vec<usize>, Expected> =
            text.split_terminator('-').map(usize::read).collect();
        numbers.map_err(|_| Expected("whole numbers with hyphens between them".to_owned()))
    }

    fn write(&self) -> String {
        self.iter().map(usize::write).collect::<Vec<_>>().join("-")
    }
}

impl Value for Style {
    fn read(text: &str) -> Result<Style, Expected> {
        if text.is_empty() {
            return Ok(Style::default());
        }
        Style::from_key(text)
            .ok_or_else(|| Expected::one_of(Style::ALL.iter().map(|style| style.key())))
    }

    fn write(&self) -> String {
        self.key().to_owned()
    }
}

/// Written like `start-empty-unit`, or as `none`.
impl Value for Vec<Pass> {
    fn read(text: &str) -> Result<Vec<Pass>, Expected> {
        if text == "none" {
            return Ok(Vec::new());
        }
        let passes: Option<Vec<Pass>> =
            text.split_terminator(NAME_SEPARATORS).map(Pass::from_key).collect();
        match passes {
            Some(passes) if passes.len() <= MOST_PASSES => Ok(passes),
            _ => Err(Expected(format!(
                "none, or up to {MOST_PASSES} of {}, with hyphens between them",
                Pass::CHOMSKY.map(Pass::key).join(", ")
            ))),
        }
    }

    fn write(&self) -> String {
        if self.is_empty() {
            "none".to_owned()
        } else {
            self.iter().map(|pass| pass.key()).collect::<Vec<_>>().join("-")
        }
    }
}

/// Written like `cnf-unambiguous`.
impl Value for Vec<Demand> {
    fn read(text: &str) -> Result<Vec<Demand>, Expected> {
        let named: Option<Vec<Demand>> =
            text.split_terminator(NAME_SEPARATORS).map(Demand::from_key).collect();
        let named =
            named.ok_or_else(|| Expected::one_of(Demand::ALL.iter().map(|demand| demand.key())))?;
        // Each comes once and in the usual order, however the link lists them.
        Ok(Demand::ALL.iter().copied().filter(|demand| named.contains(demand)).collect())
    }

    fn write(&self) -> String {
        self.iter().map(|demand| demand.key()).collect::<Vec<_>>().join("-")
    }
}

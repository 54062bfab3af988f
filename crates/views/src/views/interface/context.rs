//! What every view reads: the shared options, and the grammar, machine and word that the texts
//! hold.

use crate::cache::{Cache, Kept};
use crate::frame::interaction::Target;
use crate::frame::refusal::Refusal;
use crate::inputs::settings::{FirstOperand, Settings};
use crate::inputs::texts::{TextKey, Texts};
use cflab_core::Device;
use cflab_core::closure::{Homomorphism, Regular};
use cflab_core::grammar::Grammar;
use cflab_core::language::Language;
use cflab_core::names::Names;
use cflab_core::normal_form::Normalised;
use cflab_core::notation::{Reading, Word, read_device, read_grammar, read_pda};
use cflab_core::pda::Pda;
use cflab_core::text::Phase;
use cflab_core::tree::Parser;

/// All that a view makes a frame from, besides its own options.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub texts: &'a Texts,
    pub settings: &'a Settings,
    /// What the pointer or the focus is on.
    pub target: Option<Target>,
    pub cache: &'a Cache,
}

/// The cached result of reading a text: its messages, and its value if it has one. The value is
/// `Kept` too, so that it can be the cache key of what is made from it.
pub type KeptReading<T> = Kept<Reading<Kept<T>>>;

/// The value of a reading, or a refusal with its first error. `name` is like “The grammar”.
pub fn value_of<T>(reading: &KeptReading<T>, name: &str) -> Result<Kept<T>, Refusal> {
    if let Some(value) = &reading.value {
        return Ok(value.clone());
    }
    let first_error = reading.report.diagnostics.first().map(ToString::to_string);
    Err(Refusal::new(format!("{name} cannot be read. {}", first_error.unwrap_or_default())))
}

impl<'a> Context<'a> {
    pub fn text(&self, key: TextKey) -> &'a str {
        self.texts.text(key)
    }

    /// The step that the user asks for, but at most the last of a trace with these phases.
    pub fn long_step(&self, phases: &[Phase]) -> u64 {
        self.settings.step.within(phases.iter().map(|phase| phase.steps).sum())
    }

    /// The same as a `usize`, which is enough for a trace that holds its steps in memory.
    pub fn step(&self, phases: &[Phase]) -> usize {
        self.long_step(phases) as usize
    }

    pub fn grammar_reading(&self, key: TextKey) -> KeptReading<Grammar> {
        self.cache.keep(self.text(key).to_owned(), |text| read_grammar(text).map(Kept::new))
    }

    pub fn pda_reading(&self, key: TextKey) -> KeptReading<Pda> {
        self.cache.keep(self.text(key).to_owned(), |text| read_pda(text).map(Kept::new))
    }

    pub fn device_reading(&self, key: TextKey) -> KeptReading<Device> {
        self.cache.keep(self.text(key).to_owned(), |text| read_device(text).map(Kept::new))
    }

    pub fn language_reading(&self, text: &str) -> KeptReading<Language> {
        self.cache.keep(text.to_owned(), |text| Language::read(text).map(Kept::new))
    }

    pub fn homomorphism_reading(&self) -> KeptReading<Homomorphism> {
        let text = self.text(TextKey::Homomorphism).to_owned();
        self.cache.keep(text, |text| Homomorphism::read(text).map(Kept::new))
    }

    /// Reads the user's regular language. It may use the terminals of `operand`, even those whose
    /// names have several characters.
    pub fn regular_reading(&self, operand: Option<Kept<Device>>) -> KeptReading<Regular> {
        let text = self.text(TextKey::Regular).to_owned();
        self.cache.keep((text, operand), |(text, operand)| {
            let no_symbols = Names::default();
            let alphabet = operand.as_deref().map_or(&no_symbols, Device::alphabet);
            Regular::read(text, alphabet).map(Kept::new)
        })
    }

    pub fn grammar(&self) -> Result<Kept<Grammar>, Refusal> {
        value_of(&self.grammar_reading(TextKey::Grammar), "The grammar")
    }

    pub fn pda(&self) -> Result<Kept<Pda>, Refusal> {
        value_of(&self.pda_reading(TextKey::Machine), "The automaton")
    }

    pub fn language(&self) -> Result<Kept<Language>, Refusal> {
        value_of(&self.language_reading(self.text(TextKey::Language)), "The language")
    }

    /// The current grammar or machine, whichever is chosen as the first operand.
    pub fn first_device(&self) -> Result<Kept<Device>, Refusal> {
        Ok(if self.settings.first == FirstOperand::Pda {
            self.cache.keep(self.pda()?, |pda| Device::Pda(Pda::clone(pda)))
        } else {
            self.cache.keep(self.grammar()?, |grammar| Device::Grammar(Grammar::clone(grammar)))
        })
    }

    /// The same, or the language in set notation if that is chosen.
    pub fn first_language(&self) -> Result<Kept<Language>, Refusal> {
        if self.settings.first == FirstOperand::Set {
            return self.language();
        }
        let device = self.first_device()?;
        Ok(self.cache.keep(device, |device| Language::Device(Device::clone(device))))
    }

    /// The parser of the user's grammar.
    pub fn parser(&self) -> Result<Kept<Parser>, Refusal> {
        Ok(self.cache.keep(self.grammar()?, |grammar| Parser::new(grammar)))
    }

    /// `None` unless the language is given by a grammar.
    pub fn parser_of(&self, language: &Kept<Language>) -> Option<Kept<Parser>> {
        let parser = self.cache.try_keep(language.clone(), |language| match &**language {
            Language::Device(Device::Grammar(grammar)) => Ok(Parser::new(grammar)),
            _ => Err(()),
        });
        parser.ok()
    }

    /// The grammar in Chomsky normal form, by the chosen style.
    pub fn normalised(&self) -> Result<Kept<Normalised>, Refusal> {
        let key = (self.grammar()?, self.settings.style);
        Ok(self.cache.try_keep(key, |(grammar, style)| Normalised::new(grammar, *style))?)
    }

    /// Whether the grammar had to be converted to get it into Chomsky normal form. False if it
    /// cannot be read or converted.
    pub fn needs_conversion(&self) -> bool {
        self.normalised().is_ok_and(|normalised| normalised.conversion().is_some())
    }

    /// The user's word, cut into the symbols of this alphabet.
    pub fn word(&self, alphabet: &Names) -> Result<Word, Refusal> {
        Ok(Word::read(self.text(TextKey::Word), alphabet)?)
    }
}

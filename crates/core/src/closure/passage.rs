//! A word on its way through the result of a closure construction, and through the operands.

use super::homomorphism::show_equation;
use super::run_passage::RunPassage;
use super::tree_passage::TreePassage;
use super::{Homomorphism, Operation};
use crate::construction::{Construction, Stage, Work};
use crate::device::Device;
use crate::language::{Listing, Sample};
use crate::limit::Limit;
use crate::say;
use crate::text::{Text, Tone};
use crate::word::Word;

/// A longer word cannot be drawn.
const LONGEST: usize = 24;

/// How a word is derived or read.
#[derive(Clone, Debug)]
#[allow(clippy::large_enum_variant, reason = "there is only one at a time")]
#[doc(hidden)]
pub enum Way {
    /// Where the result is a grammar.
    Tree(TreePassage),
    /// Where the result is a machine.
    Run(RunPassage),
}

/// One word, followed through a construction.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[doc(hidden)]
pub struct Passage {
    /// A word of the result; for an image, the operand's word that is mapped.
    pub word: Word,
    /// Which word is taken, and why if it is not the one that was asked for.
    pub opening: Text,
    /// Under a homomorphism, the image of each symbol of the word.
    pub images: Vec<Word>,
    /// Its tree or its run.
    pub way: Way,
}

impl Passage {
    /// Follows the word in `text`. If that is blank, not in the language or too large to draw, it
    /// follows a short word of the language instead; `None` if there is no such word.
    pub fn new(
        built: &Construction,
        operation: Operation,
        homomorphism: Option<&Homomorphism>,
        text: &str,
    ) -> Result<Option<Passage>, Limit> {
        let Some(stage) = built.stages().last() else { return Ok(None) };
        let (_, operand) = &stage.inputs[0];
        let result = stage.result();
        let (language, language_name) = if operation == Operation::Image {
            (operand, "the operand")
        } else {
            (&result, "the result")
        };
        let chooser = WordChooser { stage, operation, language, language_name };
        let Some(Choice { word, way, excuse }) = chooser.choose(text)? else { return Ok(None) };

        let shown_word = word.show().toned(Tone::Accent);
        let mut opening = say!("{}Follow {}, a word of {}.", excuse, shown_word, language_name);
        let mut images = Vec::new();
        if let Some(homomorphism) = homomorphism {
            images = homomorphism.images(&word, operand.alphabet())?;
            let image = Word::from_names(images.iter().flat_map(Word::names), operand.alphabet());
            opening.push(say!(" Symbol by symbol, {}.", show_equation(word.show(), image.show())));
        }
        Ok(Some(Passage { word, opening, images, way }))
    }
}

/// The word to follow.
struct Choice {
    word: Word,
    way: Way,
    /// Why it is not the word that was asked for; empty if it is, or if none was.
    excuse: Text,
}

/// Finds a word whose way through the last stage of a construction can be drawn.
struct WordChooser<'a> {
    stage: &'a Stage,
    operation: Operation,
    /// What the word must belong to.
    language: &'a Device,
    language_name: &'static str,
}

impl WordChooser<'_> {
    /// The word in `text` if it can be followed, and else a sample word.
    fn choose(&self, text: &str) -> Result<Option<Choice>, Limit> {
        let wanted = Word::read(text, self.language.alphabet())?;
        let is_word_given = !text.trim().is_empty();
        if is_word_given && let Some(way) = self.way(&wanted)? {
            return Ok(Some(Choice { word: wanted, way, excuse: Text::default() }));
        }
        let Some(word) = self.sample_word()? else { return Ok(None) };
        let Some(way) = self.way(&word)? else { return Ok(None) };
        let objection = self.objection(&wanted)?;
        let excuse =
            if is_word_given { say!("{} {}. ", wanted.show(), objection) } else { Text::default() };
        Ok(Some(Choice { word, way, excuse }))
    }

    /// `None` if the word is not in the language, or its way is too large to draw.
    fn way(&self, word: &Word) -> Result<Option<Way>, Limit> {
        if word.len() > LONGEST {
            return Ok(None);
        }
        let inputs = &self.stage.inputs;
        let way = match &self.stage.work {
            Work::Grammar(draft) => {
                TreePassage::new(draft, inputs, self.operation, word)?.map(Way::Tree)
            }
            Work::Machine(draft) => {
                RunPassage::new(draft, inputs, self.operation, word)?.map(Way::Run)
            }
        };
        Ok(way)
    }

    /// One of the first words of the language, if possible one that shows the construction well.
    fn sample_word(&self) -> Result<Option<Word>, Limit> {
        let word_of = |names: &[String]| Word::from_names(names, self.language.alphabet());
        let is_telling = |names: &[String]| match &self.stage.work {
            Work::Grammar(_) => match self.way(&word_of(names)) {
                Ok(Some(Way::Tree(passage))) => passage.is_telling(),
                _ => false,
            },
            Work::Machine(_) => true,
        };
        let sample = Sample::new(Listing::new(&self.language.to_grammar()?));
        Ok(sample.telling_word(is_telling).map(word_of))
    }

    /// Why a word has no [way](WordChooser::way).
    fn objection(&self, word: &Word) -> Result<Text, Limit> {
        let accepts = |word: &Word| self.language.recogniser()(word);
        if word.len() > LONGEST || accepts(word)? {
            Ok(say!("is too much to draw"))
        } else {
            Ok(say!("is not in {}", self.language_name))
        }
    }
}

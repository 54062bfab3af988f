//! A word on its way through the result of a closure construction, and through the operands.

use super::run_passage::RunPassage;
use super::tree_passage::TreePassage;
use super::{Homomorphism, Operation};
use crate::construction::{Construction, Work};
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
pub enum Way {
    /// Where the result is a grammar.
    Tree(TreePassage),
    /// Where the result is a machine.
    Run(RunPassage),
}

/// One word, followed through a construction.
#[derive(Clone, Debug)]
#[non_exhaustive]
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
    /// On the word of `text` if that will do, and else on one of the first. `None` if there is no
    /// short one.
    pub fn new(
        built: &Construction,
        operation: Operation,
        homomorphism: Option<&Homomorphism>,
        text: &str,
    ) -> Result<Option<Passage>, Limit> {
        let Some(stage) = built.stages().last() else { return Ok(None) };
        let (result, first) = (stage.result(), &stage.inputs[0].1);
        let (source, place) = if operation == Operation::Image {
            (first, "the operand")
        } else {
            (&result, "the result")
        };
        let way = |word: &Word| -> Result<Option<Way>, Limit> {
            Ok(match &stage.work {
                _ if word.len() > LONGEST => None,
                Work::Grammar(draft) => {
                    TreePassage::new(draft, &stage.inputs, operation, word)?.map(Way::Tree)
                }
                Work::Machine(draft) => {
                    RunPassage::new(draft, &stage.inputs, operation, word)?.map(Way::Run)
                }
            })
        };
        let wanted = Word::read(text, source.alphabet())?;
        let is_asked = !text.trim().is_empty();
        let (word, way, excuse) = match if is_asked { way(&wanted)? } else { None } {
            Some(way) => (wanted, way, Text::default()),
            None => {
                let word_of = |names: &[String]| Word::from_names(names, source.alphabet());
                let is_telling = |names: &[String]| match &stage.work {
                    Work::Grammar(_) => {
                        matches!(way(&word_of(names)), Ok(Some(Way::Tree(own))) if own.is_telling())
                    }
                    Work::Machine(_) => true,
                };
                let sample = Sample::new(Listing::new(&source.to_grammar()?));
                let Some(word) = sample.telling_word(is_telling).map(word_of) else {
                    return Ok(None);
                };
                let Some(way) = way(&word)? else { return Ok(None) };
                let is_member = wanted.len() > LONGEST || source.recogniser()(&wanted)?;
                let why = if is_member {
                    say!("is too much to draw")
                } else {
                    say!("is not in {}", place)
                };
                (
                    word,
                    way,
                    if is_asked { say!("{} {}. ", wanted.show(), why) } else { Text::default() },
                )
            }
        };
        let images = homomorphism
            .map(|own| own.images(&word, first.alphabet()))
            .transpose()?
            .unwrap_or_default();
        let mut opening =
            say!("{}Follow {}, a word of {}.", excuse, word.show().toned(Tone::Accent), place);
        if homomorphism.is_some() {
            let image = Word::from_names(images.iter().flat_map(Word::names), first.alphabet());
            let equation =
                Text::formula("{}({}) = {}", vec![Text::variable("h"), word.show(), image.show()]);
            opening.push(say!(" Symbol by symbol, {}.", equation));
        }
        Ok(Some(Passage { word, opening, images, way }))
    }
}

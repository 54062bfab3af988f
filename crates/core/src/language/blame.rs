//! Which rule of a grammar or move of a PDA is most likely at fault for its *extra* words: those
//! that the reference language lacks. The words that both have are *right*.

use super::Language;
use super::comparison::differences_up_to;
use crate::BigUint;
use crate::device::Device;
use crate::limit::Limit;
use crate::pda::Pda;
use crate::say;
use crate::text::{Text, Tone, counted};
use crate::tree::{Forest, Parser};
use crate::word::Word;

/// The words that are looked at are up to this much longer than the first extra one.
const FURTHER: usize = 6;

/// A rule or move that extra words use, and few right ones do. It is a guess, and its sentence says
/// so.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Blame {
    /// The number of the rule or move.
    pub suspect: usize,
    /// What speaks against it.
    pub sentence: Text,
}

impl Blame {
    /// `extra` is a word of `device` that `reference` lacks. The suspect is chosen among the rules
    /// in that word's first tree, or the moves in its shortest run. `None` if there are none.
    pub fn new(
        device: &Device,
        reference: &Language,
        extra: &[String],
    ) -> Result<Option<Blame>, Limit> {
        let tracer = Tracer::new(device);
        let used_by =
            |names: &[String]| tracer.used_by(&Word::from_names(names, device.alphabet()));

        let mut evidence = Evidence::default();
        let language = Language::Device(device.clone());
        for difference in differences_up_to(extra.len() + FURTHER, &language, reference)? {
            let [extra_words, _] = &difference.few_only_in;
            for word in extra_words {
                evidence.extra_words.push(used_by(word)?);
            }
            for word in &difference.common {
                evidence.right_words.push(used_by(word)?);
            }
        }

        let suspects = used_by(extra)?.into_iter();
        let Some(suspect) = suspects.max_by_key(|&suspect| evidence.suspicion(suspect)) else {
            return Ok(None);
        };
        Ok(Some(Blame { suspect, sentence: evidence.sentence(device, suspect) }))
    }
}

/// Finds the rules or moves by which a device accepts a word.
#[allow(clippy::large_enum_variant, reason = "there is only ever one of them")]
enum Tracer<'a> {
    Grammar(Parser),
    Pda(&'a Pda),
}

impl<'a> Tracer<'a> {
    fn new(device: &'a Device) -> Tracer<'a> {
        match device {
            Device::Grammar(grammar) => Tracer::Grammar(Parser::new(grammar)),
            Device::Pda(pda) => Tracer::Pda(pda),
        }
    }

    /// The numbers of the rules in the word's first tree, or of the moves in its shortest run.
    fn used_by(&self, word: &Word) -> Result<Vec<usize>, Limit> {
        match self {
            Tracer::Pda(pda) => Ok(pda.verdict(word)?.run.moves),
            Tracer::Grammar(parser) => {
                let first_tree = Forest::new(parser, word)?.tree(&BigUint::ZERO)?;
                let Some(tree) = first_tree else { return Ok(Vec::new()) };
                Ok(tree.nodes().iter().filter_map(|node| node.rule).collect())
            }
        }
    }
}

/// For each of the first words of a device, the rules or moves that it uses.
#[derive(Default)]
struct Evidence {
    extra_words: Vec<Vec<usize>>,
    right_words: Vec<Vec<usize>>,
}

/// How many of the words use the suspect. Each word is given as the rules or moves that it uses.
fn count_using(words: &[Vec<usize>], suspect: usize) -> usize {
    words.iter().filter(|used| used.contains(&suspect)).count()
}

impl Evidence {
    /// High for a suspect that many extra words use, and few right ones. It is the square of
    /// Ochiai's coefficient from fault localisation, up to a factor that all suspects share.
    fn suspicion(&self, suspect: usize) -> usize {
        // It keeps three decimals through the division of whole numbers.
        const SCALE: usize = 1_000;
        let extra = count_using(&self.extra_words, suspect);
        let right = count_using(&self.right_words, suspect);
        SCALE * extra * extra / (extra + right).max(1)
    }

    fn sentence(&self, device: &Device, suspect: usize) -> Text {
        let shown = match device {
            Device::Grammar(grammar) => grammar.show_rule(&grammar.rules()[suspect]),
            Device::Pda(pda) => pda.show_move(&pda.moves()[suspect]),
        };
        let by_right_words = if self.right_words.is_empty() {
            say!(", and none is right")
        } else {
            let all_right = counted(self.right_words.len(), "right one", "right ones");
            say!(" and by {} of {}", count_using(&self.right_words, suspect), all_right)
        };
        say!(
            "{} is most likely at fault. Of the first words, it is used by {} of {}{}.",
            shown.toned(Tone::No),
            count_using(&self.extra_words, suspect),
            counted(self.extra_words.len(), "extra one", "extra ones"),
            by_right_words
        )
    }
}

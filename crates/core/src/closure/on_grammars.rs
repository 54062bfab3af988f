//! Union, concatenation, star, reversal, substitution and homomorphism: each copies rules and adds
//! a few.

use super::Homomorphism;
use super::copying::{Change, Copying};
use super::renaming::Start;
use crate::construction::Construction;
use crate::device::Device;
use crate::grammar::{Grammar, Symbol};
use crate::limit::{Limit, RULE_SYMBOLS};
use crate::names::Names;
use crate::say;
use crate::text::{Text, Tone};
use crate::word::Word;
use rustc_hash::FxHashMap;

// The places of the operands.
const FIRST: usize = 0;
const SECOND: usize = 1;

/// A grammar for the words of either language: a new start chooses between the two old ones.
pub fn union(first: &Device, second: &Device) -> Result<Construction, Limit> {
    let mut copying = Copying::under_new_start(&[first, second])?;
    let first_start = copying.start_of(FIRST);
    let second_start = copying.start_of(SECOND);
    copying.add_start_rules(&[&[first_start], &[second_start]], "chooses one of the two")?;
    let idea = say!(
        "For the union, put both grammars together, and let the first step of a derivation choose \
         between them."
    );
    Ok(copying.finish(idea, "the union"))
}

/// A grammar for each word of `first` followed by each word of `second`.
pub fn concatenation(first: &Device, second: &Device) -> Result<Construction, Limit> {
    let mut copying = Copying::under_new_start(&[first, second])?;
    let both_starts = [copying.start_of(FIRST), copying.start_of(SECOND)];
    copying.add_start_rules(&[&both_starts], "derives a word of each, one after the other")?;
    let idea = say!(
        "For the concatenation, put both grammars together, and begin with both start variables \
         side by side."
    );
    Ok(copying.finish(idea, "the concatenation"))
}

/// A grammar for any number of the operand's words in a row, none included.
pub fn star(operand: &Device) -> Result<Construction, Limit> {
    let mut copying = Copying::under_new_start(&[operand])?;
    let one_more = [copying.start_of(FIRST), copying.start()];
    copying.add_start_rules(&[&one_more, &[]], "lays out any number of words")?;
    let idea = say!(
        "For the star, let a new start variable repeat the old one. The old one cannot do that \
         itself: it may occur in bodies."
    );
    Ok(copying.finish(idea, "the star"))
}

/// A grammar for the operand's words, written backwards.
pub fn reversal(operand: &Device) -> Result<Construction, Limit> {
    let mut copying = Copying::new(&[operand], Start::OfFirstOperand, &[])?;
    copying.copy(FIRST, Change::Reverse)?;
    let idea = say!(
        "For the reversal, write every body backwards. Each parse tree turns into its mirror \
         image."
    );
    Ok(copying.finish(idea, "the reversed words"))
}

/// A grammar in which each terminal listed is replaced by any word of its language, all at once.
pub fn substitution(
    operand: &Device,
    languages: &[(&str, &Device)],
) -> Result<Construction, Limit> {
    let mut devices = vec![operand];
    devices.extend(languages.iter().map(|&(_, language)| language));
    let mut copying = Copying::new(&devices, Start::OfFirstOperand, &[])?;
    let mut starts = FxHashMap::default();
    for (place, &(terminal, _)) in (SECOND..).zip(languages) {
        copying.copy(place, Change::Nothing)?;
        // Of two languages for one terminal, the first counts.
        starts.entry(terminal).or_insert(copying.start_of(place));
    }
    copying.copy(FIRST, Change::Substitute(&starts))?;

    let terminals =
        languages.iter().map(|(terminal, _)| Text::terminal(terminal).toned(Tone::Accent));
    let idea = say!(
        "To replace each {} by any word of another language, put that grammar's start variable in \
         its place.",
        Text::list(terminals, "and")
    );
    Ok(copying.finish(idea, "the substituted words"))
}

/// A grammar for the images of the operand's words. A terminal without an image stays as it is.
pub fn image(operand: &Device, homomorphism: &Homomorphism) -> Result<Construction, Limit> {
    let alphabet = operand.alphabet();
    let mut images = FxHashMap::default();
    let mut new_terminals = Vec::new();
    for terminal in alphabet.iter() {
        if let Some(image) = homomorphism.image(terminal, alphabet)? {
            new_terminals.extend_from_slice(image.names());
            images.insert(terminal, image);
        }
    }
    let mut copying = Copying::new(&[operand], Start::OfFirstOperand, &new_terminals)?;
    RULE_SYMBOLS.check_size(mapped_size(copying.operand(FIRST), &images))?;
    copying.copy(FIRST, Change::Map(&images))?;

    let idea = say!(
        "A homomorphism works symbol by symbol, so it can be applied to the rules. Here {}.",
        describe_images(alphabet, &images)
    );
    Ok(copying.finish(idea, "the image"))
}

/// The total length of the bodies once their terminals are replaced.
fn mapped_size(grammar: &Grammar, images: &FxHashMap<&str, Word>) -> u64 {
    let length = |&symbol: &Symbol| match images.get(grammar.name(symbol)) {
        Some(image) if symbol.is_terminal() => image.len() as u64,
        _ => 1,
    };
    grammar.rules.iter().flat_map(|rule| &rule.body).map(length).sum()
}

fn describe_images(alphabet: &Names, images: &FxHashMap<&str, Word>) -> Text {
    if alphabet.is_empty() {
        return say!("there is no terminal");
    }
    let describe = |terminal: &str| match images.get(terminal) {
        Some(image) => Homomorphism::show(terminal, image),
        None => say!("{} stays", Text::terminal(terminal)),
    };
    Text::list(alphabet.iter().map(describe), "and")
}

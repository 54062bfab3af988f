//! Which rule or move is most likely at fault for the words that a device has too many.

use super::{Comparison, Difference, Language};
use crate::BigUint;
use crate::device::Device;
use crate::limit::Limit;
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

/// The comparison up to this length, or up to a limit.
pub(super) fn differences(
    own: &Language,
    reference: &Language,
    longest: usize,
) -> Result<Vec<Difference>, Limit> {
    let mut comparison = Comparison::new(own, reference)?;
    Ok((0..=longest).map_while(|_| comparison.next_length().ok()).collect())
}

impl Blame {
    /// `extra` is a word of `own` that `reference` lacks, and the suspect is in its first tree or
    /// shortest run. `None` if that uses nothing.
    pub fn new(
        own: &Device,
        reference: &Language,
        extra: &[String],
    ) -> Result<Option<Blame>, Limit> {
        let parser =
            if let Device::Grammar(grammar) = own { Some(Parser::new(grammar)) } else { None };
        let used_by = |names: &[String]| -> Result<Vec<usize>, Limit> {
            let word = Word::from_names(names, own.alphabet());
            match (own, &parser) {
                (Device::Pda(pda), _) => Ok(pda.verdict(&word)?.run.moves),
                (_, Some(parser)) => {
                    let tree = Forest::new(parser, &word)?.tree(&BigUint::ZERO)?;
                    Ok(tree
                        .iter()
                        .flat_map(|tree| tree.nodes())
                        .filter_map(|node| node.rule)
                        .collect())
                }
                _ => Ok(Vec::new()),
            }
        };
        let (mut wrong, mut right) = (Vec::new(), Vec::new());
        for difference in
            differences(&Language::Device(own.clone()), reference, extra.len() + FURTHER)?
        {
            for word in &difference.few_only_in[0] {
                wrong.push(used_by(word)?);
            }
            for word in &difference.common {
                right.push(used_by(word)?);
            }
        }
        let users = |uses: &[Vec<usize>], number: usize| {
            uses.iter().filter(|used| used.contains(&number)).count()
        };
        // The square of Ochiai's coefficient, which fault localisation uses, up to a factor that
        // all share.
        let suspicion = |&number: &usize| {
            let (wrong, right) = (users(&wrong, number), users(&right, number));
            1_000 * wrong * wrong / (wrong + right).max(1)
        };
        let Some(suspect) = used_by(extra)?.into_iter().max_by_key(suspicion) else {
            return Ok(None);
        };
        let shown = match own {
            Device::Grammar(grammar) => grammar.show_rule(&grammar.rules()[suspect]),
            Device::Pda(pda) => pda.show_move(&pda.moves()[suspect]),
        };
        let by_right_words = match right.len() {
            0 => say!(", and none is right"),
            count => say!(
                " and by {} of {}",
                users(&right, suspect),
                counted(count, "right one", "right ones")
            ),
        };
        let sentence = say!(
            "{} is most likely at fault. Of the first words, it is used by {} of {}{}.",
            shown.toned(Tone::No),
            users(&wrong, suspect),
            counted(wrong.len(), "extra one", "extra ones"),
            by_right_words
        );
        Ok(Some(Blame { suspect, sentence }))
    }
}

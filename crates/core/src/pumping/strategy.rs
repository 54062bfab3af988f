//! The computer's moves in the pumping game. It plays to win.

use super::constant::SureConstant;
use super::game::exponents;
use super::{Argument, Division, Game, Lemma, Repeat, Survival, prove};
use crate::language::{Language, Listing};
use crate::limit::Limit;
use crate::word::Word;

pub(super) const LARGEST_N: usize = 120;
pub(super) const LONGEST_Z: usize = 600;
/// Up to this `n`, the computer tries many words as `z`, and above it a few.
pub(super) const SMALL_N: usize = 10;
/// It takes no smaller `n`, so that a division has room for something to be seen.
const LEAST_N: usize = 3;
/// What it takes where every `n` loses.
const HOPELESS_N: usize = 4;
/// How many words it looks at when it chooses `z`, and how many divisions of one word.
const MOST_CANDIDATES: usize = 150;
const MOST_DIVISIONS: usize = 20_000;
const MOST_LOOKED_AT: usize = 3_000_000;
/// So many divisions that outlast the small exponents are tried with large ones.
const MOST_CONFIRMED: usize = 20;
/// Words are listed this far beyond `n`, and at least this far.
pub(super) const LISTED_LENGTHS: usize = 64;

/// Whether `v` or `x` can slide into `w` without changing any pumped word.
fn has_narrower_twin(Division([v, w, x, y]): Division, z: &Word) -> bool {
    let symbols = z.terminals();
    w < x && (symbols[v] == symbols[w] || symbols[x - 1] == symbols[y - 1])
}

impl Game<'_> {
    /// A division that survives every `i` that is tried if there is one, and else one that holds
    /// out longest.
    pub fn choose_division(&self, z: &Word, n: usize) -> Result<Option<Division>, Limit> {
        self.division_against(z, n, MOST_CONFIRMED)
    }

    /// Up to `most_confirmed` divisions that outlast the small exponents are tried with large ones.
    fn division_against(
        &self,
        z: &Word,
        n: usize,
        most_confirmed: usize,
    ) -> Result<Option<Division>, Limit> {
        if let Some(division) = self.repeat(z, n) {
            return Ok(Some(division));
        }
        let (mut best, mut confirmed) = (None, 0);
        let divisions = Division::narrowest_first(z.len(), n).take(MOST_LOOKED_AT);
        for division in divisions.filter(|&own| !has_narrower_twin(own, z)).take(MOST_DIVISIONS) {
            let times = match self.refute(z, division)? {
                Some(times) => times,
                None if confirmed == most_confirmed => return Ok(Some(division)),
                None => {
                    confirmed += 1;
                    let Survival::RefutedBy(times) = self.survival(z, division)? else {
                        return Ok(Some(division));
                    };
                    times
                }
            };
            let [v, w, x, y] = division.0;
            let lasts = exponents().position(|other| other == times).unwrap_or(times);
            let merit = (lasts, v < w && x < y && z.names()[v] != z.names()[x], w - v == y - x);
            best = best.filter(|(best, _)| *best >= merit).or(Some((merit, division)));
        }
        Ok(best.map(|(_, division)| division))
    }

    /// The division of a repeat in a parse tree, which is sure to survive.
    fn repeat(&self, z: &Word, n: usize) -> Option<Division> {
        let Language::Device(device) = self.language else { return None };
        let grammar = device.to_grammar().ok()?;
        let lemma =
            Lemma::as_given(&grammar, Word::from_names(z.names(), grammar.terminals())).ok()?;
        let divisions =
            Repeat::all(lemma.tree()?, MOST_DIVISIONS).into_iter().map(|repeat| repeat.division);
        divisions
            .min_by_key(|Division([v, .., y])| y - v)
            .filter(|division| division.objection(n).is_none())
    }

    /// A word of at least `n` symbols, and whether every division of it is refuted. `None` if none
    /// turns up.
    pub fn choose_word(&self, n: usize) -> Result<Option<(Word, bool)>, Limit> {
        self.word_against(n, prove(self.language, None, None).ok().as_ref())
    }

    fn word_against(
        &self,
        n: usize,
        argument: Option<&Argument>,
    ) -> Result<Option<(Word, bool)>, Limit> {
        let argued = argument.and_then(|argument| {
            let word = argument.z().at(n.max(argument.least_n().try_into().ok()?))?;
            let word = Word::from_names(word.chars().map(String::from), self.language.alphabet());
            (word.len() <= LONGEST_Z).then_some(word)
        });
        if let Some(z) = argued
            .clone()
            .filter(|_| argument.is_some_and(|own| own.is_proof() && own.restriction().is_none()))
        {
            return Ok(Some((z, true)));
        }
        let mut candidates = self.candidates(n)?;
        // A word with a division that survives for every n is only a last resort.
        let is_worth_trying = candidates.is_empty() || argument.is_some_and(Argument::is_proof);
        candidates.extend(argued.filter(|_| is_worth_trying));
        if SureConstant::of(self.language).is_none_or(|sure| sure.n > n as u64) {
            for z in &candidates {
                if let Some(division) = self.division_against(z, n, 0)?
                    && self.refute(z, division)?.is_some()
                {
                    return Ok(Some((z.clone(), true)));
                }
            }
        }
        Ok(candidates.into_iter().next().map(|z| (z, false)))
    }

    /// For a grammar, a machine or a finite language, a constant of the lemma, if the game takes
    /// one so large. For another set, an `n` that is past its least words and that the computer
    /// cannot beat itself; or 4, if it finds none.
    pub fn choose_constant(&self) -> Result<usize, Limit> {
        if let Some(sure) = SureConstant::of(self.language) {
            return Ok(sure.n.clamp(LEAST_N as u64, LARGEST_N as u64) as usize);
        }
        let argument = prove(self.language, None, None).ok();
        if argument.as_ref().is_some_and(|own| own.is_proof() && own.restriction().is_none()) {
            return Ok(HOPELESS_N);
        }
        let (corner, may_be_context_free) = match self.language {
            Language::Sets(sets) => (sets.corner_length(), sets.linear().is_ok()),
            Language::Device(_) => (None, true),
        };
        let surviving =
            argument.as_ref().map_or(0, |own| own.least_n().min(LARGEST_N as u64) as usize);
        let mut n = corner
            .map_or(0, |length| length.saturating_add(1))
            .max(surviving)
            .clamp(LEAST_N, LARGEST_N);
        for round in 0..if may_be_context_free { 7 } else { 4 } {
            let Some((z, true)) = self.word_against(n, argument.as_ref())? else { return Ok(n) };
            // A word that still wins may be one that only a much wider window can pump.
            n = LARGEST_N.min(if round < 3 { n + 1 } else { z.len() + 1 });
        }
        Ok(HOPELESS_N)
    }

    /// Words of a few blocks whose lengths are tied to `n`, then the language's first words of each
    /// length.
    fn candidates(&self, n: usize) -> Result<Vec<Word>, Limit> {
        let letters = self.language.alphabet().len().min(4) as u32;
        let mut found: Vec<Word> = Vec::new();
        let mut level: Vec<Vec<u32>> = if n <= SMALL_N { vec![Vec::new()] } else { Vec::new() };
        for _ in 0..if letters <= 2 { 5 } else { 4 } {
            let longer = |word: &Vec<u32>| {
                let blocks = (0..letters)
                    .filter(|letter| word.last() != Some(letter))
                    .flat_map(|letter| [n, n + 1, 1].map(|size| vec![letter; size]));
                blocks.map(|block| [&word[..], &block].concat()).collect::<Vec<_>>()
            };
            level = level.iter().flat_map(longer).collect();
            for word in level.iter().filter(|word| word.len() >= n) {
                if found.len() < MOST_CANDIDATES && self.holds(word.clone())? {
                    found.push(self.word(word));
                }
            }
        }
        let (longest, most) =
            if n <= SMALL_N { ((n * n).max(6 * n).min(80), 40) } else { (n + LISTED_LENGTHS, 4) };
        let mut listing = Listing::of(self.language)?;
        // A set is listed word by word, so only while its words are few.
        let is_cheap = |length: usize| {
            length <= n && (n <= SMALL_N || matches!(self.language, Language::Device(_)))
        };
        let levels = (0..=longest).map_while(|_| {
            listing
                .next_level(3)
                .ok()
                .filter(|level| level.count < 2_000u32.into() || is_cheap(level.length))
        });
        let listed =
            levels.filter(|level| level.length >= n).flat_map(|level| level.words).take(most);
        found.extend(listed.map(|names| Word::from_names(names, self.language.alphabet())));
        if found.is_empty() && is_cheap(n) {
            found.extend(self.first_long_word(n)?.ok());
        }
        Ok(found)
    }

    /// The first word of at least `n` symbols that is listed; or else the first length that was not
    /// looked at.
    pub(super) fn first_long_word(&self, n: usize) -> Result<Result<Word, usize>, Limit> {
        let mut listing = Listing::of(self.language)?;
        let longest = if n <= SMALL_N { LISTED_LENGTHS } else { n + LISTED_LENGTHS };
        for length in 0..=longest {
            let Ok(level) = listing.next_level(1) else { return Ok(Err(length)) };
            if length >= n
                && let Some(names) = level.words.into_iter().next()
            {
                return Ok(Ok(Word::from_names(names, self.language.alphabet())));
            }
        }
        Ok(Err(longest + 1))
    }
}

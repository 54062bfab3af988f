//! How one division of a word fares against the exponents. Each pumped word is built, and tested
//! for membership.
//!
//! A division *survives* an `i` if `uvⁱwxⁱy` is in the language. Otherwise that `i` *refutes* it.

use crate::device::Device;
use crate::grammar::{Size, Terminal};
use crate::language::{Language, Recogniser};
use crate::limit::{Limit, WORD_SYMBOLS};
use crate::pumping::{Division, prove};
use crate::word::Word;
use rustc_hash::FxHashMap;
use std::cell::{OnceCell, RefCell};

/// In choosing its moves, the computer tries every `i` up to this. [`Game::survival`] looks
/// further.
#[doc(hidden)]
pub const MOST_PUMPS: usize = 12;
/// The `i` that a written proof tries first.
pub(super) const FIRST_EXPONENT: usize = 2;
/// Before a division is said to survive, every `i` up to this is tried, and then ever doubled ones.
const MOST_CONFIRMING: usize = 30;
/// For a grammar or machine, the doubling stops at words of this length.
const LONGEST_PARSED: usize = 400;
/// For set notation, it stops where there are more ways than this to fill in the unknowns.
const MOST_FILLINGS: usize = 2_000;
/// Each of those ways is compared with the whole word. This bounds the symbols that are compared.
const MOST_COMPARED: usize = 100_000;

/// The computer as a player on one language. It remembers the words that it has tried.
#[doc(hidden)]
pub struct Game<'a> {
    pub(super) language: &'a Language,
    recogniser: Recogniser<'a>,
    /// Many divisions pump to the same word.
    verdicts: RefCell<FxHashMap<Vec<Terminal>, bool>>,
    /// Whether the grammar or machine has finitely many words; found out when first needed.
    is_finite: OnceCell<bool>,
}

/// How a division fares against every `i` that the computer can try.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum Survival {
    /// This `i` pumps the word out of the language.
    RefutedBy(usize),
    /// No `i` up to this does, nor any of the larger ones that were tried. An untried one still
    /// may.
    UpTo(usize),
}

/// Every `i` up to [`MOST_PUMPS`] but 1, in the order in which a written proof would try them.
pub(super) fn small_exponents() -> impl Iterator<Item = usize> {
    [FIRST_EXPONENT, 0].into_iter().chain(3..=MOST_PUMPS)
}

fn is_finite(device: &Device) -> bool {
    device.to_grammar().is_ok_and(|grammar| Size::of(&grammar) != Size::Infinite)
}

impl<'a> Game<'a> {
    /// Nothing is searched until a move is asked for.
    pub fn new(language: &'a Language) -> Game<'a> {
        Game {
            language,
            recogniser: language.recogniser(),
            verdicts: RefCell::default(),
            is_finite: OnceCell::new(),
        }
    }

    pub(super) fn is_in_language(&self, terminals: Vec<Terminal>) -> Result<bool, Limit> {
        if let Some(&known) = self.verdicts.borrow().get(&terminals) {
            return Ok(known);
        }
        let verdict = (self.recogniser)(&self.word_of(&terminals))?;
        self.verdicts.borrow_mut().insert(terminals, verdict);
        Ok(verdict)
    }

    pub(super) fn word_of(&self, terminals: &[Terminal]) -> Word {
        let alphabet = self.language.alphabet();
        let names = terminals.iter().map(|terminal| alphabet.name(terminal.index()));
        Word::from_names(names, alphabet)
    }

    /// Whether `uvⁱwxⁱy` is in the language.
    pub fn survives(&self, z: &Word, division: Division, times: usize) -> Result<bool, Limit> {
        let pumped = division.pumped(z.terminals(), times);
        let mut terminals = Vec::with_capacity(pumped.len());
        for (symbol, _part) in pumped {
            // No word of the language has a symbol from outside its alphabet.
            let Some(terminal) = symbol else { return Ok(false) };
            terminals.push(terminal);
        }
        self.is_in_language(terminals)
    }

    /// An `i` up to [`MOST_PUMPS`] that pumps the word out of the language.
    pub fn refute(&self, z: &Word, division: Division) -> Result<Option<usize>, Limit> {
        for times in small_exponents() {
            if !self.survives(z, division, times)? {
                return Ok(Some(times));
            }
        }
        Ok(None)
    }

    /// As [`Game::refute`], with far larger exponents too. Those find a bound on the length, as in
    /// `aⁿ` with `n ≤ 20`.
    pub fn survival(&self, z: &Word, division: Division) -> Result<Survival, Limit> {
        if let Some(times) = self.refute(z, division)? {
            return Ok(Survival::RefutedBy(times));
        }
        // The small exponents are done, so a limit is no error here: it only ends the search.
        for times in MOST_PUMPS + 1..=MOST_CONFIRMING {
            match self.survives(z, division, times) {
                Ok(true) => {}
                Ok(false) => return Ok(Survival::RefutedBy(times)),
                Err(_) => return Ok(Survival::UpTo(times - 1)),
            }
        }
        Ok(match self.refute_by_doubling(z, division) {
            Some(times) => Survival::RefutedBy(times),
            None => Survival::UpTo(MOST_CONFIRMING),
        })
    }

    /// Doubles `i` until it pumps the word out, or the word takes too long to decide.
    fn refute_by_doubling(&self, z: &Word, division: Division) -> Option<usize> {
        let mut times = MOST_CONFIRMING;
        loop {
            let length = division.pumped_length(z.len(), times);
            let grows = length > z.len();
            if !grows || !self.affords_twice(length) {
                return None;
            }
            times *= 2;
            if !self.survives(z, division, times).ok()? {
                return Some(times);
            }
        }
    }

    /// Whether a word of twice this length is still quick to decide. In a finite language the
    /// doubling is sure to find an end, so it is worth longer words.
    fn affords_twice(&self, length: usize) -> bool {
        if WORD_SYMBOLS.check(2 * length).is_err() {
            return false;
        }
        match self.language {
            Language::Sets(sets) => {
                let Ok(fillings) = sets.shape_count(length) else { return false };
                if fillings > MOST_FILLINGS {
                    return false;
                }
                fillings * length <= MOST_COMPARED || sets.length_bound().is_some()
            }
            Language::Device(device) => {
                2 * length <= LONGEST_PARSED || *self.is_finite.get_or_init(|| is_finite(device))
            }
        }
    }

    /// Whether the language is known to be infinite. A set is if the pumping argument can be made
    /// on it, as that takes a word which grows with `n`.
    pub(super) fn is_known_infinite(&self) -> bool {
        match self.language {
            Language::Sets(_) => prove(self.language, None, None).is_ok(),
            Language::Device(device) => {
                device.to_grammar().is_ok_and(|grammar| Size::of(&grammar) == Size::Infinite)
            }
        }
    }
}

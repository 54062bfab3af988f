//! How the divisions of a word fare in the pumping game. Membership is really decided.

use super::{Division, prove};
use crate::device::Device;
use crate::grammar::Size;
use crate::language::{Language, Recogniser};
use crate::limit::{Limit, WORD_SYMBOLS};
use crate::word::Word;
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::cell::{OnceCell, RefCell};
use std::ops::Range;

/// In choosing its moves, the computer tries every `i` up to this. [`Game::survival`] looks
/// further.
pub const MOST_PUMPS: usize = 12;
/// Before a division is said to survive, every `i` up to this is tried, and then ever doubled ones.
const MOST_CONFIRMING: usize = 30;
/// The doubling stops at words that take long to decide: for a grammar or machine by their length,
/// and for set notation by the number of ways to fill in the unknowns.
const LONGEST_PARSED: usize = 400;
const MOST_SHAPES: usize = 2_000;
/// Each of those ways is compared with the whole word.
const MOST_COMPARED: usize = 100_000;

/// The computer as a player on one language. It remembers the words that it has tried.
pub struct Game<'a> {
    pub(super) language: &'a Language,
    recogniser: Recogniser<'a>,
    /// Many divisions pump to the same word.
    verdicts: RefCell<FxHashMap<Vec<u32>, bool>>,
    is_finite: OnceCell<bool>,
}

/// The divisions in which `v` and `x` touch the same blocks of equal symbols.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Case {
    /// For `v` and for `x`, the numbers of the blocks; empty for an empty part.
    pub blocks: [Range<usize>; 2],
    /// How many divisions fall under it.
    pub count: usize,
    /// One that survives if any does, and else any.
    pub example: Division,
    /// An `i` that refutes the example, or 2 if it survives.
    pub example_exponent: usize,
    /// How many of them were not refuted. All of these survive every `i` up to [`MOST_PUMPS`].
    pub survivors: usize,
    /// The bound of the example's [`Survival`]; `None` if every division is refuted.
    pub survives_up_to: Option<usize>,
    /// Values of `i` that between them refute all the others; just one if one is enough.
    pub refuting: Vec<usize>,
}

/// How a division fares against every `i` that the computer can try.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Survival {
    /// This `i` pumps the word out of the language.
    RefutedBy(usize),
    /// No `i` up to this does, nor any of the larger ones that were tried. Yet another may.
    UpTo(usize),
}

/// 2 and 0 first, as a written proof would try them.
pub(super) fn exponents() -> impl Iterator<Item = usize> {
    [2, 0].into_iter().chain(3..=MOST_PUMPS)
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

    pub(super) fn holds(&self, word: Vec<u32>) -> Result<bool, Limit> {
        if let Some(&known) = self.verdicts.borrow().get(&word) {
            return Ok(known);
        }
        let verdict = !word.contains(&u32::MAX) && (self.recogniser)(&self.word(&word))?;
        self.verdicts.borrow_mut().insert(word, verdict);
        Ok(verdict)
    }

    pub(super) fn word(&self, symbols: &[u32]) -> Word {
        Word::from_names(
            symbols.iter().map(|&symbol| self.language.alphabet().name(symbol as usize)),
            self.language.alphabet(),
        )
    }

    /// Whether `uvⁱwxⁱy` is in the language.
    pub fn survives(&self, z: &Word, division: Division, times: usize) -> Result<bool, Limit> {
        self.holds(
            division
                .pumped(z.terminals(), times)
                .into_iter()
                .map(|(symbol, _)| symbol.map_or(u32::MAX, |symbol| symbol.0))
                .collect(),
        )
    }

    /// An `i` that pumps the word out of the language.
    pub fn refute(&self, z: &Word, division: Division) -> Result<Option<usize>, Limit> {
        exponents()
            .find_map(|times| {
                self.survives(z, division, times).map(|holds| (!holds).then_some(times)).transpose()
            })
            .transpose()
    }

    /// As [`Game::refute`], with far larger exponents too. Those find a bound on the length, as in
    /// `aⁿ` with `n ≤ 20`.
    pub fn survival(&self, z: &Word, division: Division) -> Result<Survival, Limit> {
        if let Some(times) = self.refute(z, division)? {
            return Ok(Survival::RefutedBy(times));
        }
        // From here on a limit only ends the trying.
        for times in MOST_PUMPS + 1..=MOST_CONFIRMING {
            match self.survives(z, division, times) {
                Ok(true) => {}
                Ok(false) => return Ok(Survival::RefutedBy(times)),
                Err(_) => return Ok(Survival::UpTo(times - 1)),
            }
        }
        let mut times = MOST_CONFIRMING;
        while division.pumped_length(z.len(), times) > z.len()
            && self.affords_twice(division.pumped_length(z.len(), times))
        {
            times *= 2;
            match self.survives(z, division, times) {
                Ok(true) => {}
                Ok(false) => return Ok(Survival::RefutedBy(times)),
                Err(_) => break,
            }
        }
        Ok(Survival::UpTo(MOST_CONFIRMING))
    }

    /// Whether a word of twice this length is still quick to decide.
    fn affords_twice(&self, length: usize) -> bool {
        if WORD_SYMBOLS.check(2 * length).is_err() {
            return false;
        }
        match self.language {
            Language::Sets(sets) => sets.shape_count(length).is_ok_and(|count| {
                count <= MOST_SHAPES
                    && (count * length <= MOST_COMPARED || sets.length_bound().is_some())
            }),
            // In a finite language the doubling is sure to find an end, so it is worth any length.
            Language::Device(device) => {
                2 * length <= LONGEST_PARSED || *self.is_finite.get_or_init(|| is_finite(device))
            }
        }
    }

    /// Whether the language is sure to have words of any length, however late they begin.
    pub(super) fn is_endless(&self) -> bool {
        match self.language {
            Language::Sets(_) => prove(self.language, None, None).is_ok(),
            Language::Device(device) => {
                device.to_grammar().is_ok_and(|grammar| Size::of(&grammar) == Size::Infinite)
            }
        }
    }

    /// The stretches of equal symbols.
    pub fn blocks(z: &Word) -> Vec<Range<usize>> {
        z.names()
            .chunk_by(|a, b| a == b)
            .scan(0, |start, block| Some(std::mem::replace(start, *start + block.len())..*start))
            .collect()
    }

    /// Groups the divisions of `z` that the constant `n` allows, and tries to refute each.
    pub fn cases(&self, z: &Word, n: usize) -> Result<Vec<Case>, Limit> {
        let blocks = Game::blocks(z);
        let block_of = |at: usize| blocks.partition_point(|block| block.end <= at);
        let touched = |from: usize, to: usize| {
            if from == to { 0..0 } else { block_of(from)..block_of(to - 1) + 1 }
        };
        let mut groups: IndexMap<[Range<usize>; 2], Vec<Division>, FxBuildHasher> =
            IndexMap::default();
        for division in Division::all(z.len(), n) {
            let [v, w, x, y] = division.0;
            groups.entry([touched(v, w), touched(x, y)]).or_default().push(division);
        }
        let mut groups = Vec::from_iter(groups);
        groups.sort_by_key(|([v, x], _)| (v.start, v.end, x.start, x.end));
        groups.into_iter().map(|(blocks, divisions)| self.case(z, blocks, &divisions)).collect()
    }

    fn case(
        &self,
        z: &Word,
        blocks: [Range<usize>; 2],
        divisions: &[Division],
    ) -> Result<Case, Limit> {
        let mut case = Case {
            blocks,
            count: divisions.len(),
            example: divisions[divisions.len() / 2],
            example_exponent: 2,
            survivors: 0,
            survives_up_to: None,
            refuting: Vec::new(),
        };
        // One survivor settles the case, so only until one is found is the costly search made.
        for &division in divisions.iter().rev() {
            let mut refuting = self.refute(z, division)?;
            if refuting.is_none() && case.survives_up_to.is_none() {
                match self.survival(z, division)? {
                    Survival::RefutedBy(times) => refuting = Some(times),
                    Survival::UpTo(bound) => {
                        (case.example, case.survives_up_to) = (division, Some(bound))
                    }
                }
            }
            match refuting {
                Some(times) => {
                    case.refuting.retain(|&other| other != times);
                    case.refuting.insert(0, times);
                }
                None => case.survivors += 1,
            }
        }
        if let Some(&times) =
            case.refuting.iter().find(|&&times| self.refutes_all(z, divisions, times))
        {
            case.refuting = vec![times];
        }
        case.refuting.sort();
        let refutes_example = |times: &usize| self.refutes_all(z, &[case.example], *times);
        case.example_exponent = case.refuting.iter().copied().find(refutes_example).unwrap_or(2);
        Ok(case)
    }

    /// An `i` that takes some word past a limit is not known to refute its division.
    fn refutes_all(&self, z: &Word, divisions: &[Division], times: usize) -> bool {
        divisions.iter().all(|&division| self.survives(z, division, times) == Ok(false))
    }
}

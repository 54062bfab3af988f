//! The computer's moves in the pumping game. All are found by search, with membership really decided.

use super::Division;
use crate::device::Device;
use crate::grammar::Size;
use crate::language::{Language, Listing, Recogniser};
use crate::limit::{Limit, WORD_SYMBOLS};
use crate::word::Word;
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::cell::{OnceCell, RefCell};
use std::ops::Range;

/// In choosing its moves, the computer tries every `i` up to this. [`Game::survival`] looks further.
pub const MOST_PUMPS: usize = 12;
/// Before a division is said to survive, every `i` up to this is tried, and then ever doubled ones.
const MOST_CONFIRMING: usize = 30;
/// The doubling stops at words that take long to decide: for a grammar or machine by their length, and for set
/// notation by the number of ways to fill in the unknowns.
const LONGEST_PARSED: usize = 400;
const MOST_SHAPES: usize = 2_000;
/// Every division is tried, so `n` and `z` stay small.
pub(super) const LONGEST_Z: usize = 64;
/// How many words the computer looks at when it chooses `z`.
const MOST_CANDIDATES: usize = 150;

/// The computer as a player on one language. It remembers the words that it has tried.
pub struct Game<'a> {
    language: &'a Language,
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
fn exponents() -> impl Iterator<Item = usize> {
    [2, 0].into_iter().chain(3..=MOST_PUMPS)
}

fn is_finite(device: &Device) -> bool {
    device.to_grammar().is_ok_and(|grammar| Size::of(&grammar) != Size::Infinite)
}

impl<'a> Game<'a> {
    /// Nothing is searched until a move is asked for.
    pub fn new(language: &'a Language) -> Game<'a> {
        Game { language, recogniser: language.recogniser(), verdicts: RefCell::default(), is_finite: OnceCell::new() }
    }

    fn holds(&self, word: Vec<u32>) -> Result<bool, Limit> {
        if let Some(&known) = self.verdicts.borrow().get(&word) {
            return Ok(known);
        }
        let verdict = !word.contains(&u32::MAX) && (self.recogniser)(&self.word(&word))?;
        self.verdicts.borrow_mut().insert(word, verdict);
        Ok(verdict)
    }

    fn word(&self, symbols: &[u32]) -> Word {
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
            .find_map(|times| self.survives(z, division, times).map(|holds| (!holds).then_some(times)).transpose())
            .transpose()
    }

    /// As [`Game::refute`], with far larger exponents too. Those find a bound on the length, as in `aⁿ` with `n ≤ 20`.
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
            Language::Sets(sets) => sets.shape_count(length).is_ok_and(|count| count <= MOST_SHAPES),
            // In a finite language the doubling is sure to find an end, so it is worth any length.
            Language::Device(device) => {
                2 * length <= LONGEST_PARSED || *self.is_finite.get_or_init(|| is_finite(device))
            }
        }
    }

    /// A division that survives every `i` up to the bound if there is one, and else one that holds out longest.
    pub fn choose_division(&self, z: &Word, n: usize) -> Result<Option<Division>, Limit> {
        let mut best = None;
        for division in Division::all(z.len(), n) {
            let Some(times) = self.refute(z, division)? else { return Ok(Some(division)) };
            let [v, w, x, y] = division.0;
            let merit = (
                exponents().position(|other| other == times),
                v < w && x < y && z.names()[v] != z.names()[x],
                w - v == y - x,
            );
            best = best.filter(|(best, _)| *best >= merit).or(Some((merit, division)));
        }
        Ok(best.map(|(_, division)| division))
    }

    /// A word of at least `n` symbols, and whether every division of it is refuted. `None` if none turns up.
    pub fn choose_word(&self, n: usize) -> Result<Option<(Word, bool)>, Limit> {
        let candidates = self.candidates(n)?;
        for z in &candidates {
            if self.choose_division(z, n)?.map(|division| self.refute(z, division)).transpose()?.flatten().is_some() {
                return Ok(Some((z.clone(), true)));
            }
        }
        Ok(candidates.into_iter().next().map(|z| (z, false)))
    }

    /// The least small `n` that the computer cannot beat itself; or 4, if it beats them all.
    pub fn choose_constant(&self) -> Result<usize, Limit> {
        for n in 3..=6 {
            if !matches!(self.choose_word(n)?, Some((_, true))) {
                return Ok(n);
            }
        }
        Ok(4)
    }

    /// Words of a few blocks whose lengths are tied to `n`, then the language's first words of each length.
    fn candidates(&self, n: usize) -> Result<Vec<Word>, Limit> {
        let letters = self.language.alphabet().len().min(4) as u32;
        let mut found: Vec<Word> = Vec::new();
        let mut level: Vec<Vec<u32>> = vec![Vec::new()];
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
        let mut listing = Listing::of(self.language)?;
        let levels = (0..=(n * n).max(6 * n).min(80)).map_while(|_| {
            listing.next_level(3).ok().filter(|level| level.count < 2_000u32.into() || level.length <= n)
        });
        let listed = levels.filter(|level| level.length >= n).flat_map(|level| level.words).take(40);
        found.extend(listed.map(|names| Word::from_names(names, self.language.alphabet())));
        if found.is_empty() {
            found.extend(self.first_long_word(n)?.ok());
        }
        Ok(found)
    }

    /// The first word of at least `n` symbols that the game can take; or else the first length that was not looked at.
    pub(super) fn first_long_word(&self, n: usize) -> Result<Result<Word, usize>, Limit> {
        let mut listing = Listing::of(self.language)?;
        for length in 0..=LONGEST_Z {
            let Ok(level) = listing.next_level(1) else { return Ok(Err(length)) };
            if length >= n
                && let Some(names) = level.words.into_iter().next()
            {
                return Ok(Ok(Word::from_names(names, self.language.alphabet())));
            }
        }
        Ok(Err(LONGEST_Z + 1))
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
        let touched = |from: usize, to: usize| if from == to { 0..0 } else { block_of(from)..block_of(to - 1) + 1 };
        let mut groups: IndexMap<[Range<usize>; 2], Vec<Division>, FxBuildHasher> = IndexMap::default();
        for division in Division::all(z.len(), n) {
            let [v, w, x, y] = division.0;
            groups.entry([touched(v, w), touched(x, y)]).or_default().push(division);
        }
        let mut groups = Vec::from_iter(groups);
        tiny_sort::stable::sort_by_key(&mut groups, |([v, x], _)| (v.start, v.end, x.start, x.end));
        groups.into_iter().map(|(blocks, divisions)| self.case(z, blocks, &divisions)).collect()
    }

    fn case(&self, z: &Word, blocks: [Range<usize>; 2], divisions: &[Division]) -> Result<Case, Limit> {
        let mut case = Case {
            blocks,
            count: divisions.len(),
            example: divisions[divisions.len() / 2],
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
                    Survival::UpTo(bound) => (case.example, case.survives_up_to) = (division, Some(bound)),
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
        if let Some(&times) = case.refuting.iter().find(|&&times| self.refutes_all(z, divisions, times)) {
            case.refuting = vec![times];
        }
        tiny_sort::stable::sort(&mut case.refuting);
        Ok(case)
    }

    /// An `i` that takes some word past a limit is not known to refute its division.
    fn refutes_all(&self, z: &Word, divisions: &[Division], times: usize) -> bool {
        divisions.iter().all(|&division| self.survives(z, division, times) == Ok(false))
    }
}

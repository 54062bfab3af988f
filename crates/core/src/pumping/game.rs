//! The computer's moves in the pumping game. All are found by search, with membership really decided.

use super::Division;
use crate::language::{Language, Listing, Recogniser};
use crate::limit::Limit;
use crate::word::Word;
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::cell::RefCell;
use std::ops::Range;

/// The computer tries every `i` up to this.
pub const MOST_PUMPS: usize = 12;
/// How many words the computer looks at when it chooses `z`.
const MOST_CANDIDATES: usize = 150;

/// The computer as a player on one language. It remembers the words that it has tried.
pub struct Game<'a> {
    language: &'a Language,
    recogniser: Recogniser<'a>,
    /// Many divisions pump to the same word.
    verdicts: RefCell<FxHashMap<Vec<u32>, bool>>,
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
    /// How many of them no `i` up to [`MOST_PUMPS`] refutes.
    pub survivors: usize,
    /// Values of `i` that between them refute all the others; just one if one is enough.
    pub refuting: Vec<usize>,
}

/// 2 and 0 first, as a written proof would try them.
fn exponents() -> impl Iterator<Item = usize> {
    [2, 0].into_iter().chain(3..=MOST_PUMPS)
}

impl<'a> Game<'a> {
    /// Nothing is searched until a move is asked for.
    pub fn new(language: &'a Language) -> Game<'a> {
        Game { language, recogniser: language.recogniser(), verdicts: RefCell::default() }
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
        Ok(found)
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
            refuting: Vec::new(),
        };
        for &division in divisions {
            match self.refute(z, division)? {
                Some(times) if !case.refuting.contains(&times) => case.refuting.push(times),
                Some(_) => {}
                None => (case.example, case.survivors) = (division, case.survivors + 1),
            }
        }
        for times in case.refuting.clone() {
            if divisions
                .iter()
                .try_fold(true, |all, &division| Ok::<_, Limit>(all && !self.survives(z, division, times)?))?
            {
                case.refuting = vec![times];
                break;
            }
        }
        tiny_sort::stable::sort(&mut case.refuting);
        Ok(case)
    }
}

//! The computer's moves in the pumping game. It plays to win.
//!
//! As the defender it chooses `n` and a division that survives: one that no `i` refutes by pumping
//! it out of the language. As the challenger it chooses a winning word `z`: one whose divisions are
//! all refuted.

use super::constant::SureConstant;
use super::player::small_exponents;
use super::{Game, Survival};
use crate::language::Language;
use crate::limit::Limit;
use crate::pumping::{Argument, Division, Lemma, Letters, Repeat, prove};
use crate::word::Word;

/// The game takes no larger constant.
pub(super) const LARGEST_N: usize = 120;
/// The game takes no word with more symbols.
pub(super) const LONGEST_Z: usize = 600;
/// The computer takes no smaller `n`, so that a division has room for something to be seen.
const LEAST_N: usize = 3;
/// The `n` that the computer chooses where every `n` loses.
const HOPELESS_N: usize = 4;
/// The computer pumps at most so many divisions of one word.
const MOST_DIVISIONS: usize = 20_000;
/// To find those, it looks at up to so many, and skips each that has a narrower twin.
const MOST_LOOKED_AT: usize = 3_000_000;
/// So many divisions that outlast the small exponents are tried with large ones.
const MOST_CONFIRMED: usize = 20;

/// Whether a division with a shorter `vwx` pumps to the same words, so that this one need not be
/// tried. That is so if `v` begins as `w` does: `(ab)ⁱa = a(ba)ⁱ` moves an `a` into `u`. The same
/// goes for the ends of `w` and `x`.
fn has_narrower_twin(division: Division, z: &Word) -> bool {
    let Division([v, w, x, y]) = division;
    let symbols = z.terminals();
    let is_w_empty = w == x;
    !is_w_empty && (symbols[v] == symbols[w] || symbols[x - 1] == symbols[y - 1])
}

/// Whether it proves that no `n` will do for the language itself, and not just for an intersection.
fn is_direct_proof(argument: &Argument) -> bool {
    argument.is_proof() && argument.restriction().is_none()
}

/// How good a move a refuted division still is. The fields are compared in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Merit {
    /// How late the `i` that refutes it is tried.
    endurance: usize,
    /// `v` and `x` both have symbols, and begin with different ones.
    pumps_two_letters: bool,
    /// `v` and `x` are equally long.
    is_balanced: bool,
}

impl Merit {
    fn of(division: Division, z: &Word, refuted_by: usize) -> Merit {
        let Division([v, w, x, y]) = division;
        let turn = small_exponents().position(|times| times == refuted_by);
        Merit {
            // A large exponent is tried after all small ones. It is greater than any turn, so it
            // can stand for its own.
            endurance: turn.unwrap_or(refuted_by),
            pumps_two_letters: v < w && x < y && z.names()[v] != z.names()[x],
            is_balanced: w - v == y - x,
        }
    }
}

impl Game<'_> {
    /// A division that survives every `i` that is tried if there is one, and else one that holds
    /// out longest.
    pub fn choose_division(&self, z: &Word, n: usize) -> Result<Option<Division>, Limit> {
        self.best_division(z, n, MOST_CONFIRMED)
    }

    /// As [`Game::choose_division`]. Up to `most_confirmed` divisions that outlast the small
    /// exponents are tried with large ones. The next such division is returned without that check.
    fn best_division(
        &self,
        z: &Word,
        n: usize,
        most_confirmed: usize,
    ) -> Result<Option<Division>, Limit> {
        if let Some(division) = self.division_from_tree(z, n) {
            return Ok(Some(division));
        }
        let divisions = Division::narrowest_first(z.len(), n)
            .take(MOST_LOOKED_AT)
            .filter(|&division| !has_narrower_twin(division, z))
            .take(MOST_DIVISIONS);
        let mut best: Option<(Merit, Division)> = None;
        let mut confirmed = 0;
        for division in divisions {
            let refuted_by = match self.refute(z, division)? {
                Some(times) => times,
                None if confirmed == most_confirmed => return Ok(Some(division)),
                None => {
                    confirmed += 1;
                    match self.survival(z, division)? {
                        Survival::RefutedBy(times) => times,
                        Survival::UpTo(_) => return Ok(Some(division)),
                    }
                }
            };
            let merit = Merit::of(division, z, refuted_by);
            if best.is_none_or(|(best_merit, _)| merit > best_merit) {
                best = Some((merit, division));
            }
        }
        Ok(best.map(|(_, division)| division))
    }

    /// A legal division that comes from a repeat in a parse tree, and so is sure to survive.
    fn division_from_tree(&self, z: &Word, n: usize) -> Option<Division> {
        let Language::Device(device) = self.language else { return None };
        let grammar = device.to_grammar().ok()?;
        let word = Word::from_names(z.names(), grammar.terminals());
        let lemma = Lemma::as_given(&grammar, word).ok()?;
        let repeats = Repeat::all(lemma.tree()?, MOST_DIVISIONS);
        let divisions = repeats.into_iter().map(|repeat| repeat.division);
        let narrowest = divisions.min_by_key(|Division([v, .., y])| y - v)?;
        let is_legal = narrowest.objection_in(n, Letters::default()).is_none();
        if is_legal { Some(narrowest) } else { None }
    }

    /// A word of at least `n` symbols, and whether every division of it is refuted. `None` if none
    /// turns up.
    pub fn choose_word(&self, n: usize) -> Result<Option<(Word, bool)>, Limit> {
        let argument = prove(self.language, None, None).ok();
        self.best_word(n, argument.as_ref())
    }

    /// As [`Game::choose_word`], given what the search for a proof has found.
    fn best_word(
        &self,
        n: usize,
        argument: Option<&Argument>,
    ) -> Result<Option<(Word, bool)>, Limit> {
        let argued_word = argument.and_then(|argument| self.word_of_argument(argument, n));
        if argument.is_some_and(is_direct_proof)
            && let Some(z) = argued_word
        {
            return Ok(Some((z, true)));
        }
        let mut candidates = self.candidates(n)?;
        // Unless the argument is a proof, its word has a division that survives for every n. That
        // word is then only a last resort.
        if candidates.is_empty() || argument.is_some_and(Argument::is_proof) {
            candidates.extend(argued_word);
        }
        // From a constant of the lemma on, every word has a division that survives.
        let may_win = SureConstant::of(self.language).is_none_or(|sure| sure.n > n as u64);
        if may_win {
            for z in &candidates {
                if self.is_winning_word(z, n)? {
                    return Ok(Some((z.clone(), true)));
                }
            }
        }
        Ok(candidates.into_iter().next().map(|z| (z, false)))
    }

    /// The argument's `z` for this `n`, or for the least `n` that it covers; unless it is too long.
    fn word_of_argument(&self, argument: &Argument, n: usize) -> Option<Word> {
        let least_n = usize::try_from(argument.least_n()).ok()?;
        let letters = argument.z().at(n.max(least_n))?;
        let z = Word::from_names(letters.chars().map(String::from), self.language.alphabet());
        if z.len() <= LONGEST_Z { Some(z) } else { None }
    }

    /// Whether a small exponent refutes even the best division of the word.
    fn is_winning_word(&self, z: &Word, n: usize) -> Result<bool, Limit> {
        let most_confirmed = 0;
        match self.best_division(z, n, most_confirmed)? {
            Some(division) => Ok(self.refute(z, division)?.is_some()),
            None => Ok(false),
        }
    }

    /// The computer's `n`. For a grammar, a machine or a finite language, it is a constant of the
    /// lemma, as far as the game takes one so large. For any other set, it is an `n` against which
    /// the computer itself finds no winning word; or 4, if there seems to be none.
    pub fn choose_constant(&self) -> Result<usize, Limit> {
        if let Some(sure) = SureConstant::of(self.language) {
            return Ok(sure.n.clamp(LEAST_N as u64, LARGEST_N as u64) as usize);
        }
        let argument = prove(self.language, None, None).ok();
        if argument.as_ref().is_some_and(is_direct_proof) {
            return Ok(HOPELESS_N);
        }
        Ok(self.unbeaten_constant(argument.as_ref())?.unwrap_or(HOPELESS_N))
    }

    /// Raises `n` until the computer finds no winning word against it. `None` if it gives up.
    fn unbeaten_constant(&self, argument: Option<&Argument>) -> Result<Option<usize>, Limit> {
        /// So many times `n` is raised by just 1.
        const SMALL_RAISES: usize = 3;
        let may_be_context_free = match self.language {
            Language::Sets(sets) => sets.linear().is_ok(),
            Language::Device(_) => true,
        };
        // A set with nonlinear exponents is hardly ever context-free, so it gets fewer tries.
        let most_tries = if may_be_context_free { 7 } else { 4 };
        let mut n = self.first_constant_to_try(argument);
        for raises in 0..most_tries {
            let winning_word = match self.best_word(n, argument)? {
                Some((z, wins)) if wins => z,
                _ => return Ok(Some(n)),
            };
            // A word that still wins may be one that only a much wider window can pump.
            let raised = if raises < SMALL_RAISES { n + 1 } else { winning_word.len() + 1 };
            n = raised.min(LARGEST_N);
        }
        Ok(None)
    }

    /// The first `n` worth trying. It is past the short words at a bound of a set's condition,
    /// which cannot be pumped both up and down, and large enough for the argument to hold.
    fn first_constant_to_try(&self, argument: Option<&Argument>) -> usize {
        let mut n = LEAST_N;
        if let Language::Sets(sets) = self.language
            && let Some(length) = sets.corner_length()
        {
            n = n.max(length.saturating_add(1));
        }
        if let Some(argument) = argument {
            n = n.max(argument.least_n().min(LARGEST_N as u64) as usize);
        }
        n.min(LARGEST_N)
    }
}

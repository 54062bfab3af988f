//! Tries one word `z`: which divisions stay in the language, for which `n`.

use super::block_word::{in_terms_of, typeset};
use super::placement::unknowns;
use super::target::Target;
use super::{BlockWord, Placement};
use crate::arithmetic::{Constraint, Linear, System};
use crate::language::{Block, joined};
use crate::limit::{ARITHMETIC_STEPS, Limit};
use crate::pumping::Letters;
use crate::text::Text;

/// A `v` of different letters is copied letter by letter, so only this often.
const MOST_MIXED_COPIES: i64 = 30;
/// A division that survives is looked for among those with up to this many letters in `v` and `x`.
const LONGEST_SURVIVOR: i64 = 1_000;

/// Values of `i`, each a constant or linear in `n`. It is enough if one of them pumps the word out.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Exponents(pub Vec<Linear>);

impl Exponents {
    pub fn of(values: &[i64]) -> Exponents {
        Exponents(values.iter().copied().map(Linear::of).collect())
    }

    /// The first as a formula, for an exponent.
    pub fn first(&self, letters: Letters) -> String {
        in_terms_of(letters.constant(), &self.0[0])
    }

    pub fn show(&self, letters: Letters) -> Text {
        Text::list(self.0.iter().map(|own| typeset(&in_terms_of(letters.constant(), own))), "or")
    }
}

/// A division that stays in the language for every `i`. `v` ends its block, and `x` is empty or
/// begins its own.
#[derive(Clone, Debug)]
pub(super) struct Survivor {
    pub placement: Placement,
    /// Of `v` and of `x`.
    pub lengths: [i64; 2],
    /// It does for every `n` from this one on.
    pub least_n: i64,
}

pub(super) struct Trial<'a> {
    pub target: &'a Target<'a>,
    pub z: &'a BlockWord,
    /// From here on, `z` is in the language, is long enough, and has no empty block.
    pub least_n: i64,
}

impl<'a> Trial<'a> {
    /// The error is an `n` for which `z` is not in the language, as it is not for ever larger ones.
    /// Some block must grow.
    pub fn new(target: &'a Target<'a>, z: &'a BlockWord) -> Result<Result<Trial<'a>, i64>, Limit> {
        let (any_n, n) = (System::at_least(1, 1).0, Linear::unknown(0));
        let mut whole = any_n.and(Constraint::at_most(&n, &z.borders()[z.blocks.len()]));
        whole.constraints.extend(z.blocks.iter().map(|block| Constraint::positive(&block.length)));
        let (holding, solver) = (target.holding(&z.blocks, &whole)?, target.solver);
        let trial = Trial { target, z, least_n: 1 };
        Ok(match trial.bound(&solver.without(&any_n, &holding)?)? {
            Some(least_n) => Ok(Trial { least_n, ..trial }),
            None => Err(solver
                .extent(&solver.without(&whole, &holding)?, &n)?
                .map_or(1, |outside| outside.least)),
        })
    }

    /// The `n` from which on the systems have no solution; `None` if they have some for ever larger
    /// ones.
    pub fn bound(&self, systems: &[System]) -> Result<Option<i64>, Limit> {
        let (solver, n) = (self.target.solver, Linear::unknown(0));
        for system in systems {
            if solver.is_unbounded(system, &n)? {
                return Ok(None);
            }
        }
        let greatest = solver.extent(systems, &n)?.and_then(|extent| extent.greatest);
        Ok(Some(greatest.map_or(self.least_n, |greatest| self.least_n.max(greatest + 1))))
    }

    /// Those that the lemma allows for large `n`. `least_n` is raised past the others.
    pub fn placements(&mut self) -> Result<Vec<Placement>, Limit> {
        let (mut possible, borders) = (Vec::new(), self.z.borders());
        for placement in Placement::all(self.z.blocks.len()) {
            let window = placement.window();
            let crossed =
                borders[(window.end - 1).max(window.start + 1)].minus(&borders[window.start + 1]);
            // Most placements cross a block of n letters. It saves time to see that without the
            // solver.
            if crossed.factor(0) >= 1 && crossed.constant >= -1 {
                continue;
            }
            match self.bound(&[placement.system(self.z, self.least_n)])? {
                Some(least_n) => self.least_n = least_n,
                None => possible.push(placement),
            }
        }
        Ok(possible)
    }

    /// The word without its empty blocks, for each way in which some can be empty.
    fn forms(&self, word: &[Block], given: &System) -> Result<Vec<(Vec<Block>, System)>, Limit> {
        let mut forms = vec![(Vec::new(), given.clone())];
        for block in word {
            for (earlier, system) in std::mem::take(&mut forms) {
                let empty = system.and(Constraint::Zero(block.length.clone()));
                let filled = system.and(Constraint::positive(&block.length));
                let can_be_empty = self.target.solver.is_solvable(&empty)?;
                if !can_be_empty || self.target.solver.is_solvable(&filled)? {
                    forms.push((joined(earlier.iter().chain([block]).cloned()), filled));
                }
                if can_be_empty {
                    forms.push((earlier, empty));
                }
            }
        }
        Ok(forms)
    }

    /// What pumping with a constant `i` gives.
    pub fn pumped(
        &self,
        placement: &Placement,
        times: i64,
        given: &System,
    ) -> Result<Vec<(Vec<Block>, System)>, Limit> {
        if placement.is_mixed() && times > MOST_MIXED_COPIES {
            return Err(ARITHMETIC_STEPS);
        }
        let word = placement.pumped(self.z, times);
        if times == 0 { self.forms(&word, given) } else { Ok(vec![(word, given.clone())]) }
    }

    /// With an `i` that grows with `n`, the letters that are added are a product of unknowns. This
    /// allows more words than there are: it keeps only that each part adds at least `i − 1`,
    /// and the longer part that many more.
    fn pumped_far(
        &self,
        placement: &Placement,
        times: &Linear,
        given: &System,
    ) -> Vec<(Vec<Block>, System)> {
        let ([_, v, w, x, y], copies) = (unknowns(), times.offset(-1));
        let mut system = given.clone();
        let added = [system.unknown_from(0), system.unknown_from(0)];
        let lengths = [w.minus(&v), y.minus(&x)];
        let parts = if placement.x.is_empty() { 1 } else { 2 };
        system
            .constraints
            .extend(added[..parts].iter().map(|own| Constraint::at_most(&copies, own)));
        let longer = |one: usize| {
            let is_longer = Constraint::below(&lengths[1 - one], &lengths[one]);
            system
                .and(is_longer)
                .and(Constraint::at_most(&added[1 - one].plus(&copies), &added[one]))
        };
        let even = system
            .and(Constraint::equal(&lengths[0], &lengths[1]))
            .and(Constraint::equal(&added[0], &added[1]));
        [longer(0), longer(1), even]
            .map(|own| (placement.stretched(self.z, added.clone()), own))
            .into()
    }

    /// The divisions that none of the exponents pumps out. With one that grows with `n`, there may
    /// be fewer.
    pub fn staying(
        &self,
        placement: &Placement,
        exponents: &Exponents,
    ) -> Result<Vec<System>, Limit> {
        let mut staying = vec![placement.system(self.z, self.least_n)];
        for times in &exponents.0 {
            for given in std::mem::take(&mut staying) {
                let forms = match times.value() {
                    Some(times) => self.pumped(placement, times, &given)?,
                    None if placement.is_mixed() => {
                        staying.push(given);
                        continue;
                    }
                    None => self.pumped_far(placement, times, &given),
                };
                for (word, system) in forms {
                    for holding in self.target.holding(&word, &system)? {
                        if self.target.solver.is_solvable(&holding)? {
                            staying.push(holding);
                        }
                    }
                }
            }
        }
        Ok(staying)
    }

    /// The `n` from which on the exponents pump out every division that lies so.
    pub fn refuted_from(
        &self,
        placement: &Placement,
        exponents: &Exponents,
    ) -> Result<Option<i64>, Limit> {
        self.bound(&self.staying(placement, exponents)?)
    }

    /// One with short parts of constant length, if there is one.
    pub fn survivor(&self, placements: &[Placement]) -> Result<Option<Survivor>, Limit> {
        let [n, v, w, x, y] = unknowns();
        let (solver, both) = (self.target.solver, w.minus(&v).plus(&y.minus(&x)));
        let mut candidates = Vec::new();
        for placement in placements
            .iter()
            .filter(|placement| !placement.is_mixed() && placement.x != placement.v)
        {
            let mut staying = Vec::new();
            for system in self.staying(placement, &Exponents::of(&[0, 2]))? {
                let short = system.and(Constraint::at_most(&both, &Linear::of(LONGEST_SURVIVOR)));
                if solver.is_unbounded(&short, &n)? {
                    staying.push(short.and(Constraint::at_most(
                        &Linear::of(self.least_n + LONGEST_SURVIVOR),
                        &n,
                    )));
                }
            }
            if let Some(&[both, second]) =
                solver.least(&staying, &[both.clone(), y.minus(&x)])?.as_deref()
            {
                // A remainder, or a word that is left out, may call for a longer stride.
                candidates.extend(
                    [1, 2, 3, 4, 6]
                        .map(|times| (placement, [(both - second) * times, second * times])),
                );
            }
        }
        candidates.sort_by_key(|(_, [first, second])| first + second);
        for (placement, lengths) in candidates {
            if let Some(least_n) = self.survives_from(placement, lengths)? {
                return Ok(Some(Survivor { placement: placement.clone(), lengths, least_n }));
            }
        }
        Ok(None)
    }

    /// With constant lengths, the pumped word is linear in `n` and `i`.
    fn survives_from(
        &self,
        placement: &Placement,
        lengths: [i64; 2],
    ) -> Result<Option<i64>, Limit> {
        let (mut any, solver) = (System::at_least(self.least_n, 1).0, self.target.solver);
        let (n, i, borders) = (Linear::unknown(0), any.unknown_from(0), self.z.borders());
        let window = placement.window();
        let gap = borders[(window.end - 1).max(window.start + 1)].minus(&borders[window.start + 1]);
        let mut legal = any.and(Constraint::at_most(&gap.offset(lengths[0] + lengths[1]), &n));
        for block in placement.stretched(self.z, lengths.map(|length| Linear::of(-length))) {
            legal.require(Constraint::NotNegative(block.length));
        }
        let mut failing = solver.without(&any, &[legal.clone()])?;
        let word = placement.stretched(self.z, lengths.map(|length| i.offset(-1).times(length)));
        for (form, system) in self.forms(&word, &legal)? {
            failing.extend(solver.without(&system, &self.target.holding(&form, &system)?)?);
        }
        self.bound(&failing)
    }
}

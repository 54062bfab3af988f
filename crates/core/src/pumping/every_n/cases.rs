//! Merges placements into few cases, each with a short description, an `i` and a reason.

use super::reasons::{Effect, Reason, Reasoner};
use super::trial::{Exponents, Trial};
use super::{BlockWord, Placement};
use crate::arithmetic::Linear;
use crate::limit::Limit;
use std::cmp::Reverse;
use std::ops::Range;

/// The `i` that have reasons in words. They come first among the choices.
const PLAIN: [i64; 2] = [0, 2];

/// A proof with up to this many cases is easy to read.
pub(super) const FEW_CASES: usize = 5;

/// What the divisions of a case have in common.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Trait {
    WindowLacks(char),
    WindowWithin(Range<usize>),
    Holds(char),
    Lacks(char),
    Mixed,
    Within(Range<usize>),
    Touches(usize),
    Avoids(usize),
    Any,
    Exactly(Placement),
}

impl Trait {
    pub fn fits(&self, placement: &Placement, z: &BlockWord) -> bool {
        let mut own = (0..z.blocks.len())
            .filter(|&block| placement.touches(block))
            .map(|block| z.blocks[block].letter);
        match self {
            Trait::WindowLacks(letter) => {
                placement.window().all(|block| z.blocks[block].letter != *letter)
            }
            Trait::WindowWithin(blocks) | Trait::Within(blocks) => {
                placement.window().all(|own| blocks.contains(&own))
            }
            Trait::Holds(letter) => own.any(|own| own == *letter),
            Trait::Lacks(letter) => own.all(|own| own != *letter),
            Trait::Mixed => placement.is_mixed(),
            Trait::Touches(block) => placement.touches(*block),
            Trait::Avoids(block) => !placement.touches(*block),
            Trait::Any => true,
            Trait::Exactly(own) => own == placement,
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Case {
    pub shared: Trait,
    /// It holds only the divisions that no earlier case holds.
    pub is_remainder: bool,
    pub placements: Vec<Placement>,
    pub exponents: Exponents,
    pub reason: Reason,
    /// The case holds from this `n` on.
    pub least_n: i64,
}

/// The stretches of blocks that `vwx` can cover, and that are not part of a longer one.
pub(super) fn windows(placements: &[Placement]) -> Vec<Range<usize>> {
    let mut windows: Vec<Range<usize>> = Vec::new();
    for window in placements.iter().map(Placement::window) {
        match windows.last_mut() {
            Some(last) if window.end <= last.end => {}
            Some(last) if window.start == last.start => *last = window,
            _ => windows.push(window),
        }
    }
    windows
}

/// The `i` to try, the plainest first.
fn choices(z: &BlockWord) -> Vec<Exponents> {
    let mut choices = [&PLAIN[..1], &PLAIN[1..], &[3], &PLAIN].map(Exponents::of).to_vec();
    let far =
        [Linear::unknown(0), z.borders()[z.blocks.len()].clone()].map(|length| length.offset(2));
    choices.extend(far.clone().map(|times| Exponents(vec![times])));
    choices.push(Exponents(vec![Linear::of(0), far[1].clone()]));
    choices.push(Exponents::of(&[0, 2, 3, 4]));
    choices
}

/// Of a case: how many placements it settles, whether it stands by itself, and how narrow it is.
type Merit = (usize, bool, Reverse<usize>);

struct Merger<'a> {
    trial: &'a Trial<'a>,
    placements: &'a [Placement],
    choices: Vec<Exponents>,
    /// For each placement and each choice that was tried, the `n` from which on that refutes it.
    refuted: Vec<Vec<Option<i64>>>,
    reasoner: Reasoner<'a>,
    /// For each placement and each plain `i`.
    effects: Vec<[Effect<'a>; 2]>,
}

/// `None` unless some choice of `i` is found for every placement.
pub(super) fn merge(trial: &Trial, placements: &[Placement]) -> Result<Option<Vec<Case>>, Limit> {
    let (choices, mut refuted) = (choices(trial.z), vec![Vec::new(); placements.len()]);
    // A division that survives is nearly always a simple one, so those come first.
    for is_mixed in [false, true] {
        for (placement, own) in
            placements.iter().zip(&mut refuted).filter(|(own, _)| own.is_mixed() == is_mixed)
        {
            while own.len() < PLAIN.len() || own.iter().all(Option::is_none) {
                if own.len() == PLAIN.len()
                    && trial.survivor(std::slice::from_ref(placement))?.is_some()
                {
                    return Ok(None);
                }
                let Some(exponents) = choices.get(own.len()) else { return Ok(None) };
                own.push(trial.refuted_from(placement, exponents)?);
            }
        }
    }
    let (reasoner, mut effects) = (Reasoner::new(trial)?, Vec::new());
    for placement in placements {
        effects
            .push([reasoner.effect(placement, PLAIN[0])?, reasoner.effect(placement, PLAIN[1])?]);
    }
    Merger { trial, placements, choices, refuted, reasoner, effects }.best_cases()
}

impl Merger<'_> {
    /// A proof speaks either of `vwx` or of `v` and `x`: where one of those two is empty, `w` can
    /// be anything.
    fn best_cases(&self) -> Result<Option<Vec<Case>>, Limit> {
        let (z, windows) = (self.trial.z, windows(self.placements));
        let (letters, blocks) = (z.letters(), 0..z.blocks.len());
        let mut of_window: Vec<Trait> =
            letters.iter().rev().copied().map(Trait::WindowLacks).collect();
        of_window.extend(windows.iter().cloned().map(Trait::WindowWithin));
        let mut of_parts: Vec<Trait> = letters.iter().copied().map(Trait::Holds).collect();
        of_parts.extend(letters.iter().rev().copied().map(Trait::Lacks).chain([Trait::Mixed]));
        of_parts.extend(windows.into_iter().map(Trait::Within));
        of_parts.extend(
            blocks
                .clone()
                .map(Trait::Touches)
                .chain(blocks.rev().map(Trait::Avoids))
                .chain([Trait::Any]),
        );
        let (by_window, by_parts) = (self.cover(&of_window, false)?, self.cover(&of_parts, true)?);
        let by_rote = self.by_rote()?;
        // The textbook's order is worth one case more.
        let order = |(at, cases): &(usize, Vec<Case>)| {
            (cost(cases).0, cases.len() + usize::from(*at == 2 && cases.len() < FEW_CASES))
        };
        let all = [by_window, by_rote, by_parts]
            .into_iter()
            .enumerate()
            .filter_map(|(at, cases)| Some((at, cases?)));
        Ok(all.min_by_key(order).map(|(_, cases)| cases))
    }

    /// As a textbook goes: first the separators, then the parts that mix letters, then each window
    /// from the left.
    fn by_rote(&self) -> Result<Option<Vec<Case>>, Limit> {
        let z = self.trial.z;
        let is_separator = |letter: &char| {
            z.blocks.iter().all(|own| own.letter != *letter || own.length.value().is_some())
        };
        let special =
            z.letters().into_iter().filter(is_separator).map(Trait::Holds).chain([Trait::Mixed]);
        let (mut cases, mut left): (Vec<Case>, Vec<usize>) =
            (Vec::new(), (0..self.placements.len()).collect());
        for shared in special {
            if let Some(case) = self.largest(&[shared], &left, true, true)? {
                left.retain(|&own| !case.placements.contains(&self.placements[own]));
                cases.push(case);
            }
        }
        for shared in windows(self.placements).into_iter().map(Trait::Within) {
            let Some(case) = self.largest(&[shared], &left, true, true)? else { return Ok(None) };
            cases.push(case);
        }
        Ok(Some(cases))
    }

    /// Greedily: each case takes as many of the placements that are left as it can.
    fn cover(&self, traits: &[Trait], may_depend: bool) -> Result<Option<Vec<Case>>, Limit> {
        let (mut cases, mut left): (Vec<Case>, Vec<usize>) =
            (Vec::new(), (0..self.placements.len()).collect());
        while let Some(&first) = left.first() {
            let mut best = self.largest(traits, &left, may_depend, true)?;
            if may_depend && best.is_none() {
                let traits = [traits, &[Trait::Exactly(self.placements[first].clone())]].concat();
                best = self.largest(&traits, &left, true, false)?;
            }
            let Some(case) = best else { return Ok(None) };
            left.retain(|&own| !case.placements.contains(&self.placements[own]));
            cases.push(case);
        }
        Ok(Some(cases))
    }

    fn largest(
        &self,
        traits: &[Trait],
        left: &[usize],
        may_depend: bool,
        in_words: bool,
    ) -> Result<Option<Case>, Limit> {
        let mut best: Option<(Merit, Case)> = None;
        for shared in traits {
            let fits = |own: &usize| shared.fits(&self.placements[*own], self.trial.z);
            let all: Vec<usize> = (0..self.placements.len()).filter(fits).collect();
            let new: Vec<usize> = left.iter().copied().filter(fits).collect();
            for (members, is_remainder) in [(&all, false), (&new, true)] {
                // Of two descriptions of a remainder, the narrower says more.
                let merit =
                    (new.len(), !is_remainder, Reverse(if is_remainder { all.len() } else { 0 }));
                let is_better = best.as_ref().map_or(!new.is_empty(), |(best, _)| merit > *best);
                if is_better
                    && (may_depend || !is_remainder)
                    && let Some((choice, reason, least_n)) = self.refutation(members, in_words)?
                {
                    let placements =
                        members.iter().map(|&own| self.placements[own].clone()).collect();
                    let (shared, exponents) = (shared.clone(), self.choices[choice].clone());
                    best = Some((
                        merit,
                        Case { shared, is_remainder, placements, exponents, reason, least_n },
                    ));
                }
            }
        }
        Ok(best.map(|(_, case)| case))
    }

    /// A choice that refutes all the members, why, and from which `n` on.
    fn refutation(
        &self,
        members: &[usize],
        in_words: bool,
    ) -> Result<Option<(usize, Reason, i64)>, Limit> {
        let count = if in_words { PLAIN.len() } else { self.choices.len() };
        for choice in 0..count {
            let from = |own: usize| self.refuted[own].get(choice).copied().flatten();
            let Some(least_n) =
                members.iter().try_fold(0, |least, &own| Some(from(own)?.max(least)))
            else {
                continue;
            };
            let Some(&times) = PLAIN.get(choice).filter(|_| in_words) else {
                return Ok(Some((choice, Reason::Arithmetic, least_n)));
            };
            let effects: Vec<&Effect> =
                members.iter().map(|&own| &self.effects[own][choice]).collect();
            if let Some(reason) = self.reasoner.reason(&effects, times > 1)? {
                return Ok(Some((choice, reason, least_n)));
            }
        }
        Ok(None)
    }
}

/// The cases without a reason in words count before all.
pub(super) fn cost(cases: &[Case]) -> (usize, usize) {
    (cases.iter().filter(|case| matches!(case.reason, Reason::Arithmetic)).count(), cases.len())
}

//! Refutes every placement, and merges the placements into few cases.
//!
//! A placement is the set of divisions in which `v` and `x` touch given blocks of `z`. A *choice*
//! is one or more values of `i`. It refutes a placement if each of those divisions is pumped out of
//! the language by one of the values. A placement is *open* until a case has it.

use super::case::{Case, Cost, Description, FEW_CASES};
use super::formula::N;
use super::placement::widest_windows;
use super::reasons::{Direction, Effect, Reason, Reasoner};
use super::survivor::Survivor;
use super::trial::Trial;
use super::{BlockWord, Exponents, Placement};
use crate::arithmetic::Linear;
use crate::limit::Limit;
use std::cmp::Reverse;
use std::ops::Range;

/// The only values of `i` for which a reason in words is looked for. They are the first choices, so
/// an index here is also the index of the choice.
const PLAIN: [i64; 2] = [0, 2];

/// The choices of `i` to try, the plainest first.
fn choices(z: &BlockWord) -> Vec<Exponents> {
    let past_n = Linear::unknown(N).offset(2);
    let past_length_of_z = z.length().offset(2);
    let mut choices: Vec<Exponents> = PLAIN.iter().map(|&times| Exponents::of(&[times])).collect();
    choices.extend([
        Exponents::of(&[3]),
        Exponents::of(&PLAIN),
        Exponents::new(vec![past_n]),
        Exponents::new(vec![past_length_of_z.clone()]),
        Exponents::new(vec![Linear::of(0), past_length_of_z]),
        Exponents::of(&[0, 2, 3, 4]),
    ]);
    choices
}

/// Cases that cover all the placements. `None` unless some choice of `i` is found for each.
pub(super) fn merge(trial: &Trial, placements: &[Placement]) -> Result<Option<Vec<Case>>, Limit> {
    let choices = choices(trial.z);
    // One placement that cannot be refuted ends the work. That is nearly always one in which
    // neither `v` nor `x` mixes letters, so those are tried first.
    let mut order: Vec<usize> = (0..placements.len()).collect();
    order.sort_by_key(|&place| placements[place].is_mixed());
    let mut results = vec![Vec::new(); placements.len()];
    for place in order {
        match try_choices(trial, &placements[place], &choices)? {
            Some(refuted_from) => results[place] = refuted_from,
            None => return Ok(None),
        }
    }

    let reasoner = Reasoner::new(trial)?;
    let mut refuted = Vec::new();
    for (placement, refuted_from) in placements.iter().zip(results) {
        let mut effects = Vec::new();
        for times in PLAIN {
            effects.push(reasoner.effect(placement, times)?);
        }
        refuted.push(Refuted { placement, refuted_from, effects });
    }
    let windows = widest_windows(placements);
    Merger { z: trial.z, refuted, windows, choices, reasoner }.best_cases()
}

/// Tries the plain choices, and if need be more until one refutes the placement. Returns an entry
/// for each choice tried: the `n` from which on it refutes the placement, if it does. The whole is
/// `None` if no choice does.
fn try_choices(
    trial: &Trial,
    placement: &Placement,
    choices: &[Exponents],
) -> Result<Option<Vec<Option<i64>>>, Limit> {
    let (plain_choices, later_choices) = choices.split_at(PLAIN.len());
    let mut refuted_from = Vec::new();
    for exponents in plain_choices {
        refuted_from.push(trial.refuted_from(placement, exponents)?);
    }
    if refuted_from.iter().any(Option::is_some) {
        return Ok(Some(refuted_from));
    }
    // No choice can refute a division that survives every i.
    if Survivor::find(trial, std::slice::from_ref(placement))?.is_some() {
        return Ok(None);
    }
    for exponents in later_choices {
        let least_n = trial.refuted_from(placement, exponents)?;
        refuted_from.push(least_n);
        if least_n.is_some() {
            return Ok(Some(refuted_from));
        }
    }
    Ok(None)
}

/// A placement that some choice of `i` refutes.
struct Refuted<'a> {
    placement: &'a Placement,
    /// For each choice that was tried, the `n` from which on that refutes it.
    refuted_from: Vec<Option<i64>>,
    /// For each plain choice, what it makes of the word.
    effects: Vec<Effect<'a>>,
}

/// The `n` from which on one choice refutes all the members; `None` unless it is known to.
fn all_refuted_from(members: &[&Refuted], choice: usize) -> Option<i64> {
    let mut least_n = 0;
    for member in members {
        let Some(&Some(refuted_from)) = member.refuted_from.get(choice) else { return None };
        least_n = least_n.max(refuted_from);
    }
    Some(least_n)
}

/// Takes the placements of a case out of those that are still `open`.
fn settle(open: &mut Vec<&Refuted>, case: &Case) {
    open.retain(|member| !case.placements.contains(member.placement));
}

/// What a case must be like.
#[derive(Clone, Copy, PartialEq)]
enum Demand {
    /// It has a reason in words, and holds all the placements that fit its description.
    SelfContained,
    /// It has a reason in words. It may leave out the placements that earlier cases hold.
    InWords,
    /// It needs no reason in words, only the solver's proof. It too may leave out the placements
    /// that earlier cases hold.
    Arithmetic,
}

/// How good a case is. The fields are compared in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Merit {
    /// How many open placements it settles.
    settled: usize,
    is_self_contained: bool,
    /// For a case that is not self-contained: the fewer placements its description fits, the more
    /// it says.
    narrowness: Reverse<usize>,
}

/// A choice of `i` that refutes some placements, why, and from which `n` on.
struct Refutation {
    exponents: Exponents,
    reason: Reason,
    least_n: i64,
}

/// Groups the refuted placements into cases.
struct Merger<'a> {
    z: &'a BlockWord,
    refuted: Vec<Refuted<'a>>,
    /// The widest stretches of blocks that `vwx` can cover.
    windows: Vec<Range<usize>>,
    choices: Vec<Exponents>,
    reasoner: Reasoner<'a>,
}

impl Merger<'_> {
    /// The most readable of three ways to form the cases. None mixes cases on `vwx` with cases on
    /// `v` and `x`, since a placement with an empty part does not say where `w` lies.
    fn best_cases(&self) -> Result<Option<Vec<Case>>, Limit> {
        let by_window = self.cases_by_window()?;
        let by_parts = self.cases_by_parts()?;
        let by_textbook = self.cases_by_textbook()?;

        // Of equal costs, the first wins.
        let mut proofs = Vec::new();
        for cases in [by_window, by_textbook].into_iter().flatten() {
            proofs.push((Cost::of(&cases), cases));
        }
        if let Some(cases) = by_parts {
            // The other two ways are more familiar, so in a short proof they win even with one case
            // more.
            let mut cost = Cost::of(&cases);
            if cost.cases < FEW_CASES {
                cost.cases += 1;
            }
            proofs.push((cost, cases));
        }
        let cheapest = proofs.into_iter().min_by_key(|(cost, _)| *cost);
        Ok(cheapest.map(|(_, cases)| cases))
    }

    /// Cases that speak of `vwx`. Each takes as many of the open placements as it can.
    fn cases_by_window(&self) -> Result<Option<Vec<Case>>, Limit> {
        let mut descriptions = Vec::new();
        descriptions.extend(self.z.letters().into_iter().rev().map(Description::WindowLacks));
        descriptions.extend(self.windows.iter().cloned().map(Description::WindowWithin));

        let mut cases = Vec::new();
        let mut open: Vec<&Refuted> = self.refuted.iter().collect();
        while !open.is_empty() {
            let Some(case) = self.best_case(&descriptions, &open, Demand::SelfContained)? else {
                return Ok(None);
            };
            settle(&mut open, &case);
            cases.push(case);
        }
        Ok(Some(cases))
    }

    /// Cases that speak of `v` and `x`. Each takes as many of the open placements as it can.
    fn cases_by_parts(&self) -> Result<Option<Vec<Case>>, Limit> {
        let letters = self.z.letters();
        let block_count = self.z.blocks.len();
        let mut descriptions = Vec::new();
        descriptions.extend(letters.iter().copied().map(Description::Holds));
        descriptions.extend(letters.iter().copied().rev().map(Description::Lacks));
        descriptions.push(Description::Mixed);
        descriptions.extend(self.windows.iter().cloned().map(Description::Within));
        descriptions.extend((0..block_count).map(Description::Touches));
        descriptions.extend((0..block_count).rev().map(Description::Avoids));
        descriptions.push(Description::Any);

        let mut cases = Vec::new();
        let mut open: Vec<&Refuted> = self.refuted.iter().collect();
        while let Some(first_open) = open.first() {
            let mut best = self.best_case(&descriptions, &open, Demand::InWords)?;
            if best.is_none() {
                // At worst, one placement is a case by itself.
                let mut with_exact = descriptions.clone();
                with_exact.push(Description::Exactly(first_open.placement.clone()));
                best = self.best_case(&with_exact, &open, Demand::Arithmetic)?;
            }
            let Some(case) = best else { return Ok(None) };
            settle(&mut open, &case);
            cases.push(case);
        }
        Ok(Some(cases))
    }

    /// As a textbook goes: first a case for each separator (like the `#` in `aⁿ#aⁿ`), then one for
    /// parts that mix letters, then one for each window from the left.
    fn cases_by_textbook(&self) -> Result<Option<Vec<Case>>, Limit> {
        let mut special: Vec<Description> =
            self.z.separators().into_iter().map(Description::Holds).collect();
        special.push(Description::Mixed);

        let mut cases = Vec::new();
        let mut open: Vec<&Refuted> = self.refuted.iter().collect();
        for description in special {
            if let Some(case) = self.best_case(&[description], &open, Demand::InWords)? {
                settle(&mut open, &case);
                cases.push(case);
            }
        }
        // Every placement lies within some window. These cases may overlap each other.
        for window in &self.windows {
            let description = Description::Within(window.clone());
            let Some(case) = self.best_case(&[description], &open, Demand::InWords)? else {
                return Ok(None);
            };
            cases.push(case);
        }
        Ok(Some(cases))
    }

    /// The case of the greatest [`Merit`] that has one of the descriptions, meets the demand, and
    /// settles some of the `open` placements.
    fn best_case(
        &self,
        descriptions: &[Description],
        open: &[&Refuted],
        demand: Demand,
    ) -> Result<Option<Case>, Limit> {
        let mut best: Option<(Merit, Case)> = None;
        for description in descriptions {
            let fits = |member: &&Refuted| description.fits(member.placement, self.z);
            let all_fitting: Vec<&Refuted> = self.refuted.iter().filter(fits).collect();
            let open_fitting: Vec<&Refuted> = open.iter().copied().filter(fits).collect();
            if open_fitting.is_empty() {
                continue;
            }
            let settled = open_fitting.len();
            // The case may take all placements that fit, or just the open ones among them.
            let as_whole = Merit { settled, is_self_contained: true, narrowness: Reverse(0) };
            let mut drafts = vec![(as_whole, &all_fitting)];
            if demand != Demand::SelfContained {
                let narrowness = Reverse(all_fitting.len());
                let as_remainder = Merit { settled, is_self_contained: false, narrowness };
                drafts.push((as_remainder, &open_fitting));
            }
            for (merit, members) in drafts {
                let is_better = best.as_ref().is_none_or(|(best_merit, _)| merit > *best_merit);
                if is_better && let Some(refutation) = self.refutation(members, demand)? {
                    let case = Case {
                        description: description.clone(),
                        is_remainder: !merit.is_self_contained,
                        placements: members.iter().map(|member| member.placement.clone()).collect(),
                        exponents: refutation.exponents,
                        reason: refutation.reason,
                        least_n: refutation.least_n,
                    };
                    best = Some((merit, case));
                }
            }
        }
        Ok(best.map(|(_, case)| case))
    }

    fn refutation(
        &self,
        members: &[&Refuted],
        demand: Demand,
    ) -> Result<Option<Refutation>, Limit> {
        match demand {
            Demand::SelfContained | Demand::InWords => self.refutation_in_words(members),
            Demand::Arithmetic => Ok(self.refutation_by_arithmetic(members)),
        }
    }

    /// The first plain choice that refutes all the members, for one reason in words.
    fn refutation_in_words(&self, members: &[&Refuted]) -> Result<Option<Refutation>, Limit> {
        for (choice, times) in PLAIN.into_iter().enumerate() {
            let Some(least_n) = all_refuted_from(members, choice) else { continue };
            let effects: Vec<&Effect> =
                members.iter().map(|member| &member.effects[choice]).collect();
            if let Some(reason) = self.reasoner.reason(&effects, Direction::of(times))? {
                let exponents = self.choices[choice].clone();
                return Ok(Some(Refutation { exponents, reason, least_n }));
            }
        }
        Ok(None)
    }

    /// The first choice that refutes all the members.
    fn refutation_by_arithmetic(&self, members: &[&Refuted]) -> Option<Refutation> {
        for (choice, exponents) in self.choices.iter().enumerate() {
            if let Some(least_n) = all_refuted_from(members, choice) {
                let exponents = exponents.clone();
                return Some(Refutation { exponents, reason: Reason::Arithmetic, least_n });
            }
        }
        None
    }
}

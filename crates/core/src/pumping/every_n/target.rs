//! The language that is pumped: a set, perhaps intersected with a regular language first.

use super::BlockWord;
use super::block_word::power;
use crate::arithmetic::{Constraint, Linear, Solver, System};
use crate::closure::Regular;
use crate::language::{Block, LinearSets};
use crate::limit::Limit;
use crate::nfa::{Nfa, States};
use crate::text::Text;
use std::cell::RefCell;
use std::rc::Rc;

/// A regular language to intersect with.
#[derive(Clone, Debug)]
pub struct Restriction {
    automaton: Nfa,
    pub(super) shown: Text,
}

impl Restriction {
    /// An expression like `a+b+c+` ends in a plus, so that cannot mean “or”. This raises every plus
    /// of such a one.
    pub fn with_raised_pluses(expression: &str) -> String {
        let is_postfix =
            expression.trim_end().ends_with('+') && !expression.contains(['^', '\n', '|']);
        if is_postfix && !expression.contains('(') {
            expression.replace('+', "^+")
        } else {
            expression.to_owned()
        }
    }

    /// `expression` is what the language was read from. The proof cites it.
    pub fn new(regular: &Regular, expression: &str) -> Result<Restriction, Limit> {
        let sign = |sign: char| match sign {
            '*' => Text::exponent("*"),
            '⁺' => Text::exponent("+"),
            _ if regular.automaton().inputs().contains(&sign.to_string()) => {
                Text::terminal(&sign.to_string())
            }
            _ => Text::math(&sign.to_string()),
        };
        let shown = if expression.trim().contains('\n') {
            Text::variable("R")
        } else {
            Text::join(
                expression
                    .replace("^*", "*")
                    .replace("^+", "⁺")
                    .split_whitespace()
                    .flat_map(str::chars)
                    .map(sign),
                "",
            )
        };
        Ok(Restriction { automaton: Nfa::of(regular.automaton())?, shown })
    }

    /// The words that have the constant blocks of `z`, and any lengths for its others.
    pub(super) fn around(z: &BlockWord) -> Result<Restriction, Limit> {
        let (mut automaton, mut shown, mut state) = (Nfa::new(), Text::default(), Nfa::START);
        for block in &z.blocks {
            let (letter, next) = (block.letter.to_string(), automaton.add_state()?);
            let fixed = block.length.value();
            automaton.add_path(state, (0..fixed.unwrap_or(0)).map(|_| letter.clone()), next)?;
            if fixed.is_none() {
                automaton.add_arrow(next, Some(&letter), next);
            }
            shown.push(power(
                block.letter,
                &fixed.map_or("*".to_owned(), |length| length.to_string()),
            ));
            state = next;
        }
        automaton.add_arrow(state, None, Nfa::END);
        Ok(Restriction { automaton, shown })
    }

    /// Reading one letter over and over, the automaton comes to a cycle. So the states after a
    /// block depend on its length only up to a threshold and a remainder.
    fn lengths(&self, shape: &[char], solver: &Solver) -> Result<Vec<System>, Limit> {
        let (system, lengths) = System::at_least(1, shape.len());
        let mut ways: Vec<(System, States)> = vec![(system, self.automaton.start())];
        for (letter, length) in shape.iter().zip(&lengths) {
            for (system, before) in std::mem::take(&mut ways) {
                let mut after = vec![self.automaton.after(&before, &letter.to_string())];
                let cycle_start = loop {
                    solver.spend(after.len() as u64)?;
                    let next = self.automaton.after(&after[after.len() - 1], &letter.to_string());
                    match after.iter().position(|earlier| *earlier == next) {
                        Some(start) => break start,
                        None => after.push(next),
                    }
                };
                let period = (after.len() - cycle_start) as i64;
                for (at, states) in
                    after.into_iter().enumerate().filter(|(_, states)| !states.is_empty())
                {
                    let excess = length.offset(-1 - at as i64);
                    let own = if at < cycle_start {
                        system.and(Constraint::Zero(excess))
                    } else {
                        system
                            .and(Constraint::NotNegative(excess.clone()))
                            .and(Constraint::Multiple(excess, period))
                    };
                    ways.push((own, states));
                }
            }
        }
        Ok(ways
            .into_iter()
            .filter(|(_, states)| Nfa::accepts(states))
            .map(|(system, _)| system)
            .collect())
    }
}

/// A shape, and the lengths of its blocks in the words of the language.
type Known = (Vec<char>, Rc<[System]>);

pub(super) struct Target<'a> {
    pub sets: &'a LinearSets,
    pub within: Option<&'a Restriction>,
    pub solver: &'a Solver,
    known: RefCell<Vec<Known>>,
}

impl<'a> Target<'a> {
    pub fn new(
        sets: &'a LinearSets,
        within: Option<&'a Restriction>,
        solver: &'a Solver,
    ) -> Target<'a> {
        Target { sets, within, solver, known: RefCell::default() }
    }

    /// As [`LinearSets::lengths`].
    pub fn lengths(&self, shape: &[char]) -> Result<Rc<[System]>, Limit> {
        if let Some((_, known)) = self.known.borrow().iter().find(|(own, _)| own == shape) {
            return Ok(known.clone());
        }
        let lengths: Rc<[System]> = match self.within {
            None => self.sets.lengths(shape, self.solver)?.into(),
            Some(within) => self.restricted(shape, &within.lengths(shape, self.solver)?)?.into(),
        };
        self.known.borrow_mut().push((shape.to_vec(), lengths.clone()));
        Ok(lengths)
    }

    fn restricted(&self, shape: &[char], regular: &[System]) -> Result<Vec<System>, Limit> {
        if regular.is_empty() {
            return Ok(Vec::new());
        }
        let unknowns: Vec<Linear> = (0..shape.len()).map(Linear::unknown).collect();
        let own = self.sets.lengths(shape, self.solver)?;
        let both =
            own.iter().flat_map(|own| regular.iter().map(|other| own.and_at(other, &unknowns)));
        self.solver.image(&both.collect::<Vec<System>>(), &unknowns)
    }

    /// The ways in which these blocks, none of them empty, are a word of the language where `given`
    /// holds.
    pub fn holding(&self, word: &[Block], given: &System) -> Result<Vec<System>, Limit> {
        let (shape, lengths): (Vec<char>, Vec<Linear>) =
            word.iter().map(|own| (own.letter, own.length.clone())).unzip();
        Ok(self.lengths(&shape)?.iter().map(|own| given.and_at(own, &lengths)).collect())
    }
}

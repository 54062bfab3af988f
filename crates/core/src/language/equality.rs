//! Decides whether two languages are equal, for the kinds of language where that can be done.

use super::sets::LinearSets;
use super::{Departure, Language, SetNotation, parikh, regularity, show_names};
use crate::arithmetic::{Linear, Solver, System};
use crate::device::Device;
use crate::grammar::{Recursion, Size};
use crate::graph::components;
use crate::limit::{Limit, WITNESS_SYMBOLS};
use crate::nfa::Nfa;
use crate::say;
use crate::standing::Conclusion;
use crate::text::{Text, Tone};
use std::collections::BTreeSet;

/// A longer word is shown with exponents.
const LONGEST_SPELLED: u64 = 16;

/// A word in just one of two languages. It may be far too long to spell.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Witness {
    /// Each symbol, and how often it stands there in a row.
    blocks: Vec<(String, u64)>,
}

impl Witness {
    fn of(names: Vec<String>) -> Witness {
        Witness {
            blocks: names
                .chunk_by(|a, b| a == b)
                .map(|own| (own[0].clone(), own.len() as u64))
                .collect(),
        }
    }

    /// The number of its symbols.
    pub fn length(&self) -> u64 {
        self.blocks.iter().map(|(_, count)| count).sum()
    }

    /// The name of each symbol.
    pub fn names(&self) -> Result<Vec<String>, Limit> {
        WITNESS_SYMBOLS.check_size(self.length())?;
        Ok(self
            .blocks
            .iter()
            .flat_map(|(name, count)| vec![name.clone(); *count as usize])
            .collect())
    }

    /// A long word gets exponents.
    pub fn show(&self) -> Text {
        if self.length() <= LONGEST_SPELLED {
            return show_names(&self.names().unwrap_or_default());
        }
        let power = |(name, count): &(String, u64)| {
            say!(
                "{}{}",
                Text::terminal(name),
                Text::exponent(&if *count > 1 { count.to_string() } else { String::new() })
            )
        };
        Text::string(
            self.blocks.iter().map(power),
            self.blocks.iter().any(|(name, _)| name.chars().count() > 1),
        )
    }
}

/// How two languages compare at every length.
#[derive(Clone, Debug)]
pub struct Equality {
    /// Why that could be decided, in whole sentences.
    reason: Text,
    /// A shortest word that only the first has, and one that only the second has.
    only_in: [Option<Witness>; 2],
}

/// A language, made ready for each of the methods.
enum Side<'a> {
    Grammar(Recursion),
    Sets(&'a SetNotation, Option<LinearSets>),
}

impl<'a> Side<'a> {
    fn new(language: &'a Language) -> Option<Side<'a>> {
        Some(match language {
            Language::Device(device) => Side::Grammar(Recursion::new(&device.to_grammar().ok()?)),
            Language::Sets(sets) => Side::Sets(sets, sets.linear().ok()),
        })
    }

    fn is_finite(&self) -> bool {
        match self {
            Side::Grammar(recursion) => Size::of(&recursion.grammar) != Size::Infinite,
            Side::Sets(sets, _) => sets.length_bound().is_some(),
        }
    }

    fn automaton(&self, solver: &Solver) -> Option<Nfa> {
        match self {
            Side::Grammar(recursion) => regularity::of_grammar(recursion).ok()?,
            Side::Sets(sets, _) => regularity::of_sets(sets, solver).ok()?,
        }
    }

    /// The letters that its words may hold.
    fn letters(&self) -> Vec<&str> {
        match self {
            Side::Grammar(Recursion { grammar, .. }) => {
                let symbols = grammar.rules().iter().flat_map(|rule| &rule.body);
                symbols
                    .filter(|symbol| symbol.is_terminal())
                    .map(|&symbol| grammar.name(symbol))
                    .collect()
            }
            Side::Sets(sets, _) => sets.alphabet().iter().collect(),
        }
    }

    /// `None` if its letter counts cannot be worked out.
    fn precedences(&self) -> Option<Vec<(String, String)>> {
        match self {
            Side::Grammar(recursion)
                if recursion.grammar.terminals().len() <= parikh::MOST_LETTERS =>
            {
                Some(parikh::precedences(recursion))
            }
            Side::Sets(_, Some(linear)) if !linear.compares_words() => Some(
                linear
                    .precedences()
                    .into_iter()
                    .map(|(first, second)| (first.into(), second.into()))
                    .collect(),
            ),
            _ => None,
        }
    }

    fn counts(&self, letters: &[&str], solver: &Solver) -> Option<Vec<System>> {
        match self {
            Side::Grammar(recursion) => parikh::image(recursion, letters, solver).ok(),
            Side::Sets(_, linear) => {
                // A name of several characters is no letter of a set.
                let letters: Vec<char> =
                    letters.iter().map(|name| name.parse().unwrap_or('\0')).collect();
                linear.as_ref()?.counts(&letters, solver).ok()
            }
        }
    }
}

impl Equality {
    /// `None` if the two are not of a kind for which this can be decided, or it would take too much
    /// work.
    pub fn decide(own: &Language, reference: &Language) -> Option<Equality> {
        let sides = [Side::new(own)?, Side::new(reference)?];
        if let Some(reason) = sameness([own, reference], &sides) {
            return Some(Equality { reason: reason.into(), only_in: [None, None] });
        }
        by_automata(&sides).or_else(|| by_counts(&sides))
    }

    /// Whether they have the same words.
    pub fn holds(&self) -> bool {
        self.only_in == [None, None]
    }

    /// A shortest word that departs in this way. `None` if there is none at all.
    pub fn witness(&self, departure: Departure) -> Option<&Witness> {
        self.only_in[usize::from(departure == Departure::Missing)].as_ref()
    }

    /// A shortest word in just one of the two.
    pub fn first_witness(&self) -> Option<(Departure, &Witness)> {
        let found = Departure::BOTH
            .into_iter()
            .filter_map(|departure| Some((departure, self.witness(departure)?)));
        found.min_by_key(|(_, witness)| witness.length())
    }

    /// That there is no word that departs in this way; `None` if there is one.
    pub fn absence(&self, departure: Departure) -> Option<Conclusion> {
        self.witness(departure).is_none().then(|| Conclusion::proved("None, at any length"))
    }

    /// Why every length is covered.
    pub fn reason(&self) -> &Text {
        &self.reason
    }

    /// It is always proved.
    pub fn conclusion(&self) -> Conclusion {
        if self.holds() {
            let claim = say!("The languages are {}", say!("equal").toned(Tone::Yes));
            return Conclusion::proved(claim).remarking(&self.reason);
        }
        super::equivalence::difference(|departure| self.witness(departure).map(Witness::show))
    }
}

fn sameness(languages: [&Language; 2], sides: &[Side; 2]) -> Option<&'static str> {
    let (are_same, reason) = match (sides, languages) {
        (
            [Side::Grammar(own), Side::Grammar(other)],
            [Language::Device(first), Language::Device(second)],
        ) => {
            let reason = match (first, second) {
                (Device::Grammar(first), Device::Grammar(second))
                    if first.is_renaming_of(second) =>
                {
                    return Some(
                        "The two grammars differ at most in the names of variables and the order \
                         of rules.",
                    );
                }
                (Device::Grammar(_), Device::Grammar(_)) => {
                    "Without their useless rules, the two grammars differ at most in names and \
                     order."
                }
                _ => {
                    "As grammars without useless rules, the two differ at most in names and order."
                }
            };
            (own.grammar.is_renaming_of(&other.grammar), reason)
        }
        ([Side::Sets(own, own_linear), Side::Sets(other, other_linear)], _) => (
            own.show() == other.show() || own_linear.is_some() && own_linear == other_linear,
            "The two sets have the same pattern and the same condition, whatever the unknowns are \
             called.",
        ),
        _ => return None,
    };
    are_same.then_some(reason)
}

fn by_automata(sides: &[Side; 2]) -> Option<Equality> {
    let solver = Solver::default();
    let automata = [&sides[0].automaton(&solver)?, &sides[1].automaton(&solver)?];
    let only_in =
        regularity::differences(automata, &solver).ok()?.map(|names| names.map(Witness::of));
    let reason = if sides.iter().all(Side::is_finite) {
        "Both are finite, so all their words can be compared."
    } else {
        "Both are regular. Their finite automata, run side by side, reach only finitely many pairs \
         of states, and each pair can be checked."
    };
    Some(Equality { reason: reason.into(), only_in })
}

/// The letters of both in an order that every word keeps, if there is one.
fn common_order<'a>(sides: &'a [Side; 2]) -> Option<Vec<&'a str>> {
    let pairs = [sides[0].precedences()?, sides[1].precedences()?].concat();
    let letters: Vec<&str> =
        sides.iter().flat_map(Side::letters).collect::<BTreeSet<_>>().into_iter().collect();
    let mut earlier = vec![Vec::new(); letters.len()];
    for (first, second) in &pairs {
        earlier[letters.binary_search(&&**second).ok()?]
            .push(letters.binary_search(&&**first).ok()?);
    }
    let mut order = vec![None; letters.len()];
    for (letter, place) in letters.into_iter().zip(components(&earlier)) {
        order[place] = Some(letter);
    }
    // Letters that can come in either order share a place, and so leave one empty.
    order.into_iter().collect()
}

fn by_counts(sides: &[Side; 2]) -> Option<Equality> {
    let (letters, solver) = (common_order(sides)?, Solver::default());
    let images = [sides[0].counts(&letters, &solver)?, sides[1].counts(&letters, &solver)?];
    let counts: Vec<Linear> = (0..letters.len()).map(Linear::unknown).collect();
    let measures = [&[Linear::sum(&counts)], &counts[..]].concat();
    let mut only_in = [None, None];
    for side in 0..2 {
        let mut outside = Vec::new();
        for system in &images[side] {
            outside.extend(solver.without(system, &images[1 - side]).ok()?);
        }
        only_in[side] = solver.least(&outside, &measures).ok()?.map(|least| {
            let blocks = letters.iter().zip(&least[1..]).filter(|(_, count)| **count > 0);
            Witness {
                blocks: blocks.map(|(&name, &count)| (name.to_owned(), count as u64)).collect(),
            }
        });
    }
    let starred = |name: &&str| say!("{}{}", Text::terminal(name), Text::exponent("*"));
    let reason = say!(
        "Both lie within {}, so a word is fixed by how often it has each letter. The counts that \
         each allows (its Parikh image) can be compared exactly.",
        Text::string(
            letters.iter().map(starred),
            letters.iter().any(|name| name.chars().count() > 1)
        )
    );
    Some(Equality { reason, only_in })
}

//! Decides whether two languages are equal, for the kinds of language where that can be done: if
//! they are written alike, if both are regular, or if their letters always come in one order.

use super::equivalence::proved_difference;
use super::machine_grammar::{MachineGrammar, is_large};
use super::sets::LinearSets;
use super::{Departure, Language, SetNotation, Witness, parikh, product, regularity};
use crate::arithmetic::{Linear, Solver, System};
use crate::device::Device;
use crate::grammar::{Grammar, Recursion, Size};
use crate::graph::components;
use crate::limit::{ARITHMETIC_STEPS, Limit, RULES};
use crate::nfa::Nfa;
use crate::say;
use crate::standing::Conclusion;
use crate::text::{Text, Tone};
use std::collections::{BTreeMap, BTreeSet};

/// How two languages compare at every length.
#[derive(Clone, Debug)]
pub struct Equality {
    /// Why that could be decided, in whole sentences.
    reason: Text,
    /// A shortest word that only the first has.
    extra: Option<Witness>,
    /// A shortest word that only the second, the reference, has.
    missing: Option<Witness>,
}

impl Equality {
    /// `None` if the two are not of a kind for which this can be decided, or it would take too much
    /// work.
    pub fn decide(language: &Language, reference: &Language) -> Option<Equality> {
        Equality::decide_within(language, reference, ARITHMETIC_STEPS.most)
    }

    /// As [`Equality::decide`], with so many steps of arithmetic for each method.
    pub(super) fn decide_within(
        language: &Language,
        reference: &Language,
        steps: u64,
    ) -> Option<Equality> {
        let first = Side::new(language)?;
        let second = Side::new(reference)?;
        if let Some(reason) = why_written_alike(&first, &second) {
            return Some(Equality { reason: reason.into(), extra: None, missing: None });
        }
        by_automata(&first, &second, steps).or_else(|| by_counts(&first, &second, steps))
    }

    /// Whether they have the same words.
    pub fn holds(&self) -> bool {
        self.extra.is_none() && self.missing.is_none()
    }

    /// A shortest word that departs in this way. `None` if there is none at all.
    pub fn witness(&self, departure: Departure) -> Option<&Witness> {
        match departure {
            Departure::Missing => self.missing.as_ref(),
            Departure::Extra => self.extra.as_ref(),
        }
    }

    /// A shortest word in just one of the two.
    pub fn first_witness(&self) -> Option<(Departure, &Witness)> {
        let found = Departure::BOTH
            .into_iter()
            .filter_map(|departure| Some((departure, self.witness(departure)?)));
        found.min_by_key(|(_, witness)| witness.length())
    }

    /// The conclusion that no word departs in this way; `None` if some word does.
    #[doc(hidden)]
    pub fn absence(&self, departure: Departure) -> Option<Conclusion> {
        match self.witness(departure) {
            Some(_) => None,
            None => Some(Conclusion::proved("None, at any length")),
        }
    }

    /// Why every length is covered.
    pub fn reason(&self) -> &Text {
        &self.reason
    }

    /// That the languages are equal, or how they differ. Either is proved.
    pub fn conclusion(&self) -> Conclusion {
        if self.holds() {
            let claim = say!("The languages are {}", say!("equal").toned(Tone::Yes));
            return Conclusion::proved(claim).remarking(&self.reason);
        }
        proved_difference(|departure| self.witness(departure).map(Witness::show))
    }
}

/// One of the two languages, made ready for each of the methods.
#[allow(clippy::large_enum_variant, reason = "there are only ever two of them")]
enum Side<'a> {
    /// A grammar or machine. The [`Recursion`] holds it as a grammar without useless rules, and
    /// says which of its variables are mutually recursive.
    Device(&'a Device, Recursion),
    /// Set notation, with its translation into linear arithmetic if it has one.
    Sets(&'a SetNotation, Option<LinearSets>),
}

impl<'a> Side<'a> {
    /// Converts the language to what the methods work on. `None` if a machine's grammar would be
    /// too large.
    fn new(language: &'a Language) -> Option<Side<'a>> {
        match language {
            Language::Device(device) => {
                // The textbook's grammar is preferred, as the other side may be written like it.
                let grammar = match device {
                    Device::Pda(pda) if is_large(pda) => {
                        MachineGrammar::new(pda, RULES.most).whole().ok()?
                    }
                    _ => device.to_grammar().ok()?,
                };
                Some(Side::Device(device, Recursion::new(&grammar)))
            }
            Language::Sets(sets) => Some(Side::Sets(sets, sets.linear().ok())),
        }
    }

    /// The grammar as it was given; `None` for a machine or set notation.
    fn written_grammar(&self) -> Option<&Grammar> {
        match self {
            Side::Device(Device::Grammar(grammar), _) => Some(grammar),
            _ => None,
        }
    }

    fn is_finite(&self) -> bool {
        match self {
            Side::Device(_, recursion) => Size::of(&recursion.grammar) != Size::Infinite,
            Side::Sets(sets, _) => sets.length_bound().is_some(),
        }
    }

    /// `None` if the language is not evidently regular, or the automaton would be too large.
    fn automaton(&self, solver: &Solver) -> Option<Nfa> {
        match self {
            Side::Device(_, recursion) => regularity::of_grammar(recursion).ok()?,
            Side::Sets(sets, _) => regularity::of_sets(sets, solver).ok()?,
        }
    }

    /// The letters that its words may hold. They may repeat.
    fn letters(&self) -> Vec<&str> {
        match self {
            Side::Device(_, Recursion { grammar, .. }) => {
                let symbols = grammar.rules().iter().flat_map(|rule| &rule.body);
                let terminals = symbols.filter(|symbol| symbol.is_terminal());
                terminals.map(|&terminal| grammar.name(terminal)).collect()
            }
            Side::Sets(sets, _) => sets.alphabet().iter().collect(),
        }
    }

    /// The pairs of letters of which the first may come before the second. `None` if they or the
    /// letter counts cannot be worked out.
    fn precedences(&self) -> Option<Vec<(String, String)>> {
        match self {
            Side::Device(_, recursion) => parikh::precedences(recursion),
            Side::Sets(_, Some(linear)) if !linear.compares_words() => {
                let pairs = linear.precedences().into_iter();
                Some(pairs.map(|(first, second)| (first.into(), second.into())).collect())
            }
            Side::Sets(..) => None,
        }
    }

    /// Its Parikh image: how often the letters occur together in a word.
    fn counts(&self, letters: &[&str], solver: &Solver) -> Option<Vec<System>> {
        match self {
            Side::Device(_, recursion) => parikh::image(recursion, letters, solver).ok(),
            Side::Sets(_, linear) => {
                // A name of several characters is no letter of a set, so its count is 0.
                const NO_LETTER: char = '\0';
                let letters: Vec<char> =
                    letters.iter().map(|name| name.parse().unwrap_or(NO_LETTER)).collect();
                linear.as_ref()?.counts(&letters, solver).ok()
            }
        }
    }
}

/// If the two descriptions are the same but for names, a sentence that says so.
fn why_written_alike(first: &Side, second: &Side) -> Option<&'static str> {
    if let Some(first_grammar) = first.written_grammar()
        && let Some(second_grammar) = second.written_grammar()
        && first_grammar.is_renaming_of(second_grammar)
    {
        return Some(
            "The two grammars differ at most in the names of variables and the order of rules.",
        );
    }
    match (first, second) {
        (Side::Device(_, first_useful), Side::Device(_, second_useful)) => {
            if !first_useful.grammar.is_renaming_of(&second_useful.grammar) {
                return None;
            }
            if first.written_grammar().is_some() && second.written_grammar().is_some() {
                Some(
                    "Without their useless rules, the two grammars differ at most in names and \
                     order.",
                )
            } else {
                Some(
                    "As grammars without useless rules, the two differ at most in names and order.",
                )
            }
        }
        (Side::Sets(first_sets, first_linear), Side::Sets(second_sets, second_linear)) => {
            let have_same_linear_form = first_linear.is_some() && first_linear == second_linear;
            if !have_same_linear_form && first_sets.show() != second_sets.show() {
                return None;
            }
            Some(
                "The two sets have the same pattern and the same condition, whatever the \
                 unknowns are called.",
            )
        }
        _ => None,
    }
}

/// For two languages that are evidently regular.
fn by_automata(first: &Side, second: &Side, steps: u64) -> Option<Equality> {
    let solver = Solver::within(steps);
    let first_automaton = first.automaton(&solver)?;
    let second_automaton = second.automaton(&solver)?;
    let differences = product::differences(&first_automaton, &second_automaton, &solver).ok()?;
    let reason = if first.is_finite() && second.is_finite() {
        "Both are finite, so all their words can be compared."
    } else {
        "Both are regular. Their finite automata, run side by side, reach only finitely many pairs \
         of states, and each pair can be checked."
    };
    Some(Equality {
        reason: reason.into(),
        extra: differences.only_in_first.map(Witness::of_names),
        missing: differences.only_in_second.map(Witness::of_names),
    })
}

/// For two languages within one like `a*b*c*`, where a word is fixed by its letter counts.
fn by_counts(first: &Side, second: &Side, steps: u64) -> Option<Equality> {
    let letters = common_order(first, second)?;
    let solver = Solver::within(steps);
    let first_image = first.counts(&letters, &solver)?;
    let second_image = second.counts(&letters, &solver)?;
    let extra = shortest_outside(&first_image, &second_image, &letters, &solver).ok()?;
    let missing = shortest_outside(&second_image, &first_image, &letters, &solver).ok()?;

    let starred = |name: &&str| say!("{}{}", Text::terminal(name), Text::exponent("*"));
    let needs_gaps = letters.iter().any(|name| name.chars().count() > 1);
    let reason = say!(
        "Both lie within {}, so a word is fixed by how often it has each letter. The counts that \
         each allows (its Parikh image) can be compared exactly.",
        Text::string(letters.iter().map(starred), needs_gaps)
    );
    Some(Equality { reason, extra, missing })
}

/// The letters of both in an order that every word keeps, if there is one.
fn common_order<'a>(first: &'a Side, second: &'a Side) -> Option<Vec<&'a str>> {
    let mut precedences = first.precedences()?;
    precedences.extend(second.precedences()?);
    let letters: BTreeSet<&str> = first.letters().into_iter().chain(second.letters()).collect();
    let letters = Vec::from_iter(letters);
    let number_of = |letter: &str| letters.binary_search(&letter).ok();

    let mut earlier_letters = vec![Vec::new(); letters.len()];
    for (earlier, later) in &precedences {
        earlier_letters[number_of(later)?].push(number_of(earlier)?);
    }
    // `components` sorts topologically: a letter's rank is no less than that of any earlier letter.
    // Two letters have the same rank only if they lie on a cycle, and then there is no order.
    let ranks = components(&earlier_letters);
    let mut letter_by_rank = BTreeMap::new();
    for (&letter, rank) in letters.iter().zip(ranks) {
        if letter_by_rank.contains_key(&rank) {
            return None;
        }
        letter_by_rank.insert(rank, letter);
    }
    Some(letter_by_rank.into_values().collect())
}

/// A shortest word whose counts of the `letters` are in `image` and not in `excluded`.
fn shortest_outside(
    image: &[System],
    excluded: &[System],
    letters: &[&str],
    solver: &Solver,
) -> Result<Option<Witness>, Limit> {
    let mut outside = Vec::new();
    for system in image {
        outside.extend(solver.without(system, excluded)?);
    }
    let counts: Vec<Linear> = (0..letters.len()).map(Linear::unknown).collect();
    // The length is made least first, and then each count in turn.
    let length_and_counts = [&[Linear::sum(&counts)], &counts[..]].concat();
    match solver.least(&outside, &length_and_counts)?.as_deref() {
        Some([_length, counts @ ..]) => Ok(Some(Witness::of_counts(letters, counts))),
        _ => Ok(None),
    }
}

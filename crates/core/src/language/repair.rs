//! Looks for one rule to add, drop or change, after which a grammar agrees with a reference.

use super::Language;
use super::blame::differences;
use crate::device::Device;
use crate::grammar::{Grammar, Rule, Symbol, Terminal};
use crate::limit::Limit;
use crate::say;
use crate::standing::{Bound, Conclusion};
use crate::text::{Text, Tone};
use crate::tree::Parser;
use crate::word::Word;

/// So many symbols of grammars are tried on a few words, and so many grammars on all words.
const MOST_SYMBOLS: usize = 400_000;
const MOST_COMPARED: usize = 20;
/// Every new rule with a body of up to this length is tried, and so many that are shaped like a
/// missing word.
const LONGEST_NEW: usize = 4;
const MOST_SHAPES: usize = 200;

/// A grammar that differs from the user's in one rule.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Repair {
    /// The grammar with the change made.
    pub grammar: Grammar,
    /// The change, and how far it was checked.
    pub conclusion: Conclusion,
}

/// The number of the rule that goes, and the rule that comes.
type Edit = (Option<usize>, Option<Rule>);

impl Repair {
    /// Only a change after which all words up to length `longest` agree. `None` does not mean that
    /// there is none.
    pub fn find(
        own: &Grammar,
        reference: &Language,
        longest: usize,
    ) -> Result<Option<Repair>, Limit> {
        let mut own = own.clone();
        for name in reference.alphabet().iter() {
            own.intern_terminal(name);
        }
        let compared = |grammar: &Grammar| {
            differences(&Language::Device(Device::Grammar(grammar.clone())), reference, longest)
        };
        let levels = compared(&own)?;
        let word = |names: &Vec<String>| Word::from_names(names, own.terminals());
        let [extra, missing] = [0, 1].map(|side| {
            levels
                .iter()
                .flat_map(|level| &level.few_only_in[side])
                .map(word)
                .collect::<Vec<Word>>()
        });
        // Words with their right verdicts. The wrong ones come first, as they rule out the most.
        let mut tests: Vec<(Word, bool)> =
            missing.iter().map(|word| (word.clone(), true)).collect();
        tests.extend(extra.iter().map(|word| (word.clone(), false)));
        tests
            .extend(levels.iter().flat_map(|level| &level.common).map(|names| (word(names), true)));

        let drops =
            (0..own.rules.len()).filter(|_| missing.is_empty()).map(|rule| (Some(rule), None));
        let shaped =
            missing.first().map(|word| shaped_like(&own, word)).transpose()?.unwrap_or_default();
        let additions = additions(&own).take_while(|_| extra.is_empty());
        let share = MOST_SYMBOLS / 2 / own.size().max(1);
        let shaped = shaped.into_iter().filter(|_| extra.is_empty()).take(share);
        let edits = drops
            .take(share)
            .chain(additions.take(share))
            .chain(changes(&own).take(share))
            .chain(shaped);
        let mut comparisons = 0..MOST_COMPARED;
        for edit in edits {
            let grammar = edited(&own, &edit);
            let parser = Parser::new(&grammar);
            if !tests.iter().all(|(word, verdict)| parser.accepts(word) == Ok(*verdict)) {
                continue;
            }
            if comparisons.next().is_none() {
                break;
            }
            let levels = compared(&grammar)?;
            match levels.iter().find(|level| !level.agrees()).map(|level| &level.only_in) {
                None if levels.len() > longest => {
                    let claim = say!("{} Then they agree on all words", told(&own, &edit));
                    return Ok(Some(Repair {
                        grammar,
                        conclusion: Conclusion::checked(claim, Bound::Length(longest)),
                    }));
                }
                Some([Some(extra), _]) => tests.insert(0, (word(extra), false)),
                Some([_, Some(missing)]) => tests.insert(0, (word(missing), true)),
                _ => {}
            }
        }
        Ok(None)
    }
}

fn symbols(grammar: &Grammar) -> Vec<Symbol> {
    let terminals =
        (0..grammar.terminals().len() as u32).map(|index| Symbol::from(Terminal(index)));
    grammar.used_variables().into_iter().map(Symbol::from).chain(terminals).collect()
}

/// Every rule, the short ones first.
fn additions(grammar: &Grammar) -> impl Iterator<Item = Edit> {
    let (symbols, heads) = (symbols(grammar), grammar.used_variables());
    let (base, head_count) = (symbols.len() as u64, heads.len() as u64);
    let codes = (0..=LONGEST_NEW as u32).flat_map(move |length| {
        (0..base.saturating_pow(length).saturating_mul(head_count)).map(move |code| (length, code))
    });
    codes.map(move |(length, code)| {
        let symbol = |place: u32| symbols[(code / head_count / base.pow(place) % base) as usize];
        (
            None,
            Some(Rule {
                head: heads[(code % head_count) as usize],
                body: (0..length).rev().map(symbol).collect(),
            }),
        )
    })
}

/// The rules whose body is the word, with some of its parts replaced by a variable that derives
/// them.
fn shaped_like(grammar: &Grammar, word: &Word) -> Result<Vec<Edit>, Limit> {
    let (parser, variables) = (Parser::new(grammar), grammar.used_variables());
    let chart = parser.chart(word)?;
    // For each position, the bodies for the word from there on.
    let mut bodies: Vec<Vec<Vec<Symbol>>> = vec![Vec::new(); word.len() + 1];
    bodies[word.len()].push(Vec::new());
    for start in (0..word.len()).rev() {
        let mut firsts: Vec<(Symbol, usize)> = Vec::new();
        for end in start + 1..=word.len() {
            let derivers =
                variables.iter().filter(|variable| chart.has(variable.index(), start, end));
            firsts.extend(derivers.map(|&variable| (variable.into(), end)));
        }
        firsts.extend(word.terminals()[start].map(|terminal| (terminal.into(), start + 1)));
        let mut own = Vec::new();
        for (first, end) in firsts {
            own.extend(bodies[end].iter().map(|rest| [&[first], &rest[..]].concat()));
        }
        own.truncate(MOST_SHAPES);
        bodies[start] = own;
    }
    let mut edits = Vec::new();
    for body in &bodies[0] {
        edits.extend(variables.iter().map(|&head| (None, Some(Rule { head, body: body.clone() }))));
    }
    Ok(edits)
}

/// Every rule with one symbol taken out, put in, replaced or swapped with the next, or with ε for
/// its body.
fn changes(grammar: &Grammar) -> impl Iterator<Item = Edit> + '_ {
    let symbols = symbols(grammar);
    grammar.rules.iter().enumerate().flat_map(move |(number, Rule { head, body })| {
        let mut bodies = vec![Vec::new()];
        for at in 0..=body.len().min(LONGEST_NEW * 3) {
            let (before, rest) = body.split_at(at);
            bodies.extend(symbols.iter().map(|&new| [before, &[new], rest].concat()));
            if let [_, after @ ..] = rest {
                bodies.push([before, after].concat());
                bodies.extend(symbols.iter().map(|&new| [before, &[new], after].concat()));
            }
            if let [first, second, after @ ..] = rest {
                bodies.push([before, &[*second, *first], after].concat());
            }
        }
        bodies.sort_by_key(Vec::len);
        bodies.into_iter().map(move |body| (Some(number), Some(Rule { head: *head, body })))
    })
}

fn edited(grammar: &Grammar, (old, new): &Edit) -> Grammar {
    let mut rules = grammar.rules.clone();
    let place = old.map_or(rules.len()..rules.len(), |old| old..old + 1);
    rules.splice(place, new.clone().filter(|new| !grammar.rules.contains(new)));
    grammar.with_rules(grammar.start, rules)
}

fn told(grammar: &Grammar, (old, new): &Edit) -> Text {
    let old = old.map(|old| grammar.show_rule(&grammar.rules[old]).toned(Tone::No));
    match (old, new.as_ref().map(|new| grammar.show_rule(new).toned(Tone::Yes))) {
        (Some(old), Some(new)) => say!("Change {} to {}.", old, new),
        (Some(old), None) => say!("Drop {}.", old),
        (None, new) => say!("Add {}.", new.unwrap_or_default()),
    }
}

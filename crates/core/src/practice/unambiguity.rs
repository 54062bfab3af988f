//! Marks the demand that a grammar be unambiguous.
//!
//! Ambiguity is undecidable. Unless a parser takes the grammar, three searches each spend a fixed
//! amount of work: through all words by length, through words made of the rules of the parser's
//! conflicts, and through words made of any few rules.

use super::Judgement;
use crate::grammar::{Grammar, Recursion};
use crate::parsing::{Suspects, unambiguity};
use crate::say;
use crate::search::Search;
use crate::text::{Text, Tone};
use crate::tree::{AmbiguitySearch, Combiner, Outcome, Witness};
use crate::word::Word;

/// The work of the search by length, and of each search through combinations of rules.
const STEPS_BY_LENGTH: u64 = 500_000;
const STEPS_BY_RULES: u64 = 2_000_000;
/// The search by length ends here at the latest.
const LONGEST: usize = 200;
/// Each length costs a walk through the grammar, and these may visit so many symbols in all.
const MOST_VISITED_SYMBOLS: usize = 2_000_000;
/// A search that ends before this length is weaker than usual.
const USUAL_LENGTH: usize = 10;
/// Of a longer word, only the part that has two trees is named.
const LONGEST_SHOWN: usize = 400;
/// A larger grammar is searched only by length.
const LARGEST_COMBINED: usize = 4_000;

pub(super) fn judge_unambiguity(grammar: &Grammar) -> Judgement {
    let useful = Recursion::new(grammar).grammar;
    let suspects = suspects_in(&useful);
    if matches!(suspects, Suspects::Nothing)
        && let Some(proof) = unambiguity(grammar)
    {
        return Judgement::right(proof.sentence());
    }
    let mut by_length = Search::new(AmbiguitySearch::within(&useful, STEPS_BY_LENGTH));
    by_length.run_to(LONGEST.min(MOST_VISITED_SYMBOLS / useful.size().max(1)));
    if let Some(names) = by_length.ambiguous_word() {
        return refuted_by(&Word::from_names(names, useful.terminals()));
    }

    let are_pairs_tried = match search_by_rules(&useful, &suspects) {
        Found::Word(word) => return refuted_by(&word),
        Found::Part(Witness { variable, word }) => {
            return Judgement::wrong(say!(
                "{} derives {} by more than one parse tree, so the grammar is ambiguous.",
                useful.show(variable),
                in_full(&word)
            ));
        }
        Found::Nothing { are_pairs_tried } => are_pairs_tried,
    };
    let has_met_a_word = by_length.engine().has_met_a_word();
    if by_length.reached().is_none() || !(has_met_a_word || are_pairs_tried) {
        return Judgement::undecided(say!(
            "It stays open whether the grammar is ambiguous. The grammar is too large, or its \
             words are too long."
        ));
    }
    let conclusion = by_length.conclusion(&useful);
    let mut reason = conclusion.statement();
    if are_pairs_tried {
        reason.push(say!(" Further words, made by combining the rules, had one tree each."));
    }
    let is_short = by_length.reached().is_some_and(|length| length < USUAL_LENGTH);
    let judgement = Judgement::right(reason).resting_on(conclusion.standing());
    Judgement { is_cut_short: is_short || !are_pairs_tried, ..judgement }
}

fn refuted_by(word: &Word) -> Judgement {
    Judgement::wrong(say!(
        "{} has more than one parse tree, so the grammar is ambiguous.",
        in_full(word)
    ))
}

/// [`Word::show`] leaves out the middle of a long word, but the student must be able to try this one.
fn in_full(word: &Word) -> Text {
    if word.is_empty() {
        return word.show().toned(Tone::Accent);
    }
    let gap = if word.is_spaced() { " " } else { "" };
    let symbols = word.names().iter().map(|name| Text::terminal(name));
    Text::join(symbols, Text::math(gap)).toned(Tone::Accent)
}

/// A word with two trees that is made of a few rules, if one is found. It may be far longer than a
/// search by length gets, and it need not be a shortest one.
#[doc(hidden)]
pub fn ambiguous_word_by_rules(grammar: &Grammar) -> Option<Word> {
    let useful = Recursion::new(grammar).grammar;
    match search_by_rules(&useful, &suspects_in(&useful)) {
        Found::Word(word) => Some(word),
        Found::Part(_) | Found::Nothing { .. } => None,
    }
}

fn suspects_in(useful: &Grammar) -> Suspects {
    if useful.size() > LARGEST_COMBINED {
        return Suspects::Rules(Vec::new());
    }
    Suspects::new(useful)
}

/// What the combinations of rules have shown.
enum Found {
    /// A word of the language with two trees.
    Word(Word),
    /// A part with two trees, of a word that is too long to show.
    Part(Witness),
    Nothing {
        are_pairs_tried: bool,
    },
}

fn search_by_rules(useful: &Grammar, suspects: &Suspects) -> Found {
    if useful.size() > LARGEST_COMBINED {
        return Found::Nothing { are_pairs_tried: false };
    }
    let mut combiner = Combiner::new(useful);
    let mut outcome = Outcome::CutShort;
    if let Suspects::Rules(aims) = suspects {
        outcome = combiner.search(aims, STEPS_BY_RULES);
    }
    if !matches!(outcome, Outcome::Found(_)) {
        let without_suspects = Vec::new();
        outcome = combiner.search(&[without_suspects], STEPS_BY_RULES);
    }
    match outcome {
        Outcome::Found(witness) => match combiner.whole_word(&witness) {
            Some(word) if word.len() <= LONGEST_SHOWN => Found::Word(word),
            _ => Found::Part(witness),
        },
        Outcome::PairsTried => Found::Nothing { are_pairs_tried: true },
        Outcome::CutShort => Found::Nothing { are_pairs_tried: false },
    }
}

//! Marks the grammar that a student writes for one pass: by its shape, by its rules, and by its
//! words.
//!
//! A pass is one stage of a conversion to normal form, such as removing unit rules.

use super::Judgement;
use super::diagnosis::Diagnosis;
use super::shape::Shape;
use super::words::{Compared, WordCheck};
use crate::grammar::{Alignment, Grammar, Rule, Symbol};
use crate::normal_form::Pass;
use crate::notation::read_answer;
use crate::say;
use crate::text::Text;

/// A typed grammar can be cut into symbols in several ways. So many of these readings are marked,
/// those nearest to the usual answer.
const MOST_MARKED: usize = 3;
/// A sentence on a different answer cites so many rules.
const MOST_CITED: usize = 3;

pub(super) struct Marker<'a> {
    pub pass: Pass,
    /// The grammar that the pass starts from.
    pub before: &'a Grammar,
    /// The usual answer: the grammar that our own algorithm gives.
    pub after: &'a Grammar,
    /// What the rules must look like after the pass.
    pub shape: Shape,
    /// Whether ε counts when the words are compared.
    pub compared: Compared,
}

/// One way to read the student's text.
struct Reading {
    grammar: Grammar,
    /// That grammar beside the usual answer.
    alignment: Alignment,
    /// What this reading assumes, if anything.
    guess: Option<Text>,
}

impl Marker<'_> {
    /// An answer is right if one of its likeliest readings is, and then that reading is returned
    /// too. Otherwise the mistake in the likeliest reading is told.
    pub fn mark(&self, answer: &str) -> (Judgement, Option<Grammar>) {
        let mut grammars = match read_answer(answer, self.before) {
            Ok(grammars) => grammars,
            Err(error) => return (Judgement::no_try(String::from(error)), None),
        };
        // With any other start, the rules of a new one would be out of reach, and go unmarked.
        if let Some(as_typed) = grammars.first().map(|first| &first.value)
            && self.begins_with_new_start(as_typed)
        {
            let start = as_typed.name(as_typed.start).to_owned();
            grammars.retain(|reading| reading.value.name(reading.value.start) == start);
        }
        let mut readings = Vec::new();
        for guessed in grammars {
            let guess = guessed.guess();
            let grammar = guessed.value;
            let alignment = Alignment::new(self.after, &grammar);
            readings.push(Reading { grammar, alignment, guess });
        }
        readings.sort_by_key(|reading| {
            (!self.has_intended_start(&reading.grammar), reading.alignment.distance())
        });

        let mut first_wrong = None;
        for Reading { grammar, alignment, guess } in readings.into_iter().take(MOST_MARKED) {
            let judgement = Judgement { guess, ..self.judge(&alignment) };
            if judgement.is_right() {
                return (judgement, Some(grammar));
            }
            first_wrong.get_or_insert(judgement);
        }
        (first_wrong.unwrap_or_else(|| Judgement::wrong(Text::default())), None)
    }

    /// Whether this reading has a new start. That is surely what the student meant, whatever else
    /// is amiss. Books add one in several passes, and some write its rule last.
    fn has_intended_start(&self, grammar: &Grammar) -> bool {
        let start_is_first = grammar.rules.first().is_some_and(|rule| rule.head == grammar.start);
        let is_asked_for = self.pass == Pass::NewStart && start_is_first;
        let old_start = grammar.find_variable(self.before.name(self.before.start));
        let leads_to_old_start = |rule: &Rule| {
            rule.head == grammar.start && old_start.is_some() && rule.unit() == old_start
        };
        (is_asked_for && !grammar.start_occurs_in_body())
            || (self.has_new_start(grammar) && grammar.rules.iter().any(leads_to_old_start))
    }

    /// Whether the start has a name that the question lacks, and is in no body.
    fn has_new_start(&self, grammar: &Grammar) -> bool {
        !self.before.has_name(grammar.name(grammar.start)) && !grammar.start_occurs_in_body()
    }

    /// Whether the first rule is one of a new start, which is more than the variable of a terminal.
    fn begins_with_new_start(&self, grammar: &Grammar) -> bool {
        let is_of_start = |rule: &Rule| rule.head == grammar.start;
        let is_terminal_rule = |rule: &Rule| matches!(rule.body[..], [Symbol::Terminal(_)]);
        self.has_new_start(grammar)
            && grammar.rules.first().is_some_and(is_of_start)
            && grammar.rules.iter().any(|rule| is_of_start(rule) && !is_terminal_rule(rule))
    }

    fn judge(&self, alignment: &Alignment) -> Judgement {
        if alignment.distance() == 0 {
            return Judgement::right(say!("Right: that is just what this pass gives."));
        }
        let diagnosis = Diagnosis::new(self.pass, self.before, alignment);
        if let Some((rule, breach)) = self.shape.breach(&alignment.written) {
            return Judgement::wrong(diagnosis.explain_breach(rule, breach));
        }
        let words = WordCheck::new(alignment, self.compared);
        if let Some(word) = &words.gained {
            return Judgement::wrong(diagnosis.explain_gained(word));
        }
        if let Some(word) = &words.lost {
            return Judgement::wrong(diagnosis.explain_lost(word));
        }
        // Some slips change no word of the language.
        if let Some(rule) = diagnosis.forgotten_rule() {
            return Judgement::wrong(diagnosis.explain_missing(rule));
        }
        if let Some(rule) = diagnosis.unreachable_wrong_rule() {
            return Judgement::wrong(diagnosis.explain_extra(rule));
        }
        let how = difference_clause(alignment);
        words.judgement(say!("Right, and different from the usual answer{}.", how))
    }
}

/// Says how the student's grammar differs, in a clause that follows “different from the usual
/// answer”.
pub(super) fn difference_clause(alignment: &Alignment) -> Text {
    let Alignment { written, missing, extra, .. } = alignment;
    if !extra.is_empty() {
        say!(": it has {}", cite(written, extra))
    } else if !missing.is_empty() {
        say!(": it does without {}", cite(written, missing))
    } else {
        say!(": it starts with {}", written.show(written.start))
    }
}

/// A list of the first few rules.
fn cite(grammar: &Grammar, rules: &[Rule]) -> Text {
    let mut cited: Vec<Text> =
        rules.iter().take(MOST_CITED).map(|rule| grammar.show_rule(rule)).collect();
    if rules.len() > MOST_CITED {
        cited.push(say!("more"));
    }
    Text::list(cited, "and")
}

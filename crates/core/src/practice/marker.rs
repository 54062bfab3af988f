//! Marks the grammar that a student writes for one pass: by its shape, by its rules, and by its
//! words.

use super::shape::Shape;
use super::words::{WordCheck, rules_used};
use super::{Judgement, slips};
use crate::grammar::{Alignment, Grammar, Marking, Property, Rule, ShortestWords, Symbol};
use crate::normal_form::Pass;
use crate::notation::read_answer;
use crate::say;
use crate::text::{Text, Tone};
use crate::tree::FormParser;
use crate::word::Word;

/// Of the ways to read an answer, so many of the nearest are marked.
const MOST_MARKED: usize = 3;
const MOST_CITED: usize = 3;
/// A body is spelled out up to this length.
const LONGEST_SPELLED: usize = 100;

pub(super) struct Marker<'a> {
    pub pass: Pass,
    pub before: &'a Grammar,
    pub after: &'a Grammar,
    pub shape: &'a Shape,
    pub may_drop_empty_word: bool,
}

/// One reading of the answer beside the pass's own result.
struct Script<'a> {
    pass: Pass,
    /// In the student's names.
    before: Grammar,
    alignment: &'a Alignment,
}

impl Marker<'_> {
    /// With the grammar as it was read, if the answer is right.
    pub fn mark(&self, answer: &str) -> (Judgement, Option<Grammar>) {
        let readings = match read_answer(answer, self.before) {
            Ok(readings) => readings,
            Err(error) => return (Judgement::no_try(error), None),
        };
        let mut aligned: Vec<(Alignment, Grammar)> = readings
            .into_iter()
            .map(|reading| (Alignment::new(self.after, &reading), reading))
            .collect();
        // Whoever is asked for a new start and writes one first means it as the start, whatever
        // else is amiss.
        let is_meant = |reading: &Grammar| {
            let is_first = reading.rules.first().is_some_and(|rule| rule.head == reading.start);
            let is_in_no_body =
                reading.rules.iter().all(|rule| !rule.body.contains(&reading.start.into()));
            self.pass == Pass::NewStart && is_first && is_in_no_body
        };
        aligned.sort_by_key(|(alignment, reading)| (!is_meant(reading), alignment.distance()));
        let mut first_slip = None;
        for (alignment, reading) in aligned.into_iter().take(MOST_MARKED) {
            match self.mark_reading(&alignment) {
                Ok(praise) => return (Judgement::right(praise), Some(reading)),
                Err(slip) => first_slip = first_slip.or(Some(slip)),
            }
        }
        (Judgement::wrong(first_slip.unwrap_or_default()), None)
    }

    fn mark_reading(&self, alignment: &Alignment) -> Result<Text, Text> {
        if alignment.distance() == 0 {
            return Ok(say!("Right: that is just what this pass gives."));
        }
        let script = Script { pass: self.pass, before: alignment.renamed(self.before), alignment };
        if let Some((rule, breach)) = self.shape.breach(&alignment.written) {
            return Err(script.cause_of(rule, breach));
        }
        let words = WordCheck::new(alignment, self.may_drop_empty_word);
        if let Some(word) = &words.gained {
            return Err(script.gaining(word));
        }
        if let Some(word) = &words.lost {
            return Err(script.losing(word));
        }
        if let Some(rule) = script.forgotten_rule() {
            return Err(script.missing(rule));
        }
        if let Some(rule) = script.hidden_wrong_rule() {
            return Err(script.extra(rule));
        }
        Ok(say!(
            "Right, and different from the usual answer{}. {}",
            difference(alignment),
            words.agreement()
        ))
    }
}

/// To follow the words “different from the usual answer”.
pub(super) fn difference(alignment: &Alignment) -> Text {
    let cited = |rules: &[Rule]| {
        let shown = rules.iter().take(MOST_CITED).map(|rule| alignment.written.show_rule(rule));
        Text::list(shown.chain((rules.len() > MOST_CITED).then(|| say!("more"))), "and")
    };
    match (&alignment.extra[..], &alignment.missing[..]) {
        ([], []) => say!(": it starts with {}", alignment.written.show(alignment.written.start)),
        ([], missing) => say!(": it does without {}", cited(missing)),
        (extra, _) => say!(": it has {}", cited(extra)),
    }
}

fn is_loop(rule: &Rule) -> bool {
    rule.unit() == Some(rule.head)
}

impl Script<'_> {
    fn missing(&self, rule: &Rule) -> Text {
        slips::missing(self.pass, &self.before, rule)
    }

    fn extra(&self, rule: &Rule) -> Text {
        slips::extra(self.pass, &self.before, rule)
    }

    /// The pass only cuts bodies up, in any of many ways.
    fn is_reshaping(&self) -> bool {
        matches!(self.pass, Pass::Terminals | Pass::LongBodies)
    }

    /// Every book's method gives the same rules.
    fn has_one_result(&self) -> bool {
        Pass::CHOMSKY.contains(&self.pass) && !self.is_reshaping()
    }

    /// One slip can make a rule that is in order useless. Then that slip is told first.
    fn cause_of(&self, rule: &Rule, breach: Text) -> Text {
        let Alignment { missing, extra, .. } = self.alignment;
        match (&missing[..], &extra[..]) {
            _ if extra.contains(rule) => breach,
            ([forgotten, ..], []) => say!("{} As it is, {}", self.missing(forgotten), breach),
            (_, [stranger]) => say!("{} And {}", self.extra(stranger), breach),
            _ => breach,
        }
    }

    fn gaining(&self, word: &Word) -> Text {
        let Alignment { written, extra, .. } = self.alignment;
        let shown = word.show().toned(Tone::No);
        let mut suspects = rules_used(written, word);
        suspects.retain(|rule| extra.contains(rule));
        let parser = FormParser::new(&self.before);
        let old = self.before.used_variables();
        let is_unsound = |rule: &&Rule| {
            old.contains(&rule.head) && !parser.derives(rule.head, &self.spelled_out(rule))
        };
        let slip = match (&suspects[..], suspects.iter().find(is_unsound)) {
            ([], _) => {
                return say!(
                    "With {} as the start, the word {} is gained.",
                    written.show(written.start),
                    shown
                );
            }
            ([_, _, ..], Some(rule)) if self.spelled_out(rule) != rule.body => say!(
                "{} spells out as {}, which {} did not derive.",
                written.show_rule(rule).toned(Tone::No),
                written.show_form(&self.spelled_out(rule)),
                written.show(rule.head)
            ),
            (_, Some(rule)) | ([rule], None) => self.extra(rule),
            (_, None) => return gained_by(written, word, &suspects),
        };
        say!("{} With it, the word {} is gained.", slip, shown)
    }

    /// The body, with each new variable that has just one rule replaced by that rule's body.
    fn spelled_out(&self, rule: &Rule) -> Vec<Symbol> {
        let written = &self.alignment.written;
        let (old, by_head) = (self.before.used_variables(), written.rules_by_head());
        let only_rule = |symbol: &Symbol| match symbol.variable() {
            Some(variable) if !old.contains(&variable) && by_head[variable.index()].len() == 1 => {
                Some(&written.rules[by_head[variable.index()][0]])
            }
            _ => None,
        };
        let mut body = rule.body.clone();
        for _ in 0..LONGEST_SPELLED {
            let Some((at, helper)) =
                body.iter().enumerate().find_map(|(at, own)| Some((at, only_rule(own)?)))
            else {
                return body;
            };
            body.splice(at..=at, helper.body.iter().copied());
        }
        rule.body.clone()
    }

    fn losing(&self, word: &Word) -> Text {
        let Alignment { expected, written, missing, extra } = self.alignment;
        let shown = word.show().toned(Tone::No);
        if self.is_reshaping() && extra.len() > 1 {
            let parser = FormParser::new(written);
            let used = rules_used(&self.before, word);
            if let Some(rule) = used.iter().find(|rule| !parser.derives(rule.head, &rule.body)) {
                let rule = written.show_rule(rule).toned(Tone::No);
                return say!(
                    "Your rules no longer do the work of {}, and the word {} is lost.",
                    rule,
                    shown
                );
            }
        }
        let mut used = rules_used(expected, word);
        // A rule of the question says more than one with the names of the usual answer.
        used.sort_by_key(|rule| !self.before.rules.contains(rule));
        let Some(rule) = used.iter().find(|rule| missing.contains(rule)) else {
            return say!(
                "With {} as the start, the word {} is lost.",
                written.show(written.start),
                shown
            );
        };
        let mut sentence = say!("{} Without it, the word {} is lost.", self.missing(rule), shown);
        if let [stranger] = &extra[..]
            && missing.len() == 1
        {
            sentence.push(say!(" Look at your {}.", written.show_rule(stranger)));
        }
        sentence
    }

    /// A rule of the pass that is missing, with nothing of the student's own in its place.
    fn forgotten_rule(&self) -> Option<&Rule> {
        let Alignment { expected, written, missing, extra } = self.alignment;
        let [generating, reachable] =
            [Property::Generating, Property::Reachable].map(|own| Marking::new(expected, own));
        let (kept, by_head) = (written.used_variables(), written.rules_by_head());
        let is_useless = |rule: &Rule| {
            let is_struck_off = !reachable.has(rule.head) && by_head[rule.head.index()].is_empty();
            is_loop(rule)
                || is_struck_off
                || !rule.variables().all(|variable| generating.has(variable))
        };
        let is_replaced = |rule: &Rule| {
            let mut own = extra.iter().filter(|own| !is_loop(own));
            let has_lost_variable =
                !rule.variables().chain([rule.head]).all(|variable| kept.contains(&variable));
            has_lost_variable || own.any(|own| own.head == rule.head || !self.has_one_result())
        };
        missing.iter().find(|rule| !is_useless(rule) && !is_replaced(rule))
    }

    /// A rule that gives an old variable a new word, where the start does not show it.
    fn hidden_wrong_rule(&self) -> Option<&Rule> {
        let Alignment { expected, written, extra, .. } = self.alignment;
        let (shortest, parser) = (ShortestWords::new(written), FormParser::new(&self.before));
        let (old, reachable) =
            (self.before.used_variables(), Marking::new(written, Property::Reachable));
        let is_hidden = |rule: &&Rule| {
            old.contains(&rule.head)
                && expected.used_variables().contains(&rule.head)
                && !reachable.has(rule.head)
        };
        let gains = |rule: &&Rule| {
            shortest.of_form(&rule.body).is_some_and(|word| !parser.derives(rule.head, &word))
        };
        extra.iter().filter(is_hidden).find(gains)
    }
}

/// Where no one rule can be blamed.
pub(super) fn gained_by(written: &Grammar, word: &Word, rules: &[Rule]) -> Text {
    let rules = Text::list(rules.iter().map(|rule| written.show_rule(rule)), "and");
    say!("The word {} is gained, by way of {}.", word.show().toned(Tone::No), rules)
}

//! Traces what is wrong with a student's grammar back to a rule that is missing or should not be
//! there.
//!
//! A pass is one stage of a conversion to normal form, such as removing unit rules. The *usual
//! answer* is the grammar that our own algorithm gives for it.

use super::slips;
use super::words::{gained_by, rules_used};
use crate::grammar::{Alignment, Grammar, Marking, Property, Rule, ShortestWords, Symbol};
use crate::normal_form::Pass;
use crate::say;
use crate::text::{Text, Tone};
use crate::tree::FormParser;
use crate::word::Word;

/// Spelling out a body is given up after so many replacements, as new variables can be recursive.
const MOST_REPLACEMENTS: usize = 100;

/// The student's grammar beside the usual answer. A variable is called old if the grammar of the
/// question has it, and else new.
pub(super) struct Diagnosis<'a> {
    pass: Pass,
    /// The grammar of the question, in the student's names.
    before: Grammar,
    /// The same grammar, in the names of the question.
    given: &'a Grammar,
    alignment: &'a Alignment,
}

impl<'a> Diagnosis<'a> {
    pub fn new(pass: Pass, before: &'a Grammar, alignment: &'a Alignment) -> Diagnosis<'a> {
        Diagnosis { pass, before: alignment.renamed(before), given: before, alignment }
    }

    pub fn explain_missing(&self, rule: &Rule) -> Text {
        slips::missing(self.pass, &self.before, rule)
    }

    pub fn explain_extra(&self, rule: &Rule) -> Text {
        slips::extra(self.pass, &self.before, rule)
    }

    /// Whether the pass only moves parts of bodies into new variables, which can be done in many
    /// ways.
    fn is_reshaping(&self) -> bool {
        matches!(self.pass, Pass::Terminals | Pass::LongBodies)
    }

    /// Explains a `rule` that has the wrong shape, as the sentence `breach` says. If the usual
    /// answer has that rule too, the real mistake lies elsewhere, in an extra or a missing rule,
    /// and is told first.
    pub fn explain_breach(&self, rule: &Rule, breach: Text) -> Text {
        let Alignment { missing, extra, .. } = self.alignment;
        if extra.contains(rule) {
            breach
        } else if let [only_extra] = &extra[..] {
            say!("{} And {}", self.explain_extra(only_extra), breach)
        } else if extra.is_empty()
            && let Some(forgotten) = missing.first()
        {
            say!("{} As it is, {}", self.explain_missing(forgotten), breach)
        } else {
            breach
        }
    }

    /// Why the student's grammar derives a word that it should not.
    pub fn explain_gained(&self, word: &Word) -> Text {
        let Alignment { written, extra, .. } = self.alignment;
        let shown = word.show().toned(Tone::No);
        let mut suspects = rules_used(written, word);
        suspects.retain(|rule| extra.contains(rule));
        let slip = match &suspects[..] {
            [] => {
                let start = written.show(written.start);
                return say!("With {} as the start, the word {} is gained.", start, shown);
            }
            [only_suspect] => self.explain_extra(only_suspect),
            _ => match self.first_unsound(&suspects) {
                Some(rule) => self.explain_unsound(rule),
                None => return gained_by(written, word, &suspects),
            },
        };
        say!("{} With it, the word {} is gained.", slip, shown)
    }

    /// The first of these rules that lets an old variable derive what it did not derive before.
    fn first_unsound<'r>(&self, rules: &'r [Rule]) -> Option<&'r Rule> {
        let parser = FormParser::new(&self.before);
        let old = self.before.used_variables();
        rules.iter().find(|rule| {
            old.contains(&rule.head) && !parser.derives(rule.head, &self.spelled_out(rule))
        })
    }

    fn explain_unsound(&self, rule: &Rule) -> Text {
        let written = &self.alignment.written;
        let spelled_out = self.spelled_out(rule);
        if spelled_out == rule.body {
            return self.explain_extra(rule);
        }
        say!(
            "{} spells out as {}, which {} did not derive.",
            written.show_rule(rule).toned(Tone::No),
            written.show_form(&spelled_out),
            written.show(rule.head)
        )
    }

    /// The body, with each new variable that has just one rule replaced by that rule's body. If
    /// that does not end, the body as it is.
    fn spelled_out(&self, rule: &Rule) -> Vec<Symbol> {
        let written = &self.alignment.written;
        let old = self.before.used_variables();
        let rules_by_head = written.rules_by_head();
        let replacement = |symbol: Symbol| {
            let variable = symbol.variable()?;
            match rules_by_head[variable.index()][..] {
                [only_rule] if !old.contains(&variable) => Some(&written.rules[only_rule].body),
                _ => None,
            }
        };
        let mut body = rule.body.clone();
        for _ in 0..MOST_REPLACEMENTS {
            let first = (0..body.len()).find_map(|at| Some((at, replacement(body[at])?)));
            let Some((at, symbols)) = first else { return body };
            body.splice(at..=at, symbols.iter().copied());
        }
        rule.body.clone()
    }

    /// Why the student's grammar does not derive a word that it should.
    pub fn explain_lost(&self, word: &Word) -> Text {
        let Alignment { written, missing, extra, .. } = self.alignment;
        let shown = word.show().toned(Tone::No);
        // Bodies that are cut up in the student's own way cannot be held against the usual answer.
        if self.is_reshaping()
            && extra.len() > 1
            && let Some(rule) = self.underived_rule(word)
        {
            let rule = written.show_rule(&rule).toned(Tone::No);
            return say!(
                "Your rules no longer do the work of {}, and the word {} is lost.",
                rule,
                shown
            );
        }
        let Some(rule) = self.missing_rule_for(word) else {
            let start = written.show(written.start);
            return say!("With {} as the start, the word {} is lost.", start, shown);
        };
        let mut sentence =
            say!("{} Without it, the word {} is lost.", self.explain_missing(&rule), shown);
        // One rule in the place of one other is likely a slip of the pen.
        if let [only_extra] = &extra[..]
            && missing.len() == 1
        {
            sentence.push(say!(" Look at your {}.", written.show_rule(only_extra)));
        }
        sentence
    }

    /// A rule of the question that the word uses, and whose head no longer derives its body.
    fn underived_rule(&self, word: &Word) -> Option<Rule> {
        let parser = FormParser::new(&self.alignment.written);
        let used = rules_used(&self.before, word);
        used.into_iter().find(|rule| !parser.derives(rule.head, &rule.body))
    }

    /// A rule of the usual answer that the word uses and the student lacks.
    fn missing_rule_for(&self, word: &Word) -> Option<Rule> {
        let Alignment { expected, missing, .. } = self.alignment;
        let mut used = rules_used(expected, word);
        // Rules of the question come first: the student knows those, but not the new variables of
        // the usual answer.
        used.sort_by_key(|rule| !self.before.rules.contains(rule));
        used.into_iter().find(|rule| missing.contains(rule))
    }

    /// A useful rule that the student lacks, in an answer that is otherwise a part of the usual
    /// one. A student who has rules of their own has taken another way, and is judged by the words.
    pub fn forgotten_rule(&self) -> Option<&Rule> {
        let Alignment { expected, written, missing, extra } = self.alignment;
        if !extra.iter().all(is_loop) {
            return None;
        }
        let generating = Marking::new(expected, Property::Generating);
        let reachable = Marking::new(expected, Property::Reachable);
        let written_variables = written.used_variables();
        let written_by_head = written.rules_by_head();
        let is_useless = |rule: &Rule| {
            // An unreachable variable may go, but only with all its rules.
            let is_struck_off =
                !reachable.has(rule.head) && written_by_head[rule.head.index()].is_empty();
            let derives_a_word = rule.variables().all(|variable| generating.has(variable));
            is_loop(rule) || is_struck_off || !derives_a_word
        };
        let keeps_its_variables = |rule: &Rule| {
            written_variables.contains(&rule.head)
                && rule.variables().all(|variable| written_variables.contains(&variable))
        };
        missing.iter().find(|rule| {
            !is_useless(rule) && keeps_its_variables(rule) && !self.is_removed_early(rule)
        })
    }

    /// Whether a later pass removes all rules of this kind, and the student has done so already.
    fn is_removed_early(&self, missing: &Rule) -> bool {
        let written = &self.alignment.written;
        let begins_with_variable =
            |rule: &Rule| matches!(rule.body.first(), Some(Symbol::Variable(_)));
        if missing.body.is_empty() {
            written.rules.iter().all(|rule| !rule.body.is_empty() || rule.head == written.start)
        } else if missing.unit().is_some() {
            written.rules.iter().all(|rule| rule.unit().is_none())
        } else {
            !Pass::CHOMSKY.contains(&self.pass)
                && begins_with_variable(missing)
                && !written.rules.iter().any(begins_with_variable)
        }
    }

    /// A rule of the student's that gives an old variable a new word, where the start does not
    /// reach that variable. Comparing the languages cannot find such a mistake.
    pub fn unreachable_wrong_rule(&self) -> Option<&Rule> {
        let Alignment { expected, written, extra, .. } = self.alignment;
        let shortest = ShortestWords::new(written);
        let parser = FormParser::new(&self.before);
        let mut old = self.before.used_variables();
        // Under another name it may be a helper of the student's, paired with it by a wrong guess.
        old.retain(|&variable| self.given.name(variable) == self.before.name(variable));
        let expected_variables = expected.used_variables();
        let reachable = Marking::new(written, Property::Reachable);
        let gives_new_word = |rule: &Rule| {
            shortest.of_form(&rule.body).is_some_and(|word| !parser.derives(rule.head, &word))
        };
        extra.iter().find(|rule| {
            let is_kept_variable =
                old.contains(&rule.head) && expected_variables.contains(&rule.head);
            is_kept_variable && !reachable.has(rule.head) && gives_new_word(rule)
        })
    }
}

/// Whether the rule is `A → A`.
fn is_loop(rule: &Rule) -> bool {
    rule.unit() == Some(rule.head)
}

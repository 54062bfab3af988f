//! Beside the sentences of a conversion: the method of each pass, what a step works from, and a
//! check of the result.

use super::{Conversion, Event, Pass, RuleId};
use crate::grammar::Variable;
use crate::language::Comparison;
use crate::limit::grouped;
use crate::say;
use crate::search::Search;
use crate::standing::Conclusion;
use crate::text::{Text, Tone};
use num_bigint::BigUint;

/// The result's words are compared with the given grammar's up to this length, or until there are
/// too many.
const CHECKED_LENGTH: usize = 8;
const MOST_CHECKED_WORDS: u32 = 50_000;

impl Pass {
    /// How the pass works, on any grammar.
    pub fn method(self) -> &'static str {
        match self {
            Pass::NewStart => {
                "With a start variable that is in no body, its ε-rule can stay without any other \
                 rule using it."
            }
            Pass::EmptyRules => {
                "Give every rule a variant for each way of leaving out variables that can vanish. \
                 Then the ε-rules are not needed."
            }
            Pass::UnitRules => {
                "Find what each variable derives by unit rules alone, and give it those variables' \
                 other bodies."
            }
            Pass::NonGenerating => {
                "A variable that derives no word can never be got rid of, so its rules are useless."
            }
            Pass::Unreachable => "A variable that no derivation reaches has useless rules.",
            Pass::Terminals => {
                "Give a terminal a variable of its own, and use that wherever the terminal may not \
                 stand."
            }
            Pass::LongBodies => {
                "Keep the first symbol of a long body, and let a new variable derive the rest."
            }
            Pass::LeftRecursion => {
                "A → Aα | β derives β followed by any number of α. So do A → β | βZ and Z → α | αZ."
            }
            Pass::LeftCorners => {
                "Begin with the leftmost terminal, and climb from it to the variable."
            }
            Pass::Substitution => {
                "The last variable's bodies begin with terminals. Putting them in mends the one \
                 before it, and so on back."
            }
        }
    }

    /// What undoing the pass does to a tree in [`Conversion::fold`]. After the last, the tree is
    /// the given grammar's.
    pub fn folding_sentence(self, is_last: bool) -> Text {
        let change = match self {
            Pass::LongBodies => {
                "The variables for the tails of long bodies dissolve into their parents."
            }
            Pass::Terminals => {
                "Each variable that stood for a terminal gives way to that terminal."
            }
            Pass::UnitRules => {
                "The unit rules that were skipped come back, as chains of single children."
            }
            Pass::EmptyRules => "The variables that were left out come back, each deriving ε.",
            Pass::NewStart => "The new start variable goes.",
            _ => "The tree stays as it is.",
        };
        say!(
            "{}{}",
            change,
            if is_last { " This is a parse tree in the grammar as you wrote it." } else { "" }
        )
    }
}

/// What one step of a conversion is about.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Subject {
    /// The rules that it works from.
    pub rules: Vec<RuleId>,
    /// The variable that it finds something out about.
    pub variable: Option<Variable>,
}

impl Conversion {
    /// What the sentence of `step` speaks of, apart from the rules that it adds and removes.
    pub fn subject(&self, step: usize) -> Subject {
        let history = self.history();
        match self.event(step) {
            Some(&Event::Mark(place)) => {
                let Some(stage) = self.stage_of(step) else { return Subject::default() };
                let Some(marking) = &stage.marking else { return Subject::default() };
                let (variable, _) = marking.order()[place];
                let witness = marking.witness(variable).map(|rule| stage.rule_ids[rule]);
                Subject { rules: Vec::from_iter(witness), variable: Some(variable) }
            }
            Some(&(Event::TakeOn(rule) | Event::KeepEmptyRule(rule))) => {
                Subject { rules: vec![rule], variable: None }
            }
            Some(Event::UnitClosure { variable, reaches }) => {
                let mut rules = history.live_after(step);
                rules.retain(|&id| {
                    let rule = history.value(id);
                    rule.unit().is_some()
                        && (rule.head == *variable || reaches.contains(&rule.head))
                });
                Subject { rules, variable: Some(*variable) }
            }
            _ => {
                let sources = history.added_by(step).flat_map(|rule| self.origin(rule).sources());
                Subject { rules: sources.collect(), variable: None }
            }
        }
    }

    /// Why this rule is there.
    pub fn origin_sentence(&self, rule: RuleId) -> Text {
        match self.history().entries()[rule].added {
            0 => say!("It is a rule of the given grammar."),
            step => self.sentence(step),
        }
    }

    /// Compares the short words of the result with those of the given grammar.
    pub fn check(&self) -> Conclusion {
        let mut search =
            Search::new(Comparison::of_grammars(&self.grammar_after(0), self.result()));
        let word_count = |search: &Search<Comparison>| -> BigUint {
            search.findings().iter().map(|difference| &difference.counts[1]).sum()
        };
        while search.goes_on(CHECKED_LENGTH)
            && word_count(&search) < BigUint::from(MOST_CHECKED_WORDS)
        {
            search.advance();
        }
        let compared = search.findings().iter().skip(usize::from(self.drops_empty_word()));
        if let Some(difference) = compared.into_iter().find(|difference| !difference.agrees()) {
            let claim = say!("The two grammars differ on a word of length {}", difference.length);
            return Conclusion::proved(claim.toned(Tone::No))
                .remarking("This is a fault in CFLab.");
        }
        let both = if self.drops_empty_word() { "Apart from ε, both" } else { "Both" };
        let conclusion = search
            .so_far(say!("{} grammars generate the same words", both), "their short words agree");
        match search.reached() {
            Some(_) => {
                conclusion.remarking(format!("That is {} in all.", grouped(word_count(&search))))
            }
            None => conclusion.remarking("The grammars are too large to compare."),
        }
    }
}

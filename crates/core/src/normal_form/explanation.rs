//! What is shown beside the sentences of a conversion: the method of each pass, and what a step
//! works from.

use super::{Conversion, Event, Pass, RuleId};
use crate::grammar::Variable;
use crate::say;
use crate::text::Text;

#[doc(hidden)]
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

    /// What undoing the pass does to a tree in [`Conversion::fold`]. `is_last` says that no other
    /// pass is left to undo, so that the tree is one of the given grammar.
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
        let mut sentence = Text::from(change);
        if is_last {
            sentence.push(" This is a parse tree in the grammar as you wrote it.");
        }
        sentence
    }
}

/// What one step of a conversion is about.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[doc(hidden)]
pub struct Subject {
    /// The rules that it works from.
    pub rules: Vec<RuleId>,
    /// The variable that it finds something out about.
    pub variable: Option<Variable>,
}

#[doc(hidden)]
impl Conversion {
    /// What the sentence of `step` speaks of, apart from the rules that it adds and removes.
    pub fn subject(&self, step: usize) -> Subject {
        match self.event(step) {
            Some(&Event::Mark(place)) => self.subject_of_mark(step, place).unwrap_or_default(),
            Some(&(Event::TakeOn(rule) | Event::KeepEmptyRule(rule))) => {
                Subject { rules: vec![rule], variable: None }
            }
            Some(Event::UnitClosure { variable, reaches }) => {
                // The unit rules on the chains from the variable.
                let mut rules = self.history.live_after(step);
                rules.retain(|&id| {
                    let rule = self.history.value(id);
                    rule.unit().is_some()
                        && (rule.head == *variable || reaches.contains(&rule.head))
                });
                Subject { rules, variable: Some(*variable) }
            }
            _ => {
                let added = self.history.added_by(step);
                let sources = added.flat_map(|rule| self.origin(rule).sources());
                Subject { rules: sources.collect(), variable: None }
            }
        }
    }

    /// The variable at this place in the stage's marking, and the rule that caused its mark.
    fn subject_of_mark(&self, step: usize, place: usize) -> Option<Subject> {
        let stage = self.stage_of(step)?;
        let marking = stage.marking.as_ref()?;
        let (variable, _) = marking.order()[place];
        let witness = marking.witness(variable).map(|rule| stage.rule_ids[rule]);
        Some(Subject { rules: Vec::from_iter(witness), variable: Some(variable) })
    }

    /// Why this rule is there: the sentence of the step that added it.
    pub fn origin_sentence(&self, rule: RuleId) -> Text {
        match self.history().entries()[rule].added {
            0 => say!("It is a rule of the given grammar."),
            step => self.sentence(step),
        }
    }
}

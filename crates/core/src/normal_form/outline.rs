//! The sentences that frame a conversion: its goal, the end of each pass, and its outcome.

use super::{Conversion, Pass, Route, Stage};
use crate::grammar::{Fault, Form, Marking, Property};
use crate::say;
use crate::text::{Text, Tone, counted};

impl Conversion {
    /// What the stage that ends with `step` has achieved.
    pub(super) fn summary(&self, stage: &Stage, step: usize) -> Text {
        let grammar = self.grammar_after(step);
        let achieved = match stage.pass {
            Pass::EmptyRules if grammar.has_empty_rule() => {
                "Only the start variable has an ε-rule now"
            }
            Pass::EmptyRules => "No ε-rule is left",
            Pass::UnitRules => "No unit rule is left",
            Pass::NonGenerating => "Every variable in the rules generates a word now",
            Pass::Terminals if self.form_of(stage) == Form::Greibach => {
                "Terminals stand only in front now"
            }
            Pass::Terminals => "Terminals stand only alone now",
            Pass::LongBodies => "No body is longer than two now",
            Pass::LeftRecursion | Pass::LeftCorners => "No left recursion is left",
            Pass::Substitution if grammar.has_empty_rule() => {
                "Every body other than ε begins with a terminal now"
            }
            Pass::Substitution => "Every body begins with a terminal now",
            Pass::Unreachable | Pass::NewStart => "Every rule can be reached now",
        };
        say!(
            "{}. The grammar has {}, written with {}.",
            achieved,
            counted(grammar.rules.len(), "rule", "rules"),
            counted(grammar.size(), "symbol", "symbols")
        )
    }

    /// Why a stage changes nothing.
    pub(super) fn nothing_to_do(&self, stage: &Stage) -> Text {
        let grammar = &stage.before;
        let start = grammar.show(grammar.start);
        match stage.pass {
            Pass::NewStart if !grammar.start_occurs_in_body() => {
                say!("{} occurs in no body, so it can stay the start variable.", start)
            }
            Pass::NewStart => {
                say!(
                    "{} does not derive ε, so it can stay the start variable, though it occurs in \
                     a body.",
                    start
                )
            }
            Pass::EmptyRules => say!("There is no ε-rule, so no variable is nullable."),
            Pass::UnitRules => {
                say!("No body is a single variable, so there is no unit rule to remove.")
            }
            Pass::NonGenerating => {
                say!("Every variable in these rules generates some word, so all of them stay.")
            }
            Pass::Unreachable => {
                say!("Every rule can be reached from {}, so all of them stay.", start)
            }
            Pass::Terminals => {
                say!("Every terminal stands where it may, so none needs a variable.")
            }
            Pass::LongBodies => say!("No body is longer than two, so there is nothing to split."),
            // Only the three passes of Greibach normal form are left.
            _ if self.form == Form::Chomsky => {
                say!(
                    "“{}” belongs to Greibach normal form, so it does nothing here.",
                    stage.pass.title()
                )
            }
            _ if grammar.has_empty_rule() => {
                say!("Every body other than ε begins with a terminal already.")
            }
            Pass::LeftRecursion | Pass::LeftCorners | Pass::Substitution => {
                say!("Every body begins with a terminal already.")
            }
        }
    }

    /// The sentence of step 0: the goal, and the way to it.
    pub(super) fn opening(&self) -> Text {
        let goal = match self.form {
            Form::Greibach => "every body is one terminal followed by variables",
            _ => "every body is two variables or one terminal",
        };
        let given = self.grammar_after(0);
        let was_in_form = self.form.holds(&given);
        let is_in_form = self.form.holds(&self.result);
        let needs_exception =
            (was_in_form && given.has_empty_rule()) || (is_in_form && self.result.has_empty_rule());
        let exception = if needs_exception {
            "; only a start variable that is in no body may have the body ε"
        } else {
            ""
        };
        let way = match self.route {
            _ if was_in_form => "This grammar is in that form already.",
            _ if !is_in_form => "The chosen passes do not bring this grammar there.",
            Route::TerminalsOnly => "Here no substitution is needed.",
            Route::LeftCorner => {
                "The textbook's method would explode here, so a polynomial construction is used."
            }
            Route::Passes | Route::Substitution => "Step by step, this grammar is brought there.",
        };
        say!("In {}, {}{}. {}", self.form.name(), goal, exception, way)
    }

    /// The sentence of the last step: whether the form is reached, and with what language.
    pub(super) fn closing(&self) -> Text {
        let grammar = &self.result;
        let start = grammar.show(grammar.start);
        if let Some(obstacle) = self.obstacles().into_iter().next() {
            say!("This is not {} yet. {}", self.form.name(), obstacle)
        } else if Marking::new(grammar, Property::Generating).has(grammar.start) {
            let but = if self.drops_empty_word { ", except for ε" } else { "" };
            let rules = counted(grammar.rules.len(), "rule", "rules");
            say!(
                "This is {}, with {}. It generates the same words as the given grammar{}.",
                self.form.name(),
                rules,
                but
            )
        } else if self.drops_empty_word {
            say!(
                "The only word of the language was ε, which this convention drops. So {} derives \
                 nothing now.",
                start
            )
        } else {
            let rest = if grammar.rules.is_empty() {
                "So its normal form has no rules at all."
            } else {
                "The rules that are left are useless."
            };
            say!(
                "The language is empty: no derivation from {} ever gets rid of all variables. {}",
                start,
                rest
            )
        }
    }

    /// Why these passes, in this order, do not reach the form. Empty if they do.
    pub fn obstacles(&self) -> Vec<Text> {
        let faults = self.form.faults(&self.result);
        faults.into_iter().map(|(fault, rules)| self.obstacle(fault, rules[0])).collect()
    }

    /// Why the rule with this number in the result still has this fault: the pass that mends it did
    /// not run, ran too early, or had to keep the rule for ε.
    fn obstacle(&self, fault: Fault, number: usize) -> Text {
        let remedy = match fault {
            Fault::EmptyRule => Pass::EmptyRules,
            Fault::UnitRule => Pass::UnitRules,
            Fault::LongBody => Pass::LongBodies,
            _ => Pass::Terminals,
        };
        let rule = &self.result.rules[number];
        let id = self.history.live_after(self.last_step())[number];
        let last_run_of_remedy = self.stages.iter().rfind(|stage| stage.pass == remedy);
        let adding_stage = self.stage_of(self.history.entries()[id].added);
        let why = match (last_run_of_remedy, adding_stage) {
            (None, _) => say!("the pass “{}” is switched off", remedy.title()),
            _ if fault == Fault::EmptyRule && rule.head == self.result.start => say!(
                "the start variable occurs in a body, so “New start” must come before “ε-rules”"
            ),
            (Some(last_run_of_remedy), Some(adding_stage))
                if adding_stage.steps.start > last_run_of_remedy.steps.start =>
            {
                say!("“{}” makes it after “{}” has run", adding_stage.pass.title(), remedy.title())
            }
            _ => say!(
                "“{}” had to keep it for the empty word, before there was a new start",
                remedy.title()
            ),
        };
        say!("{} is left, because {}.", self.result.show_rule(rule).toned(Tone::No), why)
    }
}

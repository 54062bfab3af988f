//! The sentence for each step of a conversion.

use super::{Conversion, Event, Origin, Pass, Route, RuleId, Stage};
use crate::grammar::{Fault, Form, Grammar, Marking, Property, Rule, Symbol, Variable};
use crate::say;
use crate::text::{Text, Tone, counted};
use rustc_hash::FxHashSet;

impl Conversion {
    fn rule(&self, id: RuleId) -> Text {
        self.result.show_rule(self.history.value(id))
    }

    fn accented(&self, symbol: impl Into<Symbol>) -> Text {
        self.result.show(symbol).toned(Tone::Accent)
    }

    /// What a step does, and why. Step 0 states the goal, and the last step the outcome.
    pub fn sentence(&self, step: usize) -> Text {
        let (Some(event), Some(stage)) = (self.event(step), self.stage_of(step)) else {
            return if step == 0 { self.opening() } else { self.closing() };
        };
        let grammar = &self.result;
        let added = self.history.added_by(step);
        let new = Text::list(added.clone().map(|id| self.rule(id).toned(Tone::Yes)), "and");
        let gone = |id: RuleId| self.rule(id).toned(Tone::Struck);
        let head = |id: RuleId| self.history.value(id).head;
        let marked =
            |tell: &dyn Fn(&Marking) -> Text| stage.marking.as_ref().map(tell).unwrap_or_default();
        match *event {
            Event::NothingToDo => self.nothing_to_do(stage),
            Event::NewStart { old, takes_over_empty_word: true } => {
                say!(
                    "{} is nullable, so a new start variable keeps ε in the language: {}.",
                    self.accented(old),
                    new
                )
            }
            Event::NewStart { old, .. } if stage.before.start_occurs_in_body() => {
                say!(
                    "{} occurs in a body, so a new start variable that does not comes first: {}.",
                    self.accented(old),
                    new
                )
            }
            Event::NewStart { .. } if self.start_after(step) != grammar.start => {
                say!("A new start variable comes first: {}.", new)
            }
            Event::NewStart { .. } => {
                say!("A new start variable comes first, which no body will ever hold: {}.", new)
            }
            Event::Mark(place) => marked(&|marking| marking.sentence(&stage.before, place)),
            Event::MarkingEnds => marked(&|marking| marking.conclusion(&stage.before)),
            Event::AddVariant | Event::CopyBody | Event::AddProxy => self.addition(added.start),
            Event::TakeOn(id) => self.taking_on(id, step),
            Event::DropEmptyRule(id) if head(id) == self.start_after(step) => {
                say!(
                    "{} goes too. In this convention the language loses the empty word, and \
                     nothing else.",
                    gone(id)
                )
            }
            Event::DropEmptyRule(id) => say!(
                "{} goes: every rule that holds {} also comes without it now{}.",
                gone(id),
                grammar.show(head(id)),
                self.except_where_empty(head(id), step)
            ),
            Event::KeepEmptyRule(id) => {
                say!(
                    "{} stays, because the empty word is in the language.",
                    self.rule(id).toned(Tone::Accent)
                )
            }
            Event::UnitClosure { variable, ref reaches } if reaches.is_empty() => {
                say!("By unit rules alone, {} derives only itself.", self.accented(variable))
            }
            Event::UnitClosure { variable, ref reaches } => {
                say!(
                    "By unit rules alone, {} derives {}.",
                    self.accented(variable),
                    grammar.show_list(reaches.clone())
                )
            }
            Event::DropUnitRule(id) => {
                match self.history.value(id).unit().filter(|&to| to != head(id)) {
                    Some(to) => self.unit_rule_goes(id, to, step),
                    None => say!("{} changes nothing in a derivation, so it goes.", gone(id)),
                }
            }
            Event::DropUselessRule { rule, because } if stage.pass == Pass::Unreachable => {
                say!("{} is never reached, so {} goes.", self.accented(because), gone(rule))
            }
            Event::DropUselessRule { rule, because } => {
                say!(
                    "{} derives no word, so no finished derivation uses {}. It goes.",
                    self.accented(because),
                    gone(rule)
                )
            }
            Event::UseProxies(id) if self.form_of(stage) == Form::Greibach => {
                say!("Only the first symbol may be a terminal, so {} becomes {}.", gone(id), new)
            }
            Event::UseProxies(id) => {
                say!("A terminal may only stand alone, so {} becomes {}.", gone(id), new)
            }
            Event::Split(id) if added.len() == 1 => {
                say!(
                    "{} is too long. A variable for its rest is there already, so it becomes {}.",
                    gone(id),
                    new
                )
            }
            Event::Split(id) => say!(
                "{} is too long, so all after its first symbol gets a name: {}.",
                gone(id),
                new
            ),
            Event::Order(ref order) => say!(
                "Put the variables in order: {}. First every body is made to begin with a \
                 terminal or a later variable.",
                Text::list(order.iter().map(|&variable| grammar.show(variable)), "then")
            ),
            Event::Substitute(id) => self.substitution(id, stage.pass, new),
            Event::TurnRecursion { variable, helper } => say!(
                "{} is left-recursive. The new variable {} repeats what followed it, to the \
                 right: {}.",
                self.accented(variable),
                grammar.show(helper),
                new
            ),
            Event::LeftCorners(variable) => self.left_corners(variable, added.len()),
            Event::DropOldRules => {
                say!("The new rules derive all that the bodies of two variables did, so those go.")
            }
            Event::PassEnds => self.summary(stage, step),
            Event::Done => self.closing(),
        }
    }

    fn rules_after(&self, step: usize) -> Vec<&Rule> {
        self.history.live_after(step).into_iter().map(|id| self.history.value(id)).collect()
    }

    fn taking_on(&self, empty_rule: RuleId, step: usize) -> Text {
        let variable = self.history.value(empty_rule).head;
        let shown = self.rule(empty_rule).toned(Tone::Accent);
        let endings = [Event::DropEmptyRule(empty_rule), Event::KeepEmptyRule(empty_rule)];
        let is_ending =
            |later: &usize| self.event(*later).is_some_and(|event| endings.contains(event));
        let ending = (step..self.last_step()).find(is_ending).unwrap_or(step);
        let occasion = match self.event(ending) {
            Some(Event::KeepEmptyRule(_)) => {
                say!("By the rule {}, the start variable can vanish.", shown)
            }
            _ => say!("The rule {} is to go.", shown),
        };
        say!(
            "{} Wherever {} occurs in a body, there must also be a variant without it{}.",
            occasion,
            self.result.show(variable),
            self.except_where_empty(variable, ending)
        )
    }

    /// A clause on the rules that lack their variant without `variable` after `step`; empty if none
    /// does. The pass leaves out only variants with an empty body, which it would have to
    /// remove again.
    fn except_where_empty(&self, variable: Variable, step: usize) -> Text {
        let rules = self.rules_after(step);
        let with_empty_rule: FxHashSet<Variable> =
            rules.iter().filter(|rule| rule.body.is_empty()).map(|rule| rule.head).collect();
        let lacks_variant = |rule: &&Rule| {
            !with_empty_rule.contains(&rule.head)
                && rule.body.iter().all(|&symbol| symbol == variable.into())
        };
        let lacking: Vec<Text> = rules
            .into_iter()
            .filter(lacks_variant)
            .map(|rule| self.result.show_rule(rule))
            .collect();
        let outcome = match lacking.len() {
            0 => return Text::default(),
            1 => "an ε-rule",
            _ => "ε-rules",
        };
        say!(", except for {}, which would become {}", Text::list(lacking, "and"), outcome)
    }

    fn unit_rule_goes(&self, id: RuleId, to: Variable, step: usize) -> Text {
        let head = self.history.value(id).head;
        let rules = self.rules_after(step);
        let unit_bodies = |of: Variable| -> FxHashSet<Variable> {
            rules.iter().filter(|rule| rule.head == of).filter_map(|rule| rule.unit()).collect()
        };
        let but = if unit_bodies(to).is_subset(&unit_bodies(head)) {
            ""
        } else {
            ", other than single variables"
        };
        say!(
            "{} goes: {} has every body that it could get from {}{}.",
            self.rule(id).toned(Tone::Struck),
            self.result.show(head),
            self.result.show(to),
            but
        )
    }

    fn addition(&self, id: RuleId) -> Text {
        let grammar = &self.result;
        let (rule, new) = (self.history.value(id), self.rule(id).toned(Tone::Yes));
        match *self.origin(id) {
            Origin::Variant { of, ref dropped } => {
                let body = &self.history.value(of).body;
                let mut left_out: Vec<Symbol> = dropped.iter().map(|&at| body[at]).collect();
                left_out.sort();
                left_out.dedup();
                let occurrences = body.iter().filter(|symbol| left_out.contains(symbol)).count();
                let verb = if left_out.len() == 1 { "is" } else { "are" };
                let them = match dropped.len() {
                    1 if occurrences == 1 => say!("it"),
                    count if count == occurrences => say!("them"),
                    count => say!("{} of them", count),
                };
                let left_out =
                    Text::list(left_out.into_iter().map(|symbol| self.accented(symbol)), "and");
                say!(
                    "{} {} nullable, so {} gets a variant without {}: {}.",
                    left_out,
                    verb,
                    self.rule(of),
                    them,
                    new
                )
            }
            Origin::Copy { of, .. } => {
                let (head, other) =
                    (grammar.show(rule.head), self.accented(self.history.value(of).head));
                say!(
                    "{} derives {} by unit rules, and {} is a rule, so {} gets that body: {}.",
                    &head,
                    other,
                    self.rule(of),
                    head,
                    new
                )
            }
            _ => say!(
                "The terminal {} gets a variable that derives just it: {}.",
                self.accented(rule.body[0]),
                new
            ),
        }
    }

    fn substitution(&self, id: RuleId, pass: Pass, new: Text) -> Text {
        let first = self.accented(self.history.value(id).body[0]);
        let why =
            if pass == Pass::LeftRecursion { "comes earlier in the order" } else { "is finished" };
        let new = if new.is_empty() { say!("nothing new") } else { new };
        say!(
            "{} {}, so its bodies take its place in {}, giving {}.",
            first,
            why,
            self.rule(id).toned(Tone::Struck),
            new
        )
    }

    fn left_corners(&self, variable: Variable, count: usize) -> Text {
        let name = self.result.name(variable);
        say!(
            "{} is built from its leftmost terminal upwards: {} is what remains of it once a {} \
             is complete. That takes {}.",
            self.accented(variable),
            Text::variable(&format!("[{name}/X]")),
            Text::variable("X"),
            counted(count, "new rule", "new rules")
        )
    }

    fn summary(&self, stage: &Stage, step: usize) -> Text {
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

    fn nothing_to_do(&self, stage: &Stage) -> Text {
        let grammar: &Grammar = &stage.before;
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

    fn opening(&self) -> Text {
        let goal = match self.form {
            Form::Greibach => "every body is one terminal followed by variables",
            _ => "every body is two variables or one terminal",
        };
        let given = self.grammar_after(0);
        let (was_in_form, is_in_form) = (self.form.holds(&given), self.form.holds(&self.result));
        let needs_exception =
            was_in_form && given.has_empty_rule() || is_in_form && self.result.has_empty_rule();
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

    fn closing(&self) -> Text {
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
        let explain = |(fault, rules): (Fault, Vec<usize>)| {
            let pass = match fault {
                Fault::EmptyRule => Pass::EmptyRules,
                Fault::UnitRule => Pass::UnitRules,
                Fault::LongBody => Pass::LongBodies,
                _ => Pass::Terminals,
            };
            let rule = &self.result.rules[rules[0]];
            let id = self.history.live_after(self.last_step())[rules[0]];
            let ran = self.stages.iter().rfind(|stage| stage.pass == pass);
            let maker = self.stage_of(self.history.entries()[id].added);
            let why = match (ran, maker) {
                (None, _) => say!("the pass “{}” is switched off", pass.title()),
                _ if fault == Fault::EmptyRule && rule.head == self.result.start => {
                    say!(
                        "the start variable occurs in a body, so “New start” must come before \
                         “ε-rules”"
                    )
                }
                (Some(ran), Some(maker)) if maker.steps.start > ran.steps.start => {
                    say!("“{}” makes it after “{}” has run", maker.pass.title(), pass.title())
                }
                _ => say!(
                    "“{}” had to keep it for the empty word, before there was a new start",
                    pass.title()
                ),
            };
            say!("{} is left, because {}.", self.result.show_rule(rule).toned(Tone::No), why)
        };
        self.form.faults(&self.result).into_iter().map(explain).collect()
    }
}

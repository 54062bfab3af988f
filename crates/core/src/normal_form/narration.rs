//! The sentence for each step of a conversion.

use super::{Conversion, Event, Origin, Pass, RuleId, Stage};
use crate::grammar::{Form, Symbol, Variable};
use crate::say;
use crate::text::{Text, Tone, counted};
use rustc_hash::FxHashSet;

impl Conversion {
    /// What a step does, and why. Step 0 states the goal, and the last step the outcome.
    pub fn sentence(&self, step: usize) -> Text {
        if step == 0 {
            return self.opening();
        }
        let Some(event) = self.event(step) else { return self.closing() };
        let Some(stage) = self.stage_of(step) else { return self.closing() };
        match *event {
            Event::NothingToDo => self.nothing_to_do(stage),
            Event::NewStart { old, takes_over_empty_word: true } => say!(
                "{} is nullable, so a new start variable keeps ε in the language: {}.",
                self.accented(old),
                self.added_rules(step)
            ),
            Event::NewStart { old, .. } => self.new_start_sentence(old, stage, step),
            Event::Mark(place) => match &stage.marking {
                Some(marking) => marking.sentence(&stage.before, place),
                None => Text::default(),
            },
            Event::MarkingEnds => match &stage.marking {
                Some(marking) => marking.conclusion(&stage.before),
                None => Text::default(),
            },
            Event::AddVariant | Event::CopyBody | Event::AddProxy => self.new_rule_sentence(step),
            Event::TakeOn(rule) => self.take_on_sentence(rule, step),
            Event::DropEmptyRule(rule) => self.drop_empty_sentence(rule, step),
            Event::KeepEmptyRule(rule) => say!(
                "{} stays, because the empty word is in the language.",
                self.show_rule(rule).toned(Tone::Accent)
            ),
            Event::UnitClosure { variable, ref reaches } => {
                self.closure_sentence(variable, reaches)
            }
            Event::DropUnitRule(rule) => self.drop_unit_sentence(rule, step),
            Event::DropUselessRule { rule, because } => self.useless_sentence(rule, because, stage),
            Event::UseProxies(rule) => self.proxies_sentence(rule, stage, step),
            Event::Split(rule) => self.split_sentence(rule, step),
            Event::Order(ref order) => self.order_sentence(order),
            Event::Substitute(rule) => self.substitution_sentence(rule, stage, step),
            Event::TurnRecursion { variable, helper } => say!(
                "{} is left-recursive. The new variable {} repeats what followed it, to the \
                 right: {}.",
                self.accented(variable),
                self.result.show(helper),
                self.added_rules(step)
            ),
            Event::LeftCorners(variable) => self.left_corners_sentence(variable, step),
            Event::DropOldRules => {
                say!("The new rules derive all that the bodies of two variables did, so those go.")
            }
            Event::PassEnds => self.summary(stage, step),
            Event::Done => self.closing(),
        }
    }

    fn show_rule(&self, id: RuleId) -> Text {
        self.result.show_rule(self.history.value(id))
    }

    /// A rule that is removed, shown struck out.
    fn struck(&self, id: RuleId) -> Text {
        self.show_rule(id).toned(Tone::Struck)
    }

    /// A symbol, in the colour of what the step works on.
    fn accented(&self, symbol: impl Into<Symbol>) -> Text {
        self.result.show(symbol).toned(Tone::Accent)
    }

    /// A list of the rules that `step` adds; empty if it adds none.
    fn added_rules(&self, step: usize) -> Text {
        let added = self.history.added_by(step);
        Text::list(added.map(|id| self.show_rule(id).toned(Tone::Yes)), "and")
    }

    fn new_start_sentence(&self, old: Variable, stage: &Stage, step: usize) -> Text {
        let rule = self.added_rules(step);
        let is_replaced_later = self.start_after(step) != self.result.start;
        if stage.before.start_occurs_in_body() {
            say!(
                "{} occurs in a body, so a new start variable that does not comes first: {}.",
                self.accented(old),
                rule
            )
        } else if is_replaced_later {
            say!("A new start variable comes first: {}.", rule)
        } else {
            say!("A new start variable comes first, which no body will ever hold: {}.", rule)
        }
    }

    /// For a step that adds one variant, one copy or one rule for a terminal.
    fn new_rule_sentence(&self, step: usize) -> Text {
        let id = self.history.added_by(step).start;
        let rule = self.history.value(id);
        let shown = self.show_rule(id).toned(Tone::Yes);
        match *self.origin(id) {
            Origin::Variant { of, ref dropped } => self.variant_sentence(of, dropped, shown),
            Origin::Copy { of, .. } => {
                let head = self.result.show(rule.head);
                say!(
                    "{} derives {} by unit rules, and {} is a rule, so {} gets that body: {}.",
                    &head,
                    self.accented(self.history.value(of).head),
                    self.show_rule(of),
                    head,
                    shown
                )
            }
            _ => say!(
                "The terminal {} gets a variable that derives just it: {}.",
                self.accented(rule.body[0]),
                shown
            ),
        }
    }

    /// `variant` is the rule `of` without the symbols at the positions `dropped`.
    fn variant_sentence(&self, of: RuleId, dropped: &[usize], variant: Text) -> Text {
        let body = &self.history.value(of).body;
        let mut left_out: Vec<Symbol> = dropped.iter().map(|&at| body[at]).collect();
        left_out.sort();
        left_out.dedup();
        let occurrences = body.iter().filter(|symbol| left_out.contains(symbol)).count();
        let verb = if left_out.len() == 1 { "is" } else { "are" };
        let which = if dropped.len() < occurrences {
            say!("{} of them", dropped.len())
        } else if occurrences == 1 {
            say!("it")
        } else {
            say!("them")
        };
        say!(
            "{} {} nullable, so {} gets a variant without {}: {}.",
            Text::list(left_out.into_iter().map(|symbol| self.accented(symbol)), "and"),
            verb,
            self.show_rule(of),
            which,
            variant
        )
    }

    /// Announces the ε-rule whose turn it is, where they are removed one at a time.
    fn take_on_sentence(&self, empty_rule: RuleId, step: usize) -> Text {
        let variable = self.history.value(empty_rule).head;
        let shown = self.show_rule(empty_rule).toned(Tone::Accent);
        let deciding_step = self.step_that_keeps_or_drops(empty_rule, step);
        let occasion = match self.event(deciding_step) {
            Some(Event::KeepEmptyRule(_)) => {
                say!("By the rule {}, the start variable can vanish.", shown)
            }
            _ => say!("The rule {} is to go.", shown),
        };
        say!(
            "{} Wherever {} occurs in a body, there must also be a variant without it{}.",
            occasion,
            self.result.show(variable),
            self.exception_clause(variable, deciding_step)
        )
    }

    /// The first step from `first` on that keeps or drops this ε-rule.
    fn step_that_keeps_or_drops(&self, empty_rule: RuleId, first: usize) -> usize {
        for step in first..self.last_step() {
            if let Some(&(Event::DropEmptyRule(rule) | Event::KeepEmptyRule(rule))) =
                self.event(step)
                && rule == empty_rule
            {
                return step;
            }
        }
        first
    }

    fn drop_empty_sentence(&self, empty_rule: RuleId, step: usize) -> Text {
        let variable = self.history.value(empty_rule).head;
        if variable == self.start_after(step) {
            return say!(
                "{} goes too. In this convention the language loses the empty word, and nothing \
                 else.",
                self.struck(empty_rule)
            );
        }
        say!(
            "{} goes: every rule that holds {} also comes without it now{}.",
            self.struck(empty_rule),
            self.result.show(variable),
            self.exception_clause(variable, step)
        )
    }

    /// `, except for A → B, which would become an ε-rule`. It names the rules that after `step`
    /// have no variant without `variable`, and is empty if there are none. Only a variant with an
    /// empty body can be missing: the pass does not add what it would have to remove again.
    fn exception_clause(&self, variable: Variable, step: usize) -> Text {
        let rules = self.rules_after(step);
        let empty_rules = rules.iter().filter(|rule| rule.body.is_empty());
        let with_empty_rule: FxHashSet<Variable> = empty_rules.map(|rule| rule.head).collect();
        let mut exceptions = Vec::new();
        for rule in rules {
            let would_be_empty = rule.body.iter().all(|&symbol| symbol == variable.into());
            if would_be_empty && !with_empty_rule.contains(&rule.head) {
                exceptions.push(self.result.show_rule(rule));
            }
        }
        let outcome = match exceptions.len() {
            0 => return Text::default(),
            1 => "an ε-rule",
            _ => "ε-rules",
        };
        say!(", except for {}, which would become {}", Text::list(exceptions, "and"), outcome)
    }

    /// What a variable derives by unit rules alone.
    fn closure_sentence(&self, variable: Variable, reaches: &[Variable]) -> Text {
        let variable = self.accented(variable);
        if reaches.is_empty() {
            return say!("By unit rules alone, {} derives only itself.", variable);
        }
        let reached = self.result.show_list(reaches.iter().copied());
        say!("By unit rules alone, {} derives {}.", variable, reached)
    }

    fn drop_unit_sentence(&self, id: RuleId, step: usize) -> Text {
        let unit_rule = self.history.value(id);
        let head = unit_rule.head;
        let target = match unit_rule.unit() {
            Some(target) if target != head => target,
            _ => return say!("{} changes nothing in a derivation, so it goes.", self.struck(id)),
        };
        let rules = self.rules_after(step);
        let unit_bodies = |variable: Variable| -> FxHashSet<Variable> {
            let rules_of_variable = rules.iter().filter(|rule| rule.head == variable);
            rules_of_variable.filter_map(|rule| rule.unit()).collect()
        };
        let has_unit_bodies_too = unit_bodies(target).is_subset(&unit_bodies(head));
        let exception = if has_unit_bodies_too { "" } else { ", other than single variables" };
        say!(
            "{} goes: {} has every body that it could get from {}{}.",
            self.struck(id),
            self.result.show(head),
            self.result.show(target),
            exception
        )
    }

    fn useless_sentence(&self, rule: RuleId, useless: Variable, stage: &Stage) -> Text {
        let variable = self.accented(useless);
        let rule = self.struck(rule);
        if stage.pass == Pass::Unreachable {
            say!("{} is never reached, so {} goes.", variable, rule)
        } else {
            say!("{} derives no word, so no finished derivation uses {}. It goes.", variable, rule)
        }
    }

    /// Why variables take the place of terminals in this rule.
    fn proxies_sentence(&self, rule: RuleId, stage: &Stage, step: usize) -> Text {
        let old = self.struck(rule);
        let new = self.added_rules(step);
        if self.form_of(stage) == Form::Greibach {
            say!("Only the first symbol may be a terminal, so {} becomes {}.", old, new)
        } else {
            say!("A terminal may only stand alone, so {} becomes {}.", old, new)
        }
    }

    fn split_sentence(&self, rule: RuleId, step: usize) -> Text {
        let old = self.struck(rule);
        let new = self.added_rules(step);
        let shares_tail = self.history.added_by(step).len() == 1;
        if shares_tail {
            say!(
                "{} is too long. A variable for its rest is there already, so it becomes {}.",
                old,
                new
            )
        } else {
            say!("{} is too long, so all after its first symbol gets a name: {}.", old, new)
        }
    }

    fn order_sentence(&self, order: &[Variable]) -> Text {
        let variables = order.iter().map(|&variable| self.result.show(variable));
        say!(
            "Put the variables in order: {}. First every body is made to begin with a terminal or \
             a later variable.",
            Text::list(variables, "then")
        )
    }

    fn substitution_sentence(&self, rule: RuleId, stage: &Stage, step: usize) -> Text {
        let first = self.accented(self.history.value(rule).body[0]);
        let why = match stage.pass {
            Pass::LeftRecursion => "comes earlier in the order",
            _ => "is finished",
        };
        let added = self.added_rules(step);
        let outcome = if added.is_empty() { say!("nothing new") } else { added };
        say!(
            "{} {}, so its bodies take its place in {}, giving {}.",
            first,
            why,
            self.struck(rule),
            outcome
        )
    }

    fn left_corners_sentence(&self, variable: Variable, step: usize) -> Text {
        let name = self.result.name(variable);
        say!(
            "{} is built from its leftmost terminal upwards: {} is what remains of it once a {} \
             is complete. That takes {}.",
            self.accented(variable),
            Text::variable(&format!("[{name}/X]")),
            Text::variable("X"),
            counted(self.history.added_by(step).len(), "new rule", "new rules")
        )
    }
}

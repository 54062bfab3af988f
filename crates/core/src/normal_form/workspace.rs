//! The grammar under conversion. Passes change it only through here, so the trace cannot miss a
//! change.

use super::conversion::Start;
use super::{Convention, Conversion, Event, Origin, Pass, Route, RuleId, Stage};
use crate::grammar::{Form, Grammar, Marking, Rule, Symbol, Variable};
use crate::history::History;
use crate::limit::{Limit, RULE_SYMBOLS, RULES};
use crate::names::subscripted;
use rustc_hash::{FxHashMap, FxHashSet};

pub(super) struct Workspace<'a> {
    pub convention: &'a Convention,
    pub form: Form,
    /// All symbols so far, and the current start variable. Its list of rules stays empty.
    pub symbols: Grammar,
    /// The limit on the number of rules, which counts the removed ones too.
    pub rule_limit: Limit,
    pub drops_empty_word: bool,
    history: History<Rule>,
    /// For each rule of the history, where it came from.
    origins: Vec<Origin>,
    /// The rules that the grammar has at present.
    live: FxHashSet<Rule>,
    /// For each variable, all rules that it ever had.
    by_head: FxHashMap<Variable, Vec<RuleId>>,
    events: Vec<Event>,
    stages: Vec<Stage>,
    starts: Vec<Start>,
    /// The symbols in the bodies of all rules of the history.
    symbol_count: usize,
    /// For each letter, the last subscript that `numbered_variable` has given it.
    last_numbers: FxHashMap<&'static str, usize>,
}

impl<'a> Workspace<'a> {
    pub fn new(grammar: &Grammar, convention: &'a Convention, form: Form) -> Workspace<'a> {
        let mut workspace = Workspace {
            convention,
            form,
            symbols: grammar.with_rules(grammar.start, Vec::new()),
            rule_limit: RULES,
            drops_empty_word: false,
            history: History::default(),
            origins: Vec::new(),
            live: FxHashSet::default(),
            by_head: FxHashMap::default(),
            events: Vec::new(),
            stages: Vec::new(),
            starts: vec![Start { variable: grammar.start, since_step: 0 }],
            symbol_count: 0,
            last_numbers: FxHashMap::default(),
        };
        for rule in &grammar.rules {
            workspace.record(rule.clone(), Origin::Given, 0, None);
        }
        workspace
    }

    /// The number of the step that is being made. It lasts until [`Workspace::end_step`].
    fn current_step(&self) -> usize {
        self.events.len() + 1
    }

    /// Enters a rule into the history and all indexes, as added by `step`. It checks nothing.
    fn record(
        &mut self,
        rule: Rule,
        origin: Origin,
        step: usize,
        anchor: Option<RuleId>,
    ) -> RuleId {
        self.symbol_count += rule.body.len();
        self.origins.push(origin);
        let id = self.history.add(rule.clone(), step, anchor);
        self.by_head.entry(rule.head).or_default().push(id);
        self.live.insert(rule);
        id
    }

    /// Adds a rule in the current step, shown after `anchor` or else at the end. `None` if the rule
    /// is there already.
    pub fn add(
        &mut self,
        rule: Rule,
        origin: Origin,
        anchor: Option<RuleId>,
    ) -> Result<Option<RuleId>, Limit> {
        self.rule_limit.check(self.origins.len())?;
        RULE_SYMBOLS.check(self.symbol_count)?;
        if self.live.contains(&rule) {
            return Ok(None);
        }
        Ok(Some(self.record(rule, origin, self.current_step(), anchor)))
    }

    /// Removes a rule in the current step.
    pub fn remove(&mut self, id: RuleId) {
        self.live.remove(self.history.value(id));
        self.history.remove(id, self.current_step());
    }

    /// Ends the current step, and so begins the next. `event` says what it has done.
    pub fn end_step(&mut self, event: Event) {
        self.events.push(event);
    }

    /// The rule with this number, even if it has been removed.
    pub fn rule(&self, id: RuleId) -> &Rule {
        self.history.value(id)
    }

    fn is_live(&self, id: RuleId) -> bool {
        self.history.entries()[id].removed.is_none()
    }

    /// The rules that the grammar has at present, in display order.
    pub fn live_rules(&self) -> Vec<RuleId> {
        self.history.live_after(self.current_step())
    }

    /// The rules that `head` has at present, in order of arrival.
    pub fn rules_of(&self, head: Variable) -> Vec<RuleId> {
        let Some(ids) = self.by_head.get(&head) else { return Vec::new() };
        ids.iter().copied().filter(|&id| self.is_live(id)).collect()
    }

    /// A copy of the grammar as it is at present.
    pub fn grammar(&self) -> Grammar {
        let rules = self.live_rules().into_iter().map(|id| self.rule(id).clone());
        self.symbols.with_rules(self.symbols.start, rules.collect())
    }

    /// A new variable: the next of `D₁`, `D₂`, … that no symbol is called.
    pub fn numbered_variable(&mut self, letter: &'static str) -> Variable {
        let number = self.last_numbers.entry(letter).or_default();
        loop {
            *number += 1;
            let name = subscripted(letter, *number);
            // `D1` and `D_1` are typeset alike, so either blocks the other.
            let is_taken = self.symbols.has_name(&name)
                || self.symbols.has_name(&format!("{letter}_{number}"))
                || self.symbols.has_name(&format!("{letter}{number}"));
            if !is_taken {
                return self.symbols.intern_variable(&name);
            }
        }
    }

    pub fn current_stage(&mut self) -> &mut Stage {
        self.stages.last_mut().expect("a pass runs within a stage")
    }

    /// Records the steps that `work` makes as a stage, and returns its result.
    pub fn run_stage<T>(
        &mut self,
        pass: Pass,
        work: impl FnOnce(&mut Self) -> Result<T, Limit>,
    ) -> Result<T, Limit> {
        let first_step = self.current_step();
        self.stages.push(Stage {
            pass,
            steps: first_step..first_step,
            before: self.grammar(),
            rule_ids: self.live_rules(),
            marking: None,
            vanishes_by: Vec::new(),
        });
        let result = work(self)?;
        if self.current_step() == first_step {
            self.end_step(Event::NothingToDo);
        } else if pass != Pass::NewStart {
            // A new start takes one step, which needs no summary.
            self.end_step(Event::PassEnds);
        }
        self.current_stage().steps.end = self.current_step();
        Ok(result)
    }

    /// Shows how the nullable, generating or reachable variables are found: a step for each, and
    /// one to close. The stage keeps the marking.
    pub fn trace_marking(&mut self, marking: &Marking) {
        for place in 0..marking.order().len() {
            self.end_step(Event::Mark(place));
        }
        self.end_step(Event::MarkingEnds);
        self.current_stage().marking = Some(marking.clone());
    }

    /// Adds `S₀ → S` in the current step, and makes `S₀` the start. Returns that rule, as
    /// [`Workspace::add`] does.
    pub fn add_new_start(&mut self) -> Result<Option<RuleId>, Limit> {
        let old = self.symbols.start;
        let mut name = self.convention.start_name(self.symbols.name(old));
        // `S0` and `S_0` are typeset alike.
        if self.symbols.has_name(&name.replace('_', "")) {
            name.push('\'');
        }
        let start = self.symbols.fresh_variable(&name);
        self.symbols.start = start;
        self.starts.push(Start { variable: start, since_step: self.current_step() });
        self.add(Rule { head: start, body: vec![Symbol::Variable(old)] }, Origin::NewStart, None)
    }

    pub fn has_new_start(&self) -> bool {
        self.starts.len() > 1
    }

    pub fn finish(mut self, route: Route) -> Conversion {
        self.end_step(Event::Done);
        let result = self.grammar();
        Conversion {
            form: self.form,
            route,
            history: self.history,
            origins: self.origins,
            events: self.events,
            stages: self.stages,
            starts: self.starts,
            result,
            drops_empty_word: self.drops_empty_word,
        }
    }
}

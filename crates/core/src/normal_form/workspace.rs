//! The grammar under conversion. Passes change it only through here, so the trace cannot miss a
//! change.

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
    pub rule_limit: Limit,
    pub drops_empty_word: bool,
    history: History<Rule>,
    origins: Vec<Origin>,
    live: FxHashSet<Rule>,
    by_head: FxHashMap<Variable, Vec<RuleId>>,
    events: Vec<Event>,
    stages: Vec<Stage>,
    starts: Vec<(usize, Variable)>,
    size: usize,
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
            starts: vec![(0, grammar.start)],
            size: 0,
            last_numbers: FxHashMap::default(),
        };
        grammar
            .rules
            .iter()
            .for_each(|rule| _ = workspace.enter(rule.clone(), Origin::Given, 0, None));
        workspace
    }

    fn enter(&mut self, rule: Rule, origin: Origin, step: usize, anchor: Option<RuleId>) -> RuleId {
        self.size += rule.body.len();
        self.origins.push(origin);
        let id = self.history.add(rule.clone(), step, anchor);
        self.by_head.entry(rule.head).or_default().push(id);
        self.live.insert(rule);
        id
    }

    /// Adds a rule in the coming step, shown after `anchor`. `None` if the rule is there already.
    pub fn add(
        &mut self,
        rule: Rule,
        origin: Origin,
        anchor: Option<RuleId>,
    ) -> Result<Option<RuleId>, Limit> {
        self.rule_limit.check(self.origins.len())?;
        RULE_SYMBOLS.check(self.size)?;
        Ok((!self.live.contains(&rule))
            .then(|| self.enter(rule, origin, self.events.len() + 1, anchor)))
    }

    pub fn remove(&mut self, id: RuleId) {
        self.live.remove(self.history.value(id));
        self.history.remove(id, self.events.len() + 1);
    }

    /// Ends the step.
    pub fn step(&mut self, event: Event) {
        self.events.push(event);
    }

    pub fn rule(&self, id: RuleId) -> &Rule {
        self.history.value(id)
    }

    pub fn is_live(&self, id: RuleId) -> bool {
        self.history.entries()[id].removed.is_none()
    }

    pub fn live_rules(&self) -> Vec<RuleId> {
        self.history.live_after(self.events.len() + 1)
    }

    pub fn rules_of(&self, head: Variable) -> Vec<RuleId> {
        self.by_head
            .get(&head)
            .into_iter()
            .flatten()
            .copied()
            .filter(|&id| self.is_live(id))
            .collect()
    }

    pub fn grammar(&self) -> Grammar {
        let rules = self.live_rules().into_iter().map(|id| self.rule(id).clone());
        self.symbols.with_rules(self.symbols.start, rules.collect())
    }

    /// The next of `D₁`, `D₂`, … that no symbol is called.
    pub fn numbered_variable(&mut self, letter: &'static str) -> Variable {
        let number = self.last_numbers.entry(letter).or_default();
        loop {
            *number += 1;
            // `D1` and `D_1` are typeset alike, so either blocks the other.
            let spellings = [
                subscripted(letter, *number),
                format!("{letter}_{number}"),
                format!("{letter}{number}"),
            ];
            if !spellings.iter().any(|name| self.symbols.has_name(name)) {
                return self.symbols.intern_variable(&spellings[0]);
            }
        }
    }

    pub fn stage(&mut self) -> &mut Stage {
        let last = self.stages.len() - 1;
        &mut self.stages[last]
    }

    pub fn run_with(
        &mut self,
        pass: Pass,
        work: impl FnOnce(&mut Self) -> Result<(), Limit>,
    ) -> Result<(), Limit> {
        let first = self.events.len() + 1;
        let (before, rule_ids) = (self.grammar(), self.live_rules());
        self.stages.push(Stage {
            pass,
            steps: first..first,
            before,
            rule_ids,
            marking: None,
            vanishes_by: Vec::new(),
        });
        work(self)?;
        if self.events.len() < first {
            self.step(Event::NothingToDo);
        } else if pass != Pass::NewStart {
            self.step(Event::PassEnds);
        }
        self.stage().steps.end = self.events.len() + 1;
        Ok(())
    }

    /// Records a marking as the steps of this stage.
    pub fn trace_marking(&mut self, marking: &Marking) {
        (0..marking.order().len()).for_each(|place| self.step(Event::Mark(place)));
        self.step(Event::MarkingEnds);
        self.stage().marking = Some(marking.clone());
    }

    /// Adds `S₀ → S` in the coming step.
    pub fn add_new_start(&mut self) -> Result<Option<RuleId>, Limit> {
        let old = self.symbols.start;
        let mut name = self.convention.start_name(self.symbols.name(old));
        if self.symbols.has_name(&name.replace('_', "")) {
            name.push('\'');
        }
        self.symbols.start = self.symbols.fresh_variable(&name);
        self.starts.push((self.events.len() + 1, self.symbols.start));
        self.add(
            Rule { head: self.symbols.start, body: vec![Symbol::Variable(old)] },
            Origin::NewStart,
            None,
        )
    }

    pub fn has_new_start(&self) -> bool {
        self.starts.len() > 1
    }

    pub fn finish(mut self, route: Route) -> Conversion {
        self.step(Event::Done);
        let result = self.grammar();
        let Workspace { form, history, origins, events, stages, starts, drops_empty_word, .. } =
            self;
        Conversion {
            form,
            route,
            history,
            origins,
            events,
            stages,
            starts,
            result,
            drops_empty_word,
        }
    }
}

//! A grammar or machine under construction. It changes only through here, so the trace cannot miss
//! a change.

use super::{Source, Step};
use crate::grammar::{Grammar, Marking, Property, Rule, Variable};
use crate::history::History;
use crate::limit::{Limit, MOVES, RULE_SYMBOLS, RULES};
use crate::pda::{Header, Move, Pda, State};
use crate::say;
use crate::text::{Text, Tone, counted};
use rustc_hash::FxHashSet;

/// A grammar at every step of its construction.
#[derive(Clone, Debug)]
pub struct GrammarDraft {
    /// All symbols and the start. Its list of rules stays empty.
    pub(crate) symbols: Grammar,
    history: History<Rule>,
    tones: Vec<Tone>,
    seen: FxHashSet<Rule>,
    size: usize,
    /// The rules of the inputs, each with what it has become.
    pub(crate) copies: Vec<(Source, Rule)>,
    pub(super) steps: Vec<Step>,
}

impl GrammarDraft {
    pub(crate) fn new(symbols: Grammar) -> GrammarDraft {
        let (history, tones, seen, size, copies, steps) = Default::default();
        GrammarDraft {
            symbols: symbols.with_rules(symbols.start, Vec::new()),
            history,
            tones,
            seen,
            size,
            copies,
            steps,
        }
    }

    /// Starts from `grammar`, rules and all.
    pub(crate) fn of(grammar: &Grammar) -> Result<GrammarDraft, Limit> {
        RULES.check(grammar.rules.len())?;
        let mut draft = GrammarDraft::new(grammar.clone());
        grammar.rules.iter().for_each(|rule| _ = draft.history.add(rule.clone(), 0, None));
        (draft.tones, draft.seen) =
            (vec![Tone::Plain; grammar.rules.len()], grammar.rules.iter().cloned().collect());
        Ok(draft)
    }

    /// The rules that a variable has now, each with its number in the history.
    pub(crate) fn rules_of(&self, head: Variable) -> Vec<(usize, Rule)> {
        let live = self
            .history
            .live_after(usize::MAX)
            .into_iter()
            .filter(|&id| self.history.value(id).head == head);
        live.map(|id| (id, self.history.value(id).clone())).collect()
    }

    /// In the coming step, a rule gives its place to those of `rules` that are not there yet.
    pub(crate) fn replace(&mut self, id: usize, rules: Vec<Rule>) -> Result<(), Limit> {
        let (step, mut anchor) = (self.steps.len() + 1, id);
        self.seen.remove(self.history.value(id));
        self.history.remove(id, step);
        for rule in rules {
            self.size += rule.body.len();
            RULES.check(self.tones.len()).and(RULE_SYMBOLS.check(self.size))?;
            if self.seen.insert(rule.clone()) {
                let has_same_head = rule.head == self.history.value(id).head;
                let added = self.history.add(rule, step, has_same_head.then_some(anchor));
                anchor = if has_same_head { added } else { anchor };
                self.tones.push(Tone::Plain);
            }
        }
        Ok(())
    }

    /// Adds a rule in the coming step, unless it is there, and returns it typeset. `tone` tells its
    /// operand.
    pub(crate) fn add(&mut self, rule: Rule, tone: Tone) -> Result<Text, Limit> {
        self.size += rule.body.len();
        RULES.check(self.tones.len()).and(RULE_SYMBOLS.check(self.size))?;
        let shown =
            self.symbols.show_rule(&rule).toned(if tone == Tone::Plain { Tone::Yes } else { tone });
        if self.seen.insert(rule.clone()) {
            self.history.add(rule, self.steps.len() + 1, None);
            self.tones.push(tone);
        }
        Ok(shown)
    }

    pub(crate) fn step(&mut self, phase: &'static str, sentence: Text, sources: Vec<Source>) {
        self.steps.push(Step { phase, sentence, sources });
    }

    /// Removes useless rules, in a step for each of the two kinds that occurs.
    pub(crate) fn prune(&mut self) {
        for property in [Property::Generating, Property::Reachable] {
            let step = self.steps.len() + 1;
            let grammar = self.grammar_after(step);
            let marking = Marking::new(&grammar, property);
            let is_useless = |rule: &Rule| {
                !rule.variables().chain([rule.head]).all(|variable| marking.has(variable))
            };
            let doomed: Vec<usize> = self
                .history
                .live_after(step)
                .into_iter()
                .filter(|&id| is_useless(self.history.value(id)))
                .collect();
            if doomed.is_empty() {
                continue;
            }
            doomed.iter().for_each(|&id| self.history.remove(id, step));
            let unmarked = grammar.show_list(
                grammar.used_variables().into_iter().filter(|&variable| !marking.has(variable)),
            );
            let finding = match property {
                Property::Generating => say!("No word can be derived from {}", unmarked),
                _ => say!("The start variable never leads to {}", unmarked),
            };
            self.step(
                "Prune",
                say!("{}, so {}.", finding, counted(doomed.len(), "rule goes", "rules go")),
                Vec::new(),
            );
        }
    }

    /// Every rule that it ever has, with the steps that add and remove it.
    pub fn history(&self) -> &History<Rule> {
        &self.history
    }

    /// The colour of the operand that a rule comes from.
    pub fn tone(&self, id: usize) -> Tone {
        self.tones[id]
    }

    /// The grammar once `step` is done. Its rules are those of [`History::live_after`], in that
    /// order.
    pub fn grammar_after(&self, step: usize) -> Grammar {
        let rules =
            self.history.live_after(step).into_iter().map(|id| self.history.value(id).clone());
        self.symbols.with_rules(self.symbols.start, rules.collect())
    }
}

/// A machine at every step of its construction.
#[derive(Clone, Debug)]
pub struct MachineDraft {
    /// All states and symbols, and the current header. Its list of moves stays empty.
    pub(crate) symbols: Pda,
    history: History<Move>,
    tones: Vec<Tone>,
    seen: FxHashSet<Move>,
    /// The header from a step on.
    headers: Vec<(usize, Header)>,
    /// How many states there are after each step.
    state_counts: Vec<usize>,
    /// Moves, each with those of the inputs that it makes at once.
    pub(crate) copies: Vec<(Vec<Source>, Move)>,
    pub(super) steps: Vec<Step>,
}

impl MachineDraft {
    /// Starts from `pda`, moves and all.
    pub(crate) fn new(pda: &Pda) -> MachineDraft {
        let mut symbols = pda.clone();
        let mut history = History::default();
        std::mem::take(&mut symbols.moves)
            .into_iter()
            .for_each(|transition| _ = history.add(transition, 0, None));
        // New states need room, so the diagram is laid out afresh.
        symbols.positions.clear();
        MachineDraft {
            history,
            tones: vec![Tone::Plain; pda.moves.len()],
            seen: pda.moves.iter().cloned().collect(),
            headers: vec![(0, pda.header.clone())],
            state_counts: vec![pda.state_count()],
            copies: Vec::new(),
            steps: Vec::new(),
            symbols,
        }
    }

    /// Adds a move in the coming step, unless it is there, and returns it typeset. `tone` tells its
    /// operand.
    pub(crate) fn add(&mut self, transition: Move, tone: Tone) -> Result<Text, Limit> {
        MOVES.check(self.tones.len())?;
        let shown = self.symbols.show_move(&transition).toned(if tone == Tone::Plain {
            Tone::Yes
        } else {
            tone
        });
        if self.seen.insert(transition.clone()) {
            self.history.add(transition, self.steps.len() + 1, None);
            self.tones.push(tone);
        }
        Ok(shown)
    }

    /// Whether this move was ever added, in which case adding it again does nothing.
    pub(crate) fn has_had(&self, transition: &Move) -> bool {
        self.seen.contains(transition)
    }

    /// Removes a move in the coming step, and returns it typeset.
    pub(crate) fn remove(&mut self, id: usize) -> Text {
        self.history.remove(id, self.steps.len() + 1);
        self.symbols.show_move(self.history.value(id)).toned(Tone::Struck)
    }

    pub(crate) fn live_moves(&self) -> Vec<(usize, Move)> {
        self.history
            .live_after(self.steps.len() + 1)
            .into_iter()
            .map(|id| (id, self.history.value(id).clone()))
            .collect()
    }

    pub(crate) fn step(&mut self, phase: &'static str, sentence: Text, sources: Vec<Source>) {
        self.steps.push(Step { phase, sentence, sources });
        self.state_counts.push(self.symbols.state_count());
        if self.headers.last().is_none_or(|(_, header)| *header != self.symbols.header) {
            self.headers.push((self.steps.len(), self.symbols.header.clone()));
        }
    }

    pub(crate) fn machine(&self) -> Pda {
        self.machine_after(self.steps.len())
    }

    /// Every move that it ever has, with the steps that add and remove it.
    pub fn history(&self) -> &History<Move> {
        &self.history
    }

    /// The colour of the operand that a move comes from.
    pub fn tone(&self, id: usize) -> Tone {
        self.tones[id]
    }

    /// The step that brings in a state.
    pub fn arrival(&self, state: State) -> usize {
        self.state_counts.partition_point(|&count| count <= state.index())
    }

    /// The machine once `step` is done. It knows the states that are still to come, but no move
    /// leads to them.
    pub fn machine_after(&self, step: usize) -> Pda {
        let mut machine = self.symbols.clone();
        machine.moves = self
            .history
            .live_after(step)
            .into_iter()
            .map(|id| self.history.value(id).clone())
            .collect();
        if let Some((_, header)) = self.headers.iter().rfind(|(from, _)| *from <= step) {
            machine.header = header.clone();
        }
        machine
    }
}

//! What is said of each step.

use super::{
    Action, Addition, Analysis, Automaton, Columns, Explanation, Fill, Item, Method, Moment, Parse,
    SetKind, Step, Table, Trace,
};
use crate::grammar::Symbol;
use crate::say;
use crate::text::{Text, Tone, counted};
use std::ops::Range;

fn state(number: usize, tone: Tone) -> Text {
    Text::from(format!("state {number}")).toned(tone)
}

impl Analysis {
    /// The rule of an addition, with the variable that gains and the symbol that gives in colour.
    pub fn show_cause(&self, addition: &Addition) -> Option<Text> {
        let (grammar, rule) = (self.grammar(), self.rule(addition.rule?));
        let tone = |at: usize| match Some(at) {
            own if own == addition.place => Tone::Accent,
            own if own == addition.source => Tone::Left,
            _ => Tone::Plain,
        };
        let head = match (addition.place, addition.source) {
            (None, _) => Tone::Accent,
            (_, None) => Tone::Left,
            _ => Tone::Plain,
        };
        Some(Text::formula(
            "{} → {}",
            vec![grammar.show(rule.head).toned(head), grammar.show_form_toned(&rule.body, tone)],
        ))
    }

    /// What an addition brings, and why.
    pub fn addition_sentence(&self, kind: SetKind, addition: &Addition) -> Text {
        let grammar = self.grammar();
        let (set, own) = (
            self.set_name(kind, addition.variable),
            grammar.show(addition.variable).toned(Tone::Accent),
        );
        let members = self.show_list(&addition.members, "and").toned(Tone::Yes);
        let (Some(number), Some(shown)) = (addition.rule, self.show_cause(addition)) else {
            return say!(
                "The end marker {} comes after the whole word, so it follows the start variable \
                 {}.",
                members,
                own
            );
        };
        let rule = self.rule(number);
        let from = addition.place.map_or(0, |place| place + 1);
        let skipped: Range<usize> = from..addition.source.unwrap_or(rule.body.len());
        let vanishing = if skipped.is_empty() {
            Text::default()
        } else {
            say!("{} can vanish, and then ", grammar.show_form(&rule.body[skipped]))
        };
        let source = addition
            .source
            .map(|at| (rule.body[at], grammar.show(rule.body[at]).toned(Tone::Left)));
        match (kind, source) {
            (SetKind::First, None) if rule.body.is_empty() => {
                say!("By {}, {} can vanish. So {} gets {}.", shown, own, set, members)
            }
            (SetKind::First, None) => {
                say!("All of the body of {} can vanish. So {} gets {}.", shown, set, members)
            }
            (SetKind::First, Some((Symbol::Terminal(_), first))) => {
                say!(
                    "In {}, {}the terminal {} comes first. So {} gets it.",
                    shown,
                    vanishing,
                    first,
                    set
                )
            }
            (SetKind::Follow, Some((Symbol::Terminal(_), next))) => {
                say!(
                    "In {}, {}the terminal {} comes right after {}. So {} gets it.",
                    shown,
                    vanishing,
                    next,
                    own,
                    set
                )
            }
            (_, Some((Symbol::Variable(variable), name))) => {
                let place = if kind == SetKind::First {
                    say!("first")
                } else {
                    say!("right after {}", own)
                };
                say!(
                    "In {}, {}{} comes {}. So {} gets {} from {}.",
                    shown,
                    vanishing,
                    name,
                    place,
                    set,
                    members,
                    self.set_name(SetKind::First, variable)
                )
            }
            (SetKind::Follow, None) => say!(
                "In {}, {}{} comes last. So {} gets {} from {}.",
                shown,
                vanishing,
                own,
                set,
                members,
                self.set_name(kind, rule.head)
            ),
        }
    }
}

impl Table {
    /// What a fill writes, and why.
    pub fn fill_sentence(&self, number: usize) -> Text {
        let Fill { row, rule, columns } = &self.fills()[number];
        let analysis = self.analysis();
        let listed = analysis.show_list(columns, "and").toned(Tone::Right);
        let mut text = match *rule {
            None => self.transitions_sentence(*row, columns),
            Some(rule) if self.method() == Method::Ll1 => {
                let (head, shown) =
                    (analysis.rule(rule).head, analysis.show_rule(rule).toned(Tone::Accent));
                let reason = if columns.without(&analysis.rest(Item { rule, dot: 0 }).0).is_empty()
                {
                    say!("can begin with {}", &listed)
                } else {
                    say!(
                        "can vanish, and {} is in {}",
                        &listed,
                        analysis.set_name(SetKind::Follow, head)
                    )
                };
                say!(
                    "The body of {} {}. So it goes into row {}, under {}.",
                    shown,
                    reason,
                    self.show_row(*row).toned(Tone::Left),
                    listed
                )
            }
            Some(rule) => self.reduction_sentence(*row, rule, columns),
        };
        let taken =
            Columns::of(columns.iter().filter(|&column| self.cell(*row, column)[0].fill < number));
        if !taken.is_empty() {
            text.push(say!(
                " Under {} there is an entry already: {}.",
                analysis.show_list(&taken, "and"),
                say!("a conflict").toned(Tone::No)
            ));
        }
        text
    }

    fn transitions_sentence(&self, row: usize, columns: &Columns) -> Text {
        let analysis = self.analysis();
        let terminals = Columns::of(columns.iter().filter(|&column| column < analysis.end()));
        let variables = columns.without(&terminals);
        let mut parts = Vec::new();
        if !terminals.is_empty() {
            parts.push(say!(
                "a shift under {}",
                analysis.show_list(&terminals, "and").toned(Tone::Right)
            ));
        }
        if !variables.is_empty() {
            parts.push(say!(
                "a goto under {}",
                analysis.show_list(&variables, "and").toned(Tone::Right)
            ));
        }
        say!(
            "Each way out of {} is an entry: {}.",
            state(row, Tone::Left),
            Text::join(parts, ", and ")
        )
    }

    fn reduction_sentence(&self, row: usize, rule: usize, columns: &Columns) -> Text {
        let (analysis, own) = (self.analysis(), self.analysis().rule(rule));
        let item = analysis.show_item(Item { rule, dot: own.body.len() }).toned(Tone::Accent);
        let (listed, code) =
            (analysis.show_list(columns, "and").toned(Tone::Right), Action::Reduce(rule).code());
        let place = match self.method() {
            _ if rule == analysis.start_rule() => {
                return say!(
                    "In {}, {} is complete. If {} is next, the parser accepts.",
                    state(row, Tone::Left),
                    item,
                    listed
                );
            }
            Method::Lr0 => say!("LR(0) does not look ahead, so {} goes under every terminal", code),
            Method::Slr1 => say!(
                "So {} goes under {}: {}",
                code,
                analysis.set_name(SetKind::Follow, own.head),
                listed
            ),
            _ => {
                let spared = analysis.set(SetKind::Follow, own.head).without(columns);
                let remark = (!spared.is_empty()).then(|| {
                    say!(". Only elsewhere can {} follow", analysis.show_list(&spared, "or"))
                });
                say!(
                    "So {} goes under what can follow it in this state: {}{}",
                    code,
                    listed,
                    remark.unwrap_or_default()
                )
            }
        };
        say!("In {}, {} is complete. {}.", state(row, Tone::Left), item, place)
    }

    /// Whether the method takes the grammar.
    pub fn verdict_sentence(&self) -> Text {
        let name = self.method().name();
        match self.conflicts().len() {
            0 => say!(
                "No cell has two entries. So the grammar is {}, and that proves it unambiguous.",
                Text::from(name).toned(Tone::Yes)
            ),
            count => say!(
                "{} more than one entry. So the grammar is {}.",
                counted(count, "cell has", "cells have"),
                say!("not {}", name).toned(Tone::No)
            ),
        }
    }
}

impl Parse {
    /// What the move at this place does, and why. `table` is the one that it was run with.
    pub fn sentence(&self, table: &Table, number: usize) -> Text {
        let (analysis, moment) = (table.analysis(), self.moment(table, number));
        let next = self
            .next(&moment)
            .map(|next| analysis.show(next).toned(Tone::Right))
            .unwrap_or_default();
        let row = moment.row(table).unwrap_or(0);
        match self.moves()[number] {
            Action::Predict(rule) => {
                let top = table.show_row(row).toned(Tone::Left);
                let outcome = if analysis.rule(rule).body.is_empty() {
                    "vanishes"
                } else {
                    "is replaced by the body"
                };
                say!(
                    "With {} on top and {} next, the table says {}. So {} {}.",
                    &top,
                    next,
                    analysis.show_rule(rule).toned(Tone::Accent),
                    top,
                    outcome
                )
            }
            Action::Match => say!("{} is on top, and next in the input too. Both go.", next),
            Action::Shift(target) => say!(
                "In {} with {} next, the table says s{}: {} goes onto the stack, with state {}.",
                state(row, Tone::Left),
                &next,
                target.to_string(),
                next,
                target.to_string()
            ),
            Action::Reduce(number) => {
                let rule = analysis.rule(number);
                let below = moment
                    .stack
                    .len()
                    .checked_sub(rule.body.len() + 1)
                    .and_then(|at| moment.stack[at].state)
                    .unwrap_or(0);
                let target = table
                    .automaton()
                    .and_then(|own| own.goto(below, rule.head.into()))
                    .unwrap_or(0);
                say!(
                    "In {} with {} next, the table says {}: reduce by {}. From state {}, {} then \
                     leads to state {}.",
                    state(row, Tone::Left),
                    next,
                    Action::Reduce(number).code(),
                    analysis.show_rule(number).toned(Tone::Accent),
                    below.to_string(),
                    analysis.grammar().show(rule.head),
                    target.to_string()
                )
            }
            Action::Accept => {
                let stack = if table.method() == Method::Ll1 {
                    say!("only the end marker is left on the stack")
                } else {
                    say!(
                        "the stack holds just {}",
                        analysis.grammar().show(analysis.grammar().start)
                    )
                };
                say!(
                    "All is read, and {}. So {} is {}.",
                    stack,
                    self.word().show(),
                    say!("accepted").toned(Tone::Yes)
                )
            }
            Action::Goto(_) | Action::Fail => say!(
                "{} So {} is {}.",
                self.failure(table, &moment),
                self.word().show(),
                say!("rejected").toned(Tone::No)
            ),
        }
    }

    /// Where it failed, and what was expected there. `None` if the word is accepted.
    pub fn rejection(&self, table: &Table) -> Option<Text> {
        (!self.accepts()).then(|| self.failure(table, &self.moment(table, self.moves().len())))
    }

    fn failure(&self, table: &Table, moment: &Moment) -> Text {
        let (analysis, at) = (table.analysis(), moment.position);
        let name = |column: usize| {
            if column == analysis.end() { say!("the end") } else { analysis.show(column) }
        };
        let expected = if self.expected().is_empty() {
            say!("the parser can take nothing")
        } else {
            say!("the parser expected {}", Text::list(self.expected().iter().map(name), "or"))
        };
        if self.word().is_empty() {
            return say!("The word is empty, and {}.", expected);
        }
        if at == self.word().len() {
            return say!(
                "The word ends after {}, where {}.",
                counted(at, "symbol", "symbols"),
                expected
            );
        }
        let remark =
            if self.next(moment).is_none() { ", which is no terminal of this grammar" } else { "" };
        say!(
            "At position {} {}, but there is {}{}.",
            at + 1,
            expected,
            self.word().show_part(at..at + 1).toned(Tone::No),
            remark
        )
    }
}

impl Trace {
    /// What the step with this number does, and why. A conflict is explained anew on each call.
    pub fn sentence(&self, number: usize) -> Text {
        let (table, analysis) = (&self.table, self.table.analysis());
        match (self.steps()[number], table.automaton(), &self.parse) {
            (Step::Add(kind, at), ..) => {
                analysis.addition_sentence(kind, &analysis.additions(kind)[at])
            }
            (Step::Settled(kind), ..) => {
                let round = analysis
                    .additions(kind)
                    .last()
                    .map_or(1, |last| last.round + usize::from(last.rule.is_some()));
                say!(
                    "Round {} adds nothing, so the {} sets are complete.",
                    round,
                    if kind == SetKind::First { "FIRST" } else { "FOLLOW" }
                )
            }
            (Step::Start, ..) => say!(
                "An item is a rule with a dot after what has been seen. State 0 begins with {}, \
                 for a new start rule.",
                analysis.show_item(Item { rule: analysis.start_rule(), dot: 0 }).toned(Tone::Yes)
            ),
            (Step::Closure(own), Some(automaton), _) => self.closure_sentence(automaton, own),
            (Step::Goto(from, at), Some(automaton), _) => {
                let (symbol, target) = automaton.transitions(from)[at];
                let moved = say!(
                    "In {}, the dot moves over {}.",
                    state(from, Tone::Left),
                    analysis.grammar().show(symbol).toned(Tone::Right)
                );
                let outcome = if self.arrival(target) == number {
                    "That gives a new"
                } else {
                    "What that gives is there already, as"
                };
                say!("{} {} {}.", moved, outcome, state(target, Tone::Accent))
            }
            (Step::Fill(at), ..) => table.fill_sentence(at),
            (Step::Verdict, ..) => table.verdict_sentence(),
            (Step::Conflict(at), ..) => Explanation::new(table, at).sentence(table),
            (Step::Move(at), _, Some(parse)) => parse.sentence(table, at),
            _ => analysis.useless().map_or_else(|| idea(table.method()), |(sentence, _)| sentence),
        }
    }

    fn closure_sentence(&self, automaton: &Automaton, own: usize) -> Text {
        let analysis = self.table.analysis();
        let added = automaton.items(own).split_off(automaton.kernel_size(own));
        let mut heads: Vec<_> =
            added.iter().map(|(item, _)| analysis.rule(item.rule).head).collect();
        heads.dedup();
        let lookaheads = if self.table.method() == Method::Lr1 {
            ", each with what can follow it there"
        } else {
            ""
        };
        say!(
            "Closure: a variable after a dot may begin here. So {} also gets the rules of {}, \
             with the dot in front{}.",
            state(own, Tone::Accent),
            analysis.grammar().show_list(heads).toned(Tone::Yes),
            lookaheads
        )
    }
}

fn idea(method: Method) -> Text {
    Text::from(match method {
        Method::Ll1 => {
            "LL(1) builds the tree from the top. The next symbol alone must tell which rule to \
             take."
        }
        Method::Lr0 => {
            "LR(0) builds the tree from the bottom. The stack alone must tell when to reduce, and \
             by which rule."
        }
        Method::Slr1 => {
            "SLR(1) builds the tree from the bottom. It reduces only if the next symbol can follow \
             the rule's head."
        }
        Method::Lalr1 => {
            "LALR(1) has the states of LR(0), but the lookaheads of all LR(1) states with the same \
             items, united."
        }
        Method::Lr1 => {
            "LR(1) keeps with each item the symbols that can follow it there, and reduces only on \
             those."
        }
    })
}

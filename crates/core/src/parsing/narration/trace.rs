//! The sentence of each step of a trace.

use super::show_state;
use crate::grammar::Variable;
use crate::parsing::{Automaton, Explanation, Item, Method, SetKind, Step, Trace};
use crate::say;
use crate::text::{Text, Tone};

impl Trace {
    /// What the step with this number does, and why. A conflict is explained anew on each call.
    pub fn sentence(&self, number: usize) -> Text {
        let table = self.table();
        let analysis = table.analysis();
        match (self.steps()[number], table.automaton(), self.parse()) {
            (Step::Add(kind, addition), ..) => {
                analysis.addition_sentence(kind, &analysis.additions(kind)[addition])
            }
            (Step::Settled(kind), ..) => self.settled_sentence(kind),
            (Step::Start, ..) => say!(
                "An item is a rule with a dot after what has been seen. State 0 begins with {}, \
                 for a new start rule.",
                analysis.show_item(Item::start_of(analysis.start_rule())).toned(Tone::Yes)
            ),
            (Step::Closure(state), Some(automaton), _) => self.closure_sentence(automaton, state),
            (Step::Goto(state, transition), Some(automaton), _) => {
                self.goto_sentence(automaton, state, transition, number)
            }
            (Step::Fill(fill), ..) => table.fill_sentence(fill),
            (Step::Verdict, ..) => table.verdict_sentence(),
            (Step::Conflict(conflict), ..) => Explanation::new(table, conflict).sentence(table),
            (Step::Move(move_number), _, Some(parse)) => parse.sentence(table, move_number),
            _ => self.opening_sentence(),
        }
    }

    /// A warning of useless variables if there are any, and else the idea of the method.
    fn opening_sentence(&self) -> Text {
        match self.table().analysis().useless() {
            Some((warning, _)) => warning,
            None => idea(self.table().method()),
        }
    }

    /// Names the round that adds nothing, and so ends the computing of these sets.
    fn settled_sentence(&self, kind: SetKind) -> Text {
        let idle_round = match self.table().analysis().additions(kind).last() {
            None => 1,
            // An addition without a rule is that of the end marker, which is made before round 1
            // begins. If it is the last, round 1 itself has added nothing.
            Some(last) if last.rule.is_none() => last.round,
            Some(last) => last.round + 1,
        };
        let name = if kind == SetKind::First { "FIRST" } else { "FOLLOW" };
        say!("Round {} adds nothing, so the {} sets are complete.", idle_round, name)
    }

    fn goto_sentence(
        &self,
        automaton: &Automaton,
        state: usize,
        transition: usize,
        step_number: usize,
    ) -> Text {
        let (symbol, target) = automaton.transitions(state)[transition];
        let moved = say!(
            "In {}, the dot moves over {}.",
            show_state(state, Tone::Left),
            self.table().analysis().grammar().show(symbol).toned(Tone::Right)
        );
        let is_new = self.arrival(target) == step_number;
        let outcome =
            if is_new { "That gives a new" } else { "What that gives is there already, as" };
        say!("{} {} {}.", moved, outcome, show_state(target, Tone::Accent))
    }

    fn closure_sentence(&self, automaton: &Automaton, state: usize) -> Text {
        let analysis = self.table().analysis();
        let added_items = automaton.items(state).split_off(automaton.kernel_size(state));
        let mut heads: Vec<Variable> =
            added_items.iter().map(|(item, _)| analysis.rule(item.rule).head).collect();
        // The items of one variable stand together.
        heads.dedup();
        let lookaheads = if self.table().method() == Method::Lr1 {
            ", each with what can follow it there"
        } else {
            ""
        };
        say!(
            "Closure: a variable after a dot may begin here. So {} also gets the rules of {}, \
             with the dot in front{}.",
            show_state(state, Tone::Accent),
            analysis.grammar().show_list(heads).toned(Tone::Yes),
            lookaheads
        )
    }
}

/// The method in a sentence or two.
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

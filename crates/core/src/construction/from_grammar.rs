//! Grammar to PDA: the stack holds what is left of a leftmost derivation.

use super::{Construction, MachineDraft, bottom_up};
use crate::device::Device;
use crate::grammar::{Grammar, Rule, Symbol, Terminal};
use crate::limit::Limit;
use crate::pda::{Acceptance, Move, Pda, StackSymbol};
use crate::say;
use crate::text::{Text, Tone};
use crate::tree::{NodeId, Tree};

/// The shape of the machine that [`grammar_to_pda`] builds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GrammarToPda {
    /// One state, accepting by empty stack.
    OneState,
    /// Three states and a bottom marker, accepting by final state.
    ThreeStates,
    /// The same states, but it shifts and reduces, and so guesses a rightmost derivation in
    /// reverse.
    BottomUp,
}

/// The machine's input symbols are the grammar's terminals, under the same numbers.
pub fn grammar_to_pda(grammar: &Grammar, shape: GrammarToPda) -> Result<Construction, Limit> {
    let mut pda = Pda::new(if shape == GrammarToPda::OneState { "q" } else { "q_0" });
    let terminals: Vec<(Terminal, StackSymbol)> = grammar
        .terminals()
        .iter()
        .map(|name| (pda.intern_input(name), pda.intern_stack_symbol(name)))
        .collect();
    let variables: Vec<StackSymbol> = grammar
        .variables()
        .map(|variable| pda.fresh_stack_symbol(grammar.name(variable)))
        .collect();
    let stacked = |symbol: &Symbol| match *symbol {
        Symbol::Variable(variable) => variables[variable.index()],
        Symbol::Terminal(terminal) => terminals[terminal.index()].1,
    };
    let (start, start_name) =
        (variables[grammar.start.index()], grammar.show(grammar.start).toned(Tone::Accent));
    let finish = |idea: Text, draft: MachineDraft| {
        let inputs = vec![("Grammar".to_owned(), Device::Grammar(grammar.clone()))];
        Construction::new(idea, Vec::new(), draft.into_stage(inputs))
    };
    if shape == GrammarToPda::BottomUp {
        return Ok(finish(bottom_up::IDEA.into(), bottom_up::draft(grammar, &pda, &stacked)?));
    }
    let mut draft = MachineDraft::new(&pda);
    let state = draft.symbols.intern_state("q");
    let marker =
        (shape == GrammarToPda::ThreeStates).then(|| draft.symbols.fresh_stack_symbol("#"));
    let sentence = if let Some(marker) = marker {
        let added =
            draft.add(Move::silent(pda.start(), &[], state, &[start, marker]), Tone::Plain)?;
        say!(
            "The automaton first pushes a bottom marker, and the start variable {} on top: {}.",
            start_name,
            added
        )
    } else {
        draft.symbols.header.stack = vec![start];
        draft.symbols.header.acceptance = Acceptance::EmptyStack;
        say!(
            "One state is enough. The stack starts with the start variable {}, and the automaton \
             accepts by empty stack.",
            start_name
        )
    };
    draft.step("Start", sentence, Vec::new());
    for (number, rule) in grammar.rules.iter().enumerate() {
        let push: Vec<StackSymbol> = rule.body.iter().map(stacked).collect();
        let added = draft
            .add(Move::silent(state, &[variables[rule.head.index()]], state, &push), Tone::Plain)?;
        let shown = grammar.show_rule(rule).toned(Tone::Accent);
        draft.step(
            "Rules",
            say!(
                "For {}, the variable {} on top may be replaced by the body: {}.",
                shown,
                grammar.show(rule.head),
                added
            ),
            vec![(0, number)],
        );
    }
    for &(terminal, top) in &terminals {
        let added = draft.add(
            Move { read: vec![terminal], ..Move::silent(state, &[top], state, &[]) },
            Tone::Plain,
        )?;
        let shown = grammar.show(terminal).toned(Tone::Accent);
        draft.step(
            "Terminals",
            say!("A terminal {} on top must match the next input symbol: {}.", shown, added),
            Vec::new(),
        );
    }
    if let Some(marker) = marker {
        let end = draft.symbols.intern_state("q_f");
        draft.symbols.header.accepting.insert(end);
        let added = draft.add(Move::silent(state, &[marker], end, &[]), Tone::Plain)?;
        draft.step(
            "End",
            say!(
                "When the marker shows, the derivation is complete, and the automaton may accept: \
                 {}.",
                added
            ),
            Vec::new(),
        );
    }
    let idea = say!(
        "The automaton will guess a leftmost derivation. Its stack holds the part of the form \
         that is not yet matched."
    );
    Ok(finish(idea, draft))
}

/// The leftmost derivation that a run of a machine from [`grammar_to_pda`] simulates.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Lockstep {
    /// The parse tree so far. Variables that are not yet replaced are among its leaves.
    pub tree: Tree,
    /// The nodes replaced so far, in order.
    pub applied: Vec<NodeId>,
    /// What the last move does in the derivation, if it does anything.
    pub remark: Text,
}

impl Lockstep {
    /// Follows `moves`, the beginning of a run of the machine that `grammar` and `shape` give. For
    /// one that works bottom-up, see [`Reductions`](super::Reductions).
    pub fn new(grammar: &Grammar, shape: GrammarToPda, moves: &[usize]) -> Lockstep {
        let mut lockstep = Lockstep {
            tree: Tree::new(grammar.start),
            applied: Vec::new(),
            remark: Text::default(),
        };
        let mut open = vec![Tree::ROOT];
        // The moves for the rules come first and in the rules' order, after the one that pushes the
        // marker.
        let rule_of = |number: usize| -> Option<(usize, &Rule)> {
            let rule = number.checked_sub(usize::from(shape == GrammarToPda::ThreeStates))?;
            Some((rule, grammar.rules.get(rule)?))
        };
        for (number, rule) in moves.iter().filter_map(|&number| rule_of(number)) {
            let Some(node) = open.pop() else { break };
            lockstep.tree.expand(node, number, rule);
            lockstep.applied.push(node);
            let nodes = &lockstep.tree.nodes;
            open.extend(
                nodes[node]
                    .children
                    .iter()
                    .rev()
                    .filter(|&&child| nodes[child].variable().is_some()),
            );
        }
        if let Some((_, rule)) = moves.last().and_then(|&number| rule_of(number)) {
            let form = grammar.show_form(&lockstep.tree.yielded());
            lockstep.remark = say!(
                "The automaton replaces {} on its stack by {}, just as the rule {} takes the \
                 derivation to {}.",
                grammar.show(rule.head).toned(Tone::Accent),
                grammar.show_form(&rule.body).toned(Tone::Yes),
                grammar.show_rule(rule),
                form
            );
        }
        lockstep
    }
}

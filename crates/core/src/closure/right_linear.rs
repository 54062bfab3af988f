//! Finite automata and right-linear grammars are the same thing: states are variables, and moves
//! are rules. In both directions a state and its variable have the same number.

use super::Regular;
use crate::construction::{Construction, GrammarDraft, MachineDraft};
use crate::device::Device;
use crate::grammar::{Grammar, Rule, Symbol, Variable};
use crate::limit::Limit;
use crate::names::primed_until_free;
use crate::pda::{Move, Pda, State};
use crate::say;
use crate::text::Tone;

/// A right-linear grammar with a rule for each move and for each accepting state.
pub fn automaton_to_grammar(regular: &Regular) -> Result<Construction, Limit> {
    let pda = regular.automaton();
    let capitalised = |state: State| {
        let name = pda.state_name(state);
        let first: String = name.chars().take(1).flat_map(char::to_uppercase).collect();
        let name = if name.starts_with(char::is_alphabetic) {
            first + name.get(name.chars().next().map_or(0, char::len_utf8)..).unwrap_or_default()
        } else {
            format!("[{name}]")
        };
        primed_until_free(&name, |name| pda.inputs().contains(name))
    };
    let mut symbols = Grammar::new(&capitalised(State(0)));
    pda.inputs().iter().for_each(|name| _ = symbols.intern_terminal(name));
    pda.states().skip(1).for_each(|state| _ = symbols.fresh_variable(&capitalised(state)));
    symbols.start = Variable(pda.start().0);
    let mut draft = GrammarDraft::new(symbols);
    for (number, transition) in pda.moves.iter().enumerate() {
        let body = transition
            .read
            .iter()
            .map(|&terminal| terminal.into())
            .chain([Symbol::Variable(Variable(transition.to.0))])
            .collect();
        let added = draft.add(Rule { head: Variable(transition.from.0), body }, Tone::Plain)?;
        let (from, read, to) = (
            pda.show_state(transition.from),
            pda.show_input(&transition.read).toned(Tone::Accent),
            pda.show_state(transition.to),
        );
        draft.step(
            "Moves",
            say!(
                "From {} the automaton reads {} and goes to {}, so the grammar writes that: {}.",
                from,
                read,
                to,
                added
            ),
            vec![(0, number)],
        );
    }
    for &state in &pda.header.accepting {
        let added = draft.add(Rule { head: Variable(state.0), body: Vec::new() }, Tone::Plain)?;
        draft.step(
            "Accepting",
            say!(
                "A run may end in {}, so a derivation may end there: {}.",
                pda.show_state(state).toned(Tone::Accent),
                added
            ),
            Vec::new(),
        );
    }
    let idea = say!(
        "Let the grammar write what the automaton reads. The one variable in a form is the \
         current state."
    );
    Ok(Construction::new(
        idea,
        Vec::new(),
        draft.into_stage(vec![("The finite automaton".to_owned(), Device::Pda(pda.clone()))]),
    ))
}

/// `grammar` must be right-linear.
pub fn grammar_to_automaton(grammar: &Grammar) -> Result<Construction, Limit> {
    let mut pda = Pda::new(grammar.name(Variable(0)));
    grammar.variables().for_each(|variable| _ = pda.intern_state(grammar.name(variable)));
    grammar.terminals().iter().for_each(|name| _ = pda.intern_input(name));
    pda.header.start = State(grammar.start.0);
    let mut draft = MachineDraft::new(&pda);
    let mut end = None;
    for (number, rule) in grammar.rules.iter().enumerate() {
        let (from, shown) = (State(rule.head.0), grammar.show_rule(rule).toned(Tone::Accent));
        let sentence = if rule.body.is_empty() {
            draft.symbols.header.accepting.insert(from);
            say!(
                "By {} a derivation can end here, so {} is an accepting state.",
                shown,
                grammar.show(rule.head)
            )
        } else {
            let next = rule.variables().next().map(|variable| State(variable.0));
            let to =
                next.unwrap_or_else(|| *end.get_or_insert_with(|| draft.symbols.fresh_state("F")));
            draft.symbols.header.accepting.extend(end);
            let read: Vec<_> = rule
                .body
                .iter()
                .filter_map(|&symbol| {
                    if let Symbol::Terminal(terminal) = symbol { Some(terminal) } else { None }
                })
                .collect();
            let (label, target) =
                (draft.symbols.show_input(&read).toned(Tone::Yes), draft.symbols.show_state(to));
            draft.add(Move { read, ..Move::silent(from, &[], to, &[]) }, Tone::Plain)?;
            say!(
                "{} becomes a move that reads {} and goes to {}{}.",
                shown,
                label,
                target,
                if next.is_none() { ", a state for being finished" } else { "" }
            )
        };
        draft.step("Rules", sentence, vec![(0, number)]);
    }
    let idea = say!(
        "A form of a right-linear grammar has one variable, at its end. An automaton can keep \
         that as its state."
    );
    Ok(Construction::new(
        idea,
        Vec::new(),
        draft.into_stage(vec![("The grammar".to_owned(), Device::Grammar(grammar.clone()))]),
    ))
}

//! Finite automata and right-linear grammars are the same thing: states are variables, and moves
//! are rules. In both directions a state and its variable have the same number.

use super::Regular;
use crate::construction::{Construction, GrammarDraft, MachineDraft, ONLY_INPUT};
use crate::device::Device;
use crate::grammar::{Grammar, Rule, Symbol, Terminal, Variable};
use crate::limit::Limit;
use crate::names::primed_until_free;
use crate::pda::{Move, Pda, State};
use crate::say;
use crate::text::{Text, Tone};

fn variable_of(State(number): State) -> Variable {
    Variable(number)
}

fn state_of(Variable(number): Variable) -> State {
    State(number)
}

/// A right-linear grammar with a rule for each move and for each accepting state.
pub fn automaton_to_grammar(regular: &Regular) -> Result<Construction, Limit> {
    let pda = regular.automaton();
    let mut draft = GrammarDraft::new(grammar_symbols(pda));
    for (number, transition) in pda.moves.iter().enumerate() {
        let mut body: Vec<Symbol> = transition.read.iter().copied().map(Symbol::Terminal).collect();
        body.push(variable_of(transition.to).into());
        let added = draft.add(Rule { head: variable_of(transition.from), body }, Tone::Plain)?;
        let sentence = say!(
            "From {} the automaton reads {} and goes to {}, so the grammar writes that: {}.",
            pda.show_state(transition.from),
            pda.show_input(&transition.read).toned(Tone::Accent),
            pda.show_state(transition.to),
            added
        );
        draft.step("Moves", sentence, vec![(ONLY_INPUT, number)]);
    }
    for &state in &pda.header.accepting {
        let added = draft.add(Rule { head: variable_of(state), body: Vec::new() }, Tone::Plain)?;
        let shown = pda.show_state(state).toned(Tone::Accent);
        let sentence =
            say!("A run may end in {}, so a derivation may end there: {}.", shown, added);
        draft.step("Accepting", sentence, Vec::new());
    }
    let idea = say!(
        "Let the grammar write what the automaton reads. The one variable in a form is the \
         current state."
    );
    let input = ("The finite automaton".to_owned(), Device::Pda(pda.clone()));
    Ok(Construction::new(idea, Vec::new(), draft.into_stage(vec![input])))
}

/// A grammar without rules that has a variable for each state, and the same terminals.
fn grammar_symbols(pda: &Pda) -> Grammar {
    let mut grammar = Grammar::new(&variable_name(pda, State(0)));
    for name in pda.inputs().iter() {
        grammar.intern_terminal(name);
    }
    for state in pda.states().skip(1) {
        grammar.fresh_variable(&variable_name(pda, state));
    }
    grammar.start = variable_of(pda.start());
    grammar
}

/// The state's name with a capital, or in brackets if it does not begin with a letter.
fn variable_name(pda: &Pda, state: State) -> String {
    let name = pda.state_name(state);
    let mut characters = name.chars();
    let wanted = match characters.next() {
        Some(first) if first.is_alphabetic() => first.to_uppercase().chain(characters).collect(),
        _ => format!("[{name}]"),
    };
    primed_until_free(&wanted, |name| pda.inputs().contains(name))
}

/// A finite automaton with a state for each variable. `grammar` must be right-linear.
pub fn grammar_to_automaton(grammar: &Grammar) -> Result<Construction, Limit> {
    let mut automaton = Automaton::new(grammar);
    for (number, rule) in grammar.rules.iter().enumerate() {
        let sentence = if rule.body.is_empty() {
            automaton.add_accepting_state(rule)
        } else {
            automaton.add_move(rule)?
        };
        automaton.draft.step("Rules", sentence, vec![(ONLY_INPUT, number)]);
    }
    let idea = say!(
        "A form of a right-linear grammar has one variable, at its end. An automaton can keep \
         that as its state."
    );
    let input = ("The grammar".to_owned(), Device::Grammar(grammar.clone()));
    Ok(Construction::new(idea, Vec::new(), automaton.draft.into_stage(vec![input])))
}

/// The automaton of a right-linear grammar, under construction.
struct Automaton<'a> {
    grammar: &'a Grammar,
    draft: MachineDraft,
    /// The extra accepting state to which rules like `A → a` lead. It is made when first needed.
    finished: Option<State>,
}

impl Automaton<'_> {
    fn new(grammar: &Grammar) -> Automaton<'_> {
        let mut pda = Pda::new(grammar.name(Variable(0)));
        for variable in grammar.variables() {
            pda.intern_state(grammar.name(variable));
        }
        for name in grammar.terminals().iter() {
            pda.intern_input(name);
        }
        pda.header.start = state_of(grammar.start);
        Automaton { grammar, draft: MachineDraft::new(&pda), finished: None }
    }

    /// For a rule `A → ε`, makes `A` an accepting state. Returns the sentence that says so.
    fn add_accepting_state(&mut self, rule: &Rule) -> Text {
        self.draft.symbols.header.accepting.insert(state_of(rule.head));
        say!(
            "By {} a derivation can end here, so {} is an accepting state.",
            self.grammar.show_rule(rule).toned(Tone::Accent),
            self.grammar.show(rule.head)
        )
    }

    /// For a rule like `A → aB` or `A → a`, adds the move that reads its terminals. Returns the
    /// sentence that says so.
    fn add_move(&mut self, rule: &Rule) -> Result<Text, Limit> {
        let (to, remark) = match rule.variables().next() {
            Some(variable) => (state_of(variable), ""),
            None => (self.finished_state(), ", a state for being finished"),
        };
        let mut read: Vec<Terminal> = Vec::new();
        for &symbol in &rule.body {
            if let Symbol::Terminal(terminal) = symbol {
                read.push(terminal);
            }
        }
        let sentence = say!(
            "{} becomes a move that reads {} and goes to {}{}.",
            self.grammar.show_rule(rule).toned(Tone::Accent),
            self.draft.symbols.show_input(&read).toned(Tone::Yes),
            self.draft.symbols.show_state(to),
            remark
        );
        let transition = Move { read, ..Move::silent(state_of(rule.head), &[], to, &[]) };
        self.draft.add(transition, Tone::Plain)?;
        Ok(sentence)
    }

    fn finished_state(&mut self) -> State {
        if let Some(state) = self.finished {
            return state;
        }
        let state = self.draft.symbols.fresh_state("F");
        self.draft.symbols.header.accepting.insert(state);
        self.finished = Some(state);
        state
    }
}

//! The parts of a machine, typeset, and its formal definition.

use super::{Acceptance, Configuration, Move, Pda, StackSymbol, State};
use crate::grammar::Terminal;
use crate::say;
use crate::text::Text;
use crate::word::Word;
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

#[doc(hidden)]
impl Pda {
    /// Its name, typeset like a variable.
    pub fn show_state(&self, state: State) -> Text {
        Text::variable(self.state_name(state))
    }

    /// Typeset like a terminal if it is an input symbol too, and else like a variable.
    pub fn show_stack_symbol(&self, symbol: StackSymbol) -> Text {
        let name = self.stack_symbol_name(symbol);
        if self.inputs().contains(name) { Text::terminal(name) } else { Text::variable(name) }
    }

    /// A string of stack symbols, top first; ε if it is empty.
    pub fn show_stack(&self, symbols: &[StackSymbol]) -> Text {
        let shown = symbols.iter().map(|&symbol| self.show_stack_symbol(symbol));
        Text::string(shown, self.stack_alphabet().has_words())
    }

    /// A string of input symbols; ε if it is empty.
    pub fn show_input(&self, symbols: &[Terminal]) -> Text {
        let shown = self.input_names(symbols).into_iter().map(Text::terminal);
        Text::string(shown, self.inputs().has_words())
    }

    /// `a, Z → AZ`, as on an arrow of the diagram.
    pub fn show_label(&self, transition: &Move) -> Text {
        let read = self.show_input(&transition.read);
        let pop = self.show_stack(&transition.pop);
        let push = self.show_stack(&transition.push);
        Text::formula("{}, {} → {}", vec![read, pop, push])
    }

    /// `q, a, Z → p, AZ`.
    pub fn show_move(&self, transition: &Move) -> Text {
        let from = self.show_state(transition.from);
        let read = self.show_input(&transition.read);
        let pop = self.show_stack(&transition.pop);
        let to = self.show_state(transition.to);
        let push = self.show_stack(&transition.push);
        Text::formula("{}, {}, {} → {}, {}", vec![from, read, pop, to, push])
    }

    /// `(q, w, α)`: the state, the rest of the word, and the stack from the top.
    pub fn show_configuration(&self, configuration: &Configuration, word: &Word) -> Text {
        let state = self.show_state(configuration.state);
        let rest = word.show_part(configuration.position..word.len());
        let stack = self.show_stack(&configuration.stack_from_top());
        Text::formula("({}, {}, {})", vec![state, rest, stack])
    }

    /// How the machine accepts, and what its stack holds at the start.
    pub fn convention(&self) -> Text {
        let stack = match self.initial_stack() {
            [] => say!("empty"),
            stack => say!("as {}", self.show_stack(stack)),
        };
        say!("Accepts by {}; the stack starts {}.", self.acceptance().name(), stack)
    }

    /// The formal definition: the tuple and its sets, a line each.
    pub fn tuple(&self) -> Vec<Text> {
        let has_final_states = self.acceptance() == Acceptance::FinalState;
        let mut components = vec![
            Text::variable("Q"),
            Text::math("Σ"),
            Text::math("Γ"),
            Text::math("δ"),
            self.show_state(self.start()),
        ];
        if !self.initial_stack().is_empty() {
            components.push(self.show_stack(self.initial_stack()));
        }
        components.push(if has_final_states { Text::variable("F") } else { Text::math("∅") });

        let tuple = Text::formula("({})", vec![Text::join(components, ", ")]);
        let states = self.states().map(|state| self.show_state(state));
        let inputs = self.inputs().iter().map(Text::terminal);
        let stack_symbols = self.stack_symbols().map(|symbol| self.show_stack_symbol(symbol));
        let equation = |name: Text, value: Text| Text::formula("{} = {}", vec![name, value]);
        let mut lines = vec![
            equation(Text::variable("M"), tuple),
            equation(Text::variable("Q"), Text::set(states)),
            equation(Text::math("Σ"), Text::set(inputs)),
            equation(Text::math("Γ"), Text::set(stack_symbols)),
        ];
        if has_final_states {
            let accepting = self.header.accepting.iter().map(|&state| self.show_state(state));
            lines.push(equation(Text::variable("F"), Text::set(accepting)));
        }
        lines
    }

    /// The transition function as books print it, each line with the numbers of its moves.
    pub fn delta(&self) -> Vec<(Text, Vec<usize>)> {
        let mut moves_by_condition: IndexMap<_, Vec<usize>, FxBuildHasher> = IndexMap::default();
        for (number, transition) in self.moves.iter().enumerate() {
            let condition = (transition.from, &transition.read, &transition.pop);
            moves_by_condition.entry(condition).or_default().push(number);
        }
        let mut lines = Vec::new();
        for ((from, read, pop), numbers) in moves_by_condition {
            let outcomes = numbers.iter().map(|&number| self.show_outcome(&self.moves[number]));
            let parts = vec![
                self.show_state(from),
                self.show_input(read),
                self.show_stack(pop),
                Text::set(outcomes),
            ];
            lines.push((Text::formula("δ({}, {}, {}) = {}", parts), numbers));
        }
        lines
    }

    /// `(p, AZ)`: where a move goes, and what it pushes.
    fn show_outcome(&self, transition: &Move) -> Text {
        let to = self.show_state(transition.to);
        let push = self.show_stack(&transition.push);
        Text::formula("({}, {})", vec![to, push])
    }
}

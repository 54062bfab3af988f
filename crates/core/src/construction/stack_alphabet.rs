//! The symbols of a grammar as the stack symbols of a machine.

use crate::grammar::{Grammar, Symbol, Terminal};
use crate::pda::{Pda, StackSymbol};

/// The stack symbol for each symbol of a grammar.
pub(super) struct StackAlphabet {
    terminals: Vec<StackSymbol>,
    variables: Vec<StackSymbol>,
}

impl StackAlphabet {
    /// Adds the grammar's symbols to a machine that has none. Its input symbols become the
    /// terminals, under the same numbers.
    pub fn add_to(pda: &mut Pda, grammar: &Grammar) -> StackAlphabet {
        let mut terminals = Vec::new();
        for name in grammar.terminals().iter() {
            pda.intern_input(name);
            terminals.push(pda.intern_stack_symbol(name));
        }
        let mut variables = Vec::new();
        for variable in grammar.variables() {
            variables.push(pda.fresh_stack_symbol(grammar.name(variable)));
        }
        StackAlphabet { terminals, variables }
    }

    pub fn of(&self, symbol: impl Into<Symbol>) -> StackSymbol {
        match symbol.into() {
            Symbol::Variable(variable) => self.variables[variable.index()],
            Symbol::Terminal(terminal) => self.terminals[terminal.index()],
        }
    }

    /// The grammar's terminals, in order.
    pub fn terminals(&self) -> impl Iterator<Item = Terminal> {
        (0..self.terminals.len() as u32).map(Terminal)
    }
}

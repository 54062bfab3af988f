//! A machine from names, without any notation.

use super::{Acceptance, Move, Pda, StackSymbol};
use crate::build_error::{BuildError, checked_name};
use crate::grammar::Terminal;
use crate::limit::MOVES;

/// Collects moves by the names of their states and symbols.
///
/// A state or symbol exists once it is named. Names are taken letter for letter: `"ε"` is a symbol,
/// and reading, popping or pushing nothing is `&[]`. Stacks are written top first.
///
/// ```
/// use cflab_core::pda::PdaBuilder;
/// use cflab_core::word::Word;
///
/// let pda = PdaBuilder::new("p")
///     .initial_stack(&["Z"])
///     .transition("p", &["a"], &[], "p", &["A"])
///     .transition("p", &[], &[], "q", &[])
///     .transition("q", &["b"], &["A"], "q", &[])
///     .transition("q", &[], &["Z"], "f", &[])
///     .accepting("f")
///     .build()?;
/// assert!(pda.accepts(&Word::from_names(["a", "a", "b", "b"], pda.inputs()))?);
/// assert!(!pda.accepts(&Word::from_names(["a", "a", "b"], pda.inputs()))?);
/// # Ok::<(), cflab_core::BuildError>(())
/// ```
#[derive(Clone, Debug)]
pub struct PdaBuilder {
    /// Its names are not checked yet, and its moves may repeat.
    pda: Pda,
}

impl PdaBuilder {
    /// Begins with this start state, an empty stack, and acceptance by final state.
    pub fn new(start: &str) -> PdaBuilder {
        PdaBuilder { pda: Pda::new(start) }
    }

    /// Adds a state that no move needs to mention.
    pub fn state(&mut self, name: &str) -> &mut PdaBuilder {
        self.pda.intern_state(name);
        self
    }

    /// Marks a state as accepting, which matters only for acceptance by final state.
    pub fn accepting(&mut self, name: &str) -> &mut PdaBuilder {
        let state = self.pda.intern_state(name);
        self.pda.header.accepting.insert(state);
        self
    }

    /// Chooses between acceptance by final state and by empty stack.
    pub fn acceptance(&mut self, acceptance: Acceptance) -> &mut PdaBuilder {
        self.pda.header.acceptance = acceptance;
        self
    }

    /// Sets what the stack holds at the start, top first.
    pub fn initial_stack(&mut self, symbols: &[&str]) -> &mut PdaBuilder {
        self.pda.header.stack = self.intern_stack_symbols(symbols);
        self
    }

    /// Adds the move `from, read, pop → to, push`. Moves are numbered in order of arrival, and a
    /// repeated one is left out.
    pub fn transition(
        &mut self,
        from: &str,
        read: &[&str],
        pop: &[&str],
        to: &str,
        push: &[&str],
    ) -> &mut PdaBuilder {
        let transition = Move {
            from: self.pda.intern_state(from),
            read: self.intern_inputs(read),
            pop: self.intern_stack_symbols(pop),
            to: self.pda.intern_state(to),
            push: self.intern_stack_symbols(push),
        };
        self.pda.moves.push(transition);
        self
    }

    fn intern_inputs(&mut self, names: &[&str]) -> Vec<Terminal> {
        let mut symbols = Vec::with_capacity(names.len());
        for name in names {
            symbols.push(self.pda.intern_input(name));
        }
        symbols
    }

    fn intern_stack_symbols(&mut self, names: &[&str]) -> Vec<StackSymbol> {
        let mut symbols = Vec::with_capacity(names.len());
        for name in names {
            symbols.push(self.pda.intern_stack_symbol(name));
        }
        symbols
    }

    /// The machine so far. Its printed text reads back as the same machine, if it is within the
    /// reader's 8 MB.
    ///
    /// # Errors
    ///
    /// If a name is empty or longer than 150 characters, or past 200,000 moves.
    pub fn build(&self) -> Result<Pda, BuildError> {
        let mut pda = self.pda.clone();
        pda.dedup_moves();
        MOVES.check(pda.moves.len())?;
        let states = pda.states().map(|state| pda.state_name(state));
        let stack_symbols = pda.stack_symbols().map(|symbol| pda.stack_symbol_name(symbol));
        for name in states.chain(stack_symbols).chain(pda.inputs().iter()) {
            checked_name(name)?;
        }
        Ok(pda)
    }
}

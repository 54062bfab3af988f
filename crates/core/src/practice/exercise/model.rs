//! An exercise, and the kinds that there are.

/// What an exercise practises.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ExerciseKind {
    /// Filling a table, for a grammar in Chomsky normal form and a word.
    Cyk,
    /// Converting a grammar to that form.
    NormalForm,
    /// Following the run of a PDA on a word.
    Pda,
    /// Finding the nullable, generating and reachable variables.
    Variables,
    /// Deriving a word, or turning the grammar into a PDA.
    Derivation,
    /// Finding two trees for a word.
    TwoTrees,
    /// Converting a grammar to Greibach normal form.
    Greibach,
    /// Turning a PDA into a grammar.
    ToGrammar,
    /// Dividing a word so that it pumps.
    Division,
    /// Proving that a language in set notation is not context-free.
    Proof,
    /// Building and running an LL(1) parser.
    TopDown,
    /// Building and running an LR parser. The grammar is SLR(1).
    BottomUp,
}

impl ExerciseKind {
    /// Whether the exercise's text is a machine, and not a grammar.
    pub fn has_machine(self) -> bool {
        matches!(self, ExerciseKind::Pda | ExerciseKind::ToGrammar)
    }
}

/// An exercise, as a student would type it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Exercise {
    /// The grammar, the automaton or the set.
    pub text: String,
    /// Empty where the exercise needs no word.
    pub word: String,
}

impl Exercise {
    pub(super) fn without_word(text: String) -> Exercise {
        Exercise { text, word: String::new() }
    }
}

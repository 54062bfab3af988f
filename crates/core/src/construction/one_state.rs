//! A normalised machine as one with a single state, which keeps the old states in its stack
//! symbols.

use super::MachineDraft;
use super::guesses::{Guess, Guesses, Triple};
use super::step::ONLY_INPUT;
use crate::limit::Limit;
use crate::pda::{Acceptance, Move, Pda, StackSymbol};
use crate::say;
use crate::text::{Text, Tone};
use rustc_hash::FxHashMap;

const PHASE: &str = "One state";

/// The new stack symbols are triples: `[p,Z,q]` on top means that the old machine is in `p` with
/// `Z` on top, and guesses that `Z` will be gone in state `q`.
pub(super) fn one_state(pda: &Pda) -> Result<MachineDraft, Limit> {
    let guesses = Guesses::of(pda)?;
    let mut machine = OneState::new(pda);
    machine.add_first_moves(&guesses)?;
    for (number, guesses) in guesses.of_moves.iter().enumerate() {
        machine.translate_move(number, guesses)?;
    }
    let sentence = say!(
        "Only right guesses empty the stack, so this automaton with one state accepts the same \
         words."
    );
    machine.draft.step(PHASE, sentence, Vec::new());
    Ok(machine.draft)
}

struct OneState<'a> {
    original: &'a Pda,
    draft: MachineDraft,
    /// What the new stack starts with. It is the only symbol that is not a triple.
    start_symbol: StackSymbol,
    symbols: FxHashMap<Triple, StackSymbol>,
}

impl OneState<'_> {
    fn new(original: &Pda) -> OneState<'_> {
        let mut pda = Pda::new("q").accepting_by(Acceptance::EmptyStack);
        for name in original.inputs().iter() {
            pda.intern_input(name);
        }
        let start_symbol = pda.intern_stack_symbol("S");
        pda.header.stack = vec![start_symbol];
        let draft = MachineDraft::new(&pda);
        OneState { original, draft, start_symbol, symbols: FxHashMap::default() }
    }

    /// The stack symbol for a triple. It is made when it is first needed.
    fn symbol(&mut self, triple: Triple) -> StackSymbol {
        let make = || self.draft.symbols.fresh_stack_symbol(&triple.name(self.original));
        *self.symbols.entry(triple).or_insert_with(make)
    }

    /// Adds the moves that replace the start symbol by a triple for the old initial stack symbol,
    /// in one step.
    fn add_first_moves(&mut self, guesses: &Guesses) -> Result<(), Limit> {
        let state = self.draft.symbols.start();
        for &triple in &guesses.initial {
            let pushed = self.symbol(triple);
            self.draft
                .add(Move::silent(state, &[self.start_symbol], state, &[pushed]), Tone::Plain)?;
        }
        let sentence = say!(
            "{} on top means: the state is {}, and {} will be gone in state {}. The first move \
             guesses the last state.{}",
            Text::variable("[p,Z,q]"),
            Text::variable("p"),
            Text::variable("Z"),
            Text::variable("q"),
            guesses.remark()
        );
        self.draft.step(PHASE, sentence, Vec::new());
        Ok(())
    }

    /// Adds a move for each guess for the original move with this number, in one step.
    fn translate_move(&mut self, number: usize, guesses: &[Guess]) -> Result<(), Limit> {
        let transition = &self.original.moves[number];
        let state = self.draft.symbols.start();
        let mut added = Vec::new();
        for guess in guesses {
            let pop = vec![self.symbol(guess.popped)];
            let mut push = Vec::new();
            for &triple in &guess.pushed {
                push.push(self.symbol(triple));
            }
            let new = Move { from: state, read: transition.read.clone(), pop, to: state, push };
            added.push(self.draft.add(new, Tone::Plain)?);
        }
        let old = self.original.show_move(transition).toned(Tone::Accent);
        let sentence = match added.as_slice() {
            [] => say!("{} is in no accepting run, so it gives nothing.", old),
            [only] if transition.push.is_empty() => {
                say!("{} pops for good, so its own target is the guess to check: {}.", old, only)
            }
            [only] => say!("{} becomes {}.", old, only),
            several => say!(
                "{} becomes {} moves, one for each guess of the states in which what it pushes is \
                 gone.",
                old,
                several.len()
            ),
        };
        self.draft.step(PHASE, sentence, vec![(ONLY_INPUT, number)]);
        Ok(())
    }
}

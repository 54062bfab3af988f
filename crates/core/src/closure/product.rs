//! Intersection with a regular language, and the quotient by one: a PDA and a finite automaton run
//! side by side.

use super::Regular;
use super::pairing::{AUTOMATON_INPUT, Memory, PDA_INPUT, Pair, PairedMove, Pairing, moves_from};
use super::prepared::{Prepared, pauses};
use crate::construction::{Construction, Source};
use crate::device::Device;
use crate::limit::{Limit, MOVES};
use crate::pda::{Move, Pda, State};
use crate::say;
use crate::text::{Text, Tone, counted};

/// A PDA for the words that are in both languages, by the product construction.
pub fn intersection(operand: &Device, regular: &Regular) -> Result<Construction, Limit> {
    let finite = regular.automaton().reading_singly();
    // The PDA has to pause whenever the finite automaton makes an ε-move.
    let prepared = if finite.moves.iter().any(is_silent) {
        Prepared::for_pausing(operand)?
    } else {
        Prepared::new(operand)?
    };
    let pda = &prepared.pda;
    let pairing = Pairing::starting_with(pda, FiniteState { automaton: &finite }, finite.start());
    let mut product = Product { pda, finite: &finite, input: Input::Read, pairing };
    product.add_all_moves()?;

    let idea = say!(
        "Run both machines at once: a state is a pair of their states. Only one of them needs the \
         stack, so one stack is enough."
    );
    let result =
        "A pair accepts if both its states do. So this PDA accepts exactly the common words.";
    Ok(product.pairing.finish(idea, result, inputs(&prepared, &finite)))
}

/// The words `x` for which some `y` of the regular language puts `xy` into the operand's language.
pub fn quotient(operand: &Device, regular: &Regular) -> Result<Construction, Limit> {
    let finite = regular.automaton().reading_singly();
    let prepared = Prepared::for_pausing(operand)?;
    let pda = &prepared.pda;
    let mut pairing = Pairing::after_copy_of(pda, FiniteState { automaton: &finite });
    // From every state, an ε-move that changes nothing else starts the finite automaton.
    for state in pda.states() {
        for pause in pauses(pda, state) {
            pairing.add(PairedMove {
                from: state,
                read: None,
                pda_move: &pause,
                content: finite.start(),
                tone: Tone::Plain,
                sources: &[],
            })?;
        }
    }
    let sentence = say!(
        "From any state, the PDA may guess that the word is over, and start the finite automaton."
    );
    pairing.draft.step("Guess the end", sentence, Vec::new());
    let mut product = Product { pda, finite: &finite, input: Input::Imagined, pairing };
    product.add_all_moves()?;

    let idea = say!(
        "The quotient holds each word that some word of the regular language completes. So read \
         the word, then imagine that ending."
    );
    let result = "A pair accepts if both its states do: the imagined ending is in the regular \
                  language, and completes the word.";
    Ok(product.pairing.finish(idea, result, inputs(&prepared, &finite)))
}

/// Both machines with their captions, to be shown beside the result.
fn inputs(prepared: &Prepared, finite: &Pda) -> Vec<(String, Device)> {
    vec![prepared.to_input(), ("The finite automaton".to_owned(), Device::Pda(finite.clone()))]
}

fn is_silent(transition: &Move) -> bool {
    transition.read.is_empty()
}

/// The memory that holds a state of a finite automaton.
struct FiniteState<'a> {
    automaton: &'a Pda,
}

impl Memory for FiniteState<'_> {
    type Content = State;

    fn name(&self, &state: &State) -> String {
        self.automaton.state_name(state).to_owned()
    }

    fn accepts(&self, &state: &State) -> bool {
        self.automaton.is_accepting(state)
    }
}

/// Where the symbols come from that both machines take.
#[derive(Clone, Copy)]
enum Input {
    /// The new machine reads them.
    Read,
    /// It guesses them, by ε-moves.
    Imagined,
}

/// What the step for one pair has done: how many new moves of each kind, and from which old ones.
#[derive(Default)]
struct Additions {
    together: usize,
    pda_alone: usize,
    finite_alone: usize,
    sources: Vec<Source>,
}

/// The product of a PDA and a finite automaton, under construction. Both read at most one symbol in
/// a move.
struct Product<'a> {
    pda: &'a Pda,
    finite: &'a Pda,
    input: Input,
    pairing: Pairing<'a, FiniteState<'a>>,
}

impl Product<'_> {
    /// Gives every pair that is reached its moves, in a step each.
    fn add_all_moves(&mut self) -> Result<(), Limit> {
        MOVES.check_size(self.estimated_moves())?;
        while let Some(pair) = self.pairing.next_pair() {
            let mut additions = Additions::default();
            for (number, transition) in moves_from(self.pda, pair.pda_state) {
                if is_silent(transition) {
                    self.move_pda_alone(&pair, number, &mut additions)?;
                } else {
                    self.move_together(&pair, number, &mut additions)?;
                }
            }
            self.move_finite_alone(&pair, &mut additions)?;
            let account = self.account(&additions);
            self.pairing.end_visit(&pair, account, additions.sources);
        }
        Ok(())
    }

    /// How many moves there are if every pair is reached. A pause, in which the PDA stays as it is,
    /// is counted as one move, though it may take one for each stack symbol.
    fn estimated_moves(&self) -> u64 {
        let mut count = 0;
        for transition in &self.pda.moves {
            if is_silent(transition) {
                count += self.finite.state_count() as u64;
            } else {
                let read = self.pda.input_names(&transition.read);
                let reads_the_same =
                    |partner: &&Move| self.finite.input_names(&partner.read) == read;
                count += self.finite.moves.iter().filter(reads_the_same).count() as u64;
            }
        }
        let silent_moves = self.finite.moves.iter().filter(|transition| is_silent(transition));
        count + silent_moves.count() as u64 * self.pda.state_count() as u64
    }

    /// The PDA makes the ε-move with this number, and the finite automaton waits.
    fn move_pda_alone(
        &mut self,
        pair: &Pair<State>,
        number: usize,
        additions: &mut Additions,
    ) -> Result<(), Limit> {
        let source = (PDA_INPUT, number);
        let is_new = self.pairing.add(PairedMove {
            from: pair.state,
            read: None,
            pda_move: &self.pda.moves[number],
            content: pair.content,
            tone: Tone::Left,
            sources: &[source],
        })?;
        if is_new {
            additions.pda_alone += 1;
        }
        additions.sources.push(source);
        Ok(())
    }

    /// The PDA makes the move with this number, and the finite automaton any that reads the same.
    fn move_together(
        &mut self,
        pair: &Pair<State>,
        number: usize,
        additions: &mut Additions,
    ) -> Result<(), Limit> {
        let pda_move = &self.pda.moves[number];
        // Each machine numbers its input symbols in its own way, so they are compared by name.
        let symbols = self.pda.input_names(&pda_move.read);
        let read = match self.input {
            Input::Read => symbols.first().copied(),
            Input::Imagined => None,
        };
        for (partner_number, partner) in moves_from(self.finite, pair.content) {
            if self.finite.input_names(&partner.read) != symbols {
                continue;
            }
            let sources = [(PDA_INPUT, number), (AUTOMATON_INPUT, partner_number)];
            let is_new = self.pairing.add(PairedMove {
                from: pair.state,
                read,
                pda_move,
                content: partner.to,
                tone: Tone::Right,
                sources: &sources,
            })?;
            if is_new {
                additions.together += 1;
            }
            additions.sources.extend(sources);
        }
        Ok(())
    }

    /// The finite automaton makes any of its ε-moves, and the PDA pauses.
    fn move_finite_alone(
        &mut self,
        pair: &Pair<State>,
        additions: &mut Additions,
    ) -> Result<(), Limit> {
        for (number, transition) in moves_from(self.finite, pair.content) {
            if !is_silent(transition) {
                continue;
            }
            let source = (AUTOMATON_INPUT, number);
            for pause in pauses(self.pda, pair.pda_state) {
                let is_new = self.pairing.add(PairedMove {
                    from: pair.state,
                    read: None,
                    pda_move: &pause,
                    content: transition.to,
                    tone: Tone::Right,
                    sources: &[source],
                })?;
                if is_new {
                    additions.finite_alone += 1;
                }
            }
            additions.sources.push(source);
        }
        Ok(())
    }

    /// The rest of the sentence “In q, …”: how many moves of each kind the pair has got.
    fn account(&self, additions: &Additions) -> Text {
        let together = match self.input {
            Input::Read => "both machines read the same symbol",
            Input::Imagined => "both take the same imagined symbol",
        };
        let pda_alone = "the PDA reads nothing, so the finite automaton waits";
        let finite_alone = "the finite automaton reads nothing, so the PDA waits";
        let mut kinds = Vec::new();
        for (count, description, tone) in [
            (additions.together, together, Tone::Right),
            (additions.pda_alone, pda_alone, Tone::Left),
            (additions.finite_alone, finite_alone, Tone::Right),
        ] {
            if count > 0 {
                let moves = Text::from(counted(count, "move", "moves")).toned(tone);
                kinds.push(say!("{} in which {}", moves, description));
            }
        }
        if kinds.is_empty() {
            say!("no move suits both machines.")
        } else {
            say!("we add {}.", Text::join(kinds, "; and "))
        }
    }
}

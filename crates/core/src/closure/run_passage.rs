//! A run of a constructed machine, and the moves that the operands make along with it.

use super::Operation;
use super::pairing::{AUTOMATON_INPUT, PDA_INPUT};
use crate::construction::{MachineDraft, Source};
use crate::device::Device;
use crate::limit::Limit;
use crate::pda::{Move, Pda};
use crate::say;
use crate::text::{Text, Tone};
use crate::word::Word;

/// Nobody follows a longer run.
const LONGEST: u64 = 80;

/// A word's accepting run in a constructed machine.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[doc(hidden)]
pub struct RunPassage {
    /// The result of the construction.
    pub machine: Pda,
    /// The moves of the run, by number.
    pub moves: Vec<usize>,
    /// For each of them, the operands' moves that it makes.
    pub sources: Vec<Vec<Source>>,
    /// For each of them, what it does.
    pub sentences: Vec<Text>,
    /// Why the word belongs to the result.
    pub conclusion: Text,
}

impl RunPassage {
    /// `None` if the word has no short accepting run.
    pub(super) fn new(
        draft: &MachineDraft,
        inputs: &[(String, Device)],
        operation: Operation,
        word: &Word,
    ) -> Result<Option<RunPassage>, Limit> {
        let machine = draft.machine();
        let verdict = machine.verdict(word)?;
        if !verdict.accepted || verdict.run.length > LONGEST {
            return Ok(None);
        }
        let (_, operand) = &inputs[PDA_INPUT];
        let narrator = Narrator { machine: &machine, pda: &operand.to_pda()?, operation };

        let mut sources = Vec::new();
        let mut sentences = Vec::new();
        // What the operand's PDA reads along the run, which need not be the word.
        let mut pda_input = Vec::new();
        let mut configuration = machine.initial_configuration();
        for &number in &verdict.run.moves {
            let transition = &machine.moves[number];
            let move_sources = draft.sources_of(transition);
            if let Some(pda_move) = narrator.pda_move(move_sources) {
                pda_input.extend(narrator.pda.input_names(&pda_move.read));
            }
            configuration.apply(transition);
            sentences.push(say!(
                "{} The result is now in {}.",
                narrator.move_sentence(transition, move_sources),
                machine.show_configuration(&configuration, word)
            ));
            sources.push(move_sources.to_vec());
        }
        let conclusion = narrator.conclusion(word, &pda_input);
        Ok(Some(RunPassage { machine, moves: verdict.run.moves, sources, sentences, conclusion }))
    }
}

/// Tells a run of the result in terms of the operands.
struct Narrator<'a> {
    /// The result.
    machine: &'a Pda,
    /// The context-free operand.
    pda: &'a Pda,
    operation: Operation,
}

impl Narrator<'_> {
    /// The move of the operand's PDA among the sources of a move, if there is one.
    fn pda_move(&self, sources: &[Source]) -> Option<&Move> {
        let &(_, number) = sources.iter().find(|&&(input, _)| input == PDA_INPUT)?;
        Some(&self.pda.moves[number])
    }

    /// What the operands do when the result makes this move.
    fn move_sentence(&self, transition: &Move, sources: &[Source]) -> Text {
        let does_automaton_move = sources.iter().any(|&(input, _)| input == AUTOMATON_INPUT);
        let is_preimage = self.operation == Operation::Preimage;
        let Some(pda_move) = self.pda_move(sources) else {
            return if does_automaton_move {
                say!("The finite automaton moves alone, without input.")
            } else if is_preimage {
                let symbol = self.machine.show_input(&transition.read).toned(Tone::Right);
                say!("Reading {} puts its image into the buffer.", symbol)
            } else {
                say!("The word is over, so the finite automaton starts on an imagined ending.")
            };
        };
        let symbol = self.pda.show_input(&pda_move.read);
        let label = self.pda.show_label(pda_move).toned(Tone::Left);
        if does_automaton_move {
            let verb = if transition.read.is_empty() { "imagine" } else { "read" };
            say!("Both {} {}, the PDA by {}.", verb, symbol.toned(Tone::Right), label)
        } else if is_preimage && !pda_move.read.is_empty() {
            say!("The PDA takes {} from the buffer, by {}.", symbol, label)
        } else {
            say!("The PDA moves alone, by {}.", label)
        }
    }

    /// Why the result accepts `word`, in a run in which the operand's PDA has read `pda_input`.
    fn conclusion(&self, word: &Word, pda_input: &[&str]) -> Text {
        let show = |names: &[&str]| Word::from_names(names, self.pda.inputs()).show();
        let shown_word = word.show().toned(Tone::Yes);
        let shown_input = show(pda_input).toned(Tone::Left);
        match self.operation {
            Operation::Preimage => say!(
                "The buffer is empty, and the PDA accepts {}, the image. So the result accepts {}.",
                shown_input,
                shown_word
            ),
            Operation::Quotient => {
                let ending = pda_input.get(word.len()..).unwrap_or_default();
                say!(
                    "The PDA accepts {}, and the finite automaton its imagined ending {}. So the \
                     result accepts {}.",
                    shown_input,
                    show(ending).toned(Tone::Right),
                    shown_word
                )
            }
            _ => say!(
                "Both machines have read the whole word and are in accepting states. So the \
                 result accepts {}.",
                shown_word
            ),
        }
    }
}

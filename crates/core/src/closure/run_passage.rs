//! A run of a constructed machine, and the moves that the operands make along with it.

use super::Operation;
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
        let operands: Vec<Pda> =
            inputs.iter().map(|(_, own)| own.to_pda()).collect::<Result<_, _>>()?;
        let (mut sources, mut sentences, mut taken) = (Vec::new(), Vec::new(), Vec::new());
        let mut configuration = machine.initial_configuration();
        for transition in verdict.run.moves.iter().map(|&number| &machine.moves[number]) {
            let own = draft
                .copies
                .iter()
                .find(|(_, copy)| copy == transition)
                .map(|(own, _)| own.clone())
                .unwrap_or_default();
            let made = |operand: usize| {
                own.iter()
                    .find(|(input, _)| *input == operand)
                    .map(|&(_, number)| &operands[operand].moves[number])
            };
            taken.extend(made(0).into_iter().flat_map(|own| operands[0].input_names(&own.read)));
            configuration.apply(transition);
            let deed = deed(&machine, transition, &operands, [made(0), made(1)], operation);
            sentences.push(say!(
                "{} The result is now in {}.",
                deed,
                machine.show_configuration(&configuration, word)
            ));
            sources.push(own);
        }
        let of_operand = |names: &[&str]| Word::from_names(names, operands[0].inputs()).show();
        let (shown, read) = (word.show().toned(Tone::Yes), of_operand(&taken).toned(Tone::Left));
        let conclusion = match operation {
            Operation::Preimage => {
                say!(
                    "The buffer is empty, and the PDA accepts {}, the image. So the result \
                     accepts {}.",
                    read,
                    shown
                )
            }
            Operation::Quotient => say!(
                "The PDA accepts {}, and the finite automaton its imagined ending {}. So the \
                 result accepts {}.",
                read,
                of_operand(taken.get(word.len()..).unwrap_or_default()).toned(Tone::Right),
                shown
            ),
            _ => say!(
                "Both machines have read the whole word and are in accepting states. So the \
                 result accepts {}.",
                shown
            ),
        };
        Ok(Some(RunPassage { machine, moves: verdict.run.moves, sources, sentences, conclusion }))
    }
}

/// `made` are the moves of the PDA and of the finite automaton that `transition` makes.
fn deed(
    machine: &Pda,
    transition: &Move,
    operands: &[Pda],
    made: [Option<&Move>; 2],
    operation: Operation,
) -> Text {
    let label = |own: &Move| operands[0].show_label(own).toned(Tone::Left);
    match made {
        [Some(own), Some(_)] => {
            let verb = if transition.read.is_empty() { "imagine" } else { "read" };
            say!(
                "Both {} {}, the PDA by {}.",
                verb,
                operands[0].show_input(&own.read).toned(Tone::Right),
                label(own)
            )
        }
        [Some(own), None] if operation == Operation::Preimage && !own.read.is_empty() => {
            say!(
                "The PDA takes {} from the buffer, by {}.",
                operands[0].show_input(&own.read),
                label(own)
            )
        }
        [Some(own), None] => say!("The PDA moves alone, by {}.", label(own)),
        [None, Some(_)] => say!("The finite automaton moves alone, without input."),
        [None, None] if operation == Operation::Preimage => {
            say!(
                "Reading {} puts its image into the buffer.",
                machine.show_input(&transition.read).toned(Tone::Right)
            )
        }
        [None, None] => {
            say!("The word is over, so the finite automaton starts on an imagined ending.")
        }
    }
}

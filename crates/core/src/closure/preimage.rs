//! The preimage under a homomorphism: a buffer in the state holds the image of the symbol that was
//! read last, and the PDA takes its input from there.

use super::Homomorphism;
use super::pairing::{Memory, PDA_INPUT, Pair, PairedMove, Pairing, moves_from};
use super::prepared::{Prepared, pauses};
use crate::construction::{Construction, Source};
use crate::device::Device;
use crate::grammar::Terminal;
use crate::limit::{Limit, MOVES};
use crate::pda::Pda;
use crate::say;
use crate::text::{Text, Tone, counted};
use crate::word::Word;

/// The words over the homomorphism's symbols whose image is in the operand's language.
pub fn preimage(operand: &Device, homomorphism: &Homomorphism) -> Result<Construction, Limit> {
    // The PDA pauses while the new machine reads a symbol, and a pause may need a symbol on the
    // stack. That matters only for an empty image: after any other the PDA must move, so a run with
    // an empty stack is stuck anyway.
    let operand_images = homomorphism.all_images(operand.alphabet())?;
    let is_erasing = operand_images.iter().any(|(_, image)| image.is_empty());
    let prepared =
        if is_erasing { Prepared::for_pausing(operand)? } else { Prepared::new(operand)? };
    let pda = &prepared.pda;

    // The images again, as the prepared machine may number its input symbols differently.
    let images = homomorphism.all_images(pda.inputs())?;
    let refills = refills(&images);
    MOVES.check_size(estimated_moves(pda, &refills))?;
    let refilling = refilling_clause(&refills, images.len());

    let mut pairing = Pairing::starting_with(pda, Buffer { pda }, Vec::new());
    while let Some(pair) = pairing.next_pair() {
        let sources = add_pda_moves(&mut pairing, pda, &pair)?;
        let account = if pair.content.is_empty() {
            add_refills(&mut pairing, pda, &pair, &refills)?;
            let moves = count_of_moves(&sources);
            say!("the buffer is empty, {}. The PDA has {} without input.", &refilling, moves)
        } else {
            account_of_filled_buffer(pda, &pair.content, &sources)
        };
        pairing.end_visit(&pair, account, sources);
    }

    let equations = images.iter().map(|(symbol, image)| Homomorphism::show(symbol, image));
    let idea = say!(
        "With {}: read a symbol, keep its image in a buffer in the state, and feed that to the \
         PDA.",
        Text::list(equations, "and")
    );
    let result = "A state accepts if the PDA does and the buffer is empty. So this PDA accepts \
                  the words whose image the old one accepts.";
    Ok(pairing.finish(idea, result, vec![prepared.to_input()]))
}

/// The memory that holds input which `pda` is still to read.
struct Buffer<'a> {
    pda: &'a Pda,
}

impl Memory for Buffer<'_> {
    type Content = Vec<Terminal>;

    fn name(&self, unread: &Vec<Terminal>) -> String {
        if unread.is_empty() { "ε".to_owned() } else { self.pda.input_names(unread).concat() }
    }

    fn accepts(&self, unread: &Vec<Terminal>) -> bool {
        unread.is_empty()
    }
}

/// A symbol that the new machine can read, and what that puts into the buffer.
struct Refill<'a> {
    symbol: &'a str,
    image: Vec<Terminal>,
}

/// The symbols that the new machine can read. One is left out if its image holds something that is
/// no input symbol of the PDA.
fn refills<'a>(images: &[(&'a str, Word)]) -> Vec<Refill<'a>> {
    let mut refills = Vec::new();
    for (symbol, image) in images {
        if image.first_foreign().is_none() {
            let image = image.terminals().iter().flatten().copied().collect();
            refills.push(Refill { symbol, image });
        }
    }
    refills
}

/// How many moves the new machine has at most. A pause, in which the PDA stays as it is, is counted
/// as one move, though it may take one for each stack symbol.
fn estimated_moves(pda: &Pda, refills: &[Refill]) -> u64 {
    // The buffer is empty, or holds a suffix of an image.
    let contents = 1 + refills.iter().map(|refill| refill.image.len() as u64).sum::<u64>();
    contents * pda.moves.len() as u64 + (pda.state_count() * refills.len()) as u64
}

/// Gives the pair a move for each move of the PDA that reads nothing, or reads the beginning of the
/// buffer. Returns those moves of the PDA.
fn add_pda_moves(
    pairing: &mut Pairing<Buffer>,
    pda: &Pda,
    pair: &Pair<Vec<Terminal>>,
) -> Result<Vec<Source>, Limit> {
    let mut sources = Vec::new();
    for (number, pda_move) in moves_from(pda, pair.pda_state) {
        let Some(rest) = pair.content.strip_prefix(pda_move.read.as_slice()) else { continue };
        let source = (PDA_INPUT, number);
        pairing.add(PairedMove {
            from: pair.state,
            read: None,
            pda_move,
            content: rest.to_vec(),
            tone: Tone::Left,
            sources: &[source],
        })?;
        sources.push(source);
    }
    Ok(sources)
}

/// Adds the moves that read a symbol while the PDA pauses, for a pair with an empty buffer.
fn add_refills(
    pairing: &mut Pairing<Buffer>,
    pda: &Pda,
    pair: &Pair<Vec<Terminal>>,
    refills: &[Refill],
) -> Result<(), Limit> {
    for refill in refills {
        for pause in pauses(pda, pair.pda_state) {
            pairing.add(PairedMove {
                from: pair.state,
                read: Some(refill.symbol),
                pda_move: &pause,
                content: refill.image.clone(),
                tone: Tone::Right,
                sources: &[],
            })?;
        }
    }
    Ok(())
}

/// What follows “the buffer is empty, ”. The homomorphism has `symbol_count` symbols in all.
fn refilling_clause(refills: &[Refill], symbol_count: usize) -> Text {
    if refills.is_empty() {
        return say!("and stays so: the PDA can read none of the images");
    }
    let symbols = if refills.len() == symbol_count {
        say!("a symbol")
    } else {
        Text::list(refills.iter().map(|refill| Text::terminal(refill.symbol)), "or")
    };
    let reading = say!("reading {}", symbols).toned(Tone::Right);
    say!("so {} puts its image there", reading)
}

/// The rest of the sentence “In q, …” for a pair whose buffer is not empty. `sources` are the moves
/// of the PDA that fit the buffer.
fn account_of_filled_buffer(pda: &Pda, buffer: &[Terminal], sources: &[Source]) -> Text {
    let buffer = pda.show_input(buffer);
    let moves = count_of_moves(sources);
    let reads_buffer = sources.iter().any(|&(_, number)| !pda.moves[number].read.is_empty());
    if sources.is_empty() {
        say!("no move of the PDA fits the buffer {}, so this is a dead end.", buffer)
    } else if reads_buffer {
        say!(
            "the PDA takes its input from the buffer {}, and reads nothing itself: {}.",
            buffer,
            moves
        )
    } else {
        say!("the buffer {} has to wait. The PDA has {} without input.", buffer, moves)
    }
}

fn count_of_moves(sources: &[Source]) -> Text {
    Text::from(counted(sources.len(), "move", "moves")).toned(Tone::Left)
}

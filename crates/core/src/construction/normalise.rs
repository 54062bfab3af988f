//! Brings any machine into the shape that the triple construction needs: it starts with one stack
//! symbol and accepts by empty stack, and each move reads at most one symbol, pops exactly one and
//! pushes at most two.

use super::MachineDraft;
use super::acceptance::{leave_on_marker, to_empty_stack};
use crate::limit::Limit;
use crate::names::subscripted;
use crate::pda::{Acceptance, Move, Pda, StackSymbol, State};
use crate::say;
use crate::text::{Text, Tone};

pub(super) fn normalise(pda: &Pda) -> Result<MachineDraft, Limit> {
    let mut draft = MachineDraft::new(pda);
    if pda.acceptance() == Acceptance::FinalState {
        to_empty_stack(&mut draft)?;
    } else if pda.initial_stack().len() != 1
        || pda.moves.iter().any(|transition| transition.pop.len() != 1 || transition.read.len() > 1)
    {
        leave_on_marker(&mut draft, "q_e", "So every move will have a symbol to pop.")?;
    }
    draft.steps.iter_mut().for_each(|step| step.phase = "Empty stack");
    replace_moves(
        &mut draft,
        "does several things at once, so it goes by way of new states",
        one_symbol_at_a_time,
    )?;
    replace_moves(
        &mut draft,
        "pops nothing, so it is made to pop any symbol and put it back",
        with_every_top,
    )?;
    // With one state there is nothing to guess, so long pushes cost nothing.
    if draft.symbols.state_count() > 1 {
        replace_moves(
            &mut draft,
            "pushes more than two symbols, so it builds the stack in stages",
            short_pushes,
        )?;
    }
    let sentence = say!(
        "Each move pops exactly one symbol, and the automaton accepts by empty stack. That is the \
         shape we need."
    );
    draft.step("Simple moves", sentence, Vec::new());
    Ok(draft)
}

fn replace_moves(
    draft: &mut MachineDraft,
    reason: &str,
    by: fn(&mut Pda, &Move) -> Vec<Move>,
) -> Result<(), Limit> {
    for (id, old) in draft.live_moves() {
        let added = by(&mut draft.symbols, &old).into_iter().map(|new| draft.add(new, Tone::Plain));
        let added: Vec<Text> = added.collect::<Result<_, _>>()?;
        if !added.is_empty() {
            let sentence = say!("{} {}.", draft.remove(id), reason);
            draft.step("Simple moves", sentence, Vec::new());
        }
    }
    Ok(())
}

/// Sends `moves` from `from` to `to` through new states.
fn chained(pda: &mut Pda, mut from: State, to: State, mut moves: Vec<Move>) -> Vec<Move> {
    let count = moves.len();
    for (at, transition) in moves.iter_mut().enumerate() {
        transition.from = from;
        from = if at + 1 == count {
            to
        } else {
            pda.fresh_state(&subscripted("r", pda.state_count()))
        };
        transition.to = from;
    }
    moves
}

fn one_symbol_at_a_time(pda: &mut Pda, old: &Move) -> Vec<Move> {
    let count = old.read.len().max(old.pop.len());
    let piece = |at: usize| Move {
        read: old.read.get(at).copied().into_iter().collect(),
        pop: old.pop.get(at).copied().into_iter().collect(),
        push: if at + 1 == count { old.push.clone() } else { Vec::new() },
        ..*old
    };
    chained(pda, old.from, old.to, (0..count).filter(|_| count > 1).map(piece).collect())
}

fn with_every_top(pda: &mut Pda, old: &Move) -> Vec<Move> {
    let with_top = |top: StackSymbol| Move {
        pop: vec![top],
        push: [&old.push[..], &[top]].concat(),
        ..old.clone()
    };
    pda.stack_symbols().filter(|_| old.pop.is_empty()).map(with_top).collect()
}

fn short_pushes(pda: &mut Pda, old: &Move) -> Vec<Move> {
    let piece = |(at, pair): (usize, &[StackSymbol])| match at {
        0 => Move { push: pair.to_vec(), ..old.clone() },
        _ => Move::silent(old.from, &pair[1..], old.to, pair),
    };
    let pieces =
        old.push.windows(2).rev().enumerate().filter(|_| old.push.len() > 2).map(piece).collect();
    chained(pda, old.from, old.to, pieces)
}

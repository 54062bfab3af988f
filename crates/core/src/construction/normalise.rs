//! Brings any machine into the shape that the triple construction needs: it starts with one stack
//! symbol and accepts by empty stack, and each move reads at most one symbol, pops exactly one and
//! pushes at most two.

use super::MachineDraft;
use super::acceptance::{leave_on_marker, to_empty_stack};
use crate::limit::Limit;
use crate::names::subscripted;
use crate::pda::{Acceptance, Move, Pda, StackSymbol};
use crate::say;
use crate::text::Tone;

/// Gives the moves that are to take the place of a move, or none if it can stay.
type Rewrite = fn(&mut Pda, &Move) -> Vec<Move>;

pub(super) fn normalise(pda: &Pda) -> Result<MachineDraft, Limit> {
    let mut draft = MachineDraft::new(pda);
    if pda.acceptance() == Acceptance::FinalState {
        to_empty_stack(&mut draft)?;
    } else if !pda.always_pops_one() {
        // The simple moves will each pop a symbol, even where the old stack is empty.
        leave_on_marker(&mut draft, "q_e", "So every move will have a symbol to pop.")?;
    }
    // All steps so far are listed under one heading here.
    for step in &mut draft.steps {
        step.phase = "Empty stack";
    }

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

/// Makes a step for each move that `rewrite` replaces. In its sentence, `reason` follows the move.
fn replace_moves(draft: &mut MachineDraft, reason: &str, rewrite: Rewrite) -> Result<(), Limit> {
    for (id, old) in draft.live_moves() {
        let replacements = rewrite(&mut draft.symbols, &old);
        if replacements.is_empty() {
            continue;
        }
        for replacement in replacements {
            draft.add(replacement, Tone::Plain)?;
        }
        let removed = draft.remove(id);
        draft.step("Simple moves", say!("{} {}.", removed, reason), Vec::new());
    }
    Ok(())
}

/// Cuts up a move that reads or pops several symbols. The last piece does the pushing.
fn one_symbol_at_a_time(pda: &mut Pda, old: &Move) -> Vec<Move> {
    let count = old.read.len().max(old.pop.len());
    if count <= 1 {
        return Vec::new();
    }
    let mut pieces = Vec::new();
    for place in 0..count {
        let mut piece = Move::silent(old.from, &[], old.to, &[]);
        if let Some(&terminal) = old.read.get(place) {
            piece.read.push(terminal);
        }
        if let Some(&symbol) = old.pop.get(place) {
            piece.pop.push(symbol);
        }
        if place + 1 == count {
            piece.push.clone_from(&old.push);
        }
        pieces.push(piece);
    }
    link_by_new_states(pda, &mut pieces);
    pieces
}

/// For a move that pops nothing, one for each stack symbol, which pops it and puts it back.
fn with_every_top(pda: &mut Pda, old: &Move) -> Vec<Move> {
    if !old.pop.is_empty() {
        return Vec::new();
    }
    let with_top = |top: StackSymbol| Move {
        pop: vec![top],
        push: [old.push.as_slice(), &[top]].concat(),
        ..old.clone()
    };
    pda.stack_symbols().map(with_top).collect()
}

/// Cuts up a move that pushes more than two symbols. To push `ABCD`, the first piece pushes `CD`,
/// the second replaces `C` by `BC`, and the third `B` by `AB`.
fn short_pushes(pda: &mut Pda, old: &Move) -> Vec<Move> {
    if old.push.len() <= 2 {
        return Vec::new();
    }
    let bottom_pair = old.push.len() - 2;
    let mut pieces = vec![Move { push: old.push[bottom_pair..].to_vec(), ..old.clone() }];
    for place in (0..bottom_pair).rev() {
        let new_top = old.push[place];
        let top = old.push[place + 1];
        pieces.push(Move::silent(old.from, &[top], old.to, &[new_top, top]));
    }
    link_by_new_states(pda, &mut pieces);
    pieces
}

/// Makes a path of the pieces, with a new state between each and the next.
fn link_by_new_states(pda: &mut Pda, pieces: &mut [Move]) {
    for place in 1..pieces.len() {
        let between = pda.fresh_state(&subscripted("r", pda.state_count()));
        pieces[place - 1].to = between;
        pieces[place].from = between;
    }
}

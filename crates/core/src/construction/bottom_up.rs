//! Grammar to PDA from the bottom up: the stack holds the left part of a form of a rightmost
//! derivation.

use super::MachineDraft;
use crate::grammar::{Grammar, Symbol, Terminal};
use crate::limit::Limit;
use crate::pda::{Move, Pda, StackSymbol};
use crate::say;
use crate::text::{Text, Tone};
use crate::word::Word;

pub(super) const IDEA: &str = "The automaton will guess a rightmost derivation in reverse. Its \
                               stack holds what it has read, with bodies replaced by their heads.";

/// `pda` has the symbols and no moves. It gets one for the marker, one for each rule, one for each
/// terminal, and a last.
pub(super) fn draft(
    grammar: &Grammar,
    pda: &Pda,
    stacked: &dyn Fn(&Symbol) -> StackSymbol,
) -> Result<MachineDraft, Limit> {
    let mut draft = MachineDraft::new(pda);
    let (state, marker) = (draft.symbols.intern_state("q"), draft.symbols.fresh_stack_symbol("#"));
    let added = draft.add(Move::silent(pda.start(), &[], state, &[marker]), Tone::Plain)?;
    draft.step("Start", say!("The automaton first pushes a bottom marker: {}.", added), Vec::new());
    for (number, rule) in grammar.rules.iter().enumerate() {
        let pop: Vec<StackSymbol> = rule.body.iter().rev().map(stacked).collect();
        let added = draft
            .add(Move::silent(state, &pop, state, &[stacked(&rule.head.into())]), Tone::Plain)?;
        let (shown, order) = (
            grammar.show_rule(rule).toned(Tone::Accent),
            if pop.len() > 1 { ", with its last symbol on top," } else { "" },
        );
        draft.step(
            "Reduce",
            say!("For {}, the body{} may be replaced by the head: {}.", shown, order, added),
            vec![(0, number)],
        );
    }
    for terminal in (0..grammar.terminals().len() as u32).map(Terminal) {
        let shift = Move {
            read: vec![terminal],
            ..Move::silent(state, &[], state, &[stacked(&terminal.into())])
        };
        let (shown, added) =
            (grammar.show(terminal).toned(Tone::Accent), draft.add(shift, Tone::Plain)?);
        draft.step(
            "Shift",
            say!("The next symbol {} may be moved onto the stack: {}.", shown, added),
            Vec::new(),
        );
    }
    let end = draft.symbols.intern_state("q_f");
    draft.symbols.header.accepting.insert(end);
    let added = draft.add(
        Move::silent(state, &[stacked(&grammar.start.into()), marker], end, &[]),
        Tone::Plain,
    )?;
    let sentence = say!(
        "With only {} above the marker, the automaton may accept: {}.",
        grammar.show(grammar.start),
        added
    );
    draft.step("End", sentence, Vec::new());
    Ok(draft)
}

/// The reductions that a run of a bottom-up machine makes.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reductions {
    /// The word, and then the stack with the rest of the word after each reduction.
    pub forms: Vec<Text>,
    /// What the last move does, if it is a reduction.
    pub remark: Text,
}

impl Reductions {
    /// Follows `moves`, the beginning of a run on `word` of the machine that `grammar` gives.
    pub fn new(grammar: &Grammar, word: &Word, moves: &[usize]) -> Reductions {
        let mut form: Vec<Text> = (0..word.len()).map(|at| word.show_part(at..at + 1)).collect();
        let (mut reductions, mut height) =
            (Reductions { forms: vec![word.show()], remark: Text::default() }, 0);
        for place in moves.iter().filter_map(|number| number.checked_sub(1)) {
            reductions.remark = Text::default();
            let Some(rule) = grammar.rules.get(place) else {
                height += 1;
                continue;
            };
            form.splice(height - rule.body.len()..height, [grammar.show(rule.head)]);
            height = height + 1 - rule.body.len();
            let shown = Text::string(form.clone(), grammar.is_spaced());
            let rule = grammar.show_rule(rule).toned(Tone::Accent);
            reductions.remark = say!(
                "The automaton reduces by {}. Its stack, from the bottom, and the rest of the \
                 word now spell {}.",
                rule,
                &shown
            );
            reductions.forms.push(shown);
        }
        reductions
    }
}

//! Runs the stages of reading on a machine.

use super::build::build;
use super::lines::Lines;
use super::split::split;
use super::statements::Statements;
use super::{clauses, definition, doubts, guesses};
use crate::limit::INPUT_BYTES;
use crate::notation::diagnostic::{Reading, Report};
use crate::notation::equations;
use crate::notation::lex::{Lexed, lex};
use crate::notation::token::Dialect;
use crate::notation::tuple::{self, FEWEST_MACHINE_COMPONENTS, MOST_MACHINE_COMPONENTS};
use crate::pda::Pda;

pub(crate) fn read(text: &str) -> Reading<Pda> {
    read_with_lines(text).map(|(pda, _)| pda)
}

pub(super) fn read_with_lines(text: &str) -> Reading<(Pda, Lines)> {
    read_observing(text, |_, _| {})
}

/// `observe` is shown what the text states, before anything is guessed.
pub(super) fn read_observing(
    text: &str,
    observe: impl FnOnce(&Statements, &Lexed),
) -> Reading<(Pda, Lines)> {
    if let Err(limit) = INPUT_BYTES.check(text.len()) {
        return Reading::refusal(limit.to_string());
    }
    let mut report = Report::default();
    let mut lexed = lex(text, Dialect::Pda, &mut report);
    let tuple_sizes = FEWEST_MACHINE_COMPONENTS..=MOST_MACHINE_COMPONENTS;
    let tuple = tuple::take_out(&mut lexed, tuple_sizes, &mut report).unwrap_or_default();
    equations::split_into_lines(&mut lexed.lines);
    clauses::join_broken_sets(&mut lexed.lines);

    let mut statements = split(&lexed, &mut report);
    definition::imply(&tuple, &mut statements, &lexed);
    observe(&statements, &lexed);
    guesses::add(&mut statements, &lexed, &mut report);

    let machine = build(&statements, &lexed, &mut report);
    if let Some((pda, lines)) = &machine {
        doubts::raise_about_machine(pda, lines, &mut report);
        doubts::raise_about_notation(text, pda, &statements, &lexed, &mut report);
    }
    report.finish(text, machine)
}

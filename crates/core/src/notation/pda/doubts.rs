//! Moves that can be read, but that some books would mean otherwise.

use super::fields::MoveText;
use super::statements::Statements;
use crate::notation::diagnostic::{Report, Role, cited};
use crate::notation::lex::{Kind, Lexed, span_of};
use crate::notation::span::Span;
use crate::pda::{Move, Pda};

pub(super) fn raise(
    text: &str,
    pda: &Pda,
    statements: &Statements,
    lexed: &Lexed,
    report: &mut Report,
) {
    if statements.directives.symbols.is_some() {
        return;
    }
    let moves: Vec<&MoveText> = statements.moves.iter().flat_map(|(_, moves)| moves).collect();
    for [_, read, ..] in &moves {
        let is_choice = matches!(read, [_, inner @ .., _] if inner.iter().any(|item| item.kind == Kind::Bar || item.is('/')));
        if is_choice || matches!(read, [only] if only.is('Σ')) {
            let message = format!(
                "{} is read as it stands. For a choice of symbols, write a move for each.",
                cited(&lexed.spell(read))
            );
            report.doubt(span_of(read), message).directive("It is meant so", "%symbols letters");
        }
    }
    if let Some(first) =
        moves.iter().find(|own| lexed.spell(own[4]).len() > lexed.spell(own[2]).len())
        && has_top_on_the_right(pda)
    {
        let pushes = moves.iter().filter(|own| !own[4].is_empty()).map(|own| span_of(own[4]));
        let (whole, turned) = turned_round(text, pushes.collect(), report);
        report
            .doubt(
                span_of(first[4]),
                "The top of the stack is read as on the left, so moves push under its bottom \
                 symbol.",
            )
            .fix("The top is on the right", whole, &turned)
            .directive("It is meant so", "%symbols letters");
    }
}

/// Something is pushed under the bottom marker, and nothing above the symbol that was popped.
fn has_top_on_the_right(pda: &Pda) -> bool {
    let keeps = |transition: &Move, end: Option<_>| {
        transition.push.len() > 1 && transition.pop.len() == 1 && end == Some(transition.pop[0])
    };
    let is_marker = |transition: &Move| {
        pda.stack_symbol_name(transition.pop[0]).starts_with(['Z', 'z', '$', '#', '⊥'])
    };
    let pushes_under =
        |own: &Move| keeps(own, own.push.first().copied()) && !keeps(own, own.push.last().copied());
    let pushes_over =
        |own: &Move| keeps(own, own.push.last().copied()) && !keeps(own, own.push.first().copied());
    pda.moves()
        .iter()
        .any(|own| pushes_under(own) && own.pop == pda.initial_stack() && is_marker(own))
        && !pda.moves().iter().any(pushes_over)
}

/// The stretch of `text` that holds these `strings`, with the symbols of each in reverse.
fn turned_round(text: &str, mut strings: Vec<Span>, report: &Report) -> (Span, String) {
    strings.sort_by_key(|span| span.start);
    strings.dedup();
    let mut symbols: Vec<Span> = report
        .roles
        .iter()
        .filter(|(_, role)| *role == Role::Variable)
        .map(|&(span, _)| span)
        .collect();
    symbols.sort_by_key(|span| span.start);
    symbols.dedup();
    let start = strings.first().map_or(0, |first| first.start);
    let (mut turned, mut done) = (String::new(), start);
    for string in strings {
        let from = symbols.partition_point(|symbol| symbol.start < string.start.max(done));
        let own: Vec<Span> =
            symbols[from..].iter().copied().take_while(|symbol| symbol.end <= string.end).collect();
        for (place, mirrored) in own.iter().zip(own.iter().rev()) {
            turned += text.get(done as usize..place.start as usize).unwrap_or_default();
            turned += &text[mirrored.range()];
            done = place.end;
        }
    }
    (Span { start, end: done }, turned)
}

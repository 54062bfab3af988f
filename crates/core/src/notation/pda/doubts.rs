//! Moves that can be read, but that cannot be made, or that some books would mean otherwise.

use super::headers::Key;
use super::lines::Lines;
use super::move_text::MoveText;
use super::statements::Statements;
use crate::notation::diagnostic::{Report, Role, cited};
use crate::notation::directives::listed;
use crate::notation::lex::Lexed;
use crate::notation::span::Span;
use crate::notation::token::{has_bar, has_char, span_of};
use crate::pda::{Move, Pda, StackSymbol};
use rustc_hash::FxHashSet;

/// Doubts what keeps moves from ever being made.
pub(super) fn raise_about_machine(pda: &Pda, lines: &Lines, report: &mut Report) {
    doubt_unpushed_symbols(pda, lines, report);
    let leaves_start = pda.moves.iter().any(|transition| transition.from == pda.start());
    if !leaves_start
        && !pda.moves.is_empty()
        && let Some(start_line) = lines.headers_for(Key::Start).next()
    {
        let start = cited(pda.state_name(pda.start()));
        report.doubt(start_line, format!("No move leaves the start state {start}."));
    }
}

/// Doubts, once each, the symbols that a move pops but that never get onto the stack.
fn doubt_unpushed_symbols(pda: &Pda, lines: &Lines, report: &mut Report) {
    // The symbols that can get onto the stack, and later those that were reported.
    let mut explained: FxHashSet<StackSymbol> = pda.initial_stack().iter().copied().collect();
    for transition in &pda.moves {
        // To put back what was popped brings nothing new.
        explained.extend(transition.push.iter().filter(|symbol| !transition.pop.contains(symbol)));
    }
    let has_stack_line = lines.headers_for(Key::Stack).next().is_some();
    for line in &lines.moves {
        for transition in &line.moves {
            let unpushed = transition.pop.iter().find(|&symbol| !explained.contains(symbol));
            let Some(&symbol) = unpushed else { continue };
            explained.insert(symbol);
            let name = pda.stack_symbol_name(symbol);
            let message =
                format!("{} is popped here, but it never gets onto the stack.", cited(name));
            let doubt = report.doubt(line.span, message);
            if !has_stack_line {
                doubt.directive("Start with it on the stack", &format!("stack: {}", listed(name)));
            }
        }
    }
}

/// Doubts what other books would mean otherwise: a choice like `a|b` as the input, and a stack with
/// its top on the right. With a `%symbols` line neither is raised, so adding that line is how the
/// user says that the moves are meant as written.
pub(super) fn raise_about_notation(
    text: &str,
    pda: &Pda,
    statements: &Statements,
    lexed: &Lexed,
    report: &mut Report,
) {
    if statements.directives.symbols.is_some() {
        return;
    }
    for transition in statements.all_moves().filter(reads_choice) {
        let message = format!(
            "{} is read as it stands. For a choice of symbols, write a move for each.",
            cited(&lexed.spell(transition.read))
        );
        let doubt = report.doubt(span_of(transition.read), message);
        doubt.directive("It is meant so", "%symbols letters");
    }
    let grows_stack = |transition: &MoveText| {
        lexed.spell(transition.push).len() > lexed.spell(transition.pop).len()
    };
    if let Some(first) = statements.all_moves().find(grows_stack)
        && has_top_on_the_right(pda)
    {
        let (span, replacement) = with_pushes_reversed(text, statements, report);
        let message =
            "The top of the stack is read as on the left, so moves push under its bottom symbol.";
        report
            .doubt(span_of(first.push), message)
            .fix("The top is on the right", span, &replacement)
            .directive("It is meant so", "%symbols letters");
    }
}

/// Whether the move's input is like `a|b`, `a/b` or `Σ`.
fn reads_choice(transition: &MoveText) -> bool {
    match transition.read {
        [only] => only.is('Σ'),
        [_, inner @ .., _] => has_bar(inner) || has_char(inner, '/'),
        [] => false,
    }
}

/// Whether the author seems to write the top of the stack on the right: some move pushes under the
/// bottom marker, and none pushes above the symbol that it pops.
pub(super) fn has_top_on_the_right(pda: &Pda) -> bool {
    let is_marker =
        |symbol: StackSymbol| pda.stack_symbol_name(symbol).starts_with(['Z', 'z', '$', '#', '⊥']);
    let pushes_under_marker = |transition: &Move| {
        pushes_under(transition)
            && transition.pop == pda.initial_stack()
            && is_marker(transition.pop[0])
    };
    pda.moves().iter().any(pushes_under_marker) && !pda.moves().iter().any(pushes_over)
}

/// Like `Z → ZA`: the popped symbol comes back on top, and not at the bottom.
fn pushes_under(transition: &Move) -> bool {
    let [popped] = transition.pop[..] else { return false };
    matches!(transition.push[..], [top, .., bottom] if top == popped && bottom != popped)
}

/// Like `Z → AZ`: the popped symbol comes back at the bottom, and not on top.
fn pushes_over(transition: &Move) -> bool {
    let [popped] = transition.pop[..] else { return false };
    matches!(transition.push[..], [top, .., bottom] if bottom == popped && top != popped)
}

/// The stretch of `text` that holds all pushed strings, and that stretch with the symbols of each
/// in reverse.
fn with_pushes_reversed(text: &str, statements: &Statements, report: &Report) -> (Span, String) {
    let pushes = statements.all_moves().map(|transition| transition.push);
    let pushes = in_order(pushes.filter(|push| !push.is_empty()).map(span_of));
    let stack_symbols = in_order(report.spans_with(Role::Variable));
    let start = pushes.first().map_or(0, |first| first.start);
    let mut reversed = String::new();
    let mut copied = start;
    for push in pushes {
        let first = stack_symbols.partition_point(|symbol| symbol.start < push.start.max(copied));
        let count =
            stack_symbols[first..].iter().take_while(|symbol| symbol.end <= push.end).count();
        let symbols = &stack_symbols[first..first + count];
        // Each symbol gives way to its mirror image, and the text between them stays.
        for (place, mirrored) in symbols.iter().zip(symbols.iter().rev()) {
            reversed += text.get(copied as usize..place.start as usize).unwrap_or_default();
            reversed += &text[mirrored.range()];
            copied = place.end;
        }
    }
    (Span { start, end: copied }, reversed)
}

/// Sorted by place, each once.
fn in_order(spans: impl Iterator<Item = Span>) -> Vec<Span> {
    let mut spans: Vec<Span> = spans.collect();
    spans.sort_by_key(|span| span.start);
    spans.dedup();
    spans
}

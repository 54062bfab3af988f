//! What a machine's text leaves unsaid, where only one reading lets its moves work. Each guess is
//! announced.

use super::fields::{MoveText, names};
use super::statements::{Key, Statements};
use crate::notation::diagnostic::{Report, cited};
use crate::notation::directives::{Directive, might_spell_empty, spells_empty};
use crate::notation::lex::{Lexed, span_of};

pub(super) fn add(statements: &mut Statements, lexed: &Lexed, report: &mut Report) {
    let moves: Vec<MoveText> =
        statements.moves.iter().flat_map(|(_, moves)| moves).copied().collect();
    empty_word(statements, &moves, lexed, report);
    bottom(statements, &moves, lexed, report);
}

/// A sign like `e` that only ever fills a whole field, and is in no listed alphabet or would be in
/// both.
fn empty_word(statements: &mut Statements, moves: &[MoveText], lexed: &Lexed, report: &mut Report) {
    let strings: Vec<(usize, String, &[_])> = moves
        .iter()
        .flat_map(|own| [1, 2, 4].map(|column| (column, lexed.spell(own[column]), own[column])))
        .collect();
    if strings.iter().any(|(_, text, _)| spells_empty(text)) {
        return;
    }
    let is_suspect = |text: &str| {
        ["-", "E"].contains(&text) || might_spell_empty(text) && !["$", "#"].contains(&text)
    };
    let is_bare =
        |items: &[crate::notation::lex::Item]| items.iter().all(|item| item.char().is_some());
    let Some((_, sign, first)) =
        strings.iter().find(|(_, text, items)| is_suspect(text) && is_bare(items))
    else {
        return;
    };
    let alphabets: Vec<_> = statements.values(Key::Alphabet).collect();
    let is_listed =
        alphabets.iter().flat_map(|(_, set)| names(set)).any(|name| lexed.spell(name) == *sign);
    let stands_in = |columns: &[usize]| {
        strings.iter().any(|(column, text, _)| columns.contains(column) && text == sign)
    };
    let is_only_whole = strings.iter().all(|(_, text, _)| text == sign || !text.contains(&**sign));
    let is_told = alphabets.len() > 1 || stands_in(&[1]) && stands_in(&[2, 4]);
    if is_only_whole && is_told && !is_listed && !statements.directives.settles(sign) {
        statements.directives.empty.push(sign.clone());
        let veto = Directive::new("terminals", [&**sign]).line();
        report
            .note(span_of(first), format!("{} is read as the empty word.", cited(sign)))
            .directive("It is a symbol", &veto);
    }
}

/// Moves copied from a book come without headers. There, what the first one pops is on the stack
/// from the start.
fn bottom<'a>(
    statements: &mut Statements<'a>,
    moves: &[MoveText<'a>],
    lexed: &Lexed,
    report: &mut Report,
) {
    let has_start_line = statements.headers.iter().any(|(_, key, _)| *key == Key::Start);
    let is_empty = |items| {
        lexed.spell(items).is_empty() || statements.directives.means_empty(&lexed.spell(items))
    };
    let Some(first) =
        moves.first().filter(|_| !has_start_line && statements.values(Key::Stack).next().is_none())
    else {
        return;
    };
    let from_start = moves.iter().filter(|own| lexed.spell(own[0]) == lexed.spell(first[0]));
    if from_start.clone().any(|own| is_empty(own[2])) {
        return;
    }
    let message = format!(
        "No initial stack is given, so it is {}, which the first move pops.",
        cited(&lexed.spell(first[2]))
    );
    report.note(span_of(first[2]), message).directive("It starts empty", "stack: ε");
    statements.guessed_stack = Some(first[2]);
    statements.implied.push((span_of(first[2]), Key::Stack, first[2]));
}

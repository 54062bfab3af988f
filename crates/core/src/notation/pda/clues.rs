//! What a line says about the kind of its text, if it is read as a machine's.

use super::cells::tuple_cells;
use super::headers::{Key, header};
use super::moves::{self, is_like_move};
use super::remarks::without_final_mark;
use super::sides::without_number;
use super::tables::Table;
use crate::notation::lex::Lexed;
use crate::notation::token::{Token, begins_with, has_arrow, has_bar, has_space};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Clue {
    Move,
    /// A header that no grammar has.
    Header,
    /// `start: S`, which a grammar may have too.
    StartHeader,
    /// `accept:` or the like with a bar in it, which may be a grammar's rule.
    BarredHeader,
    /// The line has the cells of a move in a table.
    Row,
    /// `p -> q: a` is a rule or a move.
    RuleOrMove,
    /// `(p, Z, q) -> a` is a broken move, or a rule of a machine's grammar.
    Triple,
}

pub(crate) fn clue_in(line: &[Token], lexed: &Lexed) -> Option<Clue> {
    header_clue(line, lexed).or_else(|| move_clue(without_final_mark(line), lexed))
}

fn header_clue(line: &[Token], lexed: &Lexed) -> Option<Clue> {
    let (key, value) = header(line, lexed)?;
    // `F = …` could as well be a rule for the variable F.
    let key_is_word = line.get(1).is_some_and(Token::is_alphabetic);
    let names_start_variable = || lexed.spell(line).to_lowercase().starts_with("start symbol");
    match key {
        Key::Start if key_is_word && !has_space(value) => Some(Clue::StartHeader),
        Key::Accept | Key::Final | Key::Stack if key_is_word && !names_start_variable() => {
            Some(if has_bar(line) { Clue::BarredHeader } else { Clue::Header })
        }
        // `δ:` is a machine's, but `moves:` could be a rule.
        Key::Moves if !key_is_word => Some(Clue::Header),
        _ => None,
    }
}

/// How much the line looks like a move, from the surest form to a row of a table.
fn move_clue(line: &[Token], lexed: &Lexed) -> Option<Clue> {
    // A rule of BNF.
    if begins_with(line, '<') && has_arrow(line) {
        return None;
    }
    if is_like_move(line) {
        let is_triple = begins_with(line, '(') && has_arrow(line) && moves::read(line).is_err();
        return Some(if is_triple { Clue::Triple } else { Clue::Move });
    }
    if tuple_cells(without_number(line)).is_some() {
        return Some(Clue::Move);
    }
    // The moves that are left have no commas before their arrow, so they look much like rules.
    if let Ok([only]) = moves::read(line).as_deref() {
        if only.pop.is_empty() {
            return Some(Clue::RuleOrMove);
        }
        let mut before_label = line.iter().take_while(|token| !token.is(':'));
        if !has_space(only.to) && !before_label.any(Token::is_bar) {
            return Some(Clue::Move);
        }
    }
    if Table::default().row(line, lexed).is_some() { Some(Clue::Row) } else { None }
}

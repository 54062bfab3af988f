//! Lines of PDA text become headers and moves, each cut into its fields.

use super::clauses::split_into_clauses;
use super::fields::fields;
use super::headers::{Key, header};
use super::move_text::{MoveError, MoveText};
use super::moves;
use super::remarks::without_final_mark;
use super::sentences::{self, Claim};
use super::sides::without_number;
use super::statements::{Header, MoveStatement, Statements};
use super::tables::{self, Row, Table};
use crate::notation::diagnostic::{Report, Role, cited};
use crate::notation::lex::Lexed;
use crate::notation::span::Span;
use crate::notation::token::{Token, begins_with, ends_with, is_directive, span_of, trim};

pub(super) fn split<'a>(lexed: &'a Lexed, report: &mut Report) -> Statements<'a> {
    let mut splitter = Splitter {
        statements: Statements::default(),
        table: Table::default(),
        in_braces: false,
        leftovers: Vec::new(),
        lexed,
        report,
    };
    for (at, line) in lexed.lines.iter().enumerate() {
        splitter.read_line(line, &lexed.lines[at + 1..]);
    }
    // Once the moves have named the states, a sentence can be told to speak of them.
    for leftover in std::mem::take(&mut splitter.leftovers) {
        splitter.read_leftover(leftover);
    }
    let mut statements = splitter.statements;
    tables::order_columns(&mut statements, lexed, report);
    statements
}

/// A line or clause that is neither a move nor one header.
struct Leftover<'a> {
    span: Span,
    tokens: &'a [Token],
    may_be_title: bool,
}

struct Splitter<'a, 'r> {
    statements: Statements<'a>,
    table: Table<'a>,
    /// Inside `δ = { … }`.
    in_braces: bool,
    leftovers: Vec<Leftover<'a>>,
    lexed: &'a Lexed,
    report: &'r mut Report,
}

impl<'a> Splitter<'a, '_> {
    fn read_line(&mut self, line: &'a [Token], later: &'a [Vec<Token>]) {
        if is_directive(line) {
            self.statements.directives.read(line, self.lexed, self.report);
            return;
        }
        let line_span = span_of(line);
        let Some(rest) = self.take_header(without_final_mark(line), line_span) else { return };
        let rest = self.take_closing_brace(rest);
        if rest.is_empty() {
            return;
        }
        let clauses = split_into_clauses(without_number(rest), self.lexed);
        for clause in clauses.iter().filter(|clause| !clause.is_empty()) {
            let span = if clauses.len() == 1 { line_span } else { span_of(clause) };
            self.read_clause(clause, span, later);
        }
    }

    /// Takes in a header at the front of the line. Returns the part that may hold moves, if any.
    fn take_header(&mut self, line: &'a [Token], span: Span) -> Option<&'a [Token]> {
        let Some((key, value)) = header(line, self.lexed) else { return Some(line) };
        // Several headers on one line are read like a sentence.
        let is_header = |field: &&[Token]| header(field, self.lexed).is_some();
        if !matches!(key, Key::Moves | Key::Alphabet) && fields(value).iter().any(is_header) {
            self.leftovers.push(Leftover { span, tokens: line, may_be_title: false });
            return None;
        }
        self.report.role(span_of(&line[..line.len() - value.len()]), Role::Directive);
        if key != Key::Moves {
            self.statements.headers.push(Header { span, key, value });
            return None;
        }
        self.in_braces = begins_with(value, '{');
        Some(if self.in_braces { trim(&value[1..]) } else { value })
    }

    /// The line without the brace that closes `δ = {`.
    fn take_closing_brace(&mut self, line: &'a [Token]) -> &'a [Token] {
        let count = |brace: char| line.iter().filter(|token| token.is(brace)).count();
        if self.in_braces && ends_with(line, '}') && count('}') > count('{') {
            self.in_braces = false;
            return trim(&line[..line.len() - 1]);
        }
        line
    }

    /// Reads one clause, which is a line or the part of it for one move: as prose, as a move, or
    /// else as a line of a table.
    fn read_clause(&mut self, clause: &'a [Token], span: Span, later: &'a [Vec<Token>]) {
        if sentences::is_sentence(clause, self.lexed) {
            self.leave_over(clause, span);
            return;
        }
        match moves::read(without_number(clause)) {
            Err(MoveError::NoMove) => self.read_table_line(clause, span, later),
            moves => self.add_moves(moves, span),
        }
    }

    fn read_table_line(&mut self, line: &'a [Token], span: Span, later: &'a [Vec<Token>]) {
        if self.table.take_heading(line, later, self.lexed) {
            self.report.role(span, Role::Comment);
            return;
        }
        match self.table.row(line, self.lexed) {
            Some(Row::InKnownOrder(moves)) => self.add_moves(moves, span),
            Some(Row::InAssumedOrder(only)) => {
                let statement = MoveStatement { span, moves: vec![only], is_order_assumed: true };
                self.statements.moves.push(statement);
            }
            None => self.leave_over(line, span),
        }
    }

    fn add_moves(&mut self, moves: Result<Vec<MoveText<'a>>, MoveError>, span: Span) {
        match moves {
            Ok(moves) => {
                self.statements.moves.push(MoveStatement { span, moves, is_order_assumed: false });
            }
            Err(error) => self.report.error(span, error.to_string()).offer_comment(),
        }
    }

    /// Puts the tokens aside, to be read once all moves are known.
    fn leave_over(&mut self, tokens: &'a [Token], span: Span) {
        // A title comes before all else, or announces what follows.
        let is_first = self.statements.headers.is_empty() && self.statements.moves.is_empty();
        let may_be_title = fields(tokens).len() < 3 && (is_first || ends_with(tokens, ':'));
        self.leftovers.push(Leftover { span, tokens, may_be_title });
    }

    /// Reads it as a sentence that stands for headers, else as a title, and else reports it.
    fn read_leftover(&mut self, Leftover { span, tokens, may_be_title }: Leftover<'a>) {
        let claims = sentences::claims(tokens, &self.statements, self.lexed);
        if !claims.is_empty() {
            self.obey_claims(claims, span);
        } else if may_be_title {
            self.report.role(span, Role::Comment);
            let title = cited(&self.lexed.spell(tokens));
            let message = format!("{title} is no move, and is taken for a title.");
            self.report.note(span, message).offer_comment();
        } else {
            self.report.error(span, MoveError::NoMove.to_string()).offer_comment();
        }
    }

    /// Adds the headers that a sentence stands for, and tells the user how it was read.
    fn obey_claims(&mut self, claims: Vec<Claim<'a>>, span: Span) {
        self.report.role(span, Role::Directive);
        let headers: Vec<String> = claims.iter().map(|claim| claim.as_header(self.lexed)).collect();
        self.report.note(span, format!("This line is read as “{}”.", headers.join("” and “")));
        let implied = &mut self.statements.implied;
        for claim in claims {
            match claim {
                Claim::Start(value) => implied.push(Header { span, key: Key::Start, value }),
                Claim::Final(value) => implied.push(Header { span, key: Key::Final, value }),
                Claim::Stack(value) => implied.push(Header { span, key: Key::Stack, value }),
                Claim::EmptyStack => self.statements.implies_empty_stack = true,
            }
        }
    }
}

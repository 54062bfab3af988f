//! Lines of PDA text become headers and moves, each cut into its fields.

use super::fields::{MoveText, fields};
use super::moves::{self, NO_MOVE};
use super::sentences::{self, Claim};
use super::tables::{self, Table};
use crate::notation::diagnostic::{Report, Role, cited};
use crate::notation::directives::Directives;
use crate::notation::lex::{Item, Kind, Lexed, span_of, trim};
use crate::notation::span::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Key {
    Start,
    Accept,
    Final,
    Stack,
    States,
    Layout,
    /// A list of input or stack symbols.
    Alphabet,
    /// A line that only announces the moves.
    Moves,
}

#[derive(Default)]
pub(super) struct Statements<'a> {
    pub directives: Directives,
    pub headers: Vec<(Span, Key, &'a [Item])>,
    /// What the formal definition says, where no header does.
    pub implied: Vec<(Span, Key, &'a [Item])>,
    pub implies_empty_stack: bool,
    /// Among the implied, the initial stack that nothing but the first move speaks for.
    pub guessed_stack: Option<&'a [Item]>,
    pub moves: Vec<(Span, Vec<MoveText<'a>>)>,
}

impl<'a> Statements<'a> {
    /// Said or implied.
    pub fn values(&self, wanted: Key) -> impl Iterator<Item = (Span, &'a [Item])> + use<'a, '_> {
        let all = self.headers.iter().chain(&self.implied);
        all.filter(move |(_, key, _)| *key == wanted).map(|&(span, _, value)| (span, value))
    }
}

pub(super) fn header<'a>(line: &'a [Item], lexed: &Lexed) -> Option<(Key, &'a [Item])> {
    let end = line.iter().take(30).position(|item| item.is(':') || item.is('='))?;
    let is_equation = line[end].is('=');
    let key =
        match &*lexed.spell(&line[..end]).to_lowercase().replace([' ', '-', '_', '{', '}'], "") {
            "q0" | "s" if is_equation => Key::Start,
            "z0" | "z" | "⊥" if is_equation => Key::Stack,
            "stacksymbol" | "startsymbol" | "stackstart" | "startstacksymbol"
            | "stackstartsymbol" => Key::Stack,
            "start" | "startstate" | "initial" | "initialstate" => Key::Start,
            "accept" | "acceptance" | "acceptby" | "accepts" => Key::Accept,
            "accepting" | "acceptstates" | "acceptingstates" | "acceptstate" | "acceptingstate" => {
                Key::Final
            }
            "final" | "finalstate" | "finalstates" | "f" => Key::Final,
            "stack" | "initialstack" | "startstack" | "bottom" | "stackbottom"
            | "initialstacksymbol" => Key::Stack,
            "states" | "q" => Key::States,
            "layout" => Key::Layout,
            "σ" | "γ" | "sigma" | "gamma" | "inputsymbols" | "stacksymbols" | "alphabet"
            | "inputalphabet" | "stackalphabet" => Key::Alphabet,
            "transitions" | "moves" | "δ" | "delta" => Key::Moves,
            _ => return None,
        };
    Some((key, trim(&line[end + 1..])))
}

/// What a line says about the kind of its text.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Sign {
    Move,
    /// One that no grammar has.
    Header,
    Start,
    /// `accept:` or the like, with a bar in it.
    BarredHeader,
    /// It has the cells of a move in a table.
    Row,
    /// `p -> q: a` is a rule or a move.
    Either,
    /// `(p, Z, q) -> a` is a broken move, or a rule of a machine's grammar.
    Triple,
}

pub(crate) fn sign_of(line: &[Item], lexed: &Lexed) -> Option<Sign> {
    let has_bar = line.iter().any(|item| item.kind == Kind::Bar);
    // `F = …` could as well be a rule for the variable F.
    let is_word = line.get(1).and_then(Item::char).is_some_and(char::is_alphabetic);
    match header(line, lexed) {
        Some((Key::Start, value)) if is_word && !value.iter().any(Item::is_space) => {
            return Some(Sign::Start);
        }
        Some((Key::Accept | Key::Final | Key::Stack, _))
            if is_word && !lexed.spell(line).to_lowercase().starts_with("start symbol") =>
        {
            return Some(if has_bar { Sign::BarredHeader } else { Sign::Header });
        }
        Some((Key::Moves, _)) if !is_word => return Some(Sign::Header),
        _ => {}
    }
    let line = without_final_mark(line);
    if line[0].is('<') && line.iter().any(Item::is_arrow) {
        return None;
    } else if line[0].is('(')
        && line.iter().any(Item::is_arrow)
        && moves::is_like_move(line)
        && moves::read(line).is_err()
    {
        return Some(Sign::Triple);
    }
    if moves::is_like_move(line) || tables::tuple_cells(moves::without_number(line)).is_some() {
        return Some(Sign::Move);
    }
    match moves::read(line).as_deref() {
        Ok([[_, _, [], ..]]) => Some(Sign::Either),
        Ok([[_, _, _, to, _]])
            if !to.iter().any(Item::is_space)
                && !line
                    .iter()
                    .take_while(|item| !item.is(':'))
                    .any(|item| item.kind == Kind::Bar) =>
        {
            Some(Sign::Move)
        }
        _ => Table::default().row(line, lexed).is_some().then_some(Sign::Row),
    }
}

/// A final mark is punctuation unless it is a whole field.
fn without_final_mark(line: &[Item]) -> &[Item] {
    match line {
        [rest @ .., last]
            if (last.is(';') || last.is('.'))
                && trim(rest).last().is_some_and(|item| !item.is(',') && !item.is(':')) =>
        {
            trim(rest)
        }
        [.., close, last] if last.is(',') && (close.is('}') || close.is(')')) => {
            &line[..line.len() - 1]
        }
        _ => line,
    }
}

struct Splitter<'a, 'b> {
    statements: Statements<'a>,
    table: Table<'a>,
    /// Inside `δ = { … }`.
    in_braces: bool,
    /// Lines that are neither moves nor headers, and whether each may be a title.
    others: Vec<(Span, &'a [Item], bool)>,
    lexed: &'a Lexed,
    report: &'b mut Report,
}

pub(super) fn split<'a>(lexed: &'a Lexed, report: &mut Report) -> Statements<'a> {
    let mut splitter = Splitter {
        statements: Statements::default(),
        table: Table::default(),
        in_braces: false,
        others: Vec::new(),
        lexed,
        report,
    };
    for (at, line) in lexed.lines.iter().enumerate() {
        splitter.line(line, &lexed.lines[at + 1..]);
    }
    for (span, line, is_title) in std::mem::take(&mut splitter.others) {
        splitter.other_line(span, line, is_title);
    }
    let Splitter { mut statements, table, .. } = splitter;
    let named = statements
        .headers
        .iter()
        .filter(|(_, key, _)| matches!(key, Key::Accept | Key::Final | Key::States));
    table.order_columns(&mut statements.moves, named.map(|&(_, _, value)| value), lexed, report);
    statements
}

impl<'a> Splitter<'a, '_> {
    fn line(&mut self, whole: &'a [Item], later: &'a [Vec<Item>]) {
        if whole[0].is('%') {
            return self.statements.directives.read(whole, self.lexed, self.report);
        }
        let mut line = without_final_mark(whole);
        if let Some((key, value)) = header(line, self.lexed) {
            if !matches!(key, Key::Moves | Key::Alphabet)
                && fields(value).iter().any(|later| header(later, self.lexed).is_some())
            {
                return self.others.push((span_of(whole), line, false));
            }
            self.report.role(span_of(&line[..line.len() - value.len()]), Role::Directive);
            if key != Key::Moves {
                return self.statements.headers.push((span_of(whole), key, value));
            }
            self.in_braces = value.first().is_some_and(|item| item.is('{'));
            line = trim(&value[usize::from(self.in_braces)..]);
        }
        let count = |brace: char| line.iter().filter(|item| item.is(brace)).count();
        if self.in_braces && count('}') > count('{') && line.last().is_some_and(|item| item.is('}'))
        {
            (self.in_braces, line) = (false, trim(&line[..line.len() - 1]));
        }
        if line.is_empty() {
            return;
        }
        let clauses = moves::clauses(moves::without_number(line), self.lexed);
        for clause in clauses.iter().filter(|clause| !clause.is_empty()) {
            self.clause(clause, span_of(if clauses.len() == 1 { whole } else { clause }), later);
        }
    }

    fn clause(&mut self, clause: &'a [Item], span: Span, later: &'a [Vec<Item>]) {
        let front = Span { end: span.start, ..span };
        if sentences::is_sentence(clause, self.lexed) {
            return self.others.push((span, clause, self.is_title(clause)));
        }
        let mut read = moves::read(moves::without_number(clause));
        if read.as_ref().is_err_and(|&message| message == NO_MOVE) {
            if self.table.takes_heading(clause, later, self.lexed) {
                return self.report.role(span, Role::Comment);
            }
            if let Some(row) = self.table.row(clause, self.lexed) {
                self.table.note_row(self.statements.moves.len(), &row);
                read = row.moves;
            }
        }
        match read {
            Ok(moves) => self.statements.moves.push((span, moves)),
            Err(NO_MOVE) => self.others.push((span, clause, self.is_title(clause))),
            Err(message) => {
                _ = self.report.error(span, message).fix("Make it a comment", front, "# ")
            }
        }
    }

    /// Once the moves have named the states, a sentence can be told to speak of them.
    fn other_line(&mut self, span: Span, line: &'a [Item], is_title: bool) {
        let front = Span { end: span.start, ..span };
        let moves: Vec<MoveText> =
            self.statements.moves.iter().flat_map(|(_, moves)| moves).copied().collect();
        let claims = sentences::claims(line, &moves, self.lexed);
        if !claims.is_empty() {
            self.report.role(span, Role::Directive);
            let told: Vec<String> =
                claims.iter().map(|claim| claim.as_header(self.lexed)).collect();
            self.report.note(span, format!("This line is read as “{}”.", told.join("” and “")));
            for claim in claims {
                match claim {
                    Claim::Start(name) => self.statements.implied.push((span, Key::Start, name)),
                    Claim::Final(name) => self.statements.implied.push((span, Key::Final, name)),
                    Claim::Stack(name) => self.statements.implied.push((span, Key::Stack, name)),
                    Claim::EmptyStack => self.statements.implies_empty_stack = true,
                }
            }
        } else if is_title {
            self.report.role(span, Role::Comment);
            let message =
                format!("{} is no move, and is taken for a title.", cited(&self.lexed.spell(line)));
            self.report.note(span, message).fix("Make it a comment", front, "# ");
        } else {
            self.report.error(span, NO_MOVE).fix("Make it a comment", front, "# ");
        }
    }

    /// It comes before all else, or announces what follows.
    fn is_title(&self, line: &[Item]) -> bool {
        let is_first = self.statements.headers.is_empty() && self.statements.moves.is_empty();
        fields(line).len() < 3 && (is_first || line[line.len() - 1].is(':'))
    }
}

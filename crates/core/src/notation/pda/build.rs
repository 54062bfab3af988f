//! Builds the machine that the statements of a text describe.

use super::fields::{fields, names};
use super::headers::Key;
use super::lines::{HeaderLine, Lines, MoveLine};
use super::move_text::MoveText;
use super::statements::{Header, MoveStatement, Statements};
use super::symbols::Cutter;
use crate::limit::MOVES;
use crate::notation::diagnostic::{Report, Role, cited};
use crate::notation::directives::listed;
use crate::notation::lex::Lexed;
use crate::notation::span::Span;
use crate::notation::spelling::tidy;
use crate::notation::token::{Token, has_arrow, has_space, span_of};
use crate::pda::{Acceptance, Move, Pda, StackSymbol, State};
use rustc_hash::FxHashSet;

/// No coordinate of a state is further from 0.
pub(super) const FARTHEST_COORDINATE: i32 = 100_000;

/// `None` if no start state can be told. States and symbols are numbered in the order in which they
/// are met here.
pub(super) fn build(
    statements: &Statements,
    lexed: &Lexed,
    report: &mut Report,
) -> Option<(Pda, Lines)> {
    report.symbols = statements.directives.symbols.unwrap_or_default();
    let pda = Pda::new(&start_name(statements, lexed, report)?);
    let mut builder = Builder { pda, cutter: Cutter::new(statements, lexed), lexed, report };
    builder.add_listed_states(statements);
    builder.set_initial_stack(statements);
    let mut move_lines = Vec::new();
    for statement in &statements.moves {
        move_lines.push(builder.add_moves(statement));
    }
    builder.pda.dedup_moves();
    for layout in statements.headers_for(Key::Layout) {
        builder.place_states(layout.value);
    }
    builder.set_acceptance(statements);

    let Builder { pda, cutter, report, .. } = builder;
    cutter.doubt_suspects(pda.inputs(), report);
    if let Err(limit) = MOVES.check(pda.moves.len()) {
        report.error(Span::default(), limit.to_string());
    }
    let header_line = |header: &Header| HeaderLine { span: header.span, key: header.key };
    let headers = statements.headers.iter().map(header_line).collect();
    Some((pda, Lines { headers, moves: move_lines }))
}

/// A quoted name is taken letter for letter.
fn state_name(tokens: &[Token], lexed: &Lexed) -> String {
    let written = lexed.spell(tokens);
    if matches!(tokens, [only] if only.is_quoted()) { written } else { tidy(&written) }
}

/// The start that a header or `%start` names, or else the state of the first move.
fn start_name(statements: &Statements, lexed: &Lexed, report: &mut Report) -> Option<String> {
    let mut headers = statements.headers_for(Key::Start);
    if let Some(first) = headers.next() {
        for repeated in headers {
            report.error(repeated.span, "The start state is given twice.");
        }
        let [name] = names(first.value)[..] else {
            report.error(first.span, "Name one start state, as in “start: q0”.");
            return None;
        };
        return Some(state_name(name, lexed));
    }
    match &statements.directives.start {
        Some((name, _)) => Some(name.clone()),
        None => guess_start(statements, lexed, report),
    }
}

/// Takes the state of the first move for the start, and says so.
fn guess_start(statements: &Statements, lexed: &Lexed, report: &mut Report) -> Option<String> {
    let Some(first_move) = statements.all_moves().next() else {
        if !report.has_errors() {
            let message = "There is no start state and no move yet. Begin with “start: q0”.";
            report.error(Span::default(), message);
        }
        return None;
    };
    let name = state_name(first_move.from, lexed);
    let message = format!("No start state is given, so the first one is taken: {}.", cited(&name));
    let mut headers = format!("start: {}", listed(&name));
    // With a start line the stack is not guessed, so that guess is written down too.
    if let Some(bottom) = statements.guessed_stack {
        headers += &format!("\nstack: {}", lexed.spell(bottom));
    }
    report.doubt(span_of(first_move.from), message).directive("That is right", &headers);
    Some(name)
}

struct Builder<'a> {
    pda: Pda,
    cutter: Cutter<'a>,
    lexed: &'a Lexed,
    report: &'a mut Report,
}

impl Builder<'_> {
    /// The state of this name, which is added if it is new. A missing name is reported at `line`.
    fn state(&mut self, tokens: &[Token], line: Span) -> State {
        let name = state_name(tokens, self.lexed);
        let span = span_of(tokens);
        if name.is_empty() {
            let place = if tokens.is_empty() { line } else { span };
            self.report.error(place, "A state's name is missing here.");
        } else if has_space(tokens) || has_arrow(tokens) {
            let message = format!("{} is not one state. Is a comma missing?", cited(&name));
            self.report.error(span, message);
        }
        self.report.role(span, Role::State);
        self.pda.intern_state(&name)
    }

    fn stack_symbols(&mut self, field: &[Token]) -> Vec<StackSymbol> {
        let names = self.cutter.cut(field, Role::Variable, self.report);
        names.iter().map(|name| self.pda.intern_stack_symbol(name)).collect()
    }

    /// Adds the states of the `start:` and `states:` lines.
    fn add_listed_states(&mut self, statements: &Statements) {
        for header in statements.headers_for(Key::Start).chain(statements.headers_for(Key::States))
        {
            for name in names(header.value) {
                self.state(name, Span::default());
            }
        }
    }

    fn set_initial_stack(&mut self, statements: &Statements) {
        for (number, header) in statements.headers_for(Key::Stack).enumerate() {
            if number > 0 {
                self.report.error(header.span, "The initial stack is given twice.");
            }
            let mut stack = Vec::new();
            for field in fields(header.value) {
                stack.extend(self.stack_symbols(field));
            }
            self.pda.header.stack = stack;
        }
    }

    fn add_moves(&mut self, statement: &MoveStatement) -> MoveLine {
        let mut moves = Vec::new();
        for text in &statement.moves {
            moves.push(self.transition(text, statement.span));
        }
        self.pda.moves.extend_from_slice(&moves);
        MoveLine { span: statement.span, moves }
    }

    fn transition(&mut self, text: &MoveText, line: Span) -> Move {
        let from = self.state(text.from, line);
        let input_names = self.cutter.cut(text.read, Role::Terminal, self.report);
        let read = input_names.iter().map(|name| self.pda.intern_input(name)).collect();
        let pop = self.stack_symbols(text.pop);
        let to = self.state(text.to, line);
        let push = self.stack_symbols(text.push);
        Move { from, read, pop, to, push }
    }

    /// `layout` is like `q0 0 0, q1 120 0`.
    fn place_states(&mut self, layout: &[Token]) {
        for entry in fields(layout).into_iter().filter(|entry| !entry.is_empty()) {
            if let [name, x, y] = names(entry)[..]
                && let Some(x) = self.coordinate(x)
                && let Some(y) = self.coordinate(y)
            {
                let state = self.state(name, span_of(entry));
                self.pda.place(state, (x, y));
            } else {
                let message = "A position is a state and two whole numbers, like “q0 0 120”.";
                self.report.error(span_of(entry), message);
            }
        }
    }

    fn coordinate(&self, tokens: &[Token]) -> Option<i32> {
        let number = self.lexed.spell(tokens).parse().ok();
        number.filter(|number| (-FARTHEST_COORDINATE..=FARTHEST_COORDINATE).contains(number))
    }

    fn set_acceptance(&mut self, statements: &Statements) {
        let headers: Vec<Header> =
            statements.all_headers().filter(|header| header.key.is_about_acceptance()).collect();
        for header in &headers {
            self.obey_acceptance_header(header);
        }
        // Only `accept:` lines count here. A `final:` line beside `accept: empty stack` raises no
        // doubt, as that is how such a machine is printed.
        let has_second_accept_line = statements.headers_for(Key::Accept).count() > 1;
        if statements.implies_empty_stack {
            self.pda.header.acceptance = Acceptance::EmptyStack;
        } else if headers.is_empty() && !self.pda.moves.is_empty() {
            self.doubt_missing_acceptance();
        } else if self.pda.acceptance() == Acceptance::EmptyStack && has_second_accept_line {
            let message =
                "The automaton accepts by empty stack, so the accepting states play no part.";
            self.report.doubt(headers[0].span, message);
        }
    }

    /// The header names the mode of acceptance, or else lists accepting states.
    fn obey_acceptance_header(&mut self, header: &Header) {
        let words = self.lexed.spell(header.value).to_lowercase().replace(['-', '_'], " ");
        let is_unquoted = header.value.iter().all(|token| token.is_char() || token.is_space());
        match words.trim_start_matches("by ") {
            "empty stack" | "empty" | "emptystack" if is_unquoted => {
                self.pda.header.acceptance = Acceptance::EmptyStack;
            }
            "final state" | "final states" if is_unquoted => {}
            both_modes if is_unquoted && both_modes.contains("empty stack") => {
                let message =
                    "An automaton accepts either by empty stack or in its final states. Name one.";
                self.report.error(header.span, message);
            }
            _ => {
                for name in names(header.value) {
                    self.add_accepting_state(name, header.span);
                }
            }
        }
    }

    fn add_accepting_state(&mut self, name: &[Token], line: Span) {
        let count_before = self.pda.state_count();
        let state = self.state(name, line);
        let is_new = state.index() >= count_before;
        if is_new && !self.pda.moves.is_empty() {
            let cited_name = cited(self.pda.state_name(state));
            let message = format!("The accepting state {cited_name} occurs in no move.");
            self.report.doubt(span_of(name), message);
        }
        self.pda.header.accepting.insert(state);
    }

    fn doubt_missing_acceptance(&mut self) {
        let message = "No line says when the automaton accepts, so it accepts nothing. Add one \
                       like “accept: q1”.";
        let doubt = self.report.doubt(Span::default(), message);
        doubt.directive("Accept by empty stack", "accept: empty stack");
        // A state that no move leaves is likely meant to accept.
        let with_moves: FxHashSet<State> =
            self.pda.moves.iter().map(|transition| transition.from).collect();
        if let Some(dead_end) = self.pda.states().find(|state| !with_moves.contains(state)) {
            let name = self.pda.state_name(dead_end);
            doubt.directive(format!("Accept in {name}"), &format!("accept: {}", listed(name)));
        }
    }
}

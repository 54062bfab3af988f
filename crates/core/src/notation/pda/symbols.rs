//! The fields of PDA text become states and strings of symbols.

use super::fields::{bracketed_length, fields, names};
use super::statements::{Key, Statements};
use crate::limit::MOVES;
use crate::names::NameParts;
use crate::notation::diagnostic::{Report, Role, Symbols, cited};
use crate::notation::directives::{Directives, doubt_empty, listed, might_spell_empty};
use crate::notation::lex::{Item, Kind, Lexed, span_of};
use crate::notation::span::Span;
use crate::notation::spelling::{Vocabulary, letter_length, tidy};
use crate::pda::{Acceptance, Move, Pda, StackSymbol, State};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};

/// What each line of a text holds, so that an edit can leave the other lines alone.
#[derive(Default)]
pub(super) struct Lines {
    pub headers: Vec<(Span, Key)>,
    pub moves: Vec<(Span, Vec<Move>)>,
}

struct Builder<'a> {
    pda: Pda,
    lexed: &'a Lexed,
    directives: &'a Directives,
    /// Symbols of several characters that are known to be one.
    long_symbols: Vocabulary<()>,
    /// Bare symbols that may be meant as ε: where first seen, and whether they have only been
    /// whole fields.
    suspects: IndexMap<String, (Span, bool), FxBuildHasher>,
    report: &'a mut Report,
}

pub(super) fn decide(
    statements: &Statements,
    lexed: &Lexed,
    report: &mut Report,
) -> Option<(Pda, Lines)> {
    let Statements { directives, headers, moves, .. } = statements;
    report.symbols = directives.symbols.unwrap_or_default();
    let values = |wanted: Key| statements.values(wanted);
    let all_moves = || moves.iter().flat_map(|(_, moves)| moves);
    let start = start_name(statements, lexed, report)?;

    // A subscripted name that is a whole pop or the whole initial stack is one symbol: `Z0`,
    // `A_12`.
    let mut long_symbols = Vocabulary::default();
    let wholes = values(Key::Stack).map(|(_, value)| value).chain(all_moves().map(|text| text[2]));
    let is_indexed = |name: &String| {
        name.starts_with(char::is_alphabetic) && !NameParts::of(name).subscript.is_empty()
    };
    let wholes = wholes
        .map(|field| lexed.spell(field))
        .filter(is_indexed)
        .filter(|name| name.contains('_') || name.starts_with(['Z', 'z', 'X']));
    let declared =
        values(Key::Alphabet).flat_map(|(_, value)| names(value)).map(|name| lexed.spell(name));
    let declared =
        declared.chain(directives.terminals.iter().chain(&directives.variables).cloned());
    wholes.chain(declared).for_each(|name| long_symbols.insert(&name, ()));

    let mut builder = Builder {
        pda: Pda::new(&start),
        lexed,
        directives,
        long_symbols,
        suspects: IndexMap::default(),
        report,
    };
    let mut lines = Lines {
        headers: headers.iter().map(|&(span, key, _)| (span, key)).collect(),
        moves: Vec::new(),
    };
    values(Key::Start)
        .chain(values(Key::States))
        .flat_map(|(_, value)| names(value))
        .for_each(|name| _ = builder.state(name, Span::default()));
    for (at, (span, value)) in values(Key::Stack).enumerate() {
        if at > 0 {
            builder.report.error(span, "The initial stack is given twice.");
        }
        builder.pda.header.stack =
            fields(value).into_iter().flat_map(|field| builder.pile(field)).collect();
    }
    for (span, texts) in moves {
        let own: Vec<Move> = texts.iter().map(|text| builder.transition(text, *span)).collect();
        builder.pda.moves.extend(own.iter().cloned());
        lines.moves.push((*span, own));
    }
    builder.pda.dedup_moves();
    values(Key::Layout).for_each(|(_, value)| builder.layout(value));
    builder.acceptance(statements);
    builder.doubts(&lines);
    if let Err(limit) = MOVES.check(builder.pda.moves.len()) {
        builder.report.error(Span::default(), limit.to_string());
    }
    Some((builder.pda, lines))
}

fn state_name(items: &[Item], lexed: &Lexed) -> String {
    let name = lexed.spell(items);
    if matches!(items, [Item { kind: Kind::Quoted(_), .. }]) { name } else { tidy(&name) }
}

fn start_name(statements: &Statements, lexed: &Lexed, report: &mut Report) -> Option<String> {
    let mut given = statements.values(Key::Start);
    if let Some((span, value)) = given.next() {
        given.for_each(|(span, _)| _ = report.error(span, "The start state is given twice."));
        let [name] = names(value)[..] else {
            report.error(span, "Name one start state, as in “start: q0”.");
            return None;
        };
        return Some(state_name(name, lexed));
    } else if let Some((name, _)) = &statements.directives.start {
        return Some(name.clone());
    }
    let Some(first) =
        statements.moves.iter().flat_map(|(_, moves)| moves).next().map(|text| text[0])
    else {
        if !report.has_errors() {
            report.error(
                Span::default(),
                "There is no start state and no move yet. Begin with “start: q0”.",
            );
        }
        return None;
    };
    let name = state_name(first, lexed);
    let message = format!("No start state is given, so the first one is taken: {}.", cited(&name));
    let mut lines = format!("start: {}", listed(&name));
    // With a start line the stack is no longer guessed, so the guess is written down too.
    if let Some(bottom) = statements.guessed_stack {
        lines += &format!("\nstack: {}", lexed.spell(bottom));
    }
    report.doubt(span_of(first), message).directive("That is right", &lines);
    Some(name)
}

impl Builder<'_> {
    fn state(&mut self, items: &[Item], line: Span) -> State {
        let name = state_name(items, self.lexed);
        if name.is_empty() {
            self.report.error(
                if items.is_empty() { line } else { span_of(items) },
                "A state's name is missing here.",
            );
        } else if items.iter().any(|item| item.is_space() || item.is_arrow()) {
            self.report.error(
                span_of(items),
                format!("{} is not one state. Is a comma missing?", cited(&name)),
            );
        }
        self.report.role(span_of(items), Role::State);
        self.pda.intern_state(&name)
    }

    fn transition(&mut self, &[from, read, pop, to, push]: &[&[Item]; 5], line: Span) -> Move {
        let from = self.state(from, line);
        let read = self
            .symbols(read, Role::Terminal)
            .iter()
            .map(|name| self.pda.intern_input(name))
            .collect();
        Move { from, read, pop: self.pile(pop), to: self.state(to, line), push: self.pile(push) }
    }

    fn pile(&mut self, field: &[Item]) -> Vec<StackSymbol> {
        self.symbols(field, Role::Variable)
            .iter()
            .map(|name| self.pda.intern_stack_symbol(name))
            .collect()
    }

    fn symbols(&mut self, field: &[Item], role: Role) -> Vec<String> {
        let is_bare = |item: &Item| item.char().is_some() || item.kind == Kind::Bar;
        let mut symbols = Vec::new();
        for mut chunk in
            field.chunk_by(|a, b| is_bare(a) && is_bare(b)).filter(|chunk| !chunk[0].is_space())
        {
            let (spelled, bare) = (self.lexed.spell(chunk), is_bare(&chunk[0]));
            if chunk[0].is_arrow() {
                self.report.error(
                    chunk[0].span,
                    "This move has a second arrow. Write one move on each line.",
                );
            }
            if !bare {
                self.report
                    .role(chunk[0].span, if spelled.is_empty() { Role::Empty } else { role });
                symbols.extend(Some(spelled).filter(|name| !name.is_empty()));
                continue;
            }
            let is_word = spelled.len() > 3
                && spelled.bytes().all(|byte| byte.is_ascii_lowercase())
                && !self.directives.settles(&spelled)
                && !self.directives.means_empty(&spelled);
            let is_command = role == Role::Variable
                && ["pop", "push", "nop"].iter().any(|word| spelled.starts_with(word));
            if (is_word && chunk.len() < field.len() || is_command)
                && self.directives.symbols.is_none()
                && self.long_symbols.get(&spelled).is_none()
            {
                let span = span_of(chunk);
                let is_remark = field[0].span != chunk[0].span;
                let advice = if is_remark {
                    ""
                } else {
                    " Write what replaces the top: “AZ” puts A on Z, and “ε” pops."
                };
                let message = format!(
                    "{} is read as symbols of the move, one for each letter.{advice}",
                    cited(&spelled)
                );
                let doubt = self.report.doubt(span, message);
                if is_remark {
                    doubt.fix("It begins a comment", Span { end: span.start, ..span }, "// ");
                }
                doubt.directive("They are symbols", "%symbols letters");
            }
            let mut text = &*spelled;
            while !text.is_empty() {
                let (written, rest) = text.split_at(self.symbol_length(text));
                let (own, later) = chunk.split_at(written.chars().count());
                let is_empty = self.directives.means_empty(written);
                self.report.role(span_of(own), if is_empty { Role::Empty } else { role });
                if !is_empty {
                    symbols.push(
                        self.long_symbols
                            .get(written)
                            .map_or_else(|| tidy(written), |(name, ())| name.to_owned()),
                    );
                    if might_spell_empty(&spelled) || might_spell_empty(written) || written == "-" {
                        let suspect = if might_spell_empty(&spelled) { &spelled } else { written };
                        let is_whole = self.lexed.spell(field) == suspect;
                        self.suspects
                            .entry(suspect.to_owned())
                            .or_insert((span_of(own), true))
                            .1 &= is_whole;
                    }
                }
                (text, chunk) = (rest, later);
            }
        }
        symbols
    }

    fn symbol_length(&self, text: &str) -> usize {
        if self.report.symbols == Symbols::Words || self.directives.means_empty(text) {
            return text.len();
        }
        let bracketed = bracketed_length(text.chars().map(Some))
            .map(|count| text.chars().take(count).map(char::len_utf8).sum());
        let known =
            || self.long_symbols.longest_prefix(text, |rest| !rest.starts_with(['\'', '_']));
        bracketed.or_else(known).unwrap_or_else(|| letter_length(text))
    }

    fn layout(&mut self, value: &[Item]) {
        for entry in fields(value).into_iter().filter(|entry| !entry.is_empty()) {
            let number = |items: &[Item]| {
                self.lexed
                    .spell(items)
                    .parse::<i32>()
                    .ok()
                    .filter(|number| number.unsigned_abs() <= 100_000)
            };
            let placed = if let [name, x, y] = names(entry)[..] {
                Some(name).zip(number(x).zip(number(y)))
            } else {
                None
            };
            match placed {
                Some((name, position)) => {
                    let state = self.state(name, span_of(entry));
                    self.pda.place(state, position);
                }
                None => {
                    _ = self.report.error(
                        span_of(entry),
                        "A position is a state and two whole numbers, like “q0 0 120”.",
                    )
                }
            }
        }
    }

    fn acceptance(&mut self, statements: &Statements) {
        let given: Vec<_> = statements
            .headers
            .iter()
            .chain(&statements.implied)
            .filter(|(_, key, _)| matches!(key, Key::Accept | Key::Final))
            .collect();
        for &&(span, _, value) in &given {
            let words = self.lexed.spell(value).to_lowercase().replace(['-', '_'], " ");
            let is_bare = value.iter().all(|item| item.char().is_some() || item.is_space());
            match words.trim_start_matches("by ") {
                "empty stack" | "empty" | "emptystack" if is_bare => {
                    self.pda.header.acceptance = Acceptance::EmptyStack
                }
                "final state" | "final states" if is_bare => {}
                both if is_bare && both.contains("empty stack") => {
                    self.report.error(
                        span,
                        "An automaton accepts either by empty stack or in its final states. Name \
                         one.",
                    );
                }
                _ => names(value).into_iter().for_each(|name| self.accepting_state(name, span)),
            }
        }
        let states_in_accept = given.iter().filter(|(_, key, _)| *key == Key::Accept).count() > 1;
        if statements.implies_empty_stack {
            self.pda.header.acceptance = Acceptance::EmptyStack;
        } else if given.is_empty() && !self.pda.moves.is_empty() {
            let message = "No line says when the automaton accepts, so it accepts nothing. Add \
                           one like “accept: q1”.";
            let doubt = self.report.doubt(Span::default(), message);
            doubt.directive("Accept by empty stack", "accept: empty stack");
            let left: FxHashSet<State> =
                self.pda.moves.iter().map(|transition| transition.from).collect();
            if let Some(end) = self
                .pda
                .states()
                .find(|state| !left.contains(state))
                .map(|end| self.pda.state_name(end))
            {
                doubt.directive(format!("Accept in {end}"), &format!("accept: {}", listed(end)));
            }
        } else if self.pda.acceptance() == Acceptance::EmptyStack && states_in_accept {
            self.report.doubt(
                given[0].0,
                "The automaton accepts by empty stack, so the accepting states play no part.",
            );
        }
    }

    fn accepting_state(&mut self, name: &[Item], line: Span) {
        let known = self.pda.state_count();
        let state = self.state(name, line);
        if state.index() >= known && !self.pda.moves.is_empty() {
            let message = format!(
                "The accepting state {} occurs in no move.",
                cited(self.pda.state_name(state))
            );
            self.report.doubt(span_of(name), message);
        }
        self.pda.header.accepting.insert(state);
    }

    fn doubts(&mut self, lines: &Lines) {
        let pda = &self.pda;
        let writes_empty = self.report.roles.iter().any(|(_, role)| *role == Role::Empty);
        for (name, &(span, is_always_whole)) in &self.suspects {
            let is_marker = ["$", "#"].contains(&&**name) && !pda.inputs().contains(name);
            if is_always_whole
                && !is_marker
                && !writes_empty
                && !self.directives.declares_terminal(name)
            {
                doubt_empty(name, span, self.report);
            }
        }
        let pushed = pda.moves.iter().flat_map(|transition| {
            transition.push.iter().filter(|symbol| !transition.pop.contains(symbol))
        });
        let mut possible: FxHashSet<StackSymbol> =
            pushed.chain(pda.initial_stack()).copied().collect();
        let has_stack_line = lines.headers.iter().any(|(_, key)| *key == Key::Stack);
        for (span, transition) in lines
            .moves
            .iter()
            .flat_map(|(span, moves)| moves.iter().map(move |transition| (*span, transition)))
        {
            let Some(&symbol) = transition.pop.iter().find(|&&symbol| possible.insert(symbol))
            else {
                continue;
            };
            let name = pda.stack_symbol_name(symbol);
            let doubt = self.report.doubt(
                span,
                format!("{} is popped here, but it never gets onto the stack.", cited(name)),
            );
            if !has_stack_line {
                doubt.directive("Start with it on the stack", &format!("stack: {}", listed(name)));
            }
        }
        let is_used = |state: State| pda.moves.iter().any(|transition| transition.from == state);
        let start_line = lines.headers.iter().find(|(_, key)| *key == Key::Start);
        if let Some(&(span, _)) =
            start_line.filter(|_| !pda.moves.is_empty() && !is_used(pda.start()))
        {
            self.report.doubt(
                span,
                format!("No move leaves the start state {}.", cited(pda.state_name(pda.start()))),
            );
        }
    }
}

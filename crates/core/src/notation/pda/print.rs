//! Prints a machine in the plainest notation that reads back as the same machine.

use super::headers::Key;
use super::read::read;
use crate::notation::diagnostic::Symbols;
use crate::notation::directives::spells_empty;
use crate::notation::quoting::quote;
use crate::pda::{Acceptance, Move, Pda, StackSymbol, State};

/// From the plainest to the one that can write anything.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Manner {
    /// No gaps between symbols.
    Compact,
    /// With gaps, under `%symbols words`.
    Words,
    /// The same, and names with unusual characters are quoted.
    QuotedSigns,
    /// All names are quoted.
    Quoted,
}

impl Manner {
    /// The manner for lines that are added to a user's text, whose symbols are letters or words.
    pub fn fitting(symbols: Symbols) -> Manner {
        match symbols {
            Symbols::Letters => Manner::Compact,
            Symbols::Words => Manner::QuotedSigns,
        }
    }
}

/// In the order in which they are printed. Only `layout:` comes below the moves.
pub(super) const HEADERS_ABOVE_MOVES: [Key; 5] =
    [Key::Start, Key::Accept, Key::Final, Key::Stack, Key::States];

/// The plainest text that [`read_pda`](crate::notation::read_pda) takes for the same machine,
/// positions included.
pub fn print_pda(pda: &Pda) -> String {
    for manner in [Manner::Compact, Manner::Words, Manner::QuotedSigns] {
        let text = Printer { pda, manner }.whole_text();
        if reads_back(&text, pda) {
            return text;
        }
    }
    Printer { pda, manner: Manner::Quoted }.whole_text()
}

pub(super) fn reads_back(text: &str, pda: &Pda) -> bool {
    read(text).value.is_some_and(|reread| reread.same_as(pda))
}

/// The labels of the arrow from one state to another in the machine that `text` describes, a line
/// each, as [`Edit::SetLabels`](super::Edit::SetLabels) takes them.
#[doc(hidden)]
pub fn print_labels(text: &str, from: &str, to: &str) -> String {
    let reading = read(text);
    let Some(pda) = &reading.value else { return String::new() };
    let printer = Printer { pda, manner: Manner::fitting(reading.report.symbols) };
    let mut labels = Vec::new();
    for transition in &pda.moves {
        if pda.state_name(transition.from) == from && pda.state_name(transition.to) == to {
            labels.push(printer.label(transition));
        }
    }
    labels.join("\n")
}

pub(super) struct Printer<'a> {
    pub pda: &'a Pda,
    pub manner: Manner,
}

impl Printer<'_> {
    fn whole_text(&self) -> String {
        let mut lines = Vec::new();
        if matches!(self.manner, Manner::Words | Manner::QuotedSigns) {
            lines.push("%symbols words".to_owned());
        }
        lines.extend(HEADERS_ABOVE_MOVES.into_iter().filter_map(|key| self.header(key)));
        lines.extend(self.pda.moves.iter().map(|transition| self.line(transition)));
        lines.extend(self.header(Key::Layout));
        lines.join("\n") + "\n"
    }

    /// Like `q0, a, Z -> q1, AZ`.
    pub fn line(&self, transition: &Move) -> String {
        let from = self.state(transition.from);
        let read = self.string(self.pda.input_names(&transition.read));
        let pop = self.stack_string(&transition.pop);
        let to = self.state(transition.to);
        let push = self.stack_string(&transition.push);
        format!("{from}, {read}, {pop} -> {to}, {push}")
    }

    /// Like `a, Z -> AZ`.
    fn label(&self, transition: &Move) -> String {
        let read = self.string(self.pda.input_names(&transition.read));
        let pop = self.stack_string(&transition.pop);
        let push = self.stack_string(&transition.push);
        format!("{read}, {pop} -> {push}")
    }

    /// The header line for this key, like `start: q0`, or `None` where it is not needed.
    pub fn header(&self, key: Key) -> Option<String> {
        let pda = self.pda;
        let accepting = &pda.header.accepting;
        let accepts_by_stack = pda.acceptance() == Acceptance::EmptyStack;
        match key {
            Key::Start => Some(format!("start: {}", self.state(pda.start()))),
            Key::Accept if accepts_by_stack => Some("accept: empty stack".to_owned()),
            Key::Accept => Some(format!("accept:{}", self.state_list(accepting))),
            Key::Final if accepts_by_stack && !accepting.is_empty() => {
                Some(format!("final:{}", self.state_list(accepting)))
            }
            Key::Stack if !pda.initial_stack().is_empty() => {
                Some(format!("stack: {}", self.stack_string(pda.initial_stack())))
            }
            Key::States => self.states_header(),
            Key::Layout if !pda.positions.is_empty() => Some(self.layout_header()),
            _ => None,
        }
    }

    /// The `states:` line, for the states that are not the start and have neither a move nor a
    /// position.
    fn states_header(&self) -> Option<String> {
        let pda = self.pda;
        let mut is_named = vec![false; pda.state_count()];
        is_named[pda.start().index()] = true;
        for transition in &pda.moves {
            is_named[transition.from.index()] = true;
            is_named[transition.to.index()] = true;
        }
        for state in pda.positions.keys() {
            is_named[state.index()] = true;
        }
        let unnamed: Vec<State> = pda.states().filter(|state| !is_named[state.index()]).collect();
        if unnamed.is_empty() {
            None
        } else {
            Some(format!("states:{}", self.state_list(&unnamed)))
        }
    }

    fn layout_header(&self) -> String {
        let mut entries = Vec::new();
        for (&state, (x, y)) in &self.pda.positions {
            entries.push(format!("{} {x} {y}", self.state(state)));
        }
        format!("layout: {}", entries.join(", "))
    }

    /// Each state has a space before it.
    fn state_list<'s>(&self, states: impl IntoIterator<Item = &'s State>) -> String {
        states.into_iter().map(|&state| format!(" {}", self.state(state))).collect()
    }

    fn state(&self, state: State) -> String {
        self.name(self.pda.state_name(state))
    }

    fn stack_string(&self, symbols: &[StackSymbol]) -> String {
        self.string(self.pda.stack_names(symbols))
    }

    /// The symbols in a row, or `ε` if there are none.
    fn string(&self, names: Vec<&str>) -> String {
        if names.is_empty() {
            return "ε".to_owned();
        }
        let gap = if self.manner == Manner::Compact { "" } else { " " };
        let written: Vec<String> = names.into_iter().map(|name| self.name(name)).collect();
        written.join(gap)
    }

    /// The name, in quotes if the manner or the name itself calls for them.
    fn name(&self, name: &str) -> String {
        let is_bracketed = name.starts_with('[');
        let is_usual =
            |c: char| c.is_alphanumeric() || "_'{}()[]+*$".contains(c) || c == ',' && is_bracketed;
        let is_quoted = match self.manner {
            Manner::Compact | Manner::Words => name.contains([',', ';', ' ']) && !is_bracketed,
            Manner::QuotedSigns => !name.chars().all(is_usual) || spells_empty(name),
            Manner::Quoted => true,
        };
        if is_quoted { quote(name) } else { name.to_owned() }
    }
}

//! Prints a machine in the plainest notation that reads back as the same machine.

use super::read::read;
use super::statements::Key;
use crate::notation::diagnostic::Symbols;
use crate::notation::lex::quote;
use crate::pda::{Acceptance, Move, Pda, State};

/// From the plainest to the one that can write anything.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Manner {
    Compact,
    Words,
    QuotedSigns,
    Quoted,
}

pub(super) const HEADER_KEYS: [Key; 6] =
    [Key::Start, Key::Accept, Key::Final, Key::Stack, Key::States, Key::Layout];

pub(super) struct Printer<'a> {
    pub pda: &'a Pda,
    pub manner: Manner,
}

/// The plainest text that [`read_pda`](crate::notation::read_pda) takes for the same machine,
/// positions included.
pub fn print_pda(pda: &Pda) -> String {
    let print = |manner: Manner| Printer { pda, manner }.all();
    let reads_back = |text: &String| read(text).value.is_some_and(|again| again.same_as(pda));
    let mut plainer = [Manner::Compact, Manner::Words, Manner::QuotedSigns].into_iter().map(print);
    plainer.find(reads_back).unwrap_or_else(|| print(Manner::Quoted))
}

/// The labels of the arrow from one state to another in the machine that `text` describes, a line
/// each, as [`Edit::SetLabels`](super::Edit::SetLabels) takes them.
pub fn print_labels(text: &str, from: &str, to: &str) -> String {
    let reading = read(text);
    let Some(pda) = &reading.value else { return String::new() };
    let printer = Printer::like(pda, reading.report.symbols);
    let own = pda.moves.iter().filter(|transition| {
        (pda.state_name(transition.from), pda.state_name(transition.to)) == (from, to)
    });
    let label = |transition: &Move| {
        let [read, pop, push] = printer.strings(transition);
        format!("{read}, {pop} -> {push}")
    };
    own.map(label).collect::<Vec<_>>().join("\n")
}

impl<'a> Printer<'a> {
    /// For lines that go into a text of the user's.
    pub fn like(pda: &'a Pda, symbols: Symbols) -> Printer<'a> {
        Printer {
            pda,
            manner: if symbols == Symbols::Words { Manner::QuotedSigns } else { Manner::Compact },
        }
    }

    fn name(&self, name: &str) -> String {
        let is_tame = |c: char| {
            c.is_alphanumeric() || "_'{}()[]+*$".contains(c) || c == ',' && name.starts_with('[')
        };
        let is_plain =
            name.chars().all(is_tame) && !crate::notation::directives::spells_empty(name);
        let breaks_line = name.contains([',', ';', ' ']) && !name.starts_with('[');
        let is_quoted = self.manner == Manner::Quoted
            || self.manner == Manner::QuotedSigns && !is_plain
            || breaks_line;
        if is_quoted { quote(name) } else { name.to_owned() }
    }

    fn state(&self, state: State) -> String {
        self.name(self.pda.state_name(state))
    }

    fn string(&self, names: Vec<&str>) -> String {
        let gap = if self.manner == Manner::Compact { "" } else { " " };
        if names.is_empty() {
            "ε".to_owned()
        } else {
            names.iter().map(|name| self.name(name)).collect::<Vec<_>>().join(gap)
        }
    }

    fn strings(&self, transition: &Move) -> [String; 3] {
        let pda = self.pda;
        [
            pda.input_names(&transition.read),
            pda.stack_names(&transition.pop),
            pda.stack_names(&transition.push),
        ]
        .map(|names| self.string(names))
    }

    pub fn line(&self, transition: &Move) -> String {
        let [read, pop, push] = self.strings(transition);
        format!(
            "{}, {read}, {pop} -> {}, {push}",
            self.state(transition.from),
            self.state(transition.to)
        )
    }

    /// `None` where the line is not needed.
    pub fn header(&self, key: Key) -> Option<String> {
        let pda = self.pda;
        let listed = |states: Vec<State>| {
            states.into_iter().map(|state| format!(" {}", self.state(state))).collect::<String>()
        };
        let accepting = listed(pda.header.accepting.iter().copied().collect());
        let by_stack = pda.acceptance() == Acceptance::EmptyStack;
        match key {
            Key::Start => Some(format!("start: {}", self.state(pda.start()))),
            Key::Accept => {
                Some(format!("accept:{}", if by_stack { " empty stack" } else { &accepting }))
            }
            Key::Final => (by_stack && !accepting.is_empty()).then(|| format!("final:{accepting}")),
            Key::Stack => (!pda.initial_stack().is_empty())
                .then(|| format!("stack: {}", self.string(pda.stack_names(pda.initial_stack())))),
            Key::States => {
                let mut is_named = vec![false; pda.state_count()];
                let named = pda
                    .moves
                    .iter()
                    .flat_map(|transition| [transition.from, transition.to])
                    .chain(pda.positions.keys().copied());
                named.chain([pda.start()]).for_each(|state| is_named[state.index()] = true);
                let others =
                    listed(pda.states().filter(|state| !is_named[state.index()]).collect());
                (!others.is_empty()).then(|| format!("states:{others}"))
            }
            Key::Layout => {
                let places: Vec<String> = pda
                    .positions
                    .iter()
                    .map(|(&state, (x, y))| format!("{} {x} {y}", self.state(state)))
                    .collect();
                (!places.is_empty()).then(|| format!("layout: {}", places.join(", ")))
            }
            Key::Alphabet | Key::Moves => None,
        }
    }

    fn all(&self) -> String {
        let directive = matches!(self.manner, Manner::Words | Manner::QuotedSigns)
            .then(|| "%symbols words".to_owned());
        let headers = HEADER_KEYS[..5].iter().filter_map(|&key| self.header(key));
        let moves = self.pda.moves.iter().map(|transition| self.line(transition));
        directive
            .into_iter()
            .chain(headers)
            .chain(moves)
            .chain(self.header(Key::Layout))
            .map(|line| line + "\n")
            .collect()
    }
}

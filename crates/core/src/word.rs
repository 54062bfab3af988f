//! Words: strings of symbols, each known by its name and by its place in an alphabet.

use crate::grammar::Terminal;
use crate::names::Names;
use crate::text::{Text, Tone};
use std::ops::Range;

/// A word over the terminals of a grammar or the input symbols of a machine. It may hold foreign symbols.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Word {
    names: Vec<String>,
    terminals: Vec<Option<Terminal>>,
    is_spaced: bool,
}

impl Word {
    pub fn from_names<Name: AsRef<str>>(names: impl IntoIterator<Item = Name>, alphabet: &Names) -> Word {
        let names: Vec<String> = names.into_iter().map(|name| name.as_ref().to_owned()).collect();
        let terminals = names.iter().map(|name| alphabet.find(name).map(|index| Terminal(index as u32))).collect();
        Word { names, terminals, is_spaced: alphabet.has_words() }
    }

    pub fn len(&self) -> usize {
        self.names.len()
    }

    pub fn is_empty(&self) -> bool {
        self.names.is_empty()
    }

    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// `None` stands for a foreign symbol.
    pub fn terminals(&self) -> &[Option<Terminal>] {
        &self.terminals
    }

    /// The position of the first symbol that is not in the alphabet.
    pub fn first_foreign(&self) -> Option<usize> {
        self.terminals.iter().position(Option::is_none)
    }

    pub fn is_spaced(&self) -> bool {
        self.is_spaced
    }

    pub fn show(&self) -> Text {
        self.show_part(0..self.len())
    }

    pub fn show_part(&self, part: Range<usize>) -> Text {
        self.show_toned(part, |_| Tone::Plain)
    }

    /// A part of the word, with a tone for each position in the whole.
    pub fn show_toned(&self, part: Range<usize>, tone: impl Fn(usize) -> Tone) -> Text {
        Text::string(part.map(|at| Text::terminal(&self.names[at]).toned(tone(at))), self.is_spaced)
    }
}

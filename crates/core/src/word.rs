//! Words: strings of symbols, each known by its name and by its place in an alphabet.
//!
//! ```
//! use cflab_core::notation::read_grammar;
//! use cflab_core::word::Word;
//!
//! let grammar = read_grammar("Sum -> id + Sum | id").value.unwrap();
//! let word = Word::read("id+id", grammar.terminals())?;
//! assert_eq!(word.names(), ["id", "+", "id"]);
//! assert_eq!(Word::from_names(["id", "-"], grammar.terminals()).first_foreign(), Some(1));
//! # Ok::<(), cflab_core::Limit>(())
//! ```

use crate::grammar::Terminal;
use crate::names::Names;
use crate::text::{Text, Tone};
use std::ops::Range;

/// A word over the terminals of a grammar or the input symbols of a machine. It may hold foreign
/// symbols, which are those that the alphabet lacks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Word {
    names: Vec<String>,
    terminals: Vec<Option<Terminal>>,
    is_spaced: bool,
}

impl Word {
    /// A word with one symbol for each name. Names that `alphabet` lacks are foreign symbols.
    pub fn from_names<Name: AsRef<str>>(
        names: impl IntoIterator<Item = Name>,
        alphabet: &Names,
    ) -> Word {
        let names: Vec<String> = names.into_iter().map(|name| name.as_ref().to_owned()).collect();
        let terminal_named = |name: &str| alphabet.find(name).map(|index| Terminal(index as u32));
        let terminals = names.iter().map(|name| terminal_named(name)).collect();
        Word { names, terminals, is_spaced: alphabet.has_words() }
    }

    /// The number of symbols, not of characters.
    pub fn len(&self) -> usize {
        self.names.len()
    }

    /// Whether it is ε.
    pub fn is_empty(&self) -> bool {
        self.names.is_empty()
    }

    /// The name of each symbol, foreign ones too.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// The terminal at each position; `None` stands for a foreign symbol.
    pub fn terminals(&self) -> &[Option<Terminal>] {
        &self.terminals
    }

    /// The position of the first symbol that is not in the alphabet.
    pub fn first_foreign(&self) -> Option<usize> {
        self.terminals.iter().position(Option::is_none)
    }

    /// Whether its alphabet has names of several letters, so that the symbols need gaps between
    /// them.
    #[doc(hidden)]
    pub fn is_spaced(&self) -> bool {
        self.is_spaced
    }

    /// The word, typeset; ε if it is empty. A very long one loses its middle.
    pub fn show(&self) -> Text {
        self.show_part(0..self.len())
    }

    /// The symbols at these positions, typeset like a word.
    #[doc(hidden)]
    pub fn show_part(&self, part: Range<usize>) -> Text {
        self.show_toned(part, |_| Tone::Plain)
    }

    /// A part of the word, coloured by `tone`, which gets each position counted in the whole word.
    #[doc(hidden)]
    pub fn show_toned(&self, part: Range<usize>, tone: impl Fn(usize) -> Tone) -> Text {
        let symbols = part.map(|at| Text::terminal(&self.names[at]).toned(tone(at)));
        Text::string(symbols, self.is_spaced)
    }
}

//! The names that may occur in an answer that is a set, each with its meaning.

use crate::names::Names;
use crate::word::Word;

pub(super) struct Vocabulary<T> {
    names: Names,
    /// For each name, the member that it stands for; `None` for a filler, like a comma.
    meanings: Vec<Option<T>>,
}

impl<T: Copy> Vocabulary<T> {
    pub fn new() -> Vocabulary<T> {
        Vocabulary { names: Names::default(), meanings: Vec::new() }
    }

    /// Adds a name for a member. A name that is there already keeps its meaning.
    pub fn add(&mut self, name: &str, member: T) {
        self.add_meaning(name, Some(member));
    }

    /// Adds names that stand for nothing, unless they have a meaning already.
    pub fn add_fillers(&mut self, names: &[&str]) {
        for name in names {
            self.add_meaning(name, None);
        }
    }

    fn add_meaning(&mut self, name: &str, meaning: Option<T>) {
        if !self.names.contains(name) {
            self.names.intern(name);
            self.meanings.push(meaning);
        }
    }

    /// Whether `word` is the name of a member, or a word in one.
    pub fn has_member(&self, word: &str) -> bool {
        let mut names = self.names.iter().zip(&self.meanings);
        names.any(|(name, meaning)| meaning.is_some() && name.split(' ').any(|part| part == word))
    }

    /// The alphabet against which an answer is read.
    pub fn names(&self) -> &Names {
        &self.names
    }

    /// The members that a word over [`Vocabulary::names`] stands for.
    pub fn members(&self, word: &Word) -> impl Iterator<Item = T> {
        word.terminals().iter().flatten().filter_map(|name| self.meanings[name.index()])
    }
}

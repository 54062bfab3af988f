//! Sets of what can come next in the input.

/// A terminal by its number. After the terminals come the end marker and ε; see
/// [`Analysis`](super::Analysis).
pub type Column = usize;

/// How many columns one `u64` of a set holds. A word here is such a machine word.
const WORD_BITS: usize = 64;

/// A set of columns.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Columns {
    /// A bit for each column. The last word is never 0, so equal sets are equal values.
    words: Vec<u64>,
}

fn has_bit(word: u64, bit: usize) -> bool {
    word & (1 << bit) != 0
}

impl Columns {
    /// With just these members.
    pub fn of(members: impl IntoIterator<Item = Column>) -> Columns {
        let mut set = Columns::default();
        for member in members {
            set.insert(member);
        }
        set
    }

    /// Adds a member.
    pub fn insert(&mut self, member: Column) {
        let place = member / WORD_BITS;
        self.widen(place + 1);
        self.words[place] |= 1 << (member % WORD_BITS);
    }

    fn widen(&mut self, word_count: usize) {
        if self.words.len() < word_count {
            self.words.resize(word_count, 0);
        }
    }

    /// Whether it is a member.
    pub fn contains(&self, member: Column) -> bool {
        self.words.get(member / WORD_BITS).is_some_and(|&word| has_bit(word, member % WORD_BITS))
    }

    /// Whether it has no member.
    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    /// Its members, in ascending order.
    pub fn iter(&self) -> impl Iterator<Item = Column> + '_ {
        let nonzero_words = self.words.iter().enumerate().filter(|(_, word)| **word != 0);
        nonzero_words.flat_map(|(place, &word)| {
            let set_bits = (0..WORD_BITS).filter(move |&bit| has_bit(word, bit));
            set_bits.map(move |bit| place * WORD_BITS + bit)
        })
    }

    /// The members that `removed` lacks.
    #[must_use]
    pub fn without(&self, removed: &Columns) -> Columns {
        let mut words = self.words.clone();
        for (word, removed_word) in words.iter_mut().zip(&removed.words) {
            *word &= !removed_word;
        }
        while words.last() == Some(&0) {
            words.pop();
        }
        Columns { words }
    }

    /// Adds the members of `added`, and returns whether any of them was new.
    pub(crate) fn unite(&mut self, added: &Columns) -> bool {
        self.widen(added.words.len());
        let mut has_grown = false;
        for (word, added_word) in self.words.iter_mut().zip(&added.words) {
            let new_bits = added_word & !*word;
            has_grown |= new_bits != 0;
            *word |= new_bits;
        }
        has_grown
    }
}

//! Sets of what can come next in the input.

/// A terminal by its number. After the terminals come the end marker and ε; see
/// [`Analysis`](super::Analysis).
pub type Column = usize;

/// A set of columns.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Columns(Vec<u64>);

impl Columns {
    /// With just these members.
    pub fn of(members: impl IntoIterator<Item = Column>) -> Columns {
        let mut set = Columns::default();
        members.into_iter().for_each(|member| set.insert(member));
        set
    }

    /// Adds a member.
    pub fn insert(&mut self, member: Column) {
        self.0.resize(self.0.len().max(member / 64 + 1), 0);
        self.0[member / 64] |= 1 << (member % 64);
    }

    /// Whether it is a member.
    pub fn contains(&self, member: Column) -> bool {
        self.0.get(member / 64).is_some_and(|word| word >> (member % 64) & 1 == 1)
    }

    /// Whether it has no member.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// In ascending order.
    pub fn iter(&self) -> impl Iterator<Item = Column> + '_ {
        let words = self.0.iter().enumerate().filter(|(_, word)| **word != 0);
        words.flat_map(|(at, word)| {
            (0..64).filter(move |bit| word >> bit & 1 == 1).map(move |bit| 64 * at + bit)
        })
    }

    /// The members that `other` lacks.
    #[must_use]
    pub fn without(&self, other: &Columns) -> Columns {
        let mut words: Vec<u64> =
            (0..self.0.len()).map(|at| self.0[at] & !other.0.get(at).unwrap_or(&0)).collect();
        // Equal sets must be equal values.
        while words.last() == Some(&0) {
            words.pop();
        }
        Columns(words)
    }

    /// Returns whether that added anything.
    pub(crate) fn unite(&mut self, other: &Columns) -> bool {
        self.0.resize(self.0.len().max(other.0.len()), 0);
        let mut has_grown = false;
        for (own, theirs) in self.0.iter_mut().zip(&other.0) {
            has_grown |= theirs & !*own != 0;
            *own |= theirs;
        }
        has_grown
    }
}

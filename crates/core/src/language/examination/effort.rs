//! How much work each stage of an examination may do.

/// The numbers are steps of a [`Budget`](crate::budget::Budget), unless they say otherwise.
#[derive(Clone, Copy)]
pub(super) struct Effort {
    /// What a stage spends on an answer when all goes well.
    pub usual: u64,
    /// What it may spend to do the least that is expected of it.
    pub most: u64,
    /// Steps of arithmetic for a proof.
    pub proof: u64,
    /// How many words are drawn at random from each language.
    pub draws: usize,
}

impl Effort {
    /// For an answer that is a whole exercise.
    pub const THOROUGH: Effort =
        Effort { usual: 600_000, most: 6_000_000, proof: 300_000, draws: 120 };
    /// For one of several answers that are marked together.
    pub const BRIEF: Effort = Effort { usual: 150_000, most: 2_000_000, proof: 40_000, draws: 40 };
}

/// The length up to which every check is expected to compare all words: 8 for up to two letters, 7
/// for three, 5 for four or five, and less for more.
pub(super) fn expected_length(letter_count: usize) -> usize {
    const LONGEST: u32 = 8;
    const MOST_STRINGS: u64 = 4_000;
    let length = MOST_STRINGS.ilog((letter_count as u64).max(2));
    length.clamp(1, LONGEST) as usize
}

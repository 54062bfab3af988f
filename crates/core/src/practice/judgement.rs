//! The mark for an answer, with its reason.

use crate::say;
use crate::standing::Standing;
use crate::text::Text;

/// How an answer counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mark {
    /// It is one of the correct answers.
    Right,
    /// Wrong, but correctly worked out from an earlier wrong answer.
    Inherited,
    /// It has a mistake of its own, or cannot be read.
    Wrong,
}

/// What a student is told about an answer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Judgement {
    /// How it counts.
    pub mark: Mark,
    /// Why it is right, or where to look for the mistake.
    pub reason: Text,
    /// Whether it counts as an attempt. It does not if the answer cannot be read or is not
    /// finished, and a score then counts no mistake.
    pub is_try: bool,
    /// What the mark rests on. It is unknown if a person must mark the answer.
    #[doc(hidden)]
    pub standing: Standing,
    /// A limit ended the check sooner than usual.
    #[doc(hidden)]
    pub is_cut_short: bool,
    /// If the text could be read in several ways, the sentences that say which was taken and why.
    #[doc(hidden)]
    pub guess: Option<Text>,
}

impl Judgement {
    /// A mark that is certain.
    pub(super) fn new(mark: Mark, reason: Text) -> Judgement {
        let standing = Standing::Proved;
        Judgement { mark, reason, is_try: true, standing, is_cut_short: false, guess: None }
    }

    pub(super) fn right(reason: Text) -> Judgement {
        Judgement::new(Mark::Right, reason)
    }

    pub(super) fn wrong(reason: Text) -> Judgement {
        Judgement::new(Mark::Wrong, reason)
    }

    /// For an answer that cannot be read or is not finished.
    pub(super) fn no_try(reason: impl Into<Text>) -> Judgement {
        Judgement { is_try: false, ..Judgement::wrong(reason.into()) }
    }

    /// For an answer that may be right or wrong, as far as our methods can tell.
    pub(super) fn undecided(reason: impl Into<Text>) -> Judgement {
        Judgement::no_try(reason).resting_on(Standing::Unknown)
    }

    pub(super) fn resting_on(self, standing: Standing) -> Judgement {
        Judgement { standing, ..self }
    }

    /// Whether the mark is [`Mark::Right`].
    pub fn is_right(&self) -> bool {
        self.mark == Mark::Right
    }
}

/// How the questions of an exercise were answered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Score {
    /// How many there are.
    pub questions: usize,
    /// Those whose answer is right now.
    pub right: usize,
    /// Those of them that were never answered wrongly, and whose answer was not shown.
    pub first_tries: usize,
}

impl Score {
    /// Tells the first tries, and then any answers that came later or are still open.
    pub fn sentence(self) -> Text {
        let mut sentence =
            say!("Right at the first try: {} of {}.", self.first_tries, self.questions);
        if self.right > self.first_tries {
            let later = self.right - self.first_tries;
            sentence.push(say!(" After a mistake or a look at the answer: {}.", later));
        }
        if self.questions > self.right {
            sentence.push(say!(" Still open: {}.", self.questions - self.right));
        }
        sentence
    }
}

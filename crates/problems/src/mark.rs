//! The mark of one question.

use cflab_core::practice::{self, Judgement};
use cflab_core::say;
use cflab_core::standing::{Bound, Standing};
use cflab_core::text::Text;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Credit {
    #[default]
    Unanswered,
    /// The answer cannot be read, is not finished or cannot be marked, so it is no mistake.
    NoTry,
    Wrong,
    /// The student asked to see the answer, in a problem that counts for points.
    Forfeited,
    /// Wrong only because an earlier answer is.
    Inherited,
    Right,
}

/// What a mark rests on.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Assurance {
    /// A counterexample, an exact algorithm or a proof shows it.
    #[default]
    Proved,
    /// No fault was found up to this bound.
    Checked(Bound),
    /// The same, but a limit ended the check sooner than usual.
    CutShort(Bound),
    /// Nothing was shown either way, so a person must mark the answer.
    Manual,
}

impl Assurance {
    pub(crate) fn of(standing: Standing, is_cut_short: bool) -> Assurance {
        match standing {
            Standing::Proved => Assurance::Proved,
            Standing::Checked(bound) if is_cut_short => Assurance::CutShort(bound),
            Standing::Checked(bound) => Assurance::Checked(bound),
            _ => Assurance::Manual,
        }
    }

    /// What a mark rests on if it needs both of these.
    pub fn weaker(self, other: Assurance) -> Assurance {
        let both = [self, other];
        if both.contains(&Assurance::Manual) {
            return Assurance::Manual;
        }
        let lowest =
            both.into_iter().filter_map(Assurance::bound).min_by_key(|&bound| reach_of(bound));
        match lowest {
            None => Assurance::Proved,
            Some(bound) if self.needs_a_look() || other.needs_a_look() => {
                Assurance::CutShort(bound)
            }
            Some(bound) => Assurance::Checked(bound),
        }
    }

    fn bound(self) -> Option<Bound> {
        match self {
            Assurance::Checked(bound) | Assurance::CutShort(bound) => Some(bound),
            Assurance::Proved | Assurance::Manual => None,
        }
    }

    /// The length of words, or the `i` of pumping, up to which the check went.
    pub fn reach(self) -> Option<usize> {
        self.bound().map(reach_of)
    }

    /// Its name in JSON and CSV.
    pub fn key(self) -> &'static str {
        match self {
            Assurance::Proved => "proved",
            Assurance::Checked(_) | Assurance::CutShort(_) => "checked",
            Assurance::Manual => "manual",
        }
    }

    /// Whether the teacher should look at the answer before the mark counts.
    pub fn needs_a_look(self) -> bool {
        matches!(self, Assurance::CutShort(_) | Assurance::Manual)
    }

    /// A few words for a table, like “checked up to length 20”.
    pub fn label(self) -> String {
        let how_far = match self.bound() {
            Some(Bound::Exponent(exponent)) => format!("up to i = {exponent}"),
            Some(bound) => format!("up to length {}", reach_of(bound)),
            None => String::new(),
        };
        match self {
            Assurance::Proved => "proved".to_owned(),
            Assurance::Checked(_) => format!("checked {how_far}"),
            Assurance::CutShort(_) => format!("checked only {how_far}"),
            Assurance::Manual => "not marked".to_owned(),
        }
    }
}

fn reach_of(bound: Bound) -> usize {
    match bound {
        Bound::Length(reach) | Bound::Exponent(reach) => reach,
        _ => 0,
    }
}

/// The default is the mark of a question without an answer.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mark {
    pub credit: Credit,
    /// Why it is right, or where to look for the mistake.
    pub reason: Text,
    pub assurance: Assurance,
    /// If the answer could be read in several ways, the sentences that say which was taken.
    pub guess: Option<Text>,
}

impl Mark {
    /// A mark that is certain.
    pub(crate) fn new(credit: Credit, reason: impl Into<Text>) -> Mark {
        Mark { credit, reason: reason.into(), ..Mark::default() }
    }

    /// Without a judgement, the question is unanswered.
    pub(crate) fn of(judgement: Option<&Judgement>) -> Mark {
        let Some(judgement) = judgement else { return Mark::default() };
        let credit = match judgement.mark {
            practice::Mark::Right => Credit::Right,
            practice::Mark::Inherited => Credit::Inherited,
            _ if judgement.is_try => Credit::Wrong,
            _ => Credit::NoTry,
        };
        Mark {
            credit,
            reason: judgement.reason.clone(),
            assurance: Assurance::of(judgement.standing, judgement.is_cut_short),
            guess: judgement.guess.clone(),
        }
    }

    pub(crate) fn all(judgements: &[Option<Judgement>]) -> Vec<Mark> {
        judgements.iter().map(|judgement| Mark::of(judgement.as_ref())).collect()
    }

    pub fn is_right(&self) -> bool {
        self.credit == Credit::Right
    }

    pub fn is_answered(&self) -> bool {
        self.credit != Credit::Unanswered
    }

    /// The reason, and then how the answer was read if that took a guess.
    pub fn message(&self) -> Text {
        match &self.guess {
            Some(guess) => say!("{} {}", &self.reason, guess),
            None => self.reason.clone(),
        }
    }
}

//! How the answers to a problem count.

use cflab_core::practice::{Judgement, Mark};
use cflab_core::text::Text;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Credit {
    #[default]
    Unanswered,
    /// The answer cannot be read or is not finished, so it is not counted as a mistake.
    NoTry,
    Wrong,
    /// The student asked to see the answer, in a problem that counts for points.
    Forfeited,
    /// Wrong only because an earlier answer is.
    Inherited,
    Right,
}

/// The mark of one question.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Marked {
    pub credit: Credit,
    pub reason: Text,
}

impl Marked {
    /// Without a judgement, the question is unanswered.
    pub fn of(judgement: Option<&Judgement>) -> Marked {
        let Some(judgement) = judgement else { return Marked::default() };
        let credit = match judgement.mark {
            Mark::Right => Credit::Right,
            Mark::Inherited => Credit::Inherited,
            _ if judgement.is_try => Credit::Wrong,
            _ => Credit::NoTry,
        };
        Marked { credit, reason: judgement.reason.clone() }
    }

    pub fn all(judgements: &[Option<Judgement>]) -> Vec<Marked> {
        judgements.iter().map(|judgement| Marked::of(judgement.as_ref())).collect()
    }
}

/// Takes the credit from these questions. A wrong answer stays a mistake.
pub(crate) fn forfeit(marks: &mut [Marked], questions: &[usize]) {
    for (question, marked) in marks.iter_mut().enumerate() {
        if questions.contains(&question) && marked.credit != Credit::Wrong {
            *marked = Marked { credit: Credit::Forfeited, reason: "Its answer was shown.".into() };
        }
    }
}

/// The questions of a problem, counted by their marks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tally {
    pub questions: usize,
    pub answered: usize,
    pub right: usize,
    pub inherited: usize,
    /// Those of the right answers that had no wrong one before them.
    pub first_tries: usize,
}

impl Tally {
    /// `missed` are the questions that were answered wrongly at some time.
    pub fn new(marks: &[Marked], missed: &[usize]) -> Tally {
        let mut tally = Tally { questions: marks.len(), ..Tally::default() };
        for (question, marked) in marks.iter().enumerate() {
            if marked.credit != Credit::Unanswered {
                tally.answered += 1;
            }
            if marked.credit == Credit::Inherited {
                tally.inherited += 1;
            }
            if marked.credit == Credit::Right {
                tally.right += 1;
                if !missed.contains(&question) {
                    tally.first_tries += 1;
                }
            }
        }
        tally
    }

    /// How many of the `whole` points are earned. Each question has an equal share. An answer that
    /// only inherits a mistake gets half of its share, as full credit would reward a table of empty
    /// cells.
    pub fn share_of(self, whole: Points) -> Points {
        let Points(hundredths) = whole;
        let earned_halves = (2 * self.right + self.inherited) as u64;
        let all_halves = 2 * self.questions.max(1) as u64;
        // Adding half the divisor rounds to the nearest hundredth.
        let share = (u64::from(hundredths) * earned_halves + all_halves / 2) / all_halves;
        Points(share as u32)
    }
}

/// A number of points, in hundredths.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Serialize, Deserialize)]
pub struct Points(pub u32);

impl Points {
    pub const NONE: Points = Points(0);
    pub const ONE: Points = Points(100);
    pub const MOST: Points = Points(100_000);

    /// Reads a number with up to two digits after its decimal point or comma.
    pub fn read(text: &str) -> Option<Points> {
        let text = text.trim();
        let (whole, fraction) = text.split_once(['.', ',']).unwrap_or((text, ""));
        if (whole.is_empty() && fraction.is_empty()) || fraction.len() > 2 {
            return None;
        }
        // The fraction is padded with zeros: `2.5` becomes `250`.
        let hundredths = format!("{whole}{fraction:0<2}");
        // `parse` alone would take a plus sign.
        if !hundredths.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let points = Points(hundredths.parse().ok()?);
        if points <= Points::MOST { Some(points) } else { None }
    }

    pub fn total(all: impl Iterator<Item = Points>) -> Points {
        Points(all.map(|Points(hundredths)| hundredths).sum())
    }

    /// `1 point`, `2.5 points`.
    pub fn counted(self) -> String {
        let unit = if self == Points::ONE { "point" } else { "points" };
        format!("{self} {unit}")
    }
}

impl std::fmt::Display for Points {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Points(hundredths) = self;
        let written = format!("{}.{:02}", hundredths / 100, hundredths % 100);
        out.write_str(written.trim_end_matches('0').trim_end_matches('.'))
    }
}

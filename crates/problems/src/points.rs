//! Points, as a sheet states them and a mark gives them.

use serde::{Deserialize, Serialize};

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
        Points(all.map(|Points(hundredths)| hundredths).fold(0, u32::saturating_add))
    }

    /// What is left once `taken` is taken away, if anything.
    pub fn less(self, Points(taken): Points) -> Points {
        let Points(hundredths) = self;
        Points(hundredths.saturating_sub(taken))
    }

    /// So many shares that add up to it, and differ by at most a hundredth.
    pub fn split(self, count: usize) -> Vec<Points> {
        let Points(hundredths) = self;
        let count = count as u32;
        let share = |number: u32| hundredths / count + u32::from(number < hundredths % count);
        (0..count).map(|number| Points(share(number))).collect()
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

//! Short labels for the parts of an argument, which its picture and its sentences share.

use super::argument::Ending;
use super::formula::{N, in_terms_of, typeset};
use super::survivor::Survivor;
use super::wording::Wording;
use super::{Argument, Placement};
use crate::arithmetic::Linear;
use crate::pumping::{Letters, Part};
use crate::say;
use crate::text::Text;

#[doc(hidden)]
impl Argument {
    /// The name of the language that is pumped: `L`, or `L′` for its intersection.
    pub fn language_name(&self) -> Text {
        Text::variable(if self.within.is_some() { "L'" } else { "L" })
    }

    /// The regular language that `L` is intersected with, if there is one.
    pub fn show_restriction(&self) -> Option<&Text> {
        self.within.as_ref().map(|within| &within.shown)
    }

    /// What the divisions of a case have in common.
    pub fn case_heading(&self, case: usize, letters: Letters) -> Text {
        let wording = Wording { z: &self.z, letters, language: &self.language_name() };
        say!("Case {}: {}.", case + 1, wording.heading(&self.cases()[case]))
    }

    /// The `i` of a case, written to stand as an exponent; of several, the first. An argument that
    /// is no proof has no cases, and gives the letter `i` itself.
    pub fn exponent_name(&self, case: usize, letters: Letters) -> String {
        match self.cases().get(case) {
            Some(case) => in_terms_of(letters.constant(), case.exponents.first()),
            None => "i".to_owned(),
        }
    }

    /// Whether a case needs several `i`, so that its first may leave a division in the language.
    pub fn has_several_exponents(&self, case: usize) -> bool {
        self.cases().get(case).is_some_and(|case| case.exponents.are_several())
    }

    /// The length of a block, like `n + |v|`, once a division of this placement is pumped with the
    /// case's `i`. Neither `v` nor `x` may mix letters. If there is no proof, it is the length for
    /// the division that survives.
    pub fn pumped_length(
        &self,
        case: usize,
        placement: &Placement,
        block: usize,
        letters: Letters,
    ) -> Text {
        if let Ending::Survivor(survivor) = &self.ending {
            return typeset(&self.surviving_length(survivor, block, letters));
        }
        let new_copies = self.cases()[case].exponents.first().offset(-1);
        let signed_factor = match new_copies.value() {
            Some(-1) => "−".to_owned(),
            Some(1) => "+".to_owned(),
            Some(copies) => format!("+{copies}"),
            None => format!("+({})", in_terms_of(letters.constant(), &new_copies)),
        };
        let mut length = self.z.show_length(block, letters);
        for (part, touched_blocks) in [(Part::V, &placement.v), (Part::X, &placement.x)] {
            if touched_blocks.contains(&block) {
                length.push(typeset(&signed_factor));
                length.push(Text::formula("|{}|", vec![Text::variable(letters.name(part))]));
            }
        }
        length
    }

    /// The length of a block once the division that survives is pumped, as a formula in `n` and
    /// `i`.
    pub(super) fn surviving_length(
        &self,
        survivor: &Survivor,
        block: usize,
        letters: Letters,
    ) -> String {
        let mut pumped_letters = 0;
        if survivor.placement.v.contains(&block) {
            pumped_letters += survivor.lengths.v;
        }
        if survivor.placement.x.contains(&block) {
            pumped_letters += survivor.lengths.x;
        }
        let length = &self.z.blocks[block].length;
        if pumped_letters == 0 {
            return in_terms_of(letters.constant(), length);
        }
        // The block gains pumped_letters · (i − 1). A formula has just one unknown, so the term in
        // n is written apart from the rest.
        let in_i = Linear::new(vec![pumped_letters], length.constant - pumped_letters);
        let i_terms = in_terms_of("i", &in_i);
        if length.factor(N) == 0 {
            return i_terms;
        }
        let n_term = in_terms_of(letters.constant(), &Linear::new(vec![length.factor(N)], 0));
        format!("{n_term}+{i_terms}")
    }
}

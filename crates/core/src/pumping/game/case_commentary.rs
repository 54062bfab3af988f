//! What is said of the cases of a round, and of all of them together.
//!
//! A case holds the divisions in which `v` and `x` touch the same blocks of equal symbols. A
//! division is refuted by an `i` that pumps it out of the language, and otherwise survives.

use super::{Case, Game, Role, Round};
use crate::pumping::Part;
use crate::standing::{Bound, Conclusion};
use crate::text::{Text, Tone, counted};
use crate::word::Word;
use crate::{say, say_in};
use std::ops::Range;

/// `the a’s`, or `block 3 (a)` if several blocks have that symbol.
fn block_name(z: &Word, blocks: &[Range<usize>], number: usize) -> Text {
    let start = blocks[number].start;
    let symbol = z.show_part(start..start + 1);
    let with_same_symbol = blocks.iter().filter(|block| z.names()[block.start] == z.names()[start]);
    if with_same_symbol.count() == 1 {
        say!("the {}’s", symbol)
    } else {
        say!("block {} ({})", number + 1, symbol)
    }
}

impl Round {
    /// Where `v` and `x` lie in this case, and how it ends.
    pub fn case_line(&self, case: &Case) -> Text {
        say!("{}: {}", self.case_place(case), self.case_outcome(case))
    }

    /// `v in the a’s, x from the b’s to the c’s`.
    fn case_place(&self, case: &Case) -> Text {
        let Ok(z) = self.z() else { return Text::default() };
        let blocks = Game::blocks(z);
        let name = |number: usize| block_name(z, &blocks, number);
        let place = |part: Part, touched: &Range<usize>| {
            let part = self.letters.show(part);
            match touched.len() {
                0 => say!("{} empty", part),
                1 => say!("{} in {}", part, name(touched.start)),
                _ => say!("{} from {} to {}", part, name(touched.start), name(touched.end - 1)),
            }
        };
        let [v_blocks, x_blocks] = &case.blocks;
        say!("{}, {}", place(Part::V, v_blocks), place(Part::X, x_blocks))
    }

    /// `i = 0 or 2`, or `survives i ≤ 30`, in the colour of what that means for the user.
    fn case_outcome(&self, case: &Case) -> Text {
        let tone_if_won_by =
            |winner: Role| if self.role() == winner { Tone::Yes } else { Tone::No };
        match case.survives_up_to {
            Some(bound) => say!("survives i ≤ {}", bound).toned(tone_if_won_by(Role::Defender)),
            None => {
                // As strings the numbers get no commas between thousands, which a list could not
                // tell from its own.
                let exponents = case.refuting.iter().map(|times| times.to_string().into());
                say!("i = {}", Text::list(exponents, "or")).toned(tone_if_won_by(Role::Challenger))
            }
        }
    }

    /// What one case shows. That it is refuted is proved, but that a division survives is only
    /// checked up to some `i`.
    pub fn case_conclusion(&self, case: &Case) -> Conclusion {
        let place = self.case_place(case);
        if let Some(bound) = case.survives_up_to {
            let claim = say!("With {}, this division survives every i", place);
            return Conclusion::checked(claim, Bound::Exponent(bound));
        }
        let outcome = self.case_outcome(case);
        let claim = say!("With {}, {} pumps the word out of the language", place, outcome);
        let divisions = counted(case.count, "division", "divisions");
        Conclusion::proved(claim).remarking(say!("That covers {}.", divisions))
    }

    /// The first case with a division that the computer could not refute.
    pub fn surviving_case(&self) -> Option<&Case> {
        self.cases().iter().find(|case| case.survives_up_to.is_some())
    }

    /// What all cases together show for this `n`.
    pub fn conclusion(&self) -> Conclusion {
        if let Some(bound) = self.surviving_case().and_then(|case| case.survives_up_to) {
            let caveat = say_in!(
                self.letters,
                "Unless a larger $i$ refutes it, this $z$ proves nothing for $n$ = {}. Nor does \
                 surviving make a language context-free.",
                self.n()
            );
            return Conclusion::checked("Some division survives every i", Bound::Exponent(bound))
                .remarking(caveat);
        }
        let division_count: usize = self.cases().iter().map(|case| case.count).sum();
        let claim = if division_count == 1 {
            say!("The only division is refuted")
        } else {
            say!("All {} divisions are refuted", division_count)
        };
        let caveat = say_in!(
            self.letters,
            "That covers $n$ = {} only, and a context-free language may need a larger $n$. A \
             proof must argue each case for every $n$.",
            self.n()
        );
        Conclusion::proved(claim).remarking(self.constant_too_small_sentence().unwrap_or(caveat))
    }
}

//! What is said of the moves that choose `n`, `z` and the division.
//!
//! The defender chooses `n` and the division, and the challenger `z` and `i`. The user has the
//! round's role, and the computer the other.

use super::{Role, Round, RoundStep};
use crate::pumping::{Division, Letters, Part};
use crate::text::Text;
use crate::{say, say_in};

impl RoundStep {
    /// As [`RoundStep::quantifier_in`], in the default letters.
    #[deprecated = "use `RoundStep::quantifier_in`, with `Letters::default()`"]
    pub fn quantifier(self) -> Option<Text> {
        self.quantifier_in(Letters::default())
    }

    /// The line of the lemma that this move stands for.
    pub fn quantifier_in(self, letters: Letters) -> Option<Text> {
        match self {
            RoundStep::Constant => Some(say_in!(letters, "∃ $n$ ≥ 1")),
            RoundStep::Word => Some(say_in!(letters, "∀ $z$ ∈ $L$, |$z$| ≥ $n$")),
            RoundStep::Division => {
                Some(say_in!(letters, "∃ $z$ = $uvwxy$, $vx$ ≠ ε, |$vwx$| ≤ $n$"))
            }
            RoundStep::Exponent => {
                Some(say_in!(letters, "∀ $i$ ≥ 0: {} ∈ $L$", letters.pumped("i")))
            }
            RoundStep::Begin | RoundStep::Case(_) | RoundStep::Conclusion => None,
        }
    }
}

impl Round {
    /// The words that begin a sentence on a move of the defender.
    fn defender_chooses(&self) -> &'static str {
        if self.role() == Role::Defender { "You choose" } else { "The computer chooses" }
    }

    /// Who plays what.
    pub fn opening_sentence(&self) -> Text {
        match self.role() {
            Role::Defender => {
                say!(
                    "You claim that this language can be pumped. You make the ∃ moves, and the \
                     computer the ∀ moves."
                )
            }
            Role::Challenger => {
                say!(
                    "Show that this language cannot be pumped. The computer makes the ∃ moves, \
                     and you the ∀ moves."
                )
            }
        }
    }

    /// States the constant, or asks for it. `is_chosen` says whether the user has picked an `n`.
    pub fn constant_sentence(&self, is_chosen: bool) -> Text {
        if self.role() == Role::Defender && !is_chosen {
            say_in!(
                self.letters,
                "Your move: choose the constant $n$. For now, $n$ = {}.",
                self.n()
            )
        } else {
            let remark =
                if self.n() == Round::LARGEST_N { ", the largest that the game takes" } else { "" };
            let who = if is_chosen { "You choose" } else { self.defender_chooses() };
            say_in!(self.letters, "{} the constant $n$ = {}{}.", who, self.n(), remark)
        }
    }

    /// That `z` is legal, or why there is none.
    pub fn word_sentence(&self) -> Text {
        let z = match self.z() {
            Ok(z) => z,
            Err(objection) => return objection.clone(),
        };
        let who =
            if self.role() == Role::Challenger { "You choose" } else { "The computer chooses" };
        // Shown as pumped once, z gets exponents for its long runs. As `u`, it gets no colour.
        let all_in_u = Division([z.len(); 4]);
        let shown_z = all_in_u.show_pumped(z, 1);
        say_in!(
            self.letters,
            "{} $z$ = {}. It is in the language, and has {} ≥ {} symbols.",
            who,
            shown_z,
            z.len(),
            self.n()
        )
    }

    /// The pumped parts of a division, or why it is not legal. `is_chosen` says whether the user
    /// has moved the cuts.
    pub fn division_sentence(&self, division: Division, is_chosen: bool) -> Text {
        let Ok(z) = self.z() else { return self.word_sentence() };
        let equation = |part: Part| {
            let symbols = z.show_part(division.range(part, z.len()));
            say!("{} = {}", self.letters.show(part), symbols)
        };
        let v = equation(Part::V);
        let x = equation(Part::X);
        if let Some(objection) = division.objection_in(self.n(), self.letters) {
            objection
        } else if self.role() == Role::Defender && !is_chosen {
            say_in!(
                self.letters,
                "Your move: drag the cuts to divide $z$. For now, {} and {}.",
                v,
                x
            )
        } else {
            say!("{} a division with {} and {}.", self.defender_chooses(), v, x)
        }
    }

    /// Why the challenger could win on a language that is known to be context-free. `None` unless
    /// the language is known to have a larger constant.
    pub(super) fn constant_too_small_sentence(&self) -> Option<Text> {
        let larger_constant = self.larger_constant?;
        Some(say_in!(
            self.letters,
            "But the language is context-free: $n$ = {} is just too small for it, and $n$ = {} \
             would do.",
            self.n(),
            crate::grouped(larger_constant)
        ))
    }
}

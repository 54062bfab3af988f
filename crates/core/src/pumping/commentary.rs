//! What is said of each move of the pumping game, and of its cases.

use super::letters::pumped_name;
use super::{Case, Division, Game, Letters, Part, Role, Round, RoundStep, Survival};
use crate::language::Language;
use crate::limit::{Limit, WORD_SYMBOLS};
use crate::standing::{Bound, Conclusion};
use crate::text::{Text, Tone, counted};
use crate::word::Word;
use crate::{say, say_in};
use std::ops::Range;

/// An `i` beyond this is one that a player would not come upon by counting up.
const OBVIOUS_EXPONENT: usize = 5;

impl RoundStep {
    /// The line of the lemma that this move stands for.
    pub fn quantifier(self) -> Option<Text> {
        self.quantifier_in(Letters::default())
    }

    /// The same, in a course's letters.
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

/// The challenger's `i`, and how it turns out.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LastMove {
    /// The `i` to show the word with; `None` while the user has not chosen one that can be played.
    pub exponent: Option<usize>,
    /// Who wins, and how far that is known.
    pub sentence: Text,
}

impl Round {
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

    /// `is_chosen` says whether the user has picked an `n`.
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
        let who =
            if self.role() == Role::Challenger { "You choose" } else { "The computer chooses" };
        match self.z() {
            Ok(z) => {
                say_in!(
                    self.letters,
                    "{} $z$ = {}. It is in the language, and has {} ≥ {} symbols.",
                    who,
                    Division([z.len(); 4]).show_pumped(z, 1),
                    z.len(),
                    self.n()
                )
            }
            Err(objection) => objection.clone(),
        }
    }

    /// The pumped parts of a division, or why it is not legal. `is_chosen` says whether the user
    /// has moved the cuts.
    pub fn division_sentence(&self, division: Division, is_chosen: bool) -> Text {
        let Ok(z) = self.z() else { return self.word_sentence() };
        let [v, x] = [Part::V, Part::X].map(|part| {
            say!("{} = {}", self.letters.show(part), z.show_part(division.range(part, z.len())))
        });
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

    /// Pumps a legal division. `chosen` is the challenger's `i`; against a defender the computer
    /// chooses.
    pub fn last_move(
        &self,
        language: &Language,
        division: Division,
        chosen: Option<usize>,
    ) -> Result<LastMove, Limit> {
        let Ok(z) = self.z() else {
            return Ok(LastMove { exponent: None, sentence: self.word_sentence() });
        };
        let game = Game::new(language);
        match (self.role(), chosen) {
            (Role::Defender, _) => self.computers_exponent(&game, z, division),
            (Role::Challenger, Some(times)) => self.users_exponent(&game, z, division, times),
            (Role::Challenger, None) => {
                let (i, pumped) = (Text::variable("i"), pumped_name("i", self.letters));
                let sentence =
                    say!("Your move: choose {} so that {} is not in the language.", i, pumped);
                Ok(LastMove { exponent: None, sentence })
            }
        }
    }

    /// Where `v` and `x` lie in this case, and how it ends.
    pub fn case_line(&self, case: &Case) -> Text {
        say!("{}: {}", self.case_place(case), self.case_outcome(case))
    }

    /// `v in the a’s, x from the b’s to the c’s`. Blocks are numbered where a symbol has several.
    fn case_place(&self, case: &Case) -> Text {
        let Ok(z) = self.z() else { return Text::default() };
        let blocks = Game::blocks(z);
        let name = |number: usize| {
            let start = blocks[number].start;
            let symbol = z.show_part(start..start + 1);
            let namesakes =
                blocks.iter().filter(|block| z.names()[block.start] == z.names()[start]).count();
            if namesakes == 1 {
                say!("the {}’s", symbol)
            } else {
                say!("block {} ({})", number + 1, symbol)
            }
        };
        let place = |part: Part, touched: &Range<usize>| match touched.len() {
            0 => say!("{} empty", self.letters.show(part)),
            1 => say!("{} in {}", self.letters.show(part), name(touched.start)),
            _ => say!(
                "{} from {} to {}",
                self.letters.show(part),
                name(touched.start),
                name(touched.end - 1)
            ),
        };
        say!("{}, {}", place(Part::V, &case.blocks[0]), place(Part::X, &case.blocks[1]))
    }

    fn case_outcome(&self, case: &Case) -> Text {
        let (refuted, survived) = if self.role() == Role::Defender {
            (Tone::No, Tone::Yes)
        } else {
            (Tone::Yes, Tone::No)
        };
        match case.survives_up_to {
            Some(bound) => say!("survives i ≤ {}", bound).toned(survived),
            None => {
                // Not grouped by thousands, as commas part the list.
                let exponents = case.refuting.iter().map(|times| times.to_string().into());
                say!("i = {}", Text::list(exponents, "or")).toned(refuted)
            }
        }
    }

    /// A refuted case is proved. One that survives is only ever checked.
    pub fn case_conclusion(&self, case: &Case) -> Conclusion {
        let place = self.case_place(case);
        match case.survives_up_to {
            Some(bound) => Conclusion::checked(
                say!("With {}, this division survives every i", place),
                Bound::Exponent(bound),
            ),
            None => Conclusion::proved(say!(
                "With {}, {} pumps the word out of the language",
                place,
                self.case_outcome(case)
            ))
            .remarking(say!("That covers {}.", counted(case.count, "division", "divisions"))),
        }
    }

    /// The first case with a division that the computer could not refute.
    pub fn surviving_case(&self) -> Option<&Case> {
        self.cases().iter().find(|case| case.survives_up_to.is_some())
    }

    /// What all cases together show for this `n`.
    pub fn conclusion(&self) -> Conclusion {
        if let Some(bound) = self.surviving_case().and_then(|case| case.survives_up_to) {
            return Conclusion::checked("Some division survives every i", Bound::Exponent(bound))
                .remarking(say_in!(
                    self.letters,
                    "Unless a larger $i$ refutes it, this $z$ proves nothing for $n$ = {}. Nor \
                     does surviving make a language context-free.",
                    self.n()
                ));
        }
        let claim = match self.cases().iter().map(|case| case.count).sum::<usize>() {
            1 => say!("The only division is refuted"),
            total => say!("All {} divisions are refuted", total),
        };
        let caveat = say_in!(
            self.letters,
            "That covers $n$ = {} only, and a context-free language may need a larger $n$. A \
             proof must argue each case for every $n$.",
            self.n()
        );
        Conclusion::proved(claim).remarking(self.excuse().unwrap_or(caveat))
    }

    /// Why the challenger could win on a language that is known to be context-free.
    fn excuse(&self) -> Option<Text> {
        Some(say_in!(
            self.letters,
            "But the language is context-free: $n$ = {} is just too small for it, and $n$ = {} \
             would do.",
            self.n(),
            crate::grouped(self.larger_constant?)
        ))
    }

    fn equation(&self, z: &Word, division: Division, times: usize) -> Text {
        say!("{} = {}", pumped_name(times, self.letters), division.show_pumped(z, times))
    }

    fn computers_exponent(
        &self,
        game: &Game,
        z: &Word,
        division: Division,
    ) -> Result<LastMove, Limit> {
        Ok(match game.survival(z, division)? {
            Survival::RefutedBy(times) => {
                let sentence = say!(
                    "The computer takes i = {}: {} is not in the language. {} against this \
                     division.",
                    times,
                    self.equation(z, division, times),
                    say!("The computer wins").toned(Tone::No)
                );
                LastMove { exponent: Some(times), sentence }
            }
            Survival::UpTo(bound) => {
                let claim = say!("{} every i", say!("You survive").toned(Tone::Yes));
                let conclusion =
                    Conclusion::checked(claim, Bound::Exponent(bound)).remarking(say_in!(
                        self.letters,
                        "That does not make the language context-free: it is one word, for one \
                         $n$."
                    ));
                LastMove { exponent: Some(2), sentence: conclusion.sentence() }
            }
        })
    }

    fn users_exponent(
        &self,
        game: &Game,
        z: &Word,
        division: Division,
        times: usize,
    ) -> Result<LastMove, Limit> {
        if let Err(limit) = WORD_SYMBOLS.check_size(division.pumped_length(z.len(), times) as u64) {
            return Ok(LastMove {
                exponent: None,
                sentence: say!("{} Try a smaller i.", limit.to_string()),
            });
        }
        let pumped = self.equation(z, division, times);
        let sentence = if game.survives(z, division, times)? {
            let advice = match game.survival(z, division)? {
                Survival::RefutedBy(other) if other > times.max(OBVIOUS_EXPONENT) => {
                    say!("Try a larger i.")
                }
                Survival::RefutedBy(_) => say!("Try another i."),
                Survival::UpTo(bound) => {
                    let claim = say!("{} every i", say!("The computer survives").toned(Tone::No));
                    Conclusion::checked(claim, Bound::Exponent(bound))
                        .remarking(say_in!(self.letters, "Try another $z$."))
                        .sentence()
                }
            };
            say!("{} is in the language. {}", pumped, advice)
        } else {
            let win = say!("You win").toned(Tone::Yes);
            let caveat = self
                .excuse()
                .unwrap_or_else(|| say_in!(self.letters, "A proof must win for every $n$."));
            say!("{} is not in the language. {} this round. {}", pumped, win, caveat)
        };
        Ok(LastMove { exponent: Some(times), sentence })
    }
}

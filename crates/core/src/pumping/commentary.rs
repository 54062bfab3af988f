//! What is said of each move of the pumping game, and of its cases.

use super::parts::pumped_name;
use super::{Case, Division, Game, Part, Role, Round, RoundStep, Survival};
use crate::language::Language;
use crate::limit::{Limit, WORD_SYMBOLS};
use crate::say;
use crate::standing::{Bound, Conclusion};
use crate::text::{Text, Tone, counted};
use crate::word::Word;
use std::ops::Range;

/// An `i` beyond this is one that a player would not come upon by counting up.
const OBVIOUS_EXPONENT: usize = 5;

impl RoundStep {
    /// The line of the lemma that this move stands for.
    pub fn quantifier(self) -> Option<Text> {
        let [n, z, i, language] = ["n", "z", "i", "L"].map(Text::variable);
        let letters = |letters: &[&str]| Text::join(letters.iter().map(|letter| Text::variable(letter)), "");
        match self {
            RoundStep::Constant => Some(say!("∃ {} ≥ 1", n)),
            RoundStep::Word => Some(say!("∀ {} ∈ {}, |{}| ≥ {}", &z, language, z, n)),
            RoundStep::Division => Some(say!(
                "∃ {} = {}, {} ≠ ε, |{}| ≤ {}",
                z,
                letters(&Division::NAMES),
                letters(&["v", "x"]),
                letters(&["v", "w", "x"]),
                n
            )),
            RoundStep::Exponent => {
                Some(say!("∀ {} ≥ 0: {} ∈ {}", i, letters(&["u", "v^i", "w", "x^i", "y"]), language))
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
                say!("You claim that this language can be pumped. You make the ∃ moves, and the computer the ∀ moves.")
            }
            Role::Challenger => {
                say!("Show that this language cannot be pumped. The computer makes the ∃ moves, and you the ∀ moves.")
            }
        }
    }

    /// `is_chosen` says whether the user has picked an `n`.
    pub fn constant_sentence(&self, is_chosen: bool) -> Text {
        if self.role() == Role::Defender && !is_chosen {
            say!("Your move: choose the constant n. For now, n = {}.", self.n())
        } else {
            say!("{} the constant n = {}.", self.defender_chooses(), self.n())
        }
    }

    /// That `z` is legal, or why there is none.
    pub fn word_sentence(&self) -> Text {
        let who = if self.role() == Role::Challenger { "You choose" } else { "The computer chooses" };
        match self.z() {
            Ok(z) => {
                say!("{} z = {}. It is in the language, and has {} ≥ {} symbols.", who, z.show(), z.len(), self.n())
            }
            Err(objection) => objection.clone(),
        }
    }

    /// The pumped parts of a division, or why it is not legal. `is_chosen` says whether the user has moved the cuts.
    pub fn division_sentence(&self, division: Division, is_chosen: bool) -> Text {
        let Ok(z) = self.z() else { return self.word_sentence() };
        let [v, x] =
            [Part::V, Part::X].map(|part| say!("{} = {}", part.show(), z.show_part(division.range(part, z.len()))));
        if let Some(objection) = division.objection(self.n()) {
            objection
        } else if self.role() == Role::Defender && !is_chosen {
            say!("Your move: drag the cuts to divide z. For now, {} and {}.", v, x)
        } else {
            say!("{} a division with {} and {}.", self.defender_chooses(), v, x)
        }
    }

    /// Pumps a legal division. `chosen` is the challenger's `i`; against a defender the computer chooses.
    pub fn last_move(&self, language: &Language, division: Division, chosen: Option<usize>) -> Result<LastMove, Limit> {
        let Ok(z) = self.z() else { return Ok(LastMove { exponent: None, sentence: self.word_sentence() }) };
        let game = Game::new(language);
        match (self.role(), chosen) {
            (Role::Defender, _) => computers_exponent(&game, z, division),
            (Role::Challenger, Some(times)) => users_exponent(&game, z, division, times),
            (Role::Challenger, None) => {
                let (i, pumped) = (Text::variable("i"), pumped_name("i"));
                let sentence = say!("Your move: choose {} so that {} is not in the language.", i, pumped);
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
            let namesakes = blocks.iter().filter(|block| z.names()[block.start] == z.names()[start]).count();
            if namesakes == 1 { say!("the {}’s", symbol) } else { say!("block {} ({})", number + 1, symbol) }
        };
        let place = |part: Part, touched: &Range<usize>| match touched.len() {
            0 => say!("{} empty", part.show()),
            1 => say!("{} in {}", part.show(), name(touched.start)),
            _ => say!("{} from {} to {}", part.show(), name(touched.start), name(touched.end - 1)),
        };
        say!("{}, {}", place(Part::V, &case.blocks[0]), place(Part::X, &case.blocks[1]))
    }

    fn case_outcome(&self, case: &Case) -> Text {
        let (refuted, survived) =
            if self.role() == Role::Defender { (Tone::No, Tone::Yes) } else { (Tone::Yes, Tone::No) };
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
            Some(bound) => {
                Conclusion::checked(say!("With {}, this division survives every i", place), Bound::Exponent(bound))
            }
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
            return Conclusion::checked("Some division survives every i", Bound::Exponent(bound)).remarking(say!(
                "Unless a larger i refutes it, this z proves nothing for n = {}. Nor does surviving make a language context-free.",
                self.n()
            ));
        }
        let claim = match self.cases().iter().map(|case| case.count).sum::<usize>() {
            1 => say!("The only division is refuted"),
            total => say!("All {} divisions are refuted", total),
        };
        Conclusion::proved(claim).remarking(say!(
            "That covers n = {} only, and a context-free language may need a larger n. A proof must give a z, and argue each case, for every n.",
            self.n()
        ))
    }
}

fn equation(z: &Word, division: Division, times: usize) -> Text {
    say!("{} = {}", pumped_name(times), division.show_pumped(z, times))
}

fn computers_exponent(game: &Game, z: &Word, division: Division) -> Result<LastMove, Limit> {
    Ok(match game.survival(z, division)? {
        Survival::RefutedBy(times) => {
            let sentence = say!(
                "The computer takes i = {}: {} is not in the language. {} against this division.",
                times,
                equation(z, division, times),
                say!("The computer wins").toned(Tone::No)
            );
            LastMove { exponent: Some(times), sentence }
        }
        Survival::UpTo(bound) => {
            let claim = say!("{} every i", say!("You survive").toned(Tone::Yes));
            let conclusion = Conclusion::checked(claim, Bound::Exponent(bound))
                .remarking("That does not make the language context-free: it is one word, for one n.");
            LastMove { exponent: Some(2), sentence: conclusion.sentence() }
        }
    })
}

fn users_exponent(game: &Game, z: &Word, division: Division, times: usize) -> Result<LastMove, Limit> {
    if let Err(limit) = WORD_SYMBOLS.check_size(division.pumped_length(z.len(), times) as u64) {
        return Ok(LastMove { exponent: None, sentence: say!("{} Try a smaller i.", limit.to_string()) });
    }
    let pumped = equation(z, division, times);
    let sentence = if game.survives(z, division, times)? {
        let advice = match game.survival(z, division)? {
            Survival::RefutedBy(other) if other > times.max(OBVIOUS_EXPONENT) => say!("Try a larger i."),
            Survival::RefutedBy(_) => say!("Try another i."),
            Survival::UpTo(bound) => {
                let claim = say!("{} every i", say!("The computer survives").toned(Tone::No));
                Conclusion::checked(claim, Bound::Exponent(bound)).remarking("Try another z.").sentence()
            }
        };
        say!("{} is in the language. {}", pumped, advice)
    } else {
        let win = say!("You win").toned(Tone::Yes);
        say!("{} is not in the language. {} this round. A proof must win for every n.", pumped, win)
    };
    Ok(LastMove { exponent: Some(times), sentence })
}

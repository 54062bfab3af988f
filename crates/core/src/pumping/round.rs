//! The rules of the pumping game. The defender of “context-free” picks `n` and the division, the challenger `z` and `i`.

use super::game::LONGEST_Z;
use super::{Case, Division, Game};
use crate::language::{Language, SetNotation};
use crate::limit::Limit;
use crate::say;
use crate::standing::{Bound, Conclusion};
use crate::text::{Phase, Text, Tone, counted};
use crate::word::Word;

/// The role that the user plays. The computer plays the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Chooses `z` and `i`, to show that the language is not context-free.
    Challenger,
    /// Chooses `n` and the division.
    Defender,
}

/// The steps of a [`Round`], in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum RoundStep {
    /// Who plays what.
    Begin,
    /// The defender chooses `n`.
    Constant,
    /// The challenger chooses `z`.
    Word,
    /// The defender divides it.
    Division,
    /// The challenger chooses `i`.
    Exponent,
    /// The case at this place in [`Round::cases`].
    Case(usize),
    /// What all cases together show.
    Conclusion,
}

impl RoundStep {
    /// The steps of the game itself, before its cases. Step 0 comes first.
    pub const MOVES: [RoundStep; 5] =
        [RoundStep::Begin, RoundStep::Constant, RoundStep::Word, RoundStep::Division, RoundStep::Exponent];

    /// The named stretches of `steps`, which begin with step 0.
    pub fn phases(steps: &[RoundStep]) -> Vec<Phase> {
        let name = |step: &RoundStep| match step {
            RoundStep::Begin | RoundStep::Constant => "n",
            RoundStep::Word => "z",
            RoundStep::Division => "Division",
            RoundStep::Exponent => "i",
            RoundStep::Case(_) | RoundStep::Conclusion => "All cases",
        };
        Phase::runs(steps.iter().skip(1).map(name))
    }
}

/// A legal `z`, and what the computer has found out about its divisions.
#[derive(Clone, Debug)]
struct Challenge {
    z: Word,
    best_division: Division,
    cases: Vec<Case>,
}

/// One game, as far as it does not depend on the user's division or `i`.
#[derive(Clone, Debug)]
pub struct Round {
    role: Role,
    n: usize,
    /// Or why there is none yet.
    challenge: Result<Challenge, Text>,
}

impl Round {
    /// A larger `n` counts as this one.
    pub const LARGEST_N: usize = 10;

    /// `pattern` is the challenger's word, plain or with exponents in `n`. Against a defender the computer chooses.
    pub fn new(language: &Language, role: Role, n: usize, pattern: &str) -> Result<Round, Limit> {
        let n = n.clamp(1, Round::LARGEST_N);
        let game = Game::new(language);
        let z = match role {
            Role::Challenger if pattern.trim().is_empty() => Err(ask_for_z(&game, n)),
            Role::Challenger => read_z(language, pattern.trim(), n)?,
            Role::Defender => choose_z(&game, n)?,
        };
        let challenge = match z {
            Ok(z) => {
                // A word of at least one symbol always has a division.
                let best_division = game.choose_division(&z, n)?.unwrap_or(Division([0, 1, 1, 1]));
                Ok(Challenge { cases: game.cases(&z, n)?, best_division, z })
            }
            Err(objection) => Err(objection),
        };
        Ok(Round { role, n, challenge })
    }

    /// What the user plays.
    pub fn role(&self) -> Role {
        self.role
    }

    /// The constant.
    pub fn n(&self) -> usize {
        self.n
    }

    /// A word of the language with at least `n` symbols, or why there is none yet.
    pub fn z(&self) -> Result<&Word, &Text> {
        self.challenge.as_ref().map(|challenge| &challenge.z)
    }

    /// Every legal division of `z`, grouped as a written proof would group them.
    pub fn cases(&self) -> &[Case] {
        self.challenge.as_ref().map_or(&[], |challenge| &challenge.cases)
    }

    /// The division in play: the computer's, or that of a defender who has put the four `cuts`. It need not be legal.
    pub fn division(&self, cuts: Option<[usize; 4]>) -> Option<Division> {
        let challenge = self.challenge.as_ref().ok()?;
        if self.role == Role::Challenger {
            return Some(challenge.best_division);
        }
        let mut cuts = cuts.unwrap_or([0, 1, 2, 3].map(|cut: usize| cut.min(self.n)));
        tiny_sort::stable::sort(&mut cuts);
        Some(Division(cuts.map(|cut| cut.min(challenge.z.len()))))
    }

    /// The steps up to the first move that is missing or not legal.
    pub fn steps(&self, division: Option<Division>) -> Vec<RoundStep> {
        let mut steps = RoundStep::MOVES.to_vec();
        match division {
            None => steps.retain(|&step| step <= RoundStep::Word),
            Some(division) if division.objection(self.n).is_some() => steps.retain(|&step| step <= RoundStep::Division),
            Some(_) => {
                steps.extend((0..self.cases().len()).map(RoundStep::Case));
                steps.push(RoundStep::Conclusion);
            }
        }
        steps
    }
}

fn choose_z(game: &Game, n: usize) -> Result<Result<Word, Text>, Limit> {
    Ok(match game.choose_word(n)? {
        Some((z, _)) => Ok(z),
        None => game.first_long_word(n)?.map_err(|unseen| lack_of_words(n, unseen)),
    })
}

fn ask_for_z(game: &Game, n: usize) -> Text {
    match game.first_long_word(n) {
        Ok(Err(unseen)) if unseen > LONGEST_Z => lack_of_words(n, unseen),
        _ => say!(
            "Your move: choose a word {} of the language with at least {} symbols. A pattern in n will do.",
            Text::variable("z"),
            n
        ),
    }
}

/// `unseen` is the first length that was not looked at.
fn lack_of_words(n: usize, unseen: usize) -> Text {
    let wanted = say!("word of {} or more symbols", n);
    let conclusion = if unseen > n {
        Conclusion::checked(say!("There is no {}", wanted), Bound::Length(unseen - 1))
    } else {
        Conclusion::unknown(say!("there is a {}", wanted))
    };
    conclusion
        .remarking("The game goes no further. If there is none at all, the lemma holds for lack of long words.")
        .sentence()
}

fn read_z(language: &Language, pattern: &str, n: usize) -> Result<Result<Word, Text>, Limit> {
    let mut z = Word::read(pattern, language.alphabet())?;
    let may_have_exponents = pattern.contains('^') || !pattern.is_ascii();
    if z.first_foreign().is_some() && may_have_exponents {
        match SetNotation::instance(pattern, n) {
            Ok(instance) => z = Word::read(&instance, language.alphabet())?,
            Err(message) => return Ok(Err(message.into())),
        }
    }
    let shown = z.show().toned(Tone::No);
    Ok(if z.len() < n {
        let symbols = counted(z.len(), "symbol", "symbols");
        Err(say!("{} has only {}. The lemma says nothing about words shorter than n = {}.", shown, symbols, n))
    } else if z.len() > LONGEST_Z {
        Err(say!("This word has {} symbols, and the game takes up to {}. Try a smaller n.", z.len(), LONGEST_Z))
    } else if z.first_foreign().is_some() || !language.recogniser()(&z)? {
        Err(say!("{} is not in the language, and the lemma speaks only of words that are.", shown))
    } else {
        Ok(z)
    })
}

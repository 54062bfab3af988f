//! The rules of the pumping game: its steps, and which moves are legal.

use super::constant::SureConstant;
use super::strategy::{LARGEST_N, LONGEST_Z};
use super::words::{LISTED_LENGTHS, LongWord};
use super::{Case, Game};
use crate::language::{Language, SetNotation};
use crate::limit::Limit;
use crate::pumping::{Division, Letters};
use crate::standing::{Bound, Conclusion};
use crate::text::{Phase, Text, Tone, counted};
use crate::word::Word;
use crate::{say, say_in};

/// The cases of a word with more divisions are not listed.
const MOST_LISTED_DIVISIONS: usize = 12_000;

/// The role that the user plays. The computer plays the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum Role {
    /// Chooses `z` and `i`, to show that the language is not context-free.
    Challenger,
    /// Chooses `n` and the division.
    Defender,
}

/// The steps of a [`Round`], in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
#[doc(hidden)]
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
    pub const MOVES: [RoundStep; 5] = [
        RoundStep::Begin,
        RoundStep::Constant,
        RoundStep::Word,
        RoundStep::Division,
        RoundStep::Exponent,
    ];

    /// As [`RoundStep::phases_in`], in the default letters.
    #[deprecated = "use `RoundStep::phases_in`, with `Letters::default()`"]
    pub fn phases(steps: &[RoundStep]) -> Vec<Phase> {
        RoundStep::phases_in(steps, Letters::default())
    }

    /// The named stretches of `steps`, which begin with step 0.
    pub fn phases_in(steps: &[RoundStep], letters: Letters) -> Vec<Phase> {
        let name = |step: &RoundStep| match step {
            RoundStep::Begin | RoundStep::Constant => letters.constant(),
            RoundStep::Word => letters.word(),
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

impl Challenge {
    fn new(game: &Game, z: Word, n: usize) -> Result<Challenge, Limit> {
        // A word of at least one symbol always has a division, so the fallback is never taken.
        let best_division = game.choose_division(&z, n)?.unwrap_or(Division([0, 1, 1, 1]));
        let has_few_divisions = Division::all(z.len(), n).nth(MOST_LISTED_DIVISIONS).is_none();
        let is_short = z.len() <= LISTED_LENGTHS;
        let cases = if has_few_divisions && is_short { game.cases(&z, n)? } else { Vec::new() };
        Ok(Challenge { z, best_division, cases })
    }
}

/// One game, as far as it does not depend on the user's division or `i`.
#[derive(Clone, Debug)]
#[doc(hidden)]
pub struct Round {
    role: Role,
    n: usize,
    pub(super) letters: Letters,
    /// A constant that the language is known to have, if `n` is smaller.
    pub(super) larger_constant: Option<u64>,
    /// The error is the sentence that says why there is no legal `z` yet.
    challenge: Result<Challenge, Text>,
}

impl Round {
    /// A larger `n` counts as this one.
    pub const LARGEST_N: usize = LARGEST_N;

    /// As [`Round::in_letters`], in the default letters.
    #[deprecated = "use `Round::in_letters`, with `Letters::default()`"]
    pub fn new(language: &Language, role: Role, n: usize, pattern: &str) -> Result<Round, Limit> {
        Round::in_letters(language, role, n, pattern, Letters::default())
    }

    /// Plays a round up to the choice of `z`. If the user is the challenger, `pattern` is their
    /// word, plain or with exponents in `n`. If the user is the defender, the computer chooses. The
    /// round's sentences use these `letters`.
    pub fn in_letters(
        language: &Language,
        role: Role,
        n: usize,
        pattern: &str,
        letters: Letters,
    ) -> Result<Round, Limit> {
        let n = n.clamp(1, Round::LARGEST_N);
        let game = Game::new(language);
        let sure = SureConstant::of(language);
        let past_longest_word = sure.and_then(|sure| sure.past_longest_word);
        let pattern = pattern.trim();
        // The error is a sentence that says why there is no legal z.
        let z = if past_longest_word.is_some_and(|length| length <= n as u64) {
            Err(finite_language_sentence(role, n, letters))
        } else if role == Role::Defender {
            choose_z(&game, n)?
        } else if pattern.is_empty() {
            Err(ask_for_z(&game, n, letters))
        } else {
            read_z(language, pattern, n, letters)?
        };
        let challenge = match z {
            Ok(z) => Ok(Challenge::new(&game, z, n)?),
            Err(objection) => Err(objection),
        };
        let larger_constant = sure.map(|sure| sure.n).filter(|&sure_n| sure_n > n as u64);
        Ok(Round { role, n, letters, larger_constant, challenge })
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

    /// Every legal division of `z`, grouped as a written proof would group them. Empty if there are
    /// too many.
    pub fn cases(&self) -> &[Case] {
        match &self.challenge {
            Ok(challenge) => &challenge.cases,
            Err(_) => &[],
        }
    }

    /// The division in play: the computer's, or if the user is the defender, the one at their four
    /// `cuts`. It need not be legal. `None` while there is no `z`.
    pub fn division(&self, cuts: Option<[usize; 4]>) -> Option<Division> {
        let challenge = self.challenge.as_ref().ok()?;
        if self.role == Role::Challenger {
            return Some(challenge.best_division);
        }
        // At first `v`, `w` and `x` get one symbol each, as far as `n` allows.
        let first_cuts = [0, 1, 2, 3].map(|cut: usize| cut.min(self.n));
        let mut cuts = cuts.unwrap_or(first_cuts);
        cuts.sort();
        Some(Division(cuts.map(|cut| cut.min(challenge.z.len()))))
    }

    /// The steps up to the first move that is missing or not legal.
    pub fn steps(&self, division: Option<Division>) -> Vec<RoundStep> {
        let mut steps = RoundStep::MOVES.to_vec();
        match division {
            None => steps.retain(|&step| step <= RoundStep::Word),
            Some(division) if division.objection_in(self.n, self.letters).is_some() => {
                steps.retain(|&step| step <= RoundStep::Division)
            }
            Some(_) if self.cases().is_empty() => {}
            Some(_) => {
                steps.extend((0..self.cases().len()).map(RoundStep::Case));
                steps.push(RoundStep::Conclusion);
            }
        }
        steps
    }
}

/// The computer's `z`, or the sentence that says that it has found none.
fn choose_z(game: &Game, n: usize) -> Result<Result<Word, Text>, Limit> {
    if let Some((z, _wins)) = game.choose_word(n)? {
        return Ok(Ok(z));
    }
    Ok(match game.first_long_word(n)? {
        LongWord::Found(z) => Ok(z),
        LongWord::NotFound { unseen_length } => Err(no_word_found_sentence(n, unseen_length)),
    })
}

/// The sentence for a finite language that has no word of `n` or more symbols.
fn finite_language_sentence(role: Role, n: usize, letters: Letters) -> Text {
    let outcome = if role == Role::Defender {
        say!("you win").toned(Tone::Yes)
    } else {
        say!("the computer wins").toned(Tone::No)
    };
    let claim = say_in!(
        letters,
        "The language is finite, and has no word of {} or more symbols. So there is no $z$ to \
         play, and {}",
        n,
        outcome
    );
    Conclusion::proved(claim).remarking("The lemma holds for lack of long words.").sentence()
}

/// Asks the challenger for a word, unless the language seems to have none that is long enough.
fn ask_for_z(game: &Game, n: usize, letters: Letters) -> Text {
    if game.can_list_words_up_to(n)
        && let Ok(LongWord::NotFound { unseen_length }) = game.first_long_word(n)
        // A listing that ended before this length says too little.
        && unseen_length > LISTED_LENGTHS
        && !game.is_known_infinite()
    {
        return no_word_found_sentence(n, unseen_length);
    }
    say_in!(
        letters,
        "Your move: choose a word $z$ of the language with at least {} symbols. A pattern in $n$ \
         will do.",
        n
    )
}

/// Says that no word of `n` or more symbols was found. `unseen_length` is the first length that was
/// not looked at.
fn no_word_found_sentence(n: usize, unseen_length: usize) -> Text {
    let wanted = say!("word of {} or more symbols", n);
    let conclusion = if unseen_length > n {
        Conclusion::checked(say!("There is no {}", wanted), Bound::Length(unseen_length - 1))
    } else {
        Conclusion::unknown(say!("there is a {}", wanted))
    };
    conclusion
        .remarking(
            "The game goes no further. If there is none at all, the lemma holds for lack of long \
             words.",
        )
        .sentence()
}

/// The challenger's `z`, or the sentence that says why it is not legal.
fn read_z(
    language: &Language,
    pattern: &str,
    n: usize,
    letters: Letters,
) -> Result<Result<Word, Text>, Limit> {
    let mut z = Word::read(pattern, language.alphabet())?;
    // What is no plain word may be a pattern like `a^n` or `aⁿ`.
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
        Err(say_in!(
            letters,
            "{} has only {}. The lemma says nothing about words shorter than $n$ = {}.",
            shown,
            symbols,
            n
        ))
    } else if z.len() > LONGEST_Z {
        Err(say_in!(
            letters,
            "This word has {} symbols, and the game takes up to {}. Try a smaller $n$.",
            z.len(),
            LONGEST_Z
        ))
    } else if z.first_foreign().is_some() || !language.recogniser()(&z)? {
        Err(say!("{} is not in the language, and the lemma speaks only of words that are.", shown))
    } else {
        Ok(z)
    })
}

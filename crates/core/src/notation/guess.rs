//! What is assumed when an answer is read for its problem, and the sentences that say so.

use super::directives::might_spell_empty;
use crate::names::{NameParts, Names};
use crate::say;
use crate::text::Text;
use crate::word::Word;

/// An answer to an exercise has no more readings, since each may cost a search for a wrong word.
pub(super) const MOST_READINGS: usize = 6;

/// One assumption by which a reading departs from what the text means without its problem.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Guess {
    /// This sign is ε.
    Empty(String),
    /// This variable without rules is ε.
    EmptyVariable(String),
    /// This sign, which is popped or pushed, is ε.
    EmptyOnStack(String),
    /// This is a terminal, and no punctuation or string of other symbols.
    Terminal(String),
    Bar(&'static str),
    Separator(&'static str),
    /// In bodies, this head is several symbols.
    Apart(String),
    /// This head is several symbols in the rules of its first letter, unless it is a whole body.
    ApartInOwnRules(String),
    /// This head is one symbol.
    OneVariable(String),
    StartByName(String),
    StartByReach(String),
    StartByPlace(String),
    StartByOrder(String),
    StartAsGiven(String),
    NewStart(String),
    StartState(String),
    Bottom(String),
    AcceptingState(String),
    EmptyStack,
    TopOnTheRight,
    /// The letters of this terminal are written apart, and could not be joined.
    Letters(String),
}

impl Guess {
    pub(super) fn sentence(&self) -> Text {
        let start = |name: &str, reason: &str| {
            say!("{} was taken as the start variable, because {}.", Text::variable(name), reason)
        };
        match self {
            Guess::Empty(sign) => say!(
                "“{}” was taken as ε, because it is not a symbol of the language.",
                sign.as_str()
            ),
            Guess::EmptyVariable(name) => {
                say!("“{}” was taken as ε, because it has no rule.", name.as_str())
            }
            Guess::EmptyOnStack(sign) => say!(
                "“{}” was taken as ε, because the PDA has no other way to pop or push nothing.",
                sign.as_str()
            ),
            Guess::Terminal(name) => say!(
                "“{}” was taken as a terminal, because it is a symbol of the language.",
                name.as_str()
            ),
            Guess::Bar(sign) => say!(
                "“{}” was taken as the bar between alternatives, because it is not a symbol of the \
                 language.",
                *sign
            ),
            Guess::Separator(sign) => say!(
                "“{}” was taken as punctuation, because it is not a symbol of the language.",
                *sign
            ),
            Guess::Apart(name) => say!(
                "On right-hand sides, “{}” was taken as several symbols, because each of its \
                 characters is a symbol too.",
                name.as_str()
            ),
            Guess::ApartInOwnRules(name) => say!(
                "“{}” can be one variable or two symbols. In the rules for {}, it was taken as two \
                 symbols wherever it does not stand alone.",
                name.as_str(),
                Text::variable(NameParts::of(name).base)
            ),
            Guess::OneVariable(name) => say!(
                "“{}” was taken as the name of one variable, because it has a rule.",
                name.as_str()
            ),
            Guess::StartByName(name) => start(name, "that is a usual name for the start"),
            Guess::StartByReach(name) => {
                start(name, "every other variable with a rule can be reached from it")
            }
            Guess::StartByPlace(name) => {
                start(name, "its rules come last, and that is a usual name for the start")
            }
            Guess::StartByOrder(name) => start(name, "its rules come first"),
            Guess::StartAsGiven(name) => start(name, "it is the start in the problem's grammar"),
            Guess::NewStart(name) => start(name, "it is new and is on no right-hand side"),
            Guess::StartState(name) => say!(
                "No start state is given. {} was taken, because that is a usual name for the \
                 start.",
                Text::variable(name)
            ),
            Guess::Bottom(name) => say!(
                "No initial stack is given. It was taken to be {}, because a move pops this symbol \
                 and no move adds it to the stack.",
                Text::variable(name)
            ),
            Guess::AcceptingState(name) => say!(
                "The answer does not say when the PDA accepts. {} was taken as its accepting \
                 state.",
                Text::variable(name)
            ),
            Guess::EmptyStack => say!(
                "The answer does not say when the PDA accepts. It was taken to accept by empty \
                 stack."
            ),
            Guess::Letters(name) => say!(
                "In this problem, “{}” is one symbol, but its letters were taken as separate \
                 symbols in the answer. Write it in one piece.",
                name.as_str()
            ),
            Guess::TopOnTheRight => say!(
                "The top of the stack was taken to be on the right, because otherwise a move would \
                 push under the bottom symbol."
            ),
        }
    }
}

/// A grammar or PDA that a text may mean, with what that assumes.
#[derive(Clone, Debug)]
pub(crate) struct Guessed<T> {
    pub value: T,
    pub(super) guesses: Vec<Guess>,
}

impl<T> Guessed<T> {
    pub(super) fn plain(value: T) -> Guessed<T> {
        Guessed { value, guesses: Vec::new() }
    }

    /// The reading `value`, which assumes all that this one does, and `more`.
    pub(super) fn then(&self, value: T, more: impl IntoIterator<Item = Guess>) -> Guessed<T> {
        let mut guesses = self.guesses.clone();
        guesses.extend(more);
        Guessed { value, guesses }
    }

    /// A sentence for each assumption. `None` if there is none.
    pub fn guess(&self) -> Option<Text> {
        if self.guesses.is_empty() {
            return None;
        }
        Some(Text::join(self.guesses.iter().map(Guess::sentence), " "))
    }
}

/// Whether someone who cannot type ε may write this for it. Many more signs pass here than without
/// a problem, whose alphabet shows that they are no terminals.
pub(super) fn may_stand_for_empty(text: &str) -> bool {
    const SIGNS: [&str; 13] =
        ["E", "-", "--", ".", "/\\", "{}", "()", "Ε", "э", "Φ", "⌀", "□", "◻"];
    const WORDS: [&str; 12] = [
        "nothing",
        "blank",
        "emptystring",
        "emptyword",
        "epsilion",
        "epsylon",
        "epslon",
        "lamda",
        "lamba",
        "leer",
        "vide",
        "vacío",
    ];
    might_spell_empty(text)
        || SIGNS.contains(&text)
        || WORDS.iter().any(|word| text.eq_ignore_ascii_case(word))
}

/// The same string of terminals, cut as the alphabet cuts it: `id` may become `i` and `d`, or the
/// reverse. A terminal that the alphabet cannot spell stays.
pub(super) fn respelled(terminals: &[&str], alphabet: &Names) -> Vec<String> {
    let has_foreign = terminals.iter().any(|name| !alphabet.contains(name));
    if has_foreign && let Some(word) = spelled_over(&terminals.concat(), alphabet) {
        return word.names().to_vec();
    }
    let mut names = Vec::new();
    for &name in terminals {
        let spelled = if alphabet.contains(name) { None } else { spelled_over(name, alphabet) };
        match spelled {
            Some(word) => names.extend_from_slice(word.names()),
            None => names.push(name.to_owned()),
        }
    }
    names
}

/// `text` as a string of the alphabet's symbols, if it is one. Nothing may be lost on the way, as a
/// blank or a quotation mark would be in a typed word.
fn spelled_over(text: &str, alphabet: &Names) -> Option<Word> {
    let word = Word::read(text, alphabet).ok()?;
    let is_whole = word.first_foreign().is_none() && word.names().concat() == text;
    is_whole.then_some(word)
}

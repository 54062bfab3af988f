//! Header lines like `start: q0` and `F = {q1}`, under the many names that books give them.

use crate::notation::lex::Lexed;
use crate::notation::token::{Token, front, trim};

/// The `:` or `=` of a header is among the first so many tokens of its line.
const LONGEST_KEY: usize = 30;

/// What a header is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Key {
    Start,
    /// The mode of acceptance, or the accepting states.
    Accept,
    /// The accepting states. It is read like `Accept`, and printed beside `accept: empty stack`.
    Final,
    /// The initial stack.
    Stack,
    States,
    /// The positions of the states in the diagram.
    Layout,
    /// A list of input or stack symbols.
    Alphabet,
    /// A line that only announces the moves.
    Moves,
}

impl Key {
    pub fn is_about_acceptance(self) -> bool {
        matches!(self, Key::Accept | Key::Final)
    }
}

/// The key of a header line, and its value.
pub(super) fn header<'a>(line: &'a [Token], lexed: &Lexed) -> Option<(Key, &'a [Token])> {
    let sign = front(line, LONGEST_KEY).iter().position(|token| token.is_one_of(":="))?;
    let written_key = lexed.spell(&line[..sign]).to_lowercase();
    // Before a colon, `q0` could be a state in a table.
    let is_equation = line[sign].is('=');
    let key = match &*written_key.replace([' ', '-', '_', '{', '}'], "") {
        "q0" | "s" if is_equation => Key::Start,
        "z0" | "z" | "⊥" if is_equation => Key::Stack,
        "stacksymbol" | "startsymbol" | "stackstart" | "startstacksymbol" | "stackstartsymbol" => {
            Key::Stack
        }
        "start" | "startstate" | "initial" | "initialstate" => Key::Start,
        "accept" | "acceptance" | "acceptby" | "accepts" => Key::Accept,
        "accepting" | "acceptstates" | "acceptingstates" | "acceptstate" | "acceptingstate" => {
            Key::Final
        }
        "final" | "finalstate" | "finalstates" | "f" => Key::Final,
        "stack" | "initialstack" | "startstack" | "bottom" | "stackbottom"
        | "initialstacksymbol" => Key::Stack,
        "states" | "q" => Key::States,
        "layout" => Key::Layout,
        "σ" | "γ" | "sigma" | "gamma" | "inputsymbols" | "stacksymbols" | "alphabet"
        | "inputalphabet" | "stackalphabet" => Key::Alphabet,
        "transitions" | "moves" | "δ" | "delta" => Key::Moves,
        _ => return None,
    };
    Some((key, trim(&line[sign + 1..])))
}

//! The Dyck check: is a string of brackets well nested?

use super::Bracket;

/// What one bracket does to the nesting.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Nest {
    /// It opens.
    Opens,
    /// It closes the bracket at this position.
    Closes(usize),
    /// It is a closing bracket, and its partner is not the last one that is open.
    Mismatch,
}

/// How far the check that brackets are well nested has come, after some of them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Nesting {
    /// The positions of the brackets that are still open, the outermost first.
    pub open: Vec<usize>,
    /// What the last bracket did; `None` before the first.
    pub last: Option<Nest>,
}

impl Nesting {
    /// Reads `string` with a stack, up to its end or its first mismatch.
    pub fn of(string: &[Bracket]) -> Nesting {
        let mut nesting = Nesting { open: Vec::new(), last: None };
        for (position, bracket) in string.iter().enumerate() {
            if bracket.opens {
                nesting.open.push(position);
                nesting.last = Some(Nest::Opens);
            } else if let Some(&innermost) = nesting.open.last()
                && string[innermost] == bracket.partner()
            {
                nesting.open.pop();
                nesting.last = Some(Nest::Closes(innermost));
            } else {
                nesting.last = Some(Nest::Mismatch);
                break;
            }
        }
        nesting
    }

    /// Whether the string is a word of the Dyck language.
    pub fn is_balanced(&self) -> bool {
        self.open.is_empty() && self.last != Some(Nest::Mismatch)
    }
}

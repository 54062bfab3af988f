//! One cell of a formula while it is written: what stands between two `&` of an array, or the whole
//! of a simple formula. It decides on the gaps between the signs.

use super::signs;
use crate::text::Text;

/// What kind of thing was set last. The gap before the next one depends on it.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Last {
    #[default]
    Nothing,
    Operand,
    /// An operand that ends in a script or a command. A blank after it is typed only to part it
    /// from the next letter, and is not shown.
    ClosedOperand,
    /// An opening bracket or a gap. No gap follows it.
    Opening,
    Comma,
    /// A relation, operator or function. A gap is due after it and its scripts.
    Spaced,
}

#[derive(Default)]
pub struct CellWriter {
    text: Text,
    /// The round and square brackets that are open. A line does not break within them.
    open_brackets: usize,
    pub last: Last,
    /// Whether a blank was typed since the last thing was set.
    pub follows_blank: bool,
}

impl CellWriter {
    /// Hands over the finished cell, and begins the next.
    pub fn take(&mut self) -> Text {
        self.last = Last::Nothing;
        self.open_brackets = 0;
        std::mem::take(&mut self.text)
    }

    /// Whether what comes next is typed directly after something.
    pub fn is_touching(&self) -> bool {
        !self.follows_blank && self.last != Last::Nothing
    }

    /// Adds a letter or sign, with the gaps that its kind asks for.
    pub fn push_sign(&mut self, sign: &str) {
        let follows_operand = matches!(self.last, Last::Operand | Last::ClosedOperand);
        let is_ascii_letter = sign.len() == 1 && sign.starts_with(char::is_alphabetic);
        if signs::is_relation(sign) || (signs::is_operator(sign) && follows_operand) {
            self.push_spaced(sign);
        } else if is_ascii_letter {
            self.push(Text::variable(sign), Last::Operand);
        } else {
            if matches!(sign, ")" | "]" | "}" | "⟩" | ",") {
                self.follows_blank = false;
            }
            let kind = match sign {
                "(" | "[" | "{" | "⟨" => Last::Opening,
                "," => Last::Comma,
                _ if signs::is_function(sign) => Last::Spaced,
                _ => Last::Operand,
            };
            self.push(Text::math(sign), kind);
        }
    }

    /// Adds a sign that has a gap on either side.
    pub fn push_spaced(&mut self, sign: &str) {
        if !matches!(self.last, Last::Nothing | Last::Opening) {
            self.text.push(Text::math(" "));
        }
        self.text.push(Text::math(sign));
        self.end_with(Last::Spaced);
    }

    /// Adds something of this kind, after a gap if one is due or was typed on purpose.
    pub fn push(&mut self, text: Text, kind: Last) {
        let plain = text.to_string();
        let has_gap = match self.last {
            Last::Spaced => true,
            Last::Operand | Last::Comma => self.follows_blank,
            // As in `{a^n | n > 0}`.
            Last::ClosedOperand => self.follows_blank && matches!(plain.as_str(), "|" | ":"),
            Last::Nothing | Last::Opening => false,
        };
        if has_gap {
            // A line may break at a blank of prose, but not at one of mathematics.
            let gap = if self.open_brackets == 0 { Text::from(" ") } else { Text::math(" ") };
            self.text.push(gap);
        }
        match plain.as_str() {
            "(" | "[" => self.open_brackets += 1,
            ")" | "]" => self.open_brackets = self.open_brackets.saturating_sub(1),
            _ => {}
        }
        self.text.push(text);
        self.end_with(kind);
    }

    /// Adds a script or prime to what was set last.
    pub fn attach(&mut self, script: Text) {
        self.text.push(script);
        let kind = if self.last == Last::Spaced { Last::Spaced } else { Last::ClosedOperand };
        self.end_with(kind);
    }

    /// Adds a gap that the source asks for.
    pub fn push_gap(&mut self, gap: &str) {
        self.text.push(gap);
        self.end_with(Last::Opening);
    }

    fn end_with(&mut self, kind: Last) {
        self.last = kind;
        self.follows_blank = false;
    }
}

//! The sentences that explain steps. A [`Text`] prints as plain text, and its pieces say how to
//! typeset it.
//!
//! ```
//! use cflab_core::say;
//! use cflab_core::text::{Face, Text, Tone};
//!
//! let start = Text::variable("S").toned(Tone::Accent);
//! let sentence = say!("{} derives {}.", start, Text::epsilon());
//! assert_eq!(sentence.to_string(), "S derives ε.");
//! let first = &sentence.pieces()[0];
//! assert_eq!((first.face, first.tone), (Face::Variable, Tone::Accent));
//! ```

use crate::limit::grouped;
use serde::{Deserialize, Serialize};
use std::fmt;

/// The typeface and position in which a piece of text is set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Face {
    /// Ordinary words.
    Prose,
    /// Arrows, brackets and ε: upright, and no place for a line break.
    Math,
    /// A variable, state or stack symbol: italic, with real subscripts.
    Variable,
    /// A terminal: monospace.
    Terminal,
    /// Raised after what it follows. As plain text it is `^{…}`.
    Exponent,
    /// Lowered after what it follows. As plain text it is `_{…}`.
    Index,
}

/// What a piece is marked as, so that it can be coloured.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Tone {
    /// Nothing in particular. [`Text::toned`] changes only such pieces.
    #[default]
    Plain,
    /// What this step works on.
    Accent,
    /// The left part of a split, or the first operand.
    Left,
    /// The right part of a split, or the second operand.
    Right,
    /// Added or accepted.
    Yes,
    /// Rejected or at fault.
    No,
    /// Removed.
    Struck,
    /// Of little interest now.
    Soft,
}

/// A run of text with one face and one tone.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Piece {
    /// Its typeface.
    pub face: Face,
    /// Its colour, by meaning.
    pub tone: Tone,
    /// For a symbol, its whole name, like `S_0`.
    pub text: String,
}

/// A sentence or formula. `Display` gives it as plain text.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Text(Vec<Piece>);

/// Builds a [`Text`] from a template in which each `{}` takes anything that converts to one.
#[macro_export]
macro_rules! say {
    ($template:expr $(, $part:expr)* $(,)?) => {
        $crate::text::Text::fill($template, vec![$($crate::text::Text::from($part)),*])
    };
}

/// Lists in a sentence stop here, so that a huge grammar still gets a sentence of readable length.
const LONGEST_LIST: usize = 12;
/// A set shows no more members than this.
const LARGEST_SET: usize = 48;
/// A string of more symbols than this is shown by its first and its last few.
const LONGEST_STRING: usize = 48;
const KEPT_AT_FRONT: usize = LONGEST_STRING / 2;
const KEPT_AT_END: usize = LONGEST_STRING / 3;

impl Text {
    /// A text of one piece, or of none if `text` is empty.
    fn piece(face: Face, text: &str) -> Text {
        if text.is_empty() {
            return Text::default();
        }
        Text(vec![Piece { face, tone: Tone::Plain, text: text.to_owned() }])
    }

    /// Signs that are set upright, like `→`.
    pub fn math(text: &str) -> Text {
        Text::piece(Face::Math, text)
    }

    /// The name of a variable, state or stack symbol.
    pub fn variable(name: &str) -> Text {
        Text::piece(Face::Variable, name)
    }

    /// The name of a terminal. A blank is shown as `␣`.
    pub fn terminal(name: &str) -> Text {
        Text::piece(Face::Terminal, if name == " " { "␣" } else { name })
    }

    /// The empty word.
    pub fn epsilon() -> Text {
        Text::math("ε")
    }

    pub(crate) fn exponent(text: &str) -> Text {
        Text::piece(Face::Exponent, text)
    }

    pub(crate) fn index(text: &str) -> Text {
        Text::piece(Face::Index, text)
    }

    /// Gives this face to its variables and mathematical signs. Prose, terminals, exponents and
    /// indices keep theirs.
    pub(crate) fn in_face(mut self, face: Face) -> Text {
        for piece in &mut self.0 {
            if matches!(piece.face, Face::Variable | Face::Math) {
                piece.face = face;
            }
        }
        self
    }

    /// With a combining character, such as an overline or a hat, after each piece.
    pub(crate) fn marked(mut self, mark: char) -> Text {
        for piece in &mut self.0 {
            piece.text.push(mark);
        }
        self
    }

    /// With an exponent after it.
    #[must_use]
    #[doc(hidden)]
    pub fn raised(mut self, exponent: &str) -> Text {
        self.push(Text::exponent(exponent));
        self
    }

    /// What [`say!`] calls.
    #[doc(hidden)]
    pub fn fill(template: &str, parts: Vec<Text>) -> Text {
        Text::interleave(Face::Prose, template, parts)
    }

    /// As [`Text::fill`], with the template set as mathematics.
    #[doc(hidden)]
    pub fn formula(template: &str, parts: Vec<Text>) -> Text {
        Text::interleave(Face::Math, template, parts)
    }

    /// Sets `template` in `face`, with the next of `parts` in place of each `{}`.
    fn interleave(face: Face, template: &str, parts: Vec<Text>) -> Text {
        debug_assert_eq!(template.matches("{}").count(), parts.len(), "{template}");
        let mut parts = parts.into_iter();
        let mut text = Text::default();
        for literal in template.split("{}") {
            text.push(Text::piece(face, literal));
            text.push(parts.next().unwrap_or_default());
        }
        text
    }

    /// What a renderer sets, from left to right. No piece is empty.
    pub fn pieces(&self) -> &[Piece] {
        &self.0
    }

    /// Whether it shows nothing at all; ε is something.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Appends `more`, without a gap.
    pub fn push(&mut self, more: impl Into<Text>) {
        self.0.extend(more.into().0);
    }

    /// Gives this tone (a colour, by meaning) to every piece whose tone is still plain.
    #[must_use]
    pub fn toned(mut self, tone: Tone) -> Text {
        for piece in &mut self.0 {
            if piece.tone == Tone::Plain {
                piece.tone = tone;
            }
        }
        self
    }

    /// All in one colour, for a text that stands without its picture.
    #[must_use]
    #[doc(hidden)]
    pub fn untoned(mut self) -> Text {
        for piece in &mut self.0 {
            piece.tone = Tone::Plain;
        }
        self
    }

    /// All parts with `separator` between them. Unlike [`Text::list`], it leaves none out.
    pub fn join(parts: impl IntoIterator<Item = Text>, separator: impl Into<Text>) -> Text {
        let separator: Text = separator.into();
        let mut text = Text::default();
        for (at, part) in parts.into_iter().enumerate() {
            if at > 0 {
                text.push(&separator);
            }
            text.push(part);
        }
        text
    }

    /// Symbols side by side, or with gaps if `spaced`; ε if there are none. A very long string
    /// loses its middle.
    #[doc(hidden)]
    pub fn string(symbols: impl IntoIterator<Item = Text>, spaced: bool) -> Text {
        let mut symbols: Vec<Text> = symbols.into_iter().collect();
        if symbols.is_empty() {
            return Text::epsilon();
        }
        if symbols.len() > LONGEST_STRING {
            let middle = KEPT_AT_FRONT..symbols.len() - KEPT_AT_END;
            symbols.splice(middle, [Text::math("…")]);
        }
        let gap = if spaced { " " } else { "" };
        Text::join(symbols, Text::math(gap))
    }

    /// `a, b and c`, with `conjunction` before the last; a long list ends with how many more there
    /// are.
    pub fn list(parts: impl IntoIterator<Item = Text>, conjunction: &str) -> Text {
        let mut parts: Vec<Text> = parts.into_iter().collect();
        if parts.len() > LONGEST_LIST {
            // The count takes the last place in the list.
            let shown = LONGEST_LIST - 1;
            let more = parts.len() - shown;
            parts.truncate(shown);
            parts.push(format!("{more} more").into());
        }
        let Some(last) = parts.pop() else { return Text::default() };
        if parts.is_empty() {
            return last;
        }
        say!("{} {} {}", Text::join(parts, ", "), conjunction, last)
    }

    /// `{a, b}`, or ∅.
    pub fn set(members: impl IntoIterator<Item = Text>) -> Text {
        let mut members: Vec<Text> = members.into_iter().collect();
        if members.is_empty() {
            return Text::math("∅");
        }
        if members.len() > LARGEST_SET {
            members.truncate(LARGEST_SET);
            members.push(Text::math("…"));
        }
        Text::formula("{{}}", vec![Text::join(members, ", ")])
    }
}

/// `1 rule`, `2 rules`.
#[doc(hidden)]
pub fn counted(count: usize, one: &str, many: &str) -> String {
    let noun = if count == 1 { one } else { many };
    format!("{} {noun}", grouped(count))
}

impl From<&str> for Text {
    fn from(prose: &str) -> Text {
        Text::piece(Face::Prose, prose)
    }
}

impl From<String> for Text {
    fn from(prose: String) -> Text {
        Text::piece(Face::Prose, &prose)
    }
}

impl From<usize> for Text {
    fn from(number: usize) -> Text {
        grouped(number).into()
    }
}

impl From<&Text> for Text {
    fn from(text: &Text) -> Text {
        text.clone()
    }
}

impl fmt::Display for Text {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for piece in &self.0 {
            match piece.face {
                Face::Exponent => write!(out, "^{{{}}}", piece.text)?,
                Face::Index => write!(out, "_{{{}}}", piece.text)?,
                _ => out.write_str(&piece.text)?,
            }
        }
        Ok(())
    }
}

/// A named run of steps in a trace, as shown on the slider that moves through the steps.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
#[doc(hidden)]
pub struct Phase {
    /// Its label on the slider, like `Unit rules`.
    pub name: String,
    /// The number of steps in it. Step 0 of a trace shows the input and belongs to no phase.
    pub steps: u64,
    #[serde(default)]
    section: Option<String>,
}

impl Phase {
    /// A stretch of this many steps.
    pub fn new(name: impl Into<String>, steps: u64) -> Phase {
        Phase { name: name.into(), steps, section: None }
    }

    /// Puts it under the heading `section`, for a phase too small for a heading of its own, such as
    /// one symbol of a run.
    pub(crate) fn within(self, section: &str) -> Phase {
        Phase { section: Some(section.to_owned()), ..self }
    }

    /// The heading under which its steps stand in a written solution. Neighbouring phases can share
    /// one.
    pub fn section(&self) -> &str {
        self.section.as_deref().unwrap_or(&self.name)
    }

    /// Phases from the name of each step: equal neighbours form one.
    pub fn runs<Name: AsRef<str>>(names: impl IntoIterator<Item = Name>) -> Vec<Phase> {
        let mut phases: Vec<Phase> = Vec::new();
        for name in names {
            match phases.last_mut() {
                Some(last) if last.name == name.as_ref() => last.steps += 1,
                _ => phases.push(Phase::new(name.as_ref(), 1)),
            }
        }
        phases
    }
}

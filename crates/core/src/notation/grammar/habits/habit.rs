//! A habit is a way of writing that a text may follow, like `/` for `|`. The reader either takes
//! it, or offers it to the user as a fix, or drops it.

use crate::notation::diagnostic::{Report, cited};
use crate::notation::directives::Directive;
use crate::notation::span::Span;

/// How much the look of the text speaks for a habit. The rest is settled by reading the text with
/// the habit and without: the reading with fewer faults is the sounder.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Evidence {
    /// It is offered if its reading is the sounder.
    Remote,
    /// It is taken if its reading is the sounder.
    Possible,
    /// It is offered if its reading is as sound.
    Open,
    /// It is taken if its reading is the sounder, and offered if that is as sound.
    Fair,
    /// It is taken if its reading is as sound, and else offered.
    Strong,
}

pub(crate) struct Habit {
    pub evidence: Evidence,
    /// The directive that reads the text with the habit.
    pub directive: Directive,
    /// The directive that keeps the plain reading.
    pub(super) veto: Directive,
    pub(super) span: Span,
    /// What is read one way or the other, as the subject of a sentence.
    pub(super) subject: String,
    /// What the subject is with the habit, like “the empty word”.
    pub(super) meaning: String,
    /// What it is without the habit, like “a terminal”.
    pub(super) plain_meaning: &'static str,
}

impl Habit {
    /// The habit by which `sign`, first seen at `span`, has this meaning and is no terminal.
    /// `directive` is the name of the `%` line that says so.
    pub(super) fn of_sign(
        evidence: Evidence,
        directive: &'static str,
        sign: &str,
        span: Span,
        meaning: &str,
    ) -> Habit {
        Habit {
            evidence,
            directive: Directive::new(directive, [sign]),
            veto: Directive::new("terminals", [sign]),
            span,
            subject: cited(sign),
            meaning: meaning.to_owned(),
            plain_meaning: "a terminal",
        }
    }

    /// Says that the habit was taken, and offers the plain reading.
    pub fn announce(&self, report: &mut Report) {
        let Habit { subject, meaning, plain_meaning, .. } = self;
        report
            .note(self.span, format!("{subject} is read as {meaning}."))
            .directive(format!("It is {plain_meaning}"), &self.veto.line());
    }

    /// Says that the habit was not taken, and offers both readings.
    pub fn offer(&self, report: &mut Report) {
        let Habit { subject, meaning, plain_meaning, .. } = self;
        let message =
            format!("{subject} is read as {plain_meaning}, but may be meant as {meaning}.");
        report
            .doubt(self.span, message)
            .directive(format!("It is {meaning}"), &self.directive.line())
            .directive(format!("It is {plain_meaning}"), &self.veto.line());
    }
}

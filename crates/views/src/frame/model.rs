//! One step of one view, as data: all that the page draws.

use crate::frame::drawing::Point;
use crate::frame::key::{Key, Subject};
use crate::frame::{Card, Line, Menu, Pane, Part, Picture};
use crate::inputs::action::Action;
use cflab_core::text::{Phase, Text};
use cflab_problems::Tally;
use serde::{Deserialize, Serialize};

/// What one step shows. A frame says what each of its parts is for: stating the problem (the
/// givens), picturing it, showing the work so far (the working), or taking input. The page, slides
/// and paper each lay the parts out from that.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    pub step: u64,
    /// The named stretches of the whole trace, which together hold its steps from 1 on.
    pub phases: Vec<Phase>,
    pub sentence: Text,
    pub verdict: Option<Verdict>,
    pub menus: Vec<Menu>,
    /// Buttons at the right end of the toolbar.
    pub tools: Vec<Part>,
    /// The problem in one line, for where the editors are out of sight.
    pub question: Text,
    /// Beside the question: the formula that every step applies.
    pub principle: Text,
    /// The cards that state the problem. They are never shortened, and stay put from step to step.
    pub givens: Vec<Card>,
    /// A line above the picture.
    pub banner: Option<Line>,
    /// The picture: panes side by side, and perhaps a strip under them.
    pub panes: Vec<Pane>,
    pub strip: Option<Picture>,
    /// What travels on the way from the step before to this one.
    pub flights: Vec<Flight>,
    /// The working and the controls, beside the picture. Working may be shortened.
    pub cards: Vec<Card>,
    /// Cards that stand under the input. Where the input is hidden, only those with controls are
    /// shown.
    pub side: Vec<Card>,
    /// At a step that waits for the user's choice, the choice that the Next button makes for them.
    pub onward: Option<Action>,
    /// What the page does unasked once it has this frame, to keep a right answer safe.
    pub record: Option<Action>,
    /// In practice and exercises, how the questions are answered so far.
    pub tally: Tally,
    /// In a problem that counts for points, the last step that may be opened for now: the next
    /// would show the answer to this step's question.
    pub reach: Option<u64>,
    /// Present while a search goes on: the page then asks for this frame again at once. The action
    /// stops the search.
    pub search: Option<Action>,
    /// The paragraphs of the proof that the steps go through. It is not sent to the page, as only
    /// exports use it.
    #[serde(skip)]
    pub proof: Vec<Text>,
}

impl Frame {
    pub fn last_step(&self) -> u64 {
        self.phases.iter().map(|phase| phase.steps).sum()
    }

    pub fn pictures(&self) -> impl Iterator<Item = &Picture> {
        self.panes.iter().map(|pane| &pane.picture).chain(&self.strip)
    }

    /// The panes and then the strip. A pane whose subject is taken by an earlier one gets another,
    /// so that subjects tell the pictures apart.
    pub fn shown(&self) -> Vec<Shown<'_>> {
        let mut shown: Vec<Shown> = Vec::new();
        for (place, pane) in self.panes.iter().enumerate() {
            let is_taken = shown.iter().any(|earlier| earlier.subject == pane.subject);
            let subject = if is_taken { Subject::Another(place) } else { pane.subject };
            let title = if pane.title.is_empty() { None } else { Some(&pane.title) };
            shown.push(Shown {
                subject,
                title,
                picture: &pane.picture,
                stand_ins: &pane.stand_ins,
                is_below: pane.is_below,
            });
        }
        if let Some(picture) = &self.strip {
            shown.push(Shown {
                subject: Subject::Strip,
                title: None,
                picture,
                stand_ins: &[],
                is_below: true,
            });
        }
        shown
    }

    /// The first step of each phase. Step 0 comes before them all.
    fn phase_starts(&self) -> Vec<u64> {
        let mut starts = Vec::new();
        let mut start = 1;
        for phase in &self.phases {
            starts.push(start);
            start += phase.steps;
        }
        starts
    }

    /// The next step that begins a phase, or else the last step.
    pub fn phase_start_after(&self, step: u64) -> u64 {
        self.phase_starts().into_iter().find(|&start| start > step).unwrap_or(self.last_step())
    }

    /// The nearest earlier step that begins a phase, or else step 0.
    pub fn phase_start_before(&self, step: u64) -> u64 {
        self.phase_starts().into_iter().rfind(|&start| start < step).unwrap_or(0)
    }

    /// The index of the phase that this step belongs to. Step 0 belongs to the first.
    pub fn phase(&self) -> usize {
        let mut end = 0;
        for (index, phase) in self.phases.iter().enumerate() {
            end += phase.steps;
            if self.step <= end {
                return index;
            }
        }
        0
    }
}

/// A pane or the strip, for code that treats them alike.
#[derive(Clone, Copy)]
pub struct Shown<'a> {
    pub subject: Subject,
    pub title: Option<&'a Text>,
    pub picture: &'a Picture,
    pub stand_ins: &'a [Picture],
    pub is_below: bool,
}

/// Something that is seen only between two steps.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Flight {
    /// A copy of one thing travels to another, and turns into it.
    Copy { from: Key, to: Key },
    /// A copy sets out for another thing, and drops out on the way.
    Drop { from: Key, to: Key },
    /// A token runs through these points of a drawing.
    Token(Subject, Vec<Point>),
}

/// Whether the word is accepted.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Verdict {
    pub accepted: bool,
    /// The trace has come to it. Before that it is shown only on request, so as not to spoil a
    /// lecture.
    pub is_due: bool,
}

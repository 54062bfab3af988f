//! Positions in a trace, which are chosen before its length is known.

use crate::inputs::options::{Expected, Value};
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    At(u64),
    /// The last one, however long the trace becomes.
    End,
}

impl Default for Step {
    fn default() -> Step {
        Step::At(0)
    }
}

impl Step {
    /// Its number in a trace whose last step is `last`.
    pub fn within(self, last: u64) -> u64 {
        match self {
            Step::At(number) => number.min(last),
            Step::End => last,
        }
    }
}

/// The part of a trace that a scene of a lesson goes through.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StepRange {
    pub first: Step,
    pub until: Step,
}

impl StepRange {
    /// Its steps in a trace whose last step is `last`. The first is always among them.
    pub fn within(self, last: u64) -> RangeInclusive<u64> {
        let first = self.first.within(last);
        let until = self.until.within(last);
        first..=until.max(first)
    }
}

impl Value for Step {
    fn read(text: &str) -> Result<Step, Expected> {
        match text {
            "" => Ok(Step::default()),
            "end" => Ok(Step::End),
            // Digits fail to parse only if they are past the end of any trace.
            _ if text.bytes().all(|byte| byte.is_ascii_digit()) => {
                Ok(Step::At(text.parse().unwrap_or(u64::MAX)))
            }
            _ => Err(Expected("a whole number, or end".to_owned())),
        }
    }

    fn write(&self) -> String {
        match self {
            Step::At(number) => number.to_string(),
            Step::End => "end".to_owned(),
        }
    }
}

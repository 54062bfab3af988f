//! The trace that all constructions share: stages, each of which builds one grammar or machine.

use super::{GrammarDraft, MachineDraft, Step};
use crate::device::Device;
use crate::text::{Phase, Text};

/// What a stage builds.
#[derive(Clone, Debug)]
#[allow(clippy::large_enum_variant, reason = "there are only ever a few of them")]
pub enum Work {
    /// The stage writes rules.
    Grammar(GrammarDraft),
    /// The stage writes moves.
    Machine(MachineDraft),
}

/// The building of one grammar or machine. Its own steps count from 1.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Stage {
    /// What it is built from, each with a caption. Empty if the stage changes a given grammar or
    /// machine in place.
    pub inputs: Vec<(String, Device)>,
    /// What it builds, at each of its steps.
    pub work: Work,
}

impl Stage {
    /// Its steps in order. They count from 1, so step `k` is at index `k - 1`.
    pub fn steps(&self) -> &[Step] {
        match &self.work {
            Work::Grammar(draft) => &draft.steps,
            Work::Machine(draft) => &draft.steps,
        }
    }

    /// The grammar or machine after its last step.
    pub fn result(&self) -> Device {
        match &self.work {
            Work::Grammar(draft) => Device::Grammar(draft.grammar()),
            Work::Machine(draft) => Device::Pda(draft.machine()),
        }
    }
}

impl GrammarDraft {
    pub(crate) fn into_stage(self, inputs: Vec<(String, Device)>) -> Stage {
        Stage { inputs, work: Work::Grammar(self) }
    }
}

impl MachineDraft {
    pub(crate) fn into_stage(self, inputs: Vec<(String, Device)>) -> Stage {
        Stage { inputs, work: Work::Machine(self) }
    }
}

/// The trace of a construction, in one or more stages.
///
/// Step 0 shows the first stage's inputs, with the idea of the whole.
#[derive(Clone, Debug)]
pub struct Construction {
    idea: Text,
    earlier: Vec<Stage>,
    last: Stage,
}

impl Construction {
    pub(crate) fn new(idea: Text, earlier: Vec<Stage>, last: Stage) -> Construction {
        Construction { idea, earlier, last }
    }

    /// Adds a stage after all the others.
    pub(super) fn push(&mut self, stage: Stage) {
        let previous = std::mem::replace(&mut self.last, stage);
        self.earlier.push(previous);
    }

    /// In the order in which they run; there is at least one.
    pub fn stages(&self) -> impl Iterator<Item = &Stage> {
        self.earlier.iter().chain([&self.last])
    }

    /// What the last stage builds.
    pub fn result(&self) -> Device {
        self.last.result()
    }

    /// The number of steps in all stages together.
    pub fn last_step(&self) -> usize {
        self.stages().map(|stage| stage.steps().len()).sum()
    }

    /// The stage that a step belongs to, and the step's number within it. A step past the end
    /// counts as the last.
    pub fn locate(&self, mut step: usize) -> (&Stage, usize) {
        for stage in &self.earlier {
            if step <= stage.steps().len() {
                return (stage, step);
            }
            step -= stage.steps().len();
        }
        (&self.last, step.min(self.last.steps().len()))
    }

    /// What a step does; for step 0, the idea of the whole.
    pub fn sentence(&self, step: usize) -> Text {
        let (stage, step_in_stage) = self.locate(step);
        if step_in_stage == 0 {
            self.idea.clone()
        } else {
            stage.steps()[step_in_stage - 1].sentence.clone()
        }
    }

    /// The named stretches of steps 1 to [`Construction::last_step`].
    #[doc(hidden)]
    pub fn phases(&self) -> Vec<Phase> {
        Phase::runs(self.stages().flat_map(Stage::steps).map(|step| step.phase))
    }
}

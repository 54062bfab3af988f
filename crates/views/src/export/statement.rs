//! A problem as it is printed: what is given, and what is asked.

use crate::cache::Cache;
use crate::frame::refusal::Refusal;
use crate::frame::{Card, Frame, Pane, Picture};
use crate::inputs::settings::Step;
use crate::inputs::texts::{Input, Kind};
use crate::pictures::machine::Machine;
use crate::session::place::Place;
use crate::views::common::givens;
use crate::views::interface::Task;

pub struct Statement {
    pub task: Task,
    /// The inputs, and what else the task gives.
    pub givens: Vec<Card>,
    /// A frame that holds only the diagram of the given machine. It is empty if there is none to
    /// draw.
    pub diagram: Frame,
}

impl Statement {
    pub fn new(place: &Place, cache: &Cache) -> Result<Statement, Refusal> {
        let cx = place.context(None, cache);
        let mut task = place.view().task(&cx)?;
        if let Ok(problem) = place.problem(cache) {
            task.question = problem.statement();
        }
        let mut inputs: Vec<Input> = place.inputs();
        inputs.retain(|input| !task.hidden.contains(&input.key));
        let mut givens: Vec<Card> = inputs.iter().map(|&input| givens::card(&cx, input)).collect();
        givens.extend_from_slice(&task.givens);
        let mut diagram = Frame::default();
        if inputs.iter().any(|input| input.kind == Kind::Pda) {
            let pda = cx.pda()?;
            let machine = Machine::new(&pda);
            if machine.fits_diagram() {
                diagram.panes.push(Pane::new(machine.picture(cache)));
            }
        }
        Ok(Statement { task, givens, diagram })
    }

    /// A frame with only the table for the student to fill in, or an empty frame if the task has
    /// none.
    pub fn form(&self, place: &Place, cache: &Cache) -> Result<Frame, Refusal> {
        let mut start = place.clone();
        start.settings.is_practice = false;
        start.settings.step = Step::At(0);
        // Step 0 is made even without a form, so that a problem that cannot be solved is refused.
        let mut panes = start.frame(None, cache)?.panes;
        if !self.task.has_form {
            return Ok(Frame::default());
        }
        panes.retain(|pane| matches!(pane.picture, Picture::Table(_)));
        Ok(Frame { panes, ..Frame::default() })
    }
}

//! The choice of layout, of labels, and of how much one step does.

use super::options::{CellNames, Labels, Layout, Options, Set, StepSize};
use super::scene::Scene;
use crate::frame::{Item, Menu};
use crate::inputs::action::Action;
use crate::views::common::menus::{items, menu};
use cflab_core::cyk::{Cell, Grain, Step};
use strum::VariantArray;

pub fn layout(options: &Options) -> Menu {
    let choose_layout = |layout: Layout| Action::set(Set::Layout(layout));
    let choose_labels = |labels: Labels| Action::set(Set::Labels(labels));
    let choose_names = |names: CellNames| Action::set(Set::CellNames(names));
    let mut menu = menu("Layout", options.layout, choose_layout);
    menu.items.push(Item::heading("Cell labels"));
    menu.items.extend(items(Labels::VARIANTS, options.labels, choose_labels));
    menu.items.push(Item::heading("Cells are called"));
    menu.items.extend(items(CellNames::VARIANTS, options.cell_names, choose_names));
    menu
}

/// Another step size renumbers the steps, so each choice also goes to the step that matches the
/// current one.
pub fn step_size(scene: &Scene) -> Menu {
    let choose =
        |size: StepSize| Action::seek(same_place(scene, size.grain())).with(Set::StepSize(size));
    menu("One step", scene.options.step_size, choose)
}

/// The number that the scene's step has if steps are of the size `grain`. A cell or a row counts as
/// its last split.
fn same_place(scene: &Scene, grain: Grain) -> u64 {
    let trace = scene.trace;
    match scene.step {
        Step::Begin => 0,
        Step::Split { cell, middle } => trace.step_of(grain, cell, middle),
        Step::Cell(cell) => trace.step_of(grain, cell, cell.end),
        Step::Row(length) => {
            let end = trace.word().len();
            let last_cell = Cell { start: end - length, end };
            trace.step_of(grain, last_cell, end)
        }
        Step::Derive(done) => trace.verdict_step(grain) + done as u64,
        _ => trace.verdict_step(grain),
    }
}

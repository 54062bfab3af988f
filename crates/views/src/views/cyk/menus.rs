//! The choice of layout, of labels, and of how much one step does.

use super::options::{CellNames, Labels, Options, Set, StepSize};
use super::scene::Scene;
use crate::frame::{Item, Menu};
use crate::inputs::action::Action;
use crate::views::common::menus::{items, menu};
use cflab_core::cyk::{Cell, Grain, Step};
use strum::VariantArray;

pub fn layout(options: &Options) -> Menu {
    let mut menu = menu("Layout", options.layout, |layout| Action::set(Set::Layout(layout)));
    menu.items.push(Item::heading("Cell labels"));
    menu.items
        .extend(items(Labels::VARIANTS, options.labels, |labels| Action::set(Set::Labels(labels))));
    menu.items.push(Item::heading("Cells are called"));
    menu.items.extend(items(CellNames::VARIANTS, options.cell_names, |names| {
        Action::set(Set::CellNames(names))
    }));
    menu
}

/// Another size numbers the steps anew, so the choice also says where the same place is.
pub fn step_size(scene: &Scene) -> Menu {
    let choose =
        |size: StepSize| Action::seek(same_place(scene, size.grain())).with(Set::StepSize(size));
    menu("One step", scene.options.step_size, choose)
}

fn same_place(scene: &Scene, grain: Grain) -> u64 {
    let trace = scene.trace;
    match scene.step {
        Step::Begin => 0,
        Step::Split { cell, middle } => trace.step_of(grain, cell, middle),
        Step::Cell(cell) => trace.step_of(grain, cell, cell.end),
        Step::Row(length) => {
            let last = Cell { start: trace.word().len() - length, end: trace.word().len() };
            trace.step_of(grain, last, last.end)
        }
        Step::Derive(done) => trace.verdict_step(grain) + done as u64,
        _ => trace.verdict_step(grain),
    }
}

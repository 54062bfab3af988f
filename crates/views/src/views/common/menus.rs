//! Menus for the options that are a choice among a few.

use crate::frame::{Item, Menu};
use crate::inputs::action::{Action, Change};
use crate::inputs::options::Choice;
use cflab_core::say;

/// An item for each of the `offered` choices.
pub fn items<C: Choice>(offered: &[C], current: C, choose: impl Fn(C) -> Action) -> Vec<Item> {
    let item = |&choice: &C| {
        Item::new(choice.label(), choice == current, choose(choice)).hinted(choice.hint())
    };
    offered.iter().map(item).collect()
}

/// A menu like “Show: one run”.
pub fn menu<C: Choice>(title: &str, current: C, choose: impl Fn(C) -> Action) -> Menu {
    Menu {
        title: say!("{}: {}", title, current.label()),
        items: items(C::VARIANTS, current, choose),
    }
}

/// A menu whose choice starts the view afresh. `assign` makes the change that stores the choice,
/// like `Set::Show`.
pub fn restarting<C: Choice, Assignment: Into<Change>>(
    title: &str,
    current: C,
    assign: fn(C) -> Assignment,
) -> Menu {
    menu(title, current, |choice| Action::restart().with(assign(choice)))
}

//! The choice of form, of a book's style, and of the passes one by one.

use super::options::{Epsilon, NormalForm, Nullable, Options, Set};
use crate::frame::{Item, Menu};
use crate::inputs::action::Action;
use crate::inputs::settings::{EmptySign, Setting};
use crate::views::common::menus::restarting;
use cflab_core::normal_form::{EmptyWord, Pass, Style};
use cflab_core::say;

pub fn menus(options: &Options, style: Style) -> Vec<Menu> {
    let mut menus = vec![restarting("Form", options.form, Set::Form), style_menu(options, style)];
    if options.form == NormalForm::Chomsky {
        menus.push(passes_menu(options, style));
    }
    menus
}

fn choose_style(style: Style) -> Action {
    let action = Action::restart()
        .with(Setting::Style(style))
        .with(Set::Passes(None))
        .with(Set::Epsilon(Epsilon::Style))
        .with(Set::Nullable(Nullable::Style));
    if style == Style::Slides { action.with(Setting::EmptyWord(EmptySign::Lambda)) } else { action }
}

fn style_menu(options: &Options, current: Style) -> Menu {
    let item = |&style: &Style| {
        Item::new(style.title(), style == current, choose_style(style)).hinted(style.summary())
    };
    let mut items: Vec<Item> = Style::ALL.iter().map(item).collect();
    let convention = options.convention(current);
    let keeps_epsilon = convention.empty_word != EmptyWord::Drop;
    let switch_epsilon = Set::Epsilon(if keeps_epsilon { Epsilon::Drop } else { Epsilon::Keep });
    let switch_nullable =
        Set::Nullable(if convention.one_at_a_time { Nullable::All } else { Nullable::Single });
    items.extend([
        Item::heading("Options"),
        Item::new("Keep ε in the language", keeps_epsilon, Action::restart().with(switch_epsilon)),
        Item::new(
            "Remove ε-rules one at a time",
            convention.one_at_a_time,
            Action::restart().with(switch_nullable),
        ),
    ]);
    Menu { title: say!("Style: {}", current.title()), items }
}

fn run(passes: Vec<Pass>) -> Action {
    Action::restart().with(Set::Passes(Some(passes)))
}

fn with_alone(mut item: Item, pass: Pass) -> Item {
    item.extras.push(("alone".to_owned(), format!("Run {} alone", pass.title()), run(vec![pass])));
    item
}

/// It can be switched off, and moved up or down.
fn running_item(passes: &[Pass], at: usize) -> Item {
    let pass = passes[at];
    let mut without = passes.to_vec();
    without.remove(at);
    let mut item = Item::new(pass.title(), true, run(without));
    let mut offer_swap = |sign: &str, when: &str, other: usize| {
        let mut swapped = passes.to_vec();
        swapped.swap(at, other);
        item.extras.push((sign.to_owned(), format!("Run {} {when}", pass.title()), run(swapped)));
    };
    if at > 0 {
        offer_swap("↑", "earlier", at - 1);
    }
    if at + 1 < passes.len() {
        offer_swap("↓", "later", at + 1);
    }
    with_alone(item, pass)
}

fn passes_menu(options: &Options, style: Style) -> Menu {
    let passes = options.convention(style).passes;
    let mut items: Vec<Item> = (0..passes.len()).map(|at| running_item(&passes, at)).collect();
    for (usual_place, pass) in Pass::CHOMSKY.into_iter().enumerate() {
        if !passes.contains(&pass) {
            let usually_before = &Pass::CHOMSKY[..usual_place];
            let mut with = passes.clone();
            with.insert(
                passes.iter().take_while(|other| usually_before.contains(other)).count(),
                pass,
            );
            items.push(with_alone(Item::new(pass.title(), false, run(with)), pass));
        }
    }
    if options.passes.is_none() {
        return Menu { title: "Passes".into(), items };
    }
    items.push(Item::new(
        "Back to the style's order",
        false,
        Action::restart().with(Set::Passes(None)),
    ));
    Menu { title: "Passes: your order".into(), items }
}

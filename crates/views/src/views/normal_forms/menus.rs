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

/// Switches to a style, and drops the user's changes to the previous one. The style of the slides
/// also writes λ for ε.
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

fn run_passes(passes: Vec<Pass>) -> Action {
    Action::restart().with(Set::Passes(Some(passes)))
}

/// The passes that run, in their order, and then those that are switched off.
fn passes_menu(options: &Options, style: Style) -> Menu {
    let passes = options.convention(style).passes;
    let mut items: Vec<Item> =
        (0..passes.len()).map(|place| running_item(&passes, place)).collect();
    for pass in Pass::CHOMSKY {
        if !passes.contains(&pass) {
            items.push(switched_off_item(&passes, pass));
        }
    }
    if options.passes.is_none() {
        return Menu { title: "Passes".into(), items };
    }
    let reset = Action::restart().with(Set::Passes(None));
    items.push(Item::new("Back to the style's order", false, reset));
    Menu { title: "Passes: your order".into(), items }
}

/// The menu item of the pass at this place, which can be switched off, moved up or down, and run
/// alone.
fn running_item(passes: &[Pass], place: usize) -> Item {
    let pass = passes[place];
    let mut without_pass = passes.to_vec();
    without_pass.remove(place);
    let swapped_with = |neighbour: usize| {
        let mut swapped = passes.to_vec();
        swapped.swap(place, neighbour);
        swapped
    };

    let mut item = Item::new(pass.title(), true, run_passes(without_pass));
    if place > 0 {
        add_button(&mut item, "↑", pass, "earlier", swapped_with(place - 1));
    }
    if place + 1 < passes.len() {
        add_button(&mut item, "↓", pass, "later", swapped_with(place + 1));
    }
    add_button(&mut item, "alone", pass, "alone", vec![pass]);
    item
}

/// The menu item of a pass that is off, which can be switched on or run alone. Switched on, it goes
/// in front of the first pass that does not usually come before it.
fn switched_off_item(passes: &[Pass], pass: Pass) -> Item {
    let usually_before: Vec<Pass> =
        Pass::CHOMSKY.into_iter().take_while(|&earlier| earlier != pass).collect();
    let place = passes.iter().take_while(|running| usually_before.contains(running)).count();
    let mut with_pass = passes.to_vec();
    with_pass.insert(place, pass);

    let mut item = Item::new(pass.title(), false, run_passes(with_pass));
    add_button(&mut item, "alone", pass, "alone", vec![pass]);
    item
}

/// Adds a small button that shows `sign` and runs `passes`. Its full name is made of `pass` and
/// `how`, as in “Run … earlier”.
fn add_button(item: &mut Item, sign: &str, pass: Pass, how: &str, passes: Vec<Pass>) {
    let name = format!("Run {} {how}", pass.title());
    item.extras.push((sign.to_owned(), name, run_passes(passes)));
}

//! The choice of form, of a book's style, and of the passes one by one.

use super::{convention, style};
use crate::action::Action;
use crate::frame::{Item, Menu};
use crate::views::Context;
use crate::views::context::Choice;
use cflab_core::normal_form::{EmptyWord, Pass, Style};
use cflab_core::say;

const FORMS: &[Choice] = &[("", "Chomsky", "A → BC or A → a"), ("greibach", "Greibach", "A → aB…C")];

pub fn menus(cx: &Context) -> Vec<Menu> {
    let mut menus = vec![cx.menu("Form", "form", FORMS), style_menu(cx)];
    menus.extend((cx.get("form") != "greibach").then(|| passes_menu(cx)));
    menus
}

fn style_menu(cx: &Context) -> Menu {
    let item = |&option: &Style| {
        let mut action = Action::restart().without("passes").without("epsilon").without("nullable");
        action = action.option("style", if option == Style::Standard { "" } else { option.key() });
        if option == Style::Slides {
            action = action.with("empty", "lambda");
        }
        Item::new(option.title(), option == style(cx), action).hinted(option.summary())
    };
    let mut items: Vec<Item> = Style::ALL.iter().map(item).collect();
    let convention = convention(cx);
    let (drops, is_single) = (convention.empty_word == EmptyWord::Drop, convention.one_at_a_time);
    let set = |key: &str, value: &str| Action::restart().with(key, value);
    items.extend([
        Item::heading("Options"),
        Item::new("Keep ε in the language", !drops, set("epsilon", if drops { "keep" } else { "drop" })),
        Item::new("Remove ε-rules one at a time", is_single, set("nullable", if is_single { "all" } else { "single" })),
    ]);
    Menu { title: say!("Style: {}", style(cx).title()), items }
}

fn passes_menu(cx: &Context) -> Menu {
    let passes = convention(cx).passes;
    let choose = |passes: &[Pass]| {
        let keys: Vec<&str> = passes.iter().map(|pass| pass.key()).collect();
        Action::restart().with("passes", if keys.is_empty() { "none".to_owned() } else { keys.join("-") })
    };
    let mut items = Vec::new();
    for (at, &pass) in passes.iter().enumerate() {
        let mut item = Item::new(pass.title(), true, choose(&[&passes[..at], &passes[at + 1..]].concat()));
        for (sign, name, other) in [("↑", "earlier", at.wrapping_sub(1)), ("↓", "later", at + 1)]
            .into_iter()
            .filter(|way| way.2 < passes.len())
        {
            let mut swapped = passes.clone();
            swapped.swap(at, other);
            item.extras.push((sign.to_owned(), format!("Run {} {name}", pass.title()), choose(&swapped)));
        }
        items.push((pass, item));
    }
    for (usual, pass) in Pass::CHOMSKY.into_iter().enumerate().filter(|(_, pass)| !passes.contains(pass)) {
        let at = passes.iter().take_while(|other| Pass::CHOMSKY[..usual].contains(other)).count();
        items.push((pass, Item::new(pass.title(), false, choose(&[&passes[..at], &[pass], &passes[at..]].concat()))));
    }
    let with_alone = |(pass, mut item): (Pass, Item)| {
        item.extras.push(("alone".to_owned(), format!("Run {} alone", pass.title()), choose(&[pass])));
        item
    };
    let mut items: Vec<Item> = items.into_iter().map(with_alone).collect();
    let is_own = !cx.get("passes").is_empty();
    items.extend(is_own.then(|| Item::new("Back to the style's order", false, Action::restart().without("passes"))));
    Menu { title: if is_own { "Passes: your order" } else { "Passes" }.into(), items }
}

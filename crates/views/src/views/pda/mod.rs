//! The PDA view.

mod branches;
mod convert;
mod editing;
mod inspect;
mod practice;
pub mod running;

use super::context::Choice;
use super::{Context, Outcome};
use crate::action::Action;
use crate::frame::{Item, Menu, Part};
use cflab_core::pda::Acceptance;
use cflab_core::say;

const SHOWS: &[Choice] = &[
    ("", "one run", "a shortest accepting one, or the one that gets farthest"),
    ("tree", "all branches", "the computation tree, level by level"),
    ("choose", "you choose", "pick each move yourself"),
    ("words", "many words", "try a list at once"),
    ("conflicts", "determinism", "each pair of moves that compete"),
    ("formal", "definition", "the tuple and δ"),
];

pub fn frame(cx: &Context) -> Outcome {
    let show = cx.get("show");
    let mut outcome = match show {
        "tree" => branches::frame(cx),
        "choose" => running::by_hand(cx),
        "words" => inspect::words(cx),
        "conflicts" => inspect::conflicts(cx),
        "formal" => inspect::definition(cx),
        "edit" => editing::frame(cx),
        "acceptance" | "triples" | "grammar" => convert::from_machine(cx),
        "one-state" | "three-states" => convert::from_grammar(cx),
        _ if cx.get("m").trim().is_empty() => editing::frame(cx),
        _ if super::practice::is_on(cx) => practice::frame(cx),
        _ => running::one_run(cx).map(|frame| crate::frame::Frame { tools: super::practice::tools(cx), ..frame }),
    };
    let mut shows = cx.menu("Show", "show", SHOWS);
    if SHOWS.iter().all(|choice| choice.0 != show) {
        shows.title = "Show".into();
        shows.items.iter_mut().for_each(|item| item.is_checked = false);
    } else if let Ok(frame) = &mut outcome {
        frame.tools.insert(0, Part::button("Edit diagram", Action::restart().with("show", "edit")));
    }
    super::with_menus(outcome, vec![shows, conversions(cx)])
}

fn conversions(cx: &Context) -> Menu {
    let other = cx.pda().map_or(Acceptance::EmptyStack, |pda| pda.acceptance().other());
    let item = |show: &str, label: &str| Item::new(label, cx.get("show") == show, Action::restart().with("show", show));
    let items = vec![
        Item::heading("This automaton to"),
        item("acceptance", &format!("acceptance by {}", other.name())),
        item("triples", "one state").hinted("over stack symbols [p,Z,q]"),
        item("grammar", "a grammar"),
        Item::heading("The grammar to a PDA with"),
        item("one-state", "one state and empty stack"),
        item("three-states", "three states and a marker"),
    ];
    Menu { title: say!("Convert"), items }
}

//! The constructions view.

mod brackets;
mod failures;
mod regular;

use super::context::{Choice, value_of};
use super::{Context, Outcome, Problem, construction};
use crate::action::Action;
use crate::frame::{Item, Part};
use cflab_core::closure::{self, Homomorphism};
use cflab_core::construction::Construction;
use cflab_core::say;

const OPERATIONS: &[Choice] = &[
    ("", "union", ""),
    ("concat", "concatenation", ""),
    ("star", "star", ""),
    ("reverse", "reversal", ""),
    ("substitute", "substitution", ""),
    ("map", "homomorphism", ""),
    ("unmap", "inverse homomorphism", ""),
    ("intersect", "intersection with a regular language", ""),
    ("quotient", "quotient by a regular language", ""),
    ("to-grammar", "finite automaton to grammar", ""),
    ("to-automaton", "right-linear grammar to automaton", ""),
    ("brackets", "Chomsky–Schützenberger", ""),
    ("common", "intersection", ""),
    ("complement", "complement", ""),
    ("determinism", "determinism", ""),
];
/// Where in the menu a heading goes.
const HEADINGS: [(usize, &str); 4] =
    [(12, "What fails"), (9, "Other descriptions"), (6, "On automata"), (0, "On grammars")];
const FIRSTS: &[Choice] = &[("", "grammar", ""), ("pda", "PDA", "")];
const KEYS: &[&str] = &["show", "first", "g", "m", "b", "b2", "r", "h", "for"];

pub fn frame(cx: &Context) -> Outcome {
    let show = cx.choice("show", OPERATIONS).0;
    let outcome = match show {
        "to-grammar" | "to-automaton" => regular::frame(cx),
        "brackets" => brackets::frame(cx),
        "common" => failures::intersection(cx),
        "complement" => failures::complement(cx),
        "determinism" => Ok(failures::determinism(cx)),
        _ => cx
            .memo("construction", KEYS, || build(cx, show))
            .map(|built| construction::frame(cx, &built, cx.signature(KEYS), cx.step(&built.phases()) as usize)),
    };

    let mut operations = cx.menu("", "show", OPERATIONS);
    let name =
        cx.choice("show", OPERATIONS).1.split(" with ").flat_map(|name| name.split(" by ")).next().unwrap_or_default();
    operations.title =
        say!("{}: {}", if ["common", "complement", "determinism"].contains(&show) { "Fails" } else { "Build" }, name);
    // An argument about what fails needs its own operands.
    for (item, choice) in operations.items.iter_mut().zip(OPERATIONS).skip(HEADINGS[0].0) {
        let example = crate::examples::all().find(|example| example.keys.contains(&("show", choice.0)));
        item.action = example.map(|example| example.action()).or(item.action.take());
    }
    HEADINGS.into_iter().for_each(|(at, heading)| operations.items.insert(at, Item::heading(heading)));
    let mut menus = vec![operations];
    menus.extend(
        (!["to-grammar", "to-automaton", "determinism"].contains(&show)).then(|| cx.menu("First", "first", FIRSTS)),
    );
    super::with_menus(outcome, menus)
}

fn build(cx: &Context, operation: &str) -> Result<Construction, Problem> {
    let first = cx.first_device()?;
    let terminals = crate::routes::replaced_terminals(cx.link);
    let second = || value_of(&cx.device_reading("b"), "The second operand");
    let regular = || value_of(&cx.regular_reading(), "The regular operand");
    let homomorphism = || value_of(&Homomorphism::read(cx.get("h")), "The homomorphism");
    Ok(match operation {
        "concat" => closure::concatenation(&first, &*second()?),
        "star" => closure::star(&first),
        "reverse" => closure::reversal(&first),
        "substitute"
            if !(1..=2).contains(&terminals.len()) || !terminals.iter().all(|name| first.alphabet().contains(name)) =>
        {
            let offer =
                |name: &str| Part::button(cflab_core::text::Text::terminal(name), Action::restart().with("for", name));
            return Err(first.alphabet().iter().take(12).map(offer).fold(
                Problem::new("Name one terminal of the first operand, or two with a gap between them:"),
                Problem::offering,
            ));
        }
        "substitute" => {
            let languages = ["b", "b2"][..terminals.len()]
                .iter()
                .map(|key| value_of(&cx.device_reading(key), "A language to put in"))
                .collect::<Result<Vec<_>, _>>()?;
            closure::substitution(
                &first,
                &terminals.into_iter().zip(languages.iter().map(|device| &**device)).collect::<Vec<_>>(),
            )
        }
        "map" => closure::image(&first, &homomorphism()?),
        "unmap" => closure::preimage(&first, &homomorphism()?),
        "intersect" => closure::intersection(&first, &regular()?),
        "quotient" => closure::quotient(&first, &regular()?),
        _ => closure::union(&first, &*second()?),
    }?)
}

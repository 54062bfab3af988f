//! A JFLAP pushdown or finite automaton.

use super::file::{Alphabet, File, child, content, doubt_symbols, span, text_of};
use crate::limit::MOVES;
use crate::notation::diagnostic::{Report, cited};
use crate::notation::span::Span;
use crate::pda::{Move, Pda, State};
use roxmltree::Node;
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

/// The id by which an element names a state: as an attribute, as a child, or as its text.
fn id(node: Node) -> String {
    let nested = || node.descendants().find(|inner| inner.has_tag_name("id")).map(content);
    node.attribute("id")
        .map(str::to_owned)
        .or_else(nested)
        .unwrap_or_else(|| content(node))
        .trim()
        .to_owned()
}

fn name(state: Node) -> String {
    let written = state.attribute("name").map_or_else(|| text_of(state, "name"), str::to_owned);
    if written.trim().is_empty() { format!("q{}", id(state)) } else { written.trim().to_owned() }
}

fn position(point: Node) -> Option<(i32, i32)> {
    let coordinate = |axis: &str| {
        text_of(point, axis).trim().parse::<f64>().ok().filter(|value| value.abs() < 50_000.0)
    };
    // JFLAP draws smaller circles and labels than this page does.
    let scaled = |value: f64| (value * 1.6).round() as i32;
    Some((scaled(coordinate("x")?), scaled(coordinate("y")?)))
}

fn states_in<'a>(node: Option<Node<'a, 'a>>) -> Vec<Node<'a, 'a>> {
    node.into_iter()
        .flat_map(|node| node.descendants())
        .filter(|node| node.has_tag_name("state"))
        .collect()
}

pub(super) fn read(file: &File, has_stack: bool, report: &mut Report) -> Option<Pda> {
    let states = states_in(if file.sections.is_some() {
        file.section("state_set")
    } else {
        Some(file.root)
    });
    let marked = |section: &str, tag: &str| -> Vec<String> {
        let by_tag = states.iter().copied().filter(|&state| child(state, tag).is_some());
        states_in(file.section(section)).into_iter().chain(by_tag).map(id).collect()
    };
    let starts = marked("start_state", "initial");
    let start = states.iter().find(|&&state| starts.last() == Some(&id(state)));
    let Some(&start) = start else {
        report.error(
            Span::default(),
            "This automaton has no start state. In JFLAP, mark one state as initial.",
        );
        return None;
    };
    if starts.len() > 1 {
        report.doubt(
            span(start),
            format!(
                "Several states are marked as initial. The last is the start: {}.",
                cited(&name(start))
            ),
        );
    }
    let mut pda = Pda::new(&name(start));
    let mut by_id: FxHashMap<String, State> = FxHashMap::default();
    for &node in &states {
        let is_repeated = node != start && pda.find_state(&name(node)).is_some();
        let state = match (node == start, is_repeated) {
            (true, _) => pda.start(),
            (_, true) => pda.fresh_state(&format!("{}.{}", name(node), id(node))),
            _ => pda.intern_state(&name(node)),
        };
        if is_repeated {
            report.note(
                span(node),
                format!(
                    "Two states are called {}, so one is now {}.",
                    cited(&name(node)),
                    cited(pda.state_name(state))
                ),
            );
        }
        if by_id.insert(id(node), state).is_some() {
            report.error(span(node), format!("Two states have the id {}.", cited(&id(node))));
        }
        pda.positions.extend(position(node).map(|position| (state, position)));
    }
    for entry in file.root.descendants().filter(|node| node.has_tag_name("state_point")) {
        let state = child(entry, "state").and_then(|state| by_id.get(&id(state)).copied());
        pda.positions.extend(state.zip(child(entry, "point").and_then(position)));
    }
    pda.header.accepting = marked("final_states", "final")
        .iter()
        .filter_map(|id| by_id.get(id).copied())
        .collect::<BTreeSet<_>>();
    if has_stack {
        let bottom = file.declared("BOS_symbol").pop().unwrap_or_else(|| "Z".to_owned());
        pda.header.stack = vec![pda.intern_stack_symbol(&bottom)];
    }
    read_moves(file, &mut pda, &by_id, has_stack, report);
    if pda.header.accepting.is_empty() {
        let hint = if has_stack {
            " JFLAP does not store the mode of acceptance: it may be meant to accept by empty \
             stack."
        } else {
            ""
        };
        report.doubt(
            Span::default(),
            format!(
                "This automaton has no final state, so by final state it accepts nothing.{hint}"
            ),
        );
    }
    let stack_names = pda
        .stack_symbols()
        .map(|symbol| pda.stack_symbol_name(symbol))
        .filter(|name| !pda.inputs().contains(name));
    doubt_symbols(
        pda.inputs().iter().chain(stack_names),
        if has_stack { " λε" } else { " λε," },
        report,
    );
    Some(pda)
}

fn read_moves(
    file: &File,
    pda: &mut Pda,
    by_id: &FxHashMap<String, State>,
    has_stack: bool,
    report: &mut Report,
) {
    let inputs = Alphabet::new(&file.declared("input_alph"));
    let stack =
        Alphabet::new(file.declared("stack_alph").iter().chain(&file.declared("BOS_symbol")));
    let is_transition =
        |node: &Node| node.has_tag_name("transition") || node.tag_name().name().ends_with("_trans");
    for node in file.root.descendants().filter(is_transition) {
        let end = |tag: &str| child(node, tag).and_then(|end| by_id.get(&id(end)).copied());
        let Some((from, to)) = end("from").zip(end("to")) else {
            report.error(span(node), "This transition names a state that the file does not have.");
            continue;
        };
        let [pop, push] = ["pop", "push"].map(|tag| {
            let written = if has_stack { text_of(node, tag) } else { String::new() };
            stack
                .cut(&written)
                .into_iter()
                .map(|name| pda.intern_stack_symbol(name))
                .collect::<Vec<_>>()
        });
        let written = text_of(node, "read") + &text_of(node, "input");
        let reads = match written.chars().collect::<Vec<char>>()[..] {
            ['[', first, '-', last, ']'] if !has_stack => {
                (first..=last).map(String::from).collect()
            }
            _ => vec![written],
        };
        for read in reads {
            let read = inputs.cut(&read).into_iter().map(|name| pda.intern_input(name)).collect();
            pda.moves.push(Move { from, read, pop: pop.clone(), to, push: push.clone() });
        }
        if let Err(limit) = MOVES.check(pda.moves.len()) {
            report.error(span(node), limit.to_string());
            break;
        }
    }
    pda.dedup_moves();
}

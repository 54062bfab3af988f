//! Reads a JFLAP pushdown or finite automaton.

use super::alphabet::{Alphabet, doubt_symbols};
use super::file::{File, all_tagged, child, content, span, text_of};
use crate::limit::MOVES;
use crate::notation::diagnostic::{Report, cited};
use crate::notation::span::Span;
use crate::pda::{Move, Pda, StackSymbol, State};
use roxmltree::Node;
use rustc_hash::FxHashMap;

/// JFLAP draws smaller circles and labels than the page does.
const SCALE: f64 = 1.6;
/// A position so far out, in JFLAP's units, is ignored.
const TOO_FAR: f64 = 50_000.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum MachineKind {
    Pushdown,
    Finite,
}

pub(super) fn read(file: &File, kind: MachineKind, report: &mut Report) -> Option<Pda> {
    let states = if file.is_version_8() {
        states_in_section(file, "state_set")
    } else {
        all_tagged(file.root, "state").collect()
    };
    let start = start_state(file, &states, report)?;
    let pda = Pda::new(&name(start));
    let mut reader = Reader { file, kind, pda, states_by_id: FxHashMap::default(), report };
    for &state in &states {
        reader.add_state(state, start);
    }
    reader.read_separate_positions();
    for id in marked_ids(file, &states, "final_states", "final") {
        reader.pda.header.accepting.extend(reader.states_by_id.get(&id));
    }
    if kind == MachineKind::Pushdown {
        let bottom = file.declared("BOS_symbol").pop().unwrap_or_else(|| "Z".to_owned());
        reader.pda.header.stack = vec![reader.pda.intern_stack_symbol(&bottom)];
    }
    reader.read_moves();
    reader.raise_doubts();
    Some(reader.pda)
}

/// The text by which the parts of a file refer to a state.
#[derive(PartialEq, Eq, Hash)]
struct StateId(String);

impl StateId {
    /// An element gives it as an attribute, as an element within, or as its text.
    fn of(node: Node) -> StateId {
        let written = match node.attribute("id") {
            Some(id) => id.to_owned(),
            None => content(all_tagged(node, "id").next().unwrap_or(node)),
        };
        StateId(written.trim().to_owned())
    }
}

/// A state without a name is called after its id.
fn name(state: Node) -> String {
    let written = state.attribute("name").map_or_else(|| text_of(state, "name"), str::to_owned);
    if written.trim().is_empty() {
        let StateId(id) = StateId::of(state);
        return format!("q{id}");
    }
    written.trim().to_owned()
}

/// The `<x>` and `<y>` of an element, at the page's scale.
fn position(point: Node) -> Option<(i32, i32)> {
    let coordinate = |axis: &str| {
        let value: f64 = text_of(point, axis).trim().parse().ok()?;
        if value.abs() < TOO_FAR { Some((value * SCALE).round() as i32) } else { None }
    };
    Some((coordinate("x")?, coordinate("y")?))
}

fn states_in_section<'a>(file: &File<'a>, section: &str) -> Vec<Node<'a, 'a>> {
    let Some(section) = file.section(section) else { return Vec::new() };
    all_tagged(section, "state").collect()
}

/// The ids of the states that are marked as initial, or of those marked as final. Version 8 lists
/// them in a `section`, and older versions put a `tag` in each.
fn marked_ids(file: &File, states: &[Node], section: &str, tag: &str) -> Vec<StateId> {
    let listed = states_in_section(file, section).into_iter().map(StateId::of);
    let tagged = states.iter().copied().filter(|&state| child(state, tag).is_some());
    listed.chain(tagged.map(StateId::of)).collect()
}

/// The last of the states that are marked as initial.
fn start_state<'a>(
    file: &File,
    states: &[Node<'a, 'a>],
    report: &mut Report,
) -> Option<Node<'a, 'a>> {
    let marked = marked_ids(file, states, "start_state", "initial");
    let Some(&start) = states.iter().find(|&&state| marked.last() == Some(&StateId::of(state)))
    else {
        let message = "This automaton has no start state. In JFLAP, mark one state as initial.";
        report.error(Span::default(), message);
        return None;
    };
    if marked.len() > 1 {
        let message = format!(
            "Several states are marked as initial. The last is the start: {}.",
            cited(&name(start))
        );
        report.doubt(span(start), message);
    }
    Some(start)
}

struct Reader<'a> {
    file: &'a File<'a>,
    kind: MachineKind,
    pda: Pda,
    states_by_id: FxHashMap<StateId, State>,
    report: &'a mut Report,
}

impl Reader<'_> {
    /// Adds the state of this element, under another name if its own is taken. The state of the
    /// element `start` is in the machine already, and only gets its id and position.
    fn add_state(&mut self, node: Node, start: Node) {
        let name = name(node);
        let StateId(id) = StateId::of(node);
        let state = if node == start {
            self.pda.start()
        } else if self.pda.find_state(&name).is_none() {
            self.pda.intern_state(&name)
        } else {
            let renamed = self.pda.fresh_state(&format!("{name}.{id}"));
            let message = format!(
                "Two states are called {}, so one is now {}.",
                cited(&name),
                cited(self.pda.state_name(renamed))
            );
            self.report.note(span(node), message);
            renamed
        };
        if self.states_by_id.insert(StateId::of(node), state).is_some() {
            self.report.error(span(node), format!("Two states have the id {}.", cited(&id)));
        }
        if let Some(position) = position(node) {
            self.pda.place(state, position);
        }
    }

    /// The state that the child with this tag refers to.
    fn state_in(&self, node: Node, tag: &str) -> Option<State> {
        self.states_by_id.get(&StateId::of(child(node, tag)?)).copied()
    }

    /// Version 8 keeps the positions apart from the states.
    fn read_separate_positions(&mut self) {
        for entry in all_tagged(self.file.root, "state_point") {
            if let Some(state) = self.state_in(entry, "state")
                && let Some(position) = child(entry, "point").and_then(position)
            {
                self.pda.place(state, position);
            }
        }
    }

    fn read_moves(&mut self) {
        let file = self.file;
        let inputs = Alphabet::new(&file.declared("input_alph"));
        let stack =
            Alphabet::new(&[file.declared("stack_alph"), file.declared("BOS_symbol")].concat());
        let is_transition = |node: &Node| {
            node.has_tag_name("transition") || node.tag_name().name().ends_with("_trans")
        };
        for node in file.root.descendants().filter(is_transition) {
            let Some((from, to)) = self.state_in(node, "from").zip(self.state_in(node, "to"))
            else {
                let message = "This transition names a state that the file does not have.";
                self.report.error(span(node), message);
                continue;
            };
            let pop = self.stack_symbols(&text_of(node, "pop"), &stack);
            let push = self.stack_symbols(&text_of(node, "push"), &stack);
            for input in self.inputs_of(node) {
                let names = inputs.cut(&input);
                let read = names.into_iter().map(|name| self.pda.intern_input(name)).collect();
                self.pda.moves.push(Move { from, read, pop: pop.clone(), to, push: push.clone() });
            }
            if let Err(limit) = MOVES.check(self.pda.moves.len()) {
                self.report.error(span(node), limit.to_string());
                break;
            }
        }
        self.pda.dedup_moves();
    }

    fn stack_symbols(&mut self, written: &str, alphabet: &Alphabet) -> Vec<StackSymbol> {
        if self.kind == MachineKind::Finite {
            return Vec::new();
        }
        alphabet.cut(written).into_iter().map(|name| self.pda.intern_stack_symbol(name)).collect()
    }

    /// What a transition reads. In a finite automaton, `[a-z]` stands for a move for each letter.
    fn inputs_of(&self, transition: Node) -> Vec<String> {
        let written = text_of(transition, "read") + &text_of(transition, "input");
        let characters: Vec<char> = written.chars().collect();
        match (self.kind, &characters[..]) {
            (MachineKind::Finite, &['[', first, '-', last, ']']) => {
                (first..=last).map(String::from).collect()
            }
            _ => vec![written],
        }
    }

    fn raise_doubts(&mut self) {
        let pda = &self.pda;
        if pda.header.accepting.is_empty() {
            let hint = match self.kind {
                MachineKind::Pushdown => {
                    " JFLAP does not store the mode of acceptance: it may be meant to accept by \
                     empty stack."
                }
                MachineKind::Finite => "",
            };
            let message = format!(
                "This automaton has no final state, so by final state it accepts nothing.{hint}"
            );
            self.report.doubt(Span::default(), message);
        }
        let suspects = match self.kind {
            MachineKind::Pushdown => " λε",
            MachineKind::Finite => " λε,",
        };
        let stack_names = pda.stack_symbols().map(|symbol| pda.stack_symbol_name(symbol));
        let only_on_stack = stack_names.filter(|name| !pda.inputs().contains(name));
        doubt_symbols(pda.inputs().iter().chain(only_on_stack), suspects, self.report);
    }
}

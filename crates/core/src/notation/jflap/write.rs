//! Writes a `.jff` file that JFLAP 7 and 8 read with the same language, up to the renaming that it
//! reports.

use super::renaming::{BOTTOM_IS_Z, Letters, Renamings, START_IS_S, SymbolKind};
use crate::construction::change_acceptance;
use crate::device::Device;
use crate::grammar::{Grammar, Symbol, Variable};
use crate::limit::Limit;
use crate::pda::{Acceptance, Move, Pda};

/// States without a position are put on a grid, with so many in a row and so far apart.
const GRID_COLUMNS: i32 = 5;
const GRID_STEP: i32 = 240;
/// Every second state of the grid is so much lower, which keeps the arrows of a row apart.
const GRID_ZIGZAG: i32 = 100;
/// The room that is left beside and above the states in JFLAP's window.
const LEFT_MARGIN: i32 = 80;
const TOP_MARGIN: i32 = 120;

/// A grammar or machine as JFLAP 7 stores it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct JflapFile {
    /// The content of the `.jff` file.
    pub xml: String,
    /// What had to be changed for JFLAP.
    pub notes: Vec<String>,
}

/// Renames symbols and adapts the mode of acceptance where JFLAP demands it, and says so in the
/// notes.
pub fn write_jflap(device: &Device) -> Result<JflapFile, Limit> {
    let mut notes = Vec::new();
    let body = match device {
        Device::Grammar(grammar) => grammar_xml(grammar, &mut notes)?,
        Device::Pda(pda) => pda_xml(pda, &mut notes)?,
    };
    let xml = format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\" \
         standalone=\"no\"?>\n<structure>\n{body}</structure>\n"
    );
    Ok(JflapFile { xml, notes })
}

/// Characters that XML cannot hold become U+FFFD.
fn escaped(text: &str) -> String {
    let allowed =
        text.replace(|c: char| c.is_control() || c == '\u{fffe}' || c == '\u{ffff}', "\u{fffd}");
    allowed.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn element(tag: &str, text: &str) -> String {
    if text.is_empty() { format!("<{tag}/>") } else { format!("<{tag}>{}</{tag}>", escaped(text)) }
}

fn grammar_xml(grammar: &Grammar, notes: &mut Vec<String>) -> Result<String, Limit> {
    let mut renamings = Renamings::default();
    let start = grammar.name(grammar.start);
    if start != "S" {
        renamings.add(START_IS_S, start, "S");
    }
    let others = grammar.used_variables().into_iter().filter(|&variable| variable != grammar.start);
    let other_names = others.map(|variable| grammar.name(variable));
    let mut variables = renamings.letters_for(other_names, SymbolKind::Variable)?;
    variables.insert(start, 'S');
    let terminals = renamings.letters_for(grammar.terminals().iter(), SymbolKind::Terminal)?;
    notes.extend(renamings.notes());

    let letter = |symbol: Symbol| {
        let letters = if symbol.is_terminal() { &terminals } else { &variables };
        letters[grammar.name(symbol)]
    };
    let production = |head: Variable, body: &[Symbol]| {
        let body: String = body.iter().map(|&symbol| letter(symbol)).collect();
        let left = element("left", &letter(head.into()).to_string());
        let right = element("right", &body);
        format!("\t<production>{left}{right}</production>\n")
    };
    let mut xml = String::from("\t<type>grammar</type>\n");
    if grammar.rules.iter().all(|rule| rule.head != grammar.start) {
        notes.push(
            "JFLAP takes the first head as the start, so the start variable gets a rule that \
             derives nothing."
                .to_owned(),
        );
        xml += &production(grammar.start, &[grammar.start.into()]);
    }
    for (head, rules) in grammar.lines() {
        for rule in rules {
            xml += &production(head, &grammar.rules[rule].body);
        }
    }
    Ok(xml)
}

/// A machine for the same language that accepts by final state and starts with one symbol on its
/// stack. JFLAP's stack starts as `Z`, and it accepts by final state unless told otherwise on each
/// run.
fn with_jflap_conventions(pda: &Pda, notes: &mut Vec<String>) -> Result<Pda, Limit> {
    let mut adapted = pda.clone();
    if pda.acceptance() == Acceptance::EmptyStack {
        notes.push(
            "A JFLAP file cannot say “empty stack”, so the automaton is converted to accept by \
             final state."
                .to_owned(),
        );
        adapted = change_acceptance(pda)?.result().to_pda()?;
        adapted.positions.clone_from(&pda.positions);
    }
    if adapted.initial_stack().len() != 1 {
        notes.push(
            "JFLAP's stack starts with Z, which stays under this automaton's own stack, unused."
                .to_owned(),
        );
        let bottom = adapted.fresh_stack_symbol("Z");
        let stack = std::mem::replace(&mut adapted.header.stack, vec![bottom]);
        if !stack.is_empty() {
            // A new start state pushes the stack that the machine expects.
            let start = adapted.fresh_state("p_0");
            adapted.moves.push(Move::silent(start, &[], adapted.start(), &stack));
            adapted.header.start = start;
        }
    }
    Ok(adapted)
}

fn pda_xml(pda: &Pda, notes: &mut Vec<String>) -> Result<String, Limit> {
    let pda = with_jflap_conventions(pda, notes)?;
    let bottom = pda.stack_symbol_name(pda.initial_stack()[0]);
    let stack_names = pda.stack_symbols().map(|symbol| pda.stack_symbol_name(symbol));
    let other_names = stack_names.filter(|&name| name != bottom);
    let mut renamings = Renamings::default();
    let mut stack_letters = renamings.letters_for(other_names, SymbolKind::StackSymbol)?;
    // A bottom that was just added may be called `Z'`, which the user has never seen.
    if bottom.trim_end_matches('\'') != "Z" {
        renamings.add(BOTTOM_IS_Z, bottom, "Z");
    }
    stack_letters.insert(bottom, 'Z');
    let input_letters = renamings.letters_for(pda.inputs().iter(), SymbolKind::Input)?;
    notes.extend(renamings.notes());

    let mut xml = String::from("\t<type>pda</type>\n\t<automaton>\n");
    xml += &states_xml(&pda);
    for transition in &pda.moves {
        let from = transition.from.index();
        let to = transition.to.index();
        let fields = [
            element("read", &spelled(pda.input_names(&transition.read), &input_letters)),
            element("pop", &spelled(pda.stack_names(&transition.pop), &stack_letters)),
            element("push", &spelled(pda.stack_names(&transition.push), &stack_letters)),
        ];
        xml += &format!(
            "\t\t<transition><from>{from}</from><to>{to}</to>{}</transition>\n",
            fields.concat()
        );
    }
    Ok(xml + "\t</automaton>\n")
}

fn spelled(names: Vec<&str>, letters: &Letters) -> String {
    names.into_iter().map(|name| letters[name]).collect()
}

/// The `<state>` elements. The states are shifted so that no coordinate is negative, and those
/// without a position are put below the others.
fn states_xml(pda: &Pda) -> String {
    let left = pda.positions.values().map(|&(x, _)| x).fold(0, i32::min);
    let top = pda.positions.values().map(|&(_, y)| y).fold(0, i32::min);
    let grid_top = pda.positions.values().map(|&(_, y)| y + GRID_STEP).max().unwrap_or(0);
    let mut grid = (0..).map(|number: i32| {
        let x = left + number % GRID_COLUMNS * GRID_STEP;
        let y = grid_top + number / GRID_COLUMNS * GRID_STEP + number % 2 * GRID_ZIGZAG;
        (x, y)
    });
    // JFLAP draws smaller circles and labels than the page does.
    let scaled = |distance: i32| distance * 5 / 8;
    let mut xml = String::new();
    for state in pda.states() {
        let (x, y) = pda.position(state).or_else(|| grid.next()).unwrap_or_default();
        let x = scaled(x - left) + LEFT_MARGIN;
        let y = scaled(y - top) + TOP_MARGIN;
        let id = state.index();
        let name = escaped(pda.state_name(state));
        let initial = if state == pda.start() { "<initial/>" } else { "" };
        let accepting = if pda.is_accepting(state) { "<final/>" } else { "" };
        xml += &format!(
            "\t\t<state id=\"{id}\" \
             name=\"{name}\"><x>{x}.0</x><y>{y}.0</y>{initial}{accepting}</state>\n"
        );
    }
    xml
}

//! Writes a `.jff` file that JFLAP 7 and 8 read with the same language, up to the renaming that it
//! reports.

use crate::construction::change_acceptance;
use crate::device::Device;
use crate::grammar::{Grammar, Symbol};
use crate::limit::Limit;
use crate::notation::diagnostic::cited;
use crate::pda::{Acceptance, Move, Pda};
use rustc_hash::{FxHashMap, FxHashSet};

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

fn escaped(text: &str) -> String {
    let allowed =
        text.replace(|c: char| c.is_control() || c == '\u{fffe}' || c == '\u{ffff}', "\u{fffd}");
    allowed.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn element(tag: &str, text: &str) -> String {
    if text.is_empty() { format!("<{tag}/>") } else { format!("<{tag}>{}</{tag}>", escaped(text)) }
}

/// What JFLAP demands of one kind of symbol, besides being a single character.
#[derive(Clone, Copy)]
enum Kind {
    Variable,
    Terminal,
    StackSymbol,
    Input,
}

impl Kind {
    /// Why this name cannot stay, for any symbol but the start variable and the bottom of the
    /// stack.
    fn objection(self, name: &str) -> Option<&'static str> {
        let Ok(character) = name.parse::<char>() else {
            return Some("JFLAP 7's symbols are single characters");
        };
        match self {
            // Java strings are UTF-16, so a character beyond the basic plane would be two symbols.
            _ if character.is_control() || character > '\u{d7ff}' => {
                Some("JFLAP cannot take every character as a symbol")
            }
            Kind::Variable if character == 'S' => Some(START_IS_S),
            Kind::Variable if !character.is_uppercase() => Some("JFLAP 7's variables are capitals"),
            Kind::Terminal if character.is_uppercase() => {
                Some("JFLAP 7 takes every capital for a variable")
            }
            Kind::StackSymbol if character == 'Z' => Some(BOTTOM_IS_Z),
            _ => None,
        }
    }
}

const START_IS_S: &str = "JFLAP 8 looks for the start variable under the name S";
const BOTTOM_IS_Z: &str = "JFLAP's stack starts with Z";

/// The symbols that get another name, by the reason.
#[derive(Default)]
struct Renamings(Vec<(&'static str, Vec<String>)>);

impl Renamings {
    fn add(&mut self, reason: &'static str, name: &str, new_name: &str) {
        let change = format!("{} is written as {}", cited(name), cited(new_name));
        match self.0.iter_mut().find(|(own, _)| *own == reason) {
            Some((_, changes)) => changes.push(change),
            None => self.0.push((reason, vec![change])),
        }
    }

    fn notes(self) -> impl Iterator<Item = String> {
        self.0.into_iter().map(|(reason, changes)| format!("{reason}, so {}.", changes.join(", ")))
    }
}

/// Gives each name one character: its own if that can stay, else its initial if that is free, else
/// any.
fn characters<'a>(
    names: Vec<&'a str>,
    kind: Kind,
    renamings: &mut Renamings,
) -> Result<FxHashMap<&'a str, String>, Limit> {
    let is_plain = |c: &char| c.is_alphanumeric() && !"λε".contains(*c);
    let staying = names.iter().filter(|name| kind.objection(name).is_none());
    let mut taken: FxHashSet<char> = staying.flat_map(|name| name.chars()).collect();
    let mut spare =
        ('A'..='z').chain('0'..='9').chain('À'..='\u{52f}').chain('一'..='龥').filter(is_plain);
    let mut chosen = FxHashMap::default();
    for name in names {
        let Some(reason) = kind.objection(name) else {
            chosen.insert(name, name.to_owned());
            continue;
        };
        let initials = name
            .chars()
            .filter(is_plain)
            .flat_map(|c| [c, c.to_ascii_uppercase(), c.to_ascii_lowercase()]);
        let mut fitting =
            initials.chain(&mut spare).filter(|c| kind.objection(&c.to_string()).is_none());
        let Some(character) = fitting.find(|&c| taken.insert(c)) else {
            return Err(Limit::new(
                "one-letter names, which is all that JFLAP has",
                taken.len() as u64,
            ));
        };
        renamings.add(reason, name, &character.to_string());
        chosen.insert(name, character.to_string());
    }
    Ok(chosen)
}

fn grammar_xml(grammar: &Grammar, notes: &mut Vec<String>) -> Result<String, Limit> {
    let mut renamings = Renamings::default();
    let start = grammar.name(grammar.start);
    if start != "S" {
        renamings.add(START_IS_S, start, "S");
    }
    let others = grammar.used_variables().into_iter().filter(|&variable| variable != grammar.start);
    let mut variables = characters(
        others.map(|variable| grammar.name(variable)).collect(),
        Kind::Variable,
        &mut renamings,
    )?;
    variables.insert(start, "S".to_owned());
    let terminals =
        characters(grammar.terminals().iter().collect(), Kind::Terminal, &mut renamings)?;
    notes.extend(renamings.notes());
    let spell = |symbol: Symbol| {
        let letters = if symbol.is_terminal() { &terminals } else { &variables };
        &*letters[grammar.name(symbol)]
    };
    let production = |head: Symbol, body: &[Symbol]| {
        let right: String = body.iter().map(|&symbol| spell(symbol)).collect();
        format!(
            "\t<production>{}{}</production>\n",
            element("left", spell(head)),
            element("right", &right)
        )
    };
    let mut xml = String::from("\t<type>grammar</type>\n");
    if grammar.rules.iter().all(|rule| rule.head != grammar.start) {
        notes.push(
            "JFLAP takes the first head as the start, so the start variable gets a rule that \
             derives nothing."
                .to_owned(),
        );
        xml += &production(grammar.start.into(), &[grammar.start.into()]);
    }
    let rules =
        grammar.lines().into_iter().flat_map(|(_, rules)| rules).map(|rule| &grammar.rules[rule]);
    xml.extend(rules.map(|rule| production(rule.head.into(), &rule.body)));
    Ok(xml)
}

/// JFLAP's stack starts as `Z`, and it accepts by final state unless told otherwise on each run.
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
    let others = pda
        .stack_symbols()
        .map(|symbol| pda.stack_symbol_name(symbol))
        .filter(|&name| name != bottom);
    let mut renamings = Renamings::default();
    let mut stack = characters(others.collect(), Kind::StackSymbol, &mut renamings)?;
    if bottom.trim_end_matches('\'') != "Z" {
        renamings.add(BOTTOM_IS_Z, bottom, "Z");
    }
    stack.insert(bottom, "Z".to_owned());
    let inputs = characters(pda.inputs().iter().collect(), Kind::Input, &mut renamings)?;
    notes.extend(renamings.notes());
    let mut xml = String::from("\t<type>pda</type>\n\t<automaton>\n");
    let (left, top) =
        pda.positions.values().fold((0, 0), |(left, top), &(x, y)| (x.min(left), y.min(top)));
    let below = pda.positions.values().map(|&(_, y)| y + 240).max().unwrap_or(0);
    let mut unplaced = (0..)
        .map(|number: i32| (left + number % 5 * 240, below + number / 5 * 240 + number % 2 * 100));
    for state in pda.states() {
        let (x, y) = pda.position(state).or_else(|| unplaced.next()).unwrap_or_default();
        let (x, y) = ((x - left) * 5 / 8 + 80, (y - top) * 5 / 8 + 120);
        let initial = if state == pda.start() { "<initial/>" } else { "" };
        let accepting = if pda.is_accepting(state) { "<final/>" } else { "" };
        let (id, name) = (state.index(), escaped(pda.state_name(state)));
        xml += &format!(
            "\t\t<state id=\"{id}\" \
             name=\"{name}\"><x>{x}.0</x><y>{y}.0</y>{initial}{accepting}</state>\n"
        );
    }
    for transition in &pda.moves {
        let [_, read, pop, push] = pda.named(transition);
        let fields = [("read", read, &inputs), ("pop", pop, &stack), ("push", push, &stack)];
        let fields = fields.map(|(tag, names, spelled)| {
            element(tag, &names.iter().map(|name| &*spelled[name]).collect::<String>())
        });
        xml += &format!(
            "\t\t<transition><from>{}</from><to>{}</to>{}</transition>\n",
            transition.from.index(),
            transition.to.index(),
            fields.concat()
        );
    }
    Ok(xml + "\t</automaton>\n")
}

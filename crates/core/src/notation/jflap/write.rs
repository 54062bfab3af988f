//! Writes a `.jff` file that JFLAP 7 reads with the same language, up to the renaming that it reports.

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

/// Renames symbols and adapts the mode of acceptance where JFLAP demands it, and says so in the notes.
pub fn write_jflap(device: &Device) -> Result<JflapFile, Limit> {
    let mut notes = Vec::new();
    let body = match device {
        Device::Grammar(grammar) => grammar_xml(grammar, &mut notes)?,
        Device::Pda(pda) => pda_xml(pda, &mut notes)?,
    };
    let xml =
        format!("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n{body}</structure>\n");
    Ok(JflapFile { xml, notes })
}

fn escaped(text: &str) -> String {
    let allowed = text.replace(|c: char| c.is_control() || c == '\u{fffe}' || c == '\u{ffff}', "\u{fffd}");
    allowed.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn element(tag: &str, text: &str) -> String {
    if text.is_empty() { format!("<{tag}/>") } else { format!("<{tag}>{}</{tag}>", escaped(text)) }
}

/// Gives each name one character that `fits`: its own if it is one, else its initial if that is free, else any.
fn characters<'a>(
    names: Vec<&'a str>,
    fits: impl Fn(char) -> bool,
    notes: &mut Vec<String>,
) -> Result<FxHashMap<&'a str, String>, Limit> {
    // Java strings are UTF-16, so a character beyond the basic plane would be two symbols.
    let fits = |c: &char| fits(*c) && !c.is_control() && *c <= '\u{d7ff}';
    let own = |name: &str| name.parse::<char>().ok().filter(fits);
    let mut taken: FxHashSet<char> = names.iter().filter_map(|name| own(name)).collect();
    let mut spare = ('A'..='z')
        .chain('0'..='9')
        .chain('À'..='\u{52f}')
        .chain('一'..='龥')
        .filter(|c| c.is_alphanumeric() && !"λε".contains(*c));
    let mut chosen = FxHashMap::default();
    let mut renamed = Vec::new();
    let has_unfit_character = names.iter().any(|name| name.chars().count() == 1 && own(name).is_none());
    for name in names {
        let initials = name
            .chars()
            .filter(|c| c.is_alphanumeric() && !"λε".contains(*c))
            .flat_map(|c| [c, c.to_ascii_uppercase(), c.to_ascii_lowercase()]);
        let character = own(name).or_else(|| initials.chain(&mut spare).filter(fits).find(|&c| taken.insert(c)));
        let character =
            character.ok_or(Limit::new("one-letter names, which is all that JFLAP has", taken.len() as u64))?;
        renamed.extend(own(name).is_none().then(|| format!("{} is {}", cited(name), cited(&character.to_string()))));
        chosen.insert(name, character.to_string());
    }
    if !renamed.is_empty() {
        let restriction = if has_unfit_character { ", and not every character can serve" } else { "" };
        notes.push(format!(
            "JFLAP's symbols are single characters{restriction}, so in the file {}.",
            renamed.join(", ")
        ));
    }
    Ok(chosen)
}

fn grammar_xml(grammar: &Grammar, notes: &mut Vec<String>) -> Result<String, Limit> {
    let variables = grammar.used_variables().into_iter().map(|variable| grammar.name(variable)).collect();
    let variables = characters(variables, char::is_uppercase, notes)?;
    let terminals = characters(grammar.terminals().iter().collect(), |c| !c.is_uppercase(), notes)?;
    let spell = |symbol: Symbol| &*if symbol.is_terminal() { &terminals } else { &variables }[grammar.name(symbol)];
    let production = |head: Symbol, body: &[Symbol]| {
        let right: String = body.iter().map(|&symbol| spell(symbol)).collect();
        format!("\t<production>{}{}</production>\n", element("left", spell(head)), element("right", &right))
    };
    let mut xml = String::from("\t<type>grammar</type>\n");
    if grammar.rules.iter().all(|rule| rule.head != grammar.start) {
        notes.push(
            "JFLAP takes the first head as the start, so the start variable gets a rule that derives nothing."
                .to_owned(),
        );
        xml += &production(grammar.start.into(), &[grammar.start.into()]);
    }
    let rules = grammar.lines().into_iter().flat_map(|(_, rules)| rules).map(|rule| &grammar.rules[rule]);
    xml.extend(rules.map(|rule| production(rule.head.into(), &rule.body)));
    Ok(xml)
}

/// JFLAP's stack starts as `Z`, and it accepts by final state unless told otherwise on each run.
fn with_jflap_conventions(pda: &Pda, notes: &mut Vec<String>) -> Result<Pda, Limit> {
    let mut adapted = pda.clone();
    if pda.acceptance() == Acceptance::EmptyStack {
        notes.push(
            "A JFLAP file cannot say “empty stack”, so the automaton is converted to accept by final state.".to_owned(),
        );
        adapted = change_acceptance(pda)?.result().to_pda()?;
        adapted.positions.clone_from(&pda.positions);
    }
    if adapted.initial_stack().len() != 1 {
        notes.push("JFLAP's stack starts with Z, which stays under this automaton's own stack, unused.".to_owned());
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
    let others = pda.stack_symbols().map(|symbol| pda.stack_symbol_name(symbol)).filter(|&name| name != bottom);
    let mut stack = characters(others.collect(), |c| c != 'Z', notes)?;
    if bottom.trim_end_matches('\'') != "Z" {
        notes.push(format!("The bottom symbol {} is “Z” in the file.", cited(bottom)));
    }
    stack.insert(bottom, "Z".to_owned());
    let inputs = characters(pda.inputs().iter().collect(), |_| true, notes)?;
    let mut xml = String::from("\t<type>pda</type>\n\t<automaton>\n");
    let (left, top) = pda.positions.values().fold((0, 0), |(left, top), &(x, y)| (x.min(left), y.min(top)));
    let below = pda.positions.values().map(|&(_, y)| y + 240).max().unwrap_or(0);
    let mut unplaced = (0..).map(|number: i32| (left + number % 5 * 240, below + number / 5 * 240 + number % 2 * 100));
    for state in pda.states() {
        let (x, y) = pda.position(state).or_else(|| unplaced.next()).unwrap_or_default();
        let (x, y) = ((x - left) * 5 / 8 + 80, (y - top) * 5 / 8 + 120);
        let initial = if state == pda.start() { "<initial/>" } else { "" };
        let accepting = if pda.is_accepting(state) { "<final/>" } else { "" };
        let (id, name) = (state.index(), escaped(pda.state_name(state)));
        xml +=
            &format!("\t\t<state id=\"{id}\" name=\"{name}\"><x>{x}.0</x><y>{y}.0</y>{initial}{accepting}</state>\n");
    }
    for transition in &pda.moves {
        let [_, read, pop, push] = pda.named(transition);
        let fields = [("read", read, &inputs), ("pop", pop, &stack), ("push", push, &stack)];
        let fields = fields
            .map(|(tag, names, spelled)| element(tag, &names.iter().map(|name| &*spelled[name]).collect::<String>()));
        xml += &format!(
            "\t\t<transition><from>{}</from><to>{}</to>{}</transition>\n",
            transition.from.index(),
            transition.to.index(),
            fields.concat()
        );
    }
    Ok(xml + "\t</automaton>\n")
}

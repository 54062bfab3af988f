//! Parses the XML, and tells what kind of JFLAP file it is.

use super::file::{File, child, text_of};
use super::{automaton, grammar};
use crate::device::Device;
use crate::limit::INPUT_BYTES;
use crate::notation::diagnostic::{Reading, Report, cited};
use crate::notation::span::Span;
use roxmltree::{Document, Node};

/// JFLAP nests seven deep at most.
const DEEPEST: usize = 64;

/// Whether this is XML. A BNF grammar begins with `<` too, but not like this.
pub fn is_jflap(text: &str) -> bool {
    let text = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    ["<?xml", "<!--", "<!DOCTYPE"].iter().any(|start| text.starts_with(start))
        || text.starts_with("<structure") && text.contains("</")
}

pub(crate) fn read_jflap(text: &str) -> Reading<Device> {
    if let Err(limit) = INPUT_BYTES.check(text.len()) {
        return Reading::refusal(limit.to_string());
    }
    // A declaration must come first of all, but a pasted file often has a blank line above it.
    let blank =
        text.len() - text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}').len();
    let prologue = blank
        + text[blank..]
            .strip_prefix("<?xml")
            .and_then(|rest| rest.find("?>"))
            .map_or(0, |end| end + 7);
    let blanked = text
        .bytes()
        .take(prologue)
        .map(|byte| if byte == b'\n' { '\n' } else { ' ' })
        .collect::<String>()
        + &text[prologue..];
    if depth(&blanked) > DEEPEST {
        return Reading::refusal(format!(
            "Limit reached: this XML nests more than {DEEPEST} deep. It is not a JFLAP file."
        ));
    }
    let document = match Document::parse(&blanked) {
        Ok(document) => document,
        Err(error) => {
            return Reading::refusal(format!(
                "This XML file is damaged, or is not from JFLAP: {error}."
            ));
        }
    };
    let mut report = Report::default();
    let device = device(document.root_element(), &mut report);
    report.finish(text, device)
}

/// An upper bound on the nesting, found before the parser can recurse into it.
fn depth(text: &str) -> usize {
    let (mut open, mut deepest) = (0usize, 0);
    for tag in text.split('<').skip(1) {
        let is_closed = tag.split_once('>').is_some_and(|(inside, _)| {
            inside.ends_with('/') && inside.matches('"').count() % 2 == 0
        });
        if tag.starts_with('/') {
            open = open.saturating_sub(1);
        } else if !tag.starts_with(['!', '?']) && !is_closed {
            open += 1;
            deepest = deepest.max(open);
        }
    }
    deepest
}

fn device(root: Node, report: &mut Report) -> Option<Device> {
    let wrappers = ["editor_panel", "transition_graph", "block_editor_panel"];
    let typed = root
        .descendants()
        .find(|node| node.attribute("type").is_some_and(|kind| !wrappers.contains(&kind)));
    let version_8 = typed.filter(|_| child(root, "type").is_none());
    let kind = version_8
        .and_then(|node| node.attribute("type"))
        .map_or_else(|| text_of(root, "type"), str::to_owned);
    let file = File { root, sections: version_8 };
    let other = match &*kind.trim().to_lowercase() {
        _ if !root.has_tag_name("structure") => "XML from another program".to_owned(),
        "grammar" => return grammar::read(&file, report).map(Device::Grammar),
        "pda" => return automaton::read(&file, true, report).map(Device::Pda),
        "fa" | "fsa" => return automaton::read(&file, false, report).map(Device::Pda),
        "" => "a JFLAP file that does not say what it holds".to_owned(),
        "mealy" => "a Mealy machine".to_owned(),
        "moore" => "a Moore machine".to_owned(),
        "re" | "regex" => "a regular expression".to_owned(),
        "lsystem" | "l-system" => "an L-system".to_owned(),
        kind if kind.contains("turing") || kind.ends_with("tm") => "a Turing machine".to_owned(),
        kind if kind.contains("pumping") => "a pumping lemma game".to_owned(),
        kind => format!("a JFLAP file of the kind {}", cited(kind)),
    };
    report.error(
        Span::default(),
        format!("This is {other}. CFLab opens grammars, pushdown automata and finite automata."),
    );
    None
}

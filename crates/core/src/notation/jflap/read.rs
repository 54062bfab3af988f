//! Parses the XML, and tells what kind of JFLAP file it is.

use super::automaton::MachineKind;
use super::file::{File, child, text_of};
use super::{automaton, grammar};
use crate::device::Device;
use crate::limit::INPUT_BYTES;
use crate::notation::diagnostic::{Reading, Report, cited};
use crate::notation::normalise::trim_blank_start;
use crate::notation::span::Span;
use roxmltree::{Document, Node};

/// JFLAP nests seven deep at most.
const DEEPEST: usize = 64;

/// Whether this is XML. A BNF grammar begins with `<` too, but not like this.
pub fn is_jflap(text: &str) -> bool {
    let text = trim_blank_start(text);
    ["<?xml", "<!--", "<!DOCTYPE"].iter().any(|start| text.starts_with(start))
        || text.starts_with("<structure") && text.contains("</")
}

pub(crate) fn read_jflap(text: &str) -> Reading<Device> {
    if let Err(limit) = INPUT_BYTES.check(text.len()) {
        return Reading::refusal(limit.to_string());
    }
    let blanked = with_declaration_blanked(text);
    if nesting_depth(&blanked) > DEEPEST {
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
    let device = read_root(document.root_element(), &mut report);
    report.finish(text, device)
}

/// XML wants its declaration first of all, but a pasted file often has a blank line above it.
/// Blanks take its place, so that all else keeps its offset and line.
fn with_declaration_blanked(text: &str) -> String {
    let mut rest = trim_blank_start(text);
    if let Some(declaration) = rest.strip_prefix("<?xml")
        && let Some((_, after)) = declaration.split_once("?>")
    {
        rest = after;
    }
    let prologue = &text[..text.len() - rest.len()];
    let blanks: String =
        prologue.bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }).collect();
    blanks + rest
}

/// An upper bound on the nesting, found before the parser can recurse into it.
fn nesting_depth(text: &str) -> usize {
    let mut depth: usize = 0;
    let mut deepest = 0;
    for tag in text.split('<').skip(1) {
        if tag.starts_with('/') {
            depth = depth.saturating_sub(1);
        } else if !tag.starts_with(['!', '?']) && !closes_itself(tag) {
            depth += 1;
            deepest = deepest.max(depth);
        }
    }
    deepest
}

/// Whether the tag ends in `/>`, and not within the double quotes of an attribute.
fn closes_itself(tag: &str) -> bool {
    let Some((inside, _)) = tag.split_once('>') else { return false };
    inside.ends_with('/') && inside.matches('"').count() % 2 == 0
}

fn read_root(root: Node, report: &mut Report) -> Option<Device> {
    if !root.has_tag_name("structure") {
        refuse("XML from another program", report);
        return None;
    }
    let file = File { root, sections: structure_of_version_8(root) };
    let kind = match file.sections.and_then(|structure| structure.attribute("type")) {
        Some(kind) => kind.to_owned(),
        None => text_of(root, "type"),
    };
    match &*kind.trim().to_lowercase() {
        "grammar" => grammar::read(&file, report).map(Device::Grammar),
        "pda" => automaton::read(&file, MachineKind::Pushdown, report).map(Device::Pda),
        "fa" | "fsa" => automaton::read(&file, MachineKind::Finite, report).map(Device::Pda),
        unsupported => {
            refuse(&describe(unsupported), report);
            None
        }
    }
}

/// The element that holds the grammar or machine, or `None` in an older file, which has a `<type>`
/// element. Version 8 gives the type as an attribute, on an element that may be wrapped in those of
/// its editor.
fn structure_of_version_8<'a>(root: Node<'a, 'a>) -> Option<Node<'a, 'a>> {
    if child(root, "type").is_some() {
        return None;
    }
    let wrappers = ["editor_panel", "transition_graph", "block_editor_panel"];
    root.descendants()
        .find(|node| node.attribute("type").is_some_and(|kind| !wrappers.contains(&kind)))
}

/// A file of this kind, in words.
fn describe(kind: &str) -> String {
    let description = match kind {
        "" => "a JFLAP file that does not say what it holds",
        "mealy" => "a Mealy machine",
        "moore" => "a Moore machine",
        "re" | "regex" => "a regular expression",
        "lsystem" | "l-system" => "an L-system",
        _ if kind.contains("turing") || kind.ends_with("tm") => "a Turing machine",
        _ if kind.contains("pumping") => "a pumping lemma game",
        _ => return format!("a JFLAP file of the kind {}", cited(kind)),
    };
    description.to_owned()
}

fn refuse(description: &str, report: &mut Report) {
    let message = format!(
        "This is {description}. CFLab opens grammars, pushdown automata and finite automata."
    );
    report.error(Span::default(), message);
}

//! JFLAP files: versions 4 to 7 (`.jff`) and 8 (`.jflap`) in, version 7 out.

mod automaton;
mod grammar;
mod write;

pub use write::{JflapFile, write_jflap};

use super::diagnostic::{Reading, Report, Span, cited};
use super::spelling::Vocabulary;
use crate::device::Device;
use crate::limit::INPUT_BYTES;
use roxmltree::{Document, Node};

/// JFLAP nests seven deep at most.
const DEEPEST: usize = 64;

/// Whether this is XML. A BNF grammar begins with `<` too, but not like this.
pub fn is_jflap(text: &str) -> bool {
    let text = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    ["<?xml", "<!--", "<!DOCTYPE"].iter().any(|start| text.starts_with(start))
        || text.starts_with("<structure") && text.contains("</")
}

pub(super) fn read(text: &str) -> Reading<Device> {
    if let Err(limit) = INPUT_BYTES.check(text.len()) {
        return Reading::refusal(limit.to_string());
    }
    // A declaration must come first of all, but a pasted file often has a blank line above it.
    let blank = text.len() - text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}').len();
    let prologue =
        blank + text[blank..].strip_prefix("<?xml").and_then(|rest| rest.find("?>")).map_or(0, |end| end + 7);
    let blanked = text.bytes().take(prologue).map(|byte| if byte == b'\n' { '\n' } else { ' ' }).collect::<String>()
        + &text[prologue..];
    if depth(&blanked) > DEEPEST {
        return Reading::refusal(format!(
            "Limit reached: this XML nests more than {DEEPEST} deep. It is not a JFLAP file."
        ));
    }
    let document = match Document::parse(&blanked) {
        Ok(document) => document,
        Err(error) => return Reading::refusal(format!("This XML file is damaged, or is not from JFLAP: {error}.")),
    };
    let mut report = Report::default();
    let device = device(document.root_element(), &mut report);
    report.finish(text, device)
}

/// An upper bound on the nesting, found before the parser can recurse into it.
fn depth(text: &str) -> usize {
    let (mut open, mut deepest) = (0usize, 0);
    for tag in text.split('<').skip(1) {
        let is_closed = tag
            .split_once('>')
            .is_some_and(|(inside, _)| inside.ends_with('/') && inside.matches('"').count() % 2 == 0);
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
    let typed = root.descendants().find(|node| node.attribute("type").is_some_and(|kind| !wrappers.contains(&kind)));
    let version_8 = typed.filter(|_| child(root, "type").is_none());
    let kind = version_8.and_then(|node| node.attribute("type")).map_or_else(|| text_of(root, "type"), str::to_owned);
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

struct File<'a> {
    root: Node<'a, 'a>,
    /// In version 8, the element whose children are `<structure type=…>` sections.
    sections: Option<Node<'a, 'a>>,
}

impl<'a> File<'a> {
    fn section(&self, kind: &str) -> Option<Node<'a, 'a>> {
        self.sections?.children().find(|node| node.attribute("type").is_some_and(|own| own.eq_ignore_ascii_case(kind)))
    }

    /// The symbols that these sections declare. Versions before 8 declare none.
    fn declared(&self, kind: &str) -> Vec<String> {
        let symbols = self.section(kind).into_iter().flat_map(|section| section.descendants());
        let symbols = symbols.filter(|node| node.has_tag_name("symbol") || node.has_tag_name("value"));
        symbols.map(content).filter(|name| !name.is_empty()).collect()
    }
}

/// Cuts strings into symbols: by the declared alphabet where there is one, and else a character each.
struct Alphabet(Vocabulary<()>);

impl Alphabet {
    fn new<'a>(names: impl IntoIterator<Item = &'a String>) -> Alphabet {
        let mut vocabulary = Vocabulary::default();
        names.into_iter().for_each(|name| vocabulary.insert_exactly(name, ()));
        Alphabet(vocabulary)
    }

    fn cut<'t>(&self, text: &'t str) -> Vec<&'t str> {
        let mut completes = vec![true; text.len() + 1];
        for (at, _) in text.char_indices().rev() {
            completes[at] = self.0.prefixes(&text[at..]).any(|length| completes[at + length]);
        }
        let mut symbols = Vec::new();
        let mut at = 0;
        while let Some(first) = text[at..].chars().next() {
            let lengths = || self.0.prefixes(&text[at..]);
            let length =
                lengths().find(|length| completes[at + length]).or(lengths().next()).unwrap_or(first.len_utf8());
            symbols.push(&text[at..at + length]);
            at += length;
        }
        symbols
    }
}

fn child<'a>(node: Node<'a, 'a>, name: &str) -> Option<Node<'a, 'a>> {
    node.children().find(|child| child.has_tag_name(name))
}

/// Not trimmed: to JFLAP a blank is a symbol.
fn content(node: Node) -> String {
    node.children().filter(Node::is_text).filter_map(|text| text.text()).collect()
}

/// Empty if the element is missing.
fn text_of(node: Node, name: &str) -> String {
    node.children().find(|child| child.has_tag_name(name)).map(content).unwrap_or_default()
}

fn span(node: Node) -> Span {
    Span::new(node.range().start, node.range().end)
}

/// JFLAP takes these for ordinary symbols, though whoever typed them seldom meant that.
fn doubt_symbols<'a>(names: impl IntoIterator<Item = &'a str>, suspects: &str, report: &mut Report) {
    for name in names.into_iter().filter(|name| name.chars().count() == 1 && suspects.contains(name)) {
        let meant = match name {
            " " => "A blank is read as a symbol, as JFLAP does.",
            "|" => "“|” is read as a terminal, as JFLAP does, not as a choice.",
            "," => "“,” is read as a symbol, as JFLAP does, not as a choice.",
            _ => &format!(
                "{} is read as a symbol, as JFLAP does. For the empty word, JFLAP wants the field left empty.",
                cited(name)
            ),
        };
        report.doubt(Span::default(), meant);
    }
}

//! What the readers of grammars and automata share: the parts of a file, and the symbols in them.

use crate::notation::diagnostic::{Report, cited};
use crate::notation::span::Span;
use crate::notation::spelling::Vocabulary;
use roxmltree::Node;

pub(super) struct File<'a> {
    pub root: Node<'a, 'a>,
    /// In version 8, the element whose children are `<structure type=…>` sections.
    pub sections: Option<Node<'a, 'a>>,
}

impl<'a> File<'a> {
    pub fn section(&self, kind: &str) -> Option<Node<'a, 'a>> {
        self.sections?
            .children()
            .find(|node| node.attribute("type").is_some_and(|own| own.eq_ignore_ascii_case(kind)))
    }

    /// The symbols that these sections declare. Versions before 8 declare none.
    pub fn declared(&self, kind: &str) -> Vec<String> {
        let symbols = self.section(kind).into_iter().flat_map(|section| section.descendants());
        let symbols =
            symbols.filter(|node| node.has_tag_name("symbol") || node.has_tag_name("value"));
        symbols.map(content).filter(|name| !name.is_empty()).collect()
    }
}

/// Cuts strings into symbols: by the declared alphabet where there is one, and else a character
/// each.
pub(super) struct Alphabet {
    declared: Vocabulary<()>,
    /// Version 8 takes a blank as the end of a symbol, where earlier ones take it as a symbol.
    has_delimiter: bool,
}

/// A way to cut the beginning of a string. The least is the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Cut {
    undeclared: usize,
    symbols: usize,
    last_length: usize,
}

impl Alphabet {
    pub fn new<'a>(names: impl IntoIterator<Item = &'a String>) -> Alphabet {
        let names: Vec<&String> = names.into_iter().collect();
        let mut declared = Vocabulary::default();
        for name in &names {
            declared.insert_exactly(name, ());
        }
        Alphabet {
            declared,
            has_delimiter: !names.is_empty() && !names.iter().any(|name| name.contains(' ')),
        }
    }

    pub fn cut<'t>(&self, text: &'t str) -> Vec<&'t str> {
        text.split(|c| c == ' ' && self.has_delimiter)
            .flat_map(|part| self.fewest_symbols(part))
            .collect()
    }

    /// As version 8 does it: `abcd` is a·bcd rather than ab·c·d.
    fn fewest_symbols<'t>(&self, text: &'t str) -> Vec<&'t str> {
        let mut best: Vec<Option<Cut>> = vec![None; text.len() + 1];
        best[0] = Some(Cut { undeclared: 0, symbols: 0, last_length: 0 });
        for (at, character) in text.char_indices() {
            let Some(before) = best[at] else { continue };
            let declared = self.declared.prefixes(&text[at..]).map(|length| (length, 0));
            for (length, undeclared) in declared.chain([(character.len_utf8(), 1)]) {
                let cut = Cut {
                    undeclared: before.undeclared + undeclared,
                    symbols: before.symbols + 1,
                    last_length: length,
                };
                best[at + length] = Some(best[at + length].map_or(cut, |other| other.min(cut)));
            }
        }
        let (mut symbols, mut end) = (Vec::new(), text.len());
        while let Some(cut) = best[end].filter(|_| end > 0) {
            symbols.push(&text[end - cut.last_length..end]);
            end -= cut.last_length;
        }
        symbols.reverse();
        symbols
    }
}

pub(super) fn child<'a>(node: Node<'a, 'a>, name: &str) -> Option<Node<'a, 'a>> {
    node.children().find(|child| child.has_tag_name(name))
}

/// Not trimmed: to JFLAP a blank is a symbol.
pub(super) fn content(node: Node) -> String {
    node.children().filter(Node::is_text).filter_map(|text| text.text()).collect()
}

/// Empty if the element is missing.
pub(super) fn text_of(node: Node, name: &str) -> String {
    node.children().find(|child| child.has_tag_name(name)).map(content).unwrap_or_default()
}

pub(super) fn span(node: Node) -> Span {
    Span::new(node.range().start, node.range().end)
}

/// JFLAP takes these for ordinary symbols, though whoever typed them seldom meant that.
pub(super) fn doubt_symbols<'a>(
    names: impl IntoIterator<Item = &'a str>,
    suspects: &str,
    report: &mut Report,
) {
    for name in
        names.into_iter().filter(|name| name.chars().count() == 1 && suspects.contains(name))
    {
        let meant = match name {
            " " => "A blank is read as a symbol, as JFLAP does.",
            "|" => "“|” is read as a terminal, as JFLAP does, not as a choice.",
            "," => "“,” is read as a symbol, as JFLAP does, not as a choice.",
            _ => &format!(
                "{} is read as a symbol, as JFLAP does. For the empty word, JFLAP wants the field \
                 left empty.",
                cited(name)
            ),
        };
        report.doubt(Span::default(), meant);
    }
}

//! The parts of a JFLAP file, as the readers of grammars and automata need them.

use crate::notation::span::Span;
use roxmltree::Node;

pub(super) struct File<'a> {
    pub root: Node<'a, 'a>,
    /// In version 8, the element whose children are `<structure type=…>` sections.
    pub sections: Option<Node<'a, 'a>>,
}

impl<'a> File<'a> {
    pub fn is_version_8(&self) -> bool {
        self.sections.is_some()
    }

    /// Only version 8 has sections.
    pub fn section(&self, wanted: &str) -> Option<Node<'a, 'a>> {
        self.sections?.children().find(|section| {
            section.attribute("type").is_some_and(|kind| kind.eq_ignore_ascii_case(wanted))
        })
    }

    /// The symbols that a section declares. Versions before 8 declare none.
    pub fn declared(&self, section: &str) -> Vec<String> {
        let Some(section) = self.section(section) else { return Vec::new() };
        let is_symbol = |node: &Node| node.has_tag_name("symbol") || node.has_tag_name("value");
        let names = section.descendants().filter(is_symbol).map(content);
        names.filter(|name| !name.is_empty()).collect()
    }
}

pub(super) fn child<'a>(node: Node<'a, 'a>, tag: &str) -> Option<Node<'a, 'a>> {
    node.children().find(|child| child.has_tag_name(tag))
}

/// The elements with this tag at any depth.
pub(super) fn all_tagged<'a>(node: Node<'a, 'a>, tag: &str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.descendants().filter(move |descendant| descendant.has_tag_name(tag))
}

/// The text directly within the element. It is not trimmed, as to JFLAP a blank is a symbol.
pub(super) fn content(node: Node) -> String {
    node.children().filter(Node::is_text).filter_map(|text| text.text()).collect()
}

/// The content of the child with this tag. It is empty if there is no such child.
pub(super) fn text_of(node: Node, tag: &str) -> String {
    child(node, tag).map(content).unwrap_or_default()
}

pub(super) fn span(node: Node) -> Span {
    Span::new(node.range().start, node.range().end)
}

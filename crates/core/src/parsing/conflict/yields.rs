//! The shortest words of symbols, and the shortest that begin with a given terminal.

use crate::grammar::Symbol;
use crate::parsing::{Analysis, Column, Item};
use crate::tree::{NodeId, Tree};

/// No example is given that takes a larger tree.
const MOST_NODES: usize = 1_500;

/// How long a shortest word is, and how its derivation begins.
#[derive(Clone, Copy)]
pub(super) struct ShortestWord {
    pub length: u64,
    /// The first rule of the derivation. For a word that must begin with the terminal, the dot is
    /// before the symbol that gives that terminal.
    pub item: Item,
}

/// Keeps `found` if it is shorter than what is known, and returns whether it was.
fn improve(known: &mut Option<ShortestWord>, found: ShortestWord) -> bool {
    let is_shorter = known.is_none_or(|known| found.length < known.length);
    if is_shorter {
        *known = Some(found);
    }
    is_shorter
}

/// Shortest words for one grammar and one terminal. A *leading* word begins with that terminal.
pub(super) struct Yields<'a> {
    analysis: &'a Analysis,
    terminal: Column,
    /// For each variable, its shortest word.
    shortest: Vec<Option<ShortestWord>>,
    /// For each variable, its shortest leading word.
    leading: Vec<Option<ShortestWord>>,
}

impl<'a> Yields<'a> {
    /// Improves the words until no rule gives a shorter one. A rule is chosen only if it is
    /// strictly better, so expanding the chosen rules always comes to an end.
    pub fn new(analysis: &'a Analysis, terminal: Column) -> Yields<'a> {
        let unknown = vec![None; analysis.grammar().variable_count()];
        let mut yields = Yields { analysis, terminal, shortest: unknown.clone(), leading: unknown };
        while yields.improve_shortest() {}
        while yields.improve_leading() {}
        yields
    }

    /// Tries each rule once. Returns whether some variable has got a shorter word.
    fn improve_shortest(&mut self) -> bool {
        let mut has_improved = false;
        for (number, rule) in self.analysis.grammar().rules.iter().enumerate() {
            let item = Item::start_of(number);
            if let Some(length) = self.rest_length(item) {
                let known = &mut self.shortest[rule.head.index()];
                has_improved |= improve(known, ShortestWord { length, item });
            }
        }
        has_improved
    }

    /// As [`Yields::improve_shortest`], for leading words.
    fn improve_leading(&mut self) -> bool {
        let mut has_improved = false;
        for (number, rule) in self.analysis.grammar().rules.iter().enumerate() {
            if let Some(word) = self.leading_rest(Item::start_of(number)) {
                has_improved |= improve(&mut self.leading[rule.head.index()], word);
            }
        }
        has_improved
    }

    /// The length of a symbol's shortest word. `None` if it derives no word.
    pub fn length(&self, symbol: Symbol) -> Option<u64> {
        match symbol {
            Symbol::Terminal(_) => Some(1),
            Symbol::Variable(variable) => Some(self.shortest[variable.index()]?.length),
        }
    }

    /// The length of a symbol's shortest leading word, if it has one.
    fn leading_length(&self, symbol: Symbol) -> Option<u64> {
        match symbol {
            Symbol::Terminal(terminal) if terminal.index() == self.terminal => Some(1),
            Symbol::Terminal(_) => None,
            Symbol::Variable(variable) => Some(self.leading[variable.index()]?.length),
        }
    }

    /// The length of the shortest word of the part after the dot.
    pub fn rest_length(&self, item: Item) -> Option<u64> {
        let mut length: u64 = 0;
        for &symbol in &self.analysis.rule(item.rule).body[item.dot..] {
            length = length.saturating_add(self.length(symbol)?);
        }
        Some(length)
    }

    /// The shortest leading word of the part after the dot.
    pub fn leading_rest(&self, mut item: Item) -> Option<ShortestWord> {
        let mut best = None;
        while let Some(symbol) = self.analysis.next(item) {
            if let Some(front) = self.leading_length(symbol)
                && let Some(back) = self.rest_length(item.advanced())
            {
                improve(&mut best, ShortestWord { length: front.saturating_add(back), item });
            }
            // A later symbol can give the terminal only if this one vanishes.
            if self.length(symbol) != Some(0) {
                break;
            }
            item = item.advanced();
        }
        best
    }

    /// Gives every variable among the leaves a shortest word, and the `leading_nodes` a leading
    /// one. `None` if there is no such word, or the tree gets too large.
    pub fn complete(&self, mut tree: Tree, mut leading_nodes: Vec<NodeId>) -> Option<Tree> {
        // New nodes are appended, so the loop comes to them too.
        let mut node = 0;
        while node < tree.nodes.len() {
            if let Some(variable) = tree.nodes[node].variable()
                && tree.nodes[node].children.is_empty()
            {
                let is_leading = leading_nodes.contains(&node);
                let words = if is_leading { &self.leading } else { &self.shortest };
                let item = words[variable.index()]?.item;
                if is_leading {
                    let first_child = tree.nodes.len();
                    leading_nodes.push(first_child + item.dot);
                }
                tree.expand(node, item.rule, self.analysis.rule(item.rule));
            }
            if tree.nodes.len() > MOST_NODES {
                return None;
            }
            node += 1;
        }
        Some(tree.in_preorder())
    }
}

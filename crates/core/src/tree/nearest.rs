//! The trees that come nearest to a word without one.

use super::{Forest, Node, NodeId, Parser, Rejection, Tree};
use crate::BigUint;
use crate::grammar::{Symbol, Variable};
use crate::limit::Limit;
use crate::say;
use crate::text::{Text, Tone};
use crate::word::Word;
use std::ops::Range;

/// A tree of a rejected word in which just one node follows no rule.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Nearest {
    /// The forced rules, and under the gap a tree for each piece of what they leave.
    pub tree: Tree,
    /// The node without a rule. It has as few children as can be.
    pub gap: NodeId,
    /// What the pieces are, and that nothing joins them.
    pub sentence: Text,
}

impl Nearest {
    /// `rejection` is the parser's for `word`. `None` if the word has a foreign symbol.
    pub fn new(
        parser: &Parser,
        word: &Word,
        rejection: &Rejection,
    ) -> Result<Option<Nearest>, Limit> {
        let Some(terminals) = word.terminals().iter().copied().collect::<Option<Vec<_>>>() else {
            return Ok(None);
        };
        let grammar = parser.grammar();
        let (mut tree, mut gap) = (Tree::new(grammar.start()), Tree::ROOT);
        for &rule in &rejection.forced {
            tree.expand(gap, rule, &grammar.rules()[rule]);
            gap = tree.nodes[gap]
                .children
                .iter()
                .copied()
                .find(|&child| tree.nodes[child].variable().is_some())
                .unwrap_or(gap);
        }
        let mut claims = Vec::new();
        let mut tones = [Tone::Left, Tone::Right].into_iter().cycle();
        for (part, variable) in pieces(parser, word, rejection)? {
            let mut subtree = Tree { nodes: vec![Node::leaf(Some(terminals[part.start].into()))] };
            if let Some(variable) = variable {
                let from_there =
                    Parser::new(&grammar.with_rules(variable, grammar.rules().to_vec()));
                let piece = Word::from_names(&word.names()[part], grammar.terminals());
                subtree =
                    Forest::new(&from_there, &piece)?.tree(&BigUint::ZERO)?.unwrap_or(subtree);
                claims.push(say!(
                    "{} derives {}",
                    grammar.show(variable),
                    piece.show().toned(tones.next().unwrap_or_default())
                ));
            }
            tree.graft(gap, &subtree);
        }
        let form: Vec<Symbol> = tree.symbols(&tree.nodes[gap].children);
        let alone = if form.len() == 1 { " alone" } else { "" };
        let (name, form) =
            (grammar.show(rejection.variable), grammar.show_form(&form).toned(Tone::No));
        let sentence = if claims.is_empty() {
            say!("{} does not derive {}, and no variable derives a part of that.", name, form)
        } else {
            say!("{}, but {} does not derive {}{}.", Text::list(claims, "and"), name, form, alone)
        };
        if rejection.part.is_empty() {
            tree.graft(gap, &Tree { nodes: vec![Node::leaf(None)] });
        }
        Ok(Some(Nearest { tree, gap, sentence }))
    }
}

/// A stretch of the word, with a variable that derives it if there is one.
type Piece = (Range<usize>, Option<Variable>);

/// The fewest pieces that each have a variable or are one terminal. The variable that is blamed is
/// preferred.
fn pieces(parser: &Parser, word: &Word, rejection: &Rejection) -> Result<Vec<Piece>, Limit> {
    let (chart, Range { start: first, end: last }) = (parser.chart(word)?, rejection.part.clone());
    let variables = [vec![rejection.variable], parser.grammar().used_variables()].concat();
    let deriver = |start: usize, end: usize| {
        variables.iter().copied().find(|own| chart.has(own.index(), start, end))
    };
    // For each position: the fewest pieces that cover the rest, and where the first of them ends.
    let mut best = vec![(0, last); last + 1];
    for start in (first..last).rev() {
        let ends =
            (start + 1..=last).filter(|&end| end == start + 1 || deriver(start, end).is_some());
        best[start] = ends.map(|end| (best[end].0 + 1, end)).min().unwrap_or_default();
    }
    let (mut pieces, mut start) = (Vec::new(), first);
    while start < last {
        let (_, end) = best[start];
        pieces.push((start..end, deriver(start, end)));
        start = end;
    }
    Ok(pieces)
}

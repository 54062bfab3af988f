//! The trees that come nearest to a word without one.

use super::{Forest, Node, NodeId, Parser, Rejection, Tree};
use crate::BigUint;
use crate::grammar::circuit::GateId;
use crate::grammar::{Grammar, Symbol, Variable};
use crate::limit::Limit;
use crate::say;
use crate::text::{Text, Tone};
use crate::word::Word;
use std::ops::Range;

/// A tree of a rejected word in which just one node follows no rule.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[doc(hidden)]
pub struct Nearest {
    /// It applies the rules that every derivation would have to begin with, down to the gap. The
    /// children of the gap are trees for pieces of the part that is left.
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
        if word.first_foreign().is_some() {
            return Ok(None);
        }
        let grammar = parser.grammar();
        let mut tree = Tree::new(grammar.start());
        let mut gap = Tree::ROOT;
        for &rule in &rejection.forced {
            tree.expand(gap, rule, &grammar.rules()[rule]);
            // A forced rule has just one variable.
            gap = tree.variable_children(gap).next().unwrap_or(gap);
        }

        let mut clauses = Vec::new();
        for Piece { part, variable } in fewest_pieces(parser, word, rejection)? {
            // A piece without a variable is a single terminal.
            let terminal = word.terminals()[part.start].map(Symbol::Terminal);
            let mut subtree = single_leaf(terminal);
            if let Some(variable) = variable {
                let subword = Word::from_names(&word.names()[part], grammar.terminals());
                subtree = first_tree(grammar, variable, &subword)?.unwrap_or(subtree);
                let tone = if clauses.len().is_multiple_of(2) { Tone::Left } else { Tone::Right };
                clauses.push(say!(
                    "{} derives {}",
                    grammar.show(variable),
                    subword.show().toned(tone)
                ));
            }
            tree.graft(gap, &subtree);
        }
        if rejection.part.is_empty() {
            tree.graft(gap, &single_leaf(None));
        }

        let form = tree.symbols(&tree.nodes[gap].children);
        let sentence = gap_sentence(grammar, rejection.variable, &form, clauses);
        Ok(Some(Nearest { tree, gap, sentence }))
    }
}

fn single_leaf(symbol: Option<Symbol>) -> Tree {
    Tree { nodes: vec![Node::leaf(symbol)] }
}

fn first_tree(grammar: &Grammar, root: Variable, word: &Word) -> Result<Option<Tree>, Limit> {
    let parser = Parser::new(&grammar.with_rules(root, grammar.rules().to_vec()));
    Forest::new(&parser, word)?.tree(&BigUint::ZERO)
}

/// Says what each variable of `form` derives, and then that `variable` does not derive `form`.
fn gap_sentence(
    grammar: &Grammar,
    variable: Variable,
    form: &[Symbol],
    clauses: Vec<Text>,
) -> Text {
    let alone = if form.len() == 1 { " alone" } else { "" };
    let variable = grammar.show(variable);
    let form = grammar.show_form(form).toned(Tone::No);
    if clauses.is_empty() {
        say!("{} does not derive {}, and no variable derives a part of that.", variable, form)
    } else {
        say!("{}, but {} does not derive {}{}.", Text::list(clauses, "and"), variable, form, alone)
    }
}

/// A stretch of the word.
struct Piece {
    part: Range<usize>,
    /// A variable that derives it. Without one, the piece is a single terminal.
    variable: Option<Variable>,
}

/// A way to cut up the word from some position on. In the derived order the better one is the
/// lesser: fewer pieces, and then a shorter first piece.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Cover {
    piece_count: usize,
    end_of_first: usize,
}

/// Cuts the rejected part into as few pieces as can be. Where several variables derive a piece, the
/// one that fails on the whole part is preferred.
fn fewest_pieces(parser: &Parser, word: &Word, rejection: &Rejection) -> Result<Vec<Piece>, Limit> {
    let chart = parser.chart(word)?;
    let part = &rejection.part;
    let variables = [vec![rejection.variable], parser.grammar().used_variables()].concat();
    let variable_for = |start: usize, end: usize| {
        let derives_part =
            |&variable: &Variable| chart.has(GateId::of_variable(variable), start, end);
        variables.iter().copied().find(derives_part)
    };

    // For each position, the best way to cut up the rest of the part. It is filled from the right.
    let mut best_from = vec![Cover::default(); part.end + 1];
    for start in part.clone().rev() {
        let can_end = |&end: &usize| end == start + 1 || variable_for(start, end).is_some();
        let cover =
            |end: usize| Cover { piece_count: best_from[end].piece_count + 1, end_of_first: end };
        let covers = (start + 1..=part.end).filter(can_end).map(cover);
        best_from[start] = covers.min().unwrap_or_default();
    }

    let mut pieces = Vec::new();
    let mut start = part.start;
    while start < part.end {
        let end = best_from[start].end_of_first;
        pieces.push(Piece { part: start..end, variable: variable_for(start, end) });
        start = end;
    }
    Ok(pieces)
}

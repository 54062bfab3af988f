//! A tree of a constructed grammar, and the trees of the operands that it is made of.

use super::Operation;
use crate::BigUint;
use crate::construction::{GrammarDraft, Source};
use crate::device::Device;
use crate::grammar::Grammar;
use crate::limit::Limit;
use crate::say;
use crate::text::{Text, Tone};
use crate::tree::{Forest, NodeId, Order, Parser, Tree};
use crate::word::Word;

/// A larger tree cannot be drawn.
const MOST_NODES: usize = 120;

/// A part of the result's tree that is a tree of one operand.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct OperandTree {
    /// The operand's place among the inputs.
    pub operand: usize,
    /// The inner nodes of the result's tree that it accounts for, its top first.
    pub nodes: Vec<NodeId>,
    /// In the operand's own grammar.
    pub tree: Tree,
    /// Its colour in pictures and sentences: that of its operand. The trees of a single operand
    /// take turns.
    pub tone: Tone,
    /// What it is to the word.
    pub sentence: Text,
}

/// A word's tree in a constructed grammar.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TreePassage {
    /// The result of the construction.
    pub grammar: Grammar,
    /// The tree in that grammar.
    pub tree: Tree,
    /// From the top, and from left to right.
    pub parts: Vec<OperandTree>,
    /// Why the word belongs to the result.
    pub conclusion: Text,
    operation: Operation,
}

fn first_tree(grammar: &Grammar, word: &Word) -> Result<Option<Tree>, Limit> {
    Forest::new(&Parser::new(grammar), word)?.tree(&BigUint::ZERO)
}

fn variable_children(tree: &Tree, node: NodeId) -> Vec<NodeId> {
    tree.nodes()[node]
        .children
        .iter()
        .copied()
        .filter(|&child| tree.nodes()[child].variable().is_some())
        .collect()
}

impl TreePassage {
    /// `None` if the word has no tree that can be drawn. For an image, it is a word of the operand.
    pub(super) fn new(
        draft: &GrammarDraft,
        inputs: &[(String, Device)],
        operation: Operation,
        word: &Word,
    ) -> Result<Option<TreePassage>, Limit> {
        let grammar = draft.grammar_after(usize::MAX);
        let operands: Vec<Grammar> =
            inputs.iter().map(|(_, own)| own.to_grammar()).collect::<Result<_, _>>()?;
        let source = if operation == Operation::Image { &operands[0] } else { &grammar };
        let Some(tree) = first_tree(source, word)?.filter(|tree| tree.nodes().len() <= MOST_NODES)
        else {
            return Ok(None);
        };
        let mut passage = TreePassage {
            tree,
            grammar,
            parts: Vec::new(),
            conclusion: Text::default(),
            operation,
        };
        if operation == Operation::Image {
            passage.map_forward(draft);
        } else {
            passage.take_apart(draft, &operands);
        }
        passage.narrate(&operands);
        Ok(Some(passage).filter(|own| own.tree.nodes().len() <= 2 * MOST_NODES))
    }

    /// Whether it shows what the construction is for, which one part alone does not always.
    pub(super) fn is_telling(&self) -> bool {
        let is_of_several = matches!(
            self.operation,
            Operation::Concatenation | Operation::Star | Operation::Substitution
        );
        let inhabited = self.parts.iter().filter(|part| !part.tree.yielded().is_empty()).count();
        inhabited > usize::from(is_of_several) && self.parts.len() <= 4
    }

    /// Replaces the operand's tree by its image.
    fn map_forward(&mut self, draft: &GrammarDraft) {
        let own = std::mem::replace(&mut self.tree, Tree::new(self.grammar.start()));
        let mut pending = vec![(Tree::ROOT, Tree::ROOT)];
        while let Some((node, image)) = pending.pop() {
            let copy =
                draft.copies.iter().find(|((_, rule), _)| Some(*rule) == own.nodes()[node].rule);
            let Some(number) = self
                .grammar
                .rules()
                .iter()
                .position(|rule| copy.is_some_and(|(_, copy)| copy == rule))
            else {
                continue;
            };
            self.tree.expand(image, number, &self.grammar.rules()[number]);
            pending.extend(
                variable_children(&own, node).into_iter().zip(variable_children(&self.tree, image)),
            );
        }
        let nodes = self.tree.derivation(Order::Leftmost);
        self.parts.push(OperandTree {
            operand: 0,
            nodes,
            tree: own,
            tone: Tone::Left,
            sentence: Text::default(),
        });
    }

    fn take_apart(&mut self, draft: &GrammarDraft, operands: &[Grammar]) {
        let tree = &self.tree;
        let source = |node: NodeId| -> Option<Source> {
            let rule = &self.grammar.rules()[tree.nodes()[node].rule?];
            draft.copies.iter().find(|(_, copy)| copy == rule).map(|&(source, _)| source)
        };
        for top in tree.preorder() {
            let Some((operand, _)) = source(top) else { continue };
            if self.parts.iter().any(|part| part.nodes.contains(&top)) {
                continue;
            }
            let own = &operands[operand];
            let turn = if operands.len() == 1 { self.parts.len() % 2 } else { operand };
            let tone = if turn == 0 { Tone::Left } else { Tone::Right };
            let mut part = OperandTree {
                operand,
                nodes: Vec::new(),
                tree: Tree::new(own.start()),
                tone,
                sentence: Text::default(),
            };
            let mut pending = vec![(top, Tree::ROOT)];
            while let Some((node, original)) = pending.pop() {
                let Some((_, rule)) = source(node) else { continue };
                part.nodes.push(node);
                part.tree.expand(original, rule, &own.rules()[rule]);
                let mut children = variable_children(tree, node);
                children.retain(|&child| source(child).is_some_and(|(other, _)| other == operand));
                if self.operation == Operation::Reversal {
                    children.reverse();
                }
                pending.extend(children.into_iter().zip(variable_children(&part.tree, original)));
            }
            self.parts.push(part);
        }
    }

    fn narrate(&mut self, operands: &[Grammar]) {
        let whole = self.grammar.show_form(&self.tree.yielded());
        let mut words = Vec::new();
        for part in &mut self.parts {
            let word = operands[part.operand].show_form(&part.tree.yielded()).toned(part.tone);
            let top = self.grammar.show_form(&self.tree.symbols(&part.nodes[..1])).toned(part.tone);
            let which = if operands.len() == 1 {
                "the operand"
            } else {
                ["the first", "the second", "the third"][part.operand.min(2)]
            };
            part.sentence = match self.operation {
                Operation::Reversal => say!("In a mirror, it is the operand's tree of {}.", &word),
                Operation::Image => {
                    say!(
                        "The operand's tree of {} has the same shape. Only the terminals differ.",
                        &word
                    )
                }
                Operation::Substitution if part.operand == 0 => {
                    say!("The top is the first grammar's tree of {}.", &word)
                }
                _ => say!("Under this {} stands a tree of {} in {}.", top, &word, which),
            };
            words.push(word);
        }
        let first = words.first().cloned().unwrap_or_default();
        self.conclusion = match self.operation {
            Operation::Union => {
                say!(
                    "So {} is a word of one of the two. Every tree of the result has that shape.",
                    first
                )
            }
            Operation::Star if words.is_empty() => {
                say!("{} is zero words of the operand in a row, which the star allows.", whole)
            }
            Operation::Concatenation | Operation::Star => {
                let rule = if self.operation == Operation::Star {
                    "words of the operand in a row"
                } else {
                    "a word of each"
                };
                say!("So {} is {}: {}.", whole, Text::join(words, Text::math(" · ")), rule)
            }
            Operation::Reversal => say!("So {} is {} backwards.", whole, first),
            Operation::Image => say!("So the result derives {}, the image of {}.", whole, first),
            _ => say!(
                "So {} is {}, with a word of its language for each terminal that is replaced.",
                whole,
                first
            ),
        };
    }
}

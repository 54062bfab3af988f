//! A tree of a constructed grammar, and the trees of the operands that it is made of.

use super::Operation;
use super::renaming::operand_tone;
use crate::BigUint;
use crate::construction::{GrammarDraft, ONLY_INPUT, Source};
use crate::device::Device;
use crate::grammar::Grammar;
use crate::limit::Limit;
use crate::say;
use crate::text::{Text, Tone};
use crate::tree::{Forest, NodeId, Order, Parser, Tree};
use crate::word::Word;

/// A larger tree cannot be drawn.
const MOST_NODES: usize = 120;
/// The image of such a tree may be larger, as a terminal can become several.
const MOST_NODES_OF_IMAGE: usize = 2 * MOST_NODES;
/// A tree of more parts is too confusing to be chosen as an example.
const MOST_TELLING_PARTS: usize = 4;

/// A part of the result's tree that is a tree of one operand.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[doc(hidden)]
pub struct OperandTree {
    /// The operand's place among the inputs.
    pub operand: usize,
    /// The inner nodes of the result's tree that it accounts for, its top first.
    pub nodes: Vec<NodeId>,
    /// In the operand's own grammar.
    pub tree: Tree,
    /// Its colour in pictures and sentences: that of its operand. If there is only one operand, its
    /// trees alternate between two colours.
    pub tone: Tone,
    /// Says which word of which operand it derives.
    pub sentence: Text,
}

/// A word's tree in a constructed grammar.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[doc(hidden)]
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

impl TreePassage {
    /// `None` if `word` has no tree that can be drawn. It is a word of the result, except under a
    /// homomorphism: then it is the operand's word whose image is shown.
    pub(super) fn new(
        draft: &GrammarDraft,
        inputs: &[(String, Device)],
        operation: Operation,
        word: &Word,
    ) -> Result<Option<TreePassage>, Limit> {
        let grammar = draft.grammar();
        let mut operands = Vec::new();
        for (_, input) in inputs {
            operands.push(input.to_grammar()?);
        }
        let grammar_of_word =
            if operation == Operation::Image { &operands[ONLY_INPUT] } else { &grammar };
        let forest = Forest::new(&Parser::new(grammar_of_word), word)?;
        let Some(tree) = forest.tree(&BigUint::ZERO)? else { return Ok(None) };
        if tree.nodes().len() > MOST_NODES {
            return Ok(None);
        }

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
        if passage.tree.nodes().len() > MOST_NODES_OF_IMAGE {
            return Ok(None);
        }
        passage.narrate(&operands);
        Ok(Some(passage))
    }

    /// Whether it makes a good example: it has few parts, but enough with a non-empty word to show
    /// the operation, such as two for a concatenation.
    pub(super) fn is_telling(&self) -> bool {
        let parts_needed = match self.operation {
            Operation::Concatenation | Operation::Star | Operation::Substitution => 2,
            _ => 1,
        };
        let parts_with_symbols = self.parts.iter().filter(|part| !part.tree.yielded().is_empty());
        parts_with_symbols.count() >= parts_needed && self.parts.len() <= MOST_TELLING_PARTS
    }

    /// For a homomorphism: `self.tree` is still the operand's tree. This makes it the only part,
    /// and puts its image in its place.
    fn map_forward(&mut self, draft: &GrammarDraft) {
        let original = std::mem::replace(&mut self.tree, Tree::new(self.grammar.start()));
        let image_of_rule_at = |node: NodeId| {
            let copy = draft.copy_of((ONLY_INPUT, original.nodes()[node].rule?))?;
            self.grammar.rules().iter().position(|rule| rule == copy)
        };
        // Nodes of the operand's tree, each with its node in the image.
        let mut pending = vec![(Tree::ROOT, Tree::ROOT)];
        while let Some((node, image)) = pending.pop() {
            let Some(number) = image_of_rule_at(node) else { continue };
            self.tree.expand(image, number, &self.grammar.rules()[number]);
            pending
                .extend(original.variable_children(node).zip(self.tree.variable_children(image)));
        }
        self.parts.push(OperandTree {
            operand: ONLY_INPUT,
            nodes: self.tree.derivation(Order::Leftmost),
            tree: original,
            tone: Tone::Left,
            sentence: Text::default(),
        });
    }

    /// The rule of an operand that the rule at a node is a copy of.
    fn source_at(&self, node: NodeId, draft: &GrammarDraft) -> Option<Source> {
        let number = self.tree.nodes()[node].rule?;
        draft.source_of(&self.grammar.rules()[number])
    }

    /// Finds the parts. One begins at each copied rule that no part above it accounts for.
    fn take_apart(&mut self, draft: &GrammarDraft, operands: &[Grammar]) {
        for top in self.tree.preorder() {
            let Some((operand, _)) = self.source_at(top, draft) else { continue };
            if self.parts.iter().any(|part| part.nodes.contains(&top)) {
                continue;
            }
            // The trees of a single operand alternate between the colours of two.
            let colour_place = if operands.len() == 1 { self.parts.len() % 2 } else { operand };
            let mut part = OperandTree {
                operand,
                nodes: Vec::new(),
                tree: Tree::new(operands[operand].start()),
                tone: operand_tone(colour_place),
                sentence: Text::default(),
            };
            self.grow_part(&mut part, top, draft, &operands[operand]);
            self.parts.push(part);
        }
    }

    /// Follows the tree down from `top` for as long as its rules come from the part's operand, and
    /// applies their originals in the part's tree.
    fn grow_part(
        &self,
        part: &mut OperandTree,
        top: NodeId,
        draft: &GrammarDraft,
        operand: &Grammar,
    ) {
        let is_of_operand = |&node: &NodeId| {
            self.source_at(node, draft).is_some_and(|(input, _)| input == part.operand)
        };
        // Nodes of the result's tree, each with its node in the part's.
        let mut pending = vec![(top, Tree::ROOT)];
        while let Some((node, original)) = pending.pop() {
            let Some((_, rule)) = self.source_at(node, draft) else { continue };
            part.nodes.push(node);
            part.tree.expand(original, rule, &operand.rules()[rule]);
            let mut children: Vec<NodeId> =
                self.tree.variable_children(node).filter(is_of_operand).collect();
            if self.operation == Operation::Reversal {
                children.reverse();
            }
            pending.extend(children.into_iter().zip(part.tree.variable_children(original)));
        }
    }

    /// Fills in the sentences of the parts, and the conclusion.
    fn narrate(&mut self, operands: &[Grammar]) {
        let mut words = Vec::new();
        for place in 0..self.parts.len() {
            let part = &self.parts[place];
            let word = operands[part.operand].show_form(&part.tree.yielded()).toned(part.tone);
            self.parts[place].sentence = self.part_sentence(part, &word, operands.len());
            words.push(word);
        }
        self.conclusion = self.conclusion_from(words);
    }

    fn part_sentence(&self, part: &OperandTree, word: &Text, operand_count: usize) -> Text {
        match self.operation {
            Operation::Reversal => say!("In a mirror, it is the operand's tree of {}.", word),
            Operation::Image => {
                say!(
                    "The operand's tree of {} has the same shape. Only the terminals differ.",
                    word
                )
            }
            Operation::Substitution if part.operand == 0 => {
                say!("The top is the first grammar's tree of {}.", word)
            }
            _ => {
                let top = self.grammar.show_form(&self.tree.symbols(&part.nodes[..1]));
                let operand = match part.operand {
                    _ if operand_count == 1 => "the operand",
                    0 => "the first",
                    1 => "the second",
                    _ => "the third",
                };
                say!(
                    "Under this {} stands a tree of {} in {}.",
                    top.toned(part.tone),
                    word,
                    operand
                )
            }
        }
    }

    /// Says how the whole word is made of `words`, which are the words of the parts.
    fn conclusion_from(&self, words: Vec<Text>) -> Text {
        let whole = self.grammar.show_form(&self.tree.yielded());
        let first = words.first().cloned().unwrap_or_default();
        match self.operation {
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
                let description = if self.operation == Operation::Star {
                    "words of the operand in a row"
                } else {
                    "a word of each"
                };
                say!("So {} is {}: {}.", whole, Text::join(words, Text::math(" · ")), description)
            }
            Operation::Reversal => say!("So {} is {} backwards.", whole, first),
            Operation::Image => say!("So the result derives {}, the image of {}.", whole, first),
            _ => say!(
                "So {} is {}, with a word of its language for each terminal that is replaced.",
                whole,
                first
            ),
        }
    }
}

//! `cflab trees`: the number of parse trees of a word, and the first of them.

use crate::arguments::{Accept, TreesOptions};
use crate::failure::Outcome;
use crate::input;
use cflab_core::BigUint;
use cflab_core::grammar::Grammar;
use cflab_core::notation::Word;
use cflab_core::tree::{Forest, NodeId, Parser, Tree};
use serde_json::json;
use std::io::Write;

pub fn run(options: &TreesOptions, accept: Option<Accept>, out: &mut dyn Write) -> Outcome {
    let device = input::load_device(&options.file, accept)?;
    let grammar = device.to_grammar()?;
    let parser = Parser::new(&grammar);
    let word = Word::read(&options.word, grammar.terminals())?;
    let forest = Forest::new(&parser, &word)?;
    if options.json {
        writeln!(out, "{}", json!({ "count": forest.count().to_string() }))?;
        return Ok(());
    }
    writeln!(out, "{}", forest.count())?;
    for number in 0..options.list {
        let Some(tree) = forest.tree(&BigUint::from(number))? else { break };
        writeln!(out, "{}", bracketed(&tree, &grammar))?;
    }
    Ok(())
}

/// A part of a tree's text that is still to be written.
enum Pending {
    Subtree(NodeId),
    ClosingBracket,
}

/// A tree like `[S a [S ε] b]`. It may be very deep, so a stack stands in for recursion.
fn bracketed(tree: &Tree, grammar: &Grammar) -> String {
    let mut text = String::new();
    let mut stack = vec![Pending::Subtree(Tree::ROOT)];
    while let Some(pending) = stack.pop() {
        match pending {
            Pending::Subtree(root) => {
                let node = &tree.nodes()[root];
                if node.children.is_empty() {
                    text += " ";
                } else {
                    text += " [";
                    stack.push(Pending::ClosingBracket);
                    stack.extend(node.children.iter().rev().map(|&child| Pending::Subtree(child)));
                }
                text += node.symbol.map_or("ε", |symbol| grammar.name(symbol));
            }
            Pending::ClosingBracket => text.push(']'),
        }
    }
    text.trim_start().to_owned()
}

//! A run of a machine from [`grammar_to_pda`](super::grammar_to_pda), read as a derivation.

use super::GrammarToPda;
use crate::grammar::Grammar;
use crate::say;
use crate::text::{Text, Tone};
use crate::tree::{NodeId, Tree};
use crate::word::Word;

/// The leftmost derivation that a run of a top-down machine simulates.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[doc(hidden)]
pub struct Lockstep {
    /// The parse tree so far. Variables that are not yet replaced are among its leaves.
    pub tree: Tree,
    /// The nodes replaced so far, in order.
    pub applied: Vec<NodeId>,
    /// What the last move does in the derivation, if it does anything.
    pub remark: Text,
}

impl Lockstep {
    /// Follows `moves`, the beginning of a run of the machine that `grammar` and `shape` give. For
    /// one that works bottom-up, see [`Reductions`].
    pub fn new(grammar: &Grammar, shape: GrammarToPda, moves: &[usize]) -> Lockstep {
        // The moves for the rules come in the rules' order, after the one for the marker if there
        // is one.
        let first_rule_move = if shape == GrammarToPda::ThreeStates { 1 } else { 0 };
        let rule_of_move = |&number: &usize| {
            let rule_moves = first_rule_move..first_rule_move + grammar.rules.len();
            if rule_moves.contains(&number) { Some(number - first_rule_move) } else { None }
        };

        let mut tree = Tree::new(grammar.start);
        let mut applied = Vec::new();
        // The variables that are not replaced yet, the leftmost on top.
        let mut open = vec![Tree::ROOT];
        for rule in moves.iter().filter_map(rule_of_move) {
            let Some(node) = open.pop() else { break };
            tree.expand(node, rule, &grammar.rules[rule]);
            applied.push(node);
            open.extend(tree.variable_children(node).rev());
        }

        let mut remark = Text::default();
        if let Some(number) = moves.last().and_then(rule_of_move) {
            let rule = &grammar.rules[number];
            remark = say!(
                "The automaton replaces {} on its stack by {}, just as the rule {} takes the \
                 derivation to {}.",
                grammar.show(rule.head).toned(Tone::Accent),
                grammar.show_form(&rule.body).toned(Tone::Yes),
                grammar.show_rule(rule),
                grammar.show_form(&tree.yielded())
            );
        }
        Lockstep { tree, applied, remark }
    }
}

/// The reductions that a run of a bottom-up machine makes.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[doc(hidden)]
pub struct Reductions {
    /// The word, and then the stack with the rest of the word after each reduction.
    pub forms: Vec<Text>,
    /// What the last move does, if it is a reduction.
    pub remark: Text,
}

impl Reductions {
    /// Follows `moves`, the beginning of a run on `word` of the machine that `grammar` gives.
    pub fn new(grammar: &Grammar, word: &Word, moves: &[usize]) -> Reductions {
        // The first `height` symbols of the form are on the stack, and the others are unread.
        let mut form: Vec<Text> =
            (0..word.len()).map(|position| word.show_part(position..position + 1)).collect();
        let mut height = 0;
        let mut forms = vec![word.show()];
        let mut remark = Text::default();
        for &number in moves {
            // Move 0 pushes the marker, and leaves the form as it is. The reductions follow, in the
            // order of the rules.
            let Some(rule_number) = number.checked_sub(1) else { continue };
            let Some(rule) = grammar.rules.get(rule_number) else {
                // A shift, or the move that accepts, after which the height does not matter.
                height += 1;
                remark = Text::default();
                continue;
            };
            let body_start = height - rule.body.len();
            form.splice(body_start..height, [grammar.show(rule.head)]);
            height = body_start + 1;
            let shown_form = Text::string(form.clone(), grammar.is_spaced());
            remark = say!(
                "The automaton reduces by {}. Its stack, from the bottom, and the rest of the \
                 word now spell {}.",
                grammar.show_rule(rule).toned(Tone::Accent),
                &shown_form
            );
            forms.push(shown_form);
        }
        Reductions { forms, remark }
    }
}

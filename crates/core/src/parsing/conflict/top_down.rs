//! The ways of a conflict in an LL table.
//!
//! A *way* is a word and its tree, for which one of the conflict's two actions is the right one.

use super::context::{Stacks, Visit};
use super::decisions::{decisions, parting};
use super::explainer::{Explainer, Findings, Way};
use crate::parsing::{Action, Item};
use crate::tree::Tree;

/// The beginning of the rule that an action predicts. An LL table has no other actions.
fn predicted_item(action: Action) -> Item {
    match action {
        Action::Predict(rule) => Item::start_of(rule),
        _ => Item::start_of(0),
    }
}

impl Explainer<'_> {
    /// A way for each of the two rules, if possible with the same input before the conflict. To
    /// that end, if one rule can get the cell's terminal only from what follows it, both are put
    /// where that terminal follows.
    pub fn top_down(&self) -> Findings {
        let items = self.actions.map(predicted_item);
        let needs_next = items.iter().any(|&item| !self.can_begin_with_next(item));
        let [first_tree, second_tree] = items.map(|item| self.search_top_down(item, needs_next));

        // A tree may come to the cell more than once. What counts is where the two part.
        let position = match (&first_tree, &second_tree) {
            (Some(first), Some(second)) => self.parting_position(first, second),
            _ => None,
        };
        let [first_action, second_action] = self.actions;
        let ways = [
            first_tree.and_then(|tree| self.way(tree, first_action, position)),
            second_tree.and_then(|tree| self.way(tree, second_action, position)),
        ];
        let is_shared =
            matches!(&ways, [Some(first), Some(second)] if first.position == second.position);
        Findings { ways, is_shared, least_position: Some(0) }
    }

    /// The word with the shortest beginning that needs this action here.
    pub fn earliest_top_down(&self, action: Action) -> Option<Way> {
        let item = predicted_item(action);
        let needs_next = !self.can_begin_with_next(item);
        let tree = self.search_top_down(item, needs_next)?;
        self.way(tree, action, None)
    }

    /// Whether the item's body can derive a word that begins with the cell's terminal.
    fn can_begin_with_next(&self, item: Item) -> bool {
        self.yields.leading_rest(item).is_some()
    }

    /// The shortest tree that uses the item's rule. With `needs_next`, the cell's terminal must
    /// come right after that rule's word.
    fn search_top_down(&self, item: Item, needs_next: bool) -> Option<Tree> {
        self.search(Stacks::TopDown, &[Visit { place: 0, item, needs_next }])
    }

    /// How many symbols are read when the parser first decides differently for the two trees.
    fn parting_position(&self, first: &Tree, second: &Tree) -> Option<usize> {
        let first_run = decisions(self.table, first);
        let second_run = decisions(self.table, second);
        let (decision, _) = parting(&first_run, &second_run)?;
        Some(decision.position)
    }
}

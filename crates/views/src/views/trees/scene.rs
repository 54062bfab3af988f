//! The trees of the word that is typed, and how the user chooses one of them by its number.

use super::options::{Options, Set, TreeNumber};
use crate::cache::Kept;
use crate::frame::refusal::Refusal;
use crate::frame::{Card, Field, Line, Part};
use crate::inputs::action::{Action, Packed, Submit};
use crate::inputs::texts::TextKey;
use crate::views::interface::Context;
use cflab_core::grammar::{Grammar, Variable};
use cflab_core::notation::Word;
use cflab_core::text::Text;
use cflab_core::tree::{Count, Forest, Goal, NodeId, Parser, Tree};
use cflab_core::{BigUint, Limit, grouped};

/// The trees of a word, or of a sentential form from any variable.
enum Trees {
    OfWord(Forest),
    OfForm(Goal),
}

impl Trees {
    /// `text` is what was typed, and `word` is that text read as a word.
    fn new(parser: &Parser, root: Variable, text: &str, word: &Word) -> Result<Trees, Limit> {
        match Goal::new(parser.grammar(), root, text)? {
            Some(goal) => Ok(Trees::OfForm(goal)),
            None => Forest::new(parser, word).map(Trees::OfWord),
        }
    }

    fn count(&self) -> Count {
        match self {
            Trees::OfWord(forest) => forest.count(),
            Trees::OfForm(goal) => goal.count(),
        }
    }

    /// The user counts trees from 1, and the core from 0.
    fn tree(&self, number: &BigUint) -> Result<Tree, Refusal> {
        let index = number - 1u8;
        let tree = match self {
            Trees::OfWord(forest) => forest.tree(&index)?,
            Trees::OfForm(goal) => goal.tree(&index)?,
        };
        tree.ok_or_else(|| Refusal::new("There is no such tree."))
    }
}

pub struct Scene<'a> {
    pub cx: &'a Context<'a>,
    pub options: &'a Options,
    pub grammar: Kept<Grammar>,
    pub word: Word,
    /// The variable at the top of each tree.
    pub root: Variable,
    trees: Kept<Trees>,
}

impl<'a> Scene<'a> {
    pub fn new(cx: &'a Context<'a>, options: &'a Options) -> Result<Scene<'a>, Refusal> {
        let grammar = cx.grammar()?;
        let word = cx.word(grammar.terminals())?;
        let root = options.root_in(&grammar);
        let key = (cx.parser()?, root, cx.text(TextKey::Word).to_owned(), word.clone());
        let trees = cx.cache.try_keep_one(key, |(parser, root, text, word)| {
            Trees::new(parser, *root, text, word)
        })?;
        Ok(Scene { cx, options, grammar, word, root, trees })
    }

    /// Whether the trees are those of a word from the start variable.
    pub fn is_of_word(&self) -> bool {
        matches!(*self.trees, Trees::OfWord(_))
    }

    pub fn has_no_tree(&self) -> bool {
        self.trees.count() == Count::Finite(BigUint::ZERO)
    }

    pub fn has_just_one_tree(&self) -> bool {
        self.trees.count() == Count::Finite(1u8.into())
    }

    /// Says how many trees there are.
    pub fn count_sentence(&self) -> Text {
        match &*self.trees {
            Trees::OfWord(forest) => forest.conclusion(&self.grammar, &self.word).sentence(),
            Trees::OfForm(goal) => goal.sentence(),
        }
    }

    /// The number of the tree that is shown alone, or on the left.
    pub fn first_number(&self) -> BigUint {
        self.within_count(self.options.tree.as_ref().map_or(1u8.into(), TreeNumber::get))
    }

    /// The number of the tree on the right.
    pub fn second_number(&self) -> BigUint {
        self.within_count(self.options.other.as_ref().map_or(2u8.into(), TreeNumber::get))
    }

    fn within_count(&self, number: BigUint) -> BigUint {
        let number = number.max(1u8.into());
        match self.trees.count() {
            Count::Finite(count) => number.min(count),
            Count::Infinite => number,
        }
    }

    /// A tree for each of these numbers.
    pub fn numbered_trees(&self, numbers: Vec<BigUint>) -> Result<Kept<Vec<Tree>>, Refusal> {
        let key = (self.trees.clone(), numbers);
        let numbered = self.cx.cache.try_keep_one(key, |(trees, numbers)| {
            numbers.iter().map(|number| trees.tree(number)).collect::<Result<Vec<Tree>, Refusal>>()
        });
        numbered.map_err(|refusal| {
            refusal.offering([Part::button("Show the first tree", Action::restart())])
        })
    }

    /// A field and buttons to go from the tree with this `number` to another. Each does
    /// `preparation`, and then stores the new number by `assign`, which is `Set::Tree` or
    /// `Set::Other`.
    pub fn number_card(
        &self,
        title: &str,
        number: &BigUint,
        preparation: &Action,
        assign: fn(Option<TreeNumber>) -> Set,
    ) -> Card {
        let go_to =
            |number: BigUint| preparation.clone().with(assign(Some(TreeNumber::new(&number))));
        let mut buttons = Vec::new();
        if *number > 1u8.into() {
            buttons.push(Part::button("Previous tree", go_to(number - 1u8)));
        }
        let is_last = self.trees.count() == Count::Finite(number.clone());
        if !is_last {
            buttons.push(Part::button("Next tree", go_to(number + 1u8)));
        }
        let count = match self.trees.count() {
            Count::Finite(count) => grouped(count),
            Count::Infinite => "infinitely many".to_owned(),
        };
        let submit = Submit::Option(preparation.clone(), Packed::new(assign(None)));
        let field = Field::new(&format!("Number, of {count}"), &number.to_string(), "Go", submit);
        Card::new(title, [Line::field(field), Line::of(buttons)])
    }
}

/// Whether the node is a variable without children. In the tree of a sentential form, such a leaf
/// is part of the form, as a terminal is.
pub fn is_variable_leaf(tree: &Tree, id: NodeId) -> bool {
    let node = &tree.nodes()[id];
    node.children.is_empty() && node.variable().is_some()
}

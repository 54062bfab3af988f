//! A derivation as a student writes it, like `S ⇒ aSb ⇒ ab`, and the tree that it builds.

use super::Judgement;
use super::derivation_step::{Application, step_between, why_no_step};
use super::forms::Spelling;
use crate::grammar::Grammar;
use crate::limit::Limit;
use crate::say;
use crate::text::{Text, Tone};
use crate::tree::{HandDerivation, NodeId, Order, Parser, Prospect, Replacement, Tree};
use crate::word::Word;

/// The steps of a text, up to the first that the grammar does not allow.
#[derive(Clone, Debug)]
pub struct WrittenDerivation {
    derivation: HandDerivation,
    /// The order that is asked for.
    order: Order,
    /// The mark for the first form that cannot be read or does not follow.
    slip: Option<Judgement>,
}

impl WrittenDerivation {
    /// Reads a derivation that is asked for in this `order`. A step may replace several variables.
    /// Where it is open which one is meant, `order` decides, unless only the opposite order fits
    /// all of the text.
    pub fn read(grammar: &Grammar, text: &str, order: Order) -> WrittenDerivation {
        let as_asked = WrittenDerivation::read_in(grammar, text, order);
        if as_asked.keeps_its_order() {
            return as_asked;
        }
        let opposite = match order {
            Order::Leftmost => Order::Rightmost,
            Order::Rightmost => Order::Leftmost,
        };
        let as_opposite = WrittenDerivation::read_in(grammar, text, opposite);
        if as_opposite.keeps_its_order() {
            WrittenDerivation { order, ..as_opposite }
        } else {
            as_asked
        }
    }

    /// Whether the variables were replaced in the order that is asked for.
    fn keeps_its_order(&self) -> bool {
        self.derivation.replaced() == self.derivation.tree().derivation(self.order)
    }

    /// Reads the forms one by one, and lets `order` decide wherever it is open which variable is
    /// replaced.
    fn read_in(grammar: &Grammar, text: &str, order: Order) -> WrittenDerivation {
        let spelling = Spelling::new(grammar);
        let mut derivation = HandDerivation::new(grammar, []);
        let mut slip = None;
        for (place, written) in spelling.split_forms(text).iter().enumerate() {
            let nodes = derivation.form();
            let form = derivation.tree().symbols(&nodes);
            let next = match spelling.read(written) {
                Ok(next) => next,
                Err(unreadable) => {
                    slip = Some(Judgement::no_try(unreadable));
                    break;
                }
            };
            // The text may begin with the start variable, or leave it out.
            if place == 0 && next == form {
                continue;
            }
            let Some(mut applications) = step_between(grammar, &form, &next, order) else {
                slip = Some(Judgement::wrong(why_no_step(grammar, &form, &next)));
                break;
            };
            if order == Order::Rightmost {
                applications.reverse();
            }
            let mut replacements = derivation.replacements().to_vec();
            for Application { position, rule } in applications {
                replacements.push(Replacement { node: nodes[position], rule });
            }
            derivation = HandDerivation::new(grammar, replacements);
        }
        WrittenDerivation { derivation, order, slip }
    }

    /// The steps before the first mistake.
    pub fn derivation(&self) -> &HandDerivation {
        &self.derivation
    }

    /// Whether every form could be read, and follows from the one before it.
    pub fn is_sound(&self) -> bool {
        self.slip.is_none()
    }

    /// Whether it derives `word`. Any order of steps is right. `parser` is that of its grammar.
    pub fn judge(&self, parser: &Parser, word: &Word) -> Result<Judgement, Limit> {
        if let Some(slip) = &self.slip {
            return Ok(slip.clone());
        }
        let order = order_name(self.order);
        let judgement = match self.derivation.prospect(parser, word)? {
            Prospect::Reached if self.keeps_its_order() => {
                Judgement::right(say!("Right: that is a {} derivation of {}.", order, word.show()))
            }
            Prospect::Reached => Judgement::right(say!(
                "Right: that is a derivation of {}, though not a {} one.",
                word.show(),
                order
            )),
            Prospect::Reachable => Judgement::no_try(say!(
                "So far so good, but {} still holds a variable. Go on from there.",
                parser.grammar().show_form(&self.derivation.tree().yielded())
            )),
            Prospect::OtherWord | Prospect::Unreachable => {
                Judgement::wrong(self.wrong_turn(parser, word)?)
            }
        };
        Ok(judgement)
    }

    /// As [`WrittenDerivation::judge`], for a derivation that must have another tree than `first`.
    pub fn judge_beside(
        &self,
        first: &Tree,
        parser: &Parser,
        word: &Word,
    ) -> Result<Judgement, Limit> {
        let judgement = self.judge(parser, word)?;
        if !judgement.is_right() {
            return Ok(judgement);
        }
        if self.derivation.tree().in_preorder() == first.in_preorder() {
            return Ok(Judgement::wrong(say!(
                "That is the first tree again. Another order of the same steps gives no new tree."
            )));
        }
        Ok(Judgement::right(say!(
            "Right: {} has two trees, so the grammar is ambiguous.",
            word.show()
        )))
    }

    /// Names the first step after which the word is out of reach.
    fn wrong_turn(&self, parser: &Parser, word: &Word) -> Result<Text, Limit> {
        let grammar = parser.grammar();
        let replacements = self.derivation.replacements();
        for (place, replacement) in replacements.iter().enumerate() {
            let so_far = HandDerivation::new(grammar, replacements[..=place].iter().copied());
            let form = so_far.tree().yielded();
            if !parser.form_derives(&form, word)? {
                return Ok(say!(
                    "Each step follows a rule. But {} leads to {}, which does not derive {}.",
                    grammar.show_rule(&grammar.rules()[replacement.rule]).toned(Tone::No),
                    grammar.show_form(&form),
                    word.show()
                ));
            }
        }
        Ok(say!("{} is not in the language.", word.show()))
    }
}

fn order_name(order: Order) -> &'static str {
    match order {
        Order::Leftmost => "leftmost",
        Order::Rightmost => "rightmost",
    }
}

/// Hints for finding the derivation that has this tree, from a nudge to the answer.
pub fn derivation_hints(grammar: &Grammar, tree: &Tree, order: Order) -> Vec<Text> {
    let nodes = tree.derivation(order);
    let mut hints = vec![say!("Look at both ends of the word, and ask which rule can give them.")];
    let shares = shares_of_first_step(grammar, tree);
    if !shares.is_empty() {
        let first_step = show_steps(grammar, tree, &nodes[..1]);
        hints.push(say!("Begin with {}, where {}.", first_step, Text::list(shares, "and")));
    }
    hints.push(show_steps(grammar, tree, &nodes));
    hints
}

/// The derivation that replaces these nodes of the tree in turn, like `S ⇒ aSb ⇒ ab`.
fn show_steps(grammar: &Grammar, tree: &Tree, nodes: &[NodeId]) -> Text {
    let form_after =
        |steps: usize| grammar.show_form(&tree.symbols(&tree.frontier(&nodes[..steps])));
    Text::join((0..=nodes.len()).map(form_after), say!(" {} ", Text::math("⇒")))
}

/// For each variable right below the root, a clause on the part of the word that it derives.
fn shares_of_first_step(grammar: &Grammar, tree: &Tree) -> Vec<Text> {
    let spans = tree.spans();
    let word = tree.yielded();
    let mut shares = Vec::new();
    for &child in &tree.nodes()[Tree::ROOT].children {
        if let Some(variable) = tree.nodes()[child].variable() {
            let part = grammar.show_form(&word[spans[child].clone()]);
            shares.push(say!("{} derives {}", grammar.show(variable), part));
        }
    }
    shares
}

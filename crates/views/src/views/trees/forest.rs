//! The trees of one word: one with its derivation, or two side by side.

use super::fork;
use super::options::{Options, Set, Show, TreeNumber};
use crate::cache::Kept;
use crate::frame::interaction::Target;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{
    Card, Field, Frame, Given, Item, Line, Menu, Pane, Part, Picture, Presence, Verdict,
};
use crate::inputs::action::{Action, Packed, Submit};
use crate::inputs::route::Route;
use crate::inputs::texts::TextKey;
use crate::pictures::rules;
use crate::pictures::tree::{Growth, parse_tree};
use crate::views::common::menus;
use crate::views::common::rejection;
use crate::views::interface::Context;
use cflab_core::grammar::{Grammar, Variable};
use cflab_core::notation::Word;
use cflab_core::text::{Phase, Text, Tone};
use cflab_core::tree::{Count, Forest, Goal, NodeId, Tree};
use cflab_core::{BigUint, Limit, grouped, say};
use std::collections::HashSet;

const MOST_ROOTS: usize = 40;

struct Scene<'a> {
    cx: &'a Context<'a>,
    options: &'a Options,
    grammar: &'a Grammar,
    word: Word,
    forest: Kept<Trees>,
}

/// Those of a word, or of a sentential form from any variable.
enum Trees {
    OfWord(Forest),
    OfForm(Goal),
}

impl Trees {
    fn count(&self) -> Count {
        match self {
            Trees::OfWord(forest) => forest.count(),
            Trees::OfForm(goal) => goal.count(),
        }
    }

    fn tree(&self, number: &BigUint) -> Result<Option<Tree>, Limit> {
        match self {
            Trees::OfWord(forest) => forest.tree(number),
            Trees::OfForm(goal) => goal.tree(number),
        }
    }
}

fn root_menu(grammar: &Grammar, root: Variable) -> Option<Menu> {
    let item = |(variable, _): (Variable, _)| {
        let name = (variable != grammar.start()).then(|| grammar.name(variable).to_owned());
        Item::new(grammar.show(variable), variable == root, Action::restart().with(Set::Root(name)))
    };
    let items: Vec<Item> = grammar.lines().into_iter().take(MOST_ROOTS).map(item).collect();
    (items.len() > 1).then(|| Menu { title: say!("From: {}", grammar.show(root)), items })
}

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let grammar = cx.grammar()?;
    let word = cx.word(grammar.terminals())?;
    let root = options
        .root
        .as_ref()
        .and_then(|name| grammar.find_variable(name))
        .unwrap_or(grammar.start());
    let key = (cx.parser()?, root, cx.text(TextKey::Word).to_owned(), word.clone());
    let forest = cx.cache.try_keep_one(key, |(parser, root, text, word)| {
        match Goal::new(parser.grammar(), *root, text)? {
            Some(goal) => Ok(Trees::OfForm(goal)),
            None => Forest::new(parser, word).map(Trees::OfWord),
        }
    })?;
    let scene = Scene { cx, options, grammar: &grammar, word, forest };
    let accepted = !scene.has_exactly(0);
    let mut frame = if !accepted {
        scene.no_tree()
    } else if options.show == Show::TwoTrees && !scene.has_exactly(1) {
        scene.two_trees()?
    } else {
        scene.one_tree()?
    };
    frame.menus.extend(root_menu(&grammar, root));
    let is_of_word = matches!(*scene.forest, Trees::OfWord(_));
    Ok(Frame { verdict: is_of_word.then_some(Verdict { accepted, is_due: true }), ..frame })
}

impl Scene<'_> {
    fn has_exactly(&self, trees: u8) -> bool {
        self.forest.count() == Count::Finite(trees.into())
    }

    fn count_sentence(&self) -> Text {
        match &*self.forest {
            Trees::OfWord(forest) => forest.conclusion(self.grammar, &self.word).sentence(),
            Trees::OfForm(goal) => goal.sentence(),
        }
    }

    /// Kept within the trees there are.
    fn number(&self, chosen: Option<&TreeNumber>, default: u8) -> BigUint {
        let number = chosen.map_or(default.into(), TreeNumber::get).max(1u8.into());
        match self.forest.count() {
            Count::Finite(count) => number.min(count),
            Count::Infinite => number,
        }
    }

    fn trees(&self, numbers: &[BigUint]) -> Result<Kept<Vec<Tree>>, Refusal> {
        let trees = self.cx.cache.try_keep_one(
            (self.forest.clone(), numbers.to_vec()),
            |(forest, numbers)| {
                let tree = |number: &BigUint| {
                    forest.tree(&(number - 1u8))?.ok_or(Refusal::new("There is no such tree."))
                };
                numbers.iter().map(tree).collect::<Result<Vec<Tree>, Refusal>>()
            },
        );
        trees.map_err(|refusal| {
            refusal.offering([Part::button("Show the first tree", Action::restart())])
        })
    }

    /// Choosing another number does `stay`, and then `assign`.
    fn browser(
        &self,
        title: &str,
        number: &BigUint,
        stay: &Action,
        assign: fn(Option<TreeNumber>) -> Set,
    ) -> Card {
        let go_to = |number: BigUint| stay.clone().with(assign(Some(TreeNumber::new(&number))));
        let mut buttons = Vec::new();
        if *number > 1u8.into() {
            buttons.push(Part::button("Previous tree", go_to(number - 1u8)));
        }
        if self.forest.count() != Count::Finite(number.clone()) {
            buttons.push(Part::button("Next tree", go_to(number + 1u8)));
        }
        let count = match self.forest.count() {
            Count::Finite(count) => grouped(count),
            Count::Infinite => "infinitely many".to_owned(),
        };
        let submit = Submit::Option(stay.clone(), Packed::new(assign(None)));
        let field = Field::new(&format!("Number, of {count}"), &number.to_string(), "Go", submit);
        Card::new(title, [Line::field(field), Line::of(buttons)])
    }

    fn no_tree(&self) -> Frame {
        let ways = [
            Part::button("See which parts parse", Action::go(Route::Cyk).at_end()),
            Part::button("See words of the language", Action::go(Route::Grammar)),
        ];
        let mut frame = Frame {
            sentence: self.count_sentence(),
            panes: vec![Pane::new(Picture::Rules(rules::plain(self.grammar)))],
            ..Frame::default()
        };
        if matches!(*self.forest, Trees::OfForm(_)) {
            return frame;
        }
        if let Some(rejection) = rejection::of(self.cx, &self.word) {
            frame.sentence =
                say!("{} has no parse tree. {}", self.word.show(), &rejection.sentence);
            frame.cards.extend(rejection::card(self.cx, &self.word, &rejection));
        }
        frame.cards.push(Card::new("No tree", [Line::of(ways)]));
        frame
    }

    fn one_tree(&self) -> Outcome {
        let (cx, grammar, derivation) = (self.cx, self.grammar, self.options.derivation);
        let number = self.number(self.options.tree.as_ref(), 1);
        let trees = self.trees(std::slice::from_ref(&number))?;
        let tree = &trees[0];
        let nodes = tree.derivation(derivation.order());
        let phases = vec![Phase::new(derivation.title(), nodes.len() as u64)];
        let done = cx.step(&phases);

        let pointed = match cx.target {
            Some(Target::Node(node)) if node < tree.nodes().len() => Some(node),
            _ => None,
        };
        let mut subtree: HashSet<NodeId> = HashSet::new();
        if let Some(top) = pointed {
            subtree.extend(tree.walk(top, derivation.order(), |_| true));
        }
        let growth = Growth { grammar, tree, order: &nodes, done, first_step: 0 };
        let ahead = if done == 0 { Presence::Here } else { Presence::Gone };
        let drawing = growth.draw(ahead, cx.settings.top, |id, node| {
            node.is_in_word |= stays_a_variable(tree, id);
            if subtree.contains(&id) {
                (node.tone, node.presence) = (Tone::Left, Presence::Here);
            }
        });

        let mut side = Vec::new();
        if !self.has_exactly(1) {
            side.push(self.browser("Tree", &number, &Action::restart().at_end(), Set::Tree));
        }
        let rule =
            pointed.or(nodes[..done].last().copied()).and_then(|node| tree.nodes()[node].rule);
        let sentence = match done {
            0 => self.count_sentence(),
            _ => tree.derivation_sentence(grammar, Some(derivation.order()), &nodes[..done]),
        };
        Ok(Frame {
            step: done as u64,
            phases,
            sentence,
            menus: vec![menus::menu("Derivation", derivation, |chosen| {
                Action::set(Set::Derivation(chosen))
            })],
            banner: (self.options.show == Show::TwoTrees).then(|| {
                Line::aside("This word has only one tree, so there is nothing to compare.")
            }),
            panes: vec![Pane::new(Picture::Drawing(drawing))],
            cards: vec![growth.card(derivation.title())],
            givens: vec![Card::of_rules(
                "Rules",
                rules::marked(grammar, rule.as_slice(), Tone::Accent),
            )],
            side,
            ..Frame::default()
        })
    }

    fn two_trees(&self) -> Outcome {
        let numbers = [
            self.number(self.options.tree.as_ref(), 1),
            self.number(self.options.other.as_ref(), 2),
        ];
        let trees = self.trees(&numbers)?;
        let (left, right) = (&trees[0], &trees[1]);
        let differences = left.differences(right);
        let phases = vec![Phase::new("Differences", differences.len() as u64)];
        let step = self.cx.step(&phases);
        let current = step.checked_sub(1).map(|at| differences[at]);

        let marked = current.map_or(differences.clone(), |difference| vec![difference]);
        let (left_tops, right_tops): (Vec<NodeId>, Vec<NodeId>) = marked.into_iter().unzip();
        let sentence = match current {
            Some(difference) => left.difference_sentence(right, self.grammar, difference),
            None if differences.is_empty() => {
                say!("Both sides show the same tree. Choose another number for one of them.")
            }
            None => self.count_sentence(),
        };
        let [left_number, right_number] = &numbers;
        let stay = Action::restart()
            .with(Set::Tree(Some(TreeNumber::new(left_number))))
            .with(Set::Other(Some(TreeNumber::new(right_number))));
        Ok(Frame {
            step: step as u64,
            phases,
            sentence,
            panes: vec![
                self.compared_pane(left, left_number, &left_tops, Tone::Left),
                self.compared_pane(right, right_number, &right_tops, Tone::Right),
            ],
            strip: differences.first().map(|&first| {
                Picture::Drawing(fork::draw(
                    self.grammar,
                    [left, right],
                    first,
                    current.unwrap_or(first),
                ))
            }),
            givens: vec![Card {
                given: Given::AsRead,
                ..Card::of_rules("Rules", rules::plain(self.grammar))
            }],
            side: vec![
                self.browser("Left tree", left_number, &stay, Set::Tree),
                self.browser("Right tree", right_number, &stay, Set::Other),
            ],
            ..Frame::default()
        })
    }

    /// With the rules at `tops` in a tone.
    fn compared_pane(&self, tree: &Tree, number: &BigUint, tops: &[NodeId], tone: Tone) -> Pane {
        let parents = tree.parents();
        let focus = self.cx.settings.top.or(tops.first().copied()).unwrap_or(Tree::ROOT);
        let drawing = parse_tree(self.grammar, tree, focus, |id, node| {
            node.is_in_word |= stays_a_variable(tree, id);
            if tops.contains(&id) || parents[id].is_some_and(|parent| tops.contains(&parent)) {
                node.tone = tone;
            }
        });
        Pane::new(Picture::Drawing(drawing)).titled(format!("Tree {}", grouped(number)))
    }
}

/// Such a leaf is part of the sentential form.
fn stays_a_variable(tree: &Tree, node: NodeId) -> bool {
    tree.nodes()[node].children.is_empty() && tree.nodes()[node].variable().is_some()
}

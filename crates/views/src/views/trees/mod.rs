//! The trees view.

mod ambiguity;

use super::context::Choice;
use super::{Context, Outcome, Problem};
use crate::action::{Action, Submit};
use crate::frame::{Card, Field, Frame, Line, Pane, Part, Picture, Presence, Verdict};
use crate::pictures::rules;
use crate::pictures::tree::{Growth, parse_tree};
use cflab_core::grammar::Grammar;
use cflab_core::notation::Word;
use cflab_core::text::{Phase, Text, Tone};
use cflab_core::tree::{Count, Forest, Order, Tree};
use cflab_core::{BigUint, grouped, say};
use std::rc::Rc;

const SHOWS: &[Choice] = &[
    ("", "one tree", "with its derivation"),
    ("two", "two trees", "side by side, with the difference"),
    ("search", "find an ambiguous word", "the shortest one"),
];
const ORDERS: &[Choice] = &[("", "leftmost", ""), ("rightmost", "rightmost", "")];

struct Scene<'a> {
    cx: &'a Context<'a>,
    grammar: &'a Grammar,
    word: Word,
    forest: Rc<Forest>,
}

pub fn frame(cx: &Context) -> Outcome {
    super::with_menus(chosen(cx), vec![cx.menu("Show", "show", SHOWS)])
}

fn chosen(cx: &Context) -> Outcome {
    let grammar = cx.grammar()?;
    let frame = if cx.get("show") == "search" {
        ambiguity::frame(cx, &grammar)
    } else {
        let word = cx.word(grammar.terminals())?;
        let forest = cx.memo("forest", &["g", "w"], || Ok(Forest::new(&*cx.parser()?, &word)?))?;
        let scene = Scene { cx, grammar: &grammar, word, forest };
        let count = scene.forest.count();
        let accepted = count != Count::Finite(BigUint::ZERO);
        let frame = match cx.get("show") {
            _ if !accepted => scene.no_tree(),
            "two" if count != Count::Finite(1u8.into()) => scene.two_trees()?,
            _ => scene.one_tree()?,
        };
        Frame { verdict: Some(Verdict { accepted, is_due: true }), ..frame }
    };
    Ok(frame)
}

impl Scene<'_> {
    /// The number under a key, counted from 1 and kept within the trees there are.
    fn number(&self, key: &str, default: u8) -> BigUint {
        let digits: String = self.cx.get(key).chars().filter(char::is_ascii_digit).take(5_000).collect();
        let number = digits.parse().unwrap_or(BigUint::from(default)).max(1u8.into());
        if let Count::Finite(count) = self.forest.count() { number.min(count) } else { number }
    }

    fn tree(&self, number: &BigUint) -> Result<Rc<Tree>, Problem> {
        let key = format!("{number} {}", self.cx.signature(&["g", "w"]));
        let tree = self.cx.cache.keep("tree", key, || self.forest.tree(&(number - 1u8)).map(|tree| tree.map(Rc::new)));
        let first = || Part::button("Show the first tree", Action::restart());
        Result::clone(&tree)
            .map_err(|limit| Problem::from(limit).offering(first()))?
            .ok_or_else(|| Problem::new("There is no such tree."))
    }

    fn count_sentence(&self) -> Text {
        let (grammar, word) = (self.grammar, self.word.show());
        match (self.forest.count(), self.forest.cycle()) {
            (Count::Finite(count), _) if count == 1u8.into() => say!("{} has exactly one parse tree.", word),
            (Count::Finite(count), _) => {
                say!("{} has {} parse trees, so the grammar is ambiguous.", word, grouped(count))
            }
            (_, cycle) => {
                let (variable, rules) = cycle.unwrap_or((grammar.start(), Vec::new()));
                let rules = Text::list(
                    rules.iter().map(|&rule| grammar.show_rule(&grammar.rules()[rule]).toned(Tone::Accent)),
                    "and",
                );
                say!(
                    "{} has infinitely many parse trees: by {}, {} derives just itself, as often as you like.",
                    word,
                    rules,
                    grammar.show(variable)
                )
            }
        }
    }

    fn browser(&self, title: &str, key: &str, number: &BigUint) -> Card {
        let count = self.forest.count();
        let stay = if self.cx.get("show") == "two" {
            Action::restart().with("tree", self.number("tree", 1)).with("other", self.number("other", 2))
        } else {
            Action::restart().with("step", "end")
        };
        let previous =
            (*number > 1u8.into()).then(|| Part::button("Previous tree", stay.clone().with(key, number - 1u8)));
        let next = (count != Count::Finite(number.clone()))
            .then(|| Part::button("Next tree", stay.clone().with(key, number + 1u8)));
        let of = if let Count::Finite(count) = count { grouped(count) } else { "infinitely many".to_owned() };
        let field =
            Field::new(&format!("Number, of {of}"), &number.to_string(), "Go", Submit::Key(stay, key.to_owned()));
        Card::new(title, [Line::field(field), Line::of(previous.into_iter().chain(next))])
    }

    fn no_tree(&self) -> Frame {
        let word = self.word.show_toned(0..self.word.len(), |at| {
            if self.word.terminals()[at].is_none() { Tone::No } else { Tone::Plain }
        });
        let why = match self.word.first_foreign() {
            Some(at) => say!(
                "{}, at position {}, is not a terminal of this grammar",
                self.word.show_part(at..at + 1).toned(Tone::No),
                at + 1
            ),
            None => say!("it is not in the language"),
        };
        let ways = [
            Part::button("See which parts parse", Action::go("cyk").with("step", "end")),
            Part::button("See words of the language", Action::go("grammar")),
        ];
        Frame {
            sentence: say!("{} has no parse tree: {}.", word, why),
            panes: vec![Pane::new(Picture::Rules(rules::marked(self.grammar, &[], Tone::Plain)))],
            cards: vec![Card::new("No tree", [Line::of(ways)])],
            ..Frame::default()
        }
    }

    fn one_tree(&self) -> Outcome {
        let (cx, grammar) = (self.cx, self.grammar);
        let number = self.number("tree", 1);
        let tree = self.tree(&number)?;
        let (order, title) = if cx.get("order") == "rightmost" {
            (Order::Rightmost, "Rightmost derivation")
        } else {
            (Order::Leftmost, "Leftmost derivation")
        };
        let nodes = tree.derivation(order);
        let phases = vec![Phase::new(title, nodes.len() as u64)];
        let done = cx.step(&phases) as usize;
        let growth = Growth { grammar, tree: &tree, order: &nodes, done, first_step: 0 };
        let pointed = cx.pointed("node").first().copied().filter(|&node| node < tree.nodes().len());
        let below: std::collections::HashSet<usize> =
            pointed.into_iter().flat_map(|node| tree.walk(node, order, |_| true)).collect();
        let drawing =
            growth.draw(if done == 0 { Presence::Here } else { Presence::Gone }, cx.number("top"), |id, node| {
                if below.contains(&id) {
                    (node.tone, node.presence) = (Tone::Left, Presence::Here);
                }
            });
        let rule = pointed.or(nodes[..done].last().copied()).and_then(|node| tree.nodes()[node].rule);
        let mut side = Vec::from_iter(
            (self.forest.count() != Count::Finite(1u8.into())).then(|| self.browser("Tree", "tree", &number)),
        );
        side.push(Card {
            rules: Some(rules::marked(grammar, rule.as_slice(), Tone::Accent)),
            ..Card::new("Rules", [])
        });
        let mut orders = cx.menu("Derivation", "order", ORDERS);
        orders.items = cx.items("order", ORDERS, &Action::default());
        Ok(Frame {
            step: done as u64,
            phases,
            sentence: if done == 0 {
                self.count_sentence()
            } else {
                tree.derivation_sentence(grammar, Some(order), &nodes[..done])
            },
            menus: vec![orders],
            banner: (cx.get("show") == "two")
                .then(|| Line::aside("This word has only one tree, so there is nothing to compare.")),
            panes: vec![Pane::new(Picture::Drawing(drawing))],
            cards: vec![growth.card(title)],
            side,
            ..Frame::default()
        })
    }

    fn two_trees(&self) -> Outcome {
        let numbers = [self.number("tree", 1), self.number("other", 2)];
        let trees = [self.tree(&numbers[0])?, self.tree(&numbers[1])?];
        let differences = trees[0].differences(&trees[1]);
        let phases = vec![Phase::new("Differences", differences.len() as u64)];
        let step = self.cx.step(&phases) as usize;
        let marked = if step == 0 { &differences[..] } else { &differences[step - 1..step] };
        let pane = |side: usize| {
            let tops: Vec<usize> = marked.iter().map(|pair| [pair.0, pair.1][side]).collect();
            let parents = trees[side].parents();
            let drawing = parse_tree(
                self.grammar,
                &trees[side],
                self.cx.number("top").or(tops.first().copied()).unwrap_or(Tree::ROOT),
                |id, node| {
                    if tops.contains(&id) || parents[id].is_some_and(|parent| tops.contains(&parent)) {
                        node.tone = [Tone::Left, Tone::Right][side];
                    }
                },
            );
            Pane::new(Picture::Drawing(drawing)).titled(format!("Tree {}", grouped(&numbers[side])))
        };
        let sentence = match marked {
            [] => say!("Both sides show the same tree. Choose another number for one of them."),
            &[pair] if step > 0 => trees[0].difference_sentence(&trees[1], self.grammar, pair),
            _ => self.count_sentence(),
        };
        let side =
            vec![self.browser("Left tree", "tree", &numbers[0]), self.browser("Right tree", "other", &numbers[1])];
        Ok(Frame { step: step as u64, phases, sentence, panes: vec![pane(0), pane(1)], side, ..Frame::default() })
    }
}

//! All parse trees of a word at once: their number, and the k-th of them without the others.
//!
//! The forest is made of items. An item says that a gate, which is a symbol or a prefix of a body,
//! derives a part of the word.

use super::chart::Chart;
use super::items::{Item, Turn, Visit, Way};
use super::{Node, NodeId, Parser, Tree};
use crate::grammar::Variable;
use crate::grammar::circuit::Gate;
use crate::limit::{FOREST_ITEMS, Limit, TREE_NODES};
use crate::word::Word;
use num_bigint::BigUint;
use rustc_hash::FxHashMap;
use std::fmt;

/// How many parse trees a word has.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Count {
    /// Zero if the word is not in the language.
    Finite(BigUint),
    /// In some tree a variable derives just itself, and can do so any number of times.
    Infinite,
}

impl fmt::Display for Count {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Count::Finite(count) => count.fmt(out),
            Count::Infinite => out.write_str("infinite"),
        }
    }
}

/// A path from the root to an item, and a path from that item back to itself.
struct Lasso {
    lead: Vec<Turn>,
    cycle: Vec<Turn>,
}

/// How many trees an item has.
struct Tally {
    /// How many items were counted before it. Only trees made of items of lower rank are counted,
    /// so none of them goes round a cycle.
    rank: usize,
    trees: BigUint,
}

/// How far the depth-first search is with an item that it has met.
#[derive(Clone, Copy)]
enum Mark {
    OnPath { depth: usize },
    Finished,
}

/// A piece of a tree that is still to be built.
struct Branch<'a> {
    item: Item,
    /// The rest of a prescribed path down the forest, which the tree must follow. It may be empty.
    route: &'a [Turn],
    /// Which of the item's trees it is, if there is no route.
    number: BigUint,
    parent: Option<NodeId>,
}

/// All parse trees of one word, with what they have in common stored once.
pub struct Forest {
    parser: Parser,
    chart: Chart,
    root: Item,
    tallies: FxHashMap<Item, Tally>,
    /// The first cycle that was found, if there is any.
    lasso: Option<Lasso>,
}

impl Forest {
    /// Parses the word and counts its trees, without building any.
    pub fn new(parser: &Parser, word: &Word) -> Result<Forest, Limit> {
        let root = Item { gate: parser.circuit.start, start: 0, end: word.len() };
        let mut forest = Forest {
            parser: parser.clone(),
            chart: parser.chart(word)?,
            root,
            tallies: FxHashMap::default(),
            lasso: None,
        };
        if forest.holds(root) {
            let items = forest.explore()?;
            forest.count_all(items);
        }
        Ok(forest)
    }

    /// Whether the item's gate does derive its part of the word.
    fn holds(&self, item: Item) -> bool {
        self.parser.derives(&self.chart, item.gate, item.start, item.end)
    }

    /// The ways to derive an item that holds, from parts that hold.
    fn ways(&self, item: Item) -> Vec<Way> {
        let mut ways = Vec::new();
        match self.parser.circuit.gates[item.gate] {
            Gate::Sum(ref summands) => {
                for summand in summands {
                    let body = Item { gate: summand.body, ..item };
                    if self.holds(body) {
                        ways.push(Way::Rule { number: summand.rule, body });
                    }
                }
            }
            Gate::Product(left_gate, right_gate) => {
                for middle in item.start..=item.end {
                    let left = Item { gate: left_gate, start: item.start, end: middle };
                    let right = Item { gate: right_gate, start: middle, end: item.end };
                    if self.holds(left) && self.holds(right) {
                        ways.push(Way::Split { left, right });
                    }
                }
            }
            Gate::Terminal(_) | Gate::Empty => ways.push(Way::Leaf),
        }
        ways
    }

    fn visit(&self, item: Item) -> Visit {
        Visit::new(item, self.ways(item))
    }

    /// The items that occur in some tree, parts before wholes wherever no cycle prevents it. It
    /// notes the first cycle that it meets.
    fn explore(&mut self) -> Result<Vec<Item>, Limit> {
        let mut marks = FxHashMap::from_iter([(self.root, Mark::OnPath { depth: 0 })]);
        let mut path = vec![self.visit(self.root)];
        let mut finished = Vec::new();
        while let Some(visit) = path.last_mut() {
            let Some(part) = visit.next_part() else {
                marks.insert(visit.item, Mark::Finished);
                finished.push(visit.item);
                path.pop();
                continue;
            };
            match marks.get(&part) {
                None => {
                    FOREST_ITEMS.check(marks.len())?;
                    marks.insert(part, Mark::OnPath { depth: path.len() });
                    path.push(self.visit(part));
                }
                Some(&Mark::OnPath { depth }) if self.lasso.is_none() => {
                    let lead = path[..depth].iter().map(Visit::last_turn).collect();
                    let cycle = path[depth..].iter().map(Visit::last_turn).collect();
                    self.lasso = Some(Lasso { lead, cycle });
                }
                Some(_) => {}
            }
        }
        Ok(finished)
    }

    /// Counts the trees of the items from [`Forest::explore`], the shorter items first.
    ///
    /// Without cycles, the stable sort keeps parts before wholes, so every way is counted. In a
    /// cycle an item may come before all that it can be derived from, and waits for another round.
    /// A cycle never leaves its stretch of the word, so rounds are needed only within one length.
    fn count_all(&mut self, mut items: Vec<Item>) {
        items.sort_by_key(|item| item.length());
        for of_one_length in items.chunk_by(|first, second| first.length() == second.length()) {
            let mut waiting = of_one_length.to_vec();
            while !waiting.is_empty() {
                waiting = self.count_round(waiting);
            }
        }
    }

    /// Ranks each item that has a tree made of ranked items, and returns the others.
    fn count_round(&mut self, items: Vec<Item>) -> Vec<Item> {
        let mut waiting = Vec::new();
        for item in items {
            let rank = self.tallies.len();
            let ways = self.ways(item);
            let trees: BigUint = ways.into_iter().filter_map(|way| self.trees_by(way, rank)).sum();
            if trees == BigUint::ZERO {
                waiting.push(item);
            } else {
                self.tallies.insert(item, Tally { rank, trees });
            }
        }
        waiting
    }

    /// The number of trees that begin in this way; `None` unless all its parts are below `rank`.
    fn trees_by(&self, way: Way, rank: usize) -> Option<BigUint> {
        let trees_of = |part: Item| match self.tallies.get(&part) {
            Some(tally) if tally.rank < rank => Some(&tally.trees),
            _ => None,
        };
        match way {
            Way::Leaf => Some(BigUint::from(1u8)),
            Way::Rule { body, .. } => trees_of(body).cloned(),
            Way::Split { left, right } => Some(trees_of(left)? * trees_of(right)?),
        }
    }

    /// All trees if there is no cycle, and else some of those without one.
    fn counted_trees(&self) -> BigUint {
        match self.tallies.get(&self.root) {
            Some(tally) => tally.trees.clone(),
            None => BigUint::ZERO,
        }
    }

    /// The exact number of trees, however large.
    pub fn count(&self) -> Count {
        if self.lasso.is_some() { Count::Infinite } else { Count::Finite(self.counted_trees()) }
    }

    /// If there are infinitely many trees: a variable that derives itself, and the rules by which
    /// it does.
    pub fn cycle(&self) -> Option<(Variable, Vec<usize>)> {
        let lasso = self.lasso.as_ref()?;
        let rules: Vec<usize> = lasso.cycle.iter().filter_map(|turn| turn.way.rule()).collect();
        let variable = self.parser.grammar.rules[*rules.first()?].head;
        Some((variable, rules))
    }

    /// The tree with this number, counted from 0; `None` past the last. Different numbers give
    /// different trees. Of infinitely many, some without a cycle come first, and then those
    /// that go round one cycle ever more often.
    pub fn tree(&self, number: &BigUint) -> Result<Option<Tree>, Limit> {
        let counted = self.counted_trees();
        if *number < counted {
            return self.build(number.clone(), &[]).map(Some);
        }
        let Some(Lasso { lead, cycle }) = &self.lasso else { return Ok(None) };
        let rounds = usize::try_from(number - counted + 1u8).unwrap_or(usize::MAX);
        TREE_NODES.check(rounds.saturating_mul(cycle.len()))?;
        let route = [lead.clone(), cycle.repeat(rounds)].concat();
        self.build(BigUint::ZERO, &route).map(Some)
    }

    /// Builds the tree with this number, if `route` is empty. Otherwise it builds the tree that
    /// follows `route` down from the root, and takes tree 0 for every item beside the route and for
    /// the one at its end.
    fn build(&self, number: BigUint, route: &[Turn]) -> Result<Tree, Limit> {
        let circuit = &self.parser.circuit;
        let mut nodes: Vec<Node> = Vec::new();
        let mut pending = vec![Branch { item: self.root, route, number, parent: None }];
        while let Some(Branch { item, route, number, mut parent }) = pending.pop() {
            TREE_NODES.check(nodes.len())?;
            let (way, part_numbers) = match route.first() {
                Some(turn) => (turn.way, [BigUint::ZERO, BigUint::ZERO]),
                None => self.choose(item, number),
            };
            // A product is a piece of a body. It gets no node, and its factors share its parent.
            if !matches!(way, Way::Split { .. }) {
                let id = nodes.len();
                let symbol = circuit.symbol(item.gate);
                nodes.push(Node { symbol, rule: way.rule(), children: Vec::new() });
                if let Some(parent) = parent {
                    nodes[parent].children.push(id);
                }
                parent = Some(id);
            }
            // The left part is pushed last, so that it is built first.
            for (place, number) in part_numbers.into_iter().enumerate().rev() {
                let Some(part) = way.part(place) else { continue };
                // The route goes on into one part only.
                let route = match route.split_first() {
                    Some((turn, rest)) if turn.place == place => rest,
                    _ => &[],
                };
                pending.push(Branch { item: part, route, number, parent });
            }
        }
        Ok(Tree { nodes })
    }

    /// The way in which the item's tree with this number begins, and the numbers of its parts'
    /// trees. Trees are numbered way by way, and within a split by the left tree first.
    fn choose(&self, item: Item, mut number: BigUint) -> (Way, [BigUint; 2]) {
        let rank = self.tallies[&item].rank;
        for way in self.ways(item) {
            let Some(trees) = self.trees_by(way, rank) else { continue };
            if number >= trees {
                number -= trees;
                continue;
            }
            let part_numbers = match way {
                Way::Split { right, .. } => {
                    let right_trees = &self.tallies[&right].trees;
                    [&number / right_trees, &number % right_trees]
                }
                Way::Leaf | Way::Rule { .. } => [number, BigUint::ZERO],
            };
            return (way, part_numbers);
        }
        unreachable!("the number is less than the sum over these same ways")
    }
}

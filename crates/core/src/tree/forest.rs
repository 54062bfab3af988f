//! All parse trees of a word at once: their number, and the k-th of them without the others.

use super::chart::Chart;
use super::{Node, NodeId, Parser, Tree};
use crate::grammar::Variable;
use crate::grammar::circuit::{Gate, GateId};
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

/// A gate that derives the part `start..end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Item {
    gate: GateId,
    start: usize,
    end: usize,
}

/// One way to derive an item: a rule with its body, or two factors, or nothing for a leaf.
#[derive(Clone, Copy, Debug)]
struct Way {
    rule: Option<usize>,
    parts: [Option<Item>; 2],
}

impl Way {
    fn parts(&self) -> impl Iterator<Item = Item> + use<> {
        self.parts.into_iter().flatten()
    }
}

/// A way, and the place in it of the part that a path goes on to.
type Turn = (Way, usize);

/// All parse trees of one word, with what they have in common stored once.
pub struct Forest {
    parser: Parser,
    chart: Chart,
    root: Item,
    /// Each item's rank and number of trees. Only ways into lower ranks count, which leaves out
    /// exactly the cycles.
    counts: FxHashMap<Item, (usize, BigUint)>,
    /// A path from the root into a cycle, and the cycle.
    lasso: Option<(Vec<Turn>, Vec<Turn>)>,
}

impl Forest {
    /// Parses the word and counts its trees, without building any.
    pub fn new(parser: &Parser, word: &Word) -> Result<Forest, Limit> {
        let root = Item { gate: parser.circuit.start, start: 0, end: word.len() };
        let mut forest = Forest {
            parser: parser.clone(),
            chart: parser.chart(word)?,
            root,
            counts: FxHashMap::default(),
            lasso: None,
        };
        if forest.holds(root) {
            let items = forest.explore()?;
            forest.count_all(items);
        }
        Ok(forest)
    }

    fn holds(&self, item: Item) -> bool {
        self.parser.derives(&self.chart, item.gate, item.start, item.end)
    }

    fn ways(&self, item: Item) -> Vec<Way> {
        let holds = |way: &Way| way.parts().all(|part| self.holds(part));
        match self.parser.circuit.gates[item.gate] {
            Gate::Sum(ref bodies) => {
                let way = |&(rule, gate): &(usize, GateId)| Way {
                    rule: Some(rule),
                    parts: [Some(Item { gate, ..item }), None],
                };
                bodies.iter().map(way).filter(holds).collect()
            }
            Gate::Product(left, right) => {
                let parts = |at: usize| {
                    [Item { gate: left, end: at, ..item }, Item { gate: right, start: at, ..item }]
                };
                (item.start..=item.end)
                    .map(|at| Way { rule: None, parts: parts(at).map(Some) })
                    .filter(holds)
                    .collect()
            }
            Gate::Terminal(_) | Gate::Empty => vec![Way { rule: None, parts: [None, None] }],
        }
    }

    /// The items that occur in some tree, parts before wholes wherever no cycle prevents it.
    fn explore(&mut self) -> Result<Vec<Item>, Limit> {
        // The depth of each item on the current path; `None` once it is finished.
        let mut depths: FxHashMap<Item, Option<usize>> =
            FxHashMap::from_iter([(self.root, Some(0))]);
        let mut path = vec![(self.root, self.ways(self.root), 0)];
        let mut finished = Vec::new();
        while let Some((item, ways, turns)) = path.last_mut() {
            let Some(way) = ways.get(*turns / 2) else {
                depths.insert(*item, None);
                finished.push(*item);
                path.pop();
                continue;
            };
            let part = way.parts[*turns % 2];
            *turns += 1;
            match part.map(|part| (part, depths.get(&part))) {
                Some((part, None)) => {
                    FOREST_ITEMS.check(depths.len())?;
                    depths.insert(part, Some(path.len()));
                    path.push((part, self.ways(part), 0));
                }
                Some((_, Some(&Some(depth)))) if self.lasso.is_none() => {
                    let mut lead: Vec<Turn> = path
                        .iter()
                        .map(|(_, ways, turns)| (ways[(turns - 1) / 2], (turns - 1) % 2))
                        .collect();
                    let cycle = lead.split_off(depth);
                    self.lasso = Some((lead, cycle));
                }
                _ => {}
            }
        }
        Ok(finished)
    }

    /// A cycle never leaves its part of the word, so items of one length are ranked in rounds until
    /// all have a tree.
    fn count_all(&mut self, mut items: Vec<Item>) {
        items.sort_by_key(|item| item.end - item.start);
        for group in items.chunk_by(|a, b| a.end - a.start == b.end - b.start) {
            let mut waiting = group.to_vec();
            while !waiting.is_empty() {
                waiting.retain(|&item| {
                    let rank = self.counts.len();
                    let count: BigUint =
                        self.ways(item).iter().filter_map(|way| self.trees_by(way, rank)).sum();
                    count == BigUint::ZERO || self.counts.insert(item, (rank, count)).is_some()
                });
            }
        }
    }

    fn trees_by(&self, way: &Way, rank: usize) -> Option<BigUint> {
        let count = |part: Item| {
            self.counts.get(&part).filter(|(lower, _)| *lower < rank).map(|(_, count)| count)
        };
        match way.parts {
            [Some(left), Some(right)] => Some(count(left)? * count(right)?),
            [Some(only), None] => count(only).cloned(),
            _ => Some(BigUint::from(1u8)),
        }
    }

    fn trees_without_cycle(&self) -> BigUint {
        self.counts.get(&self.root).map(|(_, count)| count.clone()).unwrap_or_default()
    }

    /// The exact number of trees, however large.
    pub fn count(&self) -> Count {
        if self.lasso.is_some() {
            Count::Infinite
        } else {
            Count::Finite(self.trees_without_cycle())
        }
    }

    /// If there are infinitely many trees: a variable that derives itself, and the rules by which
    /// it does.
    pub fn cycle(&self) -> Option<(Variable, Vec<usize>)> {
        let rules: Vec<usize> =
            self.lasso.as_ref()?.1.iter().filter_map(|(way, _)| way.rule).collect();
        Some((self.parser.grammar.rules[*rules.first()?].head, rules))
    }

    /// The tree with this number, counted from 0; `None` past the last. Different numbers give
    /// different trees. Of infinitely many, some without a cycle come first, and then those
    /// that go round one cycle ever more often.
    pub fn tree(&self, number: &BigUint) -> Result<Option<Tree>, Limit> {
        let plain = self.trees_without_cycle();
        match &self.lasso {
            _ if *number < plain => self.build(number.clone(), &[]).map(Some),
            Some((lead, cycle)) => {
                let rounds = usize::try_from(number - plain + 1u8).unwrap_or(usize::MAX);
                TREE_NODES.check(rounds.saturating_mul(cycle.len()))?;
                self.build(BigUint::ZERO, &[lead.clone(), cycle.repeat(rounds)].concat()).map(Some)
            }
            None => Ok(None),
        }
    }

    /// Follows `route` from the root; everything off it is chosen by number.
    fn build(&self, number: BigUint, route: &[Turn]) -> Result<Tree, Limit> {
        let mut nodes: Vec<Node> = Vec::new();
        let mut pending: Vec<(Item, BigUint, &[Turn], Option<NodeId>)> =
            vec![(self.root, number, route, None)];
        while let Some((item, number, route, mut parent)) = pending.pop() {
            TREE_NODES.check(nodes.len())?;
            let (way, numbers) = route
                .first()
                .map_or_else(|| self.choose(item, number), |turn| (turn.0, Default::default()));
            if !matches!(self.parser.circuit.gates[item.gate], Gate::Product(..)) {
                let id = nodes.len();
                nodes.push(Node {
                    symbol: self.parser.circuit.symbol(item.gate),
                    rule: way.rule,
                    children: Vec::new(),
                });
                if let Some(parent) = parent.replace(id) {
                    nodes[parent].children.push(id);
                }
            }
            for (place, (part, number)) in way.parts.into_iter().zip(numbers).enumerate().rev() {
                let onward = route
                    .split_first()
                    .filter(|(turn, _)| turn.1 == place)
                    .map_or(&[][..], |(_, rest)| rest);
                pending.extend(part.map(|part| (part, number, onward, parent)));
            }
        }
        Ok(Tree { nodes })
    }

    /// The way in which the tree with this number goes, and the numbers of its parts' trees.
    fn choose(&self, item: Item, mut number: BigUint) -> (Way, [BigUint; 2]) {
        let rank = self.counts[&item].0;
        for way in self.ways(item) {
            match (self.trees_by(&way, rank), way.parts[1]) {
                (Some(trees), _) if number >= trees => number -= trees,
                (Some(_), Some(right)) => {
                    return (
                        way,
                        [&number / &self.counts[&right].1, number % &self.counts[&right].1],
                    );
                }
                (Some(_), None) => return (way, [number, BigUint::ZERO]),
                (None, _) => {}
            }
        }
        unreachable!("the number is less than the sum over these same ways")
    }
}

//! A conflict, explained by an input that reaches it and the two ways to go on.

use super::context::{Search, Stacks};
use super::parse::decisions;
use super::yields::Yields;
use super::{Action, Automaton, Column, Item, Method, Table};
use crate::say;
use crate::text::{Text, Tone};
use crate::tree::{AmbiguitySearch, Forest, NodeId, Order, Parser, Tree};
use crate::word::Word;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// So many trees of a word are looked at for two that part at the conflict.
const MOST_TREES: u8 = 24;
/// Other ambiguous words are looked for up to this length, in a grammar up to this size.
const AMBIGUOUS_LENGTH: usize = 9;
const SEARCHED_SIZE: usize = 80;

/// A word for which one of the actions is the right one.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Way {
    /// The tree that the parser builds if it takes the action.
    pub tree: Tree,
    /// Its leaves.
    pub word: Word,
    /// How many symbols are read when the parser comes to the conflict.
    pub position: usize,
    /// The node that the action makes or expands.
    pub node: NodeId,
}

/// Of the first two entries of a cell.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Explanation {
    /// The two entries.
    pub actions: [Action; 2],
    /// For each, `None` if no word needs it here, or none that is short enough to show.
    pub ways: [Option<Way>; 2],
    /// Both ways begin with the same input, and the parser has done the same with it.
    pub is_shared: bool,
    /// A word that comes to the cell as early as any that was found. It may be shorter than the
    /// two ways need.
    pub nearest: Option<Way>,
    /// No input comes to the cell before so many symbols are read.
    shortest: Option<usize>,
    /// It is proved that no word needs the entries that have no way.
    is_spurious: bool,
    cell: (usize, Column),
}

struct Explainer<'a> {
    table: &'a Table,
    yields: Yields<'a>,
    cell: (usize, Column),
    actions: [Action; 2],
}

impl Explainer<'_> {
    fn way(&self, tree: Tree, action: Action, position: Option<usize>) -> Option<Way> {
        let (all, grammar) = (decisions(self.table, &tree), self.table.analysis().grammar());
        let is_it = |own: &(usize, Column, Action, usize)| {
            (own.0, own.1) == self.cell && own.2 == action && position.is_none_or(|at| at == own.3)
        };
        let turn = all.iter().position(is_it)?;
        // Each decision belongs to one node: for LL the inner ones from the top, and for LR all but
        // ε from the bottom.
        let mut nodes = if self.table.method() == Method::Ll1 {
            tree.derivation(Order::Leftmost)
        } else {
            tree.walk(Tree::ROOT, Order::Rightmost, |_| true)
        };
        if self.table.method() != Method::Ll1 {
            nodes.retain(|&node| tree.nodes[node].symbol.is_some());
            nodes.reverse();
        }
        let word = Word::from_names(
            tree.yielded().into_iter().map(|symbol| grammar.name(symbol)),
            grammar.terminals(),
        );
        Some(Way {
            word,
            position: all[turn].3,
            node: nodes.get(turn).copied().unwrap_or(Tree::ROOT),
            tree,
        })
    }

    fn search(&self, stacks: Stacks, starts: &[(usize, Item, bool)]) -> Option<Tree> {
        Search { analysis: self.table.analysis(), yields: &self.yields, stacks, next: self.cell.1 }
            .tree(starts)
    }

    /// Both rules get the same context.
    fn top_down(&self) -> [Option<Way>; 2] {
        let items = self.actions.map(|action| Item {
            rule: if let Action::Predict(rule) = action { rule } else { 0 },
            dot: 0,
        });
        let is_wanting = items.iter().any(|&item| self.yields.leading_rest(item).is_none());
        let trees = items.map(|item| self.search(Stacks::TopDown, &[(0, item, is_wanting)]));
        // A tree may come to the cell more than once. What counts is where the two part.
        let parting = if let [Some(own), Some(other)] = &trees {
            let pairs = decisions(self.table, own).into_iter().zip(decisions(self.table, other));
            pairs.into_iter().find(|(own, other)| own != other).map(|(own, _)| own.3)
        } else {
            None
        };
        let [first, second] = trees;
        [(first, 0), (second, 1)].map(|(tree, side)| self.way(tree?, self.actions[side], parting))
    }

    /// The items that call for an action, at this place.
    fn starts(
        &self,
        automaton: &Automaton,
        action: Action,
        place: usize,
    ) -> Vec<(usize, Item, bool)> {
        let analysis = self.table.analysis();
        let calls_for = |item: &Item| match (action, analysis.next(*item)) {
            (Action::Shift(_), Some(symbol)) => analysis.column(symbol) == self.cell.1,
            (Action::Reduce(rule), None) => item.rule == rule,
            (Action::Accept, None) => item.rule == analysis.start_rule(),
            _ => false,
        };
        let items =
            automaton.items(self.cell.0).into_iter().map(|(item, _)| item).filter(calls_for);
        items.map(|item| (place, item, analysis.next(item).is_none())).collect()
    }

    /// The stack, by its states, with the shortest input among those that end in a `goal`; and that
    /// input's length.
    fn shortest_stack(
        &self,
        automaton: &Automaton,
        is_goal: &dyn Fn(usize) -> bool,
    ) -> Option<(Vec<usize>, u64)> {
        let mut came_from: Vec<Option<usize>> = vec![None; automaton.state_count()];
        let mut heap = BinaryHeap::from([Reverse(((0_u64, 0_u64), 0))]);
        // The second part of the cost is the state before.
        while let Some(Reverse(((length, before), state))) = heap.pop() {
            if came_from[state].is_some() {
                continue;
            }
            came_from[state] = Some(before as usize);
            if is_goal(state) {
                let below =
                    std::iter::successors(Some(state), |&own| came_from[own].filter(|_| own != 0));
                return Some((below.collect::<Vec<usize>>().into_iter().rev().collect(), length));
            }
            for &(symbol, target) in automaton.transitions(state) {
                heap.extend(
                    self.yields
                        .of(symbol)
                        .map(|own| Reverse(((length.saturating_add(own), state as u64), target))),
                );
            }
        }
        None
    }

    fn on_stack(&self, automaton: &Automaton, states: &[usize], length: u64) -> [Option<Way>; 2] {
        self.actions.map(|action| {
            let tree = self.search(
                Stacks::Only(automaton, states),
                &self.starts(automaton, action, states.len() - 1),
            )?;
            self.way(tree, action, Some(length as usize))
        })
    }

    /// The shortest stack on which both actions can be right. The LR(1) automaton knows those.
    fn shared_stack(&self, automaton: &Automaton) -> Option<(Vec<usize>, u64)> {
        let exact = Table::new(self.table.analysis(), Method::Lr1).ok()?;
        let split = exact.automaton()?;
        let has = |state: usize, action: Action| {
            let is_same = |own: Action| {
                own == action || matches!((own, action), (Action::Shift(_), Action::Shift(_)))
            };
            exact.cell(state, self.cell.1).iter().any(|entry| is_same(entry.action))
        };
        let is_goal = |state: usize| {
            split.kernel(state).eq(automaton.kernel(self.cell.0))
                && self.actions.iter().all(|&action| has(state, action))
        };
        let (theirs, length) = self.shortest_stack(split, &is_goal)?;
        let mut own = vec![0];
        for &state in &theirs[1..] {
            own.push(automaton.goto(own[own.len() - 1], split.entry(state)?)?);
        }
        Some((own, length))
    }

    /// The ways, whether they share their stack, and the length of the shortest input that leads to
    /// the state.
    fn bottom_up(&self, automaton: &Automaton) -> ([Option<Way>; 2], bool, Option<usize>) {
        let Some((states, length)) = self.shortest_stack(automaton, &|state| state == self.cell.0)
        else {
            return ([None, None], false, None);
        };
        let (shortest, are_both) =
            (length.try_into().ok(), |ways: &[Option<Way>; 2]| ways.iter().all(Option::is_some));
        let ways = self.on_stack(automaton, &states, length);
        if are_both(&ways) {
            return (ways, true, shortest);
        }
        let apart = self.actions.map(|action| self.earliest(action));
        let shared = are_both(&apart).then(|| self.shared_stack(automaton)).flatten();
        match shared
            .map(|(states, length)| self.on_stack(automaton, &states, length))
            .filter(are_both)
        {
            Some(ways) => (ways, true, shortest),
            None => (apart, false, shortest),
        }
    }

    /// The word with the shortest beginning that needs this action here, whatever the stack.
    fn earliest(&self, action: Action) -> Option<Way> {
        let tree = match (self.table.automaton(), action) {
            (Some(automaton), _) => {
                let mut predecessors = vec![Vec::new(); automaton.state_count()];
                for state in 0..automaton.state_count() {
                    automaton
                        .transitions(state)
                        .iter()
                        .for_each(|&(_, target)| predecessors[target].push(state));
                }
                self.search(
                    Stacks::Any(automaton, &predecessors),
                    &self.starts(automaton, action, self.cell.0),
                )
            }
            (None, Action::Predict(rule)) => {
                let item = Item { rule, dot: 0 };
                self.search(Stacks::TopDown, &[(0, item, self.yields.leading_rest(item).is_none())])
            }
            (None, _) => None,
        };
        self.way(tree?, action, None)
    }

    /// Whether LALR(1), which has the same states and every entry that a word needs, lacks those
    /// without a way.
    fn is_spurious(&self, ways: &[Option<Way>; 2]) -> bool {
        let table = self.table;
        // Useless rules can give LR(0) items that have no lookahead, and so other states.
        let is_coarser = matches!(table.method(), Method::Lr0 | Method::Slr1)
            && table.analysis().useless().is_none();
        let Some(finer) =
            is_coarser.then(|| Table::new(table.analysis(), Method::Lalr1).ok()).flatten()
        else {
            return false;
        };
        let lacks = |action: Action| {
            finer.cell(self.cell.0, self.cell.1).iter().all(|entry| entry.action != action)
        };
        self.actions.into_iter().zip(ways).all(|(action, way)| way.is_some() || lacks(action))
    }

    /// Two trees of the word that the parser builds alike until it comes to the conflict.
    fn parting_trees(&self, parser: &Parser, word: &Word) -> Option<[Option<Way>; 2]> {
        let forest = Forest::new(parser, word).ok()?;
        let trees: Vec<Tree> = (0..MOST_TREES)
            .map_while(|number| forest.tree(&number.into()).ok().flatten())
            .collect();
        let runs: Vec<_> = trees.iter().map(|tree| decisions(self.table, tree)).collect();
        for (first, second) in
            (0..runs.len()).flat_map(|first| (0..runs.len()).map(move |second| (first, second)))
        {
            if let Some((own, other)) =
                runs[first].iter().zip(&runs[second]).find(|(own, other)| own != other)
                && ((own.0, own.1), [own.2, other.2]) == (self.cell, self.actions)
            {
                let way = |tree: usize, action: Action| {
                    self.way(trees[tree].in_preorder(), action, Some(own.3))
                };
                return Some([way(first, own.2), way(second, other.2)]);
            }
        }
        None
    }

    fn one_word(&self, ways: &[Option<Way>; 2]) -> Option<[Option<Way>; 2]> {
        let grammar = self.table.analysis().grammar();
        let parser = Parser::new(grammar);
        let mut own: Vec<&Word> = ways.iter().flatten().map(|way| &way.word).collect();
        own.sort_by_key(|word| word.len());
        if let Some(found) = own.into_iter().find_map(|word| self.parting_trees(&parser, word)) {
            return Some(found);
        }
        let mut search =
            (grammar.size() <= SEARCHED_SIZE).then(|| AmbiguitySearch::new(grammar))?;
        let mut words = (0..=AMBIGUOUS_LENGTH).map_while(|_| search.next_length().ok()).flatten();
        words.find_map(|names| {
            self.parting_trees(&parser, &Word::from_names(names, grammar.terminals()))
        })
    }
}

impl Explanation {
    /// For the conflict at this place in [`Table::conflicts`].
    pub fn new(table: &Table, conflict: usize) -> Explanation {
        let cell = table.conflicts()[conflict];
        let actions = [0, 1].map(|at| table.cell(cell.0, cell.1)[at].action);
        let explainer =
            Explainer { table, yields: Yields::new(table.analysis(), cell.1), cell, actions };
        let (mut ways, is_shared, shortest) = match table.automaton() {
            Some(automaton) => explainer.bottom_up(automaton),
            None => {
                let ways = explainer.top_down();
                let is_shared =
                    matches!(&ways, [Some(own), Some(other)] if own.position == other.position);
                (ways, is_shared, Some(0))
            }
        };
        if is_shared && let Some(of_one_word) = explainer.one_word(&ways) {
            ways = of_one_word;
        }
        let known = ways.iter().flatten().find(|way| Some(way.position) == shortest).cloned();
        let nearest = known.or_else(|| {
            actions
                .into_iter()
                .filter_map(|own| explainer.earliest(own))
                .min_by_key(|way| way.position)
        });
        let is_spurious = ways.iter().any(Option::is_none) && explainer.is_spurious(&ways);
        Explanation { actions, ways, is_shared, nearest, shortest, is_spurious, cell }
    }

    /// Whether the two ways are two trees of one word, which makes the grammar ambiguous.
    pub fn is_ambiguity(&self) -> bool {
        matches!(&self.ways, [Some(own), Some(other)] if own.word == other.word && own.tree != other.tree)
    }

    /// What is read on this way when the conflict comes, a dot, and the symbol that is next.
    fn show_input(&self, table: &Table, way: &Way) -> Text {
        let mut symbols: Vec<Text> =
            (0..way.position).map(|at| way.word.show_part(at..at + 1)).collect();
        symbols.extend([Text::math("•"), table.analysis().show(self.cell.1).toned(Tone::Right)]);
        Text::string(symbols, way.word.is_spaced())
    }

    /// The cell, its two entries, and the input that leads there.
    pub fn situation(&self, table: &Table) -> Text {
        let (analysis, row) = (table.analysis(), table.show_row(self.cell.0));
        let [first, second] = self.actions.map(|action| action.show(analysis));
        let place = if table.method() == Method::Ll1 {
            say!("With {} on top and", row)
        } else {
            say!("In state {} with", row)
        };
        let mut text = say!(
            "{} {} next, the parser can {} or {}.",
            place,
            analysis.show(self.cell.1),
            first,
            second
        );
        if let Some(way) = &self.nearest {
            let template = if self.shortest == Some(way.position) {
                " A shortest input that leads there is {}."
            } else {
                " The shortest input found that leads there is {}."
            };
            text.push(Text::fill(template, vec![self.show_input(table, way)]));
        }
        text
    }

    /// What the conflict means.
    pub fn sentence(&self, table: &Table) -> Text {
        let (analysis, next) = (table.analysis(), table.analysis().show(self.cell.1));
        let [first, second] = self.actions.map(|action| action.show(analysis));
        match &self.ways {
            [Some(own), Some(_)] if self.is_ambiguity() => say!(
                "At {}, both ways lead to a tree of {}. So the grammar is {}, and no method can \
                 take it.",
                self.show_input(table, own),
                own.word.show(),
                say!("ambiguous").toned(Tone::No)
            ),
            [Some(own), Some(other)] if self.is_shared => say!(
                "At {}, it must {} for {}, but {} for {}. The next symbol does not tell which.",
                self.show_input(table, own),
                first,
                own.word.show(),
                second,
                other.word.show()
            ),
            [Some(own), Some(other)] => say!(
                "At {} it must {}, but at {} it must {}. {} does not keep the two apart.",
                self.show_input(table, own),
                first,
                self.show_input(table, other),
                second,
                table.method().name()
            ),
            ways => {
                let unneeded = Text::list(
                    [first, second]
                        .into_iter()
                        .zip(ways)
                        .filter(|own| own.1.is_none())
                        .map(|own| own.0),
                    "or",
                );
                let cause = match table.method() {
                    _ if analysis.useless().is_some() => say!("Useless rules may be to blame."),
                    Method::Lr0 => say!("LR(0) reduces whatever comes next."),
                    Method::Slr1 => {
                        say!("SLR(1) goes by FOLLOW, which has {} from another place.", &next)
                    }
                    _ => Text::default(),
                };
                let opening =
                    if self.is_spurious { "No word needs" } else { "No word was found that needs" };
                say!("{} to {} here with {} next. {}", opening, unneeded, next, cause)
            }
        }
    }
}

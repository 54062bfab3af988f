//! Is the language finite? It is infinite exactly if a useful variable derives itself with
//! something beside it.

use super::{Grammar, Marking, Property, Rule, Symbol, Variable};
use crate::graph::components;
use std::collections::VecDeque;

/// A variable whose word takes more steps than this to derive stays a variable in `v` or `x`.
const MOST_STEPS: usize = 1_000;

/// `A ⇒⁺ vAx` with `vx` not empty.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SelfEmbedding {
    /// The `A` that derives itself.
    pub variable: Variable,
    /// The cycle: each rule, with the position in its body of the next rule's head.
    pub cycle: Vec<(usize, usize)>,
    /// What comes out to the left of the variable.
    /// Terminals only, except that a variable with very long words is left standing.
    pub v: Vec<Symbol>,
    /// What comes out to the right of the variable, on the same terms as `v`.
    pub x: Vec<Symbol>,
}

/// Decides whether the language is finite.
///
/// It holds the dependency graph of the useful variables, and a cycle in it that makes words grow.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Finiteness {
    /// The variables that occur in the derivation of some word.
    pub useful: Vec<Variable>,
    /// The useful rules. Each gives an arrow from its head to every variable of its body.
    pub rules: Vec<usize>,
    /// `None` if the language is finite.
    pub embedding: Option<SelfEmbedding>,
    /// Whether the graph has a cycle at all. One of unit rules and vanishing symbols adds nothing.
    pub has_cycle: bool,
}

/// Where a symbol stands in the body of a rule.
#[derive(Clone, Copy, PartialEq)]
struct Place {
    rule: usize,
    position: usize,
}

/// An arrow of the dependency graph, from the head of a rule to a variable of its body.
#[derive(Clone, Copy)]
struct Arrow {
    from: Variable,
    to: Variable,
    place: Place,
}

impl Finiteness {
    /// Decides the question for the grammar as written; it needs no normal form.
    pub fn new(grammar: &Grammar) -> Finiteness {
        let generating = Marking::new(grammar, Property::Generating);
        let generates = |rule: &Rule| rule.variables().all(|variable| generating.has(variable));
        // What is reached only by a rule that gives no word is useless, so such rules go first.
        let generating_rules = grammar.rules.iter().filter(|rule| generates(rule)).cloned();
        let generating_part = grammar.with_rules(grammar.start, generating_rules.collect());
        let reachable = Marking::new(&generating_part, Property::Reachable);

        let is_useful = |variable: Variable| generating.has(variable) && reachable.has(variable);
        let is_useful_rule = |rule: &Rule| generates(rule) && is_useful(rule.head);
        let useful = grammar.variables().filter(|&variable| is_useful(variable)).collect();
        let rules: Vec<usize> =
            (0..grammar.rules.len()).filter(|&rule| is_useful_rule(&grammar.rules[rule])).collect();

        let graph = DependencyGraph::new(grammar, &rules);
        let deriver = Deriver::new(grammar, generating, &rules, &graph);
        let on_cycles = graph.arrows_on_cycles();
        // A cycle makes words grow if a symbol beside one of its arrows is solid: it derives a word
        // that is not empty.
        let embedding = on_cycles.iter().find_map(|&arrow| {
            let solid_place = deriver.solid_place_beside(arrow.place)?;
            Some(deriver.embedding(arrow.from, &graph.cycle_through(arrow), solid_place))
        });
        Finiteness { useful, rules, embedding, has_cycle: !on_cycles.is_empty() }
    }
}

/// The arrows at each variable.
struct DependencyGraph {
    leaving: Vec<Vec<Arrow>>,
    entering: Vec<Vec<Arrow>>,
}

impl DependencyGraph {
    fn new(grammar: &Grammar, rules: &[usize]) -> DependencyGraph {
        let mut leaving = vec![Vec::new(); grammar.variable_count()];
        let mut entering = vec![Vec::new(); grammar.variable_count()];
        for &rule in rules {
            let from = grammar.rules[rule].head;
            for (position, symbol) in grammar.rules[rule].body.iter().enumerate() {
                let Some(to) = symbol.variable() else { continue };
                let arrow = Arrow { from, to, place: Place { rule, position } };
                leaving[from.index()].push(arrow);
                entering[to.index()].push(arrow);
            }
        }
        DependencyGraph { leaving, entering }
    }

    /// An arrow is on a cycle exactly if its ends are in one strongly connected component.
    fn arrows_on_cycles(&self) -> Vec<Arrow> {
        let targets = |arrows: &Vec<Arrow>| arrows.iter().map(|arrow| arrow.to.index()).collect();
        let successors: Vec<Vec<usize>> = self.leaving.iter().map(targets).collect();
        let component_of = components(&successors);
        let is_on_cycle =
            |arrow: &Arrow| component_of[arrow.from.index()] == component_of[arrow.to.index()];
        self.leaving.iter().flatten().copied().filter(is_on_cycle).collect()
    }

    /// A shortest cycle that begins with `first`, which must be on one.
    fn cycle_through(&self, first: Arrow) -> Vec<Place> {
        // A breadth-first search from the tip of the arrow.
        let mut reached_by: Vec<Option<Arrow>> = vec![None; self.leaving.len()];
        let mut queue = VecDeque::from([first.to]);
        while let Some(variable) = queue.pop_front() {
            for &arrow in &self.leaving[variable.index()] {
                if arrow.to != first.to && reached_by[arrow.to.index()].is_none() {
                    reached_by[arrow.to.index()] = Some(arrow);
                    queue.push_back(arrow.to);
                }
            }
        }
        // The cycle is gathered from its end.
        let mut cycle = Vec::new();
        let mut variable = first.from;
        while let Some(arrow) = reached_by[variable.index()] {
            cycle.push(arrow.place);
            variable = arrow.from;
        }
        cycle.push(first.place);
        cycle.reverse();
        cycle
    }
}

/// Which word a symbol should derive.
#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    /// ε if it can, or else any word.
    AnyWord,
    NotEmpty,
}

/// Derives words from symbols. A symbol is *solid* if it derives a word that is not empty.
struct Deriver<'a> {
    grammar: &'a Grammar,
    generating: Marking,
    nullable: Marking,
    /// For each solid variable, a solid symbol in one of its rules. It is a terminal or was found
    /// earlier, so following these places ends at a terminal.
    solid_places: Vec<Option<Place>>,
}

impl<'a> Deriver<'a> {
    /// Finds the solid variables: first the heads of the useful `rules` that hold a terminal, then
    /// the heads of those that hold a solid variable.
    fn new(
        grammar: &'a Grammar,
        generating: Marking,
        rules: &[usize],
        graph: &DependencyGraph,
    ) -> Deriver<'a> {
        let mut queue = VecDeque::new();
        for &rule in rules {
            let body = &grammar.rules[rule].body;
            if let Some(position) = body.iter().position(|symbol| symbol.is_terminal()) {
                queue.push_back(Place { rule, position });
            }
        }
        let mut solid_places = vec![None; grammar.variable_count()];
        while let Some(place) = queue.pop_front() {
            let head = grammar.rules[place.rule].head;
            if solid_places[head.index()].is_none() {
                solid_places[head.index()] = Some(place);
                queue.extend(graph.entering[head.index()].iter().map(|arrow| arrow.place));
            }
        }
        let nullable = Marking::new(grammar, Property::Nullable);
        Deriver { grammar, generating, nullable, solid_places }
    }

    fn body(&self, rule: usize) -> &[Symbol] {
        &self.grammar.rules[rule].body
    }

    fn is_solid(&self, symbol: Symbol) -> bool {
        symbol.variable().is_none_or(|variable| self.solid_places[variable.index()].is_some())
    }

    /// Another place in the same body, with a solid symbol.
    fn solid_place_beside(&self, place: Place) -> Option<Place> {
        let body = self.body(place.rule);
        let position = (0..body.len())
            .find(|&position| position != place.position && self.is_solid(body[position]))?;
        Some(Place { rule: place.rule, position })
    }

    /// The `A ⇒⁺ vAx` of a cycle: the symbols to its left and right are derived to terminals. The
    /// symbol at `solid_place` gives at least one, so `vx` is not empty.
    fn embedding(&self, variable: Variable, cycle: &[Place], solid_place: Place) -> SelfEmbedding {
        let word_at = |place: Place| {
            let wanted = if place == solid_place { Wanted::NotEmpty } else { Wanted::AnyWord };
            self.word(self.body(place.rule)[place.position], wanted)
        };
        let mut v = Vec::new();
        for place in cycle {
            for position in 0..place.position {
                v.extend(word_at(Place { position, ..*place }));
            }
        }
        // On the right, what the later rules add stands nearer to the variable.
        let mut x = Vec::new();
        for place in cycle.iter().rev() {
            for position in place.position + 1..self.body(place.rule).len() {
                x.extend(word_at(Place { position, ..*place }));
            }
        }
        let cycle = cycle.iter().map(|place| (place.rule, place.position)).collect();
        SelfEmbedding { variable, cycle, v, x }
    }

    /// A word that `root` derives, or `root` itself if that takes too many steps.
    fn word(&self, root: Symbol, wanted: Wanted) -> Vec<Symbol> {
        let mut word = Vec::new();
        let mut pending = vec![(root, wanted)];
        for _ in 0..MOST_STEPS {
            let Some((symbol, wanted)) = pending.pop() else { return word };
            let Symbol::Variable(variable) = symbol else {
                word.push(symbol);
                continue;
            };
            if wanted == Wanted::AnyWord && self.nullable.has(variable) {
                // It derives ε, and so adds nothing to the word.
                continue;
            }
            let solid_place = match wanted {
                Wanted::NotEmpty => self.solid_places[variable.index()],
                Wanted::AnyWord => None,
            };
            let rule = match wanted {
                Wanted::NotEmpty => solid_place.map(|place| place.rule),
                Wanted::AnyWord => self.generating.witness(variable),
            };
            let Some(rule) = rule else { continue };
            for (position, &child) in self.body(rule).iter().enumerate().rev() {
                let must_be_solid = solid_place == Some(Place { rule, position });
                let wanted = if must_be_solid { Wanted::NotEmpty } else { Wanted::AnyWord };
                pending.push((child, wanted));
            }
        }
        vec![root]
    }
}

//! Is the language finite? It is not exactly if a useful variable derives itself with something
//! beside it.

use super::{Grammar, Marking, Property, Rule, Symbol, Variable};
use crate::graph::components;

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

/// The dependency graph of the useful variables, and a cycle in it that makes words grow.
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

/// A rule, and a position in its body.
type Place = (usize, usize);

impl Finiteness {
    /// Decides the question for the grammar as written; it needs no normal form.
    pub fn new(grammar: &Grammar) -> Finiteness {
        let generating = Marking::new(grammar, Property::Generating);
        let generates = |rule: &Rule| rule.variables().all(|variable| generating.has(variable));
        let kept = grammar.with_rules(
            grammar.start,
            grammar.rules.iter().filter(|r| generates(r)).cloned().collect(),
        );
        let reachable = Marking::new(&kept, Property::Reachable);
        let is_useful = |variable: &Variable| generating.has(*variable) && reachable.has(*variable);
        let is_useful_rule =
            |&rule: &usize| generates(&grammar.rules[rule]) && is_useful(&grammar.rules[rule].head);
        let rules: Vec<usize> = (0..grammar.rules.len()).filter(is_useful_rule).collect();

        let mut arrows: Vec<Vec<(Variable, Place)>> = vec![Vec::new(); grammar.variable_count()];
        let mut arrows_back = arrows.clone();
        for &number in &rules {
            let rule = &grammar.rules[number];
            for (at, to) in rule
                .body
                .iter()
                .enumerate()
                .filter_map(|(at, symbol)| Some((at, symbol.variable()?)))
            {
                arrows[rule.head.index()].push((to, (number, at)));
                arrows_back[to.index()].push((rule.head, (number, at)));
            }
        }
        let sampler = Sampler::new(grammar, generating.clone(), &rules, &arrows_back);
        let targets = |own: &Vec<(Variable, Place)>| own.iter().map(|(to, _)| to.index()).collect();
        let components = components(&arrows.iter().map(targets).collect::<Vec<_>>());
        let on_cycles = grammar
            .variables()
            .flat_map(|from| arrows[from.index()].iter().map(move |arrow| (from, arrow)));
        let on_cycles: Vec<_> = on_cycles
            .filter(|(from, (to, _))| components[from.index()] == components[to.index()])
            .collect();
        let embedding = on_cycles.iter().find_map(|&(from, &(to, place))| {
            let solid = sampler.solid_beside(place)?;
            let cycle = [vec![place], path(&arrows, to, from)].concat();
            Some(sampler.embedding(from, cycle, (place.0, solid)))
        });
        let useful = grammar.variables().filter(is_useful).collect();
        Finiteness { useful, rules, embedding, has_cycle: !on_cycles.is_empty() }
    }
}

/// A shortest path, which the caller knows to exist.
fn path(arrows: &[Vec<(Variable, Place)>], from: Variable, to: Variable) -> Vec<Place> {
    let mut came_by: Vec<Option<(Variable, Place)>> = vec![None; arrows.len()];
    let mut queue = std::collections::VecDeque::from([from]);
    while let Some(vertex) = queue.pop_front() {
        for &(next, place) in &arrows[vertex.index()] {
            if next != from && came_by[next.index()].is_none() {
                came_by[next.index()] = Some((vertex, place));
                queue.push_back(next);
            }
        }
    }
    let back = std::iter::successors(came_by[to.index()], |(before, _)| came_by[before.index()]);
    let mut places: Vec<Place> = back.map(|(_, place)| place).collect();
    places.reverse();
    places
}

/// Finds some word for a variable, and a non-empty one if asked.
struct Sampler<'a> {
    grammar: &'a Grammar,
    generating: Marking,
    nullable: Marking,
    /// For a variable with a non-empty word: a place in one of its rules from which a terminal
    /// comes.
    solid: Vec<Option<Place>>,
}

impl<'a> Sampler<'a> {
    fn new(
        grammar: &'a Grammar,
        generating: Marking,
        rules: &[usize],
        back: &[Vec<(Variable, Place)>],
    ) -> Self {
        let terminal_in = |&rule: &usize| {
            let at = grammar.rules[rule].body.iter().position(|symbol| symbol.is_terminal())?;
            Some((grammar.rules[rule].head, (rule, at)))
        };
        let mut queue: std::collections::VecDeque<(Variable, Place)> =
            rules.iter().filter_map(terminal_in).collect();
        let mut solid = vec![None; grammar.variable_count()];
        while let Some((variable, place)) = queue.pop_front() {
            if solid[variable.index()].is_none() {
                solid[variable.index()] = Some(place);
                queue.extend(&back[variable.index()]);
            }
        }
        Sampler { grammar, generating, nullable: Marking::new(grammar, Property::Nullable), solid }
    }

    /// Another position in the same body that can give a terminal.
    fn solid_beside(&self, (rule, own): Place) -> Option<usize> {
        let is_solid = |symbol: &Symbol| {
            symbol.variable().is_none_or(|variable| self.solid[variable.index()].is_some())
        };
        self.grammar.rules[rule]
            .body
            .iter()
            .enumerate()
            .position(|(at, symbol)| at != own && is_solid(symbol))
    }

    fn embedding(&self, variable: Variable, cycle: Vec<Place>, solid: Place) -> SelfEmbedding {
        let words = |rule: usize, part: std::ops::Range<usize>| {
            part.flat_map(move |at| {
                self.word(self.grammar.rules[rule].body[at], (rule, at) == solid)
            })
        };
        let v = cycle.iter().flat_map(|&(rule, at)| words(rule, 0..at)).collect();
        let x = cycle
            .iter()
            .rev()
            .flat_map(|&(rule, at)| words(rule, at + 1..self.grammar.rules[rule].body.len()));
        SelfEmbedding { variable, v, x: x.collect(), cycle }
    }

    fn word(&self, symbol: Symbol, must_be_solid: bool) -> Vec<Symbol> {
        let mut word = Vec::new();
        let mut stack = vec![(symbol, must_be_solid)];
        for _ in 0..1_000 {
            let Some((next, must_be_solid)) = stack.pop() else { return word };
            let place = match next {
                Symbol::Terminal(_) => {
                    word.push(next);
                    None
                }
                Symbol::Variable(variable) if must_be_solid => self.solid[variable.index()],
                Symbol::Variable(variable) if self.nullable.has(variable) => None,
                Symbol::Variable(variable) => {
                    self.generating.witness(variable).map(|rule| (rule, usize::MAX))
                }
            };
            if let Some((rule, solid)) = place {
                stack.extend(
                    self.grammar.rules[rule]
                        .body
                        .iter()
                        .enumerate()
                        .rev()
                        .map(|(at, &s)| (s, at == solid)),
                );
            }
        }
        vec![symbol]
    }
}

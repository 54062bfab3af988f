//! The letter counts of a grammar's words, and the order in which the letters come.
//!
//! A *group* is a set of mutually recursive variables, as in [`Recursion`]. The Parikh *image* of a
//! variable is the set of the vectors of letter counts of its words. In the equations for images,
//! union is the sum, and adding vectors ([`Semilinear::plus`]) is the product.

use super::semilinear::Semilinear;
use crate::arithmetic::{Solver, System};
use crate::grammar::{Grammar, Recursion, Rule, Symbol, Variable};
use crate::limit::Limit;

/// Terminals by their numbers, with one bit for each.
#[derive(Clone, Copy, Default)]
struct LetterSet(u64);

impl LetterSet {
    const CAPACITY: usize = u64::BITS as usize;

    /// The letters in the words of a symbol, given those of each variable.
    fn of(symbol: Symbol, by_variable: &[LetterSet]) -> LetterSet {
        match symbol {
            Symbol::Variable(variable) => by_variable[variable.index()],
            Symbol::Terminal(terminal) => LetterSet(1 << terminal.index()),
        }
    }

    fn add_all(&mut self, LetterSet(added): LetterSet) {
        self.0 |= added;
    }

    fn contains(self, letter: usize) -> bool {
        self.0 & (1 << letter) != 0
    }
}

/// For each variable, the letters in its words.
fn letters_by_variable(recursion: &Recursion) -> Vec<LetterSet> {
    let mut by_variable = vec![LetterSet::default(); recursion.grammar.variable_count()];
    // The variables of a group derive each other, so they have the same letters. Any other variable
    // in their rules is in an earlier group, so one pass is enough.
    for group in &recursion.groups {
        let mut letters = LetterSet::default();
        for rule in group.iter().flat_map(|&head| recursion.rules_of(head)) {
            for &symbol in &rule.body {
                letters.add_all(LetterSet::of(symbol, &by_variable));
            }
        }
        for variable in group {
            by_variable[variable.index()] = letters;
        }
    }
    by_variable
}

/// The pairs of different terminals of which the first comes before the second in some word. `None`
/// if there are too many terminals.
pub(super) fn precedences(recursion: &Recursion) -> Option<Vec<(String, String)>> {
    let grammar = &recursion.grammar;
    let letter_count = grammar.terminals().len();
    if letter_count > LetterSet::CAPACITY {
        return None;
    }
    let by_variable = letters_by_variable(recursion);
    // For each letter, those that can come before it. In a parse tree, the paths to two leaves part
    // at some rule, so it is enough to look at the symbols of each body.
    let mut predecessors = vec![LetterSet::default(); letter_count];
    for rule in grammar.rules() {
        let mut earlier = LetterSet::default();
        for &symbol in &rule.body {
            let letters = LetterSet::of(symbol, &by_variable);
            for letter in (0..letter_count).filter(|&letter| letters.contains(letter)) {
                predecessors[letter].add_all(earlier);
            }
            earlier.add_all(letters);
        }
    }

    let name = |letter: usize| grammar.terminals().name(letter).to_owned();
    let mut pairs = Vec::new();
    for (second, earlier) in predecessors.into_iter().enumerate() {
        for first in 0..letter_count {
            if first != second && earlier.contains(first) {
                pairs.push((name(first), name(second)));
            }
        }
    }
    Some(pairs)
}

/// The Parikh image, over `letters`, which must hold every terminal of a useful rule.
pub(super) fn image(
    recursion: &Recursion,
    letters: &[&str],
    solver: &Solver,
) -> Result<Vec<System>, Limit> {
    let grammar = &recursion.grammar;
    let mut images = vec![Semilinear::default(); grammar.variable_count()];
    // Each group needs only the images of earlier ones.
    for group in &recursion.groups {
        let equations = Equations::new(recursion, group, &images, letters, solver)?;
        for (variable, image) in group.iter().zip(equations.solve(solver)?) {
            images[variable.index()] = image;
        }
    }
    images[grammar.start().index()].systems(solver)
}

/// How often each of the `letters` stands in the rule's body.
fn terminal_counts(rule: &Rule, grammar: &Grammar, letters: &[&str]) -> Vec<i64> {
    let count = |&letter: &&str| {
        let terminals = rule.body.iter().filter(|symbol| symbol.is_terminal());
        terminals.filter(|&&terminal| grammar.name(terminal) == letter).count() as i64
    };
    letters.iter().map(count).collect()
}

/// A rule, with the order of its body forgotten. The head and the variables are given by their
/// indices in the group.
struct Monomial {
    head: usize,
    /// The counts that come from its terminals, and from the variables of earlier groups.
    coefficient: Semilinear,
    /// The variables of its body that are in the group.
    variables: Vec<usize>,
}

/// One equation for each variable of a group: its image is the union of those of its monomials.
struct Equations {
    monomials: Vec<Monomial>,
    variable_count: usize,
    letter_count: usize,
}

impl Equations {
    /// `images` holds those of the variables in earlier groups.
    fn new(
        recursion: &Recursion,
        group: &[Variable],
        images: &[Semilinear],
        letters: &[&str],
        solver: &Solver,
    ) -> Result<Equations, Limit> {
        let mut monomials = Vec::new();
        for (head_place, &head) in group.iter().enumerate() {
            for rule in recursion.rules_of(head) {
                let counts = terminal_counts(rule, &recursion.grammar, letters);
                let mut coefficient = Semilinear::only(counts);
                let mut variables = Vec::new();
                for variable in rule.variables() {
                    match recursion.place_in_group_of(head, variable.into()) {
                        Some(place) => variables.push(place),
                        None => {
                            coefficient = coefficient.plus(&images[variable.index()], solver)?
                        }
                    }
                }
                monomials.push(Monomial { head: head_place, coefficient, variables });
            }
        }
        Ok(Equations { monomials, variable_count: group.len(), letter_count: letters.len() })
    }

    /// The least solution, by Newton's method, after Hopkins and Kozen. Esparza, Kiefer and
    /// Luttenberger showed that it ends after as many rounds as there are variables.
    fn solve(&self, solver: &Solver) -> Result<Vec<Semilinear>, Limit> {
        let mut values = vec![Semilinear::default(); self.variable_count];
        for monomial in &self.monomials {
            if monomial.variables.is_empty() {
                values[monomial.head].unite(monomial.coefficient.clone(), solver)?;
            }
        }
        // Linear equations are their own tangent, so one round solves them.
        let is_linear = self.monomials.iter().all(|monomial| monomial.variables.len() <= 1);
        let rounds = if is_linear { 1 } else { self.variable_count };
        for _ in 0..rounds {
            let slopes = self.slopes_at(&values, solver)?;
            let next_values = solve_linear(slopes, &values, self.letter_count, solver)?;
            if next_values == values {
                break;
            }
            values = next_values;
        }
        Ok(values)
    }

    /// The matrix of derivatives. Entry `[A][B]` holds the counts that a rule of `A` adds beside
    /// one `B` of its body, if the other variables of the body have these `values`.
    fn slopes_at(
        &self,
        values: &[Semilinear],
        solver: &Solver,
    ) -> Result<Vec<Vec<Semilinear>>, Limit> {
        let size = self.variable_count;
        solver.spend(size as u64 * size as u64)?;
        let mut slopes = vec![vec![Semilinear::default(); size]; size];
        for Monomial { head, coefficient, variables } in &self.monomials {
            for (position, &target) in variables.iter().enumerate() {
                let mut slope = coefficient.clone();
                for &sibling in variables[..position].iter().chain(&variables[position + 1..]) {
                    slope = slope.plus(&values[sibling], solver)?;
                }
                slopes[*head][target].unite(slope, solver)?;
            }
        }
        Ok(slopes)
    }
}

/// The least solution of `X = slopes · X ∪ constants`, by Gauss–Jordan elimination.
fn solve_linear(
    slopes: Vec<Vec<Semilinear>>,
    constants: &[Semilinear],
    letter_count: usize,
    solver: &Solver,
) -> Result<Vec<Semilinear>, Limit> {
    // The constants are the last column, and in the end that is the solution.
    let mut rows = slopes;
    for (row, constant) in rows.iter_mut().zip(constants) {
        row.push(constant.clone());
    }
    for pivot in 0..rows.len() {
        // Arden's rule: the least solution of `X = A · X ∪ B` is `A* · B`.
        let loops = std::mem::take(&mut rows[pivot][pivot]).star(letter_count, solver)?;
        let mut solved_row = Vec::with_capacity(rows[pivot].len());
        for entry in &rows[pivot] {
            solved_row.push(loops.plus(entry, solver)?);
        }
        // That takes the place of the pivot's variable in each other row.
        for row in &mut rows {
            let factor = std::mem::take(&mut row[pivot]);
            if factor.is_empty() {
                continue;
            }
            for (entry, solved_entry) in row.iter_mut().zip(&solved_row) {
                entry.unite(factor.plus(solved_entry, solver)?, solver)?;
            }
        }
        rows[pivot] = solved_row;
    }
    Ok(rows.into_iter().filter_map(|mut row| row.pop()).collect())
}

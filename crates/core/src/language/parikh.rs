//! The letter counts of a grammar's words, and the order in which the letters come.

use super::semilinear::Semilinear;
use crate::arithmetic::{Solver, System};
use crate::grammar::{Recursion, Symbol, Variable};
use crate::limit::Limit;

/// As many as the bits of a mask.
pub(super) const MOST_LETTERS: usize = 64;

/// The pairs of different terminals of which the first comes before the second in some word. There
/// must be at most [`MOST_LETTERS`].
pub(super) fn precedences(recursion: &Recursion) -> Vec<(String, String)> {
    let grammar = &recursion.grammar;
    let letters = grammar.terminals().len();
    // What the words of each variable hold, and what can come before each letter.
    let (mut held, mut before) = (vec![0_u64; grammar.variable_count()], vec![0_u64; letters]);
    let mask = |held: &[u64], symbol: &Symbol| match symbol {
        Symbol::Variable(variable) => held[variable.index()],
        Symbol::Terminal(terminal) => 1 << terminal.index(),
    };
    for group in &recursion.groups {
        let bodies =
            group.iter().flat_map(|&head| recursion.rules_of(head)).flat_map(|rule| &rule.body);
        let all = bodies.fold(0, |all, symbol| all | mask(&held, symbol));
        group.iter().for_each(|variable| held[variable.index()] = all);
    }
    for rule in grammar.rules() {
        let mut earlier = 0;
        for own in rule.body.iter().map(|symbol| mask(&held, symbol)) {
            (0..letters)
                .filter(|letter| own >> letter & 1 == 1)
                .for_each(|letter| before[letter] |= earlier);
            earlier |= own;
        }
    }
    let (name, mut pairs) =
        (|letter: usize| grammar.terminals().name(letter).to_owned(), Vec::new());
    for (second, earlier) in before.into_iter().enumerate() {
        let firsts = (0..letters).filter(|&first| first != second && earlier >> first & 1 == 1);
        pairs.extend(firsts.map(|first| (name(first), name(second))));
    }
    pairs
}

/// A rule, where order does not matter: what it gives outright, and the variables of its own group
/// by their places.
struct Monomial {
    head: usize,
    settled: Semilinear,
    open: Vec<usize>,
}

/// The Parikh image, over `letters`, which must hold every terminal of a useful rule.
pub(super) fn image(
    recursion: &Recursion,
    letters: &[&str],
    solver: &Solver,
) -> Result<Vec<System>, Limit> {
    let grammar = &recursion.grammar;
    let mut images = vec![Semilinear::default(); grammar.variable_count()];
    for group in &recursion.groups {
        let monomials = monomials(recursion, group, &images, letters, solver)?;
        for (variable, own) in
            group.iter().zip(solve(&monomials, group.len(), letters.len(), solver)?)
        {
            images[variable.index()] = own;
        }
    }
    images[grammar.start().index()].systems(solver)
}

fn monomials(
    recursion: &Recursion,
    group: &[Variable],
    images: &[Semilinear],
    letters: &[&str],
    solver: &Solver,
) -> Result<Vec<Monomial>, Limit> {
    let (grammar, mut monomials) = (&recursion.grammar, Vec::new());
    for (head, &variable) in group.iter().enumerate() {
        for rule in recursion.rules_of(variable) {
            let count = |&letter: &&str| {
                rule.body
                    .iter()
                    .filter(|symbol| symbol.is_terminal() && grammar.name(**symbol) == letter)
                    .count() as i64
            };
            let (mut settled, mut open) =
                (Semilinear::only(letters.iter().map(count).collect()), Vec::new());
            for used in rule.variables() {
                match recursion.place_beside(variable, used.into()) {
                    Some(place) => open.push(place),
                    None => settled = settled.plus(&images[used.index()], solver)?,
                }
            }
            monomials.push(Monomial { head, settled, open });
        }
    }
    Ok(monomials)
}

/// Newton's method, after Hopkins and Kozen. Esparza, Kiefer and Luttenberger showed that it ends
/// after as many rounds as there are variables.
fn solve(
    monomials: &[Monomial],
    variables: usize,
    letters: usize,
    solver: &Solver,
) -> Result<Vec<Semilinear>, Limit> {
    let mut values = vec![Semilinear::default(); variables];
    for own in monomials.iter().filter(|own| own.open.is_empty()) {
        values[own.head].unite(own.settled.clone(), solver)?;
    }
    let rounds = if monomials.iter().all(|own| own.open.len() <= 1) { 1 } else { variables };
    for _ in 0..rounds {
        solver.spend(variables as u64 * variables as u64)?;
        // What is added when one variable leads to another, with the values so far for the rest of
        // the rule.
        let mut slopes = vec![vec![Semilinear::default(); variables]; variables];
        for own in monomials {
            for (at, &target) in own.open.iter().enumerate() {
                let mut slope = own.settled.clone();
                for &other in own.open[..at].iter().chain(&own.open[at + 1..]) {
                    slope = slope.plus(&values[other], solver)?;
                }
                slopes[own.head][target].unite(slope, solver)?;
            }
        }
        let next = solve_linear(slopes, &values, letters, solver)?;
        if next == values {
            break;
        }
        values = next;
    }
    Ok(values)
}

/// The least solution of `X = slopes · X ∪ constants`, by Gauss–Jordan elimination.
fn solve_linear(
    mut rows: Vec<Vec<Semilinear>>,
    constants: &[Semilinear],
    letters: usize,
    solver: &Solver,
) -> Result<Vec<Semilinear>, Limit> {
    rows.iter_mut().zip(constants).for_each(|(row, constant)| row.push(constant.clone()));
    for pivot in 0..rows.len() {
        let loops = std::mem::take(&mut rows[pivot][pivot]).star(letters, solver)?;
        let own: Vec<Semilinear> =
            rows[pivot].iter().map(|entry| loops.plus(entry, solver)).collect::<Result<_, _>>()?;
        for row in &mut rows {
            let factor = std::mem::take(&mut row[pivot]);
            if factor != Semilinear::default() {
                for (entry, more) in row.iter_mut().zip(&own) {
                    entry.unite(factor.plus(more, solver)?, solver)?;
                }
            }
        }
        rows[pivot] = own;
    }
    Ok(rows.into_iter().filter_map(|mut row| row.pop()).collect())
}

//! The solver on systems that no box holds. Each is built so that its verdict is known beforehand.

use super::{points, random_system, solves, value};
use crate::arithmetic::{Constraint, Linear, Solver, System};
use fastrand::Rng;

const CASES: u64 = 300;
/// No coordinate of a planted solution is larger.
const FAR: i64 = 1_000_000_000;

struct Case {
    system: System,
    is_solvable: bool,
}

/// Every verdict must be right. Both must be frequent, and the solver must seldom reach a limit.
fn check_verdicts(random_case: impl Fn(&mut Rng) -> Case) {
    let mut solvable = 0;
    let mut unsolvable = 0;
    for seed in 0..CASES {
        let Case { system, is_solvable } = random_case(&mut Rng::with_seed(seed));
        let Ok(verdict) = Solver::default().is_solvable(&system) else { continue };
        assert_eq!(verdict, is_solvable, "seed {seed}: {system:?}");
        if verdict {
            solvable += 1;
        } else {
            unsolvable += 1;
        }
    }
    let tally = format!("of {CASES} systems, {solvable} are solvable and {unsolvable} are not");
    assert!(solvable >= CASES / 6 && unsolvable >= CASES / 6, "{tally}");
    assert!(solvable + unsolvable >= CASES * 95 / 100, "{tally}");
}

/// A point near the origin or far from it, in any orthant.
fn random_point(rng: &mut Rng, dimension: usize) -> Vec<i64> {
    let reach = if rng.bool() { FAR } else { 10 };
    (0..dimension).map(|_| rng.i64(-reach..=reach)).collect()
}

/// A random expression that is 0 at `point`.
fn through(rng: &mut Rng, point: &[i64]) -> Linear {
    let factors = point.iter().map(|_| rng.i64(-4..=4)).collect();
    let linear = Linear::new(factors, 0);
    linear.offset(-value(&linear, point))
}

/// A random constraint that `point` meets, and only just.
fn met_by(rng: &mut Rng, point: &[i64]) -> Constraint {
    let linear = through(rng, point);
    match rng.u8(..6) {
        0 => Constraint::Zero(linear),
        1 => Constraint::Multiple(linear, rng.i64(2..=6)),
        _ => Constraint::NotNegative(linear.offset(rng.i64(0..=2))),
    }
}

/// A system with one more unknown that is solvable just if `system` is, and is then unbounded.
fn unbounded_disguise(rng: &mut Rng, system: &System) -> System {
    const SHEARS: usize = 4;
    let mut system = system.clone();
    let old_origin = vec![0; system.unknowns];
    let new_unknown = system.free_unknown();
    if rng.bool() {
        // Whatever the other unknowns are, the new one can be large enough.
        system.require(Constraint::at_most(&through(rng, &old_origin), &new_unknown));
    }

    // Shears and shifts can be undone in integers, so solutions correspond one to one.
    let count = system.unknowns;
    let mut values: Vec<Linear> = (0..count).map(Linear::unknown).collect();
    for _ in 0..SHEARS {
        let changed = rng.usize(..count);
        let added = (changed + rng.usize(1..count)) % count;
        let sign = if rng.bool() { 1 } else { -1 };
        values[changed] = values[changed].plus_times(sign, &values[added]);
    }
    for (value, shift) in values.iter_mut().zip(random_point(rng, count)) {
        *value = value.offset(shift);
    }
    System { constraints: Vec::new(), unknowns: count }.and_substituted(&system, &values)
}

#[test]
fn a_planted_solution_leads_to_a_true_witness() {
    let mut witnesses = 0;
    for seed in 0..CASES {
        let rng = &mut Rng::with_seed(seed);
        let dimension = rng.usize(2..=3);
        let planted = random_point(rng, dimension);
        let mut system = System { constraints: Vec::new(), unknowns: dimension };
        for _ in 0..rng.usize(1..=4) {
            system.require(met_by(rng, &planted));
        }
        assert!(solves(&system, &planted), "seed {seed}");
        assert_eq!(Solver::default().is_solvable(&system), Ok(true), "seed {seed}: {system:?}");

        // The solver minimises only what is never negative, so keep to the point's orthant.
        let signs: Vec<i64> =
            planted.iter().map(|&coordinate| if coordinate < 0 { -1 } else { 1 }).collect();
        let mut distances = Vec::new();
        for (unknown, &sign) in signs.iter().enumerate() {
            let distance = Linear::unknown(unknown).times(sign);
            system.require(Constraint::NotNegative(distance.clone()));
            distances.push(distance);
        }
        let systems = std::slice::from_ref(&system);
        let Ok(least) = Solver::default().least(systems, &distances) else { continue };
        let least = least.unwrap_or_else(|| panic!("seed {seed}: no solution of {system:?}"));
        let witness: Vec<i64> =
            least.iter().zip(&signs).map(|(distance, sign)| distance * sign).collect();
        assert!(solves(&system, &witness), "seed {seed}: {witness:?} fails {system:?}");
        let planted_distances: Vec<i64> = planted.iter().copied().map(i64::abs).collect();
        assert!(least <= planted_distances, "seed {seed}: {witness:?} is not the least");
        witnesses += 1;
    }
    assert!(witnesses >= CASES * 95 / 100, "only {witnesses} of {CASES} systems got a witness");
}

/// A sum of expressions that are not negative can be 0, as it is at the planted point, but no less.
#[test]
fn a_farkas_combination_is_never_negative() {
    check_verdicts(|rng| {
        let dimension = rng.usize(3..=4);
        let point = random_point(rng, dimension);
        let mut system = System { constraints: Vec::new(), unknowns: dimension };
        let mut combination = Linear::default();
        // With fewer independent bounds than unknowns, the solutions hold whole lines.
        for _ in 1..dimension {
            let bound = through(rng, &point);
            combination = combination.plus_times(rng.i64(1..=3), &bound);
            system.require(Constraint::NotNegative(bound));
        }
        let is_solvable = rng.bool();
        let ceiling = if is_solvable { 0 } else { -1 };
        system.require(Constraint::at_most(&combination, &Linear::of(ceiling)));
        rng.shuffle(&mut system.constraints);
        Case { system, is_solvable }
    });
}

/// Where `first` is 0, `modulus · anything + times · first` is a multiple of the modulus. The other
/// remainders are reached by fractions alone.
#[test]
fn equations_that_disagree_on_a_remainder_have_no_solution() {
    check_verdicts(|rng| {
        let dimension = rng.usize(3..=4);
        let point = random_point(rng, dimension);
        let modulus = rng.i64(2..=6);
        let first = through(rng, &point);
        let multiple = through(rng, &point).times(modulus).plus_times(rng.i64(1..=3), &first);
        let is_solvable = rng.bool();
        let remainder = if is_solvable { 0 } else { rng.i64(1..modulus) };
        let second = multiple.offset(-remainder);
        let mut constraints = vec![
            Constraint::Zero(first),
            if rng.bool() {
                Constraint::Zero(second)
            } else {
                Constraint::Multiple(second, modulus)
            },
            met_by(rng, &point),
        ];
        rng.shuffle(&mut constraints);
        Case { system: System { constraints, unknowns: dimension }, is_solvable }
    });
}

/// The prism stands on a small parallelogram, so it always has rational points. Cramer's rule tells
/// whether one of them is whole.
#[test]
fn a_thin_prism_is_solvable_just_if_its_base_holds_an_integer_point() {
    check_verdicts(|rng| {
        let [a, b, c, d] = loop {
            let [a, b, c, d] = [(); 4].map(|()| rng.i64(-7..=7));
            if a * d != b * c {
                break [a, b, c, d];
            }
        };
        let mut base = System { constraints: Vec::new(), unknowns: 2 };
        let mut add_strip = |factors: Vec<i64>| {
            let linear = Linear::new(factors, 0);
            let low = rng.i64(-20..=20);
            let high = low + rng.i64(1..=2);
            base.require(Constraint::at_most(&Linear::of(low), &linear));
            base.require(Constraint::at_most(&linear, &Linear::of(high)));
            low..=high
        };
        let first_values = add_strip(vec![a, b]);
        let second_values = add_strip(vec![c, d]);

        // The solution of `ax + by = u` and `cx + dy = v`.
        let determinant = a * d - b * c;
        let is_whole = |u: i64, v: i64| {
            (u * d - b * v) % determinant == 0 && (a * v - u * c) % determinant == 0
        };
        let is_solvable =
            first_values.into_iter().any(|u| second_values.clone().any(|v| is_whole(u, v)));
        Case { system: unbounded_disguise(rng, &base), is_solvable }
    });
}

#[test]
fn a_system_in_a_box_keeps_its_verdict_in_an_unbounded_disguise() {
    check_verdicts(|rng| {
        let boxed = random_system(rng);
        let is_solvable = points().any(|point| solves(&boxed, &point));
        Case { system: unbounded_disguise(rng, &boxed), is_solvable }
    });
}

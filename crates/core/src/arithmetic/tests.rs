//! The solver against trying every point of a box.

mod unbounded;

use super::solver::Extent;
use super::{Constraint, Linear, Solver, System};
use fastrand::Rng;

const SIDE: i64 = 7;

/// Its three unknowns lie in the box.
fn random_system(rng: &mut Rng) -> System {
    let (mut system, unknowns) = System::at_least(0, 3);
    for unknown in &unknowns {
        system.require(Constraint::below(unknown, &Linear::of(SIDE)));
    }
    for _ in 0..rng.usize(1..=3) {
        let linear = Linear::new((0..3).map(|_| rng.i64(-5..=5)).collect(), rng.i64(-12..=12));
        system.require(match rng.u8(..6) {
            0 => Constraint::Zero(linear),
            1 => Constraint::Multiple(linear, rng.i64(2..=6)),
            _ => Constraint::NotNegative(linear),
        });
    }
    system
}

fn value(linear: &Linear, point: &[i64]) -> i64 {
    let terms = linear.factors().iter().zip(point).map(|(factor, coordinate)| factor * coordinate);
    linear.constant + terms.sum::<i64>()
}

fn solves(system: &System, point: &[i64]) -> bool {
    let holds = |constraint: &Constraint| constraint.allows(value(constraint.linear(), point));
    system.constraints.iter().all(holds)
}

fn solves_any(systems: &[System], point: &[i64]) -> bool {
    systems.iter().any(|system| solves(system, point))
}

/// The points of the box, in lexicographic order.
fn points() -> impl Iterator<Item = [i64; 3]> {
    (0..SIDE.pow(3)).map(|code| [code / SIDE / SIDE, code / SIDE % SIDE, code % SIDE])
}

#[test]
fn every_answer_is_that_of_trying_all_points() {
    for seed in 0..1_500 {
        let mut rng = Rng::with_seed(seed);
        let system = random_system(&mut rng);
        let hole = random_system(&mut rng);
        let systems = std::slice::from_ref(&system);
        let solver = Solver::default();
        let solutions: Vec<[i64; 3]> = points().filter(|point| solves(&system, point)).collect();
        assert_eq!(solver.is_solvable(&system), Ok(!solutions.is_empty()), "{seed}");

        let projection = solver.image(systems, &[0, 1].map(Linear::unknown)).unwrap();
        let rest = solver.without(&system, std::slice::from_ref(&hole)).unwrap();
        for point in points() {
            let is_in_projection = solutions.iter().any(|solution| solution[..2] == point[..2]);
            assert_eq!(solves_any(&projection, &point[..2]), is_in_projection, "{seed}");
            let is_in_rest = solves(&system, &point) && !solves(&hole, &point);
            assert_eq!(solves_any(&rest, &point), is_in_rest, "{seed}");
        }

        let sum = Linear::new(vec![1, 2, 3], 0);
        let sums = || solutions.iter().map(|point| value(&sum, point));
        let extent = sums().min().map(|least| Extent { least, greatest: sums().max() });
        assert_eq!(solver.extent(systems, &sum), Ok(extent), "{seed}");
        let least = solver.least(systems, &[0, 1, 2].map(Linear::unknown));
        assert_eq!(least, Ok(solutions.first().map(|point| point.to_vec())), "{seed}");
    }
}

#[test]
fn an_unbounded_expression_has_no_greatest_value() {
    let (mut system, unknowns) = System::at_least(2, 2);
    system.require(Constraint::equal(&unknowns[0].times(3), &unknowns[1].times(5).offset(1)));
    assert_eq!(
        Solver::default().extent(&[system], &unknowns[0]),
        Ok(Some(Extent { least: 7, greatest: None }))
    );
}

#[test]
fn an_overflow_is_a_limit_and_no_answer() {
    let huge = Linear::unknown(0).times(1 << 40).times(1 << 40);
    let (mut system, _) = System::at_least(0, 1);
    system.require(Constraint::Zero(huge.minus(&huge)));
    assert!(Solver::default().is_solvable(&system).is_err());
}

//! The search for the exercise of a seed.

use super::{Exercise, ExerciseKind, grammars, languages, machines, trees};
use crate::parsing::Method;
use fastrand::Rng;

const MOST_CANDIDATES: usize = 20_000;

impl Exercise {
    /// The random exercise for a seed, the same on every machine and in every release. `None` if no
    /// candidate was worth doing.
    pub fn draw(kind: ExerciseKind, seed: u32) -> Option<Exercise> {
        let mut rng = Rng::with_seed(seed.into());
        for _ in 0..MOST_CANDIDATES {
            if let Some(exercise) = draw_candidate(kind, &mut rng) {
                return Some(exercise);
            }
        }
        None
    }
}

fn draw_candidate(kind: ExerciseKind, rng: &mut Rng) -> Option<Exercise> {
    match kind {
        ExerciseKind::Cyk => grammars::for_cyk(rng),
        ExerciseKind::NormalForm => grammars::for_normal_form(rng),
        ExerciseKind::Pda => machines::for_pda(rng),
        ExerciseKind::Variables => grammars::for_variables(rng),
        ExerciseKind::Derivation => trees::for_derivation(rng),
        ExerciseKind::TwoTrees => trees::for_two_trees(rng),
        ExerciseKind::Greibach => grammars::for_greibach(rng),
        ExerciseKind::ToGrammar => machines::for_triples(rng),
        ExerciseKind::Division => trees::for_division(rng),
        ExerciseKind::Proof => languages::for_proof(rng),
        ExerciseKind::TopDown => grammars::for_parser(rng, Method::Ll1),
        ExerciseKind::BottomUp => grammars::for_parser(rng, Method::Slr1),
    }
}

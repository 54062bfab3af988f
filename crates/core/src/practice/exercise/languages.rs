//! Exercises on a language in set notation.

use super::Exercise;
use super::random::pick;
use fastrand::Rng;

/// A random language with two conditions on its exponents. They tie three blocks together, or cross
/// among four. No such language is context-free, so this is never `None`.
pub fn for_proof(rng: &mut Rng) -> Option<Exercise> {
    let (pattern, first_pair, second_pair) = match rng.u32(..4) {
        0 => ("a^i b^j c^k", ["i", "j"], ["i", "k"]),
        1 => ("a^i b^j c^k", ["i", "k"], ["j", "k"]),
        2 => ("a^i b^j c^k", ["i", "j"], ["j", "k"]),
        _ => ("a^i b^j c^k d^l", ["i", "k"], ["j", "l"]),
    };
    let first = condition(rng, first_pair);
    let second = condition(rng, second_pair);
    Some(Exercise::without_word(format!("{{ {pattern} | {first} and {second} }}")))
}

/// A condition on two exponents: a comparison, or that one is twice the other or a little more.
fn condition(rng: &mut Rng, [left, right]: [&str; 2]) -> String {
    // `2` and `+` are no relations, but stand for the two kinds of equation below.
    match pick(rng, &["=", "=", "<", "<=", ">", ">=", "2", "+"]) {
        "2" => format!("{right} = 2{left}"),
        "+" => format!("{right} = {left} + {}", rng.u32(1..=3)),
        relation => format!("{left} {relation} {right}"),
    }
}

//! The rows of random grammars and words against the textbook's three loops.

use cflab_kernel::{Rows, Rule};
use fastrand::Rng;

/// For each start and end, the variables that derive the part, as the bits of one number.
fn triple_loop(by_left: &[Vec<Rule>], word: &[&[usize]]) -> Vec<Vec<usize>> {
    let sets = 1 << by_left.len();
    let mut heads_of = vec![vec![0; sets]; sets];
    for (lefts, by_rights) in heads_of.iter_mut().enumerate() {
        for (rights, heads) in by_rights.iter_mut().enumerate() {
            let rules = (0..by_left.len())
                .filter(|left| lefts >> left & 1 == 1)
                .flat_map(|left| &by_left[left]);
            *heads = rules
                .filter(|rule| rights >> rule.right & 1 == 1)
                .fold(0, |set, rule| set | 1 << rule.head);
        }
    }
    let mut table = vec![vec![0; word.len() + 1]; word.len()];
    for start in (0..word.len()).rev() {
        table[start][start + 1] = word[start].iter().fold(0, |set, head| set | 1 << head);
        for end in start + 2..=word.len() {
            let heads_at = |middle: usize| heads_of[table[start][middle]][table[middle][end]];
            table[start][end] = (start + 1..end).fold(0, |set, middle| set | heads_at(middle));
        }
    }
    table
}

#[test]
fn the_rows_are_those_of_the_triple_loop_across_block_borders() {
    let short = [0, 1, 2, 63, 64, 65, 255, 256, 257].repeat(5);
    let long = [320, 511, 512, 513, 600].repeat(10);
    let mut telling_cases = 0;
    for (seed, length) in (0..).zip([short, long].concat()) {
        let mut rng = Rng::with_seed(seed);
        let variables = rng.usize(2..=6);
        let mut by_left = vec![Vec::new(); variables];
        for _ in 0..rng.usize(variables..=3 * variables) {
            by_left[rng.usize(..variables)]
                .push(Rule { head: rng.usize(..variables), right: rng.usize(..variables) });
        }
        let letters =
            [vec![rng.usize(..variables)], vec![rng.usize(..variables), rng.usize(..variables)]];
        let mut word: Vec<&[usize]> = (0..length).map(|_| &letters[rng.usize(..2)][..]).collect();
        if seed % 4 == 0 && length > 0 {
            // A symbol that no variable derives.
            word[rng.usize(..length)] = &[];
        }

        let (rows, wanted) = (Rows::fill(&by_left, &word), triple_loop(&by_left, &word));
        assert_eq!(rows.bytes() as u64, Rows::bytes_for(variables, length));
        for (start, by_end) in wanted.iter().enumerate() {
            for (end, &set) in by_end.iter().enumerate().skip(start + 1) {
                let found: usize =
                    (0..variables).map(|at| usize::from(rows.has(at, start, end)) << at).sum();
                assert_eq!(found, set, "seed {seed}, {start}..{end}");
            }
        }
        // Many random tables are empty or full far from the diagonal, where they would hide a wrong
        // middle.
        let mut far_cells =
            wanted.iter().enumerate().flat_map(|(start, by_end)| by_end.iter().skip(start + 257));
        let first = far_cells.next();
        telling_cases += usize::from(far_cells.any(|set| Some(set) != first));
    }
    assert!(telling_cases >= 10, "only {telling_cases} tables vary across a block");
}

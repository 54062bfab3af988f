use super::machine::Machine;
use crate::cache::Cache;
use crate::inputs::texts::TextKey;
use crate::session::catalogue;
use cflab_core::notation::read_pda;

/// A machine of 28 states: 27 moves that reach each of them, and 29 that lead a little way back.
fn large_machine(seed: u64) -> String {
    let mut rng = fastrand::Rng::with_seed(seed);
    let mut text = String::from("start: q0\naccept: q27\n");
    for number in 0..56_usize {
        let from;
        let to;
        if number < 27 {
            from = rng.usize(number.saturating_sub(3)..=number);
            to = number + 1;
        } else {
            from = rng.usize(..28);
            to = rng.usize(from.saturating_sub(5)..=from);
        }
        let read = rng.choice(["a", "b", "ε"]).unwrap();
        let push = rng.choice(["AA", "ε", "BAZ"]).unwrap();
        text += &format!("q{from}, {read}, A -> q{to}, {push}\n");
    }
    text
}

#[test]
fn nothing_overlaps_in_the_diagrams_of_the_examples_and_of_large_machines() {
    let of_examples = catalogue::examples().filter_map(|example| example.text_of(TextKey::Machine));
    for text in of_examples.map(str::to_owned).chain((0..4).map(large_machine)) {
        let pda = read_pda(&text).value.unwrap();
        let layout = Machine::new(&pda).labelled().layout(&Cache::default());
        assert_eq!(layout.overlaps, 0, "{text}");
        for (index, route) in layout.routes.iter().enumerate() {
            assert!(layout.routes[..index].iter().all(|earlier| !earlier.label.meets(route.label)));
            assert!(layout.centres.iter().all(|&centre| route.label.distance(centre) >= 30.0));
        }
    }
}

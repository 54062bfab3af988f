use super::machine::Machine;
use crate::cache::Cache;
use crate::inputs::texts::TextKey;
use crate::session::catalogue;
use cflab_core::notation::read_pda;

#[test]
fn nothing_overlaps_in_the_diagrams_of_the_examples_and_of_large_machines() {
    let large = (0..4).map(|seed| {
        let mut rng = fastrand::Rng::with_seed(seed);
        let transition = |at: usize| {
            let (from, to) = if at < 27 {
                (rng.usize(at.saturating_sub(3)..=at), at + 1)
            } else {
                let from = rng.usize(..28);
                (from, rng.usize(from.saturating_sub(5)..=from))
            };
            format!(
                "q{from}, {}, A -> q{to}, {}\n",
                rng.choice(["a", "b", "ε"]).unwrap(),
                rng.choice(["AA", "ε", "BAZ"]).unwrap()
            )
        };
        format!("start: q0\naccept: q27\n{}", (0..56).map(transition).collect::<String>())
    });
    let own = catalogue::examples()
        .filter_map(|example| example.get(TextKey::Machine))
        .map(str::to_owned);
    for text in own.chain(large) {
        let layout =
            Machine::new(&read_pda(&text).value.unwrap()).labelled().layout(&Cache::default());
        assert_eq!(layout.overlaps, 0, "{text}");
        for (at, route) in layout.routes.iter().enumerate() {
            assert!(layout.routes[..at].iter().all(|other| !other.label.meets(route.label)));
            assert!(layout.centres.iter().all(|&centre| route.label.distance(centre) >= 30.0));
        }
    }
}

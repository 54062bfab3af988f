//! What moves between two steps, and where it comes from.

use crate::{frame, opened};
use cflab_views::cache::Cache;
use cflab_views::export::transcript::Transcript;
use cflab_views::frame::drawing::Home;
use cflab_views::frame::key::{Key, Name, Subject};
use cflab_views::frame::motion::{Changes, Fate};
use cflab_views::frame::{Flight, Frame, Picture};
use cflab_views::session::catalogue;
use std::collections::HashSet;

fn at(route: &str, keys: &[(&str, &str)], step: usize) -> Frame {
    frame(route, &[keys, &[("step", &step.to_string())]].concat())
}

/// What is written on the thing with this key.
fn written(frame: &Frame, key: &Key) -> String {
    let picture =
        frame.shown().into_iter().find(|shown| shown.subject == key.subject).unwrap().picture;
    let body = |id: usize| {
        let Picture::Rules(rules) = picture else { panic!("{key:?}") };
        &rules.lines.iter().flat_map(|line| &line.bodies).find(|body| body.id == id).unwrap().text
    };
    match &key.name {
        Name::Body(id) => body(*id).to_string(),
        Name::Symbol(id, place) => body(*id).pieces()[*place].text.clone(),
        Name::Entry(slot, text) => format!("{text} at {slot}"),
        Name::Group(key) => key.clone(),
        other => panic!("{other:?}"),
    }
}

fn flights(frame: &Frame) -> Vec<String> {
    let spell = |flight: &Flight| match flight {
        Flight::Copy { from, to } => format!("{} > {}", written(frame, from), written(frame, to)),
        Flight::Drop { from, .. } => format!("{} drops", written(frame, from)),
        Flight::Token(..) => "token".to_owned(),
    };
    frame.flights.iter().map(spell).collect()
}

fn first_saying(route: &str, keys: &[(&str, &str)], words: &str) -> Frame {
    (0..60)
        .map(|step| at(route, keys, step))
        .find(|frame| frame.sentence.to_string().contains(words))
        .unwrap()
}

#[test]
fn a_step_back_undoes_the_motion_of_the_step_in_every_example() {
    let mut drawings = 0;
    let keys = |changes: &Changes, is_wanted: fn(&Fate) -> bool| -> HashSet<String> {
        changes.things.iter().filter(|(_, fate)| is_wanted(fate)).map(|(key, _)| key.id()).collect()
    };
    for example in catalogue::examples() {
        let (state, cache) = (opened(example), Cache::default());
        let frames: Vec<Frame> =
            Transcript::new(state.place(), &cache).unwrap().frames().map(Result::unwrap).collect();
        for pair in frames.windows(2) {
            let (there, back) =
                (Changes::between(&pair[0], &pair[1]), Changes::between(&pair[1], &pair[0]));
            let place = format!("{} at {}", example.title, pair[1].step);
            let entering = keys(&there, |fate| matches!(fate, Fate::Enters(_)));
            assert_eq!(entering, keys(&back, |fate| matches!(fate, Fate::Leaves(_))), "{place}");
            assert!(
                there.flights == back.flights && back.is_backward && !there.is_backward,
                "{place}"
            );
            for picture in pair[1].pictures() {
                let Picture::Drawing(drawing) = picture else { continue };
                drawings += 1;
                let keys: HashSet<&String> =
                    drawing.groups.iter().map(|group| &group.key).collect();
                assert_eq!(keys.len(), drawing.groups.len(), "{place}: two groups share a key");
            }
        }
    }
    assert!(drawings > 100, "{drawings}");
}

const CYK: &[(&str, &str)] = &[("g", "S -> AB; A -> a; B -> b"), ("w", "ab")];

#[test]
fn in_cyk_the_body_travels_into_the_cell_and_the_nodes_come_out_of_theirs() {
    assert_eq!(flights(&at("cyk", CYK, 1)), ["a at 0 > A at 0-1"]);
    assert_eq!(flights(&at("cyk", CYK, 3)), ["A at 0-1 > S at 0-2", "B at 1-2 > S at 0-2"]);
    let (verdict, tree) = (at("cyk", CYK, 4), at("cyk", CYK, 5));
    let mut homes = Vec::new();
    for (key, fate) in Changes::between(&verdict, &tree).things {
        if let (Subject::Tree, Fate::Enters(Some(Home::Elsewhere(home)))) = (key.subject, fate) {
            homes.push(written(&verdict, &home));
        }
    }
    assert_eq!(homes, ["S at 0-2", "A at 0-1", "B at 1-2"]);
}

#[test]
fn a_step_in_a_large_table_touches_only_the_entries_that_change() {
    let word = "ab".repeat(15);
    let keys = [("g", "S -> SS | a | b"), ("w", &word)];
    let changes = Changes::between(&at("cyk", &keys, 30), &at("cyk", &keys, 31));
    assert!(changes.things.len() <= 3, "{:?}", changes.things);
}

#[test]
fn a_new_body_is_made_of_the_symbols_of_its_source() {
    let variant = first_saying("normal-forms", &[("g", "S -> aBc; B -> b | ε")], "S → ac");
    assert_eq!(flights(&variant), ["B drops", "a > a", "c > c"]);
    let split =
        first_saying("normal-forms", &[("g", "S -> ABC; A -> a; B -> b; C -> c")], "too long");
    assert_eq!(flights(&split), ["A > A", "B > B", "C > C"]);
}

#[test]
fn the_rules_and_states_of_operands_travel_into_the_result() {
    let union =
        first_saying("constructions", &[("g", "S -> aSb | ε"), ("b", "T -> c")], "taken over");
    assert_eq!(flights(&union), ["aSb > aS_1b", "ε > ε"]);
    let keys = [
        ("show", "intersect"),
        ("first", "pda"),
        ("m", "start: p\naccept: q\np, a -> q"),
        ("r", "a"),
    ];
    let product = flights(&at("constructions", &keys, 1));
    for flight in ["state q > state [q,r1]", "state r1 > state [q,r1]"] {
        assert!(product.contains(&flight.to_owned()), "{product:?}");
    }
}

#[test]
fn a_popped_symbol_is_the_cell_that_was_on_the_stack() {
    let keys = [("m", "start: p\naccept: p\np, a, ε -> p, A\np, b, A -> p, ε"), ("w", "ab")];
    let (pushed, popped) = (at("pda", &keys, 1), at("pda", &keys, 2));
    assert_eq!(flights(&popped), ["token"]);
    let mut on_the_stack = Changes::between(&pushed, &popped).things;
    on_the_stack.retain(|(key, _)| key.subject == Subject::Stack);
    assert_eq!(on_the_stack, [(Subject::Stack.key(Name::Group("0 A".to_owned())), Fate::Stays)]);
}

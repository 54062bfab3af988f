//! Views are plain functions, so they are tested without a browser.

use super::{Cache, Context, frame};
use crate::action::Action;
use crate::examples;
use crate::frame::{Frame, Picture};
use crate::pictures::machine::Machine;
use crate::state::State;
use cflab_core::link::Link;
use cflab_core::notation::read_pda;

pub fn opened(example: &examples::Example) -> State {
    let mut state = State::new(&Link::new("cyk"));
    state.apply(&example.action(), true).unwrap();
    state
}

fn actions(frame: &Frame) -> Vec<(Option<Action>, Option<String>)> {
    let lines = frame.cards.iter().chain(&frame.side).flat_map(|card| &card.lines).chain(&frame.banner);
    let mut hots: Vec<_> = lines.flat_map(|line| &line.parts).chain(&frame.tools).map(|part| &part.hot).collect();
    for picture in frame.pictures() {
        match picture {
            Picture::Rules(rules) => {
                hots.extend(rules.lines.iter().flat_map(|line| &line.bodies).map(|body| &body.hot))
            }
            Picture::Table(table) => {
                hots.extend(
                    table
                        .rows
                        .iter()
                        .flat_map(|row| &row.slots)
                        .flat_map(|slot| slot.entries.iter().flatten().map(|part| &part.hot).chain([&slot.hot])),
                );
            }
            Picture::Drawing(drawing) => hots.extend(drawing.groups.iter().map(|group| &group.hot)),
            Picture::Lines(lines) => hots.extend(lines.iter().flat_map(|line| &line.parts).map(|part| &part.hot)),
        }
    }
    let items = frame.menus.iter().flat_map(|menu| &menu.items).map(|item| (item.action.clone(), None));
    hots.into_iter()
        .filter(|hot| hot.action.is_some() || hot.point.is_some())
        .map(|hot| (hot.action.as_deref().cloned(), hot.point.clone()))
        .chain(items)
        .collect()
}

#[test]
fn every_step_of_every_example_has_a_picture_and_a_sentence() {
    for example in examples::all() {
        let (mut link, cache) = (opened(example).link().clone(), Cache::default());
        let readouts = super::new_readouts(&Context::new(&link, None, &cache));
        assert!(
            readouts.iter().all(|readout| readout.report.diagnostics.is_empty()),
            "{}: {readouts:?}",
            example.title
        );
        let last = frame(&Context::new(&link, None, &cache)).unwrap().last_step();
        for step in 0..=last {
            link.set("step", &step.to_string());
            let frame = frame(&Context::new(&link, None, &cache)).unwrap();
            assert!(
                frame.step == step && !frame.panes.is_empty() && !frame.sentence.is_empty(),
                "{} at {step}",
                example.title
            );
        }
    }
}

/// A kept result must never show through where the link asks for another.
#[test]
fn on_a_random_walk_each_frame_depends_on_the_link_alone() {
    let texts = [
        "",
        "S -> S",
        "S -> ε",
        "S -> a | SS",
        "A -> B",
        "start: p\naccept: p\np, ε, ε -> p, A",
        "start: q",
        "a",
        "ab",
        "ε",
        "x",
    ];
    for (seed, example) in examples::all().enumerate() {
        let mut rng = fastrand::Rng::with_seed(seed as u64);
        let (mut state, cache, mut point) = (opened(example), Cache::default(), None);
        for turn in 0..40 {
            let settle = |cache: &Cache| {
                let frames = std::iter::repeat_with(|| frame(&Context::new(state.link(), point.as_deref(), cache)));
                frames.take(600).find(|outcome| !outcome.as_ref().is_ok_and(|frame| frame.search.is_some())).unwrap()
            };
            let outcome = settle(&cache);
            if turn % 5 == 0 && state.link().get("max").is_none() {
                assert_eq!(outcome, settle(&Cache::default()), "{}", state.link().fragment());
            }
            let frame = outcome.unwrap_or_default();
            let inputs = crate::routes::inputs(state.link());
            let action;
            (action, point) = match rng.u8(..12) {
                0 => (Some(Action::go(rng.choice(crate::routes::ROUTES).unwrap().key)), point),
                1 => (
                    rng.choice(inputs).map(|input| Action::default().with(input.key, rng.choice(texts).unwrap())),
                    point,
                ),
                2 => (
                    Some(Action::default().with(
                        rng.choice(crate::routes::PLACE_KEYS).unwrap(),
                        rng.choice(["3", "1-2-1-0", "x", "0-9999"]).unwrap(),
                    )),
                    point,
                ),
                3..6 => (Some(Action::step(rng.u64(..=frame.last_step()))), None),
                _ => rng.choice(actions(&frame)).unwrap_or_default(),
            };
            action.inspect(|action| _ = state.apply(action, true));
        }
    }
}

#[test]
fn nothing_overlaps_in_the_diagrams_of_the_examples_and_of_large_machines() {
    let large = (0..4).map(|seed| {
        let mut rng = fastrand::Rng::with_seed(seed);
        let step = |at: usize| {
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
        format!("start: q0\naccept: q27\n{}", (0..56).map(step).collect::<String>())
    });
    let own = examples::all().flat_map(|example| example.keys).filter(|key| key.0 == "m").map(|key| key.1.to_owned());
    for text in own.chain(large) {
        let layout = Machine::new(&read_pda(&text).value.unwrap()).labelled().layout(&Cache::default());
        assert_eq!(layout.overlaps, 0, "{text}");
        for (at, route) in layout.routes.iter().enumerate() {
            assert!(layout.routes[..at].iter().all(|other| !other.label.meets(route.label)));
            assert!(layout.centres.iter().all(|&centre| route.label.distance(centre) >= 30.0));
        }
    }
}

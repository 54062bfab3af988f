//! Clicks through the views at random, as a restless user would.

use crate::opened;
use cflab_views::cache::Cache;
use cflab_views::frame::interaction::{Interaction, Target};
use cflab_views::frame::refusal::Outcome;
use cflab_views::frame::{Frame, Line, Picture};
use cflab_views::inputs::action::Action;
use cflab_views::inputs::route::Route;
use cflab_views::session::catalogue;
use cflab_views::session::place::Place;
use cflab_views::session::state::State;
use fastrand::Rng;

const TEXTS: &[&str] = &[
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

fn lines(frame: &Frame) -> impl Iterator<Item = &Line> {
    frame.cards.iter().chain(&frame.side).flat_map(|card| &card.lines).chain(&frame.banner)
}

fn interactions(frame: &Frame) -> Vec<Interaction> {
    let mut interactions: Vec<_> = lines(frame)
        .flat_map(|line| &line.parts)
        .chain(&frame.tools)
        .map(|part| &part.interaction)
        .collect();
    for picture in frame.pictures() {
        match picture {
            Picture::Rules(rules) => interactions.extend(
                rules.lines.iter().flat_map(|line| &line.bodies).map(|body| &body.interaction),
            ),
            Picture::Table(table) => {
                for slot in table.rows.iter().flat_map(|row| &row.slots) {
                    interactions.extend(
                        slot.entries
                            .iter()
                            .flatten()
                            .map(|part| &part.interaction)
                            .chain([&slot.interaction]),
                    );
                }
            }
            Picture::Drawing(drawing) => {
                interactions.extend(drawing.groups.iter().map(|group| &group.interaction))
            }
            Picture::Lines(lines) => interactions
                .extend(lines.iter().flat_map(|line| &line.parts).map(|part| &part.interaction)),
        }
    }
    let items =
        frame.menus.iter().flat_map(|menu| &menu.items).filter_map(|item| item.action.clone());
    interactions
        .into_iter()
        .filter(|&interaction| *interaction != Interaction::default())
        .cloned()
        .chain(items.map(Interaction::click))
        .collect()
}

fn settled(place: &Place, target: Option<Target>, cache: &Cache) -> Outcome {
    place.settled_frame(cache)?;
    place.frame(target, cache)
}

/// As if someone had changed one value in the address by hand.
fn tampered(place: &Place, rng: &mut Rng) -> State {
    let mut link = place.link();
    let key = rng.choice(place.entries()).unwrap().key;
    link.set(key, rng.choice(["3", "1-2-1-0", "x", "0-9999"]).unwrap());
    State::open_now(Place::read(&link).0).unwrap()
}

/// A kept result must never show through where the link asks for another, and a reload must lose
/// nothing.
#[test]
fn on_a_random_walk_each_frame_depends_on_the_link_alone() {
    let mut compared = 0;
    let mut clicks = 0;
    let mut refused_actions = 0;
    for (seed, example) in catalogue::examples().enumerate() {
        let mut rng = Rng::with_seed(seed as u64);
        let (mut state, cache, mut target) = (opened(example), Cache::default(), None);
        let mut has_searched_further = false;
        for turn in 0..40 {
            let place = state.place().clone();
            let link = place.link();
            assert_eq!(Place::read(&link), (place.clone(), Vec::new()), "{}", link.fragment());
            let outcome = settled(&place, target, &cache);
            // A search that was taken further keeps what it has found.
            has_searched_further |= place.settings.search_bound.is_some();
            if turn % 5 == 0 && !has_searched_further {
                compared += 1;
                assert_eq!(
                    outcome,
                    settled(&place, target, &Cache::default()),
                    "{}",
                    link.fragment()
                );
            }
            let frame = outcome.unwrap_or_default();
            let fields: Vec<_> = lines(&frame).filter_map(|line| line.field.as_ref()).collect();
            let action = match rng.u8(..13) {
                0 => Some(Action::go(*rng.choice(Route::ALL).unwrap())),
                1 => rng
                    .choice(place.inputs())
                    .map(|input| state.typing(input.key, rng.choice(TEXTS).unwrap().to_string())),
                2 => {
                    state = tampered(&place, &mut rng);
                    None
                }
                3 => rng.choice(fields).map(|field| {
                    field.submit.action(rng.choice(["2", "S", "", "x y"]).unwrap().into())
                }),
                4..7 => Some(Action::seek(rng.u64(..=frame.last_step()))),
                _ => {
                    let interaction = rng.choice(interactions(&frame)).unwrap_or_default();
                    target = interaction.target;
                    clicks += usize::from(interaction.action.is_some());
                    interaction.action.map(|action| *action)
                }
            };
            if let Some(action) = action
                && state.apply_now(&action).is_err()
            {
                refused_actions += 1;
                assert_eq!(state.place(), &place, "an action that fails must change nothing");
            }
        }
    }
    assert!(refused_actions > 0, "{refused_actions}");
    assert!(clicks > 100, "{clicks}");
    assert!(compared > 100, "{compared}");
}

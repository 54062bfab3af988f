//! Lessons, sheets and marks are plain functions, so they are tested without a browser.

mod keeping;
mod lessons;
mod markdown;
mod points;
mod sheets;
mod tabs;

use cflab_core::link::Link;
use cflab_views::inputs::route::Route;
use cflab_views::session::place::Place;
use cflab_views::session::state::State;
use cflab_views::views::interface::Example;

fn link(route: &str, keys: &[(&str, &str)]) -> Link {
    let mut link = Link::new(route);
    for (key, value) in keys {
        link.set(key, value);
    }
    link
}

fn state(route: &str, keys: &[(&str, &str)]) -> State {
    let (place, unknown) = Place::read(&link(route, keys));
    assert_eq!(unknown, []);
    State::open_now(place).unwrap()
}

fn place(route: &str, keys: &[(&str, &str)]) -> Place {
    state(route, keys).place().clone()
}

fn opened(example: &Example) -> State {
    let mut state = state(Route::HOME.key(), &[]);
    state.apply(&example.action()).unwrap();
    state
}

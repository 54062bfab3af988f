//! A search by length that does a length for each request, so the page can show progress and cancel between them.

use super::Context;
use crate::action::Action;
use crate::frame::{Line, Part};
use cflab_core::Limit;
use std::cell::RefCell;
use std::rc::Rc;

const LONGEST: usize = 500;

pub struct Search<Engine, Found> {
    engine: Engine,
    /// A result for each length so far.
    pub results: Vec<Found>,
    pub limit: Option<Limit>,
    /// The length to stop at.
    pub bound: usize,
    pub is_running: bool,
}

impl<Engine: 'static, Found: 'static> Search<Engine, Found> {
    /// Takes the search for these `keys` one length further, unless it is at its bound or `is_settled`.
    pub fn advance(
        cx: &Context,
        (keys, default_bound): (&[&str], usize),
        start: impl FnOnce() -> Engine,
        next: impl Fn(&mut Engine) -> Result<Found, Limit>,
        is_settled: impl Fn(&[Found]) -> bool,
    ) -> Rc<RefCell<Search<Engine, Found>>> {
        let new =
            || RefCell::new(Search { engine: start(), results: Vec::new(), limit: None, bound: 0, is_running: true });
        let shared = cx.cache.keep("search", cx.link.route().to_owned() + &cx.signature(keys), new);
        let search = &mut *shared.borrow_mut();
        search.bound = cx.number("max").unwrap_or(default_bound).min(LONGEST);
        let goes_on = |search: &Self| {
            search.results.len() <= search.bound && search.limit.is_none() && !is_settled(&search.results)
        };
        if goes_on(search) {
            match next(&mut search.engine) {
                Ok(found) => search.results.push(found),
                Err(limit) => search.limit = Some(limit),
            }
        }
        search.is_running = goes_on(search);
        Rc::clone(&shared)
    }

    /// The greatest length that is done.
    pub fn reached(&self) -> usize {
        self.results.len().saturating_sub(1)
    }

    /// While it runs, what stops it.
    pub fn cancel(&self) -> Option<Action> {
        self.is_running.then(|| Action::default().with("max", self.reached()))
    }

    /// Its progress, or why it ended without a find, with the button that fits.
    pub fn status(&self) -> Line {
        let further = (self.reached() + 4).max(self.reached() * 3 / 2).min(LONGEST);
        match (self.cancel(), &self.limit) {
            (Some(cancel), _) => Line::aside(format!("Searching length {} of {}…", self.results.len(), self.bound))
                .and(Part::button("Cancel", cancel)),
            (_, Some(limit)) => Line::aside(format!("The search stops here. {limit}")),
            _ if further == self.reached() => Line::aside("That is as far as the search goes."),
            _ => Line::of([Part::button(format!("Go on to length {further}"), Action::default().with("max", further))]),
        }
    }
}

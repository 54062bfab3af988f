//! All work on languages happens in a worker, so the page cannot freeze, and anything can be
//! cancelled.

mod client;
mod marking;
mod protocol;
mod server;

pub use client::{Client, Event};
pub use protocol::{Job, Marks, Reply, Request};
pub use server::serve;

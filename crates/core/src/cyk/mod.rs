//! The Cocke–Younger–Kasami algorithm. The table is filled at once; each step is worked out from it on demand.

mod account;
mod narration;
mod table;
mod trace;

pub use account::Account;
pub use table::{Cell, Table};
pub use trace::{Grain, Step, Trace};

//! Decides when the address and the draft are written. A browser limits how often an address may
//! change, and a long text takes time to compress, so some changes wait for a pause.

use crate::browser::address::{self, Address, Written};
use crate::message::Message;
use cflab_core::link::Link;
use gloo::timers::callback::Timeout;
use yew::Callback;

/// The pause that a change waits for after many others.
const SHORT_PAUSE_MS: u32 = 250;
/// The pause that a change to a long text waits for.
const LONG_PAUSE_MS: u32 = 800;
/// After this long, an address that the browser has refused is tried again.
const RETRY_MS: u32 = 1_500;

/// A change that the address, and perhaps the draft, still lacks.
#[derive(Clone, Copy)]
pub struct Unwritten {
    /// The Back button should return to before it.
    pub is_milestone: bool,
    pub alters_draft: bool,
}

impl Unwritten {
    pub const ADDRESS: Unwritten = Unwritten { is_milestone: false, alters_draft: false };
    pub const DRAFT: Unwritten = Unwritten { is_milestone: false, alters_draft: true };
    pub const MILESTONE: Unwritten = Unwritten { is_milestone: true, alters_draft: false };
}

pub struct Recorder {
    send: Callback<Message>,
    address: Address,
    unwritten: Option<Unwritten>,
    /// It sends [`Message::Flush`].
    timer: Option<Timeout>,
}

impl Recorder {
    pub fn new(send: Callback<Message>) -> Recorder {
        Recorder { send, address: Address::default(), unwritten: None, timer: None }
    }

    /// Notes a change that has led to `link`. Returns whether it should be written at once.
    /// Otherwise a [`Message::Flush`] follows.
    pub fn note(&mut self, mut change: Unwritten, link: &Link) -> bool {
        if let Some(earlier) = self.take() {
            change.is_milestone |= earlier.is_milestone;
            change.alters_draft |= earlier.alters_draft;
        }
        let is_cheap = self.address.may_write_now(link);
        let pause_ms = if is_cheap {
            0
        } else if address::is_large(link) {
            LONG_PAUSE_MS
        } else {
            SHORT_PAUSE_MS
        };
        self.put_off(change, pause_ms);
        // A mere step is drawn before it is written.
        change.is_milestone || (is_cheap && change.alters_draft)
    }

    /// What is yet to be written. The caller now answers for it.
    pub fn take(&mut self) -> Option<Unwritten> {
        self.timer = None;
        self.unwritten.take()
    }

    pub fn has_unsaved_draft(&self) -> bool {
        self.unwritten.is_some_and(|change| change.alters_draft)
    }

    /// If the browser refuses the address, it is tried again later.
    pub fn write_address(&mut self, link: &Link, is_milestone: bool) -> Written {
        let written = self.address.write(link, is_milestone);
        if written == Written::Refused {
            self.put_off(Unwritten { is_milestone, alters_draft: false }, RETRY_MS);
        }
        written
    }

    fn put_off(&mut self, change: Unwritten, pause_ms: u32) {
        let send = self.send.clone();
        self.unwritten = Some(change);
        self.timer = Some(Timeout::new(pause_ms, move || send.emit(Message::Flush)));
    }
}

//! The root component: it holds the state, asks the worker for frames, and keeps address and draft up to date.

mod listeners;
mod opening;
mod playback;
mod view;

use crate::browser::address::{self, Address};
use crate::browser::crash;
use crate::browser::keys::Key;
use crate::browser::storage::{self, DraftSlot};
use crate::parts::editor::Reading;
use crate::worker::{self, Client, Reply, Request};
use cflab_core::link::Link;
use cflab_views::action::Action;
use cflab_views::frame::Frame;
use cflab_views::routes::PREFERENCE_KEYS;
use cflab_views::state::{Change, State};
use cflab_views::views::Problem;
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use std::collections::BTreeMap;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dialog {
    Examples,
    Export,
    Share,
    Help,
    Notation,
}

#[derive(Clone)]
pub enum Message {
    Act(Action),
    /// As `Act`, leaving the menu open.
    Adjust(Action),
    /// As `Act`, as part of the same undo step as the last.
    Continue(Action),
    Type(&'static str, String),
    Point(Option<String>),
    Key(Key),
    Tick,
    NextSpeed,
    /// The address has changed from outside.
    Navigate,
    Open(Link),
    /// The text of a file, or why there is none.
    Import(Result<String, String>),
    Export(cflab_views::export::Export),
    OpenMenu(Option<String>),
    OpenDialog(Option<Dialog>),
    ToggleInput,
    RevealVerdict,
    Notify(Option<String>),
    Worker(Rc<worker::Event>),
    Cancel,
    /// Write the address and the draft now, if that was put off.
    Flush,
}

struct Toast {
    text: String,
    offers_undo: bool,
    _timer: Option<Timeout>,
}

pub struct App {
    send: Callback<Message>,
    state: State,
    /// Shown in place of everything while the address cannot be trusted, with what can be opened anyway.
    refusal: Option<(String, Option<Link>)>,
    client: Client,
    /// The last good frame, and the route it is for.
    frame: Rc<Frame>,
    frame_route: String,
    /// The frame is of the present trace, so its number of steps can be relied on.
    is_frame_fresh: bool,
    problem: Option<Problem>,
    readings: BTreeMap<String, Reading>,
    point: Option<String>,
    playback: playback::Playback,
    address: Address,
    draft: DraftSlot,
    /// What is not yet written, and the timer that will write it.
    unwritten: Option<(Change, Timeout)>,
    has_warned_of_storage: bool,
    open_menu: Option<String>,
    dialog: Option<Dialog>,
    toast: Option<Toast>,
    is_input_open: bool,
    shows_verdict: bool,
    _listeners: Vec<EventListener>,
}

impl App {
    fn ask(&mut self) {
        crash::note_state(self.state.link());
        self.client.ask(Request { link: self.state.link().clone(), point: self.point.clone(), export: None });
    }

    fn notify(&mut self, text: String, offers_undo: bool) {
        let send = self.send.clone();
        // What went wrong stays until it is dismissed.
        let timer =
            offers_undo.then(|| Timeout::new(6_000 + 40 * text.len() as u32, move || send.emit(Message::Notify(None))));
        self.toast = Some(Toast { text, offers_undo, _timer: timer });
    }

    fn act(&mut self, action: &Action, is_undoable: bool) -> Change {
        // The entry that Back returns to must be up to date.
        if action.route.is_some() || action.notice.is_some() {
            self.flush();
        }
        let change = match self.state.apply(action, is_undoable) {
            Ok(change) => change,
            Err(message) => {
                self.notify(message, false);
                return Change::default();
            }
        };
        if let Some(notice) = &action.notice {
            // Whatever replaces the user's text begins a draft of its own, and leaves the old one be.
            (self.draft, self.shows_verdict) = (DraftSlot::default(), false);
            self.notify(notice.clone(), true);
        } else if action.undoes || change.alters_text {
            self.toast = None;
        }
        if action.notice.is_none() {
            let preferred = action.changes.iter().filter(|(key, _)| PREFERENCE_KEYS.contains(&&**key));
            preferred.for_each(|(key, value)| storage::remember(key, value.as_deref()));
        }
        let is_own_work = action.route.is_none() && !action.undoes;
        self.point = None;
        self.is_frame_fresh &=
            action.changes.iter().all(|(key, _)| cflab_views::state::VIEWPOINT_KEYS.contains(&&**key))
                && !action.restarts
                && !action.undoes;
        self.record(Change { alters_text: change.alters_text && is_own_work, ..change });
        self.ask();
        change
    }

    /// Writes the address and the draft, at once if that is cheap.
    fn record(&mut self, change: Change) {
        let earlier = self.unwritten.take().map(|(change, _)| change).unwrap_or_default();
        let change = Change {
            is_milestone: change.is_milestone || earlier.is_milestone,
            alters_text: change.alters_text || earlier.alters_text,
        };
        let send = self.send.clone();
        let pause = if address::is_large(self.state.link()) { 800 } else { 250 };
        self.unwritten = Some((change, Timeout::new(pause, move || send.emit(Message::Flush))));
        if change.is_milestone || self.address.may_write_now(self.state.link()) {
            self.flush();
        }
    }

    fn flush(&mut self) {
        let Some((change, _)) = self.unwritten.take() else { return };
        let fits = self.address.write(self.state.link(), change.is_milestone);
        let is_saved = !change.alters_text || self.draft.save(self.state.link());
        if !is_saved && !std::mem::replace(&mut self.has_warned_of_storage, true) {
            let rescue = if fits {
                "The address holds your work: bookmark it."
            } else {
                "It is too long for a link too, so export it to keep it."
            };
            self.notify(format!("The browser's storage is full or switched off, so no draft is kept. {rescue}"), false);
        }
    }

    fn receive(&mut self, event: &worker::Event) {
        let asked = self.client.current().map(|request| &request.link);
        match (event, asked) {
            (worker::Event::Reply(Reply::Read(readouts)), Some(asked)) => {
                let reading = |readout: &cflab_views::views::Readout| {
                    Rc::new((asked.get(&readout.key).unwrap_or_default().to_owned(), readout.clone()))
                };
                self.readings.extend(readouts.iter().map(|readout| (readout.key.clone(), reading(readout))));
            }
            (worker::Event::Reply(Reply::Frame(outcome)), Some(asked)) => {
                if self.frame_route != asked.route() {
                    (self.frame, self.frame_route) = (Rc::default(), asked.route().to_owned());
                }
                self.is_frame_fresh = cflab_views::state::is_same_trace(asked, self.state.link());
                self.problem = outcome.as_ref().clone().map(|frame| self.frame = Rc::new(frame)).err();
            }
            (worker::Event::Reply(Reply::File(Err(problem))), _) => self.notify(problem.message.to_string(), false),
            (worker::Event::Reply(Reply::File(Ok(file))), _) => {
                let (file, send) = (file.clone(), self.send.clone());
                wasm_bindgen_futures::spawn_local(async move {
                    let note = crate::browser::saving::save(&file)
                        .await
                        .map_or("The browser could not make this file.".to_owned(), |()| file.note);
                    send.emit(Message::Notify(Some(note).filter(|note| !note.is_empty())));
                });
            }
            (worker::Event::Crashed, _) => self.give_up(
                "CFLab failed on this input, perhaps for lack of memory. Your text is safe: change it, or try again.",
            ),
            _ => {}
        }
        self.client.handle(event);
        if self.problem.is_none() && self.frame.search.is_some() && !self.client.is_busy() {
            self.ask();
        }
    }

    fn give_up(&mut self, message: &str) {
        self.client.stop();
        self.problem =
            Some(Problem::new(message).offering(cflab_views::frame::Part::button("Try again", Action::default())));
    }
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(cx: &Context<Self>) -> App {
        let send = cx.link().callback(|message| message);
        let mut app = App {
            state: State::new(&Link::new("cyk")),
            refusal: None,
            client: Client::new(send.reform(|event| Message::Worker(Rc::new(event)))),
            frame: Rc::default(),
            frame_route: String::new(),
            is_frame_fresh: false,
            problem: None,
            readings: BTreeMap::new(),
            point: None,
            playback: playback::Playback::default(),
            address: Address::default(),
            draft: DraftSlot::default(),
            unwritten: None,
            has_warned_of_storage: false,
            open_menu: None,
            dialog: None,
            toast: None,
            is_input_open: false,
            shows_verdict: false,
            _listeners: listeners::attach(&send),
            send,
        };
        app.navigate(true);
        app
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        if matches!(
            message,
            Message::Act(_) | Message::Type(..) | Message::Navigate | Message::Open(_) | Message::Import(_)
        ) {
            self.playback.pause();
            self.close_menu();
            self.dialog = None;
        }
        match message {
            Message::Act(action) | Message::Adjust(action) => _ = self.act(&action, true),
            Message::Continue(action) => _ = self.act(&action, false),
            Message::Type(key, text) => self.typed(key, text),
            Message::Point(point) => {
                if std::mem::replace(&mut self.point, point) != self.point && self.problem.is_none() {
                    self.ask();
                }
                return false;
            }
            Message::Key(key @ (Key::Undo | Key::Help | Key::Escape | Key::Play)) => self.press(key),
            Message::Key(key) => {
                self.press(key);
                // The worker's reply redraws the page. Drawing the old frame once more would only delay that.
                self.mark_busy();
                return !self.client.is_busy();
            }
            Message::Tick => self.tick(),
            Message::NextSpeed => self.playback.next_speed(&self.send),
            Message::Navigate => self.navigate(false),
            Message::Open(link) => self.open(&link, true),
            Message::Import(text) => self.import(text),
            Message::Export(wanted) => {
                self.dialog = None;
                self.client.ask(Request { link: self.state.link().clone(), point: None, export: Some(wanted) });
            }
            Message::OpenMenu(menu) => return std::mem::replace(&mut self.open_menu, menu) != self.open_menu,
            Message::OpenDialog(dialog) => {
                self.playback.pause();
                self.dialog = dialog;
            }
            Message::ToggleInput => self.is_input_open ^= true,
            Message::RevealVerdict => self.shows_verdict = true,
            Message::Notify(None) => self.toast = None,
            Message::Notify(Some(text)) => self.notify(text, false),
            Message::Worker(event) => self.receive(&event),
            Message::Cancel => match self.frame.search.clone().filter(|_| self.problem.is_none()) {
                Some(stop) => _ = self.act(&stop, true),
                None => self.give_up("Cancelled."),
            },
            Message::Flush => self.flush(),
        }
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        self.page()
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        self.after_render();
    }
}

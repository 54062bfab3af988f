//! Ways in: the address, a draft, a file, and typing.

use super::App;
use crate::browser::storage::{self, DraftSlot};
use crate::browser::{address, crash};
use cflab_core::Device;
use cflab_core::link::Link;
use cflab_core::notation::{is_jflap, is_pda_text, read_device};
use cflab_views::action::Action;
use cflab_views::routes::{Kind, TEXT_KEYS, inputs};
use cflab_views::state::{Change, State};

impl App {
    pub(super) fn navigate(&mut self, is_first: bool) {
        // The address has moved on, but the draft must not lose the last keys.
        if self.unwritten.take().is_some_and(|(change, _)| change.alters_text) {
            self.draft.save(self.state.link());
        }
        let fragment = address::fragment();
        let latest_draft = || storage::drafts().into_iter().next().map(|draft| draft.link);
        let link = match fragment.trim_matches(['#', '/']) {
            "" => latest_draft().unwrap_or_else(|| Link::new("cyk")),
            _ => match Link::parse(&fragment) {
                Ok(link) => link,
                Err(error) => return self.refusal = Some((error.to_string(), Link::salvage(&fragment))),
            },
        };
        if is_first && crash::came_before() {
            return self.refusal =
                Some(("CFLab crashed on this page last time, so it has not opened it again.".to_owned(), Some(link)));
        }
        self.open(&link, false);
    }

    pub(super) fn open(&mut self, link: &Link, is_milestone: bool) {
        let mut link = link.clone();
        // A link with texts looks the same for everyone who opens it.
        if TEXT_KEYS.iter().all(|key| link.get(key).is_none()) {
            for (key, value) in storage::preferences().keys() {
                link.set(key, link.get(key).unwrap_or(value).to_owned().as_str());
            }
        }
        self.flush();
        self.state = State::new(&link);
        self.draft = DraftSlot::for_link(self.state.link());
        (self.refusal, self.toast, self.point, self.shows_verdict) = (None, None, None, false);
        // Nothing of the last input may stand in for this one if it turns out to be broken.
        self.frame_route.clear();
        self.is_frame_fresh = false;
        self.record(Change { is_milestone, alters_text: false });
        self.ask();
    }

    pub(super) fn typed(&mut self, key: &str, text: String) {
        if is_jflap(&text) && read_device(&text).value.is_some() {
            return self.import(Ok(text));
        }
        self.act(&self.state.typing(key, text), true);
        self.shows_verdict = true;
    }

    /// A text file is kept as it is written, errors and all, for the editor to mark. A JFLAP file becomes text.
    pub(super) fn import(&mut self, text: Result<String, String>) {
        let opened = text.and_then(|text| {
            if !is_jflap(&text) {
                return Ok((is_pda_text(&text), text.replace("\r\n", "\n").replace('\r', "\n"), String::new()));
            }
            let reading = read_device(&text);
            let said: String = reading
                .report
                .diagnostics
                .iter()
                .take(4)
                .map(|diagnostic| format!(" {}", diagnostic.message))
                .collect();
            let device = reading.value.ok_or_else(|| said.trim().to_owned())?;
            Ok((matches!(device, Device::Pda(_)), device.print(), said))
        });
        let (is_machine, text, said) = match opened {
            Ok(opened) => opened,
            Err(message) => return self.notify(message, false),
        };
        let (kind, route, key) = if is_machine { (Kind::Pda, "pda", "m") } else { (Kind::Grammar, "grammar", "g") };
        let fitting = inputs(self.state.link()).into_iter().find(|input| input.kind == kind);
        let action = fitting
            .map_or(Action::go(route), |_| Action::restart())
            .with(fitting.map_or(key, |input| input.key), text.trim_end());
        self.refusal = None;
        self.act(&action.announced(format!("Opened the file.{said}")), true);
        self.record(Change { is_milestone: false, alters_text: true });
        if let Some(toast) = self.toast.as_mut().filter(|_| !said.is_empty()) {
            toast._timer = None;
        }
    }
}

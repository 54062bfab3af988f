//! Drafts, answers and preferences in the browser's storage. They are stored as links, so they
//! share that versioned format.
//!
//! Each line of work has a key of its own. So neither a link that is opened nor a second tab
//! overwrites a draft.

use cflab_core::link::Link;
use cflab_lessons::Scene;
use cflab_lessons::scheme::scheme_of;
use cflab_lessons::work::Work;
use cflab_views::inputs::links::VIEW_LINKS;
use cflab_views::inputs::options::Entry;
use cflab_views::inputs::route::Route;
use cflab_views::inputs::texts::TextKey;
use cflab_views::session::place::Place;
use cflab_views::session::shelf::Shelf;
use web_sys::Storage;

const WORK: &str = "cflab.1.work.";
const STUDENT: &str = "cflab.1.student";
const OFFERED: &str = "cflab.1.offered";
const SHELF: &str = "cflab.1.shelf";
const PREFERENCES: &str = "cflab.1.preferences";

fn storage() -> Option<Storage> {
    gloo::utils::window().local_storage().ok().flatten()
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum DraftKind {
    /// The texts and options of a view.
    #[default]
    Place,
    Lesson,
}

impl DraftKind {
    fn key(self, id: &str) -> String {
        format!("cflab.1.{}.{id}", if self == DraftKind::Lesson { "lesson" } else { "draft" })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    pub id: String,
    /// Milliseconds since 1970.
    pub saved: u64,
    pub link: Link,
}

pub fn draft(kind: DraftKind, id: &str) -> Option<Draft> {
    let value = stored(&kind.key(id))?;
    let (saved, fragment) = value.split_once(' ')?;
    Some(Draft {
        id: id.to_owned(),
        saved: saved.parse().ok()?,
        link: scheme_of(fragment).parse(fragment).ok()?,
    })
}

/// Newest first.
pub fn drafts(kind: DraftKind) -> Vec<Draft> {
    let Some(storage) = storage() else { return Vec::new() };
    let prefix = kind.key("");
    let read = |index: u32| draft(kind, storage.key(index).ok()??.strip_prefix(&prefix)?);
    let mut drafts: Vec<Draft> = (0..storage.length().unwrap_or(0)).filter_map(read).collect();
    drafts.sort_by_key(|draft| std::cmp::Reverse(draft.saved));
    drafts
}

pub fn forget_draft(kind: DraftKind, id: &str) {
    storage().inspect(|storage| _ = storage.remove_item(&kind.key(id)));
}

/// The draft that this tab writes to.
#[derive(Default)]
pub struct DraftSlot {
    kind: DraftKind,
    /// Its id, and what this tab last saw stored under it.
    own: Option<(String, Option<String>)>,
}

impl DraftSlot {
    /// Continues the draft that has exactly these texts, as after a reload; otherwise the first
    /// edit begins a new one.
    pub fn for_place(place: &Place) -> DraftSlot {
        let has_same_texts = |draft: &Draft| {
            TextKey::ALL.iter().all(|&key| draft.link.get(key.key()) == place.texts.get(key))
        };
        DraftSlot::new(
            DraftKind::Place,
            drafts(DraftKind::Place).into_iter().find(has_same_texts).map(|draft| draft.id),
        )
    }

    /// Continues the draft with this id, or begins a new one at the first save.
    pub fn new(kind: DraftKind, id: Option<String>) -> DraftSlot {
        DraftSlot { kind, own: id.map(|id| (id.clone(), stored(&kind.key(&id)))) }
    }

    pub fn id(&self) -> Option<&str> {
        self.own.as_ref().map(|(id, _)| &**id)
    }

    /// Whether the place holds work of the user's own.
    pub fn is_begun(&self) -> bool {
        self.own.is_some()
    }

    /// Returns false if storage is full or denied.
    pub fn save(&mut self, place: &Place) -> bool {
        self.save_link(&place.clone().in_full_page().link())
    }

    pub fn save_link(&mut self, link: &Link) -> bool {
        let now = js_sys::Date::now() as u64;
        // If another tab has written to this draft meanwhile, the two part ways.
        let id = self
            .own
            .take()
            .filter(|(id, seen)| stored(&self.kind.key(id)) == *seen)
            .map(|(id, _)| id);
        let id = id.unwrap_or_else(|| format!("{now}-{}", (js_sys::Math::random() * 1e6) as u32));
        let key = self.kind.key(&id);
        let is_saved =
            store(&key, &format!("{now} {}", scheme_of(link.route()).short_fragment(link)));
        self.own = Some((id, stored(&key)));
        is_saved
    }
}

fn stored(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

/// Returns false if storage is full or denied.
fn store(key: &str, value: &str) -> bool {
    storage().is_some_and(|storage| storage.set_item(key, value).is_ok())
}

/// By what the problem is, so that a sheet can be corrected and given out again without loss.
fn work_keys(scene: &Scene) -> Vec<String> {
    let fnv = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    let key = |identity: &String| {
        format!("{WORK}{:016x}", identity.bytes().fold(0xcbf2_9ce4_8422_2325, fnv))
    };
    scene.identities().iter().map(key).collect()
}

pub fn work(scene: &Scene) -> Option<Work> {
    work_keys(scene).iter().find_map(|key| Work::read(&stored(key)?).ok())
}

/// Returns false if storage is full or denied.
pub fn save_work(scene: &Scene, work: Option<&Work>) -> bool {
    work_keys(scene).iter().all(|key| match work {
        Some(work) => store(key, &work.write()),
        None => storage().is_some_and(|storage| storage.remove_item(key).is_ok()),
    })
}

pub fn student() -> String {
    stored(STUDENT).unwrap_or_default()
}

pub fn save_student(name: &str) {
    store(STUDENT, name);
}

/// Whether the course has been seen or declined.
pub fn was_offered() -> bool {
    stored(OFFERED).is_some()
}

pub fn note_offered() {
    store(OFFERED, "1");
}

/// It lasts as long as the browser's tab. What must last longer is in the drafts.
fn tab_storage() -> Option<Storage> {
    gloo::utils::window().session_storage().ok().flatten()
}

pub fn shelf() -> Shelf {
    Shelf::read(
        &tab_storage().and_then(|storage| storage.get_item(SHELF).ok()?).unwrap_or_default(),
    )
}

pub fn save_shelf(shelf: &Shelf) {
    tab_storage().inspect(|storage| _ = storage.set_item(SHELF, &shelf.write()));
}

pub fn preferences() -> Link {
    stored(PREFERENCES)
        .and_then(|fragment| VIEW_LINKS.parse(&fragment).ok())
        .unwrap_or_else(|| Link::new(Route::HOME.key()))
}

pub fn remember(chosen: &[Entry]) {
    if chosen.is_empty() {
        return;
    }
    let mut all = preferences();
    for entry in chosen {
        match &entry.value {
            Some(value) => all.set(entry.key, value),
            None => all.remove(entry.key),
        }
    }
    store(PREFERENCES, &VIEW_LINKS.fragment(&all));
}

//! Drafts and preferences in the browser's storage. They are stored as links, so they share that
//! versioned format. `cflab_lessons::keeping` stores answers there too, through [`Local`].
//!
//! Each draft has a key of its own, so neither opening a link nor a second tab overwrites one.

use cflab_core::link::Link;
use cflab_lessons::keeping::{Millis, Store, StoreError};
use cflab_lessons::scheme::scheme_of;
use cflab_views::inputs::links::VIEW_LINKS;
use cflab_views::inputs::options::Entry;
use cflab_views::inputs::route::Route;
use cflab_views::inputs::texts::TextKey;
use cflab_views::session::place::Place;
use cflab_views::session::shelf::Shelf;
use js_sys::{Function, Promise, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Storage;

const OFFERED: &str = "cflab.1.offered";
const SHELF: &str = "cflab.1.shelf";
const PREFERENCES: &str = "cflab.1.preferences";

fn storage() -> Option<Storage> {
    gloo::utils::window().local_storage().ok()?
}

fn stored(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

/// Returns false if storage is full or denied.
fn store(key: &str, value: &str) -> bool {
    storage().is_some_and(|storage| storage.set_item(key, value).is_ok())
}

/// The browser's `localStorage`. If that is denied, it is empty and takes nothing.
pub struct Local;

impl Store for Local {
    fn get(&self, key: &str) -> Option<String> {
        stored(key)
    }

    fn set(&mut self, key: &str, value: &str) -> Result<(), StoreError> {
        if store(key, value) { Ok(()) } else { Err(StoreError) }
    }

    fn remove(&mut self, key: &str) {
        if let Some(storage) = storage() {
            let _ = storage.remove_item(key);
        }
    }

    fn keys(&self) -> Vec<String> {
        let Some(storage) = storage() else { return Vec::new() };
        let count = storage.length().unwrap_or(0);
        (0..count).filter_map(|index| storage.key(index).ok()?).collect()
    }
}

pub fn now() -> Millis {
    js_sys::Date::now() as Millis
}

/// Asks the browser not to delete the storage by itself. Some browsers ask the user in turn.
pub fn ask_to_persist() {
    if let Ok(answer) = call_persist() {
        // Nothing depends on the answer, but a refusal must not count as an error of the page.
        wasm_bindgen_futures::spawn_local(async {
            let _ = wasm_bindgen_futures::JsFuture::from(answer).await;
        });
    }
}

/// A page that is not served securely has no `navigator.storage`.
fn call_persist() -> Result<Promise, JsValue> {
    let manager = Reflect::get(&gloo::utils::window().navigator(), &"storage".into())?;
    let persist: Function = Reflect::get(&manager, &"persist".into())?.dyn_into()?;
    persist.call0(&manager)?.dyn_into()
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
        let kind = match self {
            DraftKind::Place => "draft",
            DraftKind::Lesson => "lesson",
        };
        format!("cflab.1.{kind}.{id}")
    }
}

/// It is stored as its time, a blank, and the fragment of its link.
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
    let prefix = kind.key("");
    let mut drafts = Vec::new();
    for key in Local.keys() {
        if let Some(id) = key.strip_prefix(&prefix)
            && let Some(draft) = draft(kind, id)
        {
            drafts.push(draft);
        }
    }
    drafts.sort_by_key(|draft| std::cmp::Reverse(draft.saved));
    drafts
}

pub fn forget_draft(kind: DraftKind, id: &str) {
    Local.remove(&kind.key(id));
}

/// The draft that this tab writes to.
#[derive(Default)]
pub struct DraftSlot {
    kind: DraftKind,
    /// `None` until a draft is begun.
    claim: Option<Claim>,
}

/// The stored draft that this tab regards as its own.
struct Claim {
    id: String,
    /// What this tab last saw stored under the id.
    last_seen: Option<String>,
}

impl Claim {
    fn new(kind: DraftKind, id: String) -> Claim {
        let last_seen = stored(&kind.key(&id));
        Claim { id, last_seen }
    }
}

impl DraftSlot {
    /// Continues the draft that has exactly these texts, as after a reload; otherwise the first
    /// edit begins a new one.
    pub fn for_place(place: &Place) -> DraftSlot {
        let has_same_texts = |draft: &Draft| {
            TextKey::ALL.iter().all(|&key| draft.link.get(key.key()) == place.texts.get(key))
        };
        let same_draft = drafts(DraftKind::Place).into_iter().find(has_same_texts);
        DraftSlot::new(DraftKind::Place, same_draft.map(|draft| draft.id))
    }

    /// Continues the draft with this id, or begins a new one at the first save.
    pub fn new(kind: DraftKind, id: Option<String>) -> DraftSlot {
        DraftSlot { kind, claim: id.map(|id| Claim::new(kind, id)) }
    }

    pub fn id(&self) -> Option<&str> {
        self.claim.as_ref().map(|claim| claim.id.as_str())
    }

    /// Whether the place holds work of the user's own.
    pub fn is_begun(&self) -> bool {
        self.claim.is_some()
    }

    /// Returns false if storage is full or denied.
    pub fn save(&mut self, place: &Place) -> bool {
        self.save_link(&place.clone().in_full_page().link())
    }

    /// Returns false if storage is full or denied.
    pub fn save_link(&mut self, link: &Link) -> bool {
        let now = now();
        // If another tab has written to this draft meanwhile, this tab begins a new one.
        let id = match self.claim.take() {
            Some(claim) if stored(&self.kind.key(&claim.id)) == claim.last_seen => claim.id,
            _ => new_draft_id(now),
        };
        let fragment = scheme_of(link.route()).short_fragment(link);
        let is_saved = store(&self.kind.key(&id), &format!("{now} {fragment}"));
        self.claim = Some(Claim::new(self.kind, id));
        is_saved
    }
}

/// Its random part tells apart drafts that two tabs begin in the same millisecond.
fn new_draft_id(now: u64) -> String {
    let random = (js_sys::Math::random() * 1e6) as u32;
    format!("{now}-{random}")
}

/// Whether the course has been seen or declined.
pub fn was_offered() -> bool {
    stored(OFFERED).is_some()
}

pub fn note_offered() {
    store(OFFERED, "1");
}

/// Storage that lasts as long as the browser's tab. What must last longer is in the drafts.
fn tab_storage() -> Option<Storage> {
    gloo::utils::window().session_storage().ok()?
}

/// The answers and texts that the user has left behind in this tab, and can return to.
pub fn shelf() -> Shelf {
    let text = tab_storage().and_then(|storage| storage.get_item(SHELF).ok()?);
    Shelf::read(&text.unwrap_or_default())
}

pub fn save_shelf(shelf: &Shelf) {
    if let Some(storage) = tab_storage() {
        let _ = storage.set_item(SHELF, &shelf.write());
    }
}

pub fn preferences() -> Link {
    let link = stored(PREFERENCES).and_then(|fragment| VIEW_LINKS.parse(&fragment).ok());
    link.unwrap_or_else(|| Link::new(Route::HOME.key()))
}

/// Merges these options into the stored preferences.
pub fn remember(chosen: &[Entry]) {
    if chosen.is_empty() {
        return;
    }
    let mut preferences = preferences();
    for entry in chosen {
        match &entry.value {
            Some(value) => preferences.set(entry.key, value),
            None => preferences.remove(entry.key),
        }
    }
    store(PREFERENCES, &VIEW_LINKS.fragment(&preferences));
}

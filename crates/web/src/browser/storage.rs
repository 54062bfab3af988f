//! Drafts, answers and preferences in the browser's storage. They are stored as links, so they
//! share that versioned format.
//!
//! Each draft has a key of its own, so neither opening a link nor a second tab overwrites one.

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

const WORK_PREFIX: &str = "cflab.1.work.";
const STUDENT: &str = "cflab.1.student";
const OFFERED: &str = "cflab.1.offered";
const SHELF: &str = "cflab.1.shelf";
const PREFERENCES: &str = "cflab.1.preferences";

/// The constants of the 64-bit FNV-1a hash.
const FNV_OFFSET_BASIS: u64 = 0xcbf2_9ce4_8422_2325;
const FNV_PRIME: u64 = 0x0100_0000_01b3;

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

/// Returns false if storage is denied.
fn remove(key: &str) -> bool {
    storage().is_some_and(|storage| storage.remove_item(key).is_ok())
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
    let Some(storage) = storage() else { return Vec::new() };
    let prefix = kind.key("");
    let mut drafts = Vec::new();
    for index in 0..storage.length().unwrap_or(0) {
        if let Ok(Some(key)) = storage.key(index)
            && let Some(id) = key.strip_prefix(&prefix)
            && let Some(draft) = draft(kind, id)
        {
            drafts.push(draft);
        }
    }
    drafts.sort_by_key(|draft| std::cmp::Reverse(draft.saved));
    drafts
}

pub fn forget_draft(kind: DraftKind, id: &str) {
    remove(&kind.key(id));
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
        let now = js_sys::Date::now() as u64;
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

fn fnv_hash(text: &str) -> u64 {
    let mut hash = FNV_OFFSET_BASIS;
    for byte in text.bytes() {
        hash = (hash ^ u64::from(byte)).wrapping_mul(FNV_PRIME);
    }
    hash
}

/// The keys under which the answers to a problem are stored. They depend on what the problem asks
/// and not on its sheet, so a sheet can be corrected and given out again without loss.
fn work_keys(scene: &Scene) -> Vec<String> {
    let key = |identity: &String| format!("{WORK_PREFIX}{:016x}", fnv_hash(identity));
    scene.identities().iter().map(key).collect()
}

/// What the student has done on the problem of this scene.
pub fn work(scene: &Scene) -> Option<Work> {
    work_keys(scene).iter().find_map(|key| Work::read(&stored(key)?).ok())
}

/// `None` removes the work. Returns false if storage is full or denied.
pub fn save_work(scene: &Scene, work: Option<&Work>) -> bool {
    for key in work_keys(scene) {
        let is_done = match work {
            Some(work) => store(&key, &work.write()),
            None => remove(&key),
        };
        if !is_done {
            return false;
        }
    }
    true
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

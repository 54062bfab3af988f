//! Links: the page's whole state in a URL fragment. The format is described in `docs/links.md`.
//!
//! ```
//! use cflab_core::link::{Link, LinkError};
//!
//! let mut link = Link::new("cyk");
//! link.set("g", "S -> SS | a");
//! let fragment = link.fragment();
//! assert_eq!(Link::parse(&fragment), Ok(link));
//! assert_eq!(Link::parse(&fragment[..fragment.len() - 2]), Err(LinkError::CutOff));
//! ```

use crate::limit::INPUT_BYTES;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Chat programs and Markdown treat most punctuation as markup or as the end of a link.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-');
const VERSION: &str = "1";
/// The routes that [`Link::parse`] takes.
pub const ROUTES: &[&str] = &[
    "grammar",
    "normal-forms",
    "cyk",
    "trees",
    "parsing",
    "pda",
    "pumping",
    "constructions",
    "compare",
    LESSON,
];
/// The route of a lesson, whose text is in the key `t`.
pub const LESSON: &str = "lesson";
/// A link shorter than this stays legible even where packing would save a little.
const PACK_FROM: usize = 400;

/// A route with its keys.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Link {
    route: String,
    keys: BTreeMap<String, String>,
}

/// Why a link cannot be trusted.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LinkError {
    /// The version or the checksum is missing or incomplete.
    #[error("This link is cut off: its end is missing.")]
    CutOff,
    /// The checksum does not match the texts.
    #[error("This link is damaged: its grammar or automaton is not the one it was made with.")]
    Altered,
    /// The value of this key cannot be decoded.
    #[error("This link is damaged or cut off in the value of “{0}”.")]
    Garbled(String),
    /// The route is none of [`ROUTES`].
    #[error("This link is damaged or cut off: there is no view called “{0}”.")]
    UnknownRoute(String),
    /// The format has a version that this library does not read.
    #[error("This link has format version {0}, which needs a newer CFLab.")]
    UnknownVersion(String),
    /// The compressed part unpacks to more than any input may be.
    #[error("This link unpacks to more than 8 MB, which is past the limit.")]
    TooLarge,
    /// The checksum of a lesson does not match its texts.
    #[error("This link is damaged: its lesson or answers are not those it was made with.")]
    AlteredLesson,
}

impl Link {
    /// A link without keys. Only one to a route of [`ROUTES`] can be parsed again.
    pub fn new(route: &str) -> Link {
        Link { route: route.to_owned(), keys: BTreeMap::new() }
    }

    /// The view that it opens, like `cyk`.
    pub fn route(&self) -> &str {
        &self.route
    }

    /// Points it at another view, and keeps the keys.
    pub fn set_route(&mut self, route: &str) {
        route.clone_into(&mut self.route);
    }

    /// The value of a key, decoded.
    pub fn get(&self, key: &str) -> Option<&str> {
        self.keys.get(key).map(String::as_str)
    }

    /// Adds a key or replaces its value, which needs no escaping. `v`, `z` and `sum` belong to the
    /// format.
    pub fn set(&mut self, key: &str, value: &str) {
        self.keys.insert(key.to_owned(), value.to_owned());
    }

    /// Takes a key out, if it is there.
    pub fn remove(&mut self, key: &str) {
        self.keys.remove(key);
    }

    /// Each key with its value, in alphabetical order.
    pub fn keys(&self) -> impl Iterator<Item = (&str, &str)> {
        self.keys.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }

    /// Reads a fragment, with or without its `#`.
    pub fn parse(fragment: &str) -> Result<Link, LinkError> {
        Link::parse_among(fragment, ROUTES)
    }

    /// As [`Link::parse`], for a page with these routes.
    pub fn parse_among(fragment: &str, routes: &[&str]) -> Result<Link, LinkError> {
        let mut link = Link::parse_unchecked(fragment, routes)?;
        let (version, sum) = (link.keys.remove("v"), link.keys.remove("sum"));
        match (version.as_deref(), sum) {
            (Some(""), _) => Err(LinkError::CutOff),
            (Some(other), _) if other != VERSION => {
                Err(LinkError::UnknownVersion(other.to_owned()))
            }
            (Some(_), sum) if sum.as_ref().is_none_or(|sum| sum.len() < 4) => {
                Err(LinkError::CutOff)
            }
            // Prose around a link can leave a full stop or bracket stuck to its end.
            (Some(_), Some(sum)) if !sum.starts_with(&link.checksum()) => {
                Err(if link.route == LESSON {
                    LinkError::AlteredLesson
                } else {
                    LinkError::Altered
                })
            }
            _ => Ok(link),
        }
    }

    /// What can be read of a link that [`Link::parse`] found cut off or altered.
    pub fn salvage(fragment: &str) -> Option<Link> {
        Link::salvage_among(fragment, ROUTES)
    }

    /// As [`Link::salvage`], for a page with these routes.
    pub fn salvage_among(fragment: &str, routes: &[&str]) -> Option<Link> {
        let mut link = Link::parse_unchecked(fragment, routes).ok()?;
        link.keys.retain(|key, _| key != "v" && key != "sum");
        Some(link).filter(|link| !link.keys.is_empty())
    }

    fn parse_unchecked(fragment: &str, routes: &[&str]) -> Result<Link, LinkError> {
        let fragment = fragment.trim_start_matches(['#', '/']);
        let (route, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let route = route.trim_end_matches('/');
        if !routes.contains(&route) {
            return Err(LinkError::UnknownRoute(route.chars().take(40).collect()));
        }
        let mut link = Link::new(route);
        link.read_query(query)?;
        if let Some(packed) = link.keys.remove("z") {
            link.read_query(&unpack(&packed)?)?;
            link.keys.remove("z");
        }
        Ok(link)
    }

    fn read_query(&mut self, query: &str) -> Result<(), LinkError> {
        for pair in query.split('&').filter(|pair| !pair.is_empty()) {
            let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
            let garbled = || LinkError::Garbled(key.chars().take(40).collect());
            self.set(&decode(key).ok_or_else(garbled)?, &decode(value).ok_or_else(garbled)?);
        }
        Ok(())
    }

    /// Covers the texts only, so that the word, the step and the options can be changed by hand.
    fn checksum(&self) -> String {
        let texts: &[&str] = if self.route == LESSON {
            &["t", "student", "work"]
        } else {
            &["g", "m", "l", "b", "b2", "c", "r", "h", "ref"]
        };
        let bytes = texts.iter().flat_map(|key| self.get(key).unwrap_or("").bytes().chain([0]));
        let hash = bytes
            .fold(0x811c_9dc5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
        format!("{:04x}", (hash >> 16) ^ (hash & 0xffff))
    }

    fn query(&self) -> String {
        let mut keys: Vec<(&str, &str)> = self.keys().collect();
        keys.sort_by_key(|&(key, _)| (key == "step", !matches!(key, "g" | "m" | "w")));
        let encode = |text: &str| utf8_percent_encode(text, ESCAPED).to_string();
        keys.iter().map(|(key, value)| format!("{}={}&", encode(key), encode(value))).collect()
    }

    /// The legible form, starting with `#`.
    pub fn fragment(&self) -> String {
        format!("#/{}?v={VERSION}&{}sum={}", self.route, self.query(), self.checksum())
    }

    /// The legible form, or the compressed one where that is long and this is shorter.
    pub fn short_fragment(&self) -> String {
        let plain = self.fragment();
        if plain.len() < PACK_FROM {
            return plain;
        }
        let packed = URL_SAFE_NO_PAD
            .encode(miniz_oxide::deflate::compress_to_vec_zlib(self.query().as_bytes(), 6));
        let packed = format!("#/{}?v={VERSION}&z={packed}&sum={}", self.route, self.checksum());
        if packed.len() < plain.len() { packed } else { plain }
    }
}

fn decode(text: &str) -> Option<String> {
    let is_escape = |rest: &str| rest.bytes().take(2).filter(u8::is_ascii_hexdigit).count() == 2;
    let whole = text.split('%').skip(1).all(is_escape);
    whole.then(|| percent_decode_str(text).decode_utf8().ok().map(String::from)).flatten()
}

fn unpack(packed: &str) -> Result<String, LinkError> {
    let garbled = || LinkError::Garbled("z".to_owned());
    let bytes = URL_SAFE_NO_PAD.decode(packed).map_err(|_| garbled())?;
    match miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&bytes, INPUT_BYTES.most as usize)
    {
        Ok(query) => String::from_utf8(query).map_err(|_| garbled()),
        Err(error) if error.status == miniz_oxide::inflate::TINFLStatus::HasMoreOutput => {
            Err(LinkError::TooLarge)
        }
        Err(_) => Err(garbled()),
    }
}

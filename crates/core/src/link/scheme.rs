//! Reads and writes whole fragments, for the routes and keys that the caller names.

use super::model::{Link, LinkError};
use super::query;

const VERSION: &str = "1";
const VERSION_KEY: &str = "v";
const SUM_KEY: &str = "sum";
const SUM_DIGITS: usize = 4;
/// A link shorter than this stays legible even where packing would save a little.
const PACK_FROM: usize = 400;
const FNV_OFFSET: u32 = 0x811c_9dc5;
const FNV_PRIME: u32 = 0x0100_0193;

/// The routes and keys of one kind of link.
#[derive(Clone, Debug)]
pub struct Scheme<'a> {
    /// A link to any other route is refused.
    pub routes: &'a [&'a str],
    /// The checksum covers these, in this order. Other keys can be changed by hand.
    pub summed_keys: &'a [&'a str],
    /// These are written first, as a reader of the link looks for them.
    pub first_keys: &'a [&'a str],
    /// This is written last, where it is easy to change.
    pub last_key: &'a str,
    /// What a wrong checksum is reported as.
    pub altered: LinkError,
}

/// The route that a fragment names, however damaged the rest is.
pub fn route_of(fragment: &str) -> &str {
    route_and_query(fragment).0
}

fn route_and_query(fragment: &str) -> (&str, &str) {
    let fragment = fragment.trim_start_matches(['#', '/']);
    let (route, query) = fragment.split_once('?').unwrap_or((fragment, ""));
    (route.trim_end_matches('/'), query)
}

impl Scheme<'_> {
    /// Reads a fragment, with or without its `#`.
    pub fn parse(&self, fragment: &str) -> Result<Link, LinkError> {
        let mut link = self.parse_unchecked(fragment)?;
        self.check(&link)?;
        link.remove(VERSION_KEY);
        link.remove(SUM_KEY);
        Ok(link)
    }

    /// What can be read of a link that [`Scheme::parse`] found cut off or altered. `None` if it
    /// cannot be decoded, or has no keys.
    pub fn salvage(&self, fragment: &str) -> Option<Link> {
        let mut link = self.parse_unchecked(fragment).ok()?;
        link.remove(VERSION_KEY);
        link.remove(SUM_KEY);
        let has_keys = link.keys().next().is_some();
        if has_keys { Some(link) } else { None }
    }

    /// The legible form, starting with `#`.
    pub fn fragment(&self, link: &Link) -> String {
        self.fragment_around(link, &self.query(link))
    }

    /// The legible form, unless that is long and the compressed form is shorter.
    pub fn short_fragment(&self, link: &Link) -> String {
        let query = self.query(link);
        let legible = self.fragment_around(link, &query);
        if legible.len() < PACK_FROM {
            return legible;
        }
        let packed = self.fragment_around(link, &query::pack(&query));
        if packed.len() < legible.len() { packed } else { legible }
    }

    fn parse_unchecked(&self, fragment: &str) -> Result<Link, LinkError> {
        let (route, query) = route_and_query(fragment);
        if !self.routes.contains(&route) {
            return Err(LinkError::UnknownRoute(query::cited(route)));
        }
        let mut link = Link::new(route);
        query::read_into(&mut link, query)?;
        Ok(link)
    }

    /// Checks the version and the checksum. The version is written first and the sum last, so a
    /// link that is cut off after the version lacks part of its sum.
    fn check(&self, link: &Link) -> Result<(), LinkError> {
        match link.get(VERSION_KEY) {
            // A link without a version was written by hand, and needs no checksum.
            None => return Ok(()),
            Some("") => return Err(LinkError::CutOff),
            Some(VERSION) => {}
            Some(version) => return Err(LinkError::UnknownVersion(version.to_owned())),
        }
        let sum = link.get(SUM_KEY).unwrap_or_default();
        if sum.len() < SUM_DIGITS {
            return Err(LinkError::CutOff);
        }
        // Prose around a link can leave a full stop or bracket stuck to its end.
        if !sum.starts_with(&self.checksum(link)) {
            return Err(self.altered.clone());
        }
        Ok(())
    }

    /// FNV-1a over the summed values, each ended by a zero byte, folded to 16 bits.
    fn checksum(&self, link: &Link) -> String {
        let mut hash = FNV_OFFSET;
        for key in self.summed_keys {
            let value = link.get(key).unwrap_or_default();
            for byte in value.bytes().chain([0]) {
                hash = (hash ^ u32::from(byte)).wrapping_mul(FNV_PRIME);
            }
        }
        format!("{:0SUM_DIGITS$x}", (hash >> 16) ^ (hash & 0xffff))
    }

    /// The link's keys and values: the first keys, then the others, then the last key. Within each
    /// group the order is alphabetical.
    fn query(&self, link: &Link) -> String {
        let mut pairs: Vec<(&str, &str)> = link.keys().collect();
        // `false` sorts before `true`.
        pairs.sort_by_key(|(key, _)| (*key == self.last_key, !self.first_keys.contains(key)));
        query::write(&pairs)
    }

    /// The whole fragment: route and version before `query`, and the checksum after it.
    fn fragment_around(&self, link: &Link, query: &str) -> String {
        let route = link.route();
        let sum = self.checksum(link);
        format!("#/{route}?{VERSION_KEY}={VERSION}&{query}{SUM_KEY}={sum}")
    }
}

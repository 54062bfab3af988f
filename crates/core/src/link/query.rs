//! The part of a fragment after its `?`: escaped, and perhaps compressed.

use super::model::{Link, LinkError};
use crate::limit::INPUT_BYTES;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

/// Chat programs and Markdown treat most punctuation as markup or as the end of a link.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-');
/// The key that holds all the others, compressed.
const PACKED_KEY: &str = "z";
const COMPRESSION_LEVEL: u8 = 6;
/// A message quotes at most this many characters of a key or route.
const MOST_CITED: usize = 40;

/// The beginning of the text, short enough to quote in an error message.
pub fn cited(text: &str) -> String {
    text.chars().take(MOST_CITED).collect()
}

/// Each pair as `key=value&`.
pub fn write(pairs: &[(&str, &str)]) -> String {
    let mut query = String::new();
    for (key, value) in pairs {
        let key = utf8_percent_encode(key, ESCAPED);
        let value = utf8_percent_encode(value, ESCAPED);
        query += &format!("{key}={value}&");
    }
    query
}

/// The whole query compressed into the value of one key: `z=…&`.
pub fn pack(query: &str) -> String {
    let compressed = compress_to_vec_zlib(query.as_bytes(), COMPRESSION_LEVEL);
    format!("{PACKED_KEY}={}&", URL_SAFE_NO_PAD.encode(compressed))
}

/// Adds the keys of the query to the link, the compressed ones too.
pub fn read_into(link: &mut Link, query: &str) -> Result<(), LinkError> {
    read_pairs_into(link, query)?;
    if let Some(packed) = link.get(PACKED_KEY) {
        let unpacked = unpack(packed)?;
        read_pairs_into(link, &unpacked)?;
        link.remove(PACKED_KEY);
    }
    Ok(())
}

fn read_pairs_into(link: &mut Link, query: &str) -> Result<(), LinkError> {
    for pair in query.split('&').filter(|pair| !pair.is_empty()) {
        let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
        let garbled = || LinkError::Garbled(cited(key));
        link.set(&unescape(key).ok_or_else(garbled)?, &unescape(value).ok_or_else(garbled)?);
    }
    Ok(())
}

/// `None` if an escape is incomplete, as in a link that is cut off, or the bytes are no UTF-8.
fn unescape(text: &str) -> Option<String> {
    for after_percent in text.split('%').skip(1) {
        let hex_digits = after_percent.bytes().take(2).filter(u8::is_ascii_hexdigit).count();
        if hex_digits < 2 {
            return None;
        }
    }
    percent_decode_str(text).decode_utf8().ok().map(String::from)
}

fn unpack(packed: &str) -> Result<String, LinkError> {
    let garbled = || LinkError::Garbled(PACKED_KEY.to_owned());
    let compressed = URL_SAFE_NO_PAD.decode(packed).map_err(|_| garbled())?;
    match decompress_to_vec_zlib_with_limit(&compressed, INPUT_BYTES.most as usize) {
        Ok(query) => String::from_utf8(query).map_err(|_| garbled()),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(LinkError::TooLarge),
        Err(_) => Err(garbled()),
    }
}

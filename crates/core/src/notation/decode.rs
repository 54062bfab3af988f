//! Bytes to text.

use crate::limit::{INPUT_BYTES, Limit};

/// Why a file is not text.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DecodeError {
    /// The file is of this other kind, like `a PDF file`.
    #[error(
        "This is {0}, not a text or JFLAP file. Copy the rules out of it and paste them as text."
    )]
    NotText(&'static str),
    /// It looks like UTF-16, but has an odd length or half a surrogate pair.
    #[error("This UTF-16 file is damaged or cut off.")]
    BrokenUtf16,
    /// It is larger than any input may be.
    #[error(transparent)]
    Limit(#[from] Limit),
}

/// Windows-1252 differs from Latin-1 only in the bytes 0x80 to 0x9F.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

const SIGNATURES: [(&[u8], &str); 6] = [
    (b"%PDF", "a PDF file"),
    (b"PK\x03\x04", "a ZIP or Office file"),
    (b"{\\rtf", "a rich-text (RTF) file"),
    (b"\x89PNG", "a picture"),
    (b"\xff\xd8\xff", "a picture"),
    (b"\xac\xed", "a Java object, as saved by JFLAP 3 and older"),
];

/// Reads UTF-8 or UTF-16, with or without a byte-order mark, and anything else as Windows-1252.
pub fn decode(bytes: &[u8]) -> Result<String, DecodeError> {
    INPUT_BYTES.check(bytes.len())?;
    if let Some((_, kind)) = SIGNATURES.iter().find(|(signature, _)| bytes.starts_with(signature)) {
        return Err(DecodeError::NotText(kind));
    }
    // Text in any script still has ASCII arrows, blanks and line ends, whose other byte in UTF-16
    // is zero.
    let zeros_from =
        |first: usize| bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let (even, odd) = (zeros_from(0), zeros_from(1));
    let text = match bytes {
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes)?,
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes)?,
        _ if odd > bytes.len() / 8 && odd > even => utf16(bytes, u16::from_le_bytes)?,
        _ if even > bytes.len() / 8 => utf16(bytes, u16::from_be_bytes)?,
        _ => eight_bit(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes)),
    };
    let text = text.trim_end_matches(['\0', '\u{1a}']);
    if text.contains('\0') {
        Err(DecodeError::NotText("a binary file"))
    } else {
        Ok(text.to_owned())
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, DecodeError> {
    let (pairs, []) = bytes.as_chunks::<2>() else { return Err(DecodeError::BrokenUtf16) };
    char::decode_utf16(pairs.iter().map(|&pair| unit(pair)))
        .map(|c| c.map_err(|_| DecodeError::BrokenUtf16))
        .collect()
}

/// Valid stretches of UTF-8 stay as they are, so one stray Windows byte in a comment does not
/// garble every ε.
fn eight_bit(bytes: &[u8]) -> String {
    let windows = |&byte: &u8| {
        let special =
            byte.checked_sub(0x80).and_then(|offset| WINDOWS_1252.chars().nth(offset.into()));
        special.unwrap_or(byte.into())
    };
    bytes
        .utf8_chunks()
        .flat_map(|chunk| chunk.valid().chars().chain(chunk.invalid().iter().map(windows)))
        .collect()
}

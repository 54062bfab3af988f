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

/// The first bytes of files that are not text, and what those files are.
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
    let text = decode_any_encoding(bytes)?;
    // Old editors pad a file with zeros, or end it with Ctrl-Z.
    let text = text.trim_end_matches(['\0', '\u{1a}']);
    if text.contains('\0') {
        Err(DecodeError::NotText("a binary file"))
    } else {
        Ok(text.to_owned())
    }
}

fn decode_any_encoding(bytes: &[u8]) -> Result<String, DecodeError> {
    // Text in any script still has ASCII arrows, blanks and line ends, whose other byte in UTF-16
    // is zero.
    let zeros_from =
        |first: usize| bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let even_zeros = zeros_from(0);
    let odd_zeros = zeros_from(1);
    let few = bytes.len() / 8;
    match bytes {
        [0xff, 0xfe, rest @ ..] => decode_utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => decode_utf16(rest, u16::from_be_bytes),
        _ if odd_zeros > few && odd_zeros > even_zeros => decode_utf16(bytes, u16::from_le_bytes),
        _ if even_zeros > few => decode_utf16(bytes, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, rest @ ..] => Ok(decode_eight_bit(rest)),
        _ => Ok(decode_eight_bit(bytes)),
    }
}

fn decode_utf16(bytes: &[u8], code_unit: fn([u8; 2]) -> u16) -> Result<String, DecodeError> {
    let (pairs, []) = bytes.as_chunks::<2>() else { return Err(DecodeError::BrokenUtf16) };
    char::decode_utf16(pairs.iter().map(|&pair| code_unit(pair)))
        .map(|decoded| decoded.map_err(|_| DecodeError::BrokenUtf16))
        .collect()
}

/// Valid stretches of UTF-8 stay as they are, so one stray Windows byte in a comment does not
/// garble every ε.
fn decode_eight_bit(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        text.extend(chunk.invalid().iter().copied().map(windows_char));
    }
    text
}

/// The character that the byte stands for in Windows-1252.
fn windows_char(byte: u8) -> char {
    let special = byte.checked_sub(0x80).and_then(|offset| WINDOWS_1252.chars().nth(offset.into()));
    special.unwrap_or(char::from(byte))
}

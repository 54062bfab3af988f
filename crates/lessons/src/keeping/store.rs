//! What is needed of the browser's `localStorage`.

/// A time, in milliseconds since 1970.
pub type Millis = u64;

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("The browser's storage is full or switched off.")]
pub struct StoreError;

/// Texts by their keys. Other tabs may change them between any two calls.
pub trait Store {
    fn get(&self, key: &str) -> Option<String>;
    /// On failure the key keeps its value.
    fn set(&mut self, key: &str, value: &str) -> Result<(), StoreError>;
    fn remove(&mut self, key: &str);
    fn keys(&self) -> Vec<String>;
}

/// The 64-bit FNV-1a hash of a text, as a part of a key.
pub(super) fn hashed(text: &str) -> String {
    const OFFSET_BASIS: u64 = 0xcbf2_9ce4_8422_2325;
    const PRIME: u64 = 0x0100_0000_01b3;
    let mut hash = OFFSET_BASIS;
    for byte in text.bytes() {
        hash = (hash ^ u64::from(byte)).wrapping_mul(PRIME);
    }
    format!("{hash:016x}")
}

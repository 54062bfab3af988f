//! What the page needs from the browser: its address, storage, files and keys.

pub mod address;
pub mod clipboard;
pub mod crash;
pub mod files;
pub mod keys;
pub mod page;
pub mod saving;
pub mod storage;

#[cfg(all(test, target_arch = "wasm32"))]
mod tests;

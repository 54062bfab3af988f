//! Reading files, and the clipboard.

use js_sys::Uint8Array;
use wasm_bindgen_futures::JsFuture;
use web_sys::File;

/// Just past the core's limit, so that it refuses a huge file without our reading all of it.
const MOST_BYTES: i32 = 9_000_000;

pub async fn read(file: File) -> Result<Vec<u8>, String> {
    let unreadable = |_| format!("{} could not be read.", file.name());
    let beginning = file.slice_with_i32_and_i32(0, MOST_BYTES).map_err(unreadable)?;
    let buffer = JsFuture::from(beginning.array_buffer()).await.map_err(unreadable)?;
    Ok(Uint8Array::new(&buffer).to_vec())
}

/// Returns false where there is no clipboard, as on a page served without HTTPS.
pub async fn copy(text: &str) -> bool {
    let clipboard = gloo::utils::window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

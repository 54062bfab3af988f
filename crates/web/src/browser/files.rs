//! Reading files, and the clipboard.

use js_sys::Uint8Array;
use wasm_bindgen_futures::JsFuture;
use web_sys::File;

/// Just past the core's limit, so that it refuses a huge file without our reading all of it.
const MOST_BYTES: i32 = 9_000_000;

pub async fn read(file: File) -> Result<String, String> {
    let unreadable = |_| format!("{} could not be read.", file.name());
    let buffer = JsFuture::from(file.slice_with_i32_and_i32(0, MOST_BYTES).map_err(unreadable)?.array_buffer()).await;
    cflab_core::notation::decode(&Uint8Array::new(&buffer.map_err(unreadable)?).to_vec())
        .map_err(|error| error.to_string())
}

/// Returns false where there is no clipboard, as on a page served without HTTPS.
pub async fn copy(text: &str) -> bool {
    let clipboard = gloo::utils::window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

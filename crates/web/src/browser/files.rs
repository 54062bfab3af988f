//! Files in and out, and the clipboard.

use js_sys::{Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, File, HtmlAnchorElement, Url};

/// Just past the core's limit, so that it refuses a huge file without our reading all of it.
const MOST_BYTES: i32 = 9_000_000;

pub async fn read(file: File) -> Result<String, String> {
    let unreadable = |_| format!("{} could not be read.", file.name());
    let buffer = JsFuture::from(file.slice_with_i32_and_i32(0, MOST_BYTES).map_err(unreadable)?.array_buffer()).await;
    cflab_core::notation::decode(&Uint8Array::new(&buffer.map_err(unreadable)?).to_vec())
        .map_err(|error| error.to_string())
}

pub fn blob_url(content: &str, media_type: &str) -> Result<String, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Url::create_object_url_with_blob(&Blob::new_with_str_sequence_and_options(&Array::of1(&content.into()), &options)?)
}

pub fn download(name: &str, url: &str) -> Result<(), JsValue> {
    let anchor: HtmlAnchorElement = gloo::utils::document().create_element("a")?.unchecked_into();
    anchor.set_href(url);
    anchor.set_download(name);
    anchor.click();
    Ok(())
}

/// Returns false where there is no clipboard, as on a page served without HTTPS.
pub async fn copy(text: &str) -> bool {
    let clipboard = gloo::utils::window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

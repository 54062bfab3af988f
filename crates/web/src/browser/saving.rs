//! Finishes an exported file with what only the window has, fonts and a canvas, and downloads it.

use cflab_views::export::{File, Format, fonts};
use gloo::utils::{document, window};
use js_sys::{Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, HtmlAnchorElement, HtmlCanvasElement, HtmlImageElement, Response,
    Url,
};

/// What every current browser can paint.
const LONGEST_SIDE: f64 = 32_000.0;
const MOST_PIXELS: f64 = 60e6;

async fn with_fonts(content: &str) -> Result<String, JsValue> {
    let style_sheet = document().head().and_then(|head| head.text_content()).unwrap_or_default();
    let mut fetched = Vec::new();
    for font in fonts::declared(&style_sheet) {
        let response: Response = JsFuture::from(window().fetch_with_str(font.url)).await?.unchecked_into();
        let buffer = JsFuture::from(response.array_buffer()?).await?;
        fetched.push((font, Uint8Array::new(&buffer).to_vec()));
    }
    Ok(fonts::embed(content, &fetched))
}

fn blob_url(content: &str, media_type: &str) -> Result<String, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Url::create_object_url_with_blob(&Blob::new_with_str_sequence_and_options(&Array::of1(&content.into()), &options)?)
}

async fn painted(svg: &str) -> Result<String, JsValue> {
    let image = HtmlImageElement::new()?;
    image.set_src(&format!("data:image/svg+xml,{}", String::from(js_sys::encode_uri_component(svg))));
    JsFuture::from(image.decode()).await?;
    let (width, height) = (f64::from(image.natural_width()), f64::from(image.natural_height()));
    let scale = (LONGEST_SIDE / width.max(height)).min((MOST_PIXELS / (width * height)).sqrt()).min(3.0);
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width((width * scale) as u32);
    canvas.set_height((height * scale) as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or("no canvas")?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width * scale, height * scale)?;
    let blob = JsFuture::from(js_sys::Promise::new(&mut |resolve, _| _ = canvas.to_blob(&resolve))).await?;
    Url::create_object_url_with_blob(&blob.dyn_into()?)
}

pub async fn save(file: &File) -> Result<(), JsValue> {
    let mut content = file.content.clone();
    // Without the fonts, the file falls back on similar ones.
    if file.format.has_fonts()
        && let Ok(complete) = with_fonts(&content).await
    {
        content = complete;
    }
    let url = if file.format == Format::Png {
        painted(&content).await?
    } else {
        blob_url(&content, "application/octet-stream")?
    };
    let anchor: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(&file.name);
    anchor.click();
    gloo::timers::callback::Timeout::new(60_000, move || _ = Url::revoke_object_url(&url)).forget();
    Ok(())
}

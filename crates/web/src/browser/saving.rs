//! Finishes an exported file with what only the window has, fonts and a canvas, and downloads it.

use cflab_views::export::{File, Format, fonts};
use gloo::utils::{document, window};
use js_sys::{Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, HtmlAnchorElement, HtmlCanvasElement,
    HtmlImageElement, Response, Url,
};

/// What the user is told if saving fails.
pub const FAILED: &str = "The browser could not make this file.";

/// What every current browser can paint.
const LONGEST_SIDE: f64 = 32_000.0;
/// Sizes of a canvas, in the order in which they are tried. Older versions of iOS paint no more
/// than the last.
const MOST_PIXELS: [f64; 2] = [60e6, 4096.0 * 4096.0];
const SHARPEST: f64 = 3.0;
/// Below this scale, small text cannot be read.
const READABLE: f64 = 0.6;

async fn with_fonts(content: &str) -> Result<String, JsValue> {
    let styles = document().query_selector_all("style")?;
    let style_sheet: String =
        (0..styles.length()).filter_map(|at| styles.get(at)?.text_content()).collect();
    let mut fetched = Vec::new();
    for font in fonts::declared(&style_sheet) {
        let response: Response =
            JsFuture::from(window().fetch_with_str(font.url)).await?.unchecked_into();
        let buffer = JsFuture::from(response.array_buffer()?).await?;
        fetched.push((font, Uint8Array::new(&buffer).to_vec()));
    }
    Ok(fonts::embed(content, &fetched))
}

fn blob_url(content: &str, media_type: &str) -> Result<String, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Url::create_object_url_with_blob(&Blob::new_with_str_sequence_and_options(
        &Array::of1(&content.into()),
        &options,
    )?)
}

/// `None` if the browser will not paint one so large. Some say so only by leaving it blank.
fn canvas_of(width: f64, height: f64) -> Option<(HtmlCanvasElement, CanvasRenderingContext2d)> {
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.fill_rect(0.0, 0.0, 1.0, 1.0);
    let opacity = context.get_image_data(0.0, 0.0, 1.0, 1.0).ok()?.data()[3];
    context.clear_rect(0.0, 0.0, 1.0, 1.0);
    (opacity > 0).then_some((canvas, context))
}

/// The address of a PNG, and the scale at which it is painted.
async fn painted(svg: &str) -> Result<(String, f64), JsValue> {
    let image = HtmlImageElement::new()?;
    image.set_src(&format!(
        "data:image/svg+xml,{}",
        String::from(js_sys::encode_uri_component(svg))
    ));
    JsFuture::from(image.decode()).await?;
    let (width, height) = (f64::from(image.natural_width()), f64::from(image.natural_height()));
    for most_pixels in MOST_PIXELS {
        let scale = (LONGEST_SIDE / width.max(height))
            .min((most_pixels / (width * height)).sqrt())
            .min(SHARPEST);
        let Some((canvas, context)) = canvas_of(width * scale, height * scale) else { continue };
        context.draw_image_with_html_image_element_and_dw_and_dh(
            &image,
            0.0,
            0.0,
            width * scale,
            height * scale,
        )?;
        let blob =
            JsFuture::from(js_sys::Promise::new(&mut |resolve, _| _ = canvas.to_blob(&resolve)))
                .await?;
        if let Some(blob) = blob.dyn_ref() {
            return Ok((Url::create_object_url_with_blob(blob)?, scale));
        }
    }
    Err("no canvas".into())
}

/// Returns what the user should know about the file.
pub async fn save(file: &File) -> Result<Vec<String>, JsValue> {
    let mut notes = file.notes.clone();
    let mut content = file.content.clone();
    // Without the fonts, the file falls back on similar ones.
    if file.format.has_fonts()
        && let Ok(complete) = with_fonts(&content).await
    {
        content = complete;
    }
    let url = if file.format == Format::Png {
        let (url, scale) = painted(&content).await?;
        if scale < READABLE {
            notes.push(
                "This browser could paint so large a picture only much reduced. SVG keeps it \
                 sharp."
                    .to_owned(),
            );
        }
        url
    } else {
        blob_url(&content, "application/octet-stream")?
    };
    download(&file.name, url)?;
    Ok(notes)
}

pub fn save_text(name: &str, text: &str) -> Result<(), JsValue> {
    download(name, blob_url(text, "application/octet-stream")?)
}

/// The whole page in one file, which opens on the lesson with this fragment.
pub async fn save_with_lesson(name: &str, fragment: &str) -> Result<(), JsValue> {
    let make: js_sys::Function =
        js_sys::Reflect::get(&window(), &"singleFileWith".into())?.dyn_into()?;
    let page = JsFuture::from(js_sys::Promise::from(make.call1(&JsValue::NULL, &fragment.into())?))
        .await?;
    save_text(name, &page.as_string().unwrap_or_default())
}

fn download(name: &str, url: String) -> Result<(), JsValue> {
    let anchor: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    gloo::timers::callback::Timeout::new(60_000, move || _ = Url::revoke_object_url(&url)).forget();
    Ok(())
}

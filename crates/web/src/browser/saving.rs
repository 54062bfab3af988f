//! Finishes an exported file with what only the window has, fonts and a canvas, and downloads it.

use cflab_views::export::{File, Format, fonts};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use js_sys::{Array, Function, Promise, Reflect, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, HtmlAnchorElement, HtmlCanvasElement,
    HtmlImageElement, Response, Url,
};

/// What the user is told if saving fails.
pub const FAILED: &str = "The browser could not make this file.";
const MUCH_REDUCED: &str =
    "This browser could paint so large a picture only much reduced. SVG keeps it sharp.";

/// The longest side of a canvas that every current browser can paint, in pixels.
const LONGEST_SIDE: f64 = 32_000.0;
/// Sizes of a canvas, in the order in which they are tried. Older versions of iOS paint no more
/// than the last.
const MOST_PIXELS: [f64; 2] = [60e6, 4096.0 * 4096.0];
/// No picture is painted at a larger scale.
const SHARPEST: f64 = 3.0;
/// Below this scale, small text cannot be read.
const READABLE: f64 = 0.6;
/// How long a download has to begin, before its content is freed.
const DOWNLOAD_MS: u32 = 60_000;

/// Downloads the file, with fonts embedded and painted as PNG where its format asks for that.
/// Returns what the user should know about it.
pub async fn save(file: &File) -> Result<Vec<String>, JsValue> {
    let mut notes = file.notes.clone();
    let mut content = file.content.clone();
    // Without the fonts, the file falls back on similar ones.
    if file.format.has_fonts()
        && let Ok(complete) = with_fonts(&content).await
    {
        content = complete;
    }
    if file.format == Format::Png {
        let png = paint(&content).await?;
        if png.scale < READABLE {
            notes.push(MUCH_REDUCED.to_owned());
        }
        download(&file.name, png.url)?;
    } else {
        save_text(&file.name, &content)?;
    }
    Ok(notes)
}

pub fn save_text(name: &str, text: &str) -> Result<(), JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type("application/octet-stream");
    let blob = Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options)?;
    download(name, Url::create_object_url_with_blob(&blob)?)
}

/// The whole page in one file, which opens on the lesson with this fragment.
pub async fn save_with_lesson(name: &str, fragment: &str) -> Result<(), JsValue> {
    let make_page: Function = Reflect::get(&window(), &"singleFileWith".into())?.dyn_into()?;
    let promise = Promise::from(make_page.call1(&JsValue::NULL, &fragment.into())?);
    let page = JsFuture::from(promise).await?;
    save_text(name, &page.as_string().unwrap_or_default())
}

/// `url` is that of a blob, which is freed afterwards.
fn download(name: &str, url: String) -> Result<(), JsValue> {
    let anchor: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    let free_blob = move || {
        let _ = Url::revoke_object_url(&url);
    };
    Timeout::new(DOWNLOAD_MS, free_blob).forget();
    Ok(())
}

/// The content with the fonts of the page embedded in it.
async fn with_fonts(content: &str) -> Result<String, JsValue> {
    let styles = document().query_selector_all("style")?;
    let style_sheet: String =
        (0..styles.length()).filter_map(|index| styles.get(index)?.text_content()).collect();
    let mut fetched = Vec::new();
    for font in fonts::declared(&style_sheet) {
        let bytes = fetch(font.url).await?;
        fetched.push((font, bytes));
    }
    Ok(fonts::embed(content, &fetched))
}

async fn fetch(url: &str) -> Result<Vec<u8>, JsValue> {
    let response: Response = JsFuture::from(window().fetch_with_str(url)).await?.unchecked_into();
    let buffer = JsFuture::from(response.array_buffer()?).await?;
    Ok(Uint8Array::new(&buffer).to_vec())
}

struct Png {
    url: String,
    /// Its pixels for each pixel of the SVG, along a side.
    scale: f64,
}

/// Paints it as sharp as the browser allows.
async fn paint(svg: &str) -> Result<Png, JsValue> {
    let encoded = String::from(js_sys::encode_uri_component(svg));
    let image = HtmlImageElement::new()?;
    image.set_src(&format!("data:image/svg+xml,{encoded}"));
    JsFuture::from(image.decode()).await?;
    let width = f64::from(image.natural_width());
    let height = f64::from(image.natural_height());
    for most_pixels in MOST_PIXELS {
        let scale_by_side = LONGEST_SIDE / width.max(height);
        let scale_by_area = (most_pixels / (width * height)).sqrt();
        let scale = scale_by_side.min(scale_by_area).min(SHARPEST);
        if let Some(blob) = png_of(&image, width * scale, height * scale).await? {
            return Ok(Png { url: Url::create_object_url_with_blob(&blob)?, scale });
        }
    }
    Err("no canvas".into())
}

/// `None` if the browser will not make one so large.
async fn png_of(
    image: &HtmlImageElement,
    width: f64,
    height: f64,
) -> Result<Option<Blob>, JsValue> {
    let Some((canvas, context)) = canvas_of(width, height) else { return Ok(None) };
    context.draw_image_with_html_image_element_and_dw_and_dh(image, 0.0, 0.0, width, height)?;
    let promise = Promise::new(&mut |resolve, _reject| {
        let _ = canvas.to_blob(&resolve);
    });
    let blob = JsFuture::from(promise).await?;
    Ok(blob.dyn_into().ok())
}

/// `None` if the browser will not paint one so large. Some say so only by leaving it blank, so one
/// pixel is painted as a test.
fn canvas_of(width: f64, height: f64) -> Option<(HtmlCanvasElement, CanvasRenderingContext2d)> {
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.fill_rect(0.0, 0.0, 1.0, 1.0);
    let pixel = context.get_image_data(0.0, 0.0, 1.0, 1.0).ok()?.data();
    context.clear_rect(0.0, 0.0, 1.0, 1.0);
    match pixel[..] {
        [_red, _green, _blue, opacity] if opacity > 0 => Some((canvas, context)),
        _ => None,
    }
}

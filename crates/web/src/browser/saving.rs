//! Finishes an exported file with what only the window has, fonts and a canvas, and downloads it.

use cflab_views::export::{FONT_MARK, File, Format};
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

/// The page's `@font-face` rules but for the sans, with the fonts inside them.
async fn fonts() -> Result<String, JsValue> {
    let styles = document().head().and_then(|head| head.text_content()).unwrap_or_default();
    let mut sheet = String::from("<style>");
    for rule in styles
        .split("@font-face")
        .skip(1)
        .filter_map(|rest| rest.split_inclusive('}').next())
        .filter(|rule| !rule.contains("Sans"))
    {
        let url = rule.split("url(\"").nth(1).and_then(|rest| rest.split('"').next()).ok_or("no font")?;
        let response: Response = JsFuture::from(window().fetch_with_str(url)).await?.unchecked_into();
        let bytes: String = Uint8Array::new(&JsFuture::from(response.array_buffer()?).await?)
            .to_vec()
            .into_iter()
            .map(char::from)
            .collect();
        sheet += &format!(
            "@font-face{}\n",
            rule.replace(url, &format!("data:font/woff2;base64,{}", window().btoa(&bytes)?))
        );
    }
    Ok(sheet + "</style>")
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
    let has_fonts = matches!(file.format, Format::Svg | Format::Png | Format::Solution | Format::Worksheet);
    // Without the fonts, the file falls back on similar ones.
    let content = if has_fonts {
        file.content.replacen(FONT_MARK, &fonts().await.unwrap_or_default(), 1)
    } else {
        file.content.clone()
    };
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

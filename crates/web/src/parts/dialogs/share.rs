//! A link to share: copied at once, and shown as a QR code for the audience.

use crate::browser::{address, clipboard};
use crate::message::Message;
use crate::parts::Ui;
use cflab_views::inputs::links::VIEW_LINKS;
use cflab_views::session::place::Place;
use qrcodegen::{QrCode, QrCodeEcc};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub fragment: AttrValue,
    /// Further ways to share.
    pub children: Html,
}

/// The margin that scanners need, in modules: the small squares of the code.
const QUIET_ZONE: i32 = 4;

const SANDBOX_ADVICE: &str = "If the course site sandboxes frames, allow-scripts is enough; \
    allow-popups adds “Open in CFLab”.";
const FILE_WARNING: &str = "This page runs from a file, so the link works only on this computer. \
    Others can add the part from # on to their own copy's address.";

fn qr_code(url: &str) -> Html {
    // Little error correction keeps the modules large, which is what counts at a distance.
    let Ok(code) = QrCode::encode_text(url, QrCodeEcc::Low) else {
        return html! { <p>{"This link is too long for a QR code."}</p> };
    };
    let mut path = String::new();
    for y in 0..code.size() {
        for x in 0..code.size() {
            if code.get_module(x, y) {
                path += &format!("M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE);
            }
        }
    }
    let side = code.size() + 2 * QUIET_ZONE;
    let view_box = format!("0 0 {side} {side}");
    html! {
        <svg class="qr" role="img" aria-label="QR code of the link" viewBox={view_box}>
            <path d={path} />
        </svg>
    }
}

/// A field whose text is selected when it gets the focus, ready to be copied.
pub fn copy_field(label: &str, text: String) -> Html {
    let onfocus = Callback::from(|event: FocusEvent| {
        let field: HtmlInputElement = event.target_unchecked_into();
        field.select();
    });
    html! { <label>{label}<input readonly=true value={text} {onfocus} /></label> }
}

/// The ways to share the step that the place is at.
pub fn step(ui: &Ui, place: &Place) -> Html {
    let shared = place.for_sharing();
    let fragment = VIEW_LINKS.short_fragment(&shared.link());
    html! {
        <Share {fragment}>
            {copy_field("For a course page: picture and player only", embed_code(shared))}
            <p>{SANDBOX_ADVICE}</p>
            <p class="narrow-only">{ui.button("Add to lesson", "button", Message::AddToLesson)}</p>
        </Share>
    }
}

/// The HTML that embeds the place in another page.
fn embed_code(mut place: Place) -> String {
    place.settings.is_embedded = true;
    let url = address::base() + &VIEW_LINKS.short_fragment(&place.link());
    let source = url.replace('&', "&amp;").replace('"', "%22");
    format!("<iframe src=\"{source}\" title=\"CFLab\" width=\"100%\" height=\"560\"></iframe>")
}

/// Shows the link with this fragment, and copies it to the clipboard.
#[function_component]
pub fn Share(Props { fragment, children }: &Props) -> Html {
    let url = address::base() + fragment;
    let status = use_state(|| "");
    let status_setter = status.setter();
    use_effect_with(url.clone(), move |url| {
        let url = url.clone();
        wasm_bindgen_futures::spawn_local(async move {
            let is_copied = clipboard::copy(&url).await;
            let status = if is_copied { "Link copied." } else { "Copy the link from the field." };
            status_setter.set(status);
        });
    });
    html! {
        <div class="share">
            {qr_code(&url)}
            <div>
                <p role="status">{*status}</p>
                {copy_field("Link", url.clone())}
                if url.starts_with("file:") {
                    <p>{FILE_WARNING}</p>
                }
                {children.clone()}
            </div>
        </div>
    }
}

//! A link to share: copied at once, and as a QR code for the seats.

use crate::browser::{address, files};
use crate::message::Message;
use crate::parts::Ui;
use cflab_views::inputs::links::VIEW_LINKS;
use cflab_views::session::place::Place;
use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub fragment: AttrValue,
    /// Further ways to share.
    pub children: Html,
}

/// The margin that scanners need, in modules.
const QUIET_ZONE: i32 = 4;

fn qr_code(url: &str) -> Html {
    // Little error correction keeps the modules large, which is what counts at a distance.
    let Ok(code) = QrCode::encode_text(url, QrCodeEcc::Low) else {
        return html! { <p>{"This link is too long for a QR code."}</p> };
    };
    let modules = (0..code.size())
        .flat_map(|y| (0..code.size()).map(move |x| (x, y)))
        .filter(|&(x, y)| code.get_module(x, y));
    let path: String =
        modules.map(|(x, y)| format!("M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE)).collect();
    let side = code.size() + 2 * QUIET_ZONE;
    html! { <svg class="qr" role="img" aria-label="QR code of the link" viewBox={format!("0 0 {side} {side}")}><path d={path} /></svg> }
}

pub fn copy_field(label: &str, text: String) -> Html {
    let onfocus = Callback::from(|event: FocusEvent| {
        event.target_unchecked_into::<web_sys::HtmlInputElement>().select()
    });
    html! { <label>{label}<input readonly=true value={text} {onfocus} /></label> }
}

pub fn step(ui: &Ui, place: &Place) -> Html {
    let mut shared = place.for_sharing();
    let fragment = VIEW_LINKS.short_fragment(&shared.link());
    shared.settings.is_embedded = true;
    let source = (address::base() + &VIEW_LINKS.short_fragment(&shared.link()))
        .replace('&', "&amp;")
        .replace('"', "%22");
    let embed =
        format!("<iframe src=\"{source}\" title=\"CFLab\" width=\"100%\" height=\"560\"></iframe>");
    html! {
        <Share {fragment}>
            {copy_field("For a course page: picture and player only", embed)}
            <p>{"If the course site sandboxes frames, allow-scripts is enough; allow-popups adds “Open in CFLab”."}</p>
            <p class="narrow-only">{ui.button("Add to lesson", "button", Message::AddToLesson)}</p>
        </Share>
    }
}

#[function_component]
pub fn Share(Props { fragment, children }: &Props) -> Html {
    let url = address::base() + fragment;
    let status = use_state(|| "");
    let setter = status.setter();
    use_effect_with(url.clone(), move |url| {
        let url = url.clone();
        wasm_bindgen_futures::spawn_local(async move {
            setter.set(if files::copy(&url).await {
                "Link copied."
            } else {
                "Copy the link from the field."
            })
        });
    });
    html! {
        <div class="share">
            {qr_code(&url)}
            <div>
                <p role="status">{*status}</p>
                {copy_field("Link", url.clone())}
                if url.starts_with("file:") {
                    <p>{"This page runs from a file, so the link works only on this computer. Others can add the part from # on to their own copy's address."}</p>
                }
                {children.clone()}
            </div>
        </div>
    }
}

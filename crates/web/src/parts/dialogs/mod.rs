//! The dialogs: examples, export, sharing and help.

mod examples;
mod export;
mod help;
mod share;

pub use examples::{draft_entry, entry, topic};
pub use help::general as help;
pub use share::{Share, copy_field};

use super::Ui;
use crate::message::{Dialog, Message};
use cflab_views::session::place::Place;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
struct Props {
    ui: Ui,
    title: &'static str,
    children: Html,
}

#[function_component]
fn Modal(Props { ui, title, children }: &Props) -> Html {
    let node = use_node_ref();
    let dialog = node.clone();
    use_effect_with((), move |()| {
        _ = dialog.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal())
    });
    // Closing it natively gives the focus back to where it came from.
    let dialog = node.clone();
    let onclick = Callback::from(move |event: MouseEvent| {
        let target: web_sys::Element = event.target_unchecked_into();
        if target.tag_name() == "DIALOG" || target.class_list().contains("close") {
            dialog.cast::<HtmlDialogElement>().inspect(|dialog| dialog.close());
        }
    });
    html! {
        <dialog ref={node} aria-label={*title} {onclick} onclose={ui.on(Message::OpenDialog(None))}>
            <div class="dialog">
                <h2>{*title}</h2>
                <div class="dialog-body">{children.clone()}</div>
                <button type="button" class="button close">{"Close"}</button>
            </div>
        </dialog>
    }
}

impl Ui {
    pub fn dialog(&self, dialog: Dialog, place: &Place) -> Html {
        let (title, content) = match dialog {
            Dialog::Examples => ("Examples", html! { <examples::Examples ui={self.clone()} /> }),
            Dialog::Export => ("Export", export::choices(self)),
            Dialog::Share => ("Share this step", share::step(self, place)),
            Dialog::Help => ("Help", help::general(place.view().title(), place.view().idea())),
            Dialog::Notation => ("Notation", help::notation()),
            Dialog::Outline | Dialog::HandIn => return Html::default(),
        };
        self.modal(title, content)
    }

    pub fn modal(&self, title: &'static str, content: Html) -> Html {
        html! { <Modal key={title} ui={self.clone()} {title}>{content}</Modal> }
    }
}

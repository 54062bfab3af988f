//! The dialogs: examples, export, sharing and help.

mod entries;
mod examples;
mod export;
mod help;
mod share;

pub use entries::{draft_entry, entry, local_time, topic};
pub use help::general as help;
pub use share::{Share, copy_field};

use super::Ui;
use crate::message::{Dialog, Message};
use cflab_views::session::place::Place;
use web_sys::{Element, HtmlDialogElement};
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
    let node_to_show = node.clone();
    use_effect_with((), move |()| {
        if let Some(dialog) = node_to_show.cast::<HtmlDialogElement>() {
            let _ = dialog.show_modal();
        }
    });
    let onclick = close_listener(node.clone());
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

/// Closes the dialog on a click on its Close button, or on the backdrop.
fn close_listener(node: NodeRef) -> Callback<MouseEvent> {
    Callback::from(move |event: MouseEvent| {
        let target: Element = event.target_unchecked_into();
        let is_backdrop = target.tag_name() == "DIALOG";
        if (is_backdrop || target.class_list().contains("close"))
            && let Some(dialog) = node.cast::<HtmlDialogElement>()
        {
            // Closing it natively gives the focus back to where it came from.
            dialog.close();
        }
    })
}

impl Ui {
    pub fn dialog(&self, dialog: Dialog, place: &Place) -> Html {
        let (title, content) = match dialog {
            Dialog::Examples => ("Examples", html! { <examples::Examples ui={self.clone()} /> }),
            Dialog::Export => ("Export", export::choices(self)),
            Dialog::Share => ("Share this step", share::step(self, place)),
            Dialog::Help => ("Help", help::general(place.view().title(), place.view().idea())),
            Dialog::Notation => ("Notation", help::notation()),
            // These belong to a lesson, which draws them itself.
            Dialog::Outline | Dialog::HandIn => return Html::default(),
        };
        self.modal(title, content)
    }

    pub fn modal(&self, title: &'static str, content: Html) -> Html {
        html! { <Modal key={title} ui={self.clone()} {title}>{content}</Modal> }
    }
}

//! A pane: one picture with its title and zoom buttons. Its position and scale are set later, by
//! `crate::screen`. A `Subject` says which of the step's pictures is meant, and makes the ids of
//! its elements.

use super::canvas::Canvas;
use super::{MAIN_BUTTON, Ui};
use crate::message::Message;
use cflab_core::text::Text;
use cflab_views::frame::key::{Name, Subject};
use cflab_views::frame::{Picture, Shown};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// The factors of the zoom buttons, which undo each other.
const ZOOM_OUT: f32 = 0.8;
const ZOOM_IN: f32 = 1.25;

/// Dragging with the mouse scrolls a picture that is too large.
fn pan(event: PointerEvent) {
    let is_mouse_drag = event.buttons() == MAIN_BUTTON && event.pointer_type() == "mouse";
    if is_mouse_drag
        && !event.default_prevented()
        && let Some(target) = event.target()
        && let Ok(Some(viewport)) = target.unchecked_ref::<Element>().closest(".viewport")
    {
        let across = f64::from(-event.movement_x());
        let down = f64::from(-event.movement_y());
        viewport.scroll_by_with_x_and_y(across, down);
    }
}

impl Ui {
    pub fn pane(&self, shown: &Shown) -> Html {
        let subject = shown.subject;
        let has_stand_ins = !shown.stand_ins.is_empty();
        let content_class = classes!("content", has_stand_ins.then_some("has-stand-ins"));
        html! {
            <div key={subject.id()} class="pane">
                <div class="viewport" onpointermove={pan}>
                    <div class="sizer">
                        <div class={content_class} id={subject.id()}>
                            {shown.title.map(|title| self.picture_title(title, subject))}
                            {self.picture(shown.picture, subject)}
                            if has_stand_ins {
                                <StandIns ui={self.clone()} pictures={shown.stand_ins.to_vec()} />
                            }
                        </div>
                    </div>
                </div>
                {self.zoom_buttons(subject)}
            </div>
        }
    }

    fn picture_title(&self, title: &Text, subject: Subject) -> Html {
        let id = subject.key(Name::Title).id();
        html! { <h2><span class="name" {id}>{self.text(title)}</span></h2> }
    }

    fn picture(&self, picture: &Picture, subject: Subject) -> Html {
        match picture {
            Picture::Rules(rules) => self.rules(rules, Some(subject)),
            Picture::Table(table) => self.table(table, subject),
            Picture::Drawing(drawing) => {
                html! { <Canvas ui={self.clone()} {subject} drawing={Rc::new(drawing.clone())} /> }
            }
            Picture::Lines(lines) => self.picture_of_lines(lines, Some(subject)),
        }
    }

    fn zoom_buttons(&self, subject: Subject) -> Html {
        let button = |sign: &str, name: &'static str, factor: Option<f32>| {
            let onclick = self.on(Message::Zoom(subject, factor));
            html! {
                <button type="button" class="button" aria-label={name} {onclick}>{sign}</button>
            }
        };
        html! {
            <div class="zoom">
                {button("−", "Zoom out", Some(ZOOM_OUT))}
                {button("+", "Zoom in", Some(ZOOM_IN))}
                {button("Fit", "Fit", None)}
            </div>
        }
    }
}

#[derive(Properties, PartialEq)]
struct StandInProps {
    ui: Ui,
    pictures: Vec<Picture>,
}

/// Larger pictures of other steps, drawn invisibly so that they reserve their room and the scale
/// stays steady. Only text needs that: a table or a drawing states its size.
#[component]
fn StandIns(StandInProps { ui, pictures }: &StandInProps) -> Html {
    let draw_text = |picture: &Picture| match picture {
        Picture::Rules(rules) => Some(ui.rules(rules, None)),
        Picture::Lines(lines) => Some(ui.picture_of_lines(lines, None)),
        Picture::Table(_) | Picture::Drawing(_) => None,
    };
    html! { <div class="stand-ins">{for pictures.iter().filter_map(draw_text)}</div> }
}

//! A pane, with any of the four kinds of picture. The stage gives it its place and its scale.

use super::Ui;
use super::canvas::Canvas;
use crate::message::Message;
use cflab_views::frame::key::Name;
use cflab_views::frame::{Picture, Shown};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// Dragging with the mouse scrolls a picture that is too large.
fn pan(event: PointerEvent) {
    if event.buttons() != 1 || event.pointer_type() != "mouse" || event.default_prevented() {
        return;
    }
    let viewport = event
        .target()
        .and_then(|target| target.unchecked_into::<Element>().closest(".viewport").ok()?);
    if let Some(viewport) = viewport {
        viewport
            .scroll_by_with_x_and_y(f64::from(-event.movement_x()), f64::from(-event.movement_y()));
    }
}

impl Ui {
    pub fn pane(&self, shown: &Shown) -> Html {
        let subject = shown.subject;
        let picture = match shown.picture {
            Picture::Rules(rules) => self.rules(rules, Some(subject)),
            Picture::Table(table) => self.table(table, subject),
            Picture::Drawing(drawing) => {
                html! { <Canvas ui={self.clone()} {subject} drawing={Rc::new(drawing.clone())} /> }
            }
            Picture::Lines(lines) => self.picture_of_lines(lines, Some(subject)),
        };
        let has_stand_ins = !shown.stand_ins.is_empty();
        let title = |title| html! { <h2><span class="name" id={subject.key(Name::Title).id()}>{self.text(title)}</span></h2> };
        let zoom = |sign: &str, name: &'static str, factor: Option<f32>| {
            let onclick = self.on(Message::Zoom(subject, factor));
            html! { <button type="button" class="button" aria-label={name} {onclick}>{sign}</button> }
        };
        html! {
            <div key={subject.id()} class="pane">
                <div class="viewport" onpointermove={pan}>
                    <div class="sizer">
                        <div class={classes!("content", has_stand_ins.then_some("has-stand-ins"))} id={subject.id()}>
                            {shown.title.map(title)}
                            {picture}
                            if has_stand_ins {
                                <StandIns ui={self.clone()} pictures={shown.stand_ins.to_vec()} />
                            }
                        </div>
                    </div>
                </div>
                <div class="zoom">
                    {zoom("−", "Zoom out", Some(0.8))}{zoom("+", "Zoom in", Some(1.25))}{zoom("Fit", "Fit", None)}
                </div>
            </div>
        }
    }
}

#[derive(Properties, PartialEq)]
struct StandInProps {
    ui: Ui,
    pictures: Vec<Picture>,
}

/// Only text needs stand-ins: a table or a drawing states its size.
#[component]
fn StandIns(StandInProps { ui, pictures }: &StandInProps) -> Html {
    let text = |picture: &Picture| match picture {
        Picture::Rules(rules) => Some(ui.rules(rules, None)),
        Picture::Lines(lines) => Some(ui.picture_of_lines(lines, None)),
        Picture::Table(_) | Picture::Drawing(_) => None,
    };
    html! { <div class="stand-ins">{for pictures.iter().filter_map(text)}</div> }
}

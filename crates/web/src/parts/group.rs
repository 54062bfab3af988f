//! One group of a drawing. It is a component, so that a step redraws only the groups that it
//! changes.

use super::Ui;
use cflab_core::text::{Face, Tone};
use cflab_views::frame::drawing::{BASELINE, Drawing, Grip, Group, Point, Shape};
use cflab_views::frame::key::{Name, Subject};
use cflab_views::frame::typeset::{Level, Run, face_class, runs, shifted, tone_class};
use cflab_views::inputs::action::Action;
use std::rc::Rc;
use yew::prelude::*;
use yew::virtual_dom::VTag;

/// What the canvas around it acts on.
pub enum Gesture {
    Grab(Grip, PointerEvent),
    Key(Option<Grip>, Option<Box<Action>>, KeyboardEvent),
}

#[derive(Properties)]
pub struct Props {
    pub ui: Ui,
    pub subject: Subject,
    pub drawing: Rc<Drawing>,
    pub place: usize,
    pub on_gesture: Callback<Gesture>,
}

impl Props {
    fn group(&self) -> &Group {
        &self.drawing.groups[self.place]
    }
}

/// The other groups of the drawing do not count.
impl PartialEq for Props {
    fn eq(&self, other: &Props) -> bool {
        let is_same_setting = self.ui == other.ui
            && self.subject == other.subject
            && self.on_gesture == other.on_gesture;
        is_same_setting && self.group() == other.group()
    }
}

fn span(run: Run, shift: Point) -> Html {
    let tone = if run.tone == Tone::Plain { "" } else { tone_class(run.tone) };
    let class = format!(
        "{} {tone}{}",
        face_class(run.face),
        if run.level == Level::Base { "" } else { " script" }
    );
    let [dx, dy] =
        [shift.0, shift.1].map(|by| (by != 0.0).then(|| (by.round() as i32).to_string()));
    html! { <tspan {class} {dx} {dy}>{run.text}</tspan> }
}

fn shape(shape: &Shape, writes_lambda: bool) -> Html {
    if let Shape::Label(text, centre, size) = shape
        && let [Run { text, face: Face::Variable, tone: Tone::Plain, level: Level::Base, .. }] =
            &runs(text, writes_lambda)[..]
    {
        // Most labels of a tree are one letter. Without a span, they cost the browser half the
        // time.
        let [x, y, size] = [centre.0, centre.1 + size * BASELINE, *size]
            .map(|number| (number.round() as i32).to_string());
        return html! { <text class="variable" {x} {y} font-size={size}>{text.as_str()}</text> };
    }
    let (tag, attributes) = shape.svg();
    let mut element = VTag::new(tag);
    for (name, value) in attributes {
        element.add_attribute(name, value);
    }
    if let Shape::Label(text, _, size) | Shape::Caption(text, _, size) = shape {
        element.add_children(
            shifted(runs(text, writes_lambda)).map(|(run, shift)| span(run, shift * *size)),
        );
    }
    element.into()
}

#[component]
pub fn GroupView(props: &Props) -> Html {
    let (Props { ui, subject, on_gesture, .. }, group) = (props, props.group());
    let on = ui.listeners(&group.interaction);
    let is_button = (on.click.is_some() || group.grip.is_some()) && !group.name.is_empty();
    let class = classes!(
        tone_class(group.tone),
        group.is_current.then_some("is-current"),
        on.click.as_ref().map(|_| "hot"),
        group.grip.as_ref().map(|_| "grip"),
    );
    let grab = group
        .grip
        .clone()
        .map(|grip| on_gesture.reform(move |event| Gesture::Grab(grip.clone(), event)));
    let press = is_button.then(|| {
        let (grip, action) = (group.grip.clone(), group.interaction.action.clone());
        let keys: &[&str] = if grip.is_some() {
            &["Enter", " ", "Delete", "Backspace", "Arrow"]
        } else {
            &["Enter", " "]
        };
        on_gesture.filter_reform(move |event: KeyboardEvent| {
            if !keys.iter().any(|key| event.key().starts_with(key)) {
                return None;
            }
            event.prevent_default();
            Some(Gesture::Key(grip.clone(), action.clone(), event))
        })
    });
    html! {
        <g {class} id={subject.key(Name::Group(group.key.clone())).id()}
            role={is_button.then_some("button")} tabindex={is_button.then_some("0")}
            aria-label={is_button.then(|| group.name.clone())} aria-hidden={(!is_button).then_some("true")}
            onclick={on.click} onmousemove={on.moved} onmouseout={on.left} onfocusin={on.focus} onfocusout={on.blur}
            onpointerdown={grab} onkeydown={press.map(|press| Callback::from(move |event| _ = press.emit(event)))}>
            {for group.shapes.iter().map(|own| shape(own, ui.writes_lambda))}
        </g>
    }
}

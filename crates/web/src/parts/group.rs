//! One group of a drawing: shapes that are coloured and clicked as one, like a state with its name.
//! It is a component, so that a step redraws only the groups that it changes.

use super::Ui;
use super::shape::shape_element;
use cflab_views::frame::drawing::{Drawing, Grip, Group};
use cflab_views::frame::key::{Name, Subject};
use cflab_views::frame::typeset::tone_class;
use cflab_views::inputs::action::Action;
use std::rc::Rc;
use yew::prelude::*;

/// The keys that a group handles, by how their names begin: `Arrow` stands for all four arrow keys.
/// A group with a grip, which means that it can be dragged, handles more.
const BUTTON_KEYS: &[&str] = &["Enter", " "];
const GRIP_KEYS: &[&str] = &["Enter", " ", "Delete", "Backspace", "Arrow"];

/// What the canvas around it acts on.
pub enum Gesture {
    Grab(Grip, PointerEvent),
    /// A key was pressed on a group that has this grip, and this action for a click.
    Key {
        key: String,
        grip: Option<Grip>,
        click: Option<Box<Action>>,
    },
}

#[derive(Properties)]
pub struct Props {
    pub ui: Ui,
    pub subject: Subject,
    pub drawing: Rc<Drawing>,
    /// Of the group, among those of the drawing.
    pub index: usize,
    pub on_gesture: Callback<Gesture>,
}

impl Props {
    fn group(&self) -> &Group {
        &self.drawing.groups[self.index]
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

#[component]
pub fn GroupView(props: &Props) -> Html {
    let Props { ui, subject, on_gesture, .. } = props;
    let group = props.group();
    let listeners = ui.listeners(&group.interaction);
    let is_clickable = listeners.click.is_some();
    let has_grip = group.grip.is_some();
    let is_button = (is_clickable || has_grip) && !group.name.is_empty();
    let class = classes!(
        tone_class(group.tone),
        group.is_current.then_some("is-current"),
        is_clickable.then_some("hot"),
        has_grip.then_some("grip"),
    );
    html! {
        <g
            {class}
            id={subject.key(Name::Group(group.key.clone())).id()}
            role={is_button.then_some("button")}
            tabindex={is_button.then_some("0")}
            aria-label={is_button.then(|| group.name.clone())}
            aria-hidden={(!is_button).then_some("true")}
            onclick={listeners.click}
            onmousemove={listeners.moved}
            onmouseout={listeners.left}
            onfocusin={listeners.focus}
            onfocusout={listeners.blur}
            onpointerdown={grab_listener(group, on_gesture)}
            onkeydown={is_button.then(|| key_listener(group, on_gesture))}
        >
            {for group.shapes.iter().map(|shape| shape_element(shape, ui.writes_lambda))}
        </g>
    }
}

fn grab_listener(group: &Group, on_gesture: &Callback<Gesture>) -> Option<Callback<PointerEvent>> {
    let grip = group.grip.clone()?;
    Some(on_gesture.reform(move |event| Gesture::Grab(grip.clone(), event)))
}

fn key_listener(group: &Group, on_gesture: &Callback<Gesture>) -> Callback<KeyboardEvent> {
    let grip = group.grip.clone();
    let click = group.interaction.action.clone();
    let on_gesture = on_gesture.clone();
    let taken_keys = if grip.is_some() { GRIP_KEYS } else { BUTTON_KEYS };
    Callback::from(move |event: KeyboardEvent| {
        let key = event.key();
        if taken_keys.iter().any(|beginning| key.starts_with(beginning)) {
            event.prevent_default();
            on_gesture.emit(Gesture::Key { key, grip: grip.clone(), click: click.clone() });
        }
    })
}

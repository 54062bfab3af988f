//! Draws a [`Drawing`] as SVG, and turns dragging in it into edits.

use super::Ui;
use super::group::{Gesture, GroupView};
use crate::message::Message;
use cflab_views::frame::drawing::{Drawing, Grip, Group, Point, Rect};
use cflab_views::frame::key::Subject;
use cflab_views::inputs::action::Action;
use cflab_views::session::gesture;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// An arrow key moves a state this far.
const NUDGE: f32 = 20.0;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub ui: Ui,
    pub subject: Subject,
    pub drawing: Rc<Drawing>,
}

pub enum Input {
    Gesture(Gesture),
    Move(PointerEvent),
    Release,
    DoubleClick(MouseEvent),
}

struct Drag {
    grip: Grip,
    from: Point,
    to: Point,
    /// The picture keeps its frame while something is dragged, or it would slide away under the
    /// pointer.
    bounds: Rect,
    has_moved: bool,
}

pub struct Canvas {
    /// Made once, so that it does not count as a change to the groups.
    on_gesture: Callback<Gesture>,
    svg: NodeRef,
    drag: Option<Drag>,
}

impl Canvas {
    fn bounds(&self, drawing: &Drawing) -> Rect {
        self.drag.as_ref().map_or(drawing.bounds, |drag| drag.bounds)
    }

    fn locate(&self, drawing: &Drawing, event: &MouseEvent) -> Point {
        let Some(frame) = self.svg.cast::<Element>().map(|svg| svg.get_bounding_client_rect())
        else {
            return Point::default();
        };
        let offset = Point(
            (f64::from(event.client_x()) - frame.left()) as f32,
            (f64::from(event.client_y()) - frame.top()) as f32,
        );
        self.bounds(drawing).min
            + offset * (self.bounds(drawing).size().0 / frame.width().max(1.0) as f32)
    }
}

impl Component for Canvas {
    type Message = Input;
    type Properties = Props;

    fn create(cx: &Context<Self>) -> Canvas {
        Canvas {
            on_gesture: cx.link().callback(Input::Gesture),
            svg: NodeRef::default(),
            drag: None,
        }
    }

    fn update(&mut self, cx: &Context<Self>, input: Input) -> bool {
        let Props { ui, drawing, .. } = cx.props();
        let act = |action: Action| ui.send.emit(Message::Act(action));
        match input {
            Input::Gesture(Gesture::Grab(grip, event)) => {
                let from = self.locate(drawing, &event);
                event.target().inspect(|target| {
                    _ = target.unchecked_ref::<Element>().set_pointer_capture(event.pointer_id())
                });
                self.drag =
                    Some(Drag { grip, from, to: from, bounds: drawing.bounds, has_moved: false });
            }
            Input::Move(event) => {
                let to = self.locate(drawing, &event);
                let Some(drag) = self
                    .drag
                    .as_mut()
                    .filter(|drag| drag.has_moved || (to - drag.from).length() > 6.0)
                else {
                    return false;
                };
                if let Grip::State(name, at) = &drag.grip {
                    let action = gesture::place_state(drawing, name, *at + (to - drag.from));
                    ui.send.emit(if drag.has_moved {
                        Message::Continue(action)
                    } else {
                        Message::Act(action)
                    });
                }
                if let Grip::Cut(cut) = drag.grip {
                    act(gesture::move_cut(cut, (to.0 / cut.symbol_width).round() as usize));
                }
                (drag.to, drag.has_moved) = (to, true);
            }
            Input::Release => {
                if let Some(Drag { grip: Grip::Arrow(from, _), to, has_moved: true, .. }) =
                    self.drag.take()
                    && let Some(select) = gesture::draw_arrow(drawing, &from, to)
                {
                    act(select);
                }
            }
            Input::Gesture(Gesture::Key(Some(Grip::State(name, at)), _, event))
                if !["Enter", " "].contains(&&*event.key()) =>
            {
                act(match &*event.key() {
                    "ArrowLeft" => gesture::place_state(drawing, &name, at + Point(-NUDGE, 0.0)),
                    "ArrowRight" => gesture::place_state(drawing, &name, at + Point(NUDGE, 0.0)),
                    "ArrowUp" => gesture::place_state(drawing, &name, at + Point(0.0, -NUDGE)),
                    "ArrowDown" => gesture::place_state(drawing, &name, at + Point(0.0, NUDGE)),
                    _ => gesture::delete_state(&name),
                })
            }
            Input::Gesture(Gesture::Key(Some(Grip::Cut(cut)), _, event)) => match &*event.key() {
                "ArrowLeft" => act(gesture::move_cut(cut, cut.cuts[cut.moved].saturating_sub(1))),
                "ArrowRight" => act(gesture::move_cut(cut, cut.cuts[cut.moved] + 1)),
                _ => {}
            },
            Input::Gesture(Gesture::Key(_, action, _)) => {
                action.into_iter().for_each(|action| act(*action))
            }
            Input::DoubleClick(event) => {
                let is_background = event
                    .target()
                    .is_some_and(|target| self.svg.get().is_some_and(|svg| *svg == target));
                if is_background
                    && let Some(add) = gesture::add_state(drawing, self.locate(drawing, &event))
                {
                    act(add);
                }
            }
        }
        true
    }

    fn view(&self, cx: &Context<Self>) -> Html {
        let Props { ui, subject, drawing } = cx.props();
        let group = |(place, group): (usize, &Group)| {
            let on_gesture = self.on_gesture.clone();
            html! { <GroupView key={&*group.key} ui={ui.clone()} subject={*subject} drawing={drawing.clone()} {place} {on_gesture} /> }
        };
        let bounds = self.bounds(drawing);
        let band = match &self.drag {
            Some(Drag { grip: Grip::Arrow(_, from), to, .. }) => format!("M{from}L{to}"),
            _ => String::new(),
        };
        let is_dragging = self.drag.is_some();
        html! {
            <svg ref={&self.svg} class={classes!("drawing", drawing.next_state.as_ref().map(|_| "is-editable"))} id={is_dragging.then_some("dragged")}
                role="group" aria-label={drawing.description.clone()} viewBox={format!("{} {}", bounds.min, bounds.size())}
                width={(bounds.size().0.round() as i32).to_string()} height={(bounds.size().1.round() as i32).to_string()}
                onpointermove={is_dragging.then(|| cx.link().callback(|event: PointerEvent| {
                    event.prevent_default();
                    Input::Move(event)
                }))}
                onpointerup={cx.link().callback(|_| Input::Release)} onpointercancel={cx.link().callback(|_| Input::Release)}
                ondblclick={cx.link().callback(Input::DoubleClick)}>
                <rect class="origin" width="1" height="1" />
                <g>{for drawing.groups.iter().enumerate().map(group)}</g>
                <path class="band" d={band} />
            </svg>
        }
    }
}

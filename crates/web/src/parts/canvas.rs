//! Draws a [`Drawing`] as SVG, and turns dragging in it into edits.

use super::Ui;
use super::group::{Gesture, GroupView};
use super::shape::whole_pixels;
use crate::message::Message;
use cflab_views::frame::drawing::{Cut, Drawing, Grip, Group, Point, Rect};
use cflab_views::frame::key::Subject;
use cflab_views::inputs::action::Action;
use cflab_views::session::gesture;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// An arrow key moves a state this far.
const NUDGE: f32 = 20.0;
/// A press becomes a drag once the pointer has moved further than this.
const LEAST_DRAG: f32 = 6.0;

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
    /// Where the pointer began and where it is, in the drawing's own coordinates.
    from: Point,
    to: Point,
    /// The picture keeps its bounds while something is dragged, or it would slide away under the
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

    /// Where the pointer is, in the drawing's own coordinates.
    fn locate(&self, drawing: &Drawing, event: &MouseEvent) -> Point {
        let Some(svg) = self.svg.cast::<Element>() else { return Point::default() };
        let on_screen = svg.get_bounding_client_rect();
        let offset = Point(
            (f64::from(event.client_x()) - on_screen.left()) as f32,
            (f64::from(event.client_y()) - on_screen.top()) as f32,
        );
        let bounds = self.bounds(drawing);
        let units_per_pixel = bounds.width() / on_screen.width().max(1.0) as f32;
        bounds.min + offset * units_per_pixel
    }

    fn start_drag(&mut self, drawing: &Drawing, grip: Grip, event: &PointerEvent) {
        let from = self.locate(drawing, event);
        if let Some(target) = event.target() {
            let _ = target.unchecked_ref::<Element>().set_pointer_capture(event.pointer_id());
        }
        self.drag = Some(Drag { grip, from, to: from, bounds: drawing.bounds, has_moved: false });
    }

    /// Follows the pointer, and moves the dragged state or cut (a boundary in a pumped word) with
    /// it. Returns false while nothing is dragged, or the pointer has hardly moved.
    fn continue_drag(&mut self, ui: &Ui, drawing: &Drawing, event: &PointerEvent) -> bool {
        let to = self.locate(drawing, event);
        let Some(drag) = &mut self.drag else { return false };
        let shift = to - drag.from;
        let is_drag = drag.has_moved || shift.length() > LEAST_DRAG;
        if !is_drag {
            return false;
        }
        match &drag.grip {
            Grip::State(name, centre) => {
                let action = gesture::place_state(drawing, name, *centre + shift);
                // The whole drag is one step to undo.
                let message =
                    if drag.has_moved { Message::Continue(action) } else { Message::Act(action) };
                ui.send.emit(message);
            }
            Grip::Cut(cut) => {
                let position = (to.x() / cut.symbol_width).round() as usize;
                ui.send.emit(Message::Act(gesture::move_cut(*cut, position)));
            }
            // The arrow is made only when the drag ends.
            Grip::Arrow(..) => {}
        }
        drag.to = to;
        drag.has_moved = true;
        true
    }

    /// Returns the action for an arrow that was dragged to a state.
    fn end_drag(&mut self, drawing: &Drawing) -> Option<Action> {
        let drag = self.drag.take()?;
        match drag.grip {
            Grip::Arrow(source, _) if drag.has_moved => {
                gesture::draw_arrow(drawing, &source, drag.to)
            }
            _ => None,
        }
    }

    /// A double click on the background adds a state.
    fn double_click_action(&self, drawing: &Drawing, event: &MouseEvent) -> Option<Action> {
        let is_on_background = event.target()? == *self.svg.get()?;
        if !is_on_background {
            return None;
        }
        gesture::add_state(drawing, self.locate(drawing, event))
    }

    /// The SVG path of the line that follows the pointer while an arrow is drawn.
    fn rubber_band(&self) -> String {
        match &self.drag {
            Some(Drag { grip: Grip::Arrow(_, from), to, .. }) => format!("M{from}L{to}"),
            _ => String::new(),
        }
    }
}

/// What a key does to the group of shapes that has the focus. `grip` says what dragging the group
/// would move, and `click` is what a click on it does.
fn key_action(
    drawing: &Drawing,
    key: &str,
    grip: Option<Grip>,
    click: Option<Box<Action>>,
) -> Option<Action> {
    let is_click = matches!(key, "Enter" | " ");
    match grip {
        Some(Grip::State(name, centre)) if !is_click => {
            Some(state_key_action(drawing, key, &name, centre))
        }
        Some(Grip::Cut(cut)) => cut_key_action(key, cut),
        _ => click.map(|action| *action),
    }
}

fn state_key_action(drawing: &Drawing, key: &str, name: &str, centre: Point) -> Action {
    let move_by = |shift: Point| gesture::place_state(drawing, name, centre + shift);
    match key {
        "ArrowLeft" => move_by(Point(-NUDGE, 0.0)),
        "ArrowRight" => move_by(Point(NUDGE, 0.0)),
        "ArrowUp" => move_by(Point(0.0, -NUDGE)),
        "ArrowDown" => move_by(Point(0.0, NUDGE)),
        // The only other keys that a group passes on are Delete and Backspace.
        _ => gesture::delete_state(name),
    }
}

fn cut_key_action(key: &str, cut: Cut) -> Option<Action> {
    let position = cut.cuts[cut.moved];
    match key {
        "ArrowLeft" => Some(gesture::move_cut(cut, position.saturating_sub(1))),
        "ArrowRight" => Some(gesture::move_cut(cut, position + 1)),
        _ => None,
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
        let action = match input {
            // A move sends its own actions, and is the only input that may need no redrawing.
            Input::Move(event) => return self.continue_drag(ui, drawing, &event),
            Input::Gesture(Gesture::Grab(grip, event)) => {
                self.start_drag(drawing, grip, &event);
                None
            }
            Input::Release => self.end_drag(drawing),
            Input::Gesture(Gesture::Key { key, grip, click }) => {
                key_action(drawing, &key, grip, click)
            }
            Input::DoubleClick(event) => self.double_click_action(drawing, &event),
        };
        if let Some(action) = action {
            ui.send.emit(Message::Act(action));
        }
        true
    }

    fn view(&self, cx: &Context<Self>) -> Html {
        let Props { ui, subject, drawing } = cx.props();
        let group_view = |(index, group): (usize, &Group)| {
            html! {
                <GroupView
                    key={group.key.as_str()}
                    ui={ui.clone()}
                    subject={*subject}
                    drawing={drawing.clone()}
                    {index}
                    on_gesture={self.on_gesture.clone()}
                />
            }
        };
        let bounds = self.bounds(drawing);
        let is_editable = drawing.next_state.is_some();
        let is_dragging = self.drag.is_some();
        let on_move = cx.link().callback(|event: PointerEvent| {
            // This keeps the pane from panning.
            event.prevent_default();
            Input::Move(event)
        });
        html! {
            <svg
                ref={&self.svg}
                class={classes!("drawing", is_editable.then_some("is-editable"))}
                id={is_dragging.then_some("dragged")}
                role="group"
                aria-label={drawing.description.clone()}
                viewBox={format!("{} {}", bounds.min, bounds.size())}
                width={whole_pixels(bounds.width())}
                height={whole_pixels(bounds.height())}
                onpointermove={is_dragging.then_some(on_move)}
                onpointerup={cx.link().callback(|_| Input::Release)}
                onpointercancel={cx.link().callback(|_| Input::Release)}
                ondblclick={cx.link().callback(Input::DoubleClick)}
            >
                <rect class="origin" width="1" height="1" />
                <g>{for drawing.groups.iter().enumerate().map(group_view)}</g>
                <path class="band" d={self.rubber_band()} />
            </svg>
        }
    }
}

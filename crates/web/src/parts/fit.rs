//! Scales a picture to fill its space. What would get too small to read is panned and zoomed instead.

use super::reveal_current;
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{HtmlElement, ResizeObserver};
use yew::prelude::*;

/// Pictures are made at a font size of about 24 px, so this keeps their text above 11 px.
const SMALLEST: f64 = 0.48;
/// Ways to set a grammar: columns, and the width in ems at which a line of bodies wraps.
const SETTINGS: [(u32, u32); 7] = [(1, 60), (1, 28), (1, 18), (1, 11), (2, 22), (2, 11), (3, 14)];

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The scale that it stops growing at, for a root font size of 16 px.
    pub largest: f64,
    pub children: Html,
}

pub enum Message {
    Resized,
    /// By this factor; `None` shows all of it.
    Zoom(Option<f64>),
}

#[derive(Default)]
pub struct Fit {
    viewport: NodeRef,
    /// The scale that the user has chosen. One below what fits counts as that.
    zoom: Option<f64>,
    scale: f64,
    /// Where the mouse was, while it pans.
    grab: Rc<Cell<Option<(i32, i32)>>>,
    observer: Option<(ResizeObserver, Closure<dyn Fn()>)>,
}

impl Fit {
    fn elements(&self) -> Option<[HtmlElement; 3]> {
        let viewport = self.viewport.cast::<HtmlElement>()?;
        let sizer = viewport.first_element_child()?;
        let content = sizer.first_element_child()?;
        Some([viewport, sizer.unchecked_into(), content.unchecked_into()])
    }

    fn rescale(&mut self, largest: f64) -> Option<()> {
        let [viewport, sizer, content] = self.elements()?;
        let style = gloo::utils::window().get_computed_style(&viewport).ok()??;
        let rem = style
            .get_property_value("font-size")
            .ok()?
            .trim_end_matches("px")
            .parse::<f32>()
            .map_or(1.0, |size| f64::from(size) / 16.0);
        let room = (f64::from(viewport.offset_width() - 2), f64::from(viewport.offset_height() - 2));
        let size = || (f64::from(content.offset_width().max(1)), f64::from(content.offset_height().max(1)));
        let fitting = || (room.0 / size().0).min(room.1 / size().1).min(largest * rem);
        if content.query_selector(".rules").ok()?.is_some() {
            let set = |(columns, wrap): (u32, u32)| {
                content.style().set_css_text(&format!("--columns: {columns}; --wrap: {wrap}em"))
            };
            let mut best = (0.0, SETTINGS[0]);
            for setting in SETTINGS {
                if best.0 < 1.1 * rem {
                    set(setting);
                    best = if fitting() > best.0 * 1.15 { (fitting(), setting) } else { best };
                }
            }
            set(best.1);
        }
        self.scale = match self.zoom {
            Some(zoom) => zoom.max(fitting()).max(0.02),
            None => fitting().max(SMALLEST),
        };
        let pixels = |length: f64| (length * self.scale) as i32;
        sizer.style().set_css_text(&format!("width: {}px; height: {}px", pixels(size().0), pixels(size().1)));
        content.style().set_property("transform", &format!("scale({}%)", (self.scale * 100.0) as i32)).ok()?;
        let is_cramped = self.scale > fitting() || fitting() < 0.6;
        viewport.parent_element()?.class_list().toggle_with_force("is-cramped", is_cramped).ok()?;
        // A region that scrolls must be reachable by keyboard.
        viewport.set_tab_index(if is_cramped { 0 } else { -1 });
        Some(())
    }

    /// Zooms about the middle of what is in view.
    fn zoom(&mut self, factor: Option<f64>, largest: f64) -> Option<()> {
        let [viewport, ..] = self.elements()?;
        let (before, half) =
            (self.scale, (f64::from(viewport.client_width()) / 2.0, f64::from(viewport.client_height()) / 2.0));
        let middle = (f64::from(viewport.scroll_left()) + half.0, f64::from(viewport.scroll_top()) + half.1);
        self.zoom = Some(factor.map_or(0.0, |factor| (before * factor).min(4.0)));
        self.rescale(largest)?;
        viewport
            .scroll_to_with_x_and_y(middle.0 * self.scale / before - half.0, middle.1 * self.scale / before - half.1);
        Some(())
    }
}

impl Component for Fit {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Fit {
        Fit::default()
    }

    fn update(&mut self, cx: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Resized => self.rescale(cx.props().largest),
            Message::Zoom(factor) => self.zoom(factor, cx.props().largest),
        };
        false
    }

    fn view(&self, cx: &Context<Self>) -> Html {
        let (grab, viewport) = (self.grab.clone(), self.viewport.clone());
        let pan = Callback::from(move |event: PointerEvent| {
            let is_panning = event.buttons() == 1 && event.pointer_type() == "mouse" && !event.default_prevented();
            let before =
                grab.replace(is_panning.then_some((event.client_x(), event.client_y()))).filter(|_| is_panning);
            if let Some((viewport, (x, y))) = viewport.cast::<HtmlElement>().zip(before) {
                viewport.scroll_by_with_x_and_y(f64::from(x - event.client_x()), f64::from(y - event.client_y()));
            }
        });
        let zoom = |sign: &str, name: &'static str, factor: Option<f64>| {
            html! { <button type="button" class="button" aria-label={name} onclick={cx.link().callback(move |_| Message::Zoom(factor))}>{sign}</button> }
        };
        html! {
            <div class="fit">
                <div class="viewport" ref={&self.viewport} onpointermove={pan}>
                    <div class="sizer"><div class="content">{cx.props().children.clone()}</div></div>
                </div>
                <div class="zoom">{zoom("−", "Zoom out", Some(0.8))}{zoom("+", "Zoom in", Some(1.25))}{zoom("Fit", "Fit", None)}</div>
            </div>
        }
    }

    fn rendered(&mut self, cx: &Context<Self>, is_first: bool) {
        self.rescale(cx.props().largest);
        let Some([viewport, _, content]) = self.elements() else { return };
        reveal_current(&viewport);
        if is_first {
            // After the observer's own turn, as changing sizes from inside it is reported as an error.
            let resized = cx.link().callback(|()| Message::Resized);
            let on_resize = Closure::<dyn Fn()>::new(move || {
                let resized = resized.clone();
                gloo::timers::callback::Timeout::new(0, move || resized.emit(())).forget();
            });
            if let Ok(observer) = ResizeObserver::new(on_resize.as_ref().unchecked_ref()) {
                [viewport.parent_element().unwrap_or(viewport.into()), content.into()]
                    .iter()
                    .for_each(|element| observer.observe(element));
                self.observer = Some((observer, on_resize));
            }
        }
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.observer.take().inspect(|(observer, _)| observer.disconnect());
    }
}

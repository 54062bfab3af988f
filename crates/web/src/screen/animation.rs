//! The browser's animations, all of one length, and stopped together.

use cflab_views::frame::drawing::Point;
use js_sys::{Array, Object, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{Element, EventTarget};

const DURATION_MS: f64 = 300.0;
const GLIDE_EASING: &str = "cubic-bezier(0.4, 0, 0.2, 1)";

// web-sys has these only among its unstable bindings.
#[wasm_bindgen]
extern "C" {
    type Animatable;
    #[wasm_bindgen(method)]
    fn animate(this: &Animatable, keyframes: &Array, options: &Object) -> Animation;

    #[wasm_bindgen(extends = EventTarget)]
    pub type Animation;
    #[wasm_bindgen(method)]
    fn cancel(this: &Animation);
}

/// Pairs of a share of the time and the opacity that is reached then.
pub type Fade = &'static [(f32, f32)];

fn object(properties: &[(&str, JsValue)]) -> Object {
    let object = Object::new();
    for (name, value) in properties {
        let _ = Reflect::set(&object, &(*name).into(), value);
    }
    object
}

/// A place on the way of an element.
#[derive(Clone, Copy)]
pub struct Waypoint {
    /// From where the element is laid out. For a ghost, this is its place on the screen.
    pub shift: Point,
    pub scale: f32,
}

impl Waypoint {
    /// `offset` is in pixels before scaling.
    pub fn moved_by(self, offset: Point) -> Waypoint {
        Waypoint { shift: self.shift + offset * self.scale, scale: self.scale }
    }

    /// As a value of the CSS property `transform`.
    pub fn transform(&self) -> String {
        let Waypoint { shift: Point(x, y), scale } = self;
        format!("translate({x}px, {y}px) scale({scale})")
    }
}

#[derive(Default)]
pub struct Animations {
    started: Vec<Animation>,
}

impl Animations {
    /// The property passes through these values, at an eased pace.
    pub fn glide(&mut self, element: &Element, property: &str, values: Vec<String>) {
        let keyframe = |value: String| object(&[(property, value.into())]);
        self.start(element, &values.into_iter().map(keyframe).collect(), GLIDE_EASING);
    }

    pub fn fade(&mut self, element: &Element, fade: Fade) {
        let keyframe = |&(share, opacity): &(f32, f32)| {
            object(&[("offset", share.into()), ("opacity", opacity.into())])
        };
        self.start(element, &fade.iter().map(keyframe).collect(), "linear");
    }

    /// Starts an animation that changes nothing, and ends with the others.
    pub fn clock(&mut self, element: &Element) -> &Animation {
        self.start(element, &Array::new(), "linear")
    }

    fn start(&mut self, element: &Element, keyframes: &Array, easing: &str) -> &Animation {
        let options = object(&[("duration", DURATION_MS.into()), ("easing", easing.into())]);
        let animation = element.unchecked_ref::<Animatable>().animate(keyframes, &options);
        self.started.push(animation);
        &self.started[self.started.len() - 1]
    }

    pub fn cancel(&mut self) {
        for animation in self.started.drain(..) {
            animation.cancel();
        }
    }
}

//! The browser's animations, all of one length, and stopped together.

use cflab_views::frame::drawing::Point;
use js_sys::{Array, Object, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{Element, EventTarget};

const DURATION_MS: f64 = 300.0;
const GLIDE: &str = "cubic-bezier(0.4, 0, 0.2, 1)";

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

fn object(properties: &[(&str, JsValue)]) -> Object {
    let object = Object::new();
    for (name, value) in properties {
        let _ = Reflect::set(&object, &(*name).into(), value);
    }
    object
}

pub fn transform(shift: Point, scale: f32) -> String {
    format!("translate({}px, {}px) scale({scale})", shift.0, shift.1)
}

#[derive(Default)]
pub struct Animations(Vec<Animation>);

impl Animations {
    /// The property passes through these values, at an eased pace.
    pub fn glide(
        &mut self,
        element: &Element,
        property: &str,
        values: impl IntoIterator<Item = String>,
    ) {
        let keyframes =
            values.into_iter().map(|value| object(&[(property, value.into())])).collect();
        self.start(element, &keyframes, GLIDE);
    }

    /// Each opacity is reached at its share of the time.
    pub fn fade(&mut self, element: &Element, stops: &[(f32, f32)]) {
        let keyframe = |&(share, opacity): &(f32, f32)| {
            object(&[("offset", share.into()), ("opacity", opacity.into())])
        };
        self.start(element, &stops.iter().map(keyframe).collect(), "linear");
    }

    /// One that changes nothing, and ends with the others.
    pub fn clock(&mut self, element: &Element) -> &Animation {
        self.start(element, &Array::new(), "linear")
    }

    fn start(&mut self, element: &Element, keyframes: &Array, easing: &str) -> &Animation {
        let options = object(&[("duration", DURATION_MS.into()), ("easing", easing.into())]);
        self.0.push(element.unchecked_ref::<Animatable>().animate(keyframes, &options));
        &self.0[self.0.len() - 1]
    }

    pub fn cancel(&mut self) {
        for animation in self.0.drain(..) {
            animation.cancel();
        }
    }
}

//! The result of a construction, and the buttons that take it into the inputs.

use super::words;
use crate::cache::Kept;
use crate::frame::{Card, Line, Part};
use crate::inputs::action::Action;
use crate::inputs::route::Route;
use crate::inputs::settings::{FirstOperand, Setting};
use crate::inputs::texts::TextKey;
use crate::views::interface::Context;
use cflab_core::Device;
use cflab_core::construction::Construction;
use cflab_core::language::{Listing, Sample};

/// What a construction ends with. It is the same at every step, so it is cached.
pub struct Product {
    /// The result, printed.
    text: String,
    /// Whether it is a grammar or a machine.
    kind: FirstOperand,
    /// The first words of the result's language.
    pub words: Card,
}

impl Product {
    pub fn of(cx: &Context, construction: &Kept<Construction>) -> Kept<Product> {
        cx.cache.keep(construction.clone(), |construction| Product::new(&construction.result()))
    }

    fn new(result: &Device) -> Product {
        const TITLE: &str = "Words of the result";
        let words = match result.to_grammar() {
            Ok(grammar) => {
                words::card(TITLE, &Sample::new(Listing::new(&grammar)), result.alphabet())
            }
            Err(limit) => Card::new(TITLE, [Line::aside(limit.to_string())]),
        };
        let kind = match result {
            Device::Pda(_) => FirstOperand::Pda,
            Device::Grammar(_) => FirstOperand::Grammar,
        };
        Product { text: result.print().trim_end().to_owned(), kind, words }
    }

    /// Extends `action` so that it writes the result into the input `key`, and announces that the
    /// result is now the `role`, like “first operand”.
    fn becomes(&self, role: &str, key: TextKey, action: Action) -> Action {
        action.with_text(key, &self.text).announced(format!("The result is now the {role}."))
    }

    /// Makes the result the current grammar or machine, and opens its view.
    pub fn adoption_button(&self) -> Part {
        let is_pda = self.kind == FirstOperand::Pda;
        let name = if is_pda { "automaton" } else { "grammar" };
        let route = if is_pda { Route::Pda } else { Route::Grammar };
        let adopt = self.becomes(name, self.kind.input().key, Action::go(route));
        Part::button(format!("Use this {name}"), adopt)
    }
}

/// Buttons that make the result an operand of the next construction.
pub fn operand_tools(cx: &Context, construction: &Kept<Construction>) -> [Part; 2] {
    let product = Product::of(cx, construction);
    let choose_first = Action::restart().with(Setting::First(product.kind));
    let as_first = product.becomes("first operand", product.kind.input().key, choose_first);
    let as_second = product.becomes("second operand", TextKey::Second, Action::restart());
    [Part::button("as first operand", as_first), Part::button("as second", as_second)]
}

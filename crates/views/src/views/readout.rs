//! What is said under an editor: how its text was read, and the ways to change that.

use super::Context;
use crate::action::Action;
use crate::frame::{Item, Line, Look, Menu, Part};
use crate::routes::{Input, Kind, first_input, inputs};
use cflab_core::Device;
use cflab_core::closure::Homomorphism;
use cflab_core::grammar::{Form, Grammar};
use cflab_core::language::{Language, Listing};
use cflab_core::notation::{Edit, Report, Symbols};
use cflab_core::pda::{Acceptance, Pda};
use cflab_core::say;
use cflab_core::text::Text;
use serde::{Deserialize, Serialize};

/// A longer text is edited without colours.
pub const MOST_COLOURED: usize = 20_000;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Readout {
    pub key: String,
    pub report: Report,
    pub summary: Text,
    pub change: Option<Menu>,
    pub remark: Option<Line>,
}

/// All that the reading of an input depends on.
fn signature(cx: &Context, input: &Input) -> String {
    let own = format!("{:?} {}", input.kind, cx.get(input.key));
    if input.kind == Kind::Regular { own + &cx.signature(&["show", first_input(cx.link).key]) } else { own }
}

/// For the texts that have changed since the last request.
pub fn new_readouts(cx: &Context) -> Vec<Readout> {
    let changed = inputs(cx.link).into_iter().filter(|input| cx.cache.has_changed(input.key, &signature(cx, input)));
    let readouts = changed.filter_map(|input| {
        let mut readout = Readout { key: input.key.to_owned(), ..Readout::default() };
        match input.kind {
            Kind::Grammar => {
                let reading = cx.grammar_reading(input.key);
                readout.report = reading.report.clone();
                reading.value.iter().for_each(|grammar| readout.describe_grammar(grammar));
            }
            Kind::Pda => {
                let reading = cx.pda_reading(input.key);
                readout.report = reading.report.clone();
                reading.value.iter().for_each(|pda| readout.describe_pda(pda));
            }
            Kind::Device => {
                let reading = cx.device_reading(input.key);
                readout.report = reading.report.clone();
                reading.value.iter().for_each(|device| readout.describe_device(device));
            }
            Kind::Language => {
                let reading = cx.language_reading(cx.get(input.key));
                readout.report = reading.report.clone();
                reading.value.iter().for_each(|language| readout.describe_language(language));
            }
            Kind::Regular => readout.report = cx.regular_reading().report,
            Kind::Homomorphism => readout.report = Homomorphism::read(cx.get(input.key)).report,
            Kind::Line | Kind::Lines => return None,
        }
        if cx.get(input.key).len() > MOST_COLOURED {
            readout.report.roles.clear();
        }
        Some(readout)
    });
    readouts.collect()
}

impl Readout {
    fn directive(&self, name: &str, value: &str) -> Action {
        Action { directive: Some((self.key.clone(), name.to_owned(), Some(value.to_owned()))), ..Action::restart() }
    }

    fn symbol_items(&self) -> Vec<Item> {
        let item = |symbols: Symbols, label: &str, value: &str| {
            Item::new(label, self.report.symbols == symbols, self.directive("symbols", value))
        };
        vec![
            Item::heading("A symbol is"),
            item(Symbols::Letters, "one letter", "letters").hinted("aSb is three symbols"),
            item(Symbols::Words, "a whole word", "words").hinted("gaps separate the symbols"),
        ]
    }

    fn describe_grammar(&mut self, grammar: &Grammar) {
        let symbols = if self.report.symbols == Symbols::Letters { "one letter a symbol" } else { "whole words" };
        self.summary = say!("Read as {}, start {}.", symbols, grammar.show(grammar.start()));
        let starts = grammar.lines().into_iter().take(12).map(|(head, _)| {
            Item::new(grammar.show(head), head == grammar.start(), self.directive("start", grammar.name(head)))
        });
        let items = self.symbol_items().into_iter().chain([Item::heading("Start variable")]).chain(starts).collect();
        self.change = Some(Menu { title: "Change".into(), items });
        self.remark = Form::Chomsky.holds(grammar).then(|| Line::aside("Already in Chomsky normal form."));
    }

    fn describe_device(&mut self, device: &Device) {
        match device {
            Device::Grammar(grammar) => self.describe_grammar(grammar),
            Device::Pda(pda) => self.summary = say!("Read as a PDA. {}", pda.convention()),
        }
    }

    /// Sample words let the user check how set notation was read.
    fn describe_language(&mut self, language: &Language) {
        if let Language::Device(device) = language {
            return self.describe_device(device);
        }
        self.summary = say!("Read as set notation. Its first words:");
        self.remark = Listing::of(language)
            .ok()
            .map(|listing| super::words::Sample::new(listing).line(language.alphabet(), None));
    }

    fn describe_pda(&mut self, pda: &Pda) {
        self.summary = pda.convention();
        let modes = [Acceptance::FinalState, Acceptance::EmptyStack].map(|mode| {
            Item::new(
                mode.name(),
                pda.acceptance() == mode,
                Action { edit: Some(Edit::SetAcceptance(mode)), ..Action::restart() },
            )
        });
        let items = [Item::heading("Accept by")].into_iter().chain(modes).chain(self.symbol_items()).collect();
        self.change = Some(Menu { title: "Change".into(), items });
        self.remark = Some(match pda.conflicts().next() {
            None => Line::aside("Deterministic."),
            Some(_) => Line::aside("Not deterministic.").and(Part::new(
                "See why",
                Look::Link,
                Action::go("pda").with("show", "conflicts"),
            )),
        });
    }
}

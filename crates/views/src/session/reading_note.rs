//! What is said under an editor: how its text was read, and the ways to change that.

use crate::cache::{Cache, Kept};
use crate::frame::{Item, Line, Look, Menu, Part};
use crate::inputs::action::{Action, Errand};
use crate::inputs::route::Route;
use crate::inputs::texts::{Input, Kind, TextKey};
use crate::session::errand;
use crate::session::place::Place;
use crate::views::common::words;
use crate::views::interface::{Context, KeptReading};
use crate::views::pda;
use cflab_core::Device;
use cflab_core::grammar::{Form, Grammar};
use cflab_core::language::Language;
use cflab_core::notation::{Edit, Report, Symbols, TextKind};
use cflab_core::pda::{Acceptance, Pda};
use cflab_core::say;
use cflab_core::text::Text;
use serde::{Deserialize, Serialize};

/// A longer text is edited without colours.
pub const MOST_COLOURED: usize = 20_000;
/// Any other variable can be made the start by a `%start` line.
const MOST_STARTS: usize = 12;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ReadingNote {
    pub key: TextKey,
    pub report: Report,
    pub summary: Text,
    pub change: Option<Menu>,
    pub remark: Option<Line>,
}

/// All that a note depends on.
#[derive(PartialEq)]
struct Source {
    input: Input,
    text: String,
    /// The device over whose symbols a regular expression is read.
    operand: Option<Kept<Device>>,
}

/// Remembers what it has read, so that only news are sent to the window.
#[derive(Default)]
pub struct Reader {
    read: Vec<Source>,
}

impl Reader {
    /// For the texts that have changed since the last call.
    pub fn new_notes(&mut self, place: &Place, cache: &Cache) -> Vec<ReadingNote> {
        let cx = place.context(None, cache);
        let mut reading_notes = Vec::new();
        for input in place.inputs().into_iter().filter(|input| !input.kind.is_plain()) {
            let operand =
                if input.kind == Kind::RegularOperand { cx.first_device().ok() } else { None };
            let source = Source { input, text: cx.text(input.key).to_owned(), operand };
            if !self.read.contains(&source) {
                let mut reading_note = ReadingNote::new(&cx, &source, place);
                // An exercise opens empty, which is no fault of the student's.
                if place.view().is_exercise() && source.text.trim().is_empty() {
                    reading_note.report.diagnostics.clear();
                }
                reading_notes.push(reading_note);
                self.read.retain(|earlier| earlier.input.key != input.key);
                self.read.push(source);
            }
        }
        reading_notes
    }
}

/// For a text in an editor that takes another kind.
fn way_to_own_view(source: &Source, place: &Place) -> Option<Line> {
    let kind = TextKind::of(&source.text);
    let role = match (source.input.kind, kind) {
        (Kind::Grammar, TextKind::Pda) => "automaton",
        (Kind::Pda, TextKind::Grammar) => "grammar",
        (Kind::Grammar | Kind::Pda | Kind::Device, TextKind::Set) => "language",
        _ => return None,
    };
    let action = errand::into_editor(&source.text, kind, place)
        .announced(format!("The text is now the {role}."));
    Some(Line::of([Part::button(format!("Open it as the {role}"), action)]))
}

impl ReadingNote {
    fn new(cx: &Context, source: &Source, place: &Place) -> ReadingNote {
        let key = source.input.key;
        let mut reading_note = ReadingNote {
            key,
            report: Report::default(),
            summary: Text::default(),
            change: None,
            remark: None,
        };
        match source.input.kind {
            Kind::Grammar => reading_note
                .take(&cx.grammar_reading(key), |own, grammar| own.describe_grammar(grammar)),
            Kind::Pda => reading_note.take(&cx.pda_reading(key), |own, pda| own.describe_pda(pda)),
            Kind::Device => reading_note
                .take(&cx.device_reading(key), |own, device| own.describe_device(device)),
            Kind::Language => {
                reading_note.take(&cx.language_reading(&source.text), |own, language| {
                    own.describe_language(cx, language)
                });
            }
            Kind::Regular | Kind::RegularOperand => {
                reading_note.take(&cx.regular_reading(source.operand.clone()), |_, _| {})
            }
            Kind::Homomorphism => reading_note.take(&cx.homomorphism_reading(), |_, _| {}),
            Kind::Line | Kind::Lines => {}
        }
        if reading_note.report.has_errors() {
            reading_note.remark = way_to_own_view(source, place);
        }
        if source.text.len() > MOST_COLOURED {
            reading_note.report.roles.clear();
        }
        reading_note
    }

    fn take<T>(
        &mut self,
        reading: &KeptReading<T>,
        describe: impl FnOnce(&mut ReadingNote, &Kept<T>),
    ) {
        self.report = reading.report.clone();
        if let Some(value) = &reading.value {
            describe(self, value);
        }
    }

    fn directive(&self, name: &str, value: &str) -> Action {
        Action::restart().after(Errand::Directive {
            key: self.key,
            name: name.to_owned(),
            value: value.to_owned(),
        })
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
        let symbols = if self.report.symbols == Symbols::Letters {
            "one letter a symbol"
        } else {
            "whole words"
        };
        self.summary = say!("Read as {}, start {}.", symbols, grammar.show(grammar.start()));
        let mut items = self.symbol_items();
        items.push(Item::heading("Start variable"));
        for (head, _) in grammar.lines().into_iter().take(MOST_STARTS) {
            items.push(Item::new(
                grammar.show(head),
                head == grammar.start(),
                self.directive("start", grammar.name(head)),
            ));
        }
        self.change = Some(Menu { title: "Change".into(), items });
        if Form::Chomsky.holds(grammar) {
            self.remark = Some(Line::aside("Already in Chomsky normal form."));
        }
    }

    fn describe_device(&mut self, device: &Device) {
        match device {
            Device::Grammar(grammar) => self.describe_grammar(grammar),
            Device::Pda(pda) => self.summary = say!("Read as a PDA. {}", pda.convention()),
        }
    }

    /// Sample words let the user check how set notation was read.
    fn describe_language(&mut self, cx: &Context, language: &Kept<Language>) {
        if let Language::Device(device) = &**language {
            return self.describe_device(device);
        }
        self.summary = say!("Read as set notation. Its first words:");
        self.remark = words::sample(cx, language)
            .ok()
            .map(|sample| words::line(&sample, language.alphabet()));
    }

    fn describe_pda(&mut self, pda: &Pda) {
        self.summary = pda.convention();
        let mut items = vec![Item::heading("Accept by")];
        for mode in [Acceptance::FinalState, Acceptance::EmptyStack] {
            let choose = Action::restart().after(Errand::EditMachine(Edit::SetAcceptance(mode)));
            items.push(Item::new(mode.name(), pda.acceptance() == mode, choose));
        }
        items.extend(self.symbol_items());
        self.change = Some(Menu { title: "Change".into(), items });
        let why = Action::go(Route::Pda).with(pda::Set::Show(pda::Show::Conflicts));
        self.remark = Some(match pda.conflicts().next() {
            None => Line::aside("Deterministic."),
            Some(_) => Line::aside("Not deterministic.").and(Part::new("See why", Look::Link, why)),
        });
    }
}

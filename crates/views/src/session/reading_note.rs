//! What is said under an editor: how its text was read, and the ways to change that.

use crate::cache::{Cache, Kept};
use crate::frame::{Item, Line, Look, Menu, Part};
use crate::inputs::action::{Action, Errand};
use crate::inputs::route::Route;
use crate::inputs::texts::{Input, Kind, TextKey};
use crate::session::errand;
use crate::session::place::Place;
use crate::views::common::words;
use crate::views::interface::Context;
use crate::views::pda;
use cflab_core::Device;
use cflab_core::grammar::{Form, Grammar};
use cflab_core::language::Language;
use cflab_core::notation::{Edit, Report, Symbols, TextKind};
use cflab_core::pda::{Acceptance, Pda};
use cflab_core::say;
use cflab_core::text::Text;
use cflab_problems::Identity;
use serde::{Deserialize, Serialize};

/// A longer text is edited without colours.
pub const MOST_COLOURED: usize = 20_000;
/// The menu offers this many variables as the start. Any other can be made it by a `%start` line.
const MOST_STARTS: usize = 12;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ReadingNote {
    pub key: TextKey,
    pub report: Report,
    /// How the text was read, in a sentence.
    pub summary: Text,
    /// The other ways to read it.
    pub change: Option<Menu>,
    pub remark: Option<Line>,
}

/// All that a note depends on.
#[derive(PartialEq)]
struct Source {
    input: Input,
    text: String,
    /// The grammar or PDA over whose alphabet a regular expression is read.
    operand: Option<Kept<Device>>,
    /// The exercise with regard to which its answer is read.
    exercise: Option<Identity>,
}

impl Source {
    fn new(cx: &Context, input: Input, place: &Place) -> Source {
        let operand =
            if input.kind == Kind::RegularOperand { cx.first_device().ok() } else { None };
        let exercise = place.view().is_exercise().then(|| place.identity());
        Source { input, text: cx.text(input.key).to_owned(), operand, exercise }
    }
}

/// Remembers what it has read, so that the worker sends the page only the notes that have changed.
#[derive(Default)]
pub struct Reader {
    /// The latest for each text.
    sources: Vec<Source>,
}

impl Reader {
    /// A note for each editor of the view whose text has changed since the last call.
    pub fn new_notes(&mut self, place: &Place, cache: &Cache) -> Vec<ReadingNote> {
        let cx = place.context(None, cache);
        let mut notes = Vec::new();
        for input in place.inputs() {
            if input.kind.is_plain() {
                continue;
            }
            let source = Source::new(&cx, input, place);
            if !self.sources.contains(&source) {
                notes.push(ReadingNote::new(&cx, &source, place));
                self.sources.retain(|earlier| earlier.input.key != input.key);
                self.sources.push(source);
            }
        }
        notes
    }
}

/// If the text is of a kind that its editor does not take, a button that moves it to one that does.
fn way_to_right_editor(source: &Source, place: &Place) -> Option<Line> {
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
        let mut note = ReadingNote {
            key: source.input.key,
            report: Report::default(),
            summary: Text::default(),
            change: None,
            remark: None,
        };
        note.read(cx, source);
        if let Some(answer) = place.view().other_reading(cx) {
            note.follow_exercise(&answer);
        }
        if note.report.has_errors() {
            note.remark = way_to_right_editor(source, place);
        }
        if source.text.len() > MOST_COLOURED {
            // The roles of the symbols only serve to colour them.
            note.report.roles.clear();
        }
        // An exercise opens empty, which is no fault of the student's.
        if place.view().is_exercise() && source.text.trim().is_empty() {
            note.report.diagnostics.clear();
        }
        note
    }

    /// Fills in the report on the text, and describes what was read, if anything.
    fn read(&mut self, cx: &Context, source: &Source) {
        match source.input.kind {
            Kind::Grammar => {
                let reading = cx.grammar_reading(self.key);
                self.report = reading.report.clone();
                if let Some(grammar) = &reading.value {
                    self.describe_grammar(grammar);
                }
            }
            Kind::Pda => {
                let reading = cx.pda_reading(self.key);
                self.report = reading.report.clone();
                if let Some(pda) = &reading.value {
                    self.describe_pda(pda);
                }
            }
            Kind::Device => {
                let reading = cx.device_reading(self.key);
                self.report = reading.report.clone();
                if let Some(device) = &reading.value {
                    self.describe_device(device);
                }
            }
            Kind::Language => {
                let reading = cx.language_reading(&source.text);
                self.report = reading.report.clone();
                if let Some(language) = &reading.value {
                    self.describe_language(cx, language);
                }
            }
            Kind::Regular | Kind::RegularOperand => {
                self.report = cx.regular_reading(source.operand.clone()).report.clone();
            }
            Kind::Homomorphism => self.report = cx.homomorphism_reading().report.clone(),
            Kind::Line | Kind::Lines => {}
        }
    }

    /// An exercise may read its answer in another way than the text reads by itself. The note must
    /// then not speak of the other reading.
    fn follow_exercise(&mut self, answer: &Device) {
        self.report.diagnostics.clear();
        self.report.roles.clear();
        self.remark = None;
        self.describe_device(answer);
        self.summary = match answer {
            Device::Grammar(grammar) => {
                say!("Read with the symbols of the task, start {}.", grammar.show(grammar.start()))
            }
            Device::Pda(pda) => say!("Read as a PDA. {}", pda.convention()),
        };
    }

    /// The action that writes the line `%name value` into the text.
    fn write_directive(&self, name: &str, value: &str) -> Action {
        Action::restart().after(Errand::Directive {
            key: self.key,
            name: name.to_owned(),
            value: value.to_owned(),
        })
    }

    /// The part of the menu that says how the text is cut into symbols.
    fn symbol_items(&self) -> Vec<Item> {
        let choice = |symbols: Symbols, label: &str, value: &str| {
            Item::new(label, self.report.symbols == symbols, self.write_directive("symbols", value))
        };
        vec![
            Item::heading("A symbol is"),
            choice(Symbols::Letters, "one letter", "letters").hinted("aSb is three symbols"),
            choice(Symbols::Words, "a whole word", "words").hinted("gaps separate the symbols"),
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
            let choose = self.write_directive("start", grammar.name(head));
            items.push(Item::new(grammar.show(head), head == grammar.start(), choose));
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
            self.describe_device(device);
            return;
        }
        self.summary = say!("Read as set notation. Its first words:");
        if let Ok(sample) = words::sample(cx, language) {
            self.remark = Some(words::line(&sample, language.alphabet()));
        }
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
        self.remark = Some(determinism_remark(pda));
    }
}

fn determinism_remark(pda: &Pda) -> Line {
    if pda.conflicts().next().is_none() {
        return Line::aside("Deterministic.");
    }
    let show_conflicts = Action::go(Route::Pda).with(pda::Set::Show(pda::Show::Conflicts));
    Line::aside("Not deterministic.").and(Part::new("See why", Look::Link, show_conflicts))
}

//! What “Try it yourself” shares between views: the switch, fresh exercises, answer boxes, hints
//! and marks.
//!
//! Question `k` is asked at step `k`. On a sheet, the answers count for points.

use crate::frame::refusal::Outcome;
use crate::frame::{Field, Line, Look, Part};
use crate::inputs::action::{Action, Change, Errand, Submit};
use crate::inputs::settings::{Answers, SeedFormat, Setting, Settings};
use crate::inputs::texts::TextKey;
use crate::views::interface::Context;
use cflab_core::grammar::{Grammar, Variable};
use cflab_core::practice::{Judgement, Mark, Score, read_variables};
use cflab_core::say;
use cflab_core::text::{Text, Tone};

/// This many variables get a switch. Any further ones can be typed.
const MOST_SWITCHES: usize = 24;
/// A series of exercises begins below this seed.
const FIRST_SEEDS: u32 = 9_000;

/// A hash of the inputs. It starts a series of random exercises, so that not everyone gets the
/// same.
fn seed_of_input(cx: &Context) -> u32 {
    let mut hash: u32 = 0;
    for key in [TextKey::Grammar, TextKey::Machine, TextKey::Word] {
        for byte in cx.text(key).bytes() {
            hash = hash.wrapping_mul(31).wrapping_add(byte.into());
        }
    }
    hash % FIRST_SEEDS
}

/// The toolbar's buttons: “Try it yourself”, or during practice “Another one” and “Watch”. A sheet
/// has none.
pub fn tools(cx: &Context) -> Vec<Part> {
    if cx.settings.is_on_sheet {
        return Vec::new();
    }
    if !cx.settings.is_practice {
        return vec![Part::button("Try it yourself", go_to(0).with(Setting::Practice(true)))];
    }
    let seed = cx.settings.seed.unwrap_or_else(|| seed_of_input(cx)).wrapping_add(1);
    let another = Action::restart()
        .with(Setting::Seed(Some(seed)))
        .with(Setting::SeedFormat(SeedFormat::ByTask))
        .after(Errand::DrawExercise(seed, SeedFormat::ByTask));
    vec![
        Part::button("Another one", another.announced("Here is a new exercise.")),
        Part::button("Watch", go_to(0).with(Setting::Practice(false))),
    ]
}

/// Adds the [`tools`] to a frame. During practice a refusal gets them too, so that the user can get
/// away from an input that cannot be practised.
pub fn with_tools(cx: &Context, outcome: Outcome) -> Outcome {
    match outcome {
        Ok(mut frame) => {
            frame.tools.extend(tools(cx));
            Ok(frame)
        }
        Err(refusal) if cx.settings.is_practice => Err(refusal.offering(tools(cx))),
        Err(refusal) => Err(refusal),
    }
}

/// Opens a question, with its hints hidden.
pub fn go_to(question: usize) -> Action {
    Action::step(question).with(Setting::Hints(0))
}

/// The change that records a miss, after which the question cannot be right at the first try.
pub fn miss(settings: &Settings, question: usize) -> Setting {
    let mut missed = settings.missed.clone();
    if !missed.contains(&question) {
        missed.push(question);
    }
    Setting::Missed(missed)
}

/// The box for the answer to one question. Buttons write into it too, so there is one answer and
/// one Check.
pub struct AnswerBox {
    question: usize,
    /// The answer that was last checked, or else the opening text.
    settled: String,
    /// What the box holds now, with any changes that are not checked yet.
    pub text: String,
}

impl AnswerBox {
    /// It holds `opening` until the student changes that.
    pub fn new(cx: &Context, question: usize, opening: &str) -> AnswerBox {
        let answer = cx.settings.answers.get(question).unwrap_or(opening);
        let settled = if answer == Answers::BLANK { "" } else { answer }.to_owned();
        let text = cx.settings.unsent.get(&question.to_string()).unwrap_or(&settled).to_owned();
        AnswerBox { question, settled, text }
    }

    /// Puts this text into the box, without checking it.
    pub fn write(&self, text: String) -> Action {
        Action::set(Change::Unsent(self.question.to_string(), Some(text)))
    }

    fn field(&self, label: &str, submit: Submit) -> Field {
        let field = Field::new(label, &self.settled, "Check", submit);
        Field { name: Some(self.question.to_string()), takes_focus: true, ..field }
    }

    /// A field of one line. If the answer is right, the next question follows at once.
    pub fn short_field(&self, label: &str) -> Line {
        let submit = Submit::Answer { question: self.question, goes_on: true };
        Line::field(self.field(label, submit))
    }

    /// A field of several lines. The answer stays in sight once it is right.
    pub fn long_field(&self, label: &str) -> Line {
        let submit = Submit::Answer { question: self.question, goes_on: false };
        Line::field(Field { is_multiline: true, ..self.field(label, submit) })
    }

    /// The controls for an answer that is a set of variables: a button for each variable, which
    /// puts it into the box or takes it out, and the box as a short field.
    pub fn variables(&self, grammar: &Grammar) -> Vec<Line> {
        let reading = read_variables(&self.text, grammar);
        let variables = grammar.used_variables();
        let mut switches = Vec::new();
        for &variable in variables.iter().take(MOST_SWITCHES) {
            let label = grammar.show(variable);
            if let Ok(chosen) = &reading {
                let is_chosen_after_click = |candidate: &Variable| {
                    let is_chosen = chosen.contains(candidate);
                    if *candidate == variable { !is_chosen } else { is_chosen }
                };
                let text = listed(grammar, variables.iter().copied().filter(is_chosen_after_click));
                switches.push(Part::toggle(label, chosen.contains(&variable), self.write(text)));
            } else {
                // What cannot be read stays as it was typed, and the variable is added to it.
                let text = format!("{}, {}", self.text, grammar.name(variable));
                switches.push(Part::button(label, self.write(text)));
            }
        }
        vec![Line::of(switches), self.short_field("Choose or type them, or none")]
    }
}

/// A set of variables as it is typed.
pub fn listed(grammar: &Grammar, variables: impl Iterator<Item = Variable>) -> String {
    variables.map(|variable| grammar.name(variable)).collect::<Vec<&str>>().join(", ")
}

/// The hints that were asked for, and the button for the next. A question's last hint is its
/// answer.
pub struct Hints {
    pub lines: Vec<Line>,
    pub shows_answer: bool,
}

impl Hints {
    /// Shows as many of `all` hints as the student has asked for. `judgement` is that of their
    /// answer so far.
    pub fn new(
        cx: &Context,
        question: usize,
        judgement: Option<&Judgement>,
        all: Vec<Text>,
    ) -> Hints {
        let count = all.len();
        let price = Price::of_answer(cx.settings, question, judgement);
        // An answer that costs points stays hidden until they are given up, whatever the link says.
        let available = if price == Price::Points { count.saturating_sub(1) } else { count };
        let shown = cx.settings.hints.min(available);

        let show_next = Action::set(Setting::Hints(shown + 1));
        let button = match count - shown {
            0 => Part::new("Hide the hints", Look::Link, Action::set(Setting::Hints(0))),
            1 => answer_button(cx.settings, question, price, show_next),
            _ => Part::new("Give me a hint", Look::Link, show_next),
        };
        let mut lines: Vec<Line> = all.into_iter().take(shown).map(Line::aside).collect();
        lines.push(Line::aside("").and(button));
        Hints { lines, shows_answer: shown == count }
    }
}

/// What a student gives up by looking at the answer to a question.
#[derive(Clone, Copy, PartialEq)]
enum Price {
    Nothing,
    /// The question no longer counts as right at the first try.
    FirstTry,
    /// That, and its points on the sheet.
    Points,
}

impl Price {
    fn of_answer(settings: &Settings, question: usize, judgement: Option<&Judgement>) -> Price {
        if judgement.is_some_and(Judgement::is_right) {
            Price::Nothing
        } else if settings.is_on_sheet && !settings.forfeited.contains(&question) {
            Price::Points
        } else {
            Price::FirstTry
        }
    }
}

/// The button “Show the answer”. It does `show`, and records the `price` that the student pays.
fn answer_button(settings: &Settings, question: usize, price: Price, show: Action) -> Part {
    match price {
        Price::Nothing => Part::new("Show the answer", Look::Link, show),
        Price::FirstTry => {
            Part::new("Show the answer", Look::Link, show.with(miss(settings, question)))
        }
        Price::Points => {
            let mut forfeited = settings.forfeited.clone();
            forfeited.push(question);
            let action = show.with(miss(settings, question)).with(Setting::Forfeited(forfeited));
            Part::new("Show the answer, and get no points for it", Look::Link, action)
        }
    }
}

/// After a right answer, the button that goes on.
pub fn onward(question: usize, count: usize, judgement: Option<&Judgement>) -> Option<Line> {
    if !judgement.is_some_and(Judgement::is_right) {
        return None;
    }
    let label = if question + 1 < count { "Next question" } else { "See the score" };
    Some(Line::of([Part::new(label, Look::Chosen, go_to(question + 1))]))
}

/// Whether an answer is right or wrong. `None` if there is none, if it cannot be read or is not
/// finished, and if it is wrong only because an earlier answer is.
pub fn is_answer_right(judgement: Option<&Judgement>) -> Option<bool> {
    let judgement = judgement?;
    let counts = judgement.is_try && judgement.mark != Mark::Inherited;
    if counts { Some(judgement.is_right()) } else { None }
}

/// The sentence that gives the score after the last question, from a judgement for each question.
pub fn score<'a>(cx: &Context, judgements: impl Iterator<Item = Option<&'a Judgement>>) -> Text {
    // A class has not earned a score for the answers that Next has shown it.
    if cx.settings.is_presenting && !cx.settings.is_on_sheet {
        return say!("That was the last question.");
    }
    let mut score = Score { questions: 0, right: 0, first_tries: 0 };
    for (question, judgement) in judgements.enumerate() {
        score.questions += 1;
        if judgement.is_some_and(Judgement::is_right) {
            score.right += 1;
            if !cx.settings.missed.contains(&question) {
                score.first_tries += 1;
            }
        }
    }
    score.sentence()
}

pub fn tone(mark: Mark) -> Tone {
    match mark {
        Mark::Right => Tone::Yes,
        // Orange. The tone is named for the right side of a split, not for being correct.
        Mark::Inherited => Tone::Right,
        _ => Tone::No,
    }
}

pub fn sign(mark: Mark) -> Text {
    let sign = match mark {
        Mark::Right => "✓",
        Mark::Inherited => "≈",
        _ => "✗",
    };
    Text::math(sign).toned(tone(mark))
}

/// The judgement's reason, after the sign of its mark if the answer counts as a try.
pub fn feedback(judgement: &Judgement) -> Text {
    if judgement.is_try {
        say!("{} {}", sign(judgement.mark), &judgement.reason)
    } else {
        judgement.reason.clone()
    }
}

/// The sentence of a question's step. If the question is answered, it is the feedback on that
/// `current` answer. Otherwise it is the `prompt`, after the feedback on the `previous` question's
/// answer if that was right.
pub fn sentence(previous: Option<&Judgement>, current: Option<&Judgement>, prompt: Text) -> Text {
    if let Some(judgement) = current {
        let is_wrong = is_answer_right(current) == Some(false);
        let feedback = feedback(judgement);
        return if is_wrong { say!("{} Try again.", feedback) } else { feedback };
    }
    match previous {
        Some(previous) if previous.is_right() => say!("{} {}", feedback(previous), prompt),
        _ => prompt,
    }
}

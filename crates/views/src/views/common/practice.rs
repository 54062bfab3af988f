//! What “Try it yourself” shares between views: the switch, fresh exercises, answer boxes, hints
//! and marks.

use crate::frame::refusal::Outcome;
use crate::frame::{Field, Frame, Line, Look, Part};
use crate::inputs::action::{Action, Change, Errand, Submit};
use crate::inputs::settings::Answers;
use crate::inputs::settings::{SeedFormat, Setting, Settings};
use crate::inputs::texts::TextKey;
use crate::views::interface::Context;
use cflab_core::grammar::{Grammar, Variable};
use cflab_core::practice::{Judgement, Mark, Score, read_variables};
use cflab_core::say;
use cflab_core::text::{Text, Tone};

/// Any further variables can be typed.
const MOST_CHIPS: usize = 24;

/// Without a seed to go on from, the input gives one, so that not everyone gets the same series.
fn seed_of_input(cx: &Context) -> u32 {
    let texts = [TextKey::Grammar, TextKey::Machine, TextKey::Word].map(|key| cx.text(key));
    let bytes = texts.iter().flat_map(|text| text.bytes());
    bytes.fold(0_u32, |hash, byte| hash.wrapping_mul(31).wrapping_add(byte.into())) % 9_000
}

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

/// Adds the [`tools`]. Where an input cannot be practised, they are the way out.
pub fn with_tools(cx: &Context, outcome: Outcome) -> Outcome {
    match outcome {
        Ok(frame) => Ok(Frame { tools: [frame.tools.clone(), tools(cx)].concat(), ..frame }),
        Err(refusal) if cx.settings.is_practice => Err(refusal.offering(tools(cx))),
        Err(refusal) => Err(refusal),
    }
}

pub fn go_to(question: usize) -> Action {
    Action::step(question).with(Setting::Hints(0))
}

/// The question no longer counts as right at the first try.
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
    /// What it holds unless something is being typed.
    settled: String,
    /// What it holds now.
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

    pub fn write(&self, text: String) -> Action {
        Action::set(Change::Unsent(self.question.to_string(), Some(text)))
    }

    fn field(&self, label: &str, goes_on: bool) -> Field {
        let field = Field::new(
            label,
            &self.settled,
            "Check",
            Submit::Answer { question: self.question, goes_on },
        );
        Field { name: Some(self.question.to_string()), takes_focus: true, ..field }
    }

    /// For a short answer. If it is right, the next question follows at once.
    pub fn line(&self, label: &str) -> Line {
        Line::field(self.field(label, true))
    }

    /// For a long answer, which stays in sight once it is right.
    pub fn lines(&self, label: &str) -> Line {
        Line::field(Field { is_multiline: true, ..self.field(label, false) })
    }

    /// For a set of variables: a switch for each, and the line.
    pub fn variables(&self, grammar: &Grammar) -> Vec<Line> {
        let named = read_variables(&self.text, grammar);
        let variables = grammar.used_variables();
        let chip = |&variable: &Variable| {
            let Ok(named) = &named else {
                return Part::button(
                    grammar.show(variable),
                    self.write(format!("{}, {}", self.text, grammar.name(variable))),
                );
            };
            let switched =
                variables.iter().copied().filter(|own| named.contains(own) != (*own == variable));
            Part::toggle(
                grammar.show(variable),
                named.contains(&variable),
                self.write(listed(grammar, switched)),
            )
        };
        vec![
            Line::of(variables.iter().take(MOST_CHIPS).map(chip)),
            self.line("Choose or type them, or none"),
        ]
    }
}

/// A set of variables as it is typed.
pub fn listed(grammar: &Grammar, variables: impl Iterator<Item = Variable>) -> String {
    variables.map(|variable| grammar.name(variable)).collect::<Vec<&str>>().join(", ")
}

/// The hints that were asked for, and the button for the next. The last of them is the answer.
pub struct Hints {
    pub lines: Vec<Line>,
    pub shows_answer: bool,
}

impl Hints {
    /// `judgement` is that of the question's answer so far.
    pub fn new(
        cx: &Context,
        question: usize,
        judgement: Option<&Judgement>,
        all: Vec<Text>,
    ) -> Hints {
        let (count, forfeited) = (all.len(), &cx.settings.forfeited);
        let is_right = judgement.is_some_and(Judgement::is_right);
        let has_price = cx.settings.is_on_sheet && !is_right && !forfeited.contains(&question);
        let shown = cx.settings.hints.min(count.saturating_sub(usize::from(has_price)));
        let next = Action::set(Setting::Hints(shown + 1));
        let (label, action) = match count - shown {
            0 => ("Hide the hints", Action::set(Setting::Hints(0))),
            1 if is_right => ("Show the answer", next),
            1 if has_price => {
                let forfeit = Setting::Forfeited([forfeited, &[question][..]].concat());
                (
                    "Show the answer, and get no points for it",
                    next.with(miss(cx.settings, question)).with(forfeit),
                )
            }
            1 => ("Show the answer", next.with(miss(cx.settings, question))),
            _ => ("Give me a hint", next),
        };
        let mut lines: Vec<Line> = all.into_iter().take(shown).map(Line::aside).collect();
        lines.push(Line::aside("").and(Part::new(label, Look::Link, action)));
        Hints { lines, shows_answer: shown == count }
    }
}

/// After a right answer, the button that goes on.
pub fn onward(question: usize, count: usize, judgement: Option<&Judgement>) -> Option<Line> {
    let label = if question + 1 < count { "Next question" } else { "See the score" };
    judgement.filter(|judgement| judgement.is_right())?;
    Some(Line::of([Part::new(label, Look::Chosen, go_to(question + 1))]))
}

/// As [`Frame::is_answer_right`](crate::frame::Frame::is_answer_right) has it.
pub fn outcome(judgement: Option<&Judgement>) -> Option<bool> {
    judgement
        .filter(|judgement| judgement.is_try && judgement.mark != Mark::Inherited)
        .map(Judgement::is_right)
}

/// Takes the mark of each question.
pub fn score<'a>(cx: &Context, judgements: impl Iterator<Item = Option<&'a Judgement>>) -> Text {
    // A class has not earned a score for the answers that Next has shown it.
    if cx.settings.is_presenting && !cx.settings.is_on_sheet {
        return say!("That was the last question.");
    }
    let mut score = Score { questions: 0, right: 0, first_tries: 0 };
    for (question, judgement) in judgements.enumerate() {
        let is_right = judgement.is_some_and(Judgement::is_right);
        score.questions += 1;
        score.right += usize::from(is_right);
        score.first_tries += usize::from(is_right && !cx.settings.missed.contains(&question));
    }
    score.sentence()
}

pub fn tone(mark: Mark) -> Tone {
    match mark {
        Mark::Right => Tone::Yes,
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

/// What is no try gets no sign.
pub fn feedback(judgement: &Judgement) -> Text {
    if judgement.is_try {
        say!("{} {}", sign(judgement.mark), &judgement.reason)
    } else {
        judgement.reason.clone()
    }
}

/// What is said of the question's own answer; or else that the one before was right, and the
/// `prompt`.
pub fn sentence(previous: Option<&Judgement>, own: Option<&Judgement>, prompt: Text) -> Text {
    match (previous, own) {
        (_, Some(own)) if outcome(Some(own)) == Some(false) => say!("{} Try again.", feedback(own)),
        (_, Some(own)) => feedback(own),
        (Some(previous), None) if previous.is_right() => say!("{} {}", feedback(previous), prompt),
        _ => prompt,
    }
}

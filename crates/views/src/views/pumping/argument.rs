//! A proof for every `n`: the picture of one step, beside the written proof.

use super::blocks::{self, Blocks};
use super::options::{Cuts, Options, Set, Show};
use crate::cache::Kept;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line, Look, Pane, Part, Picture};
use crate::inputs::action::Action;
use crate::inputs::texts::TextKey;
use crate::views::common::{practice, words};
use crate::views::interface::{Context, value_of};
use cflab_core::closure::Regular;
use cflab_core::language::Language;
use cflab_core::pumping::{
    Argument, ArgumentStep, BlockWord, Division, Letters, Obstacle, Restriction, prove,
};
use cflab_core::text::{Text, Tone};
use cflab_core::{say, say_in};

/// The argument on the word that is typed as `pattern`, or on one that is found.
pub fn argument(cx: &Context, pattern: &str) -> Result<Result<Kept<Argument>, Obstacle>, Refusal> {
    let language = cx.language()?;
    let z = (!pattern.trim().is_empty()).then(|| BlockWord::read(pattern)).transpose();
    let z = z.map_err(|error| Refusal::new(say!("Your word cannot be read. {}", error)))?;
    let expression = Restriction::with_raised_pluses(cx.text(TextKey::Within).trim());
    let within = if expression.is_empty() {
        None
    } else {
        let reading =
            cx.cache.keep((expression.clone(), language.clone()), |(expression, language)| {
                Regular::read(expression, language.alphabet()).map(Kept::new)
            });
        let key = (value_of(&reading, "The regular language")?, expression);
        Some(
            cx.cache
                .try_keep(key, |(regular, expression)| Restriction::new(regular, expression))?,
        )
    };
    Ok(cx.cache.try_keep((language, z, within), |(language, z, within)| {
        prove(language, z.as_ref(), within.as_deref())
    }))
}

fn play(look: Look) -> Part {
    Part::new(
        "Play the game",
        look,
        Action::restart().with(Set::Show(Show::Game)).with(Set::Pattern(String::new())),
    )
}

/// If the user has typed a word or a regular language, the button that does without.
fn find_one(cx: &Context) -> Option<Part> {
    let clear = Action::restart().with_text(TextKey::Pumped, "").with_text(TextKey::Within, "");
    let has_own =
        [TextKey::Pumped, TextKey::Within].iter().any(|&key| !cx.text(key).trim().is_empty());
    has_own.then(|| {
        Part::new("Find a word for me", Look::Chosen, clear.announced("Your word is set aside."))
    })
}

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let letters = options.letters();
    let argument = match argument(cx, cx.text(TextKey::Pumped))? {
        Ok(argument) => argument,
        Err(obstacle) => return without_argument(cx, &obstacle, letters),
    };
    let (steps, phases) = (argument.steps(), argument.phases());
    let number = cx.step(&phases);
    let scene = Scene { argument: &argument, letters, step: steps[number] };
    let (picture, remark) = scene.picture(options);
    let mut cards = vec![scene.written_proof()];
    if !argument.is_proof() && scene.step == ArgumentStep::Conclusion {
        cards[0].lines.extend(find_one(cx).map(|offer| Line::of([offer])));
    }
    let mut tools = vec![play(Look::Button)];
    if argument.is_proof() {
        tools.extend(practice::tools(cx));
    }
    Ok(Frame {
        step: number as u64,
        phases,
        sentence: remark.unwrap_or_else(|| argument.sentence(scene.step, letters)),
        panes: vec![Pane::new(picture)],
        cards,
        tools,
        proof: if argument.is_proof() { scene.paragraphs(&*cx.language()?) } else { Vec::new() },
        ..Frame::default()
    })
}

fn without_argument(cx: &Context, obstacle: &Obstacle, letters: Letters) -> Outcome {
    let language = cx.language()?;
    let mut lines = vec![Line::heading("The first words of the language")];
    if let Ok(sample) = words::sample(cx, &language) {
        lines.extend(
            words::line(&sample, language.alphabet())
                .parts
                .into_iter()
                .map(|word| Line::of([word])),
        );
    }
    let is_users_slip = obstacle.is_illegal_word();
    let is_about_word = is_users_slip
        || matches!(
            obstacle,
            Obstacle::Undecided(_) | Obstacle::NoWord | Obstacle::ThinIntersection
        );
    let advice = match find_one(cx).filter(|_| is_about_word) {
        Some(offer) => vec![Line::aside("Change your word, or:"), Line::of([offer])],
        None => vec![
            Line::aside(say_in!(
                letters,
                "The game tries every division for one $n$, on any language."
            )),
            Line::of([play(Look::Chosen)]),
        ],
    };
    Ok(Frame {
        sentence: if is_users_slip {
            obstacle.reason(letters)
        } else {
            obstacle.conclusion(letters).sentence()
        },
        panes: vec![Pane::new(Picture::Lines(lines))],
        cards: vec![Card::new("No proof", advice)],
        ..Frame::default()
    })
}

pub struct Scene<'a> {
    pub argument: &'a Argument,
    pub letters: Letters,
    pub step: ArgumentStep,
}

impl Scene<'_> {
    /// With what is to be said instead of the step's sentence, if the user has moved the cuts out
    /// of its case.
    pub fn picture(&self, options: &Options) -> (Picture, Option<Text>) {
        let (argument, letters) = (self.argument, self.letters);
        let mut blocks = Blocks::new(argument.z(), letters);
        let (case, is_pumped) = match self.step {
            ArgumentStep::Division(case) => (case, false),
            ArgumentStep::Pump(case) => (case, true),
            ArgumentStep::Conclusion => (argument.case_count().saturating_sub(1), true),
            ArgumentStep::Word | ArgumentStep::Window => {
                blocks.add_word(None);
                if self.step == ArgumentStep::Window {
                    let Division([v, .., y]) = blocks.division(argument.example(0), false);
                    let start = ((v + y) / 2).saturating_sub(blocks::N / 2);
                    blocks
                        .add_window(&(start..blocks.length().min(start + blocks::N)), Tone::Accent);
                }
                return (Picture::Drawing(blocks.drawing), None);
            }
            _ => return (Picture::Lines(self.lemma()), None),
        };
        let is_movable = argument.is_proof() && self.step != ArgumentStep::Conclusion;
        let moved = options.cuts.filter(|Cuts(cuts)| {
            is_movable && options.cut_case == case && cuts.is_sorted() && cuts[3] <= blocks.length()
        });
        let division = moved.map_or_else(
            || blocks.division(argument.example(case), !argument.is_proof()),
            |own| Division(own.0),
        );
        let placement = if moved.is_some() {
            blocks.placement(division)
        } else {
            Some(argument.example(case).clone())
        };
        let is_short = moved.is_none() || division.0[3] - division.0[0] <= blocks::N;
        let covers = |own: &usize| {
            !argument.is_proof()
                || placement.as_ref().is_some_and(|placement| argument.covers(*own, placement))
        };
        let own_case =
            [case].into_iter().chain(0..argument.case_count()).find(covers).filter(|_| is_short);
        blocks.add_word(Some(division));
        blocks.add_window(
            &(division.0[0]..division.0[3]),
            if own_case.is_some() { Tone::Accent } else { Tone::No },
        );
        blocks.add_parts(division);
        if is_movable {
            blocks.add_handles(division, case);
        }
        let remark = match (&placement, own_case) {
            (None, _) => Some(say_in!(
                letters,
                "The lemma does not allow this division: $v$ and $x$ are both empty."
            )),
            (_, None) => Some(say_in!(
                letters,
                "The lemma does not allow this division: $vwx$ has more than $n$ letters."
            )),
            (Some(placement), Some(own)) => {
                if is_pumped {
                    blocks.add_pumped(argument, own, division, placement);
                }
                let pumping = if is_pumped {
                    argument.sentence(ArgumentStep::Pump(own), letters)
                } else {
                    Text::default()
                };
                let opening =
                    if own == case { "" } else { "That division belongs to another case. " };
                (own != case || moved.is_some() && !is_pumped)
                    .then(|| say!("{}{} {}", opening, argument.case_heading(own, letters), pumping))
            }
        };
        (Picture::Drawing(blocks.drawing), remark)
    }

    /// What the proof is up against.
    fn lemma(&self) -> Vec<Line> {
        let (letters, language) = (self.letters, self.argument.language_name());
        let line = |text: Text, step: ArgumentStep| Line::from(text).current_if(self.step == step);
        let mut lines = Vec::new();
        if let Some(regular) = self.argument.show_restriction() {
            lines.push(line(
                say_in!(letters, "{} = $L$ ∩ {}", &language, regular),
                ArgumentStep::Intersect,
            ));
        }
        lines.extend([
            Line::heading("The pumping lemma"),
            line(
                say_in!(letters, "If {} is context-free, there is a constant $n$", &language),
                ArgumentStep::Suppose,
            ),
            say_in!(letters, "such that each $z$ ∈ {} with $|z| ≥ n$", &language).into(),
            say_in!(letters, "has a division $z = uvwxy$").into(),
            say_in!(letters, "with $vx ≠ ε$ and $|vwx| ≤ n$,").into(),
            say_in!(letters, "and {} ∈ {} for all $i$ ≥ 0.", letters.pumped("i"), &language).into(),
        ]);
        lines
    }

    /// The paragraphs so far, and the headings of the cases to come.
    fn written_proof(&self) -> Card {
        let steps = self.argument.steps();
        let number = |step: ArgumentStep| steps.iter().position(|&own| own == step).unwrap_or(0);
        let (paragraphs, now) = (self.argument.paragraphs(self.letters), number(self.step));
        let mut lines = Vec::new();
        for (at, paragraph) in paragraphs.iter().enumerate() {
            let (first, next) = (
                number(paragraph.step),
                paragraphs.get(at + 1).map_or(steps.len(), |next| number(next.step)),
            );
            let text = match now {
                _ if now + 1 >= next => paragraph.text(),
                _ if now >= first => paragraph.heading.clone(),
                _ => paragraph.heading.clone().toned(Tone::Soft),
            };
            if !text.is_empty() {
                let go = Action::step(first).with(Set::Cuts(None));
                lines.push(Line::clickable(text, go).current_if((first..next).contains(&now)));
            }
        }
        let title = if self.argument.is_proof() {
            "Proof that $L$ is not context-free"
        } else {
            "An attempt at a proof"
        };
        Card { is_prose: true, ..Card::new(say_in!(self.letters, title), lines) }
    }

    /// The claim, and then the proof.
    fn paragraphs(&self, language: &Language) -> Vec<Text> {
        let Language::Sets(sets) = language else { return Vec::new() };
        let claim =
            say_in!(self.letters, "The language $L$ = {} is not context-free.", sets.show());
        [claim]
            .into_iter()
            .chain(self.argument.paragraphs(self.letters).iter().map(|own| own.text().untoned()))
            .collect()
    }
}

//! The pumping game. The defender of "context-free" picks `n` and the division; the challenger picks `z` and `i`.

use super::cases;
use super::word::{add_handles, add_row, part_name, pumped_name, pumped_text};
use crate::action::{Action, Submit};
use crate::drawing::Drawing;
use crate::frame::{Card, Field, Frame, Line, Look, Pane, Part, Picture};
use crate::views::context::{Choice, value_of};
use crate::views::words::Sample;
use crate::views::{Context, Outcome, Problem};
use cflab_core::language::{Language, Listing, SetNotation};
use cflab_core::notation::Word;
use cflab_core::pumping::{Division, Game, MOST_PUMPS};
use cflab_core::say;
use cflab_core::text::{Phase, Text, Tone};

const SIDES: &[Choice] = &[
    ("", "the challenger", "you choose z and i, to show that it is not context-free"),
    ("defender", "the defender", "you choose n and the division"),
];
const LARGEST_N: usize = 10;
const LONGEST_Z: usize = 64;
const LARGEST_I: usize = 100;
/// What the moves up to the division depend on.
pub const KEYS: &[&str] = &["l", "side", "n", "z-pattern"];

/// The game as far as its moves are legal.
pub struct Play<'a> {
    pub cx: &'a Context<'a>,
    pub language: &'a Language,
    pub game: Game<'a>,
    pub defends: bool,
    pub n: usize,
    /// Or why there is none yet.
    z: Result<Word, Text>,
}

fn choose_z(cx: &Context, language: &Language, game: &Game, n: usize) -> Result<Result<Word, Text>, Problem> {
    if cx.get("side") == "defender" {
        let none = || {
            say!(
                "The computer finds no word of {} or more symbols. If there is none, the lemma holds for lack of long words, and you win.",
                n
            )
        };
        return Ok(game.choose_word(n)?.map(|(z, _)| z).ok_or_else(none));
    }
    let pattern = cx.get("z-pattern").trim();
    if pattern.is_empty() {
        return Ok(Err(say!(
            "Your move: choose a word {} of the language with at least {} symbols. A pattern in n will do.",
            Text::variable("z"),
            n
        )));
    }
    let is_plain = Word::read(pattern, language.alphabet())?.first_foreign().is_none()
        || pattern.is_ascii() && !pattern.contains('^');
    let z = match if is_plain { Ok(pattern.to_owned()) } else { SetNotation::instance(pattern, n) } {
        Ok(text) => Word::read(&text, language.alphabet())?,
        Err(message) => return Ok(Err(message.into())),
    };
    let shown = z.show().toned(Tone::No);
    Ok(match z.len() {
        length if length < n => Err(say!(
            "{} has only {} symbols. The lemma says nothing about words shorter than n = {}.",
            shown,
            length,
            n
        )),
        length if length > LONGEST_Z => {
            Err(say!("This word has {} symbols, and the game takes up to {}. Try a smaller n.", length, LONGEST_Z))
        }
        _ if z.first_foreign().is_some() || !language.recogniser()(&z)? => {
            Err(say!("{} is not in the language, and the lemma speaks only of words that are.", shown))
        }
        _ => Ok(z),
    })
}

pub fn frame(cx: &Context) -> Outcome {
    let language = value_of(&cx.language_reading(cx.get("l")), "The language")?;
    let (game, defends) = (Game::new(&language), cx.get("side") == "defender");
    let n = match cx.number::<usize>("n") {
        Some(n) => n.clamp(1, LARGEST_N),
        None if defends => 3,
        None => *cx.memo("constant", &["l"], || Ok(game.choose_constant()?))?,
    };
    let z = (*cx.memo("z", KEYS, || choose_z(cx, &language, &game, n))?).clone();
    let mut frame = Play { cx, language: &language, game, defends, n, z }.frame()?;
    let mut sides = cx.menu("You are", "side", SIDES);
    sides.items = cx.items("side", SIDES, &Action::restart().without("n"));
    frame.menus.push(sides);
    let has_own = !cx.get("g").is_empty() && cx.get("g") != cx.get("l");
    let own = Action::restart()
        .with("l", cx.get("g"))
        .without("n")
        .without("z-pattern")
        .announced("The game is now on your grammar.");
    frame.tools.extend(has_own.then(|| Part::button("Play on my grammar", own)));
    Ok(frame)
}

impl Play<'_> {
    fn division(&self, z: &Word) -> Result<Division, Problem> {
        if !self.defends {
            return self
                .cx
                .memo("division", KEYS, || Ok(self.game.choose_division(z, self.n)?.unwrap_or(Division([0, 1, 1, 1]))))
                .map(|division| *division);
        }
        let mut cuts: [usize; 4] = self.cx.numbers("cuts").try_into().unwrap_or([0, 1, 2.min(self.n), 3.min(self.n)]);
        tiny_sort::stable::sort(&mut cuts);
        Ok(Division(cuts.map(|cut| cut.min(z.len()))))
    }

    /// The lemma, a quantifier on each line, with the one whose turn it is lit.
    fn quantifiers(&self, turn: usize) -> Card {
        let name = Text::variable;
        let parts = |range: std::ops::Range<usize>| Text::join(range.map(|part| name(Division::NAMES[part])), "");
        let lines = [
            say!("∃ {} ≥ 1", name("n")),
            say!("∀ {} ∈ {}, |{}| ≥ {}", name("z"), name("L"), name("z"), name("n")),
            say!(
                "∃ {} = {}, {}{} ≠ ε, |{}| ≤ {}",
                name("z"),
                parts(0..5),
                name("v"),
                name("x"),
                parts(1..4),
                name("n")
            ),
            say!(
                "∀ {} ≥ 0: {}{}{}{}{} ∈ {}",
                name("i"),
                name("u"),
                name("v^i"),
                name("w"),
                name("x^i"),
                name("y"),
                name("L")
            ),
        ];
        let line = |(at, text): (usize, Text)| {
            Line::from(text.toned(if at + 1 == turn { Tone::Accent } else { Tone::Plain })).current_if(at + 1 == turn)
        };
        Card::new(say!("If {} is context-free", name("L")), lines.into_iter().enumerate().map(line))
    }

    fn frame(&self) -> Outcome {
        let cx = self.cx;
        let division = self.z.as_ref().ok().map(|z| self.division(z)).transpose()?;
        let objection = division.and_then(|division| division.objection(self.n));
        let played = if self.z.is_err() {
            2
        } else if objection.is_some() {
            3
        } else {
            4
        };
        let mut phases = Phase::runs(&["n", "z", "Division", "i"][..played]);
        let all_cases = self.z.as_ref().ok().filter(|_| played == 4).map(|z| cases::all(self, z)).transpose()?;
        phases.extend(all_cases.as_ref().map(|all| Phase::new("All cases", all.len() as u64 + 1)));
        let step = cx.step(&phases) as usize;
        let mut frame =
            Frame { step: step as u64, phases, cards: vec![self.quantifiers(step.min(4))], ..Frame::default() };
        let (who, chooses) = if self.defends { ("You", "choose") } else { ("The computer", "chooses") };
        let mut drawing = Drawing::default();
        let mut controls = Vec::new();
        frame.sentence = match (step, &self.z, division) {
            (0, ..) if self.defends => {
                say!("You claim that this language can be pumped. You make the ∃ moves, and the computer the ∀ moves.")
            }
            (0, ..) => {
                say!("Show that this language cannot be pumped. The computer makes the ∃ moves, and you the ∀ moves.")
            }
            (1, ..) => {
                controls.push(Line::of(
                    (1..=LARGEST_N)
                        .map(|n| Part::toggle(n, n == self.n, Action::restart().with("n", n).with("step", 1))),
                ));
                controls.extend(
                    (!self.defends).then(|| Line::aside("A proof must work for every n, so you may try another.")),
                );
                match self.defends && cx.get("n").is_empty() {
                    true => say!("Your move: choose the constant n. For now, n = {}.", self.n),
                    false => say!("{} {} the constant n = {}.", who, chooses, self.n),
                }
            }
            (2, ..) | (_, Err(_), _) | (_, _, None) => {
                let submit = Submit::Key(Action::restart().with("step", 2), "z-pattern".to_owned());
                let field = Field {
                    takes_focus: self.z.is_err(),
                    ..Field::new("z, like aabb or a^n b^n", cx.get("z-pattern"), "Play", submit)
                };
                controls.extend((!self.defends).then(|| Line::field(field)));
                self.z.iter().for_each(|z| add_row(&mut drawing, z, None, 1, 0.0));
                let who = if self.defends { "The computer chooses" } else { "You choose" };
                self.z.as_ref().map_or_else(Clone::clone, |z| {
                    say!("{} z = {}. It is in the language, and has {} ≥ {} symbols.", who, z.show(), z.len(), self.n)
                })
            }
            (3, Ok(z), Some(division)) => {
                add_row(&mut drawing, z, Some(division), 1, 0.0);
                let part =
                    |part: usize| say!("{} = {}", part_name(part), z.show_part(division.parts(z.len())[part].clone()));
                if self.defends {
                    add_handles(&mut drawing, z, division);
                    controls.push(Line::aside("Drag the four cuts along the word."));
                }
                objection.clone().unwrap_or_else(|| match self.defends && cx.get("cuts").is_empty() {
                    true => say!("Your move: drag the cuts to divide z. For now, {} and {}.", part(1), part(3)),
                    false => say!("{} {} a division with {} and {}.", who, chooses, part(1), part(3)),
                })
            }
            (4, Ok(z), Some(division)) => self.last_move(z, division, &mut drawing, &mut controls)?,
            (_, Ok(z), _) => {
                return Ok(cases::frame(self, z, all_cases.as_deref().map_or(&[], Vec::as_slice), step - 5, frame));
            }
        };
        let onward = match step {
            0 => "Begin",
            4 => "All cases",
            _ => "Go on",
        };
        controls.extend(
            (step < frame.last_step() as usize)
                .then(|| Line::of([Part::new(onward, Look::Chosen, Action::step(step + 1))])),
        );
        frame.cards.push(Card::new(if step == 0 { "The game" } else { "This move" }, controls));
        frame.panes.push(if drawing.groups.is_empty() {
            self.sample_pane()?
        } else {
            Pane::new(Picture::Drawing(drawing))
        });
        Ok(frame)
    }

    fn sample_pane(&self) -> Result<Pane, Problem> {
        let sample = self.cx.memo("sample", &["l"], || Ok(Sample::new(Listing::of(self.language)?)))?;
        let words = sample.line(self.language.alphabet(), None).parts.into_iter().map(|part| Line::of([part]));
        Ok(Pane::new(Picture::Lines(
            [Line::heading("The first words of the language")].into_iter().chain(words).collect(),
        )))
    }

    fn last_move(
        &self,
        z: &Word,
        division: Division,
        drawing: &mut Drawing,
        controls: &mut Vec<Line>,
    ) -> Result<Text, Problem> {
        let refuting = self.game.refute(z, division)?;
        let own = self.cx.number::<usize>("i").map(|times| times.min(LARGEST_I));
        let times = if self.defends { refuting.or(Some(2)) } else { own };
        add_row(drawing, z, Some(division), 1, 0.0);
        if !self.defends {
            controls.push(Line::of(
                (0..=5usize).map(|to| Part::toggle(to, own == Some(to), Action::default().with("i", to))),
            ));
            controls.push(Line::field(Field::new(
                "Another i",
                "",
                "Pump",
                Submit::Key(Action::default(), "i".to_owned()),
            )));
        }
        let Some(times) = times else {
            return Ok(say!(
                "Your move: choose {} so that {} is not in the language.",
                Text::variable("i"),
                pumped_name("i")
            ));
        };
        add_row(drawing, z, Some(division), times, 110.0);
        let survives = self.game.survives(z, division, times)?;

        let pumped = say!("{} = {}", pumped_name(times), pumped_text(z, division, times));
        let won = |text: &str, tone: Tone| Text::from(text).toned(tone);
        Ok(match (self.defends, survives, refuting) {
            (false, false, _) => say!(
                "{} is not in the language. {} this round. A proof must win for every n.",
                pumped,
                won("You win", Tone::Yes)
            ),
            (false, true, Some(_)) => say!("{} is in the language. Try another i.", pumped),
            (false, true, None) => say!(
                "{} is in the language. {} every i up to {}: try another z.",
                pumped,
                won("The computer survives", Tone::No),
                MOST_PUMPS
            ),
            (true, false, _) => say!(
                "The computer takes i = {}: {} is not in the language. {} against this division.",
                times,
                pumped,
                won("The computer wins", Tone::No)
            ),
            (true, true, _) => say!(
                "{} every i up to {}. That does not make the language context-free: it is one word, for one n.",
                won("You survive", Tone::Yes),
                MOST_PUMPS
            ),
        })
    }
}

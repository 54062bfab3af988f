//! Predicting the next configuration of a run.

use super::Judgement;
use super::pda_answers::{Fields, WrittenConfiguration, loose_spelling, state_names};
use crate::limit::Limit;
use crate::pda::{Configuration, Pda, Verdict};
use crate::say;
use crate::text::{Text, Tone};
use crate::word::Word;

/// A run that the student predicts move by move. It follows the student's choices for as long as it
/// can still accept.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct HandRun {
    /// The moves of the whole run, by number.
    pub moves: Vec<usize>,
    /// For each of them, the mark of its answer if it has one.
    pub judgements: Vec<Option<Judgement>>,
}

impl HandRun {
    /// Marks the answers, and changes the run to follow them. `verdict` is the machine's on the
    /// word. `answer(k)` gives the configuration that was typed for move `k`.
    pub fn new<'a>(
        pda: &Pda,
        word: &Word,
        verdict: &Verdict,
        answer: impl Fn(usize) -> Option<&'a str>,
    ) -> Result<HandRun, Limit> {
        let mut run = HandRun { moves: verdict.run.moves.clone(), judgements: Vec::new() };
        let mut configuration = pda.initial_configuration();
        while run.judgements.len() < run.moves.len() {
            let done = run.judgements.len();
            let mut judgement = None;
            if let Some(text) = answer(done) {
                let moment = Moment { pda, word, configuration: &configuration };
                judgement = Some(run.follow(&moment, text, verdict)?);
            }
            run.judgements.push(judgement);
            configuration.apply(&pda.moves[run.moves[done]]);
        }
        Ok(run)
    }

    /// Marks the answer for the next move. If the word is accepted and the student takes another
    /// move that can still lead to acceptance, the rest of the run is replaced by one that begins
    /// with that move.
    fn follow(
        &mut self,
        moment: &Moment,
        answer: &str,
        verdict: &Verdict,
    ) -> Result<Judgement, Limit> {
        let Moment { pda, word, .. } = *moment;
        let done = self.judgements.len();
        let planned = self.moves[done];
        let written = WrittenConfiguration::read(pda, answer);
        if verdict.accepted
            && !moment.leads_to(planned, &written)
            && let Some(chosen) = moment.move_to(&written)
        {
            let Some(rest) = pda.completion(&moment.after(chosen), word)? else {
                return Ok(Judgement::right(say!(
                    "Right: the move {} fits. But no run accepts from there, so we go on with {}.",
                    moment.show_label(chosen),
                    pda.show_configuration(&moment.after(planned), word)
                )));
            };
            if rest.is_whole() {
                self.moves.truncate(done);
                self.moves.push(chosen);
                self.moves.extend(rest.moves);
            }
        }
        Ok(moment.judge(self.moves[done], &written))
    }
}

/// Marks a prediction like `(q1, abb, AZ)` of the configuration after `before`. `taken` is the move
/// that the run makes, but the result of any move that fits is right.
pub fn judge_configuration(
    pda: &Pda,
    word: &Word,
    before: &Configuration,
    taken: usize,
    answer: &str,
) -> Judgement {
    let moment = Moment { pda, word, configuration: before };
    moment.judge(taken, &WrittenConfiguration::read(pda, answer))
}

/// A configuration as a student types it, like `(q1, abb, AZ)`.
#[doc(hidden)]
pub fn print_configuration(pda: &Pda, configuration: &Configuration, word: &Word) -> String {
    let Fields { state, rest, stack } = Fields::of(pda, configuration, word);
    let or_empty_word = |part: String| if part.is_empty() { "ε".to_owned() } else { part };
    format!("({state}, {}, {})", or_empty_word(rest), or_empty_word(stack))
}

/// Hints from a nudge to the answer. `taken` is the move that the run makes from `before`.
pub fn configuration_hints(
    pda: &Pda,
    word: &Word,
    before: &Configuration,
    taken: usize,
) -> Vec<Text> {
    let moment = Moment { pda, word, configuration: before };
    let nudge = match moment.options().len() {
        1 => say!("The move is {}.", moment.show_label(taken)),
        count => say!("{} moves fit. This run takes {}.", count, moment.show_label(taken)),
    };
    vec![nudge, pda.show_configuration(&moment.after(taken), word)]
}

/// The point in a run at which the next configuration is asked for. Moves are given by number.
struct Moment<'a> {
    pda: &'a Pda,
    word: &'a Word,
    configuration: &'a Configuration,
}

impl Moment<'_> {
    /// The moves that fit.
    fn options(&self) -> Vec<usize> {
        self.pda.options(self.configuration, self.word)
    }

    fn after(&self, transition: usize) -> Configuration {
        let mut after = self.configuration.clone();
        after.apply(&self.pda.moves[transition]);
        after
    }

    /// The configuration after a move, as the three texts with which an answer is compared.
    fn fields_after(&self, transition: usize) -> Fields {
        Fields::of(self.pda, &self.after(transition), self.word)
    }

    fn leads_to(&self, transition: usize, written: &WrittenConfiguration) -> bool {
        written.spells(&self.fields_after(transition))
    }

    /// The first move that fits and leads to what is written.
    fn move_to(&self, written: &WrittenConfiguration) -> Option<usize> {
        self.options().into_iter().find(|&option| self.leads_to(option, written))
    }

    fn show_label(&self, transition: usize) -> Text {
        self.pda.show_label(&self.pda.moves[transition])
    }

    /// The answer is right if any move that fits leads to it. `taken` is the move that the run
    /// makes.
    fn judge(&self, taken: usize, written: &WrittenConfiguration) -> Judgement {
        let next = self.pda.show_configuration(&self.after(taken), self.word);
        if self.leads_to(taken, written) {
            let label = self.show_label(taken);
            return Judgement::right(say!(
                "Right: {}, by the move {}.",
                next.toned(Tone::Yes),
                label
            ));
        }
        if let Some(chosen) = self.move_to(written) {
            return Judgement::right(say!(
                "Right: the move {} fits. This run takes another, to {}.",
                self.show_label(chosen),
                next
            ));
        }
        let Some(fields) = &written.fields else {
            return Judgement::no_try(say!(
                "Write the state, the rest of the word and the stack, with commas between them."
            ));
        };
        if state_names(self.pda).all(|name| name != fields.state) {
            let state = Text::terminal(&fields.state);
            return Judgement::no_try(say!("This automaton has no state {}.", state));
        }
        Judgement::wrong(self.slip(self.nearest_move(fields, taken), fields))
    }

    /// The move that the student most likely meant. Of equally near ones, `taken` is preferred.
    fn nearest_move(&self, written: &Fields, taken: usize) -> usize {
        let nearness =
            |&option: &usize| (self.fields_after(option).agreement(written), option == taken);
        self.options().into_iter().max_by_key(nearness).unwrap_or(taken)
    }

    /// Explains the first part in which `written` is not what the move `meant` leads to.
    fn slip(&self, meant: usize, written: &Fields) -> Text {
        let transition = &self.pda.moves[meant];
        let label = self.show_label(meant).toned(Tone::Accent);
        let expected = self.fields_after(meant);
        if written.state != expected.state {
            let which = if self.options().len() > 1 { "One" } else { "The" };
            return say!("{} move that fits is {}. See where its arrow goes.", which, label);
        }
        if written.rest != expected.rest && transition.read.is_empty() {
            return say!(
                "The state is right. But {} reads nothing, so the rest of the word stays as it \
                 was.",
                label
            );
        }
        if written.rest != expected.rest {
            return say!(
                "The state is right. But {} reads {}: write what is left of the word after that.",
                label,
                self.pda.show_input(&transition.read)
            );
        }
        let bottom_first = self.pda.stack_names(&self.after(meant).stack).concat();
        if written.stack == loose_spelling(&bottom_first) {
            return say!("Your stack is upside down: its top is written on the left.");
        }
        let show_symbols = |symbols: &[_]| {
            if symbols.is_empty() { say!("nothing") } else { self.pda.show_stack(symbols) }
        };
        say!(
            "State and word are right. But {} takes {} off the stack, and then puts {} on it.",
            label,
            show_symbols(&transition.pop),
            show_symbols(&transition.push)
        )
    }
}

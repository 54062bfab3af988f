//! Predicting the next configuration of a run.

use super::Judgement;
use crate::limit::Limit;
use crate::notation::{might_spell_empty, plain_spelling};
use crate::pda::{Configuration, Pda, Verdict};
use crate::say;
use crate::text::{Text, Tone};
use crate::word::Word;

/// Spelling is forgiven: gaps, the marks of subscripts, and how ε is written.
fn loosely(text: &str) -> String {
    let text: String = plain_spelling(text)
        .chars()
        .filter(|&c| !c.is_whitespace() && !"_{}".contains(c))
        .collect();
    if ["ε", "λ", "eps", "epsilon", "lambda"].contains(&&*text) { String::new() } else { text }
}

fn fields(pda: &Pda, configuration: &Configuration, word: &Word) -> [String; 3] {
    let stack: String =
        configuration.stack.iter().rev().map(|&symbol| pda.stack_symbol_name(symbol)).collect();
    [pda.state_name(configuration.state), &word.names()[configuration.position..].concat(), &stack]
        .map(loosely)
}

fn state_names(pda: &Pda) -> impl Iterator<Item = String> {
    pda.states().map(|state| loosely(pda.state_name(state)))
}

/// The case of a state is forgiven too, and `e` for ε, where they can mean nothing else.
fn written_fields(pda: &Pda, answer: &str) -> Vec<String> {
    let written = answer.trim().trim_start_matches(['⊢', ' ']);
    let written =
        written.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).unwrap_or(written);
    let mut fields: Vec<String> = written.split(',').map(loosely).collect();
    if let [state, rest, stack] = &mut fields[..] {
        let alike: Vec<String> =
            state_names(pda).filter(|name| name.eq_ignore_ascii_case(state)).collect();
        if let [only] = &alike[..] {
            state.clone_from(only);
        }
        let stack_names = pda.stack_symbols().map(|symbol| pda.stack_symbol_name(symbol));
        let symbols: Vec<&str> = pda.inputs().iter().chain(stack_names).collect();
        for field in [rest, stack] {
            if might_spell_empty(field) && !symbols.contains(&field.as_str()) {
                field.clear();
            }
        }
    }
    fields
}

fn after_move(pda: &Pda, before: &Configuration, number: usize) -> Configuration {
    let mut after = before.clone();
    after.apply(&pda.moves[number]);
    after
}

/// A name may hold commas, so whole answers are compared.
fn leads_to(
    pda: &Pda,
    word: &Word,
    before: &Configuration,
    number: usize,
    written: &[String],
) -> bool {
    fields(pda, &after_move(pda, before, number), word).join(",") == written.join(",")
}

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
    /// `verdict` is the machine's on the word. `answer` gives what was typed for the move with a
    /// number.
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
            let judgement = match answer(done) {
                Some(text) => {
                    Some(run.follow(pda, word, &configuration, text, verdict.accepted)?)
                }
                None => None,
            };
            run.judgements.push(judgement);
            configuration.apply(&pda.moves[run.moves[done]]);
        }
        Ok(run)
    }

    /// Marks the answer for the next move, and makes the student's move the run's if it can.
    fn follow(
        &mut self,
        pda: &Pda,
        word: &Word,
        before: &Configuration,
        answer: &str,
        is_accepted: bool,
    ) -> Result<Judgement, Limit> {
        let (done, written) = (self.judgements.len(), written_fields(pda, answer));
        let is_given = |&number: &usize| leads_to(pda, word, before, number, &written);
        let other = pda
            .options(before, word)
            .into_iter()
            .find(is_given)
            .filter(|_| !is_given(&self.moves[done]));
        if let Some(chosen) = other.filter(|_| is_accepted) {
            match pda.completion(&after_move(pda, before, chosen), word)? {
                Some(rest) if rest.is_whole() => {
                    self.moves = [&self.moves[..done], &[chosen], &rest.moves].concat()
                }
                Some(_) => {}
                None => {
                    return Ok(Judgement::right(say!(
                        "Right: the move {} fits. But no run accepts from there, so we go on with \
                         {}.",
                        pda.show_label(&pda.moves[chosen]),
                        pda.show_configuration(&after_move(pda, before, self.moves[done]), word)
                    )));
                }
            }
        }
        Ok(judge_configuration(pda, word, before, self.moves[done], answer))
    }
}

/// `answer` is like `(q1, abb, AZ)`. `taken` is the move that the run makes from `before`; any move
/// that fits counts.
pub fn judge_configuration(
    pda: &Pda,
    word: &Word,
    before: &Configuration,
    taken: usize,
    answer: &str,
) -> Judgement {
    let after = |number: usize| after_move(pda, before, number);
    let whole = written_fields(pda, answer);
    let is_given = |number: &usize| leads_to(pda, word, before, *number, &whole);
    let shown = pda.show_configuration(&after(taken), word);
    if is_given(&taken) {
        return Judgement::right(say!(
            "Right: {}, by the move {}.",
            shown.toned(Tone::Yes),
            pda.show_label(&pda.moves[taken])
        ));
    }
    let options = pda.options(before, word);
    if let Some(other) = options.iter().copied().find(is_given) {
        return Judgement::right(say!(
            "Right: the move {} fits. This run takes another, to {}.",
            pda.show_label(&pda.moves[other]),
            shown
        ));
    }
    let [state, rest, stack] = &whole[..] else {
        return Judgement::no_try(say!(
            "Write the state, the rest of the word and the stack, with commas between them."
        ));
    };
    if state_names(pda).all(|name| name != *state) {
        return Judgement::no_try(say!("This automaton has no state {}.", Text::terminal(state)));
    }
    let agreement = |&number: &usize| {
        (
            fields(pda, &after(number), word)
                .iter()
                .zip([state, rest, stack])
                .filter(|(a, b)| a == b)
                .count(),
            number == taken,
        )
    };
    let which = if options.len() > 1 { "One" } else { "The" };
    let nearest = options.into_iter().max_by_key(agreement).unwrap_or(taken);
    let (transition, [right_state, right_rest, _]) =
        (&pda.moves[nearest], fields(pda, &after(nearest), word));
    let bottom_first = pda.stack_names(&after(nearest).stack).concat();
    let label = pda.show_label(transition).toned(Tone::Accent);
    Judgement::wrong(if *state != right_state {
        say!("{} move that fits is {}. See where its arrow goes.", which, label)
    } else if *rest != right_rest && transition.read.is_empty() {
        say!(
            "The state is right. But {} reads nothing, so the rest of the word stays as it was.",
            label
        )
    } else if *rest != right_rest {
        say!(
            "The state is right. But {} reads {}: write what is left of the word after that.",
            label,
            pda.show_input(&transition.read)
        )
    } else if *stack == loosely(&bottom_first) {
        say!("Your stack is upside down: its top is written on the left.")
    } else {
        let [pop, push] = [&transition.pop, &transition.push].map(|symbols| {
            if symbols.is_empty() { say!("nothing") } else { pda.show_stack(symbols) }
        });
        say!(
            "State and word are right. But {} takes {} off the stack, and then puts {} on it.",
            label,
            pop,
            push
        )
    })
}

/// From a nudge to the answer. `taken` is the move that the run makes from `before`.
pub fn configuration_hints(
    pda: &Pda,
    word: &Word,
    before: &Configuration,
    taken: usize,
) -> Vec<Text> {
    let transition = &pda.moves()[taken];
    let after = after_move(pda, before, taken);
    let nudge = match pda.options(before, word).len() {
        1 => say!("The move is {}.", pda.show_label(transition)),
        count => say!("{} moves fit. This run takes {}.", count, pda.show_label(transition)),
    };
    vec![nudge, pda.show_configuration(&after, word)]
}

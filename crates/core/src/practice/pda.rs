//! Predicting the next configuration.

use super::Judgement;
use crate::notation::plain_spelling;
use crate::pda::{Configuration, Pda};
use crate::say;
use crate::text::{Text, Tone};
use crate::word::Word;

/// Spelling is forgiven: gaps, the marks of subscripts, and how ε is written.
fn loosely(text: &str) -> String {
    let text: String = plain_spelling(text).chars().filter(|&c| !c.is_whitespace() && !"_{}".contains(c)).collect();
    if ["ε", "λ", "eps", "epsilon", "lambda"].contains(&&*text) { String::new() } else { text }
}

fn fields(pda: &Pda, configuration: &Configuration, word: &Word) -> [String; 3] {
    let stack: String = configuration.stack.iter().rev().map(|&symbol| pda.stack_symbol_name(symbol)).collect();
    [pda.state_name(configuration.state), &word.names()[configuration.position..].concat(), &stack].map(loosely)
}

/// `answer` is like `(q1, abb, AZ)`. `taken` is the move that the run makes from `before`; any move that fits counts.
pub fn judge_configuration(pda: &Pda, word: &Word, before: &Configuration, taken: usize, answer: &str) -> Judgement {
    let after = |number: usize| {
        let mut after = before.clone();
        after.apply(&pda.moves[number]);
        after
    };
    let written = answer.trim().trim_start_matches(['⊢', ' ']);
    let written = written.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).unwrap_or(written);
    // A name may hold commas, so whole answers are compared first.
    let whole: Vec<String> = written.split(',').map(loosely).collect();
    let is_given = |number: &usize| fields(pda, &after(*number), word).join(",") == whole.join(",");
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
        return Judgement::wrong(say!(
            "Write the state, the rest of the word and the stack, with commas between them."
        ));
    };
    let agreement = |&number: &usize| {
        (
            fields(pda, &after(number), word).iter().zip([state, rest, stack]).filter(|(a, b)| a == b).count(),
            number == taken,
        )
    };
    let which = if options.len() > 1 { "One" } else { "The" };
    let nearest = options.into_iter().max_by_key(agreement).unwrap_or(taken);
    let (transition, [right_state, right_rest, _]) = (&pda.moves[nearest], fields(pda, &after(nearest), word));
    let bottom_first = pda.stack_names(&after(nearest).stack).concat();
    let label = pda.show_label(transition).toned(Tone::Accent);
    Judgement::wrong(if *state != right_state {
        say!("{} move that fits is {}. See where its arrow goes.", which, label)
    } else if *rest != right_rest && transition.read.is_empty() {
        say!("The state is right. But {} reads nothing, so the rest of the word stays as it was.", label)
    } else if *rest != right_rest {
        say!(
            "The state is right. But {} reads {}: write what is left of the word after that.",
            label,
            pda.show_input(&transition.read)
        )
    } else if *stack == loosely(&bottom_first) {
        say!("Your stack is upside down: its top is written on the left.")
    } else {
        let [pop, push] = [&transition.pop, &transition.push]
            .map(|symbols| if symbols.is_empty() { say!("nothing") } else { pda.show_stack(symbols) });
        say!("State and word are right. But {} takes {} off the stack, and then puts {} on it.", label, pop, push)
    })
}

/// From a nudge to the answer. `taken` is the move that the run makes from `before`.
pub fn configuration_hints(pda: &Pda, word: &Word, before: &Configuration, taken: usize) -> Vec<Text> {
    let transition = &pda.moves()[taken];
    let mut after = before.clone();
    after.apply(transition);
    let nudge = match pda.options(before, word).len() {
        1 => say!("The move is {}.", pda.show_label(transition)),
        count => say!("{} moves fit. This run takes {}.", count, pda.show_label(transition)),
    };
    vec![nudge, pda.show_configuration(&after, word)]
}

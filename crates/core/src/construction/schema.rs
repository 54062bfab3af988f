//! The rules that one move gives in the triple construction, written as one rule with letters for
//! the guessed states.

use super::GrammarDraft;
use super::guesses::popped_symbol;
use crate::names::{NameParts, primed_until_free};
use crate::pda::{Move, Pda, StackSymbol};
use crate::say;
use crate::text::Text;

/// The rules that the triple construction makes for one move, or for the start variable.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Schema {
    /// The move, typeset.
    pub origin: Text,
    /// The rules as one, with a letter for each state that is guessed.
    pub pattern: Text,
    /// The rules themselves.
    pub instances: Vec<Text>,
}

/// The schemas of the start and of each move. It relies on `draft` adding the start's rules in step
/// 1, and those of each move in one further step.
pub(super) fn schemas(pda: &Pda, draft: &GrammarDraft) -> Vec<Schema> {
    let start = draft.symbols.show(draft.symbols.start);
    let history = draft.history();
    let mut schemas = Vec::new();
    for place in 0..=pda.moves.len() {
        let step = place + 1;
        let rules = history.added_by(step).map(|id| history.value(id));
        let instances: Vec<Text> = rules.map(|rule| draft.symbols.show_rule(rule)).collect();
        // Place 0 is the start's, which has no move.
        let transition = place.checked_sub(1).map(|number| &pda.moves[number]);
        let origin = match transition {
            Some(transition) => pda.show_move(transition),
            None => say!("the start"),
        };
        let pattern = if pda.state_count() == 1 {
            // Nothing is guessed, so a move gives one rule, and the start none.
            instances.first().unwrap_or(&start).clone()
        } else if let Some(transition) = transition {
            move_pattern(pda, transition)
        } else {
            start_pattern(pda, start.clone())
        };
        schemas.push(Schema { origin, pattern, instances });
    }
    schemas
}

/// Names for the two guessed states of a schema, like `r` and `s`. If possible they are letters
/// that no state has, with or without an index.
pub(super) fn open_states(pda: &Pda) -> [String; 2] {
    let is_taken = |letter: &str| {
        pda.states().any(|state| NameParts::of(pda.state_name(state)).base == letter)
    };
    let free_letters = "rstuvw".chars().map(String::from).filter(|letter| !is_taken(letter));
    let primed_letters =
        ["r", "s"].map(|letter| primed_until_free(letter, |name| pda.find_state(name).is_some()));
    let mut names = free_letters.chain(primed_letters);
    let first = names.next().unwrap_or_default();
    let second = names.next().unwrap_or_default();
    [first, second]
}

/// `S → [q_0,Z,r]`.
pub(super) fn start_pattern(pda: &Pda, start: Text) -> Text {
    let [last_state, _] = open_states(pda);
    let bottom = pda.initial_stack()[0];
    let body = show_triple(pda, pda.state_name(pda.start()), bottom, &last_state);
    Text::formula("{} → {}", vec![start, body])
}

/// `[p,Z,s] → a [q,A,r] [r,B,s]`, for the move `p, a, Z → q, AB`.
fn move_pattern(pda: &Pda, transition: &Move) -> Text {
    let mut body: Vec<Text> =
        pda.input_names(&transition.read).into_iter().map(Text::terminal).collect();
    let mut state = pda.state_name(transition.to).to_owned();
    for (&pushed, next_state) in transition.push.iter().zip(open_states(pda)) {
        body.push(show_triple(pda, &state, pushed, &next_state));
        state = next_state;
    }
    let head = show_triple(pda, pda.state_name(transition.from), popped_symbol(transition), &state);
    let is_spaced = true;
    Text::formula("{} → {}", vec![head, Text::string(body, is_spaced)])
}

fn show_triple(pda: &Pda, from: &str, top: StackSymbol, to: &str) -> Text {
    Text::variable(&format!("[{from},{},{to}]", pda.stack_symbol_name(top)))
}

//! PDA to grammar without the machine of one state in between: a schema of rules for each move.

use super::normalise::normalise;
use super::to_grammar::{
    Guesses, Triple, all_guesses, conclude, moves_as_rules, short_names, triple_name,
};
use super::{Construction, GrammarDraft, PdaToGrammar, Work};
use crate::device::Device;
use crate::grammar::{Grammar, Rule, Symbol, Variable};
use crate::limit::Limit;
use crate::names::{NameParts, primed_until_free};
use crate::pda::{Move, Pda};
use crate::say;
use crate::text::{Text, Tone, counted};
use rustc_hash::FxHashMap;

/// The rules that one move gives, or the start variable.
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

/// The triple construction. Its result has the rules of
/// [`pda_to_grammar`](super::pda_to_grammar)'s.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Triples {
    /// Its first stage makes the moves simple. The second begins with a step for each schema.
    pub construction: Construction,
    /// The machine after the first stage.
    pub machine: Pda,
    /// For the start, and then for each move of that machine.
    pub schemas: Vec<Schema>,
}

impl Triples {
    /// With [`PdaToGrammar::ShortNames`], a third stage renames the variables.
    pub fn new(pda: &Pda, goal: PdaToGrammar) -> Result<Triples, Limit> {
        let normalised = normalise(pda)?;
        let machine = normalised.machine();
        let draft = if machine.state_count() > 1 {
            rules_with_triples(&machine)?
        } else {
            moves_as_rules(&machine)?
        };
        let schemas = schemas(&machine, &draft);
        let mut stages = vec![normalised.into_stage(Vec::new())];
        let mut last =
            draft.into_stage(vec![("Automaton".to_owned(), Device::Pda(machine.clone()))]);
        if let (PdaToGrammar::ShortNames, Work::Grammar(draft)) = (goal, &last.work) {
            let grammar = draft.grammar_after(draft.steps.len());
            let renamed = short_names(&grammar)?
                .into_stage(vec![("Long names".to_owned(), Device::Grammar(grammar))]);
            stages.push(std::mem::replace(&mut last, renamed));
        }
        let idea = say!(
            "A variable will stand for what is read while one symbol is on the stack. First the \
             moves must be simple."
        );
        Ok(Triples { construction: Construction::new(idea, stages, last), machine, schemas })
    }

    /// The number of steps in the first stage.
    pub fn preparation(&self) -> usize {
        self.construction.stages().next().map_or(0, |stage| stage.steps().len())
    }
}

/// The states that a schema leaves open, by letters that no state has, with or without an index.
fn open_states(pda: &Pda) -> Vec<String> {
    let is_taken = |letter: &str| {
        pda.states().any(|state| NameParts::of(pda.state_name(state)).base == letter)
    };
    let free = "rstuvw".chars().map(String::from).filter(|letter| !is_taken(letter));
    let primed =
        ["r", "s"].map(|letter| primed_until_free(letter, |name| pda.find_state(name).is_some()));
    free.chain(primed).take(2).collect()
}

fn pattern(pda: &Pda, transition: &Move) -> Text {
    let mut states = vec![pda.state_name(transition.to).to_owned()];
    states.extend(open_states(pda).into_iter().take(transition.push.len()));
    let variable = |from: &str, top, to: &str| {
        Text::variable(&format!("[{from},{},{to}]", pda.stack_symbol_name(top)))
    };
    let head = variable(
        pda.state_name(transition.from),
        transition.pop[0],
        &states[transition.push.len()],
    );
    let mut body: Vec<Text> =
        pda.input_names(&transition.read).into_iter().map(Text::terminal).collect();
    body.extend(
        transition
            .push
            .iter()
            .zip(states.windows(2))
            .map(|(&top, ends)| variable(&ends[0], top, &ends[1])),
    );
    Text::formula("{} → {}", vec![head, Text::string(body, true)])
}

fn start_pattern(pda: &Pda, start: Text) -> Text {
    let (state, bottom) =
        (pda.state_name(pda.start()), pda.stack_symbol_name(pda.initial_stack()[0]));
    Text::formula(
        "{} → {}",
        vec![start, Text::variable(&format!("[{state},{bottom},{}]", open_states(pda)[0]))],
    )
}

fn schemas(pda: &Pda, draft: &GrammarDraft) -> Vec<Schema> {
    let mut instances = vec![Vec::new(); pda.moves.len() + 1];
    for (id, entry) in draft.history().entries().iter().enumerate() {
        instances[entry.added - 1].push(draft.symbols.show_rule(draft.history().value(id)));
    }
    let start = draft.symbols.show(draft.symbols.start);
    let schema = |(place, instances): (usize, Vec<Text>)| {
        let transition = place.checked_sub(1).map(|number| &pda.moves[number]);
        let pattern = match transition {
            _ if pda.state_count() == 1 => instances.first().unwrap_or(&start).clone(),
            Some(transition) => pattern(pda, transition),
            None => start_pattern(pda, start.clone()),
        };
        Schema {
            origin: transition.map_or(say!("the start"), |own| pda.show_move(own)),
            pattern,
            instances,
        }
    };
    instances.into_iter().enumerate().map(schema).collect()
}

fn rules_with_triples(pda: &Pda) -> Result<GrammarDraft, Limit> {
    let Guesses { first, of_moves, are_all } = all_guesses(pda)?;
    let mut symbols = Grammar::new(&primed_until_free("S", |name| pda.inputs().contains(name)));
    for name in pda.inputs().iter() {
        symbols.intern_terminal(name);
    }
    let mut draft = GrammarDraft::new(symbols);
    let mut variables: FxHashMap<Triple, Variable> = FxHashMap::default();
    let mut variable = |draft: &mut GrammarDraft, triple: Triple| {
        *variables
            .entry(triple)
            .or_insert_with(|| draft.symbols.fresh_variable(&triple_name(pda, triple)))
    };
    for triple in first {
        let body = vec![variable(&mut draft, triple).into()];
        draft.add(Rule { head: draft.symbols.start, body }, Tone::Plain)?;
    }
    let open =
        open_states(pda).into_iter().map(|name| Text::variable(&name)).collect::<Vec<Text>>();
    let which = if are_all { "" } else { " Only guesses that can come true are written." };
    let sentence = say!(
        "A word is accepted when the first stack symbol is gone, in any state {}. So {}.{}",
        &open[0],
        start_pattern(pda, draft.symbols.show(draft.symbols.start)).toned(Tone::Accent),
        which
    );
    draft.step("Rules", sentence, Vec::new());
    for (number, (transition, guesses)) in pda.moves.iter().zip(of_moves).enumerate() {
        let count = counted(guesses.len(), "rule", "rules");
        let old = pda.show_move(transition).toned(Tone::Accent);
        let sentence = match transition.push[..] {
            _ if guesses.is_empty() => say!("{} is in no accepting run, so it gives no rule.", old),
            [] => say!(
                "{} pushes nothing, so its symbol is gone at once, in its own target state.",
                old
            ),
            [only] => say!(
                "After {}, the state {} in which {} is gone must be guessed: {}.",
                old,
                &open[0],
                pda.show_stack_symbol(only),
                count
            ),
            _ => say!(
                "After {}, the states {} and {} in which the two symbols are gone must be \
                 guessed: {}.",
                old,
                &open[0],
                &open[1],
                count
            ),
        };
        for (popped, pushed) in guesses {
            let head = variable(&mut draft, popped);
            let mut body: Vec<Symbol> =
                transition.read.iter().map(|&terminal| terminal.into()).collect();
            body.extend(
                pushed.into_iter().map(|triple| Symbol::from(variable(&mut draft, triple))),
            );
            draft.add(Rule { head, body }, Tone::Plain)?;
        }
        draft.step("Rules", sentence, vec![(0, number)]);
    }
    conclude(&mut draft);
    Ok(draft)
}

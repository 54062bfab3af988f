//! Reads a PDA that a student gives as an answer: its input with the problem's alphabet, and what
//! it leaves unsaid in each way that a book would.

use super::doubts::has_top_on_the_right;
use super::fields::names;
use super::headers::Key;
use super::joining::with_moves_joined;
use super::read::read_observing;
use super::statements::Statements;
use crate::names::{NameParts, Names};
use crate::notation::guess::{Guess, Guessed, MOST_READINGS, may_stand_for_empty, respelled};
use crate::notation::lex::Lexed;
use crate::pda::{Acceptance, Move, Pda, StackSymbol, State};
use rustc_hash::FxHashSet;

/// What the text says in so many words. No reading departs from it.
#[derive(Default)]
struct Stated {
    has_start: bool,
    has_stack: bool,
    has_acceptance: bool,
    /// A `%symbols` line says that the moves are meant as they are written.
    has_stack_order: bool,
    /// The symbols that are declared or quoted.
    symbols: FxHashSet<String>,
}

impl Stated {
    fn of(statements: &Statements, lexed: &Lexed) -> Stated {
        let directives = &statements.directives;
        let mut symbols = FxHashSet::default();
        symbols.extend(directives.terminals.iter().chain(&directives.variables).cloned());
        for alphabet in statements.headers_for(Key::Alphabet) {
            symbols.extend(names(alphabet.value).into_iter().map(|name| lexed.spell(name)));
        }
        let fields = statements.all_moves().flat_map(|text| [text.read, text.pop, text.push]);
        let quotations = fields.flatten().filter(|token| token.is_quoted());
        symbols.extend(quotations.map(|&token| lexed.spell(&[token])));
        let has = |key: Key| statements.headers_for(key).next().is_some();
        Stated {
            has_start: has(Key::Start) || directives.start.is_some(),
            has_stack: has(Key::Stack),
            has_acceptance: has(Key::Accept) || has(Key::Final) || statements.implies_empty_stack,
            has_stack_order: directives.symbols.is_some(),
            symbols,
        }
    }
}

/// The few machines over this alphabet that `text` may mean, the likeliest first. `plain` is what
/// it means without the alphabet.
pub(crate) fn readings_of_text(text: &str, plain: &Pda, alphabet: &Names) -> Vec<Guessed<Pda>> {
    let mut stated = Stated::default();
    read_observing(text, |statements, lexed| stated = Stated::of(statements, lexed));
    readings(plain, &stated, alphabet)
}

/// The same for the machine of a JFLAP file, which does not store how it accepts.
pub(crate) fn readings_of_file(plain: &Pda, alphabet: &Names) -> Vec<Guessed<Pda>> {
    let stated = Stated {
        has_start: true,
        has_stack: true,
        has_acceptance: !plain.header.accepting.is_empty(),
        has_stack_order: true,
        symbols: FxHashSet::default(),
    };
    readings(plain, &stated, alphabet)
}

fn readings(plain: &Pda, stated: &Stated, alphabet: &Names) -> Vec<Guessed<Pda>> {
    let plain = Guessed::plain(rewritten(plain, alphabet, &EmptySigns::default()));
    let signs = EmptySigns::of(&plain.value, stated, alphabet);
    let with_empty = plain.then(rewritten(&plain.value, alphabet, &signs), signs.guesses());

    let mut readings = Vec::new();
    for started in with_each_start(with_empty, stated) {
        for ordered in with_each_stack_order(with_bottom(started, stated), stated) {
            readings.extend(with_each_acceptance(ordered, stated));
        }
    }
    readings.truncate(MOST_READINGS - 1);
    // The machine as the page draws it counts too, unless it accepts nothing.
    let is_new = readings.iter().all(|reading| !reading.guesses.is_empty());
    if is_new && (stated.has_acceptance || readings.is_empty()) {
        readings.push(plain);
    }
    if alphabet.has_words() {
        for reading in &mut readings {
            let joined = with_moves_joined(&reading.value, alphabet);
            reading.value = rewritten(&joined, alphabet, &EmptySigns::default());
        }
    }
    readings
}

/// The signs that stand for ε.
#[derive(Default)]
struct EmptySigns {
    in_input: Vec<String>,
    on_stack: Vec<String>,
}

impl EmptySigns {
    /// A sign must fill each field that it stands in. On the stack it may well be a symbol, so
    /// there it must be ε in the input too, or the machine must have no other ε there.
    fn of(pda: &Pda, stated: &Stated, alphabet: &Names) -> EmptySigns {
        let inputs: Vec<Vec<&str>> =
            pda.moves.iter().map(|transition| pda.input_names(&transition.read)).collect();
        let changes = pda.moves.iter().flat_map(|transition| [&transition.pop, &transition.push]);
        let mut strings: Vec<Vec<&str>> = changes.map(|string| pda.stack_names(string)).collect();
        let has_empty_string = strings.iter().any(Vec::is_empty);
        strings.push(pda.stack_names(pda.initial_stack()));

        let in_input = signs_among(&inputs, stated, alphabet);
        let mut on_stack = signs_among(&strings, stated, alphabet);
        on_stack.retain(|sign| {
            let is_bottom_marker = ["$", "#"].contains(&sign.as_str());
            !is_bottom_marker && (in_input.contains(sign) || !has_empty_string)
        });
        EmptySigns { in_input, on_stack }
    }

    fn guesses(&self) -> Vec<Guess> {
        let only_on_stack = self.on_stack.iter().filter(|sign| !self.in_input.contains(sign));
        let in_input = self.in_input.iter().cloned().map(Guess::Empty);
        in_input.chain(only_on_stack.cloned().map(Guess::EmptyOnStack)).collect()
    }
}

fn signs_among(fields: &[Vec<&str>], stated: &Stated, alphabet: &Names) -> Vec<String> {
    let long_fields = fields.iter().filter(|field| field.len() > 1);
    let has_neighbours: FxHashSet<&str> = long_fields.flatten().copied().collect();
    let mut signs = Vec::new();
    for field in fields {
        let text = field.concat();
        let is_foreign = field.iter().any(|name| !alphabet.contains(name));
        let is_open = !stated.symbols.contains(&text) && !has_neighbours.contains(text.as_str());
        if is_foreign && is_open && may_stand_for_empty(&text) && !signs.contains(&text) {
            signs.push(text);
        }
    }
    signs
}

/// The machine with its input cut as the alphabet cuts it, and with nothing for the `signs`.
fn rewritten(written: &Pda, alphabet: &Names, signs: &EmptySigns) -> Pda {
    // The start is the first state of a new machine, so the states may get other numbers.
    let mut pda = Pda::new(written.state_name(written.start()));
    let states: Vec<State> =
        written.states().map(|state| pda.intern_state(written.state_name(state))).collect();
    let stack_string = |string: &[StackSymbol], pda: &mut Pda| -> Vec<StackSymbol> {
        let names = written.stack_names(string);
        if signs.on_stack.contains(&names.concat()) {
            return Vec::new();
        }
        names.into_iter().map(|name| pda.intern_stack_symbol(name)).collect()
    };
    pda.header.stack = stack_string(written.initial_stack(), &mut pda);
    pda.header.acceptance = written.acceptance();
    pda.header.accepting.extend(written.header.accepting.iter().map(|state| states[state.index()]));
    for (state, &position) in &written.positions {
        pda.place(states[state.index()], position);
    }
    for transition in &written.moves {
        let mut input = respelled(&written.input_names(&transition.read), alphabet);
        if signs.in_input.contains(&input.concat()) {
            input.clear();
        }
        let read = input.iter().map(|name| pda.intern_input(name)).collect();
        let pop = stack_string(&transition.pop, &mut pda);
        let push = stack_string(&transition.push, &mut pda);
        let from = states[transition.from.index()];
        let to = states[transition.to.index()];
        pda.moves.push(Move { from, read, pop, to, push });
    }
    pda.dedup_moves();
    pda
}

/// With the start at a state like `q0`, if the first move is from another, and then as it is.
fn with_each_start(reading: Guessed<Pda>, stated: &Stated) -> Vec<Guessed<Pda>> {
    let pda = &reading.value;
    let has_usual_name = |&state: &State| {
        let NameParts { base, subscript, .. } = NameParts::of(pda.state_name(state));
        subscript == "0" || ["start", "qstart", "q_start", "0"].contains(&base)
    };
    let mut readings = Vec::new();
    if !stated.has_start
        && !has_usual_name(&pda.start())
        && let Some(start) = pda.states().find(has_usual_name)
    {
        let mut restarted = pda.clone();
        restarted.header.start = start;
        if !stated.has_stack {
            // It was guessed from the first move.
            restarted.header.stack.clear();
        }
        let guess = Guess::StartState(pda.state_name(start).to_owned());
        readings.push(reading.then(restarted, [guess]));
    }
    readings.push(reading);
    readings
}

/// If no initial stack is given, it is the one symbol that is popped but never gets onto the stack.
fn with_bottom(reading: Guessed<Pda>, stated: &Stated) -> Guessed<Pda> {
    let pda = &reading.value;
    if stated.has_stack {
        return reading;
    }
    let mut unpushed: FxHashSet<StackSymbol> =
        pda.moves.iter().flat_map(|transition| &transition.pop).copied().collect();
    for transition in &pda.moves {
        for symbol in transition.push.iter().filter(|symbol| !transition.pop.contains(symbol)) {
            unpushed.remove(symbol);
        }
    }
    let [bottom] = Vec::from_iter(unpushed)[..] else { return reading };
    if pda.initial_stack() == [bottom] {
        return reading;
    }
    let mut completed = pda.clone();
    completed.header.stack = vec![bottom];
    reading.then(completed, [Guess::Bottom(pda.stack_symbol_name(bottom).to_owned())])
}

/// With the top of the stack on the right, if the moves look so, and then as it is.
fn with_each_stack_order(reading: Guessed<Pda>, stated: &Stated) -> Vec<Guessed<Pda>> {
    if stated.has_stack_order || !has_top_on_the_right(&reading.value) {
        return vec![reading];
    }
    let mut turned = reading.value.clone();
    for transition in &mut turned.moves {
        transition.pop.reverse();
        transition.push.reverse();
    }
    vec![reading.then(turned, [Guess::TopOnTheRight]), reading]
}

/// A machine that does not say when it accepts does so in its evident last state, or by empty
/// stack.
fn with_each_acceptance(reading: Guessed<Pda>, stated: &Stated) -> Vec<Guessed<Pda>> {
    let pda = &reading.value;
    if stated.has_acceptance || pda.moves.is_empty() {
        return vec![reading];
    }
    let mut readings = Vec::new();
    if let Some(last) = evident_last_state(pda) {
        let mut accepting = pda.clone();
        accepting.header.accepting.insert(last);
        let guess = Guess::AcceptingState(pda.state_name(last).to_owned());
        readings.push(reading.then(accepting, [guess]));
    }
    let by_empty_stack = pda.clone().accepting_by(Acceptance::EmptyStack);
    readings.push(reading.then(by_empty_stack, [Guess::EmptyStack]));
    readings
}

/// A state with a name like `qf`, or else the only state that no move leaves.
fn evident_last_state(pda: &Pda) -> Option<State> {
    let has_usual_name = |&state: &State| {
        let name = pda.state_name(state).to_lowercase().replace(['_', '{', '}'], "");
        ["f", "final", "acc", "accept"].contains(&name.strip_prefix('q').unwrap_or(&name))
    };
    let with_moves: FxHashSet<State> = pda.moves.iter().map(|transition| transition.from).collect();
    let dead_ends: Vec<State> = pda.states().filter(|state| !with_moves.contains(state)).collect();
    let only_dead_end = if let [only] = dead_ends[..] { Some(only) } else { None };
    pda.states().find(has_usual_name).or(only_dead_end)
}

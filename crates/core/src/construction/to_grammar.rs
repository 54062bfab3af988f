//! PDA to grammar: normalise, move the states into the stack symbols, then read the moves as rules.

use super::normalise::normalise;
use super::{Construction, GrammarDraft, MachineDraft, Stage};
use crate::device::Device;
use crate::grammar::{Grammar, Rule, Symbol, Variable};
use crate::limit::{Limit, MOVES};
use crate::names::subscripted;
use crate::pda::{Acceptance, Move, Pda, StackSymbol, State};
use crate::say;
use crate::text::{Text, Tone};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;

/// Where the conversion stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PdaToGrammar {
    /// At the machine with one state.
    OneState,
    /// At the grammar with variables `[p,Z,q]`.
    Triples,
    /// At the same grammar with variables `A`, `B`, ….
    ShortNames,
}

/// Up to this many guesses are all written out, as a book would; beyond it only the useful ones.
const ALL_GUESSES: usize = 60;

/// Converts a machine by the triple construction, as far as `goal`. Each stage keeps the language.
pub fn pda_to_grammar(pda: &Pda, goal: PdaToGrammar) -> Result<Construction, Limit> {
    let normalised = normalise(pda)?;
    let mut machine = normalised.machine();
    let mut stages = Vec::new();
    let mut last = normalised.into_stage(Vec::new());
    let mut follow_with = |next: Stage| stages.push(std::mem::replace(&mut last, next));
    if machine.state_count() > 1 {
        let draft = one_state(&machine)?;
        let input = std::mem::replace(&mut machine, draft.machine());
        follow_with(draft.into_stage(vec![("Automaton".to_owned(), Device::Pda(input))]));
    }
    if goal != PdaToGrammar::OneState {
        let draft = moves_as_rules(&machine)?;
        let grammar = draft.grammar_after(draft.steps.len());
        follow_with(
            draft.into_stage(vec![("One-state automaton".to_owned(), Device::Pda(machine))]),
        );
        if goal == PdaToGrammar::ShortNames {
            follow_with(
                short_names(&grammar)?
                    .into_stage(vec![("Long names".to_owned(), Device::Grammar(grammar))]),
            );
        }
    }
    let idea = say!(
        "An automaton with one state is a grammar in disguise. So make the moves simple, then \
         move the states into the stack."
    );
    Ok(Construction::new(idea, stages, last))
}

/// From the first state, the symbol is in the end popped on arrival in the second.
pub(super) type Triple = (State, StackSymbol, State);

/// For each state and top symbol, the states in which that symbol can be gone.
type Exits = FxHashMap<(State, StackSymbol), BTreeSet<State>>;

/// The consistent ways to give states to what `transition` pushes, each with the state at which the
/// last of it is gone.
fn guesses(transition: &Move, exits: &Exits) -> Vec<(Vec<Triple>, State)> {
    transition.push.iter().fold(vec![(Vec::new(), transition.to)], |so_far, &symbol| {
        let extend = |(triples, from): &(Vec<Triple>, State)| {
            let (triples, from) = (triples.clone(), *from);
            exits
                .get(&(from, symbol))
                .into_iter()
                .flatten()
                .map(move |&to| ([&triples[..], &[(from, symbol, to)]].concat(), to))
        };
        so_far.iter().flat_map(extend).collect()
    })
}

fn true_exits(pda: &Pda) -> Result<Exits, Limit> {
    let mut exits = Exits::default();
    let mut found = 0;
    loop {
        let before = found;
        for transition in pda.moves.iter().rev() {
            let onward = |states: BTreeSet<State>, &symbol: &StackSymbol| {
                states
                    .iter()
                    .filter_map(|&from| exits.get(&(from, symbol)))
                    .flatten()
                    .copied()
                    .collect::<BTreeSet<_>>()
            };
            let ends = transition.push.iter().fold([transition.to].into(), onward);
            found += ends
                .into_iter()
                .filter(|&end| {
                    exits.entry((transition.from, transition.pop[0])).or_default().insert(end)
                })
                .count();
            MOVES.check(found / 10)?;
        }
        if found == before {
            return Ok(exits);
        }
    }
}

fn reachable_triples(pda: &Pda, exits: &Exits, first: &[Triple]) -> FxHashSet<Triple> {
    let mut moves: FxHashMap<(State, StackSymbol), Vec<&Move>> = FxHashMap::default();
    pda.moves.iter().for_each(|transition| {
        moves.entry((transition.from, transition.pop[0])).or_default().push(transition)
    });
    let mut reached: FxHashSet<Triple> = first.iter().copied().collect();
    let mut pending = first.to_vec();
    while let Some((from, top, to)) = pending.pop() {
        let own = moves
            .get(&(from, top))
            .into_iter()
            .flatten()
            .flat_map(|transition| guesses(transition, exits));
        pending.extend(
            own.filter(|guess| guess.1 == to)
                .flat_map(|guess| guess.0)
                .filter(|&triple| reached.insert(triple)),
        );
    }
    reached
}

/// The ways to put states to the stack symbols of a machine's moves.
pub(super) struct Guesses {
    /// For the initial stack symbol.
    pub first: Vec<Triple>,
    /// For each move, each guess for what it pops and what it pushes.
    pub of_moves: Vec<Vec<(Triple, Vec<Triple>)>>,
    /// Even those are there that cannot come true.
    pub are_all: bool,
}

pub(super) fn all_guesses(pda: &Pda) -> Result<Guesses, Limit> {
    let guess_count = pda
        .moves
        .iter()
        .map(|transition| (pda.state_count() as u64).pow(transition.push.len() as u32))
        .sum::<u64>();
    let writes_all = guess_count <= ALL_GUESSES as u64;
    let everything = pda
        .states()
        .flat_map(|from| pda.stack_symbols().map(move |top| ((from, top), pda.states().collect())));
    let exits: Exits = if writes_all { everything.collect() } else { true_exits(pda)? };
    let bottom = Move::silent(pda.start(), &[], pda.start(), pda.initial_stack());
    let first: Vec<Triple> =
        guesses(&bottom, &exits).into_iter().flat_map(|guess| guess.0).collect();
    let useful = reachable_triples(pda, &exits, &first);
    let (mut of_moves, mut count) = (Vec::new(), 0);
    for transition in &pda.moves {
        let all = guesses(transition, &exits)
            .into_iter()
            .map(|(pushed, end)| ((transition.from, transition.pop[0], end), pushed));
        let own: Vec<(Triple, Vec<Triple>)> =
            all.filter(|(popped, _)| writes_all || useful.contains(popped)).collect();
        count += own.len();
        MOVES.check(count)?;
        of_moves.push(own);
    }
    Ok(Guesses { first, of_moves, are_all: writes_all })
}

pub(crate) fn triple_name(pda: &Pda, (from, top, to): Triple) -> String {
    format!("[{},{},{}]", pda.state_name(from), pda.stack_symbol_name(top), pda.state_name(to))
}

fn one_state(pda: &Pda) -> Result<MachineDraft, Limit> {
    let Guesses { first, of_moves, are_all } = all_guesses(pda)?;
    let mut empty = Pda::new("q").accepting_by(Acceptance::EmptyStack);
    pda.inputs().iter().for_each(|name| _ = empty.intern_input(name));
    let (only, start) = (empty.start(), empty.intern_stack_symbol("S"));
    empty.header.stack = vec![start];
    let mut draft = MachineDraft::new(&empty);
    let mut names: FxHashMap<Triple, StackSymbol> = FxHashMap::default();
    let mut stacked = |draft: &mut MachineDraft, triple: Triple| {
        *names
            .entry(triple)
            .or_insert_with(|| draft.symbols.fresh_stack_symbol(&triple_name(pda, triple)))
    };
    for &triple in &first {
        let push = stacked(&mut draft, triple);
        draft.add(Move::silent(only, &[start], only, &[push]), Tone::Plain)?;
    }
    let [triple, p, z, q] = ["[p,Z,q]", "p", "Z", "q"].map(Text::variable);
    let which = if are_all { "" } else { " Only guesses that can come true are written." };
    let sentence = say!(
        "{} on top means: the state is {}, and {} will be gone in state {}. The first move \
         guesses the last state.{}",
        triple,
        p,
        z,
        q,
        which
    );
    draft.step("One state", sentence, Vec::new());
    for (number, (transition, guesses)) in pda.moves.iter().zip(of_moves).enumerate() {
        let mut added = Vec::new();
        for (popped, pushed) in guesses {
            let pop = vec![stacked(&mut draft, popped)];
            let push = pushed.into_iter().map(|triple| stacked(&mut draft, triple)).collect();
            added.push(draft.add(
                Move { from: only, read: transition.read.clone(), pop, to: only, push },
                Tone::Plain,
            )?);
        }
        let old = pda.show_move(transition).toned(Tone::Accent);
        let sentence = match &added[..] {
            [] => say!("{} is in no accepting run, so it gives nothing.", old),
            [one] if transition.push.is_empty() => {
                say!("{} pops for good, so its own target is the guess to check: {}.", old, one)
            }
            [one] => say!("{} becomes {}.", old, one),
            many => say!(
                "{} becomes {} moves, one for each guess of the states in which what it pushes is \
                 gone.",
                old,
                many.len()
            ),
        };
        draft.step("One state", sentence, vec![(0, number)]);
    }
    let sentence = say!(
        "Only right guesses empty the stack, so this automaton with one state accepts the same \
         words."
    );
    draft.step("One state", sentence, Vec::new());
    Ok(draft)
}

pub(super) fn moves_as_rules(pda: &Pda) -> Result<GrammarDraft, Limit> {
    let name = |symbol: StackSymbol| {
        let name = pda.stack_symbol_name(symbol);
        let is_like_variable =
            name.starts_with(|c: char| c.is_uppercase() || c == '[' && name.len() > 1);
        let name = if is_like_variable { name.to_owned() } else { format!("[{name}]") };
        crate::names::primed_until_free(&name, |name| pda.inputs().contains(name))
    };
    let bottom = pda.initial_stack()[0];
    let mut symbols = Grammar::new(&name(bottom));
    pda.inputs().iter().for_each(|name| _ = symbols.intern_terminal(name));
    let variable = |symbol: StackSymbol| {
        if symbol == bottom { symbols.start } else { symbols.fresh_variable(&name(symbol)) }
    };
    let variables: Vec<Variable> = pda.stack_symbols().map(variable).collect();
    let mut draft = GrammarDraft::new(symbols);
    let start = draft.symbols.show(draft.symbols.start).toned(Tone::Accent);
    draft.step(
        "Rules",
        say!(
            "With one state, each stack symbol is a variable: it derives what is read until it is \
             gone. {} is the start.",
            start
        ),
        Vec::new(),
    );
    for (number, transition) in pda.moves.iter().enumerate() {
        let pushed =
            transition.push.iter().map(|symbol| Symbol::Variable(variables[symbol.0 as usize]));
        let body = transition.read.iter().map(|&terminal| terminal.into()).chain(pushed).collect();
        let added =
            draft.add(Rule { head: variables[transition.pop[0].0 as usize], body }, Tone::Plain)?;
        draft.step(
            "Rules",
            say!("What a move pops derives what it reads, followed by what it pushes: {}.", added),
            vec![(0, number)],
        );
    }
    conclude(&mut draft);
    Ok(draft)
}

/// Prunes the rules, and sums up.
pub(super) fn conclude(draft: &mut GrammarDraft) {
    draft.prune();
    let is_empty = draft.grammar_after(draft.steps.len()).rules.is_empty();
    let sentence = if is_empty {
        "No rule is left: the automaton accepts no word."
    } else {
        "This grammar generates exactly the words that the automaton accepts."
    };
    draft.step("Result", sentence.into(), Vec::new());
}

pub(super) fn short_names(grammar: &Grammar) -> Result<GrammarDraft, Limit> {
    let letters = ('A'..='Z').filter(|&letter| letter != 'S').map(String::from);
    let names = ["S".to_owned()]
        .into_iter()
        .chain(letters)
        .chain((1..).map(|number| subscripted("A", number)));
    let mut names = names.filter(|name| !grammar.terminals().contains(name));
    let mut symbols = Grammar::new(&names.next().unwrap_or_default());
    grammar.terminals().iter().for_each(|name| _ = symbols.intern_terminal(name));
    let lines = grammar.lines();
    let mut short = FxHashMap::from_iter([(grammar.start, symbols.start)]);
    short.extend(
        lines
            .iter()
            .skip(1)
            .zip(names)
            .map(|((head, _), name)| (*head, symbols.intern_variable(&name))),
    );
    let mut draft = GrammarDraft::new(symbols);
    for (head, rules) in lines {
        for &rule in &rules {
            let renamed = |&symbol: &Symbol| {
                symbol.variable().map_or(symbol, |variable| short[&variable].into())
            };
            draft.add(
                Rule {
                    head: short[&head],
                    body: grammar.rules[rule].body.iter().map(renamed).collect(),
                },
                Tone::Plain,
            )?;
        }
        let sentence = say!(
            "{} is called {} from now on.",
            grammar.show(head).toned(Tone::Accent),
            draft.symbols.show(short[&head]).toned(Tone::Yes)
        );
        draft.step("Short names", sentence, rules.into_iter().map(|rule| (0, rule)).collect());
    }
    Ok(draft)
}

//! One run of a machine with simple moves, cut into the stretches that the variables of its grammar
//! stand for.

use super::{Listing, Sample};
use crate::construction::{Triples, triple_name};
use crate::grammar::{Grammar, Rule, Symbol};
use crate::limit::Limit;
use crate::pda::Pda;
use crate::say;
use crate::text::{Text, Tone};
use crate::tree::{NodeId, Order, Tree};
use crate::word::Word;

/// A longer run cannot be drawn.
const LONGEST_RUN: usize = 24;

/// From the move that pops a symbol until all that came in its place is gone.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Stretch {
    /// The number of moves made when it is over. It begins with the move at its own place in the
    /// run.
    pub end: usize,
    /// The stretches of the symbols that its move pushes, the top one first.
    pub inner: Vec<usize>,
    /// Its node in the tree.
    pub node: NodeId,
}

/// An accepting run, and the parse tree that it becomes.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Stretches {
    /// The word that is read.
    pub word: Word,
    /// Whether that is the word that was asked for.
    pub is_own_word: bool,
    /// The moves of the run, by number.
    pub moves: Vec<usize>,
    /// One for each move.
    pub stretches: Vec<Stretch>,
    /// The symbols of the tree.
    pub symbols: Grammar,
    /// It has an inner node for each move.
    pub tree: Tree,
}

impl Stretches {
    /// On `wanted`, or on another word if that has no short accepting run. `None` if none of the
    /// first words has.
    pub fn new(triples: &Triples, wanted: &Word) -> Result<Option<Stretches>, Limit> {
        let pda = &triples.machine;
        let short_run = |names: &[String]| {
            let verdict = pda.verdict(&Word::from_names(names, pda.inputs())).ok()?;
            (verdict.accepted && verdict.run.length <= LONGEST_RUN as u64)
                .then_some(verdict.run.moves)
        };
        if let Some(moves) = Some(wanted)
            .filter(|word| (1..=LONGEST_RUN).contains(&word.len()))
            .and_then(|word| short_run(word.names()))
        {
            return Ok(Some(Stretches::of_run(pda, wanted.clone(), true, moves)));
        }
        let sample = Sample::new(Listing::new(&triples.construction.result().to_grammar()?));
        let found = sample
            .telling_word(|_| true)
            .into_iter()
            .chain(sample.first_words())
            .find_map(|names| Some((names, short_run(names)?)));
        Ok(found.map(|(names, moves)| {
            Stretches::of_run(pda, Word::from_names(names, pda.inputs()), wanted.is_empty(), moves)
        }))
    }

    fn of_run(pda: &Pda, word: Word, is_own_word: bool, moves: Vec<usize>) -> Stretches {
        let transition = |at: usize| &pda.moves[moves[at]];
        let mut stretches =
            vec![Stretch { end: 0, inner: Vec::new(), node: Tree::ROOT }; moves.len()];
        for at in (0..moves.len()).rev() {
            let mut end = at + 1;
            for _ in &transition(at).push {
                stretches[at].inner.push(end);
                end = stretches[end].end;
            }
            stretches[at].end = end;
        }
        let name = |at: usize| match pda.state_count() {
            1 => pda.stack_symbol_name(transition(at).pop[0]).to_owned(),
            _ => triple_name(
                pda,
                (transition(at).from, transition(at).pop[0], transition(stretches[at].end - 1).to),
            ),
        };
        let mut symbols = Grammar::new(&name(0));
        let variables: Vec<_> =
            (0..moves.len()).map(|at| symbols.intern_variable(&name(at))).collect();
        let mut tree = Tree::new(symbols.start);
        for at in 0..moves.len() {
            let Stretch { inner, node, .. } = stretches[at].clone();
            let mut body: Vec<Symbol> = pda
                .input_names(&transition(at).read)
                .iter()
                .map(|name| symbols.intern_terminal(name).into())
                .collect();
            let read = body.len();
            body.extend(inner.iter().map(|&own| Symbol::from(variables[own])));
            tree.expand(node, at, &Rule { head: variables[at], body });
            for (&own, &child) in inner.iter().zip(tree.nodes()[node].children.iter().skip(read)) {
                stretches[own].node = child;
            }
        }
        Stretches { word, is_own_word, moves, stretches, symbols, tree }
    }

    /// The variable of the stretch at this place, typeset.
    pub fn variable(&self, at: usize) -> Text {
        self.symbols.show_form(&self.tree.symbols(&[self.stretches[at].node]))
    }

    /// The colours of a move's first and second pushed symbol. Any further ones take turns.
    pub fn tone(place: usize) -> Tone {
        if place.is_multiple_of(2) { Tone::Left } else { Tone::Right }
    }

    /// The move at this place, and the rule that it gives here.
    pub fn rule(&self, pda: &Pda, at: usize) -> Text {
        let transition = &pda.moves[self.moves[at]];
        let read = pda
            .input_names(&transition.read)
            .into_iter()
            .map(|name| Text::terminal(name).toned(Tone::Accent));
        let inner = self.stretches[at]
            .inner
            .iter()
            .enumerate()
            .map(|(place, &own)| self.variable(own).toned(Stretches::tone(place)));
        let rule = Text::formula(
            "{} → {}",
            vec![self.variable(at).toned(Tone::Accent), Text::string(read.chain(inner), true)],
        );
        say!("{}\u{2003}gives\u{2003}{}", pda.show_move(transition).toned(Tone::Accent), rule)
    }

    /// What the run does in its first `done` moves. `wanted` is the word that was asked for.
    pub fn run_sentence(&self, pda: &Pda, wanted: &Word, done: usize) -> Text {
        if done > 0 {
            let end = if done == self.moves.len() {
                " The stack is empty, so the word is accepted."
            } else {
                ""
            };
            return say!("{}{}", pda.last_move_sentence(&self.moves[..done], &self.word), end);
        }
        let instead = if self.is_own_word {
            Text::default()
        } else {
            say!("{} has no short accepting run. ", wanted.show())
        };
        say!(
            "{}Watch the stack over time, in a run on {}.",
            instead,
            self.word.show().toned(Tone::Accent)
        )
    }

    /// What the variable of the stretch at this place means.
    pub fn sentence(&self, pda: &Pda, at: usize) -> Text {
        let (transition, stretch) = (&pda.moves[self.moves[at]], &self.stretches[at]);
        let yielded: Vec<NodeId> = self.tree.walk(stretch.node, Order::Leftmost, |_| true);
        let mut read = self.tree.symbols(&yielded);
        read.retain(|symbol| symbol.is_terminal());
        let pushed = transition
            .push
            .iter()
            .enumerate()
            .map(|(place, &own)| pda.show_stack_symbol(own).toned(Stretches::tone(place)));
        let own = pda.show_input(&transition.read).toned(Tone::Accent);
        let how = match (transition.read.is_empty(), transition.push.is_empty()) {
            (_, true) => say!("one move does that"),
            (true, false) => say!("it is what removes {}", Text::list(pushed, "and then")),
            (false, false) => {
                say!("first {}, then what removes {}", own, Text::list(pushed, "and then"))
            }
        };
        say!(
            "{} derives what is read from {} until this {} is gone, in {}. Here that is {}: {}.",
            self.variable(at).toned(Tone::Accent),
            pda.show_state(transition.from),
            pda.show_stack_symbol(transition.pop[0]).toned(Tone::Accent),
            pda.show_state(pda.moves[self.moves[stretch.end - 1]].to),
            self.symbols.show_form(&read),
            how
        )
    }
}

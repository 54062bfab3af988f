//! One run of a PDA, cut into the stretches that the variables `[p,Z,q]` of its grammar stand for.
//! Every move of the PDA pops exactly one symbol. A *place* is the index of a move in the run, and
//! also of the stretch that begins with that move.

use super::{Listing, Sample};
use crate::construction::{Triple, Triples};
use crate::grammar::{Grammar, Rule, Symbol, Variable};
use crate::limit::Limit;
use crate::pda::{Move, Pda};
use crate::say;
use crate::text::{Text, Tone};
use crate::tree::{NodeId, Order, Tree};
use crate::word::Word;

/// A longer run cannot be drawn.
const LONGEST_RUN: usize = 24;

/// The moves from the one that pops a symbol until all that this move pushed is gone too.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[doc(hidden)]
pub struct Stretch {
    /// The place after its last move.
    pub end: usize,
    /// The places of the stretches that remove what its first move pushes, the top symbol first.
    pub inner: Vec<usize>,
    /// Its node in the tree.
    pub node: NodeId,
}

/// An accepting run, and the parse tree that it becomes.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[doc(hidden)]
pub struct Stretches {
    /// The word that is read.
    pub word: Word,
    /// False if a word other than ε was asked for, and another had to take its place.
    pub is_own_word: bool,
    /// The moves of the run, by number.
    pub moves: Vec<usize>,
    /// One for each move.
    pub stretches: Vec<Stretch>,
    /// A grammar without rules, which names the symbols of the tree.
    pub symbols: Grammar,
    /// It has an inner node for each move.
    pub tree: Tree,
}

impl Stretches {
    /// The stretches of a run on `wanted`. If that word is empty or has no short accepting run, one
    /// of the first words of the language is taken. `None` if none of those has such a run either.
    pub fn new(triples: &Triples, wanted: &Word) -> Result<Option<Stretches>, Limit> {
        let pda = &triples.machine;
        if (1..=LONGEST_RUN).contains(&wanted.len())
            && let Some(moves) = short_run(pda, wanted.names())
        {
            return Ok(Some(Stretches::of_run(pda, wanted.clone(), moves)));
        }
        let grammar = triples.construction.result().to_grammar()?;
        let sample = Sample::new(Listing::new(&grammar));
        let mut candidates = sample.first_words();
        if let Some(telling) = sample.telling_word(|_| true) {
            candidates.insert(0, telling);
        }
        for names in candidates {
            if let Some(moves) = short_run(pda, names) {
                let stretches =
                    Stretches::of_run(pda, Word::from_names(names, pda.inputs()), moves);
                // The empty word asks for no word in particular.
                return Ok(Some(Stretches { is_own_word: wanted.is_empty(), ..stretches }));
            }
        }
        Ok(None)
    }

    /// Cuts an accepting run into stretches, and builds the tree with a node for each.
    fn of_run(pda: &Pda, word: Word, moves: Vec<usize>) -> Stretches {
        let run: Vec<&Move> = moves.iter().map(|&number| &pda.moves[number]).collect();
        let mut stretches = cut_into_stretches(&run);

        let name = |place: usize| variable_name(pda, &run[place..stretches[place].end]);
        let mut symbols = Grammar::new(&name(0));
        let mut variables: Vec<Variable> = Vec::new();
        for place in 0..run.len() {
            variables.push(symbols.intern_variable(&name(place)));
        }

        // A stretch comes before its inner ones, so its node is known when its turn comes.
        let mut tree = Tree::new(symbols.start);
        for (place, transition) in run.iter().enumerate() {
            let Stretch { inner, node, .. } = stretches[place].clone();
            let mut body: Vec<Symbol> = Vec::new();
            for name in pda.input_names(&transition.read) {
                body.push(symbols.intern_terminal(name).into());
            }
            let terminal_count = body.len();
            body.extend(inner.iter().map(|&inner_place| Symbol::from(variables[inner_place])));
            tree.expand(node, place, &Rule { head: variables[place], body });

            let variable_children = tree.nodes()[node].children.iter().skip(terminal_count);
            for (&inner_place, &child) in inner.iter().zip(variable_children) {
                stretches[inner_place].node = child;
            }
        }
        Stretches { word, is_own_word: true, moves, stretches, symbols, tree }
    }

    /// The variable of the stretch at this place, typeset.
    pub fn variable(&self, place: usize) -> Text {
        let node = self.stretches[place].node;
        self.symbols.show_form(&self.tree.symbols(&[node]))
    }

    /// The colour of the symbol at this position among those that a move pushes. Two colours take
    /// turns.
    pub fn tone(position: usize) -> Tone {
        if position.is_multiple_of(2) { Tone::Left } else { Tone::Right }
    }

    /// The move at this place, and the rule that it gives here.
    pub fn rule(&self, pda: &Pda, place: usize) -> Text {
        let transition = &pda.moves[self.moves[place]];
        let mut body = Vec::new();
        for name in pda.input_names(&transition.read) {
            body.push(Text::terminal(name).toned(Tone::Accent));
        }
        for (position, &inner_place) in self.stretches[place].inner.iter().enumerate() {
            body.push(self.variable(inner_place).toned(Stretches::tone(position)));
        }
        let head = self.variable(place).toned(Tone::Accent);
        let with_gaps = true;
        let rule = Text::formula("{} → {}", vec![head, Text::string(body, with_gaps)]);
        // U+2003 is a wide space.
        say!("{}\u{2003}gives\u{2003}{}", pda.show_move(transition).toned(Tone::Accent), rule)
    }

    /// What the last of the first `done` moves does; for 0, an introduction. `wanted` is the word
    /// that was asked for.
    pub fn run_sentence(&self, pda: &Pda, wanted: &Word, done: usize) -> Text {
        if done == 0 {
            return self.opening_sentence(wanted);
        }
        let last_move = pda.last_move_sentence(&self.moves[..done], &self.word);
        let is_over = done == self.moves.len();
        let end = if is_over { " The stack is empty, so the word is accepted." } else { "" };
        say!("{}{}", last_move, end)
    }

    fn opening_sentence(&self, wanted: &Word) -> Text {
        let excuse = if self.is_own_word {
            Text::default()
        } else {
            say!("{} has no short accepting run. ", wanted.show())
        };
        let word = self.word.show().toned(Tone::Accent);
        say!("{}Watch the stack over time, in a run on {}.", excuse, word)
    }

    /// What the variable of the stretch at this place means.
    pub fn sentence(&self, pda: &Pda, place: usize) -> Text {
        let stretch = &self.stretches[place];
        let first_move = &pda.moves[self.moves[place]];
        let last_move = &pda.moves[self.moves[stretch.end - 1]];
        let subtree: Vec<NodeId> = self.tree.walk(stretch.node, Order::Leftmost, |_| true);
        let mut read = self.tree.symbols(&subtree);
        read.retain(|symbol| symbol.is_terminal());
        say!(
            "{} derives what is read from {} until this {} is gone, in {}. Here that is {}: {}.",
            self.variable(place).toned(Tone::Accent),
            pda.show_state(first_move.from),
            pda.show_stack_symbol(first_move.pop[0]).toned(Tone::Accent),
            pda.show_state(last_move.to),
            self.symbols.show_form(&read),
            how_it_is_read(pda, first_move)
        )
    }
}

/// The moves of an accepting run on the word, if it has one that can be drawn.
fn short_run(pda: &Pda, names: &[String]) -> Option<Vec<usize>> {
    let verdict = pda.verdict(&Word::from_names(names, pda.inputs())).ok()?;
    let is_short = verdict.run.length <= LONGEST_RUN as u64;
    if verdict.accepted && is_short { Some(verdict.run.moves) } else { None }
}

/// The stretch of each move. Their nodes are not known yet.
fn cut_into_stretches(run: &[&Move]) -> Vec<Stretch> {
    let mut stretches = vec![Stretch { end: 0, inner: Vec::new(), node: Tree::ROOT }; run.len()];
    // A stretch is its move, and then one later stretch for each pushed symbol. So they are worked
    // out from the last.
    for place in (0..run.len()).rev() {
        let mut next = place + 1;
        for _ in &run[place].push {
            stretches[place].inner.push(next);
            next = stretches[next].end;
        }
        stretches[place].end = next;
    }
    stretches
}

/// The variable that stands for these moves of one stretch. With a single state, the stack symbol
/// is name enough.
fn variable_name(pda: &Pda, stretch: &[&Move]) -> String {
    let first_move = stretch[0];
    let last_move = stretch[stretch.len() - 1];
    let popped = first_move.pop[0];
    if pda.state_count() == 1 {
        pda.stack_symbol_name(popped).to_owned()
    } else {
        Triple { from: first_move.from, top: popped, to: last_move.to }.name(pda)
    }
}

/// The parts of a stretch that begins with this move, as the end of a sentence.
fn how_it_is_read(pda: &Pda, first_move: &Move) -> Text {
    if first_move.push.is_empty() {
        return say!("one move does that");
    }
    let mut pushed = Vec::new();
    for (position, &symbol) in first_move.push.iter().enumerate() {
        pushed.push(pda.show_stack_symbol(symbol).toned(Stretches::tone(position)));
    }
    let pushed = Text::list(pushed, "and then");
    if first_move.read.is_empty() {
        return say!("it is what removes {}", pushed);
    }
    let read = pda.show_input(&first_move.read).toned(Tone::Accent);
    say!("first {}, then what removes {}", read, pushed)
}

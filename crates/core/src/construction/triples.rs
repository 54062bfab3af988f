//! PDA to grammar without the machine of one state in between: a schema of rules for each move.

use super::guesses::{Guess, Guesses, Triple};
use super::moves_as_rules::{conclude, moves_as_rules};
use super::normalise::normalise;
use super::schema::{open_states, schemas, start_pattern};
use super::short_names::short_names;
use super::step::ONLY_INPUT;
use super::{Construction, GrammarDraft, PdaToGrammar, Schema};
use crate::device::Device;
use crate::grammar::{Grammar, Rule, Symbol, Variable};
use crate::limit::Limit;
use crate::names::primed_until_free;
use crate::pda::{Move, Pda};
use crate::say;
use crate::text::{Text, Tone, counted};
use rustc_hash::FxHashMap;

/// The triple construction, from a machine straight to a grammar. It gives the same rules as
/// [`pda_to_grammar`](super::pda_to_grammar).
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
        let renaming = if goal == PdaToGrammar::ShortNames {
            Some(short_names(draft.grammar())?)
        } else {
            None
        };

        let idea = say!(
            "A variable will stand for what is read while one symbol is on the stack. First the \
             moves must be simple."
        );
        let mut construction =
            Construction::new(idea, Vec::new(), normalised.into_stage(Vec::new()));
        let input = ("Automaton".to_owned(), Device::Pda(machine.clone()));
        construction.push(draft.into_stage(vec![input]));
        if let Some(renaming) = renaming {
            construction.push(renaming);
        }
        Ok(Triples { construction, machine, schemas })
    }

    /// The number of steps in the first stage.
    pub fn preparation(&self) -> usize {
        self.construction.stages().next().map_or(0, |stage| stage.steps().len())
    }
}

/// The grammar whose variable `[p,Z,q]` derives what is read from state `p` until `Z` is gone, in
/// state `q`. Step 1 adds the rules of the start, and a step for each move follows.
fn rules_with_triples(pda: &Pda) -> Result<GrammarDraft, Limit> {
    let guesses = Guesses::of(pda)?;
    let mut grammar = TripleGrammar::new(pda);
    grammar.add_start_rules(&guesses)?;
    for (number, guesses) in guesses.of_moves.iter().enumerate() {
        grammar.translate_move(number, guesses)?;
    }
    conclude(&mut grammar.draft);
    Ok(grammar.draft)
}

/// The grammar with variables `[p,Z,q]`, under construction.
struct TripleGrammar<'a> {
    pda: &'a Pda,
    draft: GrammarDraft,
    variables: FxHashMap<Triple, Variable>,
    /// The letters that the schemas have for guessed states.
    open_states: [Text; 2],
}

impl TripleGrammar<'_> {
    fn new(pda: &Pda) -> TripleGrammar<'_> {
        let mut symbols = Grammar::new(&primed_until_free("S", |name| pda.inputs().contains(name)));
        for name in pda.inputs().iter() {
            symbols.intern_terminal(name);
        }
        TripleGrammar {
            pda,
            draft: GrammarDraft::new(symbols),
            variables: FxHashMap::default(),
            open_states: open_states(pda).map(|name| Text::variable(&name)),
        }
    }

    /// The variable for a triple. It is made when it is first needed.
    fn variable(&mut self, triple: Triple) -> Variable {
        let make = || self.draft.symbols.fresh_variable(&triple.name(self.pda));
        *self.variables.entry(triple).or_insert_with(make)
    }

    /// Adds a rule like `S → [q_0,Z,r]` for each guess of the last state, in one step.
    fn add_start_rules(&mut self, guesses: &Guesses) -> Result<(), Limit> {
        let start = self.draft.symbols.start;
        for &triple in &guesses.initial {
            let body = vec![self.variable(triple).into()];
            self.draft.add(Rule { head: start, body }, Tone::Plain)?;
        }
        let [last_state, _] = &self.open_states;
        let sentence = say!(
            "A word is accepted when the first stack symbol is gone, in any state {}. So {}.{}",
            last_state,
            start_pattern(self.pda, self.draft.symbols.show(start)).toned(Tone::Accent),
            guesses.remark()
        );
        self.draft.step("Rules", sentence, Vec::new());
        Ok(())
    }

    /// Adds a rule for each guess for the move with this number, in one step.
    fn translate_move(&mut self, number: usize, guesses: &[Guess]) -> Result<(), Limit> {
        let transition = &self.pda.moves[number];
        for guess in guesses {
            let head = self.variable(guess.popped);
            let mut body: Vec<Symbol> =
                transition.read.iter().map(|&terminal| terminal.into()).collect();
            for &triple in &guess.pushed {
                body.push(self.variable(triple).into());
            }
            self.draft.add(Rule { head, body }, Tone::Plain)?;
        }
        let sentence = self.move_sentence(transition, guesses.len());
        self.draft.step("Rules", sentence, vec![(ONLY_INPUT, number)]);
        Ok(())
    }

    fn move_sentence(&self, transition: &Move, rule_count: usize) -> Text {
        let shown = self.pda.show_move(transition).toned(Tone::Accent);
        if rule_count == 0 {
            return say!("{} is in no accepting run, so it gives no rule.", shown);
        }
        let rules = counted(rule_count, "rule", "rules");
        let [first_state, second_state] = &self.open_states;
        match transition.push[..] {
            [] => say!(
                "{} pushes nothing, so its symbol is gone at once, in its own target state.",
                shown
            ),
            [only] => say!(
                "After {}, the state {} in which {} is gone must be guessed: {}.",
                shown,
                first_state,
                self.pda.show_stack_symbol(only),
                rules
            ),
            _ => say!(
                "After {}, the states {} and {} in which the two symbols are gone must be \
                 guessed: {}.",
                shown,
                first_state,
                second_state,
                rules
            ),
        }
    }
}

//! From a grammar to a PDA and back, by hand.

use super::Judgement;
use super::marker::{difference, gained_by};
use super::words::{WordCheck, rules_used};
use crate::construction::{GrammarToPda, PdaToGrammar, grammar_to_pda, pda_to_grammar};
use crate::device::Device;
use crate::grammar::{Alignment, Grammar};
use crate::limit::Limit;
use crate::notation::{print_pda, read_answer, read_pda};
use crate::pda::{Move, Pda};
use crate::say;
use crate::text::{Text, Tone};

/// The task of writing a device of the other kind. Any with the same words is right.
#[derive(Clone, Debug)]
pub struct Translation {
    grammar: Grammar,
    pda: Pda,
    /// The shape of the machine that is asked for; `None` if a grammar is.
    shape: Option<GrammarToPda>,
}

impl Translation {
    /// Asks for a machine. The worked answer has this shape.
    pub fn to_pda(grammar: &Grammar, shape: GrammarToPda) -> Result<Translation, Limit> {
        let pda = grammar_to_pda(grammar, shape)?.result().to_pda()?;
        Ok(Translation { grammar: grammar.clone(), pda, shape: Some(shape) })
    }

    /// Asks for a grammar. The worked answer has triples for variables.
    pub fn to_grammar(pda: &Pda) -> Result<Translation, Limit> {
        let grammar = pda_to_grammar(pda, PdaToGrammar::Triples)?.result().to_grammar()?;
        Ok(Translation { grammar, pda: pda.clone(), shape: None })
    }

    /// The question, as it is put to the student.
    pub fn prompt(&self) -> Text {
        match self.shape {
            Some(_) => say!("Write a PDA that accepts the words of this grammar."),
            None => say!("Write a grammar for the words that this automaton accepts."),
        }
    }

    /// The text that the student begins with: the lines of a machine that are not moves.
    pub fn opening(&self) -> String {
        if self.shape.is_none() {
            return String::new();
        }
        let text = print_pda(&self.pda);
        text.split_inclusive('\n').take(text.lines().count() - self.pda.moves().len()).collect()
    }

    /// What the construction gives.
    pub fn worked(&self) -> Device {
        if self.shape.is_some() {
            Device::Pda(self.pda.clone())
        } else {
            Device::Grammar(self.grammar.clone())
        }
    }

    /// From a nudge to nearly the answer, which is [`Translation::worked`].
    pub fn hints(&self) -> Vec<Text> {
        let Some(shape) = self.shape else {
            let [triple, p, z, q] = ["[p,Z,q]", "p", "Z", "q"].map(Text::variable);
            let variables = self.grammar.lines().into_iter().map(|(head, _)| head);
            let mut hints = vec![
                say!(
                    "Let {} derive what is read from state {} until {} is gone, in state {}.",
                    triple,
                    p,
                    z,
                    q
                ),
                say!(
                    "A move gives rules whose bodies hold what it reads, and then a variable for \
                     each pushed symbol."
                ),
            ];
            if !self.grammar.rules.is_empty() {
                hints.push(say!(
                    "The construction needs only {}.",
                    self.grammar.show_list(variables)
                ));
            }
            return hints;
        };
        let held = if shape == GrammarToPda::BottomUp {
            "what is read, and replace bodies by heads"
        } else {
            "a sentential form"
        };
        let mut hints = vec![say!(
            "Let the stack hold {}. Each rule gets a move, and so does each terminal.",
            held
        )];
        let first_move = usize::from(shape != GrammarToPda::OneState);
        if first_move > 0 {
            hints.push(say!(
                "Begin with {}, and accept when that marker shows.",
                self.pda.show_move(&self.pda.moves[0])
            ));
        }
        if let Some(rule) = self.grammar.rules.first() {
            hints.push(say!(
                "{} becomes {}.",
                self.grammar.show_rule(rule),
                self.pda.show_move(&self.pda.moves[first_move])
            ));
        }
        hints
    }

    /// Takes the answer as typed. Unless it is the construction's, its words are compared up to a
    /// length that it names.
    pub fn judge(&self, answer: &str) -> Judgement {
        let Some(shape) = self.shape else { return self.judge_grammar(answer) };
        let reading = read_pda(answer);
        let Some(written) = reading.value else {
            return Judgement::no_try(
                reading.report.diagnostics.first().map(ToString::to_string).unwrap_or_default(),
            );
        };
        if written.moves().is_empty() && !self.pda.moves().is_empty() {
            return Judgement::no_try(say!(
                "Add its moves, a line each, like {}.",
                Text::terminal("q, a, Z -> q, AZ")
            ));
        }
        self.judge_machine(&written, shape)
            .unwrap_or_else(|limit| Judgement::no_try(limit.to_string()))
    }

    fn judge_grammar(&self, answer: &str) -> Judgement {
        let readings = match read_answer(answer, &self.grammar) {
            Ok(readings) => readings,
            Err(error) => return Judgement::no_try(error),
        };
        let mut judgements: Vec<Judgement> = Vec::new();
        for reading in &readings {
            let judgement = self.judge_reading(&Alignment::new(&self.grammar, reading));
            if judgement.is_right() {
                return judgement;
            }
            judgements.push(judgement);
        }
        judgements.swap_remove(0)
    }

    fn judge_reading(&self, alignment: &Alignment) -> Judgement {
        let Alignment { expected, written, missing, extra } = alignment;
        if alignment.distance() == 0 {
            return Judgement::right(say!("Right: that is just what the construction gives."));
        }
        let follows_construction = 2 * missing.len() <= expected.rules.len();
        let words = WordCheck::new(alignment, false);
        if let Some(word) = &words.gained {
            let mut suspects = rules_used(written, word);
            if follows_construction && suspects.iter().any(|rule| extra.contains(rule)) {
                suspects.retain(|rule| extra.contains(rule));
            }
            return Judgement::wrong(say!(
                "{} The automaton does not accept it.",
                gained_by(written, word, &suspects)
            ));
        }
        if let Some(word) = &words.lost {
            let mut sentence = say!(
                "The automaton accepts {}, which your grammar does not derive.",
                word.show().toned(Tone::No)
            );
            let needed = rules_used(expected, word).into_iter().find(|rule| missing.contains(rule));
            if let Some(rule) = needed.filter(|_| follows_construction) {
                sentence.push(say!(
                    " The construction also gives {}.",
                    expected.show_rule(&rule).toned(Tone::No)
                ));
            }
            return Judgement::wrong(sentence);
        }
        let how = if follows_construction { difference(alignment) } else { Text::default() };
        Judgement::right(say!(
            "Right, and different from the construction's{}. {}",
            how,
            words.agreement()
        ))
    }

    fn judge_machine(&self, written: &Pda, shape: GrammarToPda) -> Result<Judgement, Limit> {
        if written.same_as(&self.pda) {
            return Ok(Judgement::right(say!("Right: that is just what the construction gives.")));
        }
        let alignment = Alignment::new(&self.grammar, &Device::Pda(written.clone()).to_grammar()?);
        let words = WordCheck::new(&alignment, false);
        let outcome = match (&words.gained, &words.lost) {
            (Some(word), _) => {
                say!(
                    "Your automaton accepts {}, which is not in the language.",
                    word.show().toned(Tone::No)
                )
            }
            (_, Some(word)) => {
                say!("Your automaton does not accept {}.", word.show().toned(Tone::No))
            }
            _ if self.unmatched(written).is_empty()
                && written.moves.len() == self.pda.moves.len() =>
            {
                return Ok(Judgement::right(say!(
                    "Right: it has the construction's moves. {}",
                    words.agreement()
                )));
            }
            _ => {
                return Ok(Judgement::right(say!(
                    "Right, and different from the construction's. {}",
                    words.agreement()
                )));
            }
        };
        Ok(Judgement::wrong(match self.slip(written, shape) {
            Some(slip) => say!("{} {}", slip, outcome),
            None => outcome,
        }))
    }

    /// The numbers of the construction's moves whose label the student's machine lacks.
    fn unmatched(&self, written: &Pda) -> Vec<usize> {
        let is_there = |own: &Move| {
            written.moves.iter().any(|theirs| label(written, theirs) == label(&self.pda, own))
        };
        (0..self.pda.moves.len()).filter(|&number| !is_there(&self.pda.moves[number])).collect()
    }

    /// For a machine that follows the construction, where it departs from it.
    fn slip(&self, written: &Pda, shape: GrammarToPda) -> Option<Text> {
        let (grammar, unmatched) = (&self.grammar, self.unmatched(written));
        let is_strange = |theirs: &&Move| {
            self.pda.moves.iter().all(|own| label(&self.pda, own) != label(written, theirs))
        };
        let strangers: Vec<&Move> = written.moves.iter().filter(is_strange).collect();
        if 2 * strangers.len() > written.moves.len() {
            return None;
        }
        let first_move = usize::from(shape != GrammarToPda::OneState);
        for place in unmatched.iter().filter_map(|number| number.checked_sub(first_move)) {
            if let Some(rule) = grammar.rules.get(place) {
                let mut backwards = label(&self.pda, &self.pda.moves[place + first_move]);
                let (reversed, verb) =
                    if shape == GrammarToPda::BottomUp { (1, "pops") } else { (2, "pushes") };
                backwards[reversed].reverse();
                let rule = grammar.show_rule(rule).toned(Tone::No);
                return Some(
                    match strangers.iter().find(|theirs| label(written, theirs) == backwards) {
                        Some(theirs) => say!(
                            "{} {} the body of {} in the wrong order: the top is on the left.",
                            written.show_move(theirs),
                            verb,
                            rule
                        ),
                        None => say!("No move stands for {}.", rule),
                    },
                );
            }
            if let Some(terminal) = grammar.terminals().iter().nth(place - grammar.rules.len()) {
                let terminal = Text::terminal(terminal).toned(Tone::No);
                return Some(say!(
                    "No move reads {} and just {} it.",
                    terminal,
                    if shape == GrammarToPda::BottomUp { "pushes" } else { "pops" }
                ));
            }
        }
        // The student's marker may have another name.
        let stranger = strangers.first().filter(|_| unmatched.is_empty())?;
        Some(say!(
            "{} stands for no rule and no terminal.",
            written.show_move(stranger).toned(Tone::No)
        ))
    }
}

/// What a move reads, pops and pushes.
fn label<'a>(pda: &'a Pda, transition: &Move) -> [Vec<&'a str>; 3] {
    [
        pda.input_names(&transition.read),
        pda.stack_names(&transition.pop),
        pda.stack_names(&transition.push),
    ]
}

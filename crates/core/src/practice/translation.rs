//! From a grammar to a PDA and back, by hand.

use super::Judgement;
use super::machine_slips::{MoveComparison, opening_moves};
use super::marker::difference_clause;
use super::words::{Compared, WordCheck, gained_by, rules_used};
use crate::construction::{GrammarToPda, PdaToGrammar, grammar_to_pda, pda_to_grammar};
use crate::device::Device;
use crate::grammar::{Alignment, Grammar};
use crate::limit::Limit;
use crate::notation::{Guessed, print_pda, read_answer, read_pda_answer};
use crate::pda::Pda;
use crate::say;
use crate::text::{Text, Tone};
use crate::word::Word;

/// The task of writing a PDA for a grammar, or a grammar for a PDA. Any answer with the same words
/// is right.
#[derive(Clone, Debug)]
pub struct Translation {
    /// One of the two is given, and the other is what the construction makes of it.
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

    /// The text that the student's editor begins with: the lines of the expected machine that are
    /// not moves, or nothing if a grammar is asked for.
    pub fn opening(&self) -> String {
        if self.shape.is_none() {
            return String::new();
        }
        // The moves are printed last, a line each.
        let text = print_pda(&self.pda);
        let header_lines = text.lines().count() - self.pda.moves().len();
        text.split_inclusive('\n').take(header_lines).collect()
    }

    /// What the construction gives.
    pub fn worked(&self) -> Device {
        if self.shape.is_some() {
            Device::Pda(self.pda.clone())
        } else {
            Device::Grammar(self.grammar.clone())
        }
    }

    /// Hints from a nudge to nearly the answer, which is [`Translation::worked`].
    pub fn hints(&self) -> Vec<Text> {
        match self.shape {
            Some(shape) => self.machine_hints(shape),
            None => self.grammar_hints(),
        }
    }

    fn grammar_hints(&self) -> Vec<Text> {
        let [triple, p, z, q] = ["[p,Z,q]", "p", "Z", "q"].map(Text::variable);
        let mut hints = vec![
            say!(
                "Let {} derive what is read from state {} until {} is gone, in state {}.",
                triple,
                p,
                z,
                q
            ),
            say!(
                "A move gives rules whose bodies hold what it reads, and then a variable for each \
                 pushed symbol."
            ),
        ];
        if !self.grammar.rules.is_empty() {
            let heads = self.grammar.lines().into_iter().map(|(head, _)| head);
            hints.push(say!("The construction needs only {}.", self.grammar.show_list(heads)));
        }
        hints
    }

    fn machine_hints(&self, shape: GrammarToPda) -> Vec<Text> {
        let contents = if shape == GrammarToPda::BottomUp {
            "what is read, and replace bodies by heads"
        } else {
            "a sentential form"
        };
        let mut hints = vec![say!(
            "Let the stack hold {}. Each rule gets a move, and so does each terminal.",
            contents
        )];
        let (opening, later_moves) = self.pda.moves.split_at(opening_moves(shape));
        if let Some(marker_move) = opening.first() {
            let marker_move = self.pda.show_move(marker_move);
            hints.push(say!("Begin with {}, and accept when that marker shows.", marker_move));
        }
        if let Some(first_rule) = self.grammar.rules.first() {
            let its_move = self.pda.show_move(&later_moves[0]);
            hints.push(say!("{} becomes {}.", self.grammar.show_rule(first_rule), its_move));
        }
        hints
    }

    /// Marks an answer, as it was typed. Unless it is the construction's, its words are compared up
    /// to a length that the judgement names.
    pub fn judge(&self, answer: &str) -> Judgement {
        match self.shape {
            Some(shape) => self.judge_machine_text(answer, shape),
            None => self.judge_grammar_text(answer),
        }
    }

    fn judge_grammar_text(&self, answer: &str) -> Judgement {
        let readings = match read_answer(answer, &self.grammar) {
            Ok(readings) => readings,
            Err(error) => return Judgement::no_try(String::from(error)),
        };
        judge_readings(&readings, |written| judge_grammar(&Alignment::new(&self.grammar, written)))
    }

    fn judge_machine_text(&self, answer: &str, shape: GrammarToPda) -> Judgement {
        let readings = match read_pda_answer(answer, self.grammar.terminals()) {
            Ok(readings) => readings,
            Err(error) => {
                return Judgement::no_try(error.map(|error| error.to_string()).unwrap_or_default());
            }
        };
        judge_readings(&readings, |written| self.judge_machine_reading(written, shape))
    }

    fn judge_machine_reading(&self, written: &Pda, shape: GrammarToPda) -> Judgement {
        if written.moves().is_empty() && !self.pda.moves().is_empty() {
            let example = Text::terminal("q, a, Z -> q, AZ");
            return Judgement::no_try(say!("Add its moves, a line each, like {}.", example));
        }
        self.judge_machine(written, shape)
    }

    /// The words decide whether it is right. The moves are compared only to say more.
    fn judge_machine(&self, written: &Pda, shape: GrammarToPda) -> Judgement {
        if written.same_as(&self.pda) {
            return Judgement::right(say!("Right: that is just what the construction gives."));
        }
        let answer = Device::Pda(written.clone());
        let words = WordCheck::of_device(self.grammar.clone(), answer, self.grammar.terminals());
        let moves = MoveComparison::new(&self.pda, shape, written);
        let Some(symptom) = wrong_word_of_machine(&words) else {
            let praise = if moves.has_same_moves() {
                say!("Right: it has the construction's moves.")
            } else {
                say!("Right, and different from the construction's.")
            };
            return words.judgement(praise);
        };
        let reason = match moves.slip(&self.grammar) {
            Some(slip) => say!("{} {}", slip, symptom),
            None => symptom,
        };
        Judgement::wrong(reason)
    }
}

/// A sentence on a word that the student's machine gets wrong, if one was found.
fn wrong_word_of_machine(words: &WordCheck) -> Option<Text> {
    if let Some(word) = &words.gained {
        let word = word.show().toned(Tone::No);
        return Some(say!("Your automaton accepts {}, which is not in the language.", word));
    }
    let word = words.lost.as_ref()?;
    Some(say!("Your automaton does not accept {}.", word.show().toned(Tone::No)))
}

/// Marks the student's grammar, which is aligned with the construction's.
fn judge_grammar(alignment: &Alignment) -> Judgement {
    if alignment.distance() == 0 {
        return Judgement::right(say!("Right: that is just what the construction gives."));
    }
    let words = WordCheck::new(alignment, Compared::AllWords);
    if let Some(word) = &words.gained {
        return Judgement::wrong(explain_gained(alignment, word));
    }
    if let Some(word) = &words.lost {
        return Judgement::wrong(explain_lost(alignment, word));
    }
    let how = if follows_construction(alignment) {
        difference_clause(alignment)
    } else {
        Text::default()
    };
    words.judgement(say!("Right, and different from the construction's{}.", how))
}

/// Whether the student has at least half of the construction's rules. Only then does it help to
/// name a rule in which the two differ.
fn follows_construction(alignment: &Alignment) -> bool {
    2 * alignment.missing.len() <= alignment.expected.rules.len()
}

/// Names the rules by which the student's grammar derives a word that it should not. If it mostly
/// follows the construction, those that depart from it are blamed.
fn explain_gained(alignment: &Alignment, word: &Word) -> Text {
    let Alignment { written, extra, .. } = alignment;
    let mut suspects = rules_used(written, word);
    if follows_construction(alignment) && suspects.iter().any(|rule| extra.contains(rule)) {
        suspects.retain(|rule| extra.contains(rule));
    }
    say!("{} The automaton does not accept it.", gained_by(written, word, &suspects))
}

/// Names a word that the student's grammar lacks and, if it mostly follows the construction, a
/// missing rule that the word needs.
fn explain_lost(alignment: &Alignment, word: &Word) -> Text {
    let Alignment { expected, missing, .. } = alignment;
    let shown = word.show().toned(Tone::No);
    let mut sentence = say!("The automaton accepts {}, which your grammar does not derive.", shown);
    if follows_construction(alignment)
        && let Some(rule) = rules_used(expected, word).iter().find(|rule| missing.contains(rule))
    {
        let rule = expected.show_rule(rule).toned(Tone::No);
        sentence.push(say!(" The construction also gives {}.", rule));
    }
    sentence
}

/// A typed answer can be cut into symbols in several ways. It is right if any of these readings
/// is. Otherwise the mistake in the first is told.
fn judge_readings<T>(readings: &[Guessed<T>], judge: impl Fn(&T) -> Judgement) -> Judgement {
    let mut first_wrong = None;
    for reading in readings {
        let judgement = Judgement { guess: reading.guess(), ..judge(&reading.value) };
        if judgement.is_right() {
            return judgement;
        }
        first_wrong.get_or_insert(judgement);
    }
    first_wrong.expect("an answer that can be read has a reading")
}

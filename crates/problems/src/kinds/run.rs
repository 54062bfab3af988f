//! Following a PDA on a word: a question for each next configuration.

use crate::answers::Answers;
use crate::kind::{Kind, Questions};
use crate::mark::Mark;
use cflab_core::notation::Word;
use cflab_core::pda::{Configuration, Pda, Verdict};
use cflab_core::practice::{HandRun, configuration_hints, print_configuration};
use cflab_core::text::Text;
use cflab_core::{Limit, say};
use std::rc::Rc;

pub struct Run {
    pda: Rc<Pda>,
    word: Word,
    verdict: Verdict,
}

impl Run {
    /// `verdict` is that of the machine on the word.
    pub fn new(pda: &Pda, word: &Word, verdict: &Verdict) -> Run {
        Run { pda: Rc::new(pda.clone()), word: word.clone(), verdict: verdict.clone() }
    }
}

impl Kind for Run {
    type Questions = RunQuestions;

    fn statement(&self) -> Vec<Text> {
        vec![say!(
            "Run the automaton on the word, and write down each configuration. Is the word \
             accepted?"
        )]
    }

    fn questions(&self, answers: &Answers) -> Result<RunQuestions, Limit> {
        let run = HandRun::new(&self.pda, &self.word, &self.verdict, |number| answers.get(number))?;
        let marks = Mark::all(&run.judgements);
        Ok(RunQuestions { pda: self.pda.clone(), word: self.word.clone(), moves: run.moves, marks })
    }
}

/// Question `k` asks for the configuration that move `k` of the run leads to.
pub struct RunQuestions {
    pda: Rc<Pda>,
    word: Word,
    /// The run follows the student's choices for as long as it can still accept.
    pub moves: Vec<usize>,
    marks: Vec<Mark>,
}

impl RunQuestions {
    fn configuration_after(&self, move_count: usize) -> Configuration {
        let mut configuration = self.pda.initial_configuration();
        for &number in &self.moves[..move_count] {
            configuration.apply(&self.pda.moves()[number]);
        }
        configuration
    }

    fn show_after(&self, move_count: usize) -> Text {
        self.pda.show_configuration(&self.configuration_after(move_count), &self.word)
    }
}

impl Questions for RunQuestions {
    fn marks(&self) -> &[Mark] {
        &self.marks
    }

    fn prompt(&self, question: usize) -> Text {
        say!("What comes after {}?", self.show_after(question))
    }

    fn hints(&self, question: usize) -> Vec<Text> {
        let before = self.configuration_after(question);
        configuration_hints(&self.pda, &self.word, &before, self.moves[question])
    }

    fn solution(&self, question: usize) -> Option<String> {
        Some(print_configuration(&self.pda, &self.configuration_after(question + 1), &self.word))
    }
}

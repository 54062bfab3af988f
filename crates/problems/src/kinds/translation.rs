//! Turning a grammar into a PDA, or a PDA into a grammar. It is one question.

use crate::answers::Answers;
use crate::kind::{Kind, Questions};
use crate::mark::Mark;
use cflab_core::construction::GrammarToPda;
use cflab_core::grammar::Grammar;
use cflab_core::pda::Pda;
use cflab_core::text::Text;
use cflab_core::{Device, Limit, practice, say};
use std::rc::Rc;

pub struct Translation {
    task: Rc<practice::Translation>,
}

impl Translation {
    /// Any PDA with the right words will do. `shape` is that of the solution.
    pub fn to_pda(grammar: &Grammar, shape: GrammarToPda) -> Result<Translation, Limit> {
        Ok(Translation { task: Rc::new(practice::Translation::to_pda(grammar, shape)?) })
    }

    pub fn to_grammar(pda: &Pda) -> Result<Translation, Limit> {
        Ok(Translation { task: Rc::new(practice::Translation::to_grammar(pda)?) })
    }

    /// What the construction of the textbook gives.
    pub fn worked(&self) -> Device {
        self.task.worked()
    }
}

impl Kind for Translation {
    type Questions = TranslationQuestion;

    fn statement(&self) -> Vec<Text> {
        vec![match self.worked() {
            Device::Pda(_) => say!("Give a PDA for the language of the grammar."),
            Device::Grammar(_) => say!("Give a grammar for the words that the automaton accepts."),
        }]
    }

    fn questions(&self, answers: &Answers) -> Result<TranslationQuestion, Limit> {
        let judgement = answers.get(0).map(|answer| self.task.judge(answer));
        Ok(TranslationQuestion { task: self.task.clone(), mark: Mark::of(judgement.as_ref()) })
    }
}

pub struct TranslationQuestion {
    task: Rc<practice::Translation>,
    mark: Mark,
}

impl Questions for TranslationQuestion {
    fn marks(&self) -> &[Mark] {
        std::slice::from_ref(&self.mark)
    }

    fn prompt(&self, _: usize) -> Text {
        self.task.prompt()
    }

    fn hints(&self, _: usize) -> Vec<Text> {
        self.task.hints()
    }

    fn solution(&self, _: usize) -> Option<String> {
        Some(self.task.worked().print())
    }

    fn opening(&self, _: usize) -> String {
        self.task.opening()
    }
}

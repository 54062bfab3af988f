//! Finding the nullable, the generating and the reachable variables of a grammar.

use super::conversion::GrammarQuestions;
use crate::answers::Answers;
use crate::kind::Kind;
use crate::mark::Mark;
use cflab_core::grammar::Grammar;
use cflab_core::practice::Question;
use cflab_core::text::Text;
use cflab_core::{Limit, say};

pub struct VariableSets {
    grammar: Grammar,
}

impl VariableSets {
    pub fn new(grammar: &Grammar) -> VariableSets {
        VariableSets { grammar: grammar.clone() }
    }
}

impl Kind for VariableSets {
    type Questions = GrammarQuestions;

    fn statement(&self) -> Vec<Text> {
        vec![say!("Which variables are nullable, which are generating, and which are reachable?")]
    }

    fn questions(&self, answers: &Answers) -> Result<GrammarQuestions, Limit> {
        let asked = Question::on_variables(&self.grammar);
        let mut marks = Vec::new();
        for (number, question) in asked.iter().enumerate() {
            let judgement = answers.get(number).map(|answer| question.judge(answer));
            marks.push(Mark::of(judgement.as_ref()));
        }
        Ok(GrammarQuestions { asked, result: self.grammar.clone(), marks })
    }
}

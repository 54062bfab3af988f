//! The sets, the table and the moves of an LL(1) or LR parser.

use crate::answers::Answers;
use crate::error::Unposable;
use crate::kind::{Kind, Questions};
use crate::mark::Mark;
use cflab_core::parsing::{Method, Trace};
use cflab_core::practice::ParsingQuestion;
use cflab_core::text::Text;
use cflab_core::{Limit, say};
use std::rc::Rc;

pub struct Parser {
    trace: Rc<Trace>,
    asked: Rc<[ParsingQuestion]>,
}

impl Parser {
    pub fn new(trace: &Trace) -> Result<Parser, Unposable> {
        let asked = ParsingQuestion::all(trace);
        if asked.is_empty() {
            return Err(Unposable::NothingToAsk);
        }
        Ok(Parser { trace: Rc::new(trace.clone()), asked: asked.into() })
    }

    /// The task for this method, in words. It needs no grammar, so a worksheet can ask it even of
    /// one that is too large for a table here.
    pub fn task(method: Method) -> Text {
        let preparation = match method {
            Method::Ll1 => "Find FIRST and FOLLOW of each variable",
            Method::Slr1 => "Find FIRST and FOLLOW of each variable, draw the automaton of items",
            _ => "Draw the automaton of items",
        };
        say!(
            "{}, and fill in the {} table. If it has a conflict, name it. If not, parse the word.",
            preparation,
            method.name()
        )
    }
}

impl Kind for Parser {
    type Questions = ParserQuestions;

    fn statement(&self) -> Vec<Text> {
        vec![Parser::task(self.trace.table().method())]
    }

    fn questions(&self, answers: &Answers) -> Result<ParserQuestions, Limit> {
        let mut marks = Vec::new();
        for (number, question) in self.asked.iter().enumerate() {
            let judgement = answers.get(number).map(|answer| question.judge(&self.trace, answer));
            marks.push(Mark::of(judgement.as_ref()));
        }
        Ok(ParserQuestions { trace: self.trace.clone(), asked: self.asked.clone(), marks })
    }
}

pub struct ParserQuestions {
    pub trace: Rc<Trace>,
    pub asked: Rc<[ParsingQuestion]>,
    marks: Vec<Mark>,
}

impl Questions for ParserQuestions {
    fn marks(&self) -> &[Mark] {
        &self.marks
    }

    fn prompt(&self, question: usize) -> Text {
        self.asked[question].prompt(&self.trace)
    }

    fn hints(&self, question: usize) -> Vec<Text> {
        self.asked[question].hints(&self.trace)
    }

    fn solution(&self, question: usize) -> Option<String> {
        Some(self.asked[question].answer(&self.trace))
    }

    fn asks_for_set(&self, question: usize) -> bool {
        !matches!(self.asked[question], ParsingQuestion::Move(_))
    }
}

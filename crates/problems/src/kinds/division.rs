//! Dividing a word into `uvwxy` so that pumping keeps it in the language. It is one question.

use crate::answers::Answers;
use crate::error::Unposable;
use crate::kind::{Kind, Questions};
use crate::mark::Mark;
use cflab_core::grammar::Grammar;
use cflab_core::notation::Word;
use cflab_core::practice::{division_hints_in, judge_division_in};
use cflab_core::pumping::{self, Lemma, Letters};
use cflab_core::text::Text;
use cflab_core::{Limit, say};
use std::rc::Rc;

const LONGEST_WORD: usize = 30;

#[derive(Clone)]
pub struct Division {
    lemma: Rc<Lemma>,
    /// The division that a repeated variable in the word's tree gives.
    solution: pumping::Division,
    letters: Letters,
}

impl Division {
    /// `letters` are the names of the five parts.
    pub fn new(grammar: &Grammar, word: &Word, letters: Letters) -> Result<Division, Unposable> {
        if word.len() > LONGEST_WORD {
            return Err(Unposable::WordLength { least: 0, most: LONGEST_WORD });
        }
        let lemma = Lemma::as_given(grammar, word.clone())?;
        let solution = lemma
            .division()
            .map_err(|reason| Unposable::NoSolution(reason.conclusion(word).sentence()))?;
        Ok(Division { lemma: Rc::new(lemma), solution, letters })
    }

    pub fn lemma(&self) -> &Lemma {
        &self.lemma
    }

    pub fn solution(&self) -> pumping::Division {
        self.solution
    }

    /// Reads what [`typed_division`] writes. `None` unless the cuts are in order and in the word.
    fn read(&self, text: &str) -> Option<pumping::Division> {
        let positions: Option<Vec<usize>> = text.split('-').map(|cut| cut.parse().ok()).collect();
        let cuts: [usize; 4] = positions?.try_into().ok()?;
        let [.., last] = cuts;
        (cuts.is_sorted() && last <= self.lemma.word().len()).then_some(pumping::Division(cuts))
    }
}

/// The positions at which `v`, `w`, `x` and `y` begin, like `1-2-2-3`.
pub fn typed_division(pumping::Division(cuts): pumping::Division) -> String {
    cuts.map(|cut| cut.to_string()).join("-")
}

impl Kind for Division {
    type Questions = DivisionQuestion;

    fn statement(&self) -> Vec<Text> {
        vec![say!(
            "Divide the word so that {} is in the language for every {}.",
            self.letters.pumped("i"),
            Text::variable("i")
        )]
    }

    /// A text that is no division of the word counts as no answer, as nobody types one.
    fn questions(&self, answers: &Answers) -> Result<DivisionQuestion, Limit> {
        let answer = answers.get(0).and_then(|text| self.read(text));
        let mut mark = Mark::default();
        if let Some(division) = answer {
            let lemma = &self.lemma;
            let judgement =
                judge_division_in(lemma.parser(), lemma.word(), division, self.letters)?;
            mark = Mark::of(Some(&judgement));
        }
        Ok(DivisionQuestion { problem: self.clone(), answer, mark })
    }
}

pub struct DivisionQuestion {
    problem: Division,
    /// The student's division.
    pub answer: Option<pumping::Division>,
    mark: Mark,
}

impl Questions for DivisionQuestion {
    fn marks(&self) -> &[Mark] {
        std::slice::from_ref(&self.mark)
    }

    fn prompt(&self, _: usize) -> Text {
        say!(
            "Divide {} so that {} is always in the language.",
            self.problem.lemma.word().show(),
            self.problem.letters.pumped("i")
        )
    }

    fn hints(&self, _: usize) -> Vec<Text> {
        division_hints_in(&self.problem.lemma, self.problem.letters)
    }

    fn solution(&self, _: usize) -> Option<String> {
        Some(typed_division(self.problem.solution))
    }
}

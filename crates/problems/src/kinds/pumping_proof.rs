//! A proof by the pumping lemma. The first question asks for the word, and each further one for the
//! `i` of a case.

use crate::answers::Answers;
use crate::error::Unposable;
use crate::kind::{Kind, Questions};
use crate::mark::Mark;
use crate::recent::Recent;
use cflab_core::language::Language;
use cflab_core::practice::{
    exponent_hints, exponent_solution, judge_exponent, judge_word, word_hints,
};
use cflab_core::pumping::{Argument, Letters, Restriction, prove};
use cflab_core::text::Text;
use cflab_core::{Limit, say, say_in};
use std::rc::Rc;

const WORD_QUESTION: usize = 0;
const FIRST_CASE_QUESTION: usize = 1;

pub struct PumpingProof {
    language: Language,
    /// The proof on a word that the computer finds.
    model: Rc<Argument>,
    letters: Letters,
    /// Finding the proof for a student's word is the costly part, and each later answer needs it.
    marked_words: Recent<String, MarkedWord>,
}

#[derive(Clone, Default)]
struct MarkedWord {
    mark: Mark,
    /// The proof on this word, if the word is right.
    proof: Option<Rc<Argument>>,
}

impl PumpingProof {
    /// The proof is for the language, or for its intersection with `restriction`.
    pub fn new(
        language: &Language,
        restriction: Option<&Restriction>,
        letters: Letters,
    ) -> Result<PumpingProof, Unposable> {
        let model = prove(language, None, restriction)
            .map_err(|obstacle| Unposable::NoSolution(obstacle.conclusion(letters).sentence()))?;
        if !model.is_proof() {
            return Err(Unposable::NoSolution(say!(
                "No pumping proof was found for this language, so there is none to practise."
            )));
        }
        let language = language.clone();
        Ok(PumpingProof { language, model: Rc::new(model), letters, marked_words: Recent::new() })
    }

    /// The task in words. A worksheet can ask it even of a language that has no such proof.
    pub fn task() -> Text {
        say!("Is the language context-free? If not, prove that with the pumping lemma.")
    }

    fn mark_word(&self, word: &str) -> MarkedWord {
        self.marked_words.get_or(&word.to_owned(), || {
            let (judgement, proof) = judge_word(&self.language, &self.model, word, self.letters);
            MarkedWord { mark: Mark::of(Some(&judgement)), proof: proof.map(Rc::new) }
        })
    }
}

impl Kind for PumpingProof {
    type Questions = ProofQuestions;

    fn statement(&self) -> Vec<Text> {
        vec![PumpingProof::task()]
    }

    fn questions(&self, answers: &Answers) -> Result<ProofQuestions, Limit> {
        let word = answers.get(WORD_QUESTION).map(|word| self.mark_word(word)).unwrap_or_default();
        let mut marks = vec![word.mark];
        if let Some(proof) = &word.proof {
            for case in 0..proof.case_count() {
                let answer = answers.get(FIRST_CASE_QUESTION + case);
                let judgement = answer.map(|text| judge_exponent(proof, case, text, self.letters));
                marks.push(Mark::of(judgement.as_ref()));
            }
        }
        let model = self.model.clone();
        Ok(ProofQuestions { model, students_proof: word.proof, letters: self.letters, marks })
    }
}

pub struct ProofQuestions {
    model: Rc<Argument>,
    /// The proof on the student's word, once that is right. Only then are there questions on cases.
    students_proof: Option<Rc<Argument>>,
    letters: Letters,
    marks: Vec<Mark>,
}

impl ProofQuestions {
    /// The proof on the student's word if that is right, and else the computer's.
    pub fn proof(&self) -> &Argument {
        self.students_proof.as_ref().unwrap_or(&self.model)
    }

    pub fn has_right_word(&self) -> bool {
        self.students_proof.is_some()
    }

    /// The case that a question is about. `None` for the question on the word.
    pub fn case_of(question: usize) -> Option<usize> {
        question.checked_sub(FIRST_CASE_QUESTION)
    }
}

impl Questions for ProofQuestions {
    fn marks(&self) -> &[Mark] {
        &self.marks
    }

    fn prompt(&self, question: usize) -> Text {
        let language = self.model.language_name();
        match ProofQuestions::case_of(question) {
            None => say_in!(
                self.letters,
                "Choose a word $z$ of {}, as a pattern in $n$, in which no division can be pumped.",
                language
            ),
            Some(case) => say_in!(
                self.letters,
                "{} Which $i$ pumps every such division out of {}?",
                self.proof().case_heading(case, self.letters),
                language
            ),
        }
    }

    fn hints(&self, question: usize) -> Vec<Text> {
        match ProofQuestions::case_of(question) {
            None => word_hints(&self.model, self.letters),
            Some(case) => exponent_hints(self.proof(), case, self.letters),
        }
    }

    fn solution(&self, question: usize) -> Option<String> {
        Some(match ProofQuestions::case_of(question) {
            None => self.model.z().print(self.letters.constant()),
            Some(case) => exponent_solution(self.proof(), case, self.letters),
        })
    }
}

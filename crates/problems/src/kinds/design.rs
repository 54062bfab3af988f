//! An exercise: designing a grammar or a PDA for a language. It is one question, and all or
//! nothing.

use crate::answers::Answers;
use crate::kind::{Kind, Questions};
use crate::mark::{Assurance, Credit, Mark};
use cflab_core::language::{Examination, Examiner, Language};
use cflab_core::normal_form::{Conversion, Style};
use cflab_core::notation::{AnswerReading, readings_over};
use cflab_core::practice::Demand;
use cflab_core::prose::typeset;
use cflab_core::text::Text;
use cflab_core::{Device, Limit, say};
use std::rc::Rc;

#[derive(Clone)]
pub struct Design {
    /// The author's words, a paragraph on each line.
    task: Rc<str>,
    examiner: Rc<Examiner>,
    demands: Vec<Demand>,
}

/// One reading of an answer, and what was found out about it.
pub struct Examined {
    pub device: Device,
    /// How its words compare with those of the reference.
    pub words: Examination,
    /// How it meets the demands. A mark that several of them share comes once.
    pub form: Vec<Mark>,
    mark: Mark,
}

impl Design {
    /// An answer is right if it has the words of `reference` and meets the `demands`.
    pub fn new(task: &str, reference: &Language, demands: &[Demand]) -> Design {
        let examiner = Rc::new(Examiner::new(reference.clone()));
        Design { task: task.into(), examiner, demands: demands.to_vec() }
    }

    pub fn reference(&self) -> &Language {
        self.examiner.reference()
    }

    /// Like “The answer must be a PDA.” `None` without demands.
    pub fn demands_sentence(demands: &[Demand]) -> Option<Text> {
        if demands.is_empty() {
            return None;
        }
        let titles = Text::list(demands.iter().map(|demand| demand.title().into()), "and");
        Some(say!("The answer must be {}.", titles))
    }

    /// The first that meets the demands among the reference itself, its PDA and its two normal
    /// forms.
    pub fn model_answer(&self) -> Option<Device> {
        let Language::Device(given) = self.reference() else { return None };
        let meets_demands =
            |answer: &Device| self.demands.iter().all(|demand| demand.judge(answer).is_right());
        if meets_demands(given) {
            return Some(given.clone());
        }
        if let Ok(pda) = given.to_pda().map(Device::Pda)
            && meets_demands(&pda)
        {
            return Some(pda);
        }
        let grammar = given.to_grammar().ok()?;
        for convert in [Conversion::chomsky, Conversion::greibach] {
            let Ok(conversion) = convert(&grammar, &Style::Standard.convention()) else { continue };
            let normal_form = Device::Grammar(conversion.result().clone());
            if meets_demands(&normal_form) {
                return Some(normal_form);
            }
        }
        None
    }

    /// The first reading that is right, or else the first that has the right words, or else the
    /// likeliest.
    fn best_of(&self, readings: Vec<AnswerReading>) -> Option<Examined> {
        let mut with_right_words = None;
        let mut likeliest = None;
        for reading in readings {
            let examined = self.examine(reading);
            if examined.words.has_witness() {
                likeliest.get_or_insert(examined);
            } else if examined.mark.credit == Credit::Wrong {
                with_right_words.get_or_insert(examined);
            } else {
                return Some(examined);
            }
        }
        with_right_words.or(likeliest)
    }

    fn examine(&self, AnswerReading { device, guess }: AnswerReading) -> Examined {
        let words = self.examiner.examine(&Language::Device(device.clone()));
        let mut form = Vec::new();
        for demand in &self.demands {
            form.push(Mark::of(Some(&demand.judge(&device))));
        }
        form.dedup();
        let mark = Mark { guess, ..overall_mark(mark_of_words(&words), &form) };
        Examined { device, words, form, mark }
    }
}

fn mark_of_words(words: &Examination) -> Mark {
    let assurance = Assurance::of(words.conclusion.standing(), words.cut_short_by.is_some());
    let credit = if words.has_witness() {
        Credit::Wrong
    } else if assurance == Assurance::Manual {
        Credit::NoTry
    } else {
        Credit::Right
    };
    let mut reason = words.conclusion.sentence();
    if let Some(limit) = &words.cut_short_by {
        reason.push(format!(" The check was cut short. {limit}"));
    }
    Mark { credit, reason, assurance, guess: None }
}

/// An unmet demand is told first, so that an answer with the right words but the wrong form does
/// not look right. A right answer is only as sure as its least sure part.
fn overall_mark(words: Mark, form: &[Mark]) -> Mark {
    if let Some(unmet) = form.iter().find(|mark| mark.credit == Credit::Wrong) {
        return unmet.clone();
    }
    let mut overall = words;
    for demand in form {
        if overall.credit != Credit::Wrong && demand.assurance != Assurance::Proved {
            overall.reason.push(say!(" {}", &demand.reason));
            overall.assurance = overall.assurance.weaker(demand.assurance);
            if !demand.is_right() {
                overall.credit = demand.credit;
            }
        }
    }
    overall
}

impl Kind for Design {
    type Questions = DesignQuestion;

    const HAS_FREE_ORDER: bool = true;

    fn statement(&self) -> Vec<Text> {
        let mut paragraphs: Vec<Text> = self.task.lines().map(typeset).collect();
        if paragraphs.is_empty() {
            paragraphs.push(say!("Give a grammar or a PDA for the language."));
        }
        paragraphs.extend(Design::demands_sentence(&self.demands));
        paragraphs
    }

    fn questions(&self, answers: &Answers) -> Result<DesignQuestion, Limit> {
        let mut question =
            DesignQuestion { problem: self.clone(), answer: None, mark: Mark::default() };
        let Some(text) = answers.get(0) else { return Ok(question) };
        match readings_over(text, self.reference().alphabet()) {
            Ok(readings) => question.answer = self.best_of(readings),
            Err(first_error) => {
                let cause = first_error.map(|error| error.to_string()).unwrap_or_default();
                let reason = format!("Your answer cannot be read. {cause}");
                question.mark = Mark::new(Credit::NoTry, reason);
            }
        }
        if let Some(answer) = &question.answer {
            question.mark = answer.mark.clone();
        }
        Ok(question)
    }
}

pub struct DesignQuestion {
    problem: Design,
    /// The reading of the answer that is marked. `None` if there is no answer or no reading.
    pub answer: Option<Examined>,
    mark: Mark,
}

impl Questions for DesignQuestion {
    fn marks(&self) -> &[Mark] {
        std::slice::from_ref(&self.mark)
    }

    fn prompt(&self, _: usize) -> Text {
        say!("Write a grammar or a PDA for the task. It is checked as you type.")
    }

    /// The words that an answer gets wrong are all the help there is.
    fn hints(&self, _: usize) -> Vec<Text> {
        Vec::new()
    }

    fn solution(&self, _: usize) -> Option<String> {
        Some(self.problem.model_answer()?.print())
    }
}

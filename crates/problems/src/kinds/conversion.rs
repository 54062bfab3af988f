//! Converting a grammar by hand: a question for each set of variables that a pass needs, and for
//! the grammar after it.

use crate::answers::Answers;
use crate::kind::{Kind, Questions};
use crate::mark::Mark;
use cflab_core::grammar::{Form, Grammar, Variable};
use cflab_core::normal_form::{self, Convention, EmptyWord};
use cflab_core::notation::print_grammar;
use cflab_core::practice::{HandConversion, Question, Topic};
use cflab_core::text::Text;
use cflab_core::{Limit, say};

pub struct Conversion {
    /// The algorithm's conversion, from which the student may depart.
    worked: normal_form::Conversion,
    convention: Convention,
}

impl Conversion {
    /// `worked` must have been made by `convention`.
    pub fn new(worked: normal_form::Conversion, convention: Convention) -> Conversion {
        Conversion { worked, convention }
    }

    /// The task of converting to this form by this convention, in words. It needs no grammar, so a
    /// worksheet can ask it even of one that is too large to convert here.
    pub fn task(form: Form, convention: &Convention) -> Text {
        let passes = Text::join(convention.passes.iter().map(|pass| pass.title().into()), "; ");
        let mut task = if form == Form::Greibach {
            say!("Convert the grammar to Greibach normal form, and write it down after each pass.")
        } else if is_of_a_style(convention) {
            say!(
                "Convert the grammar to Chomsky normal form. Write it down after each of these \
                 passes that changes it: {}.",
                passes
            )
        } else {
            say!(
                "Apply these passes, and write the grammar down after each that changes it: {}.",
                passes
            )
        };
        if convention.empty_word == EmptyWord::Drop {
            task.push(" The empty word may be lost.");
        }
        task
    }
}

/// Whether the passes are those of some textbook, and so are sure to end in normal form.
fn is_of_a_style(convention: &Convention) -> bool {
    normal_form::Style::ALL.iter().any(|style| style.convention().passes == convention.passes)
}

impl Kind for Conversion {
    type Questions = GrammarQuestions;

    fn statement(&self) -> Vec<Text> {
        vec![Conversion::task(self.worked.form(), &self.convention)]
    }

    fn questions(&self, answers: &Answers) -> Result<GrammarQuestions, Limit> {
        let work =
            HandConversion::new(&self.worked, &self.convention, |number| answers.get(number));
        let marks = Mark::all(&work.judgements);
        Ok(GrammarQuestions { asked: work.questions, result: work.result, marks })
    }
}

/// Each asks for a set of a grammar's variables, or for the grammar that one pass makes of it.
pub struct GrammarQuestions {
    pub asked: Vec<Question>,
    /// The grammar after the last question.
    pub result: Grammar,
    pub(super) marks: Vec<Mark>,
}

impl Questions for GrammarQuestions {
    fn marks(&self) -> &[Mark] {
        &self.marks
    }

    fn prompt(&self, question: usize) -> Text {
        self.asked[question].prompt()
    }

    fn hints(&self, question: usize) -> Vec<Text> {
        self.asked[question].hints()
    }

    fn solution(&self, question: usize) -> Option<String> {
        let asked = &self.asked[question];
        Some(if self.asks_for_set(question) {
            typed_variables(&asked.before, asked.variables())
        } else {
            print_grammar(&asked.after)
        })
    }

    /// A grammar is written by changing a copy of the one before.
    fn opening(&self, question: usize) -> String {
        if self.asks_for_set(question) {
            return String::new();
        }
        print_grammar(&self.asked[question].before).trim_end().to_owned()
    }

    fn asks_for_set(&self, question: usize) -> bool {
        !matches!(self.asked[question].topic, Topic::Grammar(_))
    }
}

/// A set of variables as it is typed. It is blank if the set is empty.
pub fn typed_variables(grammar: &Grammar, variables: impl IntoIterator<Item = Variable>) -> String {
    let names: Vec<&str> = variables.into_iter().map(|variable| grammar.name(variable)).collect();
    names.join(", ")
}

//! The box in which a question is answered.

use crate::frame::{Field, Line, Part};
use crate::inputs::action::{Action, Change, Submit};
use crate::views::interface::Context;
use cflab_core::grammar::{Grammar, Variable};
use cflab_core::practice::read_variables;
use cflab_core::text::Text;
use cflab_problems::Answers;
use cflab_problems::kinds::typed_variables;

/// This many variables get a switch. Any further ones can be typed.
const MOST_SWITCHES: usize = 24;
const EMPTY_SET: &str = "∅";

/// The box for the answer to one question. Buttons write into it too, so there is one answer and
/// one Check.
pub struct AnswerBox {
    question: usize,
    /// The answer that was last checked, or else the opening text.
    settled: String,
    /// What the box holds now, with any changes that are not checked yet.
    pub text: String,
}

impl AnswerBox {
    /// It holds `opening` until the student changes that.
    pub fn new(cx: &Context, question: usize, opening: &str) -> AnswerBox {
        let answer = cx.settings.answers.get(question).unwrap_or(opening);
        let settled = if answer == Answers::BLANK { EMPTY_SET } else { answer }.to_owned();
        let text = cx.settings.unsent.get(&question.to_string()).unwrap_or(&settled).to_owned();
        AnswerBox { question, settled, text }
    }

    /// Puts this text into the box, without checking it.
    pub fn write(&self, text: String) -> Action {
        Action::set(Change::Unsent(self.question.to_string(), Some(text)))
    }

    fn field(&self, label: &str, submit: Submit) -> Field {
        let field = Field::new(label, &self.settled, "Check", submit);
        Field { name: Some(self.question.to_string()), takes_focus: true, ..field }
    }

    /// A field of one line. If the answer is right, the next question follows at once.
    pub fn short_field(&self, label: &str) -> Line {
        let submit = Submit::Answer { question: self.question, goes_on: true };
        Line::field(self.field(label, submit))
    }

    /// A field of several lines. The answer stays in sight once it is right.
    pub fn long_field(&self, label: &str) -> Line {
        let submit = Submit::Answer { question: self.question, goes_on: false };
        Line::field(Field { is_multiline: true, ..self.field(label, submit) })
    }

    /// The controls for an answer that is a set of variables: a button for each variable, which
    /// puts it into the box or takes it out, and the box as a short field.
    pub fn variables(&self, grammar: &Grammar) -> Vec<Line> {
        let reading = read_variables(&self.text, grammar);
        let variables = grammar.used_variables();
        let mut switches = Vec::new();
        for &variable in variables.iter().take(MOST_SWITCHES) {
            let label = grammar.show(variable);
            if let Ok(chosen) = &reading {
                let is_chosen_after_click = |candidate: &Variable| {
                    let is_chosen = chosen.contains(candidate);
                    if *candidate == variable { !is_chosen } else { is_chosen }
                };
                let text = typed_variables(
                    grammar,
                    variables.iter().copied().filter(is_chosen_after_click),
                );
                switches.push(Part::toggle(label, chosen.contains(&variable), self.write(text)));
            } else {
                // What cannot be read stays as it was typed, and the variable is added to it.
                let text = format!("{}, {}", self.text, grammar.name(variable));
                switches.push(Part::button(label, self.write(text)));
            }
        }
        self.set_controls(switches, reading.is_ok_and(|chosen| chosen.is_empty()))
    }

    /// The controls for an answer that is a set: the `switches` of its members, one for the empty
    /// set, and the box. `names_no_member` says so of the text in the box.
    pub fn set_controls(&self, mut switches: Vec<Part>, names_no_member: bool) -> Vec<Line> {
        // A blank box is no answer, so the empty set has to be written.
        let is_empty_set = names_no_member && !self.text.trim().is_empty();
        let text = if is_empty_set { "" } else { EMPTY_SET };
        switches.push(Part::toggle(Text::math(EMPTY_SET), is_empty_set, self.write(text.into())));
        vec![Line::of(switches), self.short_field("Choose or type them, or none")]
    }
}

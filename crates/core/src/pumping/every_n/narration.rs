//! The argument as steps, and as a written proof.

use super::argument::Ending;
use super::formula::{power, show_letter};
use super::reasons::Reason;
use super::survivor::Survivor;
use super::wording::Wording;
use super::{Argument, Exponents, Placement};
use crate::pumping::Letters;
use crate::standing::Conclusion;
use crate::text::{Phase, Text, Tone};
use crate::{say, say_in};

/// The steps of an [`Argument`], in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ArgumentStep {
    /// What is to be shown.
    Claim,
    /// The regular language comes in.
    Intersect,
    /// The lemma gives its constant.
    Suppose,
    /// The choice of `z`.
    Word,
    /// Where `vwx` can lie.
    Window,
    /// The divisions of this case. If there is no proof, `Division(0)` shows the one that survives.
    Division(usize),
    /// What pumping makes of them.
    Pump(usize),
    /// The contradiction, or that there is none.
    Conclusion,
}

/// A paragraph of the written argument.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Paragraph {
    /// The step that begins it.
    pub step: ArgumentStep,
    /// The heading of a case; empty for any other paragraph.
    pub heading: Text,
    /// Whole sentences.
    pub body: Text,
}

impl Paragraph {
    /// The heading, and then the body.
    pub fn text(&self) -> Text {
        if self.heading.is_empty() {
            self.body.clone()
        } else {
            say!("{} {}", &self.heading, &self.body)
        }
    }
}

impl Argument {
    /// All its steps. Step 0 comes first.
    pub fn steps(&self) -> Vec<ArgumentStep> {
        let mut steps = vec![ArgumentStep::Claim];
        if self.within.is_some() {
            steps.push(ArgumentStep::Intersect);
        }
        steps.extend([ArgumentStep::Suppose, ArgumentStep::Word, ArgumentStep::Window]);
        // A division that survives is shown in the place of case 0.
        for case in 0..self.case_count().max(1) {
            steps.extend([ArgumentStep::Division(case), ArgumentStep::Pump(case)]);
        }
        steps.push(ArgumentStep::Conclusion);
        steps
    }

    /// The named stretches of those steps.
    #[doc(hidden)]
    pub fn phases(&self) -> Vec<Phase> {
        let name = |step: &ArgumentStep| match step {
            ArgumentStep::Claim | ArgumentStep::Suppose => "Suppose".to_owned(),
            ArgumentStep::Intersect => "Intersect".to_owned(),
            ArgumentStep::Word => "Word".to_owned(),
            ArgumentStep::Window => "Window".to_owned(),
            ArgumentStep::Division(_) | ArgumentStep::Pump(_) if !self.is_proof() => {
                "A survivor".to_owned()
            }
            ArgumentStep::Division(case) | ArgumentStep::Pump(case) => format!("Case {}", case + 1),
            ArgumentStep::Conclusion => "Conclusion".to_owned(),
        };
        Phase::runs(self.steps()[1..].iter().map(name))
    }

    /// What `step` shows, and why.
    pub fn sentence(&self, step: ArgumentStep, letters: Letters) -> Text {
        let language = &self.language_name();
        let wording = Wording { z: &self.z, letters, language };
        match (step, &self.ending) {
            (ArgumentStep::Claim, _) => say_in!(
                letters,
                "Is $L$ context-free? It is not if, for every $n$, some long word of it has no \
                 division that can be pumped."
            ),
            (ArgumentStep::Intersect, _) => say_in!(
                letters,
                "Let {} = $L$ ∩ {}. If $L$ is context-free, so is its intersection with a regular \
                 language. So it is enough to show that {} is not.",
                language,
                self.show_restriction().cloned().unwrap_or_default(),
                language
            ),
            (ArgumentStep::Suppose, _) => self.supposition_sentence(letters),
            (ArgumentStep::Word, _) => self.word_sentence(letters),
            (ArgumentStep::Window, _) => self.window_sentence(wording),
            (ArgumentStep::Division(case), Ending::Cases(_)) => say_in!(
                letters,
                "{} In the picture, {}.",
                self.case_heading(case, letters),
                wording.place_in_picture(self.example(case))
            ),
            (ArgumentStep::Pump(case), Ending::Cases(cases)) => {
                say_in!(
                    letters,
                    "Take $i$ = {}. {}",
                    cases[case].exponents.show(letters),
                    wording.reason(&cases[case])
                )
            }
            (ArgumentStep::Division(_), Ending::Survivor(survivor)) => {
                self.survivor_sentence(survivor, wording)
            }
            (ArgumentStep::Pump(_), Ending::Survivor(survivor)) => {
                self.pumped_survivor_sentence(survivor, letters)
            }
            (ArgumentStep::Conclusion, _) => self.conclusion(letters).sentence(),
        }
    }

    /// Why these exponents, which refute the case, do so.
    pub(crate) fn reason_for(&self, case: usize, exponents: &Exponents, letters: Letters) -> Text {
        let wording = Wording { z: &self.z, letters, language: &self.language_name() };
        match self.case_with(case, exponents) {
            Some(case) => wording.reason(&case),
            None => say!("It takes every division of this case out of the language."),
        }
    }

    fn supposition_sentence(&self, letters: Letters) -> Text {
        let mut text = say_in!(
            letters,
            "Suppose that {} is context-free, and let $n$ be the constant that the pumping lemma \
             gives.",
            self.language_name()
        );
        let least = if self.is_proof() { self.least_n() } else { self.first_n as u64 };
        if least > 1 {
            text.push(say_in!(
                letters,
                " Any larger number will do as well, so assume $n$ ≥ {}.",
                least.to_string()
            ));
        }
        text
    }

    fn word_sentence(&self, letters: Letters) -> Text {
        say_in!(
            letters,
            "Take $z$ = {}. It is in {} and $|z| ≥ n$, so $z = uvwxy$ with $vx ≠ ε$, $|vwx| ≤ n$, \
             and {} ∈ {} for all $i$.",
            self.z.show(letters),
            self.language_name(),
            letters.pumped("i"),
            self.language_name()
        )
    }

    /// Where `vwx` can lie. If the blocks need numbers, they get them here.
    fn window_sentence(&self, wording: Wording) -> Text {
        let mut text = Text::default();
        if !self.z.has_distinct_letters() {
            text.push(say_in!(
                wording.letters,
                "Number the {} blocks of $z$ from the left. ",
                self.z.blocks.len()
            ));
        }
        text.push(self.reach_of_window(wording));
        text
    }

    /// Which blocks `vwx`, the window, can cover with its at most `n` letters.
    fn reach_of_window(&self, wording: Wording) -> Text {
        let letters = wording.letters;
        if self.windows.len() == 1 {
            return say_in!(letters, "The stretch $vwx$ may lie anywhere in $z$.");
        }
        // The classic situation, as in aⁿbⁿcⁿ: two windows that share the middle block.
        if let [left, middle, right] = &self.z.blocks[..]
            && self.z.has_distinct_letters()
            && let [first_window, second_window] = &self.windows[..]
            && first_window.end == second_window.start + 1
        {
            return say_in!(
                letters,
                "With {} {}’s between the {}’s and the {}’s, $vwx$ is too short to reach both.",
                self.z.show_length(1, letters),
                show_letter(middle.letter),
                show_letter(left.letter),
                show_letter(right.letter)
            );
        }
        if self.windows.iter().all(|window| window.len() == 2) {
            return say_in!(
                letters,
                "With at most $n$ letters, $vwx$ cannot reach across a whole block. So it lies \
                 within two neighbouring blocks."
            );
        }
        let places = self.windows.iter().map(|window| say!("within {}", wording.stretch(window)));
        say_in!(letters, "With at most $n$ letters, $vwx$ lies {}.", Text::join(places, ", or "))
    }

    /// What `v` and `x` are in the division that survives, and where they lie.
    fn survivor_sentence(&self, survivor: &Survivor, wording: Wording) -> Text {
        let Placement { v: v_blocks, x: x_blocks } = &survivor.placement;
        let show_part =
            |block: usize, length: i64| power(self.z.blocks[block].letter, &length.to_string());
        let v = show_part(v_blocks.start, survivor.lengths.v);
        let home_of_v = wording.stretch(v_blocks);
        let division = if x_blocks.is_empty() {
            say_in!(wording.letters, "$v$ = {} within {}, and $w = x = ε$", v, home_of_v)
        } else {
            say_in!(
                wording.letters,
                "$v$ = {} at the end of {}, and $x$ = {} at the start of {}",
                v,
                home_of_v,
                show_part(x_blocks.start, survivor.lengths.x),
                wording.stretch(x_blocks)
            )
        };
        say!("But the division may have {}.", division)
    }

    fn pumped_survivor_sentence(&self, survivor: &Survivor, letters: Letters) -> Text {
        let mut powers = Vec::new();
        for (number, block) in self.z.blocks.iter().enumerate() {
            powers.push(power(block.letter, &self.surviving_length(survivor, number, letters)));
        }
        let is_spaced = false;
        say_in!(
            letters,
            "Then {} = {}, which is in {} for every $i$ ≥ 0.",
            letters.pumped("i"),
            Text::string(powers, is_spaced),
            self.language_name()
        )
    }

    /// What the argument proves: that the language is not context-free, or else that this `z`
    /// cannot show that.
    pub fn conclusion(&self, letters: Letters) -> Conclusion {
        match self.ending {
            Ending::Cases(_) => self.contradiction(letters),
            Ending::Survivor(_) => self.survivor_conclusion(letters),
        }
    }

    fn contradiction(&self, letters: Letters) -> Conclusion {
        let mut claim = say_in!(
            letters,
            "In every case, some $i$ pumps $z$ out of {}. That contradicts the lemma, so {} is {}",
            self.language_name(),
            self.language_name(),
            say!("not context-free").toned(Tone::Yes)
        );
        if self.within.is_some() {
            claim = say_in!(letters, "{}, and neither is $L$", claim);
        }
        Conclusion::proved(claim)
    }

    fn survivor_conclusion(&self, letters: Letters) -> Conclusion {
        let claim = say_in!(
            letters,
            "This division {} for every $n$ ≥ {}, so this $z$ proves nothing",
            say!("survives").toned(Tone::No),
            self.least_n().to_string()
        );
        let remark = if self.is_z_from_search {
            say_in!(
                letters,
                "No word that was tried gives a proof. That does not show that $L$ is \
                 context-free: a grammar would."
            )
        } else {
            say_in!(letters, "Another word may do better, unless $L$ is context-free.")
        };
        Conclusion::proved(claim).remarking(remark)
    }

    /// The argument as one would hand it in.
    pub fn paragraphs(&self, letters: Letters) -> Vec<Paragraph> {
        let mut paragraphs = Vec::new();
        for step in self.steps() {
            match step {
                // A written proof begins with its supposition, and pumps a case where it states it.
                ArgumentStep::Claim | ArgumentStep::Pump(_) => {}
                ArgumentStep::Division(case) => paragraphs.push(self.case_paragraph(case, letters)),
                _ => {
                    let body = self.sentence(step, letters);
                    paragraphs.push(Paragraph { step, heading: Text::default(), body });
                }
            }
        }
        paragraphs
    }

    /// The divisions of a case, or the one that survives, and what pumping makes of them.
    fn case_paragraph(&self, case: usize, letters: Letters) -> Paragraph {
        let step = ArgumentStep::Division(case);
        let pumping = self.sentence(ArgumentStep::Pump(case), letters);
        if !self.is_proof() {
            let body = say!("{} {}", self.sentence(step, letters), pumping);
            return Paragraph { step, heading: Text::default(), body };
        }
        let mut body = pumping;
        // The steps leave this conclusion to their picture, so the written proof must add it. Only
        // the sentence of a reason by arithmetic has it already.
        if !matches!(self.cases()[case].reason, Reason::Arithmetic) {
            let pumped = letters.pumped(self.exponent_name(case, letters));
            body.push(say!(" So {} ∉ {}.", pumped, self.language_name()));
        }
        Paragraph { step, heading: self.case_heading(case, letters), body }
    }
}

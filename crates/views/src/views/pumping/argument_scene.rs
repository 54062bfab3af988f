//! The picture at each step of a proof for every `n`.
//!
//! The word `z` consists of blocks of one letter, like `aⁿ`. A `Division` of it into `uvwxy` holds
//! the positions at which `v`, `w`, `x` and `y` begin, in the units of a [`Ruler`]. Its `Placement`
//! says which blocks `v` and `x` touch, and each case of the proof covers some placements.

use super::blocks::Blocks;
use super::options::Options;
use super::ruler::{Ruler, Spacing, UNITS_OF_N};
use crate::frame::{Line, Picture};
use cflab_core::pumping::{Argument, ArgumentStep, Division, Letters, Placement};
use cflab_core::text::{Text, Tone};
use cflab_core::{say, say_in};

pub struct Scene<'a> {
    pub argument: &'a Argument,
    pub letters: Letters,
    pub step: ArgumentStep,
}

pub struct Illustration {
    pub picture: Picture,
    /// What is said instead of the step's sentence, if that does not fit the division that is
    /// drawn.
    pub remark: Option<Text>,
}

/// What the proof makes of the division that is drawn.
enum Classification {
    NothingPumped,
    TooLong,
    InCase { case: usize, placement: Placement },
}

impl Scene<'_> {
    pub fn illustration(&self, options: &Options) -> Illustration {
        let picture = match self.step {
            ArgumentStep::Division(case) | ArgumentStep::Pump(case) => {
                return self.case_illustration(case, options);
            }
            ArgumentStep::Conclusion => {
                let last_case = self.argument.case_count().saturating_sub(1);
                return self.case_illustration(last_case, options);
            }
            ArgumentStep::Word | ArgumentStep::Window => self.word_picture(),
            _ => Picture::Lines(self.lemma_lines()),
        };
        Illustration { picture, remark: None }
    }

    /// The word alone, or with a window of length `n` around the first case's division.
    fn word_picture(&self) -> Picture {
        let ruler = Ruler::new(self.argument.z());
        let mut blocks = Blocks::new(self.argument.z(), &ruler, self.letters);
        blocks.add_word(None);
        if self.step == ArgumentStep::Window {
            let Division([v_start, .., y_start]) =
                ruler.division(self.argument.example(0), Spacing::Loose);
            let middle = (v_start + y_start) / 2;
            let start = middle.saturating_sub(UNITS_OF_N / 2);
            let end = ruler.length().min(start + UNITS_OF_N);
            blocks.add_window(&(start..end), Tone::Accent);
        }
        Picture::Drawing(blocks.drawing)
    }

    /// Whether the user can drag the cuts of the division.
    fn has_handles(&self) -> bool {
        self.argument.is_proof() && self.step != ArgumentStep::Conclusion
    }

    fn shows_pumped_word(&self) -> bool {
        matches!(self.step, ArgumentStep::Pump(_) | ArgumentStep::Conclusion)
    }

    /// The division that the user has made by dragging the cuts of this case.
    fn moved_division(&self, case: usize, options: &Options, ruler: &Ruler) -> Option<Division> {
        if !self.has_handles() || options.cut_case != case {
            return None;
        }
        options.cuts?.division(ruler.length())
    }

    /// The case's example of a division, or the user's division in its place.
    fn case_illustration(&self, case: usize, options: &Options) -> Illustration {
        let ruler = Ruler::new(self.argument.z());
        let moved = self.moved_division(case, options, &ruler);
        let (division, classification) = match moved {
            Some(division) => (division, self.classify_moved(division, case, &ruler)),
            None => {
                let example = self.argument.example(case);
                // An argument that is no proof shows a division that can be pumped. In that one,
                // v ends its block and x begins one.
                let spacing =
                    if self.argument.is_proof() { Spacing::Loose } else { Spacing::Tight };
                (ruler.division(example, spacing), self.classify(example.clone(), case))
            }
        };
        let picture = self.division_picture(&ruler, division, &classification, case);

        let letters = self.letters;
        let remark = match classification {
            Classification::NothingPumped => Some(say_in!(
                letters,
                "The lemma does not allow this division: $v$ and $x$ are both empty."
            )),
            Classification::TooLong => Some(say_in!(
                letters,
                "The lemma does not allow this division: $vwx$ has more than $n$ letters."
            )),
            Classification::InCase { case: found, .. } if found != case => {
                Some(self.case_remark("That division belongs to another case. ", found))
            }
            // The step's sentence describes the example, which is no longer what is drawn.
            Classification::InCase { .. } if moved.is_some() && !self.shows_pumped_word() => {
                Some(self.case_remark("", case))
            }
            Classification::InCase { .. } => None,
        };
        Illustration { picture, remark }
    }

    /// Checks a division that the user has dragged against the lemma's conditions, and finds its
    /// case.
    fn classify_moved(
        &self,
        division: Division,
        step_case: usize,
        ruler: &Ruler,
    ) -> Classification {
        let Division([v_start, .., y_start]) = division;
        match ruler.placement(division) {
            None => Classification::NothingPumped,
            Some(_) if y_start - v_start > UNITS_OF_N => Classification::TooLong,
            Some(placement) => self.classify(placement, step_case),
        }
    }

    /// The case that covers a placement. Cases may overlap, so `step_case`, which this step is
    /// about, is tried first.
    fn classify(&self, placement: Placement, step_case: usize) -> Classification {
        let argument = self.argument;
        if !argument.is_proof() || argument.covers(step_case, &placement) {
            return Classification::InCase { case: step_case, placement };
        }
        match (0..argument.case_count()).find(|&case| argument.covers(case, &placement)) {
            Some(case) => Classification::InCase { case, placement },
            // The cases cover every placement that a short `vwx` can have.
            None => Classification::TooLong,
        }
    }

    fn division_picture(
        &self,
        ruler: &Ruler,
        division: Division,
        classification: &Classification,
        step_case: usize,
    ) -> Picture {
        let Division([v_start, .., y_start]) = division;
        let is_legal = matches!(classification, Classification::InCase { .. });
        let mut blocks = Blocks::new(self.argument.z(), ruler, self.letters);
        blocks.add_word(Some(division));
        blocks.add_window(&(v_start..y_start), if is_legal { Tone::Accent } else { Tone::No });
        blocks.add_parts(division);
        if self.has_handles() {
            blocks.add_handles(division, step_case);
        }
        if self.shows_pumped_word()
            && let Classification::InCase { case, placement } = classification
        {
            blocks.add_pumped(self.argument, *case, division, placement);
        }
        Picture::Drawing(blocks.drawing)
    }

    /// The heading of a case, and what pumping does to it once that is shown.
    fn case_remark(&self, opening: &str, case: usize) -> Text {
        let pumping = if self.shows_pumped_word() {
            self.argument.sentence(ArgumentStep::Pump(case), self.letters)
        } else {
            Text::default()
        };
        say!("{}{} {}", opening, self.argument.case_heading(case, self.letters), pumping)
    }

    /// The pumping lemma, stated for the language that is pumped.
    fn lemma_lines(&self) -> Vec<Line> {
        let letters = self.letters;
        let language = self.argument.language_name();
        let mut lines = Vec::new();
        if let Some(regular) = self.argument.show_restriction() {
            let intersection = say_in!(letters, "{} = $L$ ∩ {}", &language, regular);
            lines.push(Line::from(intersection).current_if(self.step == ArgumentStep::Intersect));
        }
        let supposition =
            say_in!(letters, "If {} is context-free, there is a constant $n$", &language);
        lines.extend([
            Line::heading("The pumping lemma"),
            Line::from(supposition).current_if(self.step == ArgumentStep::Suppose),
            say_in!(letters, "such that each $z$ ∈ {} with $|z| ≥ n$", &language).into(),
            say_in!(letters, "has a division $z = uvwxy$").into(),
            say_in!(letters, "with $vx ≠ ε$ and $|vwx| ≤ n$,").into(),
            say_in!(letters, "and {} ∈ {} for all $i$ ≥ 0.", letters.pumped("i"), &language).into(),
        ]);
        lines
    }
}

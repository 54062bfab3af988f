//! The argument as steps, and as a written proof.

use super::argument::Ending;
use super::block_word::{in_terms_of, power, typeset};
use super::reasons::Reason;
use super::trial::{Exponents, Survivor};
use super::wording::Wording;
use super::{Argument, Obstacle, Placement};
use crate::arithmetic::Linear;
use crate::pumping::{Letters, Part};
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
    /// The divisions of this case; or with 0, the one that survives.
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
    /// Of a case; otherwise empty.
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
    /// Step 0 comes first.
    pub fn steps(&self) -> Vec<ArgumentStep> {
        let mut steps = vec![ArgumentStep::Claim];
        steps.extend(self.within.as_ref().map(|_| ArgumentStep::Intersect));
        steps.extend([ArgumentStep::Suppose, ArgumentStep::Word, ArgumentStep::Window]);
        for case in 0..self.case_count().max(1) {
            steps.extend([ArgumentStep::Division(case), ArgumentStep::Pump(case)]);
        }
        steps.push(ArgumentStep::Conclusion);
        steps
    }

    /// The named stretches of those steps.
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

    /// The name of the language that is pumped: `L`, or `L′` for its intersection.
    pub fn language_name(&self) -> Text {
        Text::variable(if self.within.is_some() { "L'" } else { "L" })
    }

    /// The regular language, if there is one.
    pub fn show_restriction(&self) -> Option<&Text> {
        self.within.as_ref().map(|within| &within.shown)
    }

    /// What the divisions of a case have in common.
    pub fn case_heading(&self, case: usize, letters: Letters) -> Text {
        let wording = Wording { z: &self.z, letters, language: &self.language_name() };
        say!("Case {}: {}.", case + 1, wording.heading(&self.cases()[case]))
    }

    /// The `i` of a case as an exponent: the first if it has several, and `i` itself for a division
    /// that survives.
    pub fn exponent_name(&self, case: usize, letters: Letters) -> String {
        self.cases().get(case).map_or("i".to_owned(), |own| own.exponents.first(letters))
    }

    /// Whether a case needs several `i`, so that its first may leave a division in the language.
    pub fn has_several_exponents(&self, case: usize) -> bool {
        self.cases().get(case).is_some_and(|own| own.exponents.0.len() > 1)
    }

    /// The length that a block has once a case has pumped a division, which must not be mixed.
    pub fn pumped_length(
        &self,
        case: usize,
        placement: &Placement,
        block: usize,
        letters: Letters,
    ) -> Text {
        if let Ending::Survivor(survivor) = &self.ending {
            return typeset(&self.surviving_length(survivor, block, letters));
        }
        let mut length = self.z.show_length(block, letters);
        let copies = self.cases()[case].exponents.0[0].offset(-1);
        for (part, _) in [(Part::V, &placement.v), (Part::X, &placement.x)]
            .iter()
            .filter(|own| own.1.contains(&block))
        {
            length.push(typeset(&match copies.value() {
                Some(-1) => "−".to_owned(),
                Some(1) => "+".to_owned(),
                Some(copies) => format!("+{copies}"),
                None => format!("+({})", in_terms_of(letters.constant(), &copies)),
            }));
            length.push(Text::formula("|{}|", vec![Text::variable(letters.name(*part))]));
        }
        length
    }

    fn surviving_length(&self, survivor: &Survivor, block: usize, letters: Letters) -> String {
        let parts =
            [&survivor.placement.v, &survivor.placement.x].into_iter().zip(survivor.lengths);
        let step: i64 =
            parts.filter(|(blocks, _)| blocks.contains(&block)).map(|(_, length)| length).sum();
        let length = &self.z.blocks[block].length;
        let pumped = in_terms_of("i", &Linear::new(vec![step], length.constant - step));
        match (length.factor(0), step) {
            (_, 0) => in_terms_of(letters.constant(), length),
            (0, _) => pumped,
            (slope, _) => format!(
                "{}+{pumped}",
                in_terms_of(letters.constant(), &Linear::new(vec![slope], 0))
            ),
        }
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
            (ArgumentStep::Suppose, _) => self.supposition(letters),
            (ArgumentStep::Word, _) => self.choice(letters),
            (ArgumentStep::Window, _) => self.window(wording),
            (ArgumentStep::Division(case), Ending::Cases(_)) => say_in!(
                letters,
                "{} In the picture, {}.",
                self.case_heading(case, letters),
                wording.picture(self.example(case))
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
                self.survivor(survivor, wording)
            }
            (ArgumentStep::Pump(_), Ending::Survivor(survivor)) => {
                let block = |at: usize| {
                    power(self.z.blocks[at].letter, &self.surviving_length(survivor, at, letters))
                };
                let word = Text::string((0..self.z.blocks.len()).map(block), false);
                say_in!(
                    letters,
                    "Then {} = {}, which is in {} for every $i$ ≥ 0.",
                    letters.pumped("i"),
                    word,
                    language
                )
            }
            (ArgumentStep::Conclusion, _) => self.conclusion(letters).sentence(),
        }
    }

    /// Why these exponents, which refute the case, do so.
    pub(crate) fn reason_for(&self, case: usize, exponents: &Exponents, letters: Letters) -> Text {
        let wording = Wording { z: &self.z, letters, language: &self.language_name() };
        let unexplained = || say!("It takes every division of this case out of the language.");
        self.case_with(case, exponents).map_or_else(unexplained, |case| wording.reason(&case))
    }

    fn supposition(&self, letters: Letters) -> Text {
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

    fn choice(&self, letters: Letters) -> Text {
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

    fn window(&self, wording: Wording) -> Text {
        let letters = wording.letters;
        let mut text = Text::default();
        if !self.z.has_distinct_letters() {
            text.push(say_in!(
                letters,
                "Number the {} blocks of $z$ from the left. ",
                self.z.blocks.len()
            ));
        }
        let within = |blocks: &std::ops::Range<usize>| say!("within {}", wording.stretch(blocks));
        text.push(match &self.windows[..] {
            [_] => say_in!(letters, "The stretch $vwx$ may lie anywhere in $z$."),
            [first, second]
                if first.end == second.start + 1
                    && self.z.has_distinct_letters()
                    && self.z.blocks.len() == 3 =>
            {
                let [a, b, c] =
                    [0, 1, 2].map(|at| Text::terminal(&self.z.blocks[at].letter.to_string()));
                say_in!(
                    letters,
                    "With {} {}’s between the {}’s and the {}’s, $vwx$ is too short to reach both.",
                    self.z.show_length(1, letters),
                    b,
                    a,
                    c
                )
            }
            windows if windows.iter().all(|window| window.len() == 2) => {
                say_in!(
                    letters,
                    "With at most $n$ letters, $vwx$ cannot reach across a whole block. So it \
                     lies within two neighbouring blocks."
                )
            }
            windows => say_in!(
                letters,
                "With at most $n$ letters, $vwx$ lies {}.",
                Text::join(windows.iter().map(within), ", or ")
            ),
        });
        text
    }

    fn survivor(&self, survivor: &Survivor, wording: Wording) -> Text {
        let Placement { v, x } = &survivor.placement;
        let part =
            |block: usize, length: i64| power(self.z.blocks[block].letter, &length.to_string());
        let (first, home) = (part(v.start, survivor.lengths[0]), wording.stretch(v));
        let division = if x.is_empty() {
            say_in!(wording.letters, "$v$ = {} within {}, and $w = x = ε$", first, home)
        } else {
            let second = part(x.start, survivor.lengths[1]);
            say_in!(
                wording.letters,
                "$v$ = {} at the end of {}, and $x$ = {} at the start of {}",
                first,
                home,
                second,
                wording.stretch(x)
            )
        };
        say!("But the division may have {}.", division)
    }

    /// Either way it is proved: that the language is not context-free, or that this word does not
    /// show that.
    pub fn conclusion(&self, letters: Letters) -> Conclusion {
        if !self.is_proof() {
            let claim = say_in!(
                letters,
                "This division {} for every $n$ ≥ {}, so this $z$ proves nothing",
                say!("survives").toned(Tone::No),
                self.least_n().to_string()
            );
            return Conclusion::proved(claim).remarking(if self.is_found {
                say_in!(
                    letters,
                    "No word that was tried gives a proof. That does not show that $L$ is \
                     context-free: a grammar would."
                )
            } else {
                say_in!(letters, "Another word may do better, unless $L$ is context-free.")
            });
        }
        let verdict = say!("not context-free").toned(Tone::Yes);
        let claim = say_in!(
            letters,
            "In every case, some $i$ pumps $z$ out of {}. That contradicts the lemma, so {} is {}",
            self.language_name(),
            self.language_name(),
            verdict
        );
        Conclusion::proved(if self.within.is_some() {
            say_in!(letters, "{}, and neither is $L$", claim)
        } else {
            claim
        })
    }

    /// What the picture says beside a case, for the written proof. A reason by arithmetic says it
    /// already.
    fn closing(&self, case: usize, letters: Letters) -> Text {
        if matches!(self.cases()[case].reason, Reason::Arithmetic) {
            return Text::default();
        }
        say!(
            " So {} ∉ {}.",
            letters.pumped(self.exponent_name(case, letters)),
            self.language_name()
        )
    }

    /// The argument as one would hand it in.
    pub fn paragraphs(&self, letters: Letters) -> Vec<Paragraph> {
        let paragraph = |step: ArgumentStep| match step {
            ArgumentStep::Claim | ArgumentStep::Pump(_) => None,
            ArgumentStep::Division(case) => {
                let pumping = self.sentence(ArgumentStep::Pump(case), letters);
                Some(if self.is_proof() {
                    let body = say!("{}{}", pumping, self.closing(case, letters));
                    Paragraph { step, heading: self.case_heading(case, letters), body }
                } else {
                    Paragraph {
                        step,
                        heading: Text::default(),
                        body: say!("{} {}", self.sentence(step, letters), pumping),
                    }
                })
            }
            _ => Some(Paragraph {
                step,
                heading: Text::default(),
                body: self.sentence(step, letters),
            }),
        };
        self.steps().into_iter().filter_map(paragraph).collect()
    }
}

impl Obstacle {
    /// What stands in the way.
    pub fn reason(&self, letters: Letters) -> Text {
        match self {
            Obstacle::ContextFree => {
                say!(
                    "No proof can say otherwise. To try one on another language, write that in \
                     set notation."
                )
            }
            Obstacle::Finite => {
                say!("The lemma holds for it with a constant that is larger than its longest word.")
            }
            Obstacle::Nonlinear(what) => say_in!(
                letters,
                "It has {}, and only linear exponents and conditions can be settled for every $n$ \
                 at once.",
                *what
            ),
            Obstacle::TooShort => say_in!(
                letters,
                "The lemma speaks of words with $|z| ≥ n$, so $z$ needs an exponent that grows \
                 with $n$."
            ),
            Obstacle::Outside(z, n) | Obstacle::OutsideIntersection(z, n) => say_in!(
                letters,
                "For $n$ = {}, $z$ = {} is not in {}, and the same happens for ever larger $n$.",
                n.to_string(),
                z.with_n(&Linear::of(*n as i64)).show(letters).toned(Tone::No),
                if let Obstacle::Outside(..) = self {
                    "the language"
                } else {
                    "the intersection with the regular language"
                }
            ),
            Obstacle::ThinIntersection => say!(
                "No long word of a few blocks was found in its intersection with the regular \
                 language. Does that leave out too much? In an expression, + between two parts \
                 means “or”."
            ),
            Obstacle::Undecided(z) => say_in!(
                letters,
                "For $z$ = {}, no $i$ was found for some divisions, and no division that survives \
                 every $i$ either.",
                z.show(letters)
            ),
            Obstacle::NoWord => {
                say!("No long word of it was found that consists of a few blocks of equal letters.")
            }
            Obstacle::Limit(limit) => limit.to_string().into(),
        }
    }

    /// What is known of the language, and the reason.
    pub fn conclusion(&self, letters: Letters) -> Conclusion {
        let conclusion = match self {
            Obstacle::ContextFree => Conclusion::proved(say_in!(
                letters,
                "$L$ has a grammar or a PDA, so it is context-free"
            )),
            Obstacle::Finite => {
                Conclusion::proved(say_in!(letters, "$L$ is finite, so it is context-free"))
            }
            _ => Conclusion::unknown(say_in!(letters, "$L$ is context-free")),
        };
        conclusion.remarking(self.reason(letters))
    }
}

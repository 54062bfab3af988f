//! What differs from book to book: the order of the passes, the new names, and the fate of ε.

use crate::names::{NameParts, subscripted};

/// One sweep over the grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub enum Pass {
    /// Adds `S₀ → S`, where the convention asks for a start that is in no body.
    NewStart,
    /// Replaces ε-rules by variants of the other rules.
    EmptyRules,
    /// Replaces each `A → B` by the bodies that it leads to.
    UnitRules,
    /// Removes the rules that hold a variable which derives no word.
    NonGenerating,
    /// Removes the rules that no derivation from the start reaches.
    Unreachable,
    /// Puts a variable in place of each terminal that the form does not allow there.
    Terminals,
    /// Splits bodies of more than two symbols.
    LongBodies,
    /// This and the passes below belong to Greibach normal form, and do nothing in a
    /// [`Convention`].
    LeftRecursion,
    /// Builds each variable from its leftmost terminal upwards, by Rosenkrantz's construction.
    LeftCorners,
    /// Replaces a variable at the front of a body by its bodies.
    Substitution,
}

impl Pass {
    /// The passes towards Chomsky normal form, in their usual order.
    pub const CHOMSKY: [Pass; 7] = [
        Pass::NewStart,
        Pass::EmptyRules,
        Pass::UnitRules,
        Pass::NonGenerating,
        Pass::Unreachable,
        Pass::Terminals,
        Pass::LongBodies,
    ];

    /// Its name in links and on the command line.
    #[doc(hidden)]
    pub fn key(self) -> &'static str {
        match self {
            Pass::NewStart => "start",
            Pass::EmptyRules => "empty",
            Pass::UnitRules => "unit",
            Pass::NonGenerating => "generating",
            Pass::Unreachable => "reachable",
            Pass::Terminals => "terminals",
            Pass::LongBodies => "split",
            Pass::LeftRecursion => "recursion",
            Pass::LeftCorners => "corners",
            Pass::Substitution => "substitute",
        }
    }

    /// Its name in headings and sentences, like `Unit rules`.
    #[doc(hidden)]
    pub fn title(self) -> &'static str {
        match self {
            Pass::NewStart => "New start",
            Pass::EmptyRules => "ε-rules",
            Pass::UnitRules => "Unit rules",
            Pass::NonGenerating => "Non-generating",
            Pass::Unreachable => "Unreachable",
            Pass::Terminals => "Terminals",
            Pass::LongBodies => "Long bodies",
            Pass::LeftRecursion => "Left recursion",
            Pass::LeftCorners => "Left corners",
            Pass::Substitution => "Substitution",
        }
    }

    /// The pass of [`Pass::CHOMSKY`] that has this [`Pass::key`].
    #[doc(hidden)]
    pub fn from_key(key: &str) -> Option<Pass> {
        Pass::CHOMSKY.into_iter().find(|pass| pass.key() == key)
    }
}

/// What becomes of ε if it is in the language.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EmptyWord {
    /// The start variable keeps its ε-rule.
    Keep,
    /// A new start variable takes it over, unless the start is new already.
    KeepOnNewStart,
    /// The result generates the language without ε.
    Drop,
}

/// When the pass [`Pass::NewStart`] adds a new start variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum NewStart {
    Always,
    /// If the given start variable occurs in a body.
    IfInBody,
    /// As `IfInBody`, but a grammar that is in the form already is left alone.
    IfInBodyAndChanging,
    /// As `IfInBody`, but only if it also derives ε.
    IfInBodyAndNullable,
}

/// The names of the variables that stand for the tails of long bodies. The tail of `XYZ` is `YZ`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Tails {
    /// `D₁`, `D₂`, … through the whole grammar.
    Numbered(&'static str),
    /// The same, with one variable for equal tails.
    Shared(&'static str),
    /// `S₁²` is the first tail of the second long body of `S`.
    AfterHead,
}

/// The choices in which books differ on the way to Chomsky normal form.
///
/// Start from a [`Style`], and change its public fields.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Convention {
    /// The passes in the order in which they run. Not every choice reaches the form.
    pub passes: Vec<Pass>,
    /// Whether the result keeps ε, and on which variable.
    pub empty_word: EmptyWord,
    /// Remove one ε-rule at a time, instead of finding all nullable variables first.
    pub one_at_a_time: bool,
    pub(super) new_start: NewStart,
    /// Call the new start `S′`, and not `S₀`.
    pub(super) primes_start: bool,
    /// The `C` of `Cₐ`, the proxy of the terminal `a`: the variable that stands for it.
    pub(super) proxy_letter: &'static str,
    /// Give every terminal a variable, needed or not.
    pub(super) proxies_for_all: bool,
    pub(super) tails: Tails,
}

impl Default for Convention {
    fn default() -> Convention {
        Style::Standard.convention()
    }
}

impl Convention {
    /// The compact style, with this convention's treatment of ε.
    pub(super) fn compact(&self) -> Convention {
        Convention { empty_word: self.empty_word, ..Style::Compact.convention() }
    }

    /// The name for a new start variable.
    pub(super) fn start_name(&self, old: &str) -> String {
        let is_letter = old.chars().count() == 1;
        if self.primes_start || !is_letter { format!("{old}'") } else { subscripted(old, 0) }
    }

    /// The name for the variable that stands for a terminal. `None` if the terminal would make an
    /// illegible subscript.
    pub(super) fn proxy_name(&self, terminal: &str) -> Option<String> {
        let is_legible = terminal.chars().all(|c| c.is_alphanumeric() || "+-/=!?".contains(c));
        let parts = NameParts::of(terminal);
        // A name like `a_1` or `a'` is tried without its underscore and primes.
        let without_marks = [parts.base, parts.subscript].concat();
        let subscript = match terminal {
            "(" => "L",
            ")" => "R",
            "*" => "star",
            _ if is_legible => terminal,
            _ if without_marks.chars().all(char::is_alphanumeric) => &without_marks,
            _ => return None,
        };
        Some(subscripted(self.proxy_letter, subscript))
    }
}

/// A course's way to Chomsky normal form.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub enum Style {
    /// A new start if needed, ε-rules, unit rules, useless rules, terminals, long bodies.
    #[default]
    Standard,
    /// Splits bodies before the ε-rules go, so the grammar grows at most quadratically.
    Compact,
    /// Always a new start; ε-rules go one at a time; useless rules stay.
    Sipser,
    /// A new start `S′` if the old one is in a body or nullable; useless rules stay.
    Aalto,
    /// Always a new start; nullable variables are found first; useless rules stay.
    Chicago,
    /// Drops ε, and removes useless rules before bodies are reshaped.
    Chapter,
    /// Drops ε; useless rules stay.
    Slides,
}

impl Style {
    /// Every style, the default first.
    pub const ALL: &[Style] = &[
        Style::Standard,
        Style::Compact,
        Style::Sipser,
        Style::Aalto,
        Style::Chicago,
        Style::Chapter,
        Style::Slides,
    ];

    /// Its name in links and on the command line.
    #[doc(hidden)]
    pub fn key(self) -> &'static str {
        match self {
            Style::Standard => "standard",
            Style::Compact => "compact",
            Style::Sipser => "sipser",
            Style::Aalto => "aalto",
            Style::Chicago => "chicago",
            Style::Chapter => "chapter",
            Style::Slides => "slides",
        }
    }

    /// Its name in a menu.
    #[doc(hidden)]
    pub fn title(self) -> &'static str {
        match self {
            Style::Standard => "Standard",
            Style::Compact => "Compact",
            Style::Sipser => "Sipser",
            Style::Aalto => "Aalto",
            Style::Chicago => "Chicago",
            Style::Chapter => "Simplify first",
            Style::Slides => "λ-free",
        }
    }

    /// One line on what sets it apart.
    #[doc(hidden)]
    pub fn summary(self) -> &'static str {
        match self {
            Style::Standard => "start, ε, unit, useless, terminals, split",
            Style::Compact => "split before ε: at most quadratic growth",
            Style::Sipser => "always S₀; ε-rules one at a time; Uₐ, A₁",
            Style::Aalto => "S′ when needed; ε, unit, terminals Cₐ, split",
            Style::Chicago => "always S₀; ε, unit, terminals Aₐ, split",
            Style::Chapter => "drops ε; unit, useless, terminals Vₐ, split D₁",
            Style::Slides => "drops λ; unit, terminals Tₐ, split V₁",
        }
    }

    /// The style that has this [`Style::key`].
    #[doc(hidden)]
    pub fn from_key(key: &str) -> Option<Style> {
        Style::ALL.iter().copied().find(|style| style.key() == key)
    }

    /// Its passes and names, as a conversion takes them.
    pub fn convention(self) -> Convention {
        use Pass::{EmptyRules, LongBodies, NonGenerating, Terminals, UnitRules, Unreachable};
        let standard = Convention {
            passes: Pass::CHOMSKY.to_vec(),
            empty_word: EmptyWord::Keep,
            one_at_a_time: false,
            new_start: NewStart::IfInBodyAndChanging,
            primes_start: false,
            proxy_letter: "C",
            proxies_for_all: false,
            tails: Tails::Shared("D"),
        };
        match self {
            Style::Standard => standard,
            Style::Compact => Convention {
                passes: vec![
                    Pass::NewStart,
                    Terminals,
                    LongBodies,
                    EmptyRules,
                    UnitRules,
                    NonGenerating,
                    Unreachable,
                ],
                new_start: NewStart::IfInBodyAndNullable,
                ..standard
            },
            Style::Sipser => Convention {
                passes: vec![Pass::NewStart, EmptyRules, UnitRules, LongBodies, Terminals],
                one_at_a_time: true,
                new_start: NewStart::Always,
                proxy_letter: "U",
                tails: Tails::Shared("A"),
                ..standard
            },
            Style::Aalto => Convention {
                passes: vec![Pass::NewStart, EmptyRules, UnitRules, Terminals, LongBodies],
                empty_word: EmptyWord::KeepOnNewStart,
                new_start: NewStart::IfInBody,
                primes_start: true,
                proxies_for_all: true,
                tails: Tails::AfterHead,
                ..standard
            },
            Style::Chicago => Convention {
                passes: vec![Pass::NewStart, EmptyRules, UnitRules, Terminals, LongBodies],
                new_start: NewStart::Always,
                proxy_letter: "A",
                ..standard
            },
            Style::Chapter => Convention {
                passes: vec![
                    EmptyRules,
                    UnitRules,
                    NonGenerating,
                    Unreachable,
                    Terminals,
                    LongBodies,
                ],
                empty_word: EmptyWord::Drop,
                primes_start: true,
                proxy_letter: "V",
                proxies_for_all: true,
                tails: Tails::Numbered("D"),
                ..standard
            },
            Style::Slides => Convention {
                passes: vec![EmptyRules, UnitRules, Terminals, LongBodies],
                empty_word: EmptyWord::Drop,
                proxy_letter: "T",
                proxies_for_all: true,
                tails: Tails::Numbered("V"),
                ..standard
            },
        }
    }
}

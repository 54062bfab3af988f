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

    fn names(self) -> (&'static str, &'static str) {
        match self {
            Pass::NewStart => ("start", "New start"),
            Pass::EmptyRules => ("empty", "ε-rules"),
            Pass::UnitRules => ("unit", "Unit rules"),
            Pass::NonGenerating => ("generating", "Non-generating"),
            Pass::Unreachable => ("reachable", "Unreachable"),
            Pass::Terminals => ("terminals", "Terminals"),
            Pass::LongBodies => ("split", "Long bodies"),
            Pass::LeftRecursion => ("recursion", "Left recursion"),
            Pass::LeftCorners => ("corners", "Left corners"),
            Pass::Substitution => ("substitute", "Substitution"),
        }
    }

    /// Its name in links and on the command line.
    pub fn key(self) -> &'static str {
        self.names().0
    }

    /// Its name in headings and sentences, like `Unit rules`.
    pub fn title(self) -> &'static str {
        self.names().1
    }

    /// The pass of [`Pass::CHOMSKY`] that has this [`Pass::key`].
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

/// When the pass [`Pass::NewStart`] adds one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum NewStart {
    Always,
    IfInBody,
    /// As `IfInBody`, but a grammar that is in the form already is left alone.
    IfInBodyAndChanging,
    IfInBodyAndNullable,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Tails {
    /// `D₁`, `D₂`, … through the whole grammar.
    Numbered(&'static str),
    /// The same, with one variable for equal tails.
    Shared(&'static str),
    /// `S₁²` is the first tail of the second long body of `S`.
    AfterHead,
}

/// Start from a [`Style`], and change what is public.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Convention {
    /// The passes in the order in which they run. Not every choice reaches the form.
    pub passes: Vec<Pass>,
    /// Whether the result keeps ε, and on which variable.
    pub empty_word: EmptyWord,
    /// Remove one ε-rule at a time, instead of finding all nullable variables first.
    pub one_at_a_time: bool,
    pub(super) new_start: NewStart,
    pub(super) primes_start: bool,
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
    pub(super) fn start_name(&self, old: &str) -> String {
        let is_letter = old.chars().count() == 1;
        if self.primes_start || !is_letter { format!("{old}'") } else { subscripted(old, 0) }
    }

    /// `None` for a terminal that would make an illegible subscript.
    pub(super) fn proxy_name(&self, terminal: &str) -> Option<String> {
        let parts = NameParts::of(terminal);
        let subscript = match terminal {
            "(" => "L".to_owned(),
            ")" => "R".to_owned(),
            "*" => "star".to_owned(),
            _ if terminal.chars().all(|c| c.is_alphanumeric() || "+-/=!?".contains(c)) => {
                terminal.to_owned()
            }
            _ if parts.base.chars().chain(parts.subscript.chars()).all(char::is_alphanumeric) => {
                [parts.base, parts.subscript].concat()
            }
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

    fn names(self) -> [&'static str; 3] {
        match self {
            Style::Standard => {
                ["standard", "Standard", "start, ε, unit, useless, terminals, split"]
            }
            Style::Compact => ["compact", "Compact", "split before ε: at most quadratic growth"],
            Style::Sipser => ["sipser", "Sipser", "always S₀; ε-rules one at a time; Uₐ, A₁"],
            Style::Aalto => ["aalto", "Aalto", "S′ when needed; ε, unit, terminals Cₐ, split"],
            Style::Chicago => ["chicago", "Chicago", "always S₀; ε, unit, terminals Aₐ, split"],
            Style::Chapter => {
                ["chapter", "Simplify first", "drops ε; unit, useless, terminals Vₐ, split D₁"]
            }
            Style::Slides => ["slides", "λ-free", "drops λ; unit, terminals Tₐ, split V₁"],
        }
    }

    /// Its name in links and on the command line.
    pub fn key(self) -> &'static str {
        self.names()[0]
    }

    /// Its name in a menu.
    pub fn title(self) -> &'static str {
        self.names()[1]
    }

    /// One line on what sets it apart.
    pub fn summary(self) -> &'static str {
        self.names()[2]
    }

    /// The style that has this [`Style::key`].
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
        let without_useless = vec![Pass::NewStart, EmptyRules, UnitRules, Terminals, LongBodies];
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
                passes: without_useless,
                empty_word: EmptyWord::KeepOnNewStart,
                new_start: NewStart::IfInBody,
                primes_start: true,
                proxies_for_all: true,
                tails: Tails::AfterHead,
                ..standard
            },
            Style::Chicago => Convention {
                passes: without_useless,
                new_start: NewStart::Always,
                proxy_letter: "A",
                ..standard
            },
            Style::Chapter => Convention {
                passes: Pass::CHOMSKY[1..].to_vec(),
                empty_word: EmptyWord::Drop,
                primes_start: true,
                proxy_letter: "V",
                proxies_for_all: true,
                tails: Tails::Numbered("D"),
                ..standard
            },
            Style::Slides => Convention {
                passes: without_useless[1..].to_vec(),
                empty_word: EmptyWord::Drop,
                proxy_letter: "T",
                proxies_for_all: true,
                tails: Tails::Numbered("V"),
                ..standard
            },
        }
    }
}

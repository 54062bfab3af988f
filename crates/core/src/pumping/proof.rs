//! Why the lemma holds: the proof, walked on one tree and one of its repeats.
//!
//! A *repeat* is a pair of nodes of one variable, the lower below the upper.

use super::{Lemma, Letters, Part, Repeat, longest_path, pumping_constant};
use crate::limit::{Limit, grouped};
use crate::text::{Phase, Text, Tone, counted};
use crate::tree::{NodeId, Tree};
use crate::word::Word;
use crate::{say, say_in};

/// With more variables than this, the constant is left as a power.
const MOST_SPELLED_POWER: usize = 59;

/// The three pieces into which a repeat of `A` cuts a tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Piece {
    /// `S ⇒* uAy`.
    Outer,
    /// `A ⇒* vAx`.
    Middle,
    /// `A ⇒* w`.
    Inner,
}

impl Piece {
    /// From the root down.
    pub const ALL: [Piece; 3] = [Piece::Outer, Piece::Middle, Piece::Inner];
}

/// The steps of a [`Proof`], in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum ProofStep {
    /// The tree is shown.
    Tree,
    /// Why a long word has a long path.
    Constant,
    /// A longest path.
    Path,
    /// The variable that repeats.
    Repeat,
    /// The word falls into `uvwxy`.
    Parts,
    /// What one piece of the tree derives.
    Derivation(Piece),
    /// The tree with the middle piece this many times.
    Pump(usize),
}

impl ProofStep {
    /// All steps, with pumping up to this exponent. Step 0 comes first.
    pub fn all(highest_exponent: usize) -> Vec<ProofStep> {
        let mut steps = vec![
            ProofStep::Tree,
            ProofStep::Constant,
            ProofStep::Path,
            ProofStep::Repeat,
            ProofStep::Parts,
        ];
        steps.extend(Piece::ALL.map(ProofStep::Derivation));
        steps.extend((0..=highest_exponent).map(ProofStep::Pump));
        steps
    }

    /// The named stretches of those steps.
    #[doc(hidden)]
    pub fn phases(highest_exponent: usize) -> Vec<Phase> {
        let name = |step: &ProofStep| match step {
            ProofStep::Tree | ProofStep::Constant => "Constant",
            ProofStep::Path => "Path",
            ProofStep::Repeat => "Repeat",
            ProofStep::Parts => "Five parts",
            ProofStep::Derivation(_) => "Derivations",
            ProofStep::Pump(_) => "Pump",
        };
        Phase::runs(ProofStep::all(highest_exponent)[1..].iter().map(name))
    }

    /// Its place in [`ProofStep::all`].
    #[doc(hidden)]
    pub fn number(self) -> usize {
        // The steps are listed in ascending order.
        let steps = ProofStep::all(self.exponent().unwrap_or(0));
        steps.partition_point(|&earlier| earlier < self)
    }

    /// The `i` that it pumps with, if it pumps.
    pub fn exponent(self) -> Option<usize> {
        if let ProofStep::Pump(times) = self { Some(times) } else { None }
    }
}

/// The dimensions of the largest tree in which no path repeats a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[doc(hidden)]
pub struct Bound {
    /// Its levels of variables, which are as many as the variables.
    pub levels: usize,
    /// The most children that a node has.
    pub branching: usize,
    /// A terminal is an only child, as in Chomsky normal form.
    pub ends_singly: bool,
}

impl Bound {
    /// `3² = 9`, without the value where that is huge or says nothing new.
    pub fn power(base: usize, exponent: usize) -> Text {
        let value = match u32::try_from(exponent) {
            Ok(exponent) => (base as u64).checked_pow(exponent),
            Err(_) => None,
        };
        let mut power = Text::math(&base.to_string());
        power.push(Text::exponent(&exponent.to_string()));
        match value {
            Some(value) if exponent < 2 => Text::math(&grouped(value)),
            Some(value) => Text::formula("{} = {}", vec![power, Text::math(&grouped(value))]),
            None => power,
        }
    }
}

/// The proof on one repeat of a [`Lemma`].
#[derive(Clone, Debug)]
pub struct Proof<'a> {
    lemma: &'a Lemma,
    tree: &'a Tree,
    repeat: Repeat,
    path: Vec<NodeId>,
    letters: Letters,
}

impl<'a> Proof<'a> {
    /// On the repeat at this place in [`Lemma::repeats`]; `None` if there is no such repeat.
    pub fn new(lemma: &'a Lemma, place: usize) -> Option<Proof<'a>> {
        let tree = lemma.tree()?;
        Some(Proof {
            lemma,
            tree,
            repeat: *lemma.repeats().get(place)?,
            path: longest_path(tree),
            letters: Letters::default(),
        })
    }

    /// The same proof, with its sentences in a course's letters.
    #[must_use]
    pub fn in_letters(self, letters: Letters) -> Proof<'a> {
        Proof { letters, ..self }
    }

    /// The letters that its sentences use.
    pub fn letters(&self) -> Letters {
        self.letters
    }

    /// The tree of the word itself.
    pub fn tree(&self) -> &'a Tree {
        self.tree
    }

    /// The two nodes, and the division that they give.
    pub fn repeat(&self) -> Repeat {
        self.repeat
    }

    /// The variables on a longest path, from the root down.
    pub fn path(&self) -> &[NodeId] {
        &self.path
    }

    /// Whether this is the first repeat that one meets on going up the longest path.
    pub fn is_lowest_repeat(&self) -> bool {
        let symbol_at = |node: NodeId| self.tree.nodes()[node].symbol;
        let mut below: Vec<NodeId> = Vec::new();
        for &upper in self.path.iter().rev() {
            if let Some(&lower) = below.iter().find(|&&node| symbol_at(node) == symbol_at(upper)) {
                return upper == self.repeat.upper && lower == self.repeat.lower;
            }
            below.push(upper);
        }
        false
    }

    /// Asks the parser, and not the pumped tree, whether `uvⁱwxⁱy` is in the language.
    pub fn accepts_pumped(&self, times: usize) -> Result<bool, Limit> {
        let symbols = self.repeat.division.pumped(self.lemma.word().names(), times);
        let names = symbols.into_iter().map(|(name, _part)| name);
        let pumped = Word::from_names(names, self.lemma.grammar().terminals());
        self.lemma.parser().accepts(&pumped)
    }

    fn show_node(&self, node: NodeId) -> Text {
        self.lemma.grammar().show_form(&self.tree.symbols(&[node]))
    }

    /// What a piece derives, like `A ⇒* vAx`, with each part written by `show`.
    fn derivation_with(&self, piece: Piece, show: impl Fn(Part) -> Text) -> Text {
        let repeated = self.show_node(self.repeat.upper);
        let top = match piece {
            Piece::Outer => self.show_node(Tree::ROOT),
            Piece::Middle | Piece::Inner => repeated.clone(),
        };
        let mut leaves = match piece {
            Piece::Outer => vec![show(Part::U), repeated, show(Part::Y)],
            Piece::Middle => vec![show(Part::V), repeated, show(Part::X)],
            Piece::Inner => vec![show(Part::W)],
        };
        leaves.retain(|text| !text.is_empty());
        let derived = if leaves.is_empty() {
            Text::epsilon().toned(Part::W.tone())
        } else {
            let gap = if self.lemma.word().is_spaced() { " " } else { "" };
            Text::join(leaves, Text::math(gap))
        };
        Text::formula("{} ⇒* {}", vec![top, derived])
    }

    /// What a piece derives, in the symbols of the word.
    #[doc(hidden)]
    pub fn derivation(&self, piece: Piece) -> Text {
        let word = self.lemma.word();
        let spelled = |part: Part| {
            let range = self.repeat.division.range(part, word.len());
            if range.is_empty() {
                Text::default()
            } else {
                word.show_part(range).toned(part.tone())
            }
        };
        self.derivation_with(piece, spelled)
    }

    /// What `step` shows, and why.
    pub fn sentence(&self, step: ProofStep) -> Result<Text, Limit> {
        let repeated = self.show_node(self.repeat.upper).toned(Tone::Accent);
        let [u, v, w, x, y] = Part::ALL.map(|part| self.letters.show(part));
        Ok(match step {
            ProofStep::Tree => say!(
                "Here is a parse tree of {}. If a variable repeats on one of its paths, the word \
                 can be pumped.",
                self.lemma.word().show()
            ),
            ProofStep::Constant => self.constant_sentence(),
            ProofStep::Path => self.path_sentence(),
            ProofStep::Repeat if self.is_lowest_repeat() => say!(
                "Going up the path, {} is the first to repeat. Taking the lowest repeat keeps the \
                 part under it short.",
                repeated
            ),
            ProofStep::Repeat => {
                say!("{} occurs twice on one path. Any such pair will do for pumping.", repeated)
            }
            ProofStep::Parts => say!(
                "The lower {} derives {}, the upper one {}{}{}. What is left on either side is {} \
                 and {}.",
                repeated,
                &w,
                v,
                w,
                x,
                u,
                y
            ),
            ProofStep::Derivation(piece) => self.piece_sentence(piece),
            ProofStep::Pump(times) => self.pump_sentence(times)?,
        })
    }

    /// How large a tree can be if no path repeats a variable.
    #[doc(hidden)]
    pub fn bound(&self) -> Bound {
        let is_in_normal_form = self.lemma.is_in_normal_form();
        let branching = if is_in_normal_form {
            2
        } else {
            let body_lengths = self.lemma.grammar().rules().iter().map(|rule| rule.body.len());
            body_lengths.max().unwrap_or(1)
        };
        Bound { levels: self.variable_count(), branching, ends_singly: is_in_normal_form }
    }

    fn variable_count(&self) -> usize {
        self.lemma.grammar().used_variables().len()
    }

    fn constant_sentence(&self) -> Text {
        let count = self.variable_count();
        let variables = counted(count, "variable", "variables");
        if !self.lemma.is_in_normal_form() {
            let Bound { levels, branching, .. } = self.bound();
            return say!(
                "Without a repeat, a path holds at most {}. No body is longer than {}, so such a \
                 tree has at most {} leaves. Any longer word has a repeat.",
                variables,
                branching,
                Bound::power(branching, levels)
            );
        }
        let mut constant = Text::variable(&format!("2^{{{count}}}"));
        if count <= MOST_SPELLED_POWER {
            constant.push(format!(" = {}", grouped(pumping_constant(self.lemma.grammar()))));
        }
        say_in!(
            self.letters,
            "There {} {}, and a node has at most two children. So a word of $n$ = {} or more \
             symbols has a path with more variables than that.",
            if count == 1 { "is" } else { "are" },
            variables,
            constant
        )
    }

    fn path_sentence(&self) -> Text {
        let held = counted(self.path.len(), "variable", "variables");
        let count = self.variable_count();
        if self.path.len() > count {
            say!(
                "A longest path holds {}, and the grammar has only {}. So one must repeat.",
                held,
                count
            )
        } else {
            say!(
                "A longest path holds {}. This word is too short to force a repeat, but it has \
                 one anyway.",
                held
            )
        }
    }

    fn piece_sentence(&self, piece: Piece) -> Text {
        let derivation = self.derivation_with(piece, |part| self.letters.show(part));
        match piece {
            Piece::Outer => say!("The tree without the upper subtree shows {}.", derivation),
            Piece::Middle => say!(
                "The part between the two shows {}. It begins and ends with the same variable, so \
                 it can be repeated or left out.",
                derivation
            ),
            Piece::Inner => say!("The lower subtree shows {}.", derivation),
        }
    }

    fn pump_sentence(&self, times: usize) -> Result<Text, Limit> {
        let how_often = match times {
            0 => say!("cut out"),
            1 => say!("once"),
            2 => say!("twice"),
            _ => say!("{} times", times),
        };
        let verdict = if self.accepts_pumped(times)? { "accepts" } else { "rejects" };
        Ok(say!(
            "With the middle part {}, the tree gives {} = {}. The parser {} it.",
            how_often,
            self.letters.pumped_in_colour(times),
            self.repeat.division.show_pumped(self.lemma.word(), times),
            verdict
        ))
    }
}

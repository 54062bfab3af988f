//! Reads set notation, and decides which words it describes.

use super::linear::{LinearClause, LinearSets, Nonlinear};
use super::syntax::Clause;
use super::tokens::Tokens;
use super::{pattern, show};
use crate::arithmetic::{Linear, Solver};
use crate::limit::{Limit, WORD_SYMBOLS};
use crate::names::Names;
use crate::notation::{Reading, Report};
use crate::text::Text;
use crate::word_sets::{Set, WordSets};
use std::cell::RefCell;
use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

/// A value for each unknown of a clause.
type Shape = (usize, Vec<i64>);

/// A language like `{ a^i b^j c^k | i < j < k }`, or a union of such sets. Membership in it is
/// exact.
#[derive(Clone, Debug)]
pub struct SetNotation {
    clauses: Vec<Clause>,
    alphabet: Names,
    /// The shapes of each length that has been asked about.
    shapes: RefCell<BTreeMap<usize, Rc<[Shape]>>>,
    /// The words of each length that has been listed. Clones share them, as a reference meets many
    /// answers.
    slices: Rc<RefCell<BTreeMap<usize, (WordSets, Set)>>>,
}

impl SetNotation {
    /// Refuses a notation in which the length of a word cannot be shown to bound the unknowns.
    pub fn read(text: &str) -> Reading<SetNotation> {
        let mut report = Report::default();
        let clauses =
            Tokens::new(text, &mut report).and_then(|tokens| pattern::union(tokens, &mut report));
        let clauses = clauses.and_then(|clauses| {
            clauses.iter().try_for_each(Clause::check_bounded).map(|()| clauses)
        });
        let sets = clauses.map_err(|(span, message)| _ = report.error(span, message)).ok().map(
            |clauses| {
                let mut alphabet = Names::default();
                clauses
                    .iter()
                    .flat_map(Clause::letters)
                    .collect::<BTreeSet<_>>()
                    .iter()
                    .for_each(|letter| _ = alphabet.intern(&letter.to_string()));
                SetNotation { clauses, alphabet, shapes: RefCell::default(), slices: Rc::default() }
            },
        );
        report.finish(text, sets)
    }

    /// The word that a pattern like `a^n b^n` gives for this `n`, or why it gives none.
    pub fn instance(text: &str, n: usize) -> Result<String, String> {
        let mut report = Report::default();
        let clauses = Tokens::new(text, &mut report)
            .and_then(|tokens| pattern::union(tokens, &mut report))
            .map_err(|refusal| refusal.1)?;
        let [clause] = &clauses[..] else {
            return Err("Write one word, not a set of several.".to_owned());
        };
        if clause.unknowns.len() > 1
            || clause
                .unknowns
                .iter()
                .any(|unknown| unknown.letters.is_some() || unknown.name == '*')
        {
            return Err("A pattern for z may hold only one unknown, n.".to_owned());
        }
        clause
            .instance(&[n as i64], WORD_SYMBOLS.most as i64)
            .ok_or_else(|| format!("For n = {n}, an exponent is negative or far too large."))
    }

    /// As it was read, with every unknown declared. As plain text, it reads back as the same
    /// language.
    pub fn show(&self) -> Text {
        show::union(&self.clauses)
    }

    /// The letters of the patterns and word variables, sorted.
    pub fn alphabet(&self) -> &Names {
        &self.alphabet
    }

    pub(crate) fn linear(&self) -> Result<LinearSets, Nonlinear> {
        Ok(LinearSets {
            clauses: self.clauses.iter().map(LinearClause::new).collect::<Result<_, _>>()?,
        })
    }

    /// A length that no word exceeds, if the language is evidently finite.
    pub(crate) fn length_bound(&self) -> Option<usize> {
        let Ok(linear) = self.linear() else {
            return self
                .clauses
                .iter()
                .try_fold(0, |longest, clause| Some(clause.length_bound()?.max(longest)));
        };
        let (letters, solver) = (self.letters(), Solver::default());
        let length = Linear::new(vec![1; letters.len()], 0);
        match solver.extent(&linear.counts(&letters, &solver).ok()?, &length).ok()? {
            Some(extent) => extent.greatest?.try_into().ok(),
            None => Some(0),
        }
    }

    /// A length past the words that lie at a bound of the condition, and so cannot be pumped in one
    /// direction.
    pub(crate) fn corner_length(&self) -> Option<usize> {
        self.linear().ok()?.corner_length(&Solver::default()).ok()?.try_into().ok()
    }

    pub(crate) fn letters(&self) -> Vec<char> {
        self.alphabet.iter().flat_map(str::chars).collect()
    }

    fn shapes(&self, length: usize) -> Result<Rc<[Shape]>, Limit> {
        if let Some(known) = self.shapes.borrow().get(&length) {
            return Ok(known.clone());
        }
        WORD_SYMBOLS.check(length)?;
        let mut shapes = Vec::new();
        for (at, clause) in self.clauses.iter().enumerate() {
            shapes.extend(clause.shapes(length)?.into_iter().map(|values| (at, values)));
        }
        Ok(self.shapes.borrow_mut().entry(length).or_insert(shapes.into()).clone())
    }

    /// Whether the word, given as the names of its symbols, is in the language.
    pub fn contains<Name: AsRef<str>>(&self, word: &[Name]) -> Result<bool, Limit> {
        let Ok(word) =
            word.iter().map(|name| name.as_ref().parse()).collect::<Result<Vec<char>, _>>()
        else {
            return Ok(false);
        };
        for (clause, values) in self.shapes(word.len())?.iter() {
            if self.clauses[*clause].matches(values, &word)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// In how many ways its unknowns can give a word of this length. That is what deciding such a
    /// word costs.
    pub(crate) fn shape_count(&self, length: usize) -> Result<usize, Limit> {
        Ok(self.shapes(length)?.len())
    }

    /// The words of this length, as one of `sets`.
    pub(crate) fn slice(&self, length: usize, sets: &mut WordSets) -> Result<Set, Limit> {
        let mut slices = self.slices.borrow_mut();
        let (kept, slice) = match slices.entry(length) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(place) => {
                let (mut scratch, mut kept) = (WordSets::default(), WordSets::default());
                let single = |word: String| {
                    scratch.word(&word.chars().map(String::from).collect::<Vec<String>>())
                };
                let singles =
                    self.words(length)?.into_iter().map(single).collect::<Result<_, _>>()?;
                let all = scratch.union_all(singles)?;
                // The copy has none of the partial unions.
                let slice = kept.copy(&scratch, all)?;
                place.insert((kept, slice))
            }
        };
        sets.copy(kept, *slice)
    }

    pub(crate) fn words(&self, length: usize) -> Result<BTreeSet<String>, Limit> {
        let (mut words, mut work) = (BTreeSet::new(), 0);
        for (clause, values) in self.shapes(length)?.iter() {
            self.clauses[*clause].fill(values, &mut words, &mut work)?;
        }
        Ok(words)
    }
}

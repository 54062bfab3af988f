//! Reads set notation, and decides which words it describes.

use super::linear::{LinearClause, LinearSets, Nonlinear};
use super::show;
use super::syntax::{Clause, Refusal, Unknown};
use super::union::read_clauses;
use crate::arithmetic::{Linear, Solver};
use crate::budget::Budget;
use crate::limit::{Limit, WORD_SYMBOLS};
use crate::names::Names;
use crate::notation::{Reading, Report};
use crate::text::Text;
use crate::word_sets::{Set, WordSets};
use std::cell::RefCell;
use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

/// One way to get words of some length: a clause (one set of the union), and a number for each of
/// its unknowns. For a word variable, that number is its length.
#[derive(Debug)]
struct Assignment {
    clause: usize,
    values: Vec<i64>,
}

/// The assignments for one length.
#[derive(Debug)]
struct Assignments {
    all: Vec<Assignment>,
    /// What it took to find them.
    steps: u64,
}

/// The words of one length, in an automaton that holds nothing else.
#[derive(Debug)]
struct Slice {
    sets: WordSets,
    words: Set,
}

impl Slice {
    fn new(notation: &SetNotation, length: usize) -> Result<Slice, Limit> {
        let mut scratch = WordSets::default();
        let union = notation.fresh_slice(length, &mut scratch)?;
        // The copy has none of the partial unions.
        let mut sets = WordSets::default();
        let words = sets.copy(&scratch, union)?;
        Ok(Slice { sets, words })
    }
}

/// A language like `{ a^i b^j c^k | i < j < k }`, or a union of such sets. Membership in it is
/// exact.
#[derive(Clone, Debug)]
pub struct SetNotation {
    clauses: Vec<Clause>,
    alphabet: Names,
    /// The assignments of each length that has been asked about.
    assignments: RefCell<BTreeMap<usize, Rc<Assignments>>>,
    /// The words of each length that has been listed. Clones share them, as a reference meets many
    /// answers.
    slices: Rc<RefCell<BTreeMap<usize, Slice>>>,
}

impl SetNotation {
    /// Reads set notation. It is refused unless a bound on the length of a word can be shown to
    /// bound every unknown, since membership could not be decided otherwise.
    pub fn read(text: &str) -> Reading<SetNotation> {
        let mut report = Report::default();
        let sets = match SetNotation::parse(text, &mut report) {
            Ok(sets) => Some(sets),
            Err(refusal) => {
                report.error(refusal.span, refusal.message);
                None
            }
        };
        report.finish(text, sets)
    }

    fn parse(text: &str, report: &mut Report) -> Result<SetNotation, Refusal> {
        let clauses = read_clauses(text, report)?;
        for clause in &clauses {
            clause.check_bounded()?;
        }
        let letters: BTreeSet<char> = clauses.iter().flat_map(Clause::letters).collect();
        let mut alphabet = Names::default();
        for letter in letters {
            alphabet.intern(&letter.to_string());
        }
        Ok(SetNotation {
            clauses,
            alphabet,
            assignments: RefCell::default(),
            slices: Rc::default(),
        })
    }

    /// The word that a pattern like `a^n b^n` gives for this `n`, or why it gives none.
    #[doc(hidden)]
    pub fn instance(text: &str, n: usize) -> Result<String, String> {
        let clauses =
            read_clauses(text, &mut Report::default()).map_err(|refusal| refusal.message)?;
        let [clause] = &clauses[..] else {
            return Err("Write one word, not a set of several.".to_owned());
        };
        let is_named_number = |unknown: &Unknown| unknown.name.is_some() && !unknown.is_word();
        if clause.unknowns.len() > 1 || !clause.unknowns.iter().all(is_named_number) {
            return Err("A pattern for z may hold only one unknown, n.".to_owned());
        }
        clause
            .instance(n as i64)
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

    /// The same sets in linear arithmetic, or what keeps them from it.
    pub(crate) fn linear(&self) -> Result<LinearSets, Nonlinear> {
        let clauses = self.clauses.iter().map(LinearClause::new).collect::<Result<_, _>>()?;
        Ok(LinearSets { clauses })
    }

    /// A length that no word exceeds, if the language is evidently finite.
    pub(crate) fn length_bound(&self) -> Option<usize> {
        let Ok(linear) = self.linear() else { return self.length_bound_by_intervals() };
        let letters = self.letters();
        let solver = Solver::default();
        let counts = linear.counts(&letters, &solver).ok()?;
        let length = Linear::new(vec![1; letters.len()], 0);
        match solver.extent(&counts, &length).ok()? {
            Some(extent) => usize::try_from(extent.greatest?).ok(),
            // The language is empty.
            None => Some(0),
        }
    }

    /// A rougher bound, for sets that linear arithmetic cannot express.
    fn length_bound_by_intervals(&self) -> Option<usize> {
        let mut longest = 0;
        for clause in &self.clauses {
            longest = longest.max(clause.length_bound()?);
        }
        Some(longest)
    }

    /// The length of the pattern with each bounded part at its longest and each other part at its
    /// shortest: 8 for `{ aⁱbʲ | i ≤ 5, j ≥ 3 }`. The search for a pumping constant begins above
    /// it, as a part at its bound cannot be pumped both up and down. `None` if the set is not
    /// linear, or a limit is reached.
    pub(crate) fn corner_length(&self) -> Option<usize> {
        let linear = self.linear().ok()?;
        let length = linear.corner_length(&Solver::default()).ok()?;
        usize::try_from(length).ok()
    }

    pub(crate) fn letters(&self) -> Vec<char> {
        self.alphabet.iter().flat_map(str::chars).collect()
    }

    /// The assignments that give the pattern this length. They are worked out once for each length,
    /// but `budget` pays for them each time.
    fn assignments(&self, length: usize, budget: &mut Budget) -> Result<Rc<Assignments>, Limit> {
        if let Some(known) = self.assignments.borrow().get(&length) {
            budget.spend_wide(known.steps)?;
            return Ok(Rc::clone(known));
        }
        WORD_SYMBOLS.check(length)?;
        let spent_before = budget.spent();
        let mut all = Vec::new();
        for (number, clause) in self.clauses.iter().enumerate() {
            for values in clause.values_for_length(length, budget)? {
                all.push(Assignment { clause: number, values });
            }
        }
        let assignments = Rc::new(Assignments { all, steps: budget.spent() - spent_before });
        self.assignments.borrow_mut().insert(length, Rc::clone(&assignments));
        Ok(assignments)
    }

    /// Does the work that all words of this length share.
    pub(crate) fn prepare(&self, length: usize, budget: &mut Budget) -> Result<(), Limit> {
        self.assignments(length, budget).map(drop)
    }

    /// Whether the word, given as the names of its symbols, is in the language.
    pub fn contains<Name: AsRef<str>>(&self, word: &[Name]) -> Result<bool, Limit> {
        self.contains_within(word, &mut Budget::default())
    }

    /// As [`SetNotation::contains`]. It counts all work but that of [`SetNotation::prepare`].
    pub(crate) fn contains_within<Name: AsRef<str>>(
        &self,
        word: &[Name],
        budget: &mut Budget,
    ) -> Result<bool, Limit> {
        let letters: Option<Vec<char>> =
            word.iter().map(|name| name.as_ref().parse().ok()).collect();
        // A name of several characters is no letter of a set.
        let Some(letters) = letters else { return Ok(false) };
        for assignment in &self.assignments(letters.len(), &mut Budget::default())?.all {
            if self.clauses[assignment.clause].matches(&assignment.values, &letters, budget)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// In how many ways its unknowns can give a word of this length. That is what deciding such a
    /// word costs.
    pub(crate) fn shape_count(&self, length: usize) -> Result<usize, Limit> {
        Ok(self.assignments(length, &mut Budget::default())?.all.len())
    }

    /// The words of this length, stored in `sets`.
    pub(crate) fn slice(&self, length: usize, sets: &mut WordSets) -> Result<Set, Limit> {
        let mut slices = self.slices.borrow_mut();
        let slice = match slices.entry(length) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(place) => place.insert(Slice::new(self, length)?),
        };
        sets.copy(&slice.sets, slice.words)
    }

    /// As [`SetNotation::slice`], but it is worked out anew, and the budget of `sets` pays for it.
    pub(crate) fn fresh_slice(&self, length: usize, sets: &mut WordSets) -> Result<Set, Limit> {
        let mut parts = Vec::new();
        let mut spelled = BTreeSet::new();
        let mut work = 0;
        for Assignment { clause, values } in &self.assignments(length, &mut sets.budget)?.all {
            let clause = &self.clauses[*clause];
            sets.budget.spend(length)?;
            match clause.counted_words(values, &mut work, sets)? {
                Some(words) => parts.push(words),
                None => clause.add_words(values, &mut spelled, &mut work, &mut sets.budget)?,
            }
        }
        parts.push(sets.of_sorted(&Vec::from_iter(spelled), 0)?);
        sets.union_all(parts)
    }

    /// The words of this length, spelled out.
    pub(crate) fn words(
        &self,
        length: usize,
        budget: &mut Budget,
    ) -> Result<BTreeSet<Vec<char>>, Limit> {
        let mut words = BTreeSet::new();
        let mut work = 0;
        for Assignment { clause, values } in &self.assignments(length, budget)?.all {
            self.clauses[*clause].add_words(values, &mut words, &mut work, budget)?;
        }
        Ok(words)
    }

    /// A word with the assignment number `shape`, which is below [`SetNotation::shape_count`].
    /// The numbers from `next_letter` choose the letters that are tried first.
    pub(crate) fn word_of_shape(
        &self,
        length: usize,
        shape: usize,
        next_letter: impl FnMut() -> usize,
        budget: &mut Budget,
    ) -> Result<Option<Vec<char>>, Limit> {
        let Assignment { clause, values } =
            &self.assignments(length, &mut Budget::default())?.all[shape];
        self.clauses[*clause].one_word(values, next_letter, budget)
    }
}

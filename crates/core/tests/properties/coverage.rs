//! Shows that the checks behind a condition have run. Without that, a test that finds its claims
//! by their wording would go on passing after a rewording, and check nothing.

use std::collections::BTreeMap;

/// For each case that a test has asked about, whether it has applied at least once.
#[derive(Default)]
pub struct Coverage(BTreeMap<String, bool>);

impl Coverage {
    /// Notes that this case must occur, and whether it does here. Returns `applies`.
    pub fn case(&mut self, name: &str, applies: bool) -> bool {
        if let Some(is_met) = self.0.get_mut(name) {
            *is_met |= applies;
        } else {
            self.0.insert(name.to_owned(), applies);
        }
        applies
    }

    /// Whether `sentence` holds `phrase`, as some sentence must.
    pub fn says(&mut self, sentence: &str, phrase: &str) -> bool {
        self.case(phrase, sentence.contains(phrase))
    }

    /// The meaning of the one phrase that `sentence` holds. Each phrase must be in some sentence.
    #[track_caller]
    pub fn recognise<T: Copy>(&mut self, sentence: &str, phrases: &[(&str, T)]) -> T {
        let mut meanings = Vec::new();
        for &(phrase, meaning) in phrases {
            if self.says(sentence, phrase) {
                meanings.push(meaning);
            }
        }
        assert!(meanings.len() == 1, "{} known phrases are in: {sentence}", meanings.len());
        meanings[0]
    }

    /// Asserts that `sentence` makes one of these claims, and that the claim is true.
    #[track_caller]
    pub fn assert_claim(&mut self, sentence: &str, claims: &[(&str, &dyn Fn() -> bool)]) {
        let is_true = self.recognise(sentence, claims);
        assert!(is_true(), "this is false: {sentence}");
    }

    #[track_caller]
    pub fn assert_complete(&self) {
        assert!(!self.0.is_empty(), "no case was reached");
        let unmet: Vec<&String> = self.0.keys().filter(|&name| !self.0[name]).collect();
        assert!(unmet.is_empty(), "never met: {unmet:?}");
    }
}

/// Stands for the check of a sentence that claims nothing that the test could check.
pub fn no_claim() -> bool {
    true
}

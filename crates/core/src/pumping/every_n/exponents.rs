//! The values of `i` that a case pumps with.

use super::formula::{in_terms_of, typeset};
use crate::arithmetic::Linear;
use crate::pumping::Letters;
use crate::text::Text;

/// Values of `i`, each a constant or linear in `n`. It is enough if one of them pumps the word out.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Exponents {
    values: Vec<Linear>,
}

impl Exponents {
    pub fn new(values: Vec<Linear>) -> Exponents {
        Exponents { values }
    }

    /// From constants.
    pub fn of(values: &[i64]) -> Exponents {
        Exponents::new(values.iter().copied().map(Linear::of).collect())
    }

    pub fn values(&self) -> &[Linear] {
        &self.values
    }

    pub fn first(&self) -> &Linear {
        &self.values[0]
    }

    pub fn are_several(&self) -> bool {
        self.values.len() > 1
    }

    /// The constants that they are for this `n`.
    pub fn at(&self, n: i64) -> Exponents {
        let unknowns = [Linear::of(n)];
        Exponents::new(self.values.iter().map(|times| times.substitute(&unknowns)).collect())
    }

    /// As it is typed.
    pub fn print(&self, letters: Letters) -> String {
        let print_value = |times: &Linear| in_terms_of(letters.constant(), times);
        self.values.iter().map(print_value).collect::<Vec<String>>().join(" or ")
    }

    /// `0 or n + 2`.
    pub fn show(&self, letters: Letters) -> Text {
        let show_value = |times: &Linear| typeset(&in_terms_of(letters.constant(), times));
        Text::list(self.values.iter().map(show_value), "or")
    }
}

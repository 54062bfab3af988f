//! Membership, behind one interface for every kind of description.

use crate::device::Device;
use crate::limit::Limit;
use crate::tree::Parser;
use crate::word::Word;

/// Decides membership for one language.
pub type Recogniser<'a> = Box<dyn Fn(&Word) -> Result<bool, Limit> + 'a>;

impl Device {
    /// Decides membership. Keep it to try many words.
    pub fn recogniser(&self) -> Recogniser<'_> {
        match self {
            Device::Grammar(grammar) => {
                let parser = Parser::new(grammar);
                Box::new(move |word| parser.accepts(word))
            }
            Device::Pda(pda) => Box::new(|word| pda.accepts(word)),
        }
    }
}

//! Whether two grammars differ only in the names of their variables and the order of their rules.

use super::{Grammar, Rule, Symbol, Variable};

impl Grammar {
    /// Tries every renaming, so `self` must be a small grammar of the program's own. `other` can be any.
    pub(crate) fn is_renaming_of(&self, other: &Grammar) -> bool {
        self.variable_count() == other.variable_count()
            && self.rules().len() == other.rules().len()
            && self.extends_to_renaming(other, &mut Vec::new())
    }

    /// `images` holds the variable of `other` for each of the first variables of `self`.
    fn extends_to_renaming(&self, other: &Grammar, images: &mut Vec<Variable>) -> bool {
        if images.len() == self.variable_count() {
            let has_image = |rule: &Rule| other.rules().iter().any(|image| self.maps_to(rule, images, other, image));
            return images[self.start().index()] == other.start() && self.rules().iter().all(has_image);
        }
        for image in other.variables() {
            if images.contains(&image) {
                continue;
            }
            images.push(image);
            if self.extends_to_renaming(other, images) {
                return true;
            }
            images.pop();
        }
        false
    }

    fn maps_to(&self, rule: &Rule, images: &[Variable], other: &Grammar, image: &Rule) -> bool {
        let is_same = |(&own, &theirs): (&Symbol, &Symbol)| match own {
            Symbol::Variable(variable) => theirs == Symbol::Variable(images[variable.index()]),
            Symbol::Terminal(_) => theirs.is_terminal() && self.name(own) == other.name(theirs),
        };
        images[rule.head.index()] == image.head
            && rule.body.len() == image.body.len()
            && rule.body.iter().zip(&image.body).all(is_same)
    }
}

//! Sentences about the computation tree.

use super::{Branch, Branches, Fate, Verdict};
use crate::say;
use crate::standing::Conclusion;
use crate::text::{Text, Tone, counted};
use crate::word::Word;
use rustc_hash::FxHashSet;

/// Each fate in the order in which it is told, with its words for one node and for several.
const FATES: [(Fate, &str, &str, Tone); 5] = [
    (Fate::Accepts, "accepts", "accept", Tone::Yes),
    (Fate::DeadEnd, "is a dead end", "are dead ends", Tone::No),
    (Fate::Repeated, "was seen before", "were seen before", Tone::Plain),
    (Fate::GoesOn, "goes on", "go on", Tone::Plain),
    (Fate::Cut, "goes on beyond the drawing", "go on beyond the drawing", Tone::Plain),
];

impl Branches {
    /// How many nodes a level has, and what becomes of them.
    pub fn level_sentence(&self, level: usize) -> Text {
        let width = self.nodes_on(level).count();
        let mut fates = Vec::new();
        for (fate, singular, plural, tone) in FATES {
            let count = self.nodes_on(level).filter(|node| node.fate == fate).count();
            if count == 0 {
                continue;
            }
            let words = if width == 1 {
                format!("it {singular}")
            } else {
                counted(count, singular, plural)
            };
            fates.push(Text::from(words).toned(tone));
        }
        let fates = Text::list(fates, "and");
        let moves = counted(level, "move", "moves");
        if self.has_each_configuration_once(level) {
            let configurations = counted(width, "configuration", "configurations");
            say!("After {}, the automaton can be in {}: {}.", moves, configurations, fates)
        } else {
            let branches = counted(width, "branch", "branches");
            say!("After {}, the tree has {}: {}.", moves, branches, fates)
        }
    }

    fn nodes_on(&self, level: usize) -> impl Iterator<Item = &Branch> {
        self.nodes().iter().filter(move |node| node.level == level)
    }

    /// Whether the nodes of a level are exactly the configurations after that many moves. That can
    /// fail in two ways: a node above was not followed further, or two branches meet in one
    /// configuration.
    fn has_each_configuration_once(&self, level: usize) -> bool {
        let mut above = self.nodes().iter().filter(|node| node.level < level);
        let all_were_followed = above.all(|node| matches!(node.fate, Fate::GoesOn | Fate::DeadEnd));
        let distinct: FxHashSet<_> = self.nodes_on(level).map(|node| &node.configuration).collect();
        all_were_followed && distinct.len() == self.nodes_on(level).count()
    }

    /// States `verdict`, and says how much of it the tree shows. The verdict is exact, however
    /// little of the tree is drawn.
    pub fn conclusion(&self, verdict: &Verdict, word: &Word) -> Conclusion {
        let shows_acceptance = self.nodes().iter().any(|node| node.fate == Fate::Accepts);
        let word = word.show().toned(if verdict.accepted { Tone::Yes } else { Tone::No });
        let claim = if shows_acceptance {
            say!("One accepting branch is enough, so {} is accepted", word)
        } else if verdict.accepted {
            say!("{} is accepted, by a branch that ends beyond this drawing", word)
        } else if self.is_cut() {
            say!("No branch accepts, beyond this drawing either. So {} is rejected", word)
        } else {
            say!("Every branch ends or repeats itself without accepting, so {} is rejected", word)
        };
        Conclusion::proved(claim)
    }
}

//! Examples for the pumping lemma and its game.

use super::options::{Set, Show, Side, TreeIn};
use crate::inputs::route::Route;
use crate::inputs::texts::TextKey;
use crate::views::interface::{Course, Example, Topic};

pub fn topics() -> Vec<Topic> {
    vec![
        Topic { name: "Pumping", rank: 6, examples: examples() },
        Topic { name: "Not context-free", rank: 6, examples: proofs() },
    ]
}

fn proof(title: &'static str, line: &'static str, inputs: ProofInputs) -> Example {
    Example::new(Route::Pumping, title, line)
        .with(Set::Show(Show::Proof))
        .text(TextKey::Language, inputs.language)
        .text(TextKey::Pumped, inputs.word)
        .text(TextKey::Within, inputs.within)
}

/// A word or a regular language that is left empty is for the computer to find.
struct ProofInputs {
    language: &'static str,
    word: &'static str,
    within: &'static str,
}

fn proofs() -> Vec<Example> {
    vec![
        proof(
            "A proof for aⁿbⁿcⁿ",
            "Two cases settle every n.",
            ProofInputs { language: "{ a^k b^k c^k | k >= 0 }", word: "a^n b^n c^n", within: "" },
        )
        .in_course(Course::Chapter),
        proof(
            "Up in one case, down in the other",
            "Rising counts need both.",
            ProofInputs { language: "{ a^i b^j c^k | i < j < k }", word: "", within: "" },
        ),
        proof(
            "A proof for ww",
            "First the parts that mix letters, then each window.",
            ProofInputs { language: "{ ww | w in {a,b}* }", word: "", within: "" },
        ),
        proof(
            "A word that proves nothing",
            "One division of aⁿb aⁿb survives, for every n.",
            ProofInputs { language: "{ ww | w in {a,b}* }", word: "a^n b a^n b", within: "" },
        ),
        proof(
            "Intersect, then pump",
            "This language can be pumped, but its words with one a cannot.",
            ProofInputs {
                language: "{ a^i b^j c^k d^l | i = 0 or j = k = l }",
                word: "",
                within: "ab*c*d*",
            },
        )
        .in_course(Course::Chapter),
    ]
}

fn examples() -> Vec<Example> {
    vec![
        Example::new(
            Route::Pumping,
            "Pumping aⁿbⁿ",
            "The proof on one tree: a path, a repeat, five parts.",
        )
        .grammar("S -> aSb | ab")
        .word("aaabbb"),
        Example::new(
            Route::Pumping,
            "Pumping an expression",
            "Several variables repeat. Pick any pair, in the grammar as written.",
        )
        .grammar("E -> E+T | T\nT -> T*F | F\nF -> (E) | a")
        .word("(a+a)*a")
        .with(Set::TreeIn(TreeIn::Given)),
        Example::new(
            Route::Pumping,
            "aⁿbⁿcⁿ",
            "The first language that is not context-free. You choose z.",
        )
        .with(Set::Show(Show::Game))
        .text(TextKey::Language, "{ a^n b^n c^n | n >= 1 }"),
        Example::new(
            Route::Pumping,
            "aⁿbⁿcⁿ, played through",
            "With z given, Next leads through every case.",
        )
        .in_course(Course::Aalto)
        .with(Set::Show(Show::Game))
        .text(TextKey::Language, "{ a^k b^k c^k | k >= 0 }")
        .with(Set::Pattern("a^n b^n c^n".to_owned())),
        Example::new(
            Route::Pumping,
            "Crossing counts",
            "In aᵐbᵏcᵐdᵏ the matching blocks are too far apart for one window.",
        )
        .with(Set::Show(Show::Game))
        .text(TextKey::Language, "{ a^m b^k c^m d^k | m, k >= 1 }")
        .with(Set::Pattern("a^n b^n c^n d^n".to_owned())),
        Example::new(
            Route::Pumping,
            "ww, with a poor z",
            "On aⁿb aⁿb the computer survives. Try aⁿbⁿaⁿbⁿ.",
        )
        .with(Set::Show(Show::Game))
        .text(TextKey::Language, "{ ww | w in {a,b}* }")
        .with(Set::Pattern("a^n b a^n b".to_owned())),
        Example::new(
            Route::Pumping,
            "One, two, three times as many",
            "aⁿb²ⁿc³ⁿ ties three blocks together, like aⁿbⁿcⁿ.",
        )
        .with(Set::Show(Show::Game))
        .text(TextKey::Language, "{ a^n b^2n c^3n | n >= 1 }")
        .with(Set::Pattern("a^n b^2n c^3n".to_owned())),
        Example::new(
            Route::Pumping,
            "Rising counts",
            "Some cases need pumping up, and others pumping down.",
        )
        .with(Set::Show(Show::Game))
        .text(TextKey::Language, "{ a^i b^j c^k | i < j < k }")
        .with(Set::Pattern("a^n b^(n+1) c^(n+2)".to_owned())),
        Example::new(
            Route::Pumping,
            "Three blocks of zeros",
            "Two pumped parts cannot reach all three.",
        )
        .with(Set::Show(Show::Game))
        .text(TextKey::Language, "0^n 1 0^n 1 0^n")
        .with(Set::Pattern("0^n 1 0^n 1 0^n".to_owned())),
        Example::new(Route::Pumping, "Squares", "The gaps between squares outgrow the window.")
            .with(Set::Show(Show::Game))
            .text(TextKey::Language, "a^(n^2)")
            .with(Set::Pattern("a^(n^2)".to_owned())),
        Example::new(
            Route::Pumping,
            "Primes",
            "You defend. Whatever the division, some i gives a composite length.",
        )
        .with(Set::Show(Show::Game))
        .text(TextKey::Language, "{ a^p | p prime }")
        .with(Set::Side(Side::Defender))
        .with(Set::N(Some(4))),
        Example::new(
            Route::Pumping,
            "Equally many a, b and c",
            "In any order, yet one ordered word is enough.",
        )
        .with(Set::Show(Show::Game))
        .text(TextKey::Language, "{ w in {a,b,c}* | #a(w) = #b(w) = #c(w) }")
        .with(Set::Pattern("a^n b^n c^n".to_owned())),
        Example::new(
            Route::Pumping,
            "A trap: aᵐbᵐ",
            "It is context-free, so from n = 2 on, some division survives.",
        )
        .with(Set::Show(Show::Game))
        .text(TextKey::Language, "{ a^m b^m | m >= 0 }")
        .with(Set::Pattern("a^n b^n".to_owned())),
        Example::new(
            Route::Pumping,
            "A trap: nested counts",
            "aᵐbᵏcᵏdᵐ looks like crossing counts, but nests.",
        )
        .with(Set::Show(Show::Game))
        .text(TextKey::Language, "{ a^m b^k c^k d^m | m, k >= 1 }")
        .with(Set::Pattern("a^n b^n c^n d^n".to_owned())),
        Example::new(
            Route::Pumping,
            "A trap: wwᴿ",
            "Defend it: from n = 2 on, some division survives.",
        )
        .with(Set::Show(Show::Game))
        .text(TextKey::Language, "{ w w^R | w in {a,b}* }")
        .with(Set::Side(Side::Defender)),
    ]
}

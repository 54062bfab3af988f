//! Examples for the closure constructions.

use super::options::{Set, Show};
use crate::inputs::action::Action;
use crate::inputs::route::Route;
use crate::inputs::settings::{FirstOperand, Setting};
use crate::inputs::texts::TextKey;
use crate::views::common::stock::{EQUAL_COUNTS, MATCHED};
use crate::views::interface::{Course, Example, Topic};
use cflab_core::closure::{COMPLEMENT_OPERAND, INTERSECTION_OPERANDS};

const COUNTER: &str = "start: q\naccept: q\nstack: A\nq, a, A -> q, AA\nq, b, A -> q, ε";

pub fn topics() -> Vec<Topic> {
    vec![Topic { name: "Constructions", rank: 7, examples: examples() }]
}

/// Opens the first example that shows this.
pub fn opening(show: Show) -> Option<Action> {
    examples().iter().find(|example| example.sets(Set::Show(show))).map(Example::action)
}

fn examples() -> Vec<Example> {
    let [first_to_intersect, second_to_intersect] = INTERSECTION_OPERANDS;
    vec![
        Example::new(
            Route::Constructions,
            "A union",
            "aⁿbⁿ ∪ aⁿb²ⁿ. Both grammars call their start S, so they are renamed.",
        )
        .word("aabbbb")
        .grammar(MATCHED)
        .text(TextKey::Second, "S -> aSbb | ε"),
        Example::new(Route::Constructions, "A concatenation", "aⁿbⁿ followed by any number of c.")
            .word("aabbcc")
            .with(Set::Show(Show::Concatenation))
            .grammar(MATCHED)
            .text(TextKey::Second, "S -> cS | ε"),
        Example::new(Route::Constructions, "A star", "Any number of blocks aⁿbⁿ.")
            .word("aabbab")
            .with(Set::Show(Show::Star))
            .grammar("S -> aSb | ab"),
        Example::new(Route::Constructions, "A reversal", "Every body is written backwards.")
            .word("")
            .with(Set::Show(Show::Reversal))
            .grammar("S -> aSbb | c"),
        Example::new(
            Route::Constructions,
            "A substitution",
            "Each a and each b becomes any word of a language of its own.",
        )
        .in_course(Course::Chapter)
        .word("")
        .with(Set::Show(Show::Substitution))
        .grammar("X -> aXb | bXa | ε")
        .text(TextKey::Replaced, "a b")
        .text(TextKey::Second, "Y -> 0YY0 | 1")
        .text(TextKey::Third, "Z -> 0Z1Z | ε"),
        Example::new(
            Route::Constructions,
            "A homomorphism",
            "Binary sums, with every symbol renamed to a word.",
        )
        .word("1+10")
        .with(Set::Show(Show::Image))
        .grammar("E -> E+E | N\nN -> 0N | 1N | 0 | 1")
        .text(TextKey::Homomorphism, "+=×, 0=ab, 1=ba"),
        Example::new(
            Route::Constructions,
            "An inverse homomorphism",
            "The image of each symbol waits in a buffer in the state.",
        )
        .word("100")
        .with(Set::Show(Show::Preimage))
        .machine(COUNTER)
        .with(Setting::First(FirstOperand::Pda))
        .text(TextKey::Homomorphism, "0=b, 1=aa"),
        Example::new(
            Route::Constructions,
            "A product of two small machines",
            "A one-state counter and a finite automaton for a*b*, run together.",
        )
        .word("aab")
        .with(Set::Show(Show::WithRegular))
        .with(Setting::First(FirstOperand::Pda))
        .machine(COUNTER)
        .text(TextKey::Regular, "start: s\naccept: s t\ns, a -> s\ns, b -> t\nt, b -> t"),
        Example::new(
            Route::Constructions,
            "Intersection with a*b*",
            "Equally many a and b, in order: the product machine for aⁿbⁿ.",
        )
        .word("ab")
        .with(Set::Show(Show::WithRegular))
        .grammar(EQUAL_COUNTS)
        .text(TextKey::Regular, "a*b*"),
        Example::new(
            Route::Constructions,
            "A quotient",
            "Take at least one b off the end of aⁿbⁿ.",
        )
        .word("aab")
        .with(Set::Show(Show::Quotient))
        .grammar(MATCHED)
        .text(TextKey::Regular, "bb*"),
        Example::new(
            Route::Constructions,
            "From finite automaton to grammar",
            "States become variables. Then a run goes beside its derivation.",
        )
        .with(Set::Show(Show::ToGrammar))
        .text(TextKey::Regular, "start: Q\naccept: Q\nQ, b -> Q\nQ, b -> P\nP, a -> Q")
        .word("bba"),
        Example::new(
            Route::Constructions,
            "From right-linear grammar to automaton",
            "Variables become states.",
        )
        .in_course(Course::Chapter)
        .with(Set::Show(Show::ToAutomaton))
        .grammar("A -> 0B\nB -> 1C | ε\nC -> 2B")
        .word("012"),
        Example::new(
            Route::Constructions,
            "Intersection fails",
            "aⁿbⁿcᵐ and aᵐbⁿcⁿ have just aⁿbⁿcⁿ in common.",
        )
        .with(Set::Show(Show::Intersection))
        .grammar(first_to_intersect)
        .text(TextKey::Second, second_to_intersect),
        Example::new(
            Route::Constructions,
            "Complement fails",
            "A grammar for every word that is not aⁿbⁿcⁿ.",
        )
        .with(Set::Show(Show::Complement))
        .grammar(COMPLEMENT_OPERAND),
        Example::new(
            Route::Constructions,
            "Determinism fails",
            "Why no deterministic PDA accepts aⁿbⁿ ∪ aⁿb²ⁿ.",
        )
        .with(Set::Show(Show::Determinism)),
        Example::new(
            Route::Constructions,
            "Chomsky–Schützenberger",
            "A tree unfolds into brackets, which erase down to the word.",
        )
        .in_course(Course::Chicago)
        .with(Set::Show(Show::Brackets))
        .grammar("S -> AB | AC\nC -> SB\nA -> a\nB -> b")
        .word("aabb"),
        Example::new(
            Route::Constructions,
            "Dyck language, one kind of bracket",
            "Balanced parentheses, themselves written in brackets.",
        )
        .in_course(Course::Chicago)
        .with(Set::Show(Show::Brackets))
        .grammar("S -> (S) | SS | ε")
        .word("(())"),
        Example::new(
            Route::Trees,
            "Dyck language, two kinds",
            "Each closing bracket must match the last open one.",
        )
        .in_course(Course::Chicago)
        .grammar("S -> (S)S | [S]S | ε")
        .word("([])[]"),
        Example::new(
            Route::Trees,
            "Dyck language, k kinds",
            "Indexed brackets: add a rule for each further kind.",
        )
        .in_course(Course::Chicago)
        .grammar("S -> (_1 S )_1 S | (_2 S )_2 S | (_3 S )_3 S | ε")
        .word("(_1 (_3 )_3 )_1 (_2 )_2"),
    ]
}

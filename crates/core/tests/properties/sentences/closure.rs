use crate::{grammar, machine, random};
use cflab_core::closure::{self, Brackets, Homomorphism, Regular};
use cflab_core::construction::{Construction, Work};
use cflab_core::grammar::CnfGrammar;
use cflab_core::{Device, Limit};

fn told(built: Result<Construction, Limit>) -> String {
    let built = built.unwrap();
    (0..=built.last_step()).map(|step| format!("{}\n", built.sentence(step))).collect()
}

fn device(text: &str) -> Device {
    Device::Grammar(grammar(text))
}

fn homomorphism(text: &str) -> Homomorphism {
    Homomorphism::read(text).value.unwrap()
}

#[test]
fn rules_with_nothing_to_replace_are_only_taken_over() {
    let operand = device("S -> AB; A -> a; B -> b");
    let substituted = told(closure::substitution(&operand, &[("a", &device("T -> c"))]));
    let mapped = told(closure::image(&operand, &homomorphism("a=c")));
    for transcript in [substituted, mapped] {
        for claim in ["of S are taken over", "of A get ", "of B are taken over"] {
            assert!(transcript.contains(claim), "{transcript}");
        }
    }
    assert!(
        told(closure::image(&device("S -> ε"), &homomorphism("a=c")))
            .contains("Here there is no terminal.")
    );
}

#[test]
fn as_many_moves_are_added_as_is_said() {
    let mut checked = 0;
    let anything = Regular::read("(a|b)*", &Default::default()).value.unwrap();
    for seed in 0..300 {
        let construct = if seed % 2 == 0 { closure::quotient } else { closure::intersection };
        let built = construct(&Device::Pda(machine(&random::pda_text(seed))), &anything).unwrap();
        let stage = built.stages().next().unwrap();
        let Work::Machine(draft) = &stage.work else { panic!("the result is a machine") };
        for (number, step) in (1..).zip(stage.steps()).filter(|(_, step)| step.phase == "States") {
            checked += 1;
            let sentence = step.sentence.to_string();
            let said: usize =
                sentence.split(' ').filter_map(|word| word.parse::<usize>().ok()).sum();
            assert_eq!(said, draft.history().added_by(number).len(), "{sentence}");
        }
    }
    assert!(checked > 300, "{checked}");
}

#[test]
fn the_buffer_is_filled_and_read_only_where_a_move_does_so() {
    let operand = Device::Pda(machine("start: p\naccept: q\np, ε -> q\nq, a -> q"));
    let with = |images: &str| told(closure::preimage(&operand, &homomorphism(images)));
    assert!(with("x=a").contains("so reading a symbol puts its image there"));
    assert!(with("x=a, y=b").contains("so reading x puts its image there"));
    assert!(with("y=b").contains("the PDA can read none of the images"));
    assert!(
        with("x=a")
            .contains("In [p,a], the buffer a has to wait. The PDA has 1 move without input.")
    );
    assert!(with("x=a").contains("In [q,a], the PDA takes its input from the buffer a"));
}

#[test]
fn the_first_bracket_is_demanded_only_if_the_empty_string_is_refused() {
    for (text, has_empty_word) in [("S -> a", false), ("S -> a | ε", true)] {
        let brackets = Brackets::of(&CnfGrammar::new(grammar(text)).unwrap());
        assert_eq!(brackets.may_follow(None, None), has_empty_word);
        assert_eq!(
            brackets.condition_sentence(5).to_string().contains("is empty, or begins"),
            has_empty_word
        );
    }
}

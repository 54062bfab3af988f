use crate::grammar;
use cflab_core::Device;
use cflab_core::language::SetNotation;
use cflab_core::notation::write_jflap;

#[test]
fn an_unknown_whose_bound_is_not_found_is_not_called_unbounded() {
    let report = SetNotation::read("a^(2n-n)").report;
    assert!(report.diagnostics[0].message.starts_with("n has no bound that could be found"));
}

#[test]
fn a_single_character_is_not_renamed_for_its_length() {
    let note = |text: &str| write_jflap(&Device::Grammar(grammar(text))).unwrap().notes.concat();
    assert!(
        note("S -> \"A\"")
            .starts_with("JFLAP 7 takes every capital for a variable, so “A” is written as “a”")
    );
    assert!(note("S -> \"id\"").starts_with("JFLAP 7's symbols are single characters, so"));
    assert!(
        note("%variables x\nS -> x; x -> a").starts_with("JFLAP 7's variables are capitals, so")
    );
    assert_eq!(
        note("S_0 -> S | ε; S -> a"),
        "JFLAP 8 looks for the start variable under the name S, so “S_0” is written as “S”, “S” \
         is written as “A”."
    );
}

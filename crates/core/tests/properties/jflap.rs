use crate::notation::{awkward_grammar, awkward_pda};
use crate::{grammar, machine, oracle, pda::accepted, random};
use cflab_core::Device;
use cflab_core::language::Listing;
use cflab_core::notation::{read_device, write_jflap};

pub const VERSION_8_PDA: &str = r#"<?xml version="1.0"?><structure type="editor_panel"><structure type="transition_graph">
<structure mode="Custom" type="pda">
<structure type="transition_set">
<pda_trans><input>idid</input><pop>bot</pop><push>Xbot</push><from><name>s</name><id>7</id></from><to><name>t</name><id>3</id></to></pda_trans>
</structure>
<structure type="BOS_symbol"><value>bot</value></structure>
<structure type="final_states"><state><name>t</name><id>3</id></state></structure>
<structure type="stack_alph"><symbol>bot</symbol><symbol>X</symbol></structure>
<structure type="input_alph"><symbol>id</symbol><symbol>idi</symbol></structure>
<structure type="state_set"><state><name>t</name><id>3</id></state><state><name>s</name><id>7</id></state></structure>
<structure type="start_state"><state><name>s</name><id>7</id></state></structure>
</structure><state_point_map><state_point><state>7</state><point><x>10.0</x><y>20.0</y></point></state_point></state_point_map>
</structure></structure>"#;

fn read(xml: &str) -> (String, String) {
    let reading = read_device(xml);
    (
        reading.value.map(|device| device.print()).unwrap_or_default(),
        reading.report.diagnostics.iter().map(|d| d.message.clone()).collect(),
    )
}

#[test]
fn version_8_is_cut_by_its_declared_alphabets() {
    let wanted = "%symbols words\nstart: s\naccept: t\nstack: bot\ns, id id, bot -> t, X \
                  bot\nlayout: s 16 32\n";
    assert_eq!(read(VERSION_8_PDA), (wanted.into(), String::new()));
}

#[test]
fn version_8_cuts_a_body_into_the_fewest_symbols() {
    let body = |terminals: &str, body: &str| {
        let terminals: String =
            terminals.split(' ').map(|name| format!("<symbol>{name}</symbol>")).collect();
        let xml = format!(
            r#"<structure type="grammar"><structure type="variable_alph"><symbol>S</symbol></structure>
            <structure type="terminal_alph">{terminals}</structure><structure type="start_var"><value>S</value></structure>
            <structure type="production_set"><production><lhs>S</lhs><rhs>{body}</rhs></production></structure></structure>"#
        );
        let grammar = read_device(&xml).value.unwrap().to_grammar().unwrap();
        grammar.rules()[0]
            .body
            .iter()
            .map(|&symbol| grammar.name(symbol))
            .collect::<Vec<_>>()
            .join("·")
    };
    assert_eq!(body("a ab bcd c d", "abcd"), "a·bcd");
    assert_eq!(body("a ab bcd c d", "ab cd"), "ab·c·d");
    assert_eq!(body("a ab bc c", "abc"), "ab·c");
    assert_eq!(body("a abc b cd", "abcd"), "a·b·cd");
}

#[test]
fn older_versions_are_read_as_jflap_reads_them() {
    let (text, said) = read(
        "\n<structure><type>grammar</type><production><left>S</left><right>a| \
         S1</right></production><production><left>S</left></production></structure>",
    );
    assert!(
        grammar(&text).same_as(&grammar("S -> 'a' '|' ' ' S '1' | ε"))
            && said.contains("blank")
            && said.contains("“|”")
    );
    let automaton = |kind: &str| {
        read(&format!(
            "<structure><type>{kind}</type><state \
             id='4'><initial/></state><transition><from>4</from><to>4</to><read>[a-b]</read></\
             transition></structure>"
        ))
    };
    assert_eq!(automaton("fa").0, "start: q4\naccept:\nq4, a, ε -> q4, ε\nq4, b, ε -> q4, ε\n");
    assert_eq!(automaton("pda").0, "start: q4\naccept:\nstack: Z\nq4, [a-b], ε -> q4, ε\n");
    assert!(
        automaton("pda").1.contains("no final state")
            && automaton("mealy").1.contains("Mealy")
            && automaton("turing").1.contains("Turing")
    );
    assert!(read("<?xml version='1.0'?><structure><type>pda</typ").1.contains("damaged"));
}

fn round_trip(device: &Device) -> Device {
    read_device(&write_jflap(device).unwrap().xml).value.unwrap()
}

#[test]
fn an_exported_file_has_the_same_language() {
    for seed in 0..300 {
        let given = grammar(&random::grammar_text(seed));
        assert_eq!(
            oracle::words(&round_trip(&Device::Grammar(given.clone())).to_grammar().unwrap(), 5),
            oracle::words(&given, 5)
        );
        let pda = machine(&random::pda_text(seed));
        assert_eq!(
            accepted(&round_trip(&Device::Pda(pda.clone())).to_pda().unwrap(), 4),
            accepted(&pda, 4)
        );
    }
}

#[test]
fn renaming_for_export_keeps_the_number_of_words_and_is_reported() {
    let mut grammars = 0;
    let counts = |device: &Device| {
        let mut listing = Listing::new(&device.to_grammar().unwrap());
        [0; 5].map(|_| listing.next_level(0).unwrap().count)
    };
    for seed in 0..150 {
        for device in [
            Device::Grammar(grammar(&awkward_grammar(seed))),
            Device::Pda(machine(&awkward_pda(seed))),
        ] {
            let exported = round_trip(&device);
            assert_eq!(counts(&exported), counts(&device), "{}", device.print());
            if let Device::Grammar(grammar) = exported {
                grammars += 1;
                assert_eq!(grammar.name(grammar.start()), "S");
            }
        }
    }
    let notes =
        write_jflap(&Device::Grammar(grammar("Expr -> id | ( Expr )"))).unwrap().notes.concat();
    assert!(notes.contains("“Expr” is written as “S”") && notes.contains("“id” is written as “i”"));
    assert!(grammars > 100, "{grammars}");
}

#![expect(deprecated, reason = "the released way to parse must keep working")]

use cflab_core::link::{Link, LinkError};

pub fn sample(repeats: usize) -> Link {
    let mut link = Link::new("cyk");
    link.set("g", &"S -> a+S&b | ε # 100%\n".repeat(repeats));
    link.set("w", "a+&b");
    link.set("step", "12");
    link
}

#[test]
fn a_hand_written_link_is_read_with_plus_as_plus() {
    let link = Link::parse("#/cyk?g=S-%3Ea+S%7Cab&w=aabb&step=7&future=1").unwrap();
    assert_eq!(
        (link.route(), link.get("g"), link.get("step")),
        ("cyk", Some("S->a+S|ab"), Some("7"))
    );
}

#[test]
fn both_forms_read_back_and_every_cut_is_noticed() {
    for (link, fragment) in
        [(sample(1), sample(1).fragment()), (sample(40), sample(40).short_fragment())]
    {
        assert_eq!(Link::parse(&fragment), Ok(link));
        assert!(fragment.len() < 200);
        assert!(
            ("#/cyk?".len() + 1..fragment.len()).all(|end| Link::parse(&fragment[..end]).is_err())
        );
    }
}

#[test]
fn a_changed_grammar_is_noticed_but_word_and_step_are_free() {
    let fragment = sample(1).fragment();
    assert_eq!(Link::parse(&fragment.replace("100", "10")), Err(LinkError::Altered));
    assert_eq!(
        Link::parse(&fragment.replace("step=12", "step=end")).unwrap().get("step"),
        Some("end")
    );
    assert_eq!(
        Link::parse(&fragment.replace("v=1", "v=2")),
        Err(LinkError::UnknownVersion("2".into()))
    );
    assert_eq!(Link::parse("#/cyk?g=S-%3Ea%CE"), Err(LinkError::Garbled("g".into())));
}

#[test]
fn a_link_that_unpacks_past_the_limit_is_refused() {
    assert_eq!(Link::parse(&sample(250_000).short_fragment()), Err(LinkError::TooLarge));
}

/// Made by the page. They must open for ever, so never change them; add to them.
#[test]
fn links_of_format_1_still_open() {
    let mut opened = 0;
    for line in include_str!("../../../../tests/formats/links-1.jsonl").lines() {
        opened += 1;
        let sample: serde_json::Value = serde_json::from_str(line).unwrap();
        let link = Link::parse(sample["fragment"].as_str().unwrap()).unwrap();
        assert_eq!(
            link.keys().map(|(key, value)| (key, value.to_owned())).collect::<serde_json::Value>(),
            sample["keys"]
        );
    }
    assert!(opened > 0, "{opened}");
}

//! The text of a lesson: as CommonMark has it, and never more than text.

use cflab_lessons::{Block, Lesson};

fn html(text: &str) -> String {
    Lesson::read(text).blocks.iter().map(Block::html).collect()
}

/// The elements and their words. Paragraphs in lists, and other differences that no reader sees,
/// are left out.
fn outline(html: &str) -> String {
    fn walk(node: roxmltree::Node, out: &mut String) {
        let name = node.tag_name().name();
        let is_in =
            |parent: &str| node.parent().is_some_and(|element| element.has_tag_name(parent));
        let is_unseen = matches!(name, "" | "thead" | "tbody")
            || name == "p" && is_in("li")
            || name == "code" && is_in("pre");
        let detail = node.attribute("href").or(node.attribute("start")).unwrap_or_default();
        *out += &if is_unseen { " ".to_owned() } else { format!(" <{name}{detail}> ") };
        *out += node.text().filter(|_| node.is_text()).unwrap_or_default();
        node.children().for_each(|child| walk(child, out));
        *out += if is_unseen { " " } else { " </> " };
    }
    let (xml, mut out) = (format!("<body>{html}</body>"), String::new());
    walk(
        roxmltree::Document::parse(&xml).unwrap_or_else(|error| panic!("{error}: {xml}")).root(),
        &mut out,
    );
    out.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn random_line(random: &mut fastrand::Rng) -> String {
    let words = [
        "word",
        "two words",
        "*slanted*",
        "_slanted too_",
        "**bold**",
        "***both***",
        "**bold *and* more**",
        "`a*b | c`",
        "snake_case_name",
        "2 * 3",
        "a < b",
        "R&D",
        r"\*star\*",
        "[a *link*](https://example.org/a_(b))",
        "[no link]",
        "<https://example.org>",
        "(*aside*)",
        "&lt;",
        "é",
        "**Theorem.**",
        "*one*, *two*",
        "``a`b``",
    ];
    let line: Vec<&str> =
        (0..random.usize(1..5)).map(|_| words[random.usize(..words.len())]).collect();
    line.join(" ")
}

fn random_block(random: &mut fastrand::Rng, depth: usize) -> String {
    let [a, b, c] = [(); 3].map(|()| random_line(random));
    match random.usize(..if depth < 2 { 11 } else { 8 }) {
        0 => format!("{} {a}", "#".repeat(random.usize(1..4))),
        1 => format!("{a}\n{}", ["===", "---"][random.usize(..2)]),
        2 => format!("{a}\n{b}  \n{c}"),
        3 => format!("```\n# {a}\n\n  {b}\n```"),
        4 => format!("{a}\n- {b}\n- {c}\n\nand on"),
        5 => "| one | *two* |\n|---|---|\n| **three** | four |".to_owned(),
        6 => "* * *".to_owned(),
        7 => a,
        8 => {
            random_text(random, depth + 1)
                .lines()
                .map(|line| format!("> {line}\n"))
                .collect::<String>()
                + "\nand on"
        }
        _ => {
            let marker = ["- ", "1. ", "7) "][random.usize(..3)];
            let inner = random_text(random, depth + 1)
                .replace('\n', &format!("\n{}", " ".repeat(marker.len())));
            format!(
                "{marker}{a}\n\n{}{inner}\n{marker}{b}\n{c}\n\nand on",
                " ".repeat(marker.len())
            )
        }
    }
}

fn random_text(random: &mut fastrand::Rng, depth: usize) -> String {
    (0..random.usize(1..4)).map(|_| random_block(random, depth)).collect::<Vec<_>>().join("\n\n")
}

#[test]
fn ordinary_markdown_reads_as_in_pulldown_cmark() {
    let mut random = fastrand::Rng::with_seed(20);
    for _ in 0..1_000 {
        let (text, mut wanted) = (random_text(&mut random, 0), String::new());
        let events = pulldown_cmark::Parser::new_ext(&text, pulldown_cmark::Options::ENABLE_TABLES);
        pulldown_cmark::html::push_html(&mut wanted, events);
        assert_eq!(outline(&html(&text)), outline(&wanted), "{text}");
    }
}

#[test]
fn no_text_gives_a_tag_an_attribute_or_an_address_of_its_own() {
    let parts = [
        "<script>",
        "<img src=x onerror=y>",
        "<",
        ">",
        "\"",
        "'",
        "&",
        "[",
        "](",
        ")",
        "![",
        "javascript:x",
        "data:x",
        "https://a",
        "#/",
        "#/cyk?",
        "*",
        "**",
        "_",
        "`",
        "```",
        "$",
        "$$",
        "\\",
        "\\text{",
        "}",
        "^",
        "\n",
        "\n\n",
        " ",
        "\t",
        "# ",
        "> ",
        "- ",
        "1. ",
        "|",
        "\n|-|\n",
        "<!--",
        "-->",
        "é",
        "\u{0}",
        "\u{2003}",
        "a",
    ];
    let tags = "body p h1 h2 h3 h4 h5 h6 em strong code pre a br hr ul ol li blockquote table tr \
                th td span sub sup";
    let mut random = fastrand::Rng::with_seed(21);
    for _ in 0..10_000 {
        let text: String =
            (0..random.usize(..16)).map(|_| parts[random.usize(..parts.len())]).collect();
        let xml = format!("<body>{}</body>", html(&text));
        let document =
            roxmltree::Document::parse(&xml).unwrap_or_else(|error| panic!("{error}: {text:?}"));
        for node in document.descendants().filter(|node| node.is_element()) {
            assert!(tags.split(' ').any(|tag| node.has_tag_name(tag)), "{text:?}");
            let is_allowed = |attribute: roxmltree::Attribute| match attribute.name() {
                "href" => {
                    attribute.value().starts_with("https://") || attribute.value().starts_with("#/")
                }
                name => ["class", "start", "target", "rel"].contains(&name),
            };
            assert!(node.attributes().all(is_allowed), "{text:?}");
        }
    }
}

#[test]
fn stars_and_bars_of_the_subject_stay_what_they_are() {
    assert_eq!(html("a*b*c* and (ab)*c*"), "<p>a*b*c* and (ab)*c*</p>");
    assert_eq!(outline(&html("$a_i * b_j * c$")).matches("<em>").count(), 0);
    let table = outline(&html("| Rules | Price |\n|---|---|\n| $S \\to a | b$ | $5 |"));
    assert_eq!(table.matches("<td>").count(), 2);
    assert_eq!(
        html("It costs $5, or $6 with $ on the stack."),
        "<p>It costs $5, or $6 with $ on the stack.</p>"
    );
}

#[test]
fn what_lecturers_bring_from_other_tools_is_understood() {
    assert_eq!(
        html("---\ntitle: \"Week 7\"\ndate: today\n---\nText"),
        "<h1>Week 7</h1><p>Text</p>"
    );
    assert_eq!(html("S -> aA\nA -> b\nand so on"), "<p>S -&gt; aA<br/>\nA -&gt; b\nand so on</p>");
    assert!(
        html("\\begin{align*}\nS &\\to a \\\\\nA &\\to b\n\\end{align*}")
            .starts_with("<p class=\"display\"><span class=\"array aligned\">")
    );
    assert!(
        html("So \\[ x^2 \\] holds.").contains("class=\"display\"")
            && html("\\[1\\] says").contains("[1]")
    );
}

#[test]
fn what_stands_between_two_rules_is_no_front_matter() {
    assert!(html("# Title\n---\n- a point\n---\nMore").contains("a point"));
    assert_eq!(Lesson::read("---\nhttps://example.org/#/cyk?w=ab\n---").scenes.len(), 1);
}

#[test]
fn what_is_not_shown_as_meant_is_named_with_its_line() {
    let text = "# T\n\nOne\n$\\foo$ <b>bold</b>\n\n![tree](https://example.org/t.png) \
                [x](javascript:alert(1))\n\n```\nopen";
    let doubts: Vec<String> = Lesson::read(text).doubts.iter().map(ToString::to_string).collect();
    let wanted = [
        "Line 4: The command \\foo is not known, so it is shown as it is typed.",
        "Line 4: HTML is shown as text.",
        "Line 6: A lesson fetches nothing, so this image is shown as a link.",
        "Line 6: Only an address that begins with https, http, mailto or #/ becomes a link.",
        "Line 8: No ``` ends this code.",
    ];
    assert_eq!(doubts, wanted);
}

#[test]
fn deep_nesting_is_flattened() {
    assert_eq!(html(&"> ".repeat(4_000)).matches("<blockquote>").count(), 6);
    assert_eq!(html(&"- 1. ".repeat(1_500)).matches("<li>").count(), 6);
}

//! Exports, on awkward symbols and on long traces.

use crate::{opened, place};
use cflab_views::cache::Cache;
use cflab_views::export::{Export, Format, file, fonts};
use cflab_views::session::catalogue;
use cflab_views::session::place::Place;

const AWKWARD_GRAMMAR: &str = r##"<S&_#> -> "#" <S&_#> "$" | "_" "{" | "\\" "%" | "<b>" "]" "^" "~" "é" "語" | <A_1'>
<A_1'> -> "}" | """##;
const AWKWARD_PDA: &str = "start: \"%{\"\naccept: \"<q>\"\n\"%{\", \"#\", ε -> \"%{\", \"\\\\\" \
                           \"_\"\n\"%{\", \"$\", \"\\\\\" -> \"<q>\", \"&\"";

/// Every view, on symbols that mean something in LaTeX or XML.
pub fn awkward_places() -> Vec<Place> {
    let views = [
        ("grammar", ""),
        ("normal-forms", ""),
        ("cyk", ""),
        ("trees", ""),
        ("pda", ""),
        ("pda", "tree"),
        ("pda", "grammar"),
        ("pumping", ""),
        ("parsing", ""),
        ("constructions", "star"),
    ];
    let link = |(route, show): (&str, &str)| {
        let word = if route == "pda" { "#$" } else { "#\\%$" };
        let keys = [
            ("g", AWKWARD_GRAMMAR),
            ("m", AWKWARD_PDA),
            ("w", word),
            ("show", show),
            ("step", "end"),
            ("layout", "pyramid"),
            ("labels", "substrings"),
        ];
        place(route, &keys)
    };
    views.map(link).into()
}

pub fn exported(link: &Place, format: Format, is_whole_trace: bool) -> String {
    file(link, &Cache::default(), Export { format, is_whole_trace }).unwrap().content
}

#[test]
fn svg_is_well_formed_and_keeps_symbols_as_text() {
    let mut escaped_tags = 0;
    for link in awkward_places() {
        let svg = exported(&link, Format::Svg, true);
        let document = roxmltree::Document::parse(&svg).unwrap();
        let tags = ["svg", "style", "g", "rect", "path", "circle", "text", "tspan"];
        assert!(
            document
                .descendants()
                .filter(|node| node.is_element())
                .all(|node| tags.contains(&node.tag_name().name()))
        );
        assert!(document.descendants().any(|node| node.text() == Some("#")));
        let solution = exported(&link, Format::Solution, true);
        assert!(!solution.contains("<b>"));
        escaped_tags += solution.matches("&lt;b&gt;").count();
    }
    assert!(escaped_tags > 0);
}

/// What a reader sees of a page, but for its pictures.
fn words_of(html: &str) -> String {
    let body = html.rsplit("</style>").next().unwrap();
    let outside: String =
        body.split("<svg").map(|part| part.rsplit("</svg>").next().unwrap()).collect();
    outside.split('<').map(|part| part.split_once('>').map_or(part, |(_, text)| text)).collect()
}

#[test]
fn a_worksheet_is_the_same_whether_or_not_the_word_is_accepted() {
    let machine = "start: p\naccept: f\np, a, ε -> p, A\np, b, A -> f, ε";
    for route in ["cyk", "trees", "parsing", "pda", "pumping"] {
        let [accepted, rejected] = ["aab", "aba"].map(|word| {
            let keys = [("g", "S -> AS | b\nA -> a"), ("m", machine), ("w", word)];
            words_of(&exported(&place(route, &keys), Format::Worksheet, true)).replace(word, "")
        });
        assert!(!accepted.trim().is_empty(), "{route}");
        assert_eq!(accepted, rejected, "{route}");
    }
}

#[test]
fn a_worksheet_has_the_typeset_problem_a_question_and_room() {
    let problem = place("cyk", &[("g", "S -> AB; A -> a; B -> b"), ("w", "ab")]);
    let worksheet = exported(&problem, Format::Worksheet, true);
    let words = words_of(&worksheet);
    assert!(
        words.contains("S→ AB")
            && !words.contains("-&gt;")
            && words.contains("Is the word in the language?")
    );
    let table = worksheet.split("<svg").nth(1).unwrap();
    let start_entry = "italic\">S<";
    assert!(table.contains("class=\"room\"") && !table.contains(start_entry));
    assert!(exported(&problem, Format::Solution, true).contains(start_entry));
}

#[test]
fn every_example_has_a_worksheet_and_a_solution_that_begins_with_it() {
    for example in catalogue::examples() {
        let [worksheet, solution] = [Format::Worksheet, Format::Solution].map(|format| {
            let words = words_of(&exported(opened(example).place(), format, true));
            words.split_once('\n').unwrap().1.split_once('\n').unwrap().1.trim().to_owned()
        });
        assert!(
            solution.starts_with(&worksheet) && solution.len() > worksheet.len() + 30,
            "{}",
            example.title
        );
    }
}

#[test]
fn the_worksheet_of_an_exercise_lacks_its_reference() {
    let keys = [("show", "make"), ("g", "S -> aXb; X -> ε"), ("task", "Give $a^n$.")];
    let [worksheet, solution] = [Format::Worksheet, Format::Solution]
        .map(|format| words_of(&exported(&place("compare", &keys), format, true)));
    assert!(
        worksheet.contains("Give an.") && !worksheet.contains("aXb") && solution.contains("aXb")
    );
}

#[test]
fn a_solution_has_the_whole_computation_and_the_converted_grammar() {
    let run = place("pda", &[("m", "start: q\naccept: q\nq, a -> q"), ("w", &"a".repeat(70))]);
    let solution = exported(&run, Format::Solution, true);
    assert_eq!(
        words_of(solution.split("class=\"sequence\"").nth(1).unwrap()).matches('⊢').count(),
        70
    );
    let pumping =
        place("pumping", &[("g", "S -> aSb | ab"), ("w", "aaabbb"), ("in", "normal-form")]);
    let words = words_of(&exported(&pumping, Format::Solution, true));
    assert!(
        words.contains("S→ aSb | ab")
            && words.contains("Rules of the tree")
            && words.contains("Ca→ a"),
        "{words}"
    );
}

#[test]
fn latex_raises_the_star_of_a_derivation_and_gives_a_name_one_superscript() {
    let pumping = exported(
        &place("pumping", &[("g", "S -> aSb | ab"), ("w", "aaabbb")]),
        Format::Latex,
        true,
    );
    assert!(pumping.contains(r"\Rightarrow ^{\ast }") && !pumping.contains(r"\Rightarrow *"));
    let aalto = place(
        "normal-forms",
        &[("g", "S -> A | B; A -> aBa | ε; B -> bAb | ε"), ("style", "aalto")],
    );
    assert!(exported(&aalto, Format::Latex, true).contains(r"S_{1}^{\prime 1}"));
}

#[test]
fn every_beamer_frame_has_the_grammar() {
    for route in ["cyk", "trees", "parsing", "pumping"] {
        let slides =
            exported(&place(route, &[("g", "S -> SS | q"), ("w", "qqq")]), Format::Beamer, true);
        let frames: Vec<&str> = slides.split("\\begin{frame}").skip(1).collect();
        assert!(!frames.is_empty(), "{route}");
        for frame in frames {
            let rail = frame.split("\\end{cfrail}").next().unwrap();
            assert!(
                rail.len() < frame.len() && rail.contains("\\to") && rail.contains("\\texttt{q}"),
                "{route}"
            );
        }
    }
}

#[test]
fn cyk_is_one_beamer_frame_with_overlays() {
    let slides = exported(&place("cyk", &[]), Format::Beamer, true);
    assert!(slides.split("\\begin{frame}").nth(1).unwrap().contains("\\only<27-27>"));
}

fn headings(html: &str) -> Vec<&str> {
    html.split("<h3>").skip(1).map(|rest| rest.split_once("</h3>").unwrap().0).collect()
}

#[test]
fn a_solution_from_practice_reaches_the_end_of_the_trace() {
    for (length, size) in [(5, None), (15, Some("a cell")), (30, Some("a row"))] {
        let practice =
            place("cyk", &[("g", "S -> SS | a"), ("w", &"a".repeat(length)), ("try", "1")]);
        let solution = file(
            &practice,
            &Cache::default(),
            Export { format: Format::Solution, is_whole_trace: true },
        );
        let solution = solution.unwrap();
        assert!(solution.content.contains("The tree is complete"), "{length}");
        assert_eq!(
            solution.notes,
            Vec::from_iter(size.map(|size| format!("To fit 400 steps, each fills {size}.")))
        );
    }
}

#[test]
fn a_trace_that_is_too_long_is_refused_with_advice_that_works() {
    let refusal = |keys: &[(&str, &str)], route| {
        let export = Export { format: Format::Latex, is_whole_trace: true };
        file(&place(route, keys), &Cache::default(), export).unwrap_err().to_string()
    };
    let long = refusal(&[("g", "S -> SS | a"), ("w", &"a".repeat(30))], "cyk");
    assert_eq!(
        long,
        "Limit reached: an export takes up to 400 steps, and this trace has 4,585. Choose a row \
         as the step."
    );
    let practice = [("m", "start: q\naccept: q\nq, a -> q"), ("w", &"a".repeat(450)), ("try", "1")];
    assert_eq!(
        refusal(&practice, "pda"),
        "Limit reached: an export takes up to 400 steps, and this trace has 451."
    );
}

#[test]
fn a_run_is_one_section_however_long_its_symbols_are() {
    let machine = "start: q\naccept: q\n%symbols words\nq, begin, ε -> q, A\nq, end, A -> q, ε";
    let solution = exported(
        &place("pda", &[("m", machine), ("w", "begin begin end end")]),
        Format::Solution,
        true,
    );
    assert_eq!(headings(&solution), ["The run", "Verdict"]);
}

#[test]
fn the_bundled_fonts_are_those_that_the_page_embeds() {
    let declared: Vec<&str> =
        fonts::declared(include_str!("../../fonts.css")).iter().map(|font| font.url).collect();
    let bundled = fonts::bundled();
    assert_eq!(bundled.iter().map(|(font, _)| font.url).collect::<Vec<_>>(), declared);
    let svg = fonts::embed(&exported(&place("cyk", &[]), Format::Svg, false), &bundled);
    assert_eq!(svg.matches("url(\"data:font/woff2;base64,d09GMg").count(), 4);
}

//! Lessons: their scenes and slides, writing them from the views, and the course.

use crate::{opened, place};
use cflab_lessons::course::CHAPTERS;
use cflab_lessons::lesson::writing::{NEW, SceneKey, with_key, with_scene};
use cflab_lessons::link::LessonLink;
use cflab_lessons::slides::slides;
use cflab_lessons::slides::still::Still;
use cflab_lessons::{Lesson, paper};
use cflab_views::cache::Cache;
use cflab_views::inputs::settings::Step;
use cflab_views::session::catalogue;
use cflab_views::session::state::State;

#[test]
fn a_link_is_a_scene_only_if_it_is_alone_on_its_line() {
    let scenes = [
        "#/cyk?w=ab",
        "  https://example.org/lab/#/cyk?w=ab  ",
        "<https://example.org/#/cyk?w=ab>",
        "[The table](https://example.org/cflab.html#/cyk?w=ab)",
        "Text before\n#/cyk?g=S -> (S) | ε&w=ab\ntext after",
        "- an item\n  #/cyk?w=ab",
    ];
    for text in scenes {
        let lesson = Lesson::read(text);
        assert_eq!(
            lesson.scenes.iter().map(|scene| scene.link.get("w")).collect::<Vec<_>>(),
            [Some("ab")],
            "{text}"
        );
    }
    let others = [
        "See #/cyk?w=ab",
        "[a](#/cyk) or [b](#/pda)",
        "https://example.org/#/inbox",
        "```\n#/cyk\n```",
        "#/lesson?course=cyk",
        "`#/cyk`",
        "<!--\n#/cyk\n-->",
    ];
    for text in others {
        let lesson = Lesson::read(text);
        assert!(lesson.scenes.is_empty() && lesson.errors().next().is_none(), "{text}");
    }
}

#[test]
fn a_broken_scene_is_named_and_stops_nothing() {
    let lesson = Lesson::read(
        "#/cky?w=a\n#/cyk?v=1&g=S\n#/cyk?layout=round\n#/cyk?until=x\n#/cyk?try=1&points=-1\n#/pda",
    );
    let wanted = [
        "Line 1: This link is damaged or cut off: there is no view called “cky”.",
        "Line 2: This link is cut off: its end is missing.",
        "Line 3: This link has “layout=round”, but layout takes",
        "Line 4: In a link, until takes a whole number, or end.",
        "Line 5: In a link, points takes a number up to 1000, with at most two decimals.",
    ];
    assert_eq!((lesson.errors().count(), lesson.scenes.len()), (5, 1));
    lesson
        .errors()
        .zip(wanted)
        .for_each(|(error, wanted)| assert!(error.starts_with(wanted), "{error}"));
}

#[test]
fn a_later_format_or_an_oversized_text_is_refused_and_kept() {
    let cases = [
        ("<!-- CFLab lesson 2 -->\n# T".to_owned(), "format version 2"),
        ("a\n".repeat(5_001), "5,000 lines"),
        ("#/cyk\n".repeat(201), "200 scenes"),
        ("a".repeat(500_001), "500,000 bytes"),
    ];
    for (text, reason) in cases {
        let lesson = Lesson::read(&text);
        assert!(
            lesson.text == text
                && lesson.blocks.len() == 1
                && lesson.errors().any(|error| error.contains(reason))
        );
    }
}

#[test]
fn a_heading_a_scene_a_rule_and_a_full_slide_each_begin_a_slide() {
    let long = "A line.\n\n".repeat(13);
    let text = format!(
        "# Title\n#/cyk\n## One\nBefore\n#/pda\nAfter\n\n---\nLast\n## Two\nOne\n\nand \
         two\n#/trees\n## Three\n{long}## Four"
    );
    let shown: Vec<String> = slides(&Lesson::read(&text))
        .iter()
        .map(|slide| {
            format!("{} {:?} {}", slide.title(), slide.scene, slide.text.matches("<p>").count())
        })
        .collect();
    let wanted = "Title None 0, Title Some(0) 0, One Some(1) 1, One None 1, One None 1, Two None \
                  2, Two Some(2) 0, Three None 12, Three None 1, Four None 0";
    assert_eq!(shown.join(", "), wanted);
    assert_eq!(slides(&Lesson::read("")).len(), 1);
}

#[test]
fn every_example_is_the_same_as_a_scene() {
    let cache = Cache::default();
    for example in catalogue::examples().filter(|example| example.title != "Make an exercise") {
        let mut place = opened(example).place().clone();
        place.settings.step = Step::At(2);
        let lesson = Lesson::read(&with_scene(NEW, &place));
        let scene = State::open_now(lesson.scenes[0].place.clone()).unwrap();
        let [shown, wanted] =
            [scene.place(), &place].map(|place| place.settled_frame(&cache).unwrap());
        assert_eq!(
            (shown.step, shown.sentence, shown.panes),
            (wanted.step, wanted.sentence, wanted.panes),
            "{}",
            example.title
        );
    }
}

#[test]
fn a_problem_is_added_without_the_writers_answers_and_an_exercise_as_students_see_it() {
    let practice =
        place("cyk", &[("g", "S -> a"), ("w", "a"), ("try", "1"), ("answers", "S"), ("step", "1")]);
    let making = place("compare", &[("show", "make"), ("g", "S -> secret"), ("task", "Guess.")]);
    let text = with_scene(&with_scene(NEW, &practice), &making);
    let lesson = Lesson::read(&text);
    let written = practice.link().fragment() + &making.link().fragment();
    assert!(["answers=", "secret", "step=1"].iter().all(|part| written.contains(part)));
    assert!(
        !text.contains("answers=") && !text.contains("secret") && !text.contains("step=1"),
        "{text}"
    );
    let problems: Vec<String> = lesson
        .problems()
        .map(|(_, scene)| format!("{} for {}", scene.title, scene.points))
        .collect();
    assert_eq!(problems, ["Problem 1: CYK for 1", "Problem 2 for 1"]);
}

#[test]
fn setting_a_key_changes_only_that_link() {
    let lesson =
        Lesson::read("# T\n\n[See](https://example.org/#/cyk?w=ab&step=3)\n\n#/cyk?w=ab&step=3\n");
    let changed = Lesson::read(&with_key(&lesson, &lesson.scenes[0], SceneKey::Until, "5"));
    assert!(
        changed.text.starts_with("# T\n\n[See](https://example.org/#/cyk?")
            && changed.text.ends_with(")\n\n#/cyk?w=ab&step=3\n")
    );
    assert_eq!(
        [4, 9].map(|last| changed.scenes[0].steps(Step::At(3)).within(last)),
        [3..=4, 3..=5]
    );
    assert_eq!(
        Lesson::read(&with_key(&changed, &changed.scenes[0], SceneKey::Until, "")).scenes[0].until,
        Step::End
    );
}

#[test]
fn the_course_has_no_fault_and_every_scene_has_a_picture() {
    for chapter in &CHAPTERS {
        let (lesson, cache) = (Lesson::read(chapter.text), Cache::default());
        assert_eq!(
            (lesson.title(), lesson.errors().count(), &lesson.doubts),
            (chapter.title.to_owned(), 0, &vec![])
        );
        assert!(lesson.scenes.len() >= 3 && !lesson.is_sheet(), "{}", chapter.key);
        for scene in &lesson.scenes {
            let still = Still::of(&scene.place, &cache);
            assert!(
                still.fault.is_none() && still.html.contains("row pictures"),
                "{} {}",
                chapter.key,
                scene.line
            );
            assert!(
                scene.until.within(still.last_step) == scene.until.within(u64::MAX)
                    || scene.until == Step::End
            );
        }
        assert_eq!(paper::file(&lesson, true, &cache).notes, Vec::<String>::new());
        let link = LessonLink::of(chapter.text);
        assert!(
            link.link().fragment().len() < 60
                && LessonLink::parse(&link.link().fragment()) == Ok(link)
        );
    }
}

#[test]
fn the_exercise_of_the_course_has_the_words_that_its_task_describes() {
    let is_wanted = |word: &str| {
        let mut open = Vec::new();
        let fits = |bracket: char| match bracket {
            '(' | '[' if open.last() == Some(&bracket) => false,
            '(' | '[' => {
                open.push(bracket);
                true
            }
            _ => open.pop() == Some(if bracket == ')' { '(' } else { '[' }),
        };
        word.chars().all(fits) && open.is_empty()
    };
    let lesson = Lesson::read(CHAPTERS.iter().find(|chapter| chapter.key == "dyck").unwrap().text);
    let veiled = lesson.scenes.last().unwrap().link.get("ref").unwrap();
    let bytes =
        (0..veiled.len()).step_by(2).map(|at| u8::from_str_radix(&veiled[at..at + 2], 16).unwrap());
    let grammar = cflab_core::notation::read_grammar(&String::from_utf8(bytes.collect()).unwrap())
        .value
        .unwrap();
    let parser = cflab_core::tree::Parser::new(&grammar);
    for number in 0..4_usize.pow(6) {
        let word: String = (0..6).map(|at| ['(', ')', '[', ']'][number >> (2 * at) & 3]).collect();
        let read = cflab_core::notation::Word::read(&word, grammar.terminals()).unwrap();
        assert_eq!(parser.accepts(&read).unwrap(), is_wanted(&word), "{word}");
    }
}

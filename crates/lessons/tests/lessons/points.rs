//! The points that headings state.

use cflab_lessons::Lesson;

/// `text` has a line `P` for each problem.
fn read(text: &str) -> Lesson {
    let lines = text.split('\n').map(|line| match line.strip_prefix('P') {
        Some(keys) => format!("#/grammar?g=S -> a&try=1{keys}"),
        None => line.to_owned(),
    });
    Lesson::read(&lines.collect::<Vec<_>>().join("\n"))
}

fn points(text: &str) -> String {
    let lesson = read(text);
    lesson.scenes.iter().map(|scene| scene.points.to_string()).collect::<Vec<_>>().join(" ")
}

fn doubts(text: &str) -> Vec<String> {
    read(text).doubts.iter().map(ToString::to_string).collect()
}

#[test]
fn a_heading_states_points_only_where_they_are_clearly_meant() {
    let cases = [
        ("Problem 3: Mark the words (5 points)", "5"),
        ("Problem 3: Mark the words", "1"),
        ("Problem 3 Mark the words [2.5 pts]", "2.5"),
        ("Aufgabe 2 (6 Punkte)", "6"),
        ("Aufgabe 2 (1,5 P.)", "1.5"),
        ("Aufgabe 2 (Punkte: 7)", "7"),
        ("Problem 2 (6\u{a0}points)", "6"),
        ("Problem 2 (6\u{202f}points)", "6"),
        ("Problem 2 (**6** points)", "6"),
        ("Problem 2 (6pts)", "6"),
        ("Problem 2, 5 points", "5"),
        ("Problem 2 – 5 marks", "5"),
        ("Problem 2 5 points", "5"),
        ("5 points: the table", "5"),
        ("Problem 2 (2 + 3 points)", "5"),
        ("Problem 2 (4 points, hard)", "4"),
        ("Problem 2 (4 points + 2 bonus points)", "4"),
        ("Words with 3 points (4 points)", "4"),
        ("The 3 points of a triangle", "1"),
        ("Problem 3...5 points", "5"),
        ("Aufgabe 1 (,5 Punkte)", "0.5"),
        ("Pump with 2 p", "1"),
        ("Step 2 body", "1"),
        ("Q1 (.5 points)", "0.5"),
        ("Problem 2 / 5 points", "5"),
        ("问题 2（8分）", "8"),
    ];
    for (heading, wanted) in cases {
        let text = format!("## {heading}\nP");
        assert_eq!(points(&text), wanted, "{heading}");
        assert_eq!(doubts(&text), [""; 0], "{heading}");
    }
}

#[test]
fn points_that_give_no_one_number_are_not_guessed() {
    for stated in [
        "1/2 point",
        "1 / 2 point",
        "Sheet 3 Marks",
        "½ point",
        "2-3 points",
        "3 × 2 points",
        "2.125 points",
        "a: 2 pts, b: 2 pts",
    ] {
        let text = format!("## Problem 1 ({stated})\nP");
        assert_eq!(points(&text), "1", "{stated}");
        assert!(doubts(&text)[0].starts_with("Line 1: The points of this heading cannot be read."));
    }
}

#[test]
fn a_heading_covers_all_problems_under_it() {
    let cases = [
        ("## One (4 points)\n### a)\nP", "4"),
        ("## One (4 points)\n### a)\nP\n### b)\nP", "2 2"),
        ("## One (1 point)\nP\nP\nP", "0.34 0.33 0.33"),
        ("## One (2 + 3 points)\nP\nP", "2 3"),
        ("## One (2 points each)\nP\nP", "2 2"),
        ("## Eins (je 2 Punkte)\nP\nP", "2 2"),
        ("## One (5 points)\n### a) (1 point)\nP\n### b)\nP", "1 4"),
        ("## One (5 points)\nP&points=0\nP", "0 5"),
        ("## Your turn (3 points)\nP\n## Your turn (3 points)\nP", "3 3"),
        ("# Sheet (7 points)\n## One (3 points)\nP\n## Two (4 points)\nP", "3 4"),
    ];
    for (text, wanted) in cases {
        assert_eq!(points(text), wanted, "{text}");
        assert_eq!(doubts(text), [""; 0], "{text}");
    }
}

#[test]
fn the_author_is_told_of_points_that_are_missing_or_do_not_add_up() {
    let text = "## One (4 points)\nP\n## Two\nP";
    assert_eq!(points(text), "4 1");
    assert!(doubts(text)[0].starts_with("Line 4: No points are stated for this problem"));
    assert_eq!(
        doubts("# Sheet (9 points)\n## One (3 points)\nP\n## Two (4 points)\nP"),
        ["Line 1: This heading says 9 points, but those stated under it add up to 7."]
    );
}

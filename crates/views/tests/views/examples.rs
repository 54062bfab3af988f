//! Examples can be found.

use cflab_views::views::interface::{Course, Example};
use std::collections::BTreeSet;

fn all() -> Vec<&'static Example> {
    cflab_views::session::catalogue::topics().iter().flat_map(|topic| &topic.examples).collect()
}

#[test]
fn no_two_examples_have_the_same_title() {
    let mut titles = BTreeSet::new();
    for example in all() {
        assert!(titles.insert(example.title), "{}", example.title);
    }
}

#[test]
fn every_course_has_examples() {
    for course in Course::ALL {
        assert!(
            all().iter().filter(|example| example.courses.contains(&course)).count() >= 3,
            "{course:?}"
        );
    }
}

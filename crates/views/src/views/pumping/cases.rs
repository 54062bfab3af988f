//! "All cases": every legal division, grouped as a written proof would group them.

use super::game::{KEYS, Play};
use super::word::{add_row, part_name};
use crate::action::Action;
use crate::drawing::Drawing;
use crate::frame::{Frame, Line, Pane, Picture};
use crate::pictures::window;
use crate::views::Problem;
use cflab_core::notation::Word;
use cflab_core::pumping::{Case, Game, MOST_PUMPS};
use cflab_core::say;
use cflab_core::text::{Text, Tone, counted};
use std::rc::Rc;

pub fn all(play: &Play, z: &Word) -> Result<Rc<Vec<Case>>, Problem> {
    play.cx.memo("cases", KEYS, || Ok(play.game.cases(z, play.n)?))
}

/// `v in the a-block, x across the b- and c-blocks`. Blocks are numbered where a symbol has several.
fn place(z: &Word, case: &Case) -> Text {
    let blocks = Game::blocks(z);
    let name = |at: usize| {
        let is_same = |other: &&std::ops::Range<usize>| z.names()[other.start] == z.names()[blocks[at].start];
        let symbol = z.show_part(blocks[at].start..blocks[at].start + 1);
        if blocks.iter().filter(is_same).count() == 1 {
            say!("the {}’s", symbol)
        } else {
            say!("block {} ({})", at + 1, symbol)
        }
    };
    let [v, x] = [(1, &case.blocks[0]), (3, &case.blocks[1])].map(|(part, touched)| match touched.len() {
        0 => say!("{} empty", part_name(part)),
        1 => say!("{} in {}", part_name(part), name(touched.start)),
        _ => say!("{} from {} to {}", part_name(part), name(touched.start), name(touched.end - 1)),
    });
    say!("{}, {}", v, x)
}

fn outcome(play: &Play, case: &Case) -> Text {
    let [refuted, survived] = if play.defends { [Tone::No, Tone::Yes] } else { [Tone::Yes, Tone::No] };
    match case.survivors {
        0 => say!("i = {}", Text::list(case.refuting.iter().map(|&times| times.into()), "or")).toned(refuted),
        _ => say!("survives").toned(survived),
    }
}

/// `frame` at the case with this number; one past the last is the conclusion.
pub fn frame(play: &Play, z: &Word, cases: &[Case], number: usize, frame: Frame) -> Frame {
    let survivor = cases.iter().find(|case| case.survivors > 0);
    let line = |at: usize| {
        let text = say!(
            "{} {}: {}",
            Text::from(format!("{}.", at + 1)).toned(if at == number { Tone::Accent } else { Tone::Plain }),
            place(z, &cases[at]),
            outcome(play, &cases[at])
        );
        Line::clickable(text, Action::step(5 + at)).current_if(at == number)
    };
    let total: usize = cases.iter().map(|case| case.count).sum();
    let sentence = match (cases.get(number), survivor) {
        (Some(case), _) if case.survivors > 0 => {
            say!("With {}, this division survives every i up to {}.", place(z, case), MOST_PUMPS)
        }
        (Some(case), _) => say!(
            "With {}, {} pumps the word out of the language. That covers {}.",
            place(z, case),
            outcome(play, case),
            counted(case.count, "division", "divisions")
        ),
        (None, None) => say!(
            "All {} divisions are refuted. That covers n = {} only, and a context-free language may need a larger n. A proof must give a z, and argue each case, for every n.",
            total,
            play.n
        ),
        (None, Some(_)) => say!(
            "Some division survives, so this z proves nothing for n = {}. Nor does surviving make a language context-free.",
            play.n
        ),
    };
    let mut strip = Drawing::default();
    add_row(&mut strip, z, cases.get(number).or(survivor).map(|case| case.example), 1, 0.0);
    let lines = window(cases.len(), number, 14)
        .map(line)
        .chain([Line::aside("Where just one of v and x is empty, the other is called v.")]);
    Frame {
        sentence,
        panes: vec![Pane::new(Picture::Lines(lines.collect()))],
        strip: Some(Picture::Drawing(strip)),
        ..frame
    }
}

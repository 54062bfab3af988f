//! Why the lemma holds: the proof, walked on a tree of the user's grammar.

use super::word::{add_row, part_name, pumped_name, pumped_text};
use crate::action::Action;
use crate::drawing::Drawing;
use crate::frame::{Card, Frame, Hot, Line, Look, Pane, Part, Picture, Verdict};
use crate::pictures::rules;
use crate::pictures::tree::parse_tree;
use crate::views::context::Choice;
use crate::views::{Context, Outcome, Problem, cyk};
use cflab_core::grammar::{Finiteness, Grammar};
use cflab_core::language::Listing;
use cflab_core::notation::Word;
use cflab_core::pumping::{Division, Repeat, Zone, longest_path, pumping_constant};
use cflab_core::text::{Phase, Text, Tone, counted};
use cflab_core::tree::{Forest, NodeId, Parser, Tree};
use cflab_core::{grouped, say};

const TREES: &[Choice] = &[("", "normal form", "as in the proof"), ("given", "your grammar", "")];
const STAGES: [(&str, u64); 5] = [("Constant", 1), ("Path", 1), ("Repeat", 1), ("Five parts", 1), ("Derivations", 3)];
/// The step that shows `i = 0`.
const FIRST_PUMP: usize = 8;
const MOST_PUMPS: usize = 30;

struct Proof {
    parser: Parser,
    word: Word,
    tree: Option<Tree>,
    repeats: Vec<Repeat>,
}

impl Proof {
    /// Of the word's first trees, one with a repeat if there is one.
    fn new(parser: &Parser, word: Word) -> Result<Proof, Problem> {
        let forest = Forest::new(parser, &word)?;
        let trees: Vec<Tree> = (0..12u8).map_while(|number| forest.tree(&number.into()).ok().flatten()).collect();
        let tree = trees.iter().find(|tree| !Repeat::all(tree, 1).is_empty()).or(trees.first()).cloned();
        Ok(Proof {
            parser: parser.clone(),
            word,
            repeats: tree.as_ref().map(|tree| Repeat::all(tree, 200)).unwrap_or_default(),
            tree,
        })
    }

    fn grammar(&self) -> &Grammar {
        self.parser.grammar()
    }

    /// A short word whose tree has a repeat.
    fn offer(&self) -> Option<Part> {
        let (mut listing, terminals) = (Listing::new(self.grammar()), self.grammar().terminals());
        let words = (0..=100)
            .map_while(|_| listing.next_level(2).ok())
            .flat_map(|level| level.words)
            .filter(|names| names.len() > 3)
            .take(40);
        let word = words
            .map(|names| Word::from_names(names, terminals))
            .find(|word| Proof::new(&self.parser, word.clone()).is_ok_and(|proof| !proof.repeats.is_empty()))?;
        Some(Part::new(say!("Take {}", word.show()), Look::Chosen, Action::restart().with("w", word.print(terminals))))
    }
}

pub fn frame(cx: &Context) -> Outcome {
    const KEYS: &[&str] = &["g", "w", "style", "in"];
    let proof = cx.memo("proof", KEYS, || {
        let conversion = if cx.get("in") == "given" { None } else { cyk::conversion(cx)?.0 };
        let parser = conversion.map_or_else(
            || cx.parser().map(|parser| (*parser).clone()),
            |conversion| Ok(Parser::new(conversion.result())),
        )?;
        Proof::new(&parser, cx.word(parser.grammar().terminals())?)
    })?;
    let chosen = cx.number("pair").filter(|&pair: &usize| pair < proof.repeats.len()).unwrap_or(0);
    let mut frame = match (&proof.tree, proof.repeats.get(chosen)) {
        (Some(tree), Some(&repeat)) => Scene { cx, proof: &proof, tree, repeat, chosen }.frame()?,
        _ => (*cx.cache.keep("no repeat", cx.signature(KEYS), || without_repeat(&proof))).clone(),
    };
    frame.menus.push(cx.menu("Tree in", "in", TREES));
    frame.side.push(Card {
        rules: Some(rules::marked(proof.grammar(), &[], Tone::Plain)),
        ..Card::new("Rules of the tree", [])
    });
    Ok(frame)
}

fn without_repeat(proof: &Proof) -> Frame {
    let (grammar, word) = (proof.grammar(), proof.word.show());
    let sentence = match (Finiteness::new(grammar).embedding, &proof.tree) {
        (None, _) => say!(
            "This language is finite, so no word can be pumped. The lemma still holds: its constant is larger than the longest word."
        ),
        (_, None) => say!("{} is not in the language, so it has no tree to pump.", word),
        _ => {
            say!("No path in the tree of {} repeats a variable. The lemma promises a repeat only for long words.", word)
        }
    };
    let picture = match &proof.tree {
        Some(tree) => Picture::Drawing(parse_tree(grammar, tree, Tree::ROOT, |_, _| {})),
        None => Picture::Rules(rules::marked(grammar, &[], Tone::Plain)),
    };
    let cards = proof.offer().map(|offer| Card::new("A word that is long enough", [Line::of([offer])]));
    Frame { sentence, panes: vec![Pane::new(picture)], cards: cards.into_iter().collect(), ..Frame::default() }
}

struct Scene<'a> {
    cx: &'a Context<'a>,
    proof: &'a Proof,
    tree: &'a Tree,
    repeat: Repeat,
    chosen: usize,
}

impl Scene<'_> {
    fn variable(&self, node: NodeId) -> Text {
        self.proof.grammar().show_form(&self.tree.symbols(&[node]))
    }

    /// `S ⇒* uAy`, `A ⇒* vAx` and `A ⇒* w`, by the names of the parts or by their symbols.
    fn derivations(&self, by_name: bool) -> [Text; 3] {
        let ranges = self.repeat.division.parts(self.proof.word.len());
        let part = |part: usize| match by_name {
            true => part_name(part),
            false if ranges[part].is_empty() && part != 2 => Text::default(),
            false => self.proof.word.show_part(ranges[part].clone()).toned(Division::TONES[part]),
        };
        let repeated = self.variable(self.repeat.upper);
        let gap = if self.proof.word.is_spaced() && !by_name { " " } else { "" };
        let around = |left: usize| Text::join([part(left), repeated.clone(), part(4 - left)], Text::math(gap));
        [(self.variable(Tree::ROOT), around(0)), (repeated.clone(), around(1)), (repeated.clone(), part(2))]
            .map(|(from, to)| Text::formula("{} ⇒* {}", vec![from, to]))
    }

    fn sentence(&self, step: usize, path: &[NodeId]) -> Text {
        let (grammar, word) = (self.proof.grammar(), &self.proof.word);
        let (variables, repeated) =
            (grammar.used_variables().len(), self.variable(self.repeat.upper).toned(Tone::Accent));
        let [outer, middle, inner] = self.derivations(true);
        match step {
            0 => say!(
                "Here is a parse tree of {}. If a variable repeats on one of its paths, the word can be pumped.",
                word.show()
            ),
            1 if self.cx.get("in") == "given" => say!(
                "With {}, a path can hold only so many before one repeats. So every word that is long enough has a repeat.",
                counted(variables, "variable", "variables")
            ),
            1 => {
                let constant =
                    if variables < 60 { format!(" = {}", grouped(pumping_constant(grammar))) } else { String::new() };
                let power = Text::variable(&format!("2^{{{variables}}}"));
                say!(
                    "There are {}, and a node has at most two children. So a word of n = {}{} or more symbols has a path with more variables than that.",
                    counted(variables, "variable", "variables"),
                    power,
                    constant
                )
            }
            2 if path.len() > variables => say!(
                "A longest path holds {} variables, and there are only {}. One of them must repeat.",
                path.len(),
                variables
            ),
            2 => say!(
                "A longest path holds {}. This word is too short to force a repeat, but it has one anyway.",
                counted(path.len(), "variable", "variables")
            ),
            3 if self.chosen == 0 && path.contains(&self.repeat.lower) => say!(
                "Going up the path, {} is the first to repeat. Taking the lowest repeat keeps the part under it short.",
                repeated
            ),
            3 => say!("{} occurs twice on one path. Any such pair will do for pumping.", repeated),
            4 => say!(
                "The lower {} derives {}, the upper one {}{}{}. What is left on either side is {} and {}.",
                repeated,
                part_name(2),
                part_name(1),
                part_name(2),
                part_name(3),
                part_name(0),
                part_name(4)
            ),
            5 => say!("The tree without the upper subtree shows {}.", outer),
            6 => say!(
                "The part between the two shows {}. It begins and ends with the same variable, so it can be repeated or left out.",
                middle
            ),
            _ => say!("The lower subtree shows {}.", inner),
        }
    }

    fn frame(&self) -> Outcome {
        let (cx, repeat, word) = (self.cx, self.repeat, &self.proof.word);
        let most = cx.number("i").unwrap_or(3).clamp(3, MOST_PUMPS);
        let phases: Vec<Phase> = STAGES
            .iter()
            .map(|&(name, steps)| Phase::new(name, steps))
            .chain([Phase::new("Pump", most as u64 + 1)])
            .collect();
        let step = cx.step(&phases) as usize;
        let times = step.checked_sub(FIRST_PUMP);
        let (tree, origins) = repeat.pump(self.tree, times.unwrap_or(1))?;
        let (path, spans, parents) = (longest_path(self.tree), self.tree.spans(), self.tree.parents());
        let gap = std::iter::successors(Some(repeat.lower), |&node| parents[node].filter(|_| node != repeat.upper))
            .count() as i32
            - 1;
        let focus = origins.iter().position(|origin| origin.0 == Zone::Inner).unwrap_or(Tree::ROOT);
        let drawing = parse_tree(self.proof.grammar(), &tree, cx.number("top").unwrap_or(focus), |id, node| {
            let (zone, source) = origins[id];
            let is_pair = source == repeat.upper || source == repeat.lower;
            let (span, cuts) = (&spans[source], repeat.division.0);
            node.tone = match (step, zone) {
                (2 | 3, _) if is_pair && step == 3 => Tone::Accent,
                (2 | 3, _) if path.contains(&source) && (step == 2 || self.chosen == 0) => Tone::Yes,
                (0..4, _) | (4 | 5 | 8.., Zone::Outer) => Tone::Plain,
                (5, _) if source == repeat.upper => Tone::Accent,
                (6, Zone::Inner) if is_pair => Tone::Accent,
                (5, _) | (6, Zone::Outer | Zone::Inner) | (7, Zone::Outer | Zone::Copy(_)) => Tone::Soft,
                _ if is_pair || zone == Zone::Inner => Tone::Accent,
                _ if span.end <= cuts[1] => Tone::Left,
                _ if span.start >= cuts[2] => Tone::Right,
                _ => Tone::Plain,
            };
            node.is_in_word = false;
            node.slides = match (times, zone) {
                (Some(0), Zone::Inner) => gap,
                (Some(1..), Zone::Inner) => -gap,
                (Some(times), Zone::Copy(copy)) if copy + 1 == times && copy > 0 => -gap,
                _ => 0,
            };
            node.key = format!("{zone:?} {source} {}", if node.slides == 0 { 0 } else { step });
            // Clicking a variable picks a repeat that it takes part in; clicking again picks the next.
            let takes_part =
                |at: &usize| [self.proof.repeats[*at].upper, self.proof.repeats[*at].lower].contains(&source);
            if let Some(other) = (self.chosen + 1..self.proof.repeats.len()).chain(0..self.chosen).find(takes_part) {
                node.hot = Hot::click(Action::step(step.max(3)).with("pair", other));
            }
        });
        let mut strip = Drawing::default();
        add_row(&mut strip, word, (step >= 4).then_some(repeat.division), times.unwrap_or(1), 0.0);
        let pumped = Word::from_names(
            repeat.division.pumped(word.names(), times.unwrap_or(1)).into_iter().map(|symbol| symbol.0),
            self.proof.grammar().terminals(),
        );
        let accepted = times.map(|_| self.proof.parser.accepts(&pumped)).transpose()?;
        let sentence = times.zip(accepted).map_or_else(
            || self.sentence(step, &path),
            |(times, accepted)| {
                let how = match times {
                    0 => say!("With the middle part cut out"),
                    1 => say!("With the middle part once"),
                    _ => say!("With the middle part {} times", times),
                };
                say!(
                    "{}, the tree gives {} = {}. The parser {} it.",
                    how,
                    pumped_name(times),
                    pumped_text(word, repeat.division, times),
                    if accepted { "accepts" } else { "rejects" }
                )
            },
        );
        Ok(Frame {
            step: step as u64,
            phases,
            sentence,
            verdict: accepted.map(|accepted| Verdict { accepted, is_due: true }),
            panes: vec![Pane::new(Picture::Drawing(drawing))],
            strip: Some(Picture::Drawing(strip)),
            cards: self.cards(step, most),
            ..Frame::default()
        })
    }

    fn cards(&self, step: usize, most: usize) -> Vec<Card> {
        let line = |(at, text): (usize, Text)| Line::clickable(text, Action::step(5 + at)).current_if(step == 5 + at);
        let mut derivations: Vec<Line> =
            self.derivations(false).into_iter().enumerate().take(step.saturating_sub(4)).map(line).collect();
        derivations.extend(derivations.is_empty().then(|| Line::aside("The tree will fall into three.")));
        let times = step.checked_sub(FIRST_PUMP);
        let pump = |to: usize| Action::step(FIRST_PUMP + to).with("i", most.max(to));
        let mut choices: Vec<Part> = (0..=3).map(|to| Part::toggle(to, times == Some(to), pump(to))).collect();
        choices.extend(times.filter(|&times| times > 3).map(|times| Part::toggle(times, true, pump(times))));
        choices.extend((times < Some(MOST_PUMPS)).then(|| Part::button("+1", pump(times.unwrap_or(1) + 1))));
        let count = self.proof.repeats.len();
        let other = (count > 1).then(|| {
            let next = Part::button("Take the next", Action::step(step.max(3)).with("pair", (self.chosen + 1) % count));
            Card::new(
                say!("Repeated pair {} of {}", self.chosen + 1, count),
                [Line::of([next]), Line::aside("Or click a variable in the tree.")],
            )
        });
        [
            Card::new("Three derivations", derivations),
            Card::new(say!("Pump with {} =", Text::variable("i")), [Line::of(choices)]),
        ]
        .into_iter()
        .chain(other)
        .collect()
    }
}

//! Chomsky–Schützenberger: the bracket grammar, the regular conditions, the homomorphism, and all three on a word.

use crate::action::Action;
use crate::frame::{Frame, Line, Look, Pane, Part, Picture, Presence, Verdict};
use crate::pictures::tree::{Growth, parse_tree};
use crate::pictures::{rules, window};
use crate::views::{Context, Outcome, Problem, cyk};
use cflab_core::closure::{Bracket, Brackets};
use cflab_core::cyk::Trace;
use cflab_core::grammar::{Form, Grammar};
use cflab_core::normal_form::{Conversion, Style};
use cflab_core::say;
use cflab_core::text::{Phase, Text, Tone};
use cflab_core::tree::{NodeId, Order, Tree};

const MOST_RULES: usize = 500;
const LONGEST_WORD: usize = 40;

struct Scene<'a> {
    cx: &'a Context<'a>,
    brackets: &'a Brackets,
    trace: &'a Trace,
    grammar: &'a Grammar,
}

fn normal_form(cx: &Context) -> Result<Grammar, Problem> {
    if cx.get("first") != "pda" {
        return cyk::conversion(cx)?
            .0
            .map_or_else(|| Ok((*cx.grammar()?).clone()), |conversion| Ok(conversion.result().clone()));
    }
    let pda = cx.pda()?;
    let grammar = cflab_core::construction::pda_to_grammar(&pda, cflab_core::construction::PdaToGrammar::ShortNames)?
        .result()
        .to_grammar()?;
    Ok(Conversion::chomsky(&grammar, &Style::Compact.convention())?.result().clone())
}

pub fn frame(cx: &Context) -> Outcome {
    let made = cx.memo("brackets", &["first", "g", "m", "w", "style"], || {
        let grammar = normal_form(cx)?;
        let word = cx.word(grammar.terminals())?;
        if grammar.rules().len() > MOST_RULES || word.len() > LONGEST_WORD {
            let (rules, symbols) = (grammar.rules().len(), word.len());
            return Err(Problem::new(format!("Limit reached: this takes {MOST_RULES} rules in normal form and a word of {LONGEST_WORD} symbols. Here are {rules} and {symbols}.")));
        }
        Ok((Brackets::new(&grammar), Trace::new(grammar, word)?))
    })?;
    let scene = Scene { cx, brackets: &made.0, trace: &made.1, grammar: made.1.grammar() };
    let rules = scene.grammar.rules().len();
    let order = scene.trace.tree().map(|tree| tree.derivation(Order::Leftmost)).unwrap_or_default();
    let length = scene.trace.tree().map_or(0, |tree| scene.brackets.unfold(tree, &order).len());
    let stages = [
        ("Brackets", rules),
        ("Conditions", 5),
        ("Erasing", 1),
        ("Unfold", order.len()),
        ("Check", length),
        ("Erase", scene.trace.word().len() * usize::from(length > 0)),
        ("Result", 1),
    ];
    let phases: Vec<Phase> = stages.iter().map(|&(name, steps)| Phase::new(name, steps as u64)).collect();
    let step = cx.step(&phases) as usize;
    let (mut stage, mut done) = (0, step);
    while done > stages[stage].1 {
        (stage, done) = (stage + 1, done - stages[stage].1);
    }
    let frame = match (stage, scene.trace.tree()) {
        (0, _) => scene.rule_step(done),
        (1, _) => scene.condition_step(done),
        (2, _) => scene.homomorphism_step(),
        (3, Some(tree)) => scene.unfold_step(Growth {
            grammar: scene.grammar,
            tree,
            order: &order,
            done,
            first_step: (step - done) as u64,
        }),
        (4, Some(tree)) => scene.check_step(tree, &order, done, step - done),
        (_, Some(tree)) => scene.erase_step(tree, &order, (stage == 5).then_some(done)),
        (_, None) => Frame {
            sentence: say!(
                "{} has no tree, so no well-nested string that meets the conditions erases to it.",
                scene.trace.word().show().toned(Tone::No)
            ),
            ..scene.rule_step(rules)
        },
    };
    let is_converted = cx.get("first") == "pda" || !Form::Chomsky.holds(&*cx.grammar()?);
    let banner = is_converted
        .then(|| Line::aside("The construction starts from Chomsky normal form, so the operand was converted."));
    Ok(Frame {
        step: step as u64,
        phases,
        banner,
        verdict: Some(Verdict { accepted: scene.trace.accepts(), is_due: stage == 6 }),
        ..frame
    })
}

impl Scene<'_> {
    fn rule(&self, number: usize) -> Text {
        self.grammar.show_rule(&self.grammar.rules()[number])
    }

    fn rule_step(&self, done: usize) -> Frame {
        let (current, bracketed) = (done.checked_sub(1), self.brackets.bracket_grammar());
        let sentence = match current.map(|rule| {
            (
                rule,
                self.grammar.rules()[rule].body.len(),
                bracketed.show_rule(&bracketed.rules()[rule]).toned(Tone::Yes),
            )
        }) {
            None => say!(
                "Every context-free language is well-nested brackets, cut down by a regular language, with the brackets then erased or renamed."
            ),
            Some((rule, 0, _)) => {
                say!("Rule {}, {}, needs no brackets: the empty string is well nested.", rule + 1, self.rule(rule))
            }
            Some((rule, 1, new)) => {
                say!("Rule {}, {}, gets two empty pairs of its own: {}.", rule + 1, self.rule(rule), new)
            }
            Some((rule, _, new)) => {
                say!("Rule {}, {}, gets a pair of its own around each variable: {}.", rule + 1, self.rule(rule), new)
            }
        };
        let result = rules::of_grammar(bracketed, current, |body, _| {
            body.presence = if body.id >= done {
                Presence::Coming
            } else if body.is_current {
                Presence::Arriving
            } else {
                Presence::Here
            };
            rules::tint(body, body.is_current.then_some(Tone::Yes));
        });
        let given = Picture::Rules(rules::marked(self.grammar, current.as_slice(), Tone::Accent));
        Frame {
            sentence,
            panes: vec![
                Pane::new(given).titled("Normal form"),
                Pane::new(Picture::Rules(result)).titled("Bracket grammar").weighing(1.7),
            ],
            ..Frame::default()
        }
    }

    fn with_grammar(&self, sentence: Text, title: &str, lines: Vec<Line>) -> Frame {
        let bracketed = Picture::Rules(rules::marked(self.brackets.bracket_grammar(), &[], Tone::Plain));
        Frame {
            sentence,
            panes: vec![Pane::new(bracketed).titled("Bracket grammar"), Pane::new(Picture::Lines(lines)).titled(title)],
            ..Frame::default()
        }
    }

    /// The rows of the table of `R` that this condition fills.
    fn condition_step(&self, condition: usize) -> Frame {
        let all = || self.brackets.all().map(Some).chain([None]);
        let row = |before: Option<Bracket>| {
            let nexts = all()
                .filter(|&next| self.brackets.may_follow(before, next))
                .map(|next| next.map_or(say!("the end"), Bracket::show));
            let nexts = if condition == 2 { say!("any closing bracket, or the end") } else { Text::list(nexts, "or") };
            Line::from(say!(
                "{}: {}",
                before.map_or(say!("At the beginning"), |before| say!("After {}", before.show().toned(Tone::Accent))),
                if nexts.is_empty() { say!("nothing") } else { nexts }
            ))
        };
        let rows: Vec<Option<Bracket>> = all().filter(|&before| self.brackets.condition(before) == condition).collect();
        let more = (rows.len() > 24).then(|| Line::aside(say!("And {} more rows.", rows.len() - 24)));
        let lines = rows
            .iter()
            .copied()
            .take(24)
            .map(row)
            .chain(more)
            .chain([Line::aside("Only neighbours matter, so a finite automaton can check this.")]);
        self.with_grammar(self.brackets.condition_sentence(condition), "What may come next", lines.collect())
    }

    fn homomorphism_step(&self) -> Frame {
        let image = |bracket: Bracket| {
            Some(Line::from(Text::formula(
                "{}({}) = {}",
                vec![Text::variable("h"), bracket.show(), self.grammar.show(self.brackets.image(bracket)?)],
            )))
        };
        let lines =
            self.brackets.all().filter_map(image).take(24).chain([Line::from(say!("Every other bracket gives ε."))]);
        self.with_grammar(say!("The homomorphism turns the first bracket of a rule with a terminal into that terminal, and erases all the others."), "The homomorphism", lines.collect())
    }

    /// The tree beside its bracket string, in which `dress` gives each place its text.
    fn with_string(
        &self,
        sentence: Text,
        tree: Picture,
        count: usize,
        focus: usize,
        dress: impl Fn(usize) -> Part,
    ) -> Frame {
        let places: Vec<usize> = window(count, focus, 120).collect();
        let lines = places
            .chunks(if count > 48 { 12 } else { 8 })
            .map(|row| Line::of(row.iter().map(|&at| dress(at))).current_if(row.contains(&focus)))
            .chain((count == 0).then(|| Text::epsilon().into()));
        Frame {
            sentence,
            panes: vec![
                Pane::new(tree).weighing(0.75),
                Pane::new(Picture::Lines(lines.collect())).titled("Bracket string"),
            ],
            ..Frame::default()
        }
    }

    fn unfold_step(&self, growth: Growth) -> Frame {
        let (tree, node) = (growth.tree, growth.order[growth.done - 1]);
        let string = self.brackets.unfold(tree, &growth.order[..growth.done]);
        let dress = |at: usize| match string[at] {
            (owner, Some(bracket)) => {
                bracket.show().toned(if owner == node { Tone::Accent } else { Tone::Plain }).into()
            }
            (owner, None) => self.grammar.show_form(&tree.symbols(&[owner])).into(),
        };
        let rule = tree.nodes()[node].rule.unwrap_or(0);
        let sentence = say!(
            "The tree applies rule {}, {}, so the string gets that rule's brackets in place of the variable.",
            rule + 1,
            self.rule(rule).toned(Tone::Accent)
        );
        let picture = Picture::Drawing(growth.draw(Presence::Gone, self.cx.number("top"), |_, _| {}));
        self.with_string(
            sentence,
            picture,
            string.len(),
            string.iter().position(|place| place.0 == node).unwrap_or(0),
            dress,
        )
    }

    fn whole_string(&self, tree: &Tree, order: &[NodeId]) -> Vec<(NodeId, Bracket)> {
        self.brackets.unfold(tree, order).into_iter().filter_map(|(node, bracket)| Some((node, bracket?))).collect()
    }

    fn lit_tree(&self, tree: &Tree, lit: Option<NodeId>) -> Picture {
        Picture::Drawing(parse_tree(self.grammar, tree, lit.unwrap_or(Tree::ROOT), |id, node| {
            node.tone = if Some(id) == lit { Tone::Accent } else { Tone::Plain }
        }))
    }

    fn check_step(&self, tree: &Tree, order: &[NodeId], done: usize, first_step: usize) -> Frame {
        let string = self.whole_string(tree, order);
        let (mut open, mut closed): (Vec<usize>, Option<usize>) = (Vec::new(), None);
        for (at, (_, bracket)) in string[..done].iter().enumerate() {
            closed = if bracket.opens { None } else { open.pop() };
            open.extend(bracket.opens.then_some(at));
        }
        let (bracket, before) = (string[done - 1].1, done.checked_sub(2).map(|at| string[at].1));
        let nesting = match closed {
            Some(at) if string[at].1 == bracket.partner() => say!("closes {}", string[at].1.show().toned(Tone::Left)),
            _ if bracket.opens => say!("opens"),
            _ => say!("does not match"),
        };
        let may = if self.brackets.may_follow(before, Some(bracket)) { "may" } else { "may not" };
        let place = before.map_or(say!("come first"), |before| say!("follow {}", before.show()));
        let end = if done == string.len() && open.is_empty() {
            " Nothing is left open: the string is in both languages."
        } else {
            ""
        };
        let sentence = say!(
            "{} {}, and by condition {} it {} {}.{}",
            bracket.show().toned(Tone::Accent),
            nesting,
            self.brackets.condition(before),
            may,
            place,
            end
        );
        let dress = |at: usize| {
            let tone = if at + 1 == done {
                Tone::Accent
            } else if closed == Some(at) {
                Tone::Left
            } else if at >= done {
                Tone::Soft
            } else {
                Tone::Plain
            };
            Part::new(string[at].1.show().toned(tone), Look::Inline, Action::step(first_step + at + 1))
        };
        let still_open = Text::string(open.iter().map(|&at| string[at].1.show()), true);
        let frame =
            self.with_string(sentence, self.lit_tree(tree, Some(string[done - 1].0)), string.len(), done - 1, dress);
        Frame { strip: Some(Picture::Lines(vec![say!("Still open: {}", still_open).into()])), ..frame }
    }

    /// With `letters` of the word uncovered; `None` for the result.
    fn erase_step(&self, tree: &Tree, order: &[NodeId], letters: Option<usize>) -> Frame {
        let string = self.whole_string(tree, order);
        let keepers: Vec<usize> = (0..string.len()).filter(|&at| self.brackets.image(string[at].1).is_some()).collect();
        let reached = letters.map(|letters| keepers[letters - 1]);
        let dress = |at: usize| match self.brackets.image(string[at].1) {
            _ if reached.is_some_and(|reached| at > reached) => string[at].1.show().into(),
            Some(terminal) => self.grammar.show(terminal).toned(Tone::Yes).into(),
            None => Text::math("·").toned(Tone::Soft).into(),
        };
        let word = self.trace.word();
        let sentence = match reached.zip(letters) {
            Some((at, letters)) => say!(
                "{} becomes {}, and the brackets before it vanish.",
                string[at].1.show().toned(Tone::Accent),
                word.show_part(letters - 1..letters).toned(Tone::Yes)
            ),
            None => say!(
                "What remains is {}. Every word of the language arises like this, and nothing else does.",
                word.show().toned(Tone::Yes)
            ),
        };
        let frame = self.with_string(
            sentence,
            self.lit_tree(tree, reached.map(|at| string[at].0)),
            string.len(),
            reached.unwrap_or(0),
            dress,
        );
        Frame {
            strip: Some(Picture::Lines(vec![
                say!("So far: {}", word.show_part(0..letters.unwrap_or(word.len()))).into(),
            ])),
            ..frame
        }
    }
}

//! Beside the grammar: the working of the current pass, what is still to mend, the sizes, and the final check.

use super::{KEYS, Scene, style};
use crate::action::Action;
use crate::frame::{Card, Hot, Line, Look, Part};
use crate::pictures::window;
use crate::views::Problem;
use cflab_core::grammar::{Form, Grammar, Marking, Property, Variable};
use cflab_core::language::Comparison;
use cflab_core::normal_form::{Conversion, Event, Origin, Pass, RuleId, Stage, Style};
use cflab_core::text::{Text, Tone};
use cflab_core::{grouped, say};

/// Both grammars' words are compared up to this length, or until there are too many.
const CHECKED_LENGTH: usize = 8;

/// The first `shown` marks by round, and the last of them in the accent colour unless the marking `has_ended`.
pub fn marking_card(grammar: &Grammar, marking: &Marking, shown: usize, has_ended: bool) -> Card {
    let marks = &marking.order()[..shown];
    let rounds: Vec<&[(Variable, usize)]> = marks.chunk_by(|a, b| a.1 == b.1).collect();
    let line = |round: &&[(Variable, usize)]| {
        let tone = |mark: &(Variable, usize)| {
            if !has_ended && marks.last() == Some(mark) { Tone::Accent } else { Tone::Plain }
        };
        let names = round[round.len().saturating_sub(16)..].iter().map(|mark| grammar.show(mark.0).toned(tone(mark)));
        Line::from(say!(
            "Round {}: {}{}",
            round[0].1,
            if round.len() > 16 { "…, " } else { "" },
            Text::join(names, ", ")
        ))
    };
    let mut lines: Vec<Line> = rounds[window(rounds.len(), rounds.len(), 12)].iter().map(line).collect();
    lines.extend(has_ended.then(|| say!("Round {}: nothing new", rounds.len() + 1).toned(Tone::Soft).into()));
    let title = match marking.property() {
        Property::Nullable => "Nullable variables",
        Property::Generating => "Generating variables",
        _ => "Reachable variables",
    };
    Card::new(title, lines)
}

fn method(pass: Pass) -> &'static str {
    match pass {
        Pass::NewStart => {
            "With a start variable that is in no body, its ε-rule can stay without any other rule using it."
        }
        Pass::EmptyRules => {
            "Give every rule a variant for each way of leaving out variables that can vanish. Then the ε-rules are not needed."
        }
        Pass::UnitRules => {
            "Find what each variable derives by unit rules alone, and give it those variables' other bodies."
        }
        Pass::NonGenerating => "A variable that derives no word can never be got rid of, so its rules are useless.",
        Pass::Unreachable => "A variable that no derivation reaches has useless rules.",
        Pass::Terminals => "Give a terminal a variable of its own, and use that wherever the terminal may not stand.",
        Pass::LongBodies => "Keep the first symbol of a long body, and let a new variable derive the rest.",
        Pass::LeftRecursion => "A → Aα | β derives β followed by any number of α. So do A → β | βZ and Z → α | αZ.",
        Pass::LeftCorners => "Begin with the leftmost terminal, and climb from it to the variable.",
        _ => {
            "The last variable's bodies begin with terminals. Putting them in mends the one before it, and so on back."
        }
    }
}

impl Scene<'_> {
    pub(super) fn cards(&self) -> Result<Vec<Card>, Problem> {
        let conversion = self.conversion;
        if let Some(rule) = self.pointed_rule() {
            let added = conversion.history().entries()[rule].added;
            let why = if added == 0 { say!("It is a rule of the given grammar.") } else { conversion.sentence(added) };
            return Ok(vec![Card::new(
                "Where it came from",
                [why.into(), Line::aside(say!("Click to go to that step."))],
            )]);
        }
        let Some(stage) = conversion.stage_of(self.step) else {
            return Ok(vec![if self.step == 0 { self.plan_card() } else { self.check_card()? }]);
        };
        let mut cards = Vec::new();
        if let Some(marking) = &stage.marking {
            let done = self.step - stage.steps.start + 1;
            cards.push(marking_card(
                &stage.before,
                marking,
                done.min(marking.order().len()),
                done > marking.order().len(),
            ));
        }
        cards.extend(self.variants_card());
        cards.extend(self.closures_card(stage));
        if cards.is_empty() {
            cards.push(Card::new(stage.pass.title(), [Line::aside(method(stage.pass))]));
        }
        Ok(cards)
    }

    fn plan_card(&self) -> Card {
        let line = |(at, stage): (usize, &Stage)| {
            Line::clickable(say!("{}. {}", at + 1, stage.pass.title()), Action::step(stage.steps.start))
        };
        Card::new("The passes", self.conversion.stages().iter().enumerate().map(line))
    }

    fn variants_card(&self) -> Option<Card> {
        let (conversion, history) = (self.conversion, self.conversion.history());
        let newest =
            history.added_by(self.step).next().filter(|_| conversion.event(self.step) == Some(&Event::AddVariant))?;
        let source = *conversion.origin(newest).sources().first()?;
        let body = &history.value(source).body;
        let line = |id: RuleId| match conversion.origin(id) {
            Origin::Variant { of, dropped } if *of == source => {
                let struck = self
                    .grammar
                    .show_form_toned(body, |at| if dropped.contains(&at) { Tone::Struck } else { Tone::Plain });
                let variant = self.grammar.show_form(&history.value(id).body).toned(if id == newest {
                    Tone::Yes
                } else {
                    Tone::Plain
                });
                Some(
                    Line::of([struck.into(), say!("gives").toned(Tone::Soft).into(), variant.into()])
                        .current_if(id == newest),
                )
            }
            _ => None,
        };
        let mut lines: Vec<Line> = (0..=newest).rev().map_while(line).take(12).collect();
        lines.push(Line::of([self.grammar.show_form(body).into(), say!("is kept").toned(Tone::Soft).into()]));
        lines.reverse();
        Some(Card::new("Variants of this body", lines))
    }

    fn closures_card(&self, stage: &Stage) -> Option<Card> {
        let closures = (stage.steps.start..=self.step).map_while(|step| match self.conversion.event(step) {
            Some(Event::UnitClosure { variable, reaches }) => Some((step, *variable, reaches)),
            _ => None,
        });
        let closures: Vec<_> = closures.collect();
        let line = |&(step, variable, reaches): &(usize, Variable, &Vec<Variable>)| {
            let name = self.grammar.show(variable).toned(if step == self.step { Tone::Accent } else { Tone::Plain });
            Line::from(say!("{}: {}", name, Text::set(reaches.iter().take(50).map(|&other| self.grammar.show(other)))))
                .current_if(step == self.step)
        };
        (!closures.is_empty()).then(|| {
            Card::new("Reached by unit rules", closures[window(closures.len(), closures.len(), 14)].iter().map(line))
        })
    }

    fn check_card(&self) -> Result<Card, Problem> {
        let (conversion, given) = (self.conversion, self.cx.grammar()?);
        let finding = self.cx.memo("check", KEYS, || {
            let mut comparison = Comparison::of_grammars(&given, conversion.result());
            let (mut checked, mut words) = (None, cflab_core::BigUint::ZERO);
            while checked < Some(CHECKED_LENGTH) && words < 50_000u32.into() {
                let Ok(level) = comparison.next_length() else { break };
                if !level.agrees() && (level.length > 0 || !conversion.drops_empty_word()) {
                    return Ok(say!(
                        "The two grammars differ on a word of length {}. This is a fault in CFLab.",
                        level.length
                    )
                    .toned(Tone::No));
                }
                (checked, words) = (Some(level.length), words + level.counts[1].clone());
            }
            let but = if conversion.drops_empty_word() { "Apart from ε, both" } else { "Both" };
            Ok(checked.map_or(say!("The grammars are too large to compare their words."), |length| {
                say!("{} grammars generate the same words up to length {}: {} in all.", but, length, grouped(words))
            }))
        })?;
        let obstacles = conversion.obstacles().into_iter().skip(1).map(Line::aside);
        Ok(Card::new("Checked word by word", [Line::from((*finding).clone())].into_iter().chain(obstacles)))
    }

    pub(super) fn faults_card(&self) -> Card {
        let faults = self.conversion.form().faults(&self.grammar);
        let line = |(at, (fault, rules)): (usize, &(cflab_core::grammar::Fault, Vec<usize>))| {
            Line::of([Part {
                text: fault.counted(rules.len()).into(),
                hot: Hot::default().pointing(format!("fault {at}")),
                look: Look::Inline,
            }])
        };
        let done = faults.is_empty().then(|| say!("Nothing").toned(Tone::Yes).into());
        Card::new("Still to mend", faults.iter().enumerate().map(line).chain(done))
    }

    pub(super) fn sizes_card(&self) -> Card {
        let conversion = self.conversion;
        let sizes = self.cx.cache.keep("sizes", self.cx.signature(KEYS), || {
            let other = if style(self.cx) == Style::Compact { Style::Standard } else { Style::Compact };
            let rival = || {
                Conversion::chomsky(&conversion.grammar_after(0), &other.convention())
                    .map(|rival| rival.result().size())
            };
            let ends = [0].into_iter().chain(conversion.stages().iter().map(|stage| stage.steps.end - 1));
            (
                ends.map(|step| (step, conversion.grammar_after(step).size())).collect::<Vec<_>>(),
                (conversion.form() == Form::Chomsky).then(|| (other, rival())),
            )
        });
        let line = |&(step, size): &(usize, usize)| {
            let name = conversion.stage_of(step).map_or("As given", |stage| stage.pass.title());
            Line::aside(say!("{}: {}", name, size))
        };
        let reached = sizes.0.iter().filter(|(step, _)| *step <= self.step);
        let changed = reached.filter(|(step, _)| conversion.event(*step) != Some(&Event::NothingToDo));
        let mut lines: Vec<Line> = changed.map(line).collect();
        if let Some((other, size)) = sizes.1.as_ref().filter(|_| self.step == conversion.last_step()) {
            let size = size.as_ref().map_or("past the limit".to_owned(), grouped);
            let switch = Action::restart()
                .option("style", if *other == Style::Compact { "compact" } else { "" })
                .without("passes")
                .with("step", "end");
            lines.push(Line::aside(say!("{} order: {}", other.title(), size)).and(Part::new(
                "Show",
                Look::Link,
                switch,
            )));
        }
        Card::new("Size in symbols, after each pass", lines)
    }
}

//! Beside the grammar: the working of the current pass, what is still to mend, the sizes, and the
//! final check.

use super::options::Set;
use super::scene::Scene;
use crate::frame::interaction::{Interaction, Target};
use crate::frame::{Card, Line, Look, Part};
use crate::inputs::action::Action;
use crate::inputs::settings::Setting;
use crate::pictures::window;
use crate::views::common::marking;
use cflab_core::grammar::Form;
use cflab_core::normal_form::{Conversion, Event, Origin, Stage, Style};
use cflab_core::text::{Text, Tone};
use cflab_core::{grouped, say};

const MOST_VARIANTS: usize = 12;
const MOST_CLOSURES: usize = 14;

impl Scene<'_> {
    pub fn cards(&self) -> Vec<Card> {
        if let Some(rule) = self.pointed_rule() {
            let lines = [
                self.conversion.origin_sentence(rule).into(),
                Line::aside("Click to go to that step."),
            ];
            return vec![Card::new("Where it came from", lines)];
        }
        let Some(stage) = self.conversion.stage_of(self.step) else {
            return vec![if self.step == 0 { self.plan_card() } else { self.check_card() }];
        };
        let mut cards = Vec::new();
        if let Some(marking) = &stage.marking {
            let (done, marks) = (self.step - stage.steps.start + 1, marking.order().len());
            cards.push(marking::card(&stage.before, marking, done.min(marks), done > marks));
        }
        cards.extend(self.variants_card());
        cards.extend(self.closures_card(stage));
        if cards.is_empty() {
            cards.push(Card::new(stage.pass.title(), [Line::aside(stage.pass.method())]));
        }
        cards
    }

    fn plan_card(&self) -> Card {
        let line = |(at, stage): (usize, &Stage)| {
            Line::clickable(
                say!("{}. {}", at + 1, stage.pass.title()),
                Action::step(stage.steps.start),
            )
        };
        Card::new("The passes", self.conversion.stages().iter().enumerate().map(line))
    }

    fn variants_card(&self) -> Option<Card> {
        let (conversion, history) = (self.conversion, self.conversion.history());
        if conversion.event(self.step) != Some(&Event::AddVariant) {
            return None;
        }
        let newest = history.added_by(self.step).next()?;
        let source = *conversion.origin(newest).sources().first()?;
        let body = &history.value(source).body;
        let remark = |text: &str| Part::from(Text::from(text).toned(Tone::Soft));
        let mut lines = Vec::new();
        for id in (0..=newest).rev().take(MOST_VARIANTS) {
            let dropped = match conversion.origin(id) {
                Origin::Variant { of, dropped } if *of == source => dropped,
                _ => break,
            };
            let struck = self.grammar.show_form_toned(body, |at| {
                if dropped.contains(&at) { Tone::Struck } else { Tone::Plain }
            });
            let tone = if id == newest { Tone::Yes } else { Tone::Plain };
            let variant = self.grammar.show_form(&history.value(id).body).toned(tone);
            lines.push(
                Line::of([struck.into(), remark("gives"), variant.into()]).current_if(id == newest),
            );
        }
        lines.push(Line::of([self.grammar.show_form(body).into(), remark("is kept")]));
        lines.reverse();
        Some(Card::new("Variants of this body", lines))
    }

    fn closures_card(&self, stage: &Stage) -> Option<Card> {
        let mut closures = Vec::new();
        for step in stage.steps.start..=self.step {
            let Some(Event::UnitClosure { variable, reaches }) = self.conversion.event(step) else {
                break;
            };
            closures.push((step == self.step, *variable, reaches));
        }
        let mut lines = Vec::new();
        for &(is_current, variable, reaches) in
            &closures[window(closures.len(), closures.len(), MOST_CLOSURES)]
        {
            let name = self.grammar.show(variable).toned(if is_current {
                Tone::Accent
            } else {
                Tone::Plain
            });
            let reached = Text::set(reaches.iter().map(|&other| self.grammar.show(other)));
            lines.push(Line::from(say!("{}: {}", name, reached)).current_if(is_current));
        }
        if lines.is_empty() { None } else { Some(Card::new("Reached by unit rules", lines)) }
    }

    fn check_card(&self) -> Card {
        let check = self.cx.cache.keep(self.conversion.clone(), |conversion| conversion.check());
        let mut lines = vec![Line::from(check.sentence())];
        // The first obstacle is in the step's sentence.
        lines.extend(self.conversion.obstacles().into_iter().skip(1).map(Line::aside));
        Card::new("Checked word by word", lines)
    }

    pub fn faults_card(&self) -> Card {
        let mut lines = Vec::new();
        for (at, (fault, rules)) in
            self.conversion.form().faults(&self.grammar).into_iter().enumerate()
        {
            let interaction = Interaction::default().pointing(Target::Line(at));
            lines.push(Line::of([Part {
                text: fault.counted(rules.len()).into(),
                interaction,
                look: Look::Inline,
                digit: None,
            }]));
        }
        if lines.is_empty() {
            lines.push(say!("Nothing").toned(Tone::Yes).into());
        }
        Card::new("Still to mend", lines)
    }

    pub fn sizes_card(&self) -> Card {
        let conversion = self.conversion;
        let sizes = self.cx.cache.keep(conversion.clone(), |conversion| {
            let ends =
                [0].into_iter().chain(conversion.stages().iter().map(|stage| stage.steps.end - 1));
            ends.map(|step| (step, conversion.grammar_after(step).size())).collect::<Vec<_>>()
        });
        let mut lines = Vec::new();
        for &(step, size) in sizes.iter() {
            if step <= self.step && conversion.event(step) != Some(&Event::NothingToDo) {
                let name = conversion.stage_of(step).map_or("As given", |stage| stage.pass.title());
                lines.push(Line::aside(say!("{}: {}", name, size)));
            }
        }
        if self.step == conversion.last_step() && conversion.form() == Form::Chomsky {
            lines.push(self.rival_line());
        }
        Card::new("Size in symbols, after each pass", lines)
    }

    /// The size that another order of the passes would give.
    fn rival_line(&self) -> Line {
        let rival =
            if self.cx.settings.style == Style::Compact { Style::Standard } else { Style::Compact };
        let size = self.cx.cache.keep((self.conversion.clone(), rival), |(conversion, rival)| {
            match Conversion::chomsky(&conversion.grammar_after(0), &rival.convention()) {
                Ok(converted) => grouped(converted.result().size()),
                Err(_) => "past the limit".to_owned(),
            }
        });
        let switch = Action::restart().with(Setting::Style(rival)).with(Set::Passes(None)).at_end();
        Line::aside(say!("{} order: {}", rival.title(), size.as_str())).and(Part::new(
            "Show",
            Look::Link,
            switch,
        ))
    }
}

//! A machine's verdict on a word, and the choice among its accepting runs.

use crate::cache::Kept;
use crate::frame::refusal::Refusal;
use crate::frame::{Item, Menu};
use crate::inputs::action::Action;
use crate::views::interface::Context;
use cflab_core::Device;
use cflab_core::construction::Construction;
use cflab_core::language::Language;
use cflab_core::notation::Word;
use cflab_core::pda::{Pda, Verdict};
use cflab_core::say;
use cflab_core::text::{Phase, counted};

const MOST_RUNS: usize = 12;

/// A machine, the word that it is given, and what it makes of that.
pub struct Trial {
    pub pda: Kept<Pda>,
    pub word: Word,
    pub verdict: Kept<Verdict>,
}

impl Trial {
    /// On the word that the user has typed.
    pub fn new(cx: &Context, pda: Kept<Pda>) -> Result<Trial, Refusal> {
        Trial::on(cx, pda.clone(), cx.word(pda.inputs())?)
    }

    /// For a language that is given by a machine.
    pub fn of_language(
        cx: &Context,
        language: &Kept<Language>,
        word: Word,
    ) -> Result<Trial, Refusal> {
        let pda = cx.cache.try_keep(language.clone(), |language| match &**language {
            Language::Device(Device::Pda(pda)) => Ok(pda.clone()),
            _ => Err(Refusal::new("This is no automaton.")),
        })?;
        Trial::on(cx, pda, word)
    }

    fn on(cx: &Context, pda: Kept<Pda>, word: Word) -> Result<Trial, Refusal> {
        let verdict =
            cx.cache.try_keep((pda.clone(), word.clone()), |(pda, word)| pda.verdict(word))?;
        Ok(Trial { pda, word, verdict })
    }

    /// Switches to the accepting run with this number, counted from 1, and gives the menu of those
    /// that were found. `choose` makes the action that picks a number. With fewer than two runs,
    /// nothing changes and there is no menu.
    pub fn with_run(
        self,
        cx: &Context,
        number: usize,
        choose: impl Fn(usize) -> Action,
    ) -> (Trial, Option<Menu>) {
        let verdicts = self.accepting_runs(cx);
        if verdicts.len() < 2 {
            return (self, None);
        }
        let chosen = number.clamp(1, verdicts.len());
        let mut items = vec![Item::heading("Accepting runs, shortest first")];
        for (number, verdict) in (1..).zip(verdicts.iter()) {
            let item = Item::new(format!("run {number}"), number == chosen, choose(number));
            items.push(item.hinted(counted(verdict.run.moves.len(), "move", "moves")));
        }
        let menu = Menu { title: say!("Run: {}", chosen), items };
        (Trial { verdict: verdicts[chosen - 1].clone(), ..self }, Some(menu))
    }

    /// A verdict for each of the shortest accepting runs, or none if finding them would pass a
    /// limit.
    fn accepting_runs(&self, cx: &Context) -> Kept<Vec<Kept<Verdict>>> {
        let key = (self.pda.clone(), self.word.clone(), self.verdict.clone());
        cx.cache.keep(key, |(pda, word, verdict)| {
            let verdicts = pda.verdicts(verdict, word, MOST_RUNS).unwrap_or_default();
            verdicts.into_iter().map(Kept::new).collect()
        })
    }

    pub fn phases(&self) -> Vec<Phase> {
        self.pda.verdict_phases(&self.verdict)
    }

    /// The phases of a view that first builds the machine and then runs it. One step between the
    /// two shows the initial configuration.
    pub fn phases_after(&self, construction: &Construction) -> Vec<Phase> {
        [construction.phases(), vec![Phase::new("Run", 1)], self.phases()].concat()
    }
}

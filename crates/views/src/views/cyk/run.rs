//! What is worked out once for a grammar and a word.

use super::options::{Labels, Layout};
use crate::cache::Kept;
use crate::frame::refusal::Refusal;
use crate::frame::{Line, Look, Part, Table};
use crate::inputs::action::Action;
use crate::inputs::route::Route;
use crate::inputs::settings::Setting;
use crate::views::interface::Context;
use crate::views::normal_forms::{Epsilon, NormalForm, Nullable, Set};
use cflab_core::Limit;
use cflab_core::cyk::{Account, Trace};
use cflab_core::normal_form::{EmptyWord, Normalised, Pass, Style};
use cflab_core::notation::Word;
use cflab_core::tree::Tree;
use std::cell::{OnceCell, RefCell};

/// What the sizes of the table depend on. The last says whether it is for practice.
type TableLook = (Layout, Labels, bool);

/// What is derived from the table is kept in here, and not in the cache, so that it is dropped with
/// the table.
pub struct Run {
    pub trace: Trace,
    normalised: Kept<Normalised>,
    /// The tree after each pass is undone.
    pub folds: Vec<(Pass, Tree)>,
    account: OnceCell<Account>,
    pub table_sizes: RefCell<Option<(TableLook, Table)>>,
}

impl Run {
    pub fn of(cx: &Context) -> Result<Kept<Run>, Refusal> {
        let word = cx.word(cx.grammar()?.terminals())?;
        let run = cx.normalised().and_then(|normalised| {
            Ok(cx.cache.try_keep_one((normalised, word), |(normalised, word)| {
                Run::new(normalised, word)
            })?)
        });
        run.map_err(|refusal| {
            refusal.offering([Part::button(
                "Parse it without a normal form",
                Action::go(Route::Trees),
            )])
        })
    }

    fn new(normalised: &Kept<Normalised>, word: &Word) -> Result<Run, Limit> {
        let trace = Trace::of(normalised.grammar().clone(), word.clone())?;
        // A tree that would be too large once folded back leaves the table and its own tree as good
        // as they are.
        let folds = match (normalised.conversion(), trace.tree()) {
            (Some(conversion), Some(tree)) => conversion.fold(tree).unwrap_or_default(),
            _ => Vec::new(),
        };
        Ok(Run {
            trace,
            normalised: normalised.clone(),
            folds,
            account: OnceCell::new(),
            table_sizes: RefCell::default(),
        })
    }

    pub fn is_converted(&self) -> bool {
        self.normalised.conversion().is_some()
    }

    pub fn account(&self) -> &Account {
        self.account.get_or_init(|| self.trace.account())
    }

    /// Says that the grammar was converted, if it was, and leads to just that conversion.
    pub fn banner(&self, style: Style) -> Option<Line> {
        self.normalised.conversion()?;
        let mut steps = Action::go(Route::NormalForms)
            .with(Set::Form(NormalForm::Chomsky))
            .with(Set::Passes(None))
            .with(Set::Nullable(Nullable::Style))
            .with(Set::Epsilon(Epsilon::Style));
        let mut how = "";
        if self.normalised.is_compact() {
            how = " by the compact order, as the chosen one would explode";
            steps = steps.with(Setting::Style(Style::Compact));
        } else if style.convention().empty_word == EmptyWord::Drop {
            steps = steps.with(Set::Epsilon(Epsilon::Keep));
        }
        let line = Line::aside(format!(
            "CYK needs Chomsky normal form, so the grammar was converted{how}."
        ));
        Some(line.and(Part::new("See the steps", Look::Link, steps)))
    }
}

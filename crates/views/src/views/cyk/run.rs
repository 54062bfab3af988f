//! What is worked out once for a grammar and a word.

use super::options::{Labels, Layout};
use crate::cache::Kept;
use crate::frame::refusal::Refusal;
use crate::frame::{Line, Look, Part};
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

/// CYK on one grammar and one word. What is derived from the table is kept in here, and not in the
/// cache, so that it is dropped with the table.
pub struct Run {
    pub trace: Trace,
    normalised: Kept<Normalised>,
    /// The trees that lead from the one in normal form back to one in the user's grammar.
    pub folds: Vec<Fold>,
    account: OnceCell<Account>,
    /// The sizes for the look that was last asked for.
    pub table_sizes: RefCell<Option<(TableLook, TableSizes)>>,
}

/// The tree once a pass of the conversion is undone.
pub struct Fold {
    pub pass: Pass,
    pub tree: Tree,
}

/// What the sizes of the table depend on.
#[derive(PartialEq)]
pub struct TableLook {
    pub layout: Layout,
    pub labels: Labels,
    pub is_practice: bool,
}

/// The sizes of a [`Table`](crate::frame::Table), in ems.
#[derive(Clone)]
pub struct TableSizes {
    pub cell_size: (f32, f32),
    pub column_widths: Vec<f32>,
}

impl Run {
    pub fn of(cx: &Context) -> Result<Kept<Run>, Refusal> {
        let word = cx.word(cx.grammar()?.terminals())?;
        Run::of_word(cx, word).map_err(|refusal| {
            let way_out = Part::button("Parse it without a normal form", Action::go(Route::Trees));
            refusal.offering([way_out])
        })
    }

    fn of_word(cx: &Context, word: Word) -> Result<Kept<Run>, Refusal> {
        let key = (cx.normalised()?, word);
        Ok(cx.cache.try_keep_one(key, |(normalised, word)| Run::new(normalised, word))?)
    }

    fn new(normalised: &Kept<Normalised>, word: &Word) -> Result<Run, Limit> {
        let trace = Trace::of(normalised.grammar().clone(), word.clone())?;
        let mut folds = Vec::new();
        // If a folded tree would be too large, the table and its own tree are still worth showing.
        if let Some(conversion) = normalised.conversion()
            && let Some(tree) = trace.tree()
            && let Ok(folded) = conversion.fold(tree)
        {
            folds.extend(folded.into_iter().map(|(pass, tree)| Fold { pass, tree }));
        }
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

    /// Which parts of a rejected word do parse.
    pub fn account(&self) -> &Account {
        self.account.get_or_init(|| self.trace.account())
    }

    /// Says that the grammar was converted, if it was. Its link opens the normal forms view with
    /// the options that give the very same conversion.
    pub fn banner(&self, style: Style) -> Option<Line> {
        if !self.is_converted() {
            return None;
        }
        let mut see_steps = Action::go(Route::NormalForms)
            .with(Set::Form(NormalForm::Chomsky))
            .with(Set::Passes(None))
            .with(Set::Nullable(Nullable::Style))
            .with(Set::Epsilon(Epsilon::Style));
        let mut how = "";
        if self.normalised.is_compact() {
            how = " by the compact order, as the chosen one would explode";
            see_steps = see_steps.with(Setting::Style(Style::Compact));
        } else if style.convention().empty_word == EmptyWord::Drop {
            // The conversion for CYK keeps the empty word, whatever the style does.
            see_steps = see_steps.with(Set::Epsilon(Epsilon::Keep));
        }
        let line = Line::aside(format!(
            "CYK needs Chomsky normal form, so the grammar was converted{how}."
        ));
        Some(line.and(Part::new("See the steps", Look::Link, see_steps)))
    }
}

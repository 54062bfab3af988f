//! What the pictures of a parse are made from.

use cflab_core::grammar::Grammar;
use cflab_core::parsing::{Action, Method, Moment, Parse, Table};

/// A parser just before one of its moves.
pub struct ParseScene<'a> {
    pub table: &'a Table,
    pub parse: &'a Parse,
    /// This is also the index of the next move.
    pub moves_made: usize,
    pub moment: Moment,
    /// Whether that move is shown. In practice it is the answer, and is hidden at first.
    pub shows_move: bool,
}

impl<'a> ParseScene<'a> {
    pub fn new(table: &'a Table, parse: &'a Parse, moves_made: usize) -> ParseScene<'a> {
        let moment = parse.moment(table, moves_made);
        ParseScene { table, parse, moves_made, moment, shows_move: true }
    }

    pub fn grammar(&self) -> &Grammar {
        self.table.analysis().grammar()
    }

    pub fn is_top_down(&self) -> bool {
        self.table.method() == Method::Ll1
    }

    /// The next move, unless it is hidden.
    pub fn shown_move(&self) -> Option<Action> {
        if self.shows_move { Some(self.parse.moves()[self.moves_made]) } else { None }
    }
}

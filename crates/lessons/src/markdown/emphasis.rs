//! Pairs runs of `*` or `_` into `<em>` and `<strong>`.

/// Two marks on each side make a text strong, and one makes it slanted.
const STRONG_MARKS: usize = 2;

/// A run of `*` or of `_`, with the characters on either side of it.
pub struct Run {
    pub mark: char,
    pub length: usize,
    pub before: Option<char>,
    pub after: Option<char>,
}

impl Run {
    /// Whether the run may begin an emphasis. Unlike in CommonMark, it may not after a letter or a
    /// closing bracket: the stars in `a*b*c*` are Kleene stars.
    fn can_open(&self) -> bool {
        let follows_operand =
            self.before.is_some_and(|c| c.is_alphanumeric() || ")]}|+^".contains(c));
        is_visible(self.after) && !follows_operand
    }

    /// Only a star can close in the middle of a word, so `snake_case` stays as it is.
    fn can_close(&self) -> bool {
        let ends_word = self.after.is_none_or(|c| !c.is_alphanumeric());
        let is_closing_star = self.mark == '*' && !self.can_open();
        is_visible(self.before) && (ends_word || is_closing_star)
    }
}

fn is_visible(neighbour: Option<char>) -> bool {
    neighbour.is_some_and(|c| !c.is_whitespace())
}

/// A run that waits for its partner.
struct Opener {
    mark: char,
    /// How many of its marks have no partner yet. Its piece begins with them.
    unpaired: usize,
    /// Its index among the pieces.
    piece: usize,
}

/// HTML that is written piece by piece. A run is first written as text, and its marks become an
/// opening tag when a later run closes it.
#[derive(Default)]
pub struct Pieces {
    pieces: Vec<String>,
    /// The innermost is last.
    openers: Vec<Opener>,
}

impl Pieces {
    pub fn push(&mut self, html: String) {
        self.pieces.push(html);
    }

    /// The run closes what it can. The marks that are left stay text, and may open an emphasis.
    pub fn push_run(&mut self, run: &Run) {
        let mut unpaired = run.length;
        if run.can_close() {
            while unpaired > 0
                && let Some(paired) = self.close_innermost(run.mark, unpaired)
            {
                unpaired -= paired;
            }
        }
        if run.can_open() && unpaired > 0 {
            self.openers.push(Opener { mark: run.mark, unpaired, piece: self.pieces.len() });
        }
        self.pieces.push(run.mark.to_string().repeat(unpaired));
    }

    /// Closes the innermost emphasis that `mark` has opened, and returns how many of the
    /// `available` marks that took. `None` if there is none.
    fn close_innermost(&mut self, mark: char, available: usize) -> Option<usize> {
        let index = self.openers.iter().rposition(|opener| opener.mark == mark)?;
        // Tags must not cross, so the openers within this emphasis stay text for good.
        self.openers.truncate(index + 1);

        let opener = &mut self.openers[index];
        let paired = available.min(opener.unpaired).min(STRONG_MARKS);
        let tag = if paired == STRONG_MARKS { "strong" } else { "em" };
        let innermost_marks = opener.unpaired - paired..opener.unpaired;
        self.pieces[opener.piece].replace_range(innermost_marks, &format!("<{tag}>"));
        self.pieces.push(format!("</{tag}>"));

        opener.unpaired -= paired;
        if opener.unpaired == 0 {
            self.openers.pop();
        }
        Some(paired)
    }

    pub fn into_html(self) -> String {
        self.pieces.concat()
    }
}

//! Text, cards and pictures as HTML, for paper and for the pages of a lesson. The user's text is
//! always escaped.

use super::flatten::{RuleText, line_text, line_texts, present_lines};
use super::fonts::FONT_MARK;
use super::svg::{self, MONO, SERIF};
use super::xml::escaped;
use crate::frame::typeset::{Level, Run, face_class, runs};
use crate::frame::{Card, Frame, Line, Picture, Rules};
use cflab_core::text::{Face, Text, Tone};

/// Sets text with ε or with λ.
#[derive(Clone, Copy)]
pub struct Html {
    pub writes_lambda: bool,
}

impl Html {
    pub fn text(self, text: &Text) -> String {
        runs(text, self.writes_lambda).iter().map(element).collect()
    }

    pub fn paragraph(self, text: &Text) -> String {
        format!("<p>{}</p>\n", self.text(text))
    }

    pub(super) fn paragraphs(self, texts: &[Text]) -> String {
        texts.iter().map(|text| self.paragraph(text)).collect()
    }

    fn rules(self, rules: &Rules) -> String {
        let mut lines = String::new();
        for RuleText { head, bodies } in present_lines(rules) {
            lines += &format!(
                "<span>{}</span><span>→ {}</span>\n",
                self.text(&head),
                self.text(&bodies)
            );
        }
        let rest = match Line::rest(0, rules.left_out) {
            Some(rest) => self.paragraph(&line_text(&rest)),
            None => String::new(),
        };
        format!("<div class=\"grammar\">{lines}</div>{rest}")
    }

    /// A card under its title. The lines of a derivation or computation get the class `sequence`,
    /// which sets them as one running paragraph.
    fn card(self, card: &Card) -> String {
        let lines: String = line_texts(&card.lines).map(|line| self.paragraph(&line)).collect();
        let rules = card.rules.as_ref().map(|rules| self.rules(rules)).unwrap_or_default();
        let class = if card.is_sequence { "sequence" } else { "given" };
        format!(
            "<div class=\"{class}\"><dfn>{}</dfn>\n{lines}{rules}</div>\n",
            self.text(&card.title)
        )
    }

    /// Side by side, each under its title.
    pub fn cards<'a>(self, cards: impl IntoIterator<Item = &'a Card>) -> String {
        row("row", cards.into_iter().map(|card| self.card(card)).collect())
    }

    /// Rules and lines stay text, so that they can wrap.
    fn pane(self, title: &Text, picture: &Picture) -> String {
        let card = Card::new(title, []);
        match picture {
            Picture::Rules(rules) => self.card(&Card { rules: Some(rules.clone()), ..card }),
            Picture::Lines(lines) => self.card(&Card { lines: lines.clone(), ..card }),
            _ => {
                let image = svg::inline(picture, self.writes_lambda);
                format!("<div class=\"image\"><dfn>{}</dfn>{image}</div>\n", self.text(title))
            }
        }
    }

    /// The panes in one row, and the strip in another.
    pub fn pictures(self, frame: &Frame) -> String {
        let panes: String =
            frame.panes.iter().map(|pane| self.pane(&pane.title, &pane.picture)).collect();
        let mut html = row("row pictures", panes);
        if let Some(strip) = &frame.strip {
            html += &row("row pictures", self.pane(&Text::default(), strip));
        }
        html
    }
}

/// A run of text in the element for its font and level. Ordinary prose needs none.
fn element(run: &Run) -> String {
    let text = escaped(&run.text);
    if run.level == Level::Base && run.face == Face::Prose && run.tone != Tone::Struck {
        return text;
    }
    let tag = match run.level {
        Level::Below => "sub",
        Level::Above => "sup",
        Level::Base if run.tone == Tone::Struck => "s",
        Level::Base => "span",
    };
    format!("<{tag} class=\"{}\">{text}</{tag}>", face_class(run.face))
}

/// A row without content is left out.
fn row(class: &str, content: String) -> String {
    if content.is_empty() { content } else { format!("<div class=\"{class}\">{content}</div>\n") }
}

/// A page to print.
pub fn document(title: &str, body: &str) -> String {
    let title = escaped(title);
    let style = concat!(include_str!("../../formulas.css"), include_str!("paper.css"));
    format!(
        "<!doctype html>\n\
         <html lang=\"en\">\n\
         <meta charset=\"utf-8\">\n\
         <title>{title}</title>\n\
         {FONT_MARK}\n\
         <style>\n:root {{ --serif: {SERIF}; --mono: {MONO}; }}\n{style}</style>\n\
         {body}</html>\n"
    )
}

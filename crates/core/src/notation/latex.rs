//! Stage 2, continued: LaTeX pasted from lecture notes becomes what it would print.

use super::diagnostic::{Report, Role};
use super::normalise::{Glyph, normalise, spelled};
use super::span::Span;

/// Commands that mean the same outside LaTeX too.
fn symbol(command: &str) -> Option<&'static str> {
    Some(match command {
        "to" | "rightarrow" | "longrightarrow" | "mapsto" | "ra" => "→",
        "Rightarrow" | "Longrightarrow" => "⇒",
        "Coloneqq" => "::=",
        "mid" | "vert" | "textbar" => "|",
        "epsilon" | "varepsilon" | "eps" => "ε",
        "lambda" => "λ",
        "Lambda" => "Λ",
        "delta" => "δ",
        "Sigma" => "Σ",
        "Gamma" => "Γ",
        "emptyset" | "varnothing" => "∅",
        "langle" => "<",
        "rangle" => ">",
        "times" => "×",
        "cdot" => "·",
        "ast" | "star" => "*",
        "bot" | "perp" => "⊥",
        "neg" | "lnot" => "¬",
        "wedge" | "land" => "∧",
        "vee" | "lor" => "∨",
        "cup" => "∪",
        "in" => "∈",
        "le" | "leq" => "≤",
        "ge" | "geq" => "≥",
        "ne" | "neq" => "≠",
        "dots" | "ldots" | "cdots" => "...",
        "quad" | "qquad" => " ",
        "item" | "newline" => "\n",
        "left" | "right" | "big" | "Big" | "bigm" | "nonumber" | "notag" => "",
        _ => return None,
    })
}

const FONTS: [&str; 12] = [
    "text", "texttt", "textit", "textbf", "textrm", "textsf", "mathtt", "mathit", "mathbf", "mathrm", "mathsf", "mbox",
];

/// The letters after the backslash at the front of `glyphs`.
fn command(glyphs: &[Glyph]) -> String {
    glyphs[1..].iter().map(|glyph| glyph.char).take_while(char::is_ascii_alphabetic).collect()
}

/// A text is LaTeX if an arrow or δ in it is written as a command. Only then are `$`, `&` and braces markup.
fn is_latex(glyphs: &[Glyph]) -> bool {
    let mut at = 0;
    while let Some(glyph) = glyphs.get(at) {
        if glyph.char == '\\' {
            let name = command(&glyphs[at..]);
            if name == "begin" || matches!(symbol(&name), Some("→" | "⇒" | "::=" | "δ")) {
                return true;
            }
            at += 1;
        }
        at += 1;
    }
    false
}

/// The length of the `{…}` at the front, or 0.
fn group_length(glyphs: &[Glyph]) -> usize {
    let opens = glyphs.first().is_some_and(|glyph| glyph.char == '{');
    glyphs.iter().take(80).position(|glyph| opens && glyph.char == '}').map_or(0, |last| last + 1)
}

pub(crate) fn typeset(glyphs: Vec<Glyph>, report: &mut Report) -> Vec<Glyph> {
    if !glyphs.iter().any(|glyph| glyph.char == '\\') {
        return glyphs;
    }
    let is_latex = is_latex(&glyphs);
    let mut out: Vec<Glyph> = Vec::new();
    // What each open brace prints when it closes.
    let mut closers: Vec<&str> = Vec::new();
    let mut rest = &glyphs[..];
    while let [first, after @ ..] = rest {
        let name = if first.char == '\\' { command(rest) } else { String::new() };
        let mut used = 1 + name.len();
        let next = rest.get(used).map(|glyph| glyph.char);
        let printed: String = match (first.char, symbol(&name)) {
            ('\\', Some(symbol)) => symbol.into(),
            ('\\', None) if !is_latex && next == Some('\\') && name.is_empty() => {
                used += 1;
                "\\\\".into()
            }
            _ if !is_latex => spelled(&rest[..used]),
            ('\\', None) if name.is_empty() => {
                used += usize::from(next.is_some());
                match next {
                    Some('\\' | '\n') => "\n".into(),
                    Some('[' | ']' | '(' | ')' | '!') | None => String::new(),
                    Some(',' | ';' | ':') => " ".into(),
                    Some(escaped) => escaped.into(),
                }
            }
            ('\\', None) if matches!(&*name, "begin" | "end" | "label" | "tag" | "hspace") => {
                while let length @ 1.. = group_length(&rest[used..]) {
                    used += length;
                }
                if matches!(&*name, "begin" | "end") { "\n" } else { " " }.into()
            }
            ('\\', None) if next == Some('{') && matches!(&*name, "underline" | "bar" | "overline") => {
                used += 1;
                closers.push(if name == "underline" { "\u{332}" } else { "\u{305}" });
                String::new()
            }
            ('\\', None) => {
                if !FONTS.contains(&&*name) {
                    let message = format!("The LaTeX command \\{name} is not known here. Write the symbol itself.");
                    report.error(first.span.to(rest[used - 1].span), message);
                }
                String::new()
            }
            ('^', _) if spelled(&after[..after.len().min(8)]).trim_start_matches('{').starts_with("\\prime") => {
                used += group_length(after).max("\\prime".len());
                "'".into()
            }
            ('{', _) => {
                let is_script = out.last().is_some_and(|last| matches!(last.char, '_' | '^'));
                closers.push(if is_script { "}" } else { "" });
                if is_script { "{" } else { "" }.into()
            }
            ('}', _) => closers.pop().unwrap_or("").into(),
            ('%', _) if out.last().is_some_and(|last| last.char != '\n') => {
                used = rest.iter().take_while(|glyph| glyph.char != '\n').count();
                report.role(first.span.to(rest[used - 1].span), Role::Comment);
                String::new()
            }
            ('$', _) if next == Some('$') => "\n".into(),
            ('$' | '&', _) => String::new(),
            ('~', _) => " ".into(),
            (other, _) => other.into(),
        };
        let span = first.span.to(rest[used - 1].span);
        if printed.chars().eq(rest[..used].iter().map(|glyph| glyph.char)) {
            out.extend(&rest[..used]);
        } else {
            out.extend(printed.chars().map(|char| Glyph { char, span }));
        }
        rest = &rest[used..];
    }
    out
}

/// The characters of `text` after the second stage of reading, each with its place.
pub(crate) fn typeset_glyphs(text: &str, report: &mut Report) -> Vec<(char, Span)> {
    typeset(normalise(text), report).into_iter().map(|glyph| (glyph.char, glyph.span)).collect()
}

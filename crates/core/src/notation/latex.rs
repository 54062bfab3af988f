//! LaTeX pasted from lecture notes becomes what it would print.

use super::diagnostic::{Report, Role};
use super::normalise::{Glyph, normalise, spelled};
use super::span::Span;

/// Commands that mean the same outside LaTeX too.
pub(crate) fn symbol(command: &str) -> Option<&'static str> {
    Some(match command {
        "to" | "rightarrow" | "longrightarrow" | "mapsto" | "ra" => "→",
        "Rightarrow" | "Longrightarrow" => "⇒",
        "Coloneqq" => "::=",
        "mid" | "vert" | "lvert" | "rvert" | "textbar" => "|",
        "vdash" => "⊢",
        "Delta" => "Δ",
        "sigma" => "σ",
        "alpha" => "α",
        "beta" => "β",
        "gamma" => "γ",
        "lbrace" => "{",
        "rbrace" => "}",
        "lbrack" => "[",
        "rbrack" => "]",
        "colon" => ":",
        "lt" => "<",
        "gt" => ">",
        "equiv" => "≡",
        "ni" => "∋",
        "cap" => "∩",
        "subseteq" | "subset" => "⊆",
        "mod" | "bmod" | "pmod" => " mod ",
        "sharp" => "#",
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
        "le" | "leq" | "leqslant" => "≤",
        "ge" | "geq" | "geqslant" => "≥",
        "ne" | "neq" => "≠",
        "dots" | "ldots" | "cdots" => "...",
        "quad" | "qquad" | "space" | "enspace" => " ",
        "item" | "newline" => "\n",
        "left" | "right" | "middle" | "big" | "Big" | "bigl" | "bigr" | "Bigl" | "Bigr"
        | "bigm" | "nonumber" | "notag" | "displaystyle" | "hline" => "",
        _ => return None,
    })
}

const FONTS: [&str; 26] = [
    "text",
    "texttt",
    "textit",
    "textbf",
    "textrm",
    "textsf",
    "textsc",
    "textnormal",
    "emph",
    "mbox",
    "mathtt",
    "mathit",
    "mathbf",
    "mathrm",
    "mathsf",
    "mathcal",
    "mathbb",
    "mathscr",
    "mathfrak",
    "boldsymbol",
    "bm",
    "operatorname",
    "tt",
    "it",
    "bf",
    "rm",
];

/// The letters after the backslash at the front of `glyphs`.
fn command(glyphs: &[Glyph]) -> String {
    glyphs[1..].iter().map(|glyph| glyph.char).take_while(char::is_ascii_alphabetic).collect()
}

/// A text is LaTeX if an arrow, δ or a font in it is written as a command. Only then are `$`, `&`
/// and braces markup.
fn is_latex(glyphs: &[Glyph]) -> bool {
    let mut at = 0;
    while let Some(glyph) = glyphs.get(at) {
        if glyph.char == '\\' {
            let name = command(&glyphs[at..]);
            let is_font =
                FONTS.contains(&&*name) && group_length(&glyphs[at + 1 + name.len()..]) > 0;
            if name == "begin"
                || is_font
                || matches!(symbol(&name), Some("→" | "⇒" | "::=" | "δ" | "⊢"))
            {
                return true;
            }
            at += 1;
        }
        at += 1;
    }
    false
}

/// For each glyph of a text that is not LaTeX as a whole, whether it is between the `$` of a
/// formula. To many a `$` is a symbol, so there are formulas only if one holds a command or a
/// script, or is the head of a rule.
fn formulas(glyphs: &[Glyph]) -> Vec<bool> {
    let mut is_in_formula = vec![false; glyphs.len()];
    let (mut has_formulas, mut from) = (false, 0);
    for line in glyphs.split(|glyph| glyph.char == '\n') {
        let mut is_quoted = false;
        let is_dollar = |&at: &usize| {
            let before = if at > 0 { line[at - 1].char } else { ' ' };
            is_quoted ^= line[at].char == '"' && before != '\\';
            let is_literal = before == '\\'
                || before == '\'' && line.get(at + 1).is_some_and(|after| after.char == '\'')
                || before == '<';
            line[at].char == '$' && !is_quoted && !is_literal
        };
        let dollars: Vec<usize> = (0..line.len()).filter(is_dollar).collect();
        for pair in dollars.chunks_exact(2).filter(|_| dollars.len().is_multiple_of(2)) {
            let inner = &line[pair[0] + 1..pair[1]];
            let is_command =
                |at: usize| inner[at].char == '\\' && symbol(&command(&inner[at..])).is_some();
            let is_script = |at: usize| {
                at > 0 && "_^".contains(inner[at].char) && !spelled(inner).contains([',', '|', '>'])
            };
            let is_head =
                pair[0] == 0 && inner.first().is_some_and(|first| first.char.is_alphabetic());
            has_formulas |=
                is_head || (0..inner.len().min(200)).any(|at| is_command(at) || is_script(at));
            is_in_formula[from + pair[0]..=from + pair[1]].fill(true);
        }
        from += line.len() + 1;
    }
    if !has_formulas {
        is_in_formula.fill(false);
    }
    is_in_formula
}

/// If `^*` or `^{+}` is at the front, the sign and the length of it all.
fn raised_sign(glyphs: &[Glyph]) -> Option<(&'static str, usize)> {
    let written = spelled(&glyphs[..glyphs.len().min(10)]);
    let forms = ["^{\\ast}", "^{\\star}", "^\\ast", "^\\star", "^{*}", "^{+}", "^*", "^+"];
    forms
        .iter()
        .find(|form| written.starts_with(**form))
        .map(|form| (if form.contains('+') { "+" } else { "*" }, form.len()))
}

/// The length of the `{…}` at the front, or 0.
fn group_length(glyphs: &[Glyph]) -> usize {
    let opens = glyphs.first().is_some_and(|glyph| glyph.char == '{');
    glyphs.iter().take(80).position(|glyph| opens && glyph.char == '}').map_or(0, |last| last + 1)
}

pub(crate) fn typeset(glyphs: Vec<Glyph>, report: &mut Report) -> Vec<Glyph> {
    if !glyphs.iter().any(|glyph| glyph.char == '\\' || glyph.char == '$') {
        return glyphs;
    }
    let is_markup = if is_latex(&glyphs) { vec![true; glyphs.len()] } else { formulas(&glyphs) };
    print(&glyphs, &is_markup, report)
}

fn print(glyphs: &[Glyph], is_markup: &[bool], report: &mut Report) -> Vec<Glyph> {
    // A text that escapes no brace means its plain ones, as in `{a^n \mid n > 0}`.
    let escapes_braces = spelled(glyphs).contains("\\{") || spelled(glyphs).contains("\\lbrace");
    let has_arrow_command = ["\\to", "arrow"].iter().any(|arrow| spelled(glyphs).contains(arrow));
    let (mut opens_argument, mut is_inline) = (false, false);
    let mut out: Vec<Glyph> = Vec::new();
    // What each open brace prints when it closes.
    let mut closers: Vec<&str> = Vec::new();
    let mut rest = glyphs;
    while let [first, after @ ..] = rest {
        let name = if first.char == '\\' { command(rest) } else { String::new() };
        let is_latex = is_markup[glyphs.len() - rest.len()];
        let is_argument =
            std::mem::replace(&mut opens_argument, FONTS.contains(&&*name) || name == "pmod");
        let mut used = 1 + name.len();
        let next = rest.get(used).map(|glyph| glyph.char);
        let printed: String = match (first.char, symbol(&name)) {
            ('\\', Some(symbol)) => symbol.into(),
            ('\\', None) if !is_latex && next == Some('\\') && name.is_empty() => {
                used += 1;
                "\\\\".into()
            }
            ('^', _) if raised_sign(rest).is_some_and(|(_, length)| is_latex || length > 4) => {
                let sign;
                (sign, used) = raised_sign(rest).unwrap_or(("^", 1));
                sign.into()
            }
            _ if !is_latex => spelled(&rest[..used]),
            ('\\', None) if name.is_empty() => {
                used += usize::from(next.is_some());
                match next {
                    Some('\\' | '\n') => {
                        // The extra space of `\\[1ex]`.
                        let option = spelled(&rest[used..rest.len().min(used + 8)]);
                        let space = option
                            .strip_prefix('[')
                            .and_then(|option| option.split_once(']'))
                            .map(|(space, _)| space);
                        let is_length = |space: &&str| {
                            space.is_ascii()
                                && ["ex", "em", "pt", "mm"].iter().any(|unit| space.ends_with(unit))
                        };
                        used += space.filter(is_length).map_or(0, |space| space.len() + 2);
                        "\n".into()
                    }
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
            ('\\', None)
                if next == Some('{') && matches!(&*name, "underline" | "bar" | "overline") =>
            {
                used += 1;
                closers.push(if name == "underline" { "\u{332}" } else { "\u{305}" });
                String::new()
            }
            // Words in a formula are set off from their neighbours.
            ('\\', None)
                if matches!(&*name, "text" | "mbox")
                    && group_length(&rest[used..]) > 3
                    && out.last().is_some_and(|last| !"_^{".contains(last.char))
                    && !has_arrow_command =>
            {
                used += 1;
                opens_argument = false;
                closers.push(" ");
                " ".into()
            }
            ('\\', None) => {
                if !FONTS.contains(&&*name) {
                    let message = format!(
                        "The LaTeX command \\{name} is not known here. Write the symbol itself."
                    );
                    report.error(first.span.to(rest[used - 1].span), message);
                }
                String::new()
            }
            ('^', _)
                if spelled(&after[..after.len().min(8)])
                    .trim_start_matches('{')
                    .starts_with("\\prime") =>
            {
                used += group_length(after).max("\\prime".len());
                "'".into()
            }
            ('{', _) => {
                let is_script = out.last().is_some_and(|last| matches!(last.char, '_' | '^'));
                let is_printed = is_script && !is_argument
                    || !is_argument && !escapes_braces && !has_arrow_command;
                closers.push(if is_printed { "}" } else { "" });
                if is_printed { "{" } else { "" }.into()
            }
            ('}', _) => closers.pop().unwrap_or("").into(),
            ('%', _) if out.last().is_some_and(|last| last.char != '\n') => {
                used = rest.iter().take_while(|glyph| glyph.char != '\n').count();
                report.role(first.span.to(rest[used - 1].span), Role::Comment);
                String::new()
            }
            ('$', _) if next == Some('$') && !is_inline => {
                used += 1;
                "\n".into()
            }
            ('$', _) => {
                is_inline = !is_inline;
                String::new()
            }
            ('&', _) => String::new(),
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

/// As [`typeset_glyphs`], for a text that is one formula: in it, any command makes all of it LaTeX.
pub(crate) fn formula_glyphs(text: &str, report: &mut Report) -> Vec<(char, Span)> {
    let glyphs = normalise(text);
    let is_markup = vec![glyphs.iter().any(|glyph| glyph.char == '\\'); glyphs.len()];
    print(&glyphs, &is_markup, report).into_iter().map(|glyph| (glyph.char, glyph.span)).collect()
}

/// The characters of `text`, normalised and typeset, each with its place.
pub(crate) fn typeset_glyphs(text: &str, report: &mut Report) -> Vec<(char, Span)> {
    typeset(normalise(text), report).into_iter().map(|glyph| (glyph.char, glyph.span)).collect()
}

//! One spelling for characters that look alike. Each keeps its place in the user's text.

use super::span::Span;
use unicode_normalization::char::compose;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Glyph {
    pub char: char,
    pub span: Span,
}

pub(crate) fn is_line_end(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// An accent, underline or the like, which belongs to the character before it.
pub(crate) fn is_combining(c: char) -> bool {
    matches!(c, '\u{300}'..='\u{36f}' | '\u{20d0}'..='\u{20ff}')
}

const SUBSCRIPTS: (&str, &str) = ("₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", "0123456789aehijklmnoprstuvx");
const SUPERSCRIPTS: (&str, &str) =
    ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈⁱʲᵏˡᵐⁿᵖʳˢᵗᴿ", "0123456789+-()abcdijklmnprstR");

fn script(c: char) -> Option<(char, char)> {
    let lookup =
        |(raised, plain): (&str, &str)| raised.chars().zip(plain.chars()).find(|pair| pair.0 == c);
    lookup(SUBSCRIPTS)
        .map(|pair| ('_', pair.1))
        .or_else(|| lookup(SUPERSCRIPTS).map(|pair| ('^', pair.1)))
}

fn spelling(c: char) -> Option<&'static str> {
    Some(match c {
        '\u{feff}'
        | '\u{ad}'
        | '\u{200b}'..='\u{200f}'
        | '\u{202a}'..='\u{202e}'
        | '\u{2060}'..='\u{2069}' => "",
        '\u{fe0e}' | '\u{fe0f}' => "",
        '∣' | '│' | '¦' | 'ǀ' | '⏐' | '❘' | '\u{f07c}' => "|",
        '’' | '‘' | '′' | 'ʹ' | 'ʼ' | '´' | '‚' => "'",
        '″' => "''",
        '“' | '”' | '„' => "\"",
        '−' | '–' | '—' | '‐' | '‑' | '‒' => "-",
        '∗' | '⋆' => "*",
        '⟨' | '\u{2329}' | '\u{3008}' => "<",
        '⟩' | '\u{232a}' | '\u{3009}' => ">",
        // The private-use characters are what Word's Symbol and Wingdings fonts paste as.
        '⟶' | '➔' | '➜' | '➝' | '➞' | '➡' | '↦' | '⭢' | '🡪' | '🡢' | '\u{f0ae}' | '\u{f0e0}' => {
            "→"
        }
        '⟹' | '\u{f0de}' => "⇒",
        '⩴' => "::=",
        '∷' => "::",
        '≔' => ":=",
        'ϵ' | 'ɛ' | 'Ɛ' | 'є' | 'ԑ' | 'ℇ' | '𝜀' | '𝜖' | '𝛆' | '𝛜' | '𝜺' | '𝝐' | '\u{f065}' => {
            "ε"
        }
        '𝜆' | '𝛌' | '𝝀' | '\u{f06c}' => "λ",
        '𝛬' | '𝚲' | '\u{f04c}' => "Λ",
        '𝛿' | '𝛅' | '𝜹' | '\u{f064}' => "δ",
        '∑' => "Σ",
        '∊' | 'Є' | '\u{f0ce}' => "∈",
        '⟵' => "←",
        'ℎ' => "h",
        '…' | '⋯' => "...",
        'ﬀ' => "ff",
        'ﬁ' => "fi",
        'ﬂ' => "fl",
        _ => return None,
    })
}

/// Full-width, bold and italic letters and digits as plain ones; any blank as a space or tab.
fn plain(c: char) -> char {
    let code = u32::from(c);
    let ascii = match code {
        0xff01..=0xff5e => code - 0xfee0,
        0x1d400..=0x1d6a3 => match (code - 0x1d400) % 52 {
            capital @ 0..26 => u32::from('A') + capital,
            small => u32::from('a') + small - 26,
        },
        0x1d7ce..=0x1d7ff => u32::from('0') + (code - 0x1d7ce) % 10,
        _ if is_line_end(c) => u32::from('\n'),
        _ if c.is_whitespace() && c != '\t' => u32::from(' '),
        _ => code,
    };
    char::from_u32(ascii).unwrap_or(c)
}

/// What is left of signs in text that was copied from a page's source.
const ENTITIES: [(&str, char); 8] = [
    ("&gt;", '>'),
    ("&lt;", '<'),
    ("&rarr;", '→'),
    ("&epsilon;", 'ε'),
    ("&lambda;", 'λ'),
    ("&delta;", 'δ'),
    ("&ge;", '≥'),
    ("&nbsp;", ' '),
];

pub(crate) fn normalise(text: &str) -> Vec<Glyph> {
    let mut glyphs: Vec<Glyph> = Vec::with_capacity(text.len());
    let mut open_script = None;
    let mut done = 0;
    for (at, c) in text.char_indices() {
        if at < done {
            continue;
        }
        let entity = if c == '&' {
            ENTITIES.iter().find(|(name, _)| text[at..].starts_with(name))
        } else {
            None
        };
        let (length, c) = entity.map_or((c.len_utf8(), c), |&(name, meant)| (name.len(), meant));
        done = at + length;
        let span = Span::new(at, done);
        let glyph = |char: char| Glyph { char, span };
        let script = if c.is_ascii() { None } else { script(c) };
        if let Some((mark, plain)) = script {
            if open_script == Some(mark) {
                glyphs.pop();
            } else {
                glyphs.extend([mark, '{'].map(glyph));
            }
            glyphs.extend([plain, '}'].map(glyph));
        } else if let Some(spelled) = spelling(c) {
            glyphs.extend(spelled.chars().map(glyph));
        } else if let Some(last) = glyphs.last_mut().filter(|_| is_combining(c))
            && let Some(composed) = compose(last.char, c)
        {
            *last = Glyph { char: composed, span: last.span.to(span) };
        } else if !(c == '\n' && text[..at].ends_with('\r')) {
            glyphs.push(glyph(plain(c)));
        }
        open_script = script.map(|(mark, _)| mark);
    }
    glyphs
}

pub(crate) fn spelled(glyphs: &[Glyph]) -> String {
    glyphs.iter().map(|glyph| glyph.char).collect()
}

pub(crate) fn starts_with(glyphs: &[Glyph], prefix: &str) -> bool {
    let mut chars = glyphs.iter().map(|glyph| glyph.char);
    prefix.chars().all(|c| chars.next() == Some(c))
}

pub(crate) fn plain_spelling(text: &str) -> String {
    spelled(&normalise(text))
}

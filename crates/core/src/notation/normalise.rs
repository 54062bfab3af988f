//! One spelling for characters that look alike. Each keeps its place in the user's text.

use super::span::Span;
use unicode_normalization::char::compose;

pub(crate) const BYTE_ORDER_MARK: char = '\u{feff}';

/// A character after normalising, with the place of what the user typed for it.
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

/// Lowered or raised characters, and how they are written without those.
struct Script {
    mark: char,
    small: &'static str,
    /// The ordinary character for each small one.
    ordinary: &'static str,
}

const SCRIPTS: [Script; 2] = [
    Script {
        mark: '_',
        small: "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ",
        ordinary: "0123456789aehijklmnoprstuvx",
    },
    Script {
        mark: '^',
        small: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈⁱʲᵏˡᵐⁿᵖʳˢᵗᴿ",
        ordinary: "0123456789+-()abcdijklmnprstR",
    },
];

/// For `₁`, the mark `_` and the ordinary character `1`.
fn as_script(c: char) -> Option<(char, char)> {
    if c.is_ascii() {
        return None;
    }
    for script in &SCRIPTS {
        for (small, ordinary) in script.small.chars().zip(script.ordinary.chars()) {
            if small == c {
                return Some((script.mark, ordinary));
            }
        }
    }
    None
}

/// The usual spelling of a look-alike. That of an invisible character is empty.
fn usual_spelling(c: char) -> Option<&'static str> {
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
        // The full-width copy of ASCII.
        0xff01..=0xff5e => code - 0xfee0,
        // The mathematical alphabets, each with 26 capitals and then 26 small letters.
        0x1d400..=0x1d6a3 => match (code - 0x1d400) % 52 {
            capital @ 0..26 => u32::from('A') + capital,
            small => u32::from('a') + small - 26,
        },
        // The mathematical digits, ten in each style.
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

/// The first character of `text`, which may be written as an entity, and its length in bytes.
fn leading_char(text: &str) -> Option<(char, usize)> {
    let first = text.chars().next()?;
    if first == '&'
        && let Some(&(entity, meant)) = ENTITIES.iter().find(|(entity, _)| text.starts_with(entity))
    {
        return Some((meant, entity.len()));
    }
    Some((first, first.len_utf8()))
}

/// Look-alikes get one spelling, `x₁₂` becomes `x_{12}`, accents merge with their letters, and
/// every line ends in `\n`.
pub(crate) fn normalise(text: &str) -> Vec<Glyph> {
    let mut glyphs: Vec<Glyph> = Vec::with_capacity(text.len());
    // The mark of the script that the previous character was in.
    let mut open_script = None;
    let mut at = 0;
    while let Some((c, length)) = leading_char(&text[at..]) {
        let span = Span::new(at, at + length);
        let glyph = |char: char| Glyph { char, span };
        let ends_crlf = c == '\n' && text[..at].ends_with('\r');
        let script = as_script(c);
        if let Some((mark, ordinary)) = script {
            if open_script == Some(mark) {
                // The script goes on, so its closing brace moves.
                glyphs.pop();
            } else {
                glyphs.extend([glyph(mark), glyph('{')]);
            }
            glyphs.extend([glyph(ordinary), glyph('}')]);
        } else if let Some(spelling) = usual_spelling(c) {
            glyphs.extend(spelling.chars().map(glyph));
        } else if is_combining(c)
            && let Some(letter) = glyphs.last_mut()
            && let Some(accented) = compose(letter.char, c)
        {
            *letter = Glyph { char: accented, span: letter.span.to(span) };
        } else if !ends_crlf {
            glyphs.push(glyph(plain(c)));
        }
        open_script = script.map(|(mark, _)| mark);
        at += length;
    }
    glyphs
}

/// The normalised text, without the places.
pub(crate) fn plain_spelling(text: &str) -> String {
    spelled(&normalise(text))
}

/// Without the blanks and byte-order marks at the beginning.
pub(crate) fn trim_blank_start(text: &str) -> &str {
    text.trim_start_matches(|c: char| c.is_whitespace() || c == BYTE_ORDER_MARK)
}

/// The text of the glyphs.
pub(crate) fn spelled(glyphs: &[Glyph]) -> String {
    glyphs.iter().map(|glyph| glyph.char).collect()
}

/// The text of the first `most` glyphs.
pub(crate) fn spelled_front(glyphs: &[Glyph], most: usize) -> String {
    spelled(&glyphs[..glyphs.len().min(most)])
}

pub(crate) fn starts_with(glyphs: &[Glyph], prefix: &str) -> bool {
    let mut chars = glyphs.iter().map(|glyph| glyph.char);
    prefix.chars().all(|c| chars.next() == Some(c))
}

/// The number of glyphs before the first line end.
pub(crate) fn length_of_line(glyphs: &[Glyph]) -> usize {
    glyphs.iter().take_while(|glyph| glyph.char != '\n').count()
}

/// From the first glyph to the last. There must be one.
pub(crate) fn span_of_glyphs(glyphs: &[Glyph]) -> Span {
    glyphs[0].span.to(glyphs[glyphs.len() - 1].span)
}

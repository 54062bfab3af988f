//! Puts the fonts inside an exported picture or page, so that it looks the same wherever it is
//! opened.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

/// The placeholder in an exported file that [`embed`] replaces by the fonts. They are put in last,
/// as the page has to fetch them.
pub(super) const FONT_MARK: &str = "<style>/* fonts */</style>";

/// One `@font-face` rule.
pub struct Font<'a> {
    rule: &'a str,
    pub url: &'a str,
}

/// The fonts that exports use, of those that this style sheet declares.
pub fn declared(style_sheet: &str) -> Vec<Font<'_>> {
    let mut fonts = Vec::new();
    for declaration in style_sheet.split("@font-face").skip(1) {
        let rule = declaration.split_inclusive('}').next().unwrap_or_default();
        // Only the page's controls use the sans-serif font, so exports do without it.
        if let Some(url) = first_url(rule)
            && !rule.contains("CFLab Sans")
        {
            fonts.push(Font { rule, url });
        }
    }
    fonts
}

fn first_url(rule: &str) -> Option<&str> {
    let after_opening = rule.split("url(\"").nth(1)?;
    after_opening.split('"').next()
}

/// `content` with these fonts, each with the bytes of its file.
pub fn embed(content: &str, fonts: &[(Font, Vec<u8>)]) -> String {
    let mut sheet = String::from("<style>");
    for (font, bytes) in fonts {
        let inline = format!("data:font/woff2;base64,{}", STANDARD.encode(bytes));
        sheet += &format!("@font-face{}\n", font.rule.replace(font.url, &inline));
    }
    content.replacen(FONT_MARK, &(sheet + "</style>"), 1)
}

/// The fonts that exports use, with their bytes from inside the program. The command line has no
/// page to fetch them from.
pub fn bundled() -> Vec<(Font<'static>, Vec<u8>)> {
    let files: [(&str, &[u8]); 4] = [
        ("fonts/serif.woff2", include_bytes!("../../fonts/serif.woff2")),
        ("fonts/serif-italic.woff2", include_bytes!("../../fonts/serif-italic.woff2")),
        ("fonts/math.woff2", include_bytes!("../../fonts/math.woff2")),
        ("fonts/mono.woff2", include_bytes!("../../fonts/mono.woff2")),
    ];
    let with_bytes = |font: Font<'static>| {
        let (_, bytes) = files.iter().find(|(url, _)| *url == font.url)?;
        Some((font, bytes.to_vec()))
    };
    declared(include_str!("../../fonts.css")).into_iter().filter_map(with_bytes).collect()
}

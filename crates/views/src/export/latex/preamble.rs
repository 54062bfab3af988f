//! The packages and colours that articles and slides both need.

use super::text::colour;
use crate::export::svg;
use cflab_core::text::Tone;

const PACKAGES: &str = r"\usepackage[T1]{fontenc}
\usepackage{lmodern,array,amsmath,amssymb,cancel,adjustbox,forest}
\usetikzlibrary{automata}
\forestset{default preamble={for tree={l=7mm, l sep=2.5mm, inner sep=1.5pt}}}
";

pub fn preamble() -> String {
    let mut preamble = PACKAGES.to_owned();
    for tone in [Tone::Accent, Tone::Left, Tone::Right, Tone::Yes, Tone::No, Tone::Soft] {
        let name = colour(tone).unwrap_or_default();
        let code = svg::colours(tone).ink.trim_start_matches('#').to_uppercase();
        preamble += &format!("\\definecolor{{cf{name}}}{{HTML}}{{{code}}}\n");
    }
    preamble
}

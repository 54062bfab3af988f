//! The idea of the view, the keys, and the notation.

use crate::browser::keys::LEGEND;
use yew::prelude::*;

/// Pairs of what is typed and what it means.
type Entries = &'static [(&'static str, &'static str)];

const GRAMMARS: Entries = &[
    (
        "S -> aSb | eps",
        "Capitals are variables, and the first head is the start. ε, λ and eps are the empty word.",
    ),
    ("S_0  S_{12}  S'", "Subscripts and primes."),
    ("E -> E + T | id", "With gaps, a symbol can be a whole word."),
    (
        "<list> ::= \"|\" <list>",
        "Quotes make anything a terminal. BNF, yacc, NLTK, LaTeX and tuples can be pasted.",
    ),
    (
        "list -> \"x\" (\",\" \"x\")*",
        "EBNF with ? * + [ ] { } and ranges like [0-9]. It becomes helper rules.",
    ),
    ("// a remark", "A comment. # begins one too, before prose."),
    (
        "%start E   %empty e",
        "Each on a line of its own, to settle a doubt. The button of a doubt writes such a line \
         for you.",
    ),
];
const MACHINES: Entries = &[
    ("start: q0", "The start state."),
    ("accept: q1 q2", "The accepting states; or accept: empty stack."),
    ("stack: Z", "The initial stack. Without this line it starts empty."),
    (
        "q0, a, Z -> q1, AZ",
        "State, read, pop, then next state and push. The top of the stack is on the left.",
    ),
    (
        "δ(q1, b, A) = {(q2, ε)}",
        "The same as books print it. So do the 7-tuple, five-tuples and tables.",
    ),
];

const LANGUAGES: Entries = &[
    (
        "a^n b^2n | n >= 1",
        "Set notation. Exponents count from 0 unless a condition says otherwise.",
    ),
    (
        "a^i b^j | i < j or j prime",
        "Conditions with and, or, not, mod, prime, square, even and odd.",
    ),
    (
        "w w^R | w in {a,b}*",
        "Words as unknowns, with |w| for the length and #a(w) for the number of a.",
    ),
    ("{a^n b^n} U {a^(n^2)}", "A union."),
    (
        "(ab|ba)*",
        "A regular expression, with ε, ? and ^+. A finite automaton is written like a PDA: q0, a \
         -> q1.",
    ),
    ("a=01, b=", "A homomorphism."),
];

fn section(title: &str, entries: Entries) -> Html {
    let mut terms = Vec::new();
    for &(typed, meaning) in entries {
        terms.push(html! { <dt>{typed}</dt> });
        terms.push(html! { <dd>{meaning}</dd> });
    }
    html! { <section><h3>{title}</h3><dl class="legend">{for terms}</dl></section> }
}

/// The idea of what is on the page, the keys, and whether the page works without a network.
pub fn general(title: &str, idea: &str) -> Html {
    // `www/offline.js` puts a sentence into this attribute.
    let offline = gloo::utils::document_element().get_attribute("data-offline");
    html! {
        <>
            <h3>{title}</h3>
            <p>{idea}</p>
            {section("Keys", LEGEND)}
            if let Some(state) = offline {
                <section><h3>{"Without a network"}</h3><p>{state}</p></section>
            }
        </>
    }
}

pub fn notation() -> Html {
    html! {
        <>
            {section("Grammars", GRAMMARS)}
            {section("Automata", MACHINES)}
            {section("Other languages", LANGUAGES)}
            <p>{"JFLAP files and text files can be opened, dropped on the page or pasted."}</p>
        </>
    }
}

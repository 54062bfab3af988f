//! Formulas as lecturers write them.

use cflab_core::prose::{Formula, typeset};
use cflab_core::text::{Face, Text};

#[test]
fn formulas_are_set_as_latex_would_set_them() {
    let cases = [
        (r"A\to BC\mid\varepsilon", "A → BC | ε"),
        (r"S -> aSb | ab", "S → aSb | ab"),
        (r"L=\{a^nb^n\mid n\geq0\}", "L = {a^{n}b^{n} | n ≥ 0}"),
        (r"\{ w \in \Sigma^* : S \Rightarrow^*_G w \}", "{w ∈ Σ^{*} : S ⇒_{G}^{*} w}"),
        (r"{a^n b^2n | n > 0}", "{a^{n}b^{2n} | n > 0}"),
        (r"S \overset{*}{\Rightarrow} w", "S ⇒^{*} w"),
        (r"S \xRightarrow{*} w", "S ⇒^{*} w"),
        (r"(q,aw,Z_0)\vdash^{+}(p,w,\gamma)", "(q,aw,Z_{0}) ⊢^{+} (p,w,γ)"),
        (r"|vwx| \le 2^{|V|-1}", "|vwx| ≤ 2^{|V|−1}"),
        (r"N_{i,k+1} \not\subseteq V' \setminus \Sigma", "N_{i,k+1} ⊈ V′ ∖ Σ"),
        (r"a^{n^2} \notin L \text{ for some } n \in \mathbb{N}", "a^{n²} ∉ L for some n ∈ ℕ"),
        (r"\frac{n(n+1)}{2} \cdot \log n", "(n(n + 1))/2 · log n"),
        (r"\overline{L} \cap {\cal R}", "L\u{305} ∩ R"),
        (r"x_\mathrm{lm} = -1", "x_{lm} = −1"),
        (r"\begin{aligned} S &\to AB \\ A &\to \mathtt{a} \end{aligned}", "S → AB A → a"),
    ];
    for (source, set) in cases {
        let formula = Formula::read(source);
        assert_eq!(
            (formula.in_line().to_string(), formula.unknown_commands),
            (set.to_owned(), vec![]),
            "{source}"
        );
    }
}

#[test]
fn an_environment_keeps_its_rows_and_cells() {
    let formula =
        Formula::read(r"f(n) = \begin{cases} 1 & n = 0 \\ 2 & \text{else} \\ \end{cases}");
    let cells = |row: &Vec<Text>| row.iter().map(ToString::to_string).collect::<Vec<_>>().join("&");
    let rows: Vec<String> =
        formula.arrays.iter().flat_map(|array| &array.rows).map(cells).collect();
    assert_eq!(
        (rows, &*formula.arrays[1].environment),
        (["f(n) =", "1&n = 0", "2&else"].map(String::from).into(), "cases")
    );
}

#[test]
fn a_typewriter_letter_is_a_terminal_and_any_other_a_variable() {
    let faces: Vec<Face> =
        typeset(r"$\mathtt{a}Sb$").pieces().iter().map(|piece| piece.face).collect();
    assert_eq!(faces, [Face::Terminal, Face::Variable, Face::Variable]);
}

#[test]
fn an_unknown_command_is_shown_as_typed_and_named() {
    let formula = Formula::read(r"\set{a, b}^{\foo}");
    assert_eq!(formula.in_line().to_string(), r"\set{a, b}^{\foo}");
    assert_eq!(formula.unknown_commands, ["set", "foo"]);
}

#[test]
fn no_formula_panics_or_loses_an_operand() {
    let parts = [
        "\\", "{", "}", "^", "_", "(", ")", " ", "é", "*", "'", "1", "\\frac", "\\text", "\\not",
        "\\mathtt", "\\to",
    ];
    let mut random = fastrand::Rng::with_seed(20);
    for _ in 0..20_000 {
        let source: String =
            (0..random.usize(..12)).map(|_| parts[random.usize(..parts.len())]).collect();
        let set = Formula::read(&source).in_line().to_string();
        assert_eq!(set.matches('é').count(), source.matches('é').count(), "{source}");
    }
    assert!(Formula::read(&"a^{".repeat(50_000)).arrays.len() == 1);
}

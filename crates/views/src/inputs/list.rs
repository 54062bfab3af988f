//! The one list of views.

/// Hands the macro `$make` each view's name, its folder under `views/` and its route in links, in
/// the order of the tabs.
macro_rules! with_every_view {
    ($make:ident) => {
        $make! {
            Grammar, grammar, "grammar";
            NormalForms, normal_forms, "normal-forms";
            Cyk, cyk, "cyk";
            Trees, trees, "trees";
            Parsing, parsing, "parsing";
            Pda, pda, "pda";
            Pumping, pumping, "pumping";
            Constructions, constructions, "constructions";
            Compare, compare, "compare";
        }
    };
}

pub(crate) use with_every_view;

//! Within a crate no modules import each other in a circle: neither files, nor sibling modules at
//! any level.
//!
//! A module depends on the module that defines an item it names, through however many re-exports. A
//! re-export is no dependency itself, and test modules do not count. Method calls are not seen:
//! resolving them takes types.

use proc_macro2::{TokenStream, TokenTree};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use syn::visit::{self, Visit};

/// The segments of a path. Those of a module begin with `crate`.
type Segments = Vec<String>;

/// For each file or module, those that it depends on.
type Graph = BTreeMap<String, BTreeSet<String>>;

#[derive(Default)]
struct Module {
    /// Relative to `src`. An inline module has the file of its parent.
    file: PathBuf,
    items: BTreeSet<String>,
    exported_macros: BTreeSet<String>,
    /// The names that `use` brings in, each with its path as written.
    imports: BTreeMap<String, Segments>,
    globs: Vec<Segments>,
    /// The paths in its code and in its private imports, as written.
    mentions: BTreeSet<Segments>,
}

impl Module {
    fn import(&mut self, mut path: Segments, tree: &syn::UseTree, is_reexport: bool) {
        let (item, name) = match tree {
            syn::UseTree::Path(inner) => {
                path.push(inner.ident.to_string());
                return self.import(path, &inner.tree, is_reexport);
            }
            syn::UseTree::Group(group) => {
                for tree in &group.items {
                    self.import(path.clone(), tree, is_reexport);
                }
                return;
            }
            syn::UseTree::Glob(_) => return self.globs.push(path),
            syn::UseTree::Name(plain) => (&plain.ident, None),
            syn::UseTree::Rename(renamed) => (&renamed.ident, Some(renamed.rename.to_string())),
        };
        if item != "self" {
            path.push(item.to_string());
        }
        if !is_reexport {
            self.mentions.insert(path.clone());
        }
        let name = name.unwrap_or_else(|| path[path.len() - 1].clone());
        self.imports.insert(name, path);
    }

    /// The arguments of a macro need not be Rust, so every `a::b::c` among the tokens is taken for
    /// a path.
    fn scan(&mut self, tokens: TokenStream) {
        let mut paths: Vec<Segments> = Vec::new();
        let mut signs_before = String::new();
        for token in tokens {
            match token {
                TokenTree::Punct(sign) => {
                    signs_before.push(sign.as_char());
                    continue;
                }
                TokenTree::Ident(name) => match (signs_before.as_str(), paths.last_mut()) {
                    ("::", Some(path)) => path.push(name.to_string()),
                    // A field or a method.
                    (".", _) => {}
                    _ => paths.push(vec![name.to_string()]),
                },
                TokenTree::Group(group) => self.scan(group.stream()),
                TokenTree::Literal(_) => {}
            }
            signs_before.clear();
        }
        self.mentions.extend(paths);
    }
}

impl Visit<'_> for Module {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        let is_reexport = !matches!(item.vis, syn::Visibility::Inherited);
        self.import(Vec::new(), &item.tree, is_reexport);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.mentions
            .insert(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, invocation: &syn::Macro) {
        self.visit_path(&invocation.path);
        self.scan(invocation.tokens.clone());
    }

    /// The path in `pub(super)` names no dependency.
    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}

fn defined_name(item: &syn::Item) -> Option<&syn::Ident> {
    match item {
        syn::Item::Const(item) => Some(&item.ident),
        syn::Item::Enum(item) => Some(&item.ident),
        syn::Item::Fn(item) => Some(&item.sig.ident),
        syn::Item::Macro(item) => item.ident.as_ref(),
        syn::Item::Static(item) => Some(&item.ident),
        syn::Item::Struct(item) => Some(&item.ident),
        syn::Item::Trait(item) => Some(&item.ident),
        syn::Item::Type(item) => Some(&item.ident),
        syn::Item::Union(item) => Some(&item.ident),
        _ => None,
    }
}

fn is_for_tests(attribute: &syn::Attribute) -> bool {
    let syn::Meta::List(list) = &attribute.meta else { return false };
    let condition = list.tokens.to_string().replace(' ', "");
    list.path.is_ident("cfg") && (condition == "test" || condition.starts_with("all(test,"))
}

fn child_of(parent: &[String], name: &str) -> Segments {
    [parent, &[name.to_owned()]].concat()
}

/// What a path names.
enum Target {
    Module(Segments),
    ItemIn(Segments),
}

/// Imports can lead back to themselves, by globs or by `use name::name`, so they are followed only
/// this far.
const LONGEST_CHAIN: usize = 8;

struct Crate {
    src: PathBuf,
    modules: BTreeMap<Segments, Module>,
}

impl Crate {
    fn read(src: &Path, root: &str) -> Crate {
        let mut read = Crate { src: src.to_owned(), modules: BTreeMap::new() };
        read.add_file(vec!["crate".to_owned()], Path::new(root));
        read
    }

    fn add_file(&mut self, path: Segments, file: &Path) {
        let shown = file.display();
        let text = std::fs::read_to_string(self.src.join(file))
            .unwrap_or_else(|error| panic!("{shown}: {error}"));
        let parsed = syn::parse_file(&text).unwrap_or_else(|error| panic!("{shown}: {error}"));
        self.add_module(path, file, &parsed.items);
    }

    fn add_module(&mut self, path: Segments, file: &Path, items: &[syn::Item]) {
        let mut module = Module { file: file.to_owned(), ..Module::default() };
        for item in items {
            if let syn::Item::Mod(child) = item {
                self.add_child(&path, file, child);
                continue;
            }
            if let syn::Item::Macro(definition) = item
                && definition
                    .attrs
                    .iter()
                    .any(|attribute| attribute.path().is_ident("macro_export"))
            {
                module.exported_macros.extend(defined_name(item).map(ToString::to_string));
            }
            module.items.extend(defined_name(item).map(ToString::to_string));
            module.visit_item(item);
        }
        self.modules.insert(path, module);
    }

    fn add_child(&mut self, parent: &[String], parent_file: &Path, child: &syn::ItemMod) {
        if child.attrs.iter().any(is_for_tests) {
            return;
        }
        let path = child_of(parent, &child.ident.to_string());
        if let Some((_, items)) = &child.content {
            return self.add_module(path, parent_file, items);
        }
        let stem: PathBuf = path[1..].iter().collect();
        let flat = stem.with_extension("rs");
        let file = if self.src.join(&flat).exists() { flat } else { stem.join("mod.rs") };
        self.add_file(path, &file);
    }

    /// What `path` names when it is written in the module `scope`; `None` for anything outside the
    /// crate.
    fn resolve(&self, scope: &[String], path: &[String], chain: usize) -> Option<Target> {
        let mut current = scope.to_vec();
        for (at, segment) in path.iter().enumerate() {
            match segment.as_str() {
                "crate" => current.truncate(1),
                "super" => current.truncate(current.len() - 1),
                "self" => {}
                name => match self.look_up(&current, name, at + 1 == path.len(), chain)? {
                    Target::Module(inner) => current = inner,
                    item => return Some(item),
                },
            }
        }
        Some(Target::Module(current))
    }

    /// A function may share its name with a module. Only the last segment of a path can mean the
    /// function.
    fn look_up(&self, scope: &[String], name: &str, is_last: bool, chain: usize) -> Option<Target> {
        if chain > LONGEST_CHAIN {
            return None;
        }
        let module = &self.modules[scope];
        let child = child_of(scope, name);
        let is_other_name = module.items.contains(name) || module.imports.contains_key(name);
        if self.modules.contains_key(&child) && !(is_last && is_other_name) {
            return Some(Target::Module(child));
        }
        if module.items.contains(name) {
            return Some(Target::ItemIn(scope.to_vec()));
        }
        if let Some(path) = module.imports.get(name) {
            return self.resolve(scope, path, chain + 1);
        }
        if scope == ["crate"]
            && let Some((home, _)) =
                self.modules.iter().find(|(_, other)| other.exported_macros.contains(name))
        {
            return Some(Target::ItemIn(home.clone()));
        }
        let mut globs = module.globs.iter().filter(|glob| glob[0] != name);
        globs.find_map(|glob| self.resolve(scope, &child_of(glob, name), chain + 1))
    }

    /// Each module, with each module that it depends on.
    fn dependencies(&self) -> BTreeSet<(Segments, Segments)> {
        let mut dependencies = BTreeSet::new();
        for (user, module) in &self.modules {
            for path in &module.mentions {
                match self.resolve(user, path, 0) {
                    // A lone name that matches a module is a local variable.
                    Some(Target::Module(_)) if path.len() == 1 => {}
                    Some(Target::Module(used) | Target::ItemIn(used)) => {
                        _ = dependencies.insert((user.clone(), used))
                    }
                    None => {}
                }
            }
        }
        dependencies
    }

    /// Circles among files, and then among sibling modules, each of which stands for all that is
    /// inside it.
    fn circles(&self) -> Vec<String> {
        let (mut files, mut siblings) = (Graph::new(), Graph::new());
        let file_of =
            |module: &Segments| self.modules[module].file.to_string_lossy().replace('\\', "/");
        for (user, used) in self.dependencies() {
            if file_of(&user) != file_of(&used) {
                files.entry(file_of(&user)).or_default().insert(file_of(&used));
            }
            if let Some(fork) =
                user.iter().zip(&used).position(|(of_user, of_used)| of_user != of_used)
            {
                siblings
                    .entry(user[..=fork].join("::"))
                    .or_default()
                    .insert(used[..=fork].join("::"));
            }
        }
        [circles_in(&files), circles_in(&siblings)].concat()
    }
}

/// A circle for each edge that leads a depth-first search back onto its own path. Without those
/// edges none is left.
fn circles_in(graph: &Graph) -> Vec<String> {
    fn search<'a>(
        graph: &'a Graph,
        path: &[&'a str],
        seen: &mut BTreeSet<&'a str>,
        circles: &mut Vec<String>,
    ) {
        let (&node, before) = path.split_last().expect("a path has a node");
        if let Some(first) = before.iter().position(|&earlier| earlier == node) {
            circles.push(path[first..].join(" → "));
        } else if seen.insert(node) {
            for next in graph.get(node).into_iter().flatten() {
                search(graph, &[path, &[next]].concat(), seen, circles);
            }
        }
    }
    let (mut seen, mut circles) = (BTreeSet::new(), Vec::new());
    for node in graph.keys() {
        search(graph, &[node], &mut seen, &mut circles);
    }
    circles
}

fn crates_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn assert_has_no_circle(name: &str) {
    let src = crates_folder().join(name).join("src");
    let roots: Vec<&str> =
        ["lib.rs", "main.rs"].into_iter().filter(|root| src.join(root).exists()).collect();
    assert!(!roots.is_empty(), "crates/{name} has neither src/lib.rs nor src/main.rs");
    for root in roots {
        let circles = Crate::read(&src, root).circles();
        assert!(circles.is_empty(), "crates/{name} imports in a circle:\n{}", circles.join("\n"));
    }
}

#[test]
fn the_core_has_no_circle() {
    assert_has_no_circle("core");
}

#[test]
fn the_command_line_has_no_circle() {
    assert_has_no_circle("cli");
}

#[test]
fn the_page_has_no_circle() {
    assert_has_no_circle("web");
}

#[test]
fn no_other_crate_has_a_circle() {
    let mut checked = 0;
    for entry in std::fs::read_dir(crates_folder()).unwrap() {
        let folder = entry.unwrap().path();
        let name = folder.file_name().unwrap().to_string_lossy();
        let has_own_test = ["core", "cli", "web"].contains(&&*name);
        if folder.join("Cargo.toml").exists() && !has_own_test {
            checked += 1;
            assert_has_no_circle(&name);
        }
    }
    assert!(checked > 0, "{checked}");
}

fn circles_of(files: &[(&str, &str)]) -> Vec<String> {
    let src = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let file = src.path().join(name);
        std::fs::create_dir_all(file.parent().unwrap()).unwrap();
        std::fs::write(file, text).unwrap();
    }
    Crate::read(src.path(), "lib.rs").circles()
}

#[test]
fn a_planted_circle_is_found() {
    let with_b = |b: &str| {
        circles_of(&[
            ("lib.rs", "mod a; mod b; pub use a::A;"),
            (
                "a.rs",
                "use crate::b::B; pub struct A(B); #[macro_export] macro_rules! shout { () => {} }",
            ),
            ("b.rs", &format!("pub struct B; {b}")),
        ])
    };
    for planted in [
        "use crate::a::A;",
        "use crate::{A as Renamed};",
        "fn f(_: Vec<super::A>) {}",
        "fn f() { vec![(1, crate::A::new())]; }",
        "fn f() { use crate::a::{self}; }",
        "use super::*; fn f(_: A) {}",
        "pub use crate::A; fn f(_: A) {}",
        "fn f() { crate::shout!(); }",
    ] {
        assert_eq!(
            with_b(planted),
            ["a.rs → b.rs → a.rs", "crate::a → crate::b → crate::a"],
            "{planted}"
        );
    }
    for harmless in [
        "pub use crate::A;",
        "#[cfg(test)] mod tests { use crate::A; }",
        "pub(super) fn f(a: u8) { a; }",
    ] {
        assert_eq!(with_b(harmless), [""; 0], "{harmless}");
    }

    let parent_and_child = [
        ("lib.rs", "mod child; struct Shared; fn f() { child::g() }"),
        ("child.rs", "use super::Shared; fn g() {}"),
    ];
    assert_eq!(circles_of(&parent_and_child), ["child.rs → lib.rs → child.rs"]);

    let folders_but_no_files = [
        ("lib.rs", "mod a; mod b;"),
        ("a/mod.rs", "mod high; mod low; pub use low::Low;"),
        ("a/high.rs", "use crate::b::B;"),
        ("a/low.rs", "pub struct Low;"),
        ("b.rs", "pub struct B(crate::a::Low);"),
    ];
    assert_eq!(circles_of(&folders_but_no_files), ["crate::a → crate::b → crate::a"]);
}

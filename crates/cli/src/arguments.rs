//! The commands and their flags. The doc comments here are the text of `--help`.

use cflab_core::normal_form::{Pass, Style};
use cflab_core::parsing::Method;
use cflab_views::inputs::route::Route;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum, ValueHint};

/// Context-free grammars and pushdown automata.
///
/// FILE is a grammar or a PDA, as text or from JFLAP; `-` is standard input.
/// For show, member, words, prove and compare it may be set notation too.
#[derive(Parser)]
#[command(name = "cflab", version)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// How a PDA accepts, whatever its file says
    #[arg(long, global = true, value_name = "MODE")]
    pub accept: Option<Accept>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Accept {
    Final,
    Empty,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print how the file was read
    Show(ShowOptions),
    /// Say for each word whether it is in the language
    Member(MemberOptions),
    /// Print the CYK table, rows by length
    Cyk(CykOptions),
    /// Print an equivalent grammar, PDA or JFLAP file
    Convert(ConvertOptions),
    /// List the language, shortest words first
    Words(WordsOptions),
    /// Count the parse trees of a word
    Trees(TreesOptions),
    /// Print FIRST and FOLLOW, and whether the grammar is LL(1), LR(0), SLR(1), LALR(1) and LR(1)
    Parsing(ParsingOptions),
    /// Parse a word with the table of one method
    Parse(ParseOptions),
    /// Divide a word into u v w x y, as the pumping lemma does
    Pump(PumpOptions),
    /// Prove that a language in set notation is not context-free
    Prove(ProveOptions),
    /// Compare each file with a reference, word by word.
    Compare(CompareOptions),
    /// Print a grammar or PDA for the result of a closure construction
    Build(BuildOptions),
    /// Print a link that opens the grammar, automaton or lesson in the page
    Link(LinkOptions),
    /// Print the sentence of every step of a link's trace, one on each line
    Narrate {
        /// A whole address, or its part from # on
        link: String,
    },
    /// Print what the page's Export gives for a link
    Export(ExportOptions),
    /// Mark hand-ins against a sheet: a line for each hand-in and problem
    Mark(MarkOptions),
    /// Print the script with which a shell completes these commands
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct ShowOptions {
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: String,
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct MemberOptions {
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: String,
    #[arg(required_unless_present = "words")]
    pub word: Vec<String>,
    /// A file with a word on each line
    #[arg(long, value_name = "LIST", value_hint = ValueHint::FilePath)]
    pub words: Option<String>,
}

#[derive(Args)]
pub struct CykOptions {
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: String,
    pub word: String,
    #[arg(long)]
    pub json: bool,
    /// Narrate each step first
    #[arg(long, conflicts_with = "json")]
    pub steps: bool,
}

#[derive(Args)]
pub struct WordsOptions {
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: String,
    #[arg(long, value_name = "N")]
    pub max_length: usize,
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct TreesOptions {
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: String,
    pub word: String,
    #[arg(long)]
    pub json: bool,
    /// How many trees to print, without --json
    #[arg(long, value_name = "K", default_value_t = 3)]
    pub list: usize,
}

#[derive(Args)]
pub struct ParsingOptions {
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: String,
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct ParseOptions {
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: String,
    pub word: String,
    #[arg(long, value_parser = method_parser())]
    pub method: Method,
    /// Narrate each move first
    #[arg(long)]
    pub steps: bool,
}

#[derive(Args)]
pub struct PumpOptions {
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: String,
    pub word: String,
    #[arg(long)]
    pub json: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Target {
    Cnf,
    Gnf,
    Pda,
    Grammar,
    Jff,
}

#[derive(Args)]
pub struct ConvertOptions {
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: String,
    #[arg(long)]
    pub to: Target,
    /// Whose conventions a normal form follows
    #[arg(long, value_parser = style_parser())]
    pub style: Option<Style>,
    /// The passes towards CNF, in order
    #[arg(long, value_delimiter = ',', value_parser = pass_parser())]
    pub passes: Option<Vec<Pass>>,
    /// Narrate each step first, in comments
    #[arg(long)]
    pub steps: bool,
    /// Call a PDA's variables A, B, … instead of [p,Z,q]
    #[arg(long)]
    pub short_names: bool,
    /// Give a grammar's PDA three states, accepting by final state
    #[arg(long)]
    pub three_states: bool,
    /// Let a grammar's PDA shift and reduce
    #[arg(long, conflicts_with = "three_states")]
    pub bottom_up: bool,
}

#[derive(Args)]
pub struct ProveOptions {
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: String,
    /// The word to pump, like 'a^n b^n c^n'. Without it, one is looked for
    #[arg(long, value_name = "PATTERN")]
    pub word: Option<String>,
    /// Intersect with this regular expression first
    #[arg(long, value_name = "REGEX")]
    pub intersect: Option<String>,
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct CompareOptions {
    #[arg(value_hint = ValueHint::FilePath)]
    pub reference: String,
    #[arg(required = true, value_hint = ValueHint::FilePath)]
    pub file: Vec<String>,
    #[arg(long, value_name = "N")]
    pub max_length: usize,
    /// Decide equality for every length, where that can be done
    #[arg(long)]
    pub prove: bool,
    /// An object on each line
    #[arg(long)]
    pub json: bool,
    /// A header, and a row for each file
    #[arg(long, conflicts_with = "json")]
    pub csv: bool,
}

#[derive(Args)]
pub struct BuildOptions {
    #[command(subcommand)]
    pub operation: Operation,
    /// Narrate each step first, in comments
    #[arg(long, global = true)]
    pub steps: bool,
}

/// REGEX is a regular expression, or @FILE for a finite automaton. MAP is like 'a=01,b='.
#[derive(Subcommand)]
pub enum Operation {
    /// The words of A and those of B
    Union { a: String, b: String },
    /// A word of A followed by one of B
    Concat { a: String, b: String },
    /// Any number of words of A
    Star { a: String },
    /// The words of A, backwards
    Reverse { a: String },
    /// The words of A that match REGEX
    Intersect { a: String, regex: String },
    /// The words of A with an ending that matches REGEX taken off
    Quotient { a: String, regex: String },
    /// The image of A under a homomorphism
    Map {
        a: String,
        #[arg(allow_hyphen_values = true)]
        map: String,
    },
    /// The words whose image is in A
    Unmap {
        a: String,
        #[arg(allow_hyphen_values = true)]
        map: String,
    },
    /// A with each listed terminal replaced by any word of a language
    Substitute {
        a: String,
        #[arg(required = true, value_name = "TERMINAL=FILE")]
        languages: Vec<String>,
    },
}

#[derive(Args)]
pub struct LinkOptions {
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: String,
    pub word: Option<String>,
    /// Where the page is hosted
    #[arg(long, value_name = "URL")]
    pub base: String,
    /// The view to open, if not cyk or pda
    #[arg(long, value_parser = PossibleValuesParser::new(Route::KEYS))]
    pub view: Option<String>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum ExportFormat {
    Svg,
    Latex,
    Beamer,
    Worksheet,
    Solution,
}

#[derive(Args)]
pub struct ExportOptions {
    /// A whole address, or its part from # on
    pub link: String,
    #[arg(long)]
    pub format: ExportFormat,
    /// Every step, not just the link's. Slides, worksheets and solutions always have them all
    #[arg(long)]
    pub all: bool,
}

#[derive(Args)]
pub struct MarkOptions {
    /// The sheet as Markdown, or a link to it
    #[arg(value_hint = ValueHint::FilePath)]
    pub sheet: String,
    /// Files that hold any number of hand-ins, folders of them, or links
    #[arg(required = true, value_hint = ValueHint::FilePath)]
    pub hand_in: Vec<String>,
    #[arg(long, conflicts_with = "csv")]
    pub json: bool,
    #[arg(long)]
    pub csv: bool,
    /// CSV with a line for each hand-in, and a column for each problem
    #[arg(long, conflicts_with_all = ["json", "mistakes"])]
    pub totals: bool,
    /// The mistakes instead, the commonest first, each with a link that shows it
    #[arg(long)]
    pub mistakes: bool,
    /// Where the page is hosted, for those links
    #[arg(long, value_name = "URL", requires = "mistakes")]
    pub base: Option<String>,
}

fn style_parser() -> impl TypedValueParser<Value = Style> {
    let styles =
        Style::ALL.iter().map(|style| PossibleValue::new(style.key()).help(style.summary()));
    PossibleValuesParser::new(styles)
        .try_map(|key: String| Style::from_key(&key).ok_or("unknown style"))
}

fn pass_parser() -> impl TypedValueParser<Value = Pass> {
    PossibleValuesParser::new(Pass::CHOMSKY.map(Pass::key))
        .try_map(|key: String| Pass::from_key(&key).ok_or("unknown pass"))
}

fn method_parser() -> impl TypedValueParser<Value = Method> {
    PossibleValuesParser::new(Method::ALL.map(Method::key)).try_map(|key: String| {
        Method::ALL.into_iter().find(|method| method.key() == key).ok_or("unknown method")
    })
}

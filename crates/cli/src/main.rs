//! The `cflab` command: a thin layer over `cflab-core` and `cflab-views`. Its commands are
//! described in `docs/command-line.md`.

mod address;
mod arguments;
mod commands;
mod failure;
mod input;
mod lesson;
mod progress;
mod spelling;

use arguments::{Arguments, Command};
use clap::Parser;
use commands::{
    build, compare, completions, convert, cyk, export, link, mark, member, narrate, parse, parsing,
    prove, pump, show, trees, words,
};
use failure::{Failure, Outcome};
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

/// The exit status of a [`Failure`]. Wrong arguments end with the same.
const FAILURE_STATUS: u8 = 2;

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    progress::watch();
    let mut out = BufWriter::new(progress::Output);
    let outcome = run(&arguments, &mut out);
    // What a command wrote before it failed is printed too.
    let flushed = out.flush().map_err(Failure::from);
    match flushed.and(outcome) {
        Ok(()) => ExitCode::SUCCESS,
        // Whoever reads the output, such as `head`, has seen enough.
        Err(failure) if is_broken_pipe(&failure) => ExitCode::SUCCESS,
        Err(failure) => {
            progress::warn(&failure.to_string());
            ExitCode::from(FAILURE_STATUS)
        }
    }
}

fn run(arguments: &Arguments, out: &mut dyn Write) -> Outcome {
    let accept = arguments.accept;
    match &arguments.command {
        Command::Show(options) => show::run(options, accept, out),
        Command::Member(options) => member::run(options, accept, out),
        Command::Cyk(options) => cyk::run(options, accept, out),
        Command::Convert(options) => convert::run(options, accept, out),
        Command::Words(options) => words::run(options, accept, out),
        Command::Trees(options) => trees::run(options, accept, out),
        Command::Parsing(options) => parsing::run(options, accept, out),
        Command::Parse(options) => parse::run(options, accept, out),
        Command::Pump(options) => pump::run(options, accept, out),
        Command::Prove(options) => prove::run(options, accept, out),
        Command::Compare(options) => compare::run(options, accept, out),
        Command::Build(options) => build::run(options, accept, out),
        Command::Link(options) => link::run(options, accept, out),
        Command::Narrate { link } => narrate::run(link, accept, out),
        Command::Export(options) => export::run(options, accept, out),
        Command::Mark(options) => mark::run(options, out),
        Command::Completions { shell } => completions::run(*shell, out),
    }
}

fn is_broken_pipe(failure: &Failure) -> bool {
    let io_error = failure.downcast_ref::<io::Error>();
    io_error.is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}

//! The `cflab` command: a thin layer over `cflab-core` and `cflab-views`. Its commands are
//! described in `docs/command-line.md`.

mod arguments;
mod build;
mod compare;
mod convert;
mod failure;
mod input;
mod lesson;
mod mark;
mod page;
mod parsing;
mod progress;
mod prove;
mod queries;

use arguments::{Arguments, Command};
use clap::{CommandFactory, Parser};
use failure::{Failure, Outcome};
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

fn run(arguments: &Arguments, out: &mut dyn Write) -> Outcome {
    let load = |file: &str| input::load(file, arguments.accept);
    let language = |file: &str| input::language(file, arguments.accept);
    match &arguments.command {
        Command::Show { file, json } => queries::show(&language(file)?, *json, out),
        Command::Member { file, word, words } => {
            queries::member(&language(file)?, &input::words(word, words.as_deref())?, out)
        }
        Command::Cyk { file, word, json, steps } => {
            queries::cyk(&load(file)?, word, *json, *steps, out)
        }
        Command::Words { file, max_length, json } => {
            queries::words(&language(file)?, *max_length, *json, out)
        }
        Command::Trees { file, word, json, list } => {
            queries::trees(&load(file)?, word, *json, *list, out)
        }
        Command::Parsing { file, json } => parsing::classes(&load(file)?, *json, out),
        Command::Parse { file, word, method, steps } => {
            parsing::parse(&load(file)?, word, *method, *steps, out)
        }
        Command::Pump { file, word, json } => queries::pump(&load(file)?, word, *json, out),
        Command::Prove(options) => prove::prove(options, arguments.accept, out),
        Command::Compare(options) => compare::compare(options, arguments.accept, out),
        Command::Build { operation, steps } => {
            convert::construction(&build::build(operation, load)?, *steps, out)
        }
        Command::Convert(options) => convert::convert(&load(&options.file)?, options, out),
        Command::Link(options) => page::link(options, arguments.accept, out),
        Command::Narrate { link } => page::narrate(link, arguments.accept, out),
        Command::Export(options) => page::export(options, arguments.accept, out),
        Command::Mark(options) => mark::mark(options, out),
        Command::Completions { shell } => {
            // The generator would panic on a closed pipe.
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "cflab", &mut script);
            Ok(out.write_all(&script)?)
        }
    }
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    progress::watch();
    let mut out = BufWriter::new(progress::Output);
    let outcome = run(&arguments, &mut out);
    match out.flush().map_err(Failure::from).and(outcome) {
        Ok(()) => ExitCode::SUCCESS,
        // Whoever reads the output, such as `head`, has seen enough.
        Err(failure)
            if failure
                .downcast_ref::<io::Error>()
                .is_some_and(|e| e.kind() == io::ErrorKind::BrokenPipe) =>
        {
            ExitCode::SUCCESS
        }
        Err(failure) => {
            progress::warn(&failure.to_string());
            ExitCode::from(2)
        }
    }
}

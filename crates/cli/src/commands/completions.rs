//! `cflab completions`: the script with which a shell completes the commands.

use crate::arguments::Arguments;
use crate::failure::Outcome;
use clap::CommandFactory;
use clap_complete::Shell;
use std::io::Write;

pub fn run(shell: Shell, out: &mut dyn Write) -> Outcome {
    // The generator writes to a buffer, as it would panic on a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "cflab", &mut script);
    out.write_all(&script)?;
    Ok(())
}

//! What `cflab` does for someone at a terminal.
#![cfg(target_os = "linux")]

use std::io::Read;
use std::process::{Command, Stdio};
use tempfile::NamedTempFile;

const CFLAB: &str = env!("CARGO_BIN_EXE_cflab");

#[test]
fn long_work_shows_its_progress() {
    let grammar = NamedTempFile::new().unwrap();
    std::fs::write(&grammar, "S -> SSSSSSSSSSSSSSSS | SS | a").unwrap();
    let command =
        format!("exec '{CFLAB}' member '{}' {}", grammar.path().display(), "a".repeat(10_000));
    // `script` gives it a terminal. The work would take minutes, so it is ended once it has shown
    // something.
    let mut terminal = Command::new("script");
    terminal
        .args(["--quiet", "--command", &command, "/dev/null"])
        .env("TERM", "xterm")
        .env("SHELL", "sh");
    let mut running = terminal.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut shown = [0; 100];
    running.stdout.as_mut().unwrap().read_exact(&mut shown).unwrap();
    running.kill().unwrap();
    running.wait().unwrap();
    let shown = String::from_utf8_lossy(&shown).replace(['\r', '\n'], "");
    assert!(shown.contains(" of 10,000 symbols"), "{shown}");
}

#[test]
fn bash_completes_a_command_and_a_flag() {
    let complete = |line: &str| {
        let script = format!(
            r#"source <("$0" completions bash); COMP_WORDS=({line}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))
            _cflab cflab "${{COMP_WORDS[COMP_CWORD]}}" "${{COMP_WORDS[COMP_CWORD - 1]}}"; echo "${{COMPREPLY[*]}}""#
        );
        String::from_utf8(
            Command::new("bash").args(["-c", &script, CFLAB]).output().unwrap().stdout,
        )
        .unwrap()
    };
    assert_eq!(complete("cflab mem"), "member\n");
    assert_eq!(complete("cflab convert --to g"), "gnf grammar\n");
}

//! Input past a limit is refused by name, within caps on memory and processor time.
#![cfg(target_os = "linux")]

use std::process::Command;
use tempfile::NamedTempFile;

#[test]
fn refusals_stay_within_a_gigabyte_and_a_minute() {
    let chain: String = (0..10_000).map(|at| format!("A_{at} -> A_{} | a\n", at + 1)).collect();
    let nullable: String = (0..40).map(|at| format!("A_{at} -> a | eps\n")).collect();
    let body: String = (0..40).map(|at| format!("A_{at} ")).collect();
    let cases = [
        (chain + "A_10000 -> b", "convert \"$1\" --to cnf".to_owned()),
        (format!("S -> {body}\n{nullable}"), "convert \"$1\" --to cnf --style aalto".to_owned()),
        ("S -> SS | a | b".to_owned(), "words \"$1\" --max-length 60".to_owned()),
        ("S -> aS | a".to_owned(), format!("member \"$1\" {}", "a".repeat(10_001))),
        ("S -> a\n".repeat(1_200_000), "show \"$1\"".to_owned()),
    ];
    for (text, arguments) in cases {
        let file = NamedTempFile::new().unwrap();
        std::fs::write(&file, text).unwrap();
        let script = format!("ulimit -v 1000000; ulimit -t 60; exec \"$0\" {arguments} >/dev/null");
        let done = Command::new("sh")
            .args(["-c", &script, env!("CARGO_BIN_EXE_cflab")])
            .arg(file.path())
            .output()
            .unwrap();
        let said = String::from_utf8_lossy(&done.stderr);
        assert!(
            done.status.code() == Some(2) && said.contains("Limit reached"),
            "{arguments:.40}: {said}"
        );
    }
}

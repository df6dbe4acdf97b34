//! Running the binary.

use std::io::Write;
use std::process::{Command, Stdio};

pub(crate) struct Outcome {
    pub(crate) status: i32,
    pub(crate) out: String,
    pub(crate) err: String,
}

/// The words of a command line, in which single quotes hold spaces.
fn words(line: &str) -> Vec<&str> {
    line.split('\'')
        .enumerate()
        .flat_map(|(index, part)| if index % 2 == 1 { vec![part] } else { part.split_whitespace().collect() })
        .collect()
}

pub(crate) fn command(line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_bezout"));
    command.args(words(line)).current_dir(env!("CARGO_TARGET_TMPDIR"));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub(crate) fn run_with(line: &str, input: &[u8]) -> Outcome {
    let mut child = command(line).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Outcome { status: output.status.code().unwrap(), out, err }
}

pub(crate) fn run(line: &str) -> Outcome {
    run_with(line, b"")
}

/// The command prints the `answer`, and a note that holds `note`, or nothing else if that is empty.
#[track_caller]
pub(crate) fn answers(line: &str, input: &str, answer: &str, note: &str) {
    let Outcome { status, out, err } = run_with(line, input.as_bytes());
    assert_eq!((status, out.trim_end()), (0, answer), "{line} {input:?}: {err}");
    assert!(if note.is_empty() { err.is_empty() } else { err.contains(note) }, "{line} {input:?}: {err}");
}

/// The command ends with this `status` and no answer, and its message holds the `cause`.
#[track_caller]
pub(crate) fn refuses(line: &str, input: &str, status: i32, cause: &str) {
    let outcome = run_with(line, input.as_bytes());
    assert_eq!((outcome.status, &*outcome.out), (status, ""), "{line} {input:?}: {}", outcome.err);
    assert!(outcome.err.contains(cause), "{line} {input:?}: {}", outcome.err);
}

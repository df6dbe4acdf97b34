//! Benchmarks and differential tests. docs/performance.md says how to run them.

mod cliffs;
mod differential;
#[cfg(feature = "flint")]
mod flint;
mod machine;
mod matrices;
mod memory;
mod operands;
mod peers;
mod plot;
mod race;
mod rows;
mod several;
mod tune;

use std::process::ExitCode;

const USAGE: &str = "\
usage: bezout-bench table [WORD]   print the tables, or only the rows whose name has WORD
       bezout-bench plot FILE      draw the tables on standard input
       bezout-bench tune [WORD]    time the kernel on both sides of each cut-off
       bezout-bench cliffs [WORD]  list the inputs that cost far more than they and their answers warrant
       bezout-bench differential [WORD]   compare many results with the peers'";

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let word = arguments.get(1).map_or("", String::as_str);
    match arguments.first().map(String::as_str) {
        Some("table") => rows::print(word),
        Some("plot") if !word.is_empty() => plot::draw(word).expect("the plot can be drawn"),
        Some("tune") => tune::print(word),
        Some("cliffs") => return ExitCode::from(u8::from(cliffs::run(word) > 0)),
        Some("cliff") if arguments.len() == 3 => cliffs::run_one(word, &arguments[2]),
        Some("differential") => differential::run(word),
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::from(2);
        }
    }
    ExitCode::SUCCESS
}

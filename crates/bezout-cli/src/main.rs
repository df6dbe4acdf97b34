//! The `bezout` command. All the mathematics is in the libraries.

mod arguments;
mod commands;
mod element;
mod estimate;
mod failure;
mod input;
mod picture;
mod progress;
mod report;
mod setting;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::CommandFactory;

use crate::arguments::{Arguments, Command};
use crate::failure::Failure;

fn run(arguments: &Arguments) -> Result<(), Failure> {
    let mut out = BufWriter::new(io::stdout().lock());
    let written = if let Command::Completions { shell } = arguments.command {
        let mut script = Vec::new();
        clap_complete::generate(shell, &mut Arguments::command(), "bezout", &mut script);
        out.write_all(&script)
    } else {
        let operands = input::operands(arguments)?;
        progress::while_working(|| commands::run(arguments, operands))?.write(arguments.json, &mut out)
    };
    match written.and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::bad_input(format!("cannot write the answer: {error}")))
        }
        _ => Ok(()),
    }
}

fn main() -> ExitCode {
    run(&Arguments::from_command_line()).map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

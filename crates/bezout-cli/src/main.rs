//! The `bezout` command. All the mathematics is in the libraries.

mod arguments;
mod commands;
mod element;
mod estimate;
mod failure;
mod input;
mod measure;
mod picture;
mod progress;
mod report;
mod setting;
mod syntax;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::FromArgMatches;
use clap_complete::Shell;

use crate::arguments::Arguments;
use crate::failure::Failure;
use crate::setting::Setting;

fn run() -> Result<(), Failure> {
    let commands = commands::all();
    let matches = arguments::read(syntax::of(&commands));
    let arguments = Arguments::from_arg_matches(&matches).map_err(Failure::bad_input)?;
    let (name, own) = matches.subcommand().expect("a command is required");
    let mut out = BufWriter::new(io::stdout().lock());
    let written = if let Some(index) = commands.iter().position(|command| command.name == name) {
        let operands =
            input::operands(own.get_many("OPERAND").unwrap_or_default(), arguments.file.as_deref())?;
        let report = progress::while_working(|| {
            let setting = &Setting::new(&arguments, &operands)?;
            (commands::in_ring(setting)[index].run)(setting, own)
        })?;
        report.write(arguments.json, &mut out)
    } else {
        let (shell, mut script) = (own.get_one::<Shell>("SHELL").expect("a shell is required"), Vec::new());
        clap_complete::generate(*shell, &mut syntax::of(&commands), "bezout", &mut script);
        out.write_all(&script)
    };
    match written.and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::bad_input(format!("cannot write the answer: {error}")))
        }
        _ => Ok(()),
    }
}

fn main() -> ExitCode {
    run().map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

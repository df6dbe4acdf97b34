//! The `bezout` command. All the mathematics is in the libraries.

mod arguments;
mod binary;
mod commands;
mod constants;
mod element;
mod estimate;
mod failure;
mod input;
mod measure;
mod picture;
mod prime;
mod progress;
mod remarks;
mod report;
mod setting;
mod syntax;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::FromArgMatches;
use clap_complete::Shell;

use crate::arguments::{Arguments, Scalars};
use crate::failure::Failure;
use crate::input::{Operand, Shape};
use crate::report::Report;
use crate::setting::Setting;

fn modulus_is_an_operand(command: &str, operands: &[Operand], modulus: &str) -> Failure {
    let quoted = |text: &str| if text.contains([' ', '(', '*']) { format!("'{text}'") } else { text.into() };
    let words: Vec<_> = operands.iter().map(|operand| &*operand.text).chain([modulus]).map(quoted).collect();
    Failure::bad_input(format!(
        "--mod is for the coefficients of polynomials, and the modulus is an operand: write bezout {command} {}",
        words.join(" ")
    ))
}

fn run() -> Result<(), Failure> {
    let commands = commands::all();
    let matches = arguments::read(syntax::of(&commands));
    let arguments = Arguments::from_arg_matches(&matches).map_err(Failure::bad_input)?;
    let (name, own) = matches.subcommand().expect("a command is required");
    let mut out = BufWriter::new(io::stdout().lock());
    let written = if let Some(index) = commands.iter().position(|command| command.name == name) {
        let words: Vec<_> = own.get_many("OPERAND").unwrap_or_default().collect();
        let (operands, shape) = input::operands(&words, &arguments, commands[index].shape)?;
        if let Some(modulus) = arguments.modulus.as_ref().filter(|_| shape.lacks_modulus(operands.len())) {
            return Err(modulus_is_an_operand(name, &operands, modulus));
        }
        let (setting, answer) = progress::while_working(|| {
            let setting = Setting::new(&arguments, &operands, shape)?;
            let takes_several = commands[index].takes_several_variables || shape == Shape::System;
            if !takes_several || arguments.ring == Some(Scalars::Binary) {
                setting.expect_one_variable()?;
            }
            let answer = (commands::in_ring(&setting)[index].run)(&setting, own);
            Ok((setting, answer))
        })?;
        remarks::on_ring(&setting, answer.as_ref().ok().map(Report::ring));
        remarks::on_exponents(&setting);
        let report = answer?;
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

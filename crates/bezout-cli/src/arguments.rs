//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use bezout::Names;
use clap::{ArgMatches, Parser, ValueEnum};

use crate::failure::{Failure, MAX_LINE, tell};
use crate::input::Origin;
use crate::prime::Prime;

/// Put before an operand that starts with a minus sign, so that it is not taken for an option. No real
/// argument can hold this character.
const SHIELD: char = '\0';

/// Euclid's algorithm for integers, rationals, Gaussian and Eisenstein integers, and polynomials
#[derive(Parser)]
#[command(name = "bezout", version, subcommand_required = true, arg_required_else_help = true)]
#[command(next_display_order = 100)]
pub(crate) struct Arguments {
    /// Print one JSON object, in which every number is a string
    #[arg(long, global = true)]
    pub(crate) json: bool,
    /// The ring of the numbers or coefficients; binary reads bits as a polynomial over GF(2)
    #[arg(long, global = true)]
    pub(crate) ring: Option<Scalars>,
    /// Work in GF(P)[x], for a prime of up to 4096 bits
    #[arg(long = "mod", value_name = "P", global = true, value_parser = operand)]
    pub(crate) modulus: Option<String>,
    /// Declare variables with longer names than a letter, such as x1,x2,alpha
    #[arg(long, value_name = "NAMES", global = true, value_delimiter = ',', value_parser = operand)]
    vars: Vec<String>,
    /// Read more operands from a file, or with - from standard input
    #[arg(long, value_name = "PATH", global = true, allow_hyphen_values = true)]
    pub(crate) file: Option<PathBuf>,
    /// Take one column of the file, by its heading or by its number from 1
    #[arg(long, value_name = "NAME|N", global = true, value_parser = operand)]
    pub(crate) column: Option<String>,
}

impl Arguments {
    pub(crate) fn names(&self) -> Result<Names, Failure> {
        Names::new(self.vars.iter().map(|name| name.trim()))
            .map_err(|error| Origin::Option("--vars").failure(error))
    }

    /// The prime that the coefficients are taken modulo, if the options give one.
    pub(crate) fn prime(&self) -> Result<Option<Prime>, Failure> {
        let is_binary = self.ring == Some(Scalars::Binary);
        let Some(text) = self.modulus.as_deref().or(is_binary.then_some("2")) else { return Ok(None) };
        match Prime::new(text) {
            Err(cause) => Err(Failure::bad_input(format!("invalid value '{text}' for --mod: {cause}"))),
            Ok(prime) if is_binary && prime.to_string() != "2" => {
                Err(Failure::bad_input("--ring binary works modulo 2: leave --mod out"))
            }
            Ok(prime) => Ok(Some(prime)),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Scalars {
    Integer,
    Rational,
    Gaussian,
    Eisenstein,
    Binary,
}

/// An operand as the shell gives it.
#[derive(Clone)]
pub(crate) struct Word {
    pub(crate) text: String,
    /// Whether it starts with a minus sign, and no `--` came before.
    pub(crate) may_be_option: bool,
}

pub(crate) fn word(text: &str) -> Result<Word, std::convert::Infallible> {
    Ok(Word { text: operand(text)?, may_be_option: text.starts_with(SHIELD) })
}

/// The parser of any value that may start with a minus sign.
pub(crate) fn operand(text: &str) -> Result<String, std::convert::Infallible> {
    Ok(text.trim_start_matches(SHIELD).into())
}

/// Whether an argument starts with a minus sign and yet is no option. Only an option has two signs and a word.
fn is_negative_operand(argument: &str) -> bool {
    let long_option = argument
        .strip_prefix("--")
        .is_some_and(|name| name.bytes().take(2).all(|byte| byte.is_ascii_alphabetic()) && name.len() != 1);
    argument.starts_with('-') && !long_option && !matches!(argument, "-h" | "-V")
}

/// Reads the command line, or exits with a message.
pub(crate) fn read(syntax: clap::Command) -> ArgMatches {
    let (mut is_path, mut options_ended) = (false, false);
    let shielded = std::env::args_os().map(|argument| {
        let follows_option = std::mem::replace(&mut is_path, argument == "--file" || argument == "--svg");
        options_ended |= argument == "--" && !follows_option;
        match argument.to_str().filter(|text| !follows_option && !options_ended && is_negative_operand(text))
        {
            Some(text) => OsString::from(format!("{SHIELD}{text}")),
            None => argument,
        }
    });
    syntax.try_get_matches_from(shielded).unwrap_or_else(|error| {
        let message = error.to_string();
        if !error.use_stderr()
            || !message.contains(SHIELD) && message.lines().all(|line| line.len() <= MAX_LINE)
        {
            error.exit();
        }
        tell(message.replace(SHIELD, "").trim_end());
        std::process::exit(error.exit_code())
    })
}

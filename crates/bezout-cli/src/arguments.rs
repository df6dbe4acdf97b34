//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use bezout::{ParseErrorKind, PrimeField};
use clap::{Args, Parser, Subcommand, ValueEnum};

/// Put before an operand that starts with a minus sign, so that it is not taken for an option. No real
/// argument can hold this character.
const SHIELD: char = '\0';

const EXAMPLES: &str = "\
Examples:
  bezout gcd 11+3i 1+8i
  bezout lcm 4 6 10
  bezout xgcd 99 78
  bezout steps 1071 462
  bezout cf 'sqrt(7)'
  bezout approx 3.14159265 --max-denominator 100
  bezout inverse 17 3120
  bezout crt 2 3 3 5 2 7
  bezout solve 6 9 21
  bezout reconstruct 285712 1000003
  bezout pell 61
  bezout resultant 'x^2 - 2' 'x^3 - x + 1'
  bezout squarefree '2x^3 - 6x - 4'
  bezout roots 'x^3 - 2x'
  bezout factor 440-55i
  bezout squares 2026
  bezout completions bash

The operands choose the ring: i for Z[i], ω for Z[ω], and any other letter for polynomials.
Exit status: 0 with an answer, 1 where there is none, 2 for bad input or a passed limit.";

/// Euclid's algorithm for integers, rationals, Gaussian and Eisenstein integers, and polynomials
#[derive(Parser)]
#[command(name = "bezout", version, after_help = EXAMPLES)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) command: Command,
    /// Print one JSON object, in which every number is a string
    #[arg(long, global = true)]
    pub(crate) json: bool,
    /// The ring of the numbers or coefficients
    #[arg(long, global = true)]
    pub(crate) ring: Option<Scalars>,
    /// Work in GF(P)[x], for a prime below 2^64
    #[arg(long = "mod", value_name = "P", global = true, value_parser = prime_field)]
    pub(crate) field: Option<PrimeField>,
    /// Read more operands from a file, or with - from standard input
    #[arg(long, value_name = "PATH", global = true, allow_hyphen_values = true)]
    pub(crate) file: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Scalars {
    Integer,
    Rational,
    Gaussian,
    Eisenstein,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Method {
    Standard,
    LeastAbsolute,
    Subtractive,
    Binary,
}

#[derive(Args)]
pub(crate) struct Given {
    /// Values such as -12, 3/4, 2^64-1, 2+i or 'x^2 - 1'
    #[arg(value_name = "OPERAND", value_parser = operand)]
    pub(crate) operands: Vec<String>,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// The greatest common divisor of A B...
    #[command(
        after_help = "Examples:\n  bezout gcd 12 -18 30\n  bezout gcd 'x^2 - 1' 'x^2 + 2x + 1'\n  bezout gcd 1/2 3/4"
    )]
    Gcd(Given),
    /// The least common multiple of A B...
    #[command(after_help = "Examples:\n  bezout lcm 4 6 10\n  bezout lcm --mod 2 'x^2 + 1' 'x^2 + x'")]
    Lcm(Given),
    /// The gcd of A B, with s and t such that A*s + B*t = gcd
    #[command(after_help = "Examples:\n  bezout xgcd 99 78\n  bezout xgcd --ring gaussian 10 5+7i")]
    Xgcd(Given),
    /// Euclid's algorithm on A B, step by step
    #[command(
        after_help = "Examples:\n  bezout steps 1071 462\n  bezout steps --method least-absolute 89 55\n  bezout steps 11+3i 1+8i"
    )]
    Steps {
        #[command(flatten)]
        given: Given,
        /// How each step shrinks the pair
        #[arg(long, default_value = "standard")]
        method: Method,
        /// Draw the steps in this file
        #[arg(long, value_name = "FILE", allow_hyphen_values = true)]
        svg: Option<PathBuf>,
    },
    /// The continued fraction of VALUE, or of A/B given A B
    #[command(
        after_help = "Examples:\n  bezout cf 415/93\n  bezout cf '(1+sqrt(5))/2'\n  bezout cf '(x^3 + 1)/(x^2 - 2)'"
    )]
    Cf {
        #[command(flatten)]
        given: Given,
        /// Round each term to the nearest integer
        #[arg(long)]
        nearest: bool,
    },
    /// The fraction closest to VALUE with a bounded denominator
    #[command(
        after_help = "Examples:\n  bezout approx 3.14159265 --max-denominator 100\n  bezout approx 'sqrt(2)' --max-denominator 1e6"
    )]
    Approx {
        #[command(flatten)]
        given: Given,
        /// The largest denominator allowed
        #[arg(long, value_name = "N", value_parser = operand)]
        max_denominator: String,
    },
    /// The inverse of A modulo M
    #[command(
        after_help = "Examples:\n  bezout inverse 17 3120\n  bezout inverse --mod 2 'x^6 + x^4 + x + 1' 'x^8 + x^4 + x^3 + x + 1'"
    )]
    Inverse(Given),
    /// The one congruence that says x = R1 (mod M1), x = R2 (mod M2)..., given R1 M1 R2 M2...
    #[command(after_help = "Examples:\n  bezout crt 2 3 3 5 2 7\n  bezout crt 1 x-1 4 x-2 9 x-3")]
    Crt(Given),
    /// All solutions of A1*x1 + ... + An*xn = C, given A1 ... An C
    #[command(after_help = "Examples:\n  bezout solve 6 9 21\n  bezout solve 6 10 15 1")]
    Solve(Given),
    /// The small fraction that is A modulo M
    #[command(
        after_help = "Examples:\n  bezout reconstruct 285712 1000003\n  bezout reconstruct '1 + x + x^2/2' 'x^3'"
    )]
    Reconstruct(Given),
    /// The least solution of x^2 - D*y^2 = 1 with y > 0, given D
    #[command(after_help = "Examples:\n  bezout pell 61")]
    Pell(Given),
    /// The resultant of the polynomials F G
    #[command(after_help = "Examples:\n  bezout resultant 'x^2 - 2' 'x^3 - x + 1'")]
    Resultant(Given),
    /// The square-free factors of the polynomial F
    #[command(
        after_help = "Examples:\n  bezout squarefree '2x^3 - 6x - 4'\n  bezout squarefree --mod 2 'x^8 + x^3 + x^2 + x'"
    )]
    Squarefree(Given),
    /// Count and isolate the real roots of the polynomial F
    #[command(after_help = "Examples:\n  bezout roots 'x^3 - 2x'\n  bezout roots 'x^3 - 2x' --between -1 2")]
    Roots {
        #[command(flatten)]
        given: Given,
        /// Only the roots in (LOW, HIGH]
        #[arg(long, num_args = 2, value_names = ["LOW", "HIGH"], value_parser = operand, action = clap::ArgAction::Set)]
        between: Option<Vec<String>>,
    },
    /// The Gaussian primes of Z
    #[command(after_help = "Examples:\n  bezout factor 440-55i\n  bezout factor 5")]
    Factor(Given),
    /// N as a sum of two squares if it is one, or else of four
    #[command(after_help = "Examples:\n  bezout squares 2026\n  bezout squares 7")]
    Squares(Given),
    /// Print a completion script for a shell
    #[command(after_help = "Examples:\n  bezout completions bash")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

impl Command {
    /// The operands on the command line.
    pub(crate) fn given(&self) -> &[String] {
        use Command::*;
        match self {
            Gcd(given) | Lcm(given) | Xgcd(given) | Inverse(given) | Crt(given) | Solve(given) => {
                &given.operands
            }
            Reconstruct(given) | Pell(given) | Resultant(given) | Squarefree(given) | Factor(given)
            | Squares(given) => &given.operands,
            Steps { given, .. } | Cf { given, .. } | Approx { given, .. } | Roots { given, .. } => {
                &given.operands
            }
            Completions { .. } => &[],
        }
    }
}

fn operand(text: &str) -> Result<String, std::convert::Infallible> {
    Ok(text.trim_start_matches(SHIELD).into())
}

fn prime_field(text: &str) -> Result<PrimeField, String> {
    let modulus = bezout::parse(text.trim_start_matches(SHIELD)).map_err(|error| match error.kind {
        ParseErrorKind::Overflow | ParseErrorKind::NotIntegral => {
            "the modulus must be a prime below the limit of 2^64".into()
        }
        _ => error.to_string(),
    })?;
    PrimeField::new(modulus).map_err(|error| error.to_string())
}

/// Whether an argument starts with a minus sign and yet is no option. Names in an operand have one letter.
fn is_negative_operand(argument: &str) -> bool {
    let long_option = argument
        .strip_prefix("--")
        .is_some_and(|name| name.bytes().take(2).all(|byte| byte.is_ascii_alphabetic()) && name.len() != 1);
    argument.starts_with('-') && !long_option && !matches!(argument, "-h" | "-V")
}

impl Arguments {
    /// Reads the command line, or exits with a message.
    pub(crate) fn from_command_line() -> Self {
        let mut is_path = false;
        let shielded = std::env::args_os().map(|argument| {
            let follows_option = std::mem::replace(&mut is_path, argument == "--file" || argument == "--svg");
            match argument.to_str().filter(|text| !follows_option && is_negative_operand(text)) {
                Some(text) => OsString::from(format!("{SHIELD}{text}")),
                None => argument,
            }
        });
        Self::try_parse_from(shielded).unwrap_or_else(|error| {
            let message = error.to_string();
            if !message.contains(SHIELD) {
                error.exit();
            }
            crate::failure::tell(message.replace(SHIELD, "").trim_end());
            std::process::exit(error.exit_code())
        })
    }
}

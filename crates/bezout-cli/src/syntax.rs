//! What a command consists of, and the command line that a list of them makes.

use clap::{Arg, ArgAction, ArgMatches, Args, CommandFactory, value_parser};

use crate::arguments::{Arguments, operand};
use crate::failure::Failure;
use crate::report::Answer;
use crate::setting::Setting;

const NOTES: &str = "\
The operands choose the ring: i for Z[i], ω for Z[ω], and any other letter for polynomials.
Exit status: 0 with an answer, 1 where there is none, 2 for bad input or a passed limit.";

type Run = dyn Fn(&Setting, &ArgMatches) -> Answer;

pub(crate) struct Command {
    pub(crate) name: &'static str,
    pub(crate) run: Box<Run>,
    options: fn(clap::Command) -> clap::Command,
    about: &'static str,
    examples: &'static [&'static str],
}

impl Command {
    pub(crate) fn new(name: &'static str, run: fn(&Setting) -> Answer) -> Self {
        let run: Box<Run> = Box::new(move |setting, _| run(setting));
        Self { name, run, options: |syntax| syntax, about: "", examples: &[] }
    }

    pub(crate) fn with_options<O: Args + 'static>(
        name: &'static str,
        run: fn(&Setting, O) -> Answer,
    ) -> Self {
        let options = |matches: &ArgMatches| O::from_arg_matches(matches).map_err(Failure::bad_input);
        let run: Box<Run> = Box::new(move |setting, matches| run(setting, options(matches)?));
        Self { name, run, options: O::augment_args, about: "", examples: &[] }
    }

    pub(crate) fn about(self, about: &'static str) -> Self {
        Self { about, ..self }
    }

    /// Each example is what follows the command's name.
    pub(crate) fn examples(self, examples: &'static [&'static str]) -> Self {
        Self { examples, ..self }
    }

    fn calls(&self) -> impl Iterator<Item = String> {
        self.examples.iter().map(|example| format!("\n  bezout {} {example}", self.name))
    }

    fn syntax(&self) -> clap::Command {
        let operands = Arg::new("OPERAND").num_args(1..).action(ArgAction::Append).value_parser(operand);
        let operands = operands.help("Values such as -12, 3/4, 2^64-1, 2+i or 'x^2 - 1'");
        let syntax = (self.options)(clap::Command::new(self.name).arg(operands));
        syntax.about(self.about).after_help(format!("Examples:{}", self.calls().collect::<String>()))
    }
}

/// The whole command line: the `commands`, and `completions`, which has no operands.
pub(crate) fn of(commands: &[Command]) -> clap::Command {
    let shell = Arg::new("SHELL").required(true).value_parser(value_parser!(clap_complete::Shell));
    let completions = clap::Command::new("completions")
        .about("Print a completion script for a shell")
        .after_help("Examples:\n  bezout completions bash")
        .arg(shell.help("The shell"));
    let examples: String = commands.iter().filter_map(|command| command.calls().next()).collect();
    Arguments::command()
        .subcommands(commands.iter().map(Command::syntax).chain([completions]))
        .after_help(format!("Examples:{examples}\n  bezout completions bash\n\n{NOTES}"))
}

//! What a command consists of, and the command line that a list of them makes.

use clap::{Arg, ArgAction, ArgMatches, Args, CommandFactory, value_parser};

use crate::arguments::{Arguments, word};
use crate::failure::Failure;
use crate::input::Shape;
use crate::report::Answer;
use crate::setting::Setting;

const NOTES: &str = "\
The operands choose the ring: i for Z[i], ω for Z[ω], and any other letters for polynomials.
Exit status: 0 with an answer, 1 where there is none, 2 for bad input or a passed limit.";

type Run = dyn Fn(&Setting, &ArgMatches) -> Answer;

pub(crate) struct Command {
    pub(crate) name: &'static str,
    pub(crate) run: Box<Run>,
    pub(crate) shape: Shape,
    pub(crate) takes_several_variables: bool,
    operands: &'static str,
    options: fn(clap::Command) -> clap::Command,
    about: &'static str,
    examples: &'static [&'static str],
}

impl Command {
    pub(crate) fn new(name: &'static str, run: fn(&Setting) -> Answer) -> Self {
        Self::of(name, Box::new(move |setting, _| run(setting)), |syntax| syntax)
    }

    pub(crate) fn with_options<O: Args + 'static>(
        name: &'static str,
        run: fn(&Setting, O) -> Answer,
    ) -> Self {
        let options = |matches: &ArgMatches| O::from_arg_matches(matches).map_err(Failure::bad_input);
        Self::of(name, Box::new(move |setting, matches| run(setting, options(matches)?)), O::augment_args)
    }

    fn of(name: &'static str, run: Box<Run>, options: fn(clap::Command) -> clap::Command) -> Self {
        Self {
            name,
            run,
            shape: Shape::Values,
            takes_several_variables: false,
            operands: "",
            options,
            about: "",
            examples: &[],
        }
    }

    pub(crate) fn about(self, about: &'static str) -> Self {
        Self { about, ..self }
    }

    /// What the operands are, and how the help describes them.
    pub(crate) fn takes(self, shape: Shape, operands: &'static str) -> Self {
        Self { shape, operands, ..self }
    }

    pub(crate) fn in_several_variables(self) -> Self {
        Self { takes_several_variables: true, ..self }
    }

    /// Each example is what follows the command's name.
    pub(crate) fn examples(self, examples: &'static [&'static str]) -> Self {
        Self { examples, ..self }
    }

    fn calls(&self) -> impl Iterator<Item = String> {
        self.examples.iter().map(|example| format!("\n  bezout {} {example}", self.name))
    }

    fn syntax(&self) -> clap::Command {
        let operands = Arg::new("OPERAND").num_args(1..).action(ArgAction::Append).value_parser(word);
        let syntax = (self.options)(clap::Command::new(self.name).arg(operands.help(self.operands)));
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

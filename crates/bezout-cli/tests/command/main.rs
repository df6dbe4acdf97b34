//! The command, as a user runs it.

mod answers;
mod files;
mod manual;
mod run;

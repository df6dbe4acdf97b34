//! The command, as a user runs it.

mod answers;
mod files;
mod limits;
mod manual;
mod run;

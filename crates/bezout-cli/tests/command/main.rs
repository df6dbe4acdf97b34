//! The command, as a user runs it.

mod answers;
mod constants;
mod files;
mod limits;
mod manual;
mod matrices;
mod notation;
mod pictures;
mod primes;
mod quotients;
mod run;
mod tables;
mod variables;

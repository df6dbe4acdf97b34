//! Matrices.

mod forms;
mod integers;
mod plain;
mod text;

use bezout::{Matrix, Parse, Ring};

#[track_caller]
fn matrix<T: Ring + Parse<Context = ()>>(text: &str) -> Matrix<T> {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

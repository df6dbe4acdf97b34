//! The traits that Rust users expect.

mod building;
mod inference;
mod traits;

//! Linear algebra modulo a word. A matrix is a slice of its entries, row after row.

mod echelon;
mod prime;
mod sums;

pub use echelon::{Echelon, is_odd_permutation};
pub use prime::Prime;

//! Linear algebra modulo a word. A matrix is a slice of its entries, row after row.

mod echelon;
mod hermite;
mod lifting;
mod prime;
mod sums;

pub use echelon::{Echelon, is_odd_permutation};
pub use hermite::{MAX_MODULUS, hermite_form};
pub use lifting::Lifting;
pub use prime::Prime;

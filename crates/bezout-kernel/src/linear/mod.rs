//! Linear algebra modulo a word. A matrix is a slice of its entries, row after row.

mod echelon;
mod hermite;
mod lattice;
mod lifting;
mod prime;
mod radix;
mod sums;

pub use echelon::{Echelon, is_odd_permutation};
pub use hermite::{MAX_MODULUS, hermite_form};
pub use lattice::shortened;
pub use lifting::Lifting;
pub use prime::Prime;
pub use radix::MixedRadix;
pub use sums::sparse_product;

//! Euclid's algorithm in Z\[θ\], where θ² = −1 − `TWIST`·θ: Z\[i\] for a twist of 0, and Z\[ω\] for 1.
//!
//! An element is its two coordinates over 1 and θ. Any step r = a − qb keeps the gcd, whatever q is.
//! So quotients guessed from leading digits cannot make a result wrong, and need only be close enough
//! to make progress. The gcd and the cofactor come out in no particular normal form.

mod column;
mod float;
mod lehmer;
mod reduce;
mod small;

pub use reduce::{gcd, gcd_with_cofactor};
pub use small::{SMALL_BITS, small_gcd};

//! Euclid's algorithm in Z\[θ\], where θ² = −1 − `TWIST`·θ: Z\[i\] for a twist of 0, and Z\[ω\] for 1.
//!
//! An element is its two coordinates over 1 and θ. Any step r = a − qb keeps the gcd, whatever q is. So
//! floating point only ever suggests a q, as a [`Guess`]. Integers take the step, and integers judge
//! whether it was progress. The gcd and the cofactor come out in no particular normal form.

mod column;
mod float;
mod interleaved;
mod lehmer;
mod reduce;
mod small;

pub use float::{Guess, nearest_quotient};
pub use reduce::{euclid, gcd, gcd_with_cofactor};
pub use small::{SMALL_BITS, small_euclid, small_gcd, small_gcd_with_cofactor};

//! How much work Euclid's algorithm does on integers: counts, worst cases, averages, and space.
//!
//! F(1) = F(2) = 1 are the first Fibonacci numbers, and φ is the golden ratio.

mod averages;
mod bit_field;
mod compact_inverse;
mod counts;
mod worst_case;

pub use averages::{mean_divisions_coprime, mean_divisions_up_to, quotient_frequency};
pub use compact_inverse::{CompactInverseError, compact_inverse};
pub use counts::{binary_count, division_count, least_absolute_count, subtraction_count};
pub use worst_case::{DigitBound, lame_bound, least_pair};

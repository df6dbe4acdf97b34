//! The field of fractions of a domain with a gcd.
//!
//! Two pairs a/b and c/d are one fraction if ad = bc. Dividing by the gcd, and then by a unit that makes the
//! denominator canonical, picks one pair for each.

mod arithmetic;
mod coprime_base;
mod frac;
pub(crate) mod henrici;
mod lengths;
mod pair;
mod partial;
mod polynomials;

pub use coprime_base::coprime_base;
pub use frac::Frac;
pub use pair::Fraction;
pub(crate) use pair::with_canonical_denominator;
pub use partial::{PartialFractions, PartialFractionsError, partial_fractions};

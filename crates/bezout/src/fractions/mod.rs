//! Continued fractions, and the approximations that they give.
//!
//! The quotients of Euclid's algorithm on a and b are the terms of a/b = q₀ + 1/(q₁ + 1/(q₂ + …)).

mod approximation;
mod continuant;
mod continued;
mod convergents;
mod float;
mod fraction;
mod pell;
mod reconstruct;
mod surd;

pub use approximation::{ApproximationError, closest_fraction, last_convergent, simplest_between};
pub use continuant::continuant;
pub use continued::{
    ContinuedFraction, checked_continued_fraction, continued_fraction, nearest_continued_fraction,
};
pub use convergents::Convergents;
pub use float::NotFiniteError;
pub use fraction::Fraction;
pub(crate) use fraction::with_canonical_denominator;
pub use pell::{PellError, PellSolution, pell};
pub use reconstruct::{ReconstructError, reconstruct};
pub use surd::{PeriodicFraction, Surd, SurdError, SurdTerms};

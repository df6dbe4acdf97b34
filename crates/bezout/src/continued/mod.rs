//! Continued fractions, and the approximations that they give.
//!
//! The quotients of Euclid's algorithm on a and b are the terms of a/b = q₀ + 1/(q₁ + 1/(q₂ + …)).

mod approximation;
mod certain;
mod continuant;
mod convergents;
mod finite;
mod float;
mod pell;
mod surd;

pub use approximation::{ApproximationError, closest_fraction, last_convergent, simplest_between};
pub use certain::certain_terms;
pub use continuant::continuant;
pub use convergents::Convergents;
pub use finite::{
    ContinuedFraction, checked_continued_fraction, continued_fraction, nearest_continued_fraction,
};
pub use float::NotFiniteError;
pub use pell::{PellError, PellSolution, pell};
pub use surd::{PeriodicFraction, Surd, SurdError, SurdTerms};

//! Matrices over a Euclidean domain, and the modules that their rows span.
//!
//! Bézout's identity turns two rows that begin with a and b into two that begin with gcd(a, b) and 0, by a step that
//! can be undone. Such steps on rows lead to the Hermite form, the one reduced basis of the rows' span. On rows and
//! columns they lead to the diagonal Smith form, which splits the quotient by that span into cyclic modules.
//!
//! In every private function here, `None` means overflow.

mod bareiss;
mod dense;
mod determinant;
mod display;
mod error;
mod hermite;
mod integer;
mod invariants;
mod kannan_bachem;
mod kernel;
mod product;
mod rows;
mod smith;
mod solve;
mod transform;
mod twin;

pub use dense::Matrix;
pub use error::{ParseMatrixError, RaggedError, SystemError};
pub use hermite::Hermite;
pub use smith::Smith;

//! What follows from Bézout's identity: inverses, congruences, linear equations and fractions from residues.
//!
//! A modulus counts up to a unit, and a residue is the remainder on division by the canonical modulus.

mod crt;
mod inverse;
mod jacobi;
mod linear;
mod reconstruct;

pub use crt::{Congruence, CrtError, crt};
pub use inverse::{InverseError, inverse};
pub use jacobi::jacobi;
pub use linear::{Solution, SolveError, solve};
pub use reconstruct::{ReconstructError, reconstruct};

//! Integer polynomials at real points, in truncated arithmetic with proved bounds on the error.

mod horner;
mod table;

pub use horner::{Estimate, Terms};
pub use table::Table;

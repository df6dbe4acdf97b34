//! Polynomials in several variables.

use super::Domain;

pub const RINGS: &[Domain] = &[];

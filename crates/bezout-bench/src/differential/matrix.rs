//! Matrices.

use super::Domain;

pub const RINGS: &[Domain] = &[];
